/**
 * What `diverse` maximises, read once from the options and scaled to integers.
 *
 * Diversity is a sum of terms, one for each element. For most measures a term counts the solutions that hold its
 * element. For `"abs"` it counts those that have reached the element or gone beyond it in its chain, and weighs as
 * many ranks as lie between that element and the one before.
 *
 * @module
 */
import { finiteSum, largest } from "../base/arrays.ts";
import { checkArray, checkInteger, wrong } from "../base/checks.ts";
import { checkExact, fromUnits, placesOf, placesThatFit, toPositiveUnits, toUnits } from "../base/decimal.ts";
import { InputError } from "../base/errors.ts";
import { MOST_SOLUTIONS } from "../base/limits.ts";
import type { Method } from "../potential/minimum_potential.ts";
import { type Gain, gainOf, type Measure } from "./measure.ts";
import { leastIdeal, type Model, numbersOf } from "./model.ts";

/** What to maximise over k solutions: their diversity, less their costs. */
export interface ObjectiveOptions<E> {
  /** How many solutions to find, from 1 to a million. */
  k: number;
  /** Default: `"sum"`. */
  measure?: Measure;
  /** How much an element counts towards diversity, at least 0. Default: 1. Not for `"abs"`. */
  weight?: (element: E) => number;
  /** What it costs each time that one of the k solutions holds an element. It may be negative. Default: 0. */
  cost?: (element: E) => number;
  /** Solutions that you already have. They count towards diversity, and may be ones that `restrict` ruled out. */
  given?: readonly (readonly Partial<E>[])[];
}

export const OBJECTIVE_OPTIONS: readonly string[] = ["k", "measure", "weight", "cost", "given"];

/** The numbers that the value of k solutions is made from. Weights and costs are by element. */
export interface Prices {
  readonly weight: Float64Array;
  readonly phi: Float64Array;
  /** Empty where there are no costs. */
  readonly cost: Float64Array;
}

/** An objective in integers: values are in units of 10^−`places`. */
export interface Objective extends Prices, Gain {
  readonly k: number;
  /** The number of given solutions, and how many of them each term counts. */
  readonly given: number;
  readonly shift: Int32Array;
  /** The model's `steps`, if the measure is `"abs"`. */
  readonly steps?: Float64Array;
  readonly places: number;
  /** Present if fractions had to be rounded: the unit, and the numbers as they were. */
  readonly rounded?: { readonly resolution: number; readonly from: Prices };
}

/** Checks the options. Fractions are rounded, if they must be, so that `method` has room for its sums. */
export function objectiveOf<E>(
  model: Model<E>,
  options: ObjectiveOptions<E>,
  method: Method,
  failure: string,
): Objective {
  const { k, measure = "sum", given = [] } = options;
  checkInteger(failure, "k", k, 1, MOST_SOLUTIONS);
  checkArray(failure, "given", given);
  const gain = gainOf(measure, k + given.length, failure);
  const steps = measure === "abs" ? stepsOf(model, options, failure) : undefined;
  const shift = termCounts(countGiven(model.unrestricted ?? model, given, failure), steps);
  const read = (name: "weight" | "cost", least: number): Float64Array | undefined =>
    options[name] === undefined ? undefined : readPrices(model, shift, name, options[name], least, failure);
  const prices = {
    weight: steps ?? read("weight", 0) ?? new Float64Array(shift.length).fill(1),
    phi: gain.phi,
    cost: read("cost", -Infinity) ?? new Float64Array(),
  };

  // No value, and no sum in the tuned solver, is above `most`. The reductions multiply it by their M's share.
  const solutions = k + given.length, steepest = 2 * largest(gain.phi) + solutions * gain.reward(solutions);
  const most = 4 * (finiteSum(prices.weight) * Math.max(1, steepest) + k * finiteSum(prices.cost));
  const arcs = model.order.tail.length + shift.length;
  const room = method === "auto" ? 1 : method === "max-flow" ? 4 * k : 20 * arcs * k;
  return { ...gain, k, given: given.length, shift, steps, ...inUnits(prices, most * room) };
}

/** What each term counts, where the solutions hold each element this many times. */
export function termCounts(multiplicity: Int32Array, steps?: Float64Array): Int32Array {
  if (steps === undefined) return multiplicity;
  const reached = multiplicity.slice();
  for (let e = reached.length - 1; e > 0; e--) if (steps[e] > 0) reached[e - 1] += reached[e];
  return reached;
}

/** The value of k solutions that hold each element this many times. */
export interface Value {
  readonly diversity: number;
  readonly objective: number;
  /** The objective in integer units, which is what the solvers maximise. */
  readonly units: number;
}

