/** The paper's question: k of the best solutions, as different as possible. */

import { count, diverse, diversityCurve, optima, restrict } from "../../mod.ts";
import type { Problem, Restriction } from "../../mod.ts";
import { budgetHint } from "./budget_hint.ts";
import type { BestSolutions, Conditions, Job, Report, Subject } from "./job.ts";
import { narrowing } from "./conditions.ts";
import { checkTablesFit } from "./table_size.ts";
import { headline, numeral, paragraph, PROVEN } from "./wording.ts";

const MEANINGS = {
  sum: "differences, summed over all pairs",
  cov: "the size of their union",
  abs: "rank distances, summed over all pairs",
};

export function amongBest<E>(job: Job, subject: Subject<E>, { restriction }: Conditions<E>): Report<E> {
  const { args, k, watch } = job;
  const measure = args.text<keyof typeof MEANINGS>("measure") ?? "sum";
  const { space, quality, proviso, smallIsNatural, fields, facts = [] } = subject.best(restriction);
  const cost = smallIsNatural && k === 1 ? () => 2 : undefined; // Under "cov", an element earns 1.
  const sample = (size: number): E[][] => diverse(space, { k: size, measure, spread: false, ...watch() }).solutions;
  checkTablesFit(job, { ...subject, mostElements: space.possible.length }, sample);
  const method = args.text<"auto" | "min-cost-flow" | "max-flow">("method");
  const { weight, unit } = subject.weighing ?? {};
  const { diversity, distinct, solutions } = diverse(space, { k, measure, method, cost, weight, ...watch() });
  const unique = space.possible.length === space.certain.length;
  const total = args.has("count") ? count(space, watch()) : undefined;
  const curve = args.has("curve") ? diversityCurve(space, { maxK: k, measure, weight, ...watch() }) : undefined;

  function lines(): string[] {
    const { fullNoun } = subject.wording;
    const scope = `${proviso ? ` ${proviso}` : ""}${narrowing(job)}`;
    const lines: string[] = [];
    if (unique) {
      lines.push(`There is only one ${fullNoun}${scope}${quality ? `, ${quality}` : ""}.`);
    } else {
      lines.push(headline(k, distinct, fullNoun, quality));
      const meaning = `${MEANINGS[measure]}${unit ? `, in ${unit[1]}` : ""}`;
      if (k > 1) lines.push(`Diversity ${numeral(diversity)} (${meaning}), the most possible.`);
      if (total !== undefined) lines.push(`There are ${numeral(total)} ${fullNoun}s in all${scope}.`);
    }
    if (curve) lines.push(paragraph("Diversity:", curve, (point) => `${point.diversity} at k = ${point.k}`));
    return [...lines, PROVEN, ...facts, "", ...subject.describe(solutions)];
  }
  function notes(): string[] {
    if (distinct === k) return [];
    if (subject.problem) return budgetHint(job, subject, restriction);
    return unique ? [] : [`For ${subject.wording.noun}s that all differ, ask for --measure closest`];
  }
  return {
    json: { ...fields, measure, diversity, distinct, unique, count: total, curve, solutions },
    lines,
    notes,
  };
}

/** The best solutions of a problem among those that keep to the restriction. */
export function optimaOf<E>(
  job: Job,
  problem: Problem<E>,
  restriction: Restriction<E>,
  valueName: string,
): BestSolutions<E> {
  const space = optima(restrict(problem, restriction, job.watch()), job.watch());
  const { value, resolution } = space;
  return {
    space,
    quality: `of ${valueName} ${numeral(value)}`,
    fields: { value, best: value, values: new Array(job.k).fill(value), resolution },
  };
}
