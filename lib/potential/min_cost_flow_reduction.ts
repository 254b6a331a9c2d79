/**
 * The paper's reduction to minimum-cost flow (§4.1).
 *
 * In the dual of a flow problem, an arc of cost b and capacity c charges c for each unit of tension above b. So a
 * convex cost is a bundle of parallel arcs: one for each breakpoint b, as wide as the slope jumps there. Supplies add
 * −M to the slope below 0, and the last arc adds +M above k, which keeps the tension between 0 and k.
 *
 * @module
 */
import { checkNoMore, checkObject, wrong } from "../base/checks.ts";
import { checkExact } from "../base/decimal.ts";
import { withDisplay } from "../base/display.ts";
import { InputError } from "../base/errors.ts";
import { checkReductionSize } from "../base/limits.ts";
import { Clock } from "../base/progress.ts";
import { listed } from "../base/text.ts";
import { type Digraph, DigraphBuilder } from "../graph/digraph.ts";
import { distancesOrCycle } from "../graph/distances.ts";
import type { Ids } from "../graph/ids.ts";
import { type CostGraph, indexCostNetwork } from "../flow/cost_network.ts";
import { exactMinCostFlow } from "../flow/min_cost_flow.ts";
import { slopeAt } from "../convex/convex_arcs.ts";
import type { ConvexProblem } from "../convex/convex_problem.ts";
import { convexProblem, greatestFlow, type PotentialProblem } from "./problem.ts";
import { arcsByRole, bigM, breakpointFinder } from "./reductions.ts";

/** An arc of the min-cost-flow network. */
export interface BreakpointArc {
  /** A vertex of the problem, or the root. */
  from: number;
  /** A vertex of the problem. */
  to: number;
  /** How much the slope of the cost jumps at this tension. */
  capacity: number;
  /** The tension at which it jumps. */
  cost: number;
  /**
   * Why it is there: for a `"breakpoint"` of a weighted arc, to keep the `"order"` on an arc of weight 0, to keep a
   * vertex in the `"range"` 0..k, or to `"anchor"` ⊥ at k and ⊤ at 0.
   */
  role: "breakpoint" | "order" | "range" | "anchor";
  /** The index of the problem's arc that it is a copy of. Arcs from the root have none. */
  arc?: number;
}

/** A k-potential problem as a network for `minCostFlow`. */
export interface MinCostFlowReduction {
  /** The copies of each of the problem's arcs, then the arcs from the root. */
  arcs: BreakpointArc[];
  /** What each vertex sends. */
  supply: Map<number, number>;
  /** The added vertex, which the paper calls 0. It is numbered after the problem's vertices. */
  root: number;
  /** The paper's M, which is more than H can vary. Where that is too large to be exact, a smaller one that serves. */
  bigM: number;
  /** Where the slope of φ changes, with 0 and k: the paper's Bₖ(φ). */
  breakpoints: number[];
}

const NO_CHEAPEST_FLOW = { code: "not-a-solution", option: "flow" } as const;

/**
 * Builds the network of §4.1. Each weighted arc gets a copy for each breakpoint of φ, so there are O(km) arcs for the
 * sum measure and O(m) for coverage. Throws an `InputError` past ten million arcs, or where M is too large to be exact.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { minCostFlowReduction, minCuts, potentialProblem } from "@kdiverse/core";
 *
 * const path = minCuts({ arcs: [{ from: "s", to: "a" }, { from: "a", to: "t" }], source: "s", sink: "t" });
 * assert.deepEqual(minCostFlowReduction(potentialProblem(path, { k: 4, measure: "cov" })).breakpoints, [0, 1, 4]);
 * ```
 */
export function minCostFlowReduction(problem: PotentialProblem): MinCostFlowReduction {
  checkNoMore("Cannot build the min-cost-flow reduction", arguments[1], "options go to potentialProblem");
  const reduction = reduce(convexProblem(problem), new Clock());
  return withDisplay(reduction, () => ({
    title: "A reduction to minimum-cost flow",
    rows: [
      ["vertices", reduction.supply.size],
      ...arcsByRole(reduction.arcs),
      ["breakpoints", listed(reduction.breakpoints, String, 12)],
      ["M", reduction.bigM],
    ],
  }));
}

/**
 * Reads a minimum k-potential off a cheapest flow (Lemma 4.1): the shortest distances from the root in the
 * residual graph. Takes O(km) time for m arcs. Throws an `InputError` if the flow is not a cheapest one.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { minCostFlow, minCostFlowReduction, minCuts, potentialFromFlow, potentialProblem } from "@kdiverse/core";
 *
 * const path = minCuts({ arcs: [{ from: "s", to: "a" }, { from: "a", to: "t" }], source: "s", sink: "t" });
 * const reduction = minCostFlowReduction(potentialProblem(path, { k: 4 }));
 * assert.deepEqual(potentialFromFlow(reduction, minCostFlow(reduction).flow), [4, 2, 0]);
 * ```
 */
