/** Where the table is in a sheet: below any titles and units, beside an index, and above totals. */

import { quote } from "../base/text.ts";
import { aliases, isTotal } from "./aliases.ts";
import type { Cells } from "./cells.ts";
import { MOST_CELLS_READ } from "./limits.ts";
import { words } from "./lines.ts";
import { isMissing, isNumber, isText } from "./numbers.ts";

/** How to find the header. */
export interface LayoutOptions {
  /**
   * True if the first row below the titles is a header, false if there is none, or a test that a header passes. By
   * default, and if no row passes, that row is a header if it is all text and stands above a column of numbers.
   */
  header?: boolean | ((cells: string[]) => boolean) | Header;
  /** Allows rows with more cells than the header. */
  ragged?: boolean;
  /** Whether a cell is a known name, as "Total" may be. */
  isName?: (cell: string) => boolean;
}

/** A header that a reader has found by its format's own rule. */
export interface Header {
  /** Empty where there is none. */
  headings: string[];
  /** The index of the first row below it. */
  first: number;
}

export interface Layout {
  /** Empty where there is no header. */
  headings: string[];
  /** The indices of the rows that hold data. */
  rows: Int32Array;
  width: number;
  /** Whether the first column only numbers the rows. */
  hasIndex: boolean;
  /** The rows that were left out, each in a phrase for the summary. */
  skipped: string[];
}

const INDEX = aliases("", "#", "Unnamed: 0");

export function findLayout(cells: Cells, { header, ragged = false, isName = () => false }: LayoutOptions): Layout {
  const { origin } = cells;
  const skipped: string[] = [];
  const { headings: written, first } = typeof header === "object" ? header : findHeader(cells, header);
  const isHeaderRow = first > 0 && cells.width(first - 1) === written.length;
  const room = isHeaderRow && !ragged ? cells.writtenWidth(first - 1) : Infinity;
  const top = written.length > 0 && givesUnits(cells, first) ? first + 1 : first;
  const end = cells.size > top + 1 && givesTotals(cells, top, isName) ? cells.size - 1 : cells.size;
  // With no header below it, a title may be a row of data that was typed amiss.
  for (let i = 0; i < first && written.length === 0; i++) {
    skipped.push(`the title ${quote(cells.row(i).join(" ").trim())} on ${origin.at(cells.line(i))}`);
  }
  if (end < cells.size) skipped.push(`the totals on ${origin.at(cells.line(end))}`);

  const isSkipped = written.length > 0 ? (i: number) => repeatsHeader(cells, i, written) : commentTest(cells);
  const all = new Int32Array(end - top);
  let size = 0;
  let width = written.length;
  for (let i = top; i < end; i++) {
    if (isSkipped(i)) continue;
    all[size++] = i;
    width = Math.max(width, cells.width(i));
  }
  const rows = all.subarray(0, size);
  if (size * width > MOST_CELLS_READ) throw origin.tooMany(MOST_CELLS_READ, "cells");

  // R writes no heading over its row numbers.
  const lacksCorner = width === room + 1 && areRowNumbers(cells, rows);
  const headings = lacksCorner ? ["", ...written] : written;
  if (width > room && !lacksCorner) {
    const row = rows.find((i) => cells.width(i) > room)!;
    const problem = `this row has ${cells.width(row)} cells and the header ${room}`;
    throw origin.error(`${problem}; put a cell with a separator in it in quotes`, cells.line(row));
  }
  const hasIndex = headings.length > 1 && INDEX.has(headings[0]) && rows.every((i) => /^\d+$/.test(cells.text(i, 0)));
  return { headings, rows, width, hasIndex, skipped };
}

function findHeader(cells: Cells, header: Exclude<LayoutOptions["header"], Header>): Header {
  const head = cells.head();
  if (typeof header === "function") {
    const found = head.findIndex((row, i) => header(row) && hasOnlyTitlesAbove(cells, head, i));
    if (found >= 0) return { headings: head[found], first: found + 1 };
    const commented = commentedHeader(cells);
    if (commented.length === head[0].length && header(commented)) return { headings: commented, first: 0 };
  }
  const top = Math.max(0, head.findIndex((_, i) => !isTitle(cells, head, i)));
  const isHeader = typeof header === "boolean" ? header : standsAboveNumbers(cells, head, top);
  return isHeader ? { headings: head[top], first: top + 1 } : { headings: [], first: top };
}

