/** The questions that both commands ask of a solution space. */

import { count, diverse, diversityCurve, restrict, type SolutionSpace } from "../../mod.ts";
import type { Job } from "./job.ts";
import { describeSolutions, figure, headline, paragraph, type Wording } from "./report.ts";

type MeasureName = "sum" | "cov" | "abs";

/** What was found, in the order that `--json` gives it. */
export interface Findings<E> {
  measure: MeasureName;
  diversity: number;
  distinct: number;
  /** Whether the problem has no other solution. */
  unique: boolean;
  count?: bigint;
  curve?: { k: number; diversity: number }[];
  solutions: E[][];
}

const MEANINGS = {
  sum: "differences, summed over all pairs",
  cov: "the size of their union",
  abs: "rank distances, summed over all pairs",
};

/** What `--require` and `--forbid` name. `find` gives the elements that one value stands for. */
export function restrictions<E>(
  { args }: Job,
  find: (text: string, flag: string) => E[],
): { require: E[]; forbid: E[] } {
  const named = (flag: "require" | "forbid"): E[] => (args.all(flag) ?? []).flatMap((text) => find(text, `--${flag}`));
  return { require: named("require"), forbid: named("forbid") };
}

export function explore<E>(job: Job, whole: SolutionSpace<E>, limits: { require: E[]; forbid: E[] }): Findings<E> {
  const { args, k, watch } = job, measure = args.text<MeasureName>("measure") ?? "sum";
  const space = isRestricted(job) ? restrict(whole, limits) : whole;
  const { diversity, distinct, solutions } = diverse(space, { k, measure, method: args.text("method"), ...watch() });
  return {
    measure,
    diversity,
    distinct,
    unique: space.possible.length === space.certain.length,
    count: args.has("count") ? count(space, watch()) : undefined,
    curve: args.has("curve") ? diversityCurve(space, { maxK: k, measure, ...watch() }) : undefined,
    solutions,
  };
}

/** The findings as lines of text. `facts` are further lines, which hold of every solution. */
export function describeFindings<E>(
  job: Job,
  findings: Findings<E>,
  wording: Wording<E>,
  facts: string[] = [],
): string[] {
  const { measure, diversity, distinct, unique, count, curve, solutions } = findings, { fullNoun, quality } = wording;
  const allowed = isRestricted(job) ? " within --require and --forbid" : "", lines: string[] = [];
  if (unique) lines.push(`There is only one ${fullNoun}${allowed}${quality ? `, ${quality}` : ""}.`);
  else {
    lines.push(headline(job.k, distinct, wording));
    if (job.k > 1) lines.push(`Diversity ${figure(diversity)} (${MEANINGS[measure]}), the most possible.`);
    if (count !== undefined) lines.push(`There are ${figure(count)} ${fullNoun}s in all${allowed}.`);
  }
  if (curve) lines.push(paragraph("Diversity:", curve, (point) => `${point.diversity} at k = ${point.k}`));
  return [...lines, ...facts, "", ...describeSolutions(solutions, wording)];
}

function isRestricted({ args }: Job): boolean {
  return args.has("require") || args.has("forbid");
}
