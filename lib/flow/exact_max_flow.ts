/**
 * A maximum flow with its amount on every arc: the solver behind `maxFlow`.
 *
 * It starts as if every arc at a terminal were full, which leaves supplies and demands inside the network, and drains
 * the one into the other. That settles the value. A demand that is left unmet is simply not passed on to the sinks,
 * and a second drain takes the excess that is left back to where it came in.
 *
 * @module
 */
import { finiteSum } from "../base/arrays.ts";
import type { Scale } from "../base/decimal.ts";
import type { Clock } from "../base/progress.ts";
import { DigraphBuilder } from "../graph/digraph.ts";
import { exactCapacities } from "./capacities.ts";
import { drain } from "./drain.ts";
import { sendGreedily } from "./greedy_paths.ts";
import type { IndexedNetwork } from "./network.ts";
import { Residual } from "./residual.ts";

interface Flow {
  readonly value: number;
  /** The flow on each arc. It is negative where an edge is used backwards. */
  readonly flow: Float64Array;
  /** The smallest source side of a minimum cut, as 1 or 0 for each vertex. */
  readonly side: Uint8Array;
}

/** The levels of the terminals. All other vertices have level 0, and flow never needs to rise. */
const SOURCE = 1;
const SINK = -1;

/** Marks an arc that is not in the interior, and one that shares the half-arcs of the arc before it. */
const NONE = -1;
const TWIN = -2;

/** Finds a maximum flow, in integer units, of a network that has a finite cut. */
export function exactMaxFlow(network: IndexedNetwork, clock: Clock): Flow & Scale {
  clock.begin("finding a maximum flow");
  const { units, bound, places, resolution } = exactCapacities(network);
  const { value, flow, side } = solve({ ...network, capacity: units }, bound + 1, clock);
  return { value, flow: flow.subarray(0, units.length), side: side.subarray(0, network.size), places, resolution };
}

/** `ample` is more than any flow. */
function solve(network: IndexedNetwork, ample: number, clock: Clock): Flow {
  const level = new Int8Array(network.size);
  for (const v of network.sources) level[v] = SOURCE;
  for (const v of network.sinks) level[v] = SINK;
  const { supply, demand } = atTerminals(network, level, ample);
  // Supplies may gather at one vertex, so their sum must be exact. One supply of `ample` is enough.
  const isTooLarge = finiteSum(supply) > Math.max(ample, Number.MAX_SAFE_INTEGER);
  if (isTooLarge) return solve(withOneSupply(network, level, ample), ample, clock);

  const { residual, halfOf } = interior(network, level);
  meetDemands(residual, supply, demand, clock);
  const value = finiteSum(demand);
  const spare = returnExcess(residual, supply, clock);
  const flow = innerFlows(network, residual, halfOf);
  shareOut(flow, network, level, supply, demand);
  return { value, flow, side: residual.reach(spare.concat(network.sources)) };
}

/**
 * An arc from a source is a supply at its other end, and an arc to a sink a demand. One that is both is at its sink.
 */
function atTerminals(
  { size, tail, head, capacity, undirected }: IndexedNetwork,
  level: Int8Array,
  ample: number,
): { supply: Float64Array; demand: Float64Array } {
  const supply = new Float64Array(size);
  const demand = new Float64Array(size);
  for (let a = 0; a < tail.length; a++) {
    const isTurned = undirected && level[tail[a]] < level[head[a]];
    const u = isTurned ? head[a] : tail[a], v = isTurned ? tail[a] : head[a];
    if (level[u] <= level[v]) continue;
    const end = level[u] === SOURCE ? v : u;
    if (level[u] === SOURCE) supply[end] += capacity[a];
    if (level[v] === SINK) demand[end] = Math.min(demand[end] + capacity[a], ample);
  }
  return { supply, demand };
}

/** The network with a new source, whose one arc leads through a new vertex to the old ones. No other arc does. */
function withOneSupply(network: IndexedNetwork, level: Int8Array, ample: number): IndexedNetwork {
  const source = network.size, hub = source + 1;
  const arcs = new DigraphBuilder().addAll(network);
  arcs.add(source, hub);
  for (const v of network.sources) arcs.add(hub, v);
  const graph = arcs.build(hub + 1);
  const capacity = new Float64Array(graph.tail.length).fill(ample);
  const entersSource = (a: number): boolean => !network.undirected && level[network.head[a]] === SOURCE;
  capacity.set(network.capacity.map((amount, a) => entersSource(a) ? 0 : amount));
  return { ...network, ...graph, capacity, sources: [source] };
}

