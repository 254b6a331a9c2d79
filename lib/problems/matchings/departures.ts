import type { Holdings } from "./holdings.ts";
import type { Lecturers } from "./indexed_market.ts";

/** Which rotation took each student from a lecturer, and so let the lecturer's bar rise. Rotations count from 1. */
export class Departures {
  readonly #holdings: Holdings;
  readonly #lecturers: Lecturers;
  /** Each lecturer's bar, when it was last followed. */
  readonly #bar: Int32Array;
  /** For each place in the lecturers' lists: the rotation that barred it, and the one that displaced it. */
  readonly #barredBy: Int32Array;
  readonly #displacedBy: Int32Array;
  /** Whether it was displaced as the lecturer's worst, and not just as its project's. */
  readonly #wasWorst: Uint8Array;
  /** For each barred place, the next worse one that a rotation displaced, or −1. */
  readonly #nextDeparture: Int32Array;

  constructor(holdings: Holdings) {
    this.#holdings = holdings;
    this.#lecturers = holdings.market.lecturers!;
    const places = this.#lecturers.items.length;
    this.#bar = holdings.ofLecturers!.bar.slice();
    this.#barredBy = new Int32Array(places);
    this.#displacedBy = new Int32Array(places);
    this.#wasWorst = new Uint8Array(places);
    this.#nextDeparture = new Int32Array(places).fill(-1);
  }

  /** Notes that an offer to project `r` is about to displace another. Returns the rotations that this must wait for. */
  record(r: number, displaced: number, rotation: number): number[] {
    const place = this.#lecturers.placeOf[displaced];
    this.#displacedBy[place] = rotation;
    if (this.#holdings.ofRight.empty[r] === 0) return [];
    this.#wasWorst[place] = 1;
    return this.behind(displaced);
  }

  /** Catches up with the bar of the lecturer of project `r`, after a rotation. */
  followBar(r: number, rotation: number): void {
    const lecturer = this.#lecturers.ofProject[r];
    const bar = this.#holdings.ofLecturers!.bar[lecturer];
    for (let place = this.#bar[lecturer]; place > bar; place--) {
      this.#barredBy[place] = rotation;
      this.#nextDeparture[place - 1] = this.#displacedBy[place] > 0 ? place : this.#nextDeparture[place];
    }
    this.#bar[lecturer] = bar;
  }

  /** The rotation after which the lecturer bars an offer: 0 if they did from the start, and Infinity if they do not. */
  barredBy(offer: number): number {
    const { placeOf, projectOf, ofProject } = this.#lecturers;
    const place = placeOf[offer];
    return place > this.#bar[ofProject[projectOf[offer]]] ? this.#barredBy[place] : Infinity;
  }

  /** Rotations that imply the departure of everyone worse than an offer, which must be at the bar or past it. */
  behind(offer: number): number[] {
    const rotations: number[] = [];
    let place = this.#nextDeparture[this.#lecturers.placeOf[offer]];
    while (place >= 0) {
      rotations.push(this.#displacedBy[place]);
      place = this.#wasWorst[place] ? -1 : this.#nextDeparture[place];
    }
    return rotations;
  }
}
