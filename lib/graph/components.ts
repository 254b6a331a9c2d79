import { range } from "../base/arrays.ts";
import type { Digraph, Lists } from "./digraph.ts";

/** A partition of the vertices: `part[v]` is in 0..count − 1. */
export interface Components {
  readonly count: number;
  readonly part: Int32Array;
}

/** Strong components, with the vertices sorted by component. */
export interface StrongComponents extends Components {
  readonly sorted: Int32Array;
}

/**
 * The strongly connected components, numbered so that no arc leads to a higher number.
 * This is Tarjan's algorithm with an explicit stack, and takes O(n + m) time.
 */
export function strongComponents({ first, items }: Lists): StrongComponents {
  const size = first.length - 1, part = new Int32Array(size).fill(-1), next = first.slice(0, size);
  const path = new Int32Array(size), pending = new Int32Array(size), sorted = new Int32Array(size);
  // A vertex's place in `pending`, counted from 1, and the least such place that it is known to reach.
  const place = new Int32Array(size), low = new Int32Array(size);
  let count = 0, waiting = 0, done = 0;
  for (let root = 0; root < size; root++) {
    if (place[root] > 0) continue;
    path[0] = root;
    for (let depth = 0; depth >= 0;) {
      const u = path[depth];
      if (place[u] === 0) {
        pending[waiting++] = u;
        place[u] = low[u] = waiting;
      }
      let i = next[u];
      for (; i < first[u + 1] && place[items[i]] > 0; i++) {
        if (part[items[i]] < 0) low[u] = Math.min(low[u], low[items[i]]);
      }
      next[u] = i;
      if (i < first[u + 1]) {
        path[++depth] = items[i];
        continue;
      }
      depth--;
      if (low[u] < place[u]) continue;
      while (waiting >= place[u]) part[sorted[done++] = pending[--waiting]] = count;
      count++;
    }
  }
  return { count, part, sorted };
}

/** The connected components, whichever way the arcs point, numbered by their least vertex. A union–find. */
export function weakComponents({ size, tail, head }: Digraph): Components {
  const parent = range(size), part = new Int32Array(size);
  const rootOf = (v: number): number => {
    while (parent[v] !== v) v = parent[v] = parent[parent[v]];
    return v;
  };
  for (let a = 0; a < tail.length; a++) {
    const u = rootOf(tail[a]), v = rootOf(head[a]);
    parent[Math.max(u, v)] = Math.min(u, v);
  }
  let count = 0;
  for (let v = 0; v < size; v++) part[v] = parent[v] === v ? count++ : part[parent[v]];
  return { count, part };
}
