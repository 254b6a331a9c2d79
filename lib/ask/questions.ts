/** The questions that any subject takes. Conditions narrow the problem first, whichever is asked. */

import { withoutNoise } from "../base/decimal.ts";
import { InputError, TimeLimitError } from "../base/errors.ts";
import { MOST_ALTERNATIVES } from "../base/limits.ts";
import type { Watch } from "../base/progress.ts";
import { counted } from "../base/text.ts";
import type { Problem } from "../space/problem.ts";
import type { SolutionSpace } from "../space/space.ts";
import { alternatives, type AlternativesResult } from "../alternatives/alternatives.ts";
import { count, diverse, diversityCurve } from "../alternatives/exact_questions.ts";
import { margins } from "../alternatives/margins.ts";
import { optima, type OptimalValue } from "../alternatives/optima.ts";
import { ranked, type RankedSolution } from "../alternatives/ranked.ts";
import { restrict } from "../alternatives/restrict.ts";
import { tradeOff } from "../alternatives/trade_off.ts";
import { budgetAdmitting, describeBudget, numeral } from "../alternatives/verdict.ts";
import type { BudgetStep, DiverseFigures, Finding, Found, Sentence } from "./answer.ts";
import type { Plan } from "./plan.ts";
import type { AnyElement, InputKind } from "./request.ts";
import { restrictionOf, type Subject } from "./subject.ts";

/** All that a question needs. `problem` meets the conditions. */
interface Job<E> {
  problem: Problem<E>;
  subject: Subject<E>;
  request: Plan["request"];
  watch: Watch;
}

/** The most milliseconds to spend on finding a budget to suggest. */
const HINT_TIME = 3000;

/** The shares of the budget at which a curve asks again. */
const CURVE_SHARES = [0, 0.25, 0.5, 0.75];

const ASKERS = { diverse: askDiverse, alternatives: askAlternatives, tradeOff: askTradeOff };

export function askProblem<E extends AnyElement>(
  kind: InputKind,
  subject: Subject<E>,
  { question, request }: Plan,
  watch: Watch,
): Finding & Found {
  const { conditions, terms } = subject;
  const whole = subject.problem();
  const problem = conditions.length > 0 ? restrict(whole, restrictionOf(conditions), watch()) : whole;
  const { values, best, ...found } = ASKERS[question as keyof typeof ASKERS]({ problem, subject, request, watch });
  if (terms.value === undefined) return found;

  const unconditioned = subject.unconditioned?.() ?? whole;
  const unrestrictedBest = unconditioned === problem ? undefined : optima(unconditioned, watch()).value;
  const optimum = kind === "closures" ? found.optimum ?? firstOf(problem, watch).solution : undefined;
  return { ...found, values, best, unrestrictedBest, optimum };
}

function firstOf<E>(problem: Problem<E>, watch: Watch): RankedSolution<E> {
  return ranked(problem, watch()).next().value!;
}

/** The paper's question: k of the best solutions, as different as possible. */
function askDiverse<E extends AnyElement>(job: Job<E>): Finding & Found {
  const { problem, subject: { weight, terms }, request, watch } = job;
  const { k, method } = request;
  const measure = request.measure as DiverseFigures["measure"];
  const needsSpace = method !== undefined || measure !== "sum" || request.count || request.curve;
  if (k === 1 && !needsSpace) return askBest(job);

  const space = optimaIfLattice(problem, watch);
  if (!space && !needsSpace) {
    const found = askAlternatives(job);
    const text = "With what is required, the best cuts form no lattice, so different ones were searched for.";
    return { ...found, notes: [{ text }, ...found.notes ?? []] };
  }
  const best = space ?? optima(problem, watch());
  const { solutions, diversity, distinct } = diverse(best, { k, measure, method, weight, ...watch() });
  const unique = hasOneSolution(best);
  const result = {
    measure,
    diversity,
    distinct,
    unique,
    count: request.count ? count(best, watch()) : undefined,
    curve: request.curve ? diversityCurve(best, { maxK: k, measure, weight, ...watch() }) : undefined,
    resolution: best.resolution,
  };
  const notes: Sentence[] = [];
  if (distinct < k && terms.value) notes.push(...budgetHint(job));
  else if (distinct < k && !unique) {
    notes.push({ text: `For ${terms.noun}s that all differ, judge by the closest pair.`, fix: { measure: "closest" } });
  }
  return { question: "diverse", result, solutions, values: solutions.map(() => best.value), best: best.value, notes };
}

