/** A sheet whose rows are a name and then choices, best first. */

import { grouped } from "../../base/grouped.ts";
import { quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import type { Column } from "../column.ts";
import { toId } from "../names.ts";
import { isMissing, isNumber } from "../numbers.ts";
import { placeInHeading, seriesIn, takeChoices } from "./choice_columns.ts";
import { askForSeats, seatsIn, takePriority, takeSeats } from "./details.ts";
import { Group, type List, type Lists, onlyEndsLists, type Person, tieOf, trimmed } from "./group.ts";
import { blankTest, DIRECTION_FIXES } from "./ratings.ts";
import { namedChoices, namesOf, type Sheet, takeNames } from "./sheet.ts";
import { CHOICE, FILLERS, LIST, PADDING, placeOf } from "./vocabulary.ts";

/** What may part the names in a cell. The first that a column has is the one. */
const SEPARATORS = [";", ">", "|", "\n", ","];

export function readChoices(sheet: Sheet): Lists {
  const { table, reading, isFirst } = sheet;
  const hasPlacesDown = table.columns[0].distinct(2).every((cell) => CHOICE.has(placeOf(cell)?.stem ?? ""));
  if (hasPlacesDown && table.size > 0 && isFirst && reading.options.transposed === undefined) {
    const fixes = [{ options: { transposed: true }, when: "if each column is a person" }];
    throw table.question("its rows are headed as choices are", fixes);
  }
  const priorityOf = takePriority(sheet);
  const seats = takeSeats(sheet);
  const named = namedChoices(sheet);
  const placed = new Set([...seriesIn(sheet).flatMap(({ columns }) => columns), ...table.matching(LIST)]);
  const ids = takeNames(sheet, table.unused.filter((column) => !placed.has(column)));
  const columns = named ?? takeChoices(sheet, seats !== undefined);
  if (!table.hasHeader) checkHeaderless(sheet, ids, columns);
  const hasOtherSeats = sheet.side === "right" && reading.options.capacities !== undefined;
  if (!seats && !isFirst && !hasOtherSeats) askForSeats(sheet);
  if (reading.options.format === "choices") reading.use("format");

  const listOf = listReader(sheet, columns);
  const choosers = new Group(table.origin);
  for (const [i, id] of ids.entries()) {
    const list = listOf(i);
    const isUnanswered = id === "" && list.length === 0;
    if (isUnanswered) continue;
    checkOneRow(sheet, choosers.people.get(id), table.line(i));
    choosers.add({ id, line: table.line(i), list, seats: seatsIn(seats, i), ...priorityOf(i) });
  }
  if (!sheet.isListed && reading.options.blank === undefined) askForPadding(choosers);
  return { format: "choices", title: "choices", choosers };
}

/** With no header, numbers may be ratings under a first row of names, and "a: x, y" would part in the wrong place. */
function checkHeaderless({ table, reading, isFirst }: Sheet, ids: Id[], columns: Column[]): void {
  const { format, header, right } = reading.options;
  if (isFirst && ids.every((id) => String(id).includes(": "))) {
    throw table.origin.error("need a comma, a semicolon or a tab after each name, not a colon", table.line(0));
  }
  const top = columns.map((column) => column.holdsNumbers() && isNumber(column.text(0)) ? Number(column.text(0)) : NaN);
  const countsUp = top.length > 1 && top.every((number, j) => number > (top[j - 1] ?? -1));
  if (!isFirst || !countsUp || right !== undefined || format !== undefined || header !== undefined) return;
  const asChoices = { options: { format: "choices" }, when: "if each row is a person and their choices" };
  throw table.question("its numbers may be choices, or ratings below a row of names", [asChoices, ...DIRECTION_FIXES]);
}

function checkOneRow({ table }: Sheet, earlier: Person | undefined, line: number): void {
  if (!earlier) return;
  const error = table.origin.listedTwice(earlier.id, earlier.line, line);
  const fixes = [{ options: { format: "pairs" }, when: "if each row is one choice, best first" }];
  throw error.restated(error.reason, { fixes: table.columns.length === 2 ? fixes : [] });
}

/** Reads the list in a row. A cell with several names is a whole list if it is the only one, and else a tie. */
function listReader(sheet: Sheet, columns: Column[]): (i: number) => List {
  const { table } = sheet;
  const isAlone = columns.length === 1;
  const namesIn = cellReader(sheet, columns);
  if (isAlone) return (i) => trimmed(namesIn(columns[0], i).map((name) => name === "" ? [] : name));

  const places = grouped(columns, (column) => placeInHeading(column) ? column.heading : column);
  return (i) =>
    trimmed(places.map((branches) => {
      const filled = branches.map((column) => namesIn(column, i).filter((name) => name !== "")).filter((own) =>
        own.length
      );
      if (filled.length <= 1) return tieOf(filled[0] ?? []);
      const problem = `the columns ${namesOf(branches).join(" and ")} have one heading, and both have a choice`;
      throw table.origin.error(`${problem}; name the columns in \`choices\``, table.line(i), { code: "ambiguous" });
    }));
}

/** Reads the names in a cell, with "" for padding. */
function cellReader(sheet: Sheet, columns: Column[]): (column: Column, i: number) => Id[] {
  const { table, reading, isListed } = sheet;
  const cells = columns.flatMap((column) => column.distinct());
  const separator = reading.use("separator") ?? separatorOf(sheet, cells, holdsLists(sheet, columns));
  const isBlank = blankTest(reading);
  const areNumbers = cells.every((cell) => isNumber(cell) || isMissing(cell));
  function idOf(name: string): Id {
    const id = toId(name);
    const isFiller = FILLERS.includes(id) && !(id === 0 && areNumbers && !isListed);
    const isPadding = (isMissing(name) || PADDING.has(name) || isFiller) && !isListed?.(name);
    return isPadding || isBlank(name) ? "" : id;
  }
  const known = new Map<string, Id[]>();
  return (column, i) => {
    const cell = column.text(i);
    if (/^#(?:[A-Z/0]+[!?]|N\/A)$/.test(cell)) throw column.error(i, "a choice", "a name");
    if (!known.has(cell)) {
      const isWhole = separator === undefined || isListed?.(cell);
      known.set(cell, (isWhole ? [cell] : split(cell, separator)).map(idOf));
    }
    table.origin.tick();
    return known.get(cell)!;
  };
}

/** Whether the choices are in one column, which is not headed as a single choice is. */
function holdsLists({ table }: Sheet, [column, ...more]: Column[]): boolean {
  return table.hasHeader && more.length === 0 && column && !CHOICE.has(column.heading) && !placeInHeading(column);
}

/** Commas and spaces are common in names, so they part them only in a column of lists, or into listed names. */
function separatorOf({ table, isListed }: Sheet, all: string[], areLists: boolean): string | undefined {
  const cells = all.filter((cell) => !isListed?.(cell));
  const isUsed = (separator: string): boolean => cells.some((cell) => cell.includes(separator));
  const sure = (areLists ? SEPARATORS : [";"]).find(isUsed);
  if (sure) return sure;
  if (isListed) {
    return [...SEPARATORS, "/", " "].find((separator) => cells.some((cell) => splits(cell, separator, isListed)));
  }
  if (!areLists || !isUsed(" ")) return undefined;
  throw table.question("spaces may part the choices in a cell, or be inside names", [
    { options: { separator: " " }, when: "if they part choices" },
    { options: { separator: ";" }, when: "if each cell is one name" },
  ]);
}

function splits(cell: string, separator: string, isListed: (name: string) => boolean): boolean {
  return cell.includes(separator) && split(cell, separator).every(isListed);
}

/** The parts of a cell, which may be written as a program prints a list: ['x', 'y']. */
function split(cell: string, separator: string): string[] {
  const parts = cell.replace(/^\[(.*)\]$/s, "$1").split(separator).map((part) => part.trim());
  return parts.filter(Boolean).map((part) => part.replace(/^(['"])(.*)\1$/s, "$2"));
}

/** Where no file lists the names, a value that only ends lists may be padding if it is repeated in one, or is 0. */
function askForPadding(group: Group): void {
  const checked = new Set<Id>();
  for (const { list, line } of group.people.values()) {
    const [last, before] = list.flat().reverse();
    if (last === undefined || (last !== 0 && last !== before) || checked.has(last)) continue;
    checked.add(last);
    if (!onlyEndsLists(group, last)) continue;
    throw group.origin.ambiguous(`${quote(last)} comes only at the ends of lists, so it may be padding`, [
      { options: { blank: String(last) }, when: "if it stands for no choice" },
      { options: { blank: "" }, when: "if it is a name" },
    ], line);
  }
}
