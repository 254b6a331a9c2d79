/** A group of people in JSON: an object from each name to what is known of that person, or an array of records. */

import { quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import { type Field, FieldLedger } from "../fields.ts";
import type { Json } from "../json.ts";
import { NAME } from "../name_column.ts";
import { toId } from "../names.ts";
import { Numbers } from "../numbers.ts";
import type { Origin } from "../origin.ts";
import { Group, type List, type Person, tieOf, trimmed } from "./draft.ts";
import { checkLowerQuota, readSeats } from "./seat_columns.ts";
import { CHOICE, LECTURER, LOWER_QUOTA, SEATS, SURELY_SEATS } from "./vocabulary.ts";

/** What a person's entry means, unless it is an object with keys for these. */
type Meaning = "list" | "seats" | "lecturer";
type RecordKey = Meaning | "name" | "lower";

const SHAPES = { list: "each name to a list", seats: "name to seats", lecturer: "each project to its lecturer" };

export function groupInJson(object: Json, entry: Meaning, origin: Origin): Group {
  const isArray = isArrayOfRecords(object);
  if (object.kind !== "object" && !isArray) {
    const subject = entry === "seats" ? "capacities" : object.key ? quote(object.key) : "it";
    throw origin.error(`${subject} must be an object from ${SHAPES[entry]}`, object.line);
  }
  const numbers = new Numbers(origin);
  const keys = takeKeys(object.children.filter(({ kind }) => kind === "object"), isArray, origin);
  const group = new Group(origin);
  for (const record of object.children) {
    const { kind, key, line, children } = record;
    const part = (name: RecordKey): Json | undefined => {
      if (kind !== "object") return name === entry ? record : undefined;
      return children.find((child) => child.key === keys[name]?.name);
    };
    const id = toId(isArray ? part("name")?.text ?? "" : key);
    const person: Person = { id, line, list: [] };
    const list = part("list");
    const seats = part("seats");
    const lecturer = part("lecturer");
    checkLowerQuota(id, part("lower")?.text ?? "", numbers, line, origin);
    if (list) person.list = listIn(list, id, origin);
    if (seats) person.seats = readSeats(seats.text, id, numbers, seats.line);
    if (lecturer) person.lecturer = toId(lecturer.text);
    if (!list && !seats && !lecturer) throw origin.error(`${quote(id)} has no list, capacity or lecturer`, line);
    group.add(person);
  }
  return group;
}

export function isArrayOfRecords({ kind, children }: Json): boolean {
  return kind === "array" && children.length > 0 && children.every((record) => record.kind === "object");
}

/** The keys that these objects have between them, as fields. A value stands for itself, and any other for its key. */
export function fieldsOf(records: readonly Json[], origin: Origin, ignore?: string | readonly string[]): FieldLedger {
  const fields = new Map<string, Field>();
  for (const { children } of records) {
    for (const { key, kind, text } of children) {
      if (!fields.has(key)) fields.set(key, { name: key, index: fields.size, values: [] });
      fields.get(key)!.values.push(kind === "value" ? text : `[${key}]`);
    }
  }
  return new FieldLedger(origin, [...fields.values()], { noun: "key", ignore });
}

export function isNested([first]: string[]): boolean {
  return first.startsWith("[");
}

function takeKeys(records: Json[], haveNames: boolean, origin: Origin): Record<RecordKey, Field | undefined> {
  const fields = fieldsOf(records, origin);
  const fits = (values: string[]): boolean => !isNested(values);
  const keys = {
    name: haveNames ? fields.take({ what: "the names", fits, headings: [/^name$/, /^id$/, NAME] }) : undefined,
    list: fields.take({ what: "the lists", fits: isNested, headings: [/^prefers$/, CHOICE, /^(?:list|students)$/] }),
    lower: fields.take({ what: "the lower quotas", fits, headings: [LOWER_QUOTA] }),
    seats: fields.take({ what: "the seats", fits, headings: [SURELY_SEATS, SEATS] }),
    lecturer: fields.take({ what: "the lecturers", fits, headings: [LECTURER] }),
  };
  fields.close();
  return keys;
}

function listIn({ kind, line, children }: Json, owner: Id, origin: Origin): List {
  if (kind !== "array") throw origin.error(`the list of ${quote(owner)} must be an array`, line);
  function nameIn({ kind, text, line }: Json): Id {
    if (kind === "value" && text) return toId(text);
    throw origin.error("a choice must be a name, or an array of names for a tie", line);
  }
  return trimmed(children.map((place) => place.kind === "array" ? tieOf(place.children.map(nameIn)) : nameIn(place)));
}
