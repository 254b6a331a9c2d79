/** Which question the flags ask, and which flags each question takes. */

import { InputError } from "../base/errors.ts";
import { MOST_CURVE_POINTS, MOST_SOLUTIONS } from "../base/limits.ts";
import type { Arguments } from "./arguments.ts";
import { type Command, type FlagName, spell } from "./flags.ts";
import { numeral } from "./wording.ts";

/** The flags that narrow down the solutions. */
export const RESTRICTING = ["require", "forbid", "forbid-both", "worst-rank"] as const;
const SEARCH = ["within", "effort", "seed", "given", "pick", ...RESTRICTING] as const;

const QUESTIONS = {
  amongBest: {
    measures: ["sum", "cov", "abs"],
    flags: ["method", "count", "curve", "goal", "compare-by", ...RESTRICTING],
  },
  withinBudget: {
    measures: ["closest", "sum"],
    flags: ["slack", "keep-best", "goal", "curve", "compare-by", ...SEARCH],
  },
  penalty: { measures: [], flags: ["penalty", ...RESTRICTING] },
  bestWithTies: { measures: ["sum"], flags: ["fewer-placed", "like", "keep-best", ...SEARCH] },
  variedTies: { measures: ["sum"], flags: ["seed"] },
  check: { measures: [], flags: ["check", "pick"] },
} satisfies Record<string, { measures: string[]; flags: FlagName[] }>;

export type Question = keyof typeof QUESTIONS;

const QUESTION_FLAGS = new Set<FlagName>(Object.values(QUESTIONS).flatMap(({ flags }) => flags));

/** A flag, perhaps with its value, and the question that it asks. The first that was given decides. */
const CAUSES: [FlagName, string | undefined, Question][] = [
  ["check", undefined, "check"],
  ["penalty", undefined, "penalty"],
  ["ties", "vary", "variedTies"],
  ["ties", "best", "bestWithTies"],
  ["like", undefined, "bestWithTies"],
  ["fewer-placed", undefined, "bestWithTies"],
  ["within", undefined, "withinBudget"],
  ["slack", undefined, "withinBudget"],
  ["given", undefined, "withinBudget"],
  ["keep-best", undefined, "withinBudget"],
  ["effort", undefined, "withinBudget"],
  ["measure", "closest", "withinBudget"],
];

/** The question, once it is known to have a use for every flag. */
export function questionOf(args: Arguments, hasTies: boolean): Question {
  const cause = CAUSES.find(([flag, value]) => value ? args.text(flag) === value : args.has(flag));
  const [flag, value, asked = "amongBest"] = cause ?? [];
  const byTies = hasTies && !args.has("ties") && (asked === "amongBest" || asked === "withinBudget");
  const question = byTies ? "bestWithTies" : asked;

  const misfit = misfitFlag(args, question);
  if (misfit === undefined) return question;
  if (byTies) throw new InputError(`Cannot use ${misfit} where lists have ties: add --ties order to break them first`);
  if (!flag) {
    const needed = misfit === "--pick" ? "--given, --like or --check" : "--within or another question that searches";
    throw new InputError(`Cannot use ${misfit} without ${needed}: nothing would use it`);
  }
  throw new InputError(`Cannot use ${misfit} with ${spell(flag)}${value ? ` ${value}` : ""}: leave one of them out`);
}

function misfitFlag(args: Arguments, question: Question): string | undefined {
  const { measures, flags }: { measures: string[]; flags: FlagName[] } = QUESTIONS[question];
  const stray = args.flags.find((flag) => QUESTION_FLAGS.has(flag) && !flags.includes(flag));
  if (stray) return spell(stray);
  const measure = args.text("measure");
  if (measure === undefined || measures.includes(measure)) return undefined;
  return measures.length > 1 ? `--measure ${measure}` : "--measure";
}

/** How many solutions are wanted. Where one is the natural answer, `-k` may be left out. */
export function solutionCount(args: Arguments, command: Command): number {
  const k = args.integer("k", 1, MOST_SOLUTIONS);
  if (k === undefined) {
    const wantsOne = command === "closures" || args.has("count") || args.has("goal");
    if (args.has("like") || args.has("check") || (wantsOne && !hasBudget(args))) return 1;
    throw new InputError("Cannot start: say how many solutions you want, as in -k 3");
  }
  if (args.has("curve") && k > MOST_CURVE_POINTS) {
    throw new InputError(`Cannot use --curve: -k is ${numeral(k)}, need at most ${numeral(MOST_CURVE_POINTS)}`);
  }
  return k;
}

export function hasBudget(args: Arguments): boolean {
  return args.has("within") || args.has("slack");
}

/** The options that every search takes. Reading them also checks them. */
export function searchOptions(args: Arguments): { within?: number; effort?: number; seed?: number } {
  return { within: args.share("within"), effort: args.amount("effort"), seed: args.integer("seed", 0, 2 ** 32 - 1) };
}
