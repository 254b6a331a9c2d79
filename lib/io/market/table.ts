/** The table in a sheet of people, without what spreadsheets and programs put around it. */

import {
  column,
  countsRows,
  findHeading,
  isIndexHeading,
  skipTitles,
  type Table,
  widthOf,
  wordsOf,
} from "../headings.ts";
import { isText } from "../numbers.ts";
import type { Origin } from "../origin.ts";
import type { Row } from "../sheet.ts";
import { CHOICE, FIRST_NAME, isCorner, LAST_NAME } from "./vocabulary.ts";

/** The table whose header is row `at`. */
export function tableAt(rows: Row[], at: number, origin: Origin): Table {
  skipTitles(rows.slice(0, at), origin);
  return withoutIndex(withFullNames({ headings: rows[at].cells, body: rows.slice(at + 1) }));
}

/** A row for each column. */
export function turned(rows: Row[]): Row[] {
  return Array.from({ length: widthOf(rows) }, (_, j) => {
    const cells = column(rows, j);
    return { cells: cells.slice(0, cells.findLastIndex(Boolean) + 1), line: rows[0].line };
  });
}

/** The table with first and last names in one column, where it has one for each. */
export function withFullNames(table: Table): Table {
  const { headings, body } = table;
  const first = findHeading(headings, FIRST_NAME);
  const last = findHeading(headings, LAST_NAME);
  if (first < 0 || last < 0 || first === last) return table;
  const join = (cells: string[], name: string): string[] =>
    cells.map((cell, j) => j === Math.min(first, last) ? name : cell).filter((_, j) => j !== Math.max(first, last));
  const nameIn = (cells: string[]): string => [cells[first], cells[last]].join(" ").trim();
  return {
    headings: join(headings, "Name"),
    body: body.map(({ cells, line }) => ({ cells: join(cells, nameIn(cells)), line })),
  };
}

/**
 * The table without a first column that only numbers the rows, as pandas and R write one. Numbered people have such a
 * column too, but no column of names after it.
 */
function withoutIndex(table: Table): Table {
  const { headings, body } = table;
  if (!countsRows(column(body, 0))) return table;
  const unheaded = headings.length > 1 && body.every(({ cells }) => cells.length === headings.length + 1);
  if (!unheaded && !isIndexHeading(headings[0])) return table;
  if (!holdsNames(headings[unheaded ? 0 : 1] ?? "", column(body, 1))) return table;
  return {
    headings: unheaded ? headings : headings.slice(1),
    body: body.map(({ cells, line }) => ({ cells: cells.slice(1), line })),
  };
}

function holdsNames(heading: string, cells: string[]): boolean {
  if (!cells.every(Boolean) || new Set(cells).size < cells.length) return false;
  if (heading !== "" && isCorner(heading)) return true;
  return cells.every(isText) && !CHOICE.test(wordsOf(heading)) && !/\d/.test(heading);
}
