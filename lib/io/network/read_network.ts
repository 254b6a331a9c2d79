import { checkOptions } from "../../base/checks.ts";
import { InputError } from "../../base/errors.ts";
import { counted, listed, quote } from "../../base/text.ts";
import type { Arc, Network } from "../../flow/network.ts";
import type { Id } from "../../graph/ids.ts";
import { checkOneOf, type Content, type Document, type FileOptions, type FurtherFile } from "../content.ts";
import { decimalIsForSheets, open, openFurther, textOf } from "../content.ts";
import { Roster } from "../names.ts";
import type { Origin } from "../origin.ts";
import { settleCapacities } from "./capacities.ts";
import { detectNetworkFormat, type NetworkFormat } from "./detect.ts";
import { readDimacs } from "./dimacs.ts";
import type { NetworkDraft } from "./draft.ts";
import { readEdgeList } from "./edge_list.ts";
import { readGml } from "./gml.ts";
import { readGraphml } from "./graphml.ts";
import { readMatrixMarket } from "./matrix_market.ts";
import { readNodeLink } from "./node_link.ts";
import { readNodes } from "./nodes.ts";
import { findTerminals, outsideZones } from "./terminals.ts";
import { readTntp } from "./tntp.ts";

/** Options of {@linkcode readNetwork}. */
export interface ReadNetworkOptions extends FileOptions {
  /** Default: told from the content. */
  format?: NetworkFormat;
  /** One source or several, each by id or by a label that is unique. Default: those that the file names, if any. */
  source?: Id | readonly Id[];
  /** One sink or several, likewise. */
  sink?: Id | readonly Id[];
  /** Default: as the file says. Edge lists are directed. */
  undirected?: boolean;
  /** The attribute or column that holds capacities; a column may go by its number from 1. Default: `"capacity"`. */
  capacity?: string;
  /** The capacity of an arc that has none. Default: 1 where no arc has one, and otherwise an error. */
  defaultCapacity?: number;
  /** Gives every arc the capacity 1, whatever the file says. Default: false. */
  unit?: boolean;
  /** In an edge list, the column of the arcs' tails. Goes with `to`. Default: told from the header, or the first. */
  from?: string;
  /** In an edge list, the column of the arcs' heads. */
  to?: string;
  /** In an edge list, keeps apart names that differ only in letter case or spaces. Default: false. */
  exactNames?: boolean;
  /** A sheet of id, x, y and perhaps a label, such as a TNTP node file. */
  nodes?: Content | FurtherFile;
}

/** A network, with what else its file held. */
export interface NetworkFile {
  /** Ready for `minCuts`. Its `source` and `sink` are arrays, empty where neither the options nor the file name any. */
  network: Network;
  /** The format that was read. */
  format: NetworkFormat;
  /** For each of `network.arcs`, its line in the file. */
  lines: number[];
  /** The vertices' labels, for those that have one. */
  labels: Map<Id, string>;
  /** The vertices' x and y, or longitude and latitude, for those that have them. */
  coordinates: Map<Id, [number, number]>;
  /** How the file was read, in a sentence: its format, its size, and where the capacities came from. */
  summary: string;
  /** What was assumed or passed over, each with its file and line. */
  warnings: string[];
}

const OPTIONS =
  "name sheet decimal format source sink undirected capacity defaultCapacity unit from to exactNames nodes"
    .split(" ");

const TEXT_READERS = {
  "dimacs": readDimacs,
  "tntp": readTntp,
  "gml": readGml,
  "graphml": readGraphml,
  "json": readNodeLink,
  "matrix-market": readMatrixMarket,
};

