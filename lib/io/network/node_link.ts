/** Node-link JSON, as NetworkX, D3, Cytoscape and graphology write it, and our own `{ arcs, source, sink }`. */

import type { Id } from "../../graph/ids.ts";
import { type Json, member, parseJson } from "../json.ts";
import { toId } from "../names.ts";
import type { Origin } from "../origin.ts";
import { AttributedGraph, type Attributes, truthOf } from "./attributed_graph.ts";
import type { Columns, NetworkDraft } from "./draft.ts";

const EDGES = ["edges", "links", "arcs"];
/** Members that only wrap an item's attributes. */
const WRAPPERS = ["data", "attributes", "properties", "metadata"];

export function readNodeLink(text: string, origin: Origin, columns: Columns): NetworkDraft {
  const root = parseJson(text, origin), graph = new AttributedGraph("node-link JSON", origin, columns);
  const holder = [root, member(root, "graph"), member(root, "elements")].find((at) => at && member(at, ...EDGES)) ??
    root;
  const edges = root.kind === "array" ? root : member(holder, ...EDGES);
  if (edges?.kind !== "array") {
    const hint = member(root, "left") ? "; this looks like preferences" : "";
    throw origin.error(`need an array "edges" or "links"${hint}`, (edges ?? root).line);
  }

  const nodes = member(holder, "nodes", "vertices")?.children ?? [];
  const names = nodes.map((node, i) => {
    const attributes = flatten(node), name = node.text || node.key || attributes.get("id") || attributes.get("key");
    graph.addVertex(name ?? String(i), attributes, node.line);
    return name ?? String(i);
  });
  // Older files give an edge's ends as places in the list of nodes, which is plain where no node's id is a number.
  const byPlace = names.every((name) => typeof toId(name) === "string");
  function end(attributes: Attributes, ...keys: string[]): string | undefined {
    const name = keys.map((key) => attributes.get(key)).find(Boolean);
    return byPlace && /^\d+$/.test(name ?? "") ? names[Number(name)] ?? name : name;
  }
  for (const edge of edges.children) {
    const attributes = flatten(edge);
    if (edge.kind === "array" && attributes.has("2")) attributes.set("capacity", attributes.get("2")!);
    const from = end(attributes, "source.id", "source", "Source", "from", "From", "0");
    const to = end(attributes, "target.id", "target", "Target", "to", "To", "1");
    graph.addEdge([from, to], attributes, edge.line, saysDirected((key) => attributes.get(key)));
  }

  const draft = graph.finish(isDirected(root, holder, edges));
  draft.sources = idsIn(member(holder, "source"));
  draft.sinks = idsIn(member(holder, "sink"));
  return draft;
}

/** What the file says; and where it is silent, no, unless it speaks of arcs or is a bare list of them. */
function isDirected(root: Json, holder: Json, edges: Json): boolean {
  const options = member(root, "options"), type = options && member(options, "type")?.text;
  return saysDirected((key) => (member(holder, key) ?? member(root, key))?.text) ??
    (type === "directed" || type === "mixed" || edges === root || edges.key.toLowerCase() === "arcs");
}

/** What a graph or an edge says of its direction, if anything. */
function saysDirected(valueOf: (key: string) => string | undefined): boolean | undefined {
  const undirected = truthOf(valueOf("undirected"));
  return truthOf(valueOf("directed")) ?? (undirected === undefined ? undefined : !undirected);
}

function idsIn(terminals: Json | undefined): Id[] {
  const items = terminals?.kind === "array" ? terminals.children : [terminals];
  return items.flatMap((item) => item?.text ? [toId(item.text)] : []);
}

function flatten(item: Json, prefix = "", attributes: Attributes = new Map()): Attributes {
  item.children.forEach((child, i) => {
    const name = prefix + (item.kind === "array" ? i : child.key);
    const wraps = child.kind === "object" && (WRAPPERS.includes(name) || (item.kind === "array" && name === "2"));
    if (!wraps) attributes.set(name, asText(child));
    if (child.kind !== "value") flatten(child, wraps ? "" : `${name}.`, attributes);
  });
  return attributes;
}

/** An array is spelt as NetworkX spells a tuple, which may be an id. Neither it nor an object passes for a blank. */
function asText({ kind, text, children }: Json): string {
  if (kind === "object") return "an object";
  return kind === "array" ? `(${children.map(asText).join(", ")})` : text.trim();
}
