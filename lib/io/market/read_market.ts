import { InputError } from "../../base/errors.ts";
import { checkOptions } from "../../base/checks.ts";
import { counted, listed, quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import type { Market, TiedMarket } from "../../problems/matchings/market.ts";
import { checkOneOf, type Content, type Document, type FileOptions, type FurtherFile } from "../content.ts";
import { decimalIsForSheets, open, openFurther, textOf } from "../content.ts";
import { looksLikeJson } from "../json.ts";
import { Sheet } from "../sheet.ts";
import { readChoiceSheets } from "./choice_sheets.ts";
import { checkNotMatrix, checkNotNetwork, checkNotPairs } from "./detect.ts";
import { type MarketDraft, type MarketFormat, type Person, SHEET_FORMATS, type Side } from "./draft.ts";
import { joinSides } from "./look_up.ts";
import { readPreferenceJson } from "./preference_json.ts";
import { looksLikePreferenceText, readPreferenceText } from "./preference_text.ts";
import { readScoreSheets } from "./score_sheets.ts";
import { giveSeats, readSeats } from "./seats.ts";

/** Options of {@linkcode readMarket}. */
export interface ReadMarketOptions extends FileOptions {
  /** Default: told from the content, which cannot tell `"scores"` (high is best) from `"ranks"` (low is best). */
  format?: MarketFormat;
  /** The right side's sheet. Default: the right side is indifferent, unless the first file holds both sides. */
  right?: Content | FurtherFile;
  /** The right side's seats, as a sheet of names and numbers or a JSON object. Default: as the lists say, or 1. */
  capacities?: Content | FurtherFile;
  /** `"order"` breaks ties in file order, and `"vary"` keeps them, for `diverseWithTies`. Default: an error. */
  ties?: "order" | "vary";
  /** Whether the second matrix has the right side down its rows. Default: told from the names, and else false. */
  transposed?: boolean;
}

/** A market, and how it was read. */
export interface MarketFile<M = Market> {
  /** Ready for `stableMatchings`, or with its ties kept for `diverseWithTies`. Its parts are Maps, in file order. */
  market: M;
  /** The format that was read. */
  format: MarketFormat;
  /** How the files were read, in a sentence: their format, and the sizes of the sides. */
  summary: string;
  /** What was assumed or passed over, each with its file and line. */
  warnings: string[];
}

const OPTIONS = ["name", "sheet", "decimal", "format", "right", "capacities", "ties", "transposed"];

/**
 * Reads preferences from Glasgow or `algmatch` text, from choice, score or rank sheets (CSV or `.xlsx`), or from JSON.
 * A name that is a whole number becomes a number. Takes time linear in the size of the files, plus that of sorting
 * each row of a matrix.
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
  checkMarketOptions(options);
  const warnings: string[] = [], first = await open({ ...options, content }, warnings);
  const further = (file: Content | FurtherFile | undefined, name: string) =>
    file === undefined ? undefined : openFurther(file, { name, decimal: options.decimal }, warnings);
  const second = await further(options.right, "the right side");
  const capacities = await further(options.capacities, "the capacities");
  const seats = capacities && readSeats(capacities, first);

  const draft = readDraft(first, second, seats, options), { format, left, right } = draft;
  const hasSheet = SHEET_FORMATS.includes(format) || (capacities && !looksLikeJson(capacities.body));
  if (options.decimal !== undefined && !hasSheet) throw first.origin.error(decimalIsForSheets(format));
  if (left.people.size === 0 || right.people.size === 0) throw first.origin.error("one of its sides has no one");
  joinSides(draft);
  if (seats) giveSeats(right, seats);
  if (options.ties === undefined) checkNoTies(draft, first);

  const market = { left: listsOf(left, options), right: listsOf(right, options), capacities: seatsOf(right) };
  const names = [first, second, capacities].flatMap((document) => document?.origin.name ?? []);
  return { market, format, summary: `Read ${listed(names, String)} as ${describe(draft)}`, warnings };
}

function checkMarketOptions(options: ReadMarketOptions): void {
  checkOptions("Cannot read the preferences", options, OPTIONS);
  const { format, ties, transposed, right } = options;
  checkOneOf("format", format, ["marriage", "hospitals", "choices", "scores", "ranks", "json"]);
  checkOneOf("ties", ties, ["order", "vary"]);
  if (transposed !== undefined && (right === undefined || (format !== "scores" && format !== "ranks"))) {
    throw new InputError("Cannot use `transposed`: it is for the second of two score or rank sheets");
  }
}

function readDraft(
  first: Document,
  second: Document | undefined,
  seats: Side | undefined,
  { format, transposed }: ReadMarketOptions,
): MarketDraft {
  const untold = format === undefined && typeof first.body === "string" ? first.body : "";
  if (format === "json" || looksLikeJson(untold)) return readPreferenceJson(first, second, seats);
  const form = format === "marriage" || format === "hospitals" ? format : undefined;
  if (form && second) throw first.origin.error("preference text holds both sides, so it takes no `right`");
  if (form || (!second && looksLikePreferenceText(untold))) {
    return readPreferenceText(textOf(first, form ?? "text"), first.origin, form);
  }
  if (untold) checkNotNetwork(first);
  const ours = new Sheet(first, { spaced: false }), theirs = second && new Sheet(second, { spaced: false });
  checkNotPairs(ours);
  if (format === "scores" || format === "ranks") return readScoreSheets(ours, theirs, format, transposed);
  if (format === undefined) checkNotMatrix(ours, theirs);
  return readChoiceSheets(ours, theirs, seats);
}

function firstTied({ people }: Side): Person | undefined {
  return [...people.values()].find(({ list }) => list.some(Array.isArray));
}

function checkNoTies({ left, right, oneSided }: MarketDraft, { otherSheets = [] }: Document): void {
  const side = firstTied(left) ? left : right, person = firstTied(side);
  if (!person) return;
  const ways = 'say `ties: "order"` to break ties in file order, or `ties: "vary"` to break them differently in ' +
    "each matching, which gives more variety but is not provably the best";
  if (oneSided && side === right) {
    const sheets = otherSheets.length > 0
      ? `if another sheet (${listed(otherSheets, quote)}) has its lists, add that with \`sheet\`; else `
      : "";
    throw left.origin.error(`with no \`right\`, the right side likes everyone equally; ${sheets}${ways}`);
  }
  const tie = listed(person.list.find(Array.isArray)!, quote, 3);
  throw side.origin.error(`the list of ${quote(person.id)} has a tie, of ${tie}; ${ways}`, person.line);
}

function listsOf({ people }: Side, { ties }: ReadMarketOptions): Map<Id, Person["list"]> {
  return new Map(Array.from(people, ([id, { list }]) => [id, ties === "order" ? list.flat() : list]));
}

function seatsOf({ people }: Side): Map<Id, number> {
  return new Map(Array.from(people, ([id, { seats = 1 }]) => [id, seats]));
}

function describe({ title, left, right, oneSided }: MarketDraft): string {
  const seats = [...seatsOf(right).values()], total = seats.reduce((sum, count) => sum + count, 0);
  return `${title}: ${counted(left.people.size, "name")} on the left, ` +
    `${right.people.size.toLocaleString("en-US")} on the right` +
    (seats.some((count) => count !== 1) ? ` with ${counted(total, "seat")}` : "") +
    (oneSided ? "; the right side is indifferent" : "");
}