/** Whether row `i` is one piece of text that heads no last column, or words that fit no table and name nothing. */
function isTitle(cells: Cells, head: string[][], i: number): boolean {
  const [row, below = []] = head.slice(i);
  if (filled(row) === 1) return !isNumber(row.at(-1)!) && (row.length === 1 || row.length !== below.length);
  const isSentence = cells.separator === " " && below.length > 1 && row.length > below.length && isText(row[1]);
  return isSentence && row.slice(0, 2).every((word) => !isNamedIn(cells, word, i + 1, cells.size));
}

/** Whether the rows above row `i` are titles or have fewer cells than it has, or an empty row parts them from it. */
function hasOnlyTitlesAbove(cells: Cells, head: string[][], i: number): boolean {
  const followsGap = i > 0 && cells.line(i) > cells.line(i - 1) + 1;
  return followsGap ||
    head.slice(0, i).every((row, above) => filled(row) < filled(head[i]) || isTitle(cells, head, above));
}

function filled(row: string[]): number {
  return row.filter(Boolean).length;
}

/** The cells of the last comment, where NumPy and SNAP put their headings. */
function commentedHeader({ comments, separator }: Cells): string[] {
  const text = comments.at(-1)?.replace(/^[#%]+|"/g, "").trim();
  if (!text) return [];
  return separator === " " ? words(text) : text.split(separator).map((heading) => heading.trim());
}

/** Whether row `top` has no number, has text above a column of numbers, and names nothing that a later row names. */
function standsAboveNumbers(cells: Cells, head: string[][], top: number): boolean {
  const row = head[top];
  const below = head.slice(top + 1);
  const isAboveNumbers = (j: number): boolean =>
    below.filter((other) => isNumber(other[j] ?? "")).length > below.length / 2;
  if (row.some(isNumber) || !row.some((cell, j) => isText(cell) && isAboveNumbers(j))) return false;
  return !row.slice(0, 2).some((name) => name !== "" && isNamedIn(cells, name, top + 1, cells.size));
}

/** Whether one of the first two cells of any of these rows holds the name. */
function isNamedIn(cells: Cells, name: string, first: number, end: number): boolean {
  for (let i = first; i < end; i++) if (cells.is(i, 0, name) || cells.is(i, 1, name)) return true;
  return false;
}

/** Whether row `i` has no name and no number, but text in brackets or above numbers. */
function givesUnits(cells: Cells, i: number): boolean {
  if (i + 1 >= cells.size) return false;
  const row = cells.row(i);
  const isBracketed = (cell: string): boolean => /^(?:\(.*\)|\[.*\])$/.test(cell) && !/\d\d/.test(cell);
  const isUnit = (cell: string, j: number): boolean => isBracketed(cell) || /^\W*\d/.test(cells.text(i + 1, j));
  // Coordinates share their unit, as in "m,m,m,$".
  const lacksName = isMissing(row[0]) || row.every(isBracketed) || (row.length > 2 && row[0] === row[1]);
  return lacksName && !row.some(isNumber) && row.every((cell, j) => isMissing(cell) || isUnit(cell, j));
}

/** Whether the last row has a label such as "Total", which no other row has, and otherwise only numbers. */
function givesTotals(cells: Cells, top: number, isName: (cell: string) => boolean): boolean {
  const last = cells.size - 1;
  const texts = cells.row(last).filter(isText);
  return texts.length > 0 && texts.every(isTotal) && !texts.some(isName) && !isNamedIn(cells, texts[0], top, last);
}

/** Whether a row is the header again, as where files were joined. */
function repeatsHeader(cells: Cells, i: number, headings: string[]): boolean {
  const last = headings.length - 1;
  return cells.is(i, last, headings[last]) && last > 0 && headings.every((heading, j) => cells.is(i, j, heading));
}

/** With no header, a row that starts with "#" is a comment, unless a later cell of some row names the same thing. */
function commentTest(cells: Cells): (i: number) => boolean {
  if (cells.markedLines.size === 0) return () => false;
  const names = new Set<string>();
  for (let i = 0; i < cells.size; i++) {
    for (const cell of cells.row(i).slice(1)) if (cell.startsWith("#")) names.add(cell);
  }
  return (i) => cells.markedLines.has(cells.line(i)) && cells.text(i, 0)[0] === "#" && !names.has(cells.text(i, 0));
}

/** Whether the first cells of these rows count from 0 or from 1, or are numbers in quotes. */
function areRowNumbers(cells: Cells, rows: Int32Array): boolean {
  const start = Number(cells.is(rows[0], 0, "1"));
  if (rows.every((row, i) => cells.is(row, 0, String(start + i)))) return true;
  const isNumbered = (row: number): boolean =>
    /^\d+$/.test(cells.text(row, 0)) && cells.width(row) === cells.width(rows[0]);
  return /^"\d+"/m.test(String(cells.document.body)) && rows.every(isNumbered);
}
