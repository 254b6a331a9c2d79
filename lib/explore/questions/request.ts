/** What every page of alternatives asks of its Worker, and what it gets back. */
import { alternatives, type AlternativesResult, type Problem, restrict, type RunOptions } from "../../../mod.ts";
import { StatedProblem } from "../../space/problem.ts";

export const MOST_ALTERNATIVES = 100;

/** The state of a page's controls. */
export interface PageRequest<E> {
  k: number;
  budget: { within: number } | { slack: number };
  measure: "closest" | "sum";
  keepBest: boolean;
  effort?: number;
  seed?: number;
  require: E[];
  forbid: E[];
  /** The library's `given`. */
  kept: E[][];
}

/** The fields of the library's result that a page shows. */
export type Answer<E> = Pick<
  AlternativesResult<E>,
  "solutions" | "values" | "best" | "score" | "bound" | "optimal" | "fitting" | "next" | "resolution"
>;

/** The options of `alternatives` that a request stands for. */
export function optionsOf<E>({ k, budget, measure, keepBest, effort, seed, kept }: PageRequest<E>) {
  return { k, ...budget, measure, keepBest, effort, seed, given: kept };
}

/** The options of `alternativesWithTies` that a request stands for. */
export function tiesOptionsOf<E>(request: PageRequest<E> & { fewerPlaced: number }) {
  const { k, budget, fewerPlaced, keepBest, require, forbid, kept, effort, seed } = request;
  return { k, ...budget, fewerPlaced, keepBest: keepBest || undefined, require, forbid, given: kept, effort, seed };
}

/** The request of a first look. A small share of the effort usually comes close to the full search. */
export function hastened<R extends PageRequest<unknown>>(request: R): R {
  return { ...request, effort: Math.min(0.03, request.effort ?? 1) };
}

/** The same problem, whose errors call its elements what the page calls them. */
export function describedBy<E>(problem: Problem<E>, describe: (element: E) => string): Problem<E> {
  const { indexed } = problem as StatedProblem<E>;
  return new StatedProblem({ ...indexed, catalogue: { ...indexed.catalogue, describe } });
}

/** Answers a request about a problem. */
export function answerOf<E>(problem: Problem<E>, request: PageRequest<E>, run: RunOptions): Answer<E> {
  const { require, forbid } = request;
  const restricted = require.length + forbid.length > 0 ? restrict(problem, { require, forbid }, run) : problem;
  const result = alternatives(restricted, { ...optionsOf(request), ...run });
  const { solutions, values, best, score, bound, optimal, fitting, next, resolution } = result;
  return { solutions, values, best, score, bound, optimal, fitting, next, resolution };
}
