import type { Clock } from "../base/progress.ts";
import type { ConvexProblem, Optimum } from "../convex/convex_problem.ts";
import { slice } from "./level_sets.ts";
import { type Listing, listSolutions } from "./listing.ts";
import { spreadOut } from "./spread/spread.ts";

/** How to get from a potential to solutions. Element `e` is `at(e)`, and lies on the arc `arcOf[e]`. */
export interface Choice<E> {
  readonly arcOf: Int32Array;
  readonly at: (e: number) => E;
  readonly spread: boolean;
  /** What each element adds to a solution's value, if spreading is not to make the worst solution worse. */
  readonly value?: Float64Array;
}

/** k solutions of an optimum's cost, and their potential. */
export function chooseSolutions<E>(
  problem: ConvexProblem,
  optimum: Optimum,
  { arcOf, at, spread, value }: Choice<E>,
  clock: Clock,
): Listing<E> & { potential: Float64Array } {
  const spaced = spread ? spreadOut(problem, optimum, arcOf, clock, value) : undefined;
  const { changes, potential } = spaced ?? { ...optimum, changes: slice(problem.arcs, arcOf, optimum.potential) };
  return { ...listSolutions(changes, arcOf.length, at), potential };
}
