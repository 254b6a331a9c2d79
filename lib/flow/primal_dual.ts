/**
 * Makes a potential on convex arcs optimal, by balancing the flow that goes with it.
 *
 * From a vertex with excess, search outwards: a half-arc with room is free, and one without is as long as its gap.
 * Stop at the nearest sink, at distance D, and drop every vertex found at distance d by D − d. That keeps the
 * network's invariant, and opens the path to the sink, so some excess can go. This is the method of successive
 * shortest paths. It stops because the total imbalance is an integer that falls with every path.
 *
 * From a good potential most searches end within a few arcs, and then nothing is faster. Where they run long, one
 * search from all excess at once opens a path to every sink, and push–relabel fills those paths together.
 *
 * @module
 */
import type { Clock } from "../base/progress.ts";
import { Heap } from "../graph/heap.ts";
import { drain } from "./drain.ts";
import type { TensionNetwork } from "./tension_network.ts";

/** Single searches go on while they promise to finish within this many passes over the graph. */
const PASSES = 24;

export class PrimalDual {
  readonly #network: TensionNetwork;
  readonly #clock: Clock;
  readonly #heap: Heap;
  /** Infinity outside a search. */
  readonly #distance: Float64Array;
  /** The half-arc by which the search came to each vertex. */
  readonly #via: Int32Array;
  /** The vertices whose distance is final, nearest first, and those that have any distance. */
  readonly #settled: Int32Array;
  readonly #touched: Int32Array;
  #settledCount = 0;
  #touchedCount = 0;
  /** Half-arcs scanned so far. */
  #work = 0;

  constructor(network: TensionNetwork, clock: Clock) {
    this.#network = network;
    this.#clock = clock;
    this.#heap = new Heap(network.head.length);
    this.#distance = new Float64Array(network.size).fill(Infinity);
    this.#via = new Int32Array(network.size);
    this.#settled = new Int32Array(network.size);
    this.#touched = new Int32Array(network.size);
  }

  /**
   * Balances every free vertex. Where no flow can, it gives up and returns a set of vertices that proves it:
   * their arcs cannot carry what they have to send or receive.
   */
  balance(): Int32Array | undefined {
    const network = this.#network;
    for (let clearSides = 0; clearSides < 2;) {
      const outcome = this.#sendOneByOne();
      if (outcome === "stuck") return this.#settled.slice(0, this.#settledCount);
      if (outcome === "slow") this.#openPathsToAllSinks();
      else if (++clearSides === 2) break;
      network.mirror();
      if (outcome === "slow") drain(network, this.#clock), clearSides = 0;
    }
  }

  #sendOneByOne(): "clear" | "slow" | "stuck" {
    const { size, excess, head } = this.#network;
    let senders = 0;
    for (let v = 0; v < size; v++) if (excess[v] > 0) senders++;
    const allowance = PASSES * head.length / senders;
    let limit = this.#work + 2 * head.length;
    for (let v = 0; v < size; v++) {
      if (excess[v] <= 0) continue;
      do {
        if (this.#work > limit) return "slow";
        this.#startAt(v);
        const sink = this.#search(true);
        if (sink < 0) return "stuck";
        this.#finishSearch(this.#distance[sink]);
        this.#augment(v, sink);
      } while (excess[v] > 0);
      limit += allowance;
    }
    return "clear";
  }

  #openPathsToAllSinks(): void {
    const { size, excess, potential, fixed } = this.#network, before = potential[fixed[0]];
    for (let v = 0; v < size; v++) if (excess[v] > 0 || excess[v] === -Infinity) this.#startAt(v);
    this.#search(false);
    let depth = 0;
    for (const v of this.#settled.subarray(0, this.#settledCount)) if (excess[v] < 0) depth = this.#distance[v];
    while (this.#distance[this.#settled[this.#settledCount - 1]] > depth) this.#settledCount--;
    this.#finishSearch(depth);
    // The fixed vertices dropped together. Only differences count, so move everything back.
    const drift = fixed.length > 0 ? potential[fixed[0]] - before : 0;
    for (let v = 0; v < size; v++) potential[v] -= drift;
  }

  #startAt(v: number): void {
    this.#distance[v] = 0;
    this.#settled[this.#settledCount++] = this.#touched[this.#touchedCount++] = v;
  }

  /** Dijkstra's search, where free half-arcs bypass the heap. Returns the sink that it stopped at, or −1. */
  #search(stopAtSink: boolean): number {
    const { first, head, room, gap, excess } = this.#network;
    const distance = this.#distance, via = this.#via, settled = this.#settled, touched = this.#touched;
    const heap = this.#heap;
    let count = this.#settledCount, touchedCount = this.#touchedCount, depth = 0, work = 0, sink = -1;
    search: for (let next = 0;;) {
      while (next === count) {
        if ((depth = heap.leastKey) === Infinity) break search;
        while (heap.leastKey === depth) {
          const v = heap.pop();
          if (distance[v] < depth) continue;
          settled[count++] = v;
          if (stopAtSink && excess[v] < 0) {
            sink = v;
            break search;
          }
        }
      }
      const u = settled[next++], end = first[u + 1];
      work += end - first[u];
      for (let h = first[u]; h < end; h++) {
        const v = head[h], reach = room[h] > 0 ? depth : depth + gap[h];
        if (reach >= distance[v]) continue;
        if (distance[v] === Infinity) touched[touchedCount++] = v;
        distance[v] = reach;
        via[v] = h;
        if (reach > depth) {
          heap.push(v, reach);
          continue;
        }
        settled[count++] = v;
        if (stopAtSink && excess[v] < 0) {
          sink = v;
          break search;
        }
      }
    }
    this.#settledCount = count;
    this.#touchedCount = touchedCount;
    this.#work += work;
    this.#clock.tick(work);
    return sink;
  }

  #finishSearch(depth: number): void {
    if (depth > 0) this.#network.drop(this.#settled, this.#settledCount, this.#distance, depth);
    for (let i = 0; i < this.#touchedCount; i++) this.#distance[this.#touched[i]] = Infinity;
    this.#settledCount = this.#touchedCount = 0;
    this.#heap.clear();
  }

  #augment(source: number, sink: number): void {
    const { head, mate, room, excess } = this.#network, via = this.#via;
    let amount = Math.min(excess[source], -excess[sink]);
    for (let v = sink; v !== source; v = head[mate[via[v]]]) amount = Math.min(amount, room[via[v]]);
    for (let v = sink; v !== source; v = head[mate[via[v]]]) {
      room[via[v]] -= amount;
      room[mate[via[v]]] += amount;
    }
    excess[source] -= amount;
    excess[sink] += amount;
  }
}
