/**
 * k good answers that are as different as possible: cuts, stable matchings, closed sets, and any problem whose
 * solutions are the ideals of a poset. It builds on Iwamasa, Matsuda, Morihira and Sumita, "A general framework for
 * finding diverse solutions via network flow and its applications", to which all § numbers refer.
 *
 * A {@link Problem} has solutions with values, and {@link alternatives} finds k that are each nearly the best.
 * A {@link SolutionSpace} has solutions that are all equally good, and {@link diverse} finds the k that differ most.
 * Calls are synchronous and deterministic, need no permission, and leave their arguments unchanged. Bad input throws
 * an {@link InputError}.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { alternatives, cutProblem } from "@kdiverse/core";
 *
 * const arcs = { from: ["s", "a", "b"], to: ["a", "b", "t"], capacity: [104, 100, 130] };
 * const { values } = alternatives(cutProblem({ arcs, source: "s", sink: "t" }), { k: 3, within: 0.05 });
 * assert.deepEqual(values, [100, 104]); // The third cut is too expensive.
 * ```
 *
 * @module
 */

// Problems: solutions with values.
export type { Problem } from "./lib/space/problem.ts";
export { cutProblem, minCuts } from "./lib/problems/cuts/cut_problem.ts";
export type { CutArc } from "./lib/problems/cuts/arc_catalogue.ts";
export { minVertexCuts, type VertexCutOptions, vertexCutProblem } from "./lib/problems/cuts/vertex_cuts.ts";
export {
  type BondColumns,
  type Closure,
  closureProblem,
  type RequirementColumns,
} from "./lib/problems/closures/closure_problem.ts";
export {
  type SlopeOptions,
  type SlopePattern,
  type SlopeRequirements,
  slopeRequirements,
} from "./lib/problems/closures/slope_requirements.ts";
export { imageBonds, type ImageOptions } from "./lib/problems/closures/image_bonds.ts";
export { matchingProblem, type MatchingProblemOptions } from "./lib/problems/matchings/matching_problem.ts";
export { withCost } from "./lib/space/with_cost.ts";
export { restrict } from "./lib/alternatives/restrict.ts";
export type { Restriction } from "./lib/space/restriction.ts";

// Questions for a problem.
export { alternatives, type AlternativesOptions, type AlternativesResult } from "./lib/alternatives/alternatives.ts";
export type { ComparisonOptions } from "./lib/alternatives/comparison.ts";
export type { AlternativesMeasure } from "./lib/alternatives/pool.ts";
export { margins, type MarginsOptions, type MarginsResult } from "./lib/alternatives/margins.ts";
export type { Budget } from "./lib/alternatives/budget.ts";
export { optima, type OptimalValue } from "./lib/alternatives/optima.ts";
export { ranked, type RankedSolution } from "./lib/alternatives/ranked.ts";
export { tradeOff, type TradeOffOptions, type TradeOffResult } from "./lib/alternatives/trade_off.ts";
export { verify } from "./lib/alternatives/verify.ts";

// Spaces: solutions that are all equally good.
export type { MappedElement, SolutionSpace } from "./lib/space/space.ts";
export type { CutSpace } from "./lib/problems/cuts/minimal_cuts.ts";
export {
  type MarketOptions,
  type MatchingSpace,
  projectAllocations,
  type Rotation,
  stableMatchings,
} from "./lib/problems/matchings/stable_matchings.ts";
export type {
  AnyMarket,
  ById,
  Market,
  Pair,
  ProjectMarket,
  TiedMarket,
  TiedProjectMarket,
} from "./lib/problems/matchings/market.ts";
export { fromPoset, type MappedPoset } from "./lib/problems/from_poset.ts";
export { fromRingFamily, type RingFamily } from "./lib/problems/from_ring_family.ts";
export { fromSublattice, type Sublattice } from "./lib/problems/from_sublattice.ts";

// Questions for a space.
export { count, diverse, diversityCurve, enumerate, maxDisjoint } from "./lib/alternatives/exact_questions.ts";
export type { Solutions } from "./lib/alternatives/solutions.ts";
export type { Certificate, DiverseOptions, DiverseResult } from "./lib/diverse/diverse.ts";
export type { Measure } from "./lib/diverse/measure.ts";
export type { ObjectiveOptions } from "./lib/diverse/objective.ts";
export type { CurveOptions, CurvePoint } from "./lib/diverse/diversity_curve.ts";

// Markets with ties.
export {
  alternativesWithTies,
  type TiedAlternativesOptions,
  type TiedAlternativesResult,
} from "./lib/problems/matchings/alternatives_with_ties.ts";
export type { MatchingCriteria } from "./lib/problems/matchings/ties/scorer.ts";
export type { Move } from "./lib/problems/matchings/roster.ts";
export { blockingPairs } from "./lib/problems/matchings/blocking_pairs.ts";

// The steps of the method.
export { levelSets, potentialProblem } from "./lib/alternatives/exact_questions.ts";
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

// Building blocks.
export { Poset, type PosetData } from "./lib/poset/poset.ts";
export { posetWidth, type PosetWidthResult } from "./lib/problems/poset_width.ts";
export { maxFlow, type MaxFlowResult } from "./lib/flow/max_flow.ts";
export { minCostFlow, type MinCostFlowResult } from "./lib/flow/min_cost_flow.ts";
export type { ColumnCostNetwork, CostArc, CostArcColumns, CostNetwork } from "./lib/flow/cost_network.ts";
export { cutCapacity } from "./lib/flow/cut_capacity.ts";
export type { Arc, ArcColumns, ColumnNetwork, Network } from "./lib/flow/network.ts";
export type { ColumnLike } from "./lib/base/columns.ts";
export type { Id } from "./lib/graph/ids.ts";
export { type ErrorCode, type Fault, type Fix, InputError, TimeLimitError } from "./lib/base/errors.ts";
export type { Progress, RunOptions } from "./lib/base/progress.ts";
