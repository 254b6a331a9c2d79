/**
 * Sends as much excess as possible to the deficits of a residual graph.
 *
 * Two methods share the work, and the length of the paths decides between them. Where excesses and deficits lie side by
 * side, as in an image, a matching or a flow that was maximum before a small change, it is quickest to send along one
 * short path after another. `SearchTrees` does that, and gives up once its paths grow long. `Pseudoflow` then finishes.
 * It moves excesses in bulk, which wins on pits, roads and layers, and it has a bound on its time.
 *
 * @module
 */
import type { Clock } from "../base/progress.ts";
import { Pseudoflow } from "./pseudoflow.ts";
import type { ResidualGraph } from "./residual.ts";
import { SearchTrees } from "./search_trees.ts";

/**
 * Afterwards, no vertex that still has excess can reach a deficit. No deficit grows, and none is new. Residual
 * capacities and deficits may be infinite, but no excess. `onTick` hears now and then how many trees still have work.
 */
export function drain(graph: ResidualGraph, clock: Clock, onTick?: (active: number) => void): void {
  if (!hasExcess(graph)) return;
  const isFinished = new SearchTrees(graph).run(clock);
  if (!isFinished) new Pseudoflow(graph).run(clock, onTick);
}

function hasExcess({ size, excess }: ResidualGraph): boolean {
  for (let v = 0; v < size; v++) if (excess[v] > 0) return true;
  return false;
}
