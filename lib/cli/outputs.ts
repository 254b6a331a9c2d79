/** What `--out` writes. */

import { InputError } from "../base/errors.ts";
import { quote } from "../base/text.ts";
import { forSpreadsheets, toCsv } from "../io/answers/csv.ts";
import type { Cell } from "../io/answers/table.ts";
import { checkSheetSize, MOST_SHEET_CELLS, toWorkbook } from "../io/answers/workbook.ts";
import { MOST_CELLS } from "../io/limits.ts";
import { extensionOf } from "./files.ts";
import type { Command } from "./flags.ts";
import type { FileContent, Job, Output, Subject } from "./job.ts";
import { toJson } from "./json.ts";

const EXTENSIONS = [".csv", ".xlsx", ".json", ".geojson", ".svg", ".html"];

/** Refuses, before anything is read, what the flags alone show to be unwritable. */
export async function reserveOutputs({ args, command, files }: Job, paths: string[]): Promise<void> {
  for (const [flag, extension] of [["summary", ".csv"], ["view", ".svg"]] as const) {
    if (!args.has(flag) || paths.some((path) => extensionOf(path) === extension)) continue;
    throw new InputError(`Cannot use --${flag} without --out FILE${extension}: nothing would use it`);
  }
  for (const path of paths) {
    checkExtension(path, command);
    await files.reserve(path);
  }
}

function checkExtension(path: string, command: Command): void {
  const known = EXTENSIONS.filter((extension) => extension !== ".geojson" || command === "cuts");
  if (known.includes(extensionOf(path))) return;
  const need = `${known.slice(0, -1).join(", ")} or ${known.at(-1)}`;
  throw new InputError(`Cannot use --out: it is ${quote(path)}, need a name that ends in ${need}`);
}

export function outputFor<E>(path: string, { outputs }: Subject<E>): Output<E> {
  return outputs[extensionOf(path)] ?? { content: ({ json }) => toJson(json) };
}

/** Resolves to whether all were written. One file that cannot be written does not cost the user the others. */
export async function writeOutputs(
  { files, tell }: Job,
  paths: string[],
  contentOf: (path: string) => FileContent | Promise<FileContent>,
): Promise<boolean> {
  let wroteAll = true;
  for (const path of paths) {
    try {
      await files.write(path, await contentOf(path));
      tell(`Wrote ${path}`);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      tell(error.message);
      wroteAll = false;
    }
  }
  return wroteAll;
}

/** One table, as CSV and as a workbook of one sheet. */
export function tableOutputs<E>(
  job: Job,
  title: string,
  tableOf: (solutions: E[][]) => Cell[][],
): Record<string, Output<E>> {
  const columns = tableOf([])[0].length + job.k;
  return {
    ".csv": {
      table: { columns: job.k, mostCells: MOST_CELLS },
      content: ({ json }) => forSpreadsheets(toCsv(tableOf(json.solutions))),
    },
    ".xlsx": {
      table: { columns, mostCells: MOST_SHEET_CELLS },
      check: () => checkSheetSize(1, columns),
      content: ({ json }) => toWorkbook({ [title]: tableOf(json.solutions) }),
    },
  };
}
