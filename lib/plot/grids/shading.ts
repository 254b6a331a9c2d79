/** The colours of a grid's cells, and the legends that explain them. */
import { counted } from "../../base/text.ts";
import { ACCENT, FAINT, GREY, INK, LESS, PAPER, tint } from "../drawing/colors.ts";
import { type Key, swatch } from "../drawing/legend.ts";
import { extremes } from "../drawing/numbers.ts";
import { numeral } from "../drawing/text.ts";
import { type Cells, mapped, type Raster } from "./cells.ts";

/** Numbers in a plane, with their colours. */
export interface Shaded {
  raster: Raster;
  colorOf(value: number): string;
  keys: Key[];
  /** Whether to write the numbers in the cells, where there is room. */
  isWritten?: boolean;
}

/** More shades than this cannot be told apart, and only add bytes. */
const SHADES = 15;

/** The legend has a key for each of the samples. */
function shaded(
  raster: Raster,
  colorOf: Shaded["colorOf"],
  samples: number[],
  labelOf: (value: number) => string,
): Shaded {
  return { raster, colorOf, keys: [...new Set(samples)].map((value) => swatch(labelOf(value), colorOf(value))) };
}

/** White for a share of 0, and else from `color` at the first strength to `color` at the second. */
function ramp(color: string, share: number, weakest: number, strongest: number): string {
  return share > 0 ? tint(color, weakest + (strongest - weakest) * Math.ceil(SHADES * share) / SHADES) : PAPER;
}

/** The values of the cells, palely, so that the solutions' colours stand out. Air, which is worth nothing, is white. */
export function shadeValues({ values, isImage }: Cells, plane: Raster): Shaded {
  if (!values) return { raster: plane, colorOf: () => tint(FAINT, 0.5), keys: [] };
  const raster = mapped(plane, (cell) => values[cell]);
  const [least, greatest] = extremes(raster.data);
  if (isImage) {
    const greyOf = (value: number): string => ramp(INK, (greatest - value) / (greatest - least), 0, 0.7);
    return shaded(raster, greyOf, [least, greatest], (value) => `brightness ${numeral(value)}`);
  }
  const colorOf = (x: number): string =>
    x < 0 ? ramp(INK, x / least, 0.02, 0.14) : ramp(ACCENT, x / greatest, 0.05, 0.55);
  const labelOf = (value: number): string => `${value < 0 ? "waste, down to" : "ore, up to"} ${numeral(value)}`;
  const samples = [Math.min(0, least), Math.max(0, greatest)].filter(Boolean);
  return { ...shaded(raster, colorOf, samples, labelOf), isWritten: true };
}

/** Depths in benches. They are grey in every pit, so that one legend serves and pits compare. */
export function shadeDepths(depths: Raster, deepest: number): Shaded {
  const labelOf = (depth: number): string => `${counted(depth, "bench", "benches")} deep`;
  return shaded(
    depths,
    (depth) => ramp(INK, depth / deepest, 0.03, 0.85),
    [1, Math.ceil(deepest / 2), deepest],
    labelOf,
  );
}

/** How many benches deeper than another a pit goes, from −`most` to `most`. In a section, `most` is 1 block. */
export function shadeChanges(changes: Raster, most: number, isPlan: boolean): Shaded {
  // Even the least change has a clear colour, since it may be the only one.
  const colorOf = (change: number): string => ramp(change < 0 ? LESS : ACCENT, Math.abs(change) / most, 0.12, 1);
  const inPlan = (x: number): string => `${counted(Math.abs(x), "bench", "benches")} ${x < 0 ? "shallower" : "deeper"}`;
  const inSection = (change: number): string => change < 0 ? "left out" : "added";
  return shaded(changes, colorOf, [-most, -1, 1, most], isPlan ? inPlan : inSection);
}

/** How many of `k` solutions hold each cell. Where they all agree, there is no colour. */
export function shadeCounts(counts: Raster, k: number): Shaded {
  const colorOf = (count: number): string => count === k ? GREY : ramp(ACCENT, count / (k - 1), 0.2, 1);
  const inWords = new Map([[0, "none drawn"], [k, k === 1 ? "the solution" : `all ${k} drawn`]]);
  return shaded(counts, colorOf, [...Array(k + 1).keys()], (count) => `in ${inWords.get(count) ?? count}`);
}
