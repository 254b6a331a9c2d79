/** A minimum-cost flow problem, checked, numbered and scaled to integers. */
import { finiteSum, largest } from "../base/arrays.ts";
import { checkObject, checkSpelling, wrong } from "../base/checks.ts";
import { fromUnits, type Scale, scaleFor, toPositiveUnits, toUnits } from "../base/decimal.ts";
import { InputError } from "../base/errors.ts";
import { quote } from "../base/text.ts";
import type { Digraph } from "../graph/digraph.ts";
import type { Id, Ids } from "../graph/ids.ts";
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

/** A problem on numbered vertices. */
export interface CostGraph extends Digraph {
  readonly cost: Float64Array;
  readonly lower: Float64Array;
  readonly capacity: Float64Array;
  readonly supply: Float64Array;
}

/** A checked copy of a problem in integers, and how its amounts and its costs were scaled. */
export interface IndexedCostNetwork {
  readonly ids: Ids;
  readonly graph: CostGraph;
  readonly amounts: Scale;
  readonly costs: Scale;
}

export const FAILURE = "Cannot find a minimum-cost flow";

export function indexCostNetwork(network: CostNetwork): IndexedCostNetwork {
  const { ids, graph: given } = read(network), { cost, lower, supply } = given, capacity = narrowed(given);
  // A potential is the cost of a path, and may be doubled and subtracted from another.
  const costs = scaleFor(cost, 4 * Math.min(finiteSum(cost), ids.size * largest(cost)), FAILURE);
  // No excess is more than all supplies and all arcs' ranges together.
  const most = finiteSum(supply) + 2 * finiteSum(lower) + finiteSum(capacity);
  const amounts = scaleFor([...lower, ...capacity, ...supply], most, FAILURE), { places } = amounts;
  const graph = {
    ...given,
    cost: cost.map((x) => toUnits(x, costs.places)),
    lower: lower.map((x) => toUnits(x, places)),
    capacity: capacity.map((x) => x > 0 ? toPositiveUnits(x, places) : toUnits(x, places)),
    supply: balancedUnits(supply, amounts),
  };
  return { ids, graph, amounts, costs };
}

function read(network: CostNetwork): { ids: Ids; graph: CostGraph } {
  checkObject(FAILURE, "the network", network);
  checkSpelling(FAILURE, network, ["arcs", "supply"]);
  const { ids, tail, head } = indexArcs(network.arcs), supply = readSupply(network.supply ?? {}, ids);
  const [cost, lower, capacity] = [0, 1, 2].map(() => new Float64Array(tail.length));
  for (const [a, arc] of network.arcs.entries()) {
    const check = (name: string, value: number, holds: boolean, need: string): number => {
      if (typeof value === "number" && holds) return value;
      throw wrong(FAILURE, `the ${name} of ${describeArc(arc, a)}`, value, need);
    };
    cost[a] = check("cost", arc.cost, Number.isFinite(arc.cost), "a finite number");
    lower[a] = check("lower bound", arc.lower ?? 0, Number.isFinite(arc.lower ?? 0), "a finite number");
    capacity[a] = check("capacity", arc.capacity, arc.capacity >= lower[a], "a number >= its lower bound");
  }
  return { ids, graph: { size: ids.size, tail, head, cost, lower, capacity, supply } };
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

/**
 * The capacities, with none far above what a cheapest flow needs, so that a roomy arc costs no precision. Some cheapest
 * flow is made of paths that meet supplies and lower bounds, and of cycles through arcs of negative cost.
 */
function narrowed({ cost, lower, capacity, supply }: CostGraph): Float64Array {
  const inCycles = capacity.reduce((sum, room, a) => cost[a] < 0 ? sum + Math.abs(room) : sum, 0);
  const needed = finiteSum(supply) + 2 * finiteSum(lower) + inCycles;
  const ample = needed > 0 ? 10 ** Math.ceil(Math.log10(2 * needed)) : 1;
  return capacity.map((room) => room < Infinity ? Math.min(room, ample) : room);
}

/** The supplies in units. Fractions that did balance may now be a few units out, which the largest takes up. */
function balancedUnits(supply: Float64Array, { places, resolution }: Scale): Float64Array {
  const units = supply.map((x) => toUnits(x, places)), imbalance = units.reduce((sum, x) => sum + x, 0);
  if (imbalance === 0) return units;
  const fractions = units.filter((_, v) => !Number.isInteger(supply[v]));
  if (Math.abs(imbalance) > finiteSum(fractions) * 1e-14 + (resolution ? fractions.length / 2 : 0)) {
    const sum = fromUnits(imbalance, places);
    throw new InputError(`${FAILURE}: the problem is infeasible, as the supplies add up to ${sum}, need 0`);
  }
  const most = largest(units);
  units[units.findIndex((x) => Math.abs(x) === most)] -= imbalance;
  return units;
}
