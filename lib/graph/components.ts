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

/** The strongly connected components, numbered so that no arc leads to a higher number. Takes O(n + m) time. */
export function strongComponents(successors: Lists): StrongComponents {
  const search = new Tarjan(successors);
  search.run();
  return { count: search.count, part: search.part, sorted: search.sorted };
}

const NONE = -1;

/**
 * Tarjan's depth-first search (1972). A vertex waits on a stack from its first visit until its component is known.
 * If all that it leads to reaches nothing deeper in that stack, then it and those above it are a component.
 *
 * Each step is a small method. As one long loop it is compiled in the middle of a deep descent, before the way back
 * has ever run, and that code is then thrown away.
 */
class Tarjan {
  count = 0;
  readonly part: Int32Array;
  readonly sorted: Int32Array;
  readonly #first: Int32Array;
  readonly #head: Int32Array;
  /** For each vertex, the next arc to try, and the vertex that the search came from. */
  readonly #nextArc: Int32Array;
  readonly #parent: Int32Array;
  readonly #stack: Int32Array;
  /** The least place in the stack, counted from 1, that each vertex is known to reach. It is 0 before its visit. */
  readonly #low: Int32Array;
  #waiting = 0;
  #done = 0;

  constructor({ first, items }: Lists) {
    const size = first.length - 1;
    this.part = new Int32Array(size);
    this.sorted = new Int32Array(size);
    this.#first = first;
    this.#head = items;
    this.#nextArc = first.slice(0, size);
    this.#parent = new Int32Array(size);
    this.#stack = new Int32Array(size);
    this.#low = new Int32Array(size);
  }

  run(): void {
    for (let root = 0; root < this.#low.length; root++) {
      if (this.#low[root] > 0) continue;
      let v = this.#enter(root, NONE);
      while (v !== NONE) v = this.#advance(v);
    }
  }

  #enter(v: number, parent: number): number {
    this.#stack[this.#waiting] = v;
    this.#waiting++;
    this.#low[v] = this.#waiting;
    this.#parent[v] = parent;
    return v;
  }

  /** Goes on from `u` to a new vertex, or else back to its parent. Returns where the search then stands. */
  #advance(u: number): number {
    const head = this.#head;
    const low = this.#low;
    const end = this.#first[u + 1];
    for (let a = this.#nextArc[u]; a < end; a++) {
      const v = head[a];
      if (low[v] === 0) {
        this.#nextArc[u] = a; // It is looked at again on the way back, when `low[v]` is known.
        return this.#enter(v, u);
      }
      low[u] = Math.min(low[u], low[v]);
    }
    if (this.#stack[low[u] - 1] === u) this.#takeComponent(low[u] - 1);
    return this.#parent[u];
  }

  /** Makes a component of all but the first `kept` vertices of the stack. */
  #takeComponent(kept: number): void {
    for (let place = this.#waiting - 1; place >= kept; place--) {
      const v = this.#stack[place];
      this.part[v] = this.count;
      this.sorted[this.#done++] = v;
      this.#low[v] = this.#stack.length; // No place is higher, so an arc into this component lowers nothing.
    }
    this.#waiting = kept;
    this.count++;
  }
}

/** The connected components, whichever way the arcs point, numbered by their least vertex. A union–find. */
export function weakComponents({ size, tail, head }: Digraph): Components {
  const parent = range(size);
  for (let a = 0; a < tail.length; a++) {
    const u = rootOf(parent, tail[a]), v = rootOf(parent, head[a]);
    parent[Math.max(u, v)] = Math.min(u, v);
  }
  const part = new Int32Array(size);
  let count = 0;
  for (let v = 0; v < size; v++) part[v] = parent[v] === v ? count++ : part[parent[v]];
  return { count, part };
}

/** Halves the path to the root on its way there. */
function rootOf(parent: Int32Array, v: number): number {
  while (parent[v] !== v) {
    parent[v] = parent[parent[v]];
    v = parent[v];
  }
  return v;
}
