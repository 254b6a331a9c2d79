/**
 * Cancels flow round cycles of cost 0. Cost scaling fills arcs while their costs are still rounded, and has no
 * reason to empty a cycle that turns out to cost nothing, however much it carries.
 *
 * A depth-first search follows flow backwards, over arcs of reduced cost 0. When it meets its own path, it takes back
 * what the cycle carries. That empties an arc, so the search stops, within O(nm) steps and as a rule O(m).
 *
 * @module
 */
import { gather } from "../base/arrays.ts";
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
  const isFree = freeWaysBack(network, graph, potential);
  const { size, first, head, residualCapacity } = network;
  // A vertex on the path leaves it by its `current` half-arc. One that has run out of them is done: on no cycle.
  const current = first.slice();
  const isDone = new Uint8Array(size);
  const placeOnPath = new Int32Array(size).fill(-1);
  const path = new Int32Array(size);
  for (let start = 0; start < size; start++) {
    path[0] = start;
    for (let top = 0; top >= 0;) {
      const u = path[top];
      const end = first[u + 1];
      placeOnPath[u] = top;
      let h = current[u];
      while (h < end && (!isFree[h] || residualCapacity[h] === 0 || isDone[head[h]])) h++;
      current[u] = h;
      if (h === end) {
        isDone[u] = 1;
        top--;
      } else if (placeOnPath[head[h]] < 0) {
        top++;
        path[top] = head[h];
      } else {
        const cycle = path.subarray(placeOnPath[head[h]], top + 1);
        network.fill(gather(current, cycle));
        for (const v of cycle) placeOnPath[v] = -1;
        top -= cycle.length - 1;
        clock.tick(cycle.length);
      }
    }
  }
}

/** Marks the backward half of each arc whose reduced cost is 0. */
function freeWaysBack({ forward, mate }: PricedResidual, graph: CostGraph, potential: Float64Array): Uint8Array {
  const { tail, head, cost } = graph;
  const isFree = new Uint8Array(mate.length);
  for (let a = 0; a < forward.length; a++) {
    if (cost[a] + potential[tail[a]] === potential[head[a]]) isFree[mate[forward[a]]] = 1;
  }
  return isFree;
}
