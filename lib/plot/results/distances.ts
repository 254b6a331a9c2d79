import * as Plot from "@observablehq/plot";
import { distance } from "../../diverse/compare.ts";
import { rowAxis } from "../drawing/axes.ts";
import { ACCENT, FAINT, textOn, tint } from "../drawing/colors.ts";
import { type Figure, Frame } from "../drawing/figure.ts";
import { panel } from "../drawing/panel.ts";
import { showSolutions, type SolutionOptions } from "../drawing/solutions.ts";
import { numeral, widest } from "../drawing/type.ts";

/**
 * Draws the Hamming distance between each two of the first 12 solutions. Elements compare as `Map` keys do.
 * Takes time linear in the size of each pair.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { plotDistances } from "@kdiverse/core/plot";
 *
 * assert.equal(plotDistances([["a", "b"], ["a", "c"], ["d", "e"]]).title, "The distances add up to 10");
 * ```
 */
export function plotDistances<E>(solutions: readonly (readonly E[])[], options: SolutionOptions = {}): Figure {
  const frame = new Frame("the distances", options, ["names"]);
  const { shown, leftOut } = showSolutions(frame, solutions, "Solution", options.names);
  const pairs = shown.flatMap((a, y) =>
    shown.slice(0, y).map((b, x) => ({ x, y, value: distance(a.elements, b.elements) }))
  );
  const values = pairs.map(({ value }) => value);
  const greatest = Math.max(1, ...values);
  const colorOf = (value: number): string => tint(ACCENT, value / greatest);
  const cells = pairs.flatMap(({ x, y, value }) => [{ x, y, value }, { x: y, y: x, value }]);
  const names = shown.map(({ name }) => name);
  const marginLeft = widest(names) + 14;
  const at = { x: "x", y: "y" };
  const height = frame.height(Math.max(60, shown.length * Math.max(40, widest([numeral(greatest)]) + 12)) + 4);
  const [x, y] = [{ axis: null }, {}].map((more) => ({ ...rowAxis(names, "band"), padding: 0.06, ...more }));
  const marks = [
    Plot.cell(cells, {
      ...at,
      fill: ({ value }) => colorOf(value),
      stroke: FAINT,
      title: ({ x, y, value }) => `${names[y]} to ${names[x]}: ${value}`,
    }),
    Plot.text(cells, { ...at, text: ({ value }) => numeral(value), fill: ({ value }) => textOn(colorOf(value)) }),
    Plot.dot(shown, { x: (_, i) => i, y: (_, i) => i, fill: "color", r: 8 }),
  ];
  const total = values.reduce((sum, value) => sum + value, 0);
  const extremes = new Set(values.length > 0 ? [Math.min(...values), Math.max(...values)] : []);
  return frame.figure({
    title: `The distances${leftOut ? ` among the first ${shown.length}` : ""} add up to ${numeral(total)}`,
    keys: [...extremes].map((value) => ({
      label: value === 0 ? "the same solution" : `${numeral(value)} apart`,
      box: { fill: colorOf(value), stroke: FAINT },
    })),
    panels: [panel({ width: marginLeft + height, height, margin: 2, marginLeft, x, y, marks })],
    caption: [
      "A cell counts the elements that are in one of two solutions and not the other.",
      "A dot marks each solution's own column.",
      leftOut,
    ],
  });
}
