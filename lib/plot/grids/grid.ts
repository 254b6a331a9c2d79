import { checkBoolean, checkChoice } from "../../base/checks.ts";
import { InputError } from "../../base/errors.ts";
import { counted, escapeMarkup } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import type { ClosureFile } from "../../io/closure/read_closure.ts";
import { GREY } from "../drawing/colors.ts";
import { type Figure, type FigureContent, Frame } from "../drawing/figure.ts";
import type { Size } from "../drawing/geometry.ts";
import type { Heading, Panel } from "../drawing/panel.ts";
import {
  keysOf,
  type Shown,
  showSolutions,
  type SolutionOptions,
  type Solutions,
  withoutRepeats,
  worthOf,
} from "../drawing/solutions.ts";
import { numeral, textAt, widest } from "../drawing/text.ts";
import { bitmap } from "./bitmap.ts";
import {
  type CellGrid,
  Cells,
  extremes,
  type GridAxis,
  mapped,
  type Plane,
  type Raster,
  scaled,
  type SectionPlane,
} from "./cells.ts";
import { outline } from "./outline.ts";
import { coordinateText, roomForRulers, withRulers } from "./rulers.ts";
import { shadeCounts, type Shaded, shadeDepths, shadeValues } from "./shading.ts";

/** Options of {@linkcode plotGrid}. */
export interface GridOptions extends SolutionOptions {
  /**
   * `"outline"` draws each solution's border over the image, or over a section of the block model. `"count"` shows how
   * many solutions hold each cell there. `"depth"` is a plan of each pit from above. Default: `"depth"` for a block
   * model that is more than one block thick, unless a `section` is given, and otherwise `"outline"`.
   */
  view?: "outline" | "count" | "depth";
  /**
   * Where to slice a block model, such as `{ y: 5150 }`: at a coordinate of its `axes`, or without them at a step from 0.
   * Default: at the y where the solutions hold most blocks.
   */
  section?: SectionPlane;
  /** Whether to draw all the outlines on one picture. Default: true. */
  overlay?: boolean;
}

/** A solution, with 1 for each cell that it holds. */
interface Masked extends Shown<unknown> {
  mask: Uint8Array;
}

/** An outline, with the solution that it belongs to. */
interface Traced extends Shown<unknown> {
  path: string;
}

const LARGEST_CELL = 40;
const SMALLEST_INSCRIBED = { width: 24, height: 14 };
const NARROWEST_PANEL = 230;

/** The pixels left around a picture for its outlines, and the thickness of an outline that lies on no other. */
const RIM = 5;
const LINE = 2;

/**
 * Draws sets of cells, such as pits in a block model or shapes in an image. A solution is a list of cells' numbers, as
 * `closureProblem` gives them for an array of values. The first 12 solutions are drawn. The cells become one small
 * bitmap, so a grid of millions will do. A few large blocks show their values. Takes time linear in the cells, for each
 * solution. Given what `readClosure` gives, or `axes`, it draws the blocks to scale and at their coordinates.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { plotGrid } from "@kdiverse/core/plot";
 *
 * const model = { size: [3, 1, 2], values: [-1, 5, -1, -1, -1, -1] }; // The lower bench comes first.
 * assert.equal(plotGrid(model, [[1, 3, 4, 5], [4]]).title, "2 pits");
 * ```
 */
export function plotGrid(grid: CellGrid | ClosureFile, solutions: Solutions<Id>, options: GridOptions = {}): Figure {
  const frame = new Frame("the grid", options, ["names", "view", "section", "overlay"]);
  const cells = new Cells(frame.failure, grid);
  const { section, overlay = true, view = cells.isFlat || section !== undefined ? "outline" : "depth" } = options;
  checkChoice(frame.failure, "view", view, ["outline", "count", "depth"]);
  checkBoolean(frame.failure, "overlay", overlay);
  if (view === "depth" && (cells.isImage || section !== undefined)) {
    throw new InputError(`${frame.failure}: the view "depth" is of a whole block model, not of an image or a section`);
  }

  const noun = cells.isImage ? "Outline" : "Pit";
  const lineup = showSolutions(frame, solutions, noun, options.names);
  const { different, title } = withoutRepeats(lineup, noun.toLowerCase());
  const drawn = (view === "count" ? lineup.shown : different).map((each) => ({ ...each, mask: cells.maskOf(each) }));
  const plane = cells.plane(section, drawn.map(({ mask }) => mask));
  const isPlan = view === "depth" && drawn.length > 0;
  let content;
  if (isPlan) content = depthView(frame, cells, drawn);
  else if (view === "count" && drawn.length > 0) content = countView(frame, plane, drawn);
  else content = outlineView(frame, shadeValues(cells, plane), plane, drawn, overlay || drawn.length === 0);
  return frame.figure({
    ...content,
    title: drawn.length > 0 ? title : `${cells.size.join(" × ")} ${cells.isImage ? "pixels" : "blocks"}`,
    caption: [...content.caption, !isPlan && whereabouts(plane), lineup.leftOut],
  });
}

function whereabouts({ place }: Plane): string | false {
  return place !== undefined && `This is the section at ${place.name} = ${coordinateText(place.coordinate)}.`;
}

/** How many times as tall as wide a cell is drawn. */
function aspectOf(axes?: GridAxis[]): number {
  return axes ? axes[1].length / axes[0].length : 1;
}

