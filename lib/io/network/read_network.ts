import { Clock } from "../../base/progress.ts";
import { counted, quote } from "../../base/text.ts";
import type { Arc, Network } from "../../flow/network.ts";
import type { Id } from "../../graph/ids.ts";
import { type Content, decimalIsForSheets, type Document, open, openFurther, textOf } from "../content.ts";
import { NameIndex, tidy } from "../names.ts";
import { readAdjacencyList } from "./adjacency_list.ts";
import { attributesOf, interpretArcFields } from "./arc_fields.ts";
import { detectNetworkFormat } from "./detect.ts";
import { readDimacs } from "./dimacs.ts";
import { doubtDirection } from "./doubts.ts";
import type { NetworkDraft, Position } from "./draft.ts";
import { readEdgeList } from "./edge_list.ts";
import { readGeojson } from "./geojson.ts";
import { readGexf } from "./gexf.ts";
import { readGml } from "./gml.ts";
import { readGraphml } from "./graphml.ts";
import { readJsonGraph } from "./json_graph.ts";
import { distance } from "./junctions.ts";
import { readMatrix } from "./matrix.ts";
import { readMatrixMarket } from "./matrix_market.ts";
import { readNodes } from "./nodes.ts";
import { checkNetworkOptions, type NetworkFormat, type ReadNetworkOptions } from "./options.ts";
import { readPajek } from "./pajek.ts";
import { closeZones, findTerminals, type Opener } from "./terminals.ts";
import { readTntp } from "./tntp.ts";
import { closeVertexFields, interpretVertexFields, readVertexCosts } from "./vertex_fields.ts";

export type { ReadNetworkOptions };

/** A network, with what else its file held. */
export interface NetworkFile {
  /** Ready for `minCuts`. Its `source` and `sink` are arrays, empty where neither the options nor the file name any. */
  network: Network;
  /** The format that was read. */
  format: NetworkFormat;
  /** For each of `network.arcs`, its line in the file. */
  lines: number[];
  /** The arcs' other attributes, such as lengths: under each name, a text or a blank for each of `network.arcs`. */
  attributes: Map<string, string[]>;
  /** For each of `network.arcs`, the name of its road or a blank. Empty where the file names no roads. */
  roadNames: string[];
  /** For each of `network.arcs`, the points that it passes in order, if any. Empty where the file has no shapes. */
  geometry: [number, number][][];
  /** The vertices' labels, for those that have one. */
  labels: Map<Id, string>;
  /** The vertices' x and y, or longitude and latitude, for those that have them. */
  coordinates: Map<Id, [number, number]>;
  /** With the option `vertexCost`, the cost of each vertex; only a terminal may have none. Otherwise empty. */
  vertexCosts: Map<Id, number>;
  /** The terminals that no path may pass through, were they not terminals: the zones of a TNTP file. */
  zones: Id[];
  /** How the file was read, in a sentence: its format, its size, and where the capacities came from. */
  summary: string;
  /** What was assumed or passed over, each with its file and line. */
  warnings: string[];
}

const SHEET_READERS = { "edge-list": readEdgeList, "matrix": readMatrix };
const TEXT_READERS = {
  "adjacency-list": readAdjacencyList,
  "dimacs": readDimacs,
  "tntp": readTntp,
  "gml": readGml,
  "graphml": readGraphml,
  "gexf": readGexf,
  "pajek": readPajek,
  "json": readJsonGraph,
  "geojson": readGeojson,
  "matrix-market": readMatrixMarket,
};

/**
 * Reads a network from an edge list (text, CSV or `.xlsx`), an adjacency list or matrix, DIMACS, TNTP, GML, GraphML,
 * GEXF, Pajek, JSON, GeoJSON or Matrix Market. An id that is a whole number becomes a number. Takes time linear in the
 * size of the file, and for an area, its number of corners for each vertex near it.
 *
 * Rejects with an `InputError`, which names the file, the line and any option that would settle the matter, if the
 * file is malformed, cut short or ambiguous, if a terminal is not in it, or if a district is empty or meets the other.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { minCuts } from "@kdiverse/core";
 * import { readNetwork } from "@kdiverse/core/io";
 *
 * const text = "From;To;Capacity\nSpring;Mill;0,1\nSpring;Mill;0,2\nMill;Town;0,3\n";
 * const file = await readNetwork(text, { name: "pipes.csv", source: "spring", sink: "town" });
 * assert.deepEqual(file.network.arcs[2], { from: "Mill", to: "Town", capacity: 0.3 });
 * assert.equal(minCuts(file.network).capacity, 0.3);
 * ```
 */
