/**
 * The criteria as one whole-number cost for each pair, which a minimum-cost flow can minimise. Weights stand in for the
 * strict order of the criteria. They only guide the search: every matching that it finds is then scored exactly.
 *
 * @module
 */
import type { Random } from "../../../base/random.ts";
import type { AcceptablePairs } from "../acceptable_pairs.ts";
import { meanRankOf, type Scored, type Scorer } from "./scorer.ts";
import type { Shortlist } from "./shortlist.ts";

/** The distance from each other matching that makes up for one step down a list, and for one person left out. */
export interface VarietyPrices {
  rank: number;
  place: number;
}

/** The cost of one step down a list. Smaller costs only steer the choice among equally good matchings. */
const RANK_COST = 64;

/** What a move, an obstacle to a required pair and a violation each weigh, in people placed. */
const MOVE_WEIGHT = 8;
const OBSTACLE_WEIGHT = 64;
const VIOLATION_WEIGHT = 512;

export class Costs {
  /** What placing someone is worth, in steps down a list. */
  readonly #placeWorth: number;
  /** For each pair, its part in the violations and the moves. */
  readonly #urgency: Float64Array;
  /** For each pair, how much its envy would shut out: near 1 atop the right member's list, and 0 at its end. */
  readonly #harm: Float64Array;

  constructor(readonly scorer: Scorer, readonly random: Random) {
    const { left, right } = scorer.pairs;
    this.#placeWorth = 8 * left.rank.reduce((a, b) => Math.max(a, b), 1);
    this.#urgency = obstaclesOf(scorer).map((obstacle, e) =>
      MOVE_WEIGHT * scorer.movesFor(e) + OBSTACLE_WEIGHT * obstacle + VIOLATION_WEIGHT * scorer.violation[e]
    );
    const lastRank = new Int32Array(right.seats.length);
    for (const [e, r] of right.member.entries()) lastRank[r] = Math.max(lastRank[r], right.rank[e]);
    this.#harm = Float64Array.from(right.rank, (rank, e) => (1 - rank / lastRank[right.member[e]]) ** 2);
  }

  /**
   * Costs that ask for places, and then for ranks. A step cannot loosen a cutoff, but it can end the envy that holds
   * one tight, and then the next step is freer. So half of the time, the costs also favour, a little, those whose envy
   * does most harm.
   */
  ofQuality(): Float64Array {
    const { left, right } = this.scorer.pairs;
    const steers = this.random(2) === 0;
    const weight = right.seats.map(() => steers ? this.random(RANK_COST / 4) : 0);
    const spared = envySpared(this.scorer.pairs, (e) => weight[right.member[e]] * this.#harm[e]);
    return this.#urgency.map((urgency, e) => {
      const steps = left.rank[e] + this.#placeWorth * (urgency - 1);
      return Math.round(RANK_COST * steps - spared[e]);
    });
  }

  /** Costs that lead away from the shortlist, apart from the member that is to be replaced. */
  ofVariety({ counts, best }: Shortlist, replaced: Scored | undefined, prices: VarietyPrices): Float64Array {
    if (replaced) counts.remove(replaced.matching);
    const others = Math.max(1, counts.count);
    const rankCost = others * prices.rank;
    const fullWorth = this.#placeWorth * Math.max(rankCost, 2 * others);
    const placeCost = this.scorer.criteria.fewerPlaced ? others * prices.place : fullWorth;
    const meanRank = meanRankOf(best);
    const costs = this.#urgency.map((urgency, e) => {
      const quality = rankCost * (this.scorer.pairs.left.rank[e] - meanRank) + fullWorth * urgency - placeCost;
      return Math.round(quality) - counts.gain(e);
    });
    if (replaced) counts.add(replaced.matching);
    return costs;
  }
}

/** For each pair, the total `harm` of the pairs that its left member cannot envy while holding it: those no better. */
function envySpared({ size, left }: AcceptablePairs, harm: (e: number) => number): Float64Array {
  const spared = new Float64Array(size);
  const listGoesOn = (e: number): boolean => e + 1 < size && left.member[e] === left.member[e + 1];
  for (let e = size - 1; e >= 0; e--) spared[e] = harm(e) + (listGoesOn(e) ? spared[e + 1] : 0);
  for (let e = 0; e < size; e++) if (listGoesOn(e) && left.rank[e] === left.rank[e + 1]) spared[e + 1] = spared[e];
  return spared;
}

/**
 * What each pair puts in the way of the required ones, which may lie beyond the present cutoffs. Nobody whom their
 * right member prefers may envy it, and whatever their left member prefers must be full of others who are no worse.
 */
function obstaclesOf({ pairs, required }: Scorer): Float64Array {
  const { left, right, lists } = pairs;
  const mustAccept = new Float64Array(right.seats.length);
  const mustRefuse = new Float64Array(right.seats.length).fill(Infinity);
  for (const e of required) {
    mustAccept[right.member[e]] = Math.max(mustAccept[right.member[e]], right.rank[e]);
    for (let better = lists.first[left.member[e]]; left.rank[better] < left.rank[e]; better++) {
      mustRefuse[right.member[better]] = Math.min(mustRefuse[right.member[better]], right.rank[better]);
    }
  }
  const relief = envySpared(pairs, (e) => Number(right.rank[e] < mustAccept[right.member[e]]));
  return relief.map((spared, e) => {
    const limit = mustRefuse[right.member[e]];
    if (limit === Infinity) return -spared;
    return (right.rank[e] > limit ? 1 : -1) - spared;
  });
}
