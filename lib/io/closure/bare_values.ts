/** Values with no names: a list with one on each line, or an image with a row of them for each row of pixels. */

import { aliases, placeInSeries } from "../aliases.ts";
import { type Cells, readCells } from "../cells.ts";
import type { Header } from "../layout.ts";
import { isNumber } from "../numbers.ts";
import { readTable, type Table } from "../table.ts";
import { type ClosureDraft, isAmount, Items, valueAt } from "./items.ts";
import type { ReadClosureOptions } from "./options.ts";

/** The stems of the headings that pandas, R and spreadsheets make up for columns that have none. */
const NUMBERED = aliases("", "V", "X", "Var", "Column");

/** The table of a list, or undefined if the rows have several cells. */
export function listIn(cells: Cells, { decimal, grid, header }: ReadClosureOptions): Table | undefined {
  const head = cells.head();
  const above = header === undefined ? head.findIndex((row) => row.every(isAmount)) : Number(header);
  const { headings, first } = gslibHeader(cells) ??
    { headings: above > 0 ? [head[above - 1].join(" ")] : [], first: above };
  const rows = head.slice(first);
  if (first < 0 || headings.length > 1 || rows.length === 0) return undefined;
  if (rows.every((row) => row.length === 1)) return readTable(cells, { header: { headings, first }, ragged: true });
  // A decimal comma splits a line in two. The user says that one is meant, or it shows in a block that has none.
  const hasCommas = cells.separator === "," && (decimal === "comma" || (grid && rows.some((row) => row.length === 1)));
  if (!hasCommas || !rows.every((row) => /^-?[\d.]+(?:,\d+)?$/.test(row.join()))) return undefined;
  return readTable(readCells(cells.document, { separator: ";" }), { header: { headings, first } });
}

/** GSLIB begins with a title, the number of variables, and a line with the name of each. */
export function gslibHeader(cells: Cells): Header | undefined {
  const count = cells.size > 3 ? Number(cells.text(1, 0)) : NaN;
  const first = 2 + count;
  if (!Number.isInteger(count) || count < 1 || first >= cells.size || cells.width(first) !== count) return undefined;
  const headings = Array.from({ length: count }, (_, j) => cells.row(2 + j).join(" "));
  return cells.row(0).every(isNumber) || headings.some((name) => /^[-\d]/.test(name)) ? undefined : { headings, first };
}

export function readList(table: Table, { value }: ReadClosureOptions): ClosureDraft {
  const [column, other] = table.columns;
  if (!column || table.size === 0) throw table.origin.error("it has no values");
  if (other) {
    const row = Array.from({ length: table.size }, (_, i) => i).find((i) => !other.isBlank(i))!;
    throw table.origin.error("this row has several cells, and the first rows one", table.line(row));
  }
  for (const name of [value ?? []].flat()) table.named(name, "value");
  table.use(column);
  const values = new Float64Array(table.size);
  for (let i = 0; i < values.length; i++) values[i] = valueAt(column, i);
  return { format: "list", title: "a list of values", items: new Items(table.origin, values) };
}

/** The table of a matrix, or undefined if it has headings of the user's own. */
export function matrixIn(cells: Cells, { header }: ReadClosureOptions): Table | undefined {
  const hasMadeUpHeadings = ([corner, ...row]: string[]): boolean =>
    !isNumber(corner) && row.length > 0 && row.every((cell) => placeInSeries(cell, NUMBERED) !== undefined);
  const table = readTable(cells, { header: header ?? ((row) => hasMadeUpHeadings(row) && isCounted(row.slice(1))) });
  if (table.hasHeader) {
    return hasMadeUpHeadings(["", ...table.columns.map(({ heading }) => heading)]) ? table : undefined;
  }
  const top = table.size > 1 ? table.row(0) : [];
  if (header === undefined && top.length > 2 && top[0] === "0" && isCounted(top)) {
    throw table.origin.ambiguous("the row 0, 1, 2, … may be a header", [
      { options: { header: true }, when: "if it is one, as pandas writes" },
      { options: { header: false }, when: "if it is a row of pixels" },
    ], table.line(0));
  }
  return table;
}

/** Whether each cell's numeral is one more than the last. */
function isCounted(row: string[]): boolean {
  const places = row.map((cell) => placeInSeries(cell, NUMBERED) ?? NaN);
  return places.every((place, x) => place === places[0] + x);
}

export function readMatrix(table: Table): ClosureDraft {
  const columns = table.unused;
  const width = columns.length;
  if (width * table.size === 0) throw table.origin.error("it has no values");
  table.use(...columns);
  const values = new Float64Array(width * table.size);
  for (let y = 0; y < table.size; y++) {
    for (let x = 0; x < width; x++) values[x + width * y] = valueAt(columns[x], y);
  }
  const items = new Items(table.origin, values);
  return { format: "matrix", title: "a matrix of values", items, grid: [width, table.size, 1] };
}
