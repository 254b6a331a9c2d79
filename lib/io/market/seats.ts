/** How many seats each person on the right has, from a sheet of names and numbers or from JSON. */

import { counted, listed, quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import { type Document, textOf } from "../content.ts";
import {
  column,
  findHeading,
  HEADER_DEPTH,
  isTitle,
  skipTitles,
  type Table,
  widthOf,
  withoutTotal,
  wordsOf,
} from "../headings.ts";
import { type Json, looksLikeJson, parseJson } from "../json.ts";
import { looseKey, Roster, toId } from "../names.ts";
import { isMissing, isNumber, isText, Numbers } from "../numbers.ts";
import type { Origin } from "../origin.ts";
import { type Row, Sheet } from "../sheet.ts";
import { Side } from "./draft.ts";
import { tableAt, withoutUnits } from "./table.ts";
import { LOWER_QUOTA, NAME, SEATS } from "./vocabulary.ts";

/** Reads a file of capacities, as a side whose people have seats and no lists. `lists` is the left side's file. */
export function readSeats(document: Document, lists: Document): Side {
  const { body: content, origin } = document;
  if (looksLikeJson(content)) return seatsInJson(parseJson(textOf(document, "json"), origin), origin);
  const sheet = new Sheet(document, { spaced: typeof content === "string" && !/[,;\t|]/.test(content) });
  const table = seatsTable(withoutTotal(sheet.rows(), origin), origin);
  const { name, seats } = columnsOf(table, lists, origin);
  const seatsIn = seatsReader(sheet, table, seats);
  const side = new Side(origin);
  for (const row of table.body) {
    const id = toId(row.cells[name] ?? "");
    side.add({ id, line: row.line, list: [], seats: seatsIn(row, id) });
  }
  return side;
}

/** Reads a row's seats from column `j`, having checked any lower quota beside them. */
export function seatsReader(sheet: Sheet, { headings, body }: Table, j: number): (row: Row, id: Id) => number {
  const numbers = sheet.numbers(column(body, j)), lower = findHeading(headings, LOWER_QUOTA);
  return ({ cells, line }, id) => {
    checkLowerQuota(id, cells[lower] ?? "", numbers, line, sheet.origin);
    return numbers.integer(cells[j] ?? "", `the number of seats of ${quote(id)}`, line);
  };
}

export function checkLowerQuota(id: Id, quota: string, numbers: Numbers, line: number, origin: Origin): void {
  if (isMissing(quota) || numbers.integer(quota, `the lower quota of ${quote(id)}`, line) === 0) return;
  throw origin.error(
    `${quote(id)} has the lower quota ${quota}, and with lower quotas there may be no stable matching; set them to 0`,
    line,
  );
}

export function seatsInJson(object: Json, origin: Origin): Side {
  if (object.kind !== "object") throw origin.error("capacities must be an object from name to seats", object.line);
  const side = new Side(origin), numbers = new Numbers(origin);
  for (const { key, text, line } of object.children) {
    const seats = numbers.integer(text, `the number of seats of ${quote(key)}`, line);
    side.add({ id: toId(key), line, list: [], seats });
  }
  return side;
}

/** Gives the right side the seats that were read. */
export function giveSeats(right: Side, { people, origin }: Side): void {
  const roster = new Roster(right.ids), lines = new Map<Id, number>(), changed: Id[] = [];
  for (const { id: name, line, seats } of people.values()) {
    const id = roster.find(name);
    if (id === undefined) throw origin.error(`${quote(name)} ${roster.whyNot(name, "on the right side")}`, line);
    if (lines.has(id)) throw origin.listedTwice(id, lines.get(id)!, line);
    lines.set(id, line);
    const person = right.people.get(id)!;
    if ((person.seats ?? seats) !== seats) changed.push(id);
    person.seats = seats;
  }
  if (changed.length > 0) {
    origin.warn(`it replaces the seats that ${right.origin.name} gives ${listed(changed, quote)}`);
  }
  const lacking = right.ids.filter((id) => right.people.get(id)!.seats === undefined);
  if (lacking.length > 0) {
    origin.warn(
      `it leaves out ${counted(lacking.length, "name")}, each taken to have 1 seat: ${listed(lacking, quote)}`,
    );
  }
}

/** The header is a row that speaks of seats, or else the one above the first number, if that is no title. */
function seatsTable(rows: Row[], origin: Origin): Table {
  const first = rows.findIndex((row) => !isTitle(row) && row.cells.some(isNumber));
  if (first < 0) throw origin.error("need rows of a name and a number of seats", rows[0]?.line);
  const worded = rows.slice(0, HEADER_DEPTH).findIndex((row) =>
    !isTitle(row) && seatsColumn(row.cells) >= 0 && !row.cells.some(isNumber)
  );
  if (worded >= 0) return withoutUnits(tableAt(rows, worded, origin));
  if (first > 0 && !isTitle(rows[first - 1])) return tableAt(rows, first - 1, origin);
  skipTitles(rows.slice(0, first), origin);
  return { headings: [], body: rows.slice(first) };
}

function seatsColumn(headings: readonly string[]): number {
  return headings.map(wordsOf).findIndex((words) => SEATS.test(words) && !LOWER_QUOTA.test(words));
}

function columnsOf({ headings, body }: Table, lists: Document, origin: Origin): { name: number; seats: number } {
  const lower = findHeading(headings, LOWER_QUOTA);
  const columns = Array.from({ length: widthOf(body) }, (_, j) => j).filter((j) => j !== lower);
  const numeric = columns.filter((j) => column(body, j).every(isNumber));
  let seats = seatsColumn(headings);
  if (seats < 0 && numeric.length === 1) seats = numeric[0];
  if (seats < 0 && columns.length === 2) seats = columns[1];
  if (seats < 0) throw origin.error('no column plainly holds the seats; head one "capacity"', body[0]?.line);
  const others = columns.filter((j) => j !== seats);
  const headed = others.find((j) => NAME.test(wordsOf(headings[j] ?? "")));
  return { name: mostMentioned(others, body, lists) ?? headed ?? others[0], seats };
}

/** Of an id, a title and a supervisor, say, the column whose words the start of the lists uses most, if it uses any. */
function mostMentioned(columns: number[], body: Row[], { body: lists }: Document): number | undefined {
  const start = typeof lists === "string" ? lists.slice(0, 100_000) : lists.slice(0, 1000).join();
  const mentioned = new Set(start.split(/[,;|\t\n"[\]]/).map(looseKey));
  const counts = columns.map((j) =>
    new Set(column(body, j).filter((cell) => isText(cell) && mentioned.has(looseKey(cell)))).size
  );
  const most = counts.reduce((a, b) => Math.max(a, b), 0);
  return most > 0 ? columns[counts.indexOf(most)] : undefined;
}
