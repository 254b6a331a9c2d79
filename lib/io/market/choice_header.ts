/** Finds the header of a choice sheet, if it has one. A first row of names must never be lost as one. */

import { quote } from "../../base/text.ts";
import { isTitle, skipTitles, type Table, wordsOf } from "../headings.ts";
import { looseKey } from "../names.ts";
import { isNumber } from "../numbers.ts";
import type { Origin } from "../origin.ts";
import type { Row } from "../sheet.ts";
import { withoutIndex } from "./index_column.ts";
import { CHOICE, isCorner, stemOf } from "./vocabulary.ts";

/** How far down a header is looked for. */
const HEAD = 20;

/** Parts a choice sheet into its header and its people. `other` is the other side's sheet, if there is one. */
export function choiceTable(rows: Row[], other: Row[] | undefined, origin: Origin): Table {
  const first = rows.findIndex((row) => !isTitle(row));
  let at = rows.slice(0, HEAD).findIndex((_, i) => isWordedAsHeader(rows, i, other));
  if (at < 0 && first >= 0) {
    const { cells, line } = rows[first], shown = quote(cells.join(", "));
    if (other ? namesNoOne(cells, other) : isUnlikeTheRest(cells, rows.slice(first + 1))) {
      at = first;
      origin.warn(`${shown} was taken for a header, since it names no one`, line);
    } else if (!other && rows.length > 2 && !sharesChoices(cells, rows.slice(first + 1))) {
      origin.warn(`${shown} was taken for a person; if it is a header, write "name, choice 1, …"`, line);
    }
  }
  skipTitles(rows.slice(0, Math.max(0, at)), origin);
  return withoutIndex({ headings: rows[at]?.cells ?? [], body: rows.slice(at + 1) });
}

/** Whether row `i` has a heading such as "Choice 1", which is not also someone's name, as "Option 1" may be. */
export function isWordedAsHeader(rows: Row[], i: number, other: Row[] = []): boolean {
  const worded = rows[i].cells.filter((cell) => CHOICE.test(wordsOf(cell)));
  if (worded.length === 0 || isTitle(rows[i])) return false;
  const otherHeader = other.findIndex((row) => !isTitle(row));
  const names = keysOf(other.slice(otherHeader + 1).map(({ cells }) => cells[0]));
  const elsewhere = keysOf(rows.flatMap(({ cells }, j) => j === i ? [] : cells));
  const isName = (cell: string): boolean => names.has(looseKey(cell)) || elsewhere.has(looseKey(cell));
  const titleOverHeader = worded.length === 1 && rows[i + 1]?.cells.some((cell) => CHOICE.test(wordsOf(cell)));
  return !worded.some(isName) && !titleOverHeader;
}

/** Whether the other sheet knows neither this row's person nor, unless they are mere numbers, its choices. */
function namesNoOne([name, ...choices]: string[], other: Row[]): boolean {
  const [top, ...rest] = other.slice(Math.max(0, other.findIndex((row) => !isTitle(row))));
  const known = keysOf(rest.flatMap(({ cells }) => cells));
  // The other sheet may have the same header.
  if (looseKey(top?.cells[0] ?? "") !== looseKey(name)) { for (const key of keysOf(top?.cells ?? [])) known.add(key); }
  if (known.has(looseKey(name)) || top?.cells.slice(1).includes(name)) return false;
  return isCorner(name) && choices.every(isNumber) || !choices.some((choice) => known.has(looseKey(choice)));
}

/** With no other sheet to ask: whether the row's cells look like none of the choices below. */
function isUnlikeTheRest([name, ...choices]: string[], below: Row[]): boolean {
  const stems = new Set(below.flatMap(({ cells }) => cells.slice(1).map(stemOf)));
  if (below.length === 0 || choices.some((choice) => stems.has(stemOf(choice)))) return false;
  return isCorner(name) || (choices.length > 1 && choices.every((choice) => stemOf(choice) === stemOf(choices[0])));
}

function sharesChoices(cells: string[], below: Row[]): boolean {
  const stems = new Set(below.flatMap(({ cells }) => cells.slice(1).map(stemOf)));
  return cells.slice(1).some((choice) => stems.has(stemOf(choice)));
}

function keysOf(cells: string[]): Set<string> {
  return new Set(Array.from(new Set(cells), looseKey).filter(Boolean));
}
