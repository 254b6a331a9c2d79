/** Tables of coloured cells. */
import * as Plot from "@observablehq/plot";
import { rowChart } from "./axes.ts";
import { ACCENT, FAINT, textOn, tint } from "./colors.ts";
import type { Frame } from "./figure.ts";
import type { Panel } from "./panel.ts";
import type { Shown } from "./solutions.ts";
import { numeral, widest } from "./text.ts";

/** A cell in column `x` of row `y`. */
export interface HeatCell {
  x: number;
  y: number;
  fill: string;
  text: string;
  title?: string;
}

/** The cells, on a linear scale of x and a band scale of y. */
export function heatMarks(cells: HeatCell[], style: Plot.BarXOptions = { stroke: FAINT }): Plot.Markish {
  const span = { x1: ({ x }: HeatCell) => x - 0.47, x2: ({ x }: HeatCell) => x + 0.47 };
  return [
    Plot.barX(cells, { ...span, y: "y", fill: "fill", title: "title", ...style }),
    Plot.text(cells, { x: "x", y: "y", text: "text", fill: ({ fill }) => textOn(fill) }),
  ];
}

/** A table of cells with named rows. Its columns have no axis, and are as wide as their texts need. */
export function heatTable(
  names: string[],
  cells: HeatCell[],
  { height, padding = 0.1, over }: { height: number; padding?: number; over?: Plot.Markish },
): Panel {
  const columns = Math.max(1, ...cells.map(({ x }) => x + 1));
  const width = widest(names) + 38 + columns * Math.max(44, widest(cells.map(({ text }) => text)) + 24);
  const x = { domain: [-0.5, columns - 0.5], axis: null };
  return rowChart(names, { width, height, marginTop: 2, x, y: { padding }, marks: [heatMarks(cells), over] });
}

/** A number for each two of the solutions. `compare` gets their places, the earlier first. */
export function pairMatrix(
  frame: Frame,
  solutions: Shown<unknown>[],
  compare: (x: number, y: number) => number,
): Panel {
  const names = solutions.map(({ name }) => name);
  const pairs = names.flatMap((_, y) => names.slice(0, y).map((_, x) => ({ x, y, value: compare(x, y) })));
  const most = Math.max(...pairs.map(({ value }) => value)) || 1;
  const cellAt = (x: number, y: number, value: number): HeatCell => (
    { x, y, fill: tint(ACCENT, value / most), text: numeral(value), title: `${names[y]} to ${names[x]}: ${value}` }
  );
  const cells = pairs.flatMap(({ x, y, value }) => [cellAt(x, y, value), cellAt(y, x, value)]);
  const over = Plot.dot(solutions, { x: (_, i) => i, y: (_, i) => i, fill: "color", r: 8 });
  return heatTable(names, cells, { height: frame.height(40 * names.length + 8), over });
}
