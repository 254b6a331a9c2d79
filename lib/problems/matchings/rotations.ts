/**
 * The rotations of a market, and their order (§5.3; Gusfield and Irving, The Stable Marriage Problem, chapter 3).
 *
 * Start from the matching that the left side likes best. Let each left member point to whoever its next offer would
 * displace: the first further down its list that is not barred. A cycle of pointers is a rotation, and making all its
 * offers gives another stable matching. A pointer to nowhere, to an empty seat, or to a member who is stuck, is stuck
 * for good. Doing rotations until all are stuck meets each rotation once.
 *
 * A rotation must wait for the last one that changed any of its members, and for those that barred the offers which it
 * skips. No search along a list goes back, so without lecturers the time is linear in the lists.
 *
 * With lecturers these are the meta-rotations of Ayegba and Olaosebikan (arXiv 2505.13428). A lecturer's bar passes an
 * offer only when every worse student has left, and students may leave different projects in any order. So whatever
 * depends on that bar waits for all those departures, back to the last that itself waited for the bar.
 *
 * @module
 */
import type { Clock } from "../../base/progress.ts";
import { type Digraph, DigraphBuilder } from "../../graph/digraph.ts";
import { Departures } from "./departures.ts";
import { galeShapley } from "./gale_shapley.ts";
import type { Holdings } from "./holdings.ts";
import type { IndexedMarket } from "./indexed_market.ts";

/** A left member's part in a rotation: the right member that it leaves, and the entry of its list that it goes to. */
export interface IndexedMove {
  readonly member: number;
  readonly from: number;
  readonly entry: number;
}

export interface Rotations {
  /** For each left member, the entries of its partners in the first matching. */
  readonly start: readonly (readonly number[])[];
  /** The moves of each rotation, in an order that the rotations can be done in. */
  readonly moves: readonly (readonly IndexedMove[])[];
  /** An arc from a rotation to each one that it must wait for. */
  readonly order: Digraph;
}

/** A left member's offer to `r`, made from an entry of its list, and the offer that it displaces from `vacated`. */
interface Exchange {
  readonly member: number;
  readonly entry: number;
  readonly r: number;
  readonly displaced: number;
  readonly vacated: number;
}

export function findRotations(market: IndexedMarket, clock: Clock): Rotations {
  const holdings = galeShapley(market, clock);
  const start = market.left.ids.list.map((_, l) => partnersOf(holdings, l));
  const finder = new RotationFinder(holdings, clock);
  for (let r = 0; r < market.right.ids.size; r++) {
    finder.exhaust(r);
    clock.reach(r / market.right.ids.size);
  }
  return { start, moves: finder.moves, order: finder.order.build(finder.moves.length) };
}

function partnersOf({ market, next, ofRight }: Holdings, l: number): number[] {
  const { left, rightEntries } = market;
  const entries: number[] = [];
  for (let entry = next[l] - 1; entry >= left.first[l] && entries.length < left.seats[l]; entry--) {
    const offer = rightEntries.find(left.items[entry], l);
    if (offer >= 0 && ofRight.held[offer]) entries.push(entry);
  }
  return entries.reverse();
}

/** Rotations are counted from 1 here, so that 0 can stand for none. */
class RotationFinder {
  readonly moves: IndexedMove[][] = [];
  readonly order = new DigraphBuilder();
  readonly #market: IndexedMarket;
  /** The bars before any rotation. What they turn down needs no rotation to wait for. */
  readonly #firstBar: Int32Array;
  /** For each left member, the offers that it has skipped since it last moved, and that a rotation barred. */
  readonly #skipped: number[][];
  readonly #stuck: Uint8Array;
  readonly #onPath: Uint8Array;
  /** The last rotation that changed each left member, and each right member. */
  readonly #movedBy: Int32Array;
  readonly #changedBy: Int32Array;
  /** For each offer, the rotation that first made its right member bar it. */
  readonly #barredBy: Int32Array;
  /** For each rotation, the last one that was made to wait for it. */
  readonly #awaitedBy: number[] = [0];
  readonly #departures?: Departures;

  constructor(readonly holdings: Holdings, readonly clock: Clock) {
    const { left, right, lecturers } = holdings.market;
    this.#market = holdings.market;
    this.#firstBar = holdings.ofRight.bar.slice();
    this.#skipped = left.ids.list.map(() => []);
    this.#stuck = new Uint8Array(left.ids.size);
    this.#onPath = new Uint8Array(left.ids.size);
    this.#movedBy = new Int32Array(left.ids.size);
    this.#changedBy = new Int32Array(right.ids.size);
    this.#barredBy = new Int32Array(right.items.length);
    this.#departures = lecturers && new Departures(holdings);
  }

