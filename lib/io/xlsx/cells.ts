/** The cells of one sheet as they are stored, with all that makes a spreadsheet show something else. */

import { MOST_CELLS } from "../limits.ts";
import { isSet, type XmlAttributes } from "./archive.ts";
import { type Book, textCollector } from "./book.ts";

/** A cell's place, from 0. */
export interface Place {
  row: number;
  column: number;
}

export interface StoredCells {
  /** With holes for empty rows and cells. */
  rows: string[][];
  /** Ranges such as "B3:C3", whose value is stored in their first cell alone. */
  merged: string[];
  hiddenRows: number[];
  /** The first and last of each run of hidden columns. */
  hiddenColumns: [number, number][];
  /** The formulas that have no stored result, and those whose stored result is 0. */
  emptyFormulas: Place[];
  zeroFormulas: Place[];
}

const MILLISECONDS_A_DAY = 86_400_000;

/** Reads a sheet, or only until `isEnough` holds of its rows. */
export function readCells(book: Book, path: string, isEnough?: (rows: string[][]) => boolean): StoredCells {
  const reader = new CellReader(book);
  book.archive.visit(path, {
    open: (name, attributes) => reader.open(name, attributes),
    close: (name, text) => reader.close(name, text),
    isDone: () => isEnough?.(reader.cells.rows) ?? false,
  });
  return reader.cells;
}

class CellReader {
  readonly cells: StoredCells = {
    rows: [],
    merged: [],
    hiddenRows: [],
    hiddenColumns: [],
    emptyFormulas: [],
    zeroFormulas: [],
  };
  readonly #book: Book;
  readonly #inlineText = textCollector("is", (text) => {
    this.#stored = text;
  });
  #width = 0;

  // The cell that is being read.
  #place: Place = { row: -1, column: -1 };
  #attributes: XmlAttributes = {};
  #stored?: string;
  #hasFormula = false;

  constructor(book: Book) {
    this.#book = book;
  }

  open(name: string, attributes: XmlAttributes): void {
    const { r: reference, hidden, ref: range, min, max } = attributes;
    const { row, column } = this.#place;
    if (name === "c") {
      this.#place = reference ? placeOf(reference) : { row, column: column + 1 };
      this.#attributes = attributes;
      this.#stored = undefined;
      this.#hasFormula = false;
    } else if (name === "row") {
      this.#place = { row: reference ? Number(reference) - 1 : row + 1, column: -1 };
      if (isSet(hidden)) this.cells.hiddenRows.push(this.#place.row);
    } else if (name === "f") this.#hasFormula = true;
    else if (name === "col" && isSet(hidden)) this.cells.hiddenColumns.push([Number(min) - 1, Number(max) - 1]);
    else if (name === "mergeCell" && range) this.cells.merged.push(range);
    else this.#inlineText.open(name, attributes);
  }

  close(name: string, text: string): void {
    if (name === "v") this.#stored = text;
    else if (name === "c") this.#keepCell();
    else this.#inlineText.close(name, text);
  }

  #keepCell(): void {
    const { cells } = this;
    const stored = this.#stored;
    if (!stored && !this.#hasFormula) return; // A cell that holds only formatting can lie at the sheet's very edge.
    const { row, column } = this.#checkedPlace();
    cells.rows[row] ??= [];
    cells.rows[row][column] = stored ? this.#shown(stored) : "";
    if (!this.#hasFormula) return;
    const gaveEmptyText = stored === "" && this.#attributes.t === "str";
    if (stored === "0") cells.zeroFormulas.push(this.#place);
    else if (!stored && !gaveEmptyText) cells.emptyFormulas.push(this.#place);
  }

  #checkedPlace(): Place {
    const { row, column } = this.#place;
    const { archive } = this.#book;
    if (!Number.isInteger(row) || row < 0 || column < 0) throw archive.damaged();
    this.#width = Math.max(this.#width, column + 1);
    if (this.#width * Math.max(this.cells.rows.length, row + 1) <= MOST_CELLS) return this.#place;
    throw archive.origin.tooMany(MOST_CELLS, "cells in a sheet");
  }

  /** A stored value as text. An error such as #DIV/0! is its own text, and so is never a blank. */
  #shown(stored: string): string {
    const { texts, showsDate, epoch, archive } = this.#book;
    const { t: type = "n", s: style } = this.#attributes;
    if (type === "s" && texts[Number(stored)] === undefined) throw archive.damaged();
    if (type === "s") return texts[Number(stored)];
    if (type === "b") return String(isSet(stored));
    const number = Number(stored);
    if (type !== "n" || Number.isNaN(number)) return stored;
    if (!showsDate[Number(style ?? 0)]) return String(number);
    const date = new Date(epoch + Math.round(number * MILLISECONDS_A_DAY));
    return date.toJSON()?.replace("T00:00:00.000Z", "") ?? "#DATE!";
  }
}

/** The place that a reference such as "B3" stands for. */
export function placeOf(reference: string): Place {
  let column = 0;
  let at = 0;
  for (; reference[at] >= "A"; at++) column = 26 * column + reference.charCodeAt(at) - 64;
  return { row: Number(reference.slice(at)) - 1, column: column - 1 };
}

/** The letters of a column: "A" for 0, and "AA" for 26. */
export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + column % 26);
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last;
}
