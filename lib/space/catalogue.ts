import { checkArray, wrong } from "../base/checks.ts";
import { type Fault, InputError } from "../base/errors.ts";
import { shorten } from "../base/text.ts";

/** The elements that solutions are made of, numbered from 0. */
export interface Catalogue<E> {
  readonly size: number;
  /** The element with this number. It is the same object every time. */
  at(e: number): E;
  /**
   * The number of an element or of a plain copy of one. It may be −1 for one that is in no solution. For anything that
   * is no element at all, throws an error that starts with `failure`.
   */
  find(element: unknown, failure: string): number;
  describe(element: E): string;
}

/** Element `e` as a message names it. Where `find` gave −1, the user's own `element` stands in. */
export function nameOf<E>(catalogue: Catalogue<E>, e: number, element?: unknown): string {
  return shorten(catalogue.describe(e >= 0 ? catalogue.at(e) : element as E), 80);
}

/** The elements whose numbers pass a test. */
export function elementsWhere<E>(catalogue: Catalogue<E>, holds: (e: number) => boolean): E[] {
  const elements: E[] = [];
  for (let e = 0; e < catalogue.size; e++) if (holds(e)) elements.push(catalogue.at(e));
  return elements;
}

/** The numbers of a solution's elements. Throws for a repeated element, and for one that is in no solution. */
export function numbersIn<E>(
  { catalogue, noun }: { catalogue: Catalogue<E>; noun: string },
  solution: readonly unknown[],
  failure: string,
  isPossible: (e: number) => boolean = () => true,
): number[] {
  checkArray(failure, "it", solution);
  const seen = new Set<number>();
  const faultAt = (value: unknown): Fault => ({ code: "not-a-solution", value });
  for (const element of solution) {
    const e = catalogue.find(element, failure);
    if (e < 0 || !isPossible(e)) {
      throw new InputError(`${failure}: ${nameOf(catalogue, e, element)} is in no ${noun}`, faultAt(element));
    }
    if (seen.has(e)) throw new InputError(`${failure}: it holds ${nameOf(catalogue, e)} twice`, faultAt(element));
    seen.add(e);
  }
  return [...seen];
}

/** A user's function that gives each element a number, which must be finite. */
export interface Amounts<E> {
  readonly name: string;
  readonly of: (element: E) => number;
  /** Whether it must be at least 0. */
  readonly isWeight?: boolean;
}

/** Calls a user's function on the elements with these numbers, in order. */
export function readAmounts<E>(
  catalogue: Catalogue<E>,
  numbers: Int32Array,
  { name, of, isWeight }: Amounts<E>,
  failure: string,
): Float64Array {
  if (typeof of !== "function") throw wrong(failure, name, of, "a function of an element");
  const amounts = new Float64Array(numbers.length);
  for (let i = 0; i < numbers.length; i++) {
    const amount = of(catalogue.at(numbers[i]));
    if (!Number.isFinite(amount) || (isWeight && amount < 0)) {
      const need = isWeight ? "a finite number >= 0" : "a finite number";
      throw wrong(failure, `the ${name} of ${nameOf(catalogue, numbers[i])}`, amount, need);
    }
    amounts[i] = amount;
  }
  return amounts;
}
