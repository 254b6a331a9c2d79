/**
 * The solver behind `minCostFlow`: cost scaling.
 *
 * A flow is cheapest when no cycle of its residual graph has a negative cost. Prices on the vertices can show that it
 * nearly is: they change no cycle's cost, so if no reduced cost is below −ε, no cycle costs less than −nε.
 *
 * Take ε as the unit of cost. While it is large, such a flow is easy to find. Then shrink the unit, and mend the flow,
 * which is nearly right already. Costs are integers, so once nε is below 1 the flow is a cheapest one. Most are so
 * well before that, and a search for the shortest distances, which ends only if no cycle is negative, finds it out.
 *
 * @module
 */
import { largest } from "../base/arrays.ts";
import type { Clock } from "../base/progress.ts";
import { DigraphBuilder } from "../graph/digraph.ts";
import { distancesNear, distancesOrCycle } from "../graph/distances.ts";
import type { CostGraph } from "./cost_network.ts";
import { cancelFreeCycles } from "./free_cycles.ts";
import { PricedResidual } from "./priced_residual.ts";
import { Refiner } from "./refine.ts";

/**
 * A cheapest flow, with the shortest distances from anywhere in its residual graph; or vertices that prove there is no
 * flow; or an unlimited cycle of negative cost.
 */
export type Cheapest = { flow: Float64Array; potential: Float64Array } | { stuck: Int32Array } | { cycle: number[] };

/** How many times smaller the unit becomes in each round. A power of two. */
const ZOOM = 8;

export function cheapestFlow(graph: CostGraph, clock: Clock): Cheapest {
  clock.begin("finding a cheapest flow");
  const dearest = Math.max(1, largest(graph.cost));
  const network = new PricedResidual(graph, 2 ** Math.ceil(Math.log2(dearest)) / ZOOM);
  const refiner = new Refiner(network, clock);
  const stranded = refiner.refine();
  if (stranded !== undefined) return { stuck: reachableFrom(network, stranded) };
  const cycle = unlimitedNegativeCycle(graph, clock);
  if (cycle) return { cycle };

  const rounds = 1 + Math.ceil(Math.log(dearest * graph.size + 1) / Math.log(ZOOM));
  for (let round = 1;; round++) {
    const potential = proof(network, clock);
    if (potential) {
      cancelFreeCycles(network, graph, potential, clock);
      return { flow: network.flow(), potential };
    }
    clock.enter(round, rounds);
    network.zoom(ZOOM);
    refiner.refine();
  }
}

/** The shortest distances in the residual graph, unless it is too early for them. */
function proof(network: PricedResidual, clock: Clock): Float64Array | undefined {
  const { size, unit, first, head } = network;
  if (unit >= 1) return undefined;
  const patience = size * unit < 1 ? Infinity : size;
  return distancesNear({ first, items: head }, network.lengths(), network.potential(), { patience, clock });
}

/** The vertices of a cycle that makes every flow cheaper without end, if there is one. */
function unlimitedNegativeCycle({ size, tail, head, cost, capacity }: CostGraph, clock: Clock): number[] | undefined {
  const builder = new DigraphBuilder();
  const length: number[] = [];
  for (let a = 0; a < tail.length; a++) if (capacity[a] === Infinity) length[builder.add(tail[a], head[a])] = cost[a];
  if (length.every((cost) => cost >= 0)) return undefined;
  const unlimited = builder.build(size);
  return distancesOrCycle(unlimited, length, new Float64Array(size), clock).cycle?.map((a) => unlimited.tail[a]);
}

/** The vertices to which one could send more flow, nearest first. */
function reachableFrom({ first, head, room }: PricedResidual, start: number): Int32Array {
  const reached = new Set([start]);
  for (const u of reached) {
    for (let h = first[u]; h < first[u + 1]; h++) if (room[h] > 0) reached.add(head[h]);
  }
  return Int32Array.from(reached);
}
