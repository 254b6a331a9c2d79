/** A network as a map shows it: places, and roads that each stand for all the arcs between two of them. */
import { indexArcs } from "../../../flow/arcs.ts";
import { DigraphBuilder, successors } from "../../../graph/digraph.ts";
import { type Id, type Ids, isId } from "../../../graph/ids.ts";
import { reachable } from "../../../graph/search.ts";
import { bounds, type Box, distanceTo, length, type Point } from "../../../plot/drawing/geometry.ts";
import type { CutArc } from "../../../problems/cuts/arc_catalogue.ts";
import { type CutElement, type CutsData, fullName, plainName, roadName } from "../../questions/cuts.ts";

export interface Road {
  u: number;
  v: number;
  arcs: CutArc[];
  /** From u to v. */
  path: Point[];
}

/** What can be pointed at: a road, or a vertex by its number. */
export type Feature = Road | number;

export class RoadMap {
  readonly places: Point[];
  readonly roads: Road[];
  readonly whole: Box;
  readonly isDirected: boolean;
  /** The median length of a road, which says how far to zoom in before details fit. */
  readonly usualLength: number;
  readonly #data: CutsData;
  readonly #ids: Ids;
  readonly #roadOfArc: Road[] = [];

  constructor(data: CutsData) {
    const { arcs, vertices, undirected } = data.network;
    const { ids, tail, head } = indexArcs(arcs);
    for (const id of vertices) ids.add(id, () => "a vertex");
    this.#data = data;
    this.#ids = ids;
    this.places = data.places;
    this.whole = bounds(data.places);
    this.isDirected = !undirected;

    const byEnds = new Map<string, Road>();
    for (const [index, { from, to, capacity = 1 }] of arcs.entries()) {
      const [u, v] = [tail[index], head[index]];
      const path = this.#pathOf(index, u, v);
      const key = [Math.min(u, v), Math.max(u, v), bounds(path).at, data.file.roadNames?.[index]].join();
      const road = byEnds.get(key) ?? { u, v, arcs: [], path };
      road.arcs.push({ index, from, to, capacity });
      byEnds.set(key, road);
      this.#roadOfArc.push(road);
    }
    this.roads = [...byEnds.values()].filter(({ u, v }) => u !== v);
    const lengths = Float64Array.from(this.roads, ({ u, v }) => length(this.places[u], this.places[v])).sort();
    this.usualLength = lengths[lengths.length >> 1] || 1;
  }

  #pathOf(arc: number, u: number, v: number): Point[] {
    const { file: { geometry }, projection } = this.#data;
    const shape = geometry?.[arc] ?? [];
    if (!projection || shape.length <= 2) return [this.places[u], this.places[v]];
    const { origin: [x0, y0], across } = projection;
    return shape.map(([x, y]) => [across * (x - x0), y0 - y]);
  }

  vertex(id: Id): number {
    return this.#ids.find(id);
  }

  idOf(v: number): Id {
    return this.#ids.list[v];
  }

  featureOf(element: CutElement): Feature {
    return isId(element) ? this.vertex(element) : this.#roadOfArc[element.index];
  }

  pointsOf(feature: Feature): Point[] {
    return typeof feature === "number" ? [this.places[feature]] : feature.path;
  }

  plainName(element: CutElement): string {
    return plainName(this.#data, element);
  }

  roadName(element: CutElement): string | undefined {
    return roadName(this.#data, element);
  }

  featureName(feature: Feature): string {
    if (typeof feature === "number") return this.plainName(this.idOf(feature));
    const ends = [feature.u, feature.v].map((v) => this.featureName(v));
    return this.roadName(feature.arcs[0]) ??
      (feature.arcs.length > 1 ? ends.join(" – ") : this.plainName(feature.arcs[0]));
  }

  /** Every name that the page shows for a feature, in the order of preference. */
  namesOf(feature: Feature): string[] {
    if (typeof feature === "number") return [this.featureName(feature), String(this.idOf(feature))];
    return [this.featureName(feature), ...feature.arcs.map((arc) => fullName(this.#data, arc))];
  }

  /** The nearest of some features within `reach` of a point. */
  nearest<F extends Feature>(features: Iterable<F>, at: Point, reach: number): F | undefined {
    let nearest: F | undefined;
    let least = reach;
    for (const feature of features) {
      const distance = typeof feature === "number"
        ? length(at, this.places[feature])
        : distanceToPath(at, feature.path);
      if (distance >= least) continue;
      nearest = feature;
      least = distance;
    }
    return nearest;
  }

  /** For each vertex, whether the sources still reach it after a cut. */
  sourceSide(sources: Id[], cut: CutElement[]): Uint8Array {
    const cutArcs = new Set(cut.flatMap((element) => isId(element) ? [] : element.index));
    const cutVertices = new Set(cut.filter(isId).map((id) => this.vertex(id)));
    const open = new DigraphBuilder();
    for (const { index, from, to, capacity } of this.roads.flatMap(({ arcs }) => arcs)) {
      const [u, v] = [this.vertex(from), this.vertex(to)];
      if (capacity === 0 || cutArcs.has(index) || cutVertices.has(u) || cutVertices.has(v)) continue;
      open.add(u, v);
      if (!this.isDirected) open.add(v, u);
    }
    return reachable(successors(open.build(this.#ids.size)), sources.map((id) => this.vertex(id)));
  }
}

/** An arc's index, or a vertex's id as text. */
export function keyOf(element: CutElement): string | number {
  return isId(element) ? String(element) : element.index;
}

function distanceToPath(at: Point, path: Point[]): number {
  let least = Infinity;
  for (let i = 1; i < path.length; i++) least = Math.min(least, distanceTo(at, path[i - 1], path[i]));
  return least;
}
