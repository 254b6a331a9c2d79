/** The colours of a grid's cells, and the legends that explain them. */
import { counted } from "../../base/text.ts";
import { ACCENT, FAINT, GREY, INK, LESS, PAPER, tint } from "../drawing/colors.ts";
import { type Key, swatch } from "../drawing/legend.ts";
import { numeral } from "../drawing/text.ts";
import { type Cells, extremes, mapped, type Raster } from "./cells.ts";
import type { Shaded } from "./picture.ts";

/** Shaded cells, with their legend. */
export type ShadedWithKeys = Shaded & { keys: Key[] };

/** More shades than this cannot be told apart under an outline, and only add bytes. */
const SHADES = 15;

/** The values of the cells in a plane, palely, so that the solutions' colours stand out. */
export function shadeValues({ values, isImage }: Cells, plane: Raster): ShadedWithKeys {
  if (!values) return { shades: mapped(plane, () => 0), palette: [tint(FAINT, 0.5)], keys: [] };
  const inPlane = mapped(plane, (cell) => values[cell]);
  return isImage ? shadeBrightness(inPlane) : shadeBlocks(inPlane);
}

function shadeBrightness(pixels: Raster): ShadedWithKeys {
  const [least, greatest] = extremes(pixels);
  const palette = ramp(INK, SHADES, 0.7).reverse();
  const shadeOf = (value: number): number => SHADES * (value - least) / (greatest - least || 1);
  const keyOf = (value: number): Key => swatch(`brightness ${numeral(value)}`, palette[Math.round(shadeOf(value))]);
  return { shades: mapped(pixels, shadeOf), palette, keys: [...new Set([least, greatest])].map(keyOf) };
}

/** Waste is grey, ore is coloured, and a block that is worth nothing, such as air, is white. */
function shadeBlocks(blocks: Raster): ShadedWithKeys {
  const [least, greatest] = extremes(blocks);
  const steps = SHADES >> 1;
  const palette = [...ramp(INK, steps, 0.14).reverse(), ...ramp(ACCENT, steps, 0.55).slice(1)];
  const shadeOf = (value: number): number =>
    value < 0 ? steps - Math.ceil(steps * value / least) : steps + Math.ceil(steps * value / (greatest || 1));
  const keys = [
    ...least < 0 ? [swatch(`waste, down to ${numeral(least)}`, palette[0])] : [],
    ...greatest > 0 ? [swatch(`ore, up to ${numeral(greatest)}`, palette[2 * steps])] : [],
  ];
  return { shades: mapped(blocks, shadeOf), palette, keys, values: blocks };
}

/** Depths in benches, from 0 to `deepest`. They are grey in every pit, so that one legend serves and pits compare. */
export function shadeDepths(depths: Raster, deepest: number): ShadedWithKeys {
  const steps = Math.min(deepest, 255);
  const palette = [PAPER, ...ramp(INK, steps + 1, 0.85).slice(2)];
  const shadeOf = (depth: number): number => Math.ceil(depth * steps / deepest);
  const samples = new Set([1, Math.ceil(deepest / 2), deepest]);
  const keys = [...samples].map((depth) =>
    swatch(`${counted(depth, "bench", "benches")} deep`, palette[shadeOf(depth)])
  );
  return { shades: mapped(depths, shadeOf), palette, keys };
}

/** How many benches deeper than another a pit goes, from −`most` to `most`. In a section, `most` is 1 block. */
export function shadeChanges(changes: Raster, most: number, isPlan: boolean): ShadedWithKeys {
  const steps = Math.min(most, SHADES >> 1);
  // Even the least change has a clear colour, since it may be the only one.
  const [less, more] = [LESS, ACCENT].map((color) => ramp(color, steps + 1, 1).slice(2));
  const palette = [...less.reverse(), PAPER, ...more];
  const shadeOf = (change: number): number => steps + Math.sign(change) * Math.ceil(steps * Math.abs(change) / most);
  const keys = [...new Set([-most, -1, 1, most])].map((change) => {
    const benches = `${counted(Math.abs(change), "bench", "benches")} ${change < 0 ? "shallower" : "deeper"}`;
    const cells = change < 0 ? "left out" : "added";
    return swatch(isPlan ? benches : cells, palette[shadeOf(change)]);
  });
  return { shades: mapped(changes, shadeOf), palette, keys };
}

/** How many of `k` solutions hold each cell. Where they all agree, there is no colour. */
export function shadeCounts(counts: Raster, k: number): ShadedWithKeys {
  const palette = [PAPER, ...ramp(ACCENT, k, 1).slice(2), GREY];
  const inWords = new Map([[0, "none drawn"], [k, k === 1 ? "the solution" : `all ${k} drawn`]]);
  const keys = palette.map((fill, count) => swatch(`in ${inWords.get(count) ?? count}`, fill));
  return { shades: counts, palette, keys };
}

/** From white to `color` at some strength, in so many steps. */
function ramp(color: string, steps: number, strength: number): string[] {
  return Array.from({ length: steps + 1 }, (_, i) => tint(color, strength * i / steps));
}
