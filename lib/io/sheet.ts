/** A table of text cells, from delimited text, from words between spaces, or from rows that were given as such. */

// @ts-types="@types/papaparse"
import Papa from "papaparse";
import { counted, quote } from "../base/text.ts";
import type { Document } from "./content.ts";
import { MOST_CELLS, MOST_ROWS, occursOver } from "./limits.ts";
import { checkLineCount, firstLines, lineAt, linesOf } from "./lines.ts";
import { decimalMarkOf, isNumber, Numbers } from "./numbers.ts";
import type { Origin } from "./origin.ts";
import { separatorOf, SPACES, words } from "./separator.ts";

/** A row that is not empty. Its cells are trimmed, and the last of them is not blank. */
export interface Row {
  cells: string[];
  line: number;
}

/** How many rows are looked at to tell a sheet's layout. */
export const HEAD_ROWS = 60;
const QUOTED = /"[^"]*(?:""[^"]*)*"/.source;
/** A lone "#" before a separator heads a column of row numbers, and "#N/A" is a spreadsheet's error. */
const COMMENT = /^ *(?:#(?![,;]|N\/A|[A-Z/0]+[!?])|%(?=[ %]|$)).*/.source;
const QUOTED_OR_COMMENT = new RegExp(`(?<=^|[,;\t|]) *${QUOTED}|${COMMENT}`, "gm");
const SPACES_AND_QUOTED = new RegExp(`(?<=^|[,;\t|]) *(${QUOTED})`, "gm");

export interface SheetOptions {
  /** Allows cells that are parted by spaces alone, as suits a sheet that has no blank cell inside a row. */
  spaced: boolean;
  /** Whether "#" or "% " starts a comment. Default: true. */
  comments?: boolean;
}

export class Sheet {
  readonly origin: Origin;
  /** The first rows. */
  readonly head: Row[] = [];
  /** The comments above the first row, each with its mark. */
  readonly comments: string[] = [];
  readonly #document: Document;
  readonly #body: string | string[][];
  readonly #separator: string = "";
  #rows?: Row[];

  constructor(document: Document, { spaced, comments = true }: SheetOptions) {
    const { origin, body } = document;
    this.origin = origin;
    this.#document = document;
    this.#body = body;
    if (typeof body === "string") {
      checkLineCount(body, origin);
      const declared = /^"?sep=(.)"?[,;\t]*$/im.exec(body.slice(0, 100));
      const raw = declared ? body.replace(declared[0], "") : body;
      const hasComments = comments && /^ *[#%]/m.test(raw);
      const sample = firstLines(raw, HEAD_ROWS, hasComments ? new RegExp(COMMENT) : /^$/);
      this.#separator = declared?.[1] ?? separatorOf(sample, spaced);
      const text = hasComments ? this.#withoutComments(raw, sample[0] ?? "") : raw;
      this.#body = /[,;\t|] +"/.test(text) ? text.replace(SPACES_AND_QUOTED, "$1") : text;
    }
    this.#visit((row) => this.head.push(row) < HEAD_ROWS);
    if (this.head.length === 0) throw origin.error("it has no rows");
  }

  /** Visits every row without keeping any. */
  forEach(visit: (row: Row) => void): void {
    this.#visit((row) => {
      visit(row);
      return true;
    });
  }

  /** Every row, without the columns that are blank throughout. */
  rows(): Row[] {
    this.#rows ??= this.#readRows();
    return this.#rows;
  }

  #readRows(): Row[] {
    const text = typeof this.#body === "string" ? this.#body : "";
    if (occursOver(text, "\n", MOST_ROWS) || occursOver(text, this.#separator, MOST_CELLS)) {
      const limits = `${counted(MOST_ROWS, "row")} or ${counted(MOST_CELLS, "cell")}`;
      throw this.origin.error(`it has more than ${limits}; keep only those that you need`);
    }
    const rows: Row[] = [];
    const used: boolean[] = [];
    this.forEach((row) => {
      rows.push(row);
      for (const [j, cell] of row.cells.entries()) used[j] ||= cell !== "";
    });
    if (!used.includes(false)) return rows;
    return rows.map(({ cells, line }) => ({ cells: cells.filter((_, j) => used[j]), line }));
  }

  /** Splits a line of text as this sheet's rows are split. */
  split(text: string): string[] {
    const cells = this.#separator === SPACES ? words(text) : text.split(this.#separator);
    return cells.map((cell) => cell.trim());
  }

  /** The error for a row that is wider than its table. */
  tooManyCells({ cells, line }: Row, width: number): Error {
    const problem = `this row has ${cells.length} cells and the table ${width}`;
    return this.origin.error(`${problem}; put a cell with a separator in it in quotes`, line);
  }

  /** A reader for these cells, which between them may show what the sheet's decimal mark is. */
  numbers(cells: Iterable<string>): Numbers {
    const decimal = this.#document.decimal ?? decimalMarkOf(cells);
    // Where there are no separators, numbers came as numbers. Semicolons are the sign of a decimal comma.
    const trustPoints = !this.#separator || (decimal ? decimal === "point" : this.#separator !== ";");
    return new Numbers(this.origin, { decimal, trustPoints });
  }

  /**
   * Blanks the comments. A name such as "% pump" or "#1 Pump" also starts like one, and shows in a line that has the
   * shape of a row. Such a line is kept if it starts with "%", and pointed out if it starts with "#".
   */
  #withoutComments(text: string, firstRow: string): string {
    for (const line of linesOf(text)) {
      if (!/^[#%]/.test(line.text) || this.comments.length === HEAD_ROWS) break;
      this.comments.push(line.text);
    }
    const width = this.split(firstRow).length;
    const start = text.indexOf(firstRow);
    let doubtful: { comment: string; offset: number } | undefined;
    const kept = text.replace(QUOTED_OR_COMMENT, (match, offset: number) => {
      const comment = match.trim();
      if (comment.startsWith('"')) return match;
      const cells = this.#separator === SPACES ? [] : this.split(comment);
      const isLikeRow = cells.length > 1 && (offset > start || (cells.length === width && cells.some(isNumber)));
      if (isLikeRow && comment.startsWith("%") && cells.length >= width) return match;
      const isLikeName = cells.length > 1 && /^#[^\s#]/.test(comment);
      if (isLikeName || (isLikeRow && cells.length === width)) doubtful ??= { comment, offset };
      return "";
    });
    if (doubtful) {
      const advice = "put a name that starts with # in quotes";
      this.origin.warn(`${quote(doubtful.comment)} was skipped as a comment; ${advice}`, lineAt(text, doubtful.offset));
    }
    return kept;
  }

  /** Visits rows for as long as `visit` returns true. */
  #visit(visit: (row: Row) => boolean): void {
    const offer = (raw: string[], line: number): boolean => {
      this.origin.tick(10 * raw.length);
      const cells = raw.map((cell) => cell.trim());
      while (cells.at(-1) === "") cells.pop();
      return cells.length === 0 || isRule(cells) || visit({ cells, line });
    };
    if (typeof this.#body !== "string") this.#body.every((cells, i) => offer(cells, i + 1));
    else if (this.#separator !== SPACES) this.#visitDelimited(this.#body, offer);
    else for (const { text, line } of linesOf(this.#body)) if (!offer(words(text), line)) break;
  }

  #visitDelimited(text: string, offer: (cells: string[], line: number) => boolean): void {
    let line = 1;
    let newline = text.indexOf("\n");
    Papa.parse<string[]>(text, {
      delimiter: this.#separator,
      newline: "\n",
      fastMode: false, // That mode splits the whole text before it gives the first row.
      step: ({ data, errors, meta }, parser) => {
        if (errors.length > 0) {
          throw this.origin.error('a quoted cell does not end where it should; write a quote inside one as ""', line);
        }
        if (!offer(data, line)) parser.abort();
        for (; newline >= 0 && newline < meta.cursor; newline = text.indexOf("\n", newline + 1)) line++;
      },
    });
  }
}

/** Whether a row only draws a line, as Markdown and database shells do under a header. */
function isRule(cells: string[]): boolean {
  return cells.every((cell) => cell === "" || /^[:+]?[-=]{3}[-=+:]*$/.test(cell));
}
