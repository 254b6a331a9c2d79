/** GML: keys and values, where a value is a word, a quoted string, or more keys and values in square brackets. */

import { decodeHTMLStrict } from "entities/decode";
import { quote } from "../../../base/text.ts";
import { truthOf } from "../../aliases.ts";
import { type Document, textOf } from "../../content.ts";
import { checkItemCount, MOST_NESTING } from "../../limits.ts";
import { type Attributes, type Draft, DraftBuilder, extract } from "../draft.ts";

/** Space and comments, and then a string, a bracket or a word. At the end of the file the group is empty. */
const TOKEN = /(?:\s|#.*)*("[^"]*"?|[[\]]|[^\s"[\]]*)/y;

export function readGml(document: Document): Draft {
  const { origin } = document;
  const text = textOf(document, "gml");
  checkItemCount(text, /\b(?:node|edge)\s*\[/gi, "nodes and edges", origin);
  const tokens = new RegExp(TOKEN);
  const fail = (problem: string) => origin.error(problem, line);
  let line = 1;
  let newline = text.indexOf("\n");

  /** The keys and values in the brackets of `parent`. After a value "[", its own entries must be read next. */
  function* entries(parent: string | undefined, depth: number): Generator<[key: string, value: string]> {
    if (depth > MOST_NESTING) throw origin.tooMany(MOST_NESTING, "levels of brackets", line);
    for (;;) {
      origin.tick();
      const key = tokens.exec(text)![1];
      if (key === (parent === undefined ? "" : "]")) return;
      const value = tokens.exec(text)![1];
      for (; newline >= 0 && newline < tokens.lastIndex; newline = text.indexOf("\n", newline + 1)) line++;
      if (key !== "" && !/^[\p{L}_]/u.test(key)) throw fail(`${quote(key)} stands where a key should`);
      if (value === "") throw fail(`it ends inside ${quote(key || parent)}, so it is cut short`);
      if (/^"[^"]*$/.test(value)) throw fail("this quote is never closed");
      if (value === "]") throw fail(`the key ${quote(key)} has no value`);
      yield [key, value];
    }
  }

  function readAttributes(parent: string, depth: number, prefix = "", attributes: Attributes = new Map()): Attributes {
    for (const [key, value] of entries(parent, depth)) {
      if (value === "[") readAttributes(key, depth + 1, `${prefix}${key}.`, attributes);
      else setAttribute(attributes, prefix + key, unquote(value));
    }
    return attributes;
  }

  function readGraph(): Draft {
    const builder = new DraftBuilder(document);
    let directed = false;
    for (const [key, value] of entries("graph", 1)) {
      const [kind, start] = [key.toLowerCase(), line];
      if (kind === "directed") directed = truthOf(unquote(value)) === true;
      const item = value === "[" ? readAttributes(key, 2) : undefined;
      if (item && kind === "node") builder.addVertex(extract(item, "id") ?? item.get("label"), start, item);
      if (item && kind === "edge") builder.addArc([extract(item, "source"), extract(item, "target")], start, item);
    }
    return { ...builder.draft("GML"), direction: directed ? "forward" : "both", listsAllVertices: true };
  }

  let draft: Draft | undefined;
  for (const [key, value] of entries(undefined, 0)) {
    if (value !== "[") continue;
    if (key.toLowerCase() !== "graph") readAttributes(key, 1);
    else if (draft) throw fail("a second graph starts here; keep one in each file");
    else draft = readGraph();
  }
  if (!draft) throw origin.error('it has no "graph [ … ]"');
  return draft;
}

/** A key that repeats is a list. Its items are kept both apart and together, so that none passes for the whole. */
function setAttribute(attributes: Attributes, name: string, value: string): void {
  const earlier = attributes.get(name);
  if (earlier !== undefined && !attributes.has(`${name}.0`)) {
    attributes.set(`${name}.0`, earlier).set(`${name}.1`, value);
  }
  attributes.set(name, earlier === undefined ? value : `${earlier}, ${value}`);
}

/** GML writes what is not ASCII as HTML does. */
function unquote(token: string): string {
  return token.startsWith('"') ? decodeHTMLStrict(token.slice(1, -1).trim()) : token;
}
