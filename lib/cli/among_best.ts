/** The paper's question: k of the best solutions, as different as possible. */

import { count, diverse, diversityCurve, optima, restrict } from "../../mod.ts";
import type { Problem, Restriction, SolutionSpace } from "../../mod.ts";
import { multiplicities } from "../diverse/compare.ts";
import { checkTableSize } from "../io/answers/table.ts";
import { MOST_CELLS } from "../io/limits.ts";
import { budgetHint } from "./budget_hint.ts";
import type { BestSolutions, Conditions, Job, Report, Subject } from "./job.ts";
import { writesTable } from "./outputs.ts";
import { narrowing } from "./conditions.ts";
import { figure, headline, paragraph } from "./wording.ts";

const MEANINGS = {
  sum: "differences, summed over all pairs",
  cov: "the size of their union",
  abs: "rank distances, summed over all pairs",
};

export function amongBest<E>(job: Job, subject: Subject<E>, { limits }: Conditions<E>): Report<E> {
  const { args, k, watch } = job;
  const measure = args.text<keyof typeof MEANINGS>("measure") ?? "sum";
  const { space, quality, proviso, smallIsNatural, fields, facts = [] } = subject.best(limits);
  const cost = smallIsNatural && k === 1 ? () => 2 : undefined; // Under "cov", an element earns 1.
  if (writesTable(job)) checkTableFits(job, space, measure);
  const { diversity, distinct, solutions } = diverse(space, {
    k,
    measure,
    method: args.text("method"),
    cost,
    ...watch(),
  });
  const unique = space.possible.length === space.certain.length;
  const total = args.has("count") ? count(space, watch()) : undefined;
  const curve = args.has("curve") ? diversityCurve(space, { maxK: k, measure, ...watch() }) : undefined;

  function lines(): string[] {
    const { fullNoun } = subject.wording;
    const scope = `${proviso ? ` ${proviso}` : ""}${narrowing(job)}`;
    const lines: string[] = [];
    if (unique) {
      lines.push(`There is only one ${fullNoun}${scope}${quality ? `, ${quality}` : ""}.`);
    } else {
      lines.push(headline(k, distinct, fullNoun, quality));
      if (k > 1) lines.push(`Diversity ${figure(diversity)} (${MEANINGS[measure]}), the most possible.`);
      if (total !== undefined) lines.push(`There are ${figure(total)} ${fullNoun}s in all${scope}.`);
    }
    if (curve) lines.push(paragraph("Diversity:", curve, (point) => `${point.diversity} at k = ${point.k}`));
    return [...lines, ...facts, "", ...subject.describe(solutions)];
  }
  return {
    json: { ...fields, measure, diversity, distinct, unique, count: total, curve, solutions },
    lines,
    notes: () => distinct < k ? budgetHint(job, subject, limits) : [],
  };
}

/**
 * A table has a row for each element that some solution holds. Where that could be too many, a sample of solutions,
 * which is found far sooner than they all are, tells how many it will be at the least.
 */
function checkTableFits<E>({ k, watch }: Job, space: SolutionSpace<E>, measure: keyof typeof MEANINGS): void {
  if (space.possible.length * k <= MOST_CELLS) return;
  for (const size of [1, 100, 10_000].filter((size) => size < k)) {
    const { solutions } = diverse(space, { k: size, measure, spread: false, ...watch() });
    checkTableSize(multiplicities(solutions).size, k);
  }
}

/** The best solutions of a problem among those that keep to the limits. */
export function optimaOf<E>(
  job: Job,
  problem: Problem<E>,
  limits: Restriction<E>,
  valueName: string,
): BestSolutions<E> {
  const space = optima(restrict(problem, limits, job.watch()), job.watch());
  const { value, resolution } = space;
  return {
    space,
    quality: `of ${valueName} ${figure(value)}`,
    fields: { value, best: value, values: new Array(job.k).fill(value), resolution },
  };
}
