import { checkFiniteCut } from "../../flow/capacities.ts";
import { type ColumnNetwork, indexNetwork, type Network } from "../../flow/network.ts";
import { type Problem, StatedProblem } from "../../space/problem.ts";
import { arcCatalogue, type CutArc } from "./arc_catalogue.ts";
import type { CutSpace } from "./min_cuts.ts";
import { minimalCuts } from "./minimal_cuts.ts";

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
  const { ids, indexed } = indexNetwork(network);
  checkFiniteCut(indexed, ids.list);
  const kind = { catalogue: arcCatalogue(indexed, ids), names: ids.list, noun: "cut", isCut: true };
  return new StatedProblem(minimalCuts(indexed, kind));
}
