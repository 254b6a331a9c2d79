/** Tables of coloured cells. */
import * as Plot from "@observablehq/plot";
import { rowChart } from "./axes.ts";
import { ACCENT, FAINT, textOn, tint } from "./colors.ts";
import type { Frame } from "./figure.ts";
import type { Panel } from "./panel.ts";
import type { Shown } from "./solutions.ts";
import { numeral, widest } from "./text.ts";

export interface HeatCell {
  x: number;
  y: number;
  fill: string;
  text: string;
  title: string;
}

export function heatMarks(cells: HeatCell[]): Plot.Markish {
  return [
    Plot.cell(cells, { x: "x", y: "y", fill: "fill", stroke: FAINT, title: "title" }),
    Plot.text(cells, { x: "x", y: "y", text: "text", fill: ({ fill }) => textOn(fill) }),
  ];
}

/** The colour of a cell of {@linkcode pairMatrix}. */
export function pairColor(value: number, values: number[]): string {
  return tint(ACCENT, value / (Math.max(...values) || 1));
}

/** A number for each two of the solutions. `compare` gets their places, the earlier first. */
export function pairMatrix(
  frame: Frame,
  solutions: Shown<unknown>[],
  compare: (x: number, y: number) => number,
): Panel {
  const names = solutions.map(({ name }) => name);
  const pairs = names.flatMap((_, y) => names.slice(0, y).map((_, x) => ({ x, y, value: compare(x, y) })));
  const values = pairs.map(({ value }) => value);
  const cellAt = (x: number, y: number, value: number): HeatCell => (
    { x, y, fill: pairColor(value, values), text: numeral(value), title: `${names[y]} to ${names[x]}: ${value}` }
  );
  const height = frame.height(Math.max(60, names.length * Math.max(40, widest(values.map(numeral)) + 12)) + 4);
  return rowChart(names, {
    width: widest(names) + 18 + height,
    height,
    margin: 2,
    marginTop: 2,
    x: { type: "band", domain: [...names.keys()], padding: 0.06, axis: null },
    y: { type: "band", padding: 0.06 },
    marks: [
      heatMarks(pairs.flatMap(({ x, y, value }) => [cellAt(x, y, value), cellAt(y, x, value)])),
      Plot.dot(solutions, { x: (_, i) => i, y: (_, i) => i, fill: "color", r: 8 }),
    ],
  });
}
