/** From the cells that a sheet stores to those that it shows. Wherever the two differ, the user is told. */

import { counted, listed } from "../../base/text.ts";
import { MOST_CELLS } from "../limits.ts";
import type { Origin } from "../origin.ts";
import { columnLetters, type Place, placeOf, type StoredCells } from "./cells.ts";

/** Stands for a formula with no result. It is text, so it fails wherever a number is needed, as a blank would not. */
const UNCALCULATED = "#UNCALCULATED formula: open the workbook in a spreadsheet and save it";

/** The rows of a sheet, without holes. */
export function shownRows(cells: StoredCells, awaitsCalculation: boolean, origin: Origin): string[][] {
  markUncalculated(cells, awaitsCalculation, origin);
  spreadMerged(cells, origin);
  pointOutHidden(cells, origin);
  const { rows } = cells;
  const empty: string[] = [];
  for (let i = 0; i < rows.length; i++) rows[i] = rows[i] ? Array.from(rows[i], (cell) => cell ?? "") : empty;
  return rows;
}

/** Programs that cannot calculate store no result, or else 0 for every formula. */
function markUncalculated(cells: StoredCells, awaitsCalculation: boolean, origin: Origin): void {
  const { rows, emptyFormulas, zeroFormulas, formulaCount } = cells;
  const doubtful = awaitsCalculation ? zeroFormulas : [];
  const hasResults = emptyFormulas.length + doubtful.length < formulaCount;
  const uncalculated = hasResults ? emptyFormulas : [...emptyFormulas, ...doubtful];
  for (const { row, column } of uncalculated) rows[row][column] = UNCALCULATED;
  const named = [...emptyFormulas, ...doubtful];
  if (named.length === 0) return;
  origin.warn(
    `${counted(named.length, "formula")} may never have been calculated (${listed(named, referenceOf, 3)}); ` +
      "open the workbook in a spreadsheet and save it",
  );
}

/** A merged cell inside the table counts for every cell that it covers. A title or a heading over a group does not. */
function spreadMerged({ rows, merged }: StoredCells, origin: Origin): void {
  const spread: string[] = [];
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
    if (isBelowHeadings) spread.push(range);
  }
  if (spread.length > 0) origin.warn(`each cell of the merged ${listed(spread, String, 3)} was given the value shown`);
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

/** A filter hides rows without meaning to delete them, so they are read. */
function pointOutHidden({ rows, hiddenRows, hiddenColumns }: StoredCells, origin: Origin): void {
  const filledRows = hiddenRows.filter((i) => rows[i]?.some(Boolean));
  if (filledRows.length > 0) {
    origin.warn(`hidden rows were read like the others: ${listed(filledRows, (i) => String(i + 1))}`);
  }
  const filled = new Set<number>();
  if (hiddenColumns.length > 0) rows.forEach((row) => row.forEach((_, j) => filled.add(j)));
  const filledColumns = [...filled].filter((j) => hiddenColumns.some(([first, last]) => first <= j && j <= last));
  if (filledColumns.length > 0) {
    origin.warn(`hidden columns were read like the others: ${listed(filledColumns, columnLetters)}`);
  }
}

function referenceOf({ row, column }: Place): string {
  return `${columnLetters(column)}${row + 1}`;
}
