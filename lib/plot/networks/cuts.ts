import { wrong } from "../../base/checks.ts";
import { counted } from "../../base/text.ts";
import { type Id, isId } from "../../graph/ids.ts";
import { reachable } from "../../graph/search.ts";
import { INK, tint } from "../drawing/colors.ts";
import type { Link, Node } from "../drawing/diagram.ts";
import { type Figure, Frame, type PanelRows } from "../drawing/figure.ts";
import { along, bounds, length, type Point } from "../drawing/geometry.ts";
import type { Key, Paint } from "../drawing/legend.ts";
import type { Panel } from "../drawing/panel.ts";
import { keysOf, type Shown, showSolutions, type SolutionOptions, type Solutions } from "../drawing/solutions.ts";
import { numeral } from "../drawing/type.ts";
import { type Graph, NETWORK_OPTIONS, type NetworkOptions, NumberedGraph } from "./graph.ts";
import { closeUp, placeGraph, type Placement } from "./placement.ts";
import { Sketch } from "./sketch.ts";

/** Options of {@linkcode plotCuts}. */
export interface CutsOptions extends NetworkOptions, SolutionOptions {
  /** Whether to draw all the cuts on one network. Default: only if it has over 1,000 arcs. */
  overlay?: boolean;
}

interface Cut extends Shown<unknown> {
  arcs: Set<number>;
  vertices: Set<number>;
}

const MOST_ARCS_IN_MULTIPLES = 1_000;
const MOST_ARCS_IN_ALL_PANELS = 200_000;

/** An arc shorter than this many pixels is easy to miss, so it gets a dot. */
const SHORT = 9;

/** A cut that spans fewer pixels than this is drawn again, close up. */
const TINY = 36;

/** Among dots, a cut with this many ends or fewer has their names beside them. */
const MOST_NOTED = 12;

/**
 * Draws a network with its cuts, side by side or overlaid. A cut is a list of arcs, as `minCuts` and `nearMinCuts`
 * give them, or of vertices. The first 12 cuts are drawn. Of a network with over 60,000 arcs (without coordinates,
 * 8,000 arcs or 3,000 vertices) only the part near the cuts is. A cut that is too small to read also gets a close-up.
 * Takes O(n log n + m) time a cut, after the layout.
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
  const frame = new Frame("the cuts", options, [...NETWORK_OPTIONS, "names", "overlay"]);
  const graph = new NumberedGraph(frame.failure, network, options);
  const { all, shown, leftOut } = showSolutions(frame, solutions, "Cut", options.names);
  const cuts = shown.map((solution) => readCut(frame, graph, solution));
  const focus = [...cuts.flatMap((cut) => touchedBy(graph, cut)), ...graph.sources, ...graph.sinks];
  const placement = placeGraph(frame, graph, focus);
  const drawn = placement.arcs.length;
  const overlay = cuts.length === 0 || (options.overlay ?? drawn > MOST_ARCS_IN_MULTIPLES);
  if (!overlay) frame.limit(cuts.length * drawn, MOST_ARCS_IN_ALL_PANELS, "arcs in all the panels", "overlay the cuts");

  const columns = overlay ? 1 : frame.columns(cuts.length, placement.points.size > 35 ? 320 : 230);
  const sketch = new Sketch(frame, graph, placement, columns);
  const below = closeUps(frame, graph, placement, cuts.filter((cut) => isTiny(sketch, graph, cut)));
  const elements = cuts.some(({ vertices }) => vertices.size > 0) ? "vertices" : "arcs";
  const isTinted = (!overlay && sketch.dotted) || below.panels.length > 0;
  return frame.figure({
    title: counted(all.length, "cut"),
    keys: [...overlay ? legendOf(graph, cuts) : [], ...sketch.keys],
    panels: overlay ? [overlaid(sketch, graph, cuts)] : cuts.map((cut) => alone(sketch, graph, cut)),
    columns,
    below,
    caption: [
      `The ${elements} of each cut are drawn in its colour.`,
      overlay && "Where cuts meet, all their colours show.",
      isTinted && graph.sources.length > 0 && "The tint marks what the source still reaches.",
      leftOut,
      placement.remark,
    ],
  });
}

function readCut({ failure }: Frame, graph: NumberedGraph, solution: Shown<Id | { index: number }>): Cut {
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

function touchedBy({ tail, head }: NumberedGraph, { arcs, vertices }: Cut): number[] {
  return [...vertices, ...[...arcs].flatMap((a) => [tail[a], head[a]])];
}

function isTiny(sketch: Sketch, graph: NumberedGraph, cut: Cut): boolean {
  const points = touchedBy(graph, cut).map((v) => sketch.box(v).at);
  const { width, height } = bounds(points);
  return !sketch.named && points.length > 0 && Math.max(width, height) < TINY;
}

/** Each of the cuts by itself, among the vertices nearest to it. */
function closeUps(frame: Frame, graph: NumberedGraph, whole: Placement, cuts: Cut[]): PanelRows {
  const columns = frame.columns(Math.max(2, cuts.length), 230);
  const panels = cuts.flatMap((cut) => {
    const part = closeUp(graph, whole, touchedBy(graph, cut));
    if (!part) return [];
    const panel = alone(new Sketch(frame, graph, part, columns), graph, cut);
    return { ...panel, heading: { name: `${cut.name}, close up`, color: cut.color } };
  });
  return { panels, columns };
}

