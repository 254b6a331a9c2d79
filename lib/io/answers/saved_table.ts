/** Reads a table of solutions from a sheet that someone may have edited, sorted, retitled and saved again. */

import type { InputError } from "../../base/errors.ts";
import { quote } from "../../base/text.ts";
import { aliases, truthOf } from "../aliases.ts";
import { readCells } from "../cells.ts";
import type { Column } from "../column.ts";
import type { Document } from "../content.ts";
import { parse } from "../numbers.ts";
import type { Origin } from "../origin.ts";
import { readTable, type Table } from "../table.ts";
import { withoutApostrophes } from "./csv.ts";
import type { NameFinder } from "./finders.ts";
import { rejoined } from "./workbook.ts";

/** A kind of solution. */
export interface SavedKind {
  /** What heads its columns: "cut", "set" or "matching". */
  noun: string;
  /** The fields or the headings of an element's one or two names. */
  fields: string[];
  /** Whether an element may be named by its x, y and z, which then count before its id. */
  hasPlaces?: boolean;
  /** What to ask for, when a file holds another kind. */
  need: string;
}

/** An element as a file has it. */
export interface Mention {
  names: string[];
  place?: number[];
  capacity?: number;
  line?: number;
}

/** Solutions as a file has them, before their names are looked up. */
export interface SavedSolutions {
  solutions: Mention[][];
  /** The number in each one's heading, or NaN. */
  numbers?: number[];
  /** The value of each, where JSON has them, and the unit that they were rounded to. */
  values?: unknown[];
  resolution?: number;
  /** A sentence on what was not read. */
  leftOut?: string;
}

/** The heading of a solution's column, such as "cut 2" or "Matching 3 (agreed)". */
const SOLUTION = /^(cut|set|matching)[\s_.#-]*(\d+)(?![\p{L}\d]| in the file)/iu;
const MARGINS = aliases("status", "margin");
/** The columns that the writers add for people to read. */
const DESCRIPTIVE = ["from label", "to label", "vertex label", "capacity", "cost", "line", "value", "x", "y", "z"];

/**
 * The table, and its columns of solutions. Where no row heads solutions, the header is the last row above the first
 * that has a name.
 */
export function savedTable(document: Document, kind: SavedKind, isKnown: (name: string) => boolean): [Table, Column[]] {
  const { body, origin } = document;
  const cells = readCells({ ...document, body: typeof body === "string" ? body : rejoined(body) });
  const head = cells.head();
  const isName = (cell: string): boolean => isKnown(withoutApostrophes(cell));
  // A cell alone in its row is a title, even one such as "Matching 2 as agreed".
  const own = head.findIndex((row) => row.filter(Boolean).length > 1 && row.some((cell) => SOLUTION.test(cell)));
  const first = own >= 0 ? own + 1 : Math.max(0, head.findIndex((row) => row.some(isName)));
  const table = readTable(cells, { header: { headings: head[first - 1] ?? [], first }, ragged: true, isName });

  const nouns = table.columns.map(({ heading }) => SOLUTION.exec(heading)?.[1].toLowerCase());
  const solutions = table.columns.filter((_, j) => nouns[j] === kind.noun);
  const margins = table.matching(MARGINS);
  const other = nouns.find(Boolean) ?? (margins.length === 2 && "only margin");
  if (other && solutions.length === 0) throw otherKind(`${other}s`, kind, origin);
  table.use(...solutions, ...margins.length === 2 ? margins : []);
  return [table, solutions];
}

/**
 * Cuts or closed sets: a row for each element, and a column of marks for each solution. With no such column, all the
 * rows are one solution. `attributes` are further headings that the writer may have added.
 */
export function readSavedMembers(
  document: Document,
  kind: SavedKind,
  finder: NameFinder,
  attributes: string[] = [],
): SavedSolutions {
  const [table, headed] = savedTable(document, kind, (name) => finder.has(name));
  const marks = headed.filter(({ heading }) => /^cut \d+$/i.test(heading) || !attributes.includes(heading));
  const headedAs = (fields: string[]): Column[] =>
    fields.flatMap((field) => table.matching(aliases(field)).slice(0, 1));
  const names = table.hasHeader ? headedAs(kind.fields) : table.columns;
  const places = kind.hasPlaces ? headedAs(["x", "y", "z"]) : [];
  if (names.length !== kind.fields.length && places.length < 3 && table.size > 0) {
    throw otherKind(`no column ${kind.fields.map(quote).join(" or ")}`, kind, table.origin);
  }
  const [capacities] = table.matching(aliases("capacity"));
  const written = aliases(...DESCRIPTIVE, ...attributes.flatMap((name) => [name, `${name} in the file`]));
  table.use(...names, ...table.matching(written));
  if (marks.length === 0 && table.unused.length > 0) {
    const advice = `give one to each ${kind.noun}, or if all the rows make one, remove these columns`;
    throw table.question(`it has no heading like "${kind.noun} 1"; ${advice}`, [], table.unused);
  }

  const decimal = document.decimal ?? capacities?.decimalMark() ?? "point";
  const mentions = Array.from({ length: table.size }, (_, i): Mention => ({
    names: names.map((column) => withoutApostrophes(column.text(i))),
    place: places.length === 3 ? places.map((column) => column.number(i, "the coordinate")) : undefined,
    capacity: capacities && parse(capacities.text(i), decimal),
    line: table.line(i),
  }));
  const solutions = marks.length > 0
    ? marks.map((column) => mentions.filter((_, i) => isMarked(column, i)))
    : [mentions];
  return { solutions, numbers: marks.map(numberOver), leftOut: table.leftOut() };
}

function isMarked(column: Column, i: number): boolean {
  const cell = column.text(i);
  const mark = /^[x✓✔]$/i.test(cell) || (/^-?$/.test(cell) ? false : truthOf(String(column.id(i))));
  if (mark === undefined) throw column.error(i, quote(column.name), "1 or 0");
  return mark;
}

/** The number in a solution's heading, or NaN. */
export function numberOver({ heading }: Column): number {
  return Number(SOLUTION.exec(heading)?.[2]);
}

/** The error for an answer to another kind of question. */
export function otherKind(found: string, { need }: SavedKind, origin: Origin): InputError {
  return origin.error(`it holds ${found}, need ${need}`, undefined, { code: "not-a-solution" });
}
