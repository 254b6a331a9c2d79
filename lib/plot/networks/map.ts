import * as Plot from "@observablehq/plot";
import { checkArray, checkObject, wrong } from "../../base/checks.ts";
import { grouped } from "../../base/grouped.ts";
import { counted } from "../../base/text.ts";
import { FAINT, GREY, INK, MUTED, PAPER, tint } from "../drawing/colors.ts";
import { type Figure, Frame } from "../drawing/figure.ts";
import { type Panel, panel, type Size } from "../drawing/panel.ts";
import { keysOf, shortLabel, type Shown, showSolutions, type SolutionOptions } from "../drawing/solutions.ts";

/** Any GeoJSON object, in longitude and latitude. */
export interface GeoJson {
  /** `"Feature"`, `"MultiLineString"` and so on. */
  type: string;
}

/** What {@linkcode plotMap} draws solutions on. */
export interface Atlas<E> {
  /** The ground. */
  land: GeoJson;
  /** The line on the ground that an element stands for. */
  shapeOf: (element: E) => GeoJson;
  /** Lines that help the reader find the way, each set drawn heavier than the one before. Default: none. */
  borders?: readonly GeoJson[];
  /** Areas to shade and name, such as the source and the sink. Default: none. */
  regions?: readonly { name: string; shape: GeoJson }[];
  /** The name of one of Observable Plot's projections, such as `"albers"`. Default: `"mercator"`. */
  projection?: string;
}

/** Options of {@linkcode plotMap}. */
export interface MapOptions extends SolutionOptions {
  /** Whether to draw all the solutions on one map. Default: true. */
  overlay?: boolean;
  /** Whether to fit the map to the solutions, rather than to all the land. Default: false. */
  zoom?: boolean;
}

const MOST_ELEMENTS = 50_000;
const LINE = 2.4;
const LAND = tint(FAINT, 0.6);

/**
 * Draws the first 12 solutions on a map. Refuses over 50,000 elements. Takes time linear in the shapes' points.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { plotMap } from "@kdiverse/core/plot";
 *
 * const land = { type: "Polygon", coordinates: [[[0, 0], [0, 2], [3, 2], [3, 0], [0, 0]]] };
 * const meridian = (longitude: number) => ({ type: "LineString", coordinates: [[longitude, 0], [longitude, 2]] });
 * assert.match(plotMap({ land, shapeOf: meridian }, [[1], [2]], { names: ["West", "East"] }).svg, /East/);
 * ```
 */
export function plotMap<E>(atlas: Atlas<E>, solutions: readonly (readonly E[])[], options: MapOptions = {}): Figure {
  const frame = new Frame("the map", options, ["names", "overlay", "zoom"]);
  const { failure } = frame;
  const { overlay = true } = options;
  checkObject(failure, "the atlas", atlas);
  checkObject(failure, "land", atlas.land);
  for (const name of ["borders", "regions"] as const) checkArray(failure, name, atlas[name] ?? []);
  if (typeof atlas.shapeOf !== "function") throw wrong(failure, "shapeOf", atlas.shapeOf, "a function");
  const { shown, leftOut } = showSolutions(frame, solutions, "Cut", options.names);
  const elements = shown.flatMap(({ elements }) => elements);
  frame.limit(elements.length, MOST_ELEMENTS, "elements", "draw fewer solutions");
  const together = overlay || shown.length === 0;
  const columns = together ? 1 : frame.columns(shown.length, 230);
  const zoom = Boolean(options.zoom) && elements.length > 0;
  const view: View = {
    width: frame.width(columns),
    height: frame.height((zoom && columns > 1 ? 1 : 0.62) * frame.width(columns)),
    domain: zoom ? shapesOf(atlas, elements) : atlas.land,
    inset: zoom ? 24 : 6,
  };
  return frame.figure({
    title: `${counted(solutions.length, "cut")} on a map`,
    keys: together ? keysOf(shown) : [],
    panels: together
      ? [drawMap(atlas, shown, view)]
      : shown.map((cut) => ({ ...drawMap(atlas, [cut], view), heading: { name: cut.name, color: cut.color } })),
    columns,
    caption: [
      "Each cut is drawn in its colour.",
      together && shown.length > 1 && "Where several coincide, they are drawn side by side.",
      leftOut,
    ],
  });
}

/** A panel's size, and the shape that fills it but for `inset` pixels. */
interface View extends Size {
  domain: GeoJson;
  inset: number;
}

function drawMap<E>(atlas: Atlas<E>, cuts: Shown<E>[], { domain, inset, ...size }: View): Panel {
  const { land, borders = [], regions = [], projection = "mercator" } = atlas;
  const sets = cuts.map(({ elements }) => new Set(elements));
  const lines = cuts.flatMap(({ name, color, elements }, i) => {
    const shift = (element: E): number => {
      const holders = sets.filter((set) => set.has(element));
      return LINE * (holders.indexOf(sets[i]) - (holders.length - 1) / 2);
    };
    const pen = {
      stroke: color,
      strokeWidth: LINE,
      strokeLinecap: "round",
      strokeLinejoin: "round",
      title: () => name,
    };
    return grouped(elements, shift).map((group) =>
      Plot.geo([shapesOf(atlas, group)], { ...pen, dx: shift(group[0]), dy: shift(group[0]) })
    );
  });
  const named = { geometry: "shape", text: ({ name }: { name: string }) => shortLabel(name) };
  return panel({
    ...size,
    margin: 2,
    projection: { type: projection, domain, inset } as Plot.ProjectionOptions,
    marks: [
      Plot.geo([land], { fill: LAND, stroke: GREY, strokeWidth: 0.5 }),
      Plot.geo([...regions], { geometry: "shape", fill: tint(MUTED, 0.4) }),
      borders.map((shape, i) =>
        Plot.geo([shape], { stroke: GREY, strokeWidth: 0.8 * (i + 1) / (borders.length + 0.5) })
      ),
      lines,
      Plot.text(
        [...regions],
        Plot.centroid({ ...named, fill: INK, stroke: PAPER, strokeWidth: 3, fontWeight: "bold" }),
      ),
    ],
  });
}

/** The shapes of some elements, as one. */
function shapesOf<E>({ shapeOf }: Atlas<E>, elements: E[]): GeoJson & { geometries: GeoJson[] } {
  return { type: "GeometryCollection", geometries: elements.flatMap((element) => geometries(shapeOf(element))) };
}

/** The bare geometries in a GeoJSON object. */
function geometries(shape: GeoJson & { features?: GeoJson[]; geometry?: GeoJson }): GeoJson[] {
  return shape.features?.flatMap(geometries) ?? [shape.geometry ?? shape];
}
