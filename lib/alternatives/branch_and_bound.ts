/**
 * Chooses k solutions of a pool exactly.
 *
 * Prices on the elements bound the total of any choice. A solution adds its own cost to that bound, and a surcharge
 * for elements that the chosen already change too often. With r places left, the r least of these figures bound what is
 * still to come. For the measure "closest", a solution is also struck out once it is too close to a chosen one.
 *
 * @module
 */
import { finiteSum, range } from "../base/arrays.ts";
import { ElementPrices } from "./element_prices.ts";
import { type Goal, pairCount, type Pool, sumAt } from "./pool.ts";

/** A solution that may still be chosen, and what it adds to the bound. */
interface Option {
  readonly place: number;
  readonly adds: number;
}

/** Prices are fractions, so a bound gives up this share of their size, which is far more than their error. */
const MARGIN = 1e-10;

/**
 * Improves on a choice, and says whether its score is then proven best. It gives up after so many steps.
 * No choice has less total closeness than `bound`.
 */
export function chooseExactly(
  pool: Pool,
  goal: Goal,
  start: number[],
  steps: number,
): { chosen: number[]; isProven: boolean; bound: number } {
  const search = new Enumeration(pool, goal, start, steps);
  const { bound, hasSteps } = search;
  if (goal.measure === "sum") {
    const chosen = search.leastTotal(Infinity, pool.scoreOf(start).total) ?? start;
    return { chosen, isProven: !search.wasCutShort, bound };
  }
  let chosen = start;
  for (let better: number[] | undefined = start; better; better = search.anyWithin(pool.scoreOf(chosen).worst - 1)) {
    chosen = better;
  }
  const isProven = !search.wasCutShort;
  const { worst, total } = pool.scoreOf(chosen);
  return { chosen: (hasSteps() && search.leastTotal(worst, total)) || chosen, isProven, bound };
}

class Enumeration {
  readonly hasSteps: () => boolean;
  wasCutShort = false;
  readonly #prices: ElementPrices;
  readonly #error: number;
  readonly #chosen: number[] = [];
  /** How many of the chosen change each element, and the surcharge for one more. */
  readonly #held: Int32Array;
  readonly #surcharge: Float64Array;
  #found: number[] | undefined;
  /** No pair may be closer than `#threshold`, and the total must be less than `#limit`. */
  #threshold = Infinity;
  #limit = Infinity;
  #stopsAtFirst = false;

  constructor(readonly pool: Pool, readonly goal: Goal, start: number[], steps: number) {
    const { length } = goal.comparison.weight;
    this.hasSteps = pool.counter.budget(steps);
    this.#prices = new ElementPrices(pool, goal, start, pool.counter.budget(steps / 3));
    this.#error = MARGIN * pairCount(goal) * finiteSum(goal.comparison.weight);
    this.#held = new Int32Array(length);
    this.#surcharge = new Float64Array(length).map((_, e) => this.#prices.surcharge(e, 0));
  }

  get bound(): number {
    return Math.ceil(this.#prices.bound - this.#error);
  }

  /** Any choice with no pair closer than the threshold. */
  anyWithin(threshold: number): number[] | undefined {
    return this.#run(threshold, threshold * pairCount(this.goal) + 1, true);
  }

  /** Of the choices with no pair closer than the threshold, the one of least total, if that is below the limit. */
  leastTotal(threshold: number, limit: number): number[] | undefined {
    return this.#run(threshold, limit, false);
  }

  #run(threshold: number, limit: number, stopsAtFirst: boolean): number[] | undefined {
    const { pool } = this;
    const givenRows = pool.given.map((member) => pool.row(member));
    this.#threshold = threshold;
    this.#limit = limit;
    this.#stopsAtFirst = stopsAtFirst;
    this.#found = undefined;
    const places = Array.from(range(pool.size)).filter((place) => givenRows.every((row) => row[place] <= threshold));
    this.#extend(places, this.#prices.base);
    return this.#found;
  }

  /** Tries every way to fill the open places from these, where the chosen have made the bound so much. */
  #extend(places: number[], soFar: number): void {
    const { pool, goal: { k } } = this;
    const open = k - this.#chosen.length;
    if (open === 0) return this.#record();
    if (places.length < open || !(this.#keepsBest(this.#chosen) || this.#keepsBest(places))) return;
    const options = this.#options(places, open, soFar);
    let bound = options.slice(0, open - 1).reduce((sum, { adds }) => sum + adds, soFar);
    for (let i = 0; i + open <= options.length; i++) {
      bound += options[i + open - 1].adds;
      if (this.#isHopeless(bound)) return;
      this.wasCutShort ||= !this.hasSteps();
      if (this.wasCutShort) return;
      const { place, adds } = options[i];
      const later = open > 1 ? options.slice(i + 1).map((option) => option.place) : [];
      const row = later.length > 0 && this.#threshold < Infinity ? pool.row(pool.members[place]) : undefined;
      this.#hold(place, 1);
      this.#extend(row ? later.filter((other) => row[other] <= this.#threshold) : later, soFar + adds);
      this.#hold(place, -1);
      bound -= adds;
    }
  }

  /** Least first, and without those that add too much even beside the least. */
  #options(places: number[], open: number, soFar: number): Option[] {
    const { members, counter } = this.pool;
    const adds = new Float64Array(places.length);
    let steps = 0;
    places.forEach((place, i) => {
      adds[i] = this.#prices.costs[place] + sumAt(this.#surcharge, members[place].changes);
      steps += 20 + members[place].changes.length;
    });
    counter.tick(steps);
    const others = adds.toSorted().subarray(0, open - 1).reduce((sum, x) => sum + x, soFar);
    const options: Option[] = [];
    places.forEach((place, i) => this.#isHopeless(others + adds[i]) || options.push({ place, adds: adds[i] }));
    return options.sort((a, b) => a.adds - b.adds);
  }

  #keepsBest(places: number[]): boolean {
    return !this.goal.keepBest || places.some((place) => this.pool.hasLeastLoss(place));
  }

  /** Totals are integers. */
  #isHopeless(bound: number): boolean {
    return bound - this.#error > this.#limit - 1;
  }

  /** Adds a solution to the chosen, or takes the last one back. */
  #hold(place: number, change: 1 | -1): void {
    if (change > 0) this.#chosen.push(place);
    else this.#chosen.pop();
    for (const e of this.pool.members[place].changes) {
      this.#held[e] += change;
      this.#surcharge[e] = this.#prices.surcharge(e, this.#held[e]);
    }
    this.pool.counter.tick(20 + 4 * this.pool.members[place].changes.length);
  }

  #record(): void {
    const { total } = this.pool.scoreOf(this.#chosen);
    this.pool.counter.tick(10 * pairCount(this.goal));
    if (total >= this.#limit || !this.#keepsBest(this.#chosen)) return;
    this.#found = this.#chosen.toSorted((a, b) => a - b);
    this.#limit = this.#stopsAtFirst ? -Infinity : total;
  }
}
