import { finiteSum } from "../base/arrays.ts";
import { checkBoolean, checkChoice, checkInteger, checkOptions, wrong } from "../base/checks.ts";
import { fromUnits, scaleFor, toPositiveUnits } from "../base/decimal.ts";
import { withDisplay } from "../base/display.ts";
import { MOST_ALTERNATIVES } from "../base/limits.ts";
import { Clock, type RunOptions } from "../base/progress.ts";
import { seededRandom } from "../base/random.ts";
import type { Id } from "../graph/ids.ts";
import { solutionOf } from "../space/pit.ts";
import { valueWithLoss } from "../space/problem.ts";
import { alternativesSummary } from "./alternatives_summary.ts";
import { bestCandidate, orientation } from "./best_solution.ts";
import { type Budget, budgetOf, checkBudget, checkEffort, slackOf } from "./budget.ts";
import { type ComparisonOptions, readComparison } from "./comparison.ts";
import type { Heuristic } from "./improve.ts";
import { type AlternativesMeasure, pairCount, type Score } from "./pool.ts";
import { search } from "./search.ts";
import { openProblem, type Solutions } from "./solutions.ts";
import { StepCounter } from "./step_counter.ts";

/** Options of {@link alternatives}. With neither `within` nor `slack`, only the best solutions fit. */
export interface AlternativesOptions<E> extends Budget, ComparisonOptions<E>, RunOptions {
  /** How many solutions to find, from 1 to 1,000. */
  k: number;
  /**
   * `"closest"` judges a choice by its worst pair, and then by its total. `"sum"` judges it by its total. Default:
   * `"closest"`.
   */
  measure?: AlternativesMeasure;
  /** Makes the first solution a best one, or the best that is not given. Default: false. */
  keepBest?: boolean;
  /** Scales how long the search goes on, which is counted in steps and not in time. Default: 1. */
  effort?: number;
  /** Another integer gives another search. Default: 1. */
  seed?: number;
}

/** What {@link alternatives} finds. */
export interface AlternativesResult<E> {
  /** Different solutions, best first: k of them, or all that fit if those are fewer. */
  solutions: E[][];
  /** The value of each. */
  values: number[];
  /** How far each value is from `best`. */
  losses: number[];
  /** The best value of any solution. */
  best: number;
  /** A solution of that value, the first of `ranked`. It need not be among the k. */
  optimum: E[];
  /** The greatest loss that was allowed. */
  slack: number;
  /** What the choice was judged by. */
  measure: AlternativesMeasure;
  /** Cuts are compared by their overlap, and less is better. All others are compared by distance, and more is. */
  comparedBy: "overlap" | "distance";
  /** The overlap or distance of each two of the solutions. */
  pairs: number[][];
  /**
   * That of the worst pair, or the total, over all pairs that have a new solution in them. It is 0 if there is none.
   */
  score: number;
  /** A proven limit: no choice has a better score. */
  bound: number;
  /** Whether `score` is proven best. If not, the best lies between it and `bound`. A tie-break is never proven. */
  optimal: boolean;
  /** How many solutions fit the budget and are not given. Present only if they were all listed. */
  fitting?: number;
  /** Where fewer than k fit: the value of the best solution that does not fit and is not given, if there is one. */
  next?: number;
  /** The unit that values or weights were rounded to. Present only if their sums had too many digits to be exact. */
  resolution?: number;
}

const FAILURE = "Cannot find alternatives";

const OPTIONS = ["k", "within", "slack", "measure", "weight", "given", "keepBest", "effort", "seed"];

/**
 * Finds k different solutions, each within a budget of the best, that are as far apart as it can make them.
 * The solutions, their values and the `bound` are exact. To choose the best k is NP-hard, so it lists what fits and
 * proves its choice where it can, and otherwise searches; `optimal` says which. Takes one maximum flow, and then
 * a few seconds at most on a small problem, or at least k flows on the part of a large one that can change.
 *
 * All the solutions of a space have one value: its `value` or `capacity`, or else 0.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { alternatives, cutProblem } from "@kdiverse/core";
 *
 * const road = (from: string, to: string, capacity: number) => ({ from, to, capacity });
 * const arcs = [road("s", "a", 50), road("a", "t", 52), road("s", "b", 50), road("b", "t", 53)];
 * const result = alternatives(cutProblem({ arcs, source: "s", sink: "t" }), { k: 2, within: 0.03 });
 * assert.deepEqual([result.values, result.score, result.optimal], [[102, 103], 0, true]); // They share no road.
 * ```
 */
