import { wrong } from "../../base/checks.ts";
import { grouped } from "../../base/grouped.ts";
import { counted } from "../../base/text.ts";
import { type Id, isId } from "../../graph/ids.ts";
import { reachable } from "../../graph/search.ts";
import type { ById } from "../../problems/matchings/market.ts";
import { INK, tint } from "../drawing/colors.ts";
import type { Link, Node } from "../drawing/diagram.ts";
import { type Figure, Frame, type PanelRows } from "../drawing/figure.ts";
import { along, between, bounds, type Box, length, type Point } from "../drawing/geometry.ts";
import type { Annotation } from "../drawing/labels.ts";
import type { Key, Paint } from "../drawing/legend.ts";
import type { Panel } from "../drawing/panel.ts";
import {
  type Shown,
  showSolutions,
  type SolutionOptions,
  type Solutions,
  withoutRepeats,
} from "../drawing/solutions.ts";
import { numeral, widest } from "../drawing/type.ts";
import { type Graph, MOST_NAMED, NETWORK_OPTIONS, type NetworkOptions, NumberedGraph } from "./graph.ts";
import { closeUp, type PlacedGraph, placeGraph } from "./placement.ts";
import { Sketch } from "./sketch.ts";
import { readTerraces, type Terraces } from "./terraces.ts";

/** Options of {@linkcode plotCuts}. */
export interface CutsOptions extends NetworkOptions, SolutionOptions {
  /** Whether to draw all the cuts on one network. Default: only if it has over 1,000 arcs, or with `potential`. */
  overlay?: boolean;
  /** For each vertex, how many of the cuts have it on the source's side, to shade it by. Default: no shading. */
  potential?: ById<number>;
}

/** A cut, by the numbers of its arcs or of its vertices. */
interface DrawnCut extends Shown<unknown> {
  arcs: Set<number>;
  vertices: Set<number>;
}

const MOST_ARCS_IN_MULTIPLES = 1_000;
const MOST_ARCS_IN_ALL_PANELS = 200_000;

/** A cut's arc is this many pixels thick. It is drawn at least `SHORTEST` long, or it would look like a dot. */
const THICKNESS = 3.2;
const SHORTEST = 13;

/** A cut that spans fewer pixels than this is drawn again, close up. */
const TINY = 36;

/** In a network too large for all its names, the cuts' roads and ends are named if there are this many or fewer. */
const MOST_NOTED = 24;

/**
 * Draws a network with its cuts, side by side or overlaid. A cut is a list of arcs or of vertices. Given a whole result,
 * it also says how far each is above the best. The first 12 cuts are drawn, and a repeated one once. Of a network with
 * over 60,000 arcs (without coordinates, 8,000 arcs or 3,000 vertices) only the part near the cuts is. A cut that is too
 * small to read also gets a close-up. Takes O(n log n + m) time a cut, after the layout.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { diverse, minCuts } from "@kdiverse/core";
 * import { plotCuts } from "@kdiverse/core/plot";
 *
 * const network = { arcs: [{ from: "s", to: "a" }, { from: "a", to: "t" }], source: "s", sink: "t" };
 * const { solutions } = diverse(minCuts(network), { k: 2 });
 * assert.match(plotCuts(network, solutions).svg, /Cut 2/);
 * ```
 */
export function plotCuts(
  network: Graph,
  solutions: Solutions<Id | { index: number }>,
  options: CutsOptions = {},
): Figure {
  const frame = new Frame("the cuts", options, [...NETWORK_OPTIONS, "names", "overlay", "potential"]);
  const graph = new NumberedGraph(frame.failure, network, options);
  const lineup = showSolutions(frame, solutions, "Cut", options.names);
  const keyOf = (element: Id | { index: number }): unknown => isId(element) ? String(element) : element?.index;
  const { different, title } = withoutRepeats(lineup, "cut", keyOf);
  const cuts = different.map((solution) => readCut(frame, graph, solution));
  const placement = placeGraph(frame, graph, [...touchedBy(graph, cuts), ...graph.sources, ...graph.sinks]);
  const drawn = placement.arcs.length;
  const terraces = options.potential && readTerraces(frame, graph, options.potential, lineup.all.length);
  const overlay = cuts.length === 0 || (options.overlay ?? (terraces !== undefined || drawn > MOST_ARCS_IN_MULTIPLES));
  if (terraces && !overlay) {
    throw wrong(frame.failure, "overlay", overlay, "true, since a potential is of all the cuts");
  }
  if (!overlay) frame.limit(cuts.length * drawn, MOST_ARCS_IN_ALL_PANELS, "arcs in all the panels", "overlay the cuts");

  const columns = overlay ? 1 : frame.columns(cuts.length, narrowestPanel(graph, placement));
  const sketch = new Sketch(frame, graph, placement, columns);
  const below = closeUps(frame, graph, placement, cuts.filter((cut) => isTiny(sketch, graph, cut)));
  const elements = cuts.some(({ vertices }) => vertices.size > 0) ? "vertices" : `${graph.arcNoun}s`;
  const isTinted = (!overlay && sketch.dotted) || below.panels.length > 0;
  const isStretched = cuts.some(({ arcs }) => [...arcs].some((a) => isShort(sketch, sketch.link(a).path)));
  const keyFor = (cut: DrawnCut): Key => ({ label: `${cut.name}: ${summary(graph, cut)}`, box: { fill: cut.color } });
  return frame.figure({
    title,
    keys: [...overlay ? cuts.map(keyFor) : [], ...terraces?.keys ?? [], ...sketch.keys],
    panels: overlay ? [overlaid(sketch, graph, cuts, terraces)] : cuts.map((cut) => alone(sketch, graph, cut)),
    columns,
    below,
    caption: [
      `The ${elements} of each cut are drawn in its colour.`,
      overlay && cuts.length > 1 && "Where cuts meet, all their colours show.",
      terraces !== undefined && "The shade of a vertex is its potential p. Each step down from shade to shade is cut.",
      isStretched && `An ${graph.arcNoun} too short to see is drawn longer than it is.`,
      isTinted && graph.sources.length > 0 && "The tint marks what the source still reaches.",
      lineup.leftOut,
      placement.remark,
    ],
  });
}

