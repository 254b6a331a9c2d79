/** An input and a request, with every name resolved. From here on, the kind of input does not matter. */

import { blaming, checkArray } from "../base/checks.ts";
import { type Problem, StatedProblem } from "../space/problem.ts";
import type { Condition, Details, Sentence, Terms } from "./answer.ts";
import { type AnyElement, keyOf, type Name, type Request, type Weighted } from "./request.ts";

/** A network, a market or a closure problem, whose solutions are made of `E`. */
export interface Subject<E = AnyElement> {
  terms: Terms;
  /** The solutions and their values, before `conditions`. */
  problem(): Problem<E>;
  /** Present where `problem` already meets some condition: the one that does not. */
  unconditioned?(): Problem<E>;
  conditions: Condition<E>[];
  given: E[][];
  /** Default: every element counts 1. */
  weight?(element: E): number;
  valueOf(solution: E[]): number | undefined;
  detailsOf(solutions: E[][]): Details;
  /** How names and earlier solutions were taken. */
  notes: Sentence[];
}

/** Resolves the entries of some of a request's lists. An error says which entry is at fault. */
export function conditionsOf<E>(
  request: Request,
  options: Condition["option"][],
  find: (name: Name, option: Condition["option"]) => E[],
): Condition<E>[] {
  return options.flatMap((option) =>
    eachEntry(option, request[option], (name, index) => ({ option, index, elements: find(name, option) }))
  );
}

/** Maps a list of a request, and puts the entry into the fields of any error. */
export function eachEntry<N, T>(option: string, list: readonly N[] = [], read: (entry: N, index: number) => T): T[] {
  return list.map((value, index) => blaming({ option, index, value }, () => read(value, index)));
}

/** The earlier solutions of a request, with `find` applied to each of their names. */
export function givenOf<E>({ given, titles }: Request, find: (name: Name, failure: string) => E): E[][] {
  return eachEntry("given", given, (names, i) => {
    const failure = `Cannot use ${titles?.[i] ?? `given[${i}]`}`;
    checkArray(failure, "it", names);
    return names.map((name) => find(name, failure));
  });
}

export function restrictionOf<E>(conditions: Condition<E>[]): { require: E[]; forbid: E[] } {
  return {
    require: conditions.flatMap(({ option, elements }) => option === "require" ? elements : []),
    forbid: conditions.flatMap(({ option, elements }) => option === "require" ? [] : elements),
  };
}

/** What an element counts for, and what a weight of 1 is called. */
export interface Weighing<E> {
  weight?(element: E): number;
  unit: Terms["unit"];
}

/** The input's own weights, if it has any. */
export function ownWeighing({ weights }: Weighted): Weighing<AnyElement> | undefined {
  return weights &&
    { weight: (element) => weights.get(keyOf(element)) ?? 1, unit: ["unit of weight", "units of weight"] };
}

/** Makes a new problem's errors call its elements what the user calls them. Its restrictions share the catalogue. */
export function describedBy<E>(problem: Problem<E>, describe: (element: E) => string): Problem<E> {
  StatedProblem.open(problem, "Cannot state the problem").indexed.catalogue.describe = describe;
  return problem;
}