export async function readNetwork(content: Content, options: ReadNetworkOptions = {}): Promise<NetworkFile> {
  checkNetworkOptions(options);
  if (options.cutVertices) options = { ...options, unit: true };
  const clock = new Clock(options);
  const warnings: string[] = [];
  const openOther: Opener = (file, name) => openFurther(file, { name, decimal: options.decimal }, warnings, clock);
  const document = await open({ ...options, content }, warnings, clock);
  const format = options.format ?? detectNetworkFormat(document);
  const draft = readDraft(document, format, options);
  const { origin, labels, coordinates } = draft;
  if (options.snap !== undefined && draft.geometry.length === 0) {
    throw origin.error(`\`snap\` is for GeoJSON or a sheet of lines, and it is ${draft.title}`);
  }
  if (draft.arcs.length === 0 && !draft.vertices?.length && !draft.vertexCount) throw origin.error("it has no arcs");

  const index = new NameIndex(draft.vertices ?? [...draft.described.ids, ...endpointsOf(draft.arcs)], labels);
  const tables = [interpretVertexFields(draft, options)];
  if (options.nodes !== undefined) {
    tables.push(readNodes(await openOther(options.nodes, "the nodes"), draft, new NameIndex(index.ids), options));
  }
  const { capacities, roadName, others } = interpretArcFields(draft, options);
  const size = `${counted(draft.vertexCount ?? index.ids.length, "vertex", "vertices")}, ` +
    counted(draft.arcs.length, draft.undirected ? "undirected edge" : "directed arc");

  const { source, sink } = await findTerminals(draft, index, options, openOther);
  const terminals = [...source, ...sink];
  if (options.undirected === undefined) doubtDirection(draft, terminals);
  const zones = closeZones(draft, terminals);
  const vertexCosts = options.vertexCost === undefined
    ? new Map<Id, number>()
    : readVertexCosts(tables, options.vertexCost, innerVertices(draft, terminals));
  for (const table of tables) closeVertexFields(table, options);
  const costs = options.vertexCost === undefined
    ? "each vertex costs 1"
    : `vertex costs from ${quote(options.vertexCost)}`;
  const amounts = options.cutVertices ? costs : capacities;

  const { arcs, lines, undirected } = draft;
  return {
    network: { arcs, source, sink, undirected, vertices: draft.vertices ?? terminals },
    format,
    lines,
    attributes: attributesOf(others),
    roadNames: roadName?.values.map(tidy) ?? [],
    geometry: draft.geometry.map((line, row) => startingNear(line, coordinates.get(arcs[row].from))),
    labels,
    coordinates,
    vertexCosts,
    zones,
    summary: [`Read ${origin.name} as ${draft.title}: ${size}, ${amounts}`, ...draft.notes].join("; "),
    warnings,
  };
}

function readDraft(document: Document, format: NetworkFormat, options: ReadNetworkOptions): NetworkDraft {
  const { origin } = document;
  if (format === "edge-list" || format === "matrix") return SHEET_READERS[format](document, options);
  const misplaced = (option: string) => origin.error(`\`${option}\` is for edge lists, and its format is ${format}`);
  if (options.exactNames) throw misplaced("exactNames");
  if (options.from && !format.endsWith("json")) throw misplaced("from");
  if (options.decimal !== undefined && options.nodes === undefined) throw origin.error(decimalIsForSheets(format));
  return TEXT_READERS[format](textOf(document, format), origin, options);
}

function endpointsOf(arcs: readonly Arc[]): Id[] {
  const ends: Id[] = [];
  for (const { from, to } of arcs) ends.push(from, to);
  return ends;
}

/** The vertices that some arc touches, other than the terminals. */
function innerVertices({ arcs }: NetworkDraft, terminals: Id[]): Id[] {
  const inner = new Set(endpointsOf(arcs));
  for (const id of terminals) inner.delete(id);
  return [...inner];
}

/** A line, turned round if it was drawn towards its start, as may happen in an undirected file. */
function startingNear(line: Position[], start: Position | undefined): Position[] {
  if (!start || line.length === 0) return line;
  return distance(line[line.length - 1], start) < distance(line[0], start) ? line.toReversed() : line;
}
