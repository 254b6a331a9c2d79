import type { Clock } from "../base/progress.ts";
import type { ConvexProblem, Optimum } from "../convex/convex_problem.ts";
import { slice } from "./level_sets.ts";
import { type Listing, listSolutions } from "./listing.ts";
import { type Spreading, spreadOut } from "./spread/spread.ts";

/** How to get from a potential to solutions. Element `e` is `at(e)`. */
export interface Choice<E> extends Spreading {
  readonly at: (e: number) => E;
  readonly spread: boolean;
}

/** k solutions of an optimum's cost, and their potential. */
export function chooseSolutions<E>(
  problem: ConvexProblem,
  optimum: Optimum,
  choice: Choice<E>,
  clock: Clock,
): Listing<E> & { potential: Float64Array } {
  const { carrier, at, spread } = choice;
  const spaced = spread ? spreadOut(problem, optimum, choice, clock) : undefined;
  const { changes, potential } = spaced ?? { ...optimum, changes: slice(problem.arcs, carrier, optimum.potential) };
  return { ...listSolutions(changes, carrier.length, at, clock), potential };
}
