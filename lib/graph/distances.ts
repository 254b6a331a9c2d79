/** Shortest distances where lengths may be negative, and a path may start anywhere. */
import { gather } from "../base/arrays.ts";
import type { Clock } from "../base/progress.ts";
import { strongComponents } from "./components.ts";
import { type Digraph, placesByKey } from "./digraph.ts";
import { Heap } from "./heap.ts";

/** The distances, or else the arcs of a cycle of negative length, in order. */
export type Distances = { distance: Float64Array; cycle?: undefined } | { distance?: undefined; cycle: number[] };

/** The Bellman–Ford method, where a path from `v` starts at `start[v]`. Takes O(nm) time at worst. */
export function distancesOrCycle(
  graph: Digraph,
  length: ArrayLike<number>,
  start: Float64Array,
  clock: Clock,
): Distances {
  const { size, head } = graph, { first, items } = placesByKey(size, graph.tail);
  const distance = start.slice(), via = new Int32Array(size).fill(-1), waiting = new Uint8Array(size).fill(1);
  let sinceLastLook = 0;
  // In topological order, a graph with no cycle takes one round.
  const { sorted } = strongComponents({ first, items: gather(head, items) });
  for (let round = Array.from(sorted.reverse()); round.length > 0;) {
    const next: number[] = [];
    for (const u of round) {
      waiting[u] = 0;
      for (let i = first[u]; i < first[u + 1]; i++) {
        const a = items[i], v = head[a];
        if (distance[u] + length[a] >= distance[v]) continue;
        distance[v] = distance[u] + length[a];
        via[v] = a;
        if (!waiting[v]) next.push(v);
        waiting[v] = 1;
      }
      clock.tick(1 + first[u + 1] - first[u]);
    }
    round = next;
    // A cycle among the last arcs used is negative. One look for every n improvements costs no more than they did.
    if ((sinceLastLook += round.length) < size) continue;
    sinceLastLook = 0;
    const cycle = cycleAmong(via, graph.tail);
    if (cycle) return { cycle };
  }
  return { distance };
}

/** A cycle in a graph where each vertex `v` has at most the one arc `via[v]` coming in. */
function cycleAmong(via: Int32Array, tail: Int32Array): number[] | undefined {
  const seenFrom = new Int32Array(via.length).fill(-1);
  for (let start = 0; start < via.length; start++) {
    let v = start;
    for (; via[v] >= 0 && seenFrom[v] < 0; v = tail[via[v]]) seenFrom[v] = start;
    if (seenFrom[v] !== start) continue;
    const cycle = [via[v]];
    for (let u = tail[via[v]]; u !== v; u = tail[via[u]]) cycle.push(via[u]);
    return cycle.reverse();
  }
}

/**
 * Dijkstra's method, where every path starts at 0. It needs a potential such that length + potential(tail) −
 * potential(head) ≥ 0 on every arc. Takes O((n + m) log n) time.
 */
export function distancesGiven(graph: Digraph, length: ArrayLike<number>, potential: Float64Array): Float64Array {
  const { size, head } = graph, { first, items } = placesByKey(size, graph.tail);
  const distance = new Float64Array(size), done = new Uint8Array(size), heap = new Heap(size + head.length);
  for (let v = 0; v < size; v++) heap.push(v, -potential[v]);
  while (heap.leastKey < Infinity) {
    const u = heap.pop();
    if (done[u]) continue;
    done[u] = 1;
    for (let i = first[u]; i < first[u + 1]; i++) {
      const v = head[items[i]], reach = distance[u] + length[items[i]];
      if (reach < distance[v]) heap.push(v, (distance[v] = reach) - potential[v]);
    }
  }
  return distance;
}
