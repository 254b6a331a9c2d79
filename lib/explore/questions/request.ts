/** What every page of alternatives asks of its Worker, and what it gets back. */
import { alternatives, type Problem, restrict, type RunOptions } from "../../../mod.ts";

/** The state of a page's controls. */
export interface Request<E> {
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

/** The plain fields of the library's result. */
export interface Answer<E> {
  solutions: E[][];
  values: number[];
  best: number;
  slack: number;
  score: number;
  bound: number;
  optimal: boolean;
  next?: number;
  /** The unit that values were rounded to, if they were. */
  resolution?: number;
}

/** The options of `alternatives` that a request stands for. */
export function optionsOf<E>({ k, budget, measure, keepBest, effort, seed, kept }: Request<E>) {
  return { k, ...budget, measure, keepBest, effort, seed, given: kept };
}

/** The options of `alternativesWithTies` that a request stands for. */
export function tiesOptionsOf<E>(request: Request<E> & { fewerPlaced: number }) {
  const { k, budget, fewerPlaced, require, forbid, kept, effort, seed } = request;
  return { k, ...budget, fewerPlaced, require, forbid, given: kept, effort, seed };
}

/** The request of a first look. A small share of the effort usually comes close to the full search. */
export function hastened<R extends Request<unknown>>(request: R): R {
  return { ...request, effort: Math.min(0.03, request.effort ?? 1) };
}

/** Answers a request about a problem. */
export function answerOf<E>(problem: Problem<E>, request: Request<E>, run: RunOptions): Answer<E> {
  const { require, forbid } = request;
  const restricted = require.length + forbid.length > 0 ? restrict(problem, { require, forbid }, run) : problem;
  const result = alternatives(restricted, { ...optionsOf(request), ...run });
  const { solutions, values, best, slack, score, bound, optimal, next, resolution } = result;
  return { solutions, values, best, slack, score, bound, optimal, next, resolution };
}
