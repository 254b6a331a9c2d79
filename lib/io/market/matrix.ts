/** A sheet of numbers with names down its side and across its top. */

import { listed, quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import { column, firstBelowTitles, HEADER_DEPTH, isTotal, type Table, withoutTotal, wordsOf } from "../headings.ts";
import { toId } from "../names.ts";
import { isMissing, isNumber, isText } from "../numbers.ts";
import type { Origin } from "../origin.ts";
import type { Row, Sheet } from "../sheet.ts";
import { gridRows } from "./grid.ts";
import { tableAt, withoutUnits } from "./table.ts";
import { isCorner, PARTICULAR, rankIn, stemOf } from "./vocabulary.ts";

/** What a cell holds. */
type Rating = "score" | "rank";

/** The name of a row or a column. */
export interface Label {
  id: Id;
  line: number;
}

export interface Matrix {
  origin: Origin;
  rows: Label[];
  columns: Label[];
  /** The number in a row and a column, or 0 for a blank. */
  at(i: number, j: number): number;
}

/** Where the names across the top are: below any title, export details or groups of columns. */
export function matrixHeader(rows: Row[]): number {
  const first = firstBelowTitles(rows);
  const filled = (i: number): string[] => rows[i].cells.slice(1).filter(Boolean);
  let at = first;
  for (let i = first + 1; i < Math.min(rows.length, first + HEADER_DEPTH); i++) {
    const wider = filled(i).length > filled(at).length;
    if (wider && (filled(i).every(isText) || isCorner(rows[i].cells[0]))) at = i;
  }
  return at;
}

export function readMatrix(sheet: Sheet, what: Rating): Matrix {
  const { origin } = sheet, all = withoutTotal(sheet.rows(), origin), at = matrixHeader(all);
  if (all.length < at + 2) throw origin.error(`need a row of names, and then rows of ${what}s`, all[0]?.line);
  const table = withPlainNumbers(withoutUnits(tableAt(all, at, origin)), what), { body } = table;
  const { name, rated } = columnsOf(table, origin), headerLine = all[at].line;
  const headings = gridRows(table.headings).map((row, j) => row ?? table.headings[j]);
  checkHeader(table, name, headerLine, origin);

  const numbers = sheet.numbers(body.flatMap(({ cells }) => rated.map((j) => cells[j] ?? "")));
  const described = headings.map((heading) => `the ${what} under ${quote(heading)}`);
  const values = body.map(({ cells, line }) => {
    if (cells.length > headings.length) throw origin.error("this row is longer than the row of names", line);
    return Float64Array.from(rated, (j) => {
      const cell = cells[j] ?? "";
      return isMissing(cell) ? 0 : numbers.amount(cell, described[j], line, ", or a blank for unacceptable");
    });
  });
  return {
    origin,
    rows: body.map(({ cells, line }) => ({ id: toId(cells[name] ?? ""), line })),
    columns: rated.map((j) => ({ id: toId(headings[j]), line: headerLine })),
    at: (i, j) => values[i][j],
  };
}

export function transpose({ origin, rows, columns, at }: Matrix): Matrix {
  return { origin, rows: columns, columns: rows, at: (i, j) => at(j, i) };
}

/** The table with its ratings as plain numbers: 2 for the rank "2nd choice", and 50e-2 for the score "50%". */
function withPlainNumbers({ headings, body }: Table, what: Rating): Table {
  const plain = what === "rank" ? rankIn : (cell: string) => cell.replace(/^([\d.,]+) ?%$/, "$1e-2");
  const rows = body.map(({ cells: [name, ...rest], line }) => ({ cells: [name, ...rest.map(plain)], line }));
  return { headings, body: rows };
}

/** Where the columns' names are numbers, a sheet with no header looks much like one with. */
function checkHeader({ headings, body }: Table, name: number, line: number, origin: Origin): void {
  const corner = headings[name], names = column(body, name);
  if (isCorner(corner) || headings.some((heading, j) => j !== name && isText(heading))) return;
  if (/\d/.test(corner) && names.every((cell) => stemOf(cell) === stemOf(corner))) {
    throw origin.error("need a first row that names the columns", line);
  }
  if (names.some(isText)) origin.warn(`this row was taken for the columns' names, and not for ${quote(corner)}`, line);
}

/** The column of names, and those of numbers. Words, totals, ages and all beside a grid are passed over. */
function columnsOf({ headings, body }: Table, origin: Origin): { name: number; rated: number[] } {
  const all = headings.map((_, j) => j);
  const worded = all.filter((j) => !column(body, j).some(isNumber) && column(body, j).some(isText));
  const last = headings.length - 1, reversed = isCorner(headings[last]) && !isCorner(headings[0]);
  const named = worded.find((j) => /\bname\b/.test(wordsOf(headings[j]))) ?? worded.find((j) => isCorner(headings[j]));
  const name = isCorner(headings[0]) ? 0 : named ?? worded[0] ?? (reversed ? last : 0);
  const grid = gridRows(headings), hasGrid = grid.some(Boolean);
  const isUnread = (j: number): boolean =>
    hasGrid ? !grid[j] : worded.includes(j) || isTotal(headings[j]) || PARTICULAR.test(wordsOf(headings[j]));
  const others = all.filter((j) => j !== name), unread = others.filter(isUnread);
  const rated = others.filter((j) => !isUnread(j));
  if (rated.length === 0) throw origin.error("it has no column of numbers", body[0].line);
  if (unread.length > 0) origin.warn(`no numbers were read from ${listed(unread, (j) => quote(headings[j]))}`);
  return { name, rated };
}
