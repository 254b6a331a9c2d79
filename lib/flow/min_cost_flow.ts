import { plain } from "../base/arrays.ts";
import { checkOptions } from "../base/checks.ts";
import { fromUnits, nearestNumber } from "../base/decimal.ts";
import { withDisplay } from "../base/display.ts";
import { InputError } from "../base/errors.ts";
import { Clock, type RunOptions } from "../base/progress.ts";
import { listed, quote } from "../base/text.ts";
import type { Id } from "../graph/ids.ts";
import { cheapestFlow } from "./cheapest_flow.ts";
import {
  type ColumnCostNetwork,
  type CostNetwork,
  FAILURE,
  indexCostNetwork,
  type IndexedCostNetwork,
} from "./cost_network.ts";

/** A cheapest flow, with the potential that proves it. */
export interface MinCostFlowResult {
  /** Σ cost × flow. */
  cost: number;
  /** The flow on each arc, in the order of `arcs`. */
  flow: number[];
  /**
   * The shortest distance to each vertex, from anywhere, in the residual graph. So cost + potential(from) −
   * potential(to) is at least 0 where an arc can carry more, and at most 0 where it can carry less.
   */
  potential: Map<Id, number>;
  /** The unit that amounts or costs were rounded to. Present only if their sums had too many digits to be exact. */
  resolution?: number;
}

/**
 * Finds a cheapest flow that meets the supplies and bounds, by cost scaling. Decimals are exact. There are O(log nC)
 * rounds of push–relabel for costs up to C, and each takes O(n²m) time at worst.
 * The arcs may be objects or columns. No flow goes round a cycle unless that saves cost or meets a lower bound.
 * Throws an `InputError` that names the vertices at fault if the problem is infeasible or unbounded.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { minCostFlow } from "@kdiverse/core";
 *
 * const arcs = [{ from: "s", to: "t", capacity: 2, cost: 1 }, { from: "s", to: "t", capacity: 5, cost: 4 }];
 * const { cost, flow } = minCostFlow({ arcs, supply: { s: 3, t: -3 } });
 * assert.deepEqual([cost, flow], [6, [2, 1]]);
 * ```
 */
export function minCostFlow(network: CostNetwork | ColumnCostNetwork, options: RunOptions = {}): MinCostFlowResult {
  checkOptions(FAILURE, options, []);
  const { ids, graph, flow, potential, amounts, costs } = exactMinCostFlow(network, new Clock(options));
  let cost = 0n;
  for (let a = 0; a < flow.length; a++) if (flow[a] !== 0) cost += BigInt(flow[a]) * BigInt(graph.cost[a]);
  const resolution = Math.max(amounts.resolution ?? 0, costs.resolution ?? 0);
  const result = {
    cost: nearestNumber(cost, amounts.places + costs.places, FAILURE),
    flow: plain(flow).map((units) => fromUnits(units, amounts.places)),
    potential: new Map(ids.list.map((id, v) => [id, fromUnits(potential[v], costs.places)])),
    ...(resolution > 0 && { resolution }),
  };
  return withDisplay(result, () => ({
    title: `A cheapest flow, of cost ${result.cost}`,
    rows: [
      ["flow", listed(result.flow, String, 16)],
      ["potential", listed([...result.potential], ([id, p]) => `${id}: ${p}`)],
    ],
  }));
}

/** Solves a problem in integer units, and throws where it has no solution. */
export function exactMinCostFlow(
  network: CostNetwork | ColumnCostNetwork,
  clock: Clock,
): IndexedCostNetwork & { flow: Float64Array; potential: Float64Array } {
  const indexed = indexCostNetwork(network);
  const { ids, graph, amounts } = indexed;
  const found = cheapestFlow(graph, clock);
  const names = (vertices: ArrayLike<number>): string => listed(Array.from(vertices), (v) => quote(ids.list[v]));
  if ("stuck" in found) {
    const rounded = amounts.resolution ? ` once amounts are rounded to ${amounts.resolution}` : "";
    const reason = `the arcs at ${names(found.stuck)} cannot carry what they must`;
    throw new InputError(`${FAILURE}: the problem is infeasible${rounded}, as ${reason}`);
  }
  if ("cycle" in found) {
    const reason = `the cycle through ${names(found.cycle)} has a negative cost and no limit`;
    throw new InputError(`${FAILURE}: the problem is unbounded, as ${reason}`);
  }
  return { ...indexed, ...found };
}
