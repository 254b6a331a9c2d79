import { checkOptions } from "../../base/checks.ts";
import { InputError } from "../../base/errors.ts";
import { Clock, type RunOptions } from "../../base/progress.ts";
import { quote } from "../../base/text.ts";
import { uncuttablePath } from "../../flow/capacities.ts";
import { findVertex, type IndexedNetwork, indexNetwork, type Network } from "../../flow/network.ts";
import { DigraphBuilder } from "../../graph/digraph.ts";
import type { Id } from "../../graph/ids.ts";
import { type CutSpace, cutSpace } from "./min_cuts.ts";

const FAILURE = "Cannot find the minimum vertex cuts";

/**
 * All the smallest sets of vertices that separate the sources from the sinks. Terminals are never cut, so a source
 * next to a sink is an `InputError`. Capacities are ignored, except that an arc of capacity 0 is no arc.
 * Takes one maximum flow, and O(n + m) time more.
 *
 * Each vertex v becomes an arc of capacity 1 from "before v" to "after v", and these are the members of the `blocks`.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { minVertexCuts } from "@kdiverse/core";
 *
 * const arcs = ["sa", "ab", "bc", "ct"].map(([from, to]) => ({ from, to }));
 * assert.deepEqual(minVertexCuts({ arcs, source: "s", sink: "t" }).possible, ["a", "b", "c"]);
 * ```
 */
export function minVertexCuts(network: Network, options: RunOptions = {}): CutSpace<Id> {
  checkOptions(FAILURE, options, []);
  const clock = new Clock(options), { ids, indexed } = indexNetwork(network), split = splitVertices(indexed);
  const touching = uncuttablePath(split)?.map((half) => quote(ids.list[half >> 1]));
  if (touching) {
    throw new InputError(
      `${FAILURE}: the source ${touching[0]} is next to the sink ${touching.at(-1)}, so none exists`,
    );
  }
  const catalogue = {
    size: ids.size,
    at: (v: number): Id => ids.list[v],
    find: (id: unknown, failure: string): number => findVertex(ids, "id", id, failure),
    describe: String,
  };
  const names = ids.list.flatMap((id) => [`before ${id}`, `after ${id}`]);
  return cutSpace(split, { catalogue, names, noun: "minimum vertex cut" }, clock);
}

/** Vertex v becomes arc v, from 2v to 2v + 1. Both halves of a terminal are terminals, so its arc is in no cut. */
function splitVertices({ size, tail, head, capacity, sources, sinks, undirected }: IndexedNetwork): IndexedNetwork {
  const arcs = new DigraphBuilder(size + tail.length);
  for (let v = 0; v < size; v++) arcs.add(2 * v, 2 * v + 1);
  for (let a = 0; a < tail.length; a++) {
    if (capacity[a] === 0) continue;
    arcs.add(2 * tail[a] + 1, 2 * head[a]);
    if (undirected) arcs.add(2 * head[a] + 1, 2 * tail[a]);
  }
  const graph = arcs.build(2 * size), halves = (v: number): number[] => [2 * v, 2 * v + 1];
  return {
    ...graph,
    capacity: new Float64Array(graph.tail.length).fill(Infinity).fill(1, 0, size),
    sources: sources.flatMap(halves),
    sinks: sinks.flatMap(halves),
    undirected: false,
  };
}
