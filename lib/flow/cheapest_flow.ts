/**
 * The solver behind `minCostFlow`: cost scaling, on few of the arcs where it can.
 *
 * A cheapest flow in a dense network, such as an assignment, uses almost only arcs that are among the cheapest at one
 * of their ends. So it is first solved on those. If no other arc has a negative reduced cost, that is the answer. Any
 * that have are added for another try (this is known as column generation).
 *
 * @module
 */
import { gather } from "../base/arrays.ts";
import type { Clock } from "../base/progress.ts";
import type { CostGraph } from "./cost_network.ts";
import { byCostScaling, type Cheapest } from "./cost_scaling.ts";

/** How many of the arcs into a vertex, and of those out of it, a dense problem is first solved on. */
const CHEAP_ARCS = 8;

export function cheapestFlow(graph: CostGraph, clock: Clock): Cheapest {
  clock.begin("finding a cheapest flow");
  return onCheapArcs(graph, clock) ?? byCostScaling(graph, clock);
}

/** Gives up where the network is sparse, or before its tries take half as many arcs as the network has. */
function onCheapArcs(graph: CostGraph, clock: Clock): Cheapest | undefined {
  const { size, tail, head, cost, lower, capacity } = graph;
  if (tail.length < 4 * CHEAP_ARCS * size) return undefined;
  const isChosen = new Uint8Array(tail.length);
  markCheapest(isChosen, graph, tail);
  markCheapest(isChosen, graph, head);
  for (let a = 0; a < tail.length; a++) if (lower[a] !== 0) isChosen[a] = 1;

  let allowance = tail.length / 2;
  while (true) {
    const arcs = placesOfMarks(isChosen);
    allowance -= arcs.length;
    if (allowance < 0) return undefined;
    const found = byCostScaling(subgraph(graph, arcs), clock);
    if (!("flow" in found)) return undefined;
    const { potential } = found;
    let isProven = true;
    for (let a = 0; a < tail.length; a++) {
      if (isChosen[a] || capacity[a] === 0 || cost[a] + potential[tail[a]] >= potential[head[a]]) continue;
      isChosen[a] = 1;
      isProven = false;
    }
    if (!isProven) continue;
    const flow = new Float64Array(tail.length);
    arcs.forEach((a, i) => flow[a] = found.flow[i]);
    return { flow, potential };
  }
}

/** Marks the cheapest few arcs at each vertex, where arc `a` is at `end[a]`. */
function markCheapest(isChosen: Uint8Array, { size, cost }: CostGraph, end: Int32Array): void {
  // Each vertex has a short list, most expensive first.
  const arcs = new Int32Array(size * CHEAP_ARCS).fill(-1);
  const costs = new Float64Array(size * CHEAP_ARCS).fill(Infinity);
  for (let a = 0; a < end.length; a++) {
    let place = end[a] * CHEAP_ARCS;
    if (cost[a] >= costs[place]) continue;
    const last = place + CHEAP_ARCS - 1;
    for (; place < last && costs[place + 1] > cost[a]; place++) {
      costs[place] = costs[place + 1];
      arcs[place] = arcs[place + 1];
    }
    costs[place] = cost[a];
    arcs[place] = a;
  }
  for (const a of arcs) if (a >= 0) isChosen[a] = 1;
}

function placesOfMarks(marks: Uint8Array): Int32Array {
  const places: number[] = [];
  for (let i = 0; i < marks.length; i++) if (marks[i]) places.push(i);
  return Int32Array.from(places);
}

function subgraph(graph: CostGraph, arcs: Int32Array): CostGraph {
  const pick = (values: Float64Array): Float64Array => new Float64Array(arcs.length).map((_, i) => values[arcs[i]]);
  const { tail, head, cost, lower, capacity } = graph;
  const ends = { tail: gather(tail, arcs), head: gather(head, arcs) };
  return { ...graph, ...ends, cost: pick(cost), lower: pick(lower), capacity: pick(capacity) };
}
