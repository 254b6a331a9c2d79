/** The question that people ask: k different solutions, each within a budget of the best. */

import { alternatives, type AlternativesResult, restrict } from "../../mod.ts";
import { counted } from "../base/text.ts";
import type { Arguments } from "./arguments.ts";
import { budgetFor } from "./budget_hint.ts";
import type { Conditions, Job, Report, Subject } from "./job.ts";
import { searchOptions } from "./question.ts";
import { narrowing } from "./conditions.ts";
import { figure, gradeOf, percent, type Wording } from "./wording.ts";

export function budgetOptions(args: Arguments) {
  return {
    ...searchOptions(args),
    slack: args.amount("slack"),
    measure: args.text<"closest" | "sum">("measure"),
    keepBest: args.has("keep-best") || undefined,
  };
}

export function withinBudget<E>(job: Job, subject: Subject<E>, { limits, given }: Conditions<E>): Report<E> {
  const { args, k, watch } = job;
  const candidates = subject.problem ? restrict(subject.problem(), limits, watch()) : subject.best(limits).space;
  const result = alternatives(candidates, { k, ...budgetOptions(args), given, ...watch() });
  const { solutions, values, best } = result;

  function lines(): string[] {
    const lines = opening(job, subject, result, given.length);
    if (solutions.length === 0) return lines;
    if (solutions.length + given.length > 1) lines.push(...verdict(result, subject.wording, given.length > 0));
    const grades = subject.problem && values.map((value) => gradeOf(value, best));
    return [...lines, "", ...subject.describe(solutions, grades)];
  }
  const lacksBest = result.losses[0] > 0 && given.length === 0;
  const hint = `To have the best ${subject.wording.noun} among them, add --keep-best`;
  return { json: { ...result }, lines, notes: () => lacksBest ? [hint] : [] };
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
  const amount = found === 0 ? `No ${name}` : `${isShort ? "Only " : ""}${counted(found, name)}`;
  const best = `the best${narrowing(job, "allowed by")}, which has ${valueName} ${figure(result.best)}`;
  const lines = [problem ? `${amount} ${describeBudget(job, result)} ${best}.` : `${amount}${narrowing(job)}.`];
  if (!isShort) return lines;
  if (fitting === undefined) return [...lines, "The search found no other, but more --effort may."];
  if (next === undefined) return [...lines, `There is no other${problem ? ", whatever the budget" : ""}.`];
  return [...lines, `The next has ${valueName} ${figure(next)}: ${budgetFor(next, result.best)} would admit it.`];
}

function describeBudget({ args }: Job, { slack }: { slack: number }): string {
  if (slack === 0) return "as good as";
  return `within ${args.has("within") ? percent(args.share("within")!) : figure(slack)} of`;
}

/** How different the solutions are, and whether that is proven best. */
function verdict<E>(result: AlternativesResult<E>, { element }: Wording<E>, withGiven: boolean): string[] {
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
  const range = [score, bound].sort((a, b) => a - b).map(figure).join(" and ");
  return [sentence, `This choice was searched for. The best possible is between ${range}; more --effort may find it.`];
}
