import { InputError } from "../../base/errors.ts";
import { Clock } from "../../base/progress.ts";
import { counted, listed, quote } from "../../base/text.ts";
import type { Network } from "../../flow/network.ts";
import { numberedNetwork } from "../../flow/numbered_network.ts";
import type { Id, Ids } from "../../graph/ids.ts";
import type { Column } from "../column.ts";
import { type Content, open } from "../content.ts";
import { tidy } from "../names.ts";
import type { Table } from "../table.ts";
import { type Arcs, filterArcs } from "./arcs.ts";
import { readCapacities } from "./capacities.ts";
import { findDirectionColumn } from "./direction_column.ts";
import { directArcs } from "./directions.ts";
import { detectFormat, parse } from "./formats/detect.ts";
import { joinRows } from "./join_rows.ts";
import { checkNetworkOptions, type NetworkFormat, type ReadNetworkOptions } from "./options.ts";
import { Reading } from "./reading.ts";
import { findTerminals } from "./terminals.ts";
import { askIfVertexCost, readVertexCosts, type Vertices } from "./vertices.ts";
import { ROAD_NAMES } from "./vocabulary.ts";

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
  /** The coordinate system, where the file names one, as GeoJSON's member `crs` has it. */
  crs?: unknown;
  /** The vertices' labels, for those that have one. */
  labels: Map<Id, string>;
  /** The vertices' x and y, or longitude and latitude, for those that have them. */
  coordinates: Map<Id, [number, number]>;
  /** With the option `vertexCost`, the cost of each vertex; only a terminal may have none. Otherwise empty. */
  vertexCosts: Map<Id, number>;
  /** The zones of a TNTP file that keep their arcs: those that are terminals, or with `terminalsLater` all of them. */
  zones: Id[];
  /** How the file was read: its format, its size, where the capacities came from, and what was not used. */
  summary: string;
  /** What an option asked for that may not have been meant, each with its file. */
  warnings: string[];
}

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
  try {
    return await read(content, options);
  } catch (error) {
    throw error instanceof InputError && error.fixes ? withEarlierLists(error, options) : error;
  }
}

/** A fix replaces the options that it names, so one that adds to a list repeats what the list had. */
function withEarlierLists(error: InputError, given: ReadNetworkOptions): InputError {
  const fixes = error.fixes!.map((fix) => {
    const lists = (["omit", "ignore"] as const).filter((name) => name in fix.options && given[name] !== undefined);
    const longer = lists.map((name) => [name, [given[name], fix.options[name]].flat()]);
    return { ...fix, options: { ...fix.options, ...Object.fromEntries(longer) } };
  });
  return error.restated(error.reason, { fixes });
}

async function read(content: Content, options: ReadNetworkOptions): Promise<NetworkFile> {
  const clock = new Clock(options);
  const reading = new Reading(options.cutVertices ? { ...options, unit: true } : options, clock);
  const { warnings, notes } = reading;
  const document = await open({ ...options, content }, warnings, clock);
  const format = options.format ?? detectFormat(document);
  const draft = await parse(format, document, reading.options);
  const table = draft.arcs;
  notes.push(...draft.notes ?? []);
  reading.ignoreIn(table);

  const { vertices, arcs: rowArcs, ends, consumed } = await joinRows(draft, reading);
  const roadName = findRoadName(table, options.roadName);
  const directions = findDirectionColumn(table, options);
  const { columns, back, summary: capacities } = readCapacities(draft, rowArcs, directions, reading);
  const { arcs: all, undirected } = directArcs(draft, rowArcs, directions, { ends, roadName, back }, reading);
  const size = `${counted(vertices.count ?? vertices.ids.size, "vertex", "vertices")}, ` +
    counted(all.rows.length, undirected ? "undirected edge" : "directed arc");

  const { source, sink } = await findTerminals(draft, vertices, reading);
  const terminals = new Set([...source, ...sink]);
  const { ids, labels, coordinates } = vertices;
  for (const id of terminals) ids.add(id, () => "a terminal");
  const { arcs, zones } = closeZones(all, ids, draft.firstThroughVertex ?? 0, terminals, reading);
  const vertexCosts = costsOf(vertices, arcs, terminals, options);
  if (reading.unmatched.size > 0) table.origin.warn(`it has no ${listed([...reading.unmatched], quote)} to ignore`);

  const headed = ends?.every((end) => end.heading && table.columns.includes(end));
  const title = draft.title + (headed ? ` (${ends!.map(({ name }) => quote(name)).join(" → ")})` : "");
  const costs = options.vertexCost ? `vertex costs from ${quote(options.vertexCost)}` : "each vertex costs 1";
  const first = `Read ${table.origin.name} as ${title}: ${size}, ${options.cutVertices ? costs : capacities}`;
  return {
    network: networkOf(ids, arcs, { source, sink, undirected, vertices: ids.list }),
    format,
    lines: linesOf(table, arcs),
    attributes: attributesOf(table.columns.filter((column) => ![...consumed, ...columns].includes(column)), arcs),
    roadNames: roadName ? Array.from(arcs.rows, (row) => tidy(roadName.text(row))) : [],
    geometry: arcs.shapes.map((shape) => shape.map(([x, y]) => [x, y])),
    ...draft.crs !== undefined && { crs: draft.crs },
    labels,
    coordinates,
    vertexCosts,
    zones,
    summary: [[first, ...notes].join("; "), table.leftOut()].filter(Boolean).join(". "),
    warnings,
  };
}

