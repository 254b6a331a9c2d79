/** Score and rank sheets: a matrix for each side, with the left side down the rows. The second may be transposed. */

import { quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import { wordsOf } from "../headings.ts";
import { Roster } from "../names.ts";
import type { Sheet } from "../sheet.ts";
import { type MarketDraft, type Person, Side, tieOf } from "./draft.ts";
import { type Label, type Matrix, readMatrix, transpose } from "./matrix.ts";
import { giveSeats } from "./seats.ts";

type Format = "scores" | "ranks";

/** `transposed` says whether the second sheet's rows are the right side, where its names do not. */
export function readScoreSheets(
  first: Sheet,
  second: Sheet | undefined,
  format: Format,
  transposed?: boolean,
): MarketDraft {
  const what = format === "scores" ? "score" : "rank", sense = format === "scores" ? "high is best" : "low is best";
  const ours = splitOffSeats(readMatrix(first, what)), left = sideOf(ours.matrix, format);
  let right = new Side(first.origin), seats = ours.seats;
  for (const label of ours.matrix.columns) right.add({ ...label, list: [] });
  if (second) {
    const theirs = splitOffSeats(withLeftAsRows(readMatrix(second, what), left, right, transposed));
    right = sideOf(transpose(theirs.matrix), format);
    seats = theirs.seats ?? seats;
    checkNamesAreIn(theirs.matrix, ours.matrix);
    checkNamesAreIn(ours.matrix, theirs.matrix);
  }
  if (seats) giveSeats(right, seats);
  const sheets = second ? `${what} sheets` : `a ${what} sheet`;
  return { format, title: `${sheets} (${sense})`, left, right, oneSided: !second };
}

function withLeftAsRows(matrix: Matrix, left: Side, right: Side, transposed: boolean | undefined): Matrix {
  const lefts = new Roster(left.ids), rights = new Roster(right.ids);
  const among = (labels: Label[], roster: Roster) => labels.filter(({ id }) => roster.find(id) !== undefined).length;
  const fit = ({ rows, columns }: Matrix): number => among(rows, lefts) + among(columns, rights);
  const lead = fit(matrix) - fit(transpose(matrix));
  if (lead === 0 && transposed === undefined) {
    matrix.origin.warn("its rows were taken for the left side; if they are the right side, say `transposed: true`");
  }
  return (transposed ?? lead < 0) ? transpose(matrix) : matrix;
}

/** Takes out a row called "capacity", which gives each column's seats. */
function splitOffSeats(matrix: Matrix): { matrix: Matrix; seats?: Side } {
  const { origin, rows, columns, at } = matrix;
  const found = rows.findIndex(({ id }) => /^(?:capacity|capacities|seats|places|quota)$/.test(wordsOf(String(id))));
  if (found < 0) return { matrix };
  const seats = new Side(origin), { line } = rows[found];
  for (const [j, { id }] of columns.entries()) {
    if (!Number.isSafeInteger(at(found, j))) throw origin.error(`the seats of ${quote(id)} are no whole number`, line);
    seats.add({ id, line, list: [], seats: at(found, j) });
  }
  const rest = rows.filter((_, i) => i !== found);
  return { matrix: { origin, rows: rest, columns, at: (i, j) => at(i < found ? i : i + 1, j) }, seats };
}

/** Someone who is in only one of the sheets was misspelt or forgotten. */
function checkNamesAreIn(here: Matrix, there: Matrix): void {
  for (const axis of ["rows", "columns"] as const) {
    const roster = new Roster(there[axis].map(({ id }) => id));
    const stray = here[axis].find(({ id }) => roster.find(id) === undefined);
    if (!stray) continue;
    throw here.origin.error(`${quote(stray.id)} ${roster.whyNot(stray.id, `in ${there.origin.name}`)}`, stray.line);
  }
}

function sideOf(matrix: Matrix, format: Format): Side {
  const side = new Side(matrix.origin);
  matrix.rows.forEach((label, i) => side.add({ ...label, list: listOf(matrix, i, format) }));
  return side;
}

/** A row's columns, best first. Numbers tie if they agree to 15 digits, which is all that a spreadsheet keeps. */
function listOf({ columns, at }: Matrix, i: number, format: Format): Person["list"] {
  const ties = new Map<number, Id[]>();
  for (const [j, { id }] of columns.entries()) {
    const value = Number.isInteger(at(i, j)) ? at(i, j) : Number(at(i, j).toPrecision(15));
    if (value !== 0 && !ties.get(value)?.push(id)) ties.set(value, [id]);
  }
  const values = Array.from(Float64Array.from(ties.keys()).sort());
  return (format === "scores" ? values.reverse() : values).map((value) => tieOf(ties.get(value)!));
}
