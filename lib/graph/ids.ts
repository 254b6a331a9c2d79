import { placeOf, wrong } from "../base/checks.ts";

/** The name of a vertex, a person or an item of a poset. `1` and `"1"` are the same id. */
export type Id = string | number;

/** Whether a value can be an id. */
export function isId(value: unknown): value is Id {
  return typeof value === "string" || Number.isFinite(value);
}

/** Numbers ids 0, 1, 2, … in the order they are first seen, and keeps their first spelling. */
export class Ids {
  readonly list: Id[] = [];
  readonly #byText = new Map<string, number>();
  /** Small integers, the commonest ids, skip the hash table. An entry is the index plus one. */
  readonly #byInteger: Int32Array;

  /** `expected` is roughly how many ids will come. It affects only the speed. */
  constructor(expected: number) {
    this.#byInteger = new Int32Array(expected + 16);
  }

  get size(): number {
    return this.list.length;
  }

  /** The index of an id, or −1 for anything that was never added. */
  find(id: unknown): number {
    if (typeof id === "string") return this.#byText.get(id) ?? this.#findAsInteger(id);
    if (typeof id !== "number") return -1;
    return this.#isSmall(id) ? this.#byInteger[id] - 1 : this.#byText.get(String(id)) ?? -1;
  }

  /** The index of an id, added if it is new. `place` names it in the error, should it be no id at all. */
  add(id: unknown, place: () => string): number {
    const known = this.find(id);
    if (known >= 0) return known;
    if (!isId(id)) throw wrong(`Cannot read ${place()}`, "it", id, "a string or a finite number", placeOf(place()));
    const index = this.list.push(id) - 1;
    if (typeof id === "string" || !this.#isSmall(id)) this.#byText.set(String(id), index);
    if (this.#standsForSmall(id)) this.#byInteger[Number(id)] = index + 1;
    return index;
  }

  #findAsInteger(text: string): number {
    return this.#standsForSmall(text) ? this.#byInteger[Number(text)] - 1 : -1;
  }

  /** True of 7 and "7", and false of "07", " 7" and "7.0", which are ids of their own. */
  #standsForSmall(id: Id): boolean {
    return this.#isSmall(Number(id)) && (typeof id === "number" || String(Number(id)) === id);
  }

  #isSmall(x: number): boolean {
    const isNatural = x === x >>> 0;
    return isNatural && x < this.#byInteger.length;
  }
}
