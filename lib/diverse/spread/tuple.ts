import { accumulate } from "../../base/arrays.ts";
import { lowestBit, withoutLowestBit, WORD, wordsFor } from "../../base/bits.ts";
import type { Clock } from "../../base/progress.ts";
import type { Digraph, Lists } from "../../graph/digraph.ts";

/** What the solutions of a tuple are made of, and the given solutions that they are compared with. */
export interface TupleContents {
  /** Includes every arc with elements that some solution holds. */
  readonly held: readonly number[];
  /** The arc of each element, or −1, and the number of elements on each arc. */
  readonly carrier: Int32Array;
  readonly elementsOn: Int32Array;
  readonly given: readonly number[][];
}

/** k sets of vertices, as a row of k bits for each vertex. A set holds an arc if it has the head but not the tail. */
export class Tuple {
  /** The length of a row. */
  readonly words: number;
  readonly #bits: Int32Array;

  constructor(readonly graph: Digraph, readonly k: number) {
    this.words = wordsFor(k);
    this.#bits = new Int32Array(graph.size * this.words);
  }

  /** 1 if set `i` has vertex `v`, and otherwise 0. */
  has(v: number, i: number): number {
    const word = this.#bits[v * this.words + (i >> 5)];
    return (word >>> (i & 31)) & 1;
  }

  holds(arc: number, i: number): number {
    return this.has(this.graph.head[arc], i) & ~this.has(this.graph.tail[arc], i);
  }

  flip(v: number, i: number): void {
    this.#bits[v * this.words + (i >> 5)] ^= 1 << (i & 31);
  }

  /** Puts each vertex in the first `potential[v]` of the sets in `order`. The vertices must be sorted by potential. */
  stack(vertices: Int32Array, potential: Float64Array, order: ArrayLike<number>): void {
    const { words } = this;
    const bits = this.#bits;
    const row = new Int32Array(words);
    let level = 0;
    for (let j = 0; j < vertices.length; j++) {
      const v = vertices[j];
      for (; level < potential[v]; level++) row[order[level] >> 5] |= 1 << (order[level] & 31);
      for (let w = 0; w < words; w++) bits[v * words + w] = row[w];
    }
  }

  /** Writes the sets that hold an arc into `sets`, and returns how many there are. */
  holders(arc: number, sets: Int32Array): number {
    let count = 0;
    for (let w = 0; w < this.words; w++) count = listBits(this.#holdersIn(arc, w), w, sets, count);
    return count;
  }

  /** The solutions, as changes for `listSolutions`. Element `e` lies on the arc `carrier[e]`. */
  changes(carrier: Int32Array, clock: Clock): Lists {
    const { k, words } = this;
    // A counting sort. A set past the last may seem to differ too, and its list is dropped.
    const first = new Int32Array(k + 2);
    const sets = new Int32Array(k + 1);
    for (let e = 0; e < carrier.length; e++) {
      const count = this.#turns(carrier[e], sets);
      for (let j = 0; j < count; j++) first[sets[j]]++;
      clock.tick(words + count);
    }
    accumulate(first);
    const items = new Int32Array(first[k + 1]);
    for (let e = carrier.length - 1; e >= 0; e--) {
      const count = this.#turns(carrier[e], sets);
      for (let j = 0; j < count; j++) items[--first[sets[j]]] = e;
      clock.tick(words + count);
    }
    return { first: first.subarray(0, k + 1), items };
  }

  /** Like `holders`, for the sets that differ on an arc from the set before. */
  #turns(arc: number, sets: Int32Array): number {
    if (arc < 0) return 0;
    let count = 0;
    let carry = 0;
    for (let w = 0; w < this.words; w++) {
      const held = this.#holdersIn(arc, w);
      const heldBefore = (held << 1) | carry;
      count = listBits(held ^ heldBefore, w, sets, count);
      carry = held >>> 31;
    }
    return count;
  }

  #holdersIn(arc: number, word: number): number {
    const { words, graph: { head, tail } } = this;
    return this.#bits[head[arc] * words + word] & ~this.#bits[tail[arc] * words + word];
  }
}

/** Lists the places of the bits that are set in one word of a row, after the first `count`. Returns the new count. */
function listBits(bits: number, word: number, places: Int32Array, count: number): number {
  for (let rest = bits; rest !== 0; rest = withoutLowestBit(rest)) places[count++] = WORD * word + lowestBit(rest);
  return count;
}
