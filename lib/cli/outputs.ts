/** What `--out` writes. */

import { basename, extname } from "node:path";
import { InputError } from "../base/errors.ts";
import { quote } from "../base/text.ts";
import type { ExploreOptions } from "../explore/mod.ts";
import { forSpreadsheets, toCsv } from "../io/answers/csv.ts";
import type { Cell } from "../io/answers/table.ts";
import { checkSheetSize, toWorkbook } from "../io/answers/workbook.ts";
import { type Command, type FlagName, FLAGS, spell } from "./flags.ts";
import type { Conditions, Job, Output, Subject } from "./job.ts";
import { toJson } from "./json.ts";
import { hasBudget } from "./question.ts";
import { budgetOptions } from "./within_budget.ts";

const EXTENSIONS = [".csv", ".xlsx", ".json", ".geojson", ".svg", ".html"];

/** Refuses, before anything is read, what the flags alone show to be unwritable. */
export async function reserveOutputs({ args, command, files }: Job, paths: string[]): Promise<void> {
  if (args.has("summary") && !paths.some((path) => /\.csv$/i.test(path))) {
    throw new InputError("Cannot use --summary without --out FILE.csv: nothing would use it");
  }
  for (const path of paths) {
    checkExtension(path, command);
    await files.reserve(path);
  }
}

function checkExtension(path: string, command: Command): void {
  const known = EXTENSIONS.filter((extension) => extension !== ".geojson" || command === "cuts");
  if (known.includes(extname(path).toLowerCase())) return;
  const need = `${known.slice(0, -1).join(", ")} or ${known.at(-1)}`;
  throw new InputError(`Cannot use --out: it is ${quote(path)}, need a name that ends in ${need}`);
}

export function outputFor<E>(path: string, { outputs }: Subject<E>): Output<E> {
  return outputs[extname(path).toLowerCase()] ?? { content: ({ json }) => toJson(json) };
}

/** One table, as CSV and as a workbook of one sheet. */
export function tableOutputs<E>(
  job: Job,
  title: string,
  tableOf: (solutions: E[][]) => Cell[][],
): Record<string, Output<E>> {
  return {
    ".csv": { content: ({ json }) => forSpreadsheets(toCsv(tableOf(json.solutions))) },
    ".xlsx": {
      check: () => checkSheetSize(1, tableOf([])[0].length + job.k),
      content: ({ json }) => toWorkbook({ [title]: tableOf(json.solutions) }),
    },
  };
}

const MOST_ON_A_PAGE = 100;

type Pages = typeof import("../explore/mod.ts");

/** A page that starts from the question that the flags ask. Its code loads only when one is written. */
export function pageOutput<E>(
  job: Job,
  pageOf: (pages: Pages, options: ExploreOptions<E>, conditions: Conditions<E>) => { html: string },
): Output<E> {
  return {
    check(question) {
      if (job.k > MOST_ON_A_PAGE) {
        throw new InputError(`Cannot write a page: it shows ${MOST_ON_A_PAGE} solutions at most`);
      }
      if (question !== "penalty" && question !== "variedTies" && question !== "check") return;
      throw new InputError("Cannot write a page for --penalty, --ties vary or --check: a page asks for alternatives");
    },
    content: async (_, conditions) =>
      pageOf(await import("../explore/mod.ts"), pageOptions(job, conditions), conditions).html,
  };
}

function pageOptions<E>(job: Job, { restriction, given }: Conditions<E>): ExploreOptions<E> {
  const { args, k } = job;
  const { measure, ...options } = budgetOptions(args);
  const isPageMeasure = measure === "closest" || measure === "sum";
  return {
    ...options,
    ...!hasBudget(args) && { within: 0 },
    ...isPageMeasure && { measure },
    ...restriction,
    k,
    given,
    title: basename(args.files(2)[0]),
    command: readingCommand(job),
  };
}

/** Flags that shape the input, although they are no option of a reader. */
const SHAPING: FlagName[] = ["directed", "scores", "ranks", "ties", "like"];

/** The words of this command that read the data. A page adds the terminals and the question that it shows. */
function readingCommand({ args, command }: Job): string[] {
  const reads = (flag: FlagName): boolean => FLAGS.get(flag)!.reads !== undefined && !/^s(?:ource|ink)/.test(flag);
  const flags = args.flags.filter((flag) => reads(flag) || SHAPING.includes(flag));
  function wordsOf(flag: FlagName): string[] {
    return FLAGS.get(flag)!.value ? args.all(flag).flatMap((value) => [spell(flag), value]) : [spell(flag)];
  }
  return ["kdiverse", command, ...args.files(2), ...flags.flatMap(wordsOf)];
}
