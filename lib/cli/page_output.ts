/** `--out page.html`: a live page that opens on the question that the flags ask. */

import { basename } from "node:path";
import { InputError } from "../base/errors.ts";
import type { ExploreOptions } from "../explore/mod.ts";
import { type FlagName, FLAGS, spell } from "./flags.ts";
import type { Conditions, Job, Output } from "./job.ts";
import { hasBudget, type Question } from "./question.ts";
import { budgetOptions } from "./within_budget.ts";

const MOST_ON_A_PAGE = 100;

type Pages = typeof import("../explore/mod.ts");

/** The code of the pages loads only when one is written. */
export function pageOutput<E>(
  job: Job,
  pageOf: (pages: Pages, options: ExploreOptions<E>, conditions: Conditions<E>) => { html: string },
): Output<E> {
  return {
    check(question) {
      if (job.k > MOST_ON_A_PAGE) {
        throw new InputError(`Cannot write a page: it shows ${MOST_ON_A_PAGE} solutions at most`);
      }
      if (job.args.has("compare-by")) {
        throw new InputError("Cannot write a page for --compare-by: a page has no weights");
      }
      if (question !== "penalty" && question !== "variedTies" && question !== "check") return;
      throw new InputError("Cannot write a page for --penalty, --ties vary or --check: a page asks for alternatives");
    },
    async content(_, conditions, question) {
      const pages = await import("../explore/mod.ts");
      return pageOf(pages, pageOptions(job, conditions, question), conditions).html;
    },
  };
}

function pageOptions<E>(job: Job, { restriction, given }: Conditions<E>, question: Question): ExploreOptions<E> {
  const { args, k } = job;
  const proviso = args.text("ties") === "order" ? ", ties broken in file order" : "";
  return {
    ...budgetOptions(args),
    ...!hasBudget(args) && impliedBudget(job, question),
    ...question === "amongBest" && { measure: "sum" },
    ...restriction,
    k,
    given,
    title: basename(args.files(2)[0]) + proviso,
    command: readingCommand(job),
  };
}

/** With no budget, only the best solutions fit. But with no goal either, every stable matching is as good. */
function impliedBudget({ args, command }: Job, question: Question): { within: number } | { slack: number } {
  const admitsAll = command === "matchings" && question !== "bestWithTies" && !args.has("goal");
  return admitsAll ? { slack: Infinity } : { within: 0 };
}

/** The words of this command that read the data. A page adds the terminals and the question that it shows. */
function readingCommand({ args, command }: Job): string[] {
  function shapesInput(flag: FlagName): boolean {
    if (flag === "ties") return args.text("ties") === "order";
    if (flag === "pick") return args.has("like");
    if (flag === "without" || flag === "rule-out") return true;
    const namesTerminals = /^(?:source|sink)/.test(flag);
    return FLAGS.get(flag)!.reads ? !namesTerminals : ["directed", "scores", "ranks", "like"].includes(flag);
  }
  function wordsOf(flag: FlagName): string[] {
    return FLAGS.get(flag)!.value ? args.all(flag).flatMap((value) => [spell(flag), value]) : [spell(flag)];
  }
  return ["kdiverse", command, ...args.files(2), ...args.flags.filter(shapesInput).flatMap(wordsOf)];
}
