/** A minimum-cost flow problem, checked, numbered and scaled to integers. */
import { finiteSum, largest } from "../base/arrays.ts";
import { checkObject, wrong } from "../base/checks.ts";
import { fromUnits, type Scale, scaleFor, toPositiveUnits, toUnits } from "../base/decimal.ts";
import { InputError } from "../base/errors.ts";
import { checkFields, type Fields } from "../base/fields.ts";
import { quote } from "../base/text.ts";
import type { Digraph } from "../graph/digraph.ts";
import type { Id, Ids } from "../graph/ids.ts";
import { CAPACITY_NAMES, indexArcs, type NumberField, readNumbers } from "./arcs.ts";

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

/** Arcs with prices, as arrays or typed arrays of one length. Each column is a field of {@link CostArc}. */
export interface CostArcColumns {
  /** Where each arc starts. */
  from: ArrayLike<Id>;
  /** Where each arc ends. */
  to: ArrayLike<Id>;
  /** The most that each may carry. */
  capacity: ArrayLike<number>;
  /** The price of one unit on each. */
  cost: ArrayLike<number>;
  /** The least that each must carry. Default: 0 each. */
  lower?: ArrayLike<number>;
}

/** A {@link CostNetwork} whose arcs are in columns. */
export interface ColumnCostNetwork extends Omit<CostNetwork, "arcs"> {
  /** Arc `a` is entry `a` of each column. */
  arcs: CostArcColumns;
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

const NETWORK_FIELDS: Fields = {
  arcs: ["edges", "links"],
  supply: ["supplies", "demand", "demands", "balance", "balances"],
};
const COST: NumberField = {
  name: "cost",
  otherNames: ["costs", "unitCost", "price", "weight"],
  allows: Number.isFinite,
  need: "a finite number",
};
const LOWER: NumberField = {
  ...COST,
  name: "lower",
  otherNames: ["lowerBound", "lowerCapacity", "lb", "low", "minCapacity", "minFlow"],
  noun: "lower bound",
  fallback: 0,
  nullable: true,
};

export function indexCostNetwork(network: CostNetwork | ColumnCostNetwork): IndexedCostNetwork {
  const { ids, graph } = read(network);
  const { cost, lower, capacity, supply } = graph;
  narrowCapacities(graph);
  // A potential is the cost of a path, and may be doubled and subtracted from another.
  const costs = scaleFor(cost, 4 * Math.min(finiteSum(cost), ids.size * largest(cost)), FAILURE);
  const amounts = scaleFor(concatenated(lower, capacity, supply), totalAmount(graph), FAILURE);
  const { places } = amounts;
  for (let a = 0; a < cost.length; a++) {
    cost[a] = toUnits(cost[a], costs.places);
    lower[a] = toUnits(lower[a], places);
    capacity[a] = capacity[a] > 0 ? toPositiveUnits(capacity[a], places) : toUnits(capacity[a], places);
  }
  supply.set(balancedUnits(supply, amounts));
  return { ids, graph, amounts, costs };
}

/** All supplies and all arcs' finite ranges together. If any flow is cheapest, one has no more than this on any arc. */
export function totalAmount({ supply, lower, capacity }: CostGraph): number {
  return finiteSum(supply) + 2 * finiteSum(lower) + finiteSum(capacity);
}

function concatenated(a: Float64Array, b: Float64Array, c: Float64Array): Float64Array {
  const all = new Float64Array(a.length + b.length + c.length);
  all.set(a);
  all.set(b, a.length);
  all.set(c, a.length + b.length);
  return all;
}

function read(network: CostNetwork | ColumnCostNetwork): { ids: Ids; graph: CostGraph } {
  checkObject(FAILURE, "the network", network);
  checkFields(FAILURE, network, NETWORK_FIELDS);
  const { arcs } = network;
  const { ids, tail, head } = indexArcs(arcs);
  const supply = readSupply(network.supply ?? {}, ids);
  const cost = readNumbers(FAILURE, arcs, COST);
  const lower = readNumbers(FAILURE, arcs, LOWER);
  const capacity = readNumbers(FAILURE, arcs, {
    name: "capacity",
    otherNames: CAPACITY_NAMES,
    allows: (amount, a) => amount >= lower[a],
    need: "a number >= its lower bound",
  });
  return { ids, graph: { size: ids.size, tail, head, cost, lower, capacity, supply } };
}

function readSupply(given: NonNullable<CostNetwork["supply"]>, ids: Ids): Float64Array {
  checkObject(FAILURE, "supply", given);
  const entries = given instanceof Map ? [...given] : Object.entries(given);
  const amounts = new Map<number, number>();
  for (const [id, amount] of entries) {
    if (!Number.isFinite(amount)) throw wrong(FAILURE, `the supply of ${quote(id)}`, amount, "a finite number");
    const v = ids.add(id, () => "a key of supply");
    if (amounts.has(v)) throw new InputError(`${FAILURE}: ${quote(id)} is in supply twice`);
    amounts.set(v, amount);
  }
  const supply = new Float64Array(ids.size);
  for (const [v, amount] of amounts) supply[v] = amount;
  return supply;
}

/**
 * Lowers each capacity that is far above what a cheapest flow needs, so that a roomy arc costs no precision.
 * Some cheapest flow is made of paths that meet supplies and lower bounds, and of cycles through arcs of negative cost.
 */
function narrowCapacities({ cost, lower, capacity, supply }: CostGraph): void {
  let inCycles = 0;
  for (let a = 0; a < cost.length; a++) if (cost[a] < 0) inCycles += Math.abs(capacity[a]);
  const needed = finiteSum(supply) + 2 * finiteSum(lower) + inCycles;
  const ample = needed > 0 ? 10 ** Math.ceil(Math.log10(2 * needed)) : 1;
  for (let a = 0; a < cost.length; a++) if (capacity[a] < Infinity) capacity[a] = Math.min(capacity[a], ample);
}

/** The supplies in units. Fractions that did balance may now be a few units out, which the largest takes up. */
function balancedUnits(supply: Float64Array, { places, resolution }: Scale): Float64Array {
  const units = supply.map((x) => toUnits(x, places));
  const imbalance = units.reduce((sum, x) => sum + x, 0);
  if (imbalance === 0) return units;
  const fractions = units.filter((_, v) => !Number.isInteger(supply[v]));
  const floatError = finiteSum(fractions) * 1e-14;
  const roundingError = resolution ? fractions.length / 2 : 0;
  if (Math.abs(imbalance) > floatError + roundingError) {
    const sum = fromUnits(imbalance, places);
    throw new InputError(`${FAILURE}: the problem is infeasible, as the supplies add up to ${sum}, need 0`);
  }
  const most = largest(units);
  const v = units.findIndex((x) => Math.abs(x) === most);
  units[v] -= imbalance;
  return units;
}
