/** JSON, or Python's literals, as the attributes of nodes, edges and features. */

import { type Document, textOf } from "../../content.ts";
import { type Json, linesAsArray, parseJson } from "../../json.ts";
import type { Attributes } from "../draft.ts";
import { looksLikePython, pythonToJson } from "./python.ts";

/** Members that only wrap an item's attributes. */
const WRAPPERS = ["data", "attributes", "properties", "metadata", "tags"];
/** The longest array whose items are attributes of their own, as those of a position are. */
const LONGEST_TUPLE = 4;

/** The tree of a file in JSON, in JSON Lines, or as Python prints it. */
export function parseData(document: Document): Json {
  const text = textOf(document, "json");
  const root = parseJson(looksLikePython(text) ? pythonToJson(text) : linesAsArray(text), document.origin);
  if (!root) throw document.origin.error("it holds no JSON");
  return root;
}

/** The cells of an array of arrays, if it is a square of plain values. */
export function squareRows({ kind, children }: Json): string[][] {
  const isRow = (row: Json): boolean =>
    row.kind === "array" && row.children.length === children.length && row.children.every(isPlain);
  return kind === "array" && children.every(isRow) ? children.map((row) => row.children.map(textIn)) : [];
}

export function isPlain({ kind }: Json): boolean {
  return kind === "value";
}

/** The attributes of a node, edge or feature. One in a wrapper keeps the wrapper's name only where it would clash. */
export function attributesIn(item: Json, except?: Json): Attributes {
  const attributes: Attributes = new Map();
  const isWrapper = ({ kind, key }: Json): boolean => kind === "object" && WRAPPERS.includes(key);
  for (const child of item.children) if (!isWrapper(child) && child !== except) add(attributes, child.key, child);
  for (const wrapper of item.children.filter(isWrapper)) {
    for (const child of wrapper.children) {
      add(attributes, attributes.has(child.key) ? `${wrapper.key}.${child.key}` : child.key, child);
    }
  }
  return attributes;
}

function add(attributes: Attributes, name: string, value: Json): void {
  if (value.kind === "object") {
    for (const child of value.children) add(attributes, `${name}.${child.key}`, child);
    return;
  }
  attributes.set(name, textIn(value));
  if (value.children.length > LONGEST_TUPLE || !value.children.every(isPlain)) return;
  value.children.forEach((child, i) => attributes.set(`${name}.${i}`, textIn(child)));
}

/** An array is written as NetworkX writes a tuple, which may be an id. Neither it nor an object passes for a blank. */
export function textIn({ kind, text, children }: Json): string {
  if (kind === "object") return "an object";
  return kind === "array" ? `(${children.map(textIn).join(", ")})` : text.trim();
}
