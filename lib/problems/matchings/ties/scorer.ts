/** What makes one weakly stable matching better than another. */
import { blaming, checkArray } from "../../../base/checks.ts";
import { InputError } from "../../../base/errors.ts";
import type { AcceptablePairs } from "../acceptable_pairs.ts";
import { describePair, type Pair, pairKey } from "../market.ts";

/** The conditions and limits of `alternativesWithTies`. */
export interface MatchingCriteria {
  /** Each alternative places at most this many fewer than the best matching found. Default: 0. */
  fewerPlaced?: number;
  /** Its mean rank is at most this share above that matching's: 0.01 is 1%. Default: 0. */
  within?: number;
  /** No left member has a partner of a worse rank: 3 means "nobody below their third choice". Default: no limit. */
  worstRank?: number;
  /** Pairs that each alternative must hold. */
  require?: readonly Pair[];
  /** Pairs that none may hold. They stay on the lists, so they must not block either. */
  forbid?: readonly Pair[];
  /**
   * An earlier matching, which may name members who have since left. The fewest moves from it then come before all
   * else, and the limits above apply among the matchings with that few.
   */
  like?: readonly Pair[];
}

/** A matching with its scores, which count in this order. */
export interface Scored {
  readonly matching: readonly number[];
  /** How many conditions it breaks. */
  readonly violations: number;
  readonly moves: number;
  readonly placed: number;
  readonly totalRank: number;
}

/** Sorts matchings, best first. */
export function bestFirst(a: Scored, b: Scored): number {
  return a.violations - b.violations || a.moves - b.moves || b.placed - a.placed || a.totalRank - b.totalRank;
}

export function isBetter(a: Scored, b: Scored): boolean {
  return bestFirst(a, b) < 0;
}

export function meanRankOf({ placed, totalRank }: Scored): number {
  return totalRank / Math.max(1, placed);
}

/** Applies the criteria to the matchings of one market. */
export class Scorer {
  readonly required: readonly number[];
  /** For each pair: 1 if holding it is a violation, −1 if lacking it is. */
  readonly violation: Int8Array;
  /** The pairs of `like` that this market still accepts. */
  readonly earlier?: readonly number[];
  readonly #wasHeld: Uint8Array;
  /** How many partners each left member had. */
  readonly #had: Int32Array;

  constructor(readonly pairs: AcceptablePairs, readonly criteria: MatchingCriteria, failure: string) {
    const { require = [], forbid = [], worstRank = Infinity, like } = criteria;
    checkArray(failure, "require", require);
    checkArray(failure, "forbid", forbid);
    this.violation = Int8Array.from(pairs.left.rank, (rank) => Number(rank > worstRank));
    for (const pair of forbid) {
      const e = pairs.find(pair, failure);
      if (e >= 0) this.violation[e] = 1;
    }
    const required = [...new Map(require.map((pair) => [pairs.find(pair, failure), pair])).values()];
    const infeasible = { code: "infeasible", option: "require" } as const;
    this.required = blaming(infeasible, () => pairs.matchingOf(required, `${failure} with the required pairs`));
    for (const e of this.required) {
      const objection = pairs.left.rank[e] > worstRank ? `has rank ${pairs.left.rank[e]}` : "is forbidden too";
      const problem = `${failure}: ${describePair(pairs.at(e))} is required, but ${objection}`;
      if (this.violation[e]) throw new InputError(problem, { ...infeasible, value: pairs.at(e) });
      this.violation[e] = -1;
    }

    this.#wasHeld = new Uint8Array(pairs.size);
    this.#had = new Int32Array(pairs.left.seats.length);
    if (like !== undefined) this.earlier = this.#remember(like, `${failure} like the earlier matching`);
  }

  #remember(like: readonly Pair[], failure: string): number[] {
    checkArray(failure, "like", like);
    const refuse = (reason: string, value?: Pair): InputError =>
      new InputError(`${failure}: ${reason}`, { code: "not-a-solution", option: "like", value });
    const seen = new Set<string>();
    const earlier: number[] = [];
    for (const pair of like) {
      const e = this.pairs.findIfKnown(pair, failure);
      const key = pairKey(pair);
      if (seen.has(key)) throw refuse(`it holds ${describePair(pair)} twice`, pair);
      seen.add(key);
      const l = this.pairs.market.left.ids.find(pair.left);
      if (l >= 0) this.#had[l]++;
      if (e >= 0) earlier.push(e);
    }
    if (like.length > 0 && this.#had.every((partners) => partners === 0)) {
      throw refuse("it names nobody of the left side; are its two sides swapped?");
    }
    for (const e of earlier) this.#wasHeld[e] = 1;
    return earlier.sort((a, b) => a - b);
  }

  score(matching: readonly number[]): Scored {
    let violations = this.required.length;
    let totalRank = 0;
    for (const e of matching) {
      violations += this.violation[e];
      totalRank += this.pairs.left.rank[e];
    }
    return { matching, violations, moves: this.#movesTo(matching), placed: matching.length, totalRank };
  }

  /** A member who gives up one partner for another makes one move, and so does one who only gains or loses one. */
  #movesTo(matching: readonly number[]): number {
    if (this.earlier === undefined) return 0;
    // Count every earlier pair as given up. Then add each pair beyond their number, and take off each that is kept.
    const spare = this.#had.slice();
    let moves = spare.reduce((a, b) => a + b, 0);
    for (const e of matching) {
      const l = this.pairs.left.member[e];
      spare[l]--;
      if (spare[l] < 0) moves++;
      if (this.#wasHeld[e]) moves--;
    }
    return moves;
  }

  /** What holding a pair adds to the moves. It is exact for a member with one seat. */
  movesFor(e: number): number {
    if (this.earlier === undefined) return 0;
    return Number(this.#had[this.pairs.left.member[e]] === 0) - this.#wasHeld[e];
  }

  placesEnough(candidate: Scored, best: Scored): boolean {
    return candidate.placed >= best.placed - (this.criteria.fewerPlaced ?? 0);
  }

  /** Whether a matching is within the limits that the best one sets. */
  admits(candidate: Scored, best: Scored): boolean {
    const { within = 0 } = this.criteria;
    if (candidate.violations > best.violations || candidate.moves > best.moves) return false;
    if (!this.placesEnough(candidate, best)) return false;
    // Compare the two means over a common denominator. One division then rounds just as `within` itself was rounded.
    const own = candidate.totalRank * best.placed;
    const limit = best.totalRank * candidate.placed;
    return own <= limit || (own - limit) / limit <= within;
  }
}
