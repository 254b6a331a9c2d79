/** Finds the nodes and the edges in a JSON file, however it is laid out, and presents the edges as a plain list. */

import { type Json, member } from "../../json.ts";
import type { Origin } from "../../origin.ts";
import type { Draft } from "../draft.ts";
import type { ReadNetworkOptions } from "../options.ts";
import { endPairs } from "../vocabulary.ts";
import { isPlain, textIn } from "./json_attributes.ts";

export interface JsonLayout extends Pick<Draft, "title" | "direction" | "isMirrored" | "isTable"> {
  nodes: readonly Json[];
  /** Each is an object with its ends among its members, or an array that starts with them. */
  edges: readonly Json[];
}

const EDGES = ["edges", "links", "arcs"];

/** The layout, and the object whose members describe the graph. */
export function findLayout(root: Json, origin: Origin, { from }: ReadNetworkOptions): JsonLayout & { holder: Json } {
  const graphs = member(root, "graphs")?.children ?? [];
  if (graphs.length > 1) throw origin.error("a second graph starts here; keep one in each file", graphs[1].line);
  const graph = member(root, "graph") ?? graphs[0];
  const holders = [root, graph, member(root, "elements")];
  const holder = holders.find((json) => json?.kind === "object" && member(json, ...EDGES)) ?? root;
  const tables = holder.children.filter(({ kind, children: [first] }) =>
    kind === "array" && first && isArcRecord(first)
  );
  const list = holder.kind === "array"
    ? holder
    : member(holder, ...EDGES, "elements", "adjacency") ?? (tables.length === 1 ? tables[0] : undefined);
  const nodes = member(holder, "nodes", "vertices")?.children ?? [];
  const layout = list ? layoutOfList(list, nodes) : bareLayout(graph ?? root, from);
  if (!layout) throw origin.error('need an array "edges" or "links"', (list ?? root).line);
  if (holder === graph) layout.direction = "forward"; // The default of JSON Graph Format.
  return { ...layout, holder };
}

function hasEnds(headings: string[]): boolean {
  return endPairs(headings).length > 0;
}

function isArcRecord({ kind, children }: Json): boolean {
  return kind === "object" && hasEnds(children.filter(isPlain).map(({ key }) => key));
}

function layoutOfList(list: Json, nodes: readonly Json[]): JsonLayout | undefined {
  const key = list.key.toLowerCase();
  const isTable = key === "" || key === "data";
  const nodeLink = { title: "node-link JSON", nodes, direction: key === "arcs" ? "forward" : "unknown" } as const;
  if (list.kind === "value") return undefined;
  if (list.kind === "object") {
    const areEdges = key !== "adjacency" && list.children.every(isArcRecord);
    const layout = areEdges ? { ...nodeLink, edges: list.children } : bareLayout(list);
    return layout && { ...layout, nodes };
  }
  if (key === "adjacency") {
    return adjacencyLayout(
      list.children.flatMap((heads, i) =>
        edgesFrom(nodes[i] ? member(nodes[i], "id") ?? nodes[i] : valueAt(`${i}`, heads.line), heads)
      ),
      nodes,
    );
  }
  // Cytoscape may put nodes and edges in one list.
  function isNode(item: Json): boolean {
    const data = item.kind === "object" ? member(item, "data") : undefined;
    return !!data && !!member(data, "id") && !member(data, "source", "target") && !member(item, "source", "from");
  }
  if (!EDGES.includes(key) && list.children.some(isNode)) {
    return { ...nodeLink, nodes: list.children.filter(isNode), edges: list.children.filter((item) => !isNode(item)) };
  }
  const [first, ...rest] = list.children;
  const headings = first?.kind === "array" && first.children.every(isPlain) ? first.children.map(textIn) : [];
  const isHeader = hasEnds(headings) && headings.every((heading) => /^\D./.test(heading)) &&
    !rest.some(({ children }) => children.some(({ text }) => headings.includes(text)));
  const edges = isHeader ? underHeadings(first, rest) : list.children;
  return isTable ? tableLayout(edges) : { ...nodeLink, edges };
}

