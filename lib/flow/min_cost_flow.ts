/**
 * Minimum-cost flow, as a problem on convex arcs.
 *
 * An arc's flow must sit at its lower bound while its tension is below its cost, and at its capacity while its tension
 * is above. That is a convex arc with its knee at the cost, and the two bounds as its slopes.
 *
 * @module
 */
import { finiteSum, largest } from "../base/arrays.ts";
import { checkObject, checkOptions, wrong } from "../base/checks.ts";
import { fromUnits, nearestNumber, type Scale, scaleFor, toPositiveUnits, toUnits } from "../base/decimal.ts";
import { withDisplay } from "../base/display.ts";
import { InputError } from "../base/errors.ts";
import { Clock, type RunOptions } from "../base/progress.ts";
import { listed, quote } from "../base/text.ts";
import { distancesGiven } from "../graph/distances.ts";
import type { Id, Ids } from "../graph/ids.ts";
import { cheapestFlow, residualCosts } from "./cheapest_flow.ts";
import { type ConvexArcs, convexArcs } from "./convex_arcs.ts";
import { describeArc, indexArcs } from "./network.ts";

/** An arc with a price for each unit of flow. */
export interface CostArc {
  /** Where it starts. */
  from: Id;
  /** Where it ends. */
  to: Id;
  /** The most that it may carry. It may be Infinity. */
  capacity: number;
  /** The price of one unit, of any sign. */
  cost: number;
  /** The least that it must carry. Default: 0. */
  lower?: number;
}

/** A minimum-cost flow problem. */
export interface CostNetwork {
  /** Parallel arcs stay apart. */
  arcs: readonly CostArc[];
  /** What each vertex sends, or receives where it is negative. It must add up to 0. Default: nothing. */
  supply?: Readonly<Record<Id, number>> | ReadonlyMap<Id, number>;
}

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

const FAILURE = "Cannot find a minimum-cost flow";

/**
 * Finds a cheapest flow that meets the supplies and bounds, by cost scaling. Decimals are exact. There are O(log C)
 * rounds for costs up to C, and each sends the flow that is left over along shortest paths.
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
export function minCostFlow(network: CostNetwork, options: RunOptions = {}): MinCostFlowResult {
  checkOptions(FAILURE, options, []);
  const { ids, arcs, flow, potential, amounts, costs } = exactMinCostFlow(network, new Clock(options));
  let cost = 0n;
  for (let a = 0; a < flow.length; a++) if (flow[a] !== 0) cost += BigInt(flow[a]) * BigInt(arcs.knee[a]);
  const residual = residualCosts(arcs, flow), distance = distancesGiven(residual, residual.length, potential);
  const resolution = Math.max(amounts.resolution ?? 0, costs.resolution ?? 0);
  const result = {
    cost: nearestNumber(cost, amounts.places + costs.places, FAILURE),
    flow: Array.from(flow, (units) => fromUnits(units, amounts.places)),
    potential: new Map(ids.list.map((id, v) => [id, fromUnits(distance[v], costs.places)])),
    ...(resolution > 0 && { resolution }),
  };
  return withDisplay(result, () => ({
    title: `A cheapest flow, of cost ${result.cost}`,
    rows: [["flow", listed(result.flow, String, 16)], [
      "potential",
      listed([...result.potential], ([id, p]) => `${id}: ${p}`),
    ]],
  }));
}

/** A checked copy of a problem, in integer units. */
interface IndexedCostNetwork {
  readonly ids: Ids;
  readonly arcs: ConvexArcs;
  readonly supply: Float64Array;
  readonly amounts: Scale;
  readonly costs: Scale;
}

/** Solves a problem in integer units, and throws where it has no solution. */
export function exactMinCostFlow(
  network: CostNetwork,
  clock: Clock,
): IndexedCostNetwork & { flow: Float64Array; potential: Float64Array } {
  const indexed = indexCostNetwork(network), { ids, arcs, supply } = indexed, found = cheapestFlow(arcs, supply, clock);
  const names = (vertices: ArrayLike<number>): string => listed(Array.from(vertices), (v) => quote(ids.list[v]));
  if ("stuck" in found) {
    throw new InputError(
      `${FAILURE}: the problem is infeasible, as the arcs at ${names(found.stuck)} cannot carry what they must`,
    );
  }
  if ("cycle" in found) {
    throw new InputError(
      `${FAILURE}: the problem is unbounded, as the cycle through ${names(found.cycle)} has a negative cost ` +
        `and no limit`,
    );
  }
  return { ...indexed, ...found };
}

