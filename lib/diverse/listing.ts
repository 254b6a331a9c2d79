/**
 * Writes solutions out in the user's terms. For large k this is most of the work, and each solution is much like
 * the one before. So solutions come as changes: list i has the elements, in order, that solution i gains or loses.
 *
 * @module
 */
import type { Clock } from "../base/progress.ts";
import { scramble } from "../base/random.ts";
import { listOf, type Lists } from "../graph/digraph.ts";

/** Solutions, and how many of them differ. */
export interface Listing<E> {
  readonly solutions: E[][];
  readonly distinct: number;
}

/** The clock's steps for a solution, besides one for each of its elements. */
const STEPS_PER_SOLUTION = 20;

/** `at(e)` is element `e`, of `count`, and must be the same object each time. */
export function listSolutions<E>(changes: Lists, count: number, at: (e: number) => E, clock: Clock): Listing<E> {
  const current = new CurrentSolution(count, at);
  const solutions: E[][] = [];
  const byHash = new Map<number, E[][]>();
  let distinct = 0;
  for (let i = 0; i + 1 < changes.first.length; i++) {
    const solution = current.change(listOf(changes, i));
    solutions.push(solution);
    clock.tick(STEPS_PER_SOLUTION + solution.length);
    const alike = byHash.get(current.hash) ?? [];
    if (alike.some((other) => equal(solution, other))) continue;
    byHash.set(current.hash, [...alike, solution]);
    distinct++;
  }
  return { solutions, distinct };
}

/** A set's hash is the exclusive or of its elements'. */
export function hashOfElement(e: number): number {
  return scramble(e + 1);
}

function equal<E>(a: E[], b: E[]): boolean {
  return a.length === b.length && a.every((element, j) => Object.is(element, b[j]));
}

/** The last solution, as elements and as their numbers. */
class CurrentSolution<E> {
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
    const old = this.#elements;
    const oldNumbers = this.#numbers;
    const isHeld = this.#isHeld;
    const elements = new Array<E>(old.length + this.#toggle(changes));
    const numbers = this.#spare;
    let from = 0, to = 0;
    for (let c = 0; c <= changes.length; c++) {
      // A last round, with a number past all others, copies the rest.
      const e = c < changes.length ? changes[c] : isHeld.length;
      for (; from < old.length && oldNumbers[from] < e; from++, to++) {
        elements[to] = old[from];
        numbers[to] = oldNumbers[from];
      }
      const isGained = c < changes.length && isHeld[e] === 1;
      if (isGained) {
        elements[to] = this.at(e);
        numbers[to++] = e;
      } else from++;
    }
    this.#elements = elements;
    this.#numbers = numbers;
    this.#spare = oldNumbers;
    return elements;
  }

  /** Notes which elements are held, and returns the change in their number. */
  #toggle(changes: Int32Array): number {
    let growth = 0;
    for (let c = 0; c < changes.length; c++) {
      const e = changes[c];
      this.#isHeld[e] ^= 1;
      this.hash ^= hashOfElement(e);
      growth += this.#isHeld[e] ? 1 : -1;
    }
    return growth;
  }
}