  /** Follows pointers, and does each rotation that they lead to, until no offer to `origin` can displace anyone. */
  exhaust(origin: number): void {
    const stuck = this.#stuck;
    const onPath = this.#onPath;
    const path: number[] = [];
    if (this.holdings.bars(origin, this.#market.right.first[origin])) return;
    while (true) {
      const r = path.length > 0 ? this.#nextChoice(path[path.length - 1]) : origin;
      const displaced = r < 0 ? -1 : this.holdings.displacedAt(r);
      const l = displaced < 0 ? -1 : this.#market.right.items[displaced];
      if (l < 0 || stuck[l]) break;
      if (onPath[l]) {
        this.#rotate(path.splice(path.lastIndexOf(l)));
      } else {
        onPath[l] = 1;
        path.push(l);
      }
    }
    for (const l of path) stuck[l] = 1;
  }

  /** The right member to whom `l` would make its next offer, or −1. */
  #nextChoice(l: number): number {
    const { left, rightEntries } = this.#market;
    const { next } = this.holdings;
    const end = left.first[l + 1];
    let entry = next[l];
    for (; entry < end; entry++) {
      const r = left.items[entry];
      const offer = rightEntries.find(r, l);
      if (offer < 0 || offer > this.#firstBar[r]) continue;
      if (!this.holdings.bars(r, offer)) break;
      this.#skipped[l].push(offer);
    }
    this.clock.tick(1 + entry - next[l]);
    next[l] = entry;
    return entry < end ? left.items[entry] : -1;
  }

  #rotate(cycle: number[]): void {
    const { left } = this.#market;
    const { holdings } = this;
    const rotation = this.moves.length + 1;
    const exchanges = cycle.map((member): Exchange => {
      const entry = holdings.next[member];
      holdings.next[member]++;
      const r = left.items[entry];
      const displaced = holdings.displacedAt(r);
      return { member, entry, r, displaced, vacated: holdings.receiverOf(displaced, r) };
    });
    this.moves.push(exchanges.map(({ member, entry }, i) => ({ member, from: exchanges.at(i - 1)!.vacated, entry })));
    this.#awaitedBy.push(0);
    this.#orderAfterEarlier(exchanges, rotation);
    this.#apply(exchanges, rotation);
  }

  #orderAfterEarlier(exchanges: Exchange[], rotation: number): void {
    const wait = (earlier: number): void => this.#wait(rotation, earlier);
    for (const { member, r, displaced, vacated } of exchanges) {
      wait(this.#changedBy[r]);
      wait(this.#changedBy[vacated]);
      wait(this.#movedBy[member]);
      for (const offer of this.#skipped[member].splice(0)) this.#causesOfBar(offer).forEach(wait);
      this.#departures?.record(r, displaced, rotation).forEach(wait);
    }
  }

  #apply(exchanges: Exchange[], rotation: number): void {
    const { left, rightEntries } = this.#market;
    const { holdings } = this;
    const { bar } = holdings.ofRight;
    for (const { member, entry, r, displaced, vacated } of exchanges) {
      const oldBar = bar[r];
      holdings.exchange(r, rightEntries.find(left.items[entry], member), displaced);
      this.#barredBy.fill(rotation, bar[r] + 1, oldBar + 1);
      this.#changedBy[r] = rotation;
      this.#changedBy[vacated] = rotation;
      this.#movedBy[member] = rotation;
      this.#onPath[member] = 0;
    }
    for (const { r } of exchanges) this.#departures?.followBar(r, rotation);
  }

  /** The rotations without which an offer would not be barred. Of two bars, the one that came first counts. */
  #causesOfBar(offer: number): number[] {
    const byRight = this.#barredBy[offer];
    const byLecturer = this.#departures?.barredBy(offer) ?? Infinity;
    return byRight > 0 && byRight <= byLecturer ? [byRight] : this.#departures!.behind(offer);
  }

  #wait(rotation: number, earlier: number): void {
    if (earlier === 0 || earlier === rotation || this.#awaitedBy[earlier] === rotation) return;
    this.#awaitedBy[earlier] = rotation;
    this.order.add(rotation - 1, earlier - 1);
  }
}
