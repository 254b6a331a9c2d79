/** A table of one side's members, and the column of their names. */

import type { Fix } from "../../base/errors.ts";
import { listed, quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import type { Column } from "../column.ts";
import { looseKey, toId } from "../names.ts";
import type { Table } from "../table.ts";
import type { Reading } from "./reading.ts";
import { CODE, FIRST_NAME, FORM_ID, LAST_NAME, NAME, OWN_DATA, type Side } from "./vocabulary.ts";

export type NameTest = (name: Id) => boolean;

/** What is known of a sheet before it is read. */
export interface Context {
  reading: Reading;
  /** Whose rows it has. */
  side: Side;
  /** The options `id`, `choices`, `header` and `priority` are about the first sheet. */
  isFirst?: boolean;
  /** Tells the names of its own side that other files use. */
  isMentioned?: NameTest;
  /** Tells the names of the other side, and those of the lecturers, where a file lists them. */
  isListed?: NameTest;
  isLecturer?: NameTest;
}

export interface Sheet extends Context {
  table: Table;
}

/** Tells some names, apart from letter case and spaces. They are gathered at the first call. */
export function among(names: () => Id[]): NameTest {
  let keys: Set<string> | undefined;
  return (name) => {
    keys ??= new Set([...new Set(names())].map(looseKey).filter(Boolean));
    return keys.has(looseKey(name));
  };
}

/** A cell, and each name that it may hold as a list. */
export function partsOf(cell: string): string[] {
  return /[;,>|]/.test(cell) ? [cell, ...cell.split(/[;,>|]/)] : [cell];
}

/** Whether a column has a name that another of these has, as columns of choices do. */
export function sharesName(column: Column, columns: readonly Column[]): boolean {
  const others = columns.filter((other) => other !== column);
  return column.distinct().some(among(() => others.flatMap((other) => other.distinct().flatMap(partsOf))));
}

/** The unused columns whose headings do not rule out that they hold preferences or seats. */
export function openColumns({ table, side }: Sheet): Column[] {
  const known = [OWN_DATA, FORM_ID, CODE[side], NAME[side], FIRST_NAME, LAST_NAME];
  return table.unused.filter(({ heading }) => !known.some((aliases) => aliases.has(heading)));
}

/** The columns that the option `choices` names, if it is about this sheet. */
export function namedChoices({ table, reading, isFirst }: Sheet): Column[] | undefined {
  return isFirst ? reading.use("choices")?.map((name) => table.named(name, "choices")) : undefined;
}

/** The first few of some columns, for a message. */
export function described(columns: readonly Column[]): string {
  return listed(columns, ({ name }) => quote(name), 3);
}

export function ignoring(columns: readonly Column[]): Fix {
  return { options: { ignore: columns.map(({ name }) => name) }, when: `if ${described(columns)} can be left out` };
}

export function choosing(columns: readonly Column[], when = "if these are the choices, best first"): Fix {
  return { options: { choices: columns.map(({ name }) => name) }, when };
}

/** A time tells rows apart even where someone answered twice, so it is never offered as their name. */
export function holdsTimes(column: Column): boolean {
  return /\d:\d\d/.test(column.text(column.size - 1));
}

/**
 * The name in each row. They are in the column that the option `id` names, or else in the one among `columns` that
 * another file mentions, that is headed as names are, or that is the only one left.
 */
export function takeNames(sheet: Sheet, columns: readonly Column[] = sheet.table.unused): Id[] {
  const { table, reading, isFirst } = sheet;
  const id = isFirst ? reading.use("id") : undefined;
  const parts = id === undefined ? findNames(sheet, columns) : [table.named(id, "id")];
  table.use(...parts);
  if (!table.hasHeader) table.use(...table.columns.filter(({ position }) => position < parts[0].position));
  if (isFirst && parts[0] !== table.columns[0]) reading.note(`The names are in ${described(parts)}.`);
  return textsOf(parts).map(toId);
}

/** One column, or the two of a first and a last name. */
type NameParts = Column[];

function findNames(sheet: Sheet, columns: readonly Column[]): NameParts {
  const { table, side, isFirst, isMentioned, isListed } = sheet;
  if (!table.hasHeader) return [table.unused[0] ?? table.columns[0]];
  const filled = columns.filter((column) => column.distinct(1).length > 0 && !OWN_DATA.has(column.heading));
  const [first, last] = [FIRST_NAME, LAST_NAME].map((known) => filled.findLast(({ heading }) => known.has(heading)));
  const all = [...filled.map((column) => [column]), ...first && last ? [[first, last]] : []];
  if (all.length === 0 && table.index) return [table.index];

  // "member #" is a number, though headings match without their punctuation.
  const isHeaded = ([{ heading }, second]: NameParts): boolean =>
    second !== undefined || (NAME[side].has(heading) && !heading.endsWith("#"));
  let mentioned = all.length > 1 && isMentioned ? all.filter((parts) => textsOf(parts).some(isMentioned)) : [];
  // Other files need not name the first sheet's people at all, and they do name its choices.
  const isSure = (parts: NameParts): boolean => textsOf(parts).every((name) => isMentioned!(name) && !isListed?.(name));
  if (isFirst && !mentioned.some(isHeaded)) mentioned = mentioned.filter(isSure);
  const candidates = mentioned.length > 0 ? mentioned : all;
  const found = [
    candidates.filter((parts) => parts.length === 2),
    candidates.filter(isHeaded),
    candidates.filter(([{ heading }]) => CODE[side].has(heading)),
  ].find(({ length }) => length > 0) ?? candidates;
  if (found.length === 1) return found[0];

  const doubtful = found.length > 0 ? found.flat() : table.unused;
  const mayBeNames = (column: Column): boolean =>
    !holdsTimes(column) && column.distinct(2).length >= Math.min(2, table.size) &&
    (column.holdsNumbers() || !sharesName(column, doubtful));
  const fixes = doubtful.filter(mayBeNames).map((column) => ({
    options: isFirst ? { id: column.name } : ignoring(doubtful.filter((other) => other !== column)).options,
    when: `if the names are in ${quote(column.name)}`,
  }));
  throw table.question("no heading shows which one column has the names", fixes);
}

function textsOf([first, last]: NameParts): string[] {
  return last ? first.texts().map((text, i) => `${text} ${last.text(i)}`.trim()) : first.texts();
}
