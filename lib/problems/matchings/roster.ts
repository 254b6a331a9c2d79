/** A market in its users' names, for tables, pages and figures. */
import { grouped } from "../../base/grouped.ts";
import type { Id } from "../../graph/ids.ts";
import { AcceptablePairs, loadsOf } from "./acceptable_pairs.ts";
import { firstTie, indexMarket } from "./indexed_market.ts";
import type { AnyMarket, Pair } from "./market.ts";
import { findMember } from "./preferences.ts";

/** One change of partner between two matchings. */
export interface Move {
  /** Who moves. */
  left: Id;
  /** The partner that they give up. It is absent for someone who gains a place. */
  from?: Id;
  /** Their new partner. It is absent for someone who loses a place. */
  to?: Id;
}

/** How the left side fares in a matching. */
export interface MatchingOutcome {
  /** How many have a partner, and who has none. */
  placed: number;
  unplaced: Id[];
  /** How many pairs there are, which is more than are placed if some take several partners. */
  pairs: number;
  /** How many pairs are a first choice, a second, and so on up to the worst. */
  byRank: number[];
  /** Both are 0 where nobody is placed. */
  meanRank: number;
  worstRank: number;
  /** The right side's seats that stay empty. */
  emptySeats: number;
}

const FAILURE = "Cannot read the matching";

export class Roster {
  readonly kind: "one-to-many" | "many-to-many" | "projects";
  readonly hasTies: boolean;
  readonly left: readonly Id[];
  readonly right: readonly Id[];
  readonly pairs: AcceptablePairs;

  constructor(market: AnyMarket) {
    const indexed = indexMarket(market);
    const twoSidedKind = indexed.left.seats.some((seats) => seats > 1) ? "many-to-many" : "one-to-many";
    this.kind = indexed.lecturers ? "projects" : twoSidedKind;
    this.hasTies = firstTie(indexed) !== undefined;
    this.left = indexed.left.ids.list;
    this.right = indexed.right.ids.list;
    this.pairs = new AcceptablePairs(indexed);
  }

  seats(right: Id): number {
    return this.pairs.right.seats[findMember(this.pairs.market.right, right, FAILURE)];
  }

  leftSeats(left: Id): number {
    return this.pairs.left.seats[findMember(this.pairs.market.left, left, FAILURE)];
  }

  /** The rank that the left member gives to the right one, or undefined if they do not list each other. */
  leftRank(pair: Pair): number | undefined {
    return this.pairs.left.rank[this.pairs.findIfKnown(pair, FAILURE)];
  }

  /** The rank that the right member, or its lecturer, gives to the left one. */
  rightRank(pair: Pair): number | undefined {
    return this.pairs.right.rank[this.pairs.findIfKnown(pair, FAILURE)];
  }

  /** Throws if it is no matching. */
  outcome(pairs: readonly Pair[]): MatchingOutcome {
    const { left, right } = this.pairs;
    const matching = this.pairs.matchingOf(pairs, FAILURE);
    const load = loadsOf(left, matching);
    const unplaced = this.left.filter((_, l) => load[l] === 0);
    const ranks = matching.map((e) => left.rank[e]);
    const worstRank = ranks.reduce((a, b) => Math.max(a, b), 0);
    const byRank = new Array<number>(worstRank).fill(0);
    for (const rank of ranks) byRank[rank - 1]++;
    return {
      placed: this.left.length - unplaced.length,
      unplaced,
      pairs: matching.length,
      byRank,
      meanRank: ranks.reduce((a, b) => a + b, 0) / Math.max(1, ranks.length),
      worstRank,
      emptySeats: right.seats.reduce((a, b) => a + b, 0) - matching.length,
    };
  }

  /** What changes for the left side, in its order. Those who are no longer in the market are left out. */
  moves(before: readonly Pair[], after: readonly Pair[]): Move[] {
    const [had, has] = [before, after].map(partnersByName);
    const lacking = (partners: Id[], others: Id[]): Id[] =>
      partners.filter((id) => !others.some((other) => String(other) === String(id)));
    return this.left.flatMap((left) => {
      const [old, present] = [had, has].map((partners) => partners.get(String(left)) ?? []);
      const lost = lacking(old, present);
      const gained = lacking(present, old);
      return Array.from({ length: Math.max(lost.length, gained.length) }, (_, i) => ({
        left,
        ...(i < lost.length && { from: lost[i] }),
        ...(i < gained.length && { to: gained[i] }),
      }));
    });
  }
}

function partnersByName(matching: readonly Pair[]): Map<string, Id[]> {
  const groups = grouped(matching, ({ left }) => String(left));
  return new Map(groups.map((pairs) => [String(pairs[0].left), pairs.map(({ right }) => right)]));
}
