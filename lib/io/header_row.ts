/** The header of a table whose first row of data is known, among the titles, groups and units around it. */

import { skipRows } from "./fields.ts";
import { skipTitles, type Table } from "./headings.ts";
import { isMissing, isNumber } from "./numbers.ts";
import type { Origin } from "./origin.ts";
import type { Row } from "./sheet.ts";

/** Of the rows above `first`, the first fullest with the most cells that read as headings; −1 if all are titles. */
export function headerAbove(rows: Row[], first: number, isHeading: (cell: string) => boolean = () => false): number {
  let header = -1;
  let best = { width: 2, headings: -1 };
  for (const [i, { cells }] of rows.slice(0, first).entries()) {
    const width = cells.filter((cell) => !isMissing(cell)).length;
    const headings = cells.filter((cell) => !/\d/.test(cell) && isHeading(cell)).length;
    if (width < best.width || (width === best.width && headings <= best.headings)) continue;
    header = i;
    best = { width, headings };
  }
  return header;
}

/** The table under the row `header`, or with −1 the one from the row `first` on, which has none. */
export function tableFrom(rows: Row[], header: number, first: number, origin: Origin): Table {
  skipTitles(rows.slice(0, header < 0 ? first : header), origin);
  if (header < 0) return { headings: [], body: rows.slice(first) };
  const table = { headings: rows[header].cells, body: rows.slice(header + 1) };
  return first > header + 1 ? withoutUnits(table, origin) : table;
}

/** A table without a first row that has neither a name nor a number, and so can only give units. */
export function withoutUnits(table: Table, origin: Origin): Table {
  const [top, ...rest] = table.body;
  if (rest.length === 0 || !givesUnits(top)) return table;
  if (!top.cells.every(isMissing)) skipRows([top], "as units", origin);
  return { headings: table.headings, body: rest };
}

function givesUnits({ cells }: Row): boolean {
  return /^[-–—]?$/.test(cells[0]) && !cells.some(isNumber);
}
