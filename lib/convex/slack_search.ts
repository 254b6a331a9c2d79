import { Heap } from "../graph/heap.ts";
import type { TensionNetwork } from "./tension_network.ts";

const NONE = -1;

/**
 * Dijkstra's search in a tension network, where a half-arc is as long as its slack.
 *
 * If it stops at distance D, and every vertex found at distance d drops by D − d, then no slack becomes negative and
 * the paths that it found are tight. It touches only what it reaches, so a short search is cheap in a large network.
 *
 * Neighbours mostly send their flow the same way. So each path is remembered, and a search ends as soon as it meets
 * an earlier path that is still tight and still leads to a sink.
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
  /** The vertices whose distance is final, nearest first, and beside each the half-arc that settled it. */
  readonly #settled: Int32Array;
  readonly #settledBy: Int32Array;
  /** 1 for each vertex that is not among them. */
  readonly #isOpen: Uint8Array;
  #count = 0;

  constructor(network: TensionNetwork) {
    this.onward = new Int32Array(network.size).fill(NONE);
    this.#network = network;
    this.#heap = new Heap(network.head.length);
    this.#distance = new Float64Array(network.size).fill(Infinity);
    this.#via = new Int32Array(network.size);
    this.#settled = new Int32Array(network.size + 1);
    this.#settledBy = new Int32Array(network.size + 1);
    this.#isOpen = new Uint8Array(network.size).fill(1);
  }

  /** Tightens a path from a vertex to a sink, and leaves it in `onward`. */
  tightenPathFrom(sender: number): void {
    const { head, mate } = this.#network;
    this.#settle(sender);
    const end = this.#run(true);
    if (end === NONE) throw new Error("The convex problem has no least cost; please report this fault");
    this.#drop(this.#distance[end]);
    for (let v = end; v !== sender;) {
      const h = this.#via[v];
      v = head[mate[h]];
      this.onward[v] = h;
    }
  }

  /** Tightens a path to every sink from the nearest vertex that has excess or is fixed. */
  tightenPathsToAllSinks(): void {
    const { size, excess, potential } = this.#network;
    for (let v = 0; v < size; v++) if (excess[v] > 0 || excess[v] === -Infinity) this.#settle(v);
    this.#run(false);
    const farthest = this.#settled.subarray(0, this.#count).findLast((v) => excess[v] < 0)!;
    const depth = this.#distance[farthest];
    this.#drop(depth);
    // The fixed vertices dropped together. Only differences count, so move everything back.
    for (let v = 0; v < size; v++) potential[v] += depth;
  }

  #settle(v: number): void {
    this.#isOpen[v] = 0;
    this.#settledBy[this.#count] = this.#via[v];
    this.#settled[this.#count++] = v;
  }

  /** Settles the vertices one distance after another, and returns the one that it stopped at, if any. */
  #run(stopsEarly: boolean): number {
    const distance = this.#distance;
    const heap = this.#heap;
    let start = 0;
    let depth = 0;
    while (true) {
      const end = this.#followTight(start, depth, stopsEarly);
      if (end !== NONE) return end;
      this.#queueNeighbours(start, depth);
      start = this.#count;
      depth = heap.leastKey;
      if (depth === Infinity) return NONE;
      while (heap.leastKey === depth) {
        const v = heap.pop();
        if (distance[v] === depth && this.#isOpen[v]) this.#settle(v);
      }
    }
  }

  /** Goes on by tight half-arcs from the vertices settled since `start`. Most searches end here, and need no heap. */
  #followTight(start: number, depth: number, stopsEarly: boolean): number {
    const { first, head, cost, potential } = this.#network;
    const settled = this.#settled;
    const settledBy = this.#settledBy;
    const isOpen = this.#isOpen;
    for (let i = start; i < this.#count; i++) {
      const u = settled[i];
      this.#distance[u] = depth;
      this.#via[u] = settledBy[i];
      if (stopsEarly && this.#leadsToSink(u)) return u;
      const own = potential[u];
      const end = first[u + 1];
      let count = this.#count;
      // Which half-arcs are tight is unpredictable, so this loop has no branch: every head is written, and some are
      // kept.
      for (let h = first[u]; h < end; h++) {
        const v = head[h];
        const isKept = +(cost[h] + own === potential[v]) & isOpen[v];
        settled[count] = v;
        settledBy[count] = h;
        isOpen[v] -= isKept;
        count += isKept;
      }
      this.#count = count;
      this.work += end - first[u];
    }
    return NONE;
  }

  /** Puts in the heap what lies beyond the vertices settled since `start`. */
  #queueNeighbours(start: number, depth: number): void {
    const { first, head, cost, potential } = this.#network;
    const distance = this.#distance;
    for (let i = start; i < this.#count; i++) {
      const u = this.#settled[i];
      const base = depth + potential[u];
      for (let h = first[u], end = first[u + 1]; h < end; h++) {
        const v = head[h];
        const reach = base + cost[h] - potential[v];
        if (reach >= distance[v]) continue;
        distance[v] = reach;
        this.#via[v] = h;
        this.#heap.push(v, reach);
      }
    }
  }

  /** Whether a vertex is a sink, or lies on an earlier path that is still tight. A broken path is forgotten. */
  #leadsToSink(start: number): boolean {
    const { head, excess } = this.#network;
    const { onward } = this;
    if (onward[start] === NONE) return excess[start] < 0;
    let end = start;
    while (excess[end] >= 0 && this.#goesOn(end)) end = head[onward[end]];
    onward[end] = NONE;
    if (excess[end] < 0) return true;
    for (let v = start; v !== end;) {
      const h = onward[v];
      onward[v] = NONE;
      v = head[h];
    }
    return false;
  }

  /** Whether an earlier path leaves a vertex by a half-arc that is still tight. */
  #goesOn(v: number): boolean {
    return this.onward[v] !== NONE && this.#network.isTight(v, this.onward[v]);
  }

  /** Drops what lies nearer than `depth`, and forgets the search. */
  #drop(depth: number): void {
    const { potential } = this.#network;
    const distance = this.#distance;
    for (let i = 0; i < this.#count; i++) {
      const v = this.#settled[i];
      if (distance[v] < depth) potential[v] -= depth - distance[v];
      distance[v] = Infinity;
      this.#isOpen[v] = 1;
    }
    this.#heap.clear(distance);
    this.#count = 0;
  }
}
