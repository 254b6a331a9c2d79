/**
 * k optimal solutions that are provably as different as possible: minimum cuts, stable matchings, and any problem
 * whose solutions are the ideals of a poset. The method is that of Iwamasa, Matsuda, Morihira and Sumita, "A general
 * framework for finding diverse solutions via network flow and its applications", to which all § numbers refer.
 *
 * Describe a problem to get a {@link SolutionSpace}, and then ask it questions. Calls are synchronous and
 * deterministic, need no permission, and leave their arguments unchanged. Bad input throws an {@link InputError}.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { diverse, minCuts } from "@kdiverse/core";
 *
 * const arcs = ["sa", "ab", "bt", "sc", "cd", "dt"].map(([from, to]) => ({ from, to }));
 * const { solutions } = diverse(minCuts({ arcs, source: "s", sink: "t" }), { k: 3 });
 * assert.equal(new Set(solutions.flat()).size, 6); // Three cuts of two arcs each, with none in common.
 * ```
 *
 * @module
 */

// Problems.
export { type CutSpace, minCuts } from "./lib/problems/cuts/min_cuts.ts";
export type { CutArc } from "./lib/problems/cuts/arc_catalogue.ts";
export { minVertexCuts } from "./lib/problems/cuts/min_vertex_cuts.ts";
export {
  type MatchingSpace,
  type Pair,
  type Rotation,
  stableMatchings,
} from "./lib/problems/matchings/stable_matchings.ts";
export type { ById, Market, TiedMarket } from "./lib/problems/matchings/market.ts";
export { fromPoset, type MappedPoset } from "./lib/problems/from_poset.ts";
export { fromRingFamily, type RingFamily } from "./lib/problems/from_ring_family.ts";
export { fromSublattice, type Sublattice } from "./lib/problems/from_sublattice.ts";
export type { MappedElement, SolutionSpace } from "./lib/space/space.ts";
export { restrict, type Restriction } from "./lib/space/restrict.ts";

// Questions.
export { type Certificate, diverse, type DiverseOptions, type DiverseResult } from "./lib/diverse/diverse.ts";
export type { Measure } from "./lib/diverse/measure.ts";
export type { ObjectiveOptions } from "./lib/diverse/objective.ts";
export { verify } from "./lib/diverse/verify.ts";
export { type CurveOptions, type CurvePoint, diversityCurve } from "./lib/diverse/diversity_curve.ts";
export { maxDisjoint } from "./lib/diverse/max_disjoint.ts";
export { enumerate } from "./lib/diverse/enumerate.ts";
export { count } from "./lib/diverse/count.ts";
export { nearMinCuts, type NearMinCutsOptions, type NearMinCutsResult } from "./lib/problems/cuts/near_min_cuts.ts";
export { diverseWithTies, type TiesOptions, type TiesResult } from "./lib/problems/matchings/diverse_with_ties.ts";

// The steps of the method.
export { potentialProblem } from "./lib/diverse/potential_problem.ts";
export { type PotentialArc, potentialCost, type PotentialProblem } from "./lib/potential/problem.ts";
export {
  type Method,
  minimumPotential,
  type MinimumPotentialOptions,
  type MinimumPotentialResult,
} from "./lib/potential/minimum_potential.ts";
export {
  type BreakpointArc,
  type MinCostFlowReduction,
  minCostFlowReduction,
  potentialFromFlow,
} from "./lib/potential/min_cost_flow_reduction.ts";
export {
  cutFromPotential,
  type LayeredArc,
  type MaxFlowReduction,
  maxFlowReduction,
  potentialFromCut,
} from "./lib/potential/max_flow_reduction.ts";
export { levelSets } from "./lib/diverse/level_sets.ts";

// Building blocks.
export { Poset } from "./lib/poset/poset.ts";
export { maxFlow, type MaxFlowResult } from "./lib/flow/max_flow.ts";
export { minCostFlow, type MinCostFlowResult } from "./lib/flow/min_cost_flow.ts";
export type { CostArc, CostNetwork } from "./lib/flow/cost_network.ts";
export { cutCapacity } from "./lib/flow/cut_capacity.ts";
export type { Arc, Network } from "./lib/flow/network.ts";
export type { Id } from "./lib/graph/ids.ts";
export { InputError, TimeLimitError } from "./lib/base/errors.ts";
export type { Progress, RunOptions } from "./lib/base/progress.ts";
