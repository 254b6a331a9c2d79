/**
 * A proven limit on the total closeness of any k solutions whose losses add up to at most a budget.
 *
 * At any price, no k solutions have less loss + price × closeness than the cheapest levels do. Call that C. So if they
 * lose at most the budget, their closeness is at least (C − budget) / price. The bound is best at the price where the
 * cheapest levels just spend the budget.
 *
 * @module
 */
import { finiteSum, largest } from "../base/arrays.ts";
import { Clock } from "../base/progress.ts";
import { type SourceSide, valueAt } from "../space/cut_function.ts";
import { closenessOf, holders } from "./comparison.ts";
import { convexLevels, solveLevels } from "./convex_levels.ts";
import type { Kernel } from "./kernel.ts";
import { levelsOf } from "./levels.ts";
import { areNested, nestedLevels } from "./nested_levels.ts";
import type { Goal } from "./pool.ts";
import { bracketPrice, type Trial } from "./price_search.ts";
import type { PricedKernel } from "./priced_kernel.ts";

interface LevelsTrial extends Trial {
  /** The distinct level sets. */
  readonly sides: SourceSide[];
  /** The limit that this price proves. */
  readonly bound: number;
}

/** The sums behind a bound are not exact. It gives up this share of them, which is far more than their error. */
const MARGIN = 1e-12;

/** A bound that is within this share of what was hoped for is not worth another search. */
const CLOSE = 0.02;

/** The best limit that a search for the price finds, with that price and sides that are good to start from. */
export function boundByPrice(
  priced: PricedKernel,
  goal: Goal,
  budget: number,
  firstPrice?: number,
): { bound: number; price: number; sides: SourceSide[] } {
  const { k, comparison: { weight, given } } = goal;
  const potential = Float64Array.from(priced.bestSide, (isInside) => k * isInside);
  const free = { ...measure(priced.kernel, goal, potential, weight), price: 0, bound: -Infinity };
  if (finiteSum(weight) === 0) return { bound: 0, price: 0, sides: [] };

  let best: LevelsTrial = free;
  const solveAt = (price: number): LevelsTrial => {
    const trial = boundAt(priced, goal, budget, price);
    if (trial.bound >= best.bound) best = trial;
    return trial;
  };
  const highest = priced.highestPrice(weight, budget, 2 * (k + given.length));
  const guess = budget === 0 ? highest : budget / (largest(weight) * k * k * Math.sqrt(priced.kernel.size));
  const search = { solveAt, free, budget, guess: firstPrice ?? guess, highest, tolerance: 0.02 };
  const { fitting, exceeding } = bracketPrice(search);
  return { bound: best.bound, price: best.price, sides: [...fitting.sides, ...exceeding?.sides ?? []] };
}

/** The same, from what was found on a narrowed kernel. That proves nothing, but its price most often does as well here. */
export function confirmedBound(
  whole: PricedKernel,
  goal: Goal,
  budget: number,
  hoped: { bound: number; price: number },
): number {
  if (hoped.price === 0) return boundByPrice(whole, goal, budget).bound;
  const { bound } = boundAt(whole, goal, budget, hoped.price);
  const isClose = hoped.bound - bound <= CLOSE * Math.abs(bound);
  return isClose ? bound : boundByPrice(whole, goal, budget, hoped.price).bound;
}

/** What one price proves. */
function boundAt(priced: PricedKernel, goal: Goal, budget: number, price: number): LevelsTrial {
  const { scaled, scale, counter } = priced;
  const { k, comparison } = goal;
  // Prices are rounded so that closeness is never overstated: overlap down, and distance up.
  const round = comparison.isCut ? Math.floor : Math.ceil;
  const prices = comparison.weight.map((w) => round(w * price * scale));
  const levels = levelsOf(scaled, k, prices, comparison);
  const clock = new Clock(counter.clock.asOptions());
  const { potential } = !scaled.cutGraph && areNested(levels)
    ? nestedLevels(levels, clock)
    : solveLevels(convexLevels(levels), clock);
  counter.tick(3 * priced.stepsToSolve);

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
): Omit<LevelsTrial, "price" | "bound"> {
  const heights = [...new Set(potential)].sort((a, b) => a - b);
  const sides = heights.slice(1).map((height) => new Uint8Array(potential.map((p) => Number(p >= height))));
  const loss = sides.reduce((sum, side, i) => sum + (heights[i + 1] - heights[i]) * valueAt(kernel, side), 0);

  // The two arcs of an edge are counted apart, as the levels count them. That can only understate an overlap.
  const { tail, head, element } = kernel.elements;
  const given = holders(comparison.given, weight.length);
  let closeness = weight.reduce((sum, w, e) => sum + w * closenessOf(comparison, k, 0, given[e]), 0);
  element.forEach((e, a) => {
    const held = Math.max(0, potential[tail[a]] - potential[head[a]]);
    closeness += weight[e] * (closenessOf(comparison, k, held, given[e]) - closenessOf(comparison, k, 0, given[e]));
  });
  return { sides, loss, closeness };
}
