/**
 * The search for good and different weakly stable matchings, where there are too many to list.
 *
 * It is a walk by trades, each under new cutoffs and new costs. First the costs ask for quality alone. A trade cannot
 * loosen a cutoff, but it can end the envy that holds one tight, and then the next trade has more room. So the costs
 * also favour, a little, those whose envy would shut the most others out. Then the matchings on the shortlist take
 * turns to trade away from the pairs that the others use.
 *
 * @module
 */
import { Clock } from "../../../base/progress.ts";
import type { Random } from "../../../base/random.ts";
import type { AcceptablePairs } from "../acceptable_pairs.ts";
import { type Goal, type Graded, isBetter } from "./goal.ts";
import { cheapestIn, lottery } from "./lottery.ts";
import type { Shortlist } from "./shortlist.ts";
import { trade } from "./trade.ts";

/** The trades for quality, and those for each alternative, at an effort of 1. */
const CLIMBING_TURNS = 160;
const TURNS_EACH = 10;

/** A market with fewer pairs than this gets more turns, since each is quick, up to this many times as many. */
const USUAL_PAIRS = 6_000;
const MOST_EXTRA = 5;

/** A walk starts afresh after this many trades without progress. One that mends faults or saves moves gives up sooner. */
const PATIENCE = 60;
const REPAIR_PATIENCE = 4;

/** The cost of one step down a list. Smaller costs only steer the choice among equally good matchings. */
const RANK_COST = 64;

/** Once there are k alternatives, a step down a list must give at least this many people a new partner. */
const LEAST_CHANGES_PER_RANK = 3;

export class TiedSearch {
  readonly #pairs: AcceptablePairs;
  readonly #goal: Goal;
  readonly #quiet: Clock;
  readonly #scale: number;
  /** What placing someone is worth, in steps down a list. */
  readonly #placeWorth: number;
  /** For each pair, its part in the faults and the moves, weighed in people placed. */
  readonly #urgency: Float64Array;

  constructor(readonly shortlist: Shortlist, effort: number, readonly random: Random, readonly clock: Clock) {
    this.#goal = shortlist.goal;
    this.#pairs = shortlist.goal.pairs;
    this.#quiet = new Clock(clock.asOptions());
    this.#scale = effort * Math.min(MOST_EXTRA, Math.max(1, USUAL_PAIRS / this.#pairs.size));
    this.#placeWorth = 8 * this.#pairs.left.rank.reduce((a, b) => Math.max(a, b), 1);
    this.#urgency = urgencyOf(this.#goal);
  }

