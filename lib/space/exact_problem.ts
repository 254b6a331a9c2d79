/** A problem's decimals as integers. */
import { finiteSum } from "../base/arrays.ts";
import { fromUnits, placesOf, type Scale, scaleFor, toPositiveUnits, toUnits } from "../base/decimal.ts";
import { InputError } from "../base/errors.ts";
import { exactCapacities } from "../flow/capacities.ts";
import type { IndexedNetwork } from "../flow/network.ts";
import type { CutFunction, CutNetwork } from "./cut_function.ts";
import type { IndexedProblem } from "./indexed_problem.ts";

/** ⊥ and ⊤ start with as much as all other numbers together, and a residual edge can take twice its capacity. */
export const HEADROOM = 4;

/** A capacity is a stand-in for Infinity if it spoils the precision, and is this many times a whole cut. */
const STAND_IN = 1000;

/** A problem's value as a function of its sides, in units of 10^−`places`. */
export interface ExactFunction extends Scale {
  readonly f: CutFunction;
  /** Values from here up are out of reach, since larger capacities count as infinite. Most often it is Infinity. */
  readonly ceiling: number;
}

export function exactFunction(problem: IndexedProblem<unknown>): ExactFunction {
  const { network, cost, cutGraph } = problem;
  const ceiling = cutGraph ? leastStandIn(network) : Infinity;
  const capacity = ceiling < Infinity ? network.capacity.map((c) => c < ceiling ? c : Infinity) : network.capacity;
  const scale = scaleOfAll([capacity, cost], finiteSum(capacity) + 2 * finiteSum(cost), "Cannot add up the values");
  return { ...scale, ceiling, f: functionInUnits(problem, capacity, scale) };
}

/** The error for a question that reaches the `ceiling`. */
export function beyondCeiling(failure: string, ceiling: number): InputError {
  return new InputError(
    `${failure}: values from ${ceiling} up cannot be added exactly beside the small ones; ` +
      `give an arc that must not be cut the capacity Infinity`,
    { code: "too-large" },
  );
}

/** The one scale for several lists of numbers, of which at most `sum` is ever added up. */
export function scaleOfAll(lists: Float64Array[], sum: number, failure: string): Scale {
  const places = Math.max(...lists.map(placesOf));
  const isPlain = places === 0 ? HEADROOM * sum < 2 ** 52 : sum * 10 ** places < 1e12;
  if (isPlain) return { places, resolution: undefined };
  const all = new Float64Array(lists.reduce((count, { length }) => count + length, 0));
  let filled = 0;
  for (const list of lists) {
    all.set(list, filled);
    filled += list.length;
  }
  return scaleFor(all, HEADROOM * sum, failure);
}

/** The function with these capacities. An element's cost goes on its two ends, as the arc is never cut backwards. */
export function functionInUnits(problem: IndexedProblem<unknown>, given: Float64Array, scale: Scale): CutFunction {
  const { size, tail, head, edges } = problem.network;
  const { places, resolution } = scale;
  const isWhole = places === 0 && resolution === undefined;
  const capacity = isWhole ? given : given.map((amount) => toPositiveUnits(amount, places));
  const cost = new Float64Array(size);
  for (let a = 0; a < problem.cost.length; a++) {
    const units = toUnits(problem.cost[a], places);
    cost[problem.elements.tail[a]] += units;
    cost[problem.elements.head[a]] -= units;
  }
  cost[size - 1] = 0;
  return { size, tail, head, capacity, edges, cost };
}

/** A network with no edges, as the flow solvers take it. */
export function betweenEnds({ size, tail, head, capacity }: CutNetwork): IndexedNetwork {
  return { size, tail, head, capacity, sources: [0], sinks: [size - 1], undirected: false };
}

function leastStandIn(network: CutNetwork): number {
  const { capacity } = network;
  if (HEADROOM * finiteSum(capacity) * 10 ** placesOf(capacity) < 2 ** 53) return Infinity;
  const { bound, places } = exactCapacities(betweenEnds(network));
  const huge = STAND_IN * fromUnits(bound, places);
  return capacity.reduce((least, amount) => amount > huge ? Math.min(least, amount) : least, Infinity);
}
