import { checkBoolean, checkInteger, checkOptions, wrong } from "../../base/checks.ts";
import { Clock } from "../../base/progress.ts";
import { listed } from "../../base/text.ts";
import type {
  AnyMarket,
  Market,
  ProjectMarket,
  TiedMarket,
  TiedProjectMarket,
} from "../../problems/matchings/market.ts";
import { checkOneOf, type Content, type Document, open, openFurther } from "../content.ts";
import { checkNoTies, describeDraft, marketOf } from "./finished_market.ts";
import { withTriedFixes } from "./fixes.ts";
import { isSkipped, type List, type MarketFormat } from "./group.ts";
import { type MarketFiles, readDraft } from "./market_files.ts";
import { LAYOUT_OPTIONS, LIST_OPTIONS, Reading, type ReadMarketOptions, SWITCHES, TEXT_OPTIONS } from "./reading.ts";

/** A market, and how it was read. */
export interface MarketFile<M = Market> {
  /** Ready to be solved. Its parts are Maps, in file order, which `JSON.stringify` writes as objects. */
  market: M;
  /**
   * The market with the ranks that people wrote, for tables: a tie is an array, and a rank that was skipped is an empty
   * one.
   */
  written: M extends TiedProjectMarket ? TiedProjectMarket : TiedMarket;
  /** The format that was read. */
  format: MarketFormat;
  /** How the files were read: a line with their format and the sizes of the sides, and one for anything left out. */
  summary: string;
  /** Notices, such as that a column of seats makes the market many-to-many. */
  warnings: string[];
}

const FAILURE = "Cannot read the preferences";
const FORMATS: MarketFormat[] = ["marriage", "hospitals", "projects", "choices", "scores", "ranks", "pairs", "json"];
/** The options that are files, and the name that each goes by where it has none. */
const FURTHER_FILES = {
  right: "the right side",
  capacities: "the capacities",
  leftCapacities: "the left capacities",
  lecturers: "the lecturers",
} as const;
const OPTIONS = ["name", "sheet", "encoding", "decimal", "ties", "ignore", ...LAYOUT_OPTIONS];

/**
 * Reads two sides' preferences from Glasgow or `algmatch` text, from sheets (CSV or `.xlsx`) of choices, scores, ranks
 * or pairs, or from JSON. A name that is a whole number becomes a number. Takes time linear in the size of the files,
 * plus that of sorting each person's ratings.
 *
 * Rejects with an `InputError`, which names the file and the line, and whose `fixes` would settle the matter, if a file
 * is malformed, cut short or ambiguous, if someone is listed twice, or if a choice names no one.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { count, stableMatchings } from "@kdiverse/core";
 * import { readMarket } from "@kdiverse/core/io";
 *
 * const students = "Name,Choice 1,Choice 2\ns1,Optics,Robots\ns2,robots,optics\n";
 * const { market } = await readMarket(students, { right: "Optics,s2,s1\nRobots,s1,s2\n" });
 * assert.equal(count(stableMatchings(market)), 2n);
 * ```
 */
export function readMarket(content: Content, options?: ReadMarketOptions & { ties?: "order" }): Promise<MarketFile>;
/** Reads preferences that may keep their ties. */
export function readMarket(content: Content, options: ReadMarketOptions): Promise<MarketFile<TiedMarket>>;
export async function readMarket(content: Content, options: ReadMarketOptions = {}): Promise<MarketFile<TiedMarket>> {
  return await readPreferences(content, options, "two sides") as MarketFile<TiedMarket>;
}

/**
 * Reads students, projects and lecturers: from Glasgow or `algmatch` text, from JSON, or from a sheet of the students'
 * preferences with `capacities` for the projects and `lecturers`. In all else it is like {@linkcode readMarket}.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { count, projectAllocations } from "@kdiverse/core";
 * import { readProjectMarket } from "@kdiverse/core/io";
 *
 * const { market } = await readProjectMarket("s1,Optics,Robots\ns2,Robots\n", {
 *   capacities: "Project,Capacity,Lecturer\nOptics,1,L1\nRobots,2,L1\n",
 *   lecturers: "Lecturer,Capacity,Choice 1,Choice 2\nL1,1,s2,s1\n",
 * });
 * assert.equal(count(projectAllocations(market)), 1n);
 * ```
 */
