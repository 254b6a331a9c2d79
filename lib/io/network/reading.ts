import type { Clock } from "../../base/progress.ts";
import { type Content, type Document, type FurtherFile, openFurther } from "../content.ts";
import type { Table } from "../table.ts";
import type { ReadNetworkOptions } from "./options.ts";

/** What the steps of one call of `readNetwork` share. */
export class Reading {
  readonly options: ReadNetworkOptions;
  readonly warnings: string[] = [];
  /** Remarks for the summary. */
  readonly notes: string[] = [];
  /** The names in the option `ignore` that no table has had so far. */
  readonly unmatched: Set<string>;
  readonly #clock: Clock;

  constructor(options: ReadNetworkOptions, clock: Clock) {
    this.options = options;
    this.unmatched = new Set([options.ignore ?? []].flat());
    this.#clock = clock;
  }

  /** Opens a file that came as an option. `name` is for one that has none. */
  open(file: Content | FurtherFile, name: string): Promise<Document> {
    const { decimal, encoding } = this.options;
    return openFurther(file, { name, decimal, encoding }, this.warnings, this.#clock);
  }

  /** Sets aside the columns of a table that the option `ignore` names. */
  ignoreIn(table: Table): void {
    for (const name of [this.options.ignore ?? []].flat()) {
      const columns = table.lookUp(name);
      table.use(...columns);
      if (columns.length > 0) this.unmatched.delete(name);
    }
  }
}
