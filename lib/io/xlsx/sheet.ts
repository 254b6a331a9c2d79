/** The cells of one sheet, as a spreadsheet shows them. */

import { MOST_CELLS } from "../limits.ts";
import type { Origin } from "../origin.ts";
import { isSet, type XmlAttributes } from "./archive.ts";
import { type Book, textCollector } from "./book.ts";

export interface Worksheet {
  /** With holes for empty rows and cells. */
  rows: string[][];
  /** Whether it hides any rows or columns. A filter does so without meaning to delete them, so they are read. */
  hidesCells: boolean;
}

/** A cell's place, from 0. */
interface Place {
  row: number;
  column: number;
}

const MILLISECONDS_A_DAY = 86_400_000;

/** Stands for a formula with no result. Like an error, it fails wherever it is used, as a blank would not. */
const UNCALCULATED = "#UNCALCULATED! formula: open the workbook in a spreadsheet and save it";

/** Reads a sheet, or only until `isEnough` holds of its rows. */
export function readSheet(book: Book, path: string, isEnough?: (rows: string[][]) => boolean): Worksheet {
  const { archive } = book;
  const rows: string[][] = [];
  const merged: string[] = [];
  let hidesCells = false;
  let width = 0;
  let place: Place = { row: -1, column: -1 };
  let cell: StoredCell = { attributes: {} };
  const inlineText = textCollector("is", (text) => {
    cell.value = text;
  });

  function keep(text: string, { row, column }: Place): void {
    if (!Number.isInteger(row) || row < 0 || column < 0) throw archive.damaged();
    width = Math.max(width, column + 1);
    if (width * Math.max(rows.length, row + 1) > MOST_CELLS) {
      throw archive.origin.tooMany(MOST_CELLS, "cells in a sheet");
    }
    rows[row] ??= [];
    rows[row][column] = text;
  }
  archive.visit(path, {
    open(name, attributes) {
      const { r: reference, hidden, ref: range } = attributes;
      if (name === "c") {
        place = reference ? placeOf(reference) : { row: place.row, column: place.column + 1 };
        cell = { attributes };
      } else if (name === "row") place = { row: reference ? Number(reference) - 1 : place.row + 1, column: -1 };
      else if (name === "f") cell.isFormula = true;
      else if (name === "mergeCell" && range) merged.push(range);
      else inlineText.open(name, attributes);
      if (isSet(hidden) && (name === "row" || name === "col")) hidesCells = true;
    },
    close(name, text) {
      if (name === "v") cell.value = text;
      else if (name !== "c") inlineText.close(name, text);
      else if (cell.value || cell.isFormula) keep(shown(cell, book), place); // Formatting alone may lie far out.
    },
    isDone: () => isEnough?.(rows) ?? false,
  });
  spreadMerged(rows, merged, archive.origin);
  return { rows, hidesCells };
}

interface StoredCell {
  attributes: XmlAttributes;
  value?: string;
  isFormula?: boolean;
}

/** A cell as text. An error such as #DIV/0! is its own text, and so is never a blank. */
function shown({ attributes: { t: type = "n", s: style }, value, isFormula }: StoredCell, book: Book): string {
  if (value === "" && type === "str") return "";
  // Programs that cannot calculate store no result, or else 0 for every formula.
  if (!value || (isFormula && value === "0" && book.awaitsCalculation)) return UNCALCULATED;
  const number = Number(value);
  if (type === "s" && book.texts[number] === undefined) throw book.archive.damaged();
  if (type === "s") return book.texts[number];
  if (type === "b") return String(isSet(value));
  if (type !== "n" || Number.isNaN(number)) return value;
  if (!book.showsDate[Number(style ?? 0)]) return String(number);
  const date = new Date(book.epoch + Math.round(number * MILLISECONDS_A_DAY));
  return date.toJSON()?.replace("T00:00:00.000Z", "") ?? "#DATE!";
}

/**
 * A range such as "B3:C3" has its value in its first cell alone. Inside the table it counts for every cell that it
 * covers. A title or a heading over a group does not.
 */
function spreadMerged(rows: string[][], ranges: string[], origin: Origin): void {
  if (ranges.length === 0) return;
  const isAlone = rows.map((row) => row.filter(Boolean).length === 1);
  // For each column, the first row in which it has a value. Unlike a loop, forEach passes over holes.
  const firstRows: number[] = [];
  rows.forEach((row, i) => {
    for (const j of Object.keys(row).map(Number)) firstRows[j] ??= i;
  });
  let covered = 0;
  for (const range of ranges) {
    const [first, last = first] = range.split(":").map(placeOf);
    const value = rows[first.row]?.[first.column];
    if (!value || isAlone[first.row]) continue;
    const columns = Array.from(firstRows.slice(first.column, last.column + 1));
    const end = first.column + (columns.every((row) => row < first.row) ? columns.length : 1);
    const bottom = Math.min(last.row, rows.length - 1);
    covered += columns.length * (bottom - first.row + 1);
    if (covered > MOST_CELLS) throw origin.error("its merged cells overlap, so it is damaged");
    for (let i = first.row; i <= bottom; i++) {
      for (let j = first.column; j < end && rows[i]; j++) rows[i][j] = value;
    }
  }
}

/** The place that a reference such as "B3" stands for. */
function placeOf(reference: string): Place {
  let column = 0;
  let at = 0;
  for (; reference[at] >= "A"; at++) column = 26 * column + reference.charCodeAt(at) - 64;
  return { row: Number(reference.slice(at)) - 1, column: column - 1 };
}
