/**
 * The rule that every reader keeps: each column, key and row of a file is used, known to be harmless, or named to the
 * user; and a choice between readings that give different answers is a question, with the option that settles it.
 *
 * A reader hands its columns to {@linkcode FieldLedger}, takes one for each role that it knows, and closes the rest.
 */

import { listed, quote } from "../base/text.ts";
import { column, namedColumn, type Table, widthOf, wordsOf } from "./headings.ts";
import { kindOf } from "./kinds.ts";
import { looseKey } from "./names.ts";
import type { Origin } from "./origin.ts";
import type { Row } from "./sheet.ts";

/** A column of a sheet, or a key or attribute that the items of a file carry. */
export interface Field {
  /** Its heading. A column that has none goes by its number from 1. */
  name: string;
  /** Its place among the columns, from 0. */
  index: number;
  /** A value for each row, or a blank. */
  values: string[];
}

/** Something that a reader looks for in one field. */
export interface Role {
  /** For messages, as in "the capacity". */
  what: string;
  /** The option that names the field. With none, a question offers `ignore`. */
  option?: string;
  /** That option's value, where it was given. */
  given?: string;
  /** Whether a field with these values could have the role. Default: any could. */
  fits?: (values: string[], field: Field) => boolean;
  /** Patterns for the words of its heading, the surest first. Default: any heading. */
  headings?: RegExp[];
}

export interface FieldLedgerOptions {
  /** What the file calls a field. Default: "column". */
  noun?: string;
  /** The fields that the user says do not matter. They get no role unasked, and no warning. */
  ignore?: string | readonly string[];
}

/** The fields of one file, and which of them are accounted for. */
export class FieldLedger {
  readonly all: readonly Field[];
  readonly noun: string;
  readonly #nouns: string;
  readonly #origin: Origin;
  readonly #unused: Set<Field>;

  constructor(origin: Origin, fields: readonly Field[], { noun = "column", ignore = [] }: FieldLedgerOptions = {}) {
    const ignored = new Set([ignore].flat().map(looseKey));
    this.all = fields;
    this.noun = noun;
    this.#nouns = noun === "property" ? "properties" : `${noun}s`;
    this.#origin = origin;
    this.#unused = new Set(fields.filter(({ name }) => !ignored.has(looseKey(name))));
  }

  /** The columns of a table. */
  static ofTable({ headings, body }: Table, origin: Origin, options?: FieldLedgerOptions): FieldLedger {
    const fields = Array.from({ length: Math.max(headings.length, widthOf(body)) }, (_, index) => {
      return { name: headings[index] || String(index + 1), index, values: column(body, index) };
    });
    return new FieldLedger(origin, fields, options);
  }

  /** The fields that are neither used nor ignored so far. */
  get unused(): Field[] {
    return [...this.#unused];
  }

  /** A field as a message names it: `the column "cap"`. */
  describe({ name }: Field): string {
    return `the ${this.noun} ${quote(name)}`;
  }

  use(...fields: (Field | undefined)[]): void {
    for (const field of fields) if (field) this.#unused.delete(field);
  }

  /** The field that an option names, by its heading or by its number from 1. It then counts as used. */
  named(name: string): Field {
    const names = this.all.map((field) => field.name);
    const field = this.all[namedColumn(names, names.length, name, this.#origin, this.noun)];
    this.use(field);
    return field;
  }

  /** The unused fields that could have a role: those whose values fit, under the surest heading that any has. */
  candidates({ fits = () => true, headings = [/^/] }: Pick<Role, "fits" | "headings">): Field[] {
    const unused = this.unused;
    const words = unused.map(({ name }) => wordsOf(name));
    for (const pattern of headings) {
      const found = unused.filter((field, j) => pattern.test(words[j]) && fits(field.values, field));
      if (found.length > 0) return found;
    }
    return [];
  }

  /** The one field that has a role, if any has. Where several could, and they differ, it throws the question. */
  take(role: Role): Field | undefined {
    if (role.given !== undefined) return this.named(role.given);
    const found = this.candidates(role);
    const [first] = found;
    if (found.every(({ values }) => values.every((value, i) => value === first.values[i]))) {
      for (const field of found) this.use(field);
      return first;
    }
    const names = listed(found, ({ name }) => quote(name));
    const example = first.name === found[1].name ? String(first.index + 1) : first.name;
    const remedy = role.option
      ? `say which, as in \`${role.option}: ${quote(example)}\``
      : `set the others aside, as in \`ignore: ${quote(found[1].name)}\``;
    throw this.#origin.error(`${role.what} could be in any of the ${this.#nouns} ${names}; ${remedy}`);
  }

  /**
   * Names, in one warning, every field that is still unused and might matter. One that is blank or only counts the rows
   * never does. `advice` says how such a field could be put to use.
   */
  close(isHarmless: (field: Field) => boolean = () => false, advice = ""): void {
    const left = this.unused.filter((field) => !isHarmless(field) && !/^(?:blank|index)$/.test(kindOf(field.values)));
    this.#unused.clear();
    if (left.length === 0) return;
    const names = listed(left, ({ name }) => quote(name), 20);
    const subject = left.length === 1 ? `${this.noun} ${names} was` : `${this.#nouns} ${names} were`;
    this.#origin.warn(`the ${subject} not used${advice}`);
  }
}

/** Names rows that are not read. `why` follows "skipped", as in "as totals". */
export function skipRows(rows: readonly Row[], why: string, origin: Origin): void {
  if (rows.length === 0) return;
  const shown = listed(rows, ({ cells }) => quote(cells.filter(Boolean).join(" ")), 3);
  origin.warn(`${shown} ${rows.length === 1 ? "was" : "were"} skipped ${why}`, rows[0].line);
}