function outlineView(
  frame: Frame,
  ground: Shaded,
  plane: Plane,
  solutions: Masked[],
  overlay: boolean,
): Omit<FigureContent, "title"> {
  const { axes } = plane;
  const traceOf = ({ mask }: Masked) => outline(mapped(plane, (cell) => mask[cell]), aspectOf(axes));
  const traced = solutions.map((each) => ({ ...each, ...traceOf(each) }));
  const coarsest = Math.max(1, ...traced.map(({ side }) => side));
  const columns = overlay ? 1 : columnsFor(frame, solutions.length, plane, axes);
  const alone = (each: Traced): Panel => ({
    ...picture(frame, columns, ground, axes, [each]),
    heading: headingOf(each),
  });
  return {
    keys: [...overlay ? keysOf(solutions) : [], ...ground.keys],
    panels: overlay ? [picture(frame, columns, ground, axes, traced)] : traced.map(alone),
    columns,
    caption: [
      solutions.length > 0 && "Each line is the border of a solution's cells.",
      overlay && solutions.length > 1 && "Where borders coincide, the thinner lies on the thicker.",
      coarsest > 1 && `Borders too ragged to draw are traced in squares of up to ${coarsest} cells a side.`,
    ],
  };
}

function countView(frame: Frame, plane: Plane, solutions: Masked[]): Omit<FigureContent, "title"> {
  const counts = mapped(plane, (cell) => solutions.reduce((count, { mask }) => count + mask[cell], 0));
  const shaded = shadeCounts(counts, solutions.length);
  return {
    keys: shaded.keys,
    panels: [picture(frame, 1, shaded, plane.axes)],
    caption: [
      "A cell's shade says how many of the solutions hold it. The coloured cells are those still to be decided.",
    ],
  };
}

function depthView(frame: Frame, cells: Cells, solutions: Masked[]): Omit<FigureContent, "title"> {
  const plans = solutions.map(({ mask }) => cells.depths(mask));
  const deepest = Math.max(1, ...plans.map((plan) => extremes(plan)[1]));
  const axes = cells.axes.slice(0, 2);
  const columns = columnsFor(frame, solutions.length, plans[0], axes);
  const shaded = plans.map((plan) => shadeDepths(plan, deepest));
  return {
    keys: shaded[0].keys,
    panels: solutions.map((each, i) => {
      const rim = outline(mapped(plans[i], Math.sign), aspectOf(axes));
      return { ...picture(frame, columns, shaded[i], axes, [{ ...each, ...rim }]), heading: headingOf(each) };
    }),
    columns,
    caption: ["Each pit is seen from above, with its rim in its colour. Darker is deeper."],
  };
}

/** Pictures that are much wider than tall go two to a row at most. */
function columnsFor(frame: Frame, count: number, { columns, rows }: Raster, axes?: GridAxis[]): number {
  const isWide = columns > 2 * rows * aspectOf(axes);
  return frame.columns(count, isWide ? 1.5 * NARROWEST_PANEL : NARROWEST_PANEL);
}

function headingOf(solution: Shown<unknown>): Heading {
  const { name, color, elements } = solution;
  return { name, color, note: worthOf(solution) || counted(elements.length, "cell") };
}

/** Shaded cells, as large as fits in one of so many columns, under some outlines. Blocks have rulers. */
function picture(frame: Frame, columns: number, shaded: Shaded, axes?: GridAxis[], outlines: Traced[] = []): Panel {
  const { shades, palette, values } = shaded;
  const aspect = aspectOf(axes);
  const height = scaled(shades.rows, aspect);
  const rulers = axes ? roomForRulers(axes) : { width: 0, height: 0 };
  const across = (frame.width(columns) - rulers.width - 2 * RIM) / shades.columns;
  const down = (frame.height(480) - rulers.height - 2 * RIM) / height;
  const scale = Math.min(LARGEST_CELL / Math.min(1, aspect), across, down);
  const stroke = (color: string, pixels: number): string =>
    `fill="none" stroke="${color}" stroke-width="${(pixels / scale).toPrecision(3)}" stroke-linecap="square"`;
  // Each outline is thinner than the one under it, so that all show where they coincide.
  const step = Math.min(1.6, 6 / outlines.length, scale);
  const lines = outlines.map(({ name, color, path }, i) => {
    const pixels = LINE + step * (outlines.length - 1 - i);
    return `<path d="${path}" ${stroke(color, pixels)}><title>${escapeMarkup(name)}</title></path>`;
  });
  const border = `<rect width="${shades.columns}" height="${height}" ${stroke(GREY, 1)}/>`;
  const transform = `translate(${RIM},${RIM}) scale(${scale.toPrecision(5)})`;
  const cells = `<g transform="${transform}">${bitmap(shades, palette, aspect)}${border}${lines.join("")}</g>`;
  const panel = {
    width: Math.floor(scale * shades.columns) + 2 * RIM,
    height: Math.ceil(scale * height) + 2 * RIM,
    content: cells + (values ? inscriptions(values, { width: scale, height: scale * aspect }) : ""),
  };
  return axes ? withRulers(panel, axes, RIM) : panel;
}

/** Each cell's value, written in it, if there is room for them all. */
function inscriptions({ columns, data }: Raster, { width, height }: Size): string {
  if (width < SMALLEST_INSCRIBED.width || height < SMALLEST_INSCRIBED.height) return "";
  const texts = Array.from(data, numeral);
  if (widest(texts) > width - 2 * LINE) return "";
  const centre = (place: number, side: number): number => Math.round(RIM + side * (place + 0.5));
  const written = texts.map((text, i) =>
    textAt(centre(i % columns, width), centre(Math.floor(i / columns), height), text)
  );
  return `<g text-anchor="middle">${written.join("")}</g>`;
}
