/**
 * The rows of a sheet, as offsets into one text. They take eight bytes a cell, where arrays of strings take ten times
 * that, and let a number be read from its digits. Papa Parse parts any text that has a quote.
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
const SEPARATORS = ["\t", ";", ",", "|"];
const SPACE = " ".charCodeAt(0);

/** A lone "#" before a separator heads a column of row numbers, and "#N/A" is a spreadsheet's error. */
const COMMENT = / *(?:#(?![,;]|N\/A|[A-Z/0]+[!?])|%(?=[ %\n]|$))/y;
/** A line that Markdown and database shells draw under a header. */
const RULE = /^[ |+:]*[-=]{3}[-=+:| ]*$/gm;
/** A quoted cell, with any spaces between it and its separator, which the parser would keep. */
const SPACES_AND_QUOTED = /(?<=^|[,;\t|]) *("[^"]*(?:""[^"]*)*")/gm;
/** What makes a line of words more than its words: quotes, a dict, or a comment at its end. */
const MARKS = /["{#;]/;

/** Rows of trimmed cells. No row is empty or ends in a blank, and blank columns at the left are dropped. */
export class Cells {
  readonly document: Document;
  /** What parts the cells: a character, " " for any run of spaces, or "" where they came as rows. */
  readonly separator: string;
  /** The comments above the first row, each with its mark. */
  readonly comments: string[] = [];
  /** The lines that start as comments do, but have a separator. Only a header shows that they are rows. */
  readonly markedLines = new Set<number>();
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

  /** Makes room for so many rows and cells. Room that is never written takes no memory. */
  constructor(document: Document, separator: string, rows: number, cells: number) {
    this.document = document;
    this.separator = separator;
    this.#bounds = new Int32Array(2 * Math.min(cells, MOST_CELLS_READ));
    this.#firstCell = new Int32Array(Math.min(rows, MOST_ITEMS) + 1);
    this.#lines = new Int32Array(this.#firstCell.length);
    this.#written = new Int32Array(this.#firstCell.length);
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
    return this.separator ? this.#written[i] - this.#margin : Infinity;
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
    return Array.from({ length: Math.min(this.size, HEAD_ROWS) }, (_, i) => this.row(i));
  }

  /** Adds a stretch of `source` to the row that is being built. */
  addCell(start: number, end: number): void {
    if (this.#count === MOST_CELLS_READ) throw this.origin.tooMany(MOST_CELLS_READ, "cells");
    this.#bounds[2 * this.#count] = start;
    this.#bounds[2 * this.#count + 1] = end;
    this.#count++;
  }

  /** Appends a row's cells to `source`, and ends the row. */
  addRow(row: readonly string[], line: number, keepsBlanks = false): void {
    const texts = row.map((cell) => cell.trim());
    let end = this.source.length;
    for (const { length } of texts) {
      this.addCell(end, end + length);
      end += length;
    }
    if (end > 8 * MOST_CELLS_READ) throw this.origin.tooMany(8 * MOST_CELLS_READ, "characters");
    this.source += texts.join("");
    this.endRow(line, keepsBlanks);
  }

  /** Ends the row that is being built. Unless it `keepsBlanks`, an empty one is dropped. */
  endRow(line: number, keepsBlanks = false): void {
    const first = this.#firstCell[this.size];
    const written = this.#count - first;
    this.origin.tick(written + 1);
    let margin = 0;
    if (!keepsBlanks) {
      while (this.#count > first && this.#isBlank(this.#count - 1)) this.#count--;
      if (this.#count === first) return;
      while (this.#isBlank(first + margin)) margin++;
    }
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
}

/** The rows of a sheet, of which there must be one. */
export function readCells(document: Document, options: CellsOptions = {}): Cells {
  const { body, origin } = document;
  const cells = typeof body === "string" ? cellsOfText(document, body, options) : cellsOfRows(document, body);
  if (cells.size === 0) throw origin.error("it has no rows");
  return cells;
}

function cellsOfRows(document: Document, rows: string[][]): Cells {
  const cells = new Cells(document, "", rows.length, rows.reduce((sum, row) => sum + row.length, 0));
  rows.forEach((row, i) => cells.addRow(row, i + 1));
  return cells;
}

function cellsOfText(document: Document, body: string, options: CellsOptions): Cells {
  checkLineCount(body, document.origin);
  const separator = options.separator ?? separatorOf(body, options.spaced);
  const cells = new Cells(document, separator, Math.ceil(body.length / 2), body.length + 1);
  let text = body.replace(/^"?sep=.*/i, "");
  if (text.slice(0, 10_000).search(RULE) >= 0) text = text.replace(RULE, "");
  if (separator !== " " && text.includes('"')) parseQuoted(text, cells);
  else splitInPlace(text, cells);
  return cells;
}

function parseQuoted(raw: string, cells: Cells): void {
  const text = raw.includes(' "') ? raw.replace(SPACES_AND_QUOTED, "$1") : raw;
  let at = 0;
  let line = 1;
  // A comment at the top may hold a stray quote, so the parser starts below them.
  for (; text[at] === "\n" || isComment(text, at, line, cells); line++) at = endOfLine(text, at) + 1;
  const top = at;
  cells.document.csvParser!.parse<string[]>(text.slice(top), {
    delimiter: cells.separator,
    newline: "\n",
    fastMode: false, // That mode splits the whole text before it gives the first row.
    step({ data, errors, meta }) {
      if (errors.length > 0) {
        throw cells.origin.error('a quoted cell does not end where it should; write a quote inside one as ""', line);
      }
      if (!isComment(text, at, line, cells)) cells.addRow(data, line);
      for (const end = top + meta.cursor; at < end; line++) at = endOfLine(text, at) + 1;
    },
  });
}

/** Without quotes a cell is all between two separators. Marking it where it stands takes half the parser's time. */
function splitInPlace(text: string, cells: Cells): void {
  const hasComments = text.includes("#") || text.includes("%");
  const hasMarks = cells.separator === " " && MARKS.test(text);
  cells.source = text;
  for (let at = 0, line = 1; at < text.length; at = endOfLine(text, at) + 1, line++) {
    if (hasComments && isComment(text, at, line, cells)) continue;
    const end = endOfLine(text, at);
    if (hasMarks && MARKS.test(text.slice(at, end))) cells.addRow(words(text.slice(at, end).trim()), line);
    else splitLine(text, at, end, line, cells);
  }
}

function splitLine(text: string, start: number, end: number, line: number, cells: Cells): void {
  const separator = cells.separator.charCodeAt(0);
  for (let at = start; at <= end; at++) {
    const code = at < end ? text.charCodeAt(at) : separator;
    if (separator === SPACE ? !isSpace(code) : code !== separator) continue;
    let last = at;
    while (start < last && isSpace(text.charCodeAt(start))) start++;
    while (start < last && isSpace(text.charCodeAt(last - 1))) last--;
    if (start < last || separator !== SPACE) cells.addCell(start, last);
    start = at + 1;
  }
  cells.endRow(line);
}

function isSpace(code: number): boolean {
  return code <= SPACE || code === 0xa0 || code === 0x3000;
}

/**
 * Whether the line at `at` is a comment, which `cells` then notes. A name may start with "#" or "%", so a line with a
 * separator is a row if it is below the first, or if another row has its first cell.
 */
function isComment(text: string, at: number, line: number, cells: Cells): boolean {
  COMMENT.lastIndex = at;
  if (!COMMENT.test(text)) return false;
  const { separator, comments, size } = cells;
  const comment = text.slice(at, endOfLine(text, at)).trim();
  const [first, second] = separator === " " ? [] : comment.split(separator, 2);
  const isNamedBelow = (): boolean =>
    comments.length < HEAD_ROWS && first.length > 1 && text.includes(separator + first, at);
  if (second !== undefined && (size > 0 || isNamedBelow())) {
    cells.markedLines.add(line);
    return false;
  }
  if (size === 0) comments.push(comment);
  cells.origin.tick();
  return true;
}

/** The separator that Excel's line "sep=;" declares, or else the one that the most of the first lines hold. */
function separatorOf(text: string, spaced = false): string {
  const declared = /^"?sep=(.)/i.exec(text);
  if (declared) return declared[1];
  const lines = firstLines(text, 60, new RegExp(`^${COMMENT.source}`)).map((line) => line.slice(0, 10_000));
  const bare = lines.map((line) => line.replace(/"[^"]*"/g, "q").replace(/\s\{.*|\s#\s.*|\s;$/, ""));
  const counts = SEPARATORS.map((separator) => bare.filter((line) => line.includes(separator)).length);
  const most = Math.max(...counts);
  const best = most === 0 ? "," : SEPARATORS[counts.indexOf(most)];
  if (!spaced) return best;
  const rows = bare.map((line) => line.split(/\s+/));
  const isRare = most <= rows.length / 2 && most < rows.filter((words) => words.length > 1).length;
  if (most === 0 || isRare) return " ";
  // A comma may be the decimal mark of a later word, and tabs may be mere space between numbers.
  const hasOnlyDecimalCommas = (words: string[]): boolean =>
    words.length > 2 && words.every((word, j) => !word.includes(",") || (j > 1 && isNumber(word)));
  if (best === ",") return rows.every(hasOnlyDecimalCommas) ? " " : best;
  const isPadded = lines.some((line) => /\s;$/.test(line));
  const hasOnlyNumbers = rows.every((words) => words.every(isNumber) && words.length === rows[0].length);
  return best === "\t" && (isPadded || hasOnlyNumbers) ? " " : best;
}
