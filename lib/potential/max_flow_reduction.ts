/**
 * The paper's reduction to maximum flow (§4.2).
 *
 * Write each potential in unary. Vertex v becomes the nodes v¹, …, vᵏ, and vⁱ is on the sink's side when p(v) ≥ i.
 * Arcs of capacity M rule out every cut that is not such a code of a k-potential. For an arc (u, v) of tension x, the
 * cut separates uⁱ from vⁱ⁺ᵈ for exactly max(0, x − d) values of i. Give those arcs the jump in slope at d as their
 * capacity, and together they cost φ(x), but for a linear part, which arcs from s and to t take care of.
 *
 * @module
 */
import { checkArray, checkInteger, checkNoMore, checkObject, wrong } from "../base/checks.ts";
import { checkExact } from "../base/decimal.ts";
import { withDisplay } from "../base/display.ts";
import { checkReductionSize } from "../base/limits.ts";
import { Clock } from "../base/progress.ts";
import type { Id } from "../graph/ids.ts";
import { maxFlow } from "../flow/max_flow.ts";
import { slopeAt } from "../convex/convex_arcs.ts";
import type { ConvexProblem } from "../convex/convex_problem.ts";
import { checkPotential, convexProblem, type PotentialProblem, wrongPotential } from "./problem.ts";
import { arcsByRole, bigM, breakpointFinder } from "./reductions.ts";

/** An arc of the layered network. */
export interface LayeredArc {
  /** A node, or the source. */
  from: number;
  /** A node, or the sink. */
  to: number;
  /** M where the arc must not be cut. */
  capacity: number;
  /**
   * Why it is there: to join one `"level"` of a vertex to the next (Â₁), to keep the `"order"` (Â₂), to charge the
   * `"cost"` φ (Â₃), or to charge a `"linear"` term, which the paper's two measures do not have.
   */
  role: "level" | "order" | "cost" | "linear";
}

/** A k-potential problem as a network for `maxFlow`. */
export interface MaxFlowReduction {
  /** Â₁, Â₂, Â₃, and any linear terms. */
  arcs: LayeredArc[];
  /** What each node stands for. A node's id is its index here, and levels run from 1 to k. */
  nodes: { vertex: number; level: number }[];
  /** The name of each vertex, as in the problem. */
  labels: string[];
  /** The id after the last node's. */
  source: number;
  /** The id after the source's. */
  sink: number;
  /** The paper's M. A cut codes a k-potential exactly when its capacity is below M. */
  bigM: number;
  /** δ(X) = H(p) + `constant`, where X codes p. It is 0 in the paper's cases. */
  constant: number;
}

type LayeredNetwork = Omit<MaxFlowReduction, "labels">;

/**
 * Builds the layered network of §4.2, for any convex φ. It has kn nodes, and O(k²m) arcs for the sum measure or O(km)
 * for coverage. Throws an `InputError` past ten million arcs, or where M is too large to be exact.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { maxFlow, maxFlowReduction, minCuts, potentialProblem } from "@kdiverse/core";
 *
 * const path = minCuts({ arcs: [{ from: "s", to: "a" }, { from: "a", to: "t" }], source: "s", sink: "t" });
 * assert.equal(maxFlow(maxFlowReduction(potentialProblem(path, { k: 4 }))).value, 2); // The least H.
 * ```
 */
export function maxFlowReduction(problem: PotentialProblem): MaxFlowReduction {
  checkNoMore("Cannot build the max-flow reduction", arguments[1], "options go to potentialProblem");
  const reduction = { ...reduce(convexProblem(problem), new Clock()), labels: [...problem.labels] };
  return withDisplay(reduction, () => ({
    title: "A reduction to maximum flow",
    rows: [["nodes", reduction.nodes.length + 2], ...arcsByRole(reduction.arcs), ["M", reduction.bigM]],
  }));
}

/**
 * The potential that a source side codes (Lemma 4.3): for each vertex, its highest level outside that side.
 * Takes O(kn) time.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { maxFlow, maxFlowReduction, minCuts, potentialFromCut, potentialProblem } from "@kdiverse/core";
 *
 * const path = minCuts({ arcs: [{ from: "s", to: "a" }, { from: "a", to: "t" }], source: "s", sink: "t" });
 * const reduction = maxFlowReduction(potentialProblem(path, { k: 4 }));
 * assert.deepEqual(potentialFromCut(reduction, maxFlow(reduction).sourceSide), [4, 2, 0]);
 * ```
 */
export function potentialFromCut(reduction: MaxFlowReduction, side: readonly Id[]): number[] {
  const failure = "Cannot read a potential off the cut";
  checkReduction(failure, reduction);
  if (!Array.isArray(side)) throw wrong(failure, "side", side, "an array, such as maxFlow(reduction).sourceSide");
  for (const id of side) checkInteger(failure, "a node of the side", +id, 0, reduction.sink);
  return decode(reduction, side);
}

function decode({ nodes, sink }: LayeredNetwork, side: readonly Id[]): number[] {
  const potential = new Array<number>(nodes[nodes.length - 1].vertex + 1).fill(0);
  const inside = new Uint8Array(sink + 1);
  for (const id of side) inside[+id] = 1;
  for (const [id, { vertex, level }] of nodes.entries()) if (!inside[id]) potential[vertex] = level;
  return potential;
}

