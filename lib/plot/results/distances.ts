import { distance } from "../../diverse/compare.ts";
import { type Figure, Frame } from "../drawing/figure.ts";
import { pairMatrix } from "../drawing/heat_map.ts";
import { showSolutions, type SolutionOptions, type SolutionsOrResult, type Solved } from "../drawing/solutions.ts";
import { numeral } from "../drawing/text.ts";

/**
 * Draws the Hamming distance between each two of the first 12 solutions. Elements compare as `Map` keys do. A result
 * of `alternatives` is drawn by its own comparison, which for cuts is their overlap. Takes time linear in the size of
 * each pair.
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
  const frame = new Frame("plotDistances(result)", options, ["names"]);
  const { shown, leftOut } = showSolutions(frame, solutions, "Solution", options.names);
  const { pairs, comparedBy } = solutions as Solved<E>;
  const kind = pairs && comparedBy === "overlap" ? "overlap" : "distance";
  const compare = (x: number, y: number): number => pairs?.[x][y] ?? distance(shown[x].elements, shown[y].elements);
  const values = shown.flatMap((_, y) => shown.slice(0, y).map((_, x) => compare(x, y)));
  const total = values.reduce((sum, value) => sum + value, 0);
  return frame.figure({
    title: `The ${kind}s${leftOut ? ` among the first ${shown.length}` : ""} add up to ${numeral(total)}`,
    keys: [],
    panels: [pairMatrix(frame, shown, compare)],
    caption: [
      `A cell counts the elements that are in ${kind === "overlap" ? "both" : "just one"} of two solutions.`,
      "A dot marks each solution's own column.",
      leftOut,
    ],
  });
}
