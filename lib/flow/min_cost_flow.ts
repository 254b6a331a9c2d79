import { finiteSum } from "../base/arrays.ts";
import { checkOptions } from "../base/checks.ts";
import { fromUnits, nearestNumber } from "../base/decimal.ts";
import { withDisplay } from "../base/display.ts";
import { InputError } from "../base/errors.ts";
import { Clock, type RunOptions } from "../base/progress.ts";
import { listed, quote } from "../base/text.ts";
import { DigraphBuilder } from "../graph/digraph.ts";
import type { Id } from "../graph/ids.ts";
import { cheapestFlow } from "./cheapest_flow.ts";
import {
  type ColumnCostNetwork,
  type CostGraph,
  type CostNetwork,
  FAILURE,
  indexCostNetwork,
  type IndexedCostNetwork,
  type Terminals,
} from "./cost_network.ts";
import { drain } from "./drain.ts";
import { Residual } from "./residual.ts";

/** A cheapest flow, with the potential that proves it. */
export interface MinCostFlowResult {
  /** Σ cost × flow. */
  cost: number;
  /** What flows from the sources to the sinks. Present only if a maximum flow was asked for. */
  value?: number;
  /** The flow on each arc, in the order of `arcs`. It is negative where an undirected edge is used backwards. */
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
 * Finds a cheapest flow that meets the supplies and bounds, by cost scaling. With a `source`, a `sink` and no `supply`
 * it is the cheapest maximum flow, and with none of them the cheapest circulation. Decimals are exact. There are O(log
 * nC) rounds of push–relabel for costs up to C, and each takes O(n²m) time at worst. The arcs may be objects or
 * columns. No flow goes round a cycle unless that saves cost or meets a lower bound. Throws an `InputError` that names
 * the vertices at fault if the problem is infeasible or unbounded.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { minCostFlow } from "@kdiverse/core";
 *
 * const arcs = [{ from: "s", to: "t", capacity: 2, cost: 1 }, { from: "s", to: "t", capacity: 5, cost: 4 }];
 * const { cost, flow } = minCostFlow({ arcs, supply: { s: 3, t: -3 } });
 * assert.deepEqual([cost, flow], [6, [2, 1]]);
 * assert.equal(minCostFlow({ arcs, source: "s", sink: "t" }).value, 7);
 * ```
 */
export function minCostFlow(network: CostNetwork | ColumnCostNetwork, options: RunOptions = {}): MinCostFlowResult {
  checkOptions(FAILURE, options, []);
  const solved = exactMinCostFlow(network, new Clock(options));
  const { ids, graph, flow, potential, amounts, costs, terminals } = solved;
  let cost = 0n;
  for (let a = 0; a < flow.length; a++) if (flow[a] !== 0) cost += BigInt(flow[a]) * BigInt(graph.cost[a]);
  const resolution = Math.max(amounts.resolution ?? 0, costs.resolution ?? 0);
  const result = {
    cost: nearestNumber(cost, amounts.places + costs.places, FAILURE),
    ...(terminals && { value: fromUnits(graph.supply[terminals.source], amounts.places) }),
    flow: flowOnGivenArcs(solved, flow),
    potential: new Map(ids.list.map((id, v) => [id, fromUnits(potential[terminals?.merged[v] ?? v], costs.places)])),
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
  const { ids, graph, amounts, terminals } = indexed;
  if (terminals) {
    const value = greatestValue(graph, terminals, clock);
    graph.supply[terminals.source] = value;
    graph.supply[terminals.sink] = -value;
  }
  const found = cheapestFlow(graph, clock);
  const names = (vertices: ArrayLike<number>): string => listed(Array.from(vertices), (v) => quote(ids.list[v]));
  if ("stuck" in found) {
    const rounded = amounts.resolution ? ` once amounts are rounded to ${amounts.resolution}` : "";
    const reason = `the arcs at ${names(found.stuck)} cannot carry what they must`;
    throw new InputError(`${FAILURE}: the problem is infeasible${rounded}, as ${reason}`, { code: "infeasible" });
  }
  if ("cycle" in found) {
    const reason = `the cycle through ${names(found.cycle)} has a negative cost and no limit`;
    throw new InputError(`${FAILURE}: the problem is unbounded, as ${reason}`, { option: "arcs" });
  }
  return { ...indexed, ...found };
}

/** The flow in the user's decimals. It keeps to their bounds even where those were rounded. */
function flowOnGivenArcs({ bounds, amounts }: IndexedCostNetwork, flow: Float64Array): number[] {
  const { lower, capacity } = bounds;
  const amountOn = (a: number, copy: number): number =>
    Math.max(lower[a], Math.min(capacity[a], fromUnits(flow[copy], amounts.places)));
  const isUndirected = flow.length > lower.length;
  const amount = new Array<number>(lower.length);
  for (let a = 0; a < lower.length; a++) {
    amount[a] = amountOn(a, a) - (isUndirected ? amountOn(a, a + lower.length) : 0);
  }
  return amount;
}

/**
 * The most that can flow from the source to the sink. First it meets the lower bounds, with an added edge to carry back
 * whatever that sends. Then it takes the edge away, and sends all that still fits.
 */
function greatestValue(graph: CostGraph, { source, sink }: Terminals, clock: Clock): number {
  clock.begin("finding a maximum flow");
  const { size, tail, head, lower, capacity } = graph;
  const arcs = new DigraphBuilder(tail.length).addAll(graph);
  const added = arcs.add(sink, source);
  const residual = new Residual(arcs.build(size));
  const { forward, mate, residualCapacity, excess } = residual;
  for (let a = 0; a < tail.length; a++) {
    residualCapacity[forward[a]] = capacity[a] - lower[a];
    excess[tail[a]] -= lower[a];
    excess[head[a]] += lower[a];
  }
  const setEdge = (amount: number): void => {
    residualCapacity[forward[added]] = amount;
    residualCapacity[mate[forward[added]]] = amount;
  };
  const forced = finiteSum(lower);
  setEdge(forced);
  drain(residual, clock);
  const carriedBack = residual.flowOn(added, true);

  setEdge(0);
  const ample = graph.supply[source] + 2 * forced + tail.length; // Rounding may have widened each arc by a unit.
  excess.fill(0);
  excess[source] = ample;
  excess[sink] = -ample;
  drain(residual, clock);
  return carriedBack + ample + excess[sink];
}
