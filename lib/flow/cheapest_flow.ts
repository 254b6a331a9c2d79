/**
 * The solver behind `minCostFlow`: cost scaling.
 *
 * An arc's flow must sit at its lower bound while its tension is below its cost, and at its capacity while its tension
 * is above. That is a convex arc with its knee at the cost, and the two bounds as its slopes.
 *
 * Solve with all but the leading bits of the costs dropped. Then take more bits, scale the potential up to match, and
 * mend the flow. The old flow is nearly right, so little of it has to move (Röck, 1980).
 *
 * An unlimited arc may never have a tension above its cost. Costs are first reduced by shortest distances over those
 * arcs, after which the potential 0 is allowed, and scaling it up keeps it so.
 *
 * @module
 */
import { largest } from "../base/arrays.ts";
import type { Clock } from "../base/progress.ts";
import { type Digraph, DigraphBuilder } from "../graph/digraph.ts";
import { distancesOrCycle } from "../graph/distances.ts";
import { ConvexArcs } from "../convex/convex_arcs.ts";
import type { CostGraph } from "./cost_network.ts";
import { PrimalDual } from "../convex/primal_dual.ts";
import { TensionNetwork } from "../convex/tension_network.ts";

/** A cheapest flow; or vertices that prove there is no flow; or an unlimited cycle of negative cost. */
export type Cheapest = { flow: Float64Array; potential: Float64Array } | { stuck: Int32Array } | { cycle: number[] };

/** How much finer the costs become in each round. */
const ZOOM = 8;

export function cheapestFlow(graph: CostGraph, clock: Clock): Cheapest {
  clock.begin("finding a cheapest flow");
  const { size, tail, head, cost, lower, capacity, supply } = graph;
  const unlimited = new DigraphBuilder(), length: number[] = [];
  for (let a = 0; a < tail.length; a++) if (capacity[a] === Infinity) length[unlimited.add(tail[a], head[a])] = cost[a];
  const free = unlimited.build(size);
  const { distance, cycle } = distancesOrCycle(free, length, new Float64Array(size), clock);
  if (cycle) {
    const anyFlow = cheapestFlow({ ...graph, cost: new Float64Array(cost.length) }, clock);
    return "stuck" in anyFlow ? anyFlow : { cycle: cycle.map((a) => free.tail[a]) };
  }

  const arcs = new ConvexArcs(graph, { below: lower, linear: capacity });
  const reduced = cost.map((price, a) => price + distance[tail[a]] - distance[head[a]]);
  const network = new TensionNetwork(arcs, []), solver = new PrimalDual(network, clock);
  const { potential, flow } = network, rounds = Math.max(1, Math.ceil(Math.log(largest(reduced) + 1) / Math.log(ZOOM)));
  for (let round = 1; round <= rounds; round++) {
    clock.enter(round - 1, rounds);
    const unit = ZOOM ** (rounds - round);
    for (let v = 0; v < size; v++) potential[v] *= ZOOM;
    const knee = reduced.map((price) => Math.floor(price / unit));
    network.load(new ConvexArcs(arcs, { ...arcs, knee }), supply);
    const stuck = solver.balance();
    if (stuck) return { stuck };
  }
  return { flow, potential: potential.map((p, v) => p + distance[v]) };
}

/** An arc for every way that a flow could change, with what a unit of that change costs. */
export function residualCosts(graph: CostGraph, flow: ArrayLike<number>): Digraph & { length: number[] } {
  const { size, tail, head, cost, lower, capacity } = graph;
  const ways = new DigraphBuilder(tail.length), length: number[] = [];
  for (let a = 0; a < tail.length; a++) {
    if (flow[a] < capacity[a]) length[ways.add(tail[a], head[a])] = cost[a];
    if (flow[a] > lower[a]) length[ways.add(head[a], tail[a])] = -cost[a];
  }
  return { ...ways.build(size), length };
}
