import type { Clock } from "../../base/progress.ts";
import { Holdings } from "./holdings.ts";
import type { IndexedMarket } from "./indexed_market.ts";

/**
 * The stable matching that the left side likes best (Gale and Shapley, 1962; with lecturers, Abraham, Irving and
 * Manlove, 2007). The left side makes offers down its lists, one for each seat, and whoever is displaced goes on.
 */
export function galeShapley(market: IndexedMarket, clock: Clock): Holdings {
  const { left, right, rightEntries } = market;
  const holdings = new Holdings(market);
  const { next } = holdings;

  const fillSeat = (newcomer: number): void => {
    let l = newcomer;
    while (next[l] < left.first[l + 1]) {
      clock.tick();
      const r = left.items[next[l]];
      next[l]++;
      const offer = rightEntries.find(r, l);
      if (offer < 0 || holdings.bars(r, offer)) continue;
      const displaced = holdings.displacedAt(r);
      holdings.exchange(r, offer, displaced);
      if (displaced < 0) return;
      l = right.items[displaced];
    }
  };
  for (let l = 0; l < left.ids.size; l++) {
    for (let seat = 0; seat < left.seats[l] && next[l] < left.first[l + 1]; seat++) fillSeat(l);
  }
  return holdings;
}
