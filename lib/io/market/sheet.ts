/** A table of one side's members, and the column of their names. */

import type { Fix } from "../../base/errors.ts";
import { listed, quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import type { Column } from "../column.ts";
import { looseKey, toId } from "../names.ts";
import { isText } from "../numbers.ts";
import type { Table } from "../table.ts";
import type { NameTest } from "./header.ts";
import type { Reading } from "./reading.ts";
import { CODE, FIRST_NAME, FORM_ID, LAST_NAME, NAME, OWN_DATA, type Side } from "./vocabulary.ts";

export interface Sheet {
  table: Table;
  reading: Reading;
  /** Whose rows it has. */
  side: Side;
  /** The options `id`, `choices`, `header` and `priority` are about the first sheet. */
  isFirst: boolean;
  /** Tells the names of its own side that other files use. */
  isMentioned?: NameTest;
  /** Tells the names of the other side, where a file lists them. */
  isListed?: NameTest;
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

export function namesOf(columns: readonly Column[]): string[] {
  return columns.map(({ name }) => name);
}

/** The columns whose first names come again in another of them, as choices do. It only serves to word a question. */
export function sharingNames(columns: readonly Column[]): Column[] {
  const samples = columns.map((column) => [...new Set(column.distinct(200).filter(isText).map(looseKey))]);
  const copies = Map.groupBy(samples.flat(), (key) => key);
  return columns.filter((_, j) => samples[j].some((key) => copies.get(key)!.length > 1));
}

/** The first few of some columns, for a message. */
export function described(columns: readonly Column[]): string {
  return listed(namesOf(columns), quote, 3);
}

/** The fix that sets some columns aside. */
export function ignoring(columns: readonly Column[]): Fix {
  return { options: { ignore: namesOf(columns) }, when: `if ${described(columns)} can be left out` };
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
  if (isFirst && parts[0] !== table.columns[0]) reading.note(`The names are in ${described(parts)}.`);
  return textsOf(parts).map(toId);
}

/** One column, or the two of a first and a last name. */
type NameParts = Column[];

function findNames(sheet: Sheet, columns: readonly Column[]): NameParts {
  const { table, side, isFirst, isMentioned, isListed } = sheet;
  if (!table.hasHeader) return [table.unused[0] ?? table.columns[0]];
  const filled = columns.filter((column) => column.distinct(1).length > 0 && !OWN_DATA.has(column.heading));
  const inTwo = [FIRST_NAME, LAST_NAME].map((known) => filled.findLast(({ heading }) => known.has(heading)));
  const all = filled.map((column) => [column]);
  if (inTwo[0] && inTwo[1]) all.push([inTwo[0], inTwo[1]]);
  if (all.length === 0 && table.index) return [table.index];

  // "member #" is a number, though headings match without their punctuation.
  const isHeaded = ([{ heading }, last]: NameParts): boolean =>
    last !== undefined || (NAME[side].has(heading) && !heading.endsWith("#"));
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
  return [onlyColumn(sheet, found.length > 0 ? found.flat() : table.unused, "the names", (id) => ({ id }))];
}

/** The one column among these, or a question. `naming` gives the options that name a column of the first sheet. */
export function onlyColumn(
  sheet: Sheet,
  columns: Column[],
  what: string,
  naming?: (name: string) => Fix["options"],
): Column {
  if (columns.length === 1) return columns[0];
  // A time tells rows apart even where someone answered twice, so to offer it as the names would hide that.
  const untimed = columns.filter((column) => !/\d:\d\d/.test(column.text(0)));
  const sharing = sharingNames(untimed);
  const offered = untimed.filter((column) => !sharing.includes(column) || sharing.length === untimed.length);
  const fixes = offered.map((column): Fix => ({
    options: naming && sheet.isFirst
      ? naming(column.name)
      : { ignore: namesOf(columns.filter((other) => other !== column)) },
    when: `if ${what} are in ${quote(column.name)}`,
  }));
  throw sheet.table.question(`no heading shows which one column has ${what}`, fixes);
}

function textsOf(parts: NameParts): string[] {
  return parts[0].texts().map((text, i) => parts.length === 1 ? text : `${text} ${parts[1].text(i)}`.trim());
}
