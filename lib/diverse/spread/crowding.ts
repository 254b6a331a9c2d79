import type { Clock } from "../../base/progress.ts";
import { hashOfElement } from "../listing.ts";
import type { Separation } from "./separation.ts";
import type { Tuple, TupleContents } from "./tuple.ts";

/** The clock's steps for a look-up in a large hash table. */
const STEPS_PER_LOOK_UP = 20;

/**
 * How close the solutions of a tuple are to each other and to the given ones, kept up to date as they change.
 * Repeats are found by hashing. Distances take k² numbers, and are kept only where that is affordable.
 */
export class Crowding {
  readonly #separation: Separation | undefined;
  readonly #hashOfArc: Int32Array;
  readonly #hash: Int32Array;
  readonly #givenHashes: Set<number>;
  /** How many solutions have each hash that no given one has, and how many have that of a given one. */
  readonly #copies = new Map<number, number>();
  #copiesOfGiven = 0;

  constructor(tuple: Tuple, contents: TupleContents, separation: Separation | undefined, clock: Clock) {
    const { held, carrier, elementsOn, given } = contents;
    const hashOfArc = new Int32Array(elementsOn.length);
    for (let e = 0; e < carrier.length; e++) if (carrier[e] >= 0) hashOfArc[carrier[e]] ^= hashOfElement(e);
    const hash = new Int32Array(tuple.k);
    const sets = new Int32Array(tuple.k);
    for (const arc of held) {
      const count = tuple.holders(arc, sets);
      for (let x = 0; x < count; x++) hash[sets[x]] ^= hashOfArc[arc];
      clock.tick(tuple.words + count);
    }
    this.#separation = separation;
    this.#hashOfArc = hashOfArc;
    this.#hash = hash;
    this.#givenHashes = new Set(given.map((set) => set.reduce((code, e) => code ^ hashOfElement(e), 0)));
    for (const code of hash) {
      this.#addCopies(code, 1);
      clock.tick(STEPS_PER_LOOK_UP);
    }
  }

  /** How many different solutions are new, less a fraction for each that is a copy of a given one. */
  get variety(): number {
    return this.#copies.size - this.#copiesOfGiven / (this.#hash.length + 1);
  }

  /** Whether some solution is a repeat, and there are given solutions that could stand in the way of a new one. */
  get mayBeBlocked(): boolean {
    return this.#givenHashes.size > 0 && this.#copies.size < this.#hash.length;
  }

  /** Roughly how many steps `record` takes for each arc. */
  get costOfRecording(): number {
    return 1 + ((this.#separation?.compared ?? 0) >> 2);
  }

  /** Records that solution `i` has just gained or lost these arcs. */
  record(i: number, arcs: readonly number[]): void {
    this.#addCopies(this.#hash[i], -1);
    for (const arc of arcs) {
      this.#hash[i] ^= this.#hashOfArc[arc];
      this.#separation?.record(i, arc);
    }
    this.#addCopies(this.#hash[i], 1);
  }

  /** Greater where these solutions are further from the rest. It is always 0 where distances are not kept. */
  clearance(solutions: readonly number[]): number {
    return this.#separation?.clearance(solutions) ?? 0;
  }

  #addCopies(code: number, change: number): void {
    if (this.#givenHashes.has(code)) {
      this.#copiesOfGiven += change;
      return;
    }
    const copies = (this.#copies.get(code) ?? 0) + change;
    if (copies > 0) this.#copies.set(code, copies);
    else this.#copies.delete(code);
  }
}
