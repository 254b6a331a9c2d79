/**
 * What the right side holds, as offers come in. An offer is an entry of a right member's list.
 *
 * Once a right member is full, it bars every offer that is worse than all it holds, and so does a full lecturer. An
 * offer that passes displaces the worst one at its right member if that is full, or else at its lecturer if they are.
 * A bar only ever rises, so all the offers together take time linear in the lists.
 *
 * @module
 */
import type { Lists } from "../../graph/digraph.ts";
import type { IndexedMarket } from "./indexed_market.ts";

/** The seats of members who each keep the best entries of their list. */
export class HeldSeats {
  /** For each entry, whether it has a seat. */
  readonly held: Uint8Array;
  /** For each member, the seats still empty. */
  readonly empty: Float64Array;
  /** For each member, the last entry that is not barred. It is the worst one held, while the member is full. */
  readonly bar: Int32Array;

  constructor({ first, items }: Lists, seats: Float64Array) {
    this.held = new Uint8Array(items.length);
    this.empty = seats.slice();
    this.bar = Int32Array.from(seats, (count, member) => first[count > 0 ? member + 1 : member] - 1);
  }

  take(member: number, entry: number): void {
    this.held[entry] = 1;
    this.empty[member]--;
    if (this.empty[member] > 0) return;
    while (!this.held[this.bar[member]]) this.bar[member]--;
  }

  release(member: number, entry: number): void {
    this.held[entry] = 0;
    this.empty[member]++;
  }
}

export class Holdings {
  readonly ofRight: HeldSeats;
  readonly ofLecturers?: HeldSeats;
  /** For each left member, the first entry of its list that it has not yet offered. */
  readonly next: Int32Array;

  constructor(readonly market: IndexedMarket) {
    const { left, right, lecturers } = market;
    this.ofRight = new HeldSeats(right, right.seats);
    this.ofLecturers = lecturers && new HeldSeats(lecturers, lecturers.preferences.seats);
    this.next = left.first.slice();
  }

  bars(r: number, offer: number): boolean {
    if (offer > this.ofRight.bar[r]) return true;
    const { lecturers } = this.market;
    return lecturers !== undefined && lecturers.placeOf[offer] > this.ofLecturers!.bar[lecturers.ofProject[r]];
  }

  /** The offer that a new one to `r` would displace, or −1 if there is room. */
  displacedAt(r: number): number {
    if (this.ofRight.empty[r] === 0) return this.ofRight.bar[r];
    const { lecturers } = this.market;
    if (lecturers === undefined) return -1;
    const { empty, bar } = this.ofLecturers!;
    const lecturer = lecturers.ofProject[r];
    return empty[lecturer] === 0 ? lecturers.items[bar[lecturer]] : -1;
  }

  /** Holds an offer to `r` in place of the one that it displaces, if any. */
  exchange(r: number, offer: number, displaced: number): void {
    const { lecturers } = this.market;
    if (displaced >= 0) this.ofRight.release(this.receiverOf(displaced, r), displaced);
    this.ofRight.take(r, offer);
    if (lecturers === undefined) return;
    if (displaced >= 0) this.ofLecturers!.release(lecturers.ofProject[r], lecturers.placeOf[displaced]);
    this.ofLecturers!.take(lecturers.ofProject[r], lecturers.placeOf[offer]);
  }

  /** Who holds an offer that was displaced by one to `r`. Without lecturers, that is `r` itself. */
  receiverOf(displaced: number, r: number): number {
    return this.market.lecturers?.projectOf[displaced] ?? r;
  }
}
