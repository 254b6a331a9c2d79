/** Tells which columns of a matrix hold ratings, and which only describe the person. */

import type { Field, FieldLedger } from "../fields.ts";
import { isTotal, wordsOf } from "../headings.ts";
import { keysOf, numbersResponses } from "../name_column.ts";
import { looseKey } from "../names.ts";
import { isNumber, isText, parse } from "../numbers.ts";
import type { Origin } from "../origin.ts";
import { columnQuestion, shownColumns } from "./column_question.ts";
import type { GridHeading } from "./grid.ts";
import { PARTICULAR, SURELY_SEATS } from "./vocabulary.ts";

/** What a cell holds. */
export type Rating = "score" | "rank";

/** A matrix whose column of names is taken. */
export interface RatingSearch {
  fields: FieldLedger;
  origin: Origin;
  what: Rating;
  /** For each column, its cells as plain numbers where they are any, and its place in a grid. */
  plain: string[][];
  grid: (GridHeading | undefined)[];
  /** Names that the other files use. */
  mentioned: string[];
  /** Whether it is the first sheet. The second is checked against that one's names, and needs no question. */
  isLeft: boolean;
}

/** Fewer rows or columns than this show no pattern. */
const ENOUGH_TO_TELL = 3;

/** Takes the columns of numbers. Words, totals, ages and all beside a grid are passed over. */
export function takeRated(search: RatingSearch): Field[] {
  const rated = search.grid.some(Boolean) ? inOneGrid(search) : ofNumbers(search);
  search.fields.use(...rated);
  return rated;
}

/** Whether a column has words and no number. The errors of formulas are no words, so that they are refused. */
export function holdsWords(cells: string[]): boolean {
  return !cells.some(isNumber) && cells.some((cell) => isText(cell) && !/^#[A-Z]/.test(cell));
}

/** Of a form's several grids, those whose rows the other files name. */
function inOneGrid(search: RatingSearch): Field[] {
  const { fields, grid, mentioned } = search;
  const columns = fields.unused.filter(({ index }) => grid[index]);
  const questionOf = ({ index }: Field): string => grid[index]!.question;
  const keys = keysOf(mentioned);
  const named = new Set(columns.filter(({ index }) => keys.has(looseKey(grid[index]!.row))).map(questionOf));
  if (named.size > 0) return columns.filter((field) => named.has(questionOf(field)));
  const later = columns.filter((field) => questionOf(field) !== questionOf(columns[0]));
  if (later.length === 0) return columns;
  throw columnQuestion(
    `it has several grids, and ${shownColumns(later)} may rate something else`,
    columns,
    later,
    search,
  );
}

function ofNumbers(search: RatingSearch): Field[] {
  const { fields, plain, what, mentioned, isLeft } = search;
  const rated = fields.unused.filter((field) => {
    const isAside = isTotal(field.name) || PARTICULAR.test(wordsOf(field.name)) || numbersResponses(field, fields);
    return !isAside && !holdsWords(plain[field.index]);
  });
  const columns = rated.filter(({ name }) => !SURELY_SEATS.test(wordsOf(name)));
  if (!isLeft || columns.length < ENOUGH_TO_TELL || plain[0].length < ENOUGH_TO_TELL) return rated;

  const numbers = columns.map(({ index }) => Float64Array.from(plain[index], (cell) => parse(cell, "point") || 0));
  const keys = keysOf(mentioned);
  const signs: [number[], string][] = [
    [outsized(numbers, what), `are far larger than the other ${what}s`],
    [what === "rank" ? tying(numbers) : [], "alone make ties"],
    [fractional(numbers), "alone are not whole"],
  ];
  for (const [places, sign] of signs) {
    const odd = places.map((j) => columns[j]).filter(({ name }) => !keys.has(looseKey(name)));
    if (odd.length > 0) throw columnQuestion(`the numbers under ${shownColumns(odd)} ${sign}`, rated, odd, search);
  }
  return rated;
}

/**
 * Columns at either end, such as ages or student numbers, in which everyone has a number that is out of scale: a rank
 * above the number of columns, or a score over twice any in between.
 */
function outsized(columns: Float64Array[], what: Rating): number[] {
  const greatest = columns.map((numbers) => numbers.filter(Number.isFinite).reduce((a, b) => Math.max(a, b), 0));
  const middle = greatest.sort((a, b) => a - b)[Math.floor((columns.length - 1) / 2)];
  const scale = what === "rank" ? Math.max(columns.length, middle) : 2 * middle;
  const inScale = columns.map((numbers) => scale === 0 || numbers.some((n) => n <= scale || n === Infinity));
  return [...columns.keys()].filter((j) => j < inScale.indexOf(true) || j > inScale.lastIndexOf(true));
}

/** A column at either end, such as a school class, that repeats a rank in most rows, while no others tie. */
function tying(columns: Float64Array[]): number[] {
  return oddEnds(columns, (end, others) => {
    let repeats = 0;
    for (const [i, rank] of end.entries()) {
      const ranks = others.map((numbers) => numbers[i]).filter((other) => other > 0);
      if (rank === 0 || new Set(ranks).size < ranks.length) return false;
      if (ranks.includes(rank)) repeats++;
    }
    return repeats > Math.max(ENOUGH_TO_TELL, end.length / 2);
  });
}

/** A column at either end, such as a mean grade, that has mostly fractions, while the others have none. */
function fractional(columns: Float64Array[]): number[] {
  const fractions = (numbers: Float64Array): number => numbers.filter((n) => n % 1 > 0).length;
  return oddEnds(columns, (end, others) => {
    return fractions(end) > Math.max(ENOUGH_TO_TELL, end.length / 2) && !others.some(fractions);
  });
}

function oddEnds(columns: Float64Array[], isOdd: (end: Float64Array, others: Float64Array[]) => boolean): number[] {
  return [0, columns.length - 1].filter((end) => isOdd(columns[end], columns.filter((_, j) => j !== end)));
}
