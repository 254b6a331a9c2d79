/** JSON as a tree that keeps what `JSON.parse` loses: lines, the order of keys, and long integers. */

import { printParseErrorCode, visit } from "jsonc-parser";
import type { Document } from "./content.ts";
import { checkItemCount, MOST_JSON_CHARACTERS, MOST_NESTING, tooLarge } from "./limits.ts";
import type { Origin } from "./origin.ts";

export interface Json {
  kind: "object" | "array" | "value";
  /** Its key, in an object. */
  key: string;
  line: number;
  /** A value as text: a number as it was written, and null as a blank. */
  text: string;
  children: readonly Json[];
}

const NO_CHILDREN: readonly Json[] = [];

/** Parses JSON. Comments, trailing commas and Python's `Infinity` and `NaN` are allowed. */
export function parseJson(raw: string, origin: Origin): Json {
  if (raw.length > MOST_JSON_CHARACTERS) {
    throw origin.error(`for JSON, ${tooLarge(MOST_JSON_CHARACTERS)}`, undefined, { code: "too-large" });
  }
  checkItemCount(raw, /[[{]/g, "objects and arrays", origin);
  const text = !/Infinity|NaN/.test(raw)
    ? raw
    : raw.replace(/"[^"\\]*(?:\\.[^"\\]*)*"?|(-?Infinity|NaN)/g, (match, word) => word ? `"${word}"` : match);
  const open: Json[][] = [[]];
  let key = "";
  function add(kind: Json["kind"], row: number, value: string, children: readonly Json[]): void {
    origin.tick(5);
    open.at(-1)!.push({ kind, key, line: row + 1, text: value, children });
    key = "";
  }
  function begin(kind: Json["kind"], row: number): void {
    if (open.length > MOST_NESTING) throw origin.error(`it nests more than ${MOST_NESTING} levels deep`, row + 1);
    const children: Json[] = [];
    add(kind, row, "", children);
    open.push(children);
  }
  visit(text, {
    onObjectBegin: (_offset, _length, row) => begin("object", row),
    onArrayBegin: (_offset, _length, row) => begin("array", row),
    onObjectEnd: () => checkKeys(open.pop()!, origin),
    onArrayEnd: () => void open.pop(),
    onObjectProperty(name) {
      key = name;
    },
    onLiteralValue(value, offset, length, row) {
      const written = typeof value === "number" ? text.slice(offset, offset + length) : `${value ?? ""}`;
      add("value", row, written, NO_CHILDREN);
    },
    onError(code, offset, length, row) {
      const problem = text.slice(offset + length).trim() === "" && open.length > 1
        ? "it ends before its brackets close, so it is cut short"
        : `it is not valid JSON: ${printParseErrorCode(code).replace(/\B[A-Z]/g, " $&").toLowerCase()}`;
      throw origin.error(problem, row + 1);
    },
  }, { allowTrailingComma: true });
  return open[0][0];
}

/** JSON Lines, which has an object on each line, as one array with the same lines. Other text is left as it is. */
export function linesAsArray(raw: string): string {
  const text = raw.replaceAll("\x1e", ""); // A text sequence (RFC 7464) starts each record with this character.
  if (!/^\s*\{.*\}[ \t]*\n\s*\{/.test(text.slice(0, 1_000_000))) return text;
  return `[${text.replace(/\}(?=[ \t]*\n\s*\{)/g, "},")}]`;
}

/** Programs disagree on which of two equal keys counts. */
function checkKeys(members: Json[], origin: Origin): void {
  const lines = new Map<string, number>();
  for (const { key, line } of members) {
    if (lines.has(key)) throw origin.listedTwice(key, lines.get(key)!, line);
    lines.set(key, line);
  }
}

/** Whether text begins as a JSON object or array does, perhaps after comments. */
export function looksLikeJson(text: Document["body"]): boolean {
  if (typeof text !== "string") return false;
  return /^\s*(?:\/\/.*\n\s*|\/\*[^*]*\*+(?:[^*/][^*]*\*+)*\/\s*)*(?:\{\s*(?:["'}/]|\w+\s*:|$)|\[\s*[[{\]])/
    .test(text.slice(0, 10_000).replace("\x1e", ""));
}

/** An object's member by the first of these lower-case keys that it has, in any letter case. */
export function member(object: Json, ...keys: string[]): Json | undefined {
  return keys.map((key) => object.children.find((child) => child.key.toLowerCase() === key)).find(Boolean);
}
