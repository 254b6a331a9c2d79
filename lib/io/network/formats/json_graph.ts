/** Networks in JSON, as NetworkX, D3, Cytoscape, graphology and pandas write them, and our own `{ arcs }`. */

import type { Id } from "../../../graph/ids.ts";
import { truthOf } from "../../aliases.ts";
import type { Document } from "../../content.ts";
import { type Json, member } from "../../json.ts";
import { toId } from "../../names.ts";
import { type Attributes, type Draft, DraftBuilder, extract } from "../draft.ts";
import type { ReadNetworkOptions } from "../options.ts";
import { attributesIn, parseData, squareRows, textIn } from "./json_attributes.ts";
import { findLayout } from "./json_layouts.ts";
import { askIfMatrix, capacityByPlace } from "./places.ts";

const ENDS = ["source", "target"];

export function readJsonGraph(document: Document, options: ReadNetworkOptions): Draft {
  const { origin } = document;
  const root = parseData(document);
  if (options.format === undefined) {
    const holders = root.kind === "object" ? root.children : [root];
    for (const json of member(root, "edges", "links", "arcs") ? [] : holders) {
      askIfMatrix(origin, squareRows(json), "json");
    }
  }
  const { holder, nodes, edges, ...layout } = findLayout(root, origin, options);
  const builder = new DraftBuilder(document);
  const hasEnds = options.from === undefined && edges.every((edge) => edge.kind === "array" || hasNamedEnds(edge));
  const arcs = edges.map((edge) => readEdge(edge, hasEnds));

  // D3 gives an edge's ends as places in the list of nodes, or as the nodes' names.
  const areNumbers = arcs.every(({ ends }) => ends.every((end) => /^\d+$/.test(end ?? "")));
  nodes.forEach((node, i) => {
    const { name, attributes } = readNode(node);
    const label = areNumbers && hasEnds ? undefined : attributes.get("name") ?? attributes.get("label");
    builder.addVertex(name ?? label ?? i, node.line, attributes);
  });
  const areByPlace = areNumbers && builder.ids.every((id) => typeof id === "string");
  arcs.forEach(({ ends, attributes }, i) => {
    const { line } = edges[i];
    if (!hasEnds) builder.arcs.add(line, attributes);
    else builder.addArc(ends.map((end) => areByPlace ? builder.ids[Number(end)] ?? end : end), line, attributes);
  });

  const draft = builder.draft(layout.title);
  const unnamed = draft.arcs.columns.filter(({ heading }) => /^\d+$/.test(heading));
  const hasTerminals = !layout.isMirrored || member(holder, "adjacency"); // Otherwise its keys are vertices.
  return {
    ...draft,
    ...layout,
    direction: statedDirection(root, holder) ?? layout.direction,
    capacity: hasEnds && edges[0]?.kind === "array" ? capacityByPlace(draft.arcs, unnamed, options) : undefined,
    listsAllVertices: !member(holder, "arcs"), // Our own `vertices` are those that no arc touches.
    source: hasTerminals ? idsIn(member(holder, "source")) : [],
    sink: hasTerminals ? idsIn(member(holder, "sink")) : [],
  };
}

function hasNamedEnds(edge: Json): boolean {
  return ENDS.every((end) => member(edge, end)?.key === end || member(member(edge, "data") ?? edge, end)?.key === end);
}

/** An edge is an object, `[a, b]`, `[a, b, capacity]`, or NetworkX's `[a, b, { … }]` and `[a, b, key, { … }]`. */
function readEdge(edge: Json, hasEnds: boolean): { ends: (string | undefined)[]; attributes: Attributes } {
  if (edge.kind !== "array") {
    const attributes = attributesIn(edge);
    return { ends: hasEnds ? ENDS.map((end) => extractEnd(attributes, end)) : [], attributes };
  }
  const last = edge.children.at(-1);
  const hasDict = last?.kind === "object" && edge.children.length > 2;
  const cells = edge.children.map((item) => textIn(member(item, "id") ?? item));
  const numbered = cells.map((cell, j) => [`${j + 1}`, cell] as const).slice(hasEnds ? 2 : 0, hasDict ? 2 : undefined);
  return { ends: [cells[0], cells[1]], attributes: new Map([...numbered, ...hasDict ? attributesIn(last) : []]) };
}

/** An end is a name, a tuple, or a copy of the node, whose members are then no attributes of the edge. */
function extractEnd(attributes: Attributes, name: string): string | undefined {
  const end = extract(attributes, name) ??
    ["id", "key", "name"].map((key) => attributes.get(`${name}.${key}`)).find(Boolean);
  for (const key of attributes.keys()) if (key.startsWith(`${name}.`)) attributes.delete(key);
  return end;
}

/** A node is an object, a bare name, or NetworkX's pair of a name and an object. */
function readNode(node: Json): { name?: string; attributes: Attributes } {
  const isPair = node.kind === "array" && node.children[1]?.kind === "object";
  const [bare, record] = isPair ? node.children : node.kind === "object" ? [undefined, node] : [node];
  const attributes: Attributes = record ? attributesIn(record) : new Map();
  const own = bare ?? member(node, "id", "key");
  return { name: node.key || (own && textIn(own)) || attributes.get("id"), attributes };
}

/** What the file says of its direction, if anything. graphology has it among its options. */
function statedDirection(root: Json, holder: Json): Draft["direction"] {
  const flag = (key: string): boolean | undefined => truthOf((member(holder, key) ?? member(root, key))?.text ?? "");
  const type = member(member(root, "options") ?? root, "type")?.text.toLowerCase();
  if (flag("directed") ?? flag("undirected") === false) return "forward";
  if (flag("directed") === false || flag("undirected") || type === "undirected") return "both";
  return type === "directed" || type === "mixed" ? "forward" : undefined;
}

function idsIn(terminals: Json | undefined): Id[] {
  const items = terminals?.kind === "array" ? terminals.children : [terminals];
  return items.flatMap((item) => item?.text ? [toId(item.text)] : []);
}
