/** One column of a table, read as text, numbers or names. */

import type { InputError } from "../base/errors.ts";
import { quote } from "../base/text.ts";
import type { Id, Ids } from "../graph/ids.ts";
import type { Cells } from "./cells.ts";
import { toId } from "./names.ts";
import { type DecimalMark, decimalMarkOf, isMissing, isNumber, Numbers, plainNumber } from "./numbers.ts";

/** What the columns of a table share. */
export interface Body {
  cells: Cells;
  /** For each row of the table, its index among the cells' rows. */
  rows: Int32Array;
  /** The decimal mark that any column of numbers shows. */
  decimalMark(): DecimalMark | undefined;
}

const SPREADSHEET_ERROR = /^#(?:REF!|DIV\/0!|VALUE!|NAME\?|NUM!|UNCALCULATED!)/;

export class Column {
  /** Empty where it has none. */
  readonly heading: string;
  /** What an option calls it: its heading, or its number where the heading is blank or repeated. */
  readonly name: string;
  /** Its place in the sheet, from 0. */
  readonly position: number;
  readonly #body: Body;
  /** Whether "1.500" is one and a half. Semicolons are a sign that it may not be. */
  readonly #trustsPoints: boolean;
  #reader?: Numbers;
  #holdsNumbers?: boolean;

  constructor(body: Body, position: number, heading: string, name: string) {
    const { separator, document: { decimal } } = body.cells;
    this.heading = heading;
    this.name = name;
    this.position = position;
    this.#body = body;
    this.#trustsPoints = !separator || (decimal ? decimal === "point" : separator !== ";");
  }

  /** The number of rows. */
  get size(): number {
    return this.#body.rows.length;
  }

  text(i: number): string {
    return this.#body.cells.text(this.#body.rows[i], this.position);
  }

  texts(): string[] {
    return Array.from(this.#body.rows, (row) => this.#body.cells.text(row, this.position));
  }

  isBlank(i: number): boolean {
    return this.#body.cells.is(this.#body.rows[i], this.position, "");
  }

  /** Whether `test` holds of every row. */
  every(test: (i: number) => boolean): boolean {
    for (let i = 0; i < this.size; i++) if (!test(i)) return false;
    return true;
  }

  /** The first different values that are not blank, up to `most` of them. */
  distinct(most = Infinity): string[] {
    const values = new Set<string>();
    for (let i = 0; i < this.size && values.size < most; i++) if (!this.isBlank(i)) values.add(this.text(i));
    return [...values];
  }

  /** Whether it has a number and no text. Blanks, and words such as NA, are neither. */
  holdsNumbers(): boolean {
    const isNumeric = (i: number): boolean => !Number.isNaN(this.#plain(i, true)) || isNumber(this.text(i));
    this.#holdsNumbers ??= this.every((i) => isNumeric(i) || isMissing(this.text(i))) &&
      !this.every((i) => !isNumeric(i));
    return this.#holdsNumbers;
  }

  /** The decimal mark of its first number that can be read in only one way. */
  decimalMark(): DecimalMark | undefined {
    for (let i = 0; i < this.size; i++) {
      const mark = Number.isNaN(this.#plain(i, false)) ? decimalMarkOf([this.text(i)]) : undefined;
      if (mark) return mark;
    }
  }

  /**
   * The number in row `i`. `what` names it in an error, as in "the capacity". A blank, or a word such as NA, has the
   * value `blank`, and without that is an error.
   */
  number(i: number, what: string, blank?: number): number {
    const plain = this.plain(i);
    if (!Number.isNaN(plain)) return plain;
    const text = this.text(i);
    return blank !== undefined && isMissing(text) ? blank : this.read(text, i, what);
  }

  /** Every row's {@linkcode number}. */
  numbers(what: string, blank?: number): Float64Array {
    const numbers = new Float64Array(this.size);
    for (let i = 0; i < numbers.length; i++) numbers[i] = this.number(i, what, blank);
    this.#body.cells.origin.tick(numbers.length);
    return numbers;
  }

  /** Reads text that was taken from row `i`, such as a part of its cell, with this column's decimal mark. */
  read(text: string, i: number, what: string): number {
    const { origin, document } = this.#body.cells;
    if (!this.#reader) {
      const decimal = document.decimal ?? this.decimalMark() ?? this.#body.decimalMark();
      this.#reader = new Numbers(origin, { decimal, trustPoints: this.#trustsPoints || decimal === "point" });
    }
    return this.#reader.read(text, what, this.line(i));
  }

  /** The id that row `i` names. It is "" for a blank. */
  id(i: number): Id {
    const { cells, rows } = this.#body;
    const start = cells.start(rows[i], this.position);
    const end = cells.end(rows[i], this.position);
    const startsWithDigit = cells.source[start] >= "1" || end === start + 1;
    const integer = startsWithDigit ? plainNumber(cells.source, start, end, false) : NaN;
    return Number.isNaN(integer) ? toId(this.text(i)) : integer;
  }

  /** The index in `ids` of the name in row `i`, which is added if it is new. A blank is an error. */
  indexIn(ids: Ids, i: number): number {
    const isInteger = !Number.isNaN(this.#plain(i, false));
    const known = ids.find(isInteger ? this.id(i) : this.text(i));
    if (known >= 0) return known;
    const id = this.id(i);
    if (id === "") throw this.error(i, `the name in the column ${quote(this.name)}`, "a name");
    this.#body.cells.origin.tick();
    return ids.add(id, () => "a name");
  }

  /** Refuses a spreadsheet's error, such as #REF!, which would pass for a name. */
  checkCalculated(): void {
    const { cells, rows } = this.#body;
    if (!cells.source.includes("#")) return;
    const failed = rows.findIndex((_, i) => SPREADSHEET_ERROR.test(this.text(i)));
    if (failed >= 0) throw this.error(failed, `the cell in the column ${quote(this.name)}`, "a value");
  }

  /** The error for a cell: `the capacity is "-3", need a number >= 0`. */
  error(i: number, what: string, need: string): InputError {
    const value = this.text(i);
    const problem = `${what} is ${value ? quote(value) : "blank"}, need ${need}`;
    return this.#body.cells.origin.error(problem, this.line(i), { column: this.name, value });
  }

  /** The number in row `i` if it is written as simply as "-12.5", and otherwise NaN. It makes no string. */
  plain(i: number): number {
    return this.#plain(i, this.#trustsPoints);
  }

  /** The line of the file on which row `i` starts. */
  line(i: number): number {
    return this.#body.cells.line(this.#body.rows[i]);
  }

  #plain(i: number, allowsPoint: boolean): number {
    const { cells, rows } = this.#body;
    const row = rows[i];
    return plainNumber(cells.source, cells.start(row, this.position), cells.end(row, this.position), allowsPoint);
  }
}
