/**
 * Narrows a large closure problem to a band along the border of its best set. This is a heuristic.
 *
 * A best reply gains for a vertex at most its weight times the price. So it lies between the set that shrinks, and
 * the one that grows, when every vertex is given that gain. The band reaches as far as a few budgets would take those.
 *
 * @module
 */
import { largest, range } from "../base/arrays.ts";
import type { Comparison } from "./comparison.ts";
import type { Pins } from "./cuttable.ts";
import type { PricedKernel } from "./priced_kernel.ts";

/** A kernel that is solved in fewer steps is left as it is. */
const LARGE = 30_000;

/** How many budgets each edge of the band loses, at least. */
const REACH = 3;

/** The vertices beyond the band, or undefined where there is no need of one. */
export function narrowed(priced: PricedKernel, { weight }: Comparison, budget: number): Pins | undefined {
  const { size, vertexOf, elements: { head, element } } = priced.kernel;
  const isClosure = !priced.problem.cutGraph && head.every((v) => v === size - 1);
  if (!isClosure || priced.stepsToSolve < LARGE || budget === 0) return undefined;
  const guess = budget / (largest(weight) * Math.sqrt(size));
  const [shrunk, grown] = [1, -1].map((sign) => {
    const closeness = new Float64Array(element.length).map((_, a) => sign * weight[element[a]]);
    const { fitting, exceeding } = priced.bracket(closeness, REACH * budget, guess, 1);
    return (exceeding ?? fitting).side;
  });
  const vertices = Array.from(range(vertexOf.length));
  return {
    inside: vertices.filter((v) => shrunk[vertexOf[v]] && priced.bestSide[vertexOf[v]]),
    outside: vertices.filter((v) => !grown[vertexOf[v]] && !priced.bestSide[vertexOf[v]]),
  };
}
