/** Networks in JSON, as NetworkX, D3, Cytoscape, graphology and pandas write them, and our own `{ arcs }`. */

import type { Id } from "../../../graph/ids.ts";
import { truthOf } from "../../aliases.ts";
import type { Document } from "../../content.ts";
import { type Json, member } from "../../json.ts";
import { toId } from "../../names.ts";
import { type Draft, DraftBuilder } from "../draft.ts";
import type { ReadNetworkOptions } from "../options.ts";
import { parseData, squareRows } from "./json_attributes.ts";
import { EDGE_LISTS, findLayout } from "./json_layouts.ts";
import { askIfMatrix, capacityByPlace } from "./places.ts";

/** The attributes that give an edge's ends: by name, as a copy of the node, or as the first two items of an array. */
const OF_AN_END = /^(?:source|target|1|2)(?:$|\.)/;

export function readJsonGraph(document: Document, options: ReadNetworkOptions): Draft {
  const { origin } = document;
  const root = parseData(document);
  if (options.format === undefined && !member(root, ...EDGE_LISTS)) {
    for (const json of root.kind === "object" ? root.children : [root]) askIfMatrix(origin, squareRows(json), "json");
  }
  const graphs = member(root, "graphs")?.children ?? [];
  if (graphs.length > 1) throw origin.error("a second graph starts here; keep one in each file", graphs[1].line);
  const graph = member(root, "graph") ?? graphs[0];
  const holder = [root, graph, member(root, "elements")].find((json) => json && member(json, ...EDGE_LISTS)) ?? root;
  const found = findLayout(holder, options.from) ?? (graph && findLayout(graph, options.from));
  if (!found) throw origin.error('need an array "edges" or "links"', root.line);
  const { nodes = [], edges, ...layout } = found;

  // D3 gives an edge's ends as places in the list of nodes, or as the nodes' names.
  const builder = new DraftBuilder(document);
  const hasEnds = options.from === undefined && edges.every(({ ends }) => ends);
  const areNumbers = hasEnds && edges.every(({ ends }) => ends!.every((end) => /^\d+$/.test(end ?? "")));
  nodes.forEach(({ id, line, attributes }, i) => {
    const label = areNumbers ? undefined : attributes.get("name") ?? attributes.get("label");
    builder.addVertex(id ?? label ?? i, line, attributes);
  });
  const areByPlace = areNumbers && builder.ids.every((id) => typeof id === "string");
  for (const { ends = [], line, attributes } of edges) {
    const names = ends.map((end) => areByPlace ? builder.ids[Number(end)] ?? end : end);
    if (hasEnds) builder.addArc(names, line, [...attributes].filter(([name]) => !OF_AN_END.test(name)));
    else builder.arcs.add(line, attributes);
  }

  const draft = builder.draft(layout.title);
  const unnamed = draft.arcs.columns.filter(({ heading }) => /^\d+$/.test(heading));
  const hasTerminals = !layout.isMirrored || member(holder, "adjacency"); // Otherwise its keys are vertices.
  return {
    ...draft,
    ...layout,
    // JSON Graph Format is directed by default.
    direction: statedDirection(root, holder) ?? (holder === graph ? "forward" : layout.direction),
    capacity: hasEnds && edges[0]?.attributes.has("1") ? capacityByPlace(draft.arcs, unnamed, options) : undefined,
    listsAllVertices: !member(holder, "arcs"), // Our own `vertices` are those that no arc touches.
    source: hasTerminals ? idsIn(member(holder, "source")) : [],
    sink: hasTerminals ? idsIn(member(holder, "sink")) : [],
  };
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
