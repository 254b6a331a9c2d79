/**
 * One round of cost scaling: balances a flow by push–relabel, with prices for labels.
 *
 * Invariant: no unsaturated half-arc has a reduced cost below −1. One that is at −1 is admissible. Excess moves along
 * admissible half-arcs, and a vertex that has none lowers its price until it has one. That makes no half-arc into it
 * admissible, so they never form a cycle. If the flow of the round before was balanced, no price has far to fall:
 * O(n) units. So the round stops (Goldberg and Tarjan, Mathematics of Operations Research 15(3), 1990).
 *
 * Two things make it fast. Excess looks a few half-arcs ahead before it moves, and so is seldom sent into a dead end.
 * And now and then one search lowers all prices at once (a global update), so that every excess has an admissible path
 * to a sink.
 *
 * @module
 */
import type { Clock } from "../base/progress.ts";
import { BucketQueue } from "../graph/bucket_queue.ts";
import type { PricedResidual } from "./priced_residual.ts";

/** How many half-arcs excess looks ahead. */
const LOOKAHEAD = 4;

export class Refiner {
  readonly #network: PricedResidual;
  readonly #clock: Clock;
  /** For each vertex, a half-arc before which none is admissible. */
  readonly #current: Int32Array;
  readonly #path = new Int32Array(LOOKAHEAD);
  readonly #buckets: BucketQueue;
  #relabels = 0;

  constructor(network: PricedResidual, clock: Clock) {
    this.#network = network;
    this.#clock = clock;
    this.#current = network.first.slice();
    this.#buckets = new BucketQueue(network.size, 4 * network.size);
  }

  /** Balances the flow. If there is no feasible flow, it returns a vertex with excess that can reach no sink. */
  refine(): number | undefined {
    // A third sweep would cost as much as it saves.
    if (this.#easePrices()) this.#easePrices();
    this.#saturateNegativeArcs();
    while (true) {
      const { active, stranded } = this.#globalUpdate();
      if (stranded !== undefined) return stranded;
      // Start farthest from the sinks, so that excesses merge on their way.
      if (this.#discharge(active.reverse())) return undefined;
    }
  }

  /**
   * Repairs half-arcs that break the invariant by lowering the prices at their heads, so that fewer must be saturated.
   * Says whether there were any.
   */
  #easePrices(): boolean {
    let changed = false;
    const { size, first, head, residualCapacity, cost, price } = this.#network;
    for (let u = 0; u < size; u++) {
      for (let h = first[u], end = first[u + 1]; h < end; h++) {
        const limit = price[u] + cost[h] + 1;
        if (residualCapacity[h] === 0 || limit >= price[head[h]]) continue;
        price[head[h]] = limit;
        changed = true;
      }
    }
    return changed;
  }

  /** Restores the invariant, which leaves excesses and deficits. */
  #saturateNegativeArcs(): void {
    const network = this.#network;
    const { size, first, head, residualCapacity, cost, price } = network;
    for (let u = 0; u < size; u++) {
      for (let h = first[u], end = first[u + 1]; h < end; h++) {
        if (residualCapacity[h] === 0 || cost[h] + price[u] >= price[head[h]]) continue;
        network.addExcess(u, -residualCapacity[h]);
        network.addExcess(head[h], residualCapacity[h]);
        network.send(h, residualCapacity[h]);
      }
    }
  }

  /** Moves excess, in FIFO order, for n relabellings at most. Says whether none is left. */
  #discharge(active: number[]): boolean {
    const { size, excess } = this.#network;
    this.#relabels = 0;
    while (active.length > 0) {
      const next: number[] = [];
      for (let i = 0; i < active.length; i++) {
        while (excess[active[i]] > 0) {
          if (this.#relabels > size) return false;
          this.#advance(active[i], next);
        }
      }
      active = next;
    }
    return true;
  }

