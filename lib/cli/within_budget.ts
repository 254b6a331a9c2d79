/** The question that people ask: k different solutions, each within a budget of the best. */

import { alternatives, type AlternativesOptions, type AlternativesResult, restrict } from "../../mod.ts";
import { counted } from "../base/text.ts";
import type { Arguments } from "./arguments.ts";
import { budgetCurve, curveTable } from "./budget_curve.ts";
import { budgetFor } from "./budget_hint.ts";
import type { Conditions, Job, Report, Subject } from "./job.ts";
import { searchOptions } from "./question.ts";
import { narrowing } from "./conditions.ts";
import { checkTablesFit } from "./table_size.ts";
import { gradeOf, NONE_FOUND, numeral, percent, PROVEN, tally } from "./wording.ts";

type BudgetOptions = Pick<AlternativesOptions<never>, "within" | "slack" | "measure" | "keepBest" | "effort" | "seed">;

export function budgetOptions(args: Arguments): BudgetOptions {
  return {
    ...searchOptions(args),
    slack: args.amount("slack"),
    measure: args.text<"closest" | "sum">("measure"),
    keepBest: args.has("keep-best") || undefined,
  };
}

export function withinBudget<E>(job: Job, subject: Subject<E>, { restriction, given }: Conditions<E>): Report<E> {
  const { args, k, watch } = job;
  const candidates = subject.problem
    ? restrict(subject.problem(), restriction, watch())
    : subject.best(restriction).space;
  checkTablesFit(job, subject, () => alternatives(candidates, { k: 1, ...watch() }).solutions, [1]);
  const options = { k, ...budgetOptions(args), given, weight: subject.weighing?.weight };
  const result = alternatives(candidates, { ...options, ...watch() });
  const solveWithin = (slack: number) => alternatives(candidates, { ...options, within: undefined, slack, ...watch() });
  const curve = args.has("curve") ? budgetCurve(result, solveWithin) : undefined;
  const { solutions, values, best } = result;

  function lines(): string[] {
    const lines = opening(job, subject, result, given.length);
    const hasPair = solutions.length > 0 && solutions.length + given.length > 1;
    if (hasPair) lines.push(...verdict(result, subject, given.length > 0));
    else lines.push(result.optimal ? PROVEN : "This answer was searched for.");
    if (solutions.length === 0) return lines;
    if (curve) lines.push("", ...curveTable(curve, result));
    const grades = subject.problem && values.map((value) => gradeOf(value, best));
    return [...lines, "", ...subject.describe(solutions, grades)];
  }
  const lacksBest = result.losses[0] > 0 && given.length === 0;
  const hint = `To have the best ${subject.wording.noun} among them, add --keep-best`;
  return { json: { ...result, curve }, lines, notes: () => lacksBest ? [hint] : [] };
}

/** How many were found, and if too few, what would give more. */
function opening<E>(
  job: Job,
  { wording, problem }: Subject<E>,
  result: AlternativesResult<E>,
  given: number,
): string[] {
  const { solutions: { length: found }, next, fitting } = result;
  const { noun, fullNoun, valueName } = wording;
  const isShort = found < job.k;
  const name = `${given > 0 ? "new " : ""}${problem ? noun : fullNoun}`;
  const amount = tally(found, job.k, name);
  const best = `the best${narrowing(job, "allowed by")}, which has ${valueName} ${numeral(result.best)}`;
  const lines = [problem ? `${amount} ${describeBudget(job, result)} ${best}.` : `${amount}${narrowing(job)}.`];
  if (!isShort) return lines;
  if (fitting === undefined) return [...lines, NONE_FOUND];
  if (next === undefined) return [...lines, `There is no other${problem ? ", whatever the budget" : ""}.`];
  return [...lines, `The next has ${valueName} ${numeral(next)}: ${budgetFor(next, result.best)} would admit it.`];
}

function describeBudget({ args }: Job, { slack }: { slack: number }): string {
  if (slack === 0) return "as good as";
  if (slack === Infinity) return "at any distance from";
  return `within ${args.has("within") ? percent(args.share("within")!) : numeral(slack)} of`;
}

/** How different the solutions are, and whether that is proven best. */
function verdict<E>(result: AlternativesResult<E>, { wording, weighing }: Subject<E>, withGiven: boolean): string[] {
  const element = weighing?.unit ?? wording.element;
  const { score, bound, optimal, measure, comparedBy } = result;
  const amount = counted(score, ...element);
  const claims = {
    overlap: { closest: `No two share more than ${amount}`, sum: `They share ${amount}, summed over all pairs` },
    distance: {
      closest: `Any two differ in at least ${amount}`,
      sum: `They differ in ${amount}, summed over all pairs`,
    },
  };
  const areDisjoint = comparedBy === "overlap" && score === 0;
  const claim = areDisjoint ? `No two share any ${element[0]}` : claims[comparedBy][measure];
  const sentence = `${claim}${withGiven ? ", counting those given" : ""}.`;
  if (optimal) return [`${sentence} This choice is proven best.`];
  const range = [score, bound].sort((a, b) => a - b).map(numeral).join(" and ");
  return [sentence, `This choice was searched for. The best possible is between ${range}; more --effort may find it.`];
}
