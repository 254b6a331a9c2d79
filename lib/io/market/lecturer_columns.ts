/** The columns of a sheet of projects that say who offers each, and how many students that lecturer takes in all. */

import { counted, quote } from "../../base/text.ts";
import type { Field, FieldLedger } from "../fields.ts";
import { wordsOf } from "../headings.ts";
import { looseKey, type NameIndex, toId } from "../names.ts";
import { isMissing, isNumber, isText } from "../numbers.ts";
import type { Origin } from "../origin.ts";
import type { Sheet } from "../sheet.ts";
import { Group, type Person } from "./draft.ts";
import { readSeats } from "./seat_columns.ts";
import { LECTURER, SEATS } from "./vocabulary.ts";

export interface LecturerColumns {
  names: Field;
  seats?: Field;
}

/** `known` are the names in a file of lecturers, and there must then be such a column. */
export function takeLecturerColumns(
  fields: FieldLedger,
  known: NameIndex | undefined,
  origin: Origin,
): LecturerColumns | undefined {
  const names = known ? takeKnown(fields, known) : byHeading(fields);
  if (!names && known) throw origin.error('no column names the lecturers of its projects; head one "lecturer"');
  if (!names) return undefined;
  fields.use(names);
  const isTheirs = (words: string): boolean => LECTURER.test(words) || words.includes(wordsOf(names.name));
  const fits = (_: string[], field: Field): boolean => countsSeats(field) && isTheirs(wordsOf(field.name));
  return { names, seats: fields.take({ what: "the lecturers' seats", fits }) };
}

function takeKnown(fields: FieldLedger, known: NameIndex): Field | undefined {
  const what = "the lecturers";
  function fits(values: string[], field: Field): boolean {
    return !countsSeats(field) &&
      values.filter((cell) => known.find(toId(cell)) !== undefined).length >= values.length / 2;
  }
  // Any small number may be in that file, so words count first.
  return fields.take({ what, fits, headings: [LECTURER] }) ??
    fields.take({ what, fits: (values, field) => values.some(isText) && fits(values, field) }) ??
    fields.candidates({ fits }).at(-1);
}

/** A column headed as lecturers are, or under any heading X if there is also "X capacity". */
function byHeading(fields: FieldLedger): Field | undefined {
  const open = fields.unused.filter((field) => !countsSeats(field));
  const ofSeats = fields.unused.filter(countsSeats).map(({ name }) => ` ${wordsOf(name)} `);
  const ownsSeats = ({ name }: Field): boolean =>
    ofSeats.length > 1 && ofSeats.some((words) => words.includes(` ${wordsOf(name)} `));
  return open.find(ownsSeats) ?? open.find(({ name }) => LECTURER.test(wordsOf(name)));
}

function countsSeats({ name, values }: Field): boolean {
  return values.some(isNumber) && SEATS.test(wordsOf(name));
}

/** The lecturers with their seats, which may stand on each of their rows, or on one only. */
export function readLecturerSeats(names: Field, seats: Field, lines: number[], sheet: Sheet): Group {
  const { origin } = sheet;
  const numbers = sheet.numbers(seats.values);
  const lecturers = new Map<string, Person>();
  for (const [i, line] of lines.entries()) {
    const key = looseKey(names.values[i]);
    const lecturer = lecturers.get(key) ?? { id: toId(names.values[i]), line, list: [] };
    lecturers.set(key, lecturer);
    if (isMissing(seats.values[i])) continue;
    const amount = readSeats(seats.values[i], lecturer.id, numbers, line);
    if ((lecturer.seats ?? amount) !== amount) {
      throw origin.error(
        `${quote(lecturer.id)} has ${counted(amount, "seat")} here, and ${lecturer.seats} above`,
        line,
      );
    }
    lecturer.seats = amount;
  }
  const group = new Group(origin);
  for (const lecturer of lecturers.values()) group.add(lecturer);
  return group;
}
