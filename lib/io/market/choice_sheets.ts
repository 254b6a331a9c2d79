/** Choice sheets: a row is a name, and then that person's choices, best first. */

import { InputError } from "../../base/errors.ts";
import { quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import { FieldLedger } from "../fields.ts";
import { column, firstBelowTitles, isTitle, isTotal, withoutTotal } from "../headings.ts";
import { holdsDates } from "../name_column.ts";
import { type NameIndex, toId } from "../names.ts";
import { isNumber, isText } from "../numbers.ts";
import type { Origin } from "../origin.ts";
import type { Row, Sheet } from "../sheet.ts";
import { listsIn, piecesOf } from "./choice_cells.ts";
import { takeChoices } from "./choice_columns.ts";
import { choiceTable, wordedColumns } from "./choice_header.ts";
import { takeChoosers } from "./chooser_column.ts";
import { ColumnClues } from "./column_clues.ts";
import { Group } from "./draft.ts";
import type { ListSheet, SheetHints } from "./list_sheet.ts";
import { pointOutLeftSeats, SeatColumns } from "./seat_columns.ts";
import { withOneHeader } from "./survey.ts";
import { turned } from "./table.ts";
import { isCorner } from "./vocabulary.ts";

/** `other` is the sheet of those who are chosen here, if there is one. */
export function choiceSheet(sheet: Sheet, other: Row[] | undefined, options: SheetHints): ListSheet {
  const { origin } = sheet;
  const rows = withRowPerPerson(rowsOfPeople(sheet), other !== undefined, options.transposed, origin);
  const table = choiceTable(rows, other, options, origin);
  const { headings, body } = table;
  if (body.length === 0) throw origin.error("it has no one below its header");
  if (headings.length === 0) checkSeparated(body, origin);

  const fields = FieldLedger.ofTable(table, origin, options);
  const clues = new ColumnClues(fields, headings);
  const givenChoices = options.choices?.map((name) => fields.named(name));
  const givenNames = options.id === undefined ? undefined : fields.named(options.id);
  const seatColumns = new SeatColumns(sheet, fields, options);
  let seats = seatColumns.takeHeaded(options.isLeft);
  const names = givenNames ?? takeChoosers(clues, namesIn(other ?? []));
  const ids = names.values.map(toId);
  const lines = body.map(({ line }) => line);

  function read(others: NameIndex | undefined): Group {
    if (!options.isLeft && others) seats ??= seatColumns.takeAfterNames(names, others);
    const choices = givenChoices ?? takeChoices({ clues, origin, names, others, isLeft: options.isLeft });
    const lists = listsIn(choices, { ...options, origin, lines, others });
    fields.close(holdsDates, seats ? "" : seatColumns.advice(options.isLeft));
    if (seats && options.isLeft) pointOutLeftSeats(seats.name, origin);
    if (headings.length === 0 && isTitle(body[0])) {
      origin.warn(`${quote(body[0].cells[0])} was taken for a person with no choices`, lines[0]);
    }
    if (lists.every(({ length }) => length === 1)) checkNotPairs(ids, lines, origin);
    const group = new Group(origin);
    const amounts = seats && seatColumns.read(seats, ids, lines);
    for (const [i, id] of ids.entries()) group.add({ id, line: lines[i], list: lists[i], seats: amounts?.[i] });
    return group;
  }
  return { ids: ids.filter((id) => id !== ""), read };
}

/** A sheet's rows, without those of dashes alone and a last one that adds up the seats. */
function rowsOfPeople(sheet: Sheet): Row[] {
  const rows = withOneHeader(sheet.rows()).filter(({ cells }) => !cells.every((cell) => /^[-–—]?$/.test(cell)));
  if (rows.length === 0) throw sheet.origin.error("it has no rows");
  const [name, ...rest] = rows[rows.length - 1].cells;
  return rows.length > 1 && isTotal(name) && !rest.some(isText) ? withoutTotal(rows, sheet.origin) : rows;
}

/** Whatever may be a name in these rows. */
function namesIn(rows: Row[]): string[] {
  const cells = new Set<string>();
  for (const row of rows) for (const cell of row.cells) cells.add(cell);
  return [...cells].flatMap((cell) => [cell, ...piecesOf(cell)]);
}

/** People who have several rows of one choice each may have a list between them. */
function checkNotPairs(ids: Id[], lines: number[], origin: Origin): void {
  const lineOf = new Map<Id, number>();
  for (const [i, id] of ids.entries()) {
    if (id !== "" && lineOf.has(id)) {
      const { message } = origin.listedTwice(id, lineOf.get(id)!, lines[i]);
      throw new InputError(`${message}; if each row is a pair, best first, say \`format: "pairs"\``);
    }
    lineOf.set(id, lines[i]);
  }
}

/** Turns a sheet that has a column for each person. */
function withRowPerPerson(rows: Row[], hasOther: boolean, transposed: boolean | undefined, origin: Origin): Row[] {
  const table = rows.slice(firstBelowTitles(rows));
  if (!(transposed ?? hasColumnPerPerson(table, hasOther, origin))) return rows;
  if (transposed === undefined) origin.warn("it was read with a column for each person", table[0].line);
  return turned(table);
}

function hasColumnPerPerson([top, ...below]: Row[], hasOther: boolean, origin: Origin): boolean {
  const side = column(below, 0).filter(Boolean);
  if (below.length === 0 || top.cells.length < 2 || wordedColumns(top.cells).length > 0) return false;
  const inside = new Set(below.flatMap(({ cells }) => cells.slice(1)));
  if (top.cells.some((cell) => cell !== "" && inside.has(cell) && !isNumber(cell))) return false;
  const isLabelled = isCorner(top.cells[0]) && side.length > 1 &&
    wordedColumns(side.slice(0, 3)).length >= Math.min(3, side.length);
  if (isLabelled && !hasOther) return true;

  // Read by rows, the people down the side would be among their own choices.
  const areChoices = side.filter((cell) => isText(cell) && inside.has(cell)).length >= side.length / 2;
  if (!areChoices || isCorner(top.cells[0]) || inside.has(top.cells[0])) return false;
  if (new Set(side).size < below.length) return true;
  if (hasOther) return false;
  throw origin.question("the names down its first column are also choices", [
    ["if each column is a person", "`transposed: true`"],
    ["if each row is", "`transposed: false`"],
  ], top.line);
}

/** Where a colon or a space follows each name, the first choice would pass for a part of it. */
function checkSeparated(body: Row[], origin: Origin): void {
  const runsOn = (row: Row): boolean => row.cells[0].includes(": ") || (isTitle(row) && row.cells[0].includes(" "));
  if (!body.every(runsOn)) return;
  throw origin.error(
    'need a comma, a semicolon or a tab after each name; or for preference text, a first line of counts, as in "3 2"',
    body[0].line,
  );
}
