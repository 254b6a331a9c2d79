/**
 * k different solutions within a budget, as far apart as can be. That is NP-hard, so this is a search with exact parts.
 *
 * 1. List the solutions, best first. Choose among them by swaps.
 * 2. If the list ended, prove the choice best, or better it, by branch and bound.
 * 3. Otherwise bound the score by a price. If the choice meets the bound, it is proven.
 * 4. If it does not, improve it by best replies, until it does or the effort is spent.
 *
 * @module
 */
import { finiteSum, range } from "../base/arrays.ts";
import { checkOutputSize } from "../base/limits.ts";
import type { Random } from "../base/random.ts";
import type { SolvedProblem } from "../space/problem.ts";
import { BestReplies } from "./best_replies.ts";
import { boundByPrice, confirmedBound } from "./bound.ts";
import { chooseExactly } from "./branch_and_bound.ts";
import { areEqual, Collection } from "./collection.ts";
import type { Pins } from "./cuttable.ts";
import { shrink } from "./kernel.ts";
import type { Candidate } from "./lawler.ts";
import { narrowed } from "./narrowed.ts";
import { compareStandings, type Goal, pairCount, Pool, type PoolGoal, type Standing, standingOfAll } from "./pool.ts";
import { PricedKernel } from "./priced_kernel.ts";
import { rankedCandidates } from "./ranked.ts";
import { chooseBySwaps } from "./swaps.ts";
import type { StepCounter } from "./step_counter.ts";

export interface Request extends Goal {
  /** The greatest loss that fits, against the problem's least side. */
  readonly budget: number;
  readonly keepBest: boolean;
  readonly effort: number;
  readonly random: Random;
  /** What a side must do to hold the required elements as the best solution does. */
  readonly pins: Pins;
}

export interface Outcome {
  /** Best first. */
  readonly choice: Candidate[];
  /** No choice has less closeness than this, in its worst pair or in all. Absent where this choice is proven best. */
  readonly bound?: Standing;
  /** How many solutions that are not given fit the budget, if all were listed. */
  readonly fitting?: number;
  /** The best solution beyond the budget, where fewer than k fit. */
  readonly next?: Candidate;
}

/** The steps that each stage may take at an effort of 1. A hundred million take about a second. */
const STEPS = { listing: 40e6, swaps: 10e6, proof: 40e6, replies: 30e6 };

/** To find k solutions at all, or the next, a search goes on for this long whatever the effort. */
const STEPS_TO_FIND = 1e9;

export function search(problem: SolvedProblem<unknown>, request: Request, counter: StepCounter): Outcome {
  const { k } = request;
  const known = new Collection(request.comparison.given, counter);
  const { candidates } = known;
  const isComplete = list(problem, request, known);
  const fitting = isComplete ? candidates.length : undefined;
  if (candidates.length < k) {
    const rest = isComplete
      ? { next: nextBeyond(problem, request, counter) }
      : { bound: boundFromTotal(request, -Infinity) };
    return { choice: candidates, fitting, ...rest };
  }
  if (pairCount(request) === 0) return { choice: [candidates[0]] };

  if (isComplete) return { ...chooseAmongAll(known, request), fitting };

  counter.clock.begin("bounding the score");
  const budgets = Array.from(
    range(k),
    (place) => place === 0 && request.keepBest ? candidates[0].loss : request.budget,
  );
  const { bound, priced, starts } = boundOf(problem, request, budgets, counter);
  counter.clock.begin("improving the choice");
  for (const start of starts) if (start && start.loss <= request.budget) known.add(start);
  return { choice: improve(known, new BestReplies(priced, request, budgets, request.random), request, bound), bound };
}

/** Lists k solutions, and then as many more as the effort allows. Says whether those are all. */
function list(problem: SolvedProblem<unknown>, request: Request, known: Collection): boolean {
  const { k, budget, effort } = request;
  const { candidates, counter } = known;
  counter.clock.begin("listing solutions");
  const ranked = rankedCandidates(problem, -1, budget, counter);
  const start = counter.steps;
  const needsMore = (): boolean => {
    checkOutputSize(k, candidates.length * (candidates[0]?.elements.length ?? 0));
    counter.clock.reach(candidates.length / k / 2);
    return candidates.length < k && counter.steps - start < STEPS_TO_FIND * Math.max(1, effort);
  };
  if (known.takeFrom(ranked, needsMore)) return true;
  if (pairCount(request) === 0) return false;
  // A list that has used up its steps on a small part of the budget is not going to end.
  const hasSteps = counter.budget(effort * STEPS.listing);
  const hasHope = counter.budget(effort * STEPS.listing / 8);
  return known.takeFrom(ranked, () => hasSteps() && (2 * candidates.at(-1)!.loss >= budget || hasHope()));
}

