/** Finds the nodes and the edges in JSON, however it is laid out. */

import { type Json, member } from "../../json.ts";
import type { Attributes, Draft } from "../draft.ts";
import { endPairs } from "../vocabulary.ts";
import { attributesIn, isPlain, textIn } from "./json_attributes.ts";

/** A node with its id, or an edge with its ends, if the layout tells them. An array's items go by their numbers. */
interface Item {
  line: number;
  attributes: Attributes;
  id?: string;
  ends?: (string | undefined)[];
}

interface JsonLayout extends Pick<Draft, "title" | "direction" | "isMirrored" | "isTable"> {
  nodes?: Item[];
  edges: Item[];
}

export const EDGE_LISTS = ["edges", "links", "arcs"];
const TABLE = { title: "a JSON table", isTable: true };
const ADJACENCY = { title: "adjacency JSON", isMirrored: true };
const NODE_LINK = { title: "node-link JSON", direction: "unknown" } as const;

/** `from` is the heading that an option gives for the tails. */
export function findLayout(holder: Json, from: string | undefined): JsonLayout | undefined {
  const tables = holder.children.filter(({ kind, children }) => kind === "array" && isArcRecord(children[0], from));
  const own = member(holder, ...EDGE_LISTS, "elements", "adjacency") ?? (tables.length === 1 ? tables[0] : undefined);
  const list = holder.kind === "array" ? holder : own;
  if (!list) return layoutOfObject(holder, from);
  if (isPlain(list)) return undefined;
  const key = list.key.toLowerCase();
  const nodes = member(holder, "nodes", "vertices")?.children.map(nodeOf) ?? [];
  if (key === "adjacency" || (list.kind === "object" && !isArcRecord(list.children[0], from))) {
    const edges = list.children.flatMap((heads, i) => edgesFrom(heads.key || (nodes[i]?.id ?? `${i}`), heads));
    return { ...ADJACENCY, nodes, edges };
  }
  // Cytoscape may put nodes and edges in one list.
  const isNode = (item: Json): boolean => !!member(item, "data") && !edgeOf(item).ends;
  if (!EDGE_LISTS.includes(key) && !isArcRecord(list.children[0], from) && list.children.some(isNode)) {
    const edges = list.children.filter((item) => !isNode(item)).map(edgeOf);
    return { ...NODE_LINK, nodes: list.children.filter(isNode).map(nodeOf), edges };
  }
  const edges = edgesOf(list.children);
  if (key === "" || key === "data") return { ...TABLE, edges };
  return { ...NODE_LINK, ...key === "arcs" && { direction: "forward" }, nodes, edges };
}

/** An object with no list of edges: a table as pandas writes it, a tree, or each vertex with its neighbours. */
function layoutOfObject(object: Json, from: string | undefined): JsonLayout | undefined {
  const { children } = object;
  const [headings, data] = [member(object, "columns"), member(object, "data")];
  if (headings && data) return { ...TABLE, edges: data.children.map((row) => recordOf(headings.children, row)) };
  if (member(object, "children")?.kind === "array" && member(object, "id", "name")) return layoutOfTree(object);
  if (children.length === 0 || children.some(isPlain)) return undefined;

  const keys = new Set(children.map(({ key }) => key));
  const [first] = children;
  if (/^\d+$/.test(first.key) && isArcRecord(first, from)) return { ...TABLE, edges: edgesOf(children) };
  const edges = children.flatMap((heads) => edgesFrom(heads.key, heads));
  const headsAreKeys = edges.some(({ ends }) => keys.has(ends![1]!));
  // Keys such as "a" and "b" are headings only if no value names one of them.
  const areHeadings = from || endPairs([...keys].filter((key) => !headsAreKeys || key.length > 1)).length > 0;
  const isColumn = (cells: Json) => cells.children.length === first.children.length && cells.children.every(isPlain);
  if (!areHeadings || !children.every(isColumn)) return headsAreKeys ? { ...ADJACENCY, edges } : undefined;
  const rowAt = (i: number): Attributes => new Map(children.map((cells) => [cells.key, textIn(cells.children[i])]));
  return { ...TABLE, edges: first.children.map(({ line }, i) => ({ line, attributes: rowAt(i) })) };
}

