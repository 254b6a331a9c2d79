/** Score and rank sheets: a matrix for each side, with the left side down the rows. The second may be transposed. */

import { quote } from "../../base/text.ts";
import { wordsOf } from "../headings.ts";
import { NameIndex } from "../names.ts";
import { Numbers } from "../numbers.ts";
import type { Sheet } from "../sheet.ts";
import { Group, listOf } from "./draft.ts";
import type { SheetHints } from "./list_sheet.ts";
import { type Label, type Matrix, readMatrix, transpose } from "./matrix.ts";
import { checkLowerQuota, pointOutLeftSeats } from "./seat_columns.ts";
import { giveSeats } from "./seats.ts";

/** Seats from a row or a column of a matrix, with its label. */
type Seats = Group & { heading: string };

const SEATS_LABEL = /^(?:capacity|capacities|seats|places|quota|upper quota|kapazitat|platze|capacite|capacidad)$/;
const LOWER_LABEL = /^(?:lower quota|min(?:imum)? (?:capacity|seats|places))$/;

/** The left side's sheet: its lists, and the right side with no lists as yet. */
export function readLeftMatrix(
  sheet: Sheet,
  options: SheetHints,
  mentioned: string[],
): { left: Group; right: Group; matrix: Matrix } {
  const matrix = withoutSeats(readMatrix(sheet, options, mentioned));
  const left = groupOf(matrix, options);
  const right = new Group(sheet.origin);
  for (const label of matrix.columns) right.add({ ...label, list: [] });
  if (matrix.columnSeats) giveSeats(right, matrix.columnSeats, "on the right side");
  if (matrix.rowSeats) {
    pointOutLeftSeats(matrix.rowSeats.heading, sheet.origin);
    giveSeats(left, matrix.rowSeats, "on the left side");
  }
  if (options.format === "ranks" && options.blank === undefined) pointOutCodes(matrix);
  return { left, right, matrix };
}

/** The sheet of those who rate the left side: the right side, whose names `ours` has across its top, or lecturers. */
export function readJudgesMatrix(sheet: Sheet, options: SheetHints, left: Group, ours?: Matrix): Group {
  const read = readMatrix(sheet, options, left.ids.map(String));
  const isTurned = options.transposed ?? hasLeftAcross(read, left, ours?.columns ?? []);
  const matrix = withoutSeats(isTurned ? transpose(read) : read);
  const judges = groupOf(transpose(matrix), options);
  if (ours) {
    checkNamesAreIn(matrix, ours);
    checkNamesAreIn(ours, matrix);
  }
  if (matrix.columnSeats) giveSeats(judges, matrix.columnSeats, "on the right side");
  if (matrix.rowSeats) giveSeats(left, matrix.rowSeats, "on the left side");
  return judges;
}

function hasLeftAcross(matrix: Matrix, left: Group, right: Label[]): boolean {
  const lefts = new NameIndex(left.ids);
  const rights = new NameIndex(right.map(({ id }) => id));
  const among = (labels: Label[], names: NameIndex) => labels.filter(({ id }) => names.find(id) !== undefined).length;
  const fit = ({ rows, columns }: Matrix): number => among(rows, lefts) + among(columns, rights);
  const lead = fit(matrix) - fit(transpose(matrix));
  if (lead === 0) {
    matrix.origin.warn("its rows were taken for the left side; if they are the right side, say `transposed: true`");
  }
  return lead < 0;
}

/** Takes out a row called "capacity", which gives each column's seats, and such a column, which gives each row's. */
function withoutSeats(whole: Matrix): Matrix & { rowSeats?: Seats; columnSeats?: Seats } {
  const { rest, seats: columnSeats } = withoutSeatsRow(whole);
  const { rest: turned, seats: rowSeats } = withoutSeatsRow(transpose(rest));
  for (const { id } of whole.columns) if (isSeatsLabel(id)) columnSeats?.people.delete(id);
  return { ...transpose(turned), rowSeats, columnSeats };
}

function isSeatsLabel(id: Label["id"]): boolean {
  return SEATS_LABEL.test(wordsOf(String(id)));
}

function withoutSeatsRow(matrix: Matrix): { rest: Matrix; seats?: Seats } {
  const { origin, rows, columns, at } = matrix;
  const lower = rows.findIndex(({ id }) => LOWER_LABEL.test(wordsOf(String(id))));
  const numbers = new Numbers(origin);
  if (lower >= 0) {
    columns.forEach(({ id }, j) => checkLowerQuota(id, String(at(lower, j)), numbers, rows[lower].line, origin));
  }
  const found = rows.findIndex(({ id }) => isSeatsLabel(id));
  if (found < 0 && lower < 0) return { rest: matrix };
  const kept = [...rows.keys()].filter((i) => i !== found && i !== lower);
  const rest = { origin, rows: kept.map((i) => rows[i]), columns, at: (i: number, j: number) => at(kept[i], j) };
  if (found < 0) return { rest };
  const { id: heading, line } = rows[found];
  const seats = Object.assign(new Group(origin), { heading: String(heading) });
  for (const [j, { id }] of columns.entries()) {
    if (!Number.isSafeInteger(at(found, j))) throw origin.error(`the seats of ${quote(id)} are no whole number`, line);
    seats.add({ id, line, list: [], seats: at(found, j) });
  }
  return { rest, seats };
}

/** People write 99 for "no" as well as for "last". */
function pointOutCodes({ origin, rows, columns, at }: Matrix): void {
  const ranksOf = (i: number): number[] => columns.map((_, j) => at(i, j));
  const isCode = (rank: number): boolean => rank > columns.length && /^99+$/.test(String(rank));
  const coded = rows.findIndex((_, i) => ranksOf(i).some(isCode));
  if (coded < 0) return;
  const code = quote(String(ranksOf(coded).find(isCode)));
  origin.warn(`${code} was read as a last choice; if it means unacceptable, say \`blank: ${code}\``, rows[coded].line);
}

/** Someone who is in only one of the sheets was misspelled or forgotten. */
function checkNamesAreIn(here: Matrix, there: Matrix): void {
  for (const axis of ["rows", "columns"] as const) {
    const names = new NameIndex(there[axis].map(({ id }) => id));
    const stray = here[axis].find(({ id }) => names.find(id) === undefined);
    if (!stray) continue;
    throw here.origin.error(`${quote(stray.id)} ${names.whyNot(stray.id, `in ${there.origin.name}`)}`, stray.line);
  }
}

function groupOf({ origin, rows, columns, at }: Matrix, { format }: SheetHints): Group {
  const group = new Group(origin);
  const names = columns.map(({ id }) => id);
  for (const [i, label] of rows.entries()) {
    const ratings = names.map((_, j) => at(i, j));
    group.add({ ...label, list: listOf(names, ratings, format === "scores" ? "high" : "low") });
  }
  return group;
}