/**
 * The residual graph of the arcs that touch no terminal, and the half-arc of each, or NONE. Two opposite arcs that are
 * listed together, as two-way streets and neighbouring pixels are, share one pair of half-arcs.
 */
function interior(network: IndexedNetwork, level: Int8Array): { residual: Residual; halfOf: Int32Array } {
  const { size, tail, head, capacity, undirected } = network;
  const arcs = new DigraphBuilder(tail.length);
  const halfOf = new Int32Array(tail.length).fill(NONE);
  for (let a = 0; a < tail.length; a++) {
    if (level[tail[a]] !== 0 || level[head[a]] !== 0 || tail[a] === head[a] || capacity[a] === 0) continue;
    const isOpposite = a > 0 && halfOf[a - 1] >= 0 && tail[a - 1] === head[a] && head[a - 1] === tail[a];
    const isTwin = isOpposite && !undirected && capacity[a - 1] + capacity[a] < 2 ** 53;
    halfOf[a] = isTwin ? TWIN : arcs.add(tail[a], head[a]);
  }
  const residual = new Residual(arcs.build(size));
  placeCapacities(network, residual, halfOf);
  return { residual, halfOf };
}

/** Turns each arc's number in the residual graph, or TWIN, into its half-arc, and gives that the arc's capacity. */
function placeCapacities({ capacity, undirected }: IndexedNetwork, residual: Residual, halfOf: Int32Array): void {
  const { forward, mate, residualCapacity } = residual;
  for (let a = 0; a < halfOf.length; a++) {
    if (halfOf[a] === NONE) continue;
    const h = halfOf[a] === TWIN ? mate[halfOf[a - 1]] : forward[halfOf[a]];
    halfOf[a] = h;
    residualCapacity[h] = capacity[a];
    if (undirected) residualCapacity[mate[h]] = capacity[a];
  }
}

/** Drains the supplies into the demands, and lowers each demand to what it got. */
function meetDemands(residual: Residual, supply: Float64Array, demand: Float64Array, clock: Clock): void {
  const { size, excess } = residual;
  for (let v = 0; v < size; v++) excess[v] = supply[v] - demand[v];
  sendGreedily(residual);
  // The number of trees with excess falls at a roughly steady rate, and so serves to estimate the progress.
  let most = 1;
  drain(residual, clock, (active) => {
    most = Math.max(most, active);
    clock.reach(1 - Math.log1p(active) / Math.log1p(most));
  });
  for (let v = 0; v < size; v++) {
    if (excess[v] >= 0) continue;
    demand[v] += excess[v];
    excess[v] = 0;
  }
}

/**
 * Drains the excess back into the supplies, and lowers each to what was used. Lists the vertices with some to spare.
 */
function returnExcess(residual: Residual, supply: Float64Array, clock: Clock): number[] {
  const { size, excess } = residual;
  for (let v = 0; v < size; v++) excess[v] -= supply[v];
  drain(residual, clock);
  const spare: number[] = [];
  for (let v = 0; v < size; v++) {
    const used = 0 - excess[v];
    if (used < supply[v]) spare.push(v);
    supply[v] = used;
  }
  return spare;
}

function innerFlows(
  { capacity, undirected }: IndexedNetwork,
  { residualCapacity }: Residual,
  halfOf: Int32Array,
): Float64Array {
  const flow = new Float64Array(halfOf.length);
  for (let a = 0; a < halfOf.length; a++) {
    if (halfOf[a] === NONE) continue;
    const used = capacity[a] - residualCapacity[halfOf[a]];
    if (undirected || used > 0) flow[a] = used;
  }
  return flow;
}

/** Shares the supplies and demands out among the arcs at terminals, first arcs first, and uses them up. */
function shareOut(
  flow: Float64Array,
  { tail, head, capacity, undirected }: IndexedNetwork,
  level: Int8Array,
  supply: Float64Array,
  demand: Float64Array,
): void {
  for (let a = 0; a < tail.length; a++) {
    const isTurned = undirected && level[tail[a]] < level[head[a]];
    const u = isTurned ? head[a] : tail[a], v = isTurned ? tail[a] : head[a];
    if (level[u] <= level[v]) continue;
    const left = level[u] === SOURCE ? supply : demand;
    const end = level[u] === SOURCE ? v : u;
    const amount = Math.min(capacity[a], left[end]);
    left[end] -= amount;
    flow[a] = isTurned ? 0 - amount : amount;
  }
}
