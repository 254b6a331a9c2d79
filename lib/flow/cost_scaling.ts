/**
 * A cheapest flow by cost scaling.
 *
 * A flow is cheapest when no cycle of its residual graph has a negative cost. Prices on the vertices can show that it
 * nearly is: they change no cycle's cost, so if no reduced cost is below −ε, no cycle costs less than −nε.
 *
 * Take ε as the unit of cost. While it is large, such a flow is easy to find. Then shrink the unit, and repair the
 * flow, which is nearly right already. Costs are integers, so once nε is below 1 the flow is a cheapest one.
 *
 * Well before that, only a few negative cycles are left, and filling them one by one is less work than another round.
 * The Bellman–Ford method finds them, and when it finds no more, its distances are the proof.
 *
 * @module
 */
import { largest, range } from "../base/arrays.ts";
import type { Clock } from "../base/progress.ts";
import { BellmanFord } from "../graph/bellman_ford.ts";
import { DigraphBuilder } from "../graph/digraph.ts";
import { distancesGiven, distancesOrCycle } from "../graph/distances.ts";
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
const SCALE_FACTOR = 8;

/** The search for the last negative cycles may pass this many times over the graph, which is about a round's work. */
const PASSES = 100;

/** The limit while the costs are still rounded, when that search seldom finishes. */
const EARLY_PASSES = 10;

export function byCostScaling(graph: CostGraph, clock: Clock): Cheapest {
  const firstUnit = coarsestUnit(largest(graph.cost));
  const network = new PricedResidual(graph, firstUnit);
  const refiner = new Refiner(network, clock);
  const stranded = refiner.refine();
  if (stranded !== undefined) return { stuck: reachableFrom(network, stranded) };
  const cycle = unlimitedNegativeCycle(graph, clock);
  if (cycle) return { cycle };

  const rounds = 2 + Math.ceil(Math.log(firstUnit * (graph.size + 1)) / Math.log(SCALE_FACTOR));
  for (let round = 1;; round++) {
    // Try to finish once the costs are no longer rounded, or after three rounds.
    const proof = network.unit <= 1 || round >= 3 ? cancelNegativeCycles(network, clock) : undefined;
    if (proof) {
      cancelFreeCycles(network, graph, proof, clock);
      const potential = distancesGiven({ first: network.first, items: network.head }, network.lengths(), proof);
      return { flow: network.flow(), potential };
    }
    clock.enter(round, rounds);
    network.shrinkUnit(SCALE_FACTOR);
    refiner.refine();
  }
}

/** The greatest power of the scale factor at which some arc still costs 4 units. A coarser round would gain little. */
function coarsestUnit(highestCost: number): number {
  let unit = 1;
  while (4 * SCALE_FACTOR * unit <= highestCost) unit *= SCALE_FACTOR;
  return unit;
}

/** Makes the flow a cheapest one, and returns a potential that proves it. If that takes long, it gives up part way. */
function cancelNegativeCycles(network: PricedResidual, clock: Clock): Float64Array | undefined {
  const { size, first, head, mate, residualCapacity, unit } = network;
  const length = network.lengths();
  // No path costs less than −2⁵¹. So distances stay exact if none starts below that, and no cycle lies below −2⁵².
  const distance = network.potential().map((price) => Math.max(-(2 ** 51), Math.round(price)));
  const fill = (cycle: number[]): boolean => {
    network.fill(cycle);
    for (const h of cycle) {
      length[mate[h]] = -length[h];
      if (residualCapacity[h] === 0) length[h] = Infinity;
    }
    return distance[head[cycle[0]]] >= -(2 ** 52);
  };
  const passes = unit > 1 ? EARLY_PASSES : PASSES;
  const budget = size * unit < 1 ? Infinity : passes * (size + head.length);
  const finished = new BellmanFord({ first, items: head }, length, distance).run(range(size), budget, fill, clock);
  return finished ? distance : undefined;
}

/** The vertices of a cycle that makes every flow cheaper without end, if there is one. */
function unlimitedNegativeCycle({ size, tail, head, cost, capacity }: CostGraph, clock: Clock): number[] | undefined {
  const builder = new DigraphBuilder();
  const length: number[] = [];
  for (let a = 0; a < tail.length; a++) {
    if (capacity[a] < Infinity) continue;
    builder.add(tail[a], head[a]);
    length.push(cost[a]);
  }
  if (length.every((cost) => cost >= 0)) return undefined;
  const unlimited = builder.build(size);
  return distancesOrCycle(unlimited, length, new Float64Array(size), clock).cycle?.map((a) => unlimited.tail[a]);
}

/** The vertices to which one could send more flow, nearest first. */
function reachableFrom({ first, head, residualCapacity }: PricedResidual, start: number): Int32Array {
  const reached = new Set([start]);
  for (const u of reached) {
    for (let h = first[u]; h < first[u + 1]; h++) if (residualCapacity[h] > 0) reached.add(head[h]);
  }
  return Int32Array.from(reached);
}
