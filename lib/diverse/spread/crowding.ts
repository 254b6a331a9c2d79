import { scramble } from "../../base/random.ts";
import type { Tuple } from "./tuple.ts";

/**
 * How close together the solutions of a tuple are, kept up to date as they change.
 * Repeats are found by hashing. Distances take k² numbers, and are kept only where that is affordable.
 */
export class Crowding {
  readonly #tuple: Tuple;
  readonly #elementsOn: Int32Array;
  readonly #hash: Int32Array;
  readonly #copies = new Map<number, number>();
  /** The Hamming distance between solutions i and j, at i·k + j. Empty where distances are not kept. */
  readonly #distance: Int32Array;

  /** `arcs` must include every arc that some solution holds and that has elements on it. */
  constructor(tuple: Tuple, arcs: readonly number[], elementsOn: Int32Array, withDistances: boolean) {
    const { k } = tuple, sets = new Int32Array(k), hash = new Int32Array(k);
    const shared = new Int32Array(withDistances ? k * k : 0);
    for (const arc of arcs) {
      const count = tuple.holders(arc, sets), code = scramble(arc + 1);
      for (let x = 0; x < count; x++) {
        hash[sets[x]] ^= code;
        if (withDistances) {
          for (let y = 0; y <= x; y++) shared[sets[x] * k + sets[y]] += elementsOn[arc];
        }
      }
    }
    this.#distance = shared.map((_, cell) => {
      const i = Math.floor(cell / k), j = cell % k;
      return shared[i * k + i] + shared[j * k + j] - 2 * shared[Math.max(i, j) * k + Math.min(i, j)];
    });
    this.#tuple = tuple;
    this.#elementsOn = elementsOn;
    this.#hash = hash;
    for (const code of hash) this.#addCopies(code, 1);
  }

  get distinct(): number {
    return this.#copies.size;
  }

  /** Roughly how many steps `record` takes for each arc. */
  get costOfRecording(): number {
    return this.#distance.length > 0 ? 1 + (this.#tuple.k >> 2) : 1;
  }

  /** Records that solution `i` has just gained or lost these arcs. */
  record(i: number, arcs: readonly number[]): void {
    const tuple = this.#tuple, distance = this.#distance, rivals = distance.length > 0 ? tuple.k : 0;
    this.#addCopies(this.#hash[i], -1);
    for (const arc of arcs) {
      const held = tuple.holds(arc, i), elements = this.#elementsOn[arc];
      this.#hash[i] ^= scramble(arc + 1);
      for (let j = 0; j < rivals; j++) {
        if (j === i) continue;
        distance[j * rivals + i] = distance[i * rivals + j] += tuple.holds(arc, j) === held ? -elements : elements;
      }
    }
    this.#addCopies(this.#hash[i], 1);
  }

  /** The least distance from one of these solutions to any other, less a fraction for each pair that is so close. */
  clearance(solutions: readonly number[]): number {
    const distance = this.#distance, k = distance.length > 0 ? this.#tuple.k : 0;
    let least = 2 ** 31, pairs = 0;
    for (const i of solutions) {
      for (let j = 0; j < k; j++) {
        if (j === i || distance[i * k + j] > least) continue;
        pairs = distance[i * k + j] < least ? 1 : pairs + 1;
        least = distance[i * k + j];
      }
    }
    return least - pairs / (2 * k + 1);
  }

  #addCopies(code: number, change: number): void {
    const copies = (this.#copies.get(code) ?? 0) + change;
    if (copies > 0) this.#copies.set(code, copies);
    else this.#copies.delete(code);
  }
}
