/** A table of text cells, from delimited text, from words between spaces, or from rows that were given as such. */

// @ts-types="@types/papaparse"
import Papa from "papaparse";
import { counted, quote } from "../base/text.ts";
import type { Document } from "./content.ts";
import { MOST_CELLS, MOST_ROWS, occursOver } from "./limits.ts";
import { checkLineCount, firstLines, type Line, linesOf } from "./lines.ts";
import { decimalMarkOf, Numbers } from "./numbers.ts";
import type { Origin } from "./origin.ts";
import { separatorOf, SPACES, words } from "./separator.ts";

/** A row that is not empty. Its cells are trimmed, and the last of them is not blank. */
export interface Row {
  cells: string[];
  line: number;
}

/** How many rows are looked at to tell a sheet's layout. */
const HEAD = 60;
/** A quoted cell, which is kept, or else a comment. A lone "#" before a separator heads a column of row numbers. */
const QUOTED_OR_COMMENT = /(?<=^|[,;\t|])"[^"]*(?:""[^"]*)*"|^ *(?:#(?![,;]|N\/A|[A-Z/0]+[!?])|%(?=[ %]|$)).*/gm;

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

  /** `spaced` allows cells that are parted by spaces alone, as suits a sheet that has no blank cell inside a row. */
  constructor(document: Document, { spaced }: { spaced: boolean }) {
    this.origin = document.origin;
    this.#document = document;
    this.#body = document.body;
    if (typeof this.#body === "string") {
      const raw = this.#body;
      checkLineCount(raw, this.origin);
      const declared = /^"?sep=(.)"?[,;\t]*$/im.exec(raw.slice(0, 100));
      const text = this.#withoutComments(declared ? raw.replace(declared[0], "") : raw);
      this.#separator = declared?.[1] ?? separatorOf(firstLines(text, HEAD), spaced);
      this.#body = text.replace(/(?<=[,;\t|]) +(?=")/g, "");
    }
    this.#visit((row) => this.head.push(row) < HEAD);
    if (this.head.length === 0) throw this.origin.error("it has no rows");
    if (typeof document.body === "string") this.#checkComments(document.body, this.#body as string);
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
    return this.#rows ??= this.#readRows();
  }

  #readRows(): Row[] {
    const text = typeof this.#body === "string" ? this.#body : "";
    if (occursOver(text, "\n", MOST_ROWS) || occursOver(text, this.#separator, MOST_CELLS)) {
      const limits = `${counted(MOST_ROWS, "row")} or ${counted(MOST_CELLS, "cell")}`;
      throw this.origin.error(`it has more than ${limits}; keep only those that you need`);
    }
    const rows: Row[] = [], used: boolean[] = [];
    this.forEach((row) => {
      rows.push(row);
      row.cells.forEach((cell, j) => used[j] ||= cell !== "");
    });
    if (!used.includes(false)) return rows;
    return rows.map(({ cells, line }) => ({ cells: cells.filter((_, j) => used[j]), line }));
  }

  /** Splits a line of text as this sheet's rows are split. */
  split(text: string): string[] {
    const cells = this.#separator === SPACES ? words(text) : text.split(this.#separator);
    return cells.map((cell) => cell.trim());
  }

  /** A reader for these cells, which between them may show what the sheet's decimal mark is. */
  numbers(cells: Iterable<string>): Numbers {
    const decimal = this.#document.decimal ?? decimalMarkOf(cells);
    // Where there are no separators, numbers came as numbers. Semicolons are the sign of a decimal comma.
    const trustPoints = !this.#separator || (decimal ? decimal === "point" : this.#separator !== ";");
    return new Numbers(this.origin, { decimal, trustPoints });
  }

  #withoutComments(text: string): string {
    if (!/^ *[#%]/m.test(text)) return text;
    for (const line of linesOf(text)) {
      if (!/^[#%]/.test(line.text) || this.comments.push(line.text) === HEAD) break;
    }
    return text.replace(QUOTED_OR_COMMENT, (match) => match.startsWith('"') ? match : "");
  }

  /** A name such as "#1 Pump" makes its row a comment, so a comment that has the shape of a row is pointed out. */
  #checkComments(raw: string, kept: string): void {
    if (this.#separator === SPACES || !/^#[^\s#]/m.test(raw)) return;
    const keptLines = linesOf(kept);
    let next: Line | void = keptLines.next().value;
    for (const { text, line } of linesOf(raw)) {
      if (next?.line === line) next = keptLines.next().value;
      else if (/^#[^\s#]/.test(text) && text.includes(this.#separator)) {
        return this.origin.warn(
          `${quote(text)} was skipped as a comment; put a name that starts with # in quotes`,
          line,
        );
      }
    }
  }

  /** Visits rows for as long as `visit` returns true. */
  #visit(visit: (row: Row) => boolean): void {
    const offer = (raw: string[], line: number): boolean => {
      const cells = raw.map((cell) => cell.trim());
      while (cells.at(-1) === "") cells.pop();
      return cells.length === 0 || visit({ cells, line });
    };
    if (typeof this.#body !== "string") this.#body.every((cells, i) => offer(cells, i + 1));
    else if (this.#separator !== SPACES) this.#visitDelimited(this.#body, offer);
    else for (const { text, line } of linesOf(this.#body)) if (!offer(words(text), line)) break;
  }

  #visitDelimited(text: string, offer: (cells: string[], line: number) => boolean): void {
    let line = 1, newline = text.indexOf("\n");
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