/**
 * Reads a network from DIMACS, an edge list (text, CSV or `.xlsx`), TNTP, GML, GraphML, node-link JSON or Matrix
 * Market. An id that is a whole number becomes a number. Takes time linear in the size of the file.
 *
 * Rejects with an `InputError`, which names the file, the line and any option that would settle the matter, if the
 * file is malformed, cut short or ambiguous, or if a terminal is not in it.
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
  const warnings: string[] = [], document = await open({ ...options, content }, warnings), { origin } = document;
  const format = options.format ?? detectNetworkFormat(document), draft = readDraft(document, format, options);
  if (draft.arcs.length === 0 && !draft.vertices?.length && !draft.vertexCount) throw origin.error("it has no arcs");
  const capacities = settleCapacities(draft, origin, options);
  const undirected = options.undirected ?? draft.undirected;
  checkDirection(draft, options.undirected, origin);

  const ids = draft.vertices ?? endsOf(draft.arcs), { labels, coordinates } = draft;
  if (options.nodes !== undefined) {
    const nodes = await openFurther(options.nodes, { name: "the nodes", decimal: options.decimal }, warnings);
    readNodes(nodes, draft, new Roster(ids));
  }
  const roster = new Roster(ids, labels);
  const source = findTerminals("source", options.source ?? draft.sources, roster, draft, origin);
  const sink = findTerminals("sink", options.sink ?? draft.sinks, roster, draft, origin);
  const terminals = [...source, ...sink], { arcs, lines } = outsideZones(draft, terminals);

  const closed = draft.arcs.length - arcs.length;
  const summary = `Read ${origin.name} as ${draft.title}: ` +
    `${counted(draft.vertexCount ?? roster.ids.length, "vertex", "vertices")}, ` +
    `${counted(draft.arcs.length, undirected ? "undirected edge" : "directed arc")}, ${capacities}` +
    (closed > 0 ? `; ${counted(closed, "arc")} left out, since no path may pass through a zone` : "") +
    describeLabelled(terminals, labels);
  const network = { arcs, source, sink, undirected, vertices: draft.vertices ?? terminals };
  return { network, format, lines, labels, coordinates, summary, warnings };
}

/** Later errors speak of ids, so the summary ties them to the terminals' labels. */
function describeLabelled(terminals: Id[], labels: Map<Id, string>): string {
  const labelled = [...new Set(terminals)].filter((id) => labels.has(id) && labels.get(id) !== String(id));
  return labelled.length > 0 ? `; ${listed(labelled, (id) => `${labels.get(id)} is vertex ${quote(id)}`)}` : "";
}

function checkNetworkOptions(options: ReadNetworkOptions): void {
  checkOptions("Cannot read the network", options, OPTIONS);
  const { format, unit, capacity, defaultCapacity, from, to } = options;
  checkOneOf("format", format, ["edge-list", ...Object.keys(TEXT_READERS)]);
  for (const [option, value] of Object.entries({ capacity, from, to })) {
    if (value === undefined || (typeof value === "string" && value !== "")) continue;
    throw new InputError(`Cannot use \`${option}\`: it is ${quote(value)}, need a name as a string`);
  }
  if (defaultCapacity !== undefined && !(typeof defaultCapacity === "number" && defaultCapacity >= 0)) {
    throw new InputError(`Cannot use \`defaultCapacity\`: it is ${quote(defaultCapacity)}, need a number >= 0`);
  }
  if (unit && (capacity !== undefined || defaultCapacity !== undefined)) {
    const other = capacity === undefined ? "defaultCapacity" : "capacity";
    throw new InputError(`Cannot use \`unit\` with \`${other}\`: \`unit\` makes every capacity 1`);
  }
  if ((from === undefined) !== (to === undefined)) throw new InputError("Cannot use `from` or `to` alone: give both");
}

function readDraft(document: Document, format: NetworkFormat, options: ReadNetworkOptions): NetworkDraft {
  const { origin } = document;
  if (format === "edge-list") return readEdgeList(document, options);
  const stray = (["from", "exactNames"] as const).find((option) => options[option]);
  if (stray) throw origin.error(`\`${stray}\` is for edge lists, and its format is ${format}`);
  if (options.decimal !== undefined && options.nodes === undefined) throw origin.error(decimalIsForSheets(format));
  const draft = TEXT_READERS[format](textOf(document, format), origin, options);
  if (format === "matrix-market" && draft.undirected && options.undirected === false) {
    throw origin.error("a symmetric matrix gives its edges no direction");
  }
  return draft;
}

/** Warns where the direction that was asked for, or assumed, is unlikely to be what the file means. */
function checkDirection(draft: NetworkDraft, undirected: boolean | undefined, origin: Origin): void {
  if (undirected && !draft.undirected && listsBothWays(draft.arcs)) {
    origin.warn("it lists every edge both ways, so each now counts twice; to count it once, leave out `undirected`");
  }
  if (undirected === undefined && draft.saysUndirected && !listsBothWays(draft.arcs)) {
    origin.warn("it calls itself undirected, but an edge list is directed unless you say `undirected: true`");
  }
}

function endsOf(arcs: readonly Arc[]): Id[] {
  const ends: Id[] = [];
  for (const { from, to } of arcs) ends.push(from, to);
  return ends;
}

/** Whether every arc but the loops has an opposite. */
function listsBothWays(arcs: readonly Arc[]): boolean {
  const first = arcs.find(({ from, to }) => from !== to);
  if (!first || !arcs.some(({ from, to }) => from === first.to && to === first.from)) return false;
  const pairs = new Set(arcs.map(({ from, to }) => `${from}\n${to}`));
  return arcs.every(({ from, to }) => pairs.has(`${to}\n${from}`));
}
