/** The options that lay values out in a grid, and that make it an image. */

import { exactSum } from "../../base/decimal.ts";
import { counted } from "../../base/text.ts";
import { imageBonds } from "../../problems/closures/image_bonds.ts";
import type { Bonds } from "./bonds.ts";
import type { ClosureDraft, Items, Triple } from "./items.ts";
import type { ReadClosureOptions } from "./options.ts";

/** The grid that the file or the options give, on which they must agree. */
export function gridOf(
  { items, grid: found }: ClosureDraft,
  { grid: counts, slope }: ReadClosureOptions,
): Triple | undefined {
  const wrong = (problem: string) => items.origin.error(problem, undefined, { code: "invalid", option: "grid" });
  const given: Triple | undefined = counts && [counts[0], counts[1], counts[2] ?? 1];
  if (found && given && found.join() !== given.join()) {
    throw wrong(`it spans ${found.join(" × ")} blocks, but \`grid\` says ${given.join(" × ")}`);
  }
  const grid = found ?? given;
  if (!grid && slope !== undefined) throw wrong("`slope` needs `grid`, or the columns x, y and z");
  const blocks = grid ? grid[0] * grid[1] * grid[2] : items.values.length;
  if (blocks === items.values.length) return grid;
  throw wrong(`it has ${counted(items.values.length, "value")}, but \`grid\` has ${counted(blocks, "block")}`);
}

export function smoothing(
  grid: Triple | undefined,
  { origin }: Items,
  { smooth }: ReadClosureOptions,
): Bonds | undefined {
  if (smooth === undefined) return undefined;
  if (grid?.[2] !== 1) {
    const problem = "`smooth` needs an image: a matrix, the columns x and y, or a list with `grid`";
    throw origin.error(problem, undefined, { code: "invalid", option: "smooth" });
  }
  return { ...imageBonds({ size: grid.slice(0, 2), weight: smooth }), reading: `${smooth} between neighbours` };
}

export function applyThreshold({ values, origin }: Items, { smooth, threshold }: ReadClosureOptions): void {
  if (threshold === undefined && smooth !== undefined && values.every((value) => value >= 0)) {
    const middle = (values.reduce((a, b) => Math.min(a, b)) + values.reduce((a, b) => Math.max(a, b))) / 2;
    throw origin.ambiguous("no value is negative, so the whole image would be best", [
      { options: { threshold: Number(middle.toPrecision(3)) }, when: "to part it halfway between its extremes" },
      { options: { threshold: 0 }, when: "to take the values as they are" },
    ]);
  }
  if (!threshold) return;
  for (let i = 0; i < values.length; i++) {
    // In floating point, 0.3 − 0.1 is not 0.2. Halves, like whole numbers, are exact.
    const isExact = Number.isSafeInteger(2 * values[i]) && Number.isSafeInteger(2 * threshold);
    values[i] = isExact ? values[i] - threshold : exactSum([values[i], -threshold], "Cannot read the values");
  }
}
