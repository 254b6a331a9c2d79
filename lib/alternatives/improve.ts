/**
 * The search for a good choice where there are too many solutions to list. It is a heuristic, with a proven bound.
 *
 * The levels that give the bound also give the first solutions. Then one loop runs: improve the choice by best
 * responses, which fill the pool; choose from the pool by swaps; and where that has stopped gaining, restart from other
 * members of the pool. It ends when the score meets the bound, has long stood still, or has used up its steps.
 *
 * @module
 */
import { range } from "../base/arrays.ts";
import type { Random } from "../base/random.ts";
import type { SolvedProblem } from "../space/problem.ts";
import { BestResponses, type ResponseHeuristic } from "./best_responses.ts";
import { boundByPrice, boundFromTotal } from "./bound.ts";
import type { Pins } from "./cuttable.ts";
import { type Kernel, shrink } from "./kernel.ts";
import { bandOf, withinCorridor } from "./narrowing.ts";
import { compareScores, type Goal, type Pool, type Score } from "./pool.ts";
import { PricedKernel } from "./priced_kernel.ts";
import { evenlySpaced, levelSides, patchwork } from "./starts.ts";
import { chooseBySwaps } from "./swaps.ts";

/** The parts of the search that can be left out, so that a benchmark can show what each gains. */
export type Heuristic = ResponseHeuristic | "narrowing" | "level sets" | "patchwork" | "even spacing" | "restarts";

export interface SearchTask extends Goal {
  /** The greatest loss that fits, against the problem's least side. */
  readonly budget: number;
  readonly effort: number;
  readonly random: Random;
  /** What a side must do to hold the required elements as the best solution does. */
  readonly pins: Pins;
  readonly without?: Heuristic;
}

/** The step budgets at an effort of 1: for the kernel, and again for the bound; and in all, which takes 2 to 3 s. */
const BOUND_STEPS = 30e6;
const SEARCH_STEPS = 320e6;

/** One descent has at most this share of the loop's steps, and the swaps after it have that share of what it took. */
const DESCENT_SHARE = 1 / 16;
const SWAP_SHARE = 0.2;

/** Restarts end after this share of the steps, and the rest goes to the best choice so far. */
const RESTART_SHARE = 0.7;

/** At an effort of 1, the loop ends after so many turns without a gain. */
const PATIENCE = 30;

/** Improves on the pool, which must have the best solution. The choice has repeats if fewer than k were found. */
export function improve(
  problem: SolvedProblem<unknown>,
  pool: Pool,
  request: SearchTask,
): { chosen: number[]; bound: Score } {
  const { k, budget, keepBest, random, without } = request;
  const budgets = new Array<number>(k).fill(budget);
  if (keepBest) budgets[0] = pool.members[pool.best].loss;
  pool.counter.clock.begin("bounding the score");
  const { bound, price, potential, tried, priced } = boundAndNarrow(problem, pool, request, budgets);

  pool.counter.clock.begin("improving the choice");
  const responses = new BestResponses(priced, pool, { budgets, price, random, without });
  const spaced = without === "even spacing" ? [] : evenlySpaced(priced.kernel, potential, budget, k);
  const targets = without === "patchwork" ? [] : patchwork(priced.kernel, potential, k, random);
  const sliced = without === "level sets" ? [] : tried.map((levels) => levelSides(levels, k));
  const offered = [spaced, ...sliced].map((sides) => sides.map((side) => responses.offer(side)));
  const start = [...offered, responses.aimAt(targets)]
    .map((members) => chooseFrom(pool, request, members.filter((index) => index >= 0), 0))
    .reduce((best, other) => isBetter(request, best, other) ? best : other);
  return { chosen: iterate(responses, request, start, bound).choice, bound };
}

/** Members of the pool, with their score. */
interface Scored {
  readonly choice: number[];
  readonly score: Score;
  /** Whether they are k different ones. */
  readonly isFull: boolean;
}

