/** A network as a map shows it: places, and roads that each stand for the arcs along one line between two of them. */
import type { NetworkInput } from "../../../ask/request.ts";
import { Roads } from "../../../ask/roads.ts";
import { DigraphBuilder, successors } from "../../../graph/digraph.ts";
import { type Id, type Ids, isId } from "../../../graph/ids.ts";
import { reachable } from "../../../graph/search.ts";
import { cutArc } from "../../../io/answers/finders.ts";
import { shortNames } from "../../../plot/drawing/names.ts";
import { bounds, type Box, distanceTo, length, type Point } from "../../../plot/drawing/geometry.ts";
import type { CutArc } from "../../../problems/cuts/arc_catalogue.ts";
import { type AskingData, verticesOf } from "../../data.ts";

/** An arc, or in a vertex cut a vertex. */
export type CutElement = CutArc | Id;

export interface Road {
  u: number;
  v: number;
  /** The name of its street, or a blank. */
  street: string;
  arcs: CutArc[];
  /** From u to v. */
  path: Point[];
}

/** What can be pointed at: a road, or a vertex by its number. */
export type Feature = Road | number;

export const LONGEST_LABEL = 28;

export class RoadMap {
  readonly input: NetworkInput;
  readonly places: Point[];
  /** Each vertex's name, short enough for the map. It is blank where the name only gives the place. */
  readonly labels: string[];
  readonly roads: Road[];
  readonly whole: Box;
  readonly isDirected: boolean;
  /** The median length of a road, which says how far to zoom in before details fit. */
  readonly usualLength: number;
  readonly #ids: Ids;
  readonly #names: Roads;
  readonly #roadOfArc: Road[] = [];

  constructor({ input, layout }: AskingData<NetworkInput>) {
    const { network, geometry, roadNames } = input;
    const { places, projection } = layout!;
    this.input = input;
    this.#ids = verticesOf(network);
    this.#names = new Roads(input);
    this.places = places;
    const names = this.#ids.list.map((id) => {
      const name = this.#names.showVertex(id);
      return name.startsWith(`(${input.coordinates?.get(id)?.join(", ")}`) ? "" : name;
    });
    this.labels = shortNames(names, LONGEST_LABEL);
    this.isDirected = !network.undirected;

    function pathOf(u: number, v: number, shape: Point[] = []): Point[] {
      if (!projection || shape.length <= 2) return [places[u], places[v]];
      const { origin: [x0, y0], across } = projection;
      return shape.map(([x, y]) => [across * (x - x0), y0 - y]);
    }
    const roads = new Map<string, Road>();
    for (const [index, { from, to }] of network.arcs.entries()) {
      const [u, v] = [this.vertex(from), this.vertex(to)];
      const path = pathOf(u, v, geometry?.[index]);
      const street = roadNames?.[index] ?? "";
      const key = [Math.min(u, v), Math.max(u, v), bounds(path).at, street].join();
      const road = roads.get(key) ?? { u, v, street, arcs: [], path };
      road.arcs.push(cutArc(network.arcs, index));
      roads.set(key, road);
      this.#roadOfArc.push(road);
    }
    this.roads = [...roads.values()].filter(({ u, v }) => u !== v);
    this.whole = bounds([...places, ...this.roads.flatMap(({ path }) => path.slice(1, -1))]);
    const lengths = Float64Array.from(this.roads, ({ u, v }) => length(places[u], places[v])).sort();
    this.usualLength = lengths[lengths.length >> 1] || 1;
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

  /** A vertex's label, or an arc's ends. */
  plainName(element: CutElement): string {
    if (isId(element)) return this.#names.showVertex(element);
    return `${this.plainName(element.from)} ${this.isDirected ? "→" : "–"} ${this.plainName(element.to)}`;
  }

  /** A road's ends, with an arrow if it is one-way. */
  endsOf({ arcs: [first, ...others] }: Road): string {
    const isOneWay = others.every(({ from }) => from === first.from);
    return isOneWay ? this.plainName(first) : `${this.plainName(first.from)} – ${this.plainName(first.to)}`;
  }

  featureName(feature: Feature): string {
    return typeof feature === "number" ? this.plainName(this.idOf(feature)) : feature.street || this.endsOf(feature);
  }

  /** Every name that the page shows for a feature, in the order of preference. */
  namesOf(feature: Feature): string[] {
    if (typeof feature === "number") return [this.featureName(feature), String(this.idOf(feature))];
    return [this.featureName(feature), ...feature.arcs.map((arc) => this.#names.show(arc))];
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

  /** For each vertex, whether the sources still reach it after a cut. No path passes through another zone. */
  sourceSide(sources: Id[], cut: CutElement[]): Uint8Array {
    const cutArcs = new Set(cut.flatMap((element) => isId(element) ? [] : element.index));
    const closed = new Set([...cut.filter(isId), ...this.input.zones ?? []].map((id) => this.vertex(id)));
    const starts = sources.map((id) => this.vertex(id));
    for (const v of starts) closed.delete(v);
    const open = new DigraphBuilder();
    for (const { index, from, to, capacity } of this.roads.flatMap(({ arcs }) => arcs)) {
      const [u, v] = [this.vertex(from), this.vertex(to)];
      if (capacity === 0 || cutArcs.has(index) || closed.has(u) || closed.has(v)) continue;
      open.add(u, v);
      if (!this.isDirected) open.add(v, u);
    }
    return reachable(successors(open.build(this.#ids.size)), starts);
  }
}

function distanceToPath(at: Point, path: Point[]): number {
  let least = Infinity;
  for (let i = 1; i < path.length; i++) least = Math.min(least, distanceTo(at, path[i - 1], path[i]));
  return least;
}