function nextBeyond(problem: SolvedProblem<unknown>, request: Request, counter: StepCounter): Candidate | undefined {
  counter.clock.begin("finding the next best");
  const beyond = new Collection(request.comparison.given, counter);
  const hasSteps = counter.budget(STEPS_TO_FIND);
  beyond.takeFrom(
    rankedCandidates(problem, request.budget, Infinity, counter),
    () => beyond.candidates.length === 0 && hasSteps(),
  );
  return beyond.candidates[0];
}

/** The known solutions, best first, as a pool to choose from. */
function poolOf(
  { candidates, counter }: Collection,
  request: Request,
): { sorted: Candidate[]; pool: Pool; goal: PoolGoal } {
  const sorted = candidates.toSorted((a, b) => a.loss - b.loss);
  const pool = new Pool(sorted.map(({ elements }) => elements), request.comparison, counter);
  const leaders = request.keepBest ? sorted.filter(({ loss }) => loss === sorted[0].loss).length : pool.size;
  return { sorted, pool, goal: { ...request, leaders } };
}

function chooseAmongAll(known: Collection, request: Request): Pick<Outcome, "choice" | "bound"> {
  const { random, effort } = request;
  known.counter.clock.begin("choosing among them");
  const { sorted, pool, goal } = poolOf(known, request);
  const swapped = chooseBySwaps(pool, goal, random, effort * STEPS.swaps);
  known.counter.clock.begin("proving the choice");
  const { chosen, isProven, bound } = chooseExactly(pool, goal, swapped, effort * STEPS.proof);
  return { choice: chosen.map((i) => sorted[i]), bound: isProven ? undefined : boundFromTotal(request, bound) };
}

/** A choice among the known solutions that is no worse than `start`. */
function chooseAmongKnown(known: Collection, request: Request, start?: Candidate[]): Candidate[] {
  const { sorted, pool, goal } = poolOf(known, request);
  const placeOf = (candidate: Candidate): number =>
    sorted.findIndex(({ elements }) => areEqual(elements, candidate.elements));
  const places = start?.map(placeOf).sort((a, b) => a - b);
  return chooseBySwaps(pool, goal, request.random, request.effort * STEPS.swaps / 2, places).map((i) => sorted[i]);
}

/** The worst pair is no better than the mean, and no two solutions are further apart than can be. */
function boundFromTotal(goal: Goal, total: number): Standing {
  const pairs = pairCount(goal);
  const furthest = goal.comparison.isCut ? 0 : -finiteSum(goal.comparison.weight);
  return { worst: Math.max(furthest, Math.ceil(total / pairs)), total: Math.max(furthest * pairs, total) };
}

/** The bound, the kernel in which to improve a choice, and solutions to start from. */
function boundOf(
  problem: SolvedProblem<unknown>,
  request: Request,
  budgets: number[],
  counter: StepCounter,
): { bound: Standing; priced: PricedKernel; starts: (Candidate | undefined)[] } {
  const budget = budgets.reduce((sum, loss) => sum + loss);
  const whole = new PricedKernel(problem, shrink(problem, request.budget, counter), counter);
  const pins = request.pins.inside.length > 0 ? request.pins : narrowed(whole, request.comparison, request.budget);
  const priced = pins ? new PricedKernel(problem, shrink(problem, request.budget, counter, pins), counter) : whole;
  const found = boundByPrice(priced, request, budget);
  const total = priced === whole ? found.bound : confirmedBound(whole, request, budget, found);
  const starts = found.sides.map((side) => priced.candidateAt(side));
  return { bound: boundFromTotal(request, total), priced, starts };
}

/** The total is the easier to lessen, and a choice with a good total leads to a good start for the measure "closest". */
function improve(known: Collection, replies: BestReplies, request: Request, bound: Standing): Candidate[] {
  const { k, effort, comparison } = request;
  const { counter } = known;
  const standing = (choice: Candidate[]): Standing =>
    standingOfAll(choice.map(({ elements }) => elements), comparison, counter);
  const isBetter = (a: Standing, b: Standing): boolean => compareStandings(request.measure, a, b) < 0;
  let best = chooseAmongKnown(known, request);
  for (const measure of new Set(["sum", request.measure] as const)) {
    if (!isBetter(bound, standing(best))) break;
    const reshuffled = measure === "closest" && k > 2 ? replies.reshuffled(best) : best;
    const start = isBetter(standing(reshuffled), standing(best)) ? reshuffled : best;
    const hasSteps = counter.budget(effort * STEPS.replies);
    const goesOn = (reached: Standing, round: number): boolean =>
      (hasSteps() || round < 2 * effort) && compareStandings(measure, reached, bound) > 0;
    const improved = replies.improve(start, measure, Math.ceil(4 * effort), goesOn);
    for (const candidate of [...improved, ...replies.found]) known.add(candidate);
    best = chooseAmongKnown(known, request, improved);
  }
  return best;
}
