/**
 * Preferences as JSON: a whole market in one object, as this library, `algmatch` and the arguments of `matching` have
 * it, or one group alone. A group is an object from each name to what is known of that person, or an array of records.
 */

import { quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import type { Aliases } from "../aliases.ts";
import type { Json } from "../json.ts";
import { toId } from "../names.ts";
import type { Origin } from "../origin.ts";
import { type Table, tableOf } from "../table.ts";
import { askAboutNumbers, giveDetails, lowerQuotaError, personAt, takeDetails } from "./details.ts";
import { Group, type List, type PreferenceLists, tieOf } from "./group.ts";
import type { Reading } from "./reading.ts";
import { type Context, ignoring, openColumns, takeNames } from "./sheet.ts";
import { anyOf, CAPACITY, LECTURER, LIST, LISTS_KEY, LOWER_QUOTA, OFFERS_KEY, SEATS_KEY } from "./vocabulary.ts";

/** The key that a person's entry stands for, unless it is an object with keys of its own. */
type EntryKey = "preferences" | "capacity" | "lecturer";

/** Reads the first file, which holds both sides or the left alone. */
export function readJsonMarket(root: Json, origin: Origin, reading: Reading): PreferenceLists {
  const isGroup = (value: Json): boolean => value.kind === "object" || isArrayOfRecords(value);
  const isWhole = root.children.some((value) =>
    value.key === "left" || (LISTS_KEY.left.has(value.key) && isGroup(value))
  );
  const isOneSide = isArrayOfRecords(root) || root.children.every((value) => value.kind === "array" || hasList(value));
  if (isWhole) return wholeMarket(root, origin, reading);
  if (!isOneSide) {
    throw origin.error('need an object with "left" and "right", or one from each name to a list', root.line);
  }
  return { format: "json", title: "JSON", choosers: readJsonGroup(root, origin, { reading, side: "left" }) };
}

function hasList({ children }: Json): boolean {
  return children.some(({ key }) => LIST.has(key));
}

function wholeMarket(root: Json, origin: Origin, reading: Reading): PreferenceLists {
  const keys = reading.add(tableOfKeys([root], origin));
  function take(what: string, aliases: Aliases): Json | undefined {
    const column = keys.take({ what, aliases });
    const value = root.children.find(({ key }) => key === column?.heading);
    return value?.text || value?.children.length ? value : undefined;
  }
  const read = (value: Json | undefined, side: Context["side"], entry?: EntryKey): Group | undefined =>
    value && readJsonGroup(value, origin, { reading, side }, entry);

  const quota = take("the lower quotas", LOWER_QUOTA)?.children.find(({ text }) => Number(text) > 0);
  if (quota) throw lowerQuotaError(origin, quota.line, quota.text);
  const leftLists = take("the left side", LISTS_KEY.left);
  const left = read(leftLists, "left");
  const leftSeats = read(take("the left side's seats", SEATS_KEY.left), "left", "capacity");
  const offers = read(take("the projects' lecturers", OFFERS_KEY), "right", "lecturer");
  const seats = read(take("the seats", anyOf(SEATS_KEY.right, CAPACITY)), "right", "capacity");
  const lecturerSeats = read(take("the lecturers' seats", SEATS_KEY.lecturers), "lecturers", "capacity");
  const lecturers = read(take("the lecturers", LISTS_KEY.lecturers), "lecturers") ?? lecturerSeats;
  const projects = read(take("the right side", LISTS_KEY.right), "right") ?? offers;
  // Supervisors who offer no projects are the right side themselves.
  const right = projects ?? lecturers;
  if (!left || !right) throw keys.question('need "left" and "right", each with someone in it', []);
  const objects = root.children.filter(({ kind }) => kind === "object").map(({ key }) => key);
  const nested = keys.unused.filter(({ heading }) => objects.includes(heading));
  if (nested.length > 0) throw keys.question("it has an object under an unknown key", [ignoring(nested)], nested);

  for (const [group, source] of [[left, leftSeats], [right, offers], [right, seats], [lecturers, lecturerSeats]]) {
    if (source) giveDetails(group!, source, reading);
  }
  const title = leftLists!.key === "left" ? "JSON" : `JSON with ${quote(leftLists!.key)} on the left`;
  return { format: "json", title, choosers: left, chosen: right, isWhole: true, lecturers: projects && lecturers };
}

/** Reads one group. An entry that is no object is a list if it is an array, and else has the meaning `entry`. */
export function readJsonGroup(value: Json, origin: Origin, context: Context, entry: EntryKey = "preferences"): Group {
  if (value.kind !== "object" && !isArrayOfRecords(value)) {
    throw origin.error(`${value.key ? quote(value.key) : "it"} must be an object with a key for each name`, value.line);
  }
  const records = value.children.map((record): Json => {
    const key = record.kind === "array" ? "preferences" : entry;
    return record.kind === "object" ? record : { ...record, children: [{ ...record, key }] };
  });
  const table = context.reading.add(tableOfKeys(records, origin));
  const sheet = { ...context, table, isLecturer: undefined };
  const lists = table.matching(LIST);
  table.use(...lists);
  const details = takeDetails(sheet);
  const open = openColumns(sheet);
  const ids = value.kind === "array"
    ? takeNames(sheet, table.unused.filter((key) => !open.includes(key)))
    : records.map(({ key }) => toId(key));
  if (context.side === "right") details.lecturer ??= table.take({ what: "the lecturers", aliases: LECTURER });
  askAboutNumbers(sheet, details, context.side === "left");
  if (lists.length === 0 && !details.seats && !details.lecturer) {
    throw table.question('need a key "preferences" or "capacity" for each name', []);
  }

  const group = new Group(origin);
  for (const [i, { children }] of records.entries()) {
    const list = children.find(({ key }) => LIST.has(key));
    group.add(personAt(sheet, details, i, ids[i], list ? listIn(list, ids[i], origin) : []));
  }
  return group;
}

function isArrayOfRecords({ kind, children }: Json): boolean {
  return kind === "array" && children.length > 0 && children.every((record) => record.kind === "object");
}

/** The keys that some objects have between them, as columns. An array or object is shown by its kind and key. */
function tableOfKeys(records: readonly Json[], origin: Origin): Table {
  const columns = new Map<string, string[]>();
  for (const [i, { children }] of records.entries()) {
    for (const { key, kind, text } of children) {
      if (!columns.has(key)) columns.set(key, []);
      columns.get(key)![i] = kind === "value" ? text || "null" : `(${kind} ${key})`;
    }
  }
  return tableOf(origin, columns, { lines: records.map(({ line }) => line), noun: "key" });
}

function listIn({ kind, line, children }: Json, owner: Id, origin: Origin): List {
  if (kind !== "array") throw origin.error(`the list of ${quote(owner)} must be an array`, line);
  function nameIn({ kind, text, line }: Json): Id {
    if (kind === "value" && text) return toId(text);
    throw origin.error("a choice must be a name, or an array of names for a tie", line);
  }
  return children.map((place) => place.kind === "array" ? tieOf(place.children.map(nameIn)) : nameIn(place));
}
