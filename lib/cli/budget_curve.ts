/** `--curve` with a budget: what smaller budgets would have bought. */

import type { AlternativesResult } from "../../mod.ts";
import { withoutNoise } from "../base/decimal.ts";
import { InputError } from "../base/errors.ts";
import { aligned, numeral, percent } from "./wording.ts";

/** The answer at one budget. */
export interface BudgetStep {
  slack: number;
  found: number;
  score: number;
  bound: number;
  optimal: boolean;
}

const SHARES = [0, 0.25, 0.5, 0.75];

/** The steps from no budget up to that of `result`. `solve` asks the same question with another slack. */
export function budgetCurve<E>(
  result: AlternativesResult<E>,
  solve: (slack: number) => AlternativesResult<E>,
): BudgetStep[] {
  if (result.slack === 0 || result.slack === Infinity) {
    throw new InputError(`Cannot use --curve: the budget is ${numeral(result.slack)}, need a finite one above 0`);
  }
  const smaller = SHARES.map((share) => solve(withoutNoise(share * result.slack)));
  return [...smaller, result].map(({ slack, solutions, score, bound, optimal }) => {
    return { slack, found: solutions.length, score, bound, optimal };
  });
}

/** Where fewer are found than at the end, the score is of other pairs, and is left out. */
export function curveTable<E>(curve: BudgetStep[], { best, comparedBy, solutions }: AlternativesResult<E>): string[] {
  const rows = curve.map(({ slack, found, score, bound }) => [
    best === 0 ? numeral(slack) : percent(slack / Math.abs(best), 6),
    numeral(found),
    ...found < solutions.length ? ["", ""] : [numeral(score), numeral(bound)],
  ]);
  return aligned([["Budget", "Found", comparedBy === "overlap" ? "Overlap" : "Distance", "Bound"], ...rows]);
}
