import { checkBoolean, checkObject, wrong } from "../base/checks.ts";
import { InputError } from "../base/errors.ts";
import { indexNetwork, type Network } from "../flow/network.ts";
import type { Id } from "../graph/ids.ts";
import { cutArc } from "../io/answers/finders.ts";
import type { NetworkFile } from "../io/network/read_network.ts";
import { plotCuts } from "../plot/networks/cuts.ts";
import type { Graph } from "../plot/networks/graph.ts";
import { plotNetwork } from "../plot/networks/network.ts";
import { arcCatalogue, type CutArc } from "../problems/cuts/arc_catalogue.ts";
import type { ById } from "../problems/matchings/market.ts";
import { commandOf, type ExploreOptions, requestOf } from "./options.ts";
import { type Page, pageOf } from "./page.ts";
import { type PlacedNetwork, placeNetwork } from "./places.ts";
import { type CutElement, type CutsData, solveCuts } from "./questions/cuts.ts";
import { FILE_TO_NAME } from "./questions/recipe.ts";

/** Options of {@link exploreCuts}. An element is an arc, or with `cutVertices` a vertex. */
export interface ExploreCutsOptions extends ExploreOptions<CutArc | Id> {
  /** Whether to cut vertices, and not arcs. Default: false. */
  cutVertices?: boolean;
  /** What it costs to cut a vertex. Default: the file's `vertexCosts`, or else 1. */
  cost?: (vertex: Id) => number;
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
  checkObject(FAILURE, "the options argument", options);
  const { title = "Alternative cuts", cutVertices = false } = options;
  checkBoolean(FAILURE, "cutVertices", cutVertices);
  const placed = placeNetwork(FAILURE, networkOrFile, options);
  const { network, source, sink, file, zones, graph } = placed;

  const findArc = arcFinder(placed);
  const findVertex = (id: unknown): Id => network.vertices[graph.vertex(id as Id)];
  const others = ["cutVertices", "cost", "coordinates", "labels"];
  const request = {
    ...requestOf<CutElement>(FAILURE, options, others, cutVertices ? findVertex : findArc),
    source,
    sink,
  };
  const vertexCosts = costsOf(networkOrFile, network.vertices, options);
  const standIn = ["cuts", FILE_TO_NAME];
  if (network.undirected) standIn.push("--undirected");
  if (vertexCosts?.size) standIn.push("--vertex-cost", "COLUMN");
  const command = commandOf(FAILURE, options, standIn);
  const data: CutsData = {
    kind: "cuts",
    title,
    command,
    network,
    file,
    zones,
    vertexCosts,
    request,
    ...placed.place(),
  };

  const drawn = { ...network, source, sink };
  const style = { coordinates: file.coordinates, labels: file.labels };
  return pageOf(data, () => {
    if (source.length === 0 || sink.length === 0) return plotNetwork(drawn, style);
    return plotCuts(drawn, solveCuts(data, request), { ...style, geometry: file.geometry, roadNames: file.roadNames });
  });
}

/** Checks the network as the solver will. One that lacks terminals borrows two vertices of its own for that. */
function arcFinder({ network, source, sink }: PlacedNetwork): (arc: unknown) => CutArc {
  const spare = [-Number.MAX_VALUE, Number.MAX_VALUE];
  const standIn: Network = { ...network, vertices: [...network.vertices, ...spare], source: spare[0], sink: spare[1] };
  const { ids, indexed } = indexNetwork(source.length > 0 && sink.length > 0 ? { ...network, source, sink } : standIn);
  const catalogue = arcCatalogue(indexed, ids);
  return (arc) => cutArc(network.arcs, catalogue.find(arc, FAILURE));
}

function costsOf(
  given: Graph | NetworkFile,
  vertices: readonly Id[],
  { cutVertices, cost }: ExploreCutsOptions,
): Map<string, number> | undefined {
  if (cost === undefined) {
    const read = "network" in given ? given.vertexCosts ?? [] : [];
    return cutVertices ? new Map(Array.from(read, ([id, amount]) => [String(id), amount])) : undefined;
  }
  if (!cutVertices) throw new InputError(`${FAILURE}: cost is what a vertex costs, so it needs cutVertices: true`);
  if (typeof cost !== "function") throw wrong(FAILURE, "cost", cost, "a function");
  return new Map(vertices.map((id) => [String(id), cost(id)]));
}
