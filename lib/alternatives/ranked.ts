import { checkOptions } from "../base/checks.ts";
import { Clock, type RunOptions } from "../base/progress.ts";
import { leastSide, spanOf } from "../space/cut_function.ts";
import { elementsAt } from "../space/indexed_problem.ts";
import { beyondCeiling } from "../space/exact_problem.ts";
import { solutionOf } from "../space/pit.ts";
import { type Problem, type SolvedProblem, StatedProblem, valueWithLoss } from "../space/problem.ts";
import { type Candidate, lawler } from "./lawler.ts";
import { StepCounter } from "./step_counter.ts";

/** One item of {@link ranked}. */
export interface RankedSolution<E> {
  /** Its elements. */
  solution: E[];
  /** Its value. */
  value: number;
  /**
   * The unit that the problem's numbers were rounded to. Present only if their sums had too many digits to be exact.
   */
  resolution?: number;
}

const FAILURE = "Cannot rank the solutions";

/** How much more slack each listing has than the one before. */
const GROWTH = 6;

/** For each vertex and arc. */
const STEPS_TO_SHRINK = 6;

/**
 * Every solution of a problem once, lazily, best first. Each takes a small flow for each element that could change,
 * and for cuts one more for each cut on the way that is not minimal. The time limit counts only the time spent in here.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { closureProblem, ranked } from "@kdiverse/core";
 *
 * const [best, second] = ranked(closureProblem({ values: { a: 3, b: 1, c: -2 } }));
 * assert.deepEqual([best, second], [{ solution: ["a", "b"], value: 4 }, { solution: ["a"], value: 3 }]);
 * ```
 */
export function ranked<E>(
  problem: Problem<E>,
  options: RunOptions = {},
): Generator<RankedSolution<E>, void, undefined> {
  const stated = StatedProblem.open(problem, FAILURE);
  checkOptions(FAILURE, options, []);
  return solutionsOf(stated, options);
}

function* solutionsOf<E>(stated: StatedProblem<E>, options: RunOptions): Generator<RankedSolution<E>, void, undefined> {
  const clock = new Clock(options);
  const problem = stated.solve(clock);
  const { resolution, ceiling } = problem;
  clock.begin("ranking solutions");
  for (const candidate of rankedCandidates(problem, -1, Infinity, new StepCounter(clock))) {
    if (candidate === undefined) continue;
    const value = valueWithLoss(problem, candidate.loss);
    if (value >= ceiling) break;
    const solution = solutionOf(problem, candidate.elements);
    yield* clock.pausedFor({ solution, value, ...(resolution && { resolution }) });
  }
  if (ceiling < Infinity) throw beyondCeiling(FAILURE, ceiling);
}

/**
 * The solutions that lose more than `above` and at most `upTo`, best first, with an undefined now and then as a chance
 * to stop. A small slack gives a small kernel, so it lists with one slack after another, and skips what it has had.
 */
export function* rankedCandidates(
  problem: SolvedProblem<unknown>,
  above: number,
  upTo: number,
  counter: StepCounter,
): Generator<Candidate | undefined, void, undefined> {
  const { f, elements, residual, required } = problem;
  // The least side's solution needs no kernel, unless it might hold a required arc in vain.
  let isAhead = above < 0 && !required?.length;
  if (isAhead) yield { elements: elementsAt(elements, leastSide(residual)), loss: 0 };
  let listed = above;
  // The first shrinking is counted before it is done, so that a caller who cannot afford it can stop.
  counter.tick(STEPS_TO_SHRINK * (f.size + f.tail.length));
  yield undefined;
  for (const slack of slacksBetween(problem, above, upTo)) {
    for (const candidate of lawler(problem, slack, counter)) {
      yield candidate && candidate.loss > listed && !isAhead ? candidate : undefined;
      isAhead = false;
    }
    listed = slack;
  }
}

function slacksBetween({ f, residual }: SolvedProblem<unknown>, above: number, upTo: number): number[] {
  const leastLoss = Math.min(leastSize(residual.residualCapacity), leastSize(residual.excess));
  const slacks: number[] = [];
  let slack = Math.min(upTo, spanOf(f));
  for (; slack > above && slack >= leastLoss; slack = Math.floor(slack / GROWTH)) slacks.push(slack);
  if (above < 0) slacks.push(0);
  return slacks.reverse();
}

/** The least size of a number that is not 0. */
function leastSize(values: Float64Array): number {
  let least = Infinity;
  for (let i = 0; i < values.length; i++) if (values[i] !== 0) least = Math.min(least, Math.abs(values[i]));
  return least;
}
