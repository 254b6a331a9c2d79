import { plain } from "../base/arrays.ts";
import { checkOptions } from "../base/checks.ts";
import { fromUnits } from "../base/decimal.ts";
import { withDisplay } from "../base/display.ts";
import { InputError } from "../base/errors.ts";
import { Clock, type RunOptions } from "../base/progress.ts";
import { listed } from "../base/text.ts";
import type { Id } from "../graph/ids.ts";
import { hasLowerBounds } from "./arcs.ts";
import { checkFiniteCut } from "./capacities.ts";
import { exactMaxFlow } from "./exact_max_flow.ts";
import { type ColumnNetwork, indexNetwork, type Network } from "./network.ts";
import { numberingOf } from "./numbered_network.ts";

/** A maximum flow, with the minimum cut that proves it. */
export interface MaxFlowResult {
  /** What flows from the sources to the sinks. */
  value: number;
  /** The flow on each arc, in the order of `arcs`. It is negative where an undirected edge is used backwards. */
  flow: number[];
  /** The smallest source side of a minimum cut. */
  sourceSide: Id[];
  /** The unit that capacities were rounded to. Present only if their sums had too many digits to be exact. */
  resolution?: number;
}

const FAILURE = "Cannot find a maximum flow";

/**
 * Finds a maximum flow, by search trees and then pseudoflow. Takes O(n²m) time at worst, and most often a few passes
 * over the arcs. The arcs may be objects or columns, and decimal capacities are exact.
 * Throws an `InputError` if arcs of infinite capacity join a source to a sink.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { maxFlow } from "@kdiverse/core";
 *
 * const arcs = [{ from: "s", to: "a", capacity: 0.5 }, { from: "a", to: "t", capacity: 0.3 }];
 * const result = maxFlow({ arcs, source: "s", sink: "t" });
 * assert.deepEqual(result, { value: 0.3, flow: [0.3, 0.3], sourceSide: ["s", "a"] });
 * ```
 */
export function maxFlow(network: Network | ColumnNetwork, options: RunOptions = {}): MaxFlowResult {
  checkOptions(FAILURE, options, []);
  const clock = new Clock(options);
  const { ids, indexed } = indexNetwork(network);
  checkNoDemands(network);
  checkFiniteCut(indexed, ids.list);
  const { value, flow, side, places, resolution } = exactMaxFlow(indexed, clock);
  const result = {
    value: fromUnits(value, places),
    flow: plain(places === 0 ? flow : flow.map((amount) => fromUnits(amount, places))),
    sourceSide: ids.list.filter((_, v) => side[v]),
    ...(resolution && { resolution }),
  };
  return withDisplay(result, () => ({
    title: `A maximum flow of ${result.value}`,
    rows: [["flow", listed(result.flow, String, 16)], ["source side", listed(result.sourceSide, String)]],
  }));
}

/** Refuses the parts of a minimum-cost flow problem that a maximum flow would break. */
function checkNoDemands(network: Network | ColumnNetwork): void {
  const hasSupply = Boolean(Reflect.get(network, "supply"));
  const hasBounds = !numberingOf(network) && hasLowerBounds(network.arcs);
  if (!hasSupply && !hasBounds) return;
  const option = hasSupply ? "supply" : "lower";
  throw new InputError(`${FAILURE}: only minCostFlow reads ${option}; give it source and sink for a maximum flow`, {
    code: "unknown-option",
    option,
  });
}
