/** Shortest distances where lengths may be negative, and a path may start anywhere. */
import { gather } from "../base/arrays.ts";
import type { Clock } from "../base/progress.ts";
import { strongComponents } from "./components.ts";
import { type Digraph, type Lists, placesByKey } from "./digraph.ts";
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
  const { size, head } = graph;
  const { first, items } = placesByKey(size, graph.tail);
  const distance = start.slice();
  const via = new Int32Array(size).fill(-1);
  const waiting = new Uint8Array(size).fill(1);
  let sinceLastLook = 0;
  // In topological order, a graph with no cycle takes one round.
  const { sorted } = strongComponents({ first, items: gather(head, items) });
  for (let round = Array.from(sorted.reverse()); round.length > 0;) {
    const next: number[] = [];
    for (const u of round) {
      waiting[u] = 0;
      for (let i = first[u]; i < first[u + 1]; i++) {
        const a = items[i];
        const v = head[a];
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
    sinceLastLook += round.length;
    if (sinceLastLook < size) continue;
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
    while (via[v] >= 0 && seenFrom[v] < 0) {
      seenFrom[v] = start;
      v = tail[via[v]];
    }
    if (seenFrom[v] !== start) continue;
    const cycle = [via[v]];
    for (let u = tail[via[v]]; u !== v; u = tail[via[u]]) cycle.push(via[u]);
    return cycle.reverse();
  }
}

/**
 * Dijkstra's method, where every path starts at 0, on lists of successors with a length for each entry.
 * If length + potential(tail) − potential(head) ≥ 0 on every arc, it takes O((n + m) log n) time. Where that is
 * only nearly so, some vertices are scanned again. It gives up after `patience` such scans, as on a negative cycle.
 */
export function distancesNear(
  { first, items: head }: Lists,
  length: ArrayLike<number>,
  potential: Float64Array,
  { patience, clock }: { patience: number; clock: Clock },
): Float64Array | undefined {
  const size = potential.length;
  const distance = new Float64Array(size);
  const scannedAt = new Float64Array(size).fill(Infinity);
  const heap = new Heap(size);
  let repeats = 0;
  for (let v = 0; v < size; v++) heap.push(v, -potential[v]);
  while (heap.leastKey < Infinity) {
    const u = heap.pop();
    if (scannedAt[u] === distance[u]) continue;
    if (scannedAt[u] < Infinity) repeats++;
    if (repeats > patience) return undefined;
    scannedAt[u] = distance[u];
    for (let i = first[u]; i < first[u + 1]; i++) {
      const v = head[i];
      const reach = distance[u] + length[i];
      if (reach >= distance[v]) continue;
      distance[v] = reach;
      heap.push(v, reach - potential[v]);
    }
    clock.tick(1 + first[u + 1] - first[u]);
  }
  return distance;
}
