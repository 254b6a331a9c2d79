/** The columns beside the lists: seats, lower quotas, lecturers and priority. */

import { listed, quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import type { Column } from "../column.ts";
import { NameIndex } from "../names.ts";
import type { Origin } from "../origin.ts";

import { type Details, Group } from "./group.ts";
import type { NameTest } from "./header.ts";
import type { Reading } from "./reading.ts";
import { described, ignoring, openColumns, type Sheet, takeNames } from "./sheet.ts";
import { CAPACITY, LECTURER, LECTURER_SEATS, LOWER_QUOTA, SEATS } from "./vocabulary.ts";

/** The details of the person in a row. */
export type DetailsByRow = (i: number) => Details;

/** The column of the option `priority`, as numbers of which the lowest is best. */
export function takePriority({ table, reading, isFirst }: Sheet): DetailsByRow {
  const given = isFirst ? reading.use("priority") : undefined;
  if (given === undefined) return () => ({});
  const column = table.named(given.replace(/:(?:high|low)$/, ""), "priority");
  const isHigh = given.endsWith(":high");
  reading.note(`The right side ranks people by ${quote(column.name)}, ${isHigh ? "highest" : "lowest"} first.`);
  return (i) => ({ priority: (isHigh ? -1 : 1) * column.number(i, "the priority") });
}

/** The column of seats, if there is one. Refuses a lower quota above 0. */
export function takeSeats({ table, reading, side, isFirst }: Sheet): Column | undefined {
  for (const column of isFirst ? [] : table.matching(LOWER_QUOTA)) {
    table.use(column);
    const row = column.numbers("the lower quota", 0).findIndex((quota) => quota > 0);
    if (row >= 0) throw lowerQuotaError(table.origin, table.line(row), column.text(row), column.name);
  }

  const { seats } = reading.options;
  const isNamed = !isFirst && seats !== undefined && table.lookUp(seats).length > 0;
  const known = isFirst ? [CAPACITY] : [SEATS, ...side === "lecturers" ? [LECTURER_SEATS] : []];
  const column = table.take({
    what: "the seats",
    aliases: { has: (heading) => known.some((aliases) => aliases.has(heading)) },
    option: isFirst || seats !== undefined ? undefined : "seats",
    given: isNamed ? reading.use("seats") : undefined,
  });
  if (column && isFirst) {
    table.origin.warn(`the column ${quote(column.name)} gives the number of partners that each on the left may have`);
  }
  return column;
}

export function seatsIn(column: Column | undefined, i: number): number | undefined {
  const seats = column?.number(i, "the number of seats");
  if (seats === undefined || seats === Infinity || (Number.isInteger(seats) && seats >= 0)) return seats;
  throw column!.error(i, "the number of seats", "a whole number >= 0");
}

export function lowerQuotaError(origin: Origin, line: number, quota: string, column?: string): Error {
  const problem = `the lower quota is ${quota}, and with one above 0 there may be no stable matching`;
  const fixes = column === undefined ? [] : [{ options: { ignore: [column] }, when: "if it need not be met" }];
  return origin.error(problem, line, { code: "unsupported", column, fixes });
}

/** Asks about any column of numbers that is left in a sheet that gave no seats. */
export function askForSeats(sheet: Sheet): void {
  const numeric = openColumns(sheet).filter((column) => column.holdsNumbers());
  if (numeric.length === 0) return;
  const fixes = numeric.map(({ name }) => ({ options: { seats: name }, when: `if they are in ${quote(name)}` }));
  throw sheet.table.question('no column is headed as seats are, such as "capacity"', [...fixes, ignoring(numeric)]);
}

/** The projects' lecturers. They count only if they have a file, or seats beside their projects. */
export function takeLecturers(sheet: Sheet, isLecturer?: NameTest): DetailsByRow {
  const { table } = sheet;
  const seats = table.take({ what: "the lecturers' seats", aliases: LECTURER_SEATS });
  if (!seats && !isLecturer) {
    const numeric = openColumns(sheet).filter((column) => column.holdsNumbers() && !LECTURER.has(column.heading));
    if (numeric.length === 0 || table.matching(LECTURER).length === 0) return () => ({});
    const problem = `if ${described(numeric)} limits the lecturers, head it "lecturer capacity"`;
    throw table.question(problem, [ignoring(numeric)]);
  }
  const named = isLecturer ? table.unused.filter((column) => column.texts().every(isLecturer)) : [];
  const names = table.take({ what: "the lecturers", aliases: LECTURER }) ?? (named.length === 1 && named[0]);
  if (!names) throw table.question('no column names the lecturers; head one "lecturer"', []);
  table.use(names);
  return (i) => ({ lecturer: names.id(i), lecturerSeats: seats?.isBlank(i) ? undefined : seatsIn(seats, i) });
}

/** A sheet of names and seats, and for projects of their lecturers. With no header, the seats come second. */
export function readSeatSheet(sheet: Sheet, isLecturer?: NameTest): Group {
  const { table, side } = sheet;
  const isPair = !table.hasHeader && table.columns.length === 2;
  const seats = takeSeats(sheet) ?? (isPair ? table.columns[1] : undefined);
  table.use(seats);
  const ids = takeNames(sheet, table.unused.filter(({ heading }) => !LECTURER_SEATS.has(heading)));
  const offerOf = side === "right" && (seats || isLecturer) ? takeLecturers(sheet, isLecturer) : undefined;
  if (!seats) askForSeats(sheet);
  if (!seats && !isLecturer) throw table.origin.error("need a column of names and one of seats");
  const group = new Group(table.origin);
  ids.forEach((id, i) => group.add({ id, line: table.line(i), list: [], seats: seatsIn(seats, i), ...offerOf?.(i) }));
  return group;
}

/** Copies the seats and lecturers of `source` to the same people in `group`. `where` completes "is not …". */
export function giveDetails(group: Group, source: Group, where: string, reading: Reading): void {
  const names = new NameIndex(group.ids);
  const lines = new Map<Id, number>();
  for (const { id: name, line, seats, lecturer } of source.people.values()) {
    const id = names.find(name);
    if (id === undefined) {
      const fault = { code: "unknown-name", value: name } as const;
      throw source.origin.error(`${quote(name)} ${names.whyNot(name, where)}`, line, fault);
    }
    if (lines.has(id)) throw source.origin.listedTwice(id, lines.get(id)!, line);
    lines.set(id, line);
    const person = group.people.get(id)!;
    person.seats = seats ?? person.seats;
    person.lecturer = lecturer ?? person.lecturer;
  }
  const without = group.ids.filter((id) => group.people.get(id)!.seats === undefined);
  if (without.length === 0 || !source.find(({ seats }) => seats !== undefined)) return;
  reading.note(`${source.origin.name} has no seats for ${listed(without, quote)}.`);
}

/** The lecturers of some projects, with any seats that stand beside those. */
export function lecturersOf(projects: Group): Group {
  const lecturers = new Group(projects.origin);
  for (const { id, line, lecturer = "", lecturerSeats: seats } of projects.people.values()) {
    if (lecturer === "") throw projects.origin.error(`${quote(id)} has no lecturer`, line);
    if (!lecturers.people.has(lecturer)) lecturers.add({ id: lecturer, line, list: [] });
    const person = lecturers.people.get(lecturer)!;
    person.seats ??= seats;
    if (seats !== undefined && seats !== person.seats) {
      throw projects.origin.error(`${quote(lecturer)} has ${seats} seats here, and ${person.seats} above`, line);
    }
  }
  return lecturers;
}
