import { checkArray, checkObject } from "../../base/checks.ts";
import type { CurvePoint } from "../../diverse/diversity_curve.ts";
import { type Figure, type FigureOptions, Frame } from "../drawing/figure.ts";
import { plotLines } from "./lines.ts";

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
  const { failure } = new Frame("the diversity curve", options);
  const named = Array.isArray(curves) ? { "greatest diversity": curves } : curves;
  checkObject(failure, "curves", named);
  const series = Object.entries(named).map(([name, curve]: [string, CurvePoint[]]) => {
    checkArray(failure, "a curve", curve);
    return [name, curve.map((point) => [point?.k, point?.diversity])];
  });
  const { title = "Diversity against k", caption = "Each point is the diversity of k solutions together." } = options;
  return plotLines(Object.fromEntries(series), { ...options, title, caption, x: "k", y: "diversity" });
}