export function alternatives<E = Id>(
  problem: Solutions<E>,
  options: AlternativesOptions<NoInfer<E>>,
): AlternativesResult<E> {
  return alternativesWithout(undefined, problem, options);
}

/** The same, with one heuristic left out, for the benchmark that shows what it gains. */
export function alternativesWithout<E>(
  without: Heuristic | undefined,
  problem: Solutions<E>,
  options: AlternativesOptions<E>,
): AlternativesResult<E> {
  const { stated: asGiven, offset } = openProblem(problem, FAILURE);
  const { k, measure, keepBest, effort, seed } = readOptions(options);
  const stated = options.weight ? asGiven.withAir(FAILURE) : asGiven;
  const clock = new Clock(options);
  const stands = readComparison(stated.indexed, options, clock, FAILURE);
  // Two solutions' weights are added up for each pair, and a threshold is subtracted.
  const weightSum = 4 * finiteSum(stands.weight) * Math.max(1, pairCount({ k, comparison: stands }));
  const weightScale = scaleFor(stands.weight, weightSum, "Cannot add up the weights");
  const comparison = { ...stands, weight: stands.weight.map((w) => toPositiveUnits(w, weightScale.places)) };

  const solved = stated.solve(clock);
  const optimum = bestCandidate(solved, clock, FAILURE);
  const least = optimum.loss;
  const { tail, head } = solved.elements;
  const kept = orientation(solved, clock, FAILURE);
  const pins = { inside: kept.map((a) => tail[a]), outside: kept.map((a) => head[a]) };
  const budget = budgetOf(solved, least, options, FAILURE);
  const counter = new StepCounter(clock);
  const request = { k, measure, comparison, budget, keepBest, effort, random: seededRandom(seed), pins, without };
  const { choice, pairs, score: reached, bound, fitting, next } = search(solved, optimum, request, counter);

  const valueOf = (loss: number): number => offset + valueWithLoss(solved, loss);
  const shown = (closeness: number): number => fromUnits(Math.abs(closeness), weightScale.places);
  const scoreOf = ({ worst, total }: Score): number => measure === "sum" || worst === -Infinity ? total : worst;
  const score = scoreOf(reached);
  const limit = bound ? Math.min(score, scoreOf(bound)) : score;
  const best = valueOf(least);
  const resolution = Math.max(solved.resolution ?? 0, weightScale.resolution ?? 0);
  const result: AlternativesResult<E> = {
    solutions: choice.map(({ elements }) => solutionOf(solved, elements)),
    values: choice.map(({ loss }) => valueOf(loss)),
    losses: choice.map(({ loss }) => fromUnits(loss - least, solved.places)),
    best,
    optimum: solutionOf(solved, optimum.elements),
    slack: slackOf(options, best),
    measure,
    comparedBy: comparison.isCut ? "overlap" : "distance",
    pairs: pairs.map((row) => Array.from(row, shown)),
    score: shown(score),
    bound: shown(limit),
    optimal: limit === score && (choice.length === k || fitting !== undefined),
    ...(fitting !== undefined && { fitting }),
    ...(next && valueWithLoss(solved, next.loss) < solved.ceiling && { next: valueOf(next.loss) }),
    ...(resolution > 0 && { resolution }),
  };
  return withDisplay(result, () => alternativesSummary(result, k, solved));
}

function readOptions<E>(
  options: AlternativesOptions<E>,
): Required<Pick<AlternativesOptions<E>, "k" | "measure" | "keepBest" | "effort" | "seed">> {
  checkOptions(FAILURE, options, OPTIONS);
  const { k, measure = "closest", keepBest = false, effort = 1, seed = 1 } = options;
  checkInteger(FAILURE, "k", k, 1, MOST_ALTERNATIVES);
  checkBudget(FAILURE, options);
  checkChoice(FAILURE, "measure", measure, ["closest", "sum"]);
  checkBoolean(FAILURE, "keepBest", keepBest);
  checkEffort(FAILURE, effort);
  if (!Number.isSafeInteger(seed)) throw wrong(FAILURE, "seed", seed, "an integer");
  return { k, measure, keepBest, effort, seed };
}