export function readProjectMarket(
  content: Content,
  options?: ReadMarketOptions & { ties?: "order" },
): Promise<MarketFile<ProjectMarket>>;
/** Reads a market of projects that may keep its ties. */
export function readProjectMarket(content: Content, options: ReadMarketOptions): Promise<MarketFile<TiedProjectMarket>>;
export async function readProjectMarket(
  content: Content,
  options: ReadMarketOptions = {},
): Promise<MarketFile<TiedProjectMarket>> {
  return await readPreferences(content, options, "projects") as MarketFile<TiedProjectMarket>;
}

/** Reads a market of whichever kind the files hold, or only of the kind that is `wanted`. */
export async function readPreferences(
  content: Content,
  options: ReadMarketOptions = {},
  wanted?: "two sides" | "projects",
): Promise<MarketFile<AnyMarket>> {
  checkMarketOptions(options);
  const { encoding, decimal, ties } = options;
  const warnings: string[] = [];
  const clock = new Clock(options);
  const files: MarketFiles = { first: await open({ ...options, content }, warnings, clock) };
  for (const option of Object.keys(FURTHER_FILES) as (keyof typeof FURTHER_FILES)[]) {
    const file = options[option];
    if (file !== undefined && typeof file !== "number") {
      files[option] = await openFurther(file, { name: FURTHER_FILES[option], encoding, decimal }, warnings, clock);
    }
  }

  const documents: Document[] = Object.values(files);
  const size = documents.reduce((sum, { body }) => sum + String(body).length, 0);
  const read = (tried: ReadMarketOptions) => {
    const reading = new Reading(tried);
    return { draft: readDraft(files, reading), notes: reading.finish() };
  };
  const { draft, notes } = withTriedFixes(read, options, size);
  const { format, title, lecturers } = draft;
  if (wanted !== undefined && wanted !== (lecturers ? "projects" : "two sides")) {
    const problem = lecturers ? "it has lecturers, so read it with readProjectMarket" : "no file gives lecturers";
    throw files.first.origin.unsupported(problem);
  }
  if (ties === undefined) checkNoTies(draft);

  const written = marketOf(draft, (list) => list);
  const withoutGaps = (list: List): List => ties === "order" ? list.flat() : list.filter((place) => !isSkipped(place));
  const market = ties === "best" ? written : marketOf(draft, withoutGaps);
  const names = listed(documents, ({ origin }) => origin.name);
  const summary = [`Read ${names} as ${title}: ${describeDraft(draft)}`, ...notes].join("\n");
  return { market, written, format, summary, warnings: [...new Set(warnings)] };
}

function checkMarketOptions(options: ReadMarketOptions): void {
  checkOptions(FAILURE, options, [...OPTIONS, ...Object.keys(FURTHER_FILES)]);
  checkOneOf("format", options.format, FORMATS);
  checkOneOf("ties", options.ties, ["best", "order"]);
  for (const name of SWITCHES) checkBoolean(FAILURE, name, options[name] ?? false);
  for (const name of ["capacities", "leftCapacities"] as const) {
    const seats = options[name];
    if (typeof seats === "number" && seats !== Infinity) checkInteger(FAILURE, name, seats, 0, Number.MAX_SAFE_INTEGER);
  }
  const isText = (value: unknown): boolean => typeof value === "string";
  for (const name of TEXT_OPTIONS) {
    if (!isText(options[name] ?? "") || options[name] === "") throw wrong(FAILURE, name, options[name], "text");
  }
  for (const name of [...LIST_OPTIONS, "ignore"] as const) {
    const value = options[name];
    const mayBeOne = name === "blank" || name === "ignore";
    const isList = Array.isArray(value) && (mayBeOne || value.length > 0) && value.every(isText);
    if (value !== undefined && !isList && !(mayBeOne && isText(value))) {
      throw wrong(FAILURE, name, value, "an array of text");
    }
  }
}
