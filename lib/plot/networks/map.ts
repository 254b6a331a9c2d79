import * as Plot from "@observablehq/plot";
import { checkArray, checkObject, wrong } from "../../base/checks.ts";
import { InputError } from "../../base/errors.ts";
import { grouped } from "../../base/grouped.ts";
import { FAINT, GREY, INK, MUTED, PAPER, tint } from "../drawing/colors.ts";
import { type Figure, Frame } from "../drawing/figure.ts";
import type { Size } from "../drawing/geometry.ts";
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
  const view: MapView = {
    width: frame.width(columns),
    height: frame.height((zoom && columns > 1 ? 1 : 0.62) * frame.width(columns)),
    domain: zoom ? collected(elements.map((element) => ready.shapeOf(element))) : ready.land,
    inset: zoom ? 24 : 6,
  };
  const alone = (cut: Shown<E>): Panel => (
    { ...drawMap(ready, [cut], view), heading: { name: cut.name, color: cut.color, note: valueText(cut) } }
  );
  return frame.figure({
    title: `${title} on a map`,
    keys: overlay ? keysOf(cuts) : [],
    panels: overlay ? [drawMap(ready, cuts, view)] : cuts.map(alone),
    columns,
    caption: [
      "Each cut is drawn in its colour.",
      overlay && cuts.length > 1 && "Where several coincide, they are drawn side by side.",
      given.leftOut,
    ],
  });
}

/** A panel's size, and the shape that fills it but for `inset` pixels. */
interface MapView extends Size {
  domain: GeoJson;
  inset: number;
}

/** Checks an atlas, chooses its projection, and winds its polygons as that needs. */
function readAtlas<E>({ failure }: Frame, atlas: Atlas<E>, elements: E[]): Required<Atlas<E>> {
  const { land, shapeOf, borders = [], regions = [] } = atlas;
  checkArray(failure, "borders", borders);
  checkArray(failure, "regions", regions);
  if (typeof shapeOf !== "function") throw wrong(failure, "shapeOf", shapeOf, "a function");
  const shapes = new Map(elements.map((element) => [element, shapeOf(element)]));
  const all = [land, ...borders, ...regions.map((region) => region?.shape), ...shapes.values()];
  for (const shape of all) checkObject(failure, "a shape", shape);

  const { projection = isOnGlobe(land) ? "mercator" : "reflect-y" } = atlas;
  if (PLANAR_PROJECTIONS.includes(projection)) return { land, shapeOf, borders, regions, projection };
  if (!all.every(isOnGlobe)) {
    throw new InputError(
      `${failure}: some coordinates are not a longitude and a latitude, which the projection "${projection}" needs; ` +
        `if all are projected already, use the projection "reflect-y"`,
      { option: "projection", value: projection },
    );
  }
  return {
    land: rewound(land),
    shapeOf: (element) => rewound(shapes.get(element)!),
    borders: borders.map(rewound),
    regions: regions.map(({ name, shape }) => ({ name, shape: rewound(shape) })),
    projection,
  };
}

function drawMap<E>(atlas: Required<Atlas<E>>, cuts: Shown<E>[], { domain, inset, ...size }: MapView): Panel {
  const { land, shapeOf, borders, regions, projection } = atlas;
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
      Plot.geo([collected(group.map((element) => shapeOf(element)))], {
        ...pen,
        dx: shift(group[0]),
        dy: shift(group[0]),
      })
    );
  });
  const named = { geometry: "shape", text: shortNames(regions.map(({ name }) => name)) };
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
