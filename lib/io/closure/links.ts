/** What the sheets of requirements and of bonds share: rows that name items. */

import { didYouMean } from "../../base/text.ts";
import type { Cells } from "../cells.ts";
import type { Column } from "../column.ts";
import { isNumber } from "../numbers.ts";
import { readTable, type Table } from "../table.ts";
import type { Items } from "./items.ts";

/** The table of such a sheet. Its header is the widest row of text above the first that names an item. */
export function linkTable(cells: Cells, items: Items): Table {
  const head = cells.head();
  const n = items.values.length;
  if (n > 2 && cells.size === n && head.every((row, i) => row.length === n && Number(row[i]) === 0)) {
    throw cells.origin.unsupported("it is a matrix, need a row for each pair of items", cells.line(0));
  }
  const isName = (cell: string): boolean => items.find(cell) >= 0;
  // A row with every name misspelt must not be lost as a header.
  const isMisspelt = (cell: string): boolean => cell.length > 2 && didYouMean(cell, items.ids ?? []) !== "";
  const named = head.findIndex((row) => row.some(isName));
  const widths = head.slice(0, named < 0 ? 1 : named)
    .map((row) => row.some(isNumber) || row.every(isMisspelt) ? 0 : row.filter(Boolean).length);
  const top = widths.lastIndexOf(Math.max(2, ...widths));
  const untitled = Math.max(0, head.findIndex((row) => row.length > 1));
  return readTable(cells, { header: { headings: head[top] ?? [], first: top < 0 ? untitled : top + 1 }, isName });
}

/**
 * The unused columns that name only items. Where those are fewer than `needed`, it is enough that they name some, so
 * that a slip is named later, with its line.
 */
export function itemColumns(table: Table, items: Items, needed: number): Column[] {
  const isItem = (name: string): boolean => items.find(name) >= 0;
  const some = table.unused.filter((column) => column.distinct(20).some((cell) => items.namesIn(cell).some(isItem)));
  if (some.length <= needed) return some;
  const only = some.filter((column) => column.every((i) => items.namesIn(column.text(i)).every(isItem)));
  return only.length >= needed ? only : some;
}
