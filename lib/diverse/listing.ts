/**
 * Writes solutions out in the user's terms. For large k this is most of the work, and each solution is much like
 * the one before. So solutions come as changes: list i has the elements, in order, that solution i gains or loses.
 *
 * @module
 */
import { scramble } from "../base/random.ts";
import { listOf, type Lists } from "../graph/digraph.ts";

/** Solutions, and how many of them differ. */
export interface Listing<E> {
  readonly solutions: E[][];
  readonly distinct: number;
}

/** `at(e)` is element `e`, of `count`, and must be the same object each time. */
export function listSolutions<E>(changes: Lists, count: number, at: (e: number) => E): Listing<E> {
  const current = new Current(count, at), solutions: E[][] = [], byHash = new Map<number, E[][]>();
  let distinct = 0;
  for (let i = 0; i + 1 < changes.first.length; i++) {
    const solution = current.change(listOf(changes, i)), alike = byHash.get(current.hash) ?? [];
    solutions.push(solution);
    if (alike.some((other) => equal(solution, other))) continue;
    byHash.set(current.hash, [...alike, solution]);
    distinct++;
  }
  return { solutions, distinct };
}

function equal<E>(a: E[], b: E[]): boolean {
  return a.length === b.length && a.every((element, j) => Object.is(element, b[j]));
}

/** The last solution, as elements and as their numbers. */
class Current<E> {
  hash = 0;
  #elements: E[] = [];
  #numbers: Int32Array;
  #spare: Int32Array;
  readonly #isHeld: Uint8Array;

  constructor(count: number, readonly at: (e: number) => E) {
    this.#numbers = new Int32Array(count);
    this.#spare = new Int32Array(count);
    this.#isHeld = new Uint8Array(count);
  }

  /** Moves on to the next solution, by merging the sorted changes into this one. */
  change(changes: Int32Array): E[] {
    const old = this.#elements, oldNumbers = this.#numbers, numbers = this.#spare, isHeld = this.#isHeld;
    const elements = new Array<E>(old.length + this.#toggle(changes));
    for (let c = 0, from = 0, to = 0; c <= changes.length; c++) {
      const e = c < changes.length ? changes[c] : isHeld.length;
      for (; from < old.length && oldNumbers[from] < e; from++, to++) {
        elements[to] = old[from];
        numbers[to] = oldNumbers[from];
      }
      if (c === changes.length || !isHeld[e]) from++;
      else {
        elements[to] = this.at(e);
        numbers[to++] = e;
      }
    }
    this.#numbers = numbers;
    this.#spare = oldNumbers;
    return this.#elements = elements;
  }

  /** Notes which elements are held, and returns by how many that grows. */
  #toggle(changes: Int32Array): number {
    let growth = 0;
    for (let c = 0; c < changes.length; c++) {
      growth += 2 * (this.#isHeld[changes[c]] ^= 1) - 1;
      this.hash ^= scramble(changes[c] + 1);
    }
    return growth;
  }
}
