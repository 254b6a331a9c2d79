/** How far from the best a solution may be. */
import { wrong } from "../base/checks.ts";
import { floorOfProduct, fromUnits, withoutNoise } from "../base/decimal.ts";
import { InputError } from "../base/errors.ts";
import { spanOf } from "../space/cut_function.ts";
import { beyondCeiling } from "../space/exact_problem.ts";
import type { SolvedProblem } from "../space/problem.ts";

/** A limit on the loss of a solution. With neither field, only the best solutions fit. */
export interface Budget {
  /** How far each value may be from the best, as a share of it: 0.05 is 5%. A value just that far fits. */
  within?: number;
  /** The same, in the units of the value. */
  slack?: number;
}

export function checkBudget(failure: string, { within, slack }: Budget): void {
  if (within !== undefined && slack !== undefined) {
    throw new InputError(`${failure}: both within and slack are given, need one budget`, { option: "slack" });
  }
  for (const [name, budget] of Object.entries({ within, slack })) {
    if (budget === undefined || (typeof budget === "number" && budget >= 0)) continue;
    throw wrong(failure, name, budget, name === "within" ? "a share >= 0, such as 0.05 for 5%" : "a number >= 0");
  }
}

export function checkEffort(failure: string, effort: number): void {
  if (!Number.isFinite(effort) || effort <= 0) throw wrong(failure, "effort", effort, "a finite number > 0");
}

/** The greatest loss that fits, in units. The best solution itself loses `least`. */
export function budgetOf<E>(problem: SolvedProblem<E>, least: number, budget: Budget, failure: string): number {
  const { value, places, ceiling, f } = problem;
  const allowed = budget.within === undefined
    ? floorOfProduct(budget.slack ?? 0, 1, places)
    : floorOfProduct(budget.within, Math.abs(value + least), 0);
  if (ceiling < Infinity && fromUnits(value, places) + (least + allowed) / 10 ** places >= ceiling) {
    throw beyondCeiling(failure, ceiling);
  }
  return Math.min(least + allowed, spanOf(f));
}

/** The same in the user's units, as a result reports it. */
export function slackOf({ within = 0, slack }: Budget, best: number): number {
  return slack ?? (within === Infinity ? Infinity : withoutNoise(within * Math.abs(best)));
}
