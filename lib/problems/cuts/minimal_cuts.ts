/** What the problems of cutting arcs and of cutting vertices share. */
import { range } from "../../base/arrays.ts";
import { type Digraph, DigraphBuilder } from "../../graph/digraph.ts";
import type { IndexedNetwork } from "../../flow/network.ts";
import type { IndexedProblem } from "../../space/indexed_problem.ts";
import type { Kind } from "../../space/indexed_space.ts";

/**
 * The minimal cuts of a network that has a finite one. The catalogue names its first arcs; no other can be cut.
 * Each vertex moves up by one, to make way for a ⊥ before the sources and a ⊤ after the sinks.
 */
export function minimalCuts<E>(network: IndexedNetwork, kind: Kind<E>): IndexedProblem<E> {
  const { tail, head, sources, sinks, undirected } = network;
  const size = network.size + 2;
  const arcs = new DigraphBuilder(tail.length);
  const origin: number[] = [];
  for (let a = 0; a < tail.length; a++) {
    if (network.capacity[a] === 0) continue;
    origin[arcs.add(tail[a] + 1, head[a] + 1)] = a;
    if (undirected) origin[arcs.add(head[a] + 1, tail[a] + 1)] = a;
  }
  for (const v of sources) arcs.add(0, v + 1);
  for (const v of sinks) arcs.add(v + 1, size - 1);

  const cutGraph: Digraph = arcs.build(size);
  const capacity = new Float64Array(cutGraph.tail.length).fill(Infinity);
  origin.forEach((a, arc) => capacity[arc] = network.capacity[a]);
  const element = Int32Array.from(origin).filter((a) => a < kind.catalogue.size);
  const count = element.length;
  return {
    ...kind,
    network: { ...cutGraph, capacity, edges: 0 },
    vertexOf: range(size).subarray(1, -1),
    elements: { size, tail: cutGraph.tail.subarray(0, count), head: cutGraph.head.subarray(0, count), element },
    cost: new Float64Array(),
    sign: 1,
    cutGraph,
    optimumDetails: (value) => ({ capacity: value }),
  };
}
