/** A minimum-cost flow problem, checked, numbered and scaled to integers. */
import { finiteSum, gather, joined, largest, range } from "../base/arrays.ts";
import { checkObject, wrong } from "../base/checks.ts";
import type { ColumnLike } from "../base/columns.ts";
import { fromUnits, type Scale, scaleFor, toUnits } from "../base/decimal.ts";
import { InputError } from "../base/errors.ts";
import { checkFields, type Fields } from "../base/fields.ts";
import { quote } from "../base/text.ts";
import type { Digraph } from "../graph/digraph.ts";
import type { Id, Ids } from "../graph/ids.ts";
import { CAPACITY_NAMES, type NumberField, readNumbers } from "./arcs.ts";
import { checkFiniteCut, exactCapacities } from "./capacities.ts";
import { type IndexedNetwork, indexGraph, NETWORK_FIELDS, readTerminals } from "./network.ts";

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
  /** With `sink` and no `supply`, as much as possible is sent from here. With `supply`, it has all who send. */
  source?: Id | readonly Id[];
  /** Where the flow from `source` ends. */
  sink?: Id | readonly Id[];
  /**
   * Whether every arc can be used both ways. Then no cost may be negative, and no arc has a `lower`. Default: false.
   */
  undirected?: boolean;
  /** Vertices that exist even if no arc touches them. */
  vertices?: readonly Id[];
}

/** Arcs with prices, as columns of one length. Each column is a field of {@link CostArc}. */
export interface CostArcColumns {
  /** Where each arc starts. */
  from: ColumnLike<Id>;
  /** Where each arc ends. */
  to: ColumnLike<Id>;
  /** The most that each may carry. */
  capacity: ColumnLike<number>;
  /** The price of one unit on each. */
  cost: ColumnLike<number>;
  /** The least that each must carry. Default: 0 each. */
  lower?: ColumnLike<number>;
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
  /** Where the network is undirected, the arcs are followed by their opposites. */
  readonly graph: CostGraph;
  /** The bounds of the user's arcs, before they were scaled. */
  readonly bounds: Pick<CostGraph, "lower" | "capacity">;
  readonly amounts: Scale;
  readonly costs: Scale;
  /** Present if the flow is to be a maximum one. Its `supply` is then only an upper bound on what can be sent. */
  readonly terminals?: Terminals;
}

/** One source and one sink, into which any others are merged. */
export interface Terminals {
  readonly source: number;
  readonly sink: number;
  /** The vertex that stands for each vertex. */
  readonly merged: Int32Array;
}

export const FAILURE = "Cannot find a minimum-cost flow";

