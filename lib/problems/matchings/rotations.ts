/**
 * The rotations of a market, and their order (§5.3; Gusfield and Irving, The Stable Marriage Problem, chapter 3).
 *
 * Start from the matching that the left side likes best. Let each full right member point to where its worst partner
 * would go next: the first further down that partner's list who would take it. A cycle of pointers is a rotation, and
 * moving everyone along it gives another stable matching. A pointer to nowhere, to an empty seat, or to a member who
 * is stuck, is stuck for good. Doing rotations until all are stuck meets each rotation once.
 *
 * A rotation must wait for the last one that changed any of its right members, and for those that raised the bars
 * which its left members skip. No search along a list goes back, so the time is linear in the lists.
 *
 * @module
 */
import type { Clock } from "../../base/progress.ts";
import { type Digraph, DigraphBuilder } from "../../graph/digraph.ts";
import { galeShapley, type Matching } from "./gale_shapley.ts";
import type { IndexedMarket } from "./market.ts";

export interface Rotations {
  /** Each left member's entry in the first matching, or −1. */
  readonly start: Int32Array;
  /** For each rotation, in an order that they can be done in: the members that it moves, and to which entries. */
  readonly moves: readonly (readonly { readonly member: number; readonly entry: number }[])[];
  /** An arc from a rotation to each one that it must wait for. */
  readonly order: Digraph;
}

export function findRotations(market: IndexedMarket, clock: Clock): Rotations {
  const matching = galeShapley(market, clock), start = matching.choice.slice();
  const finder = new RotationFinder(market, matching, clock);
  for (let r = 0; r < market.seats.length; r++) {
    finder.exhaust(r);
    clock.reach(r / market.seats.length);
  }
  return { start, moves: finder.moves, order: finder.order.build(finder.moves.length) };
}

class RotationFinder {
  readonly moves: { member: number; entry: number }[][] = [];
  readonly order = new DigraphBuilder();
  /** For each left member, how far down its list it has looked. */
  readonly #next: Int32Array;
  /** The bars before any rotation. What they turn down needs no rotation to wait for. */
  readonly #firstBar: Int32Array;
  /** For each left member, the rotations that raised the bars which it has skipped since it last moved. */
  readonly #turnedDownBy: number[][];
  readonly #stuck: Uint8Array;
  readonly #onPath: Uint8Array;
  /** For each right member, and for each entry that its bar has passed, the rotation that did it, counted from 1. */
  readonly #changedBy: Int32Array;
  readonly #barredBy: Int32Array;
  /** For each rotation, the last one that was made to wait for it, counted from 1. */
  readonly #awaitedBy: number[] = [];

  constructor(readonly market: IndexedMarket, readonly matching: Matching, readonly clock: Clock) {
    this.#next = matching.choice.map((entry) => entry + 1);
    this.#firstBar = matching.bar.slice();
    this.#turnedDownBy = Array.from(matching.choice, () => []);
    this.#stuck = Uint8Array.from(market.seats, (seats, r) => Number(seats === 0 || matching.empty[r] > 0));
    this.#onPath = new Uint8Array(market.seats.length);
    this.#changedBy = new Int32Array(market.seats.length);
    this.#barredBy = new Int32Array(market.right.items.length);
  }

  /** Follows pointers from a right member, and does each rotation that they lead to, until that member is stuck. */
  exhaust(origin: number): void {
    const stuck = this.#stuck, onPath = this.#onPath, path: number[] = [];
    while (!stuck[origin]) {
      const r = path.length > 0 ? this.#pointer(path[path.length - 1]) : origin;
      if (r < 0 || stuck[r]) {
        for (const member of path) stuck[member] = 1;
      } else if (onPath[r]) {
        this.#rotate(path.splice(path.lastIndexOf(r)));
      } else {
        onPath[r] = 1;
        path.push(r);
      }
    }
  }

  /** Where the worst partner of `r` would go next, or −1. */
  #pointer(r: number): number {
    const { left, right, rightEntries } = this.market, { bar } = this.matching, l = right.items[bar[r]];
    let entry = this.#next[l];
    for (; entry < left.first[l + 1]; entry++) {
      const wanted = left.items[entry], offer = rightEntries.find(wanted, l);
      if (offer < 0 || offer > this.#firstBar[wanted]) continue;
      if (offer < bar[wanted]) break;
      this.#turnedDownBy[l].push(this.#barredBy[offer]);
    }
    this.clock.tick(1 + entry - this.#next[l]);
    this.#next[l] = entry;
    return entry < left.first[l + 1] ? left.items[entry] : -1;
  }

  #rotate(cycle: number[]): void {
    const { left, right, rightEntries } = this.market, { choice, held, bar } = this.matching;
    const answer = (l: number, entry: number): number => rightEntries.find(left.items[entry], l);
    const moves = cycle.map((r) => right.items[bar[r]]).map((member) => ({ member, entry: this.#next[member] }));
    const rotation = this.moves.push(moves);
    this.#awaitedBy.push(0);
    for (const { member, entry } of moves) {
      this.#wait(rotation, this.#changedBy[left.items[entry]]);
      for (const earlier of this.#turnedDownBy[member].splice(0)) this.#wait(rotation, earlier);
      held[answer(member, choice[member])] = 0;
      held[answer(member, entry)] = 1;
      choice[member] = entry;
      this.#next[member] = entry + 1;
    }
    for (const r of cycle) {
      while (!held[bar[r]]) this.#barredBy[bar[r]--] = rotation;
      this.#changedBy[r] = rotation;
      this.#onPath[r] = 0;
    }
  }

  #wait(rotation: number, earlier: number): void {
    if (earlier === 0 || this.#awaitedBy[earlier - 1] === rotation) return;
    this.#awaitedBy[earlier - 1] = rotation;
    this.order.add(rotation - 1, earlier - 1);
  }
}
