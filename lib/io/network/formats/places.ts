/** Rows with no headings, in a sheet or in JSON, where only a cell's place tells what it holds. */

import type { Fix } from "../../../base/errors.ts";
import { isTotal } from "../../aliases.ts";
import type { Cells } from "../../cells.ts";
import type { Column } from "../../column.ts";
import { looseKey } from "../../names.ts";
import { isMissing, isNumber, isText } from "../../numbers.ts";
import type { Origin } from "../../origin.ts";
import type { Table } from "../../table.ts";
import { capacityFixes } from "../capacities.ts";
import type { NetworkFormat, ReadNetworkOptions } from "../options.ts";

/** The cells of a row, with its line. */
export type PlaceRow = string[] & { line: number };

/** The capacity is the one column after the ends. Several are a question, and so is text. */
export function capacityByPlace(table: Table, further: Column[], options: ReadNetworkOptions): Column | undefined {
  const { capacity, unit } = options;
  if (capacity !== undefined || further.length === 0) return undefined;
  if (further.length === 1 && (unit || further[0].distinct(9).some(isNumber))) return further[0];
  if (!unit) throw table.question("it has no header to say which column is the capacity", capacityFixes(further));
}

export function rowAt(line: number, cells: string[]): PlaceRow {
  return Object.assign(cells, { line });
}

/** The rows of a sheet, without titles above them or totals below. */
export function rowsOfMatrix(cells: Cells): PlaceRow[] {
  const rows = Array.from({ length: cells.size }, (_, i) => rowAt(cells.line(i), cells.row(i)));
  const top = rows.findIndex((row) => row.length > 1 || !isText(row[0]));
  return rows.slice(Math.max(0, top), isTotal(rows.at(-1)?.[0] ?? "") ? -1 : undefined);
}

/** The names across the top of a matrix, if each of the rows below starts with another of them. R writes no corner. */
export function namesAcross([top, ...body]: readonly (readonly string[])[]): readonly string[] | undefined {
  const hasCorner = body.every((row) => row.length <= top.length);
  if (body.length < 2 || (hasCorner && isNumber(top[0]))) return undefined;
  const names = top.slice(Number(hasCorner));
  const across = new Set(names.map(looseKey));
  return body.every(([name]) => across.delete(looseKey(name))) ? names : undefined;
}

export function isZero(cell: string): boolean {
  return isMissing(cell) || /^-?0+(?:[.,]0*)?(?:e[+-]?\d+)?$/i.test(cell);
}

/** Asks about rows that have the same names across and down, or that are a square of numbers. */
export function askIfMatrix(origin: Origin, rows: string[][], otherFormat: NetworkFormat): void {
  if (rows.length < 3) return;
  const isSquare = rows.every((row, i) =>
    row.length === rows.length && !row.some(isText) && (row.length > 4 || isZero(row[i]))
  );
  const isNamed = namesAcross(rows) !== undefined && rows.slice(1).every((row) => !isText(row[1] ?? ""));
  if (!isSquare && !isNamed) return;
  const fixes: Fix[] = [{ options: { format: "matrix" }, when: "to take its entries for capacities" }];
  if (!isNamed) fixes.push({ options: { format: otherFormat }, when: "if each row is an arc" });
  throw origin.ambiguous("it may be an adjacency matrix", fixes);
}
