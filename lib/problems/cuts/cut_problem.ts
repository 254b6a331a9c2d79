/**
 * Cuts of arcs (§5.2).
 *
 * After one maximum flow, the source sides of the minimum cuts are a ring family. A saturated arc is in the cut of a
 * side that holds its start and not its end, so those two are its e⁺ and e⁻.
 *
 * @module
 */
import { checkNoMore, checkOptions } from "../../base/checks.ts";
import type { RunOptions } from "../../base/progress.ts";
import { checkFiniteCut } from "../../flow/capacities.ts";
import { type ColumnNetwork, indexNetwork, type Network } from "../../flow/network.ts";
import { type Problem, StatedProblem } from "../../space/problem.ts";
import { optima } from "../../alternatives/optima.ts";
import { arcCatalogue, type CutArc } from "./arc_catalogue.ts";
import { type CutSpace, minimalCuts } from "./minimal_cuts.ts";

/**
 * The minimal cuts of a network, each with its capacity as its value. A cut is minimal if it needs every one of its
 * arcs. Takes O(n + m) time. If no cut is finite, throws an `InputError`.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { alternatives, cutProblem } from "@kdiverse/core";
 *
 * const arcs = [{ from: "s", to: "a", capacity: 100 }, { from: "a", to: "t", capacity: 104 }];
 * const cuts = cutProblem({ arcs, source: "s", sink: "t" });
 * assert.deepEqual(alternatives(cuts, { k: 2, within: 0.05 }).values, [100, 104]);
 * ```
 */
export function cutProblem(network: Network | ColumnNetwork): Problem<CutArc, CutSpace<CutArc>> {
  checkNoMore(
    "Cannot state the cut problem",
    arguments[1],
    "source, sink and undirected go in the network, and k in a question",
  );
  return cutsCalled("cut", network);
}

/**
 * All the minimum cuts of a network, as sets of arcs. Takes one maximum flow, and O(n + m) time more.
 * If the sink cannot be reached, the only minimum cut is empty. If no cut is finite, throws an `InputError`.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { count, minCuts } from "@kdiverse/core";
 *
 * const arcs = [
 *   { from: "s", to: "a", capacity: 0.1 },
 *   { from: "s", to: "a", capacity: 0.2 },
 *   { from: "a", to: "t", capacity: 0.3 },
 * ];
 * const cuts = minCuts({ arcs, source: "s", sink: "t" });
 * assert.deepEqual([cuts.capacity, count(cuts)], [0.3, 2n]);
 * ```
 */
export function minCuts(network: Network | ColumnNetwork, options: RunOptions = {}): CutSpace<CutArc> {
  checkOptions("Cannot find the minimum cuts", options, []);
  return optima(cutsCalled("minimum cut", network), options);
}

function cutsCalled(noun: string, network: Network | ColumnNetwork): Problem<CutArc, CutSpace<CutArc>> {
  const { ids, indexed } = indexNetwork(network);
  checkFiniteCut(indexed, ids.list);
  const kind = { catalogue: arcCatalogue(indexed, ids), names: ids.list, noun, isCut: true };
  return new StatedProblem(minimalCuts(indexed, kind));
}
