import { gather } from "../../base/arrays.ts";
import type { Clock } from "../../base/progress.ts";
import { type Lists, placesByKey } from "../../graph/digraph.ts";
import type { Tuple, TupleContents } from "./tuple.ts";

/** The Hamming distance from each solution of a tuple to each other one, and to each given one. */
export class Separation {
  /** The length of a solution's row: the k solutions come first, and then the given. */
  readonly compared: number;
  readonly #tuple: Tuple;
  readonly #elementsOn: Int32Array;
  readonly #givenOn: Lists;
  readonly #distance: Int32Array;

  constructor(tuple: Tuple, contents: TupleContents, clock: Clock) {
    const { k } = tuple;
    const { held, elementsOn, given } = contents;
    this.compared = k + given.length;
    this.#tuple = tuple;
    this.#elementsOn = elementsOn;
    this.#givenOn = givenOnArcs(contents);
    this.#distance = new Int32Array(k * this.compared);

    // For each i ≥ j, how many elements the two share. For i = j that is a solution's size.
    const shared = new Int32Array(k * k);
    const sets = new Int32Array(k);
    for (const arc of held) {
      const count = tuple.holders(arc, sets);
      for (let x = 0; x < count; x++) {
        for (let y = 0; y <= x; y++) shared[sets[x] * k + sets[y]] += elementsOn[arc];
        this.#moveFromGiven(sets[x], arc, 1);
      }
      clock.tick(tuple.words + count * (count + given.length));
    }
    for (let i = 0; i < k; i++) {
      for (let j = 0; j < i; j++) this.#add(i, j, shared[i * k + i] + shared[j * k + j] - 2 * shared[i * k + j]);
      for (const [g, set] of given.entries()) this.#distance[i * this.compared + k + g] += set.length;
      clock.tick(this.compared);
    }
  }

  /** Records that solution `i` has just gained or lost an arc. */
  record(i: number, arc: number): void {
    const tuple = this.#tuple;
    const held = tuple.holds(arc, i);
    const elements = this.#elementsOn[arc];
    for (let j = 0; j < tuple.k; j++) {
      if (j !== i) this.#add(i, j, tuple.holds(arc, j) === held ? -elements : elements);
    }
    this.#moveFromGiven(i, arc, held ? 1 : -1);
  }

  /** The least distance from one of these solutions to any other, less a fraction for each pair that is so close. */
  clearance(solutions: readonly number[]): number {
    const { compared } = this;
    let least = Infinity;
    let pairs = 0;
    for (const i of solutions) {
      for (let j = 0; j < compared; j++) {
        const distance = this.#distance[i * compared + j];
        if (j === i || distance > least) continue;
        pairs = distance < least ? 1 : pairs + 1;
        least = distance;
      }
    }
    return least - pairs / (2 * compared + 1);
  }

  #add(i: number, j: number, change: number): void {
    this.#distance[i * this.compared + j] += change;
    this.#distance[j * this.compared + i] += change;
  }

  /** An element that solution `i` gains takes it away from the given that lack it, and towards those that hold it. */
  #moveFromGiven(i: number, arc: number, gained: 1 | -1): void {
    const { first, items } = this.#givenOn;
    const start = i * this.compared + this.#tuple.k, end = (i + 1) * this.compared;
    if (start === end) return;
    for (let cell = start; cell < end; cell++) this.#distance[cell] += gained * this.#elementsOn[arc];
    for (let x = first[arc]; x < first[arc + 1]; x++) this.#distance[start + items[x]] -= 2 * gained;
  }
}

/**
 * For each arc, the given solutions, each as many times as it holds elements there. One that a restriction ruled out
 * may hold just some of an arc's elements, or elements that have no arc.
 */
function givenOnArcs({ carrier, elementsOn, given }: TupleContents): Lists {
  const arcsHeld = given.map((set) => set.map((e) => carrier[e]).filter((arc) => arc >= 0));
  const holder = Int32Array.from(arcsHeld.flatMap((arcs, g) => arcs.map(() => g)));
  const { first, items } = placesByKey(elementsOn.length, Int32Array.from(arcsHeld.flat()));
  return { first, items: gather(holder, items) };
}
