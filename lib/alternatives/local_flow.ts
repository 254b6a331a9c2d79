/**
 * A maximum flow that is changed a little at a time, and put back.
 *
 * Forcing a vertex to the other side makes it a terminal, and what that costs is the flow that then fits between it
 * and the terminals opposite. Those are most often a few arcs away, so a breadth-first search from that one vertex is
 * far quicker than solving again. It also stops as soon as the cost is past what the caller cares for.
 *
 * @module
 */
import type { Residual } from "../flow/residual.ts";
import type { StepCounter } from "./step_counter.ts";

/** The side that a vertex is on, which is also the sign of its excess once it is fixed there. */
export const INSIDE = 1;
export const OUTSIDE = -1;
export type Placing = typeof INSIDE | typeof OUTSIDE;

export class LocalFlow {
  /** What was changed, in order: a half-arc's residual capacity, or the excess of the vertex `~place`. */
  readonly #places: number[] = [];
  readonly #oldValues: number[] = [];
  readonly #queue: Int32Array;
  #queued = 0;
  /**
   * The last search that came to each vertex, the vertex that it came from, and the half-arc that the flow would use.
   */
  readonly #seenIn: Float64Array;
  readonly #parent: Int32Array;
  readonly #via: Int32Array;
  #searches = 0;
  /** Goes up whenever a path may have filled. A vertex whose path was found open since then has this number. */
  #epoch = 0;
  readonly #openIn: Float64Array;

  /** No excess of the residual graph may reach a deficit. */
  constructor(readonly residual: Residual, readonly counter: StepCounter) {
    const { size, excess } = residual;
    this.#queue = new Int32Array(size);
    this.#via = new Int32Array(size);
    this.#parent = new Int32Array(size);
    this.#seenIn = new Float64Array(size);
    this.#openIn = new Float64Array(size);
    excess[0] = Infinity;
    excess[size - 1] = -Infinity;
  }

  /** A point to go back to. */
  get mark(): number {
    return this.#places.length;
  }

  undo(mark: number): void {
    const { residualCapacity, excess } = this.residual;
    while (this.#places.length > mark) {
      const place = this.#places.pop()!;
      if (place >= 0) residualCapacity[place] = this.#oldValues.pop()!;
      else excess[~place] = this.#oldValues.pop()!;
    }
  }

  isFixed(v: number): boolean {
    return !Number.isFinite(this.residual.excess[v]);
  }

  /** Makes a vertex a terminal. It must be on that side in some best side, as it is after `move`. */
  fix(v: number, placing: Placing): void {
    if (!this.isFixed(v)) this.#setExcess(v, placing * Infinity);
  }

  /** Makes an arc one that cannot be cut, and sends an amount along it. */
  widen(arc: number, amount: number): void {
    const { forward, mate, residualCapacity } = this.residual;
    this.#setCapacity(forward[arc], Infinity);
    if (amount > 0) this.#setCapacity(mate[forward[arc]], residualCapacity[mate[forward[arc]]] + amount);
  }

  /** What it costs at most to move a vertex to the other side: all that could flow from it, or to it. */
  costAlone(v: number, placing: Placing): number {
    const { first, mate, residualCapacity, excess } = this.residual;
    let cost = Math.max(0, -placing * excess[v]);
    for (let h = first[v]; h < first[v + 1]; h++) cost += residualCapacity[placing === INSIDE ? h : mate[h]];
    return cost;
  }

  /** Sends what it costs to move a vertex to the other side, up to `limit`, and returns that amount. */
  move(v: number, placing: Placing, limit: number): number {
    const { excess } = this.residual;
    let sent = Math.min(limit, Math.max(0, -placing * excess[v]));
    if (sent > 0) this.#setExcess(v, excess[v] + placing * sent);
    while (sent < limit) {
      const amount = this.#search(v, placing, limit - sent);
      if (amount === 0) break;
      sent += amount;
    }
    return sent;
  }

