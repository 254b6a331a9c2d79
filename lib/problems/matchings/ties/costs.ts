/**
 * The criteria as one whole-number cost for each pair, which is what a trade can minimise. Weights stand in for the
 * strict order of the merits. They only guide the search: every matching that it finds is then graded exactly.
 *
 * @module
 */
import type { Random } from "../../../base/random.ts";
import type { AcceptablePairs } from "../acceptable_pairs.ts";
import { type Graded, type Grader, meanRankOf } from "./grader.ts";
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
  readonly #pairs: AcceptablePairs;
  /** What placing someone is worth, in steps down a list. */
  readonly #placeWorth: number;
  /** For each pair, its part in the violations and the moves. */
  readonly #urgency: Float64Array;
  /** For each pair, how much its envy would shut out: near 1 at the top of the right member's list, and 0 at the end. */
  readonly #harm: Float64Array;

  constructor(readonly grader: Grader, readonly random: Random) {
    const { left, right } = grader.pairs;
    this.#pairs = grader.pairs;
    this.#placeWorth = 8 * left.rank.reduce((a, b) => Math.max(a, b), 1);
    this.#urgency = obstaclesOf(grader).map((obstacle, e) =>
      MOVE_WEIGHT * grader.movesFor(e) + OBSTACLE_WEIGHT * obstacle + VIOLATION_WEIGHT * grader.violation[e]
    );
    const lastRank = new Int32Array(right.seats.length);
    for (const [e, r] of right.member.entries()) lastRank[r] = Math.max(lastRank[r], right.rank[e]);
    this.#harm = Float64Array.from(right.rank, (rank, e) => (1 - rank / lastRank[right.member[e]]) ** 2);
  }

  /** Costs that ask for places, and then for ranks. */
  ofQuality(steers: boolean): Float64Array {
    const { rank } = this.#pairs.left;
    const spared = this.#steering(steers);
    return this.#urgency.map((urgency, e) => {
      const steps = rank[e] + this.#placeWorth * (urgency - 1);
      return Math.round(RANK_COST * steps - spared[e]) + this.random(3);
    });
  }

  /** Costs that ask for places alone. One more place often lies beyond several trades that each make ranks worse. */
  ofPlaces(): Float64Array {
    const spared = this.#steering(true);
    const noise = 8 * (1 + this.random(6));
    const placeCost = RANK_COST * this.#placeWorth;
    return this.#urgency.map((urgency, e) => Math.round(placeCost * (urgency - 1) - spared[e]) + this.random(noise));
  }

  /**
   * A trade cannot loosen a cutoff, but it can end the envy that holds one tight, and then the next has more room. To
   * steer is to favour, a little, those whose envy does the most harm.
   */
  #steering(steers: boolean): Float64Array {
    const { right } = this.#pairs;
    const weight = right.seats.map(() => steers ? this.random(RANK_COST / 4) : 0);
    return envySpared(this.#pairs, (e) => weight[right.member[e]] * this.#harm[e]);
  }

  /** Costs that lead away from the shortlist, apart from the member that is to be replaced. */
  ofVariety(
    { usage, best }: Shortlist,
    replaced: Graded | undefined,
    prices: VarietyPrices,
    isNoisy: boolean,
  ): Float64Array {
    if (replaced) usage.remove(replaced.matching);
    const others = Math.max(1, usage.count);
    const rankCost = others * prices.rank;
    const fullWorth = this.#placeWorth * Math.max(rankCost, 2 * others);
    const placeCost = this.grader.criteria.fewerPlaced ? others * prices.place : fullWorth;
    const noise = isNoisy ? 2 + this.random(4 * others) : 2;
    const meanRank = meanRankOf(best);
    const costs = this.#urgency.map((urgency, e) => {
      const quality = rankCost * (this.#pairs.left.rank[e] - meanRank) + fullWorth * urgency - placeCost;
      return Math.round(quality) - usage.gain(e) - this.random(noise);
    });
    if (replaced) usage.add(replaced.matching);
    return costs;
  }
}

/** For each pair, the harm of the envy that its left member is spared by holding it: that of every pair no better. */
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
function obstaclesOf({ pairs, required }: Grader): Float64Array {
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
