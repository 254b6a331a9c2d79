/** Decides which vertices of a network to draw, and where. */
import { listOf } from "../../graph/digraph.ts";
import type { Caption, Frame } from "../drawing/figure.ts";
import { bounds, type Box, length, overlap, type Point, type Size } from "../drawing/geometry.ts";
import { type Edge, springLayout } from "../drawing/layout.ts";
import { numeral } from "../drawing/text.ts";
import { isDistrict, type NumberedGraph } from "./graph.ts";

export interface PlacedGraph {
  /** The vertices to draw, with their places at no particular scale. */
  points: Map<number, Point>;
  /** The arcs between them. */
  arcs: number[];
  /** Whether the places are our own, so that they may be stretched. */
  laidOut: boolean;
  /** The part to show, if it is cropped. Arcs may run out of it. */
  view?: Box;
  /** What was left out or made up. */
  remarks: Caption;
}

const MOST_TO_DRAW = 60_000;

/** A layout of more than this is too dense to show cuts in, so only an excerpt around them is laid out. */
const MOST_TO_LAY_OUT = { vertices: 3_000, arcs: 8_000 };
const VERTICES_IN_AN_EXCERPT = 150;

/** A network with no more vertices than this is shown whole. */
const MOST_UNCROPPED = 400;

const CROP = {
  fewestVertices: 16,
  /** How much larger it is than what it must show. */
  padding: 1.08,
  /** The range of its height, for a width of 1. */
  flattest: 0.45,
  tallest: 0.9,
  /** A crop that keeps more of the width than this is not made. */
  mostKept: 0.8,
  /** Arcs this far outside it, for a width of 1, still show in the panel's padding. */
  overhang: 0.12,
};

/** Places a network. Of a large one it takes the part around the vertices of `focus`, if there are any. */
export function placeGraph(frame: Frame, graph: NumberedGraph, focus: number[] = []): PlacedGraph {
  const laidOut = needsLayout(graph);
  const landmarks = [...focus, ...[graph.sources, graph.sinks].filter((each) => !isDistrict(each)).flat()];

  function place(vertices: number[]): PlacedGraph {
    const drawn = new Set(vertices);
    const arcs = [...graph.tail.keys()].filter((a) => drawn.has(graph.tail[a]) && drawn.has(graph.head[a]));
    const missing = graph.given.size > 0 ? graph.size - graph.given.size : 0;
    const outcome = laidOut ? "none are used" : "these stand near their neighbours";
    const remarks = [
      drawn.size < graph.size &&
      `Only the nearest ${numeral(drawn.size)} of the ${numeral(graph.size)} vertices are drawn.`,
      missing > 0 && `Coordinates are missing for ${numeral(missing)} of the vertices, so ${outcome}.`,
    ];
    return { points: placeAll(graph, vertices, arcs), arcs, laidOut, remarks };
  }

  const sizeOf = ({ points, arcs }: PlacedGraph): number => Math.max(points.size, arcs.length);
  const hasFocus = focus.length > 0;
  const isDense = graph.size > MOST_TO_LAY_OUT.vertices || graph.tail.length > MOST_TO_LAY_OUT.arcs;
  let placed = place(hasFocus && laidOut && isDense ? surroundings(graph, landmarks) : [...Array(graph.size).keys()]);
  if (hasFocus && placed.points.size > MOST_UNCROPPED) placed = cropped(graph, placed, landmarks);
  if (hasFocus && sizeOf(placed) > MOST_TO_DRAW) placed = place(surroundings(graph, landmarks));
  if (placed.view) placed.remarks.push("The map is cropped.");
  frame.limit(sizeOf(placed), MOST_TO_DRAW, "vertices or arcs", "draw a part of the network");
  return placed;
}

/** The part of a placement around the vertices of `focus`, or all of it if cropping would hardly enlarge them. */
export function cropped(graph: NumberedGraph, whole: PlacedGraph, focus: number[]): PlacedGraph {
  const placeOf = (v: number): Point => whole.points.get(v)!;
  const { at, ...needed } = bounds(focus.map(placeOf));
  const distances = Float64Array.from(whole.points.values(), (point) => length(at, point)).sort();
  const radius = distances[Math.min(CROP.fewestVertices, distances.length) - 1];
  const widthFor = ({ width, height }: Size): number => Math.max(width, height / CROP.tallest);
  const width = CROP.padding * Math.max(widthFor(needed), 2 * radius);
  const view = { at, width, height: Math.max(CROP.padding * needed.height, CROP.flattest * width) };
  if (width >= CROP.mostKept * widthFor(whole.view ?? bounds([...whole.points.values()]))) return whole;
  const arcs = whole.arcs.filter((a) => overlap(bounds(graph.ends(a).map(placeOf)), view, CROP.overhang * width));
  const points = new Map([...focus, ...arcs.flatMap((a) => graph.ends(a))].map((v) => [v, placeOf(v)]));
  return { ...whole, points, arcs, view };
}

/** A place for each of the vertices, which are all of them by default. Takes O(n + m) time. */
export function placeAll(
  graph: NumberedGraph,
  vertices = [...Array(graph.size).keys()],
  arcs = [...graph.tail.keys()],
): Map<number, Point> {
  return needsLayout(graph) ? layOut(graph, vertices, arcs) : completed(graph, vertices);
}

function needsLayout(graph: NumberedGraph): boolean {
  return graph.given.size < graph.size / 2;
}

/** The vertices of `focus`, and those nearest to them. */
function surroundings(graph: NumberedGraph, focus: number[]): number[] {
  const neighbors = graph.neighbors();
  const found = new Set(focus);
  for (const u of found) for (const v of listOf(neighbors, u)) if (found.size < VERTICES_IN_AN_EXCERPT) found.add(v);
  return [...found];
}

/** A layout of our own, turned so that the sources are to the left of the sinks. */
function layOut(graph: NumberedGraph, vertices: number[], arcs: number[]): Map<number, Point> {
  const numbers = new Map(vertices.map((v, i) => [v, i]));
  const edges = arcs.map((a): Edge => [numbers.get(graph.tail[a])!, numbers.get(graph.head[a])!]);
  const points = springLayout(vertices.length, edges.filter(([u, v]) => u !== v));
  const centreOf = (terminals: number[]): Point =>
    bounds(terminals.map((v) => points[numbers.get(v)!]).filter(Boolean)).at;
  const [from, to] = [graph.sources, graph.sinks].map(centreOf);
  const angle = Math.atan2(to[1] - from[1], to[0] - from[0]) || 0;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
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
