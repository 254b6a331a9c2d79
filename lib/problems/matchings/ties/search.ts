/**
 * The search for good and different weakly stable matchings, where there are too many to list.
 *
 * Each step replaces a matching by the cheapest one under cutoffs that it keeps (see cutoffs.ts), with the cutoffs and
 * some weights drawn at random. First the costs ask for quality alone. Then the matchings on the shortlist take
 * turns to move away from the pairs that the others use, at prices for ranks and places that rise when a limit is
 * broken, and fall otherwise.
 *
 * @module
 */
import { Clock } from "../../../base/progress.ts";
import type { Random } from "../../../base/random.ts";
import { Costs, type VarietyPrices } from "./costs.ts";
import { cheapestUnderCutoffs } from "./cutoffs.ts";
import { isBetter, type Scored, type Scorer } from "./scorer.ts";
import { LEAST_GAIN, type Shortlist } from "./shortlist.ts";
import { withTiesBroken } from "./tie_breaking.ts";

/** The steps of each phase, at an effort of 1. */
const STEPS = 120;

/** A market with fewer pairs than this gets more steps, since each is quick, up to this many times as many. */
const USUAL_PAIRS = 8_000;
const MOST_EXTRA = 4;

/** The search restarts after this many steps without progress. While it repairs a matching, it does so sooner. */
const PATIENCE = 60;
const REPAIR_PATIENCE = 4;

/** A step tightens one of these percentages of the cutoffs. Tight and loose steps open the way for each other. */
const TIGHT_TO_IMPROVE = [0, 75, 75];
const TIGHT_TO_SPREAD = [0, 0, 25, 75];

export class TiedSearch {
  readonly #scorer: Scorer;
  readonly #costs: Costs;
  readonly #quiet: Clock;
  readonly #steps: number;

  /** `origins` are the matchings to restart from. They need not be stable. */
  constructor(
    readonly shortlist: Shortlist,
    readonly origins: readonly (readonly number[])[],
    effort: number,
    readonly random: Random,
    readonly clock: Clock,
  ) {
    this.#scorer = shortlist.scorer;
    this.#costs = new Costs(shortlist.scorer, random);
    this.#quiet = new Clock(clock.asOptions());
    const extra = Math.min(MOST_EXTRA, Math.max(1, USUAL_PAIRS / this.#scorer.pairs.size));
    this.#steps = Math.ceil(effort * extra * STEPS);
  }

  /** Seeks the best matching, and stops early at one that `isUnbeatable`. */
  improve(isUnbeatable: (best: Scored) => boolean): void {
    const { shortlist } = this;
    shortlist.offer(this.#restart());
    let current = shortlist.best;
    let bestSinceRestart = current;
    let idle = 0;
    for (let step = 0; step < this.#steps && !isUnbeatable(shortlist.best); step++) {
      const isRepair = this.#scorer.earlier !== undefined || current.violations > 0;
      const isStuck = idle >= (isRepair ? REPAIR_PATIENCE : PATIENCE);
      current = isStuck ? this.#restart() : this.#step(current.matching, this.#costs.ofQuality())!;
      shortlist.offer(current);
      idle++;
      if (isStuck || isBetter(current, bestSinceRestart)) {
        bestSinceRestart = current;
        idle = 0;
      }
      this.clock.reach(step / this.#steps);
    }
  }

  /** Fills the shortlist, and moves its members apart. A step that lengthens the shortlist is not counted. */
  spread(): void {
    const { shortlist } = this;
    const { counts } = shortlist;
    const prices: VarietyPrices = { rank: 0, place: 0 };
    let spent = 0;
    for (let step = 0; spent < Math.max(this.#steps, shortlist.members.length); step++) {
      const { members, best, isFull } = shortlist;
      const size = members.length;
      const origin = (isFull ? members[step % size] : members[this.random(size + 1)]) ?? best;
      const meanDistance = counts.distanceTo(origin.matching) / Math.max(1, counts.count - 1);
      const least = Math.max(0.2, isFull ? LEAST_GAIN * meanDistance : 0);
      prices.rank = Math.max(least, prices.rank);
      prices.place = Math.max(least, prices.place);

      const costs = this.#costs.ofVariety(shortlist, isFull ? origin : undefined, prices);
      const next = this.#step(origin.matching, costs, TIGHT_TO_SPREAD)!;
      shortlist.offer(next);
      this.#adjust(prices, next);
      if (shortlist.members.length <= size) spent++;
      this.clock.reach(spent / this.#steps);
    }
  }

  #adjust(prices: VarietyPrices, outcome: Scored): void {
    const { best } = this.shortlist;
    const raised = (price: number): number => Math.min(3 * price, 2 * this.#scorer.pairs.size);
    if (!this.#scorer.placesEnough(outcome, best)) {
      prices.place = raised(prices.place);
    } else if (!this.#scorer.admits(outcome, best)) {
      prices.rank = raised(prices.rank);
    } else {
      prices.rank *= 0.8;
      prices.place *= 0.8;
    }
  }

  /** Two times in three, a repair of an origin. Otherwise, or if that fails, a matching with its ties broken anew. */
  #restart(): Scored {
    const { origins } = this;
    const { pairs } = this.#scorer;
    const costs = this.#costs.ofQuality();
    const isRepair = origins.length > 0 && this.random(3) > 0;
    const repaired = isRepair ? this.#step(origins[this.random(origins.length)], costs) : undefined;
    if (repaired) return repaired;
    // Ties go to the cheaper pair, except that one pair in `odds` takes the cost of a random one.
    const odds = 2 ** this.random(8);
    const priority = costs.map((own) => this.random(odds) === 0 ? costs[this.random(pairs.size)] : own);
    return this.#scorer.score(withTiesBroken(pairs, { priority, cost: costs }, this.random, this.#quiet));
  }

  #step(matching: readonly number[], costs: Float64Array, tightness = TIGHT_TO_IMPROVE): Scored | undefined {
    const percent = tightness[this.random(tightness.length)];
    const isTight = (): boolean => this.random(100) < percent;
    const next = cheapestUnderCutoffs(this.#scorer.pairs, matching, costs, isTight, this.#quiet);
    return next && this.#scorer.score(next);
  }
}
