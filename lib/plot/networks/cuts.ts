import { wrong } from "../../base/checks.ts";
import { counted } from "../../base/text.ts";
import { type Id, isId } from "../../graph/ids.ts";
import { reachable } from "../../graph/search.ts";
import type { NetworkFile } from "../../io/network/read_network.ts";
import type { ById } from "../../problems/matchings/market.ts";
import { INK, tint } from "../drawing/colors.ts";
import type { Link, Node } from "../drawing/diagram.ts";
import { type Figure, Frame } from "../drawing/figure.ts";
import { along, between, bounds, type Box, length, type Point } from "../drawing/geometry.ts";
import type { Key, Paint } from "../drawing/legend.ts";
import type { Panel } from "../drawing/panel.ts";
import {
  type Shown,
  showSolutions,
  type SolutionOptions,
  type Solutions,
  withoutRepeats,
} from "../drawing/solutions.ts";
import { numeral, widest } from "../drawing/text.ts";
import { type Graph, type NetworkOptions, networkOptions, NumberedGraph } from "./graph.ts";
import { type CutStroke, MOST_LISTED, nameCuts, type Naming, withList } from "./naming.ts";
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

/** A panel of cuts, and how they are named in it. */
interface CutPanel extends Panel {
  naming: Naming;
}

const MOST_ARCS_IN_MULTIPLES = 1_000;
const MOST_ARCS_IN_ALL_PANELS = 200_000;

/** A cut's arc is this many pixels thick. It is drawn at least `SHORTEST` long, or it would look like a dot. */
const THICKNESS = 3.2;
const SHORTEST = 13;

/** A cut that spans fewer pixels than this is drawn again, close up. */
const TINY = 36;

/**
 * Draws a network with its cuts, side by side or overlaid. A cut is a list of arcs or of vertices. Given a whole result,
 * it also says how far each is above the best. The first 12 cuts are drawn, and a repeated one once. Of a network with
 * over 60,000 arcs (without coordinates, 8,000 arcs or 3,000 vertices) only the part near the cuts is. A cut that is too
 * small to read also gets a close-up. Up to 60 cut roads or vertices in a panel are named, each by a label that points
 * at it and covers no cut. Takes O(n log n + m) time a cut, after the layout.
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
  network: Graph | NetworkFile,
  solutions: Solutions<Id | { index: number }>,
  options: CutsOptions = {},
): Figure {
  const frame = new Frame("the cuts", options, [...networkOptions(options), "names", "overlay", "potential"]);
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
  const tiny = cuts.filter((cut) => isTiny(sketch, graph, cut));
  const closeColumns = frame.columns(Math.max(2, tiny.length), 230);
  const closeUps = new Map(tiny.flatMap((cut) => {
    const part = closeUp(graph, placement, touchedBy(graph, [cut]));
    return part ? [[cut, closeUpOf(new Sketch(frame, graph, part, closeColumns), graph, cut)]] : [];
  }));
  // A leader cannot single out an arc of a tiny cut, so that is named in its close-up.
  const isNamed = (cut: DrawnCut): boolean => !closeUps.has(cut);
  const panels = overlay
    ? [overlaid(sketch, graph, cuts, isNamed, terraces)]
    : cuts.map((cut) => alone(sketch, graph, cut, isNamed(cut)));
  const below = { panels: [...closeUps.values()], columns: closeColumns };
  const namings = [...panels, ...below.panels].map(({ naming }) => naming);
  const elements = cuts.some(({ vertices }) => vertices.size > 0) ? "vertices" : `${graph.arcNoun}s`;
  const isTinted = (!overlay && sketch.dotted) || below.panels.length > 0;
  const isStretched = cuts.some(({ arcs }) => [...arcs].some((a) => isShort(sketch, sketch.link(a).path)));
  const keyFor = (cut: DrawnCut): Key => ({ label: `${cut.name}: ${summary(graph, cut)}`, box: { fill: cut.color } });
  return frame.figure({
    title,
    keys: [...overlay ? cuts.map(keyFor) : [], ...terraces?.keys ?? [], ...sketch.keys],
    panels,
    columns,
    below,
    caption: [
      `The ${elements} of each cut are drawn in its colour.`,
      namings.some(({ list }) => list.length > 0) && "A number points at one, and the list below names it.",
      namings.some(({ isCrowded }) => isCrowded) && `Where a panel has over ${MOST_LISTED}, they are not named.`,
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

function closeUpOf(sketch: Sketch, graph: NumberedGraph, cut: DrawnCut): CutPanel {
  return { ...alone(sketch, graph, cut, true), heading: { name: `${cut.name}, close up`, color: cut.color } };
}

/** One cut, with the side of it where the sources are. */
function alone(sketch: Sketch, graph: NumberedGraph, cut: DrawnCut, isNamed: boolean): CutPanel {
  const { name, color, arcs, vertices } = cut;
  const { tail, head } = graph;
  const isOpen = (a: number): boolean =>
    graph.capacity(a) > 0 && !arcs.has(a) && !vertices.has(tail[a]) && !vertices.has(head[a]);
  const reached = reachable(graph.neighbors(isOpen, graph.undirected), graph.sources);
  const paintOf = (v: number): Paint | undefined => {
    if (vertices.has(v)) return { fill: color, stroke: INK };
    return reached[v] ? { fill: tint(color), stroke: color } : undefined;
  };
  const cutLinks = [...arcs].map((a) => cutLink(sketch, graph, cut, a));
  const spots = sketch.named ? [] : [...vertices].map((v) => spot(sketch, graph, cut, v));
  const strokes = [...cutLinks, ...spots.map(strokeOfSpot)];
  const naming = nameCuts(sketch, graph, strokes, isNamed ? strokes : []);
  const shading = sketch.detailed ? sketch.shading((v) => reached[v] || undefined, () => tint(color, 0.14)) : undefined;
  const links = [...sketch.background(sketch.arcs.filter((a) => !arcs.has(a))), ...cutLinks];
  const panel = sketch.draw(links, { paintOf, spots, shading, strokes, naming });
  return { ...withList(panel, naming.list), naming, heading: { name, color, note: summary(graph, cut) } };
}

