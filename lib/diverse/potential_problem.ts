/**
 * From k solutions to one potential (§3).
 *
 * Add up the k ideals: p(v) counts those that hold v. Element e is then in p(e⁺) − p(e⁻) solutions, the tension of
 * its arc. So the objective is a sum over arcs of a function of their tension. Its convex part goes on the arcs, and
 * its linear part on their ends, where it cancels if every solution has the same weight.
 *
 * @module
 */
import { finiteSum } from "../base/arrays.ts";
import { checkOptions } from "../base/checks.ts";
import { checkExact, fromUnits } from "../base/decimal.ts";
import { Clock, type RunOptions } from "../base/progress.ts";
import { ConvexArcs } from "../convex/convex_arcs.ts";
import { type Digraph, DigraphBuilder } from "../graph/digraph.ts";
import type { ConvexProblem } from "../convex/convex_problem.ts";
import { checkedForSize, plainProblem, type PotentialProblem } from "../potential/problem.ts";
import type { IndexedSpace } from "../space/indexed_space.ts";
import { type Objective, OBJECTIVE_OPTIONS, objectiveOf, type ObjectiveOptions, valueOf } from "./objective.ts";
import { type SolutionSpace, Space } from "../space/space.ts";

const FAILURE = "Cannot form the k-potential problem";

/**
 * The minimum k-potential problem behind `diverse` for these options, with fractions rounded as for the method
 * `"min-cost-flow"`. Its vertices are numbered as the space's `blocks` are. Takes O(n + m + k) time, and O(n + m) more
 * for every 32 given solutions.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { minCuts, potentialProblem } from "@kdiverse/core";
 *
 * const path = minCuts({ arcs: [{ from: "s", to: "a" }, { from: "a", to: "t" }], source: "s", sink: "t" });
 * const { labels, phi, offset, scale } = potentialProblem(path, { k: 4 });
 * assert.deepEqual([labels, phi, offset, scale], [["⊥", "a", "⊤"], [0, 0, 1, 3, 6], 12, 2]);
 * ```
 */
export function potentialProblem<E>(space: SolutionSpace<E>, options: ObjectiveOptions<NoInfer<E>>): PotentialProblem {
  const model = Space.open(space, FAILURE);
  checkOptions(FAILURE, options, OBJECTIVE_OPTIONS);
  const objective = objectiveOf(model, options, "min-cost-flow", new Clock(options as RunOptions), FAILURE);
  const problem = problemOf(model, objective);

  // One potential fixes the offset. Take the one that is 0 everywhere but at ⊥.
  const { k, phi, places } = objective, { head, weight, shift } = problem.arcs;
  const lowest = new Float64Array(model.order.size).fill(k, 0, 1);
  const cost = weight.reduce((sum, w, a) => head[a] === 0 ? sum + w * (phi[shift[a] + k] - phi[shift[a]]) : sum, 0);
  const offset = valueOf(objective, multiplicityAt(model, lowest)).units + problem.scale * cost;
  checkExact(FAILURE, Math.abs(offset));
  return plainProblem(problem, {
    labels: ["⊥", ...space.poset.items.map(String), "⊤"],
    offset: fromUnits(offset, places),
    scale: fromUnits(problem.scale, places),
  });
}

/**
 * The problem of an objective, which falls by `scale` units for each unit of the problem's cost.
 * Its first arcs are those of the model's order.
 */
export function problemOf(model: IndexedSpace<unknown>, objective: Objective): ConvexProblem & { scale: number } {
  const { order, enters, leaves } = model, { k, given, weight, cost, phi, factor, steps } = objective;
  const { graph, arcOf } = placeTerms(model, objective), top = order.size - 1;
  const arcs = new ConvexArcs(graph, { slopes: phi.slice(1, k + given + 1).map((value, x) => value - phi[x]) });
  arcs.below.fill(-Infinity);
  addWeights(arcs, arcOf, weight, objective.shift);

  const supply = new Float64Array(order.size), termLeaves = steps ? new Int32Array(steps.length).fill(top) : leaves;
  addLinear(supply, termLeaves, enters, weight, -objective.reward(k + given));
  addLinear(supply, leaves, enters, cost, 1);
  supply[0] = supply[top] = 0; // Their potentials are fixed, so these terms are constant.

  // φ counts `factor` times. Either the linear terms divide by it, or the weights take it in.
  const isLevel = finiteSum(supply) === 0, divides = isLevel || supply.every((amount) => amount % factor === 0);
  if (!divides) arcs.weight.set(arcs.weight.map((w) => w * factor));
  else if (!isLevel) supply.set(supply.map((amount) => amount / factor));
  return { ...checkedForSize({ k, arcs, supply }, FAILURE), scale: divides ? factor : 1 };
}

function addWeights(arcs: ConvexArcs, arcOf: Int32Array, weight: Float64Array, shift: Int32Array): void {
  for (let e = 0; e < arcOf.length; e++) {
    if (arcOf[e] < 0) continue;
    arcs.weight[arcOf[e]] += weight[e];
    if (shift[e] > 0) arcs.shift[arcOf[e]] = shift[e];
  }
}

/** Charges `rate` times a price for each unit of tension from `upper[e]` to `lower[e]`. */
function addLinear(
  supply: Float64Array,
  upper: Int32Array,
  lower: Int32Array,
  price: Float64Array,
  rate: number,
): void {
  for (let e = 0; e < price.length; e++) {
    if (upper[e] === lower[e]) continue;
    supply[lower[e]] += rate * price[e];
    supply[upper[e]] -= rate * price[e];
  }
}

/** How many solutions hold each element, at a potential. */
export function multiplicityAt({ enters, leaves }: IndexedSpace<unknown>, potential: ArrayLike<number>): Int32Array {
  const multiplicity = new Int32Array(enters.length);
  for (let e = 0; e < enters.length; e++) multiplicity[e] = potential[enters[e]] - potential[leaves[e]];
  return multiplicity;
}

/** Finds an arc for each term. A term lies on its element's arc, unless it has a shift or runs to ⊤, as for "abs". */
function placeTerms(
  { order, enters, leaves, arcOf: own }: IndexedSpace<unknown>,
  { given, shift, steps }: Objective,
): Placed {
  if (given === 0 && !steps) return { graph: order, arcOf: own };
  const arcs = new DigraphBuilder().addAll(order), added = new Map<string, number>();
  const arcOf = own.map((arc, e) => {
    if (!steps && shift[e] === 0) return arc;
    const from = steps ? order.size - 1 : leaves[e], key = `${from} ${enters[e]} ${shift[e]}`;
    if (from === enters[e] || steps?.[e] === 0) return -1;
    if (!added.has(key)) added.set(key, arcs.add(from, enters[e]));
    return added.get(key)!;
  });
  return { graph: arcs.build(order.size), arcOf };
}

interface Placed {
  readonly graph: Digraph;
  readonly arcOf: Int32Array;
}