/** Checks a problem, numbers its vertices and scales its numbers to integers. */
export function indexCostNetwork(network: CostNetwork): IndexedCostNetwork {
  checkObject(FAILURE, "the network", network);
  const { ids, tail, head } = indexArcs(network.arcs), supply = readSupply(network.supply ?? {}, ids);
  const arcs = convexArcs({ size: ids.size, tail, head }, new Float64Array(1));
  const { knee: cost, below: lower, linear: capacity } = arcs;
  for (const [a, arc] of network.arcs.entries()) {
    const check = (name: string, value: number, holds: boolean, need: string): number => {
      if (typeof value === "number" && holds) return value;
      throw wrong(FAILURE, `the ${name} of ${describeArc(arc, a)}`, value, need);
    };
    cost[a] = check("cost", arc.cost, Number.isFinite(arc.cost), "a finite number");
    lower[a] = check("lower bound", arc.lower ?? 0, Number.isFinite(arc.lower ?? 0), "a finite number");
    capacity[a] = check("capacity", arc.capacity, arc.capacity >= lower[a], "a number >= its lower bound");
  }

  // A potential is the cost of a path, and may be doubled and subtracted from another.
  const costs = scaleFor(cost, 4 * Math.min(finiteSum(cost), ids.size * largest(cost)), FAILURE);
  cost.set(cost.map((x) => toUnits(x, costs.places)));
  return { ids, arcs, supply, costs, amounts: scaleAmounts(arcs, supply) };
}

/** Scales bounds and supplies to integers, in place. */
function scaleAmounts({ knee: cost, below: lower, linear: capacity }: ConvexArcs, supply: Float64Array): Scale {
  // Some cheapest flow puts no more than this on any arc, so a far wider arc is as good as unlimited.
  const needed = finiteSum(supply) + 2 * finiteSum(lower) + finiteSum(capacity.filter((_, a) => cost[a] < 0));
  const total = (): number => finiteSum(supply) + 2 * finiteSum(lower) + finiteSum(capacity);
  if (total() >= 2 ** 40 && cost.every((x, a) => x >= 0 || capacity[a] < Infinity)) {
    for (let a = 0; a < cost.length; a++) if (capacity[a] > 2 * needed + 1) capacity[a] = Math.ceil(2 * needed + 1);
  }
  const all = new Float64Array(2 * cost.length + supply.length);
  all.set(lower), all.set(capacity, cost.length), all.set(supply, 2 * cost.length);
  const scale = scaleFor(all, total(), FAILURE), { places } = scale, given = supply.slice();
  for (let a = 0; a < cost.length; a++) {
    capacity[a] = capacity[a] > 0 ? toPositiveUnits(capacity[a], places) : toUnits(capacity[a], places);
    lower[a] = toUnits(lower[a], places);
  }
  supply.set(given.map((x) => toUnits(x, places)));

  // Rounding may leave supplies that did balance a few units out. The largest takes up the difference.
  const imbalance = supply.reduce((sum, x) => sum + x, 0), most = largest(supply);
  const noise = places > 0 ? finiteSum(supply) * 1e-14 : 0,
    rounding = scale.resolution ? given.filter(Boolean).length / 2 : 0;
  if (Math.abs(imbalance) > noise + rounding) {
    const sum = fromUnits(imbalance, places);
    throw new InputError(`${FAILURE}: the problem is infeasible, as the supplies add up to ${sum}, need 0`);
  }
  if (imbalance !== 0) supply[supply.findIndex((x) => Math.abs(x) === most)] -= imbalance;
  return scale;
}

function readSupply(given: NonNullable<CostNetwork["supply"]>, ids: Ids): Float64Array {
  checkObject(FAILURE, "supply", given);
  const entries = given instanceof Map ? [...given] : Object.entries(given), amounts = new Map<number, number>();
  for (const [id, amount] of entries) {
    if (!Number.isFinite(amount)) throw wrong(FAILURE, `the supply of ${quote(id)}`, amount, "a finite number");
    const v = ids.add(id, () => "a key of supply");
    if (amounts.has(v)) throw new InputError(`${FAILURE}: ${quote(id)} is in supply twice`);
    amounts.set(v, amount);
  }
  return Float64Array.from(ids.list, (_, v) => amounts.get(v) ?? 0);
}
