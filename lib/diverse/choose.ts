import type { Clock } from "../base/progress.ts";
import type { Lists } from "../graph/digraph.ts";
import type { Optimum, PinnedProblem } from "../potential/problem.ts";
import { slice } from "./level_sets.ts";
import { spreadOut } from "./spread/spread.ts";

/** k optimal solutions as sorted lists of elements, where `arcOf` is each element's arc, and their potential. */
export function chooseSolutions(
  problem: PinnedProblem,
  optimum: Optimum,
  arcOf: Int32Array,
  spread: boolean,
  clock: Clock,
): { lists: Lists; potential: Float64Array } {
  const { potential } = optimum, spaced = spread ? spreadOut(problem, optimum, arcOf, clock) : undefined;
  return spaced ?? { lists: slice(problem.arcs, arcOf, potential), potential };
}
