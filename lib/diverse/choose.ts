import type { Clock } from "../base/progress.ts";
import type { ConvexProblem, Optimum } from "../convex/convex_problem.ts";
import { slice } from "./level_sets.ts";
import { type Listing, listSolutions } from "./listing.ts";
import { spreadOut } from "./spread/spread.ts";

/** k solutions of an optimum's cost, and their potential. Element `e` is `at(e)`, and lies on the arc `arcOf[e]`. */
export function chooseSolutions<E>(
  problem: ConvexProblem,
  optimum: Optimum,
  { arcOf, at, spread }: { arcOf: Int32Array; at: (e: number) => E; spread: boolean },
  clock: Clock,
): Listing<E> & { potential: Float64Array } {
  const spaced = spread ? spreadOut(problem, optimum, arcOf, clock) : undefined;
  const { changes, potential } = spaced ?? { ...optimum, changes: slice(problem.arcs, arcOf, optimum.potential) };
  return { ...listSolutions(changes, arcOf.length, at), potential };
}
