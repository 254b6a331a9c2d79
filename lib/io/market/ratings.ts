/** Cells as ratings, and ratings as lists. */

import { withoutNoise } from "../../base/decimal.ts";
import type { Fix, InputError } from "../../base/errors.ts";
import { listed, quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import type { Column } from "../column.ts";
import { looseKey } from "../names.ts";
import { isMissing, isNumber, isText } from "../numbers.ts";
import type { Origin } from "../origin.ts";
import { type List, tieOf } from "./group.ts";
import type { Reading, ReadMarketOptions } from "./reading.ts";
import { among, holdsTimes, type NameTest, openColumns, type Sheet } from "./sheet.ts";
import { CHOICE, placeInHeading } from "./vocabulary.ts";

/** Which way ratings run: high scores are best, and low ranks. */
export type RatingOrder = "scores" | "ranks";

/** The ratings of some columns, with NaN for "never". Words of the scale have become ranks. */
export interface Ratings {
  direction: RatingOrder;
  values: Float64Array[];
}

export const DIRECTION_FIXES: readonly Fix[] = [
  { options: { format: "scores" }, when: "if high is best" },
  { options: { format: "ranks" }, when: "if low is best" },
];

/** The order of the words is not known, so no fix can be offered. */
export const SCALE_HINT = "For ratings in words, give `scale`, best first, and `blank` for any that means never";

/** Ranks up to this are kept as they were written, whatever the length of the list. */
const MOST_SKIPPED = 100;

/** Negative numbers that programs write for "no answer". */
const CODES = [-1, -9, -99, -999];

export function directionOf({ format }: ReadMarketOptions): RatingOrder | undefined {
  return format === "scores" || format === "ranks" ? format : undefined;
}

/** Tells the cells that the option `blank` names. */
export function blankTest(reading: Reading): NameTest {
  const blank = reading.use("blank");
  return blank === undefined ? () => false : among(() => [blank].flat());
}

/** The question for a value that may stand for no choice. */
export function blankOrNot(origin: Origin, value: Id, problem: string): InputError {
  return origin.ambiguous(`${quote(value)} ${problem}`, [
    { options: { blank: String(value) }, when: "if it stands for none" },
    { options: { blank: "" }, when: "if it counts like the others" },
  ]);
}

/** Whether any of these columns has a word of the scale. */
export function hasScaleWords({ scale }: ReadMarketOptions, columns: readonly Column[]): boolean {
  return scale !== undefined && columns.some((column) => column.distinct().some(among(() => [...scale])));
}

/** The unread columns of words, which may be ratings on a scale that was not given. */
export function wordColumns(sheet: Sheet): Column[] {
  const hasWords = (cells: string[]): boolean => cells.some(isText) && !cells.some(isNumeric);
  return openColumns(sheet).filter((column) => hasWords(column.distinct(20)) && !holdsTimes(column));
}

/** Whether a cell is a number, a percentage, or a rank in words such as "2nd choice" or "1 (best)". */
export function isNumeric(cell: string): boolean {
  return /^[-\d.,]+ ?%$/.test(cell) || isNumber(cell) || wordedRank(cell) !== undefined;
}

export function isRating({ scale = [] }: ReadMarketOptions, cell: string): boolean {
  return isNumeric(cell) || among(() => [...scale])(cell);
}

function wordedRank(cell: string): number | undefined {
  const { stem = "-", place } = placeInHeading(cell) ?? {};
  return (stem === "" && cell.endsWith(")")) || CHOICE.has(stem) ? place : undefined;
}

/** Reads columns of ratings: in the words of the scale if they have any, or else as numbers that run as `told`. */
export function readRatings(sheet: Sheet, columns: Column[], told?: RatingOrder, isPairs = false): Ratings {
  const { table, reading, reading: { options } } = sheet;
  const isBlank = blankTest(reading);
  const hasWords = hasScaleWords(options, columns);
  const direction = hasWords ? "ranks" : told;
  if (direction === options.format) reading.use("format");
  if (hasWords) return { direction: "ranks", values: columns.map((column) => ranksOnScale(sheet, column, isBlank)) };
  if (!columns.some((column) => column.distinct().some(isNumeric))) {
    throw table.question(`it has no numbers to rate by. ${SCALE_HINT}`, []);
  }
  if (!direction) throw table.question("nothing shows which way the ratings run", DIRECTION_FIXES, columns);

  const values = columns.map((column) => numbersIn(column, direction, isBlank));
  const negatives = [...new Set(values.flatMap((own) => [...own.filter((value) => value < 0)]))];
  const hasZero = values.some((own) => own.includes(0));
  const isCode = negatives.length === 1 && CODES.includes(negatives[0]);
  // Nobody writes a row for a pair that they refuse, so among pairs a rank of 0 may be the best.
  const mayCountFromZero = isPairs && direction === "ranks" && hasZero;
  if (options.blank === undefined && (isCode || mayCountFromZero)) {
    throw blankOrNot(table.origin, negatives[0] ?? 0, "may be a rating, or mean never");
  }
  if (mayCountFromZero) return { direction, values: values.map((own) => own.map((rank) => rank + 1)) };
  if (negatives.length > 0) reading.note(`${table.origin.name} has negative scores, so only a blank means never.`);
  const isNever = (value: number): boolean =>
    value === 0 ? negatives.length === 0 : value === Infinity && direction === "ranks";
  return { direction, values: values.map((own) => own.map((value) => isNever(value) ? NaN : value)) };
}

function ranksOnScale({ table, reading }: Sheet, column: Column, isBlank: NameTest): Float64Array {
  const scale = reading.use("scale")!;
  const keys = scale.map(looseKey);
  return Float64Array.from(column.texts(), (cell, i) => {
    const rank = keys.indexOf(looseKey(cell)) + 1;
    if (rank > 0 || isBlank(cell) || isMissing(cell)) return rank || NaN;
    const problem = `${quote(cell)} is not on the scale ${listed(scale, quote)}`;
    throw table.origin.ambiguous(problem, [{ options: { blank: cell }, when: "if it means never" }], table.line(i));
  });
}

function numbersIn(column: Column, direction: RatingOrder, isBlank: NameTest): Float64Array {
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
export function listOf(names: readonly Id[], ratings: ArrayLike<number>, direction: RatingOrder): List {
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
