/** Shortest distances where lengths may be negative, and a path may start anywhere. */
import { gather } from "../base/arrays.ts";
import type { Clock } from "../base/progress.ts";
import { BellmanFord } from "./bellman_ford.ts";
import { strongComponents } from "./components.ts";
import { type Digraph, type Lists, placesByKey } from "./digraph.ts";
import { Heap } from "./heap.ts";

/** The distances, or else the arcs of a cycle of negative length, in order. */
export type Distances = { distance: Float64Array; cycle?: undefined } | { distance?: undefined; cycle: number[] };

/** The distances where a path from `v` starts at `start[v]`. Takes O(nm) time at worst. */
export function distancesOrCycle(
  graph: Digraph,
  length: ArrayLike<number>,
  start: Float64Array,
  clock: Clock,
): Distances {
  const { first, items: arcs } = placesByKey(graph.size, graph.tail);
  const successors = { first, items: gather(graph.head, arcs) };
  const distance = start.slice();
  let cycle: number[] | undefined;
  const stopAtCycle = (entries: number[]): boolean => {
    cycle = entries.map((i) => arcs[i]);
    return false;
  };
  // In topological order, a graph with no cycle takes one pass.
  const order = strongComponents(successors).sorted.reverse();
  const search = new BellmanFord(successors, Float64Array.from(arcs, (a) => length[a]), distance);
  search.run(order, Infinity, stopAtCycle, clock);
  return cycle ? { cycle } : { distance };
}

/**
 * Dijkstra's method, where every path starts at 0 and each entry of the lists of successors has a length. It needs a
 * potential such that length + potential(tail) − potential(head) ≥ 0 on every arc. Takes O((n + m) log n) time.
 */
export function distancesGiven(
  { first, items: head }: Lists,
  length: Float64Array,
  potential: Float64Array,
): Float64Array {
  const size = potential.length;
  const distance = new Float64Array(size);
  const isSettled = new Uint8Array(size);
  const heap = new Heap(size + head.length);
  for (let v = 0; v < size; v++) heap.push(v, -potential[v]);
  while (heap.leastKey < Infinity) {
    const u = heap.pop();
    if (isSettled[u]) continue;
    isSettled[u] = 1;
    for (let a = first[u]; a < first[u + 1]; a++) {
      const v = head[a];
      const reach = distance[u] + length[a];
      if (reach >= distance[v]) continue;
      distance[v] = reach;
      heap.push(v, reach - potential[v]);
    }
  }
  return distance;
}
