import { Heap } from "../graph/heap.ts";
import type { TensionNetwork } from "./tension_network.ts";

/**
 * Dijkstra's search in a tension network, where a half-arc is as long as its slack.
 *
 * If it stops at distance D, and every vertex found at distance d drops by D − d, then no slack becomes negative and
 * the paths that it found are open. It touches only what it reaches, so a short search is cheap in a large network.
 */
export class SlackSearch {
  /** The half-arc by which the last search came to each vertex. */
  readonly via: Int32Array;
  /** Half-arcs scanned so far. */
  work = 0;
  readonly #network: TensionNetwork;
  readonly #heap: Heap;
  /** Infinity outside a search. */
  readonly #distance: Float64Array;
  /** The vertices whose distance is final, nearest first. */
  readonly #settled: Int32Array;
  #count = 0;

  constructor(network: TensionNetwork) {
    this.#network = network;
    this.#heap = new Heap(network.head.length);
    this.#distance = new Float64Array(network.size).fill(Infinity);
    this.#settled = new Int32Array(network.size);
    this.via = new Int32Array(network.size);
  }

  /** After a search that found no sink, the vertices that it reached. */
  get reached(): Int32Array {
    return this.#settled.slice(0, this.#count);
  }

  /** Opens a path from a vertex to the nearest sink, and returns that sink, or −1 if there is none. */
  openPathFrom(sender: number): number {
    this.#startAt(sender);
    const sink = this.#run(true);
    if (sink >= 0) this.#drop(this.#distance[sink]);
    return sink;
  }

  /** Opens a path to every sink from the nearest vertex that has excess or is fixed. */
  openPathsToAllSinks(): void {
    const { size, excess, potential, fixed } = this.#network;
    for (let v = 0; v < size; v++) if (excess[v] > 0 || excess[v] === -Infinity) this.#startAt(v);
    this.#run(false);
    const farthest = this.#settled.subarray(0, this.#count).findLast((v) => excess[v] < 0);
    const depth = farthest === undefined ? 0 : this.#distance[farthest];
    this.#drop(depth);
    // The fixed vertices dropped together. Only differences count, so move everything back.
    if (fixed.length > 0) {
      for (let v = 0; v < size; v++) potential[v] += depth;
    }
  }

  #startAt(v: number): void {
    this.#distance[v] = 0;
    this.#settled[this.#count++] = v;
  }

  /** Most half-arcs that are followed are open, so they bypass the heap. Returns the sink it stopped at, or −1. */
  #run(stopAtSink: boolean): number {
    const { first, head, cost, potential, excess } = this.#network;
    const distance = this.#distance, settled = this.#settled, heap = this.#heap, via = this.via;
    let count = this.#count, depth = 0, work = 0, sink = -1;
    for (let next = 0; sink < 0;) {
      if (next === count) {
        if ((depth = heap.leastKey) === Infinity) break;
        while (sink < 0 && heap.leastKey === depth) {
          const v = heap.pop();
          if (distance[v] < depth) continue;
          settled[count++] = v;
          if (stopAtSink && excess[v] < 0) sink = v;
        }
        continue;
      }
      const u = settled[next++], end = first[u + 1], base = depth + potential[u];
      work += end - first[u];
      for (let h = first[u]; h < end && sink < 0; h++) {
        const v = head[h], reach = base + cost[h] - potential[v];
        if (reach >= distance[v]) continue;
        distance[v] = reach;
        via[v] = h;
        if (reach > depth) heap.push(v, reach);
        else {
          settled[count++] = v;
          if (stopAtSink && excess[v] < 0) sink = v;
        }
      }
    }
    this.#count = count;
    this.work += work;
    return sink;
  }

  /** Drops what lies nearer than `depth`, and forgets the search. */
  #drop(depth: number): void {
    const { potential } = this.#network, distance = this.#distance, settled = this.#settled;
    for (let i = 0; i < this.#count; i++) {
      const v = settled[i];
      if (distance[v] < depth) potential[v] -= depth - distance[v];
      distance[v] = Infinity;
    }
    this.#heap.clear(distance);
    this.#count = 0;
  }
}
