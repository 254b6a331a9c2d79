import { checkChoice, wrong } from "../../base/checks.ts";
import { counted } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import type { ClosureFile } from "../../io/closure/read_closure.ts";
import { GREY, INK } from "../drawing/colors.ts";
import { type Figure, Frame, type View } from "../drawing/figure.ts";
import type { Heading, Panel } from "../drawing/panel.ts";
import {
  keysOf,
  type Shown,
  showSolutions,
  type SolutionOptions,
  type SolutionsOrResult,
  type Solved,
  valueText,
  withoutRepeats,
} from "../drawing/solutions.ts";
import { numeral } from "../drawing/text.ts";
import {
  type CellGrid,
  Cells,
  extremes,
  type GridAxis,
  mapped,
  type Plane,
  type Raster,
  type SectionPlane,
} from "./cells.ts";
import { outline } from "./outline.ts";
import { aspectOf, type Border, picture, sectionRemark } from "./picture.ts";
import { shadeChanges, shadeCounts, shadeDepths, shadeValues } from "./shading.ts";

/** Options of {@linkcode plotGrid}. */
export interface GridOptions extends SolutionOptions {
  /**
   * `"outline"` draws each solution's border over the image, or over a section of the block model. `"count"` shows how
   * many of the solutions hold each cell there. `"depth"` is a plan of each pit from above. `"difference"` shows where
   * each differs from the result's `optimum`, or else from the first: from above, unless there is a `section`.
   * Default: `"difference"` for pits that are seen from above or have an `optimum`, `"depth"` for a lone one from above,
   * and otherwise `"outline"`.
   */
  view?: "outline" | "count" | "depth" | "difference";
  /**
   * Where to slice a block model, such as `{ y: 5150 }`: at a coordinate of its `axes`, or without them at a step from 0.
   * Default: at the y where the solutions hold most blocks.
   */
  section?: SectionPlane;
  /** Whether to draw all the outlines on one picture. Default: true, in the view `"outline"`. */
  overlay?: boolean;
}

/** A solution, with 1 for each cell that it holds. */
interface Masked extends Shown<unknown> {
  mask: Uint8Array;
}

const NARROWEST_PANEL = 230;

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
export function plotGrid(
  grid: CellGrid | ClosureFile,
  solutions: SolutionsOrResult<Id>,
  options: GridOptions = {},
): Figure {
  const frame = new Frame("plotGrid({ size, values }, result)", options, ["names", "view", "section", "overlay"]);
  if (!("size" in Object(grid) || "closure" in Object(grid))) {
    throw frame.misuse("the grid", "an image or a block model");
  }
  const cells = new Cells(frame.failure, grid);
  const noun = cells.isImage ? "Outline" : "Pit";
  const given = showSolutions(frame, solutions, noun, options.names);
  const { different, title } = withoutRepeats(given, noun.toLowerCase());
  const masked = (solution: Shown<unknown>): Masked => ({ ...solution, mask: cells.maskOf(solution) });
  const drawn = different.map(masked);
  const { optimum, best } = solutions as Solved<Id>;
  const theBest = optimum &&
    masked({ name: `The best ${noun.toLowerCase()}`, color: INK, elements: optimum, value: best });
  const others = drawn.filter(({ mask }) => mask.some((held, cell) => held !== (theBest ?? drawn[0]).mask[cell]));
  const baseline = drawn.find((each) => !others.includes(each)) ?? theBest!;

  const { section, overlay } = options;
  const isPlan = !cells.isFlat && section === undefined;
  let suited: GridOptions["view"] = isPlan ? "depth" : "outline";
  if (others.length > 0 && (isPlan || (optimum && !cells.isImage))) suited = "difference";
  if (overlay === true || (overlay === false && !isPlan)) suited = "outline";
  const { view = suited } = options;
  checkChoice(frame.failure, "view", view, ["outline", "count", "depth", "difference"]);
  checkChoice(frame.failure, "overlay", overlay ?? false, view === "outline" ? [true, false] : [false]);
  if (view === "depth" && (cells.isImage || section !== undefined)) {
    throw wrong(frame.failure, "view", view, "another, since depths are of a whole block model");
  }
  const plane = cells.plane(section, drawn.map(({ mask }) => mask));
  let content;
  if (view === "outline" || drawn.length === 0) content = outlineView(frame, cells, plane, drawn, overlay ?? true);
  else if (view === "count") content = countView(frame, plane, given.shown.map(masked));
  else if (view === "depth") content = depthView(frame, cells, drawn);
  else content = differenceView(frame, cells, isPlan ? undefined : plane, baseline, others);
  return frame.figure({
    ...content,
    title: drawn.length > 0 ? title : `${cells.size.join(" × ")} ${cells.isImage ? "pixels" : "blocks"}`,
    caption: [...content.caption, given.leftOut],
  });
}

