/**
 * A lower bound on the total closeness of any k solutions of a pool, by a price on each element.
 *
 * The total is a sum over the elements of a convex function g of how many solutions change each. Write g(x) as y·x plus
 * what is left. The first parts add up to the chosen solutions' prices, which are least for the k cheapest. What is
 * left of each element is least at some x of its own. Any prices give a bound, and subgradient steps raise it.
 *
 * @module
 */
import { range } from "../base/arrays.ts";
import { closenessOf, holders } from "./comparison.ts";
import { type Goal, type Pool, sumAt } from "./pool.ts";

const MOST_STEPS = 300;

/** The step is halved when so many have not raised the bound. */
const PATIENCE = 12;

export class ElementPrices {
  /** The sum of the prices of each solution of the pool. */
  costs: Float64Array;
  /** With the costs of any k solutions, this is at most their total closeness. */
  base = -Infinity;
  /** That, for the k cheapest. */
  bound = -Infinity;
  #prices: Float64Array;
  readonly #given: Int32Array;
  /** The elements that some member changes. */
  readonly #varying: Int32Array;

  /** It starts from the slopes at a good choice, and stops if the bound meets that choice. */
  constructor(readonly pool: Pool, readonly goal: Goal, chosen: number[], hasSteps: () => boolean) {
    const { length } = goal.comparison.weight;
    const inPool = holders(pool.members.map(({ changes }) => changes), length);
    this.#given = holders(goal.comparison.given, length);
    this.#varying = range(length).filter((e) => inPool[e] > 0);
    this.#prices = new Float64Array(length);
    this.costs = new Float64Array(pool.size);

    const held = this.#changers(chosen);
    const prices = new Float64Array(length);
    for (const e of this.#varying) prices[e] = (this.#closeness(e, held[e] + 1) - this.#closeness(e, held[e] - 1)) / 2;
    const target = pool.scoreOf(chosen).total;
    const constant = this.#varying.reduce((rest, e) => rest - this.#closeness(e, held[e]), target);
    this.#ascend(prices, constant, target, hasSteps);
  }

  /** What the bound rises by if element `e` is changed once more, when `x` solutions change it already. */
  surcharge(e: number, x: number): number {
    return Math.max(0, this.#closeness(e, x + 1) - this.#closeness(e, x) - this.#prices[e]);
  }

  #ascend(prices: Float64Array, constant: number, target: number, hasSteps: () => boolean): void {
    const { pool, goal: { k } } = this;
    const stepsEach = pool.members.reduce((sum, { changes }) => sum + 10 + changes.length / 2, prices.length) +
      20 * this.#varying.length;
    let stride = 1;
    for (let step = 0, idle = 0; step < MOST_STEPS && this.bound <= target - 1 && (step === 0 || hasSteps()); step++) {
      const costs = Float64Array.from(pool.members, ({ changes }) => sumAt(prices, changes));
      const cheapest = leastPlaces(costs, k);
      const surplus = Float64Array.from(this.#changers(cheapest));
      let base = constant;
      for (const e of this.#varying) {
        const x = this.#bestCount(e, prices[e]);
        base += this.#closeness(e, x) - prices[e] * x;
        surplus[e] -= x;
      }
      const bound = cheapest.reduce((sum, i) => sum + costs[i], base);
      idle = bound > this.bound ? 0 : idle + 1;
      if (idle === 0) this.#keep(prices, costs, base, bound);
      if (idle > 0 && idle % PATIENCE === 0) stride /= 2;

      const steepness = this.#varying.reduce((sum, e) => sum + surplus[e] ** 2, 0);
      if (steepness === 0) return;
      for (const e of this.#varying) prices[e] += stride * (target - bound) * surplus[e] / steepness;
      pool.counter.tick(stepsEach);
    }
  }

  #keep(prices: Float64Array, costs: Float64Array, base: number, bound: number): void {
    this.#prices = prices.slice();
    this.costs = costs;
    this.base = base;
    this.bound = bound;
  }

  /** How many of these members change each element. */
  #changers(choice: number[]): Int32Array {
    return holders(choice.map((i) => this.pool.members[i].changes), this.#given.length);
  }

  /** An element's share in the total, if `x` of the k solutions change it. */
  #closeness(e: number, x: number): number {
    const { k, comparison } = this.goal;
    return comparison.weight[e] * closenessOf(comparison, k, this.pool.inReference[e] ? k - x : x, this.#given[e]);
  }

  /** The count from 0 to k at which an element's closeness, less its price for each change, is least. */
  #bestCount(e: number, price: number): number {
    const firstSlope = this.#closeness(e, 1) - this.#closeness(e, 0);
    if (price <= firstSlope) return 0;
    const bend = this.#closeness(e, 2) - this.#closeness(e, 1) - firstSlope;
    return Math.min(this.goal.k, Math.ceil((price - firstSlope) / bend));
  }
}

/** The places of the `count` least values. */
function leastPlaces(values: Float64Array, count: number): number[] {
  const last = values.toSorted()[count - 1];
  const below: number[] = [];
  const level: number[] = [];
  values.forEach((value, i) => {
    if (value < last) below.push(i);
    if (value === last && level.length < count) level.push(i);
  });
  return [...below, ...level].slice(0, count);
}
