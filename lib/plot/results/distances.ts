import * as Plot from "@observablehq/plot";
import { distance } from "../../diverse/compare.ts";
import { rowAxis } from "../drawing/axes.ts";
import { ACCENT, FAINT, textOn, tint } from "../drawing/colors.ts";
import { type Figure, Frame } from "../drawing/figure.ts";
import { swatch } from "../drawing/legend.ts";
import { type Panel, panel } from "../drawing/panel.ts";
import {
  type Shown,
  showSolutions,
  type SolutionOptions,
  type SolutionsOrResult,
  type Solved,
} from "../drawing/solutions.ts";
import { numeral, widest } from "../drawing/text.ts";

/** How two solutions compare. They are the x-th and the y-th. */
interface PairCell {
  x: number;
  y: number;
  value: number;
}

const WORDS = {
  distance: {
    counts: "in one of two solutions and not the other",
    key: (value: number): string => value === 0 ? "the same solution" : `${numeral(value)} apart`,
  },
  overlap: {
    counts: "in both of two solutions",
    key: (value: number): string => value === 0 ? "nothing shared" : `${numeral(value)} shared`,
  },
};

/**
 * Draws the Hamming distance between each two of the first 12 solutions. Elements compare as `Map` keys do. A result
 * of `alternatives` is drawn by its own comparison, which for cuts is their overlap. Takes time linear in the size of each pair.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { plotDistances } from "@kdiverse/core/plot";
 *
 * assert.equal(plotDistances([["a", "b"], ["a", "c"], ["d", "e"]]).title, "The distances add up to 10");
 * ```
 */
export function plotDistances<E>(solutions: SolutionsOrResult<E>, options: SolutionOptions = {}): Figure {
  const frame = new Frame("the distances", options, { usage: "plotDistances(result)", names: ["names"] });
  const { shown, leftOut } = showSolutions(frame, solutions, "Solution", options.names);
  const { pairs, comparedBy } = solutions as Solved<E>;
  const kind = pairs && comparedBy === "overlap" ? "overlap" : "distance";
  const compare = (x: number, y: number): number => pairs?.[x][y] ?? distance(shown[x].elements, shown[y].elements);
  const values = shown.flatMap((_, y) => shown.slice(0, y).map((_, x) => compare(x, y)));
  const total = values.reduce((sum, value) => sum + value, 0);
  const extremes = new Set(values.length > 0 ? [Math.min(...values), Math.max(...values)] : []);
  return frame.figure({
    title: `The ${kind}s${leftOut ? ` among the first ${shown.length}` : ""} add up to ${numeral(total)}`,
    keys: [...extremes].map((value) => swatch(WORDS[kind].key(value), colorOf(value, values))),
    panels: [pairMatrix(frame, shown, compare)],
    caption: [
      `A cell counts the elements that are ${WORDS[kind].counts}.`,
      "A dot marks each solution's own column.",
      leftOut,
    ],
  });
}

function colorOf(value: number, values: number[]): string {
  return tint(ACCENT, value / (Math.max(...values) || 1));
}

/** A table with a number for each two of the solutions. `compare` gets their places, the earlier first. */
export function pairMatrix(
  frame: Frame,
  solutions: Shown<unknown>[],
  compare: (x: number, y: number) => number,
): Panel {
  const pairs = solutions.flatMap((_, y) => solutions.slice(0, y).map((_, x) => ({ x, y, value: compare(x, y) })));
  const cells = pairs.flatMap(({ x, y, value }) => [{ x, y, value }, { x: y, y: x, value }]);
  const values = pairs.map(({ value }) => value);
  const fill = ({ value }: PairCell): string => colorOf(value, values);
  const names = solutions.map(({ name }) => name);
  const marginLeft = widest(names) + 14;
  const cellSize = Math.max(40, widest(values.map(numeral)) + 12);
  const height = frame.height(Math.max(60, solutions.length * cellSize) + 4);
  const axis = { ...rowAxis(names, "band"), padding: 0.06 };
  const at = { x: "x", y: "y" };
  const title = ({ x, y, value }: PairCell): string => `${names[y]} to ${names[x]}: ${value}`;
  return panel({
    width: marginLeft + height,
    height,
    margin: 2,
    marginLeft,
    x: { ...axis, axis: null },
    y: axis,
    marks: [
      Plot.cell(cells, { ...at, fill, stroke: FAINT, title }),
      Plot.text(cells, { ...at, text: ({ value }) => numeral(value), fill: (cell) => textOn(fill(cell)) }),
      Plot.dot(solutions, { x: (_, i) => i, y: (_, i) => i, fill: "color", r: 8 }),
    ],
  });
}
