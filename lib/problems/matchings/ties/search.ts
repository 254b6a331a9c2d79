/**
 * The search for good and different weakly stable matchings, where there are too many to list.
 *
 * It is a walk by trades, each under new cutoffs and new costs, with a lottery where trades get no further. First the
 * costs ask for quality alone. Then the matchings on the shortlist take turns to move away from the
 * pairs that the others use, at prices for ranks and places that rise when a limit is broken, and fall otherwise.
 *
 * @module
 */
import { Clock } from "../../../base/progress.ts";
import type { Random } from "../../../base/random.ts";
import { Costs, type VarietyPrices } from "./costs.ts";
import { type Graded, type Grader, isBetter } from "./grader.ts";
import { cheapestIn, lottery } from "./lottery.ts";
import { LEAST_GAIN, type Shortlist } from "./shortlist.ts";
import { trade } from "./trade.ts";

/** The turns for quality, and the turns that add nothing to the shortlist's length, at an effort of 1. */
const CLIMBING_TURNS = 120;
const SPREADING_TURNS = 100;

/** A market with fewer pairs than this gets more turns, since each is quick, up to this many times as many. */
const USUAL_PAIRS = 8_000;
const MOST_EXTRA = 4;

/** One with more pairs than this gets fewer, down to this share of them. */
const MANY_PAIRS = 60_000;
const LEAST_SHARE = 0.5;

/** A walk starts afresh after this many trades without progress. One that repairs a matching does so sooner. */
const PATIENCE = 60;
const REPAIR_PATIENCE = 4;

/** A trade tightens one of these percentages of the cutoffs. Tight and loose ones prepare the ground for each other. */
const CLIMBING_SHARES = [0, 75, 75];
const SPREADING_SHARES = [0, 0, 25, 75];

/** The first trades go straight for places and ranks. Later ones also steer: see `Costs`. */
const OPENING_TURNS = 8;

/**
 * Ranks take the usual turns to settle. Of any further ones, which a smaller market or a greater effort brings, this
 * share goes on one more place: every other stretch of them ignores ranks.
 */
const PLACING_SHARE = 0.75;
const STRETCH = 6;

export class TiedSearch {
  readonly #grader: Grader;
  readonly #costs: Costs;
  readonly #quiet: Clock;
  readonly #scale: number;

  constructor(
    readonly shortlist: Shortlist,
    readonly origins: readonly (readonly number[])[],
    effort: number,
    readonly random: Random,
    readonly clock: Clock,
  ) {
    this.#grader = shortlist.grader;
    this.#costs = new Costs(shortlist.grader, random);
    this.#quiet = new Clock(clock.asOptions());
    this.#scale = effort * turnsFactor(this.#grader.pairs.size);
  }

