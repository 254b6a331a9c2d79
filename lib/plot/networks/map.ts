import * as Plot from "@observablehq/plot";
import { checkArray, checkObject, wrong } from "../../base/checks.ts";
import { grouped } from "../../base/grouped.ts";
import { FAINT, GREY, INK, MUTED, PAPER, tint } from "../drawing/colors.ts";
import { type Figure, Frame } from "../drawing/figure.ts";
import { shortNames } from "../drawing/names.ts";
import { type Panel, panel } from "../drawing/panel.ts";
import {
  keysOf,
  type Shown,
  showSolutions,
  type SolutionOptions,
  type SolutionsOrResult,
  valueText,
  withoutRepeats,
} from "../drawing/solutions.ts";
import { collected, type GeoJson, isOnGlobe, rewound } from "./geography.ts";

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
  /**
   * The name of one of Observable Plot's projections, such as `"albers"`. Default: `"mercator"` for longitudes and
   * latitudes, and for larger numbers `"reflect-y"`, which draws them as they are.
   */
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
const PLANAR_PROJECTIONS = ["identity", "reflect-y"];
const LAND = tint(FAINT, 0.6);

/**
 * Draws the first 12 solutions on a map, and a repeated one once. Polygons may be wound either way.
 * Refuses over 50,000 elements. Takes time linear in the shapes' points.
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
export function plotMap<E>(atlas: Atlas<E>, solutions: SolutionsOrResult<E>, options: MapOptions = {}): Figure {
  const frame = new Frame("plotMap({ land, shapeOf }, result)", options, ["names", "overlay", "zoom"]);
  if (typeof atlas?.land !== "object") throw frame.misuse("the atlas", "an object with GeoJSON as its `land`");
  const given = showSolutions(frame, solutions, "Cut", options.names);
  const { different: cuts, title } = withoutRepeats(given, "cut");
  const elements = cuts.flatMap(({ elements }) => elements);
  frame.limit(elements.length, MOST_ELEMENTS, "elements", "draw fewer solutions");
  const ready = readAtlas(frame, atlas, elements);
  const overlay = (options.overlay ?? true) || cuts.length === 0;
  const columns = overlay ? 1 : frame.columns(cuts.length, 230);
  const zoom = Boolean(options.zoom) && elements.length > 0;
  const width = frame.width(columns);
  const size = { width, height: frame.height((zoom && columns > 1 ? 1 : 0.62) * width) };
  const fit = zoom ? { domain: ready.shapeOf(elements), inset: 24 } : { domain: ready.land, inset: 6 };
  const projection = { type: ready.projection, ...fit } as Plot.ProjectionOptions;
  const draw = (some: Shown<E>[]): Panel => panel({ ...size, margin: 2, projection, marks: mapMarks(ready, some) });
  return frame.figure({
    title: `${title} on a map`,
    keys: overlay ? keysOf(cuts) : [],
    panels: overlay ? [draw(cuts)] : cuts.map((cut) => ({ ...draw([cut]), heading: { ...cut, note: valueText(cut) } })),
    columns,
    caption: [
      "Each cut is drawn in its colour.",
      overlay && cuts.length > 1 && "Where several coincide, they are drawn side by side.",
      given.leftOut,
    ],
  });
}

/**
 * Checks an atlas, chooses its projection, and winds its polygons as that needs. Its `shapeOf` takes several elements.
 */
function readAtlas<E>({ failure }: Frame, atlas: Atlas<E>, elements: E[]): Required<Atlas<readonly E[]>> {
  const { land, shapeOf, borders = [], regions = [] } = atlas;
  checkArray(failure, "borders", borders);
  checkArray(failure, "regions", regions);
  if (typeof shapeOf !== "function") throw wrong(failure, "shapeOf", shapeOf, "a function");
  const shapes = new Map(elements.map((element) => [element, shapeOf(element)]));
  const all = [land, ...borders, ...regions.map((region) => region?.shape), ...shapes.values()];
  for (const shape of all) checkObject(failure, "a shape", shape);

  const { projection = isOnGlobe(land) ? "mercator" : "reflect-y" } = atlas;
  const isPlanar = PLANAR_PROJECTIONS.includes(projection);
  if (!isPlanar && !all.every(isOnGlobe)) {
    throw wrong(failure, "projection", projection, '"reflect-y", as some points are not a longitude and a latitude');
  }
  const wound = (shape: GeoJson): GeoJson => isPlanar ? shape : rewound(shape);
  return {
    land: wound(land),
    shapeOf: (cut) => wound(collected(cut.map((element) => shapes.get(element)!))),
    borders: borders.map(wound),
    regions: regions.map(({ name, shape }) => ({ name, shape: wound(shape) })),
    projection,
  };
}

function mapMarks<E>(
  { land, shapeOf, borders, regions }: Required<Atlas<readonly E[]>>,
  cuts: Shown<E>[],
): Plot.Markish[] {
  const sets = cuts.map(({ elements }) => new Set(elements));
  const lines = cuts.map(({ name, color, elements }, i) => {
    const shift = (element: E): number => {
      const holders = sets.filter((set) => set.has(element));
      return LINE * (holders.indexOf(sets[i]) - (holders.length - 1) / 2);
    };
    const pen = { stroke: color, strokeWidth: LINE, strokeLinecap: "round", strokeLinejoin: "round" };
    return grouped(elements, shift).map((group) =>
      Plot.geo([shapeOf(group)], { ...pen, dx: shift(group[0]), dy: shift(group[0]), title: () => name })
    );
  });
  const named = { geometry: "shape", text: shortNames(regions.map(({ name }) => name)) };
  return [
    Plot.geo([land], { fill: LAND, stroke: GREY, strokeWidth: 0.5 }),
    Plot.geo([...regions], { geometry: "shape", fill: tint(MUTED, 0.4) }),
    borders.map((shape, i) => Plot.geo([shape], { stroke: GREY, strokeWidth: 0.8 * (i + 1) / (borders.length + 0.5) })),
    lines,
    Plot.text([...regions], Plot.centroid({ ...named, fill: INK, stroke: PAPER, strokeWidth: 3, fontWeight: "bold" })),
  ];
}
