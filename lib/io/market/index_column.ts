import { column, countsRows, isIndexHeading, type Table, wordsOf } from "../headings.ts";
import { isText } from "../numbers.ts";
import { CHOICE, isCorner } from "./vocabulary.ts";

/**
 * The table without a first column that only numbers the rows, as pandas and R write one. Numbered people have such a
 * column too, but no column of names after it.
 */
export function withoutIndex(table: Table): Table {
  const { headings, body } = table;
  if (headings.length === 0 || body.length === 0 || !countsRows(column(body, 0))) return table;
  const unheaded = body.every(({ cells }) => cells.length === headings.length + 1) && headings.length > 1;
  const names = column(body, 1), heading = headings[unheaded ? 0 : 1] ?? "";
  const distinct = names.every(Boolean) && new Set(names).size === names.length;
  const headedAsNames = heading !== "" && isCorner(heading);
  const readAsNames = names.every(isText) && !CHOICE.test(wordsOf(heading)) && !/\d/.test(heading);
  if (!distinct || !(headedAsNames || readAsNames) || !(unheaded || isIndexHeading(headings[0]))) return table;
  return {
    headings: unheaded ? headings : headings.slice(1),
    body: body.map(({ cells, line }) => ({ cells: cells.slice(1), line })),
  };
}
