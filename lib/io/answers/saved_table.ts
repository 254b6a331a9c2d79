/** Finds a table of solutions in a sheet that someone may have edited, sorted, retitled and saved again. */

import type { InputError } from "../../base/errors.ts";
import { aliases } from "../aliases.ts";
import { readCells } from "../cells.ts";
import type { Column } from "../column.ts";
import type { Document } from "../content.ts";
import type { Origin } from "../origin.ts";
import { readTable, type Table } from "../table.ts";
import { withoutApostrophes } from "./csv.ts";
import { rejoined } from "./workbook.ts";

/** What solutions can be made of. Vertices and the members of closed sets are both ids. */
export type ElementKind = "arcs" | "ids" | "pairs";

/** An element as a file has it: one name, or two for an arc or a pair. */
export interface Mention {
  names: string[];
  /** An arc's capacity, if the file gives one that can be read. */
  capacity?: number;
  line?: number;
}

/** Solutions as a file has them, before their names are looked up. */
export interface SavedSolutions {
  /** Absent where all the solutions are empty. */
  kind?: ElementKind;
  solutions: Mention[][];
  /** The numbers in their headings, if each has one of its own. */
  numbers?: number[];
  /** Further sentences for the summary. */
  notes?: string[];
}

/** The heading of a solution's column, such as "cut 2" or "Matching 3 (agreed)". */
const SOLUTION = /^(cut|set|matching)[\s_.#-]*(\d+)(?![\p{L}\d]| in the file)/iu;
const MARGINS = aliases("status", "margin");

/**
 * The table, and its columns of solutions, which must be of this `noun`. Where no row heads solutions, the header is
 * the last row above the first that has a name.
 */
export function savedTable(document: Document, noun: string, isName: (cell: string) => boolean): [Table, Column[]] {
  const { body, origin } = document;
  const cells = readCells({ ...document, body: typeof body === "string" ? body : rejoined(body) });
  const head = cells.head();
  const isKnown = (cell: string): boolean => isName(withoutApostrophes(cell));
  // A cell alone in its row is a title, even one such as "Matching 2 as agreed".
  const own = head.findIndex((row) => row.filter(Boolean).length > 1 && row.some((cell) => SOLUTION.test(cell)));
  const first = own >= 0 ? own + 1 : Math.max(0, head.findIndex((row) => row.some(isKnown)));
  const table = readTable(cells, { header: { headings: head[first - 1] ?? [], first }, ragged: true, isName: isKnown });

  const found = table.columns.map(({ heading }) => SOLUTION.exec(heading)?.[1].toLowerCase());
  const other = found.includes(noun) ? undefined : found.find(Boolean);
  if (other) throw otherKind(`${other}s`, `${noun}s`, origin);
  const solutions = table.columns.filter((_, j) => found[j] === noun);
  const margins = table.matching(MARGINS);
  if (margins.length === 2 && solutions.length === 0) throw otherKind("only margins", `${noun}s`, origin);
  table.use(...solutions, ...margins.length === 2 ? margins : []);
  return [table, solutions];
}

/** A name as it was before it was written. */
export function nameAt(column: Column, i: number): string {
  return withoutApostrophes(column.text(i));
}

/** The number in a solution's heading, or NaN. */
export function numberOver({ heading }: Column): number {
  return Number(SOLUTION.exec(heading)?.[2]);
}

/** The numbers that head these columns, unless one has none or two have the same. */
export function numbersOver(columns: Column[]): number[] | undefined {
  const numbers = columns.map(numberOver).filter(Number.isInteger);
  return columns.length > 0 && new Set(numbers).size === columns.length ? numbers : undefined;
}

/** The error for an answer to another kind of question. */
export function otherKind(found: string, needed: string, origin: Origin): InputError {
  return origin.error(`it holds ${found}, need ${needed}`, undefined, { code: "not-a-solution" });
}
