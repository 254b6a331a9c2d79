/** A sheet whose rows are a name and then choices, best first. */

import { grouped } from "../../base/grouped.ts";
import type { Id } from "../../graph/ids.ts";
import type { Column } from "../column.ts";
import { toId } from "../names.ts";
import { isMissing, isNumber } from "../numbers.ts";
import { seriesIn, takeChoices } from "./choice_columns.ts";
import { askAboutNumbers, personAt, takeDetails } from "./details.ts";
import { Group, type PreferenceLists, tieOf } from "./group.ts";
import { TRANSPOSE } from "./open_sheet.ts";
import { blankOrNot, blankTest, DIRECTION_FIXES } from "./ratings.ts";
import { namedChoices, type Sheet, takeNames } from "./sheet.ts";
import { CHOICE, LIST, PADDING, placeInHeading } from "./vocabulary.ts";

/** What may part the names in a cell. The first that a column has is the one. */
const SEPARATORS = [";", ">", "|", "\n", ","];

export function readChoices(sheet: Sheet): PreferenceLists {
  const { table, reading: { options }, side, isFirst } = sheet;
  const details = takeDetails(sheet);
  const named = namedChoices(sheet);
  const placed = new Set([...seriesIn(sheet).flat(), ...table.matching(LIST)]);
  const ids = takeNames(sheet, table.unused.filter((column) => !placed.has(column)));
  if (isFirst) checkLayout(sheet, ids.map(String));
  const columns = named ?? takeChoices(sheet, details.seats !== undefined && !isFirst);
  askAboutNumbers(sheet, details, isFirst || (side === "right" && options.capacities !== undefined));

  const namesAt = cellReader(sheet, columns);
  const choosers = new Group(table.origin);
  for (const [i, id] of ids.entries()) {
    // A cell with several names is a whole list if it is the only one, and else a tie.
    const list = columns.length === 1 ? namesAt(columns[0], i) : columns.map((column) => tieOf(namesAt(column, i)));
    if (id !== "" || list.flat().length > 0) choosers.add(personAt(sheet, details, i, id, list));
  }
  const padding = sheet.isListed || options.blank !== undefined ? undefined : likelyPadding(choosers);
  if (padding === undefined) return { format: "choices", title: "choices", choosers };
  throw blankOrNot(table.origin, padding, "comes only at the ends of lists, so it may be padding");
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

/**
 * Padding never comes first, nor before another name, but neither does an unpopular choice. Such a name is suspect if
 * it is 0 or repeats in a list. So it is if it makes all lists one length: it ends several of them but not all, and
 * more than the other such names do together.
 */
function likelyPadding({ people }: Group): Id | undefined {
  const lists = people.map(({ list }) => list.flat()).filter(({ length }) => length > 0);
  const real = new Set(lists.flatMap((list) => list.filter((name, i) => i === 0 || name !== list.at(-1))));
  const padded = lists.filter((list) => !real.has(list.at(-1)!));
  const sure = padded.find((list) => list.at(-1) === 0 || list.at(-1) === list.at(-2));
  if (sure || lists.some(({ length }) => length !== lists[0].length)) return sure?.at(-1);
  const isCommon = ({ length }: unknown[]): boolean => length > Math.max(1, padded.length / 2) && length < lists.length;
  return grouped(padded, (list) => list.at(-1)).find(isCommon)?.[0].at(-1);
}