  /** Sends excess a short way along admissible half-arcs, or else relabels its start. Lists a newly active vertex. */
  #advance(start: number, active: number[]): void {
    const network = this.#network;
    const { head, mate, residualCapacity, excess } = network;
    const path = this.#path;
    let length = 0;
    let tip = start;
    while (length < LOOKAHEAD) {
      const h = this.#admissibleOrRelabel(tip, length > 0);
      if (h >= 0) {
        path[length++] = h;
        tip = head[h];
        if (excess[tip] !== 0) break;
      } else if (length > 0) {
        length--;
        tip = head[mate[path[length]]];
      } else {
        return;
      }
    }

    let amount = excess[start];
    for (let i = 0; i < length; i++) if (residualCapacity[path[i]] < amount) amount = residualCapacity[path[i]];
    for (let i = 0; i < length; i++) network.send(path[i], amount);
    if (excess[tip] <= 0 && excess[tip] + amount > 0) active.push(tip);
    network.addExcess(start, -amount);
    network.addExcess(tip, amount);
    this.#clock.tick(length);
  }

  /**
   * The next admissible half-arc that leaves a vertex. If there is none, it lowers the price as far as the invariant
   * allows, and gives −1. A vertex that excess has only looked at falls by 2 at most, as if the way back were open.
   */
  #admissibleOrRelabel(u: number, isLookahead: boolean): number {
    const { first, head, residualCapacity, cost, price } = this.#network;
    const start = first[u], end = first[u + 1];
    const current = this.#current[u];
    const own = price[u];
    let least = Infinity;
    let cheapest = start;
    for (let h = current; h < end; h++) {
      if (residualCapacity[h] === 0) continue;
      const reduced = cost[h] + own - price[head[h]];
      if (reduced >= least) continue;
      if (reduced < 0) {
        this.#current[u] = h;
        return h;
      }
      least = reduced;
      cheapest = h;
    }
    for (let h = current - 1; h >= start; h--) {
      if (residualCapacity[h] === 0) continue;
      const reduced = cost[h] + own - price[head[h]];
      if (reduced > least) continue;
      least = reduced;
      cheapest = h;
    }
    if (isLookahead && least > 1) least = 1;
    // With no way out at all, the next search reports the vertex.
    if (least < Infinity) price[u] = own - least - 1;
    this.#relabels += least < Infinity ? 1 : this.#network.size;
    this.#current[u] = cheapest;
    this.#clock.tick(end - start);
    return -1;
  }

  /**
   * Lowers each price by the vertex's distance to a sink, where a half-arc is as long as its reduced cost plus 1.
   * Lists the vertices with excess, nearest first, and stops at the last. One that it cannot reach is `stranded`.
   */
  #globalUpdate(): { active: number[]; stranded?: number } {
    const { size, first, head, mate, residualCapacity, cost, price, excess } = this.#network;
    const buckets = this.#buckets;
    const { keyOf: distance, greatestKey } = buckets;
    let senders = 0;
    buckets.clear();
    for (let v = 0; v < size; v++) {
      if (excess[v] < 0) buckets.lower(v, 0);
      if (excess[v] > 0) senders++;
    }
    const active: number[] = [];
    let depth = 0;
    while (active.length < senders) {
      const v = buckets.pop();
      if (v < 0) return { active, stranded: excess.findIndex((amount, u) => amount > 0 && distance[u] > depth) };
      depth = distance[v];
      if (excess[v] > 0) active.push(v);
      const base = depth + 1 - price[v];
      for (let h = first[v], end = first[v + 1]; h < end; h++) {
        const u = head[h];
        if (distance[u] <= depth) continue;
        const reach = base + price[u] - cost[h];
        const key = reach < greatestKey ? reach | 0 : greatestKey;
        if (key < distance[u] && residualCapacity[mate[h]] > 0) buckets.lower(u, key);
      }
    }
    for (let v = 0; v < size; v++) price[v] -= Math.min(distance[v], depth);
    this.#current.set(first);
    this.#clock.tick(head.length);
    return { active };
  }
}