function layoutOfTree(root: Json): JsonLayout {
  const nodes: Item[] = [];
  const edges: Item[] = [];
  function visit(node: Json): string | undefined {
    const { line } = node;
    const id = member(node, "id", "name")?.text ?? "";
    nodes.push({ id, line, attributes: attributesIn(node, member(node, "children")) });
    for (const child of member(node, "children")?.children ?? []) edges.push(edgeBetween(id, visit(child), child.line));
    return id;
  }
  visit(root);
  return { title: "a JSON tree", nodes, edges };
}

/** Whether an object has the headings of an arc's ends. */
function isArcRecord(json: Json | undefined, from: string | undefined): boolean {
  if (json?.kind !== "object") return false;
  const headings = json.children.filter(isPlain).map(({ key }) => key);
  return from === undefined ? endPairs(headings).length > 0 : member(json, from.toLowerCase()) !== undefined;
}

/** A node is an object, a bare name, or NetworkX's pair of a name and an object. */
function nodeOf(node: Json): Item {
  const isPair = node.kind === "array" && node.children[1]?.kind === "object";
  const [bare, record] = isPair ? node.children : node.kind === "object" ? [undefined, node] : [node];
  const attributes: Attributes = record ? attributesIn(record) : new Map();
  const own = bare ?? member(node, "id", "key");
  return { id: node.key || (own && textIn(own)) || attributes.get("id"), line: node.line, attributes };
}

/** A list of edges. If they are arrays, the first may be their headings. */
function edgesOf(items: readonly Json[]): Item[] {
  const [first, ...rest] = items;
  const headings = first?.kind === "array" ? first.children.map(({ text }) => text) : [];
  const isHeader = headings.every((heading) => /^\D./.test(heading)) && endPairs(headings).length > 0 &&
    !rest.some(({ children }) => children.some(({ text }) => headings.includes(text)));
  return isHeader ? rest.map((row) => recordOf(first.children, row)) : items.map(edgeOf);
}

function recordOf(headings: readonly Json[], { line, children }: Json): Item {
  return { line, attributes: new Map(children.map((cell, j) => [headings[j]?.text ?? `${j + 1}`, textIn(cell)])) };
}

/** An edge is an object, or an array that starts with its ends. An end is a name, a tuple, or a copy of the node. */
function edgeOf(edge: Json): Item {
  const { line, kind, children } = edge;
  const nameOf = (end: Json | undefined) => end && textIn(member(end, "id", "key", "name") ?? end);
  if (kind === "array") return edgeBetween(nameOf(children[0]), nameOf(children[1]), line, children.slice(2));
  const ends = ["source", "target"].map((key) => member(edge, key) ?? member(member(edge, "data") ?? edge, key));
  const areNamed = ends[0]?.key === "source" && ends[1]?.key === "target";
  return { line, attributes: attributesIn(edge), ends: areNamed ? ends.map(nameOf) : undefined };
}

/** After its ends, an edge may have plain values, or NetworkX's dict and perhaps a key before that. */
function edgeBetween(from: string | undefined, to: string | undefined, line: number, rest: readonly Json[] = []): Item {
  const dict = rest.findLast(({ kind }) => kind === "object");
  const cells = [from ?? "", to ?? "", ...dict ? [] : rest.map(textIn)].map((cell, j) => [`${j + 1}`, cell] as const);
  return { line, ends: [from, to], attributes: new Map([...cells, ...dict ? attributesIn(dict) : []]) };
}

/** The edges to `[b, c]`, `[{ id: b }]`, `[[b, 3]]`, `{ b: 3 }` or `{ b: { capacity: 3 } }`. */
function edgesFrom(tail: string, heads: Json): Item[] {
  return heads.children.flatMap((head) => {
    const { line, kind, children } = head;
    if (heads.kind === "object") {
      // A multigraph has a level of keys between the neighbour and the attributes.
      const isKeyed = children.length > 0 && children.every(({ kind, key }) => kind === "object" && /^\d+$/.test(key));
      return (isKeyed ? children : [head]).map((data) => edgeBetween(tail, head.key, line, [data]));
    }
    if (kind === "value") return edgeBetween(tail, head.text, line);
    const id = kind === "array" ? children[0] : member(head, "id", "to", "target", "node");
    const rest = children.filter((child) => child !== id);
    return edgeBetween(tail, id && textIn(id), line, kind === "array" ? rest : [{ ...head, children: rest }]);
  });
}
