import { accumulate, gather, joined, tallyInto } from "../base/arrays.ts";

/** A directed graph on the vertices 0..size − 1. Arc `a` runs from `tail[a]` to `head[a]`. */
export interface Digraph {
  readonly size: number;
  readonly tail: Int32Array;
  readonly head: Int32Array;
}

/** Lists, packed end to end: list `v` is `items[first[v]]` up to, but not including, `items[first[v + 1]]`. */
export interface Lists {
  readonly first: Int32Array;
  readonly items: Int32Array;
}

/** Collects arcs one at a time. */
export class DigraphBuilder {
  #tail: Int32Array;
  #head: Int32Array;
  #length = 0;

  /** `expected` is roughly how many arcs will come. It affects only the speed. */
  constructor(expected = 0) {
    this.#tail = new Int32Array(expected + 16);
    this.#head = new Int32Array(expected + 16);
  }

  /** Adds an arc, and returns its index. */
  add(tail: number, head: number): number {
    if (this.#length === this.#tail.length) this.#grow();
    this.#tail[this.#length] = tail;
    this.#head[this.#length] = head;
    return this.#length++;
  }

  addAll({ tail, head }: Digraph): this {
    while (this.#length + tail.length > this.#tail.length) this.#grow();
    this.#tail.set(tail, this.#length);
    this.#head.set(head, this.#length);
    this.#length += tail.length;
    return this;
  }

  build(size: number): Digraph {
    return { size, tail: this.#tail.subarray(0, this.#length), head: this.#head.subarray(0, this.#length) };
  }

  #grow(): void {
    this.#tail = joined(this.#tail, this.#tail);
    this.#head = joined(this.#head, this.#head);
  }
}

/** The same arcs, turned around. */
export function reversed({ size, tail, head }: Digraph): Digraph {
  return { size, tail: head, head: tail };
}

/** The end of an arc that is not `end`. */
export function farEnd({ tail, head }: Digraph, arc: number, end: number): number {
  return tail[arc] + head[arc] - end;
}

/** For each key in 0..size − 1, the places where it stands in `keys`, in order. A counting sort. */
export function placesByKey(size: number, keys: Int32Array): Lists {
  const first = accumulate(tallyInto(new Int32Array(size + 1), keys));
  const items = new Int32Array(keys.length);
  for (let i = keys.length - 1; i >= 0; i--) items[--first[keys[i]]] = i;
  return { first, items };
}

/** For each vertex, the heads of the arcs that leave it. */
export function successors({ size, tail, head }: Digraph): Lists {
  const { first, items } = placesByKey(size, tail);
  return { first, items: gather(head, items) };
}

/** For each vertex, the arcs that begin or end there. */
export function incidentArcs({ size, tail, head }: Digraph): Lists {
  const lists = placesByKey(size, joined(tail, head));
  const { items } = lists;
  for (let i = 0; i < items.length; i++) if (items[i] >= tail.length) items[i] -= tail.length;
  return lists;
}

/** List `v`, as a view. */
export function listOf({ first, items }: Lists, v: number): Int32Array {
  return items.subarray(first[v], first[v + 1]);
}

/** A graph with no loops and no parallel arcs, made from another. */
export interface Contraction extends Digraph {
  /** The arc that each of the other's arcs became, or −1 if it became a loop. */
  readonly imageOf: Int32Array;
}

/** Renames each vertex `v` to `name[v]`, of `size` names, and merges parallel arcs. Sorts the arcs by tail. */
export function contract(graph: Digraph, name: Int32Array, size: number): Contraction {
  const from = gather(name, graph.tail), to = gather(name, graph.head);
  const tail = new Int32Array(from.length), head = new Int32Array(from.length);
  const imageOf = new Int32Array(from.length);
  const count = mergeParallel({ size, tail: from, head: to }, { size, tail, head, imageOf });
  return { size, tail: tail.subarray(0, count), head: head.subarray(0, count), imageOf };
}

/** Fills in a contraction, and returns how many arcs it has. */
function mergeParallel(graph: Digraph, { size, tail, head, imageOf }: Contraction): number {
  const byTail = placesByKey(size, graph.tail).items;
  const lastArcTo = new Int32Array(size).fill(-1);
  let count = 0;
  for (let i = 0; i < byTail.length; i++) {
    const a = byTail[i];
    const u = graph.tail[a], v = graph.head[a];
    const isKnown = lastArcTo[v] >= 0 && tail[lastArcTo[v]] === u;
    if (u !== v && !isKnown) {
      tail[count] = u;
      head[count] = v;
      lastArcTo[v] = count++;
    }
    imageOf[a] = u === v ? -1 : lastArcTo[v];
  }
  return count;
}
