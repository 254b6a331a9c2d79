/**
 * The exact questions, as users call them. Each takes a space, a problem for its optima, or a poset for its ideals.
 * The work is done in `lib/diverse`.
 *
 * @module
 */
import { checkNoMore, checkOptions } from "../base/checks.ts";
import { Clock, type RunOptions } from "../base/progress.ts";
import type { Id } from "../graph/ids.ts";
import type { PotentialProblem } from "../potential/problem.ts";
import type { IndexedSpace } from "../space/indexed_space.ts";
import { countSolutions } from "../diverse/count.ts";
import { DIVERSE_OPTIONS, type DiverseOptions, type DiverseResult, mostDiverse } from "../diverse/diverse.ts";
import { curveOf, type CurveOptions, type CurvePoint } from "../diverse/diversity_curve.ts";
import { everySolution } from "../diverse/enumerate.ts";
import { idealsAt } from "../diverse/level_sets.ts";
import { disjointSolutions } from "../diverse/max_disjoint.ts";
import { OBJECTIVE_OPTIONS, type ObjectiveOptions } from "../diverse/objective.ts";
import { potentialProblemOf } from "../diverse/potential_problem.ts";
import { openSolutions, type Solutions } from "./solutions.ts";

/**
 * Finds k solutions that are, together, as different as possible. The answer is exact, and no solution is ever
 * listed to find it. The default method takes O(log k) rounds of shortest paths on the space's poset, and then time
 * in proportion to the answer.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { diverse, minCuts } from "@kdiverse/core";
 *
 * const arcs = ["sa", "at", "sb", "bc", "ct"].map(([from, to]) => ({ from, to }));
 * const result = diverse(minCuts({ arcs, source: "s", sink: "t" }), { k: 3, measure: "cov" });
 * assert.deepEqual([result.diversity, result.distinct], [5, 3]); // Three cuts use all five arcs.
 * ```
 */
export function diverse<E = Id>(solutions: Solutions<E>, options: DiverseOptions<NoInfer<E>>): DiverseResult<E> {
  const { space, clock } = begin("Cannot find diverse solutions", solutions, options, DIVERSE_OPTIONS);
  return mostDiverse(space, options, clock);
}

/**
 * The greatest diversity for each k from 1 to `maxK`: where it levels off, more solutions add little.
 * Each k starts from the potential and flow of the one before, and costs about one maximum flow on the poset.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { diversityCurve, minCuts } from "@kdiverse/core";
 *
 * const path = minCuts({ arcs: [{ from: "s", to: "a" }, { from: "a", to: "t" }], source: "s", sink: "t" });
 * assert.deepEqual(diversityCurve(path, { maxK: 3, measure: "cov" }).map((point) => point.diversity), [1, 2, 2]);
 * ```
 */
export function diversityCurve<E = Id>(solutions: Solutions<E>, options: CurveOptions<NoInfer<E>>): CurvePoint[] {
  const { space, clock } = begin("Cannot draw the diversity curve", solutions, options, ["maxK", "measure", "weight"]);
  return curveOf(space, options, clock);
}

/**
 * As many solutions as exist with no element in two of them. Takes O(n + m) time.
 * Where the empty set is one solution among others there is no greatest number, and it throws an `InputError`.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { maxDisjoint, minCuts } from "@kdiverse/core";
 *
 * const arcs = ["sa", "at", "sb", "bc", "ct"].map(([from, to]) => ({ from, to }));
 * assert.equal(maxDisjoint(minCuts({ arcs, source: "s", sink: "t" })).length, 2);
 * ```
 */
export function maxDisjoint<E = Id>(solutions: Solutions<E>, options: RunOptions = {}): E[][] {
  const { space, clock } = begin("Cannot find the most disjoint solutions", solutions, options, []);
  return disjointSolutions(space, clock);
}

