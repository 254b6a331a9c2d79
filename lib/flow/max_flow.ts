import { gather } from "../base/arrays.ts";
import { checkOptions } from "../base/checks.ts";
import { fromUnits, type Scale } from "../base/decimal.ts";
import { InputError } from "../base/errors.ts";
import { Clock, type RunOptions } from "../base/progress.ts";
import { listed, quote } from "../base/text.ts";
import { DigraphBuilder, successors } from "../graph/digraph.ts";
import type { Id } from "../graph/ids.ts";
import { pathBetween, reachable } from "../graph/search.ts";
import { exactCapacities, widerThan } from "./capacities.ts";
import { drain } from "./drain.ts";
import { type IndexedNetwork, indexNetwork, type Network } from "./network.ts";
import { Residual } from "./residual.ts";

/** A maximum flow, with the minimum cut that proves it. */
export interface MaxFlowResult {
  /** What flows from the sources to the sinks. */
  value: number;
  /** The flow on each arc, in the order of `arcs`. It is negative where an undirected edge is used backwards. */
  flow: number[];
  /** The smallest source side of a minimum cut. */
  sourceSide: Id[];
  /** The unit that capacities were rounded to. Present only if their sums had too many digits to be exact. */
  resolution?: number;
}

/**
 * Finds a maximum flow, by push–relabel. Takes O(n³) time at worst, and most often a few passes over the arcs.
 * Decimal capacities are exact. Throws an `InputError` if arcs of infinite capacity join a source to a sink.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { maxFlow } from "@kdiverse/core";
 *
 * const arcs = [{ from: "s", to: "a", capacity: 0.5 }, { from: "a", to: "t", capacity: 0.3 }];
 * assert.deepEqual(maxFlow({ arcs, source: "s", sink: "t" }), { value: 0.3, flow: [0.3, 0.3], sourceSide: ["s", "a"] });
 * ```
 */
export function maxFlow(network: Network, options: RunOptions = {}): MaxFlowResult {
  checkOptions("Cannot find a maximum flow", options, []);
  const clock = new Clock(options), { ids, indexed } = indexNetwork(network);
  checkFiniteCut(indexed, ids.list);
  const { size, tail, head, undirected } = indexed,
    { value, ahead, back, places, resolution } = exactMaxFlow(indexed, clock);
  const residual = new DigraphBuilder(tail.length);
  for (let a = 0; a < tail.length; a++) {
    if (ahead[a] > 0) residual.add(tail[a], head[a]);
    if (back[a] > 0) residual.add(head[a], tail[a]);
  }
  const side = reachable(successors(residual.build(size)), indexed.sources);
  return {
    value: fromUnits(value, places),
    flow: Array.from(back, (units, a) => fromUnits(undirected ? (units - ahead[a]) / 2 : units, places)),
    sourceSide: ids.list.filter((_, v) => side[v]),
    ...(resolution && { resolution }),
  };
}

/** A maximum flow in integer units. */
export interface ExactFlow extends Scale {
  readonly value: number;
  /** How much more each arc can carry forwards, and how much backwards. */
  readonly ahead: Float64Array;
  readonly back: Float64Array;
}

/** Finds a maximum flow of a network that has a finite cut. */
export function exactMaxFlow(network: IndexedNetwork, clock: Clock): ExactFlow {
  clock.begin("finding a maximum flow");
  const { size, tail, head, sources, sinks, undirected } = network,
    { units, bound, ...scale } = exactCapacities(network);
  const [source] = sources, [sink] = sinks, merged = new Int32Array(size);
  for (let v = 0; v < size; v++) merged[v] = v;
  for (const v of sources) merged[v] = source;
  for (const v of sinks) merged[v] = sink;
  const graph = { size, tail: gather(merged, tail), head: gather(merged, head) };
  const pipes = new Residual(graph), { forward, mate, room, excess } = pipes;
  for (let a = 0; a < units.length; a++) {
    if (graph.tail[a] === graph.head[a]) units[a] = 0;
    room[forward[a]] = units[a];
    if (undirected) room[mate[forward[a]]] = units[a];
  }

  excess[source] = bound;
  excess[sink] = -bound;
  sendGreedily(pipes, source, sink);
  drain(pipes, clock);
  const value = bound + excess[sink];
  // What could not reach the sink goes back.
  excess[sink] = 0;
  excess[source] = -Infinity;
  drain(pipes, clock);

  const ahead = units, back = new Float64Array(units.length);
  for (let a = 0; a < units.length; a++) ahead[a] = room[forward[a]], back[a] = room[mate[forward[a]]];
  return { ...scale, value, ahead, back };
}

function sendGreedily({ size, first, head, mate, room, excess }: Residual, source: number, sink: number): void {
  const current = first.slice(), path = new Int32Array(size), onPath = new Uint8Array(size);
  onPath[source] = 1;
  for (let u = source, depth = 0, budget = 2 * head.length; budget-- > 0;) {
    if (u === sink) {
      let amount = excess[source];
      for (let i = 0; i < depth; i++) amount = Math.min(amount, room[path[i]]);
      for (let i = 0; i < depth; i++) room[path[i]] -= amount, room[mate[path[i]]] += amount, onPath[head[path[i]]] = 0;
      excess[source] -= amount;
      excess[sink] += amount;
      u = source, depth = 0;
    }
    let h = current[u];
    while (h < first[u + 1] && (room[h] === 0 || onPath[head[h]])) h++;
    current[u] = h;
    if (h < first[u + 1]) {
      path[depth++] = h;
      onPath[u = head[h]] = 1;
    } else if (depth > 0) u = head[mate[path[--depth]]];
    else break;
  }
}

/** Throws where a path of infinite capacity leaves no cut to find. */
export function checkFiniteCut(network: IndexedNetwork, names: readonly Id[]): void {
  if (!network.capacity.includes(Infinity)) return;
  const path = uncuttablePath(network);
  if (path === undefined) return;
  const through = listed(path, (v) => quote(names[v]));
  throw new InputError(
    `Cannot separate source from sink: no cut is finite, as the path ${through} has infinite capacity`,
  );
}

/** The vertices of a path from a source to a sink on which no arc can be cut, if there is one. */
export function uncuttablePath(network: IndexedNetwork): number[] | undefined {
  return pathBetween(widerThan(network, Number.MAX_VALUE), network.sources, network.sinks);
}
