/** Choice sheets: a row is a name, and then that person's choices, best first. */

import { listed, quote } from "../../base/text.ts";
import { column, isTitle, type Table, wordsOf } from "../headings.ts";
import { Roster, toId } from "../names.ts";
import { isMissing, isText } from "../numbers.ts";
import type { Origin } from "../origin.ts";
import type { Row, Sheet } from "../sheet.ts";
import { type ChoiceColumns, choiceColumns } from "./choice_columns.ts";
import { choiceTable } from "./choice_header.ts";
import { type MarketDraft, Side } from "./draft.ts";
import { indifferentSide } from "./one_sided.ts";
import { seatsReader } from "./seats.ts";

interface ChoiceSheet extends Table, ChoiceColumns {
  sheet: Sheet;
}

/** The heading of a column that holds a whole list in each cell. */
const WHOLE_LIST = /\b(?:choices|preferences|prefs|rank|ranking|list|order)\b/;
/** An answer that stands for a blank. */
const NO_CHOICE = /^no (?:\w+ )?(?:preference|choice)s?$/i;

/** Reads a sheet for each side, or one alone, whose choices are then among `known` if that is given. */
export function readChoiceSheets(first: Sheet, second: Sheet | undefined, known?: Side): MarketDraft {
  const format = "choices", ours = layOut(first, second);
  if (ours.seats >= 0) {
    const heading = quote(ours.headings[ours.seats]);
    throw first.origin.error(`it has the column ${heading}, but only the right side has seats; give this sheet second`);
  }
  if (!second) {
    const left = sideOf(ours, new Roster(known?.ids ?? []));
    return { format, title: "a choice sheet", left, right: indifferentSide(left, known), oneSided: true };
  }
  const theirs = layOut(second, first);
  return {
    format,
    title: "choice sheets",
    left: sideOf(ours, rosterOf(theirs)),
    right: sideOf(theirs, rosterOf(ours)),
  };
}

function layOut(sheet: Sheet, other: Sheet | undefined): ChoiceSheet {
  const table = choiceTable(sheet.rows(), other?.rows(), sheet.origin);
  if (table.body.length === 0) throw sheet.origin.error("it has no one below its header");
  if (table.headings.length === 0) checkSeparated(table.body, sheet.origin);
  return { sheet, ...table, ...choiceColumns(table, other?.rows() ?? []) };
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

function rosterOf({ body, name }: ChoiceSheet): Roster {
  return new Roster(column(body, name).filter(Boolean).map(toId));
}

function sideOf(table: ChoiceSheet, others: Roster): Side {
  const { sheet, headings, body, name, seats, choices } = table, side = new Side(sheet.origin);
  const isKnown = (cell: string): boolean => others.find(toId(cell)) !== undefined;
  passOverUnread(table, isKnown);
  const seatsIn = seats >= 0 ? seatsReader(sheet, table, seats) : undefined;
  const separator = separatorInCells(table);
  for (const row of body) {
    const id = toId(row.cells[name] ?? ""), cells = choices.map((j) => row.cells[j] ?? "");
    const names = separator && !isKnown(cells[0]) ? namesIn(cells[0], separator) : cells;
    const list = names.filter((cell) => !(isMissing(cell) || NO_CHOICE.test(cell)) || isKnown(cell)).map(toId);
    side.add({ id, line: row.line, list, seats: seatsIn?.(row, id) });
  }
  if (headings.length === 0 && isTitle(body[0])) {
    sheet.origin.warn(`${quote(body[0].cells[0])} was taken for a person with no choices`, body[0].line);
  }
  return side;
}

/** What parts the names, if each list is in one cell, as in a form's ranking question. A name may have a comma. */
function separatorInCells({ headings, body, choices }: ChoiceSheet): RegExp | undefined {
  if (choices.length !== 1) return undefined;
  const cells = column(body, choices[0]), sure = /[;|\n]| > /;
  if (cells.some((cell) => sure.test(cell))) return sure;
  if (!WHOLE_LIST.test(wordsOf(headings[choices[0]] ?? ""))) return undefined;
  return cells.every((cell) => /^[\d ]*$/.test(cell)) ? / / : /,/;
}

/** The names in one cell, which may hold them as Python prints a list. */
function namesIn(cell: string, separator: RegExp): string[] {
  const list = /^\[(.*)\]$/s.exec(cell)?.[1] ?? cell;
  return list.split(separator).map((name) => name.trim().replace(/^(['"])(.*)\1$/, "$2"));
}

/** Says which columns go unread, and refuses one that might hold choices. */
function passOverUnread({ sheet, headings, body, unread }: ChoiceSheet, isKnown: (cell: string) => boolean): void {
  const show = (j: number): string => quote(headings[j] || j + 1);
  const doubtful = unread.find((j) => column(body, j).some((cell) => isText(cell) && isKnown(cell)));
  if (doubtful !== undefined) {
    throw sheet.origin.error(
      `the column ${show(doubtful)} names people, but is not headed as a choice; head it "choice N", or remove it`,
    );
  }
  if (unread.length > 0) sheet.origin.warn(`no choices were read from ${listed(unread, show)}`);
}
