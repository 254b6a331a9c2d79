/** The options of the market readers, and the record of one reading under them. */

import { InputError } from "../../base/errors.ts";
import type { RunOptions } from "../../base/progress.ts";
import { quote } from "../../base/text.ts";
import type { Content, FileOptions, FurtherFile } from "../content.ts";
import { looseKey } from "../names.ts";
import type { Table } from "../table.ts";
import type { MarketFormat } from "./group.ts";

/** Options of `readMarket` and `readProjectMarket`. Columns go by heading, or by number from 1. */
export interface ReadMarketOptions extends FileOptions, RunOptions {
  /** Default: told from the headings. A matrix needs `"scores"` (high is best) or `"ranks"` (low is best). */
  format?: MarketFormat;
  /** The right side's sheet. Default: the right side is indifferent, unless the first file holds both sides. */
  right?: Content | FurtherFile;
  /**
   * The right side's seats: one number for all, a JSON object, or a sheet of names and numbers, with each project's
   * lecturer if there are any. Default: as the lists say, or 1.
   */
  capacities?: number | Content | FurtherFile;
  /** The left side's seats, likewise. */
  leftCapacities?: number | Content | FurtherFile;
  /** The lecturers' seats, their lists of students, or both. */
  lecturers?: Content | FurtherFile;
  /**
   * `"best"` keeps ties and skipped ranks, for `alternativesWithTies`. `"order"` breaks ties in file order.
   * Default: a tie is an error.
   */
  ties?: "best" | "order";
  /**
   * The column of the first sheet by which the whole right side ranks people: `"rank"` puts the lowest number first,
   * and `"grade:high"` the highest.
   */
  priority?: string;
  /** Ratings in words, best first. Any other word is an error, unless it is a `blank`. */
  scale?: readonly string[];
  /** What stands for no choice or for "never", such as "0" or "Conflict". `""` says that only an empty cell does. */
  blank?: string | readonly string[];
  /** Whether choice sheets have a column for each person, or the second matrix has the right side down its rows. */
  transposed?: boolean;
  /** Whether the first sheet has a header. Default: told from known headings, and from names that other rows share. */
  header?: boolean;
  /** The first sheet's column of names. Default: told from the headings, or from the names in another file. */
  id?: string;
  /** The first sheet's columns of choices, best first, or its columns of ratings. Default: told likewise. */
  choices?: readonly string[];
  /** What parts several choices in one cell, such as `" "`. Default: `;`, `>`, `|` or a comma. */
  separator?: string;
  /** The column of seats, in any file but the first. Default: told from the headings. */
  seats?: string;
  /** Columns and keys, of any file, that play no part. */
  ignore?: string | readonly string[];
}

/** The options that only some layouts use, by the kind of their value. */
export const TEXT_OPTIONS = ["id", "seats", "priority", "separator"] as const;
export const LIST_OPTIONS = ["choices", "scale", "blank"] as const;
export const SWITCHES = ["transposed", "header"] as const;
export const LAYOUT_OPTIONS = ["format", ...TEXT_OPTIONS, ...LIST_OPTIONS, ...SWITCHES] as const;

const SEATS_HINT = "; it names a column of a further file, and `capacities` takes one number for all. " +
  'For how many each person takes, head that column of the first sheet "capacity", or give `leftCapacities`';

type LayoutOption = typeof LAYOUT_OPTIONS[number];

/** Keeps the notes for the summary, and sees that every option is used. */
export class Reading {
  readonly options: ReadMarketOptions;
  readonly #notes: string[] = [];
  readonly #tables: Table[] = [];
  readonly #used = new Set<LayoutOption>();
  readonly #ignored = new Set<string>();

  constructor(options: ReadMarketOptions) {
    this.options = options;
  }

  /** The value of an option, which then counts as used. */
  use<Name extends LayoutOption>(name: Name): ReadMarketOptions[Name] {
    this.#used.add(name);
    return this.options[name];
  }

  /** Adds a sentence to the summary. */
  note(sentence: string): void {
    this.#notes.push(sentence);
  }

  /** Sets a table's ignored columns aside, and keeps it for the summary. A column's number is about the first sheet. */
  add(table: Table, isFirst = false): Table {
    for (const name of [this.options.ignore ?? []].flat()) {
      const named = table.lookUp(name).filter(({ heading }) => isFirst || looseKey(heading) === looseKey(name));
      if (named.length > 0) this.#ignored.add(name);
      table.use(...named);
    }
    this.#tables.push(table);
    return table;
  }

  /** The sentences for the summary. Throws if an option had no effect. */
  finish(): string[] {
    const stray = [this.options.ignore ?? []].flat().find((name) => !this.#ignored.has(name));
    if (stray !== undefined) {
      const fault = { code: "unknown-name", option: "ignore", value: stray } as const;
      throw new InputError(`Cannot use \`ignore\`: no file has a column or key ${quote(stray)}`, fault);
    }

    const option = LAYOUT_OPTIONS.find((name) => this.options[name] !== undefined && !this.#used.has(name));
    if (option) {
      const value = this.options[option];
      const hint = option === "seats" ? SEATS_HINT : "";
      const reason = `Cannot use \`${option}\` with ${quote(value)}: no file has a layout that it applies to${hint}`;
      throw new InputError(reason, { code: "unknown-option", option, value });
    }
    const leftOut = this.#tables.filter((table) => table.leftOut());
    return [...this.#notes, ...leftOut.map((table) => `${table.origin.name}: ${table.leftOut()}`)];
  }
}
