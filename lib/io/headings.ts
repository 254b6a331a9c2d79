/** What the heading of a column, or the name of an attribute, says about it. */

import { didYouMean, listed, quote } from "../base/text.ts";
import { looseKey, toId } from "./names.ts";
import type { Origin } from "./origin.ts";
import type { Row } from "./sheet.ts";

/** How many rows down a header may be. */
export const HEADER_DEPTH = 20;

const TOTAL = new RegExp(
  "^(?:(?:grand )?total[set]?|sum|summe|(?:ins)?gesamt|average|mean|totaal|yhteensä|razem|celkem|összesen|toplam|" +
    "итого|всего|合計|合计|总计|합계):?$",
  "i",
);

/** A sheet, parted into its header and the rows below. */
export interface Table {
  /** Empty where there is no header. */
  headings: string[];
  body: Row[];
}

/** The words of a heading, in lower case and without accents or units: "FromNode2 (id)" is "from node 2". */
export function wordsOf(heading: string): string {
  return withoutAccents(heading.slice(0, 200)).replace(/(?!\d)\p{Nd}/gu, westernDigit)
    .replace(/(?<=\S.*)(?:\([^)]*\)|\[[^\]]*\])/g, " ")
    .replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})|(?<=\p{L})(?=\d)/gu, " ").toLowerCase()
    .replace(/[^\p{L}\d]+/gu, " ").trim();
}

export function withoutAccents(text: string): string {
  return /[^ -~]/.test(text) ? text.normalize("NFKD").replace(/\p{M}/gu, "") : text;
}

/** Unicode has each script's digits in order, and its zero at the place 0 or 6 in a row of 16. */
function westernDigit(digit: string): string {
  const code = digit.codePointAt(0)!;
  const place = code % 16;
  const startsRow = /\p{Nd}/u.test(String.fromCodePoint(code - place));
  return String(startsRow ? place : place - 6);
}

/** The first column whose heading has words that match, trying the patterns in turn; −1 if there is none. */
export function findHeading(headings: readonly string[], ...patterns: RegExp[]): number {
  const words = headings.map(wordsOf);
  return patterns.map((pattern) => words.findIndex((text) => pattern.test(text))).find((j) => j >= 0) ?? -1;
}

/** The column that an option names, by its heading or by its number from 1. */
export function namedColumn(
  headings: readonly string[],
  width: number,
  name: string,
  origin: Origin,
  noun = "column",
): number {
  const found = [
    headings.indexOf(name),
    headings.map(looseKey).indexOf(looseKey(name)),
    headings.map(wordsOf).indexOf(wordsOf(name) || name),
    /^\d+$/.test(name) && Number(name) <= width ? Number(name) - 1 : -1,
  ].find((j) => j >= 0);
  if (found !== undefined) return found;
  const choices = headings.length > 0 ? listed(headings, quote, 12) : `1 to ${width}, with no header`;
  throw origin.error(`it has no ${noun} ${quote(name)}, only ${choices}${didYouMean(name, headings)}`);
}

/** The cells of column `j`, with a blank for a row that is too short. */
export function column(rows: readonly Row[], j: number): string[] {
  return rows.map(({ cells }) => cells[j] ?? "");
}

/** The number of cells in the longest row. */
export function widthOf(rows: readonly Row[]): number {
  return rows.reduce((width, { cells }) => Math.max(width, cells.length), 0);
}

/** Whether the cells count the rows, from 0 or from 1. */
export function countsRows(cells: readonly string[]): boolean {
  const start = toId(cells[0] ?? "");
  return (start === 0 || start === 1) && cells.every((cell, i) => toId(cell) === start + i);
}

/** Whether a heading is one that programs put over row numbers. */
export function isIndexHeading(heading = ""): boolean {
  return /^(?:|index|row|no|nr|unnamed 0)$/.test(wordsOf(heading));
}

/** Whether a row has one cell that is not blank, as a title has. */
export function isTitle({ cells }: Row): boolean {
  return cells.findIndex(Boolean) === cells.length - 1;
}

/** The place of the first row that is no title, or 0 if all are. */
export function firstBelowTitles(rows: readonly Row[]): number {
  return Math.max(0, rows.findIndex((row) => !isTitle(row)));
}

/** Whether a cell labels a row or column of totals. */
export function isTotal(cell: string | undefined): boolean {
  return TOTAL.test(cell ?? "");
}

/** The rows without a last one that adds up the others. */
export function withoutTotal(rows: Row[], origin: Origin): Row[] {
  const last = rows.at(-1);
  if (!last?.cells.some(isTotal)) return rows;
  origin.warn("this row was skipped as a row of totals", last.line);
  return rows.slice(0, -1);
}

/** Points out the rows above a table, which are not read. */
export function skipTitles(titles: readonly Row[], origin: Origin): void {
  if (titles.length === 0) return;
  const shown = listed(titles, ({ cells }) => quote(cells.filter(Boolean).join(" ")), 2);
  origin.warn(`${shown} above the table ${titles.length === 1 ? "was" : "were"} skipped`, titles[0].line);
}
