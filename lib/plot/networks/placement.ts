/** Decides which vertices of a network to draw, and where. */
import { listOf } from "../../graph/digraph.ts";
import type { Frame } from "../drawing/figure.ts";
import { bounds, length, type Point } from "../drawing/geometry.ts";
import { type Edge, springLayout } from "../drawing/layout.ts";
import { numeral } from "../drawing/type.ts";
import type { NumberedGraph } from "./graph.ts";

export interface Placement {
  /** The vertices to draw, with their places at no particular scale. */
  points: Map<number, Point>;
  /** The arcs between them. */
  arcs: number[];
  /** Whether the places are our own, so that they may be stretched. */
  laidOut: boolean;
  /** A sentence for the caption, where something was left out or made up. */
  remark: string | false;
}

const MOST_ARCS = 60_000;
const MOST_ARCS_TO_LAY_OUT = 8_000;
const MOST_VERTICES_TO_LAY_OUT = 3_000;
const VERTICES_IN_AN_EXCERPT = 150;
const FEWEST_IN_A_CLOSE_UP = 16;
const MOST_ARCS_IN_A_CLOSE_UP = 1_000;

/** Places the whole network if it can, and otherwise the part around the vertices of `focus`. */
export function placeGraph(frame: Frame, graph: NumberedGraph, focus: number[]): Placement {
  const laidOut = needsLayout(graph);
  const [mostVertices, mostArcs] = laidOut ? [MOST_VERTICES_TO_LAY_OUT, MOST_ARCS_TO_LAY_OUT] : [MOST_ARCS, MOST_ARCS];
  const isWhole = focus.length === 0 || (graph.size <= mostVertices && graph.arcs.length <= mostArcs);
  const vertices = isWhole ? Array.from({ length: graph.size }, (_, v) => v) : surroundings(graph, focus);
  const drawn = new Set(vertices);
  const arcs = [...graph.arcs.keys()].filter((a) => drawn.has(graph.tail[a]) && drawn.has(graph.head[a]));
  const advice = laidOut ? "give coordinates, or draw a part of the network" : "draw a part of the network";
  frame.limit(vertices.length, mostVertices, "vertices to place", advice);
  frame.limit(arcs.length, mostArcs, "arcs to draw", advice);

  const points = laidOut ? layOut(graph, vertices, arcs) : completed(graph, vertices);
  const missing = graph.given.size > 0 ? graph.size - graph.given.size : 0;
  const remarks = [
    !isWhole && `Only the nearest ${numeral(vertices.length)} of the ${numeral(graph.size)} vertices are drawn.`,
    missing > 0 && `Coordinates are missing for ${numeral(missing)} of the vertices, so ` +
      (laidOut ? "none are used." : "these stand near their neighbours."),
  ];
  return { points, arcs, laidOut, remark: remarks.filter(Boolean).join(" ") || false };
}

/** A place for every vertex, however many there are. */
export function placeAll(graph: NumberedGraph): Map<number, Point> {
  const vertices = Array.from({ length: graph.size }, (_, v) => v);
  return needsLayout(graph) ? layOut(graph, vertices, [...graph.arcs.keys()]) : completed(graph, vertices);
}

function needsLayout(graph: NumberedGraph): boolean {
  return graph.given.size < graph.size / 2;
}

/** The part of a placement that lies around the vertices of `focus`, unless it would be crowded too. */
export function closeUp(graph: NumberedGraph, whole: Placement, focus: number[]): Placement | undefined {
  const centre = bounds(focus.map((v) => whole.points.get(v)!)).at;
  const away = (v: number): number => length(centre, whole.points.get(v)!);
  const nearby = Float64Array.from(whole.points.keys(), away).sort().slice(0, FEWEST_IN_A_CLOSE_UP);
  const radius = focus.reduce((most, v) => Math.max(most, away(v)), nearby.at(-1)!);
  const points = new Map([...whole.points].filter(([v]) => away(v) <= radius));
  const arcs = whole.arcs.filter((a) => points.has(graph.tail[a]) && points.has(graph.head[a]));
  const helps = points.size <= whole.points.size / 4 && arcs.length <= MOST_ARCS_IN_A_CLOSE_UP;
  return helps ? { ...whole, points, arcs } : undefined;
}

/** The vertices of `focus`, and then those nearest to them. */
function surroundings(graph: NumberedGraph, focus: number[]): number[] {
  const neighbors = graph.neighbors();
  const found = new Set(focus);
  for (const u of found) {
    for (const v of listOf(neighbors, u)) if (found.size < VERTICES_IN_AN_EXCERPT) found.add(v);
  }
  return [...found];
}

/** A layout of our own, turned so that the sources are to the left of the sinks. */
function layOut(graph: NumberedGraph, vertices: number[], arcs: number[]): Map<number, Point> {
  const place = new Map(vertices.map((v, i) => [v, i]));
  const edges = arcs.map((a): Edge => [place.get(graph.tail[a])!, place.get(graph.head[a])!]);
  const points = springLayout(vertices.length, edges.filter(([u, v]) => u !== v));
  const [from, to] = [graph.sources, graph.sinks].map((ends) =>
    bounds(ends.flatMap((v) => place.has(v) ? [points[place.get(v)!]] : [])).at
  );
  const angle = Math.atan2(to[1] - from[1], to[0] - from[0]) || 0;
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  return new Map(points.map(([x, y], i) => [vertices[i], [x * cos + y * sin, y * cos - x * sin]]));
}

/** The given places. A vertex that has none goes among its neighbours, a little aside so as to hide none of them. */
function completed(graph: NumberedGraph, vertices: number[]): Map<number, Point> {
  const points = new Map(graph.given);
  const neighbors = graph.neighbors();
  const whole = bounds([...points.values()]);
  const aside = (v: number, [x, y]: Point): Point => {
    const step = 0.02 * Math.max(whole.width, whole.height);
    return [x + step * Math.cos(v), y + step * Math.sin(v)];
  };
  for (const u of points.keys()) {
    for (const v of listOf(neighbors, u)) {
      if (points.has(v)) continue;
      const around = [...listOf(neighbors, v)].flatMap((w) => points.has(w) ? [points.get(w)!] : []);
      points.set(v, aside(v, bounds(around).at));
    }
  }
  return new Map(vertices.map((v) => [v, points.get(v) ?? aside(v, whole.at)]));
}
