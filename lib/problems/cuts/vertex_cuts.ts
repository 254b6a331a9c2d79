/** A cut of vertices is a cut of arcs, once each vertex v is split into an arc from "before v" to "after v". */
import { checkKeys, checkObject, checkOptions, wrong } from "../../base/checks.ts";
import { InputError } from "../../base/errors.ts";
import type { RunOptions } from "../../base/progress.ts";
import { listed, quote } from "../../base/text.ts";
import { DigraphBuilder } from "../../graph/digraph.ts";
import type { Id } from "../../graph/ids.ts";
import { uncuttablePath } from "../../flow/capacities.ts";
import { type ColumnNetwork, findVertex, type IndexedNetwork, indexNetwork, type Network } from "../../flow/network.ts";
import { type Problem, StatedProblem } from "../../space/problem.ts";
import { optima } from "../../alternatives/optima.ts";
import { type CutSpace, minimalCuts } from "./minimal_cuts.ts";

/** Options of {@link vertexCutProblem} and {@link minVertexCuts}. */
export interface VertexCutOptions {
  /**
   * What it costs to cut a vertex: more than 0, or Infinity if it cannot be cut. Not asked of terminals. Default: 1.
   */
  cost?: ((id: Id) => number) | ReadonlyMap<Id, number>;
}

/**
 * All the cheapest sets of vertices that separate the sources from the sinks. Terminals are never cut, so a source
 * next to a sink is an `InputError`. Capacities are ignored, except that an arc of capacity 0 is no arc.
 * The members of the `blocks` are "before v" and "after v". Takes one maximum flow, and O(n + m) time more.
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
export function minVertexCuts(
  network: Network | ColumnNetwork,
  options: VertexCutOptions & RunOptions = {},
): CutSpace<Id> {
  const failure = "Cannot find the minimum vertex cuts";
  checkOptions(failure, options, ["cost"]);
  const { cost, ...run } = options;
  return optima(vertexCutsCalled("minimum vertex cut", network, cost, failure), run);
}

/**
 * The minimal sets of vertices that separate the sources from the sinks, each with its total cost as its value.
 * The network is read as by {@link minVertexCuts}. Takes O(n + m) time.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { ranked, vertexCutProblem } from "@kdiverse/core";
 *
 * const arcs = ["sa", "ab", "bt"].map(([from, to]) => ({ from, to }));
 * const posts = vertexCutProblem({ arcs, source: "s", sink: "t" }, { cost: (id) => id === "a" ? 3 : 2 });
 * assert.deepEqual([...ranked(posts)], [{ solution: ["b"], value: 2 }, { solution: ["a"], value: 3 }]);
 * ```
 */
export function vertexCutProblem(
  network: Network | ColumnNetwork,
  options: VertexCutOptions = {},
): Problem<Id, CutSpace<Id>> {
  const failure = "Cannot state the vertex cut problem";
  checkObject(failure, "the options argument", options);
  checkKeys(failure, "option", options, ["cost"]);
  return vertexCutsCalled("vertex cut", network, options.cost, failure);
}

function vertexCutsCalled(
  noun: string,
  network: Network | ColumnNetwork,
  given: VertexCutOptions["cost"],
  failure: string,
): Problem<Id, CutSpace<Id>> {
  const costOf = given instanceof Map ? (id: Id): number => given.get(id) : given ?? ((): number => 1);
  if (typeof costOf !== "function") throw wrong(failure, "cost", given, "a function of a vertex's id, or a Map");
  const { ids, indexed } = indexNetwork(network);
  const split = splitVertices(indexed);
  const terminals = new Set([...indexed.sources, ...indexed.sinks]);
  for (const [v, id] of ids.list.entries()) {
    const cost = terminals.has(v) ? 1 : costOf(id);
    if (typeof cost !== "number" || !(cost > 0)) {
      throw wrong(failure, `the cost of ${quote(id)}`, cost, "a number > 0", { option: "cost" });
    }
    split.capacity[v] = cost;
  }
  checkSeparable(split, ids.list, failure);
  const catalogue = {
    size: ids.size,
    at: (v: number): Id => ids.list[v],
    find: (id: unknown, failure: string): number => findVertex(ids, "id", id, failure),
    describe: String,
  };
  const names = ids.list.flatMap((id) => [`before ${id}`, `after ${id}`]);
  return new StatedProblem(minimalCuts(split, { catalogue, names, noun, isCut: true }));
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
  const graph = arcs.build(2 * size);
  const halves = (v: number): number[] => [2 * v, 2 * v + 1];
  return {
    ...graph,
    capacity: new Float64Array(graph.tail.length).fill(Infinity),
    sources: sources.flatMap(halves),
    sinks: sinks.flatMap(halves),
    undirected: false,
  };
}

function checkSeparable(split: IndexedNetwork, ids: readonly Id[], failure: string): void {
  const halves = uncuttablePath(split);
  if (halves === undefined) return;
  const path = [...new Set(halves.map((half) => quote(ids[half >> 1])))];
  const reason = path.length === 2
    ? `the source ${path[0]} is next to the sink ${path[1]}`
    : `no vertex can be cut on the path ${listed(path, String)}`;
  throw new InputError(`${failure}: ${reason}, so none exists`, { code: "infeasible" });
}
