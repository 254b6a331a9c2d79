/**
 * The rows of a sheet, as offsets into one text. They take eight bytes a cell, where arrays of strings take ten times
 * that, and let a number be read from its digits.
 */

import type { Document } from "./content.ts";
import { MOST_CELLS_READ, MOST_ITEMS } from "./limits.ts";
import { checkLineCount, endOfLine, firstLines, words } from "./lines.ts";
import { isNumber } from "./numbers.ts";
import type { Origin } from "./origin.ts";

/** How to part text into cells. */
export interface CellsOptions {
  /** Allows cells that are parted by spaces alone, as suits a sheet with no blank cell inside a row. */
  spaced?: boolean;
  /** The separator, where the format fixes it. `" "` is any run of spaces. */
  separator?: string;
}

const HEAD_ROWS = 20;
const SPACES = " ";
const SEPARATORS = ["\t", ";", ",", "|"];
const [SPACE, HASH, PERCENT, DASH, EQUALS] = Array.from(" #%-=", (mark) => mark.charCodeAt(0));

/** A lone "#" before a separator heads a column of row numbers, and "#N/A" is a spreadsheet's error. */
export const COMMENT = /^(?:#(?![,;]|N\/A|[A-Z/0]+[!?])|%(?=[ %]|$))/;
/** A quoted cell, with any spaces between it and its separator, which the parser would keep. */
const SPACES_AND_QUOTED = /(?<=^|[,;\t|]) *("[^"]*(?:""[^"]*)*")/gm;
/** What makes a line of words more than its words: quotes, a dict, or a comment at its end. */
const MARKS = /["{#;]/;
/** A line that Markdown and database shells draw under a header. */
const RULE = /^[:+]?[-=]{3}[-=+:]*$/;

/** Rows of trimmed cells. No row is empty or ends in a blank, and blank columns at the left are dropped. */
export class Cells {
  readonly document: Document;
  /** What parts the cells: a character, " " for any run of spaces, or "" where they came as rows. */
  readonly separator: string;
  /** The comments above the first row, each with its mark. */
  readonly comments: string[] = [];
  /** The number of rows. */
  size = 0;
  /** The text that holds every cell. */
  source = "";

  /** The start and end of each cell in `source`. */
  readonly #bounds: Int32Array;
  /** For each row: the index of its first cell, its line, and its number of cells with any blanks at the end. */
  readonly #firstCell: Int32Array;
  readonly #lines: Int32Array;
  readonly #written: Int32Array;
  #count = 0;
  #margin = Infinity;
  /** Cells that the file does not hold as they are. They follow it in `source`. */
  #copies: string[] = [];
  #length = 0;
  #head?: string[][];

  /** Makes room for so many rows and cells. Room that is never written takes no memory. */
  private constructor(document: Document, separator: string, rows: number, cells: number) {
    this.document = document;
    this.separator = separator;
    this.#bounds = new Int32Array(2 * Math.min(cells, MOST_CELLS_READ));
    this.#firstCell = new Int32Array(Math.min(rows, MOST_ITEMS) + 1);
    this.#lines = new Int32Array(this.#firstCell.length);
    this.#written = new Int32Array(this.#firstCell.length);
  }

  /** The cells of a sheet. */
  static of(document: Document, options: CellsOptions = {}): Cells {
    const { body } = document;
    if (typeof body === "string") {
      checkLineCount(body, document.origin);
      const separator = options.separator ?? separatorOf(body, options.spaced);
      const cells = new Cells(document, separator, Math.ceil(body.length / 2), body.length + 1);
      const text = body.replace(/^"?sep=.*/i, "");
      const hasSpacedQuotes = separator !== SPACES && text.includes(' "');
      cells.source = hasSpacedQuotes ? text.replace(SPACES_AND_QUOTED, "$1") : text;
      cells.#length = cells.source.length;
      if (separator !== SPACES && text.includes('"')) cells.#readQuoted();
      else cells.#readLines();
      return cells.#finish();
    }
    const cells = new Cells(document, "", body.length, body.reduce((sum, row) => sum + row.length, 0));
    for (const [i, row] of body.entries()) {
      for (const cell of row) cells.#addCopy(cell, i + 1);
      cells.#endRow(i + 1);
    }
    return cells.#finish();
  }

  /** The cells of some columns. Here every row is kept, with all its blanks. */
  static ofColumns(document: Document, columns: ArrayLike<string | undefined>[], size: number): Cells {
    const cells = new Cells(document, "", size, size * columns.length);
    for (let i = 0; i < size; i++) {
      for (const column of columns) cells.#addCopy(column[i] ?? "", i + 1);
      cells.#keepRow(i + 1, 0, columns.length);
    }
    return cells.#finish();
  }

  get origin(): Origin {
    return this.document.origin;
  }

  /** The number of cells in row `i`. */
  width(i: number): number {
    return this.#firstCell[i + 1] - this.#firstCell[i] - this.#margin;
  }

  /** The number of cells that the separators of row `i` make, with any blanks at its end. */
  writtenWidth(i: number): number {
    return this.#written[i] - this.#margin;
  }

  /** The line on which row `i` starts, from 1. */
  line(i: number): number {
    return this.#lines[i];
  }

  /** Where a cell starts in `source`. One past the end of its row is empty. */
  start(i: number, j: number): number {
    const cell = this.#firstCell[i] + this.#margin + j;
    return cell < this.#firstCell[i + 1] ? this.#bounds[2 * cell] : 0;
  }

  /** Where a cell ends in `source`. */
  end(i: number, j: number): number {
    const cell = this.#firstCell[i] + this.#margin + j;
    return cell < this.#firstCell[i + 1] ? this.#bounds[2 * cell + 1] : 0;
  }

  text(i: number, j: number): string {
    return this.source.slice(this.start(i, j), this.end(i, j));
  }

  /** Whether a cell holds exactly this text. */
  is(i: number, j: number, text: string): boolean {
    const start = this.start(i, j);
    return this.end(i, j) - start === text.length && this.source.startsWith(text, start);
  }

  row(i: number): string[] {
    return Array.from({ length: this.width(i) }, (_, j) => this.text(i, j));
  }

  /** The first rows, which are enough to show a sheet's layout. */
  head(): string[][] {
    this.#head ??= Array.from({ length: Math.min(this.size, HEAD_ROWS) }, (_, i) => this.row(i));
    return this.#head;
  }

  #finish(): Cells {
    this.source += this.#copies.join("");
    this.#copies = [];
    return this;
  }

  #readQuoted(): void {
    const text = this.source;
    let at = 0;
    let line = 1;
    // A comment at the top may hold a stray quote, so the parser starts below them.
    for (; at < text.length && (text[at] === "\n" || this.#isComment(at)); line++) at = endOfLine(text, at) + 1;
    const top = at;
    this.document.csvParser!.parse<string[]>(text.slice(top), {
      delimiter: this.separator,
      newline: "\n",
      fastMode: false, // That mode splits the whole text before it gives the first row.
      step: ({ data, errors, meta }) => {
        if (errors.length > 0) {
          throw this.origin.error('a quoted cell does not end where it should; write a quote inside one as ""', line);
        }
        if (this.size === 0 || !this.#isComment(at)) this.#addRow(data, at, line);
        for (const end = top + meta.cursor; at < end; line++) at = endOfLine(text, at) + 1;
      },
    });
  }

  /** Without quotes a cell is all between two separators, and is marked where it stands, in half the time. */
  #readLines(): void {
    const text = this.source;
    const hasMarks = this.separator === SPACES && MARKS.test(text);
    for (let at = 0, line = 1; at < text.length; line++) {
      const end = endOfLine(text, at);
      if (!this.#isComment(at)) {
        if (hasMarks && MARKS.test(text.slice(at, end))) this.#addRow(words(text.slice(at, end).trim()), at, line);
        else this.#addPlainRow(at, end, line);
      }
      at = end + 1;
    }
  }

  #addPlainRow(start: number, end: number, line: number): void {
    const text = this.source;
    const separator = this.separator.charCodeAt(0);
    for (let at = start; at <= end; at++) {
      const code = at < end ? text.charCodeAt(at) : separator;
      if (separator === SPACE ? !isSpace(code) : code !== separator) continue;
      if (at > start || separator !== SPACE) this.#add(start, at, line);
      start = at + 1;
    }
    this.#endRow(line);
  }

  /**
   * Whether the line at `at` is a comment. A name may start with "#" or "%", so a line with a separator is a row if it
   * is below the first, or if another row has its first cell.
   */
  #isComment(at: number): boolean {
    const text = this.source;
    let start = at;
    while (text.charCodeAt(start) === SPACE) start++;
    if (text.charCodeAt(start) !== HASH && text.charCodeAt(start) !== PERCENT) return false;
    const end = endOfLine(text, start);
    const comment = text.slice(start, end).trim();
    if (!COMMENT.test(comment)) return false;
    const split = this.separator === SPACES ? -1 : comment.indexOf(this.separator);
    const isNamedBelow = (): boolean => split > 1 && text.includes(this.separator + comment.slice(0, split), end);
    if (split >= 0 && (this.size > 0 || (this.comments.length < HEAD_ROWS && isNamedBelow()))) return false;
    if (this.size === 0) this.comments.push(comment);
    this.origin.tick();
    return true;
  }

  /** Adds the row that starts at `at`. A cell with no quote in it stands in the file as it is. */
  #addRow(row: string[], at: number, line: number): void {
    for (const cell of row) {
      const start = cell.includes('"') ? -1 : this.source.indexOf(cell, at);
      if (start < 0) this.#addCopy(cell, line);
      else {
        at = start + cell.length;
        this.#add(start, at, line);
      }
    }
    this.#endRow(line);
  }

  /** Adds a stretch of the file, without the space around it. */
  #add(start: number, end: number, line: number): void {
    while (start < end && isSpace(this.source.charCodeAt(start))) start++;
    while (start < end && isSpace(this.source.charCodeAt(end - 1))) end--;
    this.#push(start, end, line);
  }

  #addCopy(cell: string, line: number): void {
    const text = cell.trim();
    this.#push(this.#length, this.#length + text.length, line);
    this.#length += text.length;
    if (text || this.separator) this.#copies.push(text);
    if (this.#length > 8 * MOST_CELLS_READ) throw this.origin.tooMany(8 * MOST_CELLS_READ, "characters");
  }

  #push(start: number, end: number, line: number): void {
    if (this.#count === MOST_CELLS_READ) throw this.origin.tooMany(MOST_CELLS_READ, "cells", line);
    this.#bounds[2 * this.#count] = start;
    this.#bounds[2 * this.#count + 1] = end;
    this.#count++;
  }

  #endRow(line: number): void {
    const first = this.#firstCell[this.size];
    const written = this.#count - first;
    this.origin.tick(written + 1);
    while (this.#count > first && this.#isBlank(this.#count - 1)) this.#count--;
    let margin = 0;
    while (first + margin < this.#count && this.#isBlank(first + margin)) margin++;
    if (this.#count === first || this.#isRule(first + margin)) this.#count = first;
    else this.#keepRow(line, margin, written);
  }

  #keepRow(line: number, margin: number, written: number): void {
    if (this.size === MOST_ITEMS) throw this.origin.tooMany(MOST_ITEMS, "lines");
    this.#margin = Math.min(this.#margin, margin);
    this.#lines[this.size] = line;
    this.#written[this.size] = written;
    this.size++;
    this.#firstCell[this.size] = this.#count;
  }

  #isBlank(cell: number): boolean {
    return this.#bounds[2 * cell] === this.#bounds[2 * cell + 1];
  }

  /** Whether this cell draws a rule, and so does the last of its row. */
  #isRule(cell: number): boolean {
    const third = this.source.charCodeAt(this.#bounds[2 * cell] + 2);
    if (third !== DASH && third !== EQUALS) return false;
    return RULE.test(this.#textOf(cell)) && RULE.test(this.#textOf(this.#count - 1));
  }

  #textOf(cell: number): string {
    return this.source.slice(this.#bounds[2 * cell], this.#bounds[2 * cell + 1]);
  }
}

/** The rows of a sheet, of which there must be one. */
export function readCells(document: Document, options?: CellsOptions): Cells {
  const cells = Cells.of(document, options);
  if (cells.size === 0) throw document.origin.error("it has no rows");
  return cells;
}

function isSpace(code: number): boolean {
  return code <= SPACE || code === 0xa0 || code === 0x3000;
}

/** The separator that Excel's line "sep=;" declares, or else the one that the most of the first lines hold. */
function separatorOf(text: string, spaced = false): string {
  const declared = /^"?sep=(.)/i.exec(text);
  if (declared) return declared[1];
  const lines = firstLines(text, 60, COMMENT).map((line) => line.slice(0, 10_000));
  const bare = lines.map((line) => line.replace(/"[^"]*"/g, "q").replace(/\s\{.*|\s#\s.*|\s;$/, ""));
  const counts = SEPARATORS.map((separator) => bare.filter((line) => line.includes(separator)).length);
  const most = Math.max(...counts);
  const best = most === 0 ? "," : SEPARATORS[counts.indexOf(most)];
  if (!spaced) return best;
  const rows = bare.map((line) => line.split(/\s+/));
  const isRare = most <= rows.length / 2 && most < rows.filter((words) => words.length > 1).length;
  if (most === 0 || isRare) return SPACES;
  // A comma may be the decimal mark of a later word, and tabs may be mere space between numbers.
  const hasOnlyDecimalCommas = (words: string[]): boolean =>
    words.length > 2 && words.every((word, j) => !word.includes(",") || (j > 1 && isNumber(word)));
  if (best === ",") return rows.every(hasOnlyDecimalCommas) ? SPACES : best;
  const isPadded = lines.some((line) => /\s;$/.test(line));
  const hasOnlyNumbers = rows.every((words) => words.every(isNumber) && words.length === rows[0].length);
  return best === "\t" && (isPadded || hasOnlyNumbers) ? SPACES : best;
}