function readCut({ failure }: Frame, graph: NumberedGraph, solution: Shown<Id | { index: number }>): DrawnCut {
  const arcs = new Set<number>();
  const vertices = new Set<number>();
  const need = "a vertex, or an arc with its index in `arcs`";
  for (const element of solution.elements) {
    if (isId(element)) vertices.add(graph.vertex(element));
    else if (Number.isInteger(element?.index) && element.index in graph.arcs) arcs.add(element.index);
    else throw wrong(failure, `an element of ${solution.name}`, element, need);
  }
  return { ...solution, arcs, vertices };
}

/** The cuts' vertices, and the ends of their arcs. */
function touchedBy({ tail, head }: NumberedGraph, cuts: DrawnCut[]): number[] {
  const ends = cuts.flatMap(({ arcs, vertices }) => [...vertices, ...[...arcs].flatMap((a) => [tail[a], head[a]])]);
  return [...new Set(ends)];
}

/** The names that say where cuts are, unless there are too many: their roads', or else those of their ends. */
function naming(sketch: Sketch, graph: NumberedGraph, cuts: DrawnCut[]): { noted: number[]; signs: Annotation[] } {
  const arcs = cuts.flatMap(({ arcs }) => [...arcs]);
  const roads = grouped(arcs.filter((a) => graph.roadName(a)), (a) => graph.roadName(a));
  const signs = roads.map(([a]): Annotation => {
    const anchor = { at: along(sketch.link(a).path, 0.5), width: SHORTEST, height: SHORTEST };
    return { text: graph.roadName(a), color: INK, anchor };
  });
  const unnamed = cuts.map((cut) => ({ ...cut, arcs: new Set([...cut.arcs].filter((a) => !graph.roadName(a))) }));
  const noted = touchedBy(graph, unnamed);
  const hasRoom = graph.size <= MOST_NAMED || noted.length + signs.length <= MOST_NOTED;
  return hasRoom ? { noted, signs } : { noted: [], signs: [] };
}

/** Many vertices need a wider panel, and so do long names. */
function narrowestPanel(graph: NumberedGraph, { points }: PlacedGraph): number {
  const isRoomy = points.size <= 35 && widest(Array.from(points.keys(), (v) => graph.name(v))) < 60;
  return isRoomy ? 230 : 320;
}

function isTiny(sketch: Sketch, graph: NumberedGraph, cut: DrawnCut): boolean {
  const points = touchedBy(graph, [cut]).map((v) => sketch.box(v).at);
  const { width, height } = bounds(points);
  return !sketch.named && points.length > 0 && Math.max(width, height) < TINY;
}

/** Each of the cuts by itself, among the vertices nearest to it. */
function closeUps(frame: Frame, graph: NumberedGraph, whole: PlacedGraph, cuts: DrawnCut[]): PanelRows {
  const columns = frame.columns(Math.max(2, cuts.length), 230);
  const panels = cuts.flatMap((cut) => {
    const part = closeUp(graph, whole, touchedBy(graph, [cut]));
    if (!part) return [];
    const panel = alone(new Sketch(frame, graph, part, columns), graph, cut);
    return { ...panel, heading: { name: `${cut.name}, close up`, color: cut.color } };
  });
  return { panels, columns };
}

