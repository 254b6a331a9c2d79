/** A network or its file, checked, stripped to what a page needs, and given a place for every vertex. */
import { checkObject } from "../base/checks.ts";
import { indexArcs } from "../flow/arcs.ts";
import type { Id } from "../graph/ids.ts";
import type { NetworkFile } from "../io/network/read_network.ts";
import { bounds, type Point } from "../plot/drawing/geometry.ts";
import { type Graph, type NetworkOptions, NumberedGraph } from "../plot/networks/graph.ts";
import { placeAll } from "../plot/networks/placement.ts";
import { entriesOf } from "../problems/matchings/market.ts";
import type { CutsData } from "./questions/cuts.ts";

export interface PlacedNetwork extends Pick<CutsData, "network" | "file" | "zones"> {
  source: Id[];
  sink: Id[];
  /** Its vertices are numbered as `network.vertices` are. */
  graph: NumberedGraph;
  /** Laying out is slow, so it waits until all else has been checked. */
  place(): Pick<CutsData, "places" | "projection">;
}

/** Seven digits place a vertex of a continent to the metre. */
const DIGITS = 7;

export function placeNetwork(failure: string, given: Graph | NetworkFile, options: NetworkOptions): PlacedNetwork {
  checkObject(failure, "the network", given);
  const read: Partial<NetworkFile> = "network" in given ? given : {};
  const original = "network" in given ? given.network : given;
  const { coordinates = read.coordinates ?? {}, labels = read.labels ?? {} } = options;
  const graph = new NumberedGraph(failure, original, { coordinates, labels });

  const { ids, tail, head } = indexArcs(original.arcs);
  for (const id of original.vertices ?? []) ids.add(id, () => "a vertex");
  const vertices = ids.list;
  const arcs = original.arcs.map(({ capacity }, a) => ({ from: vertices[tail[a]], to: vertices[head[a]], capacity }));
  const byVertex = <T>(entries: [Id, T][]): Map<Id, T> =>
    new Map(entries.filter(([id]) => ids.find(id) >= 0).map(([id, value]) => [vertices[ids.find(id)], value]));
  const file = {
    labels: byVertex(entriesOf("labels", labels).map(([id, text]) => [id, String(text)])),
    coordinates: byVertex<[number, number]>(entriesOf("coordinates", coordinates).map(([id, [x, y]]) => [id, [x, y]])),
    geometry: read.geometry,
    roadNames: read.roadNames,
    lines: read.lines,
    attributes: read.attributes,
  };
  return {
    network: { arcs, vertices, undirected: original.undirected ?? false },
    source: graph.sources.map((v) => vertices[v]),
    sink: graph.sinks.map((v) => vertices[v]),
    zones: read.zones ?? [],
    graph,
    file,
    place: () => placesOf(graph),
  };
}

function placesOf(graph: NumberedGraph): Pick<CutsData, "places" | "projection"> {
  const points = placeAll(graph);
  const isLaidOut = [...graph.given].some(([v, point]) => points.get(v) !== point) || graph.given.size === 0;
  const across = isLaidOut ? 1 : narrowing([...graph.given.values()]);
  const { at: [x0, y0] } = bounds([...points.values()]);
  const rounded = (value: number): number => Number(value.toPrecision(DIGITS));
  const places = Array.from({ length: graph.size }, (_, v): Point => {
    const [x, y] = points.get(v)!;
    return [rounded(across * (x - x0)), rounded(y - y0)];
  });
  return { places, projection: isLaidOut ? undefined : { across, origin: [x0, -y0] } };
}

/** How much shorter a unit of x is than one of y: the cosine of the latitude, where the points look like degrees. */
function narrowing(points: Point[]): number {
  const couldBeDegrees = points.every(([x, y]) => Math.abs(x) <= 180 && Math.abs(y) <= 90);
  const isSketch = points.every((point) => point.every((value) => Number.isInteger(10 * value)));
  return couldBeDegrees && !isSketch ? Math.cos(bounds(points).at[1] * Math.PI / 180) : 1;
}
