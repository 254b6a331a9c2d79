/** The few kinds of axis that the charts use. */
import type * as Plot from "@observablehq/plot";
import { numeral } from "./type.ts";

/** An axis for any amount. */
export function plainAxis(label: string, least: number, greatest: number): Plot.ScaleOptions {
  return { label, labelAnchor: "center", labelArrow: "none", domain: [least, greatest], ticks: 8, tickFormat: numeral };
}

/** An axis for a count. Its ticks are whole numbers, and at most about `most` of them. */
export function wholeAxis(label: string, least: number, greatest: number, most = 10): Plot.ScaleOptions {
  const step = roundNumbers(1, 10 * (greatest - least + 1)).find((step) => (greatest - least) / step <= most)!;
  const first = Math.ceil(least / step), count = Math.floor(greatest / step) - first + 1;
  return { ...plainAxis(label, least, greatest), ticks: Array.from({ length: count }, (_, i) => (first + i) * step) };
}

/** A logarithmic axis, widened to round numbers. */
export function logAxis(label: string, least: number, greatest: number): Plot.ScaleOptions {
  const candidates = roundNumbers(least / 2.49, greatest * 2.49);
  const ticks = candidates.slice(
    candidates.findLastIndex((x) => x <= least),
    candidates.findIndex((x) => x >= greatest) + 1,
  );
  const powers = ticks.filter((x) => x.toExponential().startsWith("1e")), every = Math.ceil(powers.length / 10);
  const shown = ticks.length > 10 ? powers.filter((_, i) => i % every === 0) : ticks;
  return { ...plainAxis(label, ticks[0], ticks.at(-1)!), type: "log", ticks: shown };
}

/** Options for an axis mark that labels all its ticks. Left to itself, Plot skips some on a logarithmic scale. */
export function everyTick({ ticks, labelAnchor, labelArrow }: Plot.ScaleOptions): Plot.AxisXOptions {
  return { ticks, labelAnchor, labelArrow, text: numeral };
}

/** An axis with a named place for each of 0, 1, 2, …. Names may repeat. */
export function rowAxis(names: readonly string[], type: "point" | "band" = "point"): Plot.ScaleOptions {
  return { type, domain: [...names.keys()], tickFormat: (i) => names[i], tickSize: 0, label: null };
}

/** 1, 2 and 5 times the powers of ten, within a range. */
function roundNumbers(least: number, greatest: number): number[] {
  const numbers: number[] = [];
  for (let power = Math.floor(Math.log10(least)); 10 ** power <= greatest && power < 308; power++) {
    numbers.push(...[1, 2, 5].map((digit) => Number(`${digit}e${power}`)));
  }
  return numbers.filter((x) => x >= least && x <= greatest);
}
