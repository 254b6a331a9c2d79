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
import { checkExact, fromUnits } from "../base/decimal.ts";
import { InputError } from "../base/errors.ts";
import { MOST_SOLUTIONS } from "../base/limits.ts";
import type { Clock } from "../base/progress.ts";
import type { Method } from "../potential/minimum_potential.ts";
import { type Gain, gainOf, type Measure } from "./measure.ts";
import { checkSolutions, numbersOf } from "../space/membership.ts";
import type { IndexedSpace } from "../space/indexed_space.ts";
import { type ExactPrices, inUnits, type Prices } from "./prices.ts";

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
export interface Objective extends ExactPrices, Gain {
  readonly k: number;
  /** The number of given solutions, and how many of them each term counts. */
  readonly given: number;
  readonly shift: Int32Array;
  /** The model's `steps`, if the measure is `"abs"`. */
  readonly steps?: Float64Array;
}

/** Checks the options. Fractions are rounded, if they must be, so that `method` has room for its sums. */
export function objectiveOf<E>(
  model: IndexedSpace<E>,
  options: ObjectiveOptions<E>,
  method: Method,
  clock: Clock,
  failure: string,
): Objective {
  const { k, measure = "sum", given = [] } = options;
  checkInteger(failure, "k", k, 1, MOST_SOLUTIONS);
  checkArray(failure, "given", given);
  const gain = gainOf(measure, k + given.length, failure);
  const steps = measure === "abs" ? stepsOf(model, options, failure) : undefined;
  const shift = termCounts(countGiven(model.unrestricted ?? model, given, clock, failure), steps);
  const read = (name: "weight" | "cost", least: number): Float64Array | undefined =>
    options[name] === undefined ? undefined : readPrices(model, shift, name, options[name], least, failure);
  const prices = {
    weight: steps ?? read("weight", 0) ?? new Float64Array(shift.length).fill(1),
    phi: gain.phi,
    cost: read("cost", -Infinity) ?? new Float64Array(),
  };

  // A term is at most its weight times `peak`. Slopes are differences of φ, and excesses are differences of flows.
  const solutions = k + given.length, peak = Math.max(1, 2 * largest(gain.phi) + solutions * gain.reward(solutions));
  const most = 4 * (finiteSum(prices.weight) * peak + k * finiteSum(prices.cost));
  // M is about `most`. The layered network adds up k linear terms, and the other 5M for each arc and vertex.
  const room = { "auto": 1, "max-flow": 2 * k, "min-cost-flow": 5 * (2 * model.order.tail.length + shift.length) + k };
  return { ...gain, k, given: given.length, shift, steps, ...inUnits(prices, most, room[method]) };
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
  const { k, given, shift, steps, factor, places, rounded } = objective;
  const counts = termCounts(multiplicity, steps), reward = objective.reward(k + given);
  const addUp = ({ weight, phi, cost }: Prices): { diversity: number; costs: number; bulk: number } => {
    let diversity = 0, costs = 0, bulk = 0;
    for (let e = 0; e < counts.length; e++) {
      const count = shift[e] + counts[e], term = weight[e] * (reward * count - factor * phi[count]);
      diversity += term;
      bulk += Math.abs(term);
    }
    for (let e = 0; e < cost.length; e++) {
      costs += cost[e] * multiplicity[e];
      bulk += Math.abs(cost[e]) * multiplicity[e];
    }
    return { diversity, costs, bulk };
  };
  const { diversity, costs, bulk } = addUp(objective), units = diversity - costs;
  checkExact("Cannot add up the diversity", bulk);
  if (!rounded) return { diversity: fromUnits(diversity, places), objective: fromUnits(units, places), units };
  const unrounded = addUp(rounded.from);
  return { diversity: unrounded.diversity, objective: unrounded.diversity - unrounded.costs, units };
}

function stepsOf<E>({ steps }: IndexedSpace<E>, { weight }: ObjectiveOptions<E>, failure: string): Float64Array {
  if (weight !== undefined) throw new InputError(`${failure}: the measure "abs" takes no weight`);
  if (steps !== undefined) return steps;
  throw new InputError(`${failure}: the measure "abs" needs ranks, which only matchings and sublattices have`);
}

/** How many of the given solutions hold each element. */
function countGiven<E>(
  model: IndexedSpace<E>,
  given: readonly (readonly unknown[])[],
  clock: Clock,
  failure: string,
): Int32Array {
  const multiplicity = new Int32Array(model.catalogue.size);
  const blame = (i: number): string => `${failure} with given[${i}]`;
  const lists = given.map((solution, i) => numbersOf(model, solution, blame(i)));
  if (lists.length > 0) clock.begin("checking the given solutions");
  checkSolutions(model, lists, blame, clock);
  for (const list of lists) for (const e of list) multiplicity[e]++;
  return multiplicity;
}

/** Calls the user's function once on each element that can count. */
function readPrices<E>(
  { catalogue, arcOf }: IndexedSpace<E>,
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
