/** Finds the nodes and the edges in a JSON file, however it is laid out, and presents the edges as a plain list. */

import { FieldLedger } from "../fields.ts";
import { wordsOf } from "../headings.ts";
import { type Json, member } from "../json.ts";
import type { Origin } from "../origin.ts";
import { endsOf } from "./edge_headings.ts";
import { textIn } from "./json_attributes.ts";
import { askIfMatrix, isMatrix, rowsOfJson } from "./matrix.ts";
import type { ReadNetworkOptions } from "./options.ts";
import { CAPACITY } from "./vocabulary.ts";

export interface JsonLayout {
  title: string;
  nodes: readonly Json[];
  /** Each is an object with its ends among its members, or an array that starts with them. */
  edges: readonly Json[];
  /** Whether the layout is directed where the file does not say. Undefined if it has no custom. */
  directed?: boolean;
  /** Whether it lists an undirected edge from both ends. */
  mirrored?: boolean;
}

const EDGES = ["edges", "links", "arcs"];
const NODES = ["nodes", "vertices"];
/** Members of a graph that we read, or that cannot hold arcs. */
const KNOWN =
  /^(?:graphs?|elements|nodes|vertices|source|sink|options|attributes|data|meta\w*|style|layout|pan|schema|\w*colors?)$/i;

/** The layout, and the object whose members describe the graph. */
export function findLayout(root: Json, origin: Origin, options: ReadNetworkOptions): JsonLayout & { holder: Json } {
  const graphs = member(root, "graphs")?.children ?? [];
  if (graphs.length > 1) throw origin.error("a second graph starts here; keep one in each file", graphs[1].line);
  const inner = [member(root, "graph") ?? graphs[0], member(root, "elements")];
  const holder = [root, ...inner].find((json) => json?.kind === "object" && member(json, ...EDGES)) ?? root;
  const list = holder.kind === "array"
    ? holder
    : member(holder, ...EDGES, "elements", "adjacency") ?? soleTable(holder);
  const nodes = member(holder, ...NODES)?.children ?? [];
  const places = holder.kind === "object" ? [holder, ...holder.children] : [holder];
  const matrix = places.find((json) => isMatrix(rowsOfJson(json)));
  if (matrix && (!list || matrix === list) && options.format === undefined) {
    throw askIfMatrix(origin, matrix.line, "json");
  }

  const layout = list ? layoutOfList(list, nodes) : bareLayout(member(root, "graph") ?? root);
  if (!layout) {
    const hint = member(root, "left") ? "; this looks like preferences" : "";
    throw origin.error(`need an array "edges" or "links"${hint}`, (list ?? root).line);
  }
  if (holder === inner[0]) layout.directed ??= true; // JSON Graph Format
  if (holder.kind === "object" && (list || member(root, "graph"))) nameOtherMembers(holder, list, origin, options);
  return { ...layout, holder };
}

/** Whether an object's keys plainly name the two ends of an arc. */
function isArcRecord({ kind, children }: Json): boolean {
  return kind === "object" && endsOf(children.map(({ key }) => key))?.certain === true;
}

/** The one member that lists arcs, whatever its key. The others must not list anything like them. */
function soleTable({ children }: Json): Json | undefined {
  const tables = children.filter(({ kind, children: [first] }) => kind === "array" && first && isArcRecord(first));
  return tables.length === 1 ? tables[0] : undefined;
}

/** A further list or table beside the edges may hold more of the network, and a lone value a capacity for all. */
function nameOtherMembers(holder: Json, list: Json | undefined, origin: Origin, { ignore }: ReadNetworkOptions): void {
  const mayMatter = ({ key, children }: Json) =>
    children.length > 0 ? !KNOWN.test(key) : CAPACITY[1].test(wordsOf(key));
  const others = holder.children.filter((json) => json !== list && mayMatter(json));
  const members = others.map(({ key }, index) => ({ name: key, index, values: [key] }));
  new FieldLedger(origin, members, { noun: "key", ignore }).close(undefined, "; `ignore` says that it does not matter");
}

function layoutOfList(list: Json, nodes: readonly Json[]): JsonLayout | undefined {
  const key = list.key.toLowerCase();
  const title = "node-link JSON";
  const directed = ["", "arcs", "data"].includes(key) ? true : undefined;
  if (list.kind === "value") return undefined;
  if (list.kind === "object") {
    const areEdges = key !== "adjacency" && list.children.every((edge) => member(edge, "source", "from"));
    const layout = areEdges ? { title, edges: list.children, directed } : bareLayout(list);
    return layout && { ...layout, nodes };
  }
  if (key === "adjacency") {
    const edges = list.children.flatMap((heads, i) => {
      const tail = nodes[i] ? member(nodes[i], "id") ?? nodes[i] : valueAt(String(i), heads.line);
      return edgesFrom(tail, heads);
    });
    return { title: "adjacency JSON", nodes, edges, directed: true, mirrored: true };
  }
  const [first, ...rest] = list.children;
  if (first?.kind === "array" && endsOf(first.children.map(textIn))?.certain) {
    return { title, nodes, edges: underHeadings(first, rest), directed };
  }
  // Cytoscape may put nodes and edges in one list.
  const isNode = (item: Json): boolean => {
    const data = item.kind === "object" ? member(item, "data") : undefined;
    return !!data && !!member(data, "id") && !member(data, "source", "target") && !member(item, "source", "from");
  };
  if (EDGES.includes(key) || !list.children.some(isNode)) return { title, nodes, edges: list.children, directed };
  return { title, nodes: list.children.filter(isNode), edges: list.children.filter((item) => !isNode(item)) };
}

/** An object with no list of edges: a tree, a table, or each vertex with its neighbours. */
function bareLayout(object: Json): JsonLayout | undefined {
  const { children } = object;
  const [headings, rows] = [member(object, "columns"), member(object, "data")];
  if (headings && rows) return tableLayout(underHeadings(headings, rows.children));
  if (member(object, "children")?.kind === "array" && member(object, "id", "name")) return treeLayout(object);
  if (children.length === 0 || children.some(({ kind }) => kind === "value")) return undefined;

  if (children.every(({ key }) => /^\d+$/.test(key)) && isArcRecord(children[0])) return tableLayout(children);

  const keys = new Set(children.map(({ key }) => key));
  const edges = children.flatMap((heads) => edgesFrom(valueAt(heads.key, heads.line), heads));
  const headsAreKeys = edges.some(({ children: [, head] }) => head && keys.has(textIn(head)));
  const ends = children.every((column) => isColumn(column, children[0].children.length)) && endsOf([...keys]);
  if (!ends || (headsAreKeys && !ends.certain)) {
    return headsAreKeys ? { title: "adjacency JSON", nodes: [], edges, directed: true, mirrored: true } : undefined;
  }
  return tableLayout(children[0].children.map(({ line }, i) => {
    return itemAt("object", children.map(({ key, children: cells }) => ({ ...cells[i], key })), line);
  }));
}

function isColumn({ children }: Json, length: number): boolean {
  return children.length === length && children.every(({ kind }) => kind === "value");
}

/** A table as pandas writes it, by rows or by columns. */
function tableLayout(edges: readonly Json[]): JsonLayout {
  return { title: "a JSON table", nodes: [], edges, directed: true };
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
  return { title: "a JSON tree", nodes, edges, directed: true };
}

function valueAt(text: string, line: number): Json {
  return { kind: "value", key: "", line, text, children: [] };
}

function itemAt(kind: "object" | "array", children: Json[], line: number): Json {
  return { kind, key: "", line, text: "", children };
}
