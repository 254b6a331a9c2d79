/** A table of text cells, from delimited text, from words between spaces, or from rows that were given as such. */

// @ts-types="@types/papaparse"
import Papa from "papaparse";
import { counted, quote } from "../base/text.ts";
import type { Document } from "./content.ts";
import { MOST_CELLS, occursOver } from "./limits.ts";
import { checkLineCount, firstLines, type Line, linesOf } from "./lines.ts";
import { decimalMarkOf, isNumber, Numbers } from "./numbers.ts";
import type { Origin } from "./origin.ts";

/** A row that is not empty. Its cells are trimmed, and the last of them is not blank. */
export interface Row {
  cells: string[];
  line: number;
}

/** How many rows are looked at to tell a sheet's layout. */
const HEAD = 60;
const SPACES = " ";
const SEPARATORS = ["\t", ";", ",", "|"];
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
    this.#visit((row) => (visit(row), true));
  }

  /** Every row, without the columns that are blank throughout. */
  rows(): Row[] {
    return this.#rows ??= this.#readRows();
  }

  #readRows(): Row[] {
    if (typeof this.#body === "string" && occursOver(this.#body, this.#separator, MOST_CELLS)) {
      throw this.origin.error(`it has more than ${counted(MOST_CELLS, "cell")}; list only each person's choices`);
    }
    const rows: Row[] = [], used: boolean[] = [];
    this.forEach((row) => {
      rows.push(row);
      row.cells.forEach((cell, j) => used[j] ||= cell !== "");
    });
    if (used.includes(false)) { for (const row of rows) row.cells = row.cells.filter((_, j) => used[j]); }
    return rows;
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

/** The words of a line. Quotes and braces hold a word together, and a "#" on its own starts a comment. */
function words(text: string): string[] {
  if (!/["{#;]/.test(text)) return text.split(/\s+/);
  const found = text.match(/"[^"]*"|\{.*|(?<=\s)#(?:\s.*|$)|\S+/g) ?? [];
  return found.filter((word) => !/^(?:#(?:\s|$)|;$)/.test(word)).map((word) => word.replace(/^"(.*)"$/, "$1"));
}

/** The separator that parts the most lines. */
function separatorOf(lines: string[], spaced: boolean): string {
  const bare = lines.map((line) => line.slice(0, 10_000).replace(/"[^"]*"/g, "q").replace(/\s\{.*|\s#\s.*|\s;$/, ""));
  const reach = SEPARATORS.map((separator) => bare.filter((line) => line.includes(separator)).length);
  const most = Math.max(...reach), best = most === 0 ? "," : SEPARATORS[reach.indexOf(most)];
  if (!spaced) return best;
  if (most === 0 || (most <= bare.length / 2 && bare.filter((line) => /\s/.test(line)).length > most)) return SPACES;
  const split = bare.map((line) => line.split(/\s+/));
  // Commas may be the decimal marks of a third word, and tabs may be mere space between numbers.
  if (best === ",") return split.every(hasNoCommaButDecimal) ? SPACES : best;
  const padded = lines.some((line) => /\s;$/.test(line));
  return best === "\t" && (padded || split.every((cells) => cells.every(isNumber))) ? SPACES : best;
}

function hasNoCommaButDecimal(cells: string[]): boolean {
  return cells.length === 3 && !(cells[0] + cells[1]).includes(",") && (isNumber(cells[2]) || !cells[2].includes(","));
}
