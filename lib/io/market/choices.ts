/** A sheet whose rows are a name and then choices, best first. */

import { quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import type { Column } from "../column.ts";
import { toId } from "../names.ts";
import { isMissing, isNumber } from "../numbers.ts";
import { seriesIn, takeChoices } from "./choice_columns.ts";
import { askForSeats, seatsIn, takePriority, takeSeats } from "./details.ts";
import { Group, type Lists, onlyEndsLists, tieOf, trimmed } from "./group.ts";
import { TRANSPOSE } from "./header.ts";
import { blankTest, DIRECTION_FIXES } from "./ratings.ts";
import { namedChoices, type Sheet, takeNames } from "./sheet.ts";
import { CHOICE, LIST, PADDING, placeInHeading } from "./vocabulary.ts";

/** What may part the names in a cell. The first that a column has is the one. */
const SEPARATORS = [";", ">", "|", "\n", ","];

export function readChoices(sheet: Sheet): Lists {
  const { table, reading, isFirst } = sheet;
  const priorityOf = takePriority(sheet);
  const seats = takeSeats(sheet);
  const named = namedChoices(sheet);
  const placed = new Set([...seriesIn(sheet).flat(), ...table.matching(LIST)]);
  const ids = takeNames(sheet, table.unused.filter((column) => !placed.has(column)));
  if (isFirst) checkLayout(sheet, ids.map(String));
  const columns = named ?? takeChoices(sheet, seats !== undefined && !isFirst);
  const hasOtherSeats = sheet.side === "right" && reading.options.capacities !== undefined;
  if (!seats && !isFirst && !hasOtherSeats) askForSeats(sheet);
  if (reading.options.format === "choices") reading.use("format");

  const namesAt = cellReader(sheet, columns);
  const choosers = new Group(table.origin);
  for (const [i, id] of ids.entries()) {
    // A cell with several names is a whole list if it is the only one, and else a tie.
    const places = columns.length === 1 ? namesAt(columns[0], i) : columns.map((column) => tieOf(namesAt(column, i)));
    const list = trimmed([...places]);
    const isUnanswered = id === "" && list.length === 0;
    if (!isUnanswered) choosers.add({ id, line: table.line(i), list, seats: seatsIn(seats, i), ...priorityOf(i) });
  }
  if (!sheet.isListed && reading.options.blank === undefined) askForPadding(choosers);
  return { format: "choices", title: "choices", choosers };
}

/** Keeps out three layouts that would pass for this one. */
function checkLayout({ table, reading }: Sheet, names: string[]): void {
  const { format, header, right, transposed } = reading.options;
  if (transposed === undefined && names.every((name) => CHOICE.has(placeInHeading(name)?.stem ?? ""))) {
    throw table.question("its rows are headed as choices are", [TRANSPOSE]);
  }
  if (table.hasHeader) return;
  if (names.every((name) => name.includes(": "))) {
    throw table.origin.error("need a comma, a semicolon or a tab after each name, not a colon", table.line(0));
  }
  const top = table.row(0).slice(1).map((cell) => Number(cell || NaN));
  const countsUp = top.length > 1 && top.every((number, j) => number > (top[j - 1] ?? -1));
  if (!countsUp || (right ?? format ?? header) !== undefined) return;
  const asChoices = { options: { format: "choices" }, when: "if each row is a person and their choices" };
  throw table.question("its numbers may be choices, or ratings below a row of names", [asChoices, ...DIRECTION_FIXES]);
}

/** Reads the names in a cell, without padding. */
function cellReader(sheet: Sheet, columns: Column[]): (column: Column, i: number) => Id[] {
  const { table, reading, isListed } = sheet;
  const cells = [...new Set(columns.flatMap((column) => column.distinct()))];
  const separator = reading.use("separator") ?? separatorOf(sheet, columns, cells.filter((cell) => !isListed?.(cell)));
  const isBlank = blankTest(reading);
  const mayCountFromZero = !isListed && cells.every((cell) => isNumber(cell) || isMissing(cell));
  const isPadding = (name: string): boolean =>
    isMissing(name) || PADDING.includes(String(toId(name)).toLowerCase()) || (toId(name) === 0 && !mayCountFromZero);
  const namesOf = new Map(cells.map((cell) => {
    const names = separator === undefined || isListed?.(cell) ? [cell] : split(cell, separator);
    return [cell, names.filter((name) => !isBlank(name) && (isListed?.(name) || !isPadding(name))).map(toId)];
  }));
  return (column, i) => {
    const cell = column.text(i);
    if (/^#(?:[A-Z/0]+[!?]|N\/A)$/.test(cell)) throw column.error(i, "a choice", "a name");
    table.origin.tick();
    return namesOf.get(cell) ?? [];
  };
}

/** Commas and spaces are common in names, so they part them only in a column of lists, or into listed names. */
function separatorOf({ table, isListed }: Sheet, columns: Column[], cells: string[]): string | undefined {
  const heading = columns.length === 1 ? columns[0].heading : "";
  const areLists = heading !== "" && !CHOICE.has(heading) && !placeInHeading(heading);
  const having = (separator: string): string[] => cells.filter((cell) => cell.includes(separator));
  const sure = (areLists ? SEPARATORS : [";"]).find((separator) => having(separator).length > 0);
  if (sure) return sure;
  if (isListed) {
    return [...SEPARATORS, " "].find((mark) => having(mark).some((cell) => split(cell, mark).every(isListed)));
  }
  if (!areLists || having(" ").length === 0) return undefined;
  throw table.question("spaces may part the choices in a cell, or be inside names", [
    { options: { separator: " " }, when: "if they part choices" },
    { options: { separator: ";" }, when: "if each cell is one name" },
  ]);
}

/** The parts of a cell, which may be written as a program prints a list: ['x', 'y']. */
function split(cell: string, separator: string): string[] {
  const parts = cell.replace(/^\[(.*)\]$/s, "$1").split(separator).map((part) => part.trim());
  return parts.filter(Boolean).map((part) => part.replace(/^(['"])(.*)\1$/s, "$2"));
}

/** Where no file lists the names, a value that only ends lists may be padding if it is repeated in one, or is 0. */
function askForPadding(group: Group): void {
  const ends = Array.from(group.people.values(), ({ list }) => list.flat().slice(-2).reverse());
  const suspects = new Set(ends.filter(([last, before]) => last === 0 || last === before).map(([last]) => last));
  const padding = [...suspects].find((name) => name !== undefined && onlyEndsLists(group, name));
  if (padding === undefined) return;
  throw group.origin.ambiguous(`${quote(padding)} comes only at the ends of lists, so it may be padding`, [
    { options: { blank: String(padding) }, when: "if it stands for no choice" },
    { options: { blank: "" }, when: "if it is a name" },
  ]);
}
