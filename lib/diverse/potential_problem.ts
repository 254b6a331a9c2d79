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
import { checkExact, fromUnits } from "../base/decimal.ts";
import type { Clock } from "../base/progress.ts";
import { type Digraph, DigraphBuilder } from "../graph/digraph.ts";
import { ConvexArcs } from "../convex/convex_arcs.ts";
import type { ConvexProblem } from "../convex/convex_problem.ts";
import { checkedForSize, plainProblem, type PotentialProblem } from "../potential/problem.ts";
import type { IndexedSpace } from "../space/indexed_space.ts";
import { vertexNames } from "./level_sets.ts";
import { type Objective, objectiveOf, type ObjectiveOptions, valueOf } from "./objective.ts";

const FAILURE = "Cannot form the k-potential problem";

/** `potentialProblem`, on a space in numbers. */
export function potentialProblemOf<E>(
  indexed: IndexedSpace<E>,
  options: ObjectiveOptions<E>,
  clock: Clock,
): PotentialProblem {
  const objective = objectiveOf(indexed, options, "min-cost-flow", clock, FAILURE);
  const problem = problemOf(indexed, objective);

  const { places } = objective;
  return plainProblem(problem, {
    labels: vertexNames(indexed).map(String),
    offset: fromUnits(offsetOf(indexed, objective, problem), places),
    scale: fromUnits(problem.scale, places),
  });
}

/** The objective falls by `scale` units for each unit of this problem's cost. */
interface ScaledProblem extends ConvexProblem {
  readonly scale: number;
}

/** What the objective would be at a cost of 0. Any one potential tells: take the one that is 0 everywhere but at ⊥. */
function offsetOf(space: IndexedSpace<unknown>, objective: Objective, { arcs, scale }: ScaledProblem): number {
  const { k, phi } = objective;
  const { head, weight, shift } = arcs;
  const lowest = new Float64Array(arcs.size);
  lowest[0] = k;
  let cost = 0;
  for (let a = 0; a < head.length; a++) if (head[a] === 0) cost += weight[a] * (phi[shift[a] + k] - phi[shift[a]]);
  const offset = valueOf(objective, multiplicityAt(space, lowest)).units + scale * cost;
  checkExact(FAILURE, Math.abs(offset));
  return offset;
}

/** The problem of an objective. Its first arcs are those of the space's order. */
export function problemOf(space: IndexedSpace<unknown>, objective: Objective): ScaledProblem {
  const { k, factor } = objective;
  const arcs = convexPart(space, objective);
  const supply = linearPart(space, objective);
  // φ counts `factor` times. Either the linear terms divide by it, or the weights take it in.
  const hasSupply = finiteSum(supply) > 0;
  const divides = !hasSupply || supply.every((amount) => amount % factor === 0);
  if (!divides) arcs.weight.set(arcs.weight.map((w) => w * factor));
  else if (hasSupply) supply.set(supply.map((amount) => amount / factor));
  return { ...checkedForSize({ k, arcs, supply }, FAILURE), scale: divides ? factor : 1 };
}

/** Each term's weight × φ, on its arc. No tension may be negative. */
function convexPart(space: IndexedSpace<unknown>, objective: Objective): ConvexArcs {
  const { k, given, phi, weight, shift } = objective;
  const { graph, termArc } = placeTerms(space, objective);
  const slopes = phi.slice(1, k + given.length + 1).map((value, x) => value - phi[x]);
  const arcs = new ConvexArcs(graph, { slopes });
  arcs.below.fill(-Infinity);
  addWeights(arcs, termArc, weight, shift);
  return arcs;
}

function addWeights(arcs: ConvexArcs, termArc: Int32Array, weight: Float64Array, shift: Int32Array): void {
  for (let e = 0; e < termArc.length; e++) {
    const a = termArc[e];
    if (a < 0) continue;
    arcs.weight[a] += weight[e];
    if (shift[e] > 0) arcs.shift[a] = shift[e];
  }
}

/** What each vertex pays for a unit of its potential: the elements' costs, less the terms' rewards. */
function linearPart(space: IndexedSpace<unknown>, objective: Objective): Float64Array {
  const { order, enters, leaves } = space;
  const { k, given, weight, cost } = objective;
  const supply = new Float64Array(order.size);
  addLinear(supply, termEnds(space, objective), enters, weight, -objective.reward(k + given.length));
  addLinear(supply, leaves, enters, cost, 1);
  // The potentials of ⊥ and ⊤ are fixed, so their terms are constant.
  supply[0] = 0;
  supply[order.size - 1] = 0;
  return supply;
}

/** The upper end of each term: where its element leaves, or ⊤ for "abs". */
function termEnds({ order, leaves }: IndexedSpace<unknown>, { steps }: Objective): Int32Array {
  return steps ? new Int32Array(leaves.length).fill(order.size - 1) : leaves;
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

/**
 * Finds an arc for each term, or −1 for one that is constant. A term lies on its element's arc, unless it has a shift
 * or runs to ⊤. Those get further arcs, one for all that have the same ends and the same shift.
 */
function placeTerms(space: IndexedSpace<unknown>, objective: Objective): { graph: Digraph; termArc: Int32Array } {
  const { order, enters, carrier } = space;
  const { given, shift, steps } = objective;
  if (given.length === 0 && !steps) return { graph: order, termArc: carrier };
  const upper = termEnds(space, objective);
  const arcs = new DigraphBuilder().addAll(order);
  const added = new Map<string, number>();
  const termArc = carrier.map((arc, e) => {
    if (!steps && shift[e] === 0) return arc;
    if (upper[e] === enters[e] || steps?.[e] === 0) return -1;
    const key = `${upper[e]} ${enters[e]} ${shift[e]}`;
    if (!added.has(key)) added.set(key, arcs.add(upper[e], enters[e]));
    return added.get(key)!;
  });
  return { graph: arcs.build(order.size), termArc };
}
