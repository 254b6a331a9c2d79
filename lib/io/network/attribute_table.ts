/** The attributes of a file's arcs or vertices, gathered into columns. */

import { counted, listed, quote } from "../../base/text.ts";
import type { Field } from "../fields.ts";
import type { Origin } from "../origin.ts";

/** The attributes of one arc or vertex, by name. One inside another has a dotted name, such as "graphics.x". */
export type Attributes = Map<string, string>;

/** The most cells in a finished table. If each item had an attribute of its own, there would be quadratically many. */
const MOST_KEPT = 60_000_000;

export class AttributeTable {
  /** Until {@linkcode finish}, their values have holes. */
  fields: Field[] = [];
  readonly #byName = new Map<string, Field>();
  readonly #byLowerCase = new Map<string, Field>();

  /** Starts a column, even if another has its name. */
  addField(name: string): Field {
    const field = { name, index: this.fields.length, values: [] };
    this.fields.push(field);
    return field;
  }

  /** Names that differ only in letter case share a column, unless one item has both. */
  set(row: number, name: string, value: string): void {
    if (value === "") return;
    let field = this.#byName.get(name) ?? this.#byLowerCase.get(name.toLowerCase());
    if (field === undefined || field.values[row] !== undefined) {
      field = this.addField(name);
      this.#byName.set(name, field);
      this.#byLowerCase.set(name.toLowerCase(), field);
    }
    field.values[row] = value;
  }

  setAll(row: number, attributes: Attributes): void {
    for (const [name, value] of attributes) this.set(row, name, value);
  }

  /** Takes the cells of a sheet's row by their places, but for those in the columns `skipped`. */
  setCells(row: number, cells: readonly string[], headings: readonly string[], skipped: readonly number[]): void {
    const { fields } = this;
    while (fields.length < cells.length) this.addField(headings[fields.length] || String(fields.length + 1));
    for (let j = 0; j < cells.length; j++) if (!skipped.includes(j)) fields[j].values[row] = cells[j];
  }

  /** Gives every column a value or a blank for each row. */
  finish(rows: number, origin: Origin): void {
    const dropped = this.fields.splice(Math.floor(MOST_KEPT / Math.max(1, rows)));
    if (dropped.length > 0) {
      const names = listed(dropped, ({ name }) => quote(name), 3);
      origin.warn(`its attributes fill more than ${counted(MOST_KEPT, "cell")}, so ${names} were not read`);
    }
    const blanks = new Array<string>(rows).fill("");
    for (const field of this.fields) {
      const { values } = field;
      origin.tick(rows);
      if (values.length === 0) field.values = blanks;
      else if (values.length < rows || values.includes(undefined!)) {
        field.values = blanks.map((_, row) => values[row] ?? "");
      }
    }
  }
}
