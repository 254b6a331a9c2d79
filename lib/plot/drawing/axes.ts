/** The few kinds of axis that the charts use. */
import type * as Plot from "@observablehq/plot";
import type { Frame } from "./figure.ts";
import type { Size } from "./geometry.ts";
import { extremes } from "./numbers.ts";
import { type Panel, panel } from "./panel.ts";
import { numeral, widest } from "./text.ts";

/** Plot takes a number of ticks as a hint, and may draw more by the inverse of this factor. */
const TICK_SLACK = 0.7;

/** An axis that spans the values, with at most about `most` ticks. They are whole numbers if all the values are. */
export function axisOver(label: string, values: readonly number[], most = 10): Plot.ScaleOptions {
  const [least, greatest] = extremes(values);
  const mostWhole = values.every(Number.isInteger) ? Math.max(1, greatest - least) : Infinity;
  const ticks = Math.min(TICK_SLACK * most, mostWhole);
  return { label, labelAnchor: "center", labelArrow: "none", domain: [least, greatest], ticks, tickFormat: numeral };
}

/** A panel with room for the numbers and labels of its two axes, and with level grid lines. */
export function chart(options: Plot.PlotOptions & Size & { y: Plot.ScaleOptions }): Panel {
  const y = { grid: true, ...options.y };
  const ends = [...y.domain!].map((end) => numeral(Number(end.toPrecision(3))));
  return panel({
    marginLeft: Math.ceil(Math.max(22, widest(ends))) + 34,
    marginTop: 10,
    marginBottom: 40,
    ...options,
    y,
  });
}

/** An axis with a named place for each of 0, 1, 2, …. Names may repeat. */
function namedAxis(names: readonly string[]): Plot.ScaleOptions {
  return { type: "band", domain: [...names.keys()], tickFormat: (i) => names[i], tickSize: 0, label: null };
}

/** A panel with a named row for each of 0, 1, 2, …, under its horizontal axis. */
export function rowChart(names: readonly string[], options: Plot.PlotOptions & Size): Panel {
  const x = { axis: "top", ...options.x } as const;
  const y = { ...namedAxis(names), padding: 0.2, ...options.y };
  return panel({ marginLeft: widest(names) + 18, marginTop: 38, marginBottom: 4, ...options, x, y });
}

/** Whether a chart this wide has room to name so many columns. */
export function canName(columns: number, width: number): boolean {
  return 15 * columns <= width - 60;
}

/**
 * A chart with a column for each name, `height` pixels above the names. They stand on end, or go, if they would
 * collide.
 */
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
  const x = { ...namedAxis(names), ...naming };
  return chart({ width, height: frame.height(height + marginBottom), marginBottom, x, y, marks });
}