/**
 * The number of solutions. Independent parts cost the sum of their times, not the product, and a chain of n takes
 * O(n log n). Counting is #P-hard, though, so a wide and tangled poset can take exponential time: set a `timeLimit`.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { count, minCuts } from "@kdiverse/core";
 *
 * const arcs = Array.from({ length: 80 }, (_, i) => [{ from: "s", to: i }, { from: i, to: "t" }]).flat();
 * assert.equal(count(minCuts({ arcs, source: "s", sink: "t" })), 2n ** 80n);
 * ```
 */
export function count(solutions: Solutions<unknown>, options: RunOptions = {}): bigint {
  const { space, clock } = begin("Cannot count the solutions", solutions, options, []);
  return countSolutions(space, clock);
}

/**
 * Every solution once, lazily. Of two solutions, the earlier lacks the first element of `space.possible` in which they
 * differ. Each takes O(n + m) time as a rule and O(m²) at worst, but all the cuts of a path take O(n log n). The time
 * limit counts only the time spent in here, not the time that the caller takes between solutions.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { enumerate, minVertexCuts } from "@kdiverse/core";
 *
 * const arcs = ["sa", "ab", "bt"].map(([from, to]) => ({ from, to }));
 * assert.deepEqual([...enumerate(minVertexCuts({ arcs, source: "s", sink: "t" }))].sort(), [["a"], ["b"]]);
 * ```
 */
export function enumerate<E = Id>(solutions: Solutions<E>, options: RunOptions = {}): Generator<E[], void, undefined> {
  const { space } = begin("Cannot list the solutions", solutions, options, []);
  return everySolution(space, options);
}

/**
 * The minimum k-potential problem behind `diverse` for these options, with fractions rounded as for the method
 * `"min-cost-flow"`. Its vertices are numbered as the space's `blocks` are. Takes O(n + m + k) time, and O(n + m) more
 * for every 32 given solutions.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { minCuts, potentialProblem } from "@kdiverse/core";
 *
 * const path = minCuts({ arcs: [{ from: "s", to: "a" }, { from: "a", to: "t" }], source: "s", sink: "t" });
 * const { labels, phi, offset, scale } = potentialProblem(path, { k: 4 });
 * assert.deepEqual([labels, phi, offset, scale], [["⊥", "a", "⊤"], [0, 0, 1, 3, 6], 12, 2]);
 * ```
 */
export function potentialProblem<E = Id>(
  solutions: Solutions<E>,
  options: ObjectiveOptions<NoInfer<E>> & RunOptions,
): PotentialProblem {
  const { space, clock } = begin("Cannot form the k-potential problem", solutions, options, OBJECTIVE_OPTIONS);
  return potentialProblemOf(space, options, clock);
}

/**
 * Slices a k-potential into k nested ideals of the space's poset, largest first: ideal i, counted from 1, holds the
 * items with p ≥ i. Takes O(kn + m) time. Throws an `InputError` for anything but a k-potential.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { levelSets, minCuts } from "@kdiverse/core";
 *
 * const arcs = [{ from: "s", to: "a" }, { from: "a", to: "b" }, { from: "b", to: "t" }];
 * const path = minCuts({ arcs, source: "s", sink: "t" });
 * assert.deepEqual(levelSets(path, [3, 2, 1, 0]), [["a", "b"], ["a"], []]);
 * ```
 */
export function levelSets(solutions: Solutions<unknown>, potential: readonly number[]): Id[][] {
  const failure = "Cannot form level sets";
  checkNoMore(failure, arguments[2], "it takes a space and a potential");
  return idealsAt(openSolutions(solutions, new Clock(), failure), potential);
}

/** Checks the names of the options, starts the clock, and finds the space. */
function begin<E>(
  failure: string,
  solutions: Solutions<E>,
  options: RunOptions,
  names: readonly string[],
): { space: IndexedSpace<E>; clock: Clock } {
  checkOptions(failure, options, names);
  const clock = new Clock(options);
  return { space: openSolutions(solutions, clock, failure), clock };
}
