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
import type { SourceSide } from "../space/cut_function.ts";
import type { SolvedProblem } from "../space/problem.ts";
import { BestResponses, type ResponseHeuristic } from "./best_responses.ts";
import { boundByPrice, boundFromTotal } from "./bound.ts";
import type { Pins } from "./cuttable.ts";
import { type Kernel, shrink } from "./kernel.ts";
import { bandOf, withinCorridor } from "./narrowing.ts";
import { compareScores, type Goal, type Pool, type Score } from "./pool.ts";
import { PricedKernel } from "./priced_kernel.ts";
import { evenlySpaced, patchwork } from "./starts.ts";
import { chooseBySwaps } from "./swaps.ts";
import { T } from "./tune.ts";

/** The parts of the search that can be left out, so that a benchmark can show what each gains. */
export type Heuristic = ResponseHeuristic | "narrowing" | "patchwork" | "even spacing" | "restarts";

export interface Request extends Goal {
  /** The greatest loss that fits, against the problem's least side. */
  readonly budget: number;
  readonly effort: number;
  readonly random: Random;
  /** What a side must do to hold the required elements as the best solution does. */
  readonly pins: Pins;
  readonly without?: Heuristic;
}

/** The step budgets at an effort of 1: for the bound's kernel, again for its price, and for the loop. */
const BOUND_STEPS = 30e6;

/** Improves on the pool, which must have the best solution. The choice has repeats if fewer than k were found. */
export function improve(
  problem: SolvedProblem<unknown>,
  pool: Pool,
  request: Request,
): { chosen: number[]; bound: Score } {
  const { k, budget, keepBest, random, without } = request;
  const budgets = new Array<number>(k).fill(budget);
  if (keepBest) budgets[0] = pool.members[pool.best].loss;
  pool.counter.clock.begin("bounding the score");
  const { bound, price, potentials, priced } = boundAndNarrow(problem, pool, request, budgets);

  pool.counter.clock.begin("improving the choice");
  const responses = new BestResponses(priced, pool, { budgets, price, random, without });
  const potential = potentials[T.pot ? potentials.length - 1 : 0] ?? new Float64Array(priced.kernel.size).fill(k, 0, 1);
  const starts: number[][] = [[]];
  for (const potential of potentials) if (T.levels) { for (const side of levelSets(potential)) responses.offer(side); }
  if (without !== "even spacing") {
    starts.push(evenlySpaced(priced.kernel, potential, budget, k).map((side) => responses.offer(side)));
  }
  if (without !== "patchwork") starts.push(responses.aimAt(patchwork(priced.kernel, potential, k, random)));
  return { chosen: iterate(responses, request, starts, bound), bound };
}

function iterate(responses: BestResponses, request: Request, starts: number[][], bound: Score): number[] {
  const { k, measure, effort, random, without } = request;
  const { pool } = responses;
  const { counter } = pool;
  const isBetter = (a: Score, b: Score): boolean => compareScores(measure, a, b) < 0;
  const choose = (from: number[], steps: number): number[] =>
    pool.size < k
      ? Array.from(range(k), (i) => i < pool.size ? i : pool.best)
      : chooseBySwaps(pool, request, random, steps, [...new Set(from)]);

  const steps = effort * T.steps;
  const hasSteps = counter.budget(steps);
  const lastRestart = counter.steps + T.polish * steps;
  let best = starts.map((start) => choose(start.filter((index) => index >= 0), 0))
    .map((choice) => ({ choice, score: pool.scoreOf(choice) }))
    .reduce((a, b) => isBetter(a.score, b.score) ? a : b);
  let { choice } = best;
  if (T.log) console.log(best.score);
  const isOpen = (): boolean => isBetter(bound, best.score) || pool.size < k;
  for (let idle = 0; idle < effort * T.patience && hasSteps() && isOpen(); idle++) {
    const before = counter.steps;
    const walk = responses.descend(choice, measure, steps / T.epochs);
    choice = choose(walk.choice, T.swaps * (counter.steps - before));
    const score = pool.scoreOf(choice);
    if (T.log) console.log(score, counter.steps / 1e6);
    if (isBetter(score, best.score) || new Set(best.choice).size < k && pool.size >= k) {
      best = { choice, score };
      idle = -1;
    }
    if (without === "restarts" || counter.steps > lastRestart) choice = best.choice;
    else if (walk.hasStalled || idle > 0) choice = perturbed(T.back ? best.choice : choice, pool, request);
  }
  return best.choice;
}

/** Replaces any number of the chosen by members at random, but never the best one where that is kept. */
function perturbed(choice: number[], pool: Pool, { k, keepBest, random }: Request): number[] {
  const next = pool.bestFirst(choice);
  for (let count = 1 + random(T.kick * k); count > 0; count--) {
    const index = random(pool.size);
    const place = random(k);
    if (!next.includes(index) && !(keepBest && place === 0)) next[place] = index;
  }
  return next;
}

/** The bound, with its price for each response; the kernel to search in; and the bound's potentials on that kernel. */
function boundAndNarrow(
  problem: SolvedProblem<unknown>,
  { counter }: Pool,
  request: Request,
  budgets: number[],
): { bound: Score; price: number; potentials: Float64Array[]; priced: PricedKernel } {
  const { budget, effort, pins, comparison: { weight } } = request;
  const narrows = request.without !== "narrowing";
  const steps = effort * BOUND_STEPS;
  const band = narrows ? bandOf(problem, weight, budget, counter) : undefined;
  const whole = new PricedKernel(problem, shrink(problem, budget, counter, band, steps), weight, counter);
  const total = budgets.reduce((sum, loss) => sum + loss);
  const found = boundByPrice(whole, request, total, counter.budget(steps), band?.price);
  const bound = boundFromTotal(request, found.bound);
  if (!problem.cutGraph) return { ...found, bound, priced: whole };

  const corridor = narrows ? withinCorridor(problem, found.tried, whole.kernel) : problem;
  const kernel = shrink(corridor, budget, counter, pins, 0);
  const potentials = found.potentials.map((potential) => carriedOver(potential, whole.kernel, kernel));
  return { bound, price: found.price, potentials, priced: new PricedKernel(problem, kernel, weight, counter) };
}

function carriedOver(potential: Float64Array, from: Kernel, { size, vertexOf }: Kernel): Float64Array {
  const merged = new Float64Array(size);
  vertexOf.forEach((block, v) => merged[block] = potential[from.vertexOf[v]]);
  return merged.with(0, potential[0]).with(size - 1, 0);
}

function* levelSets(potential: Float64Array): Generator<SourceSide> {
  for (const height of new Set(potential)) {
    if (height > 0) yield new Uint8Array(potential.map((p) => Number(p >= height)));
  }
}
