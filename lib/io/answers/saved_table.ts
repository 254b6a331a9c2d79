/** Finds a table of solutions in a sheet that someone may have edited, sorted, retitled and saved again. */

import { listed, quote } from "../../base/text.ts";
import type { Document } from "../content.ts";
import { HEADER_DEPTH, isIndexHeading, isTotal, skipTitles, wordsOf } from "../headings.ts";
import type { Origin } from "../origin.ts";
import { type Row, Sheet } from "../sheet.ts";
import { withoutApostrophes } from "./csv.ts";

/** The heading of a solution's column, as `wordsOf` gives it. */
const SOLUTION = /^(cut|set|matching) \d+\b(?! in the file)/;

export interface SavedTable {
  origin: Origin;
  /** As they are written, and as `wordsOf` gives them. Both are empty where there is no header. */
  headings: string[];
  words: string[];
  body: Row[];
  /** The columns headed "cut 1", "set 2" or "matching 3", and the word that heads them. */
  solutionColumns: number[];
  noun?: string;
}

/** Where no row heads solutions, the header is the last of the first rows that `isPreamble` holds for, if any. */
export function savedTable(document: Document, isPreamble: (row: Row) => boolean): SavedTable {
  const { origin } = document;
  const rows: Row[] = [];
  const sheet = new Sheet(document, { spaced: false, comments: false });
  sheet.forEach(({ cells, line }) => rows.push({ cells: cells.map(withoutApostrophes), line }));

  const top = rows.slice(0, HEADER_DEPTH);
  const ownHeader = top.findIndex(headsSolutions);
  const firstOfBody = Math.max(0, top.findIndex((row) => !isPreamble(row)));
  const at = ownHeader >= 0 ? ownHeader : firstOfBody - 1;
  skipTitles(rows.slice(0, Math.max(0, at)), origin);

  const headings = rows[at]?.cells ?? [];
  const words = headings.map(wordsOf);
  const solutionColumns = [...words.keys()].filter((j) => headsSolution(words[j]));
  const isHeader = ({ cells }: Row): boolean => at >= 0 && headings.every((heading, j) => cells[j] === heading);
  const body = rows.slice(at + 1).filter((row) => !isHeader(row));
  return { origin, headings, words, body, solutionColumns, noun: SOLUTION.exec(words[solutionColumns[0]] ?? "")?.[1] };
}

/** A cell alone in its row is a title, even one such as "Matching 2 as agreed". */
function headsSolutions({ cells }: Row): boolean {
  return cells.filter(Boolean).length > 1 && cells.map(wordsOf).some(headsSolution);
}

function headsSolution(words: string): boolean {
  return SOLUTION.test(words);
}

/** The numbers that head these columns, unless one has none or two have the same. */
export function numbersOver({ words }: SavedTable, columns: number[]): number[] | undefined {
  const numbers = columns.filter((j) => headsSolution(words[j] ?? "")).map((j) => Number(words[j].split(" ")[1]));
  return columns.length > 0 && new Set(numbers).size === columns.length ? numbers : undefined;
}

/** The columns with something in them that were not `used`, and are not `harmless` by their heading. */
export function otherColumns(
  { words, body }: SavedTable,
  used: number[],
  harmless: (words: string) => boolean,
): number[] {
  const filled = new Set<number>();
  for (const { cells } of body) for (const [j, cell] of cells.entries()) if (cell) filled.add(j);
  for (const j of used) filled.delete(j);
  const numbersRows = (j: number): boolean => j === 0 && words.length > 0 && isIndexHeading(words[0]);
  return [...filled].filter((j) => !harmless(words[j] ?? "") && !numbersRows(j)).sort((a, b) => a - b);
}

/** Columns as a message names them. */
export function nameColumns({ headings }: SavedTable, columns: number[]): string {
  const names = listed(columns, (j) => headings[j] ? quote(headings[j]) : String(j + 1));
  return `${columns.length === 1 ? "column" : "columns"} ${names}`;
}

export function warnOfUnread(table: SavedTable, columns: number[], noun: string): void {
  if (columns.length === 0) return;
  const were = columns.length === 1 ? "was" : "were";
  table.origin.warn(`the ${nameColumns(table, columns)} ${were} not read; a ${noun} has a heading like "${noun} 1"`);
}

/** Whether a row is one of totals that someone added, which is then pointed out. */
export function skipsAsTotal({ cells, line }: Row, origin: Origin): boolean {
  if (!cells.some(isTotal)) return false;
  origin.warn("this row was skipped as a row of totals", line);
  return true;
}
