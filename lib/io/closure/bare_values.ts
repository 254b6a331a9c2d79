/** Values with no names: a list with one on each line, or an image with a row of them for each row of pixels. */

import { aliases, placeInSeries } from "../aliases.ts";
import type { Cells } from "../cells.ts";
import type { Document } from "../content.ts";
import type { Header } from "../layout.ts";
import { checkItemCount, MOST_ITEMS } from "../limits.ts";
import { endOfLine } from "../lines.ts";
import { isNumber, plainNumber } from "../numbers.ts";
import { readTable, type Table } from "../table.ts";
import { type ClosureDraft, isAmount, Items, valueAt } from "./items.ts";
import type { ReadClosureOptions } from "./options.ts";

/** The stems of the headings that pandas, R and spreadsheets make up for columns that have none. */
const NUMBERED = aliases("", "V", "X", "Var", "Column");
const LIST = { format: "list", title: "a list of values" } as const;

/** Most lists are plain numbers and nothing else. They need no table, which would take three times as long. */
export function readPlainList({ body, origin }: Document): ClosureDraft | undefined {
  if (typeof body !== "string") return undefined;
  checkItemCount(body, "\n", "lines", origin);
  const values = new Float64Array(Math.min(body.length, MOST_ITEMS + 1));
  let size = 0;
  for (let at = 0; at < body.length; size++) {
    const end = endOfLine(body, at);
    values[size] = plainNumber(body, at, end, true);
    if (Number.isNaN(values[size])) return undefined;
    at = end + 1;
  }
  origin.tick(size);
  return { ...LIST, items: new Items(origin, values.slice(0, size)) };
}

/** The table of a list, or undefined if the rows have several cells. */
export function listIn(cells: Cells, { decimal, grid, header }: ReadClosureOptions): Table | undefined {
  const head = cells.head();
  const above = header === undefined ? head.findIndex((row) => row.every(isAmount)) : Number(header);
  const found = gslibHeader(cells) ?? { headings: above > 0 ? [head[above - 1].join(" ")] : [], first: above };
  const rows = head.slice(found.first);
  if (found.first < 0 || found.headings.length > 1 || rows.length === 0) return undefined;
  const single = rows.filter((row) => row.length === 1).length;
  // A decimal comma splits a line in two. The user says that one is meant, or it shows in a block that has none.
  const mayHaveCommas = cells.separator === "," && (decimal === "comma" || (grid && single > 0));
  const isList = single === rows.length || (mayHaveCommas && rows.every((row) => isNumber(row.join())));
  if (!isList) return undefined;
  const table = readTable(single === rows.length ? cells : cells.document, {
    header: found,
    separator: ";",
    ragged: true,
  });
  const other = table.columns[1]?.texts().findIndex(Boolean);
  if (other !== undefined) {
    throw table.origin.error("this row has several cells, and the first rows one", table.line(other));
  }
  return table;
}

/** GSLIB begins with a title, the number of variables, and a line with the name of each. */
export function gslibHeader(cells: Cells): Header | undefined {
  const count = cells.size > 3 ? Number(cells.text(1, 0)) : NaN;
  const first = 2 + count;
  if (!Number.isInteger(count) || count < 1 || first >= cells.size || cells.width(first) !== count) return undefined;
  const headings = Array.from({ length: count }, (_, j) => cells.row(2 + j).join(" "));
  return cells.row(0).every(isNumber) || headings.some((name) => /^[-\d]/.test(name)) ? undefined : { headings, first };
}

/** The table of a matrix, or undefined if it has headings of the user's own. */
export function matrixIn(cells: Cells, { header }: ReadClosureOptions): Table | undefined {
  const table = readTable(cells, { header: header ?? (([corner, ...row]) => !isNumber(corner) && areCounted(row)) });
  if (table.hasHeader) return areCounted(table.columns.map(({ heading }) => heading)) ? table : undefined;
  const top = table.size > 1 ? table.row(0) : [];
  if (header !== undefined || top.length < 3 || top[0] !== "0" || !areCounted(top)) return table;
  throw table.origin.ambiguous("the row 0, 1, 2, … may be a header", [
    { options: { header: true }, when: "if it is one, as pandas writes" },
    { options: { header: false }, when: "if it is a row of pixels" },
  ], table.line(0));
}

/** Whether these are made-up headings, each numbered one higher than the last. */
function areCounted(row: string[]): boolean {
  const places = row.map((cell) => placeInSeries(cell, NUMBERED) ?? NaN);
  return row.length > 0 && places.every((place, x) => place === places[0] + x);
}

/** The values of a list or a matrix, row by row. */
export function readBareValues(table: Table, format: "list" | "matrix"): ClosureDraft {
  const columns = format === "list" ? table.columns : table.unused;
  const width = columns.length;
  if (width * table.size === 0) throw table.origin.error("it has no values");
  table.use(...columns);
  const values = new Float64Array(width * table.size);
  for (let i = 0; i < values.length; i++) values[i] = valueAt(columns[i % width], Math.floor(i / width));
  const items = new Items(table.origin, values);
  return format === "list"
    ? { ...LIST, items }
    : { format, title: "a matrix of values", items, grid: [width, table.size, 1] };
}
