/**
 * Minimum cuts as a solution space (§5.2).
 *
 * After one maximum flow, the source sides of the minimum cuts are a ring family. A full arc is in the cut of a side
 * that holds its start and not its end, so those two are its e⁺ and e⁻.
 *
 * @module
 */
import { checkOptions } from "../../base/checks.ts";
import { fromUnits } from "../../base/decimal.ts";
import { Clock, type RunOptions } from "../../base/progress.ts";
import type { Digraph } from "../../graph/digraph.ts";
import { checkFiniteCut } from "../../flow/capacities.ts";
import { exactMaxFlow } from "../../flow/exact_max_flow.ts";
import { type ColumnNetwork, type IndexedNetwork, indexNetwork, type Network } from "../../flow/network.ts";
import { indexSpace, type Kind } from "../../space/indexed_space.ts";
import { residualRing } from "../../space/residual_ring.ts";
import { type SolutionSpace, spaceOf } from "../../space/space.ts";
import { arcCatalogue, type CutArc } from "./arc_catalogue.ts";

/** The minimum cuts of a network. */
export interface CutSpace<E> extends SolutionSpace<E> {
  /** The exact capacity of every one of them. Adding up a cut's capacities in floating point may not give it. */
  readonly capacity: number;
  /** The unit that capacities were rounded to. Present only if their sums had too many digits to be exact. */
  readonly resolution?: number;
}

/**
 * All the minimum cuts of a network, as sets of arcs. Takes one maximum flow, and O(n + m) time more.
 * If the sink cannot be reached, the only minimum cut is empty. If no cut is finite, throws an `InputError`.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { count, minCuts } from "@kdiverse/core";
 *
 * const arcs = [
 *   { from: "s", to: "a", capacity: 0.1 },
 *   { from: "s", to: "a", capacity: 0.2 },
 *   { from: "a", to: "t", capacity: 0.3 },
 * ];
 * const cuts = minCuts({ arcs, source: "s", sink: "t" });
 * assert.deepEqual([cuts.capacity, count(cuts)], [0.3, 2n]);
 * ```
 */
export function minCuts(network: Network | ColumnNetwork, options: RunOptions = {}): CutSpace<CutArc> {
  checkOptions("Cannot find the minimum cuts", options, []);
  const clock = new Clock(options);
  const { ids, indexed } = indexNetwork(network);
  checkFiniteCut(indexed, ids.list);
  const kind = { catalogue: arcCatalogue(indexed, ids), names: ids.list, noun: "minimum cut", isCut: true };
  return cutSpace(indexed, kind, clock);
}

/** The minimum cuts of a network that has a finite one. The catalogue names its first arcs; no other can be cut. */
export function cutSpace<E>(network: IndexedNetwork, kind: Kind<E>, clock: Clock): CutSpace<E> {
  const { value, units, flow, places, resolution } = exactMaxFlow(network, clock);
  const rooms = {
    ahead: (a: number): number => units[a] - flow[a],
    back: (a: number): number => network.undirected ? units[a] + flow[a] : flow[a],
  };
  const elements = fullArcs(network, units, flow, kind.catalogue.size);
  const ring = residualRing({ graph: network, rooms, sources: network.sources, sinks: network.sinks }, 0, elements);
  return spaceOf(indexSpace({ ...kind, ...ring })!, {
    capacity: fromUnits(value, places),
    ...(resolution && { resolution }),
  });
}

/** The elements. A full arc leaves room only against its flow, from e⁻ to e⁺. Any other arc is in no cut: a loop. */
function fullArcs({ size, tail, head }: Digraph, units: Float64Array, flow: Float64Array, count: number): Digraph {
  const leaves = new Int32Array(count);
  const enters = new Int32Array(count);
  for (let a = 0; a < count; a++) {
    if (flow[a] === 0 || Math.abs(flow[a]) < units[a]) continue;
    enters[a] = flow[a] > 0 ? tail[a] : head[a];
    leaves[a] = flow[a] > 0 ? head[a] : tail[a];
  }
  return { size, tail: leaves, head: enters };
}
