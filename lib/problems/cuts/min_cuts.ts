/**
 * Minimum cuts as a solution space (§5.2).
 *
 * After one maximum flow, the source sides of the minimum cuts are the sets that hold the source, lack the sink, and
 * are closed in the residual graph (Picard and Queyranne, 1980). That is a ring family. A full arc is in the cut of a
 * set that holds its start and not its end, so those two are its e⁺ and e⁻.
 *
 * @module
 */
import { checkOptions } from "../../base/checks.ts";
import { fromUnits } from "../../base/decimal.ts";
import { Clock, type RunOptions } from "../../base/progress.ts";
import { type IndexedRingFamily, indexSpace } from "../../space/indexed_space.ts";
import { type SolutionSpace, spaceOf } from "../../space/space.ts";
import { checkFiniteCut } from "../../flow/capacities.ts";
import { exactMaxFlow } from "../../flow/exact_max_flow.ts";
import { type IndexedNetwork, indexNetwork, type Network } from "../../flow/network.ts";
import type { Residual } from "../../flow/residual.ts";
import { DigraphBuilder } from "../../graph/digraph.ts";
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
export function minCuts(network: Network, options: RunOptions = {}): CutSpace<CutArc> {
  checkOptions("Cannot find the minimum cuts", options, []);
  const clock = new Clock(options), { ids, indexed } = indexNetwork(network);
  checkFiniteCut(indexed, ids.list);
  return cutSpace(indexed, { catalogue: arcCatalogue(indexed, ids), names: ids.list, noun: "minimum cut" }, clock);
}

/** The minimum cuts of a network that has a finite one. The catalogue names its first arcs; no other can be cut. */
export function cutSpace<E>(
  network: IndexedNetwork,
  naming: Pick<IndexedRingFamily<E>, "catalogue" | "names" | "noun">,
  clock: Clock,
): CutSpace<E> {
  const { value, residual, places, resolution } = exactMaxFlow(network, clock);
  const arcs = new DigraphBuilder(network.tail.length);
  addFullArcs(arcs, network, residual, naming.catalogue.size);
  addOtherArcs(arcs, network, residual);
  const model = indexSpace({
    ...naming,
    implications: arcs.build(network.size),
    always: network.sources,
    never: network.sinks,
  })!;
  return spaceOf(model, { capacity: fromUnits(value, places), ...(resolution && { resolution }) });
}

/** The elements. A full arc leaves room only against its flow, from e⁻ to e⁺. Any other arc is in no cut: a loop. */
function addFullArcs(
  arcs: DigraphBuilder,
  { tail, head, undirected }: IndexedNetwork,
  residual: Residual,
  count: number,
): void {
  for (let a = 0; a < count; a++) {
    const ahead = residual.ahead(a), back = residual.back(a);
    if (ahead === 0 && back > 0) arcs.add(head[a], tail[a]);
    else arcs.add(tail[a], undirected && back === 0 && ahead > 0 ? head[a] : tail[a]);
  }
}

/** The rest of the residual graph. */
function addOtherArcs(arcs: DigraphBuilder, { tail, head, undirected }: IndexedNetwork, residual: Residual): void {
  for (let a = 0; a < tail.length; a++) {
    if (residual.ahead(a) === 0 || (undirected && residual.back(a) === 0)) continue;
    arcs.add(tail[a], head[a]);
    if (residual.back(a) > 0) arcs.add(head[a], tail[a]);
  }
}
