import type { Clock } from "../../base/progress.ts";
import type { IndexedMarket } from "./market.ts";

/** A stable matching, in terms of entries. */
export interface Matching {
  /** For each left member, the entry of its partner, or −1. */
  readonly choice: Int32Array;
  /** For each entry of the right side, whether it names a partner. */
  readonly held: Uint8Array;
  /** For each right member, the seats still empty. */
  readonly empty: Int32Array;
  /** For each right member, the entry from which on it turns offers down: its worst partner's, once it is full. */
  readonly bar: Int32Array;
}

/**
 * The stable matching that the left side likes best (Gale and Shapley, 1962). The left side proposes down its lists,
 * and each right member keeps the best offers so far. A bar only ever rises, so the time is linear in the lists.
 */
export function galeShapley(market: IndexedMarket, clock: Clock): Matching {
  const { left, right, seats, rightEntries } = market, next = left.first.slice();
  const choice = new Int32Array(left.ids.size), held = new Uint8Array(right.items.length), empty = seats.slice();
  const bar = seats.map((count, r) => right.first[count > 0 ? r + 1 : r]);
  for (let newcomer = 0; newcomer < choice.length; newcomer++) {
    for (let l = newcomer; l >= 0; clock.tick()) {
      const entry = choice[l] = next[l] < left.first[l + 1] ? next[l]++ : -1;
      if (entry < 0) break;
      const r = left.items[entry], offer = rightEntries.find(r, l);
      if (offer < 0 || offer >= bar[r]) continue;
      held[offer] = 1;
      if (empty[r] > 0) {
        empty[r]--;
        l = -1;
      } else {
        held[bar[r]] = 0;
        l = right.items[bar[r]];
      }
      if (empty[r] > 0) continue;
      do bar[r]--; while (!held[bar[r]]);
    }
  }
  return { choice, held, empty, bar };
}
