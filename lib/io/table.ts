/**
 * A table of columns, and the roles that a reader gives them.
 *
 * A column gets a role from an option or from an exact match of its heading. Anything else is a question, which shows
 * the columns and the options that settle it.
 */

import type { Fix, InputError } from "../base/errors.ts";
import { grouped } from "../base/grouped.ts";
import { didYouMean, listed, quote, shorten } from "../base/text.ts";
import { type Aliases, headingKey, placeInSeries } from "./aliases.ts";
import { Cells, type CellsOptions, readCells } from "./cells.ts";
import { type Body, Column } from "./column.ts";
import type { Document } from "./content.ts";
import { findLayout, type Layout, type LayoutOptions } from "./layout.ts";
import { looseKey } from "./names.ts";
import type { DecimalMark } from "./numbers.ts";
import type { Origin } from "./origin.ts";

/** Something that a reader looks for in one column. */
export interface Role {
  /** For messages, as in "the capacity". */
  what: string;
  aliases: Aliases;
  /** The option that names the column. With none, a question offers `ignore`. */
  option?: string;
  /** That option's value, where it was given. */
  given?: string | number;
}

/** How a table that came from a format's own parser is described. */
export interface TableOfOptions {
  /** The line of each row. Default: 1, 2, 3, … */
  lines?: ArrayLike<number>;
  /** What the format calls a column, as in "attribute". */
  noun?: string;
  /** The decimal mark that the user gave. */
  decimal?: DecimalMark;
}

const MOST_SHOWN = 30;

export class Table {
  readonly origin: Origin;
  /** The columns that have a heading or a value, without the index. */
  readonly columns: readonly Column[];
  /** A first column that only numbers the rows. */
  readonly index?: Column;
  readonly noun: string;
  readonly #body: Body;
  readonly #layout: Layout;
  /** The positions of the columns that have a role or are ignored. */
  #used = new Set<number>();
  #ignored: readonly string[] = [];

  constructor(cells: Cells, layout: Layout, noun = "column") {
    const { headings, rows, width, hasIndex } = layout;
    let mark: [DecimalMark | undefined] | undefined;
    this.origin = cells.origin;
    this.noun = noun;
    this.#layout = layout;
    this.#body = {
      cells,
      rows,
      decimalMark: () => {
        mark ??= [this.columns.map((column) => column.holdsNumbers() ? column.decimalMark() : undefined).find(Boolean)];
        return mark[0];
      },
    };
    const unique = new Set(grouped(headings, String).flatMap((same) => same.length === 1 ? same : []));
    const columns = Array.from({ length: width }, (_, j) => {
      const heading = headings[j] ?? "";
      return new Column(this.#body, j, heading, heading && unique.has(heading) ? heading : String(j + 1));
    });
    if (hasIndex) this.index = columns.shift();
    this.columns = columns.filter((column) => column.heading || !column.every((i) => column.isBlank(i)));
  }

  /** The number of rows, without the header. */
  get size(): number {
    return this.#body.rows.length;
  }

  get hasHeader(): boolean {
    return this.#layout.headings.length > 0;
  }