/**
 * The source side that codes a potential (Lemma 4.3): the source, and every node above its vertex's potential.
 * Takes O(kn) time.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import * as kd from "@kdiverse/core";
 *
 * const path = kd.minCuts({ arcs: [{ from: "s", to: "a" }, { from: "a", to: "t" }], source: "s", sink: "t" });
 * const problem = kd.potentialProblem(path, { k: 4 });
 * const reduction = kd.maxFlowReduction(problem);
 * const side = kd.cutFromPotential(reduction, [4, 1, 0]);
 * assert.equal(kd.cutCapacity(reduction, side), kd.potentialCost(problem, [4, 1, 0])); // δ(X) = H(p)
 * ```
 */
export function cutFromPotential(reduction: MaxFlowReduction, potential: readonly number[]): number[] {
  const failure = "Cannot code the potential as a cut";
  checkReduction(failure, reduction);
  checkPotential(failure, potential, reduction.labels);
  const k = reduction.nodes.length / potential.length;
  const outside = potential.findIndex((p) => p < 0 || p > k);
  if (outside >= 0) throw wrongPotential(failure, potential, reduction.labels, outside, `an integer from 0 to ${k}`);
  const above = reduction.nodes.flatMap(({ vertex, level }, id) => level > potential[vertex] ? [id] : []);
  return [reduction.source, ...above];
}

/** A minimum k-potential, by this reduction. */
export function solveByMaxFlow(problem: ConvexProblem, clock: Clock): number[] {
  const reduction = reduce(problem, clock);
  clock.begin("finding a maximum flow");
  return decode(reduction, maxFlow(reduction, clock.asOptions()).sourceSide);
}

function checkReduction(failure: string, reduction: MaxFlowReduction): void {
  checkObject(failure, "the reduction", reduction);
  checkArray(failure, "its nodes", reduction.nodes);
  checkArray(failure, "its labels", reduction.labels);
}

function reduce(problem: ConvexProblem, clock: Clock): LayeredNetwork {
  clock.begin("building the layered network");
  const { k, arcs: convex } = problem;
  const { size, tail, head, weight, shift, slopes } = convex;
  const top = size - 1;
  const breakpointsAt = breakpointFinder(slopes, k);
  const innerBreakpoints = (a: number): number[] => weight[a] > 0 ? breakpointsAt(shift[a]).slice(1, -1) : [];
  let count = k * (2 * size + tail.length);
  for (let a = 0; a < tail.length; a++) {
    for (const d of innerBreakpoints(a)) count += k - d;
    checkReductionSize("max-flow", count);
  }
  const { linear, constant } = linearPart(problem);
  const M = bigM(problem) + Math.max(0, constant);
  checkExact('Cannot build the max-flow reduction (the method "auto" needs no M)', 2 * M);

  const arcs: LayeredArc[] = [];
  const source = size * k, sink = source + 1;
  const node = (vertex: number, level: number): number => vertex * k + level - 1;
  const add = (from: number, to: number, capacity: number, role: LayeredArc["role"]): void => {
    arcs.push({ from, to, capacity, role });
    clock.tick();
  };
  for (let v = 0; v < size; v++) for (let i = 1; i < k; i++) add(node(v, i), node(v, i + 1), M, "level");
  for (let i = 1; i <= k; i++) {
    add(source, node(top, i), M, "order");
    for (let a = 0; a < tail.length; a++) add(node(head[a], i), node(tail[a], i), M, "order");
    add(node(0, i), sink, M, "order");
  }

  for (let a = 0; a < tail.length; a++) {
    for (const d of innerBreakpoints(a)) {
      const jump = slopeAt(convex, a, d) - slopeAt(convex, a, d - 1);
      for (let i = 1; i + d <= k; i++) add(node(tail[a], i), node(head[a], i + d), jump, "cost");
    }
  }
  for (let v = 1; v < top; v++) {
    for (let i = 1; i <= k; i++) {
      if (linear[v] > 0) add(source, node(v, i), linear[v], "linear");
      if (linear[v] < 0) add(node(v, i), sink, -linear[v], "linear");
    }
  }
  const nodes = Array.from({ length: source }, (_, id) => ({ vertex: Math.floor(id / k), level: id % k + 1 }));
  return { arcs, nodes, source, sink, bigM: M, constant };
}

/** The cost of a unit of each potential once every arc's first slope is moved to its ends, and what δ adds to H. */
function linearPart({ k, arcs, supply }: ConvexProblem): { linear: Float64Array; constant: number } {
  const linear = supply.slice();
  for (let a = 0; a < arcs.tail.length; a++) {
    linear[arcs.head[a]] += slopeAt(arcs, a, 0);
    linear[arcs.tail[a]] -= slopeAt(arcs, a, 0);
  }
  const gains = linear.subarray(1, -1).reduce((sum, cost) => sum - Math.min(0, cost), 0);
  return { linear, constant: k * (gains - linear[0]) };
}
