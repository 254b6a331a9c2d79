/** From the cells that a sheet stores to those that it shows. */

import { listed } from "../../base/text.ts";
import { MOST_CELLS } from "../limits.ts";
import type { Origin } from "../origin.ts";
import { columnLetters, placeOf, type StoredCells } from "./cells.ts";

/** Stands for a formula with no result. Like an error, it fails wherever it is used, as a blank would not. */
const UNCALCULATED = "#UNCALCULATED! formula: open the workbook in a spreadsheet and save it";

/** The rows of a sheet, without holes. */
export function shownRows(cells: StoredCells, awaitsCalculation: boolean, origin: Origin): string[][] {
  const { rows, emptyFormulas, zeroFormulas } = cells;
  // Programs that cannot calculate store no result, or else 0 for every formula.
  for (const { row, column } of emptyFormulas.concat(awaitsCalculation ? zeroFormulas : [])) {
    rows[row][column] = UNCALCULATED;
  }
  spreadMerged(cells, origin);
  const empty: string[] = [];
  return Array.from(rows, (row) => row ? Array.from(row, (cell) => cell ?? "") : empty);
}

/** A merged cell inside the table counts for every cell that it covers. A title or a heading over a group does not. */
function spreadMerged({ rows, merged }: StoredCells, origin: Origin): void {
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  const isAlone = rows.map((row) => row.filter(Boolean).length === 1);
  const firstRows = firstFilledRows(rows, width);
  let covered = 0;
  for (const range of merged) {
    const [first, last = first] = range.split(":").map(placeOf);
    const value = rows[first.row]?.[first.column];
    if (!value || isAlone[first.row]) continue;
    const columns = firstRows.slice(first.column, last.column + 1);
    const isBelowHeadings = columns.every((row) => row < first.row);
    const end = first.column + (isBelowHeadings ? columns.length : 1);
    const bottom = Math.min(last.row, rows.length - 1);
    covered += columns.length * (bottom - first.row + 1);
    if (covered > MOST_CELLS) throw origin.error("its merged cells overlap, so it is damaged");
    for (let i = first.row; i <= bottom; i++) {
      for (let j = first.column; j < end && rows[i]; j++) rows[i][j] = value;
    }
  }
}

/** For each column, the first row in which it has a value. */
function firstFilledRows(rows: string[][], width: number): number[] {
  const firstRows = new Array<number>(width).fill(Infinity);
  // Unlike a loop, forEach passes over holes.
  rows.forEach((row, i) => {
    row.forEach((_, j) => {
      firstRows[j] = Math.min(firstRows[j], i);
    });
  });
  return firstRows;
}

/** A filter hides rows without meaning to delete them, so they are read. This says so for the summary, or is "". */
export function describeHidden({ rows, hiddenRows, hiddenColumns }: StoredCells): string {
  const filled = new Set<number>();
  if (hiddenColumns.length > 0) rows.forEach((row) => row.forEach((_, j) => filled.add(j)));
  const columns = [...filled].filter((j) => hiddenColumns.some(([first, last]) => first <= j && j <= last));
  const hidden = [
    ...hiddenRows.filter((i) => rows[i]?.some(Boolean)).map((i) => `row ${i + 1}`),
    ...columns.map((j) => `column ${columnLetters(j)}`),
  ];
  return hidden.length > 0 ? `Hidden, and read like the rest: ${listed(hidden, String)}.` : "";
}
