import { plain } from "../base/arrays.ts";
import { checkChoice, checkOptions } from "../base/checks.ts";
import { withDisplay } from "../base/display.ts";
import { Clock, type RunOptions } from "../base/progress.ts";
import { listed } from "../base/text.ts";
import type { ConvexProblem, Optimum } from "../convex/convex_problem.ts";
import { solveFrom, solveOnPoset } from "../convex/scaling.ts";
import { solveByMaxFlow } from "./max_flow_reduction.ts";
import { solveByMinCostFlow } from "./min_cost_flow_reduction.ts";
import { convexProblem, potentialCost, type PotentialProblem } from "./problem.ts";

/** How to solve: by the tuned solver, or by the paper's reduction to min-cost flow (§4.1) or to max flow (§4.2). */
export type Method = "auto" | "min-cost-flow" | "max-flow";

export const METHODS: readonly Method[] = ["auto", "min-cost-flow", "max-flow"];

/** Options of {@link minimumPotential}. */
export interface MinimumPotentialOptions extends RunOptions {
  /** All methods reach the same cost. Default: `"auto"`, which is by far the fastest. */
  method?: Method;
}

/** A minimum k-potential, with its proof. */
export interface MinimumPotentialResult {
  /** p, by vertex. */
  potential: number[];
  /** H(p). */
  cost: number;
  /**
   * The certificate: a flow on the problem's arcs. At each vertex but ⊥ and ⊤, what leaves is what enters plus the
   * linear term. On each arc it lies between the slopes of the arc's cost just below and just above its tension.
   */
  flow: number[];
}

/**
 * Solves a minimum k-potential problem. `"auto"` takes O(log k) rounds of shortest paths and expands nothing; the other
 * methods solve one flow problem on the network that their reduction builds.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { minCuts, minimumPotential, potentialProblem } from "@kdiverse/core";
 *
 * const path = minCuts({ arcs: [{ from: "s", to: "a" }, { from: "a", to: "t" }], source: "s", sink: "t" });
 * const { potential, cost } = minimumPotential(potentialProblem(path, { k: 4 }));
 * assert.deepEqual([potential, cost], [[4, 2, 0], 2]);
 * ```
 */
export function minimumPotential(
  problem: PotentialProblem,
  options: MinimumPotentialOptions = {},
): MinimumPotentialResult {
  const failure = "Cannot find a minimum potential";
  checkOptions(failure, options, ["method"]);
  const { method = "auto" } = options;
  checkChoice(failure, "method", method, METHODS);
  const optimum = solve(convexProblem(problem), method, new Clock(options));
  const potential = plain(optimum.potential);
  const cost = potentialCost(problem, potential);
  return withDisplay({ potential, cost, flow: plain(optimum.flow) }, () => ({
    title: `A minimum ${problem.k}-potential`,
    rows: [["H(p)", cost], ["p", listed(potential.map((p, v) => `${problem.labels[v]}: ${p}`), String, 16)]],
  }));
}

/** Solves by any method. */
export function solve(problem: ConvexProblem, method: Method, clock: Clock): Optimum {
  if (method === "auto") return solveOnPoset(problem, clock);
  const solveByReduction = method === "max-flow" ? solveByMaxFlow : solveByMinCostFlow;
  const potential = Float64Array.from(solveByReduction(problem, clock));
  // The certificate is one more feasible flow. At an optimal potential, the search for it has nothing to move.
  clock.begin("finding the certificate");
  const optimum = solveFrom(problem, { potential, flow: new Float64Array(problem.arcs.tail.length) }, clock);
  if (optimum.potential.every((p, v) => p === potential[v])) return optimum;
  throw new Error(`The ${method} reduction gave a potential that is not optimal; please report this fault`);
}
