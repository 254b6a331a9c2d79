/** One value a line, as block models are kept. The items are numbered from 0, in the order of their lines. */

import { skipRows } from "../fields.ts";
import { isNumber } from "../numbers.ts";
import type { Row, Sheet } from "../sheet.ts";
import { type ClosureDraft, isAmount, Items, readValue } from "./items.ts";

/**
 * Whether the rows have one cell each. A decimal comma splits a line in two, so two cells that make a number count as
 * one where the user says that such a comma is meant, or where other blocks of a grid have just one.
 */
export function looksLikeValueList({ head }: Sheet, { decimal, grid }: { decimal?: string; grid?: unknown }): boolean {
  const rows = head.slice(Math.min(headerLength(head), head.length - 1)).map(({ cells }) => cells);
  const hasCommas = decimal === "comma" || (grid !== undefined && rows.some(({ length }) => length === 1));
  return rows.every((cells) => cells.length === 1 || (hasCommas && /^-?[\d.]+,\d+$/.test(cells.join())));
}

export function readValueList(sheet: Sheet): ClosureDraft {
  const { head, origin } = sheet;
  const header = head.slice(0, headerLength(head));
  if (header.length === head.length) throw origin.error("it has no values");
  if (header.length > 1 && !isGslib(header)) skipRows(header.slice(0, -1), "above the values", origin);
  const { line: firstLine } = head[header.length];

  const cells: string[] = [];
  const lines: number[] = [];
  sheet.forEach((row) => {
    if (row.line < firstLine) return;
    cells.push(row.cells.join());
    lines.push(row.line);
  });
  const numbers = sheet.numbers(cells);
  const values = Float64Array.from(cells, (cell, i) => readValue(cell, numbers, origin, lines[i]));
  return { format: "list", title: "a list of values", items: new Items(origin, values) };
}

function headerLength(rows: Row[]): number {
  if (isGslib(rows)) return 3;
  const first = rows.findIndex(({ cells }) => cells.some(isAmount));
  return first < 0 ? rows.length : first;
}

/** GSLIB begins with a title, the number of variables, and the name of each. */
function isGslib([title, count, name]: Row[]): boolean {
  return name !== undefined && !isNumber(title.cells.join(" ")) && count.cells[0] === "1" && !isNumber(name.cells[0]);
}
