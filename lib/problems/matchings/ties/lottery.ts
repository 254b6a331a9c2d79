/** However ties are broken, a stable matching of the strict lists is weakly stable in the tied ones. */
import { gather, range } from "../../../base/arrays.ts";
import type { Clock } from "../../../base/progress.ts";
import { type Random, shuffle } from "../../../base/random.ts";
import { diverse } from "../../../diverse/diverse.ts";
import { type AcceptablePairs, listsOf, type Party } from "../acceptable_pairs.ts";
import { type IndexedMarket, twoSided, withLecturers } from "../indexed_market.ts";
import type { Pair } from "../market.ts";
import type { Preferences } from "../preferences.ts";
import { type MatchingSpace, matchingSpace } from "../stable_matchings.ts";

const FAILURE = "Cannot read a lottery's matching";

/** The stable matchings when each tie is broken in favour of the cheaper pair, and then by lot. */
export function lottery(pairs: AcceptablePairs, cost: Float64Array, random: Random, clock: Clock): MatchingSpace {
  const order = shuffle(range(pairs.size), random).sort((a, b) => cost[a] - cost[b]);
  return matchingSpace(strictMarket(pairs, order), clock);
}

/** The cheapest stable matching of a lottery. */
export function cheapestIn(space: MatchingSpace, pairs: AcceptablePairs, cost: Float64Array, clock: Clock): number[] {
  const costOf = (pair: Pair): number => cost[pairs.find(pair, FAILURE)];
  return pairs.matchingOf(diverse(space, { k: 1, cost: costOf, ...clock.asOptions() }).solutions[0], FAILURE);
}

function strictMarket({ market, left, right, lecturers }: AcceptablePairs, order: Int32Array): IndexedMarket {
  const students = strictLists(market.left, left, right, order);
  if (lecturers === undefined) return twoSided(students, strictLists(market.right, right, left, order));

  // A lecturer meets a student once for each project, and lists them at the first of those.
  const met = new Set<number>();
  const firsts = order.filter((e) => {
    const meeting = left.member[e] * lecturers.seats.length + lecturers.member[e];
    const isNew = !met.has(meeting);
    met.add(meeting);
    return isNew;
  });
  const { preferences, ofProject } = market.lecturers!;
  return withLecturers(students, market.right, strictLists(preferences, lecturers, left, firsts), ofProject);
}

/** A party's lists of the other party, with ties broken by an order of the pairs. */
function strictLists({ ids, absence, seats }: Preferences, party: Party, other: Party, order: Int32Array): Preferences {
  const { first, items } = listsOf(party, order);
  return { ids, absence, seats, first, items: gather(other.member, items) };
}
