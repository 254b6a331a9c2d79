/** However ties are broken, a stable matching of the strict lists is weakly stable in the tied ones. */
import { gather, range } from "../../../base/arrays.ts";
import type { Clock } from "../../../base/progress.ts";
import { type Random, shuffle } from "../../../base/random.ts";
import { withCost } from "../../../space/with_cost.ts";
import { optima } from "../../../alternatives/optima.ts";
import { type AcceptablePairs, listsOf, type Party } from "../acceptable_pairs.ts";
import { type IndexedMarket, twoSided, withLecturers } from "../indexed_market.ts";
import type { Preferences } from "../preferences.ts";
import { matchingSpace } from "../stable_matchings.ts";

const FAILURE = "Cannot read a stable matching";

/** The cheapest stable matching, when each tie goes to the pair of lower `priority`, and else at random. */
export function withTiesBroken(
  pairs: AcceptablePairs,
  { priority, cost }: Record<"priority" | "cost", Float64Array>,
  random: Random,
  clock: Clock,
): number[] {
  const order = shuffle(range(pairs.size), random).sort((a, b) => priority[a] - priority[b]);
  const space = matchingSpace(strictMarket(pairs, order), clock);
  const cheapest = optima(withCost(space, (pair) => cost[pairs.find(pair, FAILURE)]), clock.asOptions());
  return pairs.matchingOf(cheapest.solutionOf([]), FAILURE);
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
