import { ask } from "../ask/ask.ts";
import { missingTerminals } from "../ask/cuts.ts";
import { flagWith } from "../ask/flags.ts";
import { FILE_TO_NAME } from "../ask/recipe.ts";
import type { NetworkInput } from "../ask/request.ts";
import { checkObject, wrong } from "../base/checks.ts";
import { InputError } from "../base/errors.ts";
import type { Network } from "../flow/network.ts";
import type { Id } from "../graph/ids.ts";
import { cutArc } from "../io/answers/finders.ts";
import type { NetworkFile } from "../io/network/read_network.ts";
import { plotCuts } from "../plot/networks/cuts.ts";
import type { Graph } from "../plot/networks/graph.ts";
import { plotNetwork } from "../plot/networks/network.ts";
import type { CutArc } from "../problems/cuts/arc_catalogue.ts";
import { type ById, entriesOf } from "../problems/matchings/market.ts";
import { verticesOf } from "./data.ts";
import { checkNames, type ExploreOptions, exploreWith } from "./options.ts";
import { type Page, withStill } from "./page.ts";

/** Options of {@link exploreCuts}. An element is an arc, or with `cutVertices` a vertex. */
export interface ExploreCutsOptions extends ExploreOptions<CutArc | Id> {
  /** Whether to cut vertices, and not arcs. Default: false. */
  cutVertices?: boolean;
  /** What it costs to cut a vertex. Default: the file's `vertexCosts`, or else 1. */
  cost?: (vertex: Id) => number;
  /** What an element counts for: `"capacity"` or an attribute of the file's arcs, or the `"cost"` of vertices. */
  compareBy?: string;
  /** Each vertex's x and y, with y growing upwards. Default: those of the file, or else the network is laid out. */
  coordinates?: ById<readonly number[]>;
  /** What to call each vertex. Default: its label in the file, or else its id. */
  labels?: ById<string>;
}

const FAILURE = "Cannot explore the cuts";

/**
 * A map of alternative cuts, on which roads can be forbidden or required and terminals chosen. It takes a network, or
 * what `readNetwork` gives. The network need not have terminals yet.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { exploreCuts } from "@kdiverse/core/explore";
 *
 * const arcs = [{ from: "s", to: "a", capacity: 10 }, { from: "a", to: "t", capacity: 11 }];
 * assert.match(exploreCuts({ arcs, source: "s", sink: "t" }, { k: 2, within: 0.1 }).html, /^<!doctype html>/);
 * ```
 */
export function exploreCuts(networkOrFile: Graph | NetworkFile, options: ExploreCutsOptions = {}): Page {
  checkObject(FAILURE, "the network", networkOrFile);
  checkObject(FAILURE, "the options argument", options);
  checkNames(FAILURE, options, ["cutVertices", "cost", "compareBy", "coordinates", "labels"]);
  const { title = "Alternative cuts", cost: _, coordinates: __, labels: ___, ...asked } = options;
  const file = inputOf(networkOrFile, options);
  const { network, vertexCosts, coordinates, labels, geometry, roadNames } = file;
  const standIn = ["kdiverse", "cuts", FILE_TO_NAME];
  for (const role of ["source", "sink"] as const) {
    standIn.push(...[network[role] ?? []].flat().flatMap((id) => flagWith(role, String(id))));
  }
  if (network.undirected) standIn.push("--undirected");
  if (options.cutVertices && vertexCosts?.size) standIn.push("--cut-vertices", "--vertex-cost", "COLUMN");

  const elements = (): (CutArc | Id)[] =>
    options.cutVertices ? verticesOf(network).list : network.arcs.map((_, a) => cutArc(network.arcs, a));
  const { page, input, request } = exploreWith(FAILURE, file, { command: standIn, ...asked, title }, elements);
  const style = { coordinates, labels, geometry, roadNames };
  return withStill(page, () => {
    if (missingTerminals(file, request).length > 0) return plotNetwork(network, style);
    return plotCuts(network, ask(input, request) as { solutions: CutArc[][] }, style);
  });
}

/** The file, with what the options say of its vertices. */
function inputOf(given: Graph | NetworkFile, options: ExploreCutsOptions): NetworkInput {
  const { cutVertices, cost, coordinates, labels } = options;
  if (cost !== undefined && typeof cost !== "function") throw wrong(FAILURE, "cost", cost, "a function");
  if (cost && !cutVertices) {
    throw new InputError(`${FAILURE}: cost is what a vertex costs, so it needs cutVertices: true`, { option: "cost" });
  }
  const file = "network" in given ? given : { network: given as Network };
  const vertices = verticesOf(file.network);
  function byVertex<T, U>(name: string, table: ById<T>, read: (entry: T) => U): Map<Id, U> {
    const known = entriesOf(name, table).filter(([id]) => vertices.find(id) >= 0);
    return new Map(known.map(([id, entry]) => [vertices.list[vertices.find(id)], read(entry)]));
  }
  return {
    ...file,
    ...coordinates && { coordinates: byVertex("coordinates", coordinates, ([x, y]): [number, number] => [x, y]) },
    ...labels && { labels: byVertex("labels", labels, String) },
    ...cost && { vertexCosts: new Map(vertices.list.map((id) => [id, cost(id)])) },
  };
}
