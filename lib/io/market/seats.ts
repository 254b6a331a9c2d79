/** A file of capacities: how many seats each person has and, for projects, who offers each. */

import { counted, listed, quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import { type Document, textOf } from "../content.ts";
import { type Field, FieldLedger } from "../fields.ts";
import { withoutUnits } from "../header_row.ts";
import { HEADER_DEPTH, isTitle, skipTitles, type Table, withoutTotal, wordsOf } from "../headings.ts";
import { looksLikeJson, parseJson } from "../json.ts";
import { keysOf, NAME, takeNames } from "../name_column.ts";
import { looseKey, NameIndex, toId } from "../names.ts";
import { isNumber, isText } from "../numbers.ts";
import type { Origin } from "../origin.ts";
import { type Row, Sheet } from "../sheet.ts";
import { Group } from "./draft.ts";
import { groupInJson } from "./json_groups.ts";
import { readLecturerSeats, takeLecturerColumns } from "./lecturer_columns.ts";
import { SeatColumns } from "./seat_columns.ts";
import { tableAt, turned } from "./table.ts";
import { LECTURER, LOWER_QUOTA, SEATS } from "./vocabulary.ts";

export interface SeatsOptions {
  seats?: string;
  ignore?: string | readonly string[];
  /** Names that the lists use. */
  mentioned: string[];
  /** Names in the file of lecturers, where there is one. */
  lecturers?: NameIndex;
}

export interface SeatsFile {
  /** They have seats, and no lists. */
  holders: Group;
  /** The lecturers, where their own seats stand beside those of their projects. */
  lecturers?: Group;
}

export function readSeatsFile(document: Document, options: SeatsOptions): SeatsFile {
  const { body: content, origin } = document;
  if (looksLikeJson(content)) {
    return { holders: groupInJson(parseJson(textOf(document, "json"), origin), "seats", origin) };
  }
  const sheet = new Sheet(document, { spaced: typeof content === "string" && !/[,;\t|]/.test(content) });
  const table = seatsTable(withoutTotal(withRowPerName(sheet.rows(), options), origin), options, origin);
  const lines = table.body.map(({ line }) => line);
  const fields = FieldLedger.ofTable(table, origin, options);

  const seatColumns = new SeatColumns(sheet, fields, options);
  const names = takeHolders(fields, options, origin);
  const offers = takeLecturerColumns(fields, options.lecturers, origin);
  const seats = seatColumns.takeAlone();
  const hasLecturers = offers?.seats !== undefined || options.lecturers !== undefined;
  if (!seats && !hasLecturers) throw origin.error('no column plainly holds the seats; head one "capacity"', lines[0]);
  if (!seats) origin.warn("no column holds the projects' seats, so each has 1");
  if (offers && !hasLecturers) {
    origin.warn(`${fields.describe(offers.names)} was not used; if lecturers have limits or lists, give \`lecturers\``);
  }
  fields.close();

  const ids = names.values.map(toId);
  const amounts = seats && seatColumns.read(seats, ids, lines);
  const holders = new Group(origin);
  for (const [i, id] of ids.entries()) {
    const lecturer = hasLecturers ? toId(offers!.names.values[i]) : undefined;
    holders.add({ id, line: lines[i], list: [], seats: amounts?.[i], lecturer });
  }
  return { holders, lecturers: offers?.seats && readLecturerSeats(offers.names, offers.seats, lines, sheet) };
}

/** Turns a sheet that has names across one row, and their seats across the next. */
function withRowPerName(rows: Row[], { mentioned }: SeatsOptions): Row[] {
  if (rows.length !== 2) return rows;
  const [names, seats] = rows.map(({ cells }) => cells.slice(1));
  const keys = keysOf(mentioned);
  const isName = (cell: string): boolean => isText(cell) && !SEATS.test(wordsOf(cell));
  const isAcross = names.every(isName) && seats.every(isNumber) && names.some((name) => keys.has(looseKey(name)));
  return isAcross ? turned(rows) : rows;
}

/** The header is a row that speaks of seats, or else the one above the first number, if that is no title. */
function seatsTable(rows: Row[], { lecturers }: SeatsOptions, origin: Origin): Table {
  const first = rows.findIndex((row) => !isTitle(row) && row.cells.some(isNumber));
  const speaksOfSeats = (cell: string): boolean => {
    const words = wordsOf(cell);
    return (SEATS.test(words) && !LOWER_QUOTA.test(words)) ||
      (lecturers !== undefined && LECTURER.test(words) && !/\d/.test(words));
  };
  if (first < 0 && !lecturers) throw origin.error("need rows of a name and a number of seats", rows[0]?.line);
  const isHeader = (row: Row): boolean => !isTitle(row) && row.cells.some(speaksOfSeats) && !row.cells.some(isNumber);
  const worded = rows.slice(0, HEADER_DEPTH).findIndex(isHeader);
  if (worded >= 0) return withoutUnits(tableAt(rows, worded, origin), origin);
  if (first > 0 && !isTitle(rows[first - 1])) return tableAt(rows, first - 1, origin);
  const top = Math.max(first, 0);
  skipTitles(rows.slice(0, top), origin);
  return { headings: [], body: rows.slice(top) };
}

/** Numbers are names only in a first column or under a heading such as "ID", and never if there are no others. */
function takeHolders(fields: FieldLedger, { mentioned }: SeatsOptions, origin: Origin): Field {
  const numeric = fields.unused.filter(({ values }) => !values.some(isText));
  const hasOtherNumbers = numeric.length > 1 || fields.unused.length < fields.all.length;
  function fits(_: string[], field: Field): boolean {
    const words = wordsOf(field.name);
    if (SEATS.test(words) && field.values.some(isNumber)) return false;
    return !numeric.includes(field) || NAME.test(words) || (field.index === 0 && hasOtherNumbers);
  }
  const names = takeNames(fields, { fits, mentioned }) ?? takeNames(fields, {});
  if (!names) throw origin.error("need rows of a name and a number of seats");
  return names;
}

/** Gives a group the seats and lecturers that were read for it. `where` is such as "on the right side". */
export function giveSeats(group: Group, { people, origin }: Group, where: string, fallback = "1 seat"): void {
  const names = new NameIndex(group.ids);
  const lines = new Map<Id, number>();
  const changed: Id[] = [];
  for (const { id: name, line, seats, lecturer } of people.values()) {
    const id = names.find(name);
    if (id === undefined) throw origin.error(`${quote(name)} ${names.whyNot(name, where)}`, line);
    if (lines.has(id)) throw origin.listedTwice(id, lines.get(id)!, line);
    lines.set(id, line);
    const person = group.people.get(id)!;
    if (seats !== undefined && (person.seats ?? seats) !== seats) changed.push(id);
    person.seats = seats ?? person.seats;
    person.lecturer = lecturer ?? person.lecturer;
  }
  if (changed.length > 0) {
    origin.warn(`it replaces the seats that ${group.origin.name} gives ${listed(changed, quote)}`);
  }
  const lacking = group.ids.filter((id) => !lines.has(id) && group.people.get(id)!.seats === undefined);
  const unoffered = lacking.filter((id) => group.people.get(id)!.lecturer === undefined);
  if (unoffered.length > 0 && [...people.values()].some(({ lecturer }) => lecturer !== undefined)) {
    throw origin.error(
      `it needs a row with the lecturer of ${listed(unoffered, quote)}, which ${group.origin.name} has`,
    );
  }
  if (lacking.length > 0) {
    origin.warn(
      `it leaves out ${counted(lacking.length, "name")}, each taken to have ${fallback}: ${listed(lacking, quote)}`,
    );
  }
}
