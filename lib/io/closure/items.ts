/** What every file of values is first read into: items numbered from 0, which other files then refer to by name. */

import { quote } from "../../base/text.ts";
import { type Id, Ids } from "../../graph/ids.ts";
import type { Column } from "../column.ts";
import { NameIndex, toId } from "../names.ts";
import { isMissing, isNumber } from "../numbers.ts";
import type { Origin } from "../origin.ts";

/** A format of files of values. */
export type ClosureFormat = "sheet" | "minelib" | "list" | "matrix";

/** Three lengths or counts: along x, along y, and upwards. */
export type Triple = [x: number, y: number, z: number];

/** Pairs of items, by their numbers. */
export interface ItemPairs {
  from: ArrayLike<number>;
  to: ArrayLike<number>;
  /** How they were read, for the summary. */
  reading?: string;
}

/** What a file of values holds. */
export interface ClosureDraft {
  format: ClosureFormat;
  /** The format, for the summary. */
  title: string;
  items: Items;
  /** Requirements that stood beside the values. */
  requires?: ItemPairs;
  coordinates?: Map<Id, [number, number]>;
  /** Where the file itself lays the items out in a grid. */
  grid?: Triple;
  blockSize?: Triple;
  axes?: [number[], number[], number[]];
  /** How many blocks of that grid the file leaves out. */
  air?: number;
}

export class Items {
  readonly origin: Origin;
  readonly values: Float64Array;
  /** Undefined where the ids are 0, 1, 2, … in order, which spares a table of them. */
  readonly #ids?: Ids;
  #names?: NameIndex;

  constructor(origin: Origin, values: Float64Array, names?: Column) {
    this.origin = origin;
    this.values = values;
    if (!names || names.every((i) => names.id(i) === i)) return;
    this.#ids = new Ids(values.length);
    for (let i = 0; i < values.length; i++) {
      const first = names.indexIn(this.#ids, i);
      if (first < i) throw origin.listedTwice(names.id(i), names.line(first), names.line(i));
    }
  }

  /** The ids, unless they are 0, 1, 2, … in order. */
  get ids(): Id[] | undefined {
    return this.#ids?.list;
  }

  /** The number of the item with this name, or −1. */
  find(name: string): number {
    const id = toId(name);
    if (!this.#ids) return typeof id === "number" && id >= 0 && id < this.values.length ? id : -1;
    const exact = this.#ids.find(id);
    return exact >= 0 ? exact : this.#ids.find(this.#index().find(id));
  }

  /** The same, where the name is on `line` of the file `where` and must be an item's. */
  get(name: string, where: Origin, line: number): number {
    const item = this.find(name);
    if (item >= 0) return item;
    if (name === "") throw where.error("a name is missing", line);
    const place = `in ${this.origin.name}`;
    const whyNot = this.#ids
      ? this.#index().whyNot(toId(name), place)
      : `is not ${place}, whose items are numbered from 0 to ${this.values.length - 1}`;
    throw where.error(`${quote(name)} ${whyNot}`, line, { code: "unknown-name", value: name });
  }

  /** The names in a cell. A comma parts them if it has no semicolon or bar, and a space only if all are then items. */
  namesIn(cell: string): string[] {
    if (this.find(cell) >= 0) return [cell];
    if (isMissing(cell)) return [];
    const separator = [/\s*[;|\n]\s*/, /\s*,\s*/].find((pattern) => pattern.test(cell));
    if (separator) return cell.split(separator).filter(Boolean);
    const words = cell.split(" ");
    return words.every((word) => this.find(word) >= 0) ? words : [cell];
  }

  #index(): NameIndex {
    this.#names ??= new NameIndex(this.ids!);
    return this.#names;
  }
}

/** The value in row `i`: a finite number of either sign, which may be written as accounts do. */
export function valueAt(column: Column, i: number): number {
  const plain = column.plain(i);
  if (!Number.isNaN(plain)) return plain;
  const text = withLeadingSign(column.text(i));
  const value = isNumber(text) ? column.read(text, i, "the value") : NaN;
  if (!Number.isFinite(value)) throw column.error(i, "the value", "a finite number");
  return value;
}

/** Whether a cell is a number, perhaps as accounts write one. */
export function isAmount(cell: string): boolean {
  return isNumber(withLeadingSign(cell));
}

/** Accounts write a loss as "(40)" or "40-". */
export function withLeadingSign(cell: string): string {
  return cell.replace(/^(\p{Sc}?) ?\((.*)\)$|^(\d[\d.,]*)-$/u, "-$1$2$3");
}
