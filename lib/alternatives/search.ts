/**
 * k different solutions within a budget, as far apart as can be. That is NP-hard, so this is a search with exact parts.
 *
 * It lists the solutions into a pool, best first. If the list ends, branch and bound may prove a choice best. Otherwise
 * `improve` bounds the score, and searches for a choice that comes near the bound.
 *
 * @module
 */
import { range } from "../base/arrays.ts";
import { checkOutputSize } from "../base/limits.ts";
import type { SolvedProblem } from "../space/problem.ts";
import { boundFromTotal } from "./bound.ts";
import { chooseInPool } from "./choose_among.ts";
import { improve, type SearchTask } from "./improve.ts";
import type { Candidate } from "./lawler.ts";
import { compareScores, pairCount, Pool, type Score } from "./pool.ts";
import { rankedCandidates } from "./ranked.ts";
import type { StepCounter } from "./step_counter.ts";

/** Members of a pool. No choice has a better score than `bound`, which is absent where this one is proven best. */
interface Chosen {
  readonly chosen: number[];
  readonly bound?: Score;
}

export interface SearchOutcome extends Pick<Chosen, "bound"> {
  /** Best first. */
  readonly choice: Candidate[];
  /** The closeness of each two. */
  readonly pairs: Float64Array[];
  readonly score: Score;
  /** How many solutions that are not given fit the budget, if all were listed. */
  readonly fitting?: number;
  /** The best solution beyond the budget, where fewer than k fit. */
  readonly next?: Candidate;
}

/** The step budget at an effort of 1 for each of the list, the swaps and the proof. It takes about 0.3 s. */
const STEPS = 40e6;

/** To find k solutions at all, or the next, a list goes on for this long whatever the effort. */
const STEPS_TO_FIND = 1e9;

/** `best` is the problem's best solution. */
export function search(
  problem: SolvedProblem<unknown>,
  best: Candidate,
  request: SearchTask,
  counter: StepCounter,
): SearchOutcome {
  const { k, budget, comparison } = request;
  checkOutputSize(k, k * best.elements.length);
  const pool = new Pool(best.elements, comparison, counter);
  pool.add(best);
  const list = new Listing(pool, rankedCandidates(problem, -1, budget, counter));
  const { chosen, bound } = pairCount(request) === 0
    ? { chosen: [0], bound: undefined }
    : choose(problem, list, request);
  const sorted = pool.bestFirst(chosen);
  const members = sorted.map((i) => pool.members[i]);
  return {
    choice: sorted.map((i) => pool.candidateAt(i)),
    pairs: members.map((member) => pool.compare(member, members)),
    score: pool.scoreOf(sorted),
    bound,
    fitting: list.hasEnded ? pool.size : undefined,
    next: list.hasEnded && pool.size < k ? nextBeyond(problem, pool, budget) : undefined,
  };
}

function choose(problem: SolvedProblem<unknown>, list: Listing, request: SearchTask): Chosen {
  const { k, budget, effort } = request;
  const { pool } = list;
  list.findAtLeast(1, effort);
  list.tryToEnd(budget, effort);
  if (list.hasEnded && pool.size > k) return chooseAmongAll(problem, pool, request);
  const searched = list.hasEnded || pool.size === 0 ? undefined : improve(problem, pool, request);
  if (searched && pool.size >= k) return searched;

  list.findAtLeast(k, effort);
  const bound = list.hasEnded ? undefined : searched?.bound ?? boundFromTotal(request, -Infinity);
  return { chosen: Array.from(range(pool.size)), bound };
}

function chooseAmongAll(problem: SolvedProblem<unknown>, pool: Pool, request: SearchTask): Chosen {
  const { chosen, isProven, bound } = chooseInPool(pool, request, request.random, request.effort * STEPS);
  if (isProven) return { chosen };
  // Swaps in a large pool are slow to move far, which best responses do at once.
  const searched = improve(problem, pool, request);
  const isBetter = compareScores(request.measure, pool.scoreOf(searched.chosen), pool.scoreOf(chosen)) < 0;
  return {
    chosen: isBetter ? searched.chosen : chosen,
    bound: boundFromTotal(request, Math.max(bound, searched.bound.total)),
  };
}

function nextBeyond(problem: SolvedProblem<unknown>, fitting: Pool, budget: number): Candidate | undefined {
  const { reference, comparison, counter } = fitting;
  const beyond = new Pool(reference, comparison, counter);
  new Listing(beyond, rankedCandidates(problem, budget, Infinity, counter)).findAtLeast(1, 1);
  return beyond.size > 0 ? beyond.candidateAt(0) : undefined;
}

/** A ranked list that is read into a pool, a part at a time. */
class Listing {
  hasEnded = false;
  #latestLoss = 0;

  constructor(readonly pool: Pool, readonly list: Iterator<Candidate | undefined>) {}

  findAtLeast(count: number, effort: number): void {
    this.#readWhile(STEPS_TO_FIND * Math.max(1, effort), () => this.pool.size < count);
  }

  /** A list that has spent an eighth of its steps on less than half of the budget is not going to end. */
  tryToEnd(budget: number, effort: number): void {
    this.#readWhile(effort * STEPS / 8, () => true);
    this.#readWhile(effort * STEPS, () => 2 * this.#latestLoss >= budget);
  }

  #readWhile(steps: number, goesOn: () => boolean): void {
    if (this.hasEnded || !goesOn()) return;
    this.pool.counter.clock.begin("listing solutions");
    const hasSteps = this.pool.counter.budget(steps);
    while (!this.hasEnded && goesOn() && hasSteps()) {
      const { done = false, value } = this.list.next();
      this.hasEnded = done;
      if (value === undefined) continue;
      this.pool.add(value);
      this.#latestLoss = value.loss;
    }
  }
}
