/**
 * A head start for `drain`: depth-first paths from excesses to deficits, never trying again a half-arc that once led
 * nowhere.
 *
 * Where capacities are even, a path fills all its arcs, and this finds most of the flow in one pass. Where they are
 * uneven it fills just one, and the rest of the walk is wasted. So the search has a step budget, which starts
 * small and grows with each half-arc that it fills. It takes O(n + m) steps in all.
 *
 * @module
 */
import type { ResidualGraph } from "./residual.ts";

const STEPS_PER_FILLED_ARC = 4;

/** The step budget at the start, to which every 16 vertices add one. */
const INITIAL_STEPS = 1000;

export function sendGreedily(graph: ResidualGraph): void {
  const { size, first, head, mate, residualCapacity, excess } = graph;
  const current = first.slice();
  const path = new Int32Array(size);
  // A vertex is blocked while it is on the path, and permanently once it has led nowhere.
  const isBlocked = new Uint8Array(size);
  const mostSteps = INITIAL_STEPS + size + 2 * head.length;
  let allowed = INITIAL_STEPS + (size >> 4);
  let steps = 0;
  for (let start = 0; start < size; start++) {
    let u = start;
    let depth = 0;
    while (excess[start] > 0) {
      steps++;
      if (steps > allowed) return;
      isBlocked[u] = 1;
      const end = first[u + 1];
      let h = current[u];
      while (h < end && (residualCapacity[h] === 0 || isBlocked[head[h]])) h++;
      current[u] = h;
      if (h === end) {
        if (depth === 0) break;
        depth--;
        u = head[mate[path[depth]]];
        continue;
      }
      path[depth++] = h;
      u = head[h];
      if (excess[u] >= 0) continue;
      const filled = sendAlong(graph, path, depth);
      allowed = Math.min(allowed + STEPS_PER_FILLED_ARC * filled, mostSteps);
      for (let i = 0; i < depth; i++) isBlocked[head[path[i]]] = 0;
      isBlocked[start] = 0;
      u = start;
      depth = 0;
    }
  }
}

/** Sends all that a path can take, and counts the half-arcs that this fills. */
function sendAlong({ head, mate, residualCapacity, excess }: ResidualGraph, path: Int32Array, length: number): number {
  const from = head[mate[path[0]]], to = head[path[length - 1]];
  let amount = Math.min(excess[from], -excess[to]);
  for (let i = 0; i < length; i++) if (residualCapacity[path[i]] < amount) amount = residualCapacity[path[i]];
  let filled = 0;
  for (let i = 0; i < length; i++) {
    residualCapacity[path[i]] -= amount;
    residualCapacity[mate[path[i]]] += amount;
    if (residualCapacity[path[i]] === 0) filled++;
  }
  excess[from] -= amount;
  excess[to] += amount;
  return filled;
}
