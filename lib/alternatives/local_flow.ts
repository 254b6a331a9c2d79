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
  /** What was changed, in order: a half-arc's room, or the excess of the vertex `~place`. */
  readonly #places: number[] = [];
  readonly #oldValues: number[] = [];
  readonly #queue: Int32Array;
  /** The half-arc by which a search came to each vertex, and the last search that did. */
  readonly #via: Int32Array;
  readonly #seenIn: Float64Array;
  #searches = 0;

  /** No excess of the residual graph may reach a deficit. */
  constructor(readonly residual: Residual, readonly counter: StepCounter) {
    const { size, excess } = residual;
    this.#queue = new Int32Array(size);
    this.#via = new Int32Array(size);
    this.#seenIn = new Float64Array(size);
    excess[0] = Infinity;
    excess[size - 1] = -Infinity;
  }

  /** A point to go back to. */
  get mark(): number {
    return this.#places.length;
  }

  undo(mark: number): void {
    const { room, excess } = this.residual;
    while (this.#places.length > mark) {
      const place = this.#places.pop()!;
      if (place >= 0) room[place] = this.#oldValues.pop()!;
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
    const { forward, mate, room } = this.residual;
    this.#setRoom(forward[arc], Infinity);
    if (amount > 0) this.#setRoom(mate[forward[arc]], room[mate[forward[arc]]] + amount);
  }

  /** What it costs at most to move a vertex to the other side: all that could flow from it, or to it. */
  costAlone(v: number, placing: Placing): number {
    const { first, mate, room, excess } = this.residual;
    let cost = Math.max(0, -placing * excess[v]);
    for (let h = first[v]; h < first[v + 1]; h++) cost += room[placing === INSIDE ? h : mate[h]];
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

  /** Serves the nearest terminals opposite, one after another, until the limit is reached or a path is full. */
  #search(start: number, placing: Placing, limit: number): number {
    const { first, head, mate, room, excess } = this.residual;
    const queue = this.#queue;
    const seenIn = this.#seenIn;
    const search = ++this.#searches;
    queue[0] = start;
    seenIn[start] = search;
    let length = 1;
    let steps = 0;
    let sent = 0;
    let isOpen = true;
    for (let i = 0; i < length && isOpen; i++) {
      const end = first[queue[i] + 1];
      for (let h = first[queue[i]]; h < end && isOpen; h++) {
        steps++;
        const v = head[h];
        if (seenIn[v] === search || room[placing === INSIDE ? h : mate[h]] === 0) continue;
        seenIn[v] = search;
        this.#via[v] = h;
        queue[length++] = v;
        const wanted = -placing * excess[v];
        if (wanted <= 0) continue;
        const amount = this.#augment(start, v, placing, Math.min(wanted, limit - sent));
        sent += amount;
        isOpen = amount === wanted && sent < limit;
      }
    }
    this.counter.tick(steps);
    return sent;
  }

  /** Sends what fits along the search's path to a terminal: towards it for `INSIDE`, and from it for `OUTSIDE`. */
  #augment(start: number, terminal: number, placing: Placing, most: number): number {
    const { head, mate, room, excess } = this.residual;
    const via = this.#via;
    let amount = most;
    for (let v = terminal; v !== start; v = head[mate[via[v]]]) {
      amount = Math.min(amount, room[placing === INSIDE ? via[v] : mate[via[v]]]);
    }
    for (let v = terminal; v !== start; v = head[mate[via[v]]]) {
      const h = placing === INSIDE ? via[v] : mate[via[v]];
      this.#setRoom(h, room[h] - amount);
      this.#setRoom(mate[h], room[mate[h]] + amount);
    }
    this.#setExcess(terminal, excess[terminal] + placing * amount);
    return amount;
  }

  #setRoom(h: number, value: number): void {
    this.#places.push(h);
    this.#oldValues.push(this.residual.room[h]);
    this.residual.room[h] = value;
  }

  #setExcess(v: number, value: number): void {
    this.#places.push(~v);
    this.#oldValues.push(this.residual.excess[v]);
    this.residual.excess[v] = value;
  }
}
