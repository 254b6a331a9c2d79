/** The options that lay values out in a grid, and link its cells: by a pit's slope, or as an image's pixels. */

import { checkInteger, wrong } from "../../base/checks.ts";
import { exactSum } from "../../base/decimal.ts";
import { InputError } from "../../base/errors.ts";
import { counted } from "../../base/text.ts";
import { imageBonds } from "../../problems/closures/image_bonds.ts";
import { slopeRequirements } from "../../problems/closures/slope_requirements.ts";
import type { ClosureDraft, ItemPairs, Items, Triple } from "./items.ts";
import type { ReadClosureOptions } from "./read_closure.ts";

const FAILURE = "Cannot read the values";

export function checkGridOptions(options: ReadClosureOptions): void {
  const { grid, slope, smooth, threshold = 0 } = options;
  if (smooth !== undefined) {
    if (!Number.isFinite(smooth) || smooth < 0) throw wrong(FAILURE, "`smooth`", smooth, "a finite number >= 0");
    const clash = (["slope", "bonds"] as const).find((option) => options[option] !== undefined);
    if (clash) throw new InputError(`Cannot use \`smooth\` with \`${clash}\`: leave one of them out`);
  }
  if (!Number.isFinite(threshold)) throw wrong(FAILURE, "`threshold`", threshold, "a finite number");
  if (grid !== undefined) {
    const fits = Array.isArray(grid) && (grid.length === 3 || (grid.length === 2 && slope === undefined));
    if (!fits) throw wrong(FAILURE, "`grid`", grid, "three counts, for x, y and z, or two for an image");
    for (const count of grid) checkInteger(FAILURE, "a count of `grid`", count, 1, 2 ** 31 - 1);
  }
  for (const option of ["benches", "blockSize"] as const) {
    if (options[option] !== undefined && slope === undefined) {
      throw new InputError(`Cannot use \`${option}\` without \`slope\``);
    }
  }
}

export function checkedGrid(
  { items, grid: found }: ClosureDraft,
  { grid: counts, slope }: ReadClosureOptions,
): Triple | undefined {
  const { origin, values } = items;
  const given: Triple | undefined = counts && [counts[0], counts[1], counts[2] ?? 1];
  if (found && given && found.join() !== given.join()) {
    throw origin.error(`it spans ${found.join(" × ")} blocks, but \`grid\` says ${given.join(" × ")}`);
  }
  const grid = found ?? given;
  if (!grid && slope !== undefined) throw origin.error("`slope` needs `grid`, or the columns x, y and z");
  if (!grid) return undefined;
  const blocks = grid[0] * grid[1] * grid[2];
  if (blocks === values.length) return grid;
  throw origin.error(`it has ${counted(values.length, "value")}, but \`grid\` has ${counted(blocks, "block")}`);
}

export function slopeOf(size: Triple, draft: ClosureDraft, options: ReadClosureOptions): ItemPairs | undefined {
  const { slope, benches, blockSize = draft.blockSize } = options;
  if (slope === undefined) return undefined;
  const { origin } = draft.items;
  if (draft.format === "matrix") throw origin.error("a matrix is an image, so `slope` needs a list or a sheet");
  const requires = slopeRequirements({ size, slope, benches, blockSize });
  const steps = draft.blockSize;
  if (steps?.some((step, axis) => size[axis] > 1 && step !== blockSize![axis])) {
    origin.warn(`its coordinates are ${steps.join(" × ")} apart, but the slope follows \`blockSize\``);
  }
  return { ...requires, reading: `a slope of ${slope}°${blockSize ? ` on blocks of ${blockSize.join(" × ")}` : ""}` };
}

export function smoothing(
  grid: Triple | undefined,
  { items: { origin } }: ClosureDraft,
  { smooth }: ReadClosureOptions,
): (ItemPairs & { weight: Float64Array }) | undefined {
  if (smooth === undefined) return undefined;
  if (grid?.[2] !== 1) {
    throw origin.error("`smooth` needs an image: a matrix, the columns x and y, or `grid: [40, 30]`");
  }
  return { ...imageBonds({ size: grid.slice(0, 2), weight: smooth }), reading: `${smooth} between neighbours` };
}

export function applyThreshold({ values, origin }: Items, { smooth, threshold }: ReadClosureOptions): void {
  if (threshold) values.forEach((value, i) => values[i] = exactSum([value, -threshold], FAILURE));
  if (smooth === undefined || values.some((value) => value < 0)) return;
  origin.warn("no value is negative, so the whole image is best; give the grey that parts it as `threshold`");
}

export function describeGrid(grid: Triple, { smooth }: ReadClosureOptions): string {
  return smooth === undefined ? `${grid.join(" × ")} blocks` : `${grid[0]} × ${grid[1]} pixels`;
}
