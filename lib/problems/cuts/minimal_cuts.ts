/** What the problems of cutting arcs and of cutting vertices share. */
import { range } from "../../base/arrays.ts";
import { DigraphBuilder } from "../../graph/digraph.ts";
import type { IndexedNetwork } from "../../flow/network.ts";
import type { IndexedProblem } from "../../space/indexed_problem.ts";
import type { Kind } from "../../space/indexed_space.ts";
import type { SolutionSpace } from "../../space/space.ts";

/** The minimum cuts of a network. */
export interface CutSpace<E> extends SolutionSpace<E> {
  /** The exact capacity of every one of them. Adding up a cut's capacities in floating point may not give it. */
  readonly capacity: number;
  /** The unit that capacities were rounded to. Present only if their sums had too many digits to be exact. */
  readonly resolution?: number;
}

/**
 * The minimal cuts of a network that has a finite one. The catalogue names its first arcs; no other can be cut.
 * Each vertex moves up by one, to make way for a ⊥ before the sources and a ⊤ after the sinks.
 */
export function minimalCuts<E>(network: IndexedNetwork, kind: Kind<E>): IndexedProblem<E> {
  const { tail, head, sources, sinks, undirected } = network;
  const size = network.size + 2;
  const most = (undirected ? 2 : 1) * tail.length + sources.length + sinks.length;
  const arcs = new DigraphBuilder(most);
  const capacity = new Float64Array(most);
  const element = new Int32Array(most);
  let count = 0;
  const add = (a: number, from: number, to: number): void => {
    const arc = arcs.add(from + 1, to + 1);
    capacity[arc] = network.capacity[a];
    if (a < kind.catalogue.size) element[count++] = a;
  };
  for (let a = 0; a < tail.length; a++) {
    if (network.capacity[a] === 0) continue;
    add(a, tail[a], head[a]);
    if (undirected) add(a, head[a], tail[a]);
  }
  for (const v of sources) capacity[arcs.add(0, v + 1)] = Infinity;
  for (const v of sinks) capacity[arcs.add(v + 1, size - 1)] = Infinity;

  const cutGraph = arcs.build(size);
  return {
    ...kind,
    network: { ...cutGraph, capacity: capacity.subarray(0, cutGraph.tail.length), edges: 0 },
    vertexOf: range(size).subarray(1, -1),
    elements: {
      size,
      tail: cutGraph.tail.subarray(0, count),
      head: cutGraph.head.subarray(0, count),
      element: element.subarray(0, count),
    },
    cost: new Float64Array(),
    sign: 1,
    cutGraph,
    optimumDetails: (value) => ({ capacity: value }),
  };
}
