/** What a question compares solutions by: the weights of the elements, and the solutions that are given. */
import { blaming, checkArray } from "../base/checks.ts";
import type { Clock } from "../base/progress.ts";
import { readAmounts } from "../space/catalogue.ts";
import { type IndexedProblem, readSolution } from "../space/indexed_problem.ts";
import { checkAmountsCount } from "../space/pit.ts";

/** How solutions are compared. Cuts are compared by what they share, and all others by their Hamming distance. */
export interface ComparisonOptions<E> {
  /** How much an element counts, at least 0. Default: 1, but in a pit 0 for all that is no ore. */
  weight?: (element: E) => number;
  /**
   * Solutions that you already have, and want the new ones to differ from. They may be of any value, and may be ones
   * that `restrict` ruled out.
   */
  given?: readonly (readonly Partial<E>[])[];
}

export interface Comparison {
  readonly isCut: boolean;
  /** By element. It is 0 for one that is in no solution, given or not. */
  readonly weight: Float64Array;
  /** The elements of each given solution, in order. */
  readonly given: readonly Int32Array[];
}

export function readComparison<E>(
  problem: IndexedProblem<E>,
  { weight: weightOf, given: solutions = [] }: ComparisonOptions<E>,
  clock: Clock,
  failure: string,
): Comparison {
  const { catalogue, pit, isCut = false, unrestricted = problem } = problem;
  checkArray(failure, "given", solutions);
  const given = solutions.map((solution, i) => {
    clock.tick(unrestricted.network.tail.length);
    const read = (): Int32Array => readSolution(unrestricted, solution, `${failure} with given[${i}]`).elements;
    return blaming({ option: "given", index: i }, read);
  });
  const weight = new Float64Array(catalogue.size);
  for (const elements of [problem.elements.element, ...given]) {
    for (let i = 0; i < elements.length; i++) weight[elements[i]] = 1;
  }
  if (weightOf === undefined) return { isCut, weight: pit ? weight.map((w, e) => w * pit.isOre[e]) : weight, given };

  const counting = Int32Array.from(weight.keys()).filter((e) => weight[e] > 0);
  const weights = { name: "weight", of: weightOf, isWeight: true };
  const amounts = readAmounts(catalogue, counting, weights, failure);
  checkAmountsCount(problem, counting, (e) => weight[e] > 0, weights, failure);
  counting.forEach((e, i) => weight[e] = amounts[i]);
  return { isCut, weight, given };
}

/** The least weight above 0, or Infinity. */
export function leastWeight(weight: Float64Array): number {
  let least = Infinity;
  for (let e = 0; e < weight.length; e++) if (weight[e] > 0) least = Math.min(least, weight[e]);
  return least;
}

/** How many of the solutions hold each of `size` elements. */
export function holders(solutions: readonly ArrayLike<number>[], size: number): Int32Array {
  const count = new Int32Array(size);
  for (const elements of solutions) for (let i = 0; i < elements.length; i++) count[elements[i]]++;
  return count;
}

/**
 * An element's share in the closeness of k new solutions, to each other and to the given ones, if `x` of the new and
 * `g` of the given hold it. Closeness is overlap for cuts, and otherwise the negative of distance, so less is better.
 */
export function closenessOf({ isCut, given }: Comparison, k: number, x: number, g: number): number {
  if (isCut) return x * (x - 1) / 2 + x * g;
  return -(x * (k - x) + x * (given.length - g) + (k - x) * g);
}
