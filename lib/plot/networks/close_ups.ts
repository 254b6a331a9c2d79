/** Finds the places where cuts are too small or too tangled to read, and draws each again, enlarged. */
import { grouped } from "../../base/grouped.ts";
import { weakComponents } from "../../graph/components.ts";
import { DigraphBuilder } from "../../graph/digraph.ts";
import type { Link } from "../drawing/diagram.ts";
import { type Frame, inRows } from "../drawing/figure.ts";
import { bounds, cornersOf, length, type Point } from "../drawing/geometry.ts";
import type { Panel } from "../drawing/panel.ts";
import { drawCuts, type Highlight, touchedBy } from "./cut_panel.ts";
import { cropped } from "./placement.ts";
import { Sketch } from "./sketch.ts";

export interface CloseUps {
  /** Rows of panels. */
  below: Panel[][];
  /** Draws some of the sets on the whole network. It frames the close-ups, and leaves their names to them. */
  drawWhole(sets: Highlight[], shading?: Link[]): Panel;
}

const LETTERS = "ABCDEF";
const NARROWEST_PANEL = 320;

/** In pixels: vertices this close are in one cluster, which is enlarged if it is no wider than the second number. */
const NEAR = 16;
const WIDEST_CLUSTER = 110;

/** A cluster with a smaller share of the vertices than this is not worth a panel. */
const LEAST_SHARE = 0.06;

/** Clustering takes quadratic time. */
const MOST_VERTICES = 3_000;

export function closeUps(frame: Frame, sketch: Sketch, sets: Highlight[]): CloseUps {
  const { graph, placement } = sketch;
  const parts = tangles(sketch, sets)
    .map((vertices) => ({ vertices: new Set(vertices), part: cropped(graph, placement, vertices) }))
    .filter(({ part }) => part !== placement);
  const columns = frame.columns(Math.max(2, parts.length), NARROWEST_PANEL);
  const panels = parts.map(({ vertices, part }, i): Panel => ({
    ...drawCuts(new Sketch(frame, graph, part, columns), sets, (v) => vertices.has(v), {}),
    heading: { name: `Close-up ${LETTERS[i]}` },
  }));
  const frames = parts.map(({ part }, i) => ({
    ...bounds(cornersOf(part.view!).map(sketch.toPixels)),
    name: LETTERS[i],
  }));
  const isOutside = (v: number): boolean => !parts.some(({ vertices }) => vertices.has(v));
  return {
    below: inRows(panels, columns),
    drawWhole: (some, shading) => drawCuts(sketch, some, isOutside, { shading, frames }),
  };
}

/** The largest clusters of the sets' vertices that have too few pixels for their arcs to be told apart. */
function tangles(sketch: Sketch, sets: Highlight[]): number[][] {
  const { graph } = sketch;
  const touched = touchedBy(graph, sets);
  if (sketch.named || touched.length > MOST_VERTICES) return [];
  const placeOf = (v: number): Point => sketch.box(v).at;
  const joins = new DigraphBuilder(touched.length);
  for (const { arcs } of sets.filter(({ weight }) => weight !== "faint")) {
    for (const a of arcs) joins.add(graph.tail[a], graph.head[a]);
  }
  for (const u of touched) for (const v of touched) if (u < v && length(placeOf(u), placeOf(v)) < NEAR) joins.add(u, v);
  const { part } = weakComponents(joins.build(graph.size));
  const isTangled = (cluster: number[]): boolean => {
    const { width, height } = bounds(cluster.map(placeOf));
    const isLoneDot = cluster.length === 1 && sketch.dotted;
    if (isLoneDot || cluster.length < LEAST_SHARE * touched.length) return false;
    return Math.max(width, height) < Math.min(WIDEST_CLUSTER, NEAR * cluster.length / 2);
  };
  const clusters = grouped(touched, (v) => part[v]).filter(isTangled);
  return clusters.sort((a, b) => b.length - a.length).slice(0, LETTERS.length);
}
