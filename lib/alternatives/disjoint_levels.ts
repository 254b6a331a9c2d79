import { type Lists, reversed, successors } from "../graph/digraph.ts";
import { zeroOneDistances } from "../graph/search.ts";
import { widerThan } from "../flow/capacities.ts";
import type { IndexedNetwork } from "../flow/network.ts";

/**
 * The most disjoint cuts, and levels whose level sets give them: the fewest arcs that can be cut on a path from each
 * vertex to a sink. No arc wider than `widest` is cut.
 */
export function disjointLevels(
  network: IndexedNetwork,
  widest = Number.MAX_VALUE,
): { count: number; level: Float64Array } {
  const into = (width: number): Lists => successors(reversed(widerThan(network, width)));
  const level = zeroOneDistances(into(widest), into(0), network.sinks);
  const count = network.sources.reduce((least, v) => Math.min(least, level[v]), Infinity);
  return { count, level };
}
