/** A sheet of numbers with names down its side and across its top. */

import { quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import { type Field, FieldLedger } from "../fields.ts";
import { withoutUnits } from "../header_row.ts";
import { firstBelowTitles, HEADER_DEPTH, withoutTotal } from "../headings.ts";
import { holdsDates, isKey, numbersResponses, takeNames } from "../name_column.ts";
import { toId } from "../names.ts";
import { isMissing, isText } from "../numbers.ts";
import type { Origin } from "../origin.ts";
import type { Row, Sheet } from "../sheet.ts";
import { ratedGridOf } from "./grid.ts";
import type { SheetHints } from "./list_sheet.ts";
import { holdsWords, type Rating, takeRated } from "./rated_columns.ts";
import { withOneHeader } from "./survey.ts";
import { tableAt } from "./table.ts";
import { isCorner, rankIn, stemOf } from "./vocabulary.ts";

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

/** `mentioned` are names that the other files use. */
export function readMatrix(sheet: Sheet, options: SheetHints, mentioned: string[]): Matrix {
  const what = options.format === "scores" ? "score" : "rank";
  const { origin } = sheet;
  const all = withoutTotal(withOneHeader(sheet.rows()), origin);
  const at = matrixHeader(all);
  if (all.length < at + 2) throw origin.error(`need a row of names, and then rows of ${what}s`, all[0]?.line);
  const { headings, body } = withoutUnits(tableAt(all, at, origin), origin);
  const overlong = body.find(({ cells }) => cells.length > headings.length);
  if (overlong) throw origin.error("this row is longer than the row of names", overlong.line);

  const fields = FieldLedger.ofTable({ headings, body }, origin, options);
  const plain = fields.all.map(({ values }) =>
    values.map((cell) => cell === options.blank ? "" : plainNumber(cell, what))
  );
  const grid = ratedGridOf(headings);
  const givenRated = options.choices?.map((name) => fields.named(name));
  const names = options.id === undefined ? takeRowNames(fields, headings, plain, mentioned) : fields.named(options.id);
  const rated = givenRated ?? takeRated({ fields, origin, what, plain, grid, mentioned, isLeft: options.isLeft });
  if (rated.length === 0) throw origin.error("it has no column of numbers", body[0].line);
  fields.close(holdsDates);
  const headerLine = all[at].line;
  checkHeader(headings, names, headerLine, origin);

  const labels = rated.map(({ index }) => grid[index]?.row ?? headings[index]);
  const numbers = sheet.numbers(rated.flatMap(({ index }) => plain[index]));
  const hint = ", or a blank for unacceptable; `blank` names a cell that stands for one";
  const values = rated.map(({ index }, j) => {
    const described = `the ${what} under ${quote(labels[j])}`;
    origin.tick(body.length);
    return Float64Array.from(
      plain[index],
      (cell, i) => isMissing(cell) ? 0 : numbers.amount(cell, described, body[i].line, hint),
    );
  });
  return {
    origin,
    rows: body.map(({ line }, i) => ({ id: toId(names.values[i]), line })),
    columns: labels.map((label) => ({ id: toId(label), line: headerLine })),
    at: (i, j) => values[j][i],
  };
}

export function transpose({ origin, rows, columns, at }: Matrix): Matrix {
  return { origin, rows: columns, columns: rows, at: (i, j) => at(j, i) };
}

/** 2 for the rank "2nd choice", and 50e-2 for the score "50%". */
function plainNumber(cell: string, what: Rating): string {
  if (what === "rank") return rankIn(cell);
  return cell.endsWith("%") ? cell.replace(/^([\d.,]+) ?%$/, "$1e-2") : cell;
}

/** The first column after a form's own, if it has a corner; else one of words, or the last if that has the corner. */
function takeRowNames(fields: FieldLedger, headings: string[], plain: string[][], mentioned: string[]): Field {
  const isTimestamp = (field: Field): boolean => holdsDates(field) && !isCorner(headings[field.index]);
  const own = fields.unused.filter((field) => !isTimestamp(field) && !numbersResponses(field, fields));
  // Where only ratings follow the dates, those are the names.
  const isNamed = (field: Field): boolean =>
    holdsWords(plain[field.index]) || isCorner(headings[field.index]) || isKey(field);
  const [first] = own.some(isNamed) ? own : fields.all;
  const last = fields.all[headings.length - 1];
  const start = own.findIndex((field) => field !== first && !holdsWords(plain[field.index]));
  const isAfterRatings = (field: Field): boolean => start >= 0 && own.indexOf(field) > start;
  function fits(_: string[], field: Field): boolean {
    const isRemark = isKey(first) && isAfterRatings(field) && !isCorner(headings[field.index]);
    return own.includes(field) && holdsWords(plain[field.index]) && !isRemark;
  }
  const isFirst = isCorner(headings[first.index]) && (first.index === 0 || !holdsWords(plain[first.index]));
  const names = isFirst
    ? first
    : takeNames(fields, { fits, mentioned }) ?? (isCorner(headings[last.index]) ? last : first);
  fields.use(names);
  return names;
}

/** Where the columns' names are numbers, a sheet with no header looks much like one with. */
function checkHeader(headings: string[], { index, values }: Field, line: number, origin: Origin): void {
  const corner = headings[index];
  if (isCorner(corner) || headings.some((heading, j) => j !== index && isText(heading))) return;
  if (/\d/.test(corner) && values.every((cell) => stemOf(cell) === stemOf(corner))) {
    throw origin.error("need a first row that names the columns", line);
  }
  if (values.some(isText)) origin.warn(`this row was taken for the columns' names, and not for ${quote(corner)}`, line);
}
