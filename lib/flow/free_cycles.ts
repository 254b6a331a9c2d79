/**
 * Takes back flow that goes round in circles. Cost scaling fills arcs while their costs are still blurred, and has no
 * reason to empty a cycle that turns out to cost nothing, however roomy it is.
 *
 * A depth-first search follows flow backwards, over arcs of reduced cost 0. When it meets its own path, it takes back
 * what the cycle carries. That empties an arc, so the search stops, within O(nm) steps and as a rule O(m).
 *
 * @module
 */
import type { Clock } from "../base/progress.ts";
import type { CostGraph } from "./cost_network.ts";
import type { PricedResidual } from "./priced_residual.ts";

/** The flow must be a cheapest one, and `potential` must prove it. Both are still so afterwards. */
export function cancelFreeCycles(
  network: PricedResidual,
  graph: CostGraph,
  potential: Float64Array,
  clock: Clock,
): void {
  const { size, first, head, mate, forward, room } = network;
  const isFree = new Uint8Array(head.length);
  for (let a = 0; a < forward.length; a++) {
    if (graph.cost[a] + potential[graph.tail[a]] === potential[graph.head[a]]) isFree[mate[forward[a]]] = 1;
  }
  // A vertex on the path leaves it by its `current` half-arc. One that has run out of them is on no cycle.
  const current = first.slice();
  const isDone = (v: number): boolean => current[v] === first[v + 1];
  const placeOnPath = new Int32Array(size).fill(-1);
  const path: number[] = [];
  const enter = (v: number): void => {
    placeOnPath[v] = path.length;
    path.push(v);
  };
  const shortenTo = (length: number): void => {
    while (path.length > length) placeOnPath[path.pop()!] = -1;
  };

  for (let start = 0; start < size; start++) {
    enter(start);
    while (path.length > 0) {
      const u = path[path.length - 1];
      const h = current[u];
      if (isDone(u)) shortenTo(path.length - 1);
      else if (!isFree[h] || room[h] === 0 || isDone(head[h])) current[u]++;
      else if (placeOnPath[head[h]] < 0) enter(head[h]);
      else {
        const place = placeOnPath[head[h]];
        fillCycle(network, path.slice(place).map((v) => current[v]), clock);
        shortenTo(place + 1);
      }
    }
  }
}

function fillCycle(network: PricedResidual, cycle: readonly number[], clock: Clock): void {
  const amount = cycle.reduce((least, h) => Math.min(least, network.room[h]), Infinity);
  for (const h of cycle) network.send(h, amount);
  clock.tick(cycle.length);
}
