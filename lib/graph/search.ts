import { type Digraph, DigraphBuilder, type Lists, placesByKey } from "./digraph.ts";

/** Marks every vertex that `starts` lead to, themselves included. Takes O(n + m) time. */
export function reachable({ first, items }: Lists, starts: Iterable<number>): Uint8Array {
  const size = first.length - 1;
  const seen = new Uint8Array(size);
  const queue = new Int32Array(size);
  let length = 0;
  for (const v of starts) {
    if (!seen[v]) queue[length++] = v;
    seen[v] = 1;
  }
  for (let i = 0; i < length; i++) {
    const u = queue[i];
    for (let j = first[u]; j < first[u + 1]; j++) {
      const v = items[j];
      if (seen[v]) continue;
      seen[v] = 1;
      queue[length++] = v;
    }
  }
  return seen;
}

/** The arcs of a shortest path, in order, or undefined where there is none. Takes O(n + m) time. */
export function shortestPath({ size, tail, head }: Digraph, from: number, to: number): number[] | undefined {
  const { first, items } = placesByKey(size, tail);
  const via = new Int32Array(size).fill(-1);
  const queue = [from];
  for (const u of queue) {
    for (let i = first[u]; i < first[u + 1]; i++) {
      const v = head[items[i]];
      if (v === from || via[v] >= 0) continue;
      via[v] = items[i];
      queue.push(v);
    }
  }
  if (to !== from && via[to] < 0) return undefined;
  const path: number[] = [];
  for (let v = to; v !== from; v = tail[via[v]]) path.push(via[v]);
  return path.reverse();
}

/** The vertices of a shortest path from any of `starts` to any of `ends`, or undefined where there is none. */
export function pathBetween(graph: Digraph, starts: readonly number[], ends: readonly number[]): number[] | undefined {
  const start = graph.size, end = start + 1;
  const arcs = new DigraphBuilder().addAll(graph);
  for (const v of starts) arcs.add(start, v);
  for (const v of ends) arcs.add(v, end);
  const joined = arcs.build(end + 1);
  return shortestPath(joined, start, end)?.slice(1).map((a) => joined.tail[a]);
}

/**
 * Distances from the nearest of `starts`, where the arcs of `free` have length 0 and those of `paid` have length 1.
 * A vertex that is out of reach gets Infinity. Takes O(n + m) time.
 */
export function zeroOneDistances(free: Lists, paid: Lists, starts: readonly number[]): Float64Array {
  const distance = new Float64Array(free.first.length - 1).fill(Infinity);
  let layer = [...starts];
  for (let d = 0; layer.length > 0; d++) {
    const next: number[] = [];
    for (const u of layer) {
      if (distance[u] <= d) continue;
      distance[u] = d;
      for (let i = free.first[u]; i < free.first[u + 1]; i++) layer.push(free.items[i]);
      for (let i = paid.first[u]; i < paid.first[u + 1]; i++) next.push(paid.items[i]);
    }
    layer = next;
  }
  return distance;
}
