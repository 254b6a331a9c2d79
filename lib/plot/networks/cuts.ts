import { checkBoolean, checkInteger, checkObject, wrong } from "../../base/checks.ts";
import { counted, quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import { reachable } from "../../graph/search.ts";
import type { NetworkFile } from "../../io/network/read_network.ts";
import { type ById, entriesOf } from "../../problems/matchings/market.ts";
import { ACCENT, tint } from "../drawing/colors.ts";
import type { Link } from "../drawing/diagram.ts";
import type { Figure } from "../drawing/figure.ts";
import { type Key, sampleLevels } from "../drawing/legend.ts";
import type { Panel } from "../drawing/panel.ts";
import {
  type Shown,
  showSolutions,
  type SolutionOptions,
  type SolutionsOrResult,
  withoutRepeats,
} from "../drawing/solutions.ts";
import { numeral, widest } from "../drawing/text.ts";
import { closeUps } from "./close_ups.ts";
import { type Highlight, highlightOf, touchedBy } from "./cut_panel.ts";
import { cutKey, type Graph, type NetworkOptions, type NumberedGraph, openNetwork } from "./graph.ts";
import { type PlacedGraph, placeGraph } from "./placement.ts";
import { Sketch } from "./sketch.ts";

/** Options of {@linkcode plotCuts}. */
export interface CutsOptions extends NetworkOptions, SolutionOptions {
  /** Whether to draw all the cuts on one network. Default: only if it has over 1,000 arcs, or with `potential`. */
  overlay?: boolean;
  /** For each vertex, how many of the cuts have it on the source's side, to shade it by. Default: no shading. */
  potential?: ById<number>;
}

type Cut = Highlight & Shown<unknown>;

const MOST_ARCS_SIDE_BY_SIDE = 1_000;
const MOST_ARCS_IN_ALL_PANELS = 200_000;

/**
 * Draws a network with its cuts, side by side or overlaid. A cut is a list of arcs or of vertices. Given a whole
 * result, it also says how far each is above the best. The first 12 cuts are drawn, and a repeated one once. A large
 * network is cropped to the cuts and the lone terminals. If that still has over 60,000 arcs (without coordinates, 8,000
 * arcs or 3,000 vertices), only the vertices nearest the cuts are drawn. Up to six places where they are too small to
 * read get a close-up. Up to 60 cut roads or vertices in a panel are named. Takes O(n log n + m) time a cut, after the
 * layout.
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
  solutions: SolutionsOrResult<Id | { index: number }>,
  options: CutsOptions = {},
): Figure {
  const { frame, graph } = openNetwork("plotCuts(network, result)", network, options, [
    "names",
    "overlay",
    "potential",
  ]);
  const given = showSolutions(frame, solutions, "Cut", options.names);
  const { different, title } = withoutRepeats(given, "cut", cutKey);
  const cuts = different.map((solution): Cut => ({ ...solution, ...highlightOf(graph, solution) }));
  const touched = touchedBy(graph, cuts);
  const placement = placeGraph(frame, graph, touched.length > 0 ? touched : [...graph.sources, ...graph.sinks]);
  const drawn = placement.arcs.length;
  const { potential, overlay: asked = potential !== undefined || drawn > MOST_ARCS_SIDE_BY_SIDE } = options;
  checkBoolean(frame.failure, "overlay", asked);
  if (potential && !asked) throw wrong(frame.failure, "overlay", asked, "true, since a potential is of all the cuts");
  const overlay = asked || cuts.length === 0;
  if (!overlay) frame.limit(cuts.length * drawn, MOST_ARCS_IN_ALL_PANELS, "arcs in all the panels", "overlay the cuts");

  const columns = overlay ? 1 : frame.columns(cuts.length, narrowestPanel(graph, placement));
  const sketch = new Sketch(frame, graph, placement, columns);
  const levels = potential && shadeLevels(sketch, potential, given.all.length);
  const { below, drawWhole } = closeUps(frame, sketch, cuts);
  const drawAlone = (cut: Cut): Panel => ({
    ...drawWhole([cut], sketch.dotted ? shadeSourceSide(sketch, cut) : []),
    heading: { name: cut.name, color: cut.color, note: summary(graph, cut) },
  });
  const panels = overlay ? [drawWhole(cuts, levels?.shading)] : cuts.map(drawAlone);
  const elements = cuts.some(({ vertices }) => vertices.size > 0) ? "vertices" : `${graph.arcNoun}s`;
  const keyFor = (cut: Cut): Key => ({ label: `${cut.name}: ${summary(graph, cut)}`, box: { fill: cut.color } });
  return frame.figure({
    title,
    keys: [...overlay ? cuts.map(keyFor) : [], ...levels?.keys ?? [], ...sketch.keys],
    panels,
    columns,
    below,
    caption: [
      `The ${elements} of each cut are drawn in its colour.`,
      overlay && cuts.length > 1 && "Where cuts meet, all their colours show.",
      levels !== undefined && "The shade of a vertex is its potential p. Each step down from shade to shade is cut.",
      !overlay && sketch.dotted && graph.sources.length > 0 && "The tint marks what the source still reaches.",
      given.leftOut,
    ],
  });
}

/** Many vertices need a wider panel, and so do long names. */
function narrowestPanel(graph: NumberedGraph, { points }: PlacedGraph): number {
  const isSmall = points.size <= 35 && widest(Array.from(points.keys(), (v) => graph.name(v))) < 60;
  return isSmall ? 230 : 320;
}

/** Shades what the sources still reach. */
function shadeSourceSide(sketch: Sketch, { color, arcs, vertices }: Cut): Link[] {
  const { graph } = sketch;
  const isOpen = (a: number): boolean =>
    graph.capacity(a) > 0 && !arcs.has(a) && !graph.ends(a).some((v) => vertices.has(v));
  const reached = reachable(graph.neighbors(isOpen, graph.undirected), graph.sources);
  return sketch.shading((v) => reached[v] || undefined, () => tint(color, 0.2));
}

/** Shades the vertices by a potential of `count` cuts. A vertex that it leaves out has no shade. */
function shadeLevels(sketch: Sketch, potential: ById<number>, count: number): { shading: Link[]; keys: Key[] } {
  const { failure } = sketch.graph;
  checkObject(failure, "potential", potential);
  const levels = new Map<number, number>();
  for (const [id, level] of entriesOf("potential", potential)) {
    checkInteger(failure, `the potential of ${quote(id)}`, level, 0, count);
    levels.set(sketch.graph.vertex(id), level);
  }
  const k = Math.max(1, count);
  const colorOf = (level: number): string => tint(ACCENT, 0.06 + 0.54 * level / k);
  const keys = sampleLevels(k).map((level) => ({ label: `p = ${numeral(level)}`, box: { fill: colorOf(level) } }));
  return { shading: sketch.shading((v) => levels.get(v), colorOf), keys };
}

/** A cut's size, its total if that is another number, and its gap: "3 arcs, capacity 12 (+4%)". */
function summary(graph: NumberedGraph, { arcs, vertices, value, gap }: Cut): string {
  const ofVertices = vertices.size > 0;
  const size = ofVertices ? counted(vertices.size, "vertex", "vertices") : counted(arcs.size, graph.arcNoun);
  const capacity = [...arcs].reduce((sum, a) => sum + graph.capacity(a), vertices.size);
  const total = value ?? capacity;
  const isCapacity = !ofVertices && numeral(total) === numeral(capacity);
  const amount = total === arcs.size + vertices.size ? "" : `, ${isCapacity ? "capacity" : "cost"} ${numeral(total)}`;
  return size + amount + (gap ? ` (${gap})` : "");
}