  /** The columns that have no role so far, and are not ignored. */
  get unused(): Column[] {
    return this.columns.filter(({ position }) => !this.#used.has(position));
  }

  /** The line of the file on which row `i` starts. */
  line(i: number): number {
    return this.#body.cells.line(this.#body.rows[i]);
  }

  /** The cells of row `i`, one for each of `columns`. */
  row(i: number): string[] {
    return this.columns.map((column) => column.text(i));
  }

  /** The rows for which `keep` holds. The two tables share the record of which columns are used. */
  filter(keep: (i: number) => boolean): Table {
    const rows = this.#body.rows.filter((_, i) => keep(i));
    const table = new Table(this.#body.cells, { ...this.#layout, rows }, this.noun);
    table.#used = this.#used;
    table.#ignored = this.#ignored;
    table.#body.decimalMark = this.#body.decimalMark;
    return table;
  }

  use(...columns: (Column | undefined)[]): void {
    for (const column of columns) if (column) this.#used.add(column.position);
  }

  /** Sets aside any columns that the option `ignore` names. A fix that ignores more repeats these names. */
  ignore(names: readonly string[]): void {
    this.use(...names.flatMap((name) => this.lookUp(name)));
    this.#ignored = names;
  }

  /** The columns that a name stands for: those with that heading, or else the one with that number from 1. */
  lookUp(name: string | number): Column[] {
    const all = this.index ? [this.index, ...this.columns] : this.columns;
    const text = String(name);
    // A heading's key has no signs, and "-cost" must not pass for "cost".
    for (const keyOf of /^[-−]/.test(text) ? [String, looseKey] : [String, looseKey, headingKey]) {
      const key = keyOf(text);
      const found = all.filter(({ heading }) => heading !== "" && keyOf(heading) === key);
      if (found.length > 0) return found;
    }
    return all.filter(({ position }) => String(position + 1) === text);
  }

  /** The column that an option names. It then counts as used. */
  named(name: string | number, option: string): Column {
    const found = this.lookUp(name);
    if (found.length > 0) return this.only(found, quote(name), option);
    const problem = `it has no ${this.noun} ${quote(name)}${didYouMean(name, this.#layout.headings)}`;
    throw this.origin.error(problem + preview(this.columns), undefined, { code: "unknown-name", option, value: name });
  }

  /** The unused columns whose headings match. */
  matching(aliases: Aliases): Column[] {
    return this.unused.filter(({ heading }) => aliases.has(heading));
  }

  /** The column for a role, if it has one: that which the option names, or else the one whose heading matches. */
  take({ what, aliases, option, given }: Role): Column | undefined {
    if (given !== undefined) return this.named(given, option ?? what);
    const found = this.matching(aliases);
    return found.length === 0 ? undefined : this.only(found, what, option);
  }

  /** The unused columns whose headings are a stem and a numeral, in the order of the numerals. */
  series(stems: Aliases): Column[] {
    const placeOf = ({ heading }: Column): number => placeInSeries(heading, stems) ?? NaN;
    return this.unused.filter((column) => placeOf(column) >= 0).sort((a, b) => placeOf(a) - placeOf(b));
  }

  /** The error for a table that has several readings. It shows the columns, and `fixes` choose each reading. */
  question(problem: string, fixes: readonly Fix[], columns: readonly Column[] = this.columns): InputError {
    const whole = fixes.map(({ options, when }) => {
      const ignore = options.ignore && this.#ignored.length > 0 && this.#ignored.concat(options.ignore as string[]);
      return { options: ignore ? { ...options, ignore } : options, when };
    });
    return this.origin.ambiguous(problem + preview(columns), whole);
  }

  /** A sentence for the summary on what was not read, or "" if all was. */
  leftOut(): string {
    const { otherSheets = [], hidesCells } = this.#body.cells.document;
    const parts = [
      some(this.noun, this.unused.map(({ name }) => name)),
      ...this.#layout.skipped,
      some("sheet", otherSheets),
    ].filter(Boolean);
    const hidden = hidesCells && "Hidden rows and columns are read like the rest.";
    return [parts.length > 0 && `Not used: ${parts.join("; ")}.`, hidden].filter(Boolean).join(" ");
  }

  /** Takes the one column among these, or throws the question. Columns with the same values count as one. */
  only(found: Column[], what: string, option?: string): Column {
    const [first, ...rest] = found;
    if (rest.every((column) => column.every((i) => column.text(i) === first.text(i)))) {
      this.use(...found);
      first.checkCalculated();
      return first;
    }
    const fixes = found.map((column) => {
      const others = found.filter((other) => other !== column).map(({ name }) => name);
      return {
        options: option ? { [option]: column.name } : { ignore: others },
        when: `if it is ${quote(column.name)}`,
      };
    });
    throw this.question(`${what} could be in more than one ${this.noun}`, fixes, found);
  }
}

/** A line for each column, with its number, its heading and its first values. */
function preview(columns: readonly Column[]): string {
  const shown = columns.slice(0, MOST_SHOWN);
  const headings = shown.map(({ heading }) => heading && quote(heading));
  const width = Math.max(...headings.map((heading) => heading.length));
  const lines = shown.map((column, j) => {
    const values = column.distinct(4).map((value, i) => i < 3 ? shorten(value.replace(/\s+/g, " "), 24) : "…");
    return `\n${String(column.position + 1).padStart(4)}  ${headings[j].padEnd(width)}  ${values.join(" | ")}`;
  });
  return lines.join("") + (columns.length > shown.length ? `\n      and ${columns.length - shown.length} more` : "");
}

/** The table in a sheet. */
export function readTable(sheet: Document | Cells, options: CellsOptions & LayoutOptions = {}): Table {
  const cells = sheet instanceof Cells ? sheet : readCells(sheet, options);
  return new Table(cells, findLayout(cells, options));
}

/** The table of the attributes that a format's own parser found, each with a value or a blank for every row. */
export function tableOf(
  origin: Origin,
  columns: ReadonlyMap<string, ArrayLike<string | undefined>>,
  options: TableOfOptions = {},
): Table {
  const values = [...columns.values()];
  const size = options.lines?.length ?? values[0]?.length ?? 0;
  const cells = new Cells({ origin, body: [], decimal: options.decimal }, "", size, size * values.length);
  const rows = new Int32Array(size).map((_, i) => i);
  for (const i of rows) cells.addRow(values.map((column) => column[i] ?? ""), options.lines?.[i] ?? i + 1, true);
  const layout = { headings: [...columns.keys()], rows, width: columns.size, hasIndex: false, skipped: [] };
  return new Table(cells, layout, options.noun);
}

/** `the columns "a", "b"`, or "" for no names. */
function some(noun: string, names: readonly string[]): string {
  if (names.length === 0) return "";
  const plural = noun.replace(/y$/, "ie") + "s";
  return `the ${names.length === 1 ? noun : plural} ${listed(names, quote, 12)}`;
}
