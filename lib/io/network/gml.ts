/** GML: keys and values, where a value is a word, a quoted string, or more keys and values in square brackets. */

import { quote } from "../../base/text.ts";
import { checkItemCount, MOST_NESTING } from "../limits.ts";
import type { Origin } from "../origin.ts";
import { AttributedGraph, type Attributes, truthOf } from "./attributed_graph.ts";
import type { Columns, NetworkDraft } from "./draft.ts";

const ENTITIES = new Map([["amp", "&"], ["lt", "<"], ["gt", ">"], ["quot", '"'], ["apos", "'"]]);

export function readGml(text: string, origin: Origin, columns: Columns): NetworkDraft {
  checkItemCount(text, /\b(?:node|edge)\s*\[/gi, "nodes and edges", origin);
  const graph = new AttributedGraph("GML", origin, columns);
  /** The keys of the brackets that are open. */
  const path: string[] = [];
  let key: string | undefined, graphs = 0, directed = false, lastLine = 1;
  /** The node or edge that is open, if one is. */
  let item: { attributes: Attributes; line: number } | undefined;

  for (const [token, line] of tokens(text)) {
    lastLine = line;
    if (token === '"') throw origin.error("this quote is never closed", line);
    if (key === undefined && token === "]" && path.length > 0) {
      const closed = path.pop()!.toLowerCase();
      if (!item || path.length !== 1) continue;
      addItem(graph, closed, item.attributes, item.line);
      item = undefined;
    } else if (key === undefined) {
      if (!/^[\p{L}_]/u.test(token)) throw origin.error(`${quote(token)} stands where a key should`, line);
      key = token;
    } else if (token === "]") {
      throw origin.error(`the key ${quote(key)} has no value`, line);
    } else {
      const inGraph = path.length === 1 && path[0].toLowerCase() === "graph";
      if (token === "[") {
        if (path.length === 0 && key.toLowerCase() === "graph" && ++graphs > 1) {
          throw origin.error("a second graph starts here; keep one in each file", line);
        }
        if (inGraph && /^(?:node|edge)$/i.test(key)) item = { attributes: new Map(), line };
        if (path.push(key) > MOST_NESTING) throw origin.error(`it nests more than ${MOST_NESTING} levels deep`, line);
      } else if (item) {
        setAttribute(item.attributes, path.length > 2 ? [...path.slice(2), key].join(".") : key, unquote(token));
      } else if (inGraph && key.toLowerCase() === "directed") directed = truthOf(unquote(token)) ?? false;
      key = undefined;
    }
  }
  if (path.length > 0 || key !== undefined) {
    throw origin.error(`it ends inside ${quote(key ?? path.at(-1))}, so it is cut short`, lastLine);
  }
  if (graphs === 0) throw origin.error('it has no "graph [ … ]"');
  return graph.finish(directed);
}

function addItem(graph: AttributedGraph, kind: string, attributes: Attributes, line: number): void {
  if (kind === "node") return graph.addVertex(attributes.get("id") ?? attributes.get("label"), attributes, line);
  const ends = [attributes.get("source"), attributes.get("target")];
  graph.addEdge(ends, attributes, line, truthOf(attributes.get("directed")));
}

/** A key that repeats is a list. Its items are kept both apart and together, so that none passes for the whole. */
function setAttribute(attributes: Attributes, name: string, value: string): void {
  const earlier = attributes.get(name);
  if (earlier !== undefined && !attributes.has(`${name}.0`)) {
    attributes.set(`${name}.0`, earlier).set(`${name}.1`, value);
  }
  attributes.set(name, earlier === undefined ? value : `${earlier}, ${value}`);
}

/** Each token with its line. */
function* tokens(text: string): Generator<[string, number]> {
  let line = 1, newline = text.indexOf("\n");
  for (const { 0: token, index } of text.matchAll(/"[^"]*"|#.*|[[\]"]|[^\s[\]"]+/g)) {
    for (; newline >= 0 && newline < index; newline = text.indexOf("\n", newline + 1)) line++;
    if (!token.startsWith("#")) yield [token, line];
  }
}

function unquote(token: string): string {
  if (!token.startsWith('"')) return token;
  return token.slice(1, -1).trim().replace(/&(?:#(\d{1,6}|x[\da-f]{1,5})|(\w+));/gi, (entity, code, name) => {
    return code ? String.fromCodePoint(Number(`0${code}`)) : ENTITIES.get(name) ?? entity;
  });
}