/** One cut, with the side of it where the sources are. */
function alone(sketch: Sketch, graph: NumberedGraph, cut: Cut): Panel {
  const { name, color, arcs, vertices } = cut;
  const { tail, head } = graph;
  const isOpen = (a: number) =>
    graph.capacity(a) > 0 && !arcs.has(a) && !vertices.has(tail[a]) && !vertices.has(head[a]);
  const reached = reachable(graph.neighbors(isOpen, graph.undirected), graph.sources);
  const paintOf = (v: number): Paint | undefined => {
    if (vertices.has(v)) return { fill: color, stroke: INK };
    return reached[v] ? { fill: tint(color), stroke: color } : undefined;
  };
  const marked = [...arcs].map((a) => cutLink(sketch, graph, cut, a));
  const links = [...sketch.arcs.filter((a) => !arcs.has(a)).map((a) => sketch.link(a)), ...marked];
  const dots = [...shortOnes(sketch, marked), ...sketch.named ? [] : [...vertices].map((v) => sketch.box(v).at)];
  const shading = sketch.detailed ? sketch.shading((v) => reached[v] || undefined, tint(color, 0.14)) : undefined;
  const ends = [...new Set(touchedBy(graph, cut))];
  const noted = sketch.detailed && ends.length <= MOST_NOTED ? ends : [];
  const panel = sketch.draw(links, { paintOf, spots: dots.map((at) => dot(at, color, 0)), shading, noted });
  return { ...panel, heading: { name, color, note: summary(graph, cut) } };
}

/** All the cuts on one network. Those that share an arc run side by side, and those that share a vertex ring it. */
function overlaid(sketch: Sketch, graph: NumberedGraph, cuts: Cut[]): Panel {
  const links = sketch.arcs.filter((a) => !cuts.some(({ arcs }) => arcs.has(a))).map((a) => sketch.link(a));
  const dots: Node[] = [];
  for (const cut of cuts) {
    for (const a of cut.arcs) {
      const sharers = cuts.filter(({ arcs }) => arcs.has(a));
      const place = sharers.indexOf(cut);
      const aside = Math.min(7, 18 / sharers.length) * (place - (sharers.length - 1) / 2);
      links.push(cutLink(sketch, graph, cut, a, aside));
      dots.push(...shortOnes(sketch, [sketch.link(a)]).map((at) => dot(at, cut.color, place)));
    }
    for (const v of cut.vertices) {
      const place = cuts.filter(({ vertices }) => vertices.has(v)).indexOf(cut);
      const box = sketch.box(v);
      dots.push({
        ...dot(box.at, cut.color, place, sketch.named ? box : undefined),
        title: `${cut.name}: ${graph.name(v)}`,
      });
    }
  }
  return sketch.draw(links, { spots: dots.sort((a, b) => b.height - a.height) });
}

function cutLink(sketch: Sketch, graph: NumberedGraph, { name, color }: Cut, a: number, aside = 0): Link {
  return sketch.link(a, { color, width: 3.2, title: `${name}: ${graph.arcName(a)}` }, aside);
}

function shortOnes(sketch: Sketch, links: Link[]): Point[] {
  if (sketch.named) return [];
  return links.filter(({ path }) => length(path[0], path.at(-1)!) < SHORT).map(({ path }) => along(path, 0.5));
}

/** A spot of colour, larger than the size given. Each further `ring` shows around the one before. */
function dot(at: Point, color: string, ring: number, { width, height } = { width: 0, height: 0 }): Node {
  const more = 8 + 5 * ring;
  return { at, width: width + more, height: height + more, fill: color };
}

/** Where the cuts' capacities differ, the legend gives them. */
function legendOf(graph: NumberedGraph, cuts: Cut[]): Key[] {
  const capacities = cuts.map((cut) => numeral(capacityOf(graph, cut)));
  if (new Set(capacities).size <= 1) return keysOf(cuts);
  return keysOf(cuts.map((cut, i) => ({ ...cut, name: `${cut.name}, capacity ${capacities[i]}` })));
}

function capacityOf(graph: NumberedGraph, { arcs }: Cut): number {
  return [...arcs].reduce((sum, a) => sum + graph.capacity(a), 0);
}

function summary(graph: NumberedGraph, cut: Cut): string {
  const { arcs, vertices } = cut;
  const capacity = capacityOf(graph, cut);
  if (vertices.size > 0) return counted(vertices.size, "vertex", "vertices");
  const size = counted(arcs.size, graph.undirected ? "edge" : "arc");
  return capacity === arcs.size ? size : `${size}, capacity ${numeral(capacity)}`;
}
