/** Finds the header of a choice sheet, if it has one. A first person must never be lost as a header without a word. */

import { quote } from "../../base/text.ts";
import { column, firstBelowTitles, HEADER_DEPTH, isTitle, type Table, wordsOf } from "../headings.ts";
import { isDate } from "../kinds.ts";
import { keysOf } from "../name_column.ts";
import { looseKey } from "../names.ts";
import { isNumber, isText } from "../numbers.ts";
import type { Origin } from "../origin.ts";
import type { Row } from "../sheet.ts";
import { headingWords } from "./grid.ts";
import type { MarketHints } from "./list_sheet.ts";
import { tableAt } from "./table.ts";
import { CHOICE, isCorner, NO_WISH, ordinalOf, seriesOf, stemOf } from "./vocabulary.ts";

/** A name that reads like a heading comes again within this many rows. */
const SAMPLE_ROWS = 2000;

/** Parts a choice sheet into its header and its people. `other` names the other side, if any file does. */
export function choiceTable(rows: Row[], other: Row[] | undefined, hints: MarketHints, origin: Origin): Table {
  const named = namedHeader(rows, hints);
  const worded = named >= 0 ? named : wordedHeader(rows, other);
  if (worded >= 0) return tableAt(rows, worded, origin);
  const first = firstBelowTitles(rows);
  const below = rows.slice(first + 1);
  const { cells, line } = rows[first];
  if (headsDates(cells, below)) return tableAt(rows, first, origin);

  const shown = quote(cells.join(", "));
  const standsOut = cells.length > 1 && (other ? namesNoOne(cells, rows, other) : isUnlike(cells, below));
  if (standsOut && (other || readsAsHeadings(cells) || repeatsBelow(cells, below))) {
    const isSure = isCorner(cells[0]) && /^\p{L}*$/u.test(cells[0]);
    if (!isSure) origin.warn(`${shown} was taken for a header, since it names no one`, line);
    return tableAt(rows, first, origin);
  }
  if (standsOut) origin.warn(`${shown} was taken for a person; if it is a header, write "name, choice 1, …"`, line);
  return { headings: [], body: rows };
}

/** The first row that has every heading which an option names; or −1. */
function namedHeader(rows: Row[], { id, choices = [], seats }: MarketHints): number {
  const headings = [id, seats, ...choices].filter((name) => name !== undefined).filter(isText).map(looseKey);
  const hasAll = (row: Row): boolean => headings.every((heading) => keysOf(row.cells).has(heading));
  return headings.length > 0 ? rows.slice(0, HEADER_DEPTH).findIndex(hasAll) : -1;
}

/** The row with the most headings such as "Choice 1" that are not also names, as "Option 1" may be; or −1. */
export function wordedHeader(rows: readonly Row[], other: readonly Row[] = []): number {
  const worded = rows.slice(0, HEADER_DEPTH).map((row) => isTitle(row) ? [] : wordedColumns(row.cells));
  const counts = worded.map(({ length }) => length);
  const most = Math.max(0, ...counts);
  if (most === 0) return -1;
  const at = counts.indexOf(most);
  const { cells } = rows[at];
  const [j] = worded[at];
  function isHeaderToo(row: Row): boolean {
    const isShuffled = row.cells.includes(cells[j]) && wordedColumns(row.cells).length > 1;
    return row.cells[j] === cells[j] || isShuffled || row.cells.some(isCorner);
  }
  const ours = rows.slice(0, SAMPLE_ROWS).filter((row, i) => i !== at && !isTitle(row));
  const theirs = other.filter((row, i) => i >= HEADER_DEPTH || !isHeaderToo(row));
  const names = keysOf([...ours, ...theirs].flatMap((row) => row.cells));
  return worded[at].some((j) => names.has(looseKey(cells[j]))) ? -1 : at;
}

/** The columns that are headed as choices. */
export function wordedColumns(headings: readonly string[]): number[] {
  return headingWords(headings).flatMap((words, j) => CHOICE.test(words) && !NO_WISH.test(words) ? [j] : []);
}

/** Whether a row has a word where a form's responses have their timestamps. */
function headsDates(cells: string[], below: Row[]): boolean {
  const isHeading = (cell: string, j: number): boolean => /^\D+$/.test(cell) && column(below, j).every(isDate);
  return below.length > 0 && cells.slice(0, 2).some(isHeading) && isUnlike(cells.slice(1), below);
}

/** Whether the other sheet knows neither this row's person nor, unless they only number the columns, its choices. */
function namesNoOne([name, ...choices]: string[], rows: Row[], other: Row[]): boolean {
  const top = other[firstBelowTitles(other)];
  const isForm = other.slice(1, HEADER_DEPTH).some(({ cells }) => isDate(cells[0])) && !isDate(top.cells[0]);
  const sameHeader = isForm || isCorner(top.cells[0]) || top.cells[1] === choices[0] || wordedHeader(other, rows) >= 0;
  const known = keysOf(other.flatMap((row) => row === top && sameHeader ? [] : row.cells));
  if (known.has(looseKey(name))) return false;
  const words = choices.filter((choice) => !isNumber(choice));
  return !(isCorner(name) ? words : choices).some((choice) => known.has(looseKey(choice)));
}

/** With no other sheet to ask: whether a row's choices look like none of those below it. */
function isUnlike(cells: string[], below: Row[]): boolean {
  const texts = new Set(below.flatMap((row) => row.cells.slice(1)));
  const stems = new Set(Array.from(texts, stemOf));
  const hasCorner = cells[0] !== "" && isCorner(cells[0]) &&
    !below.some((row) => stemOf(row.cells[0]) === stemOf(cells[0]));
  // Under a corner such as "Name", the headings "Project A" and "1" may look like choices, but are none.
  const isChoice = (cell: string): boolean => hasCorner ? texts.has(cell) && !isNumber(cell) : stems.has(stemOf(cell));
  return below.length > 0 && !cells.slice(1).some((cell) => cell !== "" && isChoice(cell));
}

/** Whether a row starts with a word such as "Name", or numbers its columns, as in "V1, V2, V3". */
function readsAsHeadings([name, ...rest]: string[]): boolean {
  const words = rest.map(wordsOf);
  const countsUp = (text: string, j: number): boolean =>
    j > 0 && ordinalOf(text) === ordinalOf(words[j - 1]) + 1 && seriesOf(text) === seriesOf(words[j - 1]);
  return isCorner(name) || words.some(countsUp) ||
    (rest.length > 1 && rest.every((cell) => stemOf(cell) === stemOf(rest[0])));
}

/** Whether every other row shares a choice with some other, so that a row of two or more that shares none is no person. */
function repeatsBelow(cells: string[], below: Row[]): boolean {
  const times = new Map<string, number>();
  for (const row of below) for (const cell of new Set(row.cells.slice(1))) times.set(cell, (times.get(cell) ?? 0) + 1);
  const sharesChoice = (row: Row): boolean =>
    row.cells.length < 2 || row.cells.some((cell) => cell && times.get(cell)! > 1);
  return cells.length > 2 && below.length > 2 && below.every(sharesChoice);
}