  /** Moves a vertex and fixes it there, if that costs less than `limit`. Returns the cost, or else `limit`. */
  place(v: number, placing: Placing, limit: number): number {
    if (this.residual.excess[v] === placing * Infinity) return Math.min(0, limit);
    const cost = this.move(v, placing, limit);
    if (cost < limit) this.fix(v, placing);
    return cost;
  }

  /** After a `move` that stayed below its limit: the vertex, and all that must go with it but for terminals. */
  get movedAlong(): Int32Array {
    return this.#queue.subarray(0, this.#queued);
  }

  /**
   * Serves the nearest terminals opposite, one after another. Where a path fills, the search gives up all that lies
   * beyond it, and goes on along the others. So one that sends nothing has seen all that can be reached.
   */
  #search(start: number, placing: Placing, limit: number): number {
    const { first, head, mate, residualCapacity, excess } = this.residual;
    const queue = this.#queue;
    const seenIn = this.#seenIn;
    const search = ++this.#searches;
    const sameSide = placing * Infinity;
    queue[0] = start;
    seenIn[start] = search;
    this.#epoch++;
    let length = 1;
    let steps = 0;
    let sent = 0;
    for (let i = 0; i < length && sent < limit; i++) {
      const u = queue[i];
      if (sent > 0 && !this.#isOpen(start, u)) continue;
      const end = first[u + 1];
      for (let h = first[u]; h < end; h++) {
        steps++;
        const v = head[h];
        if (seenIn[v] === search) continue;
        const via = placing === INSIDE ? h : mate[h];
        if (residualCapacity[via] === 0 || excess[v] === sameSide) continue;
        this.#parent[v] = u;
        this.#via[v] = via;
        const wanted = -placing * excess[v];
        const amount = wanted > 0 ? this.#augment(start, v, placing, Math.min(wanted, limit - sent)) : 0;
        sent += amount;
        if (amount < wanted) {
          if (sent === limit || !this.#isOpen(start, u)) break;
          continue;
        }
        seenIn[v] = search;
        queue[length++] = v;
      }
    }
    this.#queued = length;
    this.counter.tick(steps);
    return sent;
  }

  /** Whether the search's path to a vertex can still take flow. */
  #isOpen(start: number, end: number): boolean {
    const { residualCapacity } = this.residual;
    const parent = this.#parent;
    const openIn = this.#openIn;
    let known = end;
    for (; known !== start && openIn[known] !== this.#epoch; known = parent[known]) {
      if (residualCapacity[this.#via[known]] === 0) return false;
    }
    for (let v = end; v !== known; v = parent[v]) openIn[v] = this.#epoch;
    return true;
  }

  /** Sends what fits along the search's path to a terminal: towards it for `INSIDE`, and from it for `OUTSIDE`. */
  #augment(start: number, terminal: number, placing: Placing, most: number): number {
    const { mate, residualCapacity, excess } = this.residual;
    const parent = this.#parent;
    const via = this.#via;
    let narrowest = Infinity;
    for (let v = terminal; v !== start; v = parent[v]) narrowest = Math.min(narrowest, residualCapacity[via[v]]);
    if (narrowest <= most) this.#epoch++;
    const amount = Math.min(narrowest, most);
    if (amount === 0) return 0;
    for (let v = terminal; v !== start; v = parent[v]) {
      this.#setCapacity(via[v], residualCapacity[via[v]] - amount);
      this.#setCapacity(mate[via[v]], residualCapacity[mate[via[v]]] + amount);
    }
    this.#setExcess(terminal, excess[terminal] + placing * amount);
    return amount;
  }

  #setCapacity(h: number, value: number): void {
    const { residualCapacity } = this.residual;
    if (residualCapacity[h] === value) return;
    this.#places.push(h);
    this.#oldValues.push(residualCapacity[h]);
    residualCapacity[h] = value;
  }

  #setExcess(v: number, value: number): void {
    this.#places.push(~v);
    this.#oldValues.push(this.residual.excess[v]);
    this.residual.excess[v] = value;
  }
}