function iterate(responses: BestResponses, request: SearchTask, start: Scored, bound: Score): Scored {
  const { measure, effort, without } = request;
  const { pool } = responses;
  const { counter } = pool;
  // The loop has what is left of the steps, and at least two thirds.
  const steps = Math.max(effort * SEARCH_STEPS - counter.steps, effort * SEARCH_STEPS * 2 / 3);
  const hasSteps = counter.budget(steps);
  const lastRestart = without === "restarts" ? 0 : counter.steps + RESTART_SHARE * steps;
  const meetsBound = ({ isFull, score }: Scored): boolean => isFull && compareScores(measure, score, bound) <= 0;
  let best = start;
  let choice = start.choice;
  for (let idle = 0; idle < effort * PATIENCE && hasSteps() && !meetsBound(best); idle++) {
    const before = counter.steps;
    const descent = responses.descend(choice, measure, DESCENT_SHARE * steps, hasSteps);
    const next = chooseFrom(pool, request, descent.choice, SWAP_SHARE * (counter.steps - before));
    if (isBetter(request, next, best)) {
      best = next;
      idle = -1;
    }
    if (counter.steps > lastRestart) choice = best.choice;
    else choice = descent.hasStalled || idle > 0 ? perturbed(best.choice, pool, request) : next.choice;
  }
  return best;
}

/** What swaps make of a choice. While the pool has fewer than k, it is all of them, and repeats of the best. */
function chooseFrom(pool: Pool, request: SearchTask, start: number[], steps: number): Scored {
  const isFull = pool.size >= request.k;
  const choice = isFull
    ? chooseBySwaps(pool, request, request.random, steps, [...new Set(start)])
    : Array.from(range(request.k), (i) => i < pool.size ? i : pool.best);
  return { choice, score: pool.scoreOf(choice), isFull };
}

function isBetter({ measure }: Goal, a: Scored, b: Scored): boolean {
  return a.isFull === b.isFull ? compareScores(measure, a.score, b.score) < 0 : a.isFull;
}

/** Replaces up to half of the chosen by members at random, but never the best one where that is kept. */
function perturbed(choice: number[], pool: Pool, { k, keepBest, random }: SearchTask): number[] {
  const next = pool.bestFirst(choice);
  for (let count = 1 + random(Math.ceil(k / 2)); count > 0; count--) {
    const index = random(pool.size);
    const place = random(k);
    if (!next.includes(index) && !(keepBest && place === 0)) next[place] = index;
  }
  return next;
}

/**
 * The bound, with its price for each response; the kernel to search in; and the bound's potential on that kernel. For
 * cuts, whose level sets lie apart and are not nested, also the potential at each price that was tried.
 */
function boundAndNarrow(
  problem: SolvedProblem<unknown>,
  { counter }: Pool,
  request: SearchTask,
  budgets: number[],
): { bound: Score; price: number; potential: Float64Array; tried: Float64Array[]; priced: PricedKernel } {
  const { budget, effort, pins, comparison: { weight } } = request;
  const narrows = request.without !== "narrowing";
  const steps = effort * BOUND_STEPS;
  const band = narrows ? bandOf(problem, weight, budget, counter) : undefined;
  const whole = new PricedKernel(problem, shrink(problem, budget, counter, band, steps), weight, counter);
  const total = budgets.reduce((sum, loss) => sum + loss);
  const found = boundByPrice(whole, request, total, counter.budget(steps), band?.price);
  const bound = boundFromTotal(request, found.bound);
  if (!problem.cutGraph) return { ...found, bound, tried: [], priced: whole };

  const corridor = narrows ? withinCorridor(problem, found.tried, whole.kernel) : problem;
  const kernel = shrink(corridor, budget, counter, pins, 0);
  const [potential, ...tried] = [found.potential, ...found.tried].map((each) =>
    carriedOver(each, whole.kernel, kernel)
  );
  return { bound, price: found.price, potential, tried, priced: new PricedKernel(problem, kernel, weight, counter) };
}

function carriedOver(potential: Float64Array, from: Kernel, { size, vertexOf }: Kernel): Float64Array {
  const merged = new Float64Array(size);
  vertexOf.forEach((block, v) => merged[block] = potential[from.vertexOf[v]]);
  return merged.with(0, potential[0]).with(size - 1, 0);
}