export function potentialFromFlow(reduction: MinCostFlowReduction, flow: readonly number[]): number[] {
  const failure = "Cannot read a potential off the flow";
  checkObject(failure, "the reduction", reduction);
  if (!Array.isArray(flow)) throw wrong(failure, "flow", flow, "an array, such as minCostFlow(reduction).flow");
  const { ids, graph } = indexCostNetwork(reduction);
  const { size, tail, head, supply } = graph;
  if (flow.length !== tail.length) throw wrong(failure, "its length", flow.length, `${tail.length}`);
  for (const [a, amount] of flow.entries()) {
    const { capacity } = reduction.arcs[a];
    if (!(amount >= 0 && amount <= capacity)) throw wrong(failure, `flow[${a}]`, amount, `0 to ${capacity}`);
    supply[tail[a]] -= amount;
    supply[head[a]] += amount;
  }
  const unmet = supply.findIndex(Boolean);
  if (unmet >= 0) {
    throw new InputError(`${failure}: it does not meet the supply of vertex ${ids.list[unmet]}`, NO_CHEAPEST_FLOW);
  }

  // The root reaches every vertex: no set of them can take in the 2M for each that would fill its arcs.
  const start = new Float64Array(size).fill(Infinity);
  start[ids.find(reduction.root)] = 0;
  const residual = residualCosts(graph, flow);
  const { distance } = distancesOrCycle(residual, residual.length, start, new Clock());
  if (!distance) {
    throw new InputError(
      `${failure}: it is not a cheapest flow, as a cycle of negative cost can carry more`,
      NO_CHEAPEST_FLOW,
    );
  }
  return fromRoot(distance, ids, reduction.root);
}

/** A minimum k-potential, by this reduction. */
export function solveByMinCostFlow(problem: ConvexProblem, clock: Clock): number[] {
  const reduction = reduce(problem, clock);
  const { potential, ids } = exactMinCostFlow(reduction, clock);
  return fromRoot(potential, ids, reduction.root);
}

/** An arc for every way that a flow could change, with what a unit of that change costs. */
function residualCosts(graph: CostGraph, flow: readonly number[]): Digraph & { length: number[] } {
  const { size, tail, head, cost, capacity } = graph;
  const ways = new DigraphBuilder(tail.length);
  const length: number[] = [];
  const add = (from: number, to: number, unitCost: number): void => {
    ways.add(from, to);
    length.push(unitCost);
  };
  for (let a = 0; a < tail.length; a++) {
    if (flow[a] < capacity[a]) add(tail[a], head[a], cost[a]);
    if (flow[a] > 0) add(head[a], tail[a], -cost[a]);
  }
  return { ...ways.build(size), length };
}

function fromRoot(distance: Float64Array, ids: Ids, root: number): number[] {
  return Array.from({ length: root }, (_, v) => distance[ids.find(v)] - distance[ids.find(root)]);
}

/**
 * The paper's M, or where its sums would not be exact, one just above any flow of a certificate, which serves as well.
 * Each arc and each vertex adds 2M to the supplies and 2M to the capacities, and linear terms add less than M.
 */
function exactM(problem: ConvexProblem): number {
  const total = (M: number): number => 5 * M * (problem.arcs.tail.length + problem.arcs.size);
  const M = total(bigM(problem)) < 2 ** 53 ? bigM(problem) : greatestFlow(problem) + 1;
  checkExact('Cannot build the min-cost-flow reduction (the method "auto" needs no M)', total(M));
  return M;
}

function reduce(problem: ConvexProblem, clock: Clock): MinCostFlowReduction {
  clock.begin("building the min-cost-flow network");
  const { k, arcs: convex, supply: linear } = problem;
  const { size: root, tail, head, weight, shift, slopes } = convex;
  const M = exactM(problem);
  const breakpointsAt = breakpointFinder(slopes, k);
  const costsOf = (a: number): number[] => weight[a] > 0 ? breakpointsAt(shift[a]) : [0, k];
  checkReductionSize("min-cost-flow", tail.reduce((sum, _, a) => sum + costsOf(a).length, 2 * root));

  const arcs: BreakpointArc[] = [];
  const supply = [...linear, -linear.reduce((sum, x) => sum + x, 0)];
  const addSupply = (from: number, to: number): void => {
    supply[from] += M;
    supply[to] -= M;
  };
  for (let arc = 0; arc < tail.length; arc++) {
    const from = tail[arc], to = head[arc];
    const role = weight[arc] > 0 ? "breakpoint" : "order";
    for (const cost of costsOf(arc)) {
      const below = cost === 0 ? -M : slopeAt(convex, arc, cost - 1);
      const above = cost === k ? M : slopeAt(convex, arc, cost);
      arcs.push({ from, to, capacity: above - below, cost, role, arc });
    }
    addSupply(from, to);
    clock.tick(costsOf(arc).length);
  }
  for (let to = 0; to < root; to++) {
    if (to === 0) arcs.push({ from: root, to, capacity: 2 * M, cost: k, role: "anchor" });
    else if (to === root - 1) arcs.push({ from: root, to, capacity: 2 * M, cost: 0, role: "anchor" });
    else for (const cost of [0, k]) arcs.push({ from: root, to, capacity: M, cost, role: "range" });
    addSupply(root, to);
  }
  return { arcs, supply: new Map(supply.entries()), root, bigM: M, breakpoints: breakpointsAt(0) };
}
