import { checkChoice, wrong } from "../../base/checks.ts";
import { counted } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import type { ClosureFile } from "../../io/closure/read_closure.ts";
import { GREY, INK } from "../drawing/colors.ts";
import { type Figure, Frame, type View } from "../drawing/figure.ts";
import { extremes } from "../drawing/numbers.ts";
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
import { type CellGrid, Cells, type GridAxis, mapped, type Plane, type Raster, type SectionPlane } from "./cells.ts";
import { aspectOf, type Border, picture, sectionRemark } from "./picture.ts";
import { shadeChanges, shadeCounts, shadeDepths, shadeValues } from "./shading.ts";

/** Options of {@linkcode plotGrid}. */
export interface GridOptions extends SolutionOptions {
  /**
   * `"outline"` draws each solution's border over the image, or over a section of the block model. `"count"` shows how
   * many of the solutions hold each cell there. `"depth"` is a plan of each pit from above. `"difference"` shows where
   * each differs from the result's `optimum`, or else from the first: from above, unless there is a `section`.
   * Default: `"difference"` for pits that are seen from above or have an `optimum`, `"depth"` for a lone one from
   * above, and otherwise `"outline"`.
   */
  view?: "outline" | "count" | "depth" | "difference";
  /**
   * Where to slice a block model, such as `{ y: 5150 }`: at a coordinate of its `axes`, or without them at a step from
   * 0. Default: at the y where the solutions hold most blocks.
   */
  section?: SectionPlane;
  /** Whether to draw all the outlines on one picture. Default: true, in the view `"outline"`. */
  overlay?: boolean;
}

/** A solution, with 1 for each cell that it holds. */
type Masked = Shown<unknown> & { mask: Uint8Array };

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
  if (view === "outline" || drawn.length === 0) {
    content = outlineView(frame, cells, plane, drawn, overlay !== false || drawn.length === 0);
  } else if (view === "count") content = countView(frame, plane, given.shown.map(masked));
  else if (view === "depth") content = comparison(frame, cells, undefined, drawn, []);
  else content = comparison(frame, cells, isPlan ? undefined : plane, [baseline], others);
  return frame.figure({
    ...content,
    title: drawn.length > 0 ? title : `${cells.size.join(" × ")} ${cells.isImage ? "pixels" : "blocks"}`,
    caption: [...content.caption, given.leftOut],
  });
}

function outlineView(frame: Frame, cells: Cells, plane: Plane, solutions: Masked[], overlay: boolean): View {
  const ground = shadeValues(cells, plane);
  const borders = solutions.map((each) => ({ ...each, raster: seen(cells, plane, each) }));
  const columns = overlay ? 1 : columnsFor(frame, solutions.length, plane, plane.axes);
  const draw = (some: Border[]): Panel => picture(frame, columns, ground, plane.axes, some);
  return {
    keys: [...overlay ? keysOf(solutions) : [], ...ground.keys],
    panels: overlay ? [draw(borders)] : borders.map((each) => ({ ...draw([each]), heading: headingOf(each) })),
    columns,
    caption: [
      solutions.length > 0 && "Each line is the border of a solution's cells.",
      overlay && solutions.length > 1 && "Where borders coincide, the thinner lies on the thicker.",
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

/** Some solutions whole, and then others less the first of those: in a plane, or without one from above. */
function comparison(frame: Frame, cells: Cells, plane: Plane | undefined, whole: Masked[], others: Masked[]): View {
  const axes = plane ? plane.axes : cells.axes.slice(0, 2);
  const borders = whole.map((each) => ({ ...each, raster: seen(cells, plane, each) }));
  const [base] = borders;
  const columns = columnsFor(frame, whole.length + others.length, base.raster, axes);
  const deepest = Math.max(1, ...borders.flatMap(({ raster }) => extremes(raster.data)));
  const grounds = borders.map(({ raster }) => plane ? shadeValues(cells, plane) : shadeDepths(raster, deepest));
  const changes = others.map((each) => Array.from(seen(cells, plane, each).data, (x, i) => x - base.raster.data[i]));
  const most = Math.max(1, ...changes.flatMap(extremes).map(Math.abs));
  const shaded = changes.map((data) => shadeChanges({ ...base.raster, data }, most, !plane));
  const beyond = (a: Masked, b: Masked): string => numeral(a.mask.filter((held, cell) => held > b.mask[cell]).length);
  const differences = others.map((each, i): Panel => {
    const note = [valueText(each), `adds ${beyond(each, base)}, leaves out ${beyond(base, each)}`].filter(Boolean).join(
      ": ",
    );
    return { ...picture(frame, columns, shaded[i], axes, [{ ...base, color: GREY }]), heading: { ...each, note } };
  });
  const panels = borders.map((each, i) => ({
    ...picture(frame, columns, grounds[i], axes, [each]),
    heading: headingOf(each),
  }));
  return {
    keys: [...grounds[0].keys, ...shaded[0]?.keys ?? []],
    panels: [...panels, ...differences],
    columns,
    caption: [
      others.length > 0 &&
      "The other panels show where each differs from the first, whose border is grey, and count the cells that differ.",
      plane ? sectionRemark(plane) : "Pits are seen from above.",
    ],
  };
}

/** 1 for each cell of the plane that a solution holds. Without a plane, how many benches down it reaches. */
function seen(cells: Cells, plane: Plane | undefined, { mask }: Masked): Raster {
  return plane
    ? mapped(plane, (cell) => mask[cell])
    : cells.plan((down) => down.findLastIndex((cell) => mask[cell]) + 1);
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
