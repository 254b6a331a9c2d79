/** Finds the header of a choice sheet, if it has one. A first person must never be lost as a header without a word. */

import { quote } from "../../base/text.ts";
import { firstBelowTitles, HEADER_DEPTH, isTitle, type Table } from "../headings.ts";
import { looseKey } from "../names.ts";
import { isNumber } from "../numbers.ts";
import type { Origin } from "../origin.ts";
import type { Row } from "../sheet.ts";
import { headingWords } from "./grid.ts";
import { tableAt } from "./table.ts";
import { CHOICE, isCorner, REASON, stemOf } from "./vocabulary.ts";

/** Parts a choice sheet into its header and its people. `other` is the other side's sheet, if there is one. */
export function choiceTable(rows: Row[], other: Row[] | undefined, origin: Origin): Table {
  const worded = wordedHeader(rows, other);
  if (worded >= 0) return tableAt(rows, worded, origin);
  const first = firstBelowTitles(rows), below = rows.slice(first + 1);
  const { cells, line } = rows[first], shown = quote(cells.join(", "));
  const standsOut = cells.length > 1 && (other ? namesNoOne(cells, other) : isUnlike(cells, below));
  if (standsOut && (other || readsAsHeadings(cells))) {
    origin.warn(`${shown} was taken for a header, since it names no one`, line);
    return tableAt(rows, first, origin);
  }
  if (standsOut) origin.warn(`${shown} was taken for a person; if it is a header, write "name, choice 1, …"`, line);
  return { headings: [], body: rows };
}

/** The row with the most headings such as "Choice 1" that are not also names, as "Option 1" may be; or −1. */
export function wordedHeader(rows: readonly Row[], other: readonly Row[] = []): number {
  const worded = rows.slice(0, HEADER_DEPTH).map((row) => isTitle(row) ? [] : wordedColumns(row.cells));
  const counts = worded.map(({ length }) => length), most = Math.max(0, ...counts), at = counts.indexOf(most);
  if (most === 0) return -1;
  const { cells } = rows[at], [j] = worded[at];
  const isHeaderToo = (row: Row): boolean => row.cells[j] === cells[j] || row.cells.some(isCorner);
  const ours = rows.filter((row, i) => i !== at && !isTitle(row));
  const theirs = other.filter((row, i) => i >= HEADER_DEPTH || !isHeaderToo(row));
  const names = keysOf([...ours, ...theirs].flatMap((row) => row.cells));
  return worded[at].some((j) => names.has(looseKey(cells[j]))) ? -1 : at;
}

/** The columns that are headed as choices. */
export function wordedColumns(headings: readonly string[]): number[] {
  return headingWords(headings).flatMap((words, j) => CHOICE.test(words) && !REASON.test(words) ? [j] : []);
}

/** Whether the other sheet knows neither this row's person nor, unless they only number the columns, its choices. */
function namesNoOne([name, ...choices]: string[], other: Row[]): boolean {
  const top = other[firstBelowTitles(other)];
  const sameHeader = isCorner(top.cells[0]) || top.cells[1] === choices[0];
  const known = keysOf(other.flatMap((row) => row === top && sameHeader ? [] : row.cells));
  if (known.has(looseKey(name))) return false;
  return (isCorner(name) && choices.every(isNumber)) || !choices.some((choice) => known.has(looseKey(choice)));
}

/** With no other sheet to ask: whether a row's choices look like none of those below it. */
function isUnlike(cells: string[], below: Row[]): boolean {
  const stems = new Set(below.flatMap((row) => row.cells.slice(1).map(stemOf)));
  return below.length > 0 && !cells.slice(1).some((choice) => stems.has(stemOf(choice)));
}

/** Whether a row starts with a word such as "Name", or numbers its columns, as in "V1, V2, V3". */
function readsAsHeadings([name, ...rest]: string[]): boolean {
  return isCorner(name) || (rest.length > 1 && rest.every((cell) => stemOf(cell) === stemOf(rest[0])));
}

function keysOf(cells: string[]): Set<string> {
  return new Set(Array.from(new Set(cells), looseKey).filter(Boolean));
}
