/** A file of capacities: how many seats each person has and, for projects, who offers each. */

import { counted, listed, quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import { type Document, textOf } from "../content.ts";
import { type Field, Fields } from "../fields.ts";
import { HEADER_DEPTH, isTitle, skipTitles, type Table, withoutTotal, wordsOf } from "../headings.ts";
import { looksLikeJson, parseJson } from "../json.ts";
import { NAME, takeNames } from "../name_column.ts";
import { looseKey, NameIndex, toId } from "../names.ts";
import { isMissing, isNumber, isText } from "../numbers.ts";
import type { Origin } from "../origin.ts";
import { type Row, Sheet } from "../sheet.ts";
import { Group } from "./draft.ts";
import { groupInJson } from "./json_groups.ts";
import { readSeats, SeatColumns } from "./seat_columns.ts";
import { tableAt, withoutUnits } from "./table.ts";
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
  const table = seatsTable(withoutTotal(sheet.rows(), origin), options, origin);
  const lines = table.body.map(({ line }) => line);
  const fields = Fields.ofTable(table, origin, options);

  const seatColumns = new SeatColumns(sheet, fields, options);
  const names = takeHolders(fields, options, origin);
  const { teachers, loads } = takeLecturers(fields, options, origin);
  const seats = seatColumns.takeHeaded(false) ?? takeSoleNumbers(fields, seatColumns, teachers, origin);
  if (!seats && !teachers) throw origin.error('no column plainly holds the seats; head one "capacity"', lines[0]);
  const hasLecturers = teachers !== undefined && (loads !== undefined || options.lecturers !== undefined);
  if (teachers && !hasLecturers) {
    origin.warn(`${fields.describe(teachers)} was not used; if lecturers have limits or lists, give \`lecturers\``);
  }
  fields.close();

  const ids = names.values.map(toId);
  const amounts = seats && seatColumns.read(seats, ids, lines);
  const holders = new Group(origin);
  for (const [i, id] of ids.entries()) {
    const lecturer = hasLecturers ? toId(teachers.values[i]) : undefined;
    holders.add({ id, line: lines[i], list: [], seats: amounts?.[i], lecturer });
  }
  return { holders, lecturers: teachers && loads && lecturersBeside(teachers, loads, lines, sheet) };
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
  if (worded >= 0) return withoutUnits(tableAt(rows, worded, origin));
  if (first > 0 && !isTitle(rows[first - 1])) return tableAt(rows, first - 1, origin);
  const top = Math.max(first, 0);
  skipTitles(rows.slice(0, top), origin);
  return { headings: [], body: rows.slice(top) };
}

/** Numbers are names only in a first column or under a heading such as "ID", and never if there are no others. */
function takeHolders(fields: Fields, { mentioned }: SeatsOptions, origin: Origin): Field {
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

/** The column of each project's lecturer, and that of the lecturer's own seats, whose heading says whose they are. */
function takeLecturers(
  fields: Fields,
  { lecturers }: SeatsOptions,
  origin: Origin,
): { teachers?: Field; loads?: Field } {
  const countsSeats = ({ name, values }: Field): boolean => {
    return values.some(isNumber) && (SEATS.test(wordsOf(name)) || /\b(?:limit|load)\b/.test(wordsOf(name)));
  };
  const namesLecturers = (values: string[]): boolean =>
    !lecturers || values.filter((cell) => lecturers.find(toId(cell)) !== undefined).length >= values.length / 2;
  const role = {
    what: "the lecturers",
    fits: (values: string[], field: Field) => !countsSeats(field) && namesLecturers(values),
  };
  const [headed] = fields.candidates({ ...role, headings: [LECTURER] });
  const [last] = lecturers
    ? fields.candidates(role).sort((a, b) => Number(a.values.some(isText)) - Number(b.values.some(isText))).slice(-1)
    : [];
  const teachers = headed ?? last ?? ownerOfSeats(fields, countsSeats);
  if (!teachers && lecturers) throw origin.error('no column names the lecturers of its projects; head one "lecturer"');
  if (!teachers) return {};
  fields.use(teachers);
  const isTheirs = ({ name }: Field): boolean =>
    LECTURER.test(wordsOf(name)) || wordsOf(name).includes(wordsOf(teachers.name));
  const fits = (_: string[], field: Field): boolean => countsSeats(field) && isTheirs(field);
  return { teachers, loads: fields.take({ what: "the lecturers' seats", fits }) };
}

/** Under any heading X, a column beside one headed "X capacity". */
function ownerOfSeats(fields: Fields, countsSeats: (field: Field) => boolean): Field | undefined {
  const headings = fields.unused.filter(countsSeats).map(({ name }) => ` ${wordsOf(name)} `);
  if (headings.length < 2) return undefined;
  return fields.unused.find((field) =>
    !countsSeats(field) && headings.some((words) => words.includes(` ${wordsOf(field.name)} `))
  );
}

function takeSoleNumbers(
  fields: Fields,
  seatColumns: SeatColumns,
  teachers: Field | undefined,
  origin: Origin,
): Field | undefined {
  const seats = seatColumns.takeUnheaded();
  if (seats && (teachers || fields.all.length > 2)) origin.warn(`${fields.describe(seats)} was taken for the seats`);
  return seats;
}

/** A lecturer's seats may stand on each of their rows, or on one only. */
function lecturersBeside(teachers: Field, loads: Field, lines: number[], sheet: Sheet): Group {
  const { origin } = sheet;
  const numbers = sheet.numbers(loads.values);
  const group = new Group(origin);
  const names = new Map<string, Id>();
  for (const [i, line] of lines.entries()) {
    const key = looseKey(teachers.values[i]);
    if (!names.has(key)) {
      names.set(key, toId(teachers.values[i]));
      group.add({ id: names.get(key)!, line, list: [] });
    }
    const lecturer = group.people.get(names.get(key)!)!;
    if (isMissing(loads.values[i])) continue;
    const seats = readSeats(loads.values[i], lecturer.id, numbers, line);
    if ((lecturer.seats ?? seats) !== seats) {
      throw origin.error(`${quote(lecturer.id)} has ${counted(seats, "seat")} here, and ${lecturer.seats} above`, line);
    }
    lecturer.seats = seats;
  }
  return group;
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
  if (lacking.length > 0) {
    origin.warn(
      `it leaves out ${counted(lacking.length, "name")}, each taken to have ${fallback}: ${listed(lacking, quote)}`,
    );
  }
}
