/** Networks in JSON, as NetworkX, D3, Cytoscape and graphology write them, and our own `{ arcs, source, sink }`. */

import type { Id } from "../../graph/ids.ts";
import { wordsOf } from "../headings.ts";
import { type Json, linesAsArray, member, parseJson } from "../json.ts";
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
import { DIRECTED, ONE_WAY, TWO_WAY, UNDIRECTED } from "./vocabulary.ts";

/** An edge's ends, and its other attributes. */
interface JsonEdge {
  ends: (string | undefined)[];
  attributes: Attributes;
}

export function readJsonGraph(text: string, origin: Origin, options: ReadNetworkOptions): NetworkDraft {
  const root = parseJson(looksLikePython(text) ? pythonToJson(text) : linesAsArray(text), origin);
  const { title, holder, nodes, edges, directed, mirrored } = findLayout(root, origin, options);
  const graph = new AttributedGraph(title, origin, text.length);

  const names = nodes.map((node, i) => {
    const { name = String(i), attributes } = readNode(node);
    graph.addVertex(name, attributes, node.line);
    return name;
  });
  // Older files give an edge's ends as places in the list of nodes, which is plain where no node's id is a number.
  const byPlace = names.every((name) => typeof toId(name) === "string");
  const named = (end?: string) => byPlace && /^\d+$/.test(end ?? "") ? names[Number(end)] ?? end : end;
  const readObject = objectReader(edges[0], options);
  for (const edge of edges) {
    const { ends, attributes } = edge.kind === "array" ? readTuple(edge, origin, options) : readObject(edge);
    const isDirected = saysDirected(extract(attributes, "directed"), extract(attributes, "undirected"));
    graph.addEdge(ends.map(named), attributes, edge.line, isDirected);
  }

  const stated = statedDirection(root, holder);
  const isSpecified = holder !== root || member(holder, "arcs"); // JSON Graph Format and our own define a default.
  let directionIs: NetworkDraft["directionIs"] = isSpecified ? "stated" : "customary";
  if (directed === undefined) directionIs = "unknown";
  const draft = graph.finish(stated ?? directed ?? false, stated === undefined ? directionIs : "stated");
  if (mirrored && (options.undirected ?? draft.undirected)) mergeOpposites(draft);
  if (mirrored && !member(holder, "adjacency")) return draft; // Its keys are vertices.
  draft.sources = idsIn(member(holder, "source"));
  draft.sinks = idsIn(member(holder, "sink"));
  return draft;
}

/** A node is an object, a bare name, or NetworkX's pair of a name and an object. */
function readNode(node: Json): { name?: string; attributes: Attributes } {
  const isPair = node.kind === "array" && node.children[1]?.kind === "object";
  const [bare, record] = isPair ? node.children : node.kind === "object" ? [undefined, node] : [node];
  const attributes: Attributes = record ? attributesIn(record) : new Map();
  const names = [node.key, bare && textIn(bare), attributes.get("id"), attributes.get("key")];
  return { name: names.find(Boolean), attributes };
}

/** A reader for edges that are objects, all of which name their ends as the first does. */
function objectReader(first: Json | undefined, options: ReadNetworkOptions): (edge: Json) => JsonEdge {
  const endKeys = keysOfEnds(first?.kind === "object" ? [...attributesIn(first).keys()] : [], options);
  return (edge) => {
    const attributes = attributesIn(edge);
    return { ends: endKeys.map((keys) => extractEnd(attributes, edge, keys)), attributes };
  };
}

/** For each end, the keys that may hold it, the likeliest first. */
function keysOfEnds(keys: string[], { from, to }: ReadNetworkOptions): string[][] {
  if (from !== undefined) return [[from], [to!]];
  const usual = [["source", "Source", "from", "From"], ["target", "Target", "to", "To"]];
  const hasUsual = usual.every((names) => keys.some((key) => names.includes(key.split(".")[0])));
  const told = hasUsual ? undefined : endsOf(keys);
  if (told) return [[keys[told.from]], [keys[told.to]]];
  // With no "target", "source" may be where the data came from.
  if (!keys.some((key) => /^target\b/i.test(key))) usual[0].reverse();
  return usual;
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
  const flags = [...holder.children, ...root.children].filter(({ key, text }) => key && truthOf(text) !== undefined);
  const flagFor = (...patterns: RegExp[]) =>
    flags.find(({ key }) => patterns.some((pattern) => pattern.test(wordsOf(key))));
  return saysDirected(flagFor(DIRECTED, ONE_WAY)?.text, flagFor(UNDIRECTED, TWO_WAY)?.text) ?? byType;
}

/** What two flags with opposite meanings say, either of which may be absent. */
function saysDirected(directed: string | undefined, undirected: string | undefined): boolean | undefined {
  const isUndirected = truthOf(undirected);
  return truthOf(directed) ?? (isUndirected === undefined ? undefined : !isUndirected);
}

function idsIn(terminals: Json | undefined): Id[] {
  const items = terminals?.kind === "array" ? terminals.children : [terminals];
  return items.flatMap((item) => item?.text ? [toId(item.text)] : []);
}
