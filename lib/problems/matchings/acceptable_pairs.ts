import { gather } from "../../base/arrays.ts";
import { checkArray } from "../../base/checks.ts";
import { InputError } from "../../base/errors.ts";
import { counted, listed, quote } from "../../base/text.ts";
import { type Lists, placesByKey } from "../../graph/digraph.ts";
import type { Id } from "../../graph/ids.ts";
import { EntryFinder } from "./entry_finder.ts";
import { checkPair, type IndexedMarket, membersOfPair } from "./indexed_market.ts";
import { describePair, type Pair } from "./market.ts";
import { ownersOf, type Preferences, rankAt } from "./preferences.ts";

/** How one party to a market (the left side, the right side or the lecturers) sees the acceptable pairs. */
export interface Party {
  readonly names: readonly Id[];
  readonly seats: Float64Array;
  /** For each pair: which of its members is concerned, and the rank that they give to it. */
  readonly member: Int32Array;
  readonly rank: Int32Array;
}

/**
 * The pairs who list each other, numbered in the order of the left side's lists. A matching is then an ascending array
 * of those numbers.
 */
export class AcceptablePairs {
  readonly size: number;
  /** The pairs of each left member, best first. Each names its right member. */
  readonly lists: Lists;
  readonly left: Party;
  readonly right: Party;
  readonly lecturers?: Party;
  /** Those of the three that this market has. */
  readonly parties: readonly Party[];
  readonly #finder: EntryFinder;
  readonly #named: Pair[] = [];

  constructor(readonly market: IndexedMarket) {
    const { left, right, rightEntries, lecturers } = market;
    const owner = ownersOf(left);
    const answer = owner.map((l, entry) => rightEntries.find(left.items[entry], l));
    const entries = answer.map((_, entry) => entry).filter((entry) => answer[entry] >= 0);
    this.size = entries.length;
    this.left = partyOf(left, gather(owner, entries), entries);
    this.right = partyOf(right, gather(left.items, entries), gather(answer, entries));
    this.lecturers = lecturers && {
      names: lecturers.preferences.ids.list,
      seats: lecturers.preferences.seats,
      member: gather(lecturers.ofProject, this.right.member),
      rank: this.right.rank,
    };
    this.parties = this.lecturers ? [this.left, this.right, this.lecturers] : [this.left, this.right];
    this.lists = { first: placesByKey(left.ids.size, this.left.member).first, items: this.right.member };
    this.#finder = new EntryFinder(this.lists, right.ids.size);
  }

  /** The pair with this number. It is the same object every time. */
  at(e: number): Pair {
    this.#named[e] ??= { left: nameIn(this.left, e), right: nameIn(this.right, e) };
    return this.#named[e];
  }

  /** The number of a pair, or −1 if they do not list each other. Throws for a stranger. */
  find(pair: Partial<Pair>, failure: string): number {
    return this.#finder.find(...membersOfPair(this.market, pair, failure));
  }

  /** The same for a pair that may come from another market, where a stranger gives −1. */
  findIfKnown(pair: Partial<Pair>, failure: string): number {
    checkPair(failure, pair);
    const l = this.market.left.ids.find(pair.left);
    const r = this.market.right.ids.find(pair.right);
    return l < 0 || r < 0 ? -1 : this.#finder.find(l, r);
  }

  /** The numbers of a matching's pairs. Throws if it is no matching of this market. */
  matchingOf(pairs: readonly Partial<Pair>[], failure: string): number[] {
    checkArray(failure, "the matching", pairs);
    const refuse = (reason: string, value: unknown): InputError =>
      new InputError(`${failure}: ${reason}`, { code: "not-a-solution", value });
    const matching = new Set<number>();
    for (const pair of pairs) {
      const e = this.find(pair, failure);
      if (e < 0) throw refuse(this.#whyNot(pair as Pair), pair);
      if (matching.has(e)) throw refuse(`it holds ${describePair(this.at(e))} twice`, pair);
      matching.add(e);
    }
    const sorted = [...matching].sort((a, b) => a - b);
    for (const party of this.parties) {
      const load = loadsOf(party, sorted);
      const over = load.findIndex((partners, member) => partners > party.seats[member]);
      if (over < 0) continue;
      const excess = `has ${counted(load[over], "partner")}, and room for ${party.seats[over]}`;
      const others = party === this.left ? this.right : this.left;
      const partners = listed(sorted.filter((e) => party.member[e] === over), (e) => quote(nameIn(others, e)), 20);
      throw refuse(`${quote(party.names[over])} ${excess}: ${partners}`, party.names[over]);
    }
    return sorted;
  }

  /** The same for a matching of an earlier market, without the pairs that this one lacks. */
  remainderOf(pairs: readonly Partial<Pair>[], failure: string): number[] {
    checkArray(failure, "the matching", pairs);
    return this.matchingOf(pairs.filter((pair) => this.findIfKnown(pair, failure) >= 0), failure);
  }

  /** Why two members are no acceptable pair. */
  #whyNot(pair: Pair): string {
    const { left, right, lecturers } = this.market;
    const l = left.ids.find(pair.left);
    const r = right.ids.find(pair.right);
    const isListed = left.items.subarray(left.first[l], left.first[l + 1]).includes(r);
    if (!isListed) return `${quote(pair.left)} does not list ${quote(pair.right)}`;
    const lecturer = lecturers?.preferences.ids.list[lecturers.ofProject[r]];
    const chooser = lecturers ? `${quote(lecturer)}, who offers ${quote(pair.right)},` : quote(pair.right);
    return `${chooser} does not list ${quote(pair.left)}`;
  }
}

function partyOf(side: Preferences, member: Int32Array, entries: Int32Array): Party {
  const rank = entries.map((entry, e) => rankAt(side, member[e], entry));
  return { names: side.ids.list, seats: side.seats, member, rank };
}

/** Each member's pairs, best first, by two stable sorts. Tied pairs stay in the `order` given. */
export function listsOf({ names, member, rank }: Party, order: Int32Array): Lists {
  const worstRank = rank.reduce((a, b) => Math.max(a, b), 0);
  const byRank = gather(order, placesByKey(worstRank + 1, gather(rank, order)).items);
  const { first, items } = placesByKey(names.length, gather(member, byRank));
  return { first, items: gather(byRank, items) };
}

/** The member of a party whom a pair concerns. */
export function nameIn({ names, member }: Party, e: number): Id {
  return names[member[e]];
}

/** How many pairs of a matching each member of a party is in. */
export function loadsOf({ names, member }: Party, matching: readonly number[]): Int32Array {
  const load = new Int32Array(names.length);
  for (const e of matching) load[member[e]]++;
  return load;
}
