import { Heap } from "../graph/heap.ts";
import type { TensionNetwork } from "./tension_network.ts";

const NONE = -1;

/**
 * Dijkstra's search in a tension network, where a half-arc is as long as its slack.
 *
 * If it stops at distance D, and every vertex found at distance d drops by D − d, then no slack becomes negative and
 * the paths that it found are open. It touches only what it reaches, so a short search is cheap in a large network.
 *
 * Neighbours mostly send their flow the same way. So each path is remembered, and a search ends as soon as it meets
 * an earlier path that is still open and still leads to a sink.
 */
export class SlackSearch {
  /** The half-arc by which the last path through each vertex left it. These never form a cycle. */
  readonly onward: Int32Array;
  /** Half-arcs scanned so far. */
  work = 0;
  readonly #network: TensionNetwork;
  readonly #heap: Heap;
  /** Infinity outside a search. */
  readonly #distance: Float64Array;
  /** The half-arc by which the search came to each vertex. */
  readonly #via: Int32Array;
  /** The vertices whose distance is final, nearest first. */
  readonly #settled: Int32Array;
  #count = 0;

  constructor(network: TensionNetwork) {
    this.onward = new Int32Array(network.size).fill(NONE);
    this.#network = network;
    this.#heap = new Heap(network.head.length);
    this.#distance = new Float64Array(network.size).fill(Infinity);
    this.#via = new Int32Array(network.size);
    this.#settled = new Int32Array(network.size);
  }

  /** Opens a path from a vertex to a sink, and leaves it in `onward`. */
  openPathFrom(sender: number): void {
    if (this.#leadsToSink(sender)) return;
    const { head, mate } = this.#network;
    this.#startAt(sender);
    const end = this.#run(true);
    if (end === NONE) throw new Error("The convex problem has no least cost; please report this fault");
    this.#drop(this.#distance[end]);
    for (let v = end; v !== sender;) {
      const h = this.#via[v];
      v = head[mate[h]];
      this.onward[v] = h;
    }
  }

  /** Opens a path to every sink from the nearest vertex that has excess or is fixed. */
  openPathsToAllSinks(): void {
    const { size, excess, potential } = this.#network;
    for (let v = 0; v < size; v++) if (excess[v] > 0 || excess[v] === -Infinity) this.#startAt(v);
    this.#run(false);
    const farthest = this.#settled.subarray(0, this.#count).findLast((v) => excess[v] < 0)!;
    const depth = this.#distance[farthest];
    this.#drop(depth);
    // The fixed vertices dropped together. Only differences count, so move everything back.
    for (let v = 0; v < size; v++) potential[v] += depth;
  }

  #startAt(v: number): void {
    this.#distance[v] = 0;
    this.#settled[this.#count++] = v;
  }

  /** Returns the vertex that it stopped at, if any. Most half-arcs that it follows are open, and bypass the heap. */
  #run(stopsEarly: boolean): number {
    const { first, head, cost, potential } = this.#network;
    const distance = this.#distance;
    const settled = this.#settled;
    const via = this.#via;
    const heap = this.#heap;
    let depth = 0;
    for (let next = 0;; next++) {
      while (next === this.#count) {
        depth = heap.leastKey;
        if (depth === Infinity) return NONE;
        while (heap.leastKey === depth) {
          const v = heap.pop();
          if (distance[v] === depth && this.#settle(v, stopsEarly)) return v;
        }
      }
      const u = settled[next];
      const end = first[u + 1];
      const base = depth + potential[u];
      this.work += end - first[u];
      for (let h = first[u]; h < end; h++) {
        const v = head[h];
        const reach = base + cost[h] - potential[v];
        if (reach >= distance[v]) continue;
        distance[v] = reach;
        via[v] = h;
        if (reach > depth) heap.push(v, reach);
        else if (this.#settle(v, stopsEarly)) return v;
      }
    }
  }

  /** Says whether the search ends at this vertex. */
  #settle(v: number, stopsEarly: boolean): boolean {
    this.#settled[this.#count++] = v;
    return stopsEarly && this.#leadsToSink(v);
  }

  /** Whether a vertex is a sink, or lies on an earlier path that will still do. One that will not is forgotten. */
  #leadsToSink(start: number): boolean {
    const { head, excess } = this.#network;
    const { onward } = this;
    if (onward[start] === NONE) return excess[start] < 0;
    let end = start;
    while (excess[end] >= 0 && onward[end] !== NONE && this.#network.isOpen(end, onward[end])) end = head[onward[end]];
    onward[end] = NONE;
    if (excess[end] < 0) return true;
    for (let v = start; v !== end;) {
      const h = onward[v];
      onward[v] = NONE;
      v = head[h];
    }
    return false;
  }

  /** Drops what lies nearer than `depth`, and forgets the search. */
  #drop(depth: number): void {
    const { potential } = this.#network;
    const distance = this.#distance;
    for (let i = 0; i < this.#count; i++) {
      const v = this.#settled[i];
      if (distance[v] < depth) potential[v] -= depth - distance[v];
      distance[v] = Infinity;
    }
    this.#heap.clear(distance);
    this.#count = 0;
  }
}
