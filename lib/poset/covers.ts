/**
 * The transitive reduction of a graph whose arcs all lead to lower numbers.
 *
 * An arc is a cover unless a longer path joins its ends. One sweep looks for such paths from 32 vertices at once, with
 * a bit for each. It goes down through just the vertices that they reach, and drops a bit on passing the lowest
 * successor of its vertex. So it is never more work than 32 searches, and never more than one pass over the graph.
 *
 * @module
 */
import { range } from "../base/arrays.ts";
import { highestBit, WORD, wordsFor } from "../base/bits.ts";
import { listOf, type Lists } from "../graph/digraph.ts";

/** For each entry of the lists of successors, whether it is a cover. There must be no parallel arcs. */
export function areCovers(below: Lists): Uint8Array {
  const { first, items } = below;
  const size = first.length - 1;
  const isCover = new Uint8Array(items.length).fill(1);
  const sweep = new Sweep(below);
  const forks = range(size).filter((v) => first[v + 1] - first[v] > 1);
  for (let start = 0; start < forks.length; start += WORD) {
    const uppers = forks.subarray(start, start + WORD);
    sweep.run(uppers);
    uppers.forEach((upper, bit) => {
      for (let i = first[upper]; i < first[upper + 1]; i++) if (sweep.reachesByDetour(bit, items[i])) isCover[i] = 0;
    });
  }
  return isCover;
}

class Sweep {
  readonly #successors: Lists;
  /** For each vertex, the bits of those that reach it at all, and of those that do by two arcs or more. */
  readonly #reached: Int32Array;
  readonly #detour: Int32Array;
  /** The bits to drop at each vertex. */
  readonly #ending: Int32Array;
  /** The vertices that are reached and not yet passed, as a bit each. */
  readonly #waiting: Int32Array;
  readonly #touched: Int32Array;
  #touchedCount = 0;

  constructor(below: Lists) {
    const size = below.first.length - 1;
    this.#successors = below;
    this.#reached = new Int32Array(size);
    this.#detour = new Int32Array(size);
    this.#ending = new Int32Array(size);
    this.#waiting = new Int32Array(wordsFor(size));
    this.#touched = new Int32Array(size);
  }

  /** Follows the paths from at most 32 vertices, which are in rising order. */
  run(uppers: Int32Array): void {
    this.#clear();
    let live = 0;
    uppers.forEach((upper, bit) => {
      const below = listOf(this.#successors, upper);
      for (const v of below) this.#reach(v, 1 << bit);
      this.#ending[below.reduce((u, v) => Math.min(u, v))] |= 1 << bit;
      live |= 1 << bit;
    });
    const waiting = this.#waiting;
    let word = uppers[uppers.length - 1] >> 5;
    while (live !== 0) {
      if (waiting[word] === 0) {
        word--;
        continue;
      }
      const place = highestBit(waiting[word]);
      const u = WORD * word + place;
      waiting[word] ^= 1 << place;
      live &= ~this.#ending[u];
      this.#passOn(u, this.#reached[u] & live);
    }
  }

  reachesByDetour(bit: number, v: number): boolean {
    return (this.#detour[v] & (1 << bit)) !== 0;
  }

  #passOn(u: number, bits: number): void {
    if (bits === 0) return;
    const { first, items } = this.#successors;
    for (let i = first[u]; i < first[u + 1]; i++) {
      this.#reach(items[i], bits);
      this.#detour[items[i]] |= bits;
    }
  }

  #reach(v: number, bits: number): void {
    if (this.#reached[v] === 0) {
      this.#touched[this.#touchedCount++] = v;
      this.#waiting[v >> 5] |= 1 << (v & 31);
    }
    this.#reached[v] |= bits;
  }

  #clear(): void {
    for (let i = 0; i < this.#touchedCount; i++) {
      const v = this.#touched[i];
      this.#reached[v] = 0;
      this.#detour[v] = 0;
      this.#ending[v] = 0;
      this.#waiting[v >> 5] = 0;
    }
    this.#touchedCount = 0;
  }
}