  /** Seeks the best matching, and stops early at one that `isUnbeatable`. None places more than `placedBound`. */
  climb(placedBound: number, isUnbeatable: (best: Graded) => boolean): void {
    const { shortlist } = this;
    const turns = Math.ceil(this.#scale * CLIMBING_TURNS);
    let turn = 0;
    /** Walks on from the best matching so far, until a turn is reached or there is nothing to gain. */
    const walk = (until: number, nextCosts: () => Float64Array, isDone = isUnbeatable): void => {
      let current = shortlist.best;
      let record = current;
      let idle = 0;
      for (; turn < until && !isDone(shortlist.best); turn++) {
        const isRepair = this.#grader.earlier !== undefined || current.violations > 0;
        const isStale = idle >= (isRepair ? REPAIR_PATIENCE : PATIENCE);
        current = isStale ? this.#start() : this.#trade(current.matching, nextCosts())!;
        shortlist.offer(current);
        idle++;
        if (isStale || isBetter(current, record)) {
          record = current;
          idle = 0;
        }
        this.clock.reach(turn / turns);
      }
    };

    const ofQuality = (): Float64Array => this.#costs.ofQuality(this.random(2) === 0);
    shortlist.offer(this.#start());
    walk(Math.min(turns, OPENING_TURNS), () => this.#costs.ofQuality(false));
    walk(Math.min(turns, CLIMBING_TURNS), ofQuality);
    if (this.#grader.earlier === undefined) {
      const placesAll = ({ violations, placed }: Graded): boolean => violations === 0 && placed === placedBound;
      const isRanksTurn = (): boolean => Math.floor(turn / STRETCH) % 2 === 1;
      walk(
        turn + PLACING_SHARE * (turns - turn),
        () => isRanksTurn() ? ofQuality() : this.#costs.ofPlaces(),
        placesAll,
      );
    }
    walk(turns, ofQuality);
  }

  /** Fills the shortlist, and moves its members apart. */
  spread(): void {
    const { shortlist } = this;
    const { usage } = shortlist;
    const turns = Math.ceil(this.#scale * SPREADING_TURNS);
    const prices: VarietyPrices = { rank: 0, place: 0 };
    let spent = 0;
    let misses = 0;
    for (let turn = 0; spent < Math.max(turns, shortlist.members.length); turn++) {
      const { members, best, isFull } = shortlist;
      const count = members.length;
      const origin = (isFull ? members[turn % count] : members[this.random(count + 1)]) ?? best;
      const meanDistance = usage.distanceTo(origin.matching) / Math.max(1, usage.count - 1);
      const least = Math.max(0.2, isFull ? LEAST_GAIN * meanDistance : 0);
      prices.rank = Math.max(least, prices.rank);
      prices.place = Math.max(least, prices.place);

      // Where the plain way has just failed, add chance, and then a lottery.
      const costs = this.#costs.ofVariety(shortlist, isFull ? origin : undefined, prices, misses > 1 || !isFull);
      const drawn = misses % 3 === 2 ? this.#draw(costs, origin.matching) : origin;
      const traded = this.#trade(drawn.matching, costs, SPREADING_SHARES)!;
      const kept = [drawn, traded].filter((candidate) => shortlist.offer(candidate));
      misses = kept.length > 0 ? 0 : misses + 1;
      if (drawn === origin) this.#adjust(prices, traded);
      if (shortlist.members.length <= count) spent++;
      this.clock.reach(spent / turns);
    }
  }

  #adjust(prices: VarietyPrices, outcome: Graded): void {
    const { best } = this.shortlist;
    const raised = (price: number): number => Math.min(3 * price, 2 * this.#grader.pairs.size);
    if (!this.#grader.placesEnough(outcome, best)) {
      prices.place = raised(prices.place);
    } else if (!this.#grader.admits(outcome, best)) {
      prices.rank = raised(prices.rank);
    } else {
      prices.rank *= 0.8;
      prices.place *= 0.8;
    }
  }

  #start(): Graded {
    const { origins } = this;
    const costs = this.#costs.ofQuality(false);
    const isRepair = origins.length > 0 && this.random(3) > 0;
    const repaired = isRepair ? this.#trade(origins[this.random(origins.length)], costs) : undefined;
    return repaired ?? this.#draw(costs, []);
  }

  #trade(matching: readonly number[], costs: Float64Array, shares = CLIMBING_SHARES): Graded | undefined {
    const percent = shares[this.random(shares.length)];
    const traded = trade(this.#grader.pairs, matching, costs, () => this.random(100) < percent, this.#quiet);
    return traded && this.#grader.grade(traded);
  }

  /** The cheapest matching of a lottery that breaks ties for the `favoured` pairs, then for cheap ones, or by chance. */
  #draw(costs: Float64Array, favoured: readonly number[]): Graded {
    const { pairs } = this.#grader;
    const priority = costs.slice();
    for (const e of favoured) priority[e] = -Number.MAX_SAFE_INTEGER;
    const odds = 2 ** this.random(8);
    const mixed = priority.map((own) => this.random(odds) === 0 ? priority[this.random(pairs.size)] : own);
    const space = lottery(pairs, mixed, this.random, this.#quiet);
    return this.#grader.grade(cheapestIn(space, pairs, costs, this.#quiet));
  }
}

function turnsFactor(pairs: number): number {
  if (pairs < USUAL_PAIRS) return Math.min(MOST_EXTRA, USUAL_PAIRS / pairs);
  return pairs > MANY_PAIRS ? Math.max(LEAST_SHARE, MANY_PAIRS / pairs) : 1;
}
