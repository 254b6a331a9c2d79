/** The numbers of a trade-off as integers, with the same cheapest solutions. */
import { finiteSum } from "../base/arrays.ts";
import { fromUnits, placesOf, type Scale, toPositiveUnits } from "../base/decimal.ts";
import type { Clock } from "../base/progress.ts";
import { leastWidth } from "../flow/capacities.ts";
import { exactMaxFlow } from "../flow/exact_max_flow.ts";
import type { IndexedNetwork } from "../flow/network.ts";
import type { CutFunction } from "../space/cut_function.ts";
import { betweenEnds, functionInUnits, HEADROOM, scaleOfAll } from "../space/exact_problem.ts";
import type { IndexedProblem } from "../space/indexed_problem.ts";
import type { Comparison } from "./comparison.ts";
import { disjointLevels } from "./convex_levels.ts";

/** What a trade-off asks. */
export interface TradeOffTerms {
  readonly k: number;
  readonly price: number;
  readonly comparison: Comparison;
}

/** Either may hold Infinity. */
interface Charges {
  readonly capacity: Float64Array;
  /** By element: what a unit of closeness costs there. */
  readonly price: Float64Array;
}

export interface ExactPrices extends Scale {
  readonly f: CutFunction;
  readonly price: Float64Array;
}

export function exactPrices(problem: IndexedProblem<unknown>, terms: TradeOffTerms, clock: Clock): ExactPrices {
  const { k, comparison } = terms;
  const solutions = k + comparison.given.length;
  const stated = {
    capacity: problem.network.capacity,
    price: pricesByElement(solutions > 1 ? terms.price : 0, comparison),
  };
  // No flow is more than all the steepest slopes together. An edge has two arcs, and a distance has twice the bend.
  const sumOf = ({ capacity, price }: Charges): number =>
    finiteSum(capacity) + 2 * finiteSum(problem.cost) + 2 * solutions * finiteSum(price);
  const fits = (): boolean =>
    HEADROOM * sumOf(stated) * 10 ** Math.max(placesOf(stated.capacity), placesOf(stated.price)) < 2 ** 52;
  const amounts = problem.cutGraph && !fits()
    ? capped(betweenEnds(problem.network), stated.price, terms, clock)
    : stated;

  const scale = scaleOfAll([amounts.capacity, amounts.price, problem.cost], sumOf(amounts), "Cannot add up the costs");
  const price = amounts.price.map((amount) => toPositiveUnits(amount, scale.places));
  return { ...scale, price, f: functionInUnits(problem, amounts.capacity, scale) };
}

export function pricesByElement(price: number, { weight }: Comparison): Float64Array {
  return weight.map((w) => w > 0 ? price * w : 0);
}

/** Charges that choose the same cuts, where a huge number that only says "avoid this" costs no precision. */
function capped(network: IndexedNetwork, price: Float64Array, terms: TradeOffTerms, clock: Clock): Charges {
  const { k, comparison: { weight } } = terms;
  // What costs more than some whole answer is never paid.
  const ceiling = 2 * Math.min(costOfDisjoint(network, terms), costOfCopies(network, price, terms, clock));
  const capacity = network.capacity.map((amount) => amount > ceiling ? Infinity : amount);
  if (weight.some((w) => w !== 0 && w !== 1)) return { capacity, price };
  if (terms.price > ceiling || terms.price === Infinity) return { capacity, price: price.map((p) => p && Infinity) };
  // A price above any total of capacities puts overlap first, however much larger it is.
  const decisive = 10 ** Math.ceil(Math.log10(2 * k * finiteSum(capacity)));
  return { capacity, price: price.map((amount) => Math.min(amount, decisive)) };
}

/** No less than the cost of k disjoint cuts that are made of narrow arcs. It may be Infinity. */
function costOfDisjoint(network: IndexedNetwork, { k, comparison }: TradeOffTerms): number {
  if (comparison.given.length > 0 || disjointLevels(network).count < k) return Infinity;
  const widest = leastWidth(network, (width) => disjointLevels(network, width).count >= k);
  return finiteSum(network.capacity.filter((amount) => amount <= widest));
}

/** No less than the cost of k copies of a minimum cut. */
function costOfCopies(
  network: IndexedNetwork,
  price: Float64Array,
  { k, comparison }: TradeOffTerms,
  clock: Clock,
): number {
  if (price.includes(Infinity)) return Infinity;
  const { value, places } = exactMaxFlow(network, clock);
  const pairs = k * (k - 1) / 2 + k * comparison.given.length;
  return k * fromUnits(value, places) + pairs * finiteSum(price);
}
