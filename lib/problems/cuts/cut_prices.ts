/** Capacities and the penalty of `nearMinCuts`, as integers with the same cheapest cuts. */
import { finiteSum } from "../../base/arrays.ts";
import { fromUnits, placesOf, type Scale, scaleFor, toPositiveUnits } from "../../base/decimal.ts";
import type { Clock } from "../../base/progress.ts";
import { leastWidth } from "../../flow/capacities.ts";
import { exactMaxFlow } from "../../flow/exact_max_flow.ts";
import type { IndexedNetwork } from "../../flow/network.ts";
import { disjointLevels } from "./disjoint_levels.ts";

/** Either may be Infinity. */
export interface CutPrices {
  readonly capacity: Float64Array;
  readonly penalty: number;
}

/** The network must have a finite cut, and k disjoint ones if the penalty is infinite. */
export function cutPrices(network: IndexedNetwork, k: number, penalty: number, clock: Clock): CutPrices & Scale {
  const finite = (prices: CutPrices): number[] => [...prices.capacity, prices.penalty].filter(Number.isFinite);
  // No flow is more than all arcs' steepest slopes together, both ways round. An excess is a difference of two.
  const most = ({ capacity, penalty }: CutPrices): number =>
    4 * (finiteSum(capacity) + (penalty < Infinity ? penalty * k * capacity.length : 0));
  const given = { capacity: network.capacity, penalty: k > 1 ? penalty : 0 };
  const prices = most(given) * 10 ** placesOf(finite(given)) < 2 ** 52
    ? given
    : tamed(network, k, given.penalty, clock);
  const scale = scaleFor(finite(prices), most(prices), "Cannot add up the cuts' costs");
  const inUnits = (price: number): number => toPositiveUnits(price, scale.places);
  return { ...scale, capacity: prices.capacity.map(inUnits), penalty: inUnits(prices.penalty) };
}

/** Prices that choose the same cuts, where a huge number that only says "avoid this" costs no precision. */
function tamed(network: IndexedNetwork, k: number, penalty: number, clock: Clock): CutPrices {
  // What costs more than some whole answer is never paid.
  const ceiling = 2 * Math.min(costOfDisjoint(network, k), costOfCopies(network, k, penalty, clock));
  const capacity = network.capacity.map((amount) => amount > ceiling ? Infinity : amount);
  if (penalty > ceiling) return { capacity, penalty: Infinity };
  // A penalty above any total of capacities puts overlap first, however much larger it is.
  return { capacity, penalty: Math.min(penalty, 10 ** Math.ceil(Math.log10(2 * k * finiteSum(capacity)))) };
}

/** No less than the cost of k disjoint cuts that are made of narrow arcs, or Infinity where there are none. */
function costOfDisjoint(network: IndexedNetwork, k: number): number {
  if (disjointLevels(network).count < k) return Infinity;
  const widest = leastWidth(network, (width) => disjointLevels(network, width).count >= k);
  return finiteSum(network.capacity.filter((amount) => amount <= widest));
}

/** No less than the cost of k copies of a minimum cut. */
function costOfCopies(network: IndexedNetwork, k: number, penalty: number, clock: Clock): number {
  if (penalty === Infinity) return Infinity;
  const { value, places } = exactMaxFlow(network, clock);
  return k * fromUnits(value, places) + penalty * k * (k - 1) / 2 * network.capacity.length;
}
