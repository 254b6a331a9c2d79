import { checkBoolean, checkChoice } from "../../base/checks.ts";
import { InputError } from "../../base/errors.ts";
import { counted, escapeMarkup } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import { GREY, INK } from "../drawing/colors.ts";
import { type Figure, type FigureContent, Frame } from "../drawing/figure.ts";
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
import { numeral, textAt, widest } from "../drawing/type.ts";
import { bitmap } from "./bitmap.ts";
import { type CellGrid, Cells, extremes, mapped, type Plane, type Raster, type SectionPlane } from "./cells.ts";
import { outline } from "./outline.ts";
import { shadeCounts, type Shaded, shadeDepths, shadeValues } from "./shading.ts";

/** Options of {@linkcode plotGrid}. */
export interface GridOptions extends SolutionOptions {
  /**
   * `"outline"` draws each solution's border over the image, or over a section of the block model. `"count"` shows how
   * many solutions hold each cell there. `"depth"` is a plan of each pit from above. Default: `"depth"` for a block
   * model that is more than one block thick, unless a `section` is given, and otherwise `"outline"`.
   */
  view?: "outline" | "count" | "depth";
  /** Where to slice a block model, such as `{ y: 60 }`. Default: at the y where the solutions hold most blocks. */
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
const SMALLEST_INSCRIBED = 24;
const NARROWEST_PANEL = 230;

/** The pixels left around a picture for its outlines, and the thickness of an outline that lies on no other. */
const RIM = 5;
const LINE = 2;

/**
 * Draws sets of cells, such as pits in a block model or shapes in an image. A solution is a list of cells' numbers, as
 * `closureProblem` gives them for an array of values. The first 12 solutions are drawn. The cells become one small
 * bitmap, so a grid of millions will do. A few large blocks show their values. Takes time linear in the cells, for each
 * solution.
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
export function plotGrid(grid: CellGrid, solutions: Solutions<Id>, options: GridOptions = {}): Figure {
  const frame = new Frame("the grid", options, ["names", "view", "section", "overlay"]);
  const cells = new Cells(frame.failure, grid);
  const { section, overlay = true, view = cells.isFlat || section ? "outline" : "depth" } = options;
  checkChoice(frame.failure, "view", view, ["outline", "count", "depth"]);
  checkBoolean(frame.failure, "overlay", overlay);
  if (view === "depth" && (cells.isImage || section)) {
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
    caption: [...content.caption, !isPlan && !cells.isImage && `This is the section at ${plane.name}.`, lineup.leftOut],
  });
}

function outlineView(
  frame: Frame,
  ground: Shaded,
  plane: Plane,
  solutions: Masked[],
  overlay: boolean,
): Omit<FigureContent, "title"> {
  const traced = solutions.map((each) => ({ ...each, ...outline(mapped(plane, (cell) => each.mask[cell])) }));
  const coarsest = Math.max(1, ...traced.map(({ side }) => side));
  const columns = overlay ? 1 : columnsFor(frame, solutions.length, plane.columns / plane.rows);
  const alone = (each: Traced): Panel => ({ ...picture(frame, columns, ground, [each]), heading: headingOf(each) });
  return {
    keys: [...overlay ? keysOf(solutions) : [], ...ground.keys],
    panels: overlay ? [picture(frame, columns, ground, traced)] : traced.map(alone),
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
    panels: [picture(frame, 1, shaded)],
    caption: [
      "A cell's shade says how many of the solutions hold it. The coloured cells are those still to be decided.",
    ],
  };
}

function depthView(frame: Frame, cells: Cells, solutions: Masked[]): Omit<FigureContent, "title"> {
  const plans = solutions.map(({ mask }) => cells.depths(mask));
  const deepest = Math.max(1, ...plans.map((plan) => extremes(plan)[1]));
  const columns = columnsFor(frame, solutions.length, cells.size[0] / cells.size[1]);
  return {
    keys: shadeDepths(plans[0], deepest, INK).keys,
    panels: solutions.map((each, i) => ({
      ...picture(frame, columns, shadeDepths(plans[i], deepest, each.color)),
      heading: headingOf(each),
    })),
    columns,
    caption: ["Each pit is seen from above, with x to the right and y upwards. Darker is deeper."],
  };
}

/** Pictures that are much wider than tall go two to a row at most. */
function columnsFor(frame: Frame, count: number, aspect: number): number {
  return frame.columns(count, aspect > 2 ? 1.5 * NARROWEST_PANEL : NARROWEST_PANEL);
}

function headingOf(solution: Shown<unknown>): Heading {
  const { name, color, elements } = solution;
  return { name, color, note: worthOf(solution) || counted(elements.length, "cell") };
}

/** Shaded cells, as large as fits in one of so many columns, under some outlines. */
function picture(frame: Frame, columns: number, { shades, palette, values }: Shaded, outlines: Traced[] = []): Panel {
  const across = (frame.width(columns) - 2 * RIM) / shades.columns;
  const down = (frame.height(480) - 2 * RIM) / shades.rows;
  const scale = Math.min(LARGEST_CELL, across, down);
  const stroke = (color: string, pixels: number): string =>
    `fill="none" stroke="${color}" stroke-width="${(pixels / scale).toPrecision(3)}" stroke-linecap="square"`;
  // Each outline is thinner than the one under it, so that all show where they coincide.
  const step = Math.min(1.6, 6 / outlines.length, scale);
  const lines = outlines.map(({ name, color, path }, i) => {
    const pixels = LINE + step * (outlines.length - 1 - i);
    return `<path d="${path}" ${stroke(color, pixels)}><title>${escapeMarkup(name)}</title></path>`;
  });
  const border = `<rect width="${shades.columns}" height="${shades.rows}" ${stroke(GREY, 1)}/>`;
  const transform = `translate(${RIM},${RIM}) scale(${scale.toPrecision(5)})`;
  const cells = `<g transform="${transform}">${bitmap(shades, palette)}${border}${lines.join("")}</g>`;
  return {
    width: Math.floor(scale * shades.columns) + 2 * RIM,
    height: Math.ceil(scale * shades.rows) + 2 * RIM,
    content: cells + (values ? inscriptions(values, scale) : ""),
  };
}

/** Each cell's value, written in it, if there is room for them all. */
function inscriptions({ columns, data }: Raster, scale: number): string {
  if (scale < SMALLEST_INSCRIBED) return "";
  const texts = Array.from(data, numeral);
  if (widest(texts) > scale - 2 * LINE) return "";
  const centre = (place: number): number => Math.round(RIM + scale * (place + 0.5));
  const written = texts.map((text, i) => textAt(centre(i % columns), centre(Math.floor(i / columns)), text));
  return `<g text-anchor="middle">${written.join("")}</g>`;
}
