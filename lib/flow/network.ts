import { blaming, checkArray, checkBoolean, checkObject, wrong } from "../base/checks.ts";
import type { ColumnLike } from "../base/columns.ts";
import { InputError } from "../base/errors.ts";
import { checkFields, type Fields } from "../base/fields.ts";
import { didYouMean, quote } from "../base/text.ts";
import type { Digraph } from "../graph/digraph.ts";
import type { Id, Ids } from "../graph/ids.ts";
import {
  CAPACITY_NAMES,
  indexArcs,
  type IndexedEnds,
  NETWORK_FAILURE as FAILURE,
  type NumberField,
  readNumbers,
} from "./arcs.ts";
import { numberingOf } from "./numbered_network.ts";

/** An arc of a network, or an edge where the network is undirected. */
export interface Arc {
  /** Where it starts. */
  from: Id;
  /** Where it ends. */
  to: Id;
  /** At least 0. An arc of capacity 0 is as good as none, and one of Infinity cannot be cut. Default: 1. */
  capacity?: number;
}

/** A network with its terminals. */
export interface Network {
  /** Parallel arcs stay apart. */
  arcs: readonly Arc[];
  /** One vertex or several. */
  source: Id | readonly Id[];
  /** One vertex or several, none of them a source. */
  sink: Id | readonly Id[];
  /** Whether every arc can be used both ways. Default: false. */
  undirected?: boolean;
  /** Vertices that exist even if no arc touches them. */
  vertices?: readonly Id[];
}

/** Arcs as columns of one length, so that millions of arcs need no objects. */
export interface ArcColumns {
  /** Where each arc starts. */
  from: ColumnLike<Id>;
  /** Where each arc ends. */
  to: ColumnLike<Id>;
  /** As in {@link Arc}. Default: 1 each. */
  capacity?: ColumnLike<number>;
}

/** A {@link Network} whose arcs are in columns. */
export interface ColumnNetwork extends Omit<Network, "arcs"> {
  /** Arc `a` is entry `a` of each column. */
  arcs: ArcColumns;
}

/** A checked network, with its vertices numbered. A reader may share its arrays, so they must not be changed. */
export interface IndexedNetwork extends Digraph {
  readonly capacity: Float64Array;
  readonly sources: readonly number[];
  readonly sinks: readonly number[];
  readonly undirected: boolean;
}

export const NETWORK_FIELDS: Fields = {
  arcs: ["edges", "links"],
  source: ["s", "src"],
  sink: ["t", "target", "targets"],
  undirected: ["directed", "isDirected", "isUndirected", "bidirectional", "bidirected"],
  vertices: [],
};
const CAPACITY: NumberField = {
  name: "capacity",
  otherNames: CAPACITY_NAMES,
  fallback: 1,
  allows: (amount) => amount >= 0,
  need: "a number >= 0",
};

/** Checks a network and numbers its vertices, in O(n + m) time. */
export function indexNetwork(network: Network | ColumnNetwork): { ids: Ids; indexed: IndexedNetwork } {
  checkObject(FAILURE, "it", network);
  checkFields(FAILURE, network, NETWORK_FIELDS);
  const { ids, tail, head, undirected } = indexGraph(network);
  const capacity = numberingOf(network)?.capacity ?? readNumbers(FAILURE, network.arcs, CAPACITY);
  const { sources, sinks } = readTerminals(ids, network);
  return { ids, indexed: { size: ids.size, tail, head, capacity, sources, sinks, undirected } };
}

/** Numbers the vertices of any kind of network: those at its arcs, and then its other `vertices`. */
export function indexGraph(
  network: Pick<Network | ColumnNetwork, "arcs" | "vertices" | "undirected">,
): IndexedEnds & { undirected: boolean } {
  const { vertices = [], undirected = false } = network;
  checkArray(FAILURE, "vertices", vertices);
  checkBoolean(FAILURE, "undirected", undirected);
  const numbered = numberingOf(network);
  if (numbered && (vertices.length === 0 || vertices === numbered.ids.list)) return { ...numbered, undirected };
  const ends = indexArcs(network.arcs);
  for (const [i, id] of vertices.entries()) ends.ids.add(id, () => `vertices[${i}]`);
  return { ...ends, undirected };
}

/** The numbers of the sources and of the sinks. */
export function readTerminals(
  ids: Ids,
  network: Partial<Pick<Network, "source" | "sink">>,
): Pick<IndexedNetwork, "sources" | "sinks"> {
  const sources = terminals(ids, "source", network.source);
  const sinks = terminals(ids, "sink", network.sink);
  const isSource = new Set(sources);
  const both = sinks.find((v) => isSource.has(v));
  if (both !== undefined) {
    throw new InputError(`${FAILURE}: ${quote(ids.list[both])} is both a source and a sink`, {
      option: "sink",
      value: ids.list[both],
    });
  }
  return { sources, sinks };
}

function terminals(ids: Ids, role: string, given: Id | readonly Id[] | undefined): number[] {
  const list = [given].flat();
  if (given === undefined || list.length === 0) throw wrong(FAILURE, role, given, "an id or an array of ids");
  return blaming({ option: role }, () => list.map((id) => findVertex(ids, role, id)));
}

/** The number of a vertex, which must be there. */
export function findVertex(ids: Ids, role: string, id: unknown, failure = FAILURE): number {
  const v = ids.find(id);
  if (v >= 0) return v;
  throw new InputError(`${failure}: the ${role} ${quote(id)} is not one of the vertices${didYouMean(id, ids.list)}`, {
    code: "unknown-name",
    value: id,
  });
}