/** One cut, with the side of it where the sources are. */
function alone(sketch: Sketch, graph: NumberedGraph, cut: DrawnCut): Panel {
  const { name, color, arcs, vertices } = cut;
  const { tail, head } = graph;
  const isOpen = (a: number): boolean =>
    graph.capacity(a) > 0 && !arcs.has(a) && !vertices.has(tail[a]) && !vertices.has(head[a]);
  const reached = reachable(graph.neighbors(isOpen, graph.undirected), graph.sources);
  const paintOf = (v: number): Paint | undefined => {
    if (vertices.has(v)) return { fill: color, stroke: INK };
    return reached[v] ? { fill: tint(color), stroke: color } : undefined;
  };
  const links = [
    ...sketch.background(sketch.arcs.filter((a) => !arcs.has(a))),
    ...[...arcs].map((a) => cutLink(sketch, graph, cut, a)),
  ];
  const panel = sketch.draw(links, {
    paintOf,
    spots: sketch.named ? [] : [...vertices].map((v) => spot(sketch, sketch.box(v), color, 0)),
    shading: sketch.detailed ? sketch.shading((v) => reached[v] || undefined, () => tint(color, 0.14)) : undefined,
    ...naming(sketch, graph, [cut]),
  });
  return { ...panel, heading: { name, color, note: summary(graph, cut) } };
}

/** All the cuts on one network. Those that share an arc run side by side, and those that share a vertex ring it. */
function overlaid(sketch: Sketch, graph: NumberedGraph, cuts: DrawnCut[], terraces?: Terraces): Panel {
  const links = sketch.background(sketch.arcs.filter((a) => !cuts.some(({ arcs }) => arcs.has(a))));
  const spots: Node[] = [];
  for (const cut of cuts) {
    for (const a of cut.arcs) {
      const sharers = cuts.filter(({ arcs }) => arcs.has(a));
      const step = Math.min(sketch.detailed ? 7 : THICKNESS, 18 / sharers.length);
      links.push(cutLink(sketch, graph, cut, a, step * (sharers.indexOf(cut) - (sharers.length - 1) / 2)));
    }
    for (const v of cut.vertices) {
      const ring = cuts.filter(({ vertices }) => vertices.has(v)).indexOf(cut);
      spots.push({ ...spot(sketch, sketch.box(v), cut.color, ring), title: `${cut.name}: ${graph.name(v)}` });
    }
  }
  spots.sort((a, b) => b.height - a.height);
  const shading = terraces && sketch.shading(terraces.levelOf, terraces.colorOf);
  return sketch.draw(links, { spots, shading, ...naming(sketch, graph, cuts) });
}

function cutLink(sketch: Sketch, graph: NumberedGraph, { name, color }: DrawnCut, a: number, aside = 0): Link {
  const style = { color, width: THICKNESS, title: `${name}: ${graph.arcName(a)}` };
  const link = sketch.link(a, style, aside);
  if (!isShort(sketch, link.path)) return link;
  const [from, to] = [graph.tail[a], graph.head[a]].map((v) => sketch.box(v).at);
  return { ...link, path: stretched(from, to, aside), arrow: false };
}

function isShort(sketch: Sketch, path: readonly Point[]): boolean {
  return !sketch.named && length(path[0], path.at(-1)!) < SHORTEST;
}

/** A line of the shortest length, with the middle and the direction of a shorter one, moved `aside`. */
function stretched(from: Point, to: Point, aside: number): Point[] {
  const middle = along([from, to], 0.5);
  const ahead: Point = length(from, to) > 0 ? to : [to[0] + 1, to[1]];
  const share = SHORTEST / 2 / length(middle, ahead);
  return [-share, share].map((t) => between(middle, ahead, t, aside));
}

/** A spot of colour on a dot, or around a name. Each further `ring` shows around the one before. */
function spot(sketch: Sketch, box: Box, color: string, ring: number): Node {
  const { width, height } = sketch.named ? box : { width: 0, height: 0 };
  const more = 8 + 5 * ring;
  return { at: box.at, width: width + more, height: height + more, fill: color };
}

/** A cut's size, its total if that is another number, and its standing: "3 arcs, capacity 12 (+4%)". */
function summary(graph: NumberedGraph, { arcs, vertices, value, standing }: DrawnCut): string {
  const ofVertices = vertices.size > 0;
  const size = ofVertices ? counted(vertices.size, "vertex", "vertices") : counted(arcs.size, graph.arcNoun);
  const capacity = [...arcs].reduce((sum, a) => sum + graph.capacity(a), vertices.size);
  const total = value ?? capacity;
  const isCapacity = !ofVertices && numeral(total) === numeral(capacity);
  const amount = total === arcs.size + vertices.size ? "" : `, ${isCapacity ? "capacity" : "cost"} ${numeral(total)}`;
  return size + amount + (standing ? ` (${standing})` : "");
}
