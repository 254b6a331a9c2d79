/** Decides which vertices of a network to draw, and where. */
import { listOf } from "../../graph/digraph.ts";
import type { Frame } from "../drawing/figure.ts";
import { bounds, length, type Point } from "../drawing/geometry.ts";
import { type Edge, springLayout } from "../drawing/layout.ts";
import { hopsFrom } from "../drawing/stress.ts";
import { numeral } from "../drawing/text.ts";
import { isDistrict, MOST_NAMED, type NumberedGraph } from "./graph.ts";

export interface PlacedGraph {
  /** The vertices to draw, with their places at no particular scale. */
  points: Map<number, Point>;
  /** The arcs between them. */
  arcs: number[];
  /** Whether the places are our own, so that they may be stretched. */
  laidOut: boolean;
  /** Whether each district is shrunk to a point. */
  shrunk: boolean;
  /** The vertex whose place `v` shares: the first of its shrunken district, or else itself. */
  standIn: (v: number) => number;
  /** A sentence for the caption, where something was left out or made up. */
  remark: string | false;
}

const MOST_TO_DRAW = { vertices: 60_000, arcs: 60_000 };
const MOST_TO_LAY_OUT = { vertices: 3_000, arcs: 8_000 };

/** An excerpt is filled up to this many vertices, and shows the ways to the terminals that are no longer than this. */
const VERTICES_IN_AN_EXCERPT = 150;
const LONGEST_WAY = 30;

const FEWEST_IN_A_CLOSE_UP = 16;
const MOST_ARCS_IN_A_CLOSE_UP = 1_000;

/** Places the whole network if it can, and otherwise the part around the vertices of `focus`. */
export function placeGraph(frame: Frame, graph: NumberedGraph, focus: number[]): PlacedGraph {
  const laidOut = needsLayout(graph);
  const most = laidOut ? MOST_TO_LAY_OUT : MOST_TO_DRAW;
  // A layout would give most of the page to a district, although nothing can be cut inside it.
  const districts = laidOut && graph.size > MOST_NAMED ? [graph.sources, graph.sinks].filter(isDistrict) : [];
  const leaders = new Map(districts.flatMap((members) => members.map((v) => [v, members[0]])));
  const standIn = (v: number): number => leaders.get(v) ?? v;

  const isWhole = focus.length === 0 || (graph.size <= most.vertices && graph.arcs.length <= most.arcs);
  const drawn = isWhole ? new Set(Array(graph.size).keys()) : surroundings(graph, focus);
  const vertices = [...drawn];
  const isInterior = (a: number): boolean =>
    leaders.has(graph.tail[a]) && standIn(graph.tail[a]) === standIn(graph.head[a]);
  const arcs = [...graph.arcs.keys()].filter((a) =>
    drawn.has(graph.tail[a]) && drawn.has(graph.head[a]) && !isInterior(a)
  );
  const advice = laidOut ? "give coordinates, or draw a part of the network" : "draw a part of the network";
  frame.limit(new Set(vertices.map(standIn)).size, most.vertices, "vertices to place", advice);
  frame.limit(arcs.length, most.arcs, "arcs to draw", advice);

  const points = laidOut ? layOut(graph, vertices, arcs, standIn) : completed(graph, vertices);
  const missing = graph.given.size > 0 ? graph.size - graph.given.size : 0;
  const outcome = laidOut ? "none are used" : "these stand near their neighbours";
  const remarks = [
    !isWhole && `Only the nearest ${numeral(vertices.length)} of the ${numeral(graph.size)} vertices are drawn.`,
    missing > 0 && `Coordinates are missing for ${numeral(missing)} of the vertices, so ${outcome}.`,
  ];
  const remark = remarks.filter(Boolean).join(" ") || false;
  return { points, arcs, laidOut, shrunk: districts.length > 0, standIn, remark };
}

/** A place of its own for every vertex, however many there are. */
export function placeAll(graph: NumberedGraph): Map<number, Point> {
  const vertices = [...Array(graph.size).keys()];
  return needsLayout(graph) ? layOut(graph, vertices, [...graph.arcs.keys()], (v) => v) : completed(graph, vertices);
}

function needsLayout(graph: NumberedGraph): boolean {
  return graph.given.size < graph.size / 2;
}

/** The part of a placement that lies around the vertices of `focus`, unless it would be crowded too. */
export function closeUp(graph: NumberedGraph, whole: PlacedGraph, focus: number[]): PlacedGraph | undefined {
  const centre = bounds(focus.map((v) => whole.points.get(v)!)).at;
  const away = (v: number): number => length(centre, whole.points.get(v)!);
  const nearby = Float64Array.from(whole.points.keys(), away).sort().slice(0, FEWEST_IN_A_CLOSE_UP);
  const radius = focus.reduce((most, v) => Math.max(most, away(v)), nearby.at(-1)!);
  const points = new Map([...whole.points].filter(([v]) => away(v) <= radius));
  const arcs = whole.arcs.filter((a) => points.has(graph.tail[a]) && points.has(graph.head[a]));
  const helps = points.size <= whole.points.size / 4 && arcs.length <= MOST_ARCS_IN_A_CLOSE_UP;
  return helps ? { ...whole, points, arcs } : undefined;
}

/** The vertices of `focus`, their short ways to the terminals, and then their neighbours. A district counts for nothing. */
function surroundings(graph: NumberedGraph, focus: number[]): Set<number> {
  const neighbors = graph.neighbors();
  const inDistricts = new Set([graph.sources, graph.sinks].filter(isDistrict).flat());
  const found = new Set(focus.filter((v) => !inDistricts.has(v)));
  for (const terminals of [graph.sources, graph.sinks]) {
    const hops = hopsFrom(neighbors, terminals);
    for (const start of focus.filter((v) => hops[v] >= 0 && hops[v] <= LONGEST_WAY)) {
      if (found.size >= 2 * VERTICES_IN_AN_EXCERPT) break;
      let v: number | undefined = start;
      while (v !== undefined && !inDistricts.has(v)) {
        found.add(v);
        const nearer: number = hops[v] - 1;
        v = listOf(neighbors, v).find((w) => hops[w] === nearer);
      }
    }
  }
  for (const u of found) {
    for (const v of listOf(neighbors, u)) if (found.size < VERTICES_IN_AN_EXCERPT && !inDistricts.has(v)) found.add(v);
  }
  return new Set([...found, ...inDistricts]);
}

/** A layout of our own, turned so that the sources are to the left of the sinks. */
function layOut(
  graph: NumberedGraph,
  vertices: number[],
  arcs: number[],
  standIn: (v: number) => number,
): Map<number, Point> {
  const numbers = new Map([...new Set(vertices.map(standIn))].map((v, i) => [v, i]));
  const numberOf = (v: number): number => numbers.get(standIn(v))!;
  const edges = arcs.map((a): Edge => [numberOf(graph.tail[a]), numberOf(graph.head[a])]);
  const districts = new Set(vertices.filter((v) => standIn(v) !== v).map(numberOf));
  const points = springLayout(numbers.size, edges.filter(([u, v]) => u !== v), [...districts]);
  const centreOf = (terminals: number[]): Point => bounds(terminals.map((v) => points[numberOf(v)]).filter(Boolean)).at;
  const [from, to] = [graph.sources, graph.sinks].map(centreOf);
  const angle = Math.atan2(to[1] - from[1], to[0] - from[0]) || 0;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const turned = points.map(([x, y]): Point => [x * cos + y * sin, y * cos - x * sin]);
  return new Map(vertices.map((v) => [v, turned[numberOf(v)]]));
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
