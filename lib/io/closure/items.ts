/** What every file of values is first read into: items numbered from 0, which other files then refer to by name. */

import { didYouMean, quote } from "../../base/text.ts";
import { type Id, Ids } from "../../graph/ids.ts";
import { NameIndex, toId } from "../names.ts";
import { isMissing, isNumber, type Numbers } from "../numbers.ts";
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

export interface ClosureDraft {
  format: ClosureFormat;
  /** The format, for a person. */
  title: string;
  items: Items;
  /** Requirements that stood beside the values. */
  requires?: ItemPairs;
  /** The headings of the columns that were not used. */
  unused?: string[];
  coordinates?: Map<Id, [number, number]>;
  /** Where the items are the blocks of a grid that their coordinates gave. */
  grid?: Triple;
  blockSize?: Triple;
  axes?: [number[], number[], number[]];
}

export class Items {
  readonly origin: Origin;
  readonly values: Float64Array;
  /** Undefined where the ids are 0, 1, 2, … in order, which spares a table of them. */
  readonly ids?: Id[];
  readonly #numbers = new Ids(0);
  readonly #names?: NameIndex;

  /** `lines` says where each id stands, for the error if one is there twice. */
  constructor(origin: Origin, values: Float64Array, ids: Id[] = [], lines: number[] = []) {
    this.origin = origin;
    this.values = values;
    if (ids.every((id, i) => id === i)) return;
    for (const [i, id] of ids.entries()) {
      if (id === "") throw origin.error("a name is missing", lines[i]);
      const first = this.#numbers.add(id, () => "a name");
      if (first < i) throw origin.listedTwice(id, lines[first], lines[i]);
    }
    this.ids = ids;
    this.#names = new NameIndex(ids);
  }

  /** The number of the item that a cell names, or −1. */
  find(cell: string): number {
    const id = toId(cell);
    if (this.#names) return this.#numbers.find(this.#names.find(id));
    return typeof id === "number" && id >= 0 && id < this.values.length ? id : -1;
  }

  /** The same, where the cell is on `line` of the file `where` and must name an item. */
  get(cell: string, where: Origin, line: number): number {
    const item = this.find(cell);
    if (item >= 0) return item;
    if (cell === "") throw where.error("a name is missing", line);
    const place = `in ${this.origin.name}`;
    const whyNot = this.#names?.whyNot(toId(cell), place) ??
      `is not ${place}, whose items are numbered from 0 to ${this.values.length - 1}`;
    throw where.error(`${quote(cell)} ${whyNot}`, line);
  }

  /** The same for a cell that may be blank, or list several. */
  allIn(cell: string | undefined, where: Origin, line: number): number[] {
    if (cell === undefined) return [];
    const whole = this.find(cell);
    if (whole >= 0) return [whole];
    return isMissing(cell) ? [] : this.namesIn(cell).map((name) => this.get(name, where, line));
  }

  /** The names in a cell. A comma or a space parts them only where nothing surer does. */
  namesIn(cell: string): string[] {
    if (this.find(cell) >= 0) return [cell];
    const separator = [/\s*[;|\n]\s*/, /\s*,\s*/].find((pattern) => pattern.test(cell));
    if (separator) return cell.split(separator).filter(Boolean);
    const words = cell.split(" ");
    return words.every((word) => this.find(word) >= 0) ? words : [cell];
  }

  /** Whether a cell looks like a misspelling of some item's name. */
  isNearlyNamed(cell: string): boolean {
    return cell.length > 2 && didYouMean(cell, this.ids ?? []) !== "";
  }
}

/** A value: a finite number of either sign, which may be written as accounts do, as in "($1,200.50)" or "40-". */
export function readValue(cell: string, numbers: Numbers, origin: Origin, line: number): number {
  const value = numbers.read(withoutCurrency(cell), "the value", line);
  if (!Number.isFinite(value)) throw origin.error(`the value is ${quote(cell)}, need a finite number`, line);
  return value;
}

export function isAmount(cell: string): boolean {
  return isNumber(withoutCurrency(cell));
}

export function withoutCurrency(cell: string): string {
  return cell.replace(/\s?\p{Sc}\s?/u, "").replace(/^\((.*)\)$|^(\d[\d.,]*)-$/, "-$1$2");
}
