/** Cells as ratings, and ratings as lists. */

import { withoutNoise } from "../../base/decimal.ts";
import type { Fix } from "../../base/errors.ts";
import { listed, quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import type { Column } from "../column.ts";
import { looseKey } from "../names.ts";
import { isMissing, isNumber, isText } from "../numbers.ts";
import { type List, tieOf } from "./group.ts";
import type { Reading, ReadMarketOptions } from "./reading.ts";
import type { Sheet } from "./sheet.ts";
import { CHOICE, NEVER, placeInHeading, RATING_WORDS } from "./vocabulary.ts";

/** Which way ratings run: high scores are best, and low ranks. */
export type Direction = "scores" | "ranks";

/** The ratings of some columns, with NaN for "never". Words of the scale have become ranks. */
export interface Ratings {
  direction: Direction;
  values: Float64Array[];
}

export const DIRECTION_FIXES: readonly Fix[] = [
  { options: { format: "scores" }, when: "if high is best" },
  { options: { format: "ranks" }, when: "if low is best" },
];

/** What to say where the order of the words is not known, so that no fix can be offered. */
export const SCALE_HINT = "for ratings in words, give `scale`, best first, and `blank` for any that means never";

/** Ranks up to this are kept as they were written, whatever the length of the list. */
const MOST_SKIPPED = 100;

/** Negative numbers that programs write for "no answer". */
const CODES = [-1, -9, -99, -999];

export function directionOf({ format }: ReadMarketOptions): Direction | undefined {
  return format === "scores" || format === "ranks" ? format : undefined;
}

/** Tells the cells that the option `blank` names. */
export function blankTest(reading: Reading): (cell: string) => boolean {
  const keys = new Set([reading.use("blank") ?? []].flat().map(looseKey));
  return (cell) => keys.size > 0 && keys.has(looseKey(cell));
}

/** Whether a cell is a word of the scale. */
export function isOnScale({ scale = [] }: ReadMarketOptions, cell: string): boolean {
  return scale.some((word) => looseKey(word) === looseKey(cell));
}

/** Whether a cell is a number, a percentage, or a rank in words such as "2nd choice" or "1 (best)". */
export function isNumeric(cell: string): boolean {
  return /^[-\d.,]+ ?%$/.test(cell) || isNumber(cell) || wordedRank(cell) !== undefined;
}

function wordedRank(cell: string): number | undefined {
  const { stem = "-", place } = placeInHeading(cell) ?? {};
  return (stem === "" && cell.endsWith(")")) || CHOICE.has(stem) ? place : undefined;
}

/** Whether a cell is a common rating in words. */
export function isRatingWord(cell: string): boolean {
  return RATING_WORDS.includes(cell.toLowerCase()) || NEVER.has(cell);
}

/** The fix for columns that hold common ratings in words, and nothing else. */
export function scaleFix(columns: readonly Column[]): Fix | undefined {
  const rankOf = (word: string): number => RATING_WORDS.indexOf(word.toLowerCase());
  const wordsByColumn = columns.map((column) => column.distinct(20).filter((cell) => !isMissing(cell)));
  const words = [...new Set(wordsByColumn.filter((own) => own.some((word) => rankOf(word) >= 0)).flat())];
  if (words.length === 0 || !words.every(isRatingWord)) return undefined;
  const scale = words.filter((word) => !NEVER.has(word)).sort((a, b) => rankOf(a) - rankOf(b));
  const blank = words.filter(NEVER.has);
  return { options: { scale, ...blank.length > 0 && { blank } }, when: "if these are the ratings, best first" };
}

/** Reads columns of ratings: in the words of the scale if they have any, or else as numbers that run in `direction`. */
export function readRatings(sheet: Sheet, columns: Column[], direction?: Direction, isPairs = false): Ratings {
  const { table, reading } = sheet;
  const { options } = reading;
  const isBlank = blankTest(reading);
  const hasWords = options.scale &&
    columns.some((column) => column.distinct().some((cell) => isOnScale(options, cell)));
  if (hasWords) return { direction: "ranks", values: columns.map((column) => ranksOnScale(sheet, column, isBlank)) };

  if (!columns.some((column) => column.distinct().some(isNumeric))) {
    const fix = scaleFix(columns);
    throw table.question(`it has no numbers to rate by; ${SCALE_HINT}`, fix ? [fix] : []);
  }
  if (!direction) throw table.question("nothing shows which way the ratings run", DIRECTION_FIXES, columns);
  const values = columns.map((column) => numbersIn(column, direction, isBlank));
  const negatives = [...new Set(values.flatMap((own) => [...own.filter((value) => value < 0)]))];
  const hasZero = values.some((own) => own.includes(0));
  const isCode = negatives.length === 1 && CODES.includes(negatives[0]);
  // Nobody writes a row for a pair that they refuse, so among pairs a rank of 0 may be the best.
  const mayCountFromZero = isPairs && direction === "ranks" && hasZero;
  if (options.blank === undefined && (isCode || mayCountFromZero)) {
    const code = String(negatives[0] ?? 0);
    throw table.origin.ambiguous(`${code} may be a rating, or mean never`, [
      { options: { blank: code }, when: "if it means never" },
      { options: { blank: "" }, when: "if it is a rating" },
    ]);
  }
  if (mayCountFromZero) return { direction, values: values.map((own) => own.map((rank) => rank + 1)) };
  if (negatives.length > 0) reading.note(`${table.origin.name} has negative scores, so only a blank means never.`);
  const isNever = (value: number): boolean =>
    value === 0 ? negatives.length === 0 : value === Infinity && direction === "ranks";
  return { direction, values: values.map((own) => own.map((value) => isNever(value) ? NaN : value)) };
}

function ranksOnScale({ table, reading }: Sheet, column: Column, isBlank: (cell: string) => boolean): Float64Array {
  const scale = reading.use("scale")!;
  const keys = scale.map(looseKey);
  return Float64Array.from(column.texts(), (cell, i) => {
    const rank = keys.indexOf(looseKey(cell)) + 1;
    if (rank > 0 || isBlank(cell) || isMissing(cell)) return rank || NaN;
    const problem = `${quote(cell)} is not on the scale ${listed(scale, quote)}`;
    throw table.origin.ambiguous(problem, [{ options: { blank: cell }, when: "if it means never" }], table.line(i));
  });
}

function numbersIn(column: Column, direction: Direction, isBlank: (cell: string) => boolean): Float64Array {
  const what = `the ${direction === "ranks" ? "rank" : "score"} under ${quote(column.name)}`;
  const isPlain = column.holdsNumbers();
  return Float64Array.from(column.texts(), (cell, i) => {
    if (isBlank(cell)) return NaN;
    if (cell.endsWith("%")) return column.read(cell.slice(0, -1).trim(), i, what) / 100;
    const value = isPlain || !isText(cell) ? column.number(i, what, NaN) : direction === "ranks" && wordedRank(cell);
    if (typeof value === "number" && !(value < 0 && direction === "ranks")) return value;
    throw column.error(i, what, `a number${direction === "ranks" ? " >= 0" : ""}, or a value that \`blank\` names`);
  });
}

/**
 * The list that some ratings of names make. Numbers tie if they agree to 15 digits, which is all that a spreadsheet
 * keeps. Whole ranks keep their places, unless they are far too large.
 */
export function listOf(names: readonly Id[], ratings: ArrayLike<number>, direction: Direction): List {
  const ties = new Map<number, Id[]>();
  for (const [j, name] of names.entries()) {
    if (Number.isNaN(ratings[j])) continue;
    const rating = Number.isInteger(ratings[j]) ? ratings[j] : withoutNoise(ratings[j]);
    if (ties.has(rating)) ties.get(rating)!.push(name);
    else ties.set(rating, [name]);
  }
  const ascending = Array.from(Float64Array.from(ties.keys()).sort());
  const namesAt = (rating: number): Id | Id[] => tieOf(ties.get(rating) ?? []);
  if (direction === "scores") return ascending.reverse().map(namesAt);
  const worst = ascending.at(-1) ?? 0;
  const arePlaces = ascending.every(Number.isInteger) && worst <= Math.max(MOST_SKIPPED, names.length);
  return arePlaces ? Array.from({ length: worst }, (_, i) => namesAt(i + 1)) : ascending.map(namesAt);
}
