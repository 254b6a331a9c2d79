/** Networks in JSON, as NetworkX, D3, Cytoscape and graphology write them, and our own `{ arcs, source, sink }`. */

import type { Id } from "../../graph/ids.ts";
import { type Json, member, parseJson } from "../json.ts";
import { truthOf } from "../kinds.ts";
import { toId } from "../names.ts";
import type { Origin } from "../origin.ts";
import type { Attributes } from "./attribute_table.ts";
import { AttributedGraph, extract } from "./attributed_graph.ts";
import type { NetworkDraft } from "./draft.ts";
import { endsOf } from "./edge_headings.ts";
import { attributesIn, textIn } from "./json_attributes.ts";
import { findLayout } from "./json_layouts.ts";
import { mergeOpposites } from "./opposites.ts";
import type { ReadNetworkOptions } from "./options.ts";
import { looksLikePython, pythonToJson } from "./python.ts";

/** An edge's ends, and its other attributes. */
interface JsonEdge {
  ends: (string | undefined)[];
  attributes: Attributes;
}

export function readJsonGraph(text: string, origin: Origin, options: ReadNetworkOptions): NetworkDraft {
  const root = parseJson(looksLikePython(text) ? pythonToJson(text) : text, origin);
  const { title, holder, nodes, edges, directed, mirrored } = findLayout(root, origin, options);
  const graph = new AttributedGraph(title, origin, text.length);

  const names = nodes.map((node, i) => {
    const isPair = node.kind === "array" && node.children[1]?.kind === "object";
    const attributes: Attributes = node.kind === "array" && !isPair
      ? new Map()
      : attributesIn(isPair ? node.children[1] : node);
    const own = node.kind === "object" ? undefined : textIn(isPair ? node.children[0] : node);
    const name = node.key || own || attributes.get("id") || attributes.get("key") || String(i);
    graph.addVertex(name, attributes, node.line);
    return name;
  });
  // Older files give an edge's ends as places in the list of nodes, which is plain where no node's id is a number.
  const byPlace = names.every((name) => typeof toId(name) === "string");
  const named = (end?: string) => byPlace && /^\d+$/.test(end ?? "") ? names[Number(end)] ?? end : end;
  const readObject = objectReader(edges[0], options);
  for (const edge of edges) {
    const { ends, attributes } = edge.kind === "array" ? readTuple(edge, origin, options) : readObject(edge);
    graph.addEdge(ends.map(named), attributes, edge.line, saysDirected((key) => extract(attributes, key)));
  }

  const stated = statedDirection(root, holder);
  const isOurs = holder !== root || member(holder, "arcs");
  const unstated = directed === undefined ? "unknown" : isOurs ? "stated" : "customary";
  const draft = graph.finish(stated ?? directed ?? false, stated === undefined ? unstated : "stated");
  if (mirrored && (options.undirected ?? draft.undirected)) mergeOpposites(draft);
  if (mirrored && !member(holder, "adjacency")) return draft; // Its keys are vertices.
  draft.sources = idsIn(member(holder, "source"));
  draft.sinks = idsIn(member(holder, "sink"));
  return draft;
}

/** A reader for edges that are objects. The keys of the first say which are the ends, where no usual ones do. */
function objectReader(first: Json | undefined, { from, to }: ReadNetworkOptions): (edge: Json) => JsonEdge {
  const keys = first?.kind === "object" ? [...attributesIn(first).keys()] : [];
  const told = endsOf(keys);
  const usual = [["source", "Source", "from", "From"], ["target", "Target", "to", "To"]];
  const hasUsual = usual.every((names) => keys.some((key) => names.includes(key.split(".")[0])));
  const choices = from !== undefined
    ? [[from], [to!]]
    : told && !hasUsual
    ? [[keys[told.from]], [keys[told.to]]]
    : usual;
  // With both pairs, "source" may be where the data came from.
  if (choices === usual && !keys.some((key) => /^target\b/i.test(key))) choices[0].reverse();
  return (edge) => {
    const attributes = attributesIn(edge);
    return { ends: choices.map((names) => extractEnd(attributes, edge, names)), attributes };
  };
}

/** An end is a name, a tuple, or a copy of the node, whose members are then no attributes of the edge. */
function extractEnd(attributes: Attributes, edge: Json, names: string[]): string | undefined {
  for (const name of names) {
    const end = attributes.get(name) ??
      ["id", "key", "name"].map((key) => attributes.get(`${name}.${key}`)).find(Boolean);
    if (!end) continue;
    attributes.delete(name);
    if (edge.children.every(({ kind }) => kind === "value")) return end;
    for (const key of attributes.keys()) if (key.startsWith(`${name}.`)) attributes.delete(key);
    return end;
  }
}

/** `[a, b]`, `[a, b, capacity]`, or NetworkX's `[a, b, { … }]` and `[a, b, key, { … }]`. */
function readTuple({ children, line }: Json, origin: Origin, { capacity, unit }: ReadNetworkOptions): JsonEdge {
  const ends = [children[0], children[1]].map((end) => end && textIn(member(end, "id") ?? end));
  const rest = children.slice(2);
  if (rest.at(-1)?.kind === "object") return { ends, attributes: attributesIn(rest.at(-1)!) };
  if (rest.length > 1 && capacity === undefined && !unit) {
    throw origin.question(`this edge has ${children.length} items, and nothing tells which is its capacity`, [
      ["for the third, and so on", '`capacity: "3"`'],
      ["for none", "`unit: true`"],
    ], line);
  }
  const nameOf = (i: number): string => rest.length === 1 && capacity !== "3" ? "capacity" : String(i + 3);
  return { ends, attributes: new Map(rest.map((item, i) => [nameOf(i), textIn(item)])) };
}

/** What the file says of its direction, if anything. graphology has it among its options. */
function statedDirection(root: Json, holder: Json): boolean | undefined {
  const type = member(member(root, "options") ?? root, "type")?.text.toLowerCase() ?? "";
  const byType = /^(?:(?:un)?directed|mixed)$/.test(type) ? type !== "undirected" : undefined;
  return saysDirected((key) => (member(holder, key) ?? member(root, key))?.text) ?? byType;
}

function saysDirected(valueOf: (key: string) => string | undefined): boolean | undefined {
  const undirected = truthOf(valueOf("undirected"));
  return truthOf(valueOf("directed")) ?? (undirected === undefined ? undefined : !undirected);
}

function idsIn(terminals: Json | undefined): Id[] {
  const items = terminals?.kind === "array" ? terminals.children : [terminals];
  return items.flatMap((item) => item?.text ? [toId(item.text)] : []);
}