const FIELDS: Fields = {
  ...NETWORK_FIELDS,
  supply: ["supplies", "demand", "demands", "balance", "balances", "amount", "flow", "flowValue", "maxFlow", "value"],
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
const EDGE_COST: NumberField = {
  ...COST,
  allows: (cost) => cost >= 0 && cost < Infinity,
  need: "a finite number >= 0 on an undirected edge",
};
const EDGE_LOWER: NumberField = { ...LOWER, allows: (lower) => lower === 0, need: "0 on an undirected edge" };

export function indexCostNetwork(network: CostNetwork | ColumnCostNetwork): IndexedCostNetwork {
  const { ids, graph: given, undirected } = read(network);
  const terminals = terminalsOf(network, ids, given, undirected);
  const graph = directed(terminals ? withMergedEnds(given, terminals) : given, undirected);
  const capacity = narrowedCapacities(graph);
  // A potential is the cost of a path, and may be doubled and subtracted from another.
  const costs = scaleFor(graph.cost, 4 * Math.min(finiteSum(graph.cost), ids.size * largest(graph.cost)), FAILURE);
  const all = concatenated(graph.lower, capacity, graph.supply);
  const amounts = scaleFor(all, totalAmount({ ...graph, capacity }), FAILURE);
  const inUnits = {
    cost: allInUnits(graph.cost, costs, 0),
    lower: allInUnits(graph.lower, amounts, -1),
    capacity: allInUnits(capacity, amounts, +1),
    supply: balancedUnits(graph.supply, amounts),
  };
  return { ids, graph: { ...graph, ...inUnits }, bounds: given, amounts, costs, terminals };
}

/**
 * Any rounding goes down, to the nearest or up, for a `direction` of −1, 0 or 1. Bounds are rounded outwards, so that
 * three arcs of capacity 1/3 can still carry 1.
 */
function allInUnits(values: Float64Array, { places, resolution }: Scale, direction: number): Float64Array {
  if (places === 0 && resolution === undefined) return values;
  return values.map((x) => {
    const units = toUnits(x, places);
    const fallsShort = resolution !== undefined && direction * (x - fromUnits(units, places)) > 0;
    return fallsShort ? units + direction : units;
  });
}

/** All supplies and all arcs' finite ranges together. If any flow is cheapest, one has no more than this on any arc. */
export function totalAmount({ supply, lower, capacity }: CostGraph): number {
  return finiteSum(supply) + 2 * finiteSum(lower) + finiteSum(capacity);
}

function concatenated(...lists: Float64Array[]): Float64Array {
  const all = new Float64Array(lists.reduce((length, list) => length + list.length, 0));
  let start = 0;
  for (const list of lists) {
    all.set(list, start);
    start += list.length;
  }
  return all;
}

function read(network: CostNetwork | ColumnCostNetwork): { ids: Ids; graph: CostGraph; undirected: boolean } {
  checkObject(FAILURE, "the network", network);
  checkFields(FAILURE, network, FIELDS);
  const { arcs } = network;
  const { ids, tail, head, undirected } = indexGraph(network);
  const supply = readSupply(network.supply ?? {}, ids);
  const cost = readNumbers(FAILURE, arcs, undirected ? EDGE_COST : COST);
  const lower = readNumbers(FAILURE, arcs, undirected ? EDGE_LOWER : LOWER);
  const capacity = readNumbers(FAILURE, arcs, {
    name: "capacity",
    otherNames: CAPACITY_NAMES,
    allows: (amount, a) => amount >= lower[a],
    need: "a number >= its lower bound",
  });
  return { ids, graph: { size: ids.size, tail, head, cost, lower, capacity, supply }, undirected };
}

/** The terminals of a maximum flow, if one is asked for. Sets their supplies to the most that it could be. */
function terminalsOf(
  network: CostNetwork | ColumnCostNetwork,
  ids: Ids,
  graph: CostGraph,
  undirected: boolean,
): Terminals | undefined {
  if (network.source === undefined && network.sink === undefined) return undefined;
  const ends = readTerminals(ids, network);
  if (network.supply) {
    checkSupplyAtTerminals(graph.supply, ends, ids);
    return undefined;
  }

  const plain = { ...graph, ...ends, undirected, capacity: graph.capacity.map((amount) => Math.max(0, amount)) };
  checkFiniteCut(plain, ids.list);
  const { bound, places } = exactCapacities(plain);
  const [source] = ends.sources;
  const [sink] = ends.sinks;
  graph.supply[source] = fromUnits(bound, places);
  graph.supply[sink] = -graph.supply[source];
  const merged = range(ids.size);
  for (const v of ends.sources) merged[v] = source;
  for (const v of ends.sinks) merged[v] = sink;
  return { source, sink, merged };
}

function checkSupplyAtTerminals(supply: Float64Array, ends: Pick<IndexedNetwork, "sources" | "sinks">, ids: Ids): void {
  const sign = new Int8Array(supply.length);
  for (const v of ends.sources) sign[v] = 1;
  for (const v of ends.sinks) sign[v] = -1;
  const v = supply.findIndex((amount, v) => amount !== 0 && Math.sign(amount) !== sign[v]);
  if (v < 0) return;
  const role = supply[v] > 0 ? "source" : "sink";
  throw new InputError(
    `${FAILURE}: ${quote(ids.list[v])} has the supply ${supply[v]} and is no ${role}; ` +
      `leave out source and sink, or leave out supply for a maximum flow`,
    { code: "ambiguous", option: "supply", value: ids.list[v] },
  );
}

function withMergedEnds(graph: CostGraph, { merged }: Terminals): CostGraph {
  return { ...graph, tail: gather(merged, graph.tail), head: gather(merged, graph.head) };
}

/** Follows undirected edges with their opposites. */
function directed(graph: CostGraph, undirected: boolean): CostGraph {
  if (!undirected) return graph;
  const { tail, head, cost, lower, capacity } = graph;
  return {
    ...graph,
    tail: joined(tail, head),
    head: joined(head, tail),
    cost: concatenated(cost, cost),
    lower: concatenated(lower, lower),
    capacity: concatenated(capacity, capacity),
  };
}

function readSupply(given: NonNullable<CostNetwork["supply"]>, ids: Ids): Float64Array {
  if (typeof given === "number") throw wrong(FAILURE, "supply", given, `one for each vertex, as in { s: 3, t: -3 }`);
  checkObject(FAILURE, "supply", given);
  const entries = given instanceof Map ? [...given] : Object.entries(given);
  const amounts = new Map<number, number>();
  for (const [id, amount] of entries) {
    if (!Number.isFinite(amount)) {
      throw wrong(FAILURE, `the supply of ${quote(id)}`, amount, "a finite number", { option: "supply" });
    }
    const v = ids.add(id, () => "a key of supply");
    if (amounts.has(v)) {
      throw new InputError(`${FAILURE}: ${quote(id)} is in supply twice`, { option: "supply", value: id });
    }
    amounts.set(v, amount);
  }
  const supply = new Float64Array(ids.size);
  for (const [v, amount] of amounts) supply[v] = amount;
  return supply;
}

/**
 * Lowers each capacity that is far above what a cheapest flow needs, so that a huge one costs no precision.
 * Some cheapest flow is made of paths that meet supplies and lower bounds, and of cycles through arcs of negative cost.
 */
function narrowedCapacities({ cost, lower, capacity, supply }: CostGraph): Float64Array {
  let inCycles = 0;
  for (let a = 0; a < cost.length; a++) if (cost[a] < 0) inCycles += Math.abs(capacity[a]);
  const needed = finiteSum(supply) + 2 * finiteSum(lower) + inCycles;
  const ample = needed > 0 ? 10 ** Math.ceil(Math.log10(2 * needed)) : 1;
  const narrowed = capacity.slice();
  for (let a = 0; a < cost.length; a++) if (capacity[a] < Infinity) narrowed[a] = Math.min(capacity[a], ample);
  return narrowed;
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
    throw new InputError(`${FAILURE}: the problem is infeasible, as the supplies add up to ${sum}, need 0`, {
      code: "infeasible",
      option: "supply",
    });
  }
  const most = largest(units);
  const v = units.findIndex((x) => Math.abs(x) === most);
  units[v] -= imbalance;
  return units;
}
