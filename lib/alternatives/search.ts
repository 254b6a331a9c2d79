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
import { boundAt, boundByPrice } from "./bound.ts";
import { chooseExactly } from "./branch_and_bound.ts";
import { areEqual, Collection } from "./collection.ts";
import { type Pins, shrink } from "./kernel.ts";
import type { Candidate } from "./lawler.ts";
import { narrowed } from "./narrowed.ts";
import { compareStandings, type Goal, pairCount, Pool, type Standing, standingOfAll } from "./pool.ts";
import { PricedKernel } from "./priced_kernel.ts";
import { rankedCandidates } from "./ranked.ts";
import { chooseBySwaps } from "./swaps.ts";
import type { Work } from "./work.ts";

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
const STEPS = { listing: 25e6, swaps: 10e6, proof: 40e6, replies: 30e6 };

/** To find k solutions at all, or the next, a search goes on for this long whatever the effort. */
const STEPS_TO_FIND = 1e9;

export function search(problem: SolvedProblem<unknown>, request: Request, work: Work): Outcome {
  const { k, effort } = request;
  const known = new Collection(request.comparison.given, work);
  const { candidates } = known;
  const isComplete = list(problem, request, known);
  const fitting = isComplete ? candidates.length : undefined;
  if (candidates.length < k) {
    const rest = isComplete ? { next: nextBeyond(problem, request, work) } : { bound: plainBound(request) };
    return { choice: candidates, fitting, ...rest };
  }
  if (pairCount(request) === 0) return { choice: [candidates[0]] };

  work.clock.begin("choosing among them");
  const { choice, isProven } = choose(known, request, isComplete ? effort * STEPS.proof : 0);
  if (isProven) return { choice, fitting };

  work.clock.begin("bounding the score");
  const widest = isComplete ? candidates.at(-1)!.loss : request.budget;
  const budgets = Array.from(range(k), (place) => place === 0 && request.keepBest ? candidates[0].loss : widest);
  const { bound, priced, starts } = boundOf(problem, request, budgets, work);
  if (isComplete) return { choice, bound, fitting };

  work.clock.begin("improving the choice");
  for (const start of starts) if (start && start.loss <= widest) known.add(start);
  return { choice: improve(known, new BestReplies(priced, request, budgets, request.random), request, bound), bound };
}

/** Lists k solutions, and then as many more as the effort allows. Says whether those are all. */
function list(problem: SolvedProblem<unknown>, request: Request, known: Collection): boolean {
  const { k, budget, effort } = request;
  const { candidates, work } = known;
  work.clock.begin("listing solutions");
  const ranked = rankedCandidates(problem, -1, budget, work);
  const start = work.steps;
  const needsMore = (): boolean => {
    checkOutputSize(k, candidates.length * (candidates[0]?.elements.length ?? 0));
    work.clock.reach(candidates.length / k / 2);
    return candidates.length < k && work.steps - start < STEPS_TO_FIND * Math.max(1, effort);
  };
  if (known.takeFrom(ranked, needsMore)) return true;
  return pairCount(request) > 0 && known.takeFrom(ranked, work.allow(effort * STEPS.listing));
}

function nextBeyond(problem: SolvedProblem<unknown>, request: Request, work: Work): Candidate | undefined {
  work.clock.begin("finding the next best");
  const beyond = new Collection(request.comparison.given, work);
  const hasTime = work.allow(STEPS_TO_FIND);
  beyond.takeFrom(
    rankedCandidates(problem, request.budget, Infinity, work),
    () => beyond.candidates.length === 0 && hasTime(),
  );
  return beyond.candidates[0];
}

/** Chooses among the known solutions by swaps, and then exactly if that takes no more than so many steps. */
function choose(
  { candidates, work }: Collection,
  request: Request,
  stepsToProve: number,
  start?: Candidate[],
): { choice: Candidate[]; isProven: boolean } {
  const sorted = candidates.toSorted((a, b) => a.loss - b.loss);
  const pool = new Pool(sorted.map(({ elements }) => elements), request.comparison, work);
  const leaders = request.keepBest ? sorted.filter(({ loss }) => loss === sorted[0].loss).length : pool.size;
  const goal = { ...request, leaders };
  const places = start?.map((candidate) => sorted.findIndex(({ elements }) => areEqual(elements, candidate.elements)));
  const swapped = chooseBySwaps(
    pool,
    goal,
    request.random,
    request.effort * STEPS.swaps,
    places?.sort((a, b) => a - b),
  );
  const { chosen, isProven } = chooseExactly(pool, goal, swapped, stepsToProve);
  return { choice: chosen.map((i) => sorted[i]), isProven };
}

/** What holds of any choice at all. */
function plainBound(goal: Goal): Standing {
  const worst = goal.comparison.isCut ? 0 : -finiteSum(goal.comparison.weight);
  return { worst, total: worst * pairCount(goal) };
}

/** The bound, the kernel in which to improve a choice, and solutions to start from. */
function boundOf(
  problem: SolvedProblem<unknown>,
  request: Request,
  budgets: number[],
  work: Work,
): { bound: Standing; priced: PricedKernel; starts: (Candidate | undefined)[] } {
  const widest = budgets.at(-1)!;
  const budget = budgets.reduce((sum, loss) => sum + loss);
  const whole = new PricedKernel(problem, shrink(problem, widest), work);
  const pins = request.pins.inside.length > 0 ? request.pins : narrowed(whole, request.comparison, widest);
  const priced = pins ? new PricedKernel(problem, shrink(problem, widest, pins), work) : whole;
  const found = boundByPrice(priced, request, budget);
  // With some vertices pinned, that was only a good guess at the price.
  const proven = priced === whole || found.price === 0 ? found : boundAt(whole, request, budget, found.price);
  const total = Math.max(proven.bound, plainBound(request).total);
  const bound = { worst: Math.ceil(total / pairCount(request)), total };
  return { bound, priced, starts: found.sides.map((side) => priced.candidateAt(side)) };
}

/** The total is the easier to lessen, and a choice with a good total is a good start for the measure "closest". */
function improve(known: Collection, replies: BestReplies, request: Request, bound: Standing): Candidate[] {
  const { effort, comparison } = request;
  const { work } = known;
  const standing = (choice: Candidate[]): Standing =>
    standingOfAll(choice.map(({ elements }) => elements), comparison, work);
  let best = choose(known, request, 0).choice;
  for (const measure of new Set(["sum", request.measure] as const)) {
    if (compareStandings(request.measure, standing(best), bound) <= 0) break;
    const hasTime = work.allow(effort * STEPS.replies);
    const goesOn = (reached: Standing, round: number): boolean =>
      (hasTime() || round < 2 * effort) && compareStandings(measure, reached, bound) > 0;
    const improved = replies.improve(best, measure, Math.ceil(4 * effort), goesOn);
    for (const candidate of [...improved, ...replies.found]) known.add(candidate);
    best = choose(known, request, 0, improved).choice;
  }
  return best;
}
