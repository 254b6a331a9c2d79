/** The columns beside the lists: priority, seats, lower quotas and lecturers. */

import { listed, quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import type { Column } from "../column.ts";
import { isNumber, isText } from "../numbers.ts";
import type { Origin } from "../origin.ts";
import { Group, type Person } from "./group.ts";
import type { Reading } from "./reading.ts";
import { described, ignoring, openColumns, type Sheet, takeNames } from "./sheet.ts";
import { anyOf, CAPACITY, LECTURER, LECTURER_SEATS, LOWER_QUOTA, SEATS } from "./vocabulary.ts";

export type MemberDetails = Partial<Record<"priority" | "seats" | "lecturer" | "lecturerSeats", Column>>;

/** Takes the columns that options and headings name. Lecturers count only if they have a file, or seats here. */
export function takeDetails(sheet: Sheet): MemberDetails {
  const { table, reading, side, isFirst, isLecturer } = sheet;
  const priority = isFirst ? reading.use("priority")?.replace(/:(?:high|low)$/, "") : undefined;
  const details = { priority: priority ? table.named(priority, "priority") : undefined, seats: takeSeats(sheet) };
  if (side !== "right") return details;
  const lecturerSeats = table.take({ what: "the lecturers' seats", aliases: LECTURER_SEATS });
  if (!lecturerSeats && !isLecturer) return details;
  const named = isLecturer ? openColumns(sheet).filter((column) => column.texts().every(isLecturer)) : [];
  const lecturer = table.take({ what: "the lecturers", aliases: LECTURER }) ?? (named.length === 1 && named[0]);
  if (!lecturer) throw table.question('no column names the lecturers; head one "lecturer"', []);
  table.use(lecturer);
  return { ...details, lecturer, lecturerSeats };
}

function takeSeats({ table, reading, side, isFirst }: Sheet): Column | undefined {
  if (isFirst) {
    const column = table.take({ what: "the seats", aliases: CAPACITY });
    if (column) table.origin.warn(`${quote(column.name)} gives the number of partners that each on the left may have`);
    return column;
  }
  for (const column of table.matching(LOWER_QUOTA)) {
    table.use(column);
    const row = column.numbers("the lower quota", 0).findIndex((quota) => quota > 0);
    if (row >= 0) throw lowerQuotaError(table.origin, table.line(row), column.text(row), column.name);
  }
  const { seats } = reading.options;
  const given = seats !== undefined && table.lookUp(seats).length > 0 ? reading.use("seats") : undefined;
  const aliases = side === "lecturers" ? anyOf(SEATS, LECTURER_SEATS) : SEATS;
  return table.take({ what: "the seats", aliases, option: seats === undefined ? "seats" : undefined, given });
}

/** The person in row `i`. A record of JSON may leave its seats out, and a row of a sheet may not. */
export function personAt(
  { table, reading }: Sheet,
  details: MemberDetails,
  i: number,
  id: Id,
  list: Person["list"],
): Person {
  const { priority, seats, lecturer, lecturerSeats } = details;
  const sign = reading.options.priority?.endsWith(":high") ? 1 : -1;
  return {
    id,
    line: table.line(i),
    list,
    priority: priority && sign * priorityIn(priority, i),
    seats: table.noun === "key" && seats?.isBlank(i) ? undefined : seatsIn(seats, i),
    lecturer: lecturer?.id(i),
    lecturerSeats: lecturerSeats?.isBlank(i) ? undefined : seatsIn(lecturerSeats, i),
  };
}

/** A number, or a percentage if the first row has one. The two do not mix, as 60 might then be 60% or 6000%. */
function priorityIn(column: Column, i: number): number {
  const [, number, unit] = /^(.*?) ?(%?)$/s.exec(column.text(i))!;
  const advice = isText(number) ? "replace each grade with one, such as A with 4" : "fill it in, or delete the row";
  if (!isNumber(number)) throw column.error(i, "the priority", `a number; ${advice}`);
  if (!column.text(0).endsWith("%") !== !unit) throw column.error(i, "the priority", "a % in every row or in none");
  return column.read(number, i, "the priority");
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

/**
 * Asks about any numbers that are left without a role. They may be the seats or, beside a column that may name
 * lecturers, their limits. `mayLackSeats` says that another file or option gives those.
 */
export function askAboutNumbers(sheet: Sheet, details: MemberDetails, mayLackSeats = false): void {
  const { table, side } = sheet;
  const open = openColumns(sheet);
  const numeric = open.filter((column) => column.holdsNumbers() && !LECTURER.has(column.heading));
  if (numeric.length === 0) return;
  if (!details.seats && !mayLackSeats) {
    const fixes = numeric.map(({ name }) => ({ options: { seats: name }, when: `if they are in ${quote(name)}` }));
    throw table.question('no column is headed as seats are, such as "capacity"', [...fixes, ignoring(numeric)]);
  }
  if (side !== "right" || details.lecturerSeats || (open.length === 1 && !details.lecturer)) return;
  const problem = `${
    described(numeric)
  } may limit lecturers; if so, use the headings "lecturer" and "lecturer capacity"`;
  throw table.question(problem, [ignoring(numeric)]);
}

/** A sheet of names and seats, and for projects of their lecturers. With no header, the seats come second. */
export function readSeatSheet(sheet: Sheet): Group {
  const { table } = sheet;
  const details = takeDetails(sheet);
  if (!table.hasHeader && table.columns.length === 2) details.seats ??= table.unused[1];
  table.use(details.seats);
  const ids = takeNames(sheet);
  askAboutNumbers(sheet, details);
  if (!details.seats && !details.lecturer) throw table.origin.error("need a column of names and one of seats");
  const group = new Group(table.origin);
  ids.forEach((id, i) => group.add(personAt(sheet, details, i, id, [])));
  return group;
}

/** Copies the seats and lecturers of `source` to the same people in `group`. */
export function giveDetails(group: Group, source: Group, reading: Reading): void {
  const found = new Group(source.origin);
  for (const { id: name, line, seats, lecturer, lecturerSeats } of source.values()) {
    const person = group.lookUp(name, source.origin, line);
    found.add({ id: person.id, line, list: [] });
    person.seats = seats ?? person.seats;
    person.lecturer = lecturer ?? person.lecturer;
    person.lecturerSeats = lecturerSeats ?? person.lecturerSeats;
  }
  const without = group.people.filter(({ seats }) => seats === undefined);
  if (without.length === 0 || source.people.every(({ seats }) => seats === undefined)) return;
  reading.note(`${source.origin.name} has no seats for ${listed(without, ({ id }) => quote(id))}.`);
}

/** The lecturers of some projects, with any seats that stand beside those. */
export function lecturersOf(projects: Group): Group {
  const lecturers = new Group(projects.origin);
  for (const { id, line, lecturer = "", lecturerSeats: seats } of projects.values()) {
    if (lecturer === "") throw projects.origin.error(`${quote(id)} has no lecturer`, line);
    if (!lecturers.has(lecturer)) lecturers.add({ id: lecturer, line, list: [] });
    const person = lecturers.get(lecturer)!;
    person.seats ??= seats;
    if (seats !== undefined && seats !== person.seats) {
      throw projects.origin.error(`${quote(lecturer)} has ${seats} seats here, and ${person.seats} above`, line);
    }
  }
  return lecturers;
}
