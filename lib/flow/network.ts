import { checkArray, checkBoolean, checkObject, checkSpelling, wrong } from "../base/checks.ts";
import { InputError } from "../base/errors.ts";
import { didYouMean, quote } from "../base/text.ts";
import type { Digraph } from "../graph/digraph.ts";
import { type Id, Ids } from "../graph/ids.ts";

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

/** A checked copy of a network, with its vertices numbered. */
export interface IndexedNetwork extends Digraph {
  readonly capacity: Float64Array;
  readonly sources: readonly number[];
  readonly sinks: readonly number[];
  readonly undirected: boolean;
}

const FAILURE = "Cannot read the network";

/** Checks a network and numbers its vertices, in O(n + m) time. */
export function indexNetwork(network: Network): { ids: Ids; indexed: IndexedNetwork } {
  checkObject(FAILURE, "it", network);
  checkSpelling(FAILURE, network, ["arcs", "source", "sink", "undirected", "vertices"]);
  const { arcs, vertices = [], undirected = false } = network;
  checkArray(FAILURE, "vertices", vertices);
  checkBoolean(FAILURE, "undirected", undirected);
  const { ids, tail, head } = indexArcs(arcs), capacity = new Float64Array(arcs.length);
  for (let a = 0; a < arcs.length; a++) {
    const { capacity: amount = 1 } = arcs[a];
    if (typeof amount !== "number" || !(amount >= 0)) {
      throw wrong(FAILURE, `the capacity of ${describeArc(arcs[a], a)}`, amount, "a number >= 0");
    }
    capacity[a] = amount;
  }
  for (const [i, id] of vertices.entries()) ids.add(id, () => `vertices[${i}]`);

  const sources = terminals(ids, "source", network.source), sinks = terminals(ids, "sink", network.sink);
  const isSource = new Set(sources), both = sinks.find((v) => isSource.has(v));
  if (both !== undefined) throw new InputError(`${FAILURE}: ${quote(ids.list[both])} is both a source and a sink`);
  return { ids, indexed: { size: ids.size, tail, head, capacity, sources, sinks, undirected } };
}

/** Numbers the ends of the arcs. */
export function indexArcs(arcs: readonly Arc[]): { ids: Ids; tail: Int32Array; head: Int32Array } {
  checkArray(FAILURE, "arcs", arcs);
  const ids = new Ids(2 * arcs.length), tail = new Int32Array(arcs.length), head = new Int32Array(arcs.length);
  let at = 0;
  const from = (): string => `arcs[${at}].from`, to = (): string => `arcs[${at}].to`;
  for (; at < arcs.length; at++) {
    const arc = arcs[at];
    if (typeof arc !== "object" || arc === null) throw wrong(FAILURE, `arcs[${at}]`, arc, "{ from, to }");
    tail[at] = ids.add(arc.from, from);
    head[at] = ids.add(arc.to, to);
  }
  return { ids, tail, head };
}

/** An arc as a message names it. */
export function describeArc({ from, to }: Arc, index: number): string {
  return `arcs[${index}] (${quote(from)} to ${quote(to)})`;
}

function terminals(ids: Ids, role: string, given: Id | readonly Id[]): number[] {
  const list = [given].flat();
  if (given === undefined || list.length === 0) throw wrong(FAILURE, role, given, "an id or an array of ids");
  return list.map((id) => findVertex(ids, role, id));
}

/** The number of a vertex, which must be there. */
export function findVertex(ids: Ids, role: string, id: unknown, failure = FAILURE): number {
  const v = ids.find(id);
  if (v >= 0) return v;
  throw new InputError(`${failure}: the ${role} ${quote(id)} is not one of the vertices${didYouMean(id, ids.list)}`);
}
