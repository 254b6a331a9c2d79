/**
 * The best solution of a problem is its least side's, unless a cut is required to hold some arcs.
 *
 * The cheapest side that cuts a required arc may not need it, and then is no solution. To find the cheapest that
 * does is NP-hard, since it must leave two paths that keep apart. So the ranked list is searched, for a limited time.
 *
 * @module
 */
import { InputError } from "../base/errors.ts";
import type { Clock } from "../base/progress.ts";
import { listed } from "../base/text.ts";
import { nameOf } from "../space/catalogue.ts";
import { leastSide } from "../space/cut_function.ts";
import { elementsAt, type IndexedProblem, readSolution } from "../space/indexed_problem.ts";
import type { SolvedProblem } from "../space/problem.ts";
import { cuttingArcs } from "../space/restriction.ts";
import type { Candidate } from "./lawler.ts";
import { rankedCandidates } from "./ranked.ts";
import { StepCounter } from "./step_counter.ts";

/** A few seconds. */
const MOST_STEPS = 400_000_000;

const found = new WeakMap<object, Candidate>();

/** The loss of the best solution. Throws if there is none, or if the search for it is given up. */
export function leastLoss(problem: SolvedProblem<unknown>, clock: Clock, failure: string): number {
  return problem.required?.length ? bestRequiring(problem, clock, failure).loss : 0;
}

/** The first solution of the ranked list. */
export function bestCandidate(problem: SolvedProblem<unknown>, clock: Clock, failure: string): Candidate {
  if (problem.required?.length) return bestRequiring(problem, clock, failure);
  return { elements: elementsAt(problem.elements, leastSide(problem.residual)), loss: 0 };
}

/** The problem in which each required edge is cut the way that the best solution cuts it. */
export function oriented<E>(problem: SolvedProblem<E>, clock: Clock, failure: string): IndexedProblem<E> {
  const arcs = orientation(problem, clock, failure);
  return arcs.length > 0 ? cuttingArcs(problem, arcs, failure) : problem;
}

/** The element arcs by which the best solution holds the required elements. */
export function orientation<E>(problem: SolvedProblem<E>, clock: Clock, failure: string): number[] {
  const { required = [], elements: { element } } = problem;
  if (required.length === 0) return [];
  return arcsOf(problem, bestRequiring(problem, clock, failure)).filter((a) => required.includes(element[a]));
}

/** The element arcs that a solution cuts. */
export function arcsOf<E>(problem: IndexedProblem<E>, { elements }: Candidate): number[] {
  const { tail, head } = problem.elements;
  const { side } = readSolution(problem, Array.from(elements, (e) => problem.catalogue.at(e)), "Cannot find a side");
  return [...tail.keys()].filter((a) => side[tail[a]] > side[head[a]]);
}

function bestRequiring(problem: SolvedProblem<unknown>, clock: Clock, failure: string): Candidate {
  if (found.has(problem)) return found.get(problem)!;
  clock.begin("finding the best solution");
  const counter = new StepCounter(clock);
  const hasSteps = counter.budget(MOST_STEPS);
  const names = listed(problem.required!, (e) => nameOf(problem.catalogue, e));
  for (const candidate of rankedCandidates(problem, -1, Infinity, counter)) {
    if (candidate) {
      found.set(problem, candidate);
      return candidate;
    }
    if (hasSteps()) continue;
    throw new InputError(
      `${failure}: no ${problem.noun} near the best needs ${names}, and the search for one was given up; ` +
        `require what lies nearer to the best ${problem.noun}, or move the terminals`,
      { code: "gave-up", option: "require" },
    );
  }
  throw new InputError(`${failure}: no ${problem.noun} is left after requiring ${names}, as none needs all that`, {
    code: "infeasible",
    option: "require",
  });
}
