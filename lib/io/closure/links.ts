/** What the sheets of requirements and of bonds share: rows that name items. */

import type { Cells } from "../cells.ts";
import type { Column } from "../column.ts";
import { isMissing, isNumber } from "../numbers.ts";
import { readTable, type Table } from "../table.ts";
import type { Items } from "./items.ts";

/** The table of such a sheet, if it has a header: a row that names no item and has no number. */
export function headedTable(cells: Cells, items: Items): Table | undefined {
  const head = cells.head();
  checkNotMatrix(cells, items);
  const first = head.findIndex((row) => row.some((cell) => items.find(cell) >= 0));
  const above = head.slice(0, first < 0 ? 1 : first);
  // A row with every name misspelled must not be lost as a header.
  const isData = (row: string[]): boolean => row.some(isNumber) || row.every((cell) => items.isNearlyNamed(cell));
  const widths = above.map((row) => isData(row) ? 0 : row.filter(Boolean).length);
  const widest = Math.max(...widths);
  if (widest < 2) return undefined;
  const header = widths.lastIndexOf(widest);
  return readTable(cells, { header: { headings: head[header], first: header + 1 } });
}

/**
 * The unused columns that name only items. Where those are fewer than `needed`, it is enough that most of the first
 * values do, so that a slip is named later, with its line.
 */
export function itemColumns(table: Table, items: Items, needed: number): Column[] {
  const likely = table.unused.filter((column) => {
    const cells = column.distinct(20).filter((cell) => !isMissing(cell));
    return cells.length > 0 && cells.filter((cell) => items.isNamedIn(cell)).length >= cells.length / 2;
  });
  if (likely.length <= needed) return likely;
  const sure = likely.filter((column) => column.distinct().every((cell) => isMissing(cell) || items.isNamedIn(cell)));
  return sure.length >= needed ? sure : likely;
}

/** Refuses n rows of n numbers with 0 on the diagonal, which would pass for lists of items. */
function checkNotMatrix(cells: Cells, { values: { length: n } }: Items): void {
  const isMatrixRow = (row: string[], i: number): boolean =>
    row.length === n && row.every(isNumber) && Number(row[i]) === 0;
  if (n > 2 && cells.size === n && cells.head().every(isMatrixRow)) {
    throw cells.origin.unsupported("it is a matrix, need a row for each pair of items", cells.line(0));
  }
}