function findRoadName(table: Table, given: string | undefined): Column | undefined {
  if (given !== undefined) return table.named(given, "roadName");
  const column = ROAD_NAMES.flatMap((headings) => table.matching(headings))
    .find((column) => column.distinct(1).length > 0 && !column.holdsNumbers());
  table.use(column);
  return column;
}

/** Drops the arcs that touch a zone other than a terminal, and gives the zones that keep their arcs. */
function closeZones(
  all: Arcs,
  { list }: Ids,
  firstThroughVertex: number,
  terminals: Set<Id>,
  { options, notes }: Reading,
): { arcs: Arcs; zones: Id[] } {
  if (firstThroughVertex <= 1) return { arcs: all, zones: [] };
  const isZone = (id: Id): boolean => Number(id) < firstThroughVertex;
  if (options.terminalsLater) return { arcs: all, zones: list.filter(isZone) };
  const isOpen = (v: number): boolean => !isZone(list[v]) || terminals.has(list[v]);
  const arcs = filterArcs(all, (a) => isOpen(all.tail[a]) && isOpen(all.head[a]));
  const closed = all.rows.length - arcs.rows.length;
  if (closed > 0) notes.push(`${counted(closed, "arc")} left out, since no path may pass through a zone`);
  return { arcs, zones: [...terminals].filter(isZone) };
}

function costsOf(vertices: Vertices, arcs: Arcs, terminals: Set<Id>, options: ReadNetworkOptions): Map<Id, number> {
  if (options.vertexCost === undefined) {
    if (options.cutVertices) askIfVertexCost(vertices);
    return new Map();
  }
  const touched = Array.from(new Set([...arcs.tail, ...arcs.head]), (v) => vertices.ids.list[v]);
  const needed = options.terminalsLater ? [] : touched.filter((id) => !terminals.has(id));
  return readVertexCosts(vertices, options.vertexCost, needed);
}

/** The solvers number vertices as the arcs first mention them. Only a numbering in that order is handed on to them. */
function networkOf(ids: Ids, { tail, head, capacity }: Arcs, rest: Omit<Network, "arcs">): Network {
  const network = numberedNetwork({ ids, tail, head, capacity }, rest);
  let next = 0;
  for (let a = 0; a < tail.length; a++) {
    if (tail[a] === next) next++;
    const isTailInOrder = tail[a] < next;
    if (head[a] === next) next++;
    if (!isTailInOrder || head[a] >= next) return { ...network };
  }
  return network;
}

function linesOf(table: Table, { rows }: Arcs): number[] {
  const lines = new Array<number>(rows.length);
  for (let a = 0; a < rows.length; a++) lines[a] = table.origin.lineOf(table.line(rows[a]));
  return lines;
}

function attributesOf(columns: Column[], { rows }: Arcs): Map<string, string[]> {
  const attributes = columns.map((column) => [column.name, Array.from(rows, (row) => column.text(row))] as const);
  return new Map(attributes.filter(([, values]) => values.some(Boolean)));
}
