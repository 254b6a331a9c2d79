import * as Plot from "@observablehq/plot";
import { checkArray, checkChoice, checkObject, wrong } from "../../base/checks.ts";
import { quote } from "../../base/text.ts";
import type { CurvePoint } from "../../diverse/diversity_curve.ts";
import { axisOver, chart } from "../drawing/axes.ts";
import { ACCENT, GREY, INK, MUTED, PAPER, tint } from "../drawing/colors.ts";
import { type Figure, type FigureOptions, Frame } from "../drawing/figure.ts";
import type { Point } from "../drawing/geometry.ts";
import { type Pen, strokeOf } from "../drawing/legend.ts";
import { shortNames } from "../drawing/names.ts";
import { extremes } from "../drawing/numbers.ts";
import type { Panel } from "../drawing/panel.ts";
import { numeral, widest } from "../drawing/text.ts";

/** Options of {@linkcode plotLines}. */
export interface LinesOptions extends FigureOptions {
  /** What the horizontal axis measures. Default: `"x"`. */
  x?: string;
  /** What the vertical axis measures. Default: `"y"`. */
  y?: string;
  /** Which axes are logarithmic. Default: `"none"`. */
  log?: "none" | "x" | "y" | "both";
}

/** A series is no solution, so it takes no solution's colour. Its dashes tell it apart in any light. */
const PENS: Pen[] = [
  { color: ACCENT, width: 3.2 },
  { color: INK, width: 1.6, dash: "7 3" },
  { color: GREY, width: 2.2 },
  { color: tint(ACCENT, 0.6), width: 2, dash: "2 3" },
  { color: MUTED, width: 1.6, dash: "9 3 2 3" },
  { color: INK, width: 0.8 },
];

const MOST_POINTS = 100_000;
const MOST_DOTS = 60;
const NEEDED_POINT = "[x, y], finite, and above 0 on a logarithmic axis";

/**
 * Draws up to six named series of `[x, y]` points, for measurements of your own. The first stands out. Refuses over
 * 100,000 points. Takes linear time.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { plotLines } from "@kdiverse/core/plot";
 *
 * const figure = plotLines({ squares: [[1, 1], [10, 100]] }, { x: "side", y: "area", log: "both" });
 * assert.equal(figure.title, "area against side");
 * ```
 */
export function plotLines(
  series: Readonly<Record<string, readonly (readonly number[])[]>>,
  options: LinesOptions = {},
): Figure {
  const frame = new Frame("plotLines({ name: [[x, y], …] })", options, ["x", "y", "log"]);
  const { x = "x", y = "y", log = "none" } = options;
  checkChoice(frame.failure, "log", log, ["none", "x", "y", "both"]);
  const isLog = [log === "x" || log === "both", log === "y" || log === "both"];
  checkObject(frame.failure, "series", series);
  const names = shortNames(Object.keys(series), 60);
  const isPoint = (point: readonly number[]): boolean =>
    isLog.every((log, i) => Number.isFinite(point?.[i]) && (!log || point[i] > 0));
  const lines = Object.values(series).map((points, i): Series => {
    checkArray(frame.failure, `the series ${quote(names[i])}`, points);
    const bad = points.findIndex((point) => !isPoint(point));
    if (bad >= 0) throw wrong(frame.failure, `a point of ${quote(names[i])}`, points[bad], NEEDED_POINT);
    return { name: names[i], points: points.map(([x, y]) => [x, y]) };
  });
  frame.limit(lines.length, PENS.length, "series", "draw them in several figures");
  const count = lines.reduce((sum, { points }) => sum + points.length, 0);
  frame.limit(count, MOST_POINTS, "points", "draw a sample of them");
  if (count === 0) throw wrong(frame.failure, "series", series, "at least one point");
  return frame.figure({
    title: `${y} against ${x}`,
    keys: lines.map(({ name }, i) => ({ label: name, line: PENS[i] })),
    panels: [drawLines(frame, lines, [x, y], isLog)],
    caption: [
      "Only the points are data; the lines guide the eye.",
      log === "both" && "Both axes are logarithmic.",
      isLog[0] !== isLog[1] && `The axis of ${isLog[0] ? x : y} is logarithmic.`,
    ],
  });
}

/**
 * Draws diversity against k, for one curve or for up to six named ones. Takes linear time.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { diversityCurve, minCuts } from "@kdiverse/core";
 * import { plotDiversityCurve } from "@kdiverse/core/plot";
 *
 * const space = minCuts({ arcs: [{ from: "s", to: "a" }, { from: "a", to: "t" }], source: "s", sink: "t" });
 * assert.match(plotDiversityCurve(diversityCurve(space, { maxK: 4 })).svg, /greatest diversity: 4, 8/);
 * ```
 */
export function plotDiversityCurve(
  curves: readonly CurvePoint[] | Readonly<Record<string, readonly CurvePoint[]>>,
  options: FigureOptions = {},
): Figure {
  const frame = new Frame("plotDiversityCurve(diversityCurve(space, { maxK }))", options);
  const named = Array.isArray(curves) ? { "greatest diversity": curves } : curves;
  const isCurves = named?.constructor === Object && Object.values(named).every(Array.isArray);
  if (!isCurves) throw frame.misuse("the curves", "one curve, or an object of them");
  const series = Object.entries(named).map(([name, curve]: [string, CurvePoint[]]) => {
    return [name, curve.map((point) => [point?.k, point?.diversity])];
  });
  const { title = "Diversity against k", caption = "Each point is the diversity of k solutions together." } = options;
  return plotLines(Object.fromEntries(series), { ...options, title, caption, x: "k", y: "diversity" });
}

type Series = { name: string; points: Point[] };

function drawLines(frame: Frame, lines: Series[], labels: string[], isLog: boolean[]): Panel {
  const size = { width: frame.width(), height: frame.height(300) };
  const [xs, ys] = [0, 1].map((i) => lines.flatMap(({ points }) => points.map((point) => point[i])));
  const [least, greatest] = extremes(ys);
  if (!isLog[1] && least < greatest / 2) ys.push(0);
  const tickWidth = widest(extremes(xs).map(numeral));
  const x = axisOver(labels[0], xs, Math.max(2, size.width / (tickWidth + 36)));
  const y = axisOver(labels[1], ys, Math.max(2, size.height / 34));
  const [xType, yType] = isLog.map((log) => log ? "log" as const : "linear" as const);
  const marks = lines.map(({ name, points }, i) => {
    const title = ([x, y]: Point): string => `${name}: ${x}, ${y}`;
    const dot = { r: i === 0 ? 4.5 : 3, fill: PENS[i].color, stroke: PAPER, strokeWidth: 0.8, title };
    const line = Plot.line(points, { ...strokeOf(PENS[i]), strokeLinecap: "butt" });
    return [line, points.length <= MOST_DOTS ? Plot.dot(points, dot) : null];
  });
  const scales = { x: { ...x, type: xType, grid: isLog[0] }, y: { ...y, type: yType } };
  return chart({ ...size, ...scales, inset: 10, marginRight: tickWidth / 2 + 8, marks });
}