function outlineView(frame: Frame, cells: Cells, plane: Plane, solutions: Masked[], overlay: boolean): View {
  const { axes } = plane;
  const ground = shadeValues(cells, plane);
  const traced = solutions.map((each) => ({ ...each, ...outline(inPlane(plane, each), aspectOf(axes)) }));
  const coarsest = Math.max(1, ...traced.map(({ side }) => side));
  const isTogether = overlay || solutions.length === 0;
  const columns = isTogether ? 1 : columnsFor(frame, solutions.length, plane, axes);
  const draw = (borders: Border[]): Panel => picture(frame, columns, ground, axes, borders);
  return {
    keys: [...isTogether ? keysOf(solutions) : [], ...ground.keys],
    panels: isTogether ? [draw(traced)] : traced.map((each) => ({ ...draw([each]), heading: headingOf(each) })),
    columns,
    caption: [
      solutions.length > 0 && "Each line is the border of a solution's cells.",
      overlay && solutions.length > 1 && "Where borders coincide, the thinner lies on the thicker.",
      coarsest > 1 && `Borders too ragged to draw are traced in squares of up to ${coarsest} cells a side.`,
      sectionRemark(plane),
    ],
  };
}

function countView(frame: Frame, plane: Plane, solutions: Masked[]): View {
  const counts = mapped(plane, (cell) => solutions.reduce((count, { mask }) => count + mask[cell], 0));
  const shaded = shadeCounts(counts, solutions.length);
  return {
    keys: shaded.keys,
    panels: [picture(frame, 1, shaded, plane.axes)],
    caption: [
      "A cell's shade says how many of these solutions hold it.",
      "Others that are as good may differ where these agree: `margins` says what is firm.",
      sectionRemark(plane),
    ],
  };
}

function depthView(frame: Frame, cells: Cells, solutions: Masked[]): View {
  const plans = solutions.map(({ mask }) => cells.depths(mask));
  const deepest = Math.max(1, ...plans.map((plan) => extremes(plan)[1]));
  const axes = cells.axes.slice(0, 2);
  const columns = columnsFor(frame, solutions.length, plans[0], axes);
  const shaded = plans.map((plan) => shadeDepths(plan, deepest));
  const panels = solutions.map((each, i) => {
    const rim = outline(mapped(plans[i], Math.sign), aspectOf(axes));
    return { ...picture(frame, columns, shaded[i], axes, [{ ...each, ...rim }]), heading: headingOf(each) };
  });
  return { keys: shaded[0].keys, panels, columns, caption: ["A pit is seen from above, and darker is deeper."] };
}

/** The baseline, and then each solution less the baseline: in a plane, or without one from above. */
function differenceView(
  frame: Frame,
  cells: Cells,
  plane: Plane | undefined,
  baseline: Masked,
  solutions: Masked[],
): View {
  const seen = (each: Masked): Raster => plane ? inPlane(plane, each) : cells.depths(each.mask);
  const axes = plane ? plane.axes : cells.axes.slice(0, 2);
  const base = seen(baseline);
  const columns = columnsFor(frame, solutions.length + 1, base, axes);
  const border = { ...baseline, ...outline(mapped(base, Math.sign), aspectOf(axes)) };
  const changes = solutions.map(seen).map(({ data }) => ({
    ...base,
    data: Array.from(data, (x, i) => x - base.data[i]),
  }));
  const most = Math.max(1, ...changes.flatMap(extremes).map(Math.abs));
  const shaded = changes.map((each) => shadeChanges(each, most, !plane));
  const ground = plane ? shadeValues(cells, plane) : shadeDepths(base, Math.max(1, extremes(base)[1]));
  const panels = solutions.map((each, i) => {
    const added = each.mask.reduce((count, held, cell) => count + Number(held > baseline.mask[cell]), 0);
    const dropped = baseline.mask.reduce((count, held, cell) => count + Number(held > each.mask[cell]), 0);
    const note = [valueText(each), `adds ${numeral(added)}, leaves out ${numeral(dropped)}`].filter(Boolean).join(": ");
    const drawn = picture(frame, columns, shaded[i], axes, [{ ...border, color: GREY }]);
    return { ...drawn, heading: { ...headingOf(each), note } };
  });
  return {
    keys: [...ground.keys, ...shaded[0]?.keys ?? []],
    panels: [{ ...picture(frame, columns, ground, axes, [border]), heading: headingOf(baseline) }, ...panels],
    columns,
    caption: [
      "The other panels show where each differs from the first, whose border is grey, and count the cells that differ.",
      plane ? sectionRemark(plane) : "All are seen from above.",
    ],
  };
}

function inPlane(plane: Plane, { mask }: Masked): Raster {
  return mapped(plane, (cell) => mask[cell]);
}

/** Pictures that are much wider than tall go two to a row at most. */
function columnsFor(frame: Frame, count: number, { columns, rows }: Raster, axes?: GridAxis[]): number {
  const isWide = columns > 2 * rows * aspectOf(axes);
  return frame.columns(count, isWide ? 1.5 * NARROWEST_PANEL : NARROWEST_PANEL);
}

function headingOf(solution: Shown<unknown>): Heading {
  const { name, color, elements } = solution;
  return { name, color, note: valueText(solution) || counted(elements.length, "cell") };
}