export function valueOf(objective: Objective, multiplicity: Int32Array): Value {
  const { k, given, shift, steps, factor, places, rounded } = objective;
  const counts = termCounts(multiplicity, steps), reward = objective.reward(k + given);
  const addUp = ({ weight, phi, cost }: Prices): { diversity: number; costs: number; bulk: number } => {
    let diversity = 0, costs = 0, bulk = 0;
    for (let e = 0; e < counts.length; e++) {
      const count = shift[e] + counts[e], term = weight[e] * (reward * count - factor * phi[count]);
      diversity += term, bulk += Math.abs(term);
    }
    for (let e = 0; e < cost.length; e++) {
      costs += cost[e] * multiplicity[e], bulk += Math.abs(cost[e]) * multiplicity[e];
    }
    return { diversity, costs, bulk };
  };
  const { diversity, costs, bulk } = addUp(objective), units = diversity - costs;
  checkExact("Cannot add up the diversity", bulk);
  if (!rounded) return { diversity: fromUnits(diversity, places), objective: fromUnits(units, places), units };
  const unrounded = addUp(rounded.from);
  return { diversity: unrounded.diversity, objective: unrounded.diversity - unrounded.costs, units };
}

function stepsOf<E>({ steps }: Model<E>, { weight }: ObjectiveOptions<E>, failure: string): Float64Array {
  if (weight !== undefined) throw new InputError(`${failure}: the measure "abs" takes no weight`);
  if (steps !== undefined) return steps;
  throw new InputError(`${failure}: the measure "abs" needs ranks, which only matchings and sublattices have`);
}

/** How many of the given solutions hold each element. */
function countGiven<E>(model: Model<E>, given: readonly (readonly unknown[])[], failure: string): Int32Array {
  const multiplicity = new Int32Array(model.catalogue.size);
  for (const [i, solution] of given.entries()) {
    const blame = `${failure} with given[${i}]`, elements = numbersOf(model, solution, blame);
    leastIdeal(model, elements, blame);
    for (const e of elements) multiplicity[e]++;
  }
  return multiplicity;
}

/** Calls the user's function once on each element that can count. */
function readPrices<E>(
  { catalogue, arcOf }: Model<E>,
  shift: Int32Array,
  name: string,
  priceOf: (element: E) => number,
  least: number,
  failure: string,
): Float64Array {
  if (typeof priceOf !== "function") throw wrong(failure, name, priceOf, "a function of an element");
  return new Float64Array(catalogue.size).map((_, e) => {
    if (arcOf[e] < 0 && shift[e] === 0) return 0;
    const element = catalogue.at(e), price = priceOf(element), need = `a finite number${least === 0 ? " >= 0" : ""}`;
    if (Number.isFinite(price) && price >= least) return price;
    throw wrong(failure, `the ${name} of ${catalogue.describe(element)}`, price, need);
  });
}

/** Scales the prices to integers, such that a sum of size `most` stays exact. */
function inUnits(prices: Prices, most: number): Prices & Pick<Objective, "places" | "rounded"> {
  const { weight, phi, cost } = prices, needed = { weight: placesOf(weight), phi: placesOf(phi), cost: placesOf(cost) };
  if (needed.weight + needed.phi + needed.cost === 0) return { ...prices, places: 0 };
  const places = Math.max(0, Math.min(placesThatFit(most), Math.max(needed.weight + needed.phi, needed.cost)));

  // A weight is multiplied by φ, so the two share the places. Whichever has more digits gives one up.
  let forWeight = needed.weight, forPhi = needed.phi;
  const lead = Math.log10(largest(weight) / largest(phi));
  while (forWeight + forPhi > places) {
    if (forPhi === 0 || (forWeight > 0 && lead + forWeight > forPhi)) forWeight--;
    else forPhi--;
  }
  const kept = [[forWeight, needed.weight], [forPhi, needed.phi], [places, needed.cost]];
  const coarsest = Math.min(...kept.filter(([has, needs]) => has < needs).map(([has]) => has));
  return {
    weight: weight.map((w) => toPositiveUnits(w, places - forPhi)),
    phi: convexUnits(phi, forPhi),
    cost: cost.map((c) => toUnits(c, places)),
    places,
    ...(coarsest < Infinity && { rounded: { resolution: fromUnits(1, coarsest), from: prices } }),
  };
}

/** φ in integer units. Rounding may make a slope dip, and then the one before it goes on. */
function convexUnits(phi: Float64Array, places: number): Float64Array {
  const units = new Float64Array(phi.length);
  for (let x = 1, slope = -Infinity; x < phi.length; x++) {
    slope = Math.max(slope, toUnits(phi[x], places) - toUnits(phi[x - 1], places));
    units[x] = units[x - 1] + slope;
  }
  return units;
}