/** One best solution takes only a maximum flow. Whether it is the only one takes more, and is found only on request. */
function askBest<E extends AnyElement>({ problem, request, watch }: Job<E>): Finding & Found {
  const { solution, value, resolution } = firstOf(problem, watch);
  const unique = request.unique ? hasOneSolution(optimaIfLattice(problem, watch)) : undefined;
  const result = { measure: "sum" as const, diversity: 0, distinct: 1, unique, resolution };
  return { question: "diverse", result, solutions: [solution], values: [value], best: value, optimum: solution };
}

/** The best cuts that need a required arc may form no lattice. There are then several of them. */
function optimaIfLattice<E>(
  problem: Problem<E>,
  watch: Watch,
): (SolutionSpace<E> & OptimalValue) | undefined {
  try {
    return optima(problem, watch());
  } catch (error) {
    if (error instanceof InputError && error.code === "unsupported") return undefined;
    throw error;
  }
}

function hasOneSolution<E>(space: SolutionSpace<E> | undefined): boolean {
  return space !== undefined && space.possible.length === space.certain.length;
}

/** The budget that admits k different solutions, or as many as can be listed in a moment. */
function budgetHint<E>({ problem, subject: { terms: { noun } }, request, watch }: Job<E>): Sentence[] {
  const { onProgress, timeLimit } = watch();
  const wanted = Math.min(request.k, MOST_ALTERNATIVES);
  const values: number[] = [];
  let hasMore = true;
  try {
    for (const { value } of ranked(problem, { onProgress, timeLimit: Math.min(timeLimit / 2, HINT_TIME) })) {
      values.push(value);
      if (values.length === wanted) break;
    }
    hasMore = values.length === wanted;
  } catch (error) {
    if (!(error instanceof TimeLimitError || error instanceof InputError)) throw error;
  }
  if (values.length < 2) {
    return hasMore ? [{ text: `For different ${noun}s, give a budget.`, fix: { within: 0.05 } }] : [];
  }
  const some = hasMore ? counted(values.length, `different ${noun}`) : `all ${counted(values.length, noun)} that exist`;
  const fix = budgetAdmitting(values.at(-1)!, values[0]);
  return [{ text: `A budget of ${describeBudget(fix)} admits ${some}.`, fix }];
}

/** k different solutions, each within a budget of the best. */
function askAlternatives<E extends AnyElement>(
  { problem, subject: { weight, given, terms }, request, watch }: Job<E>,
): Finding & Found {
  const { k, within, slack, keepBest, effort, seed } = request;
  const options = { k, measure: request.measure as "closest" | "sum", keepBest, effort, seed, given, weight };
  const result = alternatives(problem, { ...options, within, slack, ...watch() });
  const curve = request.curve
    ? budgetCurve(result, (slack) => alternatives(problem, { ...options, slack, ...watch() }))
    : undefined;
  const { solutions, values, best, losses } = result;
  const lacksBest = losses[0] > 0 && given.length === 0;
  const notes = lacksBest ? [{ text: `The best ${terms.noun} is not among them.`, fix: { keepBest: true } }] : [];
  const firmness = request.margins ? margins(problem, { within, slack, effort, ...watch() }) : undefined;
  return { question: "alternatives", result: { ...result, curve }, solutions, values, best, margins: firmness, notes };
}

/** The steps from no budget up to that of `result`. `solve` asks the same question with another slack. */
function budgetCurve<E>(result: AlternativesResult<E>, solve: (slack: number) => AlternativesResult<E>): BudgetStep[] {
  if (result.slack === 0 || result.slack === Infinity) {
    const reason = `the budget is ${numeral(result.slack)}, need a finite one above 0`;
    throw new InputError(`Cannot use --curve: ${reason}`, { option: "curve" });
  }
  const smaller = CURVE_SHARES.map((share) => solve(withoutNoise(share * result.slack)));
  return [...smaller, result].map(({ slack, solutions, score, bound, optimal }) => {
    return { slack, found: solutions.length, score, bound, optimal };
  });
}

function askTradeOff<E extends AnyElement>(
  { problem, subject: { weight, given, terms }, request, watch }: Job<E>,
): Finding & Found {
  const { k, price } = request;
  const options = { k, price: price!, given, weight };
  const { potential: _potential, certificate: _certificate, ...result } = tradeOff(problem, { ...options, ...watch() });
  const { solutions, values, best, distinct } = result;
  const text = `For more variety, raise the price. For ${terms.noun}s that all differ, give a budget in its place.`;
  return { question: "tradeOff", result, solutions, values, best, notes: distinct < k ? [{ text }] : [] };
}