/** An object with no list of edges: a tree, a table, or each vertex with its neighbours. */
function bareLayout(object: Json, from?: string): JsonLayout | undefined {
  const { children } = object;
  const [headings, rows] = [member(object, "columns"), member(object, "data")];
  if (headings && rows) return tableLayout(underHeadings(headings, rows.children));
  if (member(object, "children")?.kind === "array" && member(object, "id", "name")) return treeLayout(object);
  if (children.length === 0 || children.some(isPlain)) return undefined;
  const keys = children.map(({ key }) => key);
  const areRows = keys.every((key) => /^\d+$/.test(key));
  if (areRows && (from === undefined ? children.every(isArcRecord) : member(children[0], from.toLowerCase()))) {
    return tableLayout(children);
  }

  const vertices = new Set(keys);
  const edges = children.flatMap((heads) => edgesFrom(valueAt(heads.key, heads.line), heads));
  const headsAreKeys = edges.some(({ children: [, head] }) => head && vertices.has(textIn(head)));
  const areColumns = children.every((column) =>
    column.children.length === children[0].children.length && column.children.every(isPlain)
  );
  // Keys such as "a" and "b" are headings only if no value names one of them.
  const headingKeys = keys.filter((key) => !headsAreKeys || key.length > 1);
  if (!areColumns || (from === undefined && !hasEnds(headingKeys))) {
    return headsAreKeys ? adjacencyLayout(edges, []) : undefined;
  }
  return tableLayout(children[0].children.map(({ line }, i) => {
    return itemAt("object", children.map(({ key, children: cells }) => ({ ...cells[i], key })), line);
  }));
}

/** A table as pandas writes it, by rows or by columns. */
function tableLayout(edges: readonly Json[]): JsonLayout {
  return { title: "a JSON table", nodes: [], edges, isTable: true };
}

function adjacencyLayout(edges: readonly Json[], nodes: readonly Json[]): JsonLayout {
  return { title: "adjacency JSON", nodes, edges, isMirrored: true };
}

/** Rows that are arrays, as objects. */
function underHeadings(headings: Json, rows: readonly Json[]): Json[] {
  return rows.map(({ children, line }) => {
    return itemAt(
      "object",
      children.map((cell, j) => ({ ...cell, key: headings.children[j]?.text ?? `${j + 1}` })),
      line,
    );
  });
}

/** The edges to `[b, c]`, `[{ id: b }]`, `[[b, 3]]`, `{ b: 3 }` or `{ b: { capacity: 3 } }`. */
function edgesFrom(tail: Json, heads: Json): Json[] {
  return heads.children.flatMap((head) => {
    const edge = (...rest: Json[]): Json => itemAt("array", [tail, ...rest], head.line);
    if (heads.kind === "object") {
      // A multigraph has a level of keys between the neighbour and the attributes.
      const isKeyed = head.children.length > 0 &&
        head.children.every(({ kind, key }) => kind === "object" && /^\d+$/.test(key));
      return (isKeyed ? head.children : [head]).map((data) => edge(valueAt(head.key, head.line), data));
    }
    if (head.kind !== "object") return head.kind === "array" ? edge(...head.children) : edge(head);
    const id = member(head, "id", "to", "target", "node") ?? valueAt("", head.line);
    return edge(id, itemAt("object", head.children.filter((child) => child !== id), head.line));
  });
}

function treeLayout(root: Json): JsonLayout {
  const nodes: Json[] = [];
  const edges: Json[] = [];
  function visit(node: Json): Json {
    const id = { ...member(node, "id", "name") ?? valueAt("", node.line), key: "id" };
    nodes.push(itemAt("object", [id, ...node.children.filter(({ key }) => key !== "children")], node.line));
    for (const child of member(node, "children")?.children ?? []) {
      edges.push(itemAt("array", [id, visit(child)], child.line));
    }
    return id;
  }
  visit(root);
  return { title: "a JSON tree", nodes, edges };
}

function valueAt(text: string, line: number): Json {
  return { kind: "value", key: "", line, text, children: [] };
}

function itemAt(kind: "object" | "array", children: Json[], line: number): Json {
  return { kind, key: "", line, text: "", children };
}
