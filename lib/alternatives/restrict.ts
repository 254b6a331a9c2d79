import { checkOptions } from "../base/checks.ts";
import { Clock, type RunOptions } from "../base/progress.ts";
import { type Problem, StatedProblem } from "../space/problem.ts";
import { type Restriction, restrictProblem, restrictSpace } from "../space/restriction.ts";
import { type SolutionSpace, Space, spaceOf } from "../space/space.ts";
import { leastLoss } from "./best_solution.ts";

/**
 * The solutions of a problem that hold all of `require` and none of `forbid`. If none is left, throws an `InputError`
 * that names the elements at odds. Takes O(n + m) time, but to require a part of a cut takes a search for the best cut
 * that needs it. That is NP-hard, and is given up with an `InputError` after some seconds.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { closureProblem, optima, restrict } from "@kdiverse/core";
 *
 * const projects = closureProblem({ values: { dam: 9, road: -4 }, requires: [["dam", "road"]] });
 * assert.equal(optima(restrict(projects, { forbid: ["road"] })).value, 0);
 * ```
 */
export function restrict<E, S extends SolutionSpace<E>>(
  problem: Problem<E, S>,
  restriction: Restriction<NoInfer<E>>,
  options?: RunOptions,
): Problem<E, S>;
/**
 * The solutions of a space that hold all of `require` and none of `forbid`, as a space of the same kind. Takes
 * O(n + m) time. If no solution is left, throws an `InputError` that names the elements at odds.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { count, minCuts, restrict } from "@kdiverse/core";
 *
 * const arcs = [{ from: "s", to: "a" }, { from: "a", to: "b" }, { from: "b", to: "t" }];
 * const cuts = minCuts({ arcs, source: "s", sink: "t" });
 * assert.equal(count(restrict(cuts, { forbid: [{ from: "a", to: "b" }] })), 2n);
 * ```
 */
export function restrict<E, S extends SolutionSpace<E>>(
  space: S & SolutionSpace<E>,
  restriction: Restriction<NoInfer<E>>,
): S;
export function restrict<E>(
  solutions: Problem<E> | SolutionSpace<E>,
  restriction: Restriction<E>,
  options: RunOptions = {},
): Problem<E> | SolutionSpace<E> {
  if (!(solutions instanceof StatedProblem)) {
    const failure = "Cannot restrict the space";
    checkOptions(failure, options, []);
    const space = Space.open(solutions as SolutionSpace<E>, failure);
    return spaceOf(restrictSpace(space, restriction, failure), { ...solutions });
  }
  const failure = "Cannot restrict the problem";
  checkOptions(failure, options, []);
  const clock = new Clock(options);
  const restricted = new StatedProblem<E>(restrictProblem(solutions.indexed, restriction, failure));
  if (restricted.indexed.required?.length) leastLoss(restricted.solve(clock), clock, failure);
  return restricted;
}
