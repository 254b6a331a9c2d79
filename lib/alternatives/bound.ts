/**
 * A proven limit on the total closeness of any k solutions whose losses add up to at most a budget.
 *
 * At any price, no k solutions have less loss + price × closeness than the cheapest levels do. Call that C. So if they
 * lose at most the budget, their closeness is at least (C − budget) / price. The bound is best at the price where the
 * cheapest levels just spend the budget.
 *
 * As the price rises, the cheapest levels lose more and are less close. They lie on a convex curve, so the price to try
 * next is the one at which the last two on either side of the budget cost the same (Eisner and Severance, 1976).
 *
 * @module
 */
import { finiteSum, largest } from "../base/arrays.ts";
import { closenessOf, holders, leastWeight } from "./comparison.ts";
import { convexLevels, solveLevels } from "./convex_levels.ts";
import type { Kernel } from "./kernel.ts";
import { levelsOf } from "./levels.ts";
import { areNested, nestedLevels } from "./nested_levels.ts";
import { type Goal, pairCount, type Score } from "./pool.ts";
import type { PricedKernel } from "./priced_kernel.ts";

/** The cheapest levels at one price: their total loss and closeness, and the limit that they prove. */
interface Trial {
  readonly price: number;
  readonly loss: number;
  readonly closeness: number;
  readonly bound: number;
  readonly potential: Float64Array;
}

/** The sums behind a bound are not exact. It gives up this share of them, which is far more than their error. */
const MARGIN = 1e-12;

/** A limit on the total closeness, and what was found on the way to it. */
export interface PriceBound {
  readonly bound: number;
  /** What a unit of mean closeness to its rivals then costs one solution. */
  readonly price: number;
  /** That of the cheapest levels that just overspend the budget, if any do; and that at each price, from 0. */
  readonly potential: Float64Array;
  readonly tried: Float64Array[];
}

/** The best limit that a search for the price finds. In a band, it keeps within the band's price. */
export function boundByPrice(
  priced: PricedKernel,
  goal: Goal,
  budget: number,
  hasSteps: () => boolean,
  bandPrice = Infinity,
): PriceBound {
  const { k, comparison: { weight, given, isCut } } = goal;
  const rivals = k - 1 + given.length;
  const potential = Float64Array.from(priced.bestSide, (isInside) => k * isInside);
  if (largest(weight) === 0) return { bound: 0, price: 0, potential, tried: [potential] };
  // Beyond the first of these prices, the least weight is worth more than the whole budget.
  const highest = Math.min(
    2 * (budget + 1) / leastWeight(weight),
    Math.min(priced.highestPrice / 4, bandPrice) / rivals,
  );
  const guess = budget / (largest(weight) * k * k * Math.sqrt(priced.kernel.size));

  let fitting: Trial = { ...measure(priced.kernel, goal, potential, weight), price: 0, bound: -Infinity };
  let exceeding: Trial | undefined;
  let best = fitting;
  let price = budget === 0 || bandPrice < Infinity ? highest : Math.min(guess, highest);
  const tried: Float64Array[] = [potential];
  do {
    const trial = boundAt(priced, goal, budget, price);
    tried.push(trial.potential);
    if (trial.bound >= best.bound) best = trial;
    if (exceeding && (trial.loss <= fitting.loss || trial.loss >= exceeding.loss)) break;
    if (trial.loss <= budget) fitting = trial;
    else exceeding = trial;
    if (exceeding === undefined) {
      if (price === highest || (isCut && trial.closeness === 0)) break;
      price = Math.min(highest, price * Math.min(16, Math.max(2, budget / trial.loss)));
      continue;
    }
    price = Math.min(highest, (exceeding.loss - fitting.loss) / (fitting.closeness - exceeding.closeness));
    // No price proves more than the line between the two gives at the budget.
    if (!(price > 0) || best.bound >= fitting.closeness - (budget - fitting.loss) / price) break;
  } while (hasSteps() || !exceeding);
  return { bound: best.bound, price: best.price * rivals, potential: (exceeding ?? fitting).potential, tried };
}

/** The worst pair is no better than the mean, and no two solutions are further apart than can be. */
export function boundFromTotal(goal: Goal, total: number): Score {
  const pairs = pairCount(goal);
  const furthest = goal.comparison.isCut ? 0 : -finiteSum(goal.comparison.weight);
  return { worst: Math.max(furthest, Math.ceil(total / pairs)), total: Math.max(furthest * pairs, total) };
}

/** What one price proves. */
function boundAt(priced: PricedKernel, goal: Goal, budget: number, price: number): Trial {
  const { scaled, scale, counter } = priced;
  const { k, comparison } = goal;
  // Prices are rounded so that closeness is never overstated: overlap down, and distance up.
  const round = comparison.isCut ? Math.floor : Math.ceil;
  const prices = comparison.weight.map((w) => round(w * price * scale));
  const levels = levelsOf(scaled, k, prices, comparison);
  const { potential } = !scaled.cutGraph && areNested(levels)
    ? nestedLevels(levels, counter)
    : solveLevels(convexLevels(levels), counter);
  counter.tick((20 + k) * (scaled.f.size + scaled.f.tail.length));

  const rounded = measure({ ...priced.kernel, ...scaled.f }, goal, potential, prices);
  const error = MARGIN * (rounded.loss + Math.abs(rounded.closeness) + budget * scale);
  const bound = Math.ceil((rounded.loss + rounded.closeness - budget * scale - error) / (price * scale));
  return { ...measure(priced.kernel, goal, potential, comparison.weight), price, bound };
}

/** The total loss and closeness of a potential's level sets. */
function measure(
  kernel: Kernel,
  { k, comparison }: Goal,
  potential: Float64Array,
  weight: Float64Array,
): Omit<Trial, "price" | "bound"> {
  let loss = 0;
  for (let v = 0; v < kernel.size; v++) loss += kernel.cost[v] * potential[v];
  for (let a = 0; a < kernel.tail.length; a++) {
    const cutters = potential[kernel.tail[a]] - potential[kernel.head[a]];
    if (cutters > 0) loss += cutters * kernel.capacity[a];
  }

  // The two arcs of an edge are counted apart, as the levels count them. That can only understate an overlap.
  const { tail, head, element } = kernel.elements;
  const given = holders(comparison.given, weight.length);
  let closeness = weight.reduce((sum, w, e) => sum + w * closenessOf(comparison, k, 0, given[e]), 0);
  element.forEach((e, a) => {
    const held = Math.max(0, potential[tail[a]] - potential[head[a]]);
    closeness += weight[e] * (closenessOf(comparison, k, held, given[e]) - closenessOf(comparison, k, 0, given[e]));
  });
  return { potential, loss, closeness };
}
