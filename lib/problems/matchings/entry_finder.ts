import { accumulate } from "../../base/arrays.ts";
import { scramble } from "../../base/random.ts";
import type { Lists } from "../../graph/digraph.ts";

/**
 * Finds where a list names someone, in constant time, and in space linear in the lists.
 *
 * Each list has a hash table with twice as many slots as it has entries. But no table needs more slots than there are
 * members to name, and one of that size is a plain array of ranks, so long lists pay nothing for the hashing.
 */
export class EntryFinder {
  readonly #items: Int32Array;
  readonly #members: number;
  /** The tables, end to end. A slot holds an entry plus one, or else 0. */
  readonly #start: Int32Array;
  readonly #slots: Int32Array;

  /** The lists name members from 0 to `members` − 1, none twice. */
  constructor({ first, items }: Lists, members: number) {
    this.#items = items;
    this.#members = members;
    const sizes = first.map((end, i) => i > 0 ? Math.min(members, 2 * (end - first[i - 1]) + 1) : 0);
    this.#start = accumulate(sizes);
    this.#slots = new Int32Array(this.#start[first.length - 1]);
    for (let list = 0; list + 1 < first.length; list++) this.#file(list, first[list], first[list + 1]);
  }

  /** The entry at which a list names a member, or −1. */
  find(list: number, member: number): number {
    return this.#slots[this.#slotOf(list, member)] - 1;
  }

  #file(list: number, from: number, to: number): void {
    for (let entry = from; entry < to; entry++) this.#slots[this.#slotOf(list, this.#items[entry])] = entry + 1;
  }

  /** The slot that a member has in a list's table, or the empty one that it would get. */
  #slotOf(list: number, member: number): number {
    const slots = this.#slots;
    const start = this.#start[list];
    const size = this.#start[list + 1] - start;
    if (size === this.#members) return start + member;
    const hash = scramble(member) >>> 1;
    for (let slot = hash % size;; slot = (slot + 1) % size) {
      const entry = slots[start + slot] - 1;
      if (entry < 0 || this.#items[entry] === member) return start + slot;
    }
  }
}
