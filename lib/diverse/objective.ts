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
import { blaming, checkArray, checkInteger } from "../base/checks.ts";
import { checkExact, fromUnits } from "../base/decimal.ts";
import { InputError } from "../base/errors.ts";
import { MOST_SOLUTIONS } from "../base/limits.ts";
import type { Clock } from "../base/progress.ts";
import type { Method } from "../potential/minimum_potential.ts";
import { type Amounts, readAmounts } from "../space/catalogue.ts";
import type { IndexedSpace } from "../space/indexed_space.ts";
import { checkSolutions, numbersOf } from "../space/membership.ts";
import { checkAmountsCount, defaultWeights } from "../space/pit.ts";
import { type Gain, gainOf, type Measure } from "./measure.ts";
import { inUnits, type Prices, type ScaledPrices } from "./prices.ts";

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

/** An objective in integers. */
export interface Objective extends ScaledPrices, Gain {
  readonly k: number;
  /** The given solutions, as the numbers of their elements, and how many of them each term counts. */
  readonly given: readonly number[][];
  readonly shift: Int32Array;
  /** The space's `steps`, if the measure is `"abs"`. */
  readonly steps?: Float64Array;
}

/** Checks the options. Fractions are rounded, if they must be, so that `method` can add them up exactly. */
export function objectiveOf<E>(
  space: IndexedSpace<E>,
  options: ObjectiveOptions<E>,
  method: Method,
  clock: Clock,
  failure: string,
): Objective {
  const { k, measure = "sum" } = options;
  checkInteger(failure, "k", k, 1, MOST_SOLUTIONS);
  const given = readGiven(space.unrestricted ?? space, options, clock, failure);
  const gain = gainOf(measure, k + given.length, failure);
  const steps = measure === "abs" ? stepsOf(space, options, failure) : undefined;
  const shift = termCounts(holdersAmong(given, space.catalogue.size), steps);
  const { weight, cost } = options;
  const read = (amounts: Amounts<E>): Float64Array => readPrices(space, shift, amounts, failure);
  const unweighted = steps ?? defaultWeights(space);
  const prices = {
    weight: weight === undefined ? unweighted : read({ name: "weight", of: weight, isWeight: true }),
    phi: gain.phi,
    cost: cost === undefined ? new Float64Array() : read({ name: "cost", of: cost }),
  };

  // A term is at most its weight times `peak`. Slopes are differences of φ, and excesses are differences of flows.
  const solutions = k + given.length;
  const peak = Math.max(1, 2 * largest(gain.phi) + solutions * gain.reward(solutions));
  const most = 4 * (finiteSum(prices.weight) * peak + k * finiteSum(prices.cost));
  // M is about `most`. The layered network adds up k linear terms, and the other 5M for each arc and vertex.
  const headroom = {
    "auto": 1,
    "max-flow": 2 * k,
    "min-cost-flow": 5 * (2 * space.order.tail.length + shift.length) + k,
  };
  return { ...gain, k, given, shift, steps, ...inUnits(prices, most, headroom[method]) };
}

/** What each term counts, where the solutions hold each element this many times. */
function termCounts(multiplicity: Int32Array, steps?: Float64Array): Int32Array {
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
  const { places, rounded } = objective;
  const { diversity, costs, magnitude } = addUp(objective, objective, multiplicity);
  checkExact("Cannot add up the diversity", magnitude);
  const units = diversity - costs;
  if (!rounded) return { diversity: fromUnits(diversity, places), objective: fromUnits(units, places), units };
  const unrounded = addUp(objective, rounded.from, multiplicity);
  return { diversity: unrounded.diversity, objective: unrounded.diversity - unrounded.costs, units };
}

/** The two parts of the objective at some prices. No partial sum is larger than `magnitude`. */
function addUp(
  objective: Objective,
  { weight, phi, cost }: Prices,
  multiplicity: Int32Array,
): { diversity: number; costs: number; magnitude: number } {
  const { k, given, shift, steps, factor } = objective;
  const counts = termCounts(multiplicity, steps);
  const reward = objective.reward(k + given.length);
  const sums = { diversity: 0, costs: 0, magnitude: 0 };
  for (let e = 0; e < counts.length; e++) {
    const count = shift[e] + counts[e];
    const term = weight[e] * (reward * count - factor * phi[count]);
    sums.diversity += term;
    sums.magnitude += Math.abs(term);
  }
  for (let e = 0; e < cost.length; e++) {
    sums.costs += cost[e] * multiplicity[e];
    sums.magnitude += Math.abs(cost[e]) * multiplicity[e];
  }
  return sums;
}

function stepsOf<E>({ steps }: IndexedSpace<E>, { weight }: ObjectiveOptions<E>, failure: string): Float64Array {
  if (weight !== undefined) {
    throw new InputError(`${failure}: the measure "abs" takes no weight`, { code: "unsupported", option: "weight" });
  }
  if (steps !== undefined) return steps;
  throw new InputError(
    `${failure}: the measure "abs" needs ranks, which matchings and sublattices have; ` +
      `for fromPoset or fromRingFamily, list the elements chain by chain, lowest first, each leaving as the next enters`,
    { code: "unsupported", option: "measure" },
  );
}

function readGiven<E>(
  space: IndexedSpace<E>,
  { given = [] }: ObjectiveOptions<E>,
  clock: Clock,
  failure: string,
): number[][] {
  checkArray(failure, "given", given);
  const blame = (i: number): string => `${failure} with given[${i}]`;
  const sets = given.map((solution, i) =>
    blaming({ option: "given", index: i }, () => numbersOf(space, solution, blame(i)))
  );
  if (sets.length > 0) clock.begin("checking the given solutions");
  blaming({ option: "given" }, () => checkSolutions(space, sets, blame, clock));
  return sets;
}

/** How many of the sets hold each of `count` elements. */
function holdersAmong(sets: number[][], count: number): Int32Array {
  const multiplicity = new Int32Array(count);
  for (const set of sets) for (const e of set) multiplicity[e]++;
  return multiplicity;
}

/** Calls the user's function once on each element that can count. The others get 0. */
function readPrices<E>(
  space: IndexedSpace<E>,
  shift: Int32Array,
  amounts: Amounts<E>,
  failure: string,
): Float64Array {
  const { catalogue, carrier } = space;
  const counting = new Int32Array(carrier.length);
  let count = 0;
  for (let e = 0; e < carrier.length; e++) if (carrier[e] >= 0 || shift[e] > 0) counting[count++] = e;
  const read = readAmounts(catalogue, counting.subarray(0, count), amounts, failure);
  checkAmountsCount(space, counting.subarray(0, count), (e) => carrier[e] >= 0, amounts, failure);
  const prices = new Float64Array(carrier.length);
  for (let i = 0; i < count; i++) prices[counting[i]] = read[i];
  return prices;
}