/** All the cuts on one network. Those that share an arc run side by side, and those that share a vertex ring it. */
function overlaid(
  sketch: Sketch,
  graph: NumberedGraph,
  cuts: DrawnCut[],
  isNamed: (cut: DrawnCut) => boolean,
  terraces?: Terraces,
): CutPanel {
  const layers = cuts.map((cut) => {
    const links = [...cut.arcs].map((a) => {
      const sharers = cuts.filter(({ arcs }) => arcs.has(a));
      const step = Math.min(sketch.detailed ? 7 : THICKNESS, 18 / sharers.length);
      return cutLink(sketch, graph, cut, a, step * (sharers.indexOf(cut) - (sharers.length - 1) / 2));
    });
    const ringAt = (v: number): number => cuts.filter(({ vertices }) => vertices.has(v)).indexOf(cut);
    const spots = [...cut.vertices].map((v) => spot(sketch, graph, cut, v, ringAt(v)));
    return { cut, links, spots, strokes: [...links, ...spots.map(strokeOfSpot)] };
  });
  const strokes = layers.flatMap(({ strokes }) => strokes);
  const naming = nameCuts(sketch, graph, strokes, layers.flatMap(({ cut, strokes }) => isNamed(cut) ? strokes : []));
  const uncut = sketch.background(sketch.arcs.filter((a) => !cuts.some(({ arcs }) => arcs.has(a))));
  const panel = sketch.draw([...uncut, ...layers.flatMap(({ links }) => links)], {
    spots: layers.flatMap(({ spots }) => spots).sort((a, b) => b.height - a.height),
    shading: terraces && sketch.shading(terraces.levelOf, terraces.colorOf),
    strokes,
    naming,
  });
  return { ...withList(panel, naming.list), naming };
}

function cutLink(
  sketch: Sketch,
  graph: NumberedGraph,
  { name, color }: DrawnCut,
  a: number,
  aside = 0,
): Link & CutStroke {
  const style = { color, width: THICKNESS, title: `${name}: ${graph.arcName(a)}` };
  const link = { ...sketch.link(a, style, aside), arc: a };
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
function spot(
  sketch: Sketch,
  graph: NumberedGraph,
  cut: DrawnCut,
  vertex: number,
  ring = 0,
): Node & { vertex: number } {
  const box = sketch.box(vertex);
  const { width, height } = sketch.named ? box : { width: 0, height: 0 };
  const more = 8 + 5 * ring;
  const title = `${cut.name}: ${graph.name(vertex)}`;
  return { at: box.at, width: width + more, height: height + more, fill: cut.color, title, vertex };
}

function strokeOfSpot({ at, width, vertex }: Box & { vertex: number }): CutStroke {
  return { path: [at, at], width, vertex };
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
