import { checkOptions, wrong } from "../../base/checks.ts";
import { InputError } from "../../base/errors.ts";
import { Clock, type RunOptions } from "../../base/progress.ts";
import { listed } from "../../base/text.ts";
import type {
  AnyMarket,
  Market,
  ProjectMarket,
  TiedMarket,
  TiedProjectMarket,
} from "../../problems/matchings/market.ts";
import { checkOneOf, type Content, type Document, type FileOptions, type FurtherFile } from "../content.ts";
import { decimalIsForSheets, open, openFurther } from "../content.ts";
import { looksLikeJson } from "../json.ts";
import { isSkipped, type List, type MarketFormat, SHEET_FORMATS } from "./draft.ts";
import { checkNoTies, describeDraft, marketOf } from "./finished_market.ts";
import { type MarketFiles, readDraft } from "./market_files.ts";

/** Options of {@linkcode readMarket} and {@linkcode readProjectMarket}. Columns go by heading, or by number from 1. */
export interface ReadMarketOptions extends FileOptions, RunOptions {
  /** Default: told from the content, which cannot tell `"scores"` (high is best) from `"ranks"` (low is best). */
  format?: MarketFormat;
  /** The right side's sheet. Default: the right side is indifferent, unless the first file holds both sides. */
  right?: Content | FurtherFile;
  /**
   * The right side's seats, as a sheet of names and numbers or a JSON object, with each project's lecturer if there are
   * any. Default: as the lists say, or 1.
   */
  capacities?: Content | FurtherFile;
  /** The left side's seats, likewise. */
  leftCapacities?: Content | FurtherFile;
  /** The lecturers' seats, their lists of students, or both. */
  lecturers?: Content | FurtherFile;
  /**
   * `"best"` keeps ties and skipped ranks, for `alternativesWithTies`. `"vary"` keeps ties alone, and `"order"` breaks
   * them in file order. Default: a tie is an error.
   */
  ties?: "best" | "order" | "vary";
  /**
   * Whether the second matrix has the right side down its rows, or choice sheets have a column for each person.
   * Default: told from the names, and else false.
   */
  transposed?: boolean;
  /** The first sheet's column of names. Default: told from the content. */
  id?: string;
  /** The first sheet's columns of choices, best first, or its columns of ratings. Default: told from the content. */
  choices?: readonly string[];
  /** The column of seats in `capacities`, or else in `right`. Default: told from the headings. */
  seats?: string;
  /** What a sheet has in place of an empty cell, such as "0" or "none". Default: told from the content. */
  blank?: string;
  /** Columns and keys that do not matter, and need no warning. */
  ignore?: string | readonly string[];
}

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
  /** How the files were read, in a sentence: their format, and the sizes of the sides. */
  summary: string;
  /** What was assumed or passed over, each with its file and line. */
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
const COLUMN_OPTIONS = ["id", "choices", "seats", "blank", "ignore"];
const OPTIONS = [
  "name",
  "sheet",
  "decimal",
  "format",
  "ties",
  "transposed",
  ...Object.keys(FURTHER_FILES),
  ...COLUMN_OPTIONS,
];

/**
 * Reads two sides' preferences from Glasgow or `algmatch` text, from sheets (CSV or `.xlsx`) of choices, scores, ranks
 * or pairs, or from JSON. A name that is a whole number becomes a number. Takes time linear in the size of the files,
 * plus that of sorting each person's ratings.
 *
 * Rejects with an `InputError`, which names the file, the line and any option that would settle the matter, if a file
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
  const { decimal, ties } = options;
  const warnings: string[] = [];
  const clock = new Clock(options);
  const files: MarketFiles = { first: await open({ ...options, content }, warnings, clock) };
  for (const option of Object.keys(FURTHER_FILES) as (keyof typeof FURTHER_FILES)[]) {
    const file = options[option];
    if (file !== undefined) {
      files[option] = await openFurther(file, { name: FURTHER_FILES[option], decimal }, warnings, clock);
    }
  }

  const draft = readDraft(files, options);
  const { format, lecturers } = draft;
  const [first, ...further]: Document[] = Object.values(files);
  const hasSheet = SHEET_FORMATS.includes(format) || further.some(({ body }) => !looksLikeJson(body));
  if (decimal !== undefined && !hasSheet) throw first.origin.error(decimalIsForSheets(format));
  if (lecturers && wanted === "two sides") {
    throw lecturers.origin.error("it has lecturers, so read it with readProjectMarket");
  }
  if (!lecturers && wanted === "projects") {
    throw first.origin.error("no file gives lecturers; add `lecturers`, or use readMarket");
  }
  if (ties === undefined) checkNoTies(draft, first);

  const written = marketOf(draft, (list) => list);
  const withoutGaps = (list: List): List => ties === "order" ? list.flat() : list.filter((place) => !isSkipped(place));
  const market = ties === "best" ? written : marketOf(draft, withoutGaps);
  const names = listed([first, ...further], ({ origin }) => origin.name);
  const summary = `Read ${names} as ${describeDraft(draft)}`;
  return { market, written, format, summary, warnings: [...new Set(warnings)] };
}

function checkMarketOptions(options: ReadMarketOptions): void {
  checkOptions(FAILURE, options, OPTIONS);
  const { format, ties, transposed, right, lecturers, choices } = options;
  checkOneOf("format", format, FORMATS);
  checkOneOf("ties", ties, ["best", "order", "vary"]);
  if (transposed !== undefined && !right && !lecturers && (format === "scores" || format === "ranks")) {
    throw new InputError("Cannot use `transposed`: it is for the second of two score or rank sheets, or for choices");
  }
  const isText = (value: unknown): boolean => typeof value === "string";
  if (choices !== undefined && !(Array.isArray(choices) && choices.length > 0 && choices.every(isText))) {
    throw wrong(FAILURE, "`choices`", choices, "an array of headings");
  }
  for (const name of ["id", "seats", "blank"] as const) {
    if (!isText(options[name] ?? "")) throw wrong(FAILURE, `\`${name}\``, options[name], "text");
  }
}
