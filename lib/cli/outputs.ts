/** What `--out` writes. The code for each kind of file loads only when one is written. */

import { basename } from "node:path";
import { InputError } from "../base/errors.ts";
import { quote } from "../base/text.ts";
import { multiplicities } from "../diverse/compare.ts";
import type { Pair } from "../problems/matchings/market.ts";
import type { ClosureFile, NetworkFile } from "../io/mod.ts";
import type { Answer } from "../ask/answer.ts";
import { ask } from "../ask/ask.ts";
import { RemainingMarket } from "../ask/matchings.ts";
import type { Input, Request } from "../ask/request.ts";
import type { GridOptions } from "../plot/mod.ts";
import { extensionOf } from "./files.ts";
import type { Job } from "./job.ts";
import { describeError } from "./text.ts";
import { checkTime, partsWithinTime, withinTime } from "./time_limit.ts";
import type { FileContent } from "./write_whole.ts";

const EXTENSIONS = [".csv", ".xlsx", ".json", ".geojson", ".svg", ".html"];

/** Each is [k, size]: above that k, a sample of that many solutions predicts the size of a table. */
const SAMPLE_SIZES = [[50, 1], [1000, 100], [100_000, 10_000]];

function pathsOf({ line }: Job): string[] {
  return [...new Set(line.all("out"))];
}

function writes(job: Job, extension: string): boolean {
  return pathsOf(job).some((path) => extensionOf(path) === extension);
}

export function writesJson(job: Job): boolean {
  return job.line.has("json") || writes(job, ".json");
}

export function writesOnlyPages(job: Job): boolean {
  return !job.line.has("json") && writes(job, ".html") && pathsOf(job).every((path) => extensionOf(path) === ".html");
}

/** Refuses, before anything is read, what the flags alone show to be unwritable. */
export async function reserveOutputs(job: Job): Promise<void> {
  for (const [flag, extension] of [["summary", ".csv"], ["view", ".svg"]] as const) {
    if (!job.line.has(flag) || writes(job, extension)) continue;
    throw new InputError(`Cannot use --${flag} without --out FILE${extension}: nothing would use it`);
  }
  const known = EXTENSIONS.filter((extension) => extension !== ".geojson" || job.kind === "cuts");
  for (const path of pathsOf(job)) {
    if (!known.includes(extensionOf(path))) {
      const need = `${known.slice(0, -1).join(", ")} or ${known.at(-1)}`;
      throw new InputError(`Cannot use --out: it is ${quote(path)}, need a name that ends in ${need}`);
    }
    await job.files.reserve(path);
  }
}

/** Refuses, before the time is spent on solving, what the input shows to be unwritable. */
export async function checkOutputs(job: Job, input: Input, request: Request): Promise<void> {
  if (writes(job, ".geojson") && "network" in input) (await import("../io/answers/geojson.ts")).checkPlaces(input);
  if (writes(job, ".svg") && "closure" in input) {
    if (!input.grid) throw new InputError("Cannot draw the sets: only a block model or an image has a figure");
    const isImage = input.grid[2] === 1 && !input.closure.requires;
    if (isImage && job.line.text("view") === "depth") {
      throw new InputError("Cannot use --view depth: an image has none");
    }
  }
  if (writes(job, ".html")) {
    const { MOST_ON_A_PAGE } = await import("../explore/data.ts");
    const reason = `Cannot write a page: it shows ${MOST_ON_A_PAGE} solutions at most`;
    if ((request.k ?? 1) > MOST_ON_A_PAGE) throw new InputError(reason, { code: "too-large", option: "k" });
  }
  if (writes(job, ".csv") || writes(job, ".xlsx")) await checkTablesFit(job, input, request);
}

/** A table has a row for each element that some solution holds. A few solutions, found far sooner, tell how many. */
async function checkTablesFit(job: Job, input: Input, request: Request): Promise<void> {
  const { k = 1 } = request;
  if ("market" in input) {
    const { roster } = new RemainingMarket(input, request);
    if (writes(job, ".csv")) (await import("../io/answers/matching_table.ts")).checkMatchingTableSize(roster, k);
    if (writes(job, ".xlsx")) (await import("../io/answers/matching_workbook.ts")).checkWorkbookSize(roster, k);
    return;
  }
  for (const [, size] of SAMPLE_SIZES.filter(([least]) => k > least)) {
    const sample = ask(input, { ...request, k: size, count: false, curve: false, margins: false }, job.watch());
    (await import("../io/answers/table.ts")).checkTableSize(multiplicities(sample.solutions).size, k);
    if (writes(job, ".xlsx")) (await import("../ask/workbook.ts")).checkSheetFits(input, sample, k);
  }
}

/**
 * Resolves to whether all were written. One file that cannot be written does not cost the user the others.
 * Only a page can be written with no answer.
 */
export async function writeOutputs(job: Job, input: Input, request: Request, answer?: Answer): Promise<boolean> {
  let wroteAll = true;
  for (const path of pathsOf(job)) {
    try {
      const extension = extensionOf(path);
      const make = await (extension === ".html" ? page(job, input, request) : maker(job, extension, input, answer!));
      const content = await withinTime(job.watch, make);
      checkTime(job.watch);
      await job.files.write(path, content);
      job.tell(`Wrote ${path}`);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      job.tell(describeError(error));
      wroteAll = false;
    }
  }
  return wroteAll;
}

/** Makes the content of a file, once the code for that has loaded. */
type Maker = () => FileContent | Promise<FileContent>;

async function maker(job: Job, extension: string, input: Input, answer: Answer): Promise<Maker> {
  if (extension === ".svg") return figure(job, input, answer);
  if (extension === ".xlsx") {
    const { workbookOf } = await import("../ask/workbook.ts");
    await (await import("../io/answers/workbook.ts")).loadWorkbookWriter();
    return () => workbookOf(input, answer);
  }
  const { csvOf, geoJsonOf, jsonOf } = await import("../ask/tables.ts");
  if (extension === ".csv") return () => csvOf(input, answer, { summary: job.line.has("summary") });
  return extension === ".json" ? () => partsWithinTime(job.watch, jsonOf(answer)) : () => geoJsonOf(input, answer);
}

async function figure({ line, tell }: Job, input: Input, answer: Answer): Promise<Maker> {
  const { plotCuts, plotGrid, plotMargins, plotMatchings } = await import("../plot/mod.ts");
  const { result, solutions, values, best, optimum, margins } = answer;
  const drawn = "market" in input
    ? new RemainingMarket(input, answer.request).written
    : input as NetworkFile | ClosureFile;
  const shown = { ...result, solutions: solutions as never[][], values, best, optimum: optimum as never[] };
  if (margins && line.has("k")) tell("The figure shows the margins. To draw the solutions, leave out --margins.");
  if (margins) return () => plotMargins(drawn, margins).svg;
  if ("network" in drawn) return () => plotCuts(drawn, shown).svg;
  if ("closure" in drawn) return () => plotGrid(drawn, shown, { view: line.text("view") as GridOptions["view"] }).svg;
  return () => plotMatchings(drawn, solutions as Pair[][]).svg;
}

async function page({ line, watch }: Job, input: Input, request: Request): Promise<Maker> {
  const { explore } = await import("../explore/explore.ts");
  const options = { title: basename(line.operands[1]), command: ["kdiverse", ...line.words()] };
  return () => explore(input, request, { ...options, ...watch() }).html;
}