  /** Seeks the best matching, and stops early at one that `isUnbeatable`. */
  climb(isUnbeatable: (best: Graded) => boolean): void {
    const { shortlist } = this;
    const turns = Math.ceil(this.#scale * CLIMBING_TURNS);
    let current = this.#start();
    let record = current;
    let idle = 0;
    shortlist.offer(current);
    for (let turn = 0; turn < turns && !isUnbeatable(shortlist.best); turn++) {
      const isRepair = this.#goal.earlier !== undefined || current.faults > 0;
      const isStale = idle >= (isRepair ? REPAIR_PATIENCE : PATIENCE);
      current = isStale ? this.#start() : this.#trade(current.matching, this.#climbingCosts(turn))!;
      shortlist.offer(current);
      idle++;
      if (isStale || isBetter(current, record)) {
        record = current;
        idle = 0;
      }
      this.clock.reach(turn / turns);
    }
  }

  /** Fills the shortlist, and moves its members apart. */
  spread(): void {
    const { shortlist } = this;
    if (shortlist.k + shortlist.given.length === 1) return;
    const patience = Math.ceil(this.#scale * TURNS_EACH * Math.min(5, shortlist.k + 1));
    let changesPerRank = 4 * LEAST_CHANGES_PER_RANK;
    let turnsLeft = patience;
    for (let turn = 0; turnsLeft > 0; turn++) {
      const { members, best, isFull } = shortlist;
      const count = members.length;
      const origin = isFull ? members[turn % count] : members[this.random(count + 1)] ?? best;
      const costs = this.#spreadingCosts(isFull ? origin : undefined, changesPerRank);
      const traded = this.#trade(origin.matching, costs)!;
      shortlist.offer(traded);

      // Make ranks dearer when the limits are broken, and cheaper while they hold.
      changesPerRank *= this.#goal.admits(traded, shortlist.best) ? 0.7 : 2;
      changesPerRank = Math.min(this.#pairs.size, Math.max(isFull ? LEAST_CHANGES_PER_RANK : 0.1, changesPerRank));
      if (shortlist.members.length <= count) turnsLeft--;
      this.clock.reach(1 - turnsLeft / patience);
    }
  }

  #start(): Graded {
    const { earlier } = this.#goal;
    const costs = this.#costs(RANK_COST, () => this.random(RANK_COST / 16));
    const repaired = earlier && this.random(3) > 0 ? this.#trade(earlier, costs) : undefined;
    if (repaired) return repaired;
    // The costs would break most ties the same way every time, so now and then leave some to chance.
    const odds = 2 ** this.random(8);
    const favour = costs.map((cost) => this.random(odds) === 0 ? costs[this.random(costs.length)] : cost);
    const space = lottery(this.#pairs, favour, this.random, this.#quiet);
    return this.#goal.grade(cheapestIn(space, this.#pairs, costs, this.#quiet));
  }

  #trade(matching: readonly number[], costs: Float64Array): Graded | undefined {
    const traded = trade(this.#pairs, matching, costs, this.random, this.#quiet);
    return traded && this.#goal.grade(traded);
  }

  /** The goal as one cost for each pair, plus a smaller one that steers. */
  #costs(rankCost: number, steering: (e: number) => number): Float64Array {
    const { rank } = this.#pairs.left;
    return this.#urgency.map((urgency, e) => {
      return Math.round(rankCost * (rank[e] + this.#placeWorth * (urgency - 1)) + steering(e));
    });
  }

  #climbingCosts(turn: number): Float64Array {
    const { right, size } = this.#pairs;
    const steers = turn >= 8 && this.random(2) === 0;
    const weight = right.seats.map(() => steers ? this.random(RANK_COST / 4) : 0);
    const longest = new Int32Array(right.seats.length);
    for (let e = 0; e < size; e++) longest[right.member[e]] = Math.max(longest[right.member[e]], right.rank[e]);
    const shutOut = (e: number): number => (1 - right.rank[e] / longest[right.member[e]]) ** 2;
    const spared = envySpared(this.#pairs, (e) => weight[right.member[e]] * shutOut(e));
    return this.#costs(RANK_COST, (e) => this.random(3) - spared[e]);
  }

  /** Costs that lead away from the shortlist, apart from the member that is to be replaced. */
  #spreadingCosts(replaced: Graded | undefined, changesPerRank: number): Float64Array {
    const { usage } = this.shortlist;
    if (replaced) usage.remove(replaced.matching);
    // Chance must play a large part until the list is full, or the same few matchings would come up again and again.
    const noise = replaced ? 2 : 2 + this.random(4 * usage.count + 4);
    const costs = this.#costs(2 * usage.count * changesPerRank, (e) => 2 * usage.uses[e] + this.random(noise));
    if (replaced) usage.add(replaced.matching);
    return costs;
  }
}

/** For each pair, the harm of all the envy that its left member is spared by holding it: that of no better pairs. */
function envySpared({ size, left }: AcceptablePairs, harm: (e: number) => number): Float64Array {
  const spared = new Float64Array(size);
  const sharesMember = (e: number): boolean => left.member[e] === left.member[e + 1];
  for (let e = size - 1; e >= 0; e--) spared[e] = harm(e) + (sharesMember(e) ? spared[e + 1] : 0);
  for (let e = 0; e + 1 < size; e++) {
    if (sharesMember(e) && left.rank[e] === left.rank[e + 1]) spared[e + 1] = spared[e];
  }
  return spared;
}

/**
 * A move outweighs several people placed, and a fault several moves. A required pair may lie beyond the present
 * cutoffs, so what stands in its way counts too: the envy of anyone whom its right member prefers, and anyone worse
 * than its left member in the places that this member prefers.
 */
function urgencyOf(goal: Goal): Float64Array {
  const { pairs, required, fault } = goal;
  const { left, right, lists } = pairs;
  const mustAccept = new Float64Array(right.seats.length);
  const mustRefuse = new Float64Array(right.seats.length).fill(Infinity);
  for (const e of required) {
    mustAccept[right.member[e]] = Math.max(mustAccept[right.member[e]], right.rank[e]);
    if (left.seats[left.member[e]] > 1) continue;
    for (let better = lists.first[left.member[e]]; left.rank[better] < left.rank[e]; better++) {
      mustRefuse[right.member[better]] = Math.min(mustRefuse[right.member[better]], right.rank[better]);
    }
  }
  const spared = envySpared(pairs, (e) => Number(right.rank[e] < mustAccept[right.member[e]]));
  return spared.map((relief, e) => {
    const limit = mustRefuse[right.member[e]];
    const obstacle = limit === Infinity ? 0 : right.rank[e] > limit ? 1 : -1;
    return 8 * goal.movesFor(e) + 64 * (obstacle - relief) + 512 * fault[e];
  });
}
