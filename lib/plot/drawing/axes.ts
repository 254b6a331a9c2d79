/** The few kinds of axis that the charts use. */
import type * as Plot from "@observablehq/plot";
import type { Frame } from "./figure.ts";
import type { Size } from "./geometry.ts";
import { type Panel, panel } from "./panel.ts";
import { numeral, widest } from "./text.ts";

/** Plot takes a number of ticks as a hint, and may draw more by the inverse of this factor. */
const TICK_SLACK = 0.7;

/** An axis for any amount, with at most about `most` ticks. */
export function plainAxis(label: string, least: number, greatest: number, most = 10): Plot.ScaleOptions {
  return {
    label,
    labelAnchor: "center",
    labelArrow: "none",
    domain: [least, greatest],
    ticks: TICK_SLACK * most,
    tickFormat: numeral,
  };
}

/** An axis for a count. Its ticks are whole numbers, and at most about `most` of them. */
export function wholeAxis(label: string, least: number, greatest: number, most = 10): Plot.ScaleOptions {
  return plainAxis(label, least, greatest, Math.min(most, Math.max(1, greatest - least) / TICK_SLACK));
}

/** An axis that has whole ticks if all the values are whole. */
export function axisFor(values: readonly number[]): typeof plainAxis {
  return values.every(Number.isInteger) ? wholeAxis : plainAxis;
}

/** A logarithmic axis for some values, in order. If they are few, whole and well apart, they are its ticks. */
export function logAxis(label: string, values: number[]): Plot.ScaleOptions {
  const distinct = [...new Set(values)];
  const [least, greatest] = [values[0], values.at(-1)!];
  const leastRatio = (greatest / least) ** (1 / 12);
  const areTicks = distinct.every((x, i) => Number.isInteger(x) && (i === 0 || x / distinct[i - 1] > leastRatio));
  return { ...plainAxis(label, least, greatest), type: "log", ...areTicks && { ticks: distinct } };
}

/** A panel with room for the numbers and labels of its two axes, and with level grid lines. */
export function chart(options: Plot.PlotOptions & Size & { y: Plot.ScaleOptions }): Panel {
  const y = { grid: true, ...options.y };
  return panel({ marginLeft: marginFor(y), marginTop: 10, marginBottom: 40, ...options, y });
}

function marginFor({ domain, ticks }: Plot.ScaleOptions): number {
  const numbers: number[] = Array.isArray(ticks) ? ticks : [...domain!].map((end) => Number(end.toPrecision(3)));
  return Math.ceil(Math.max(22, widest(numbers.map(numeral)))) + 34;
}

/** An axis with a named place for each of 0, 1, 2, …. Names may repeat. */
function rowAxis(names: readonly string[], type: "point" | "band" = "point"): Plot.ScaleOptions {
  return { type, domain: [...names.keys()], tickFormat: (i) => names[i], tickSize: 0, label: null };
}

/** A panel with a named row for each of 0, 1, 2, …, under its horizontal axis. */
export function rowChart(names: readonly string[], options: Plot.PlotOptions & Size): Panel {
  const x = { axis: "top", ...options.x } as const;
  const y = { ...rowAxis(names, options.y?.type === "band" ? "band" : "point"), ...options.y };
  return panel({ marginLeft: widest(names) + 18, marginTop: 38, marginBottom: 4, ...options, x, y });
}

/** Whether a chart this wide has room to name so many columns. */
export function canName(columns: number, width: number): boolean {
  return 15 * columns <= width - 60;
}

/** A chart with a column for each name, `height` pixels above the names. They stand on end, or go, if they would collide. */
export function columnChart(
  frame: Frame,
  names: readonly string[],
  height: number,
  y: Plot.ScaleOptions,
  marks: Plot.Markish[],
): Panel {
  const width = frame.width();
  const onEnd = widest(names) + 8 > (width - 60) / names.length;
  const isNamed = canName(names.length, width);
  const marginBottom = (isNamed && onEnd ? widest(names) : 10) + 16;
  const naming = isNamed ? { padding: 0.25, tickRotate: onEnd ? -90 : 0 } : { padding: 0, round: false, axis: null };
  const x = { ...rowAxis(names, "band"), ...naming };
  return chart({ width, height: frame.height(height + marginBottom), marginBottom, x, y, marks });
}
