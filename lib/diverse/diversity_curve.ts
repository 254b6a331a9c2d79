import { checkInteger } from "../base/checks.ts";
import { MOST_CURVE_POINTS } from "../base/limits.ts";
import type { Clock, RunOptions } from "../base/progress.ts";
import type { Optimum } from "../convex/convex_problem.ts";
import { solveFrom } from "../convex/scaling.ts";
import type { IndexedSpace } from "../space/indexed_space.ts";
import { objectiveOf, type ObjectiveOptions, valueOf } from "./objective.ts";
import { multiplicityAt, problemOf } from "./potential_problem.ts";

/** Options of {@link diversityCurve}. */
export interface CurveOptions<E> extends Pick<ObjectiveOptions<E>, "measure" | "weight">, RunOptions {
  /** The curve runs from k = 1 to this, which is at most 10,000. */
  maxK: number;
}

/** The greatest diversity that k solutions can have. */
export interface CurvePoint {
  /** The number of solutions. */
  k: number;
  /** What `diverse` reaches with that many. */
  diversity: number;
  /** The unit that weights or φ were rounded to. Present only if their sums had too many digits to be exact. */
  resolution?: number;
}

/** `diversityCurve`, on a space in numbers. */
export function curveOf<E>(indexed: IndexedSpace<E>, options: CurveOptions<E>, clock: Clock): CurvePoint[] {
  const failure = "Cannot draw the diversity curve";
  const { maxK, measure, weight } = options;
  checkInteger(failure, "maxK", maxK, 1, MOST_CURVE_POINTS);
  const widest = objectiveOf(indexed, { k: maxK, measure, weight }, "auto", clock, failure);
  const { rounded } = widest;

  clock.begin("raising k");
  const { size, tail } = indexed.order;
  const curve: CurvePoint[] = [];
  let optimum: Optimum = { potential: new Float64Array(size), flow: new Float64Array(tail.length) };
  for (let k = 1; k <= maxK; k++) {
    clock.enter(k - 1, maxK);
    const objective = { ...widest, k };
    optimum.potential[0] = k;
    optimum = solveFrom(problemOf(indexed, objective), optimum, clock);
    const { diversity } = valueOf(objective, multiplicityAt(indexed, optimum.potential));
    curve.push({ k, diversity, ...(rounded && { resolution: rounded.resolution }) });
    clock.tick(tail.length + k);
  }
  return curve;
}
