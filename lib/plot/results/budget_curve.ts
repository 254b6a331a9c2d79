import * as Plot from "@observablehq/plot";
import type { AlternativesResult } from "../../alternatives/alternatives.ts";
import { checkArray, wrong } from "../../base/checks.ts";
import { counted, quote } from "../../base/text.ts";
import { axisOver, chart } from "../drawing/axes.ts";
import { ACCENT, GREY, INK, MUTED, PAPER, tint } from "../drawing/colors.ts";
import { type Figure, type FigureOptions, Frame } from "../drawing/figure.ts";
import { type Key, type Paint, type Pen, strokeOf } from "../drawing/legend.ts";
import { numeral } from "../drawing/text.ts";

/** What {@linkcode plotBudgetCurve} reads of a result of `alternatives`. */
export type BudgetPoint = Pick<
  AlternativesResult<unknown>,
  "solutions" | "best" | "slack" | "measure" | "comparedBy" | "score" | "bound" | "optimal"
>;

const BOUND: Pen = { color: INK, width: 1.4, dash: "6 3" };
const GAP: Paint = { fill: tint(ACCENT, 0.14) };
const PROVEN: Paint = { fill: ACCENT, stroke: ACCENT };
const SEARCHED: Paint = { fill: PAPER, stroke: ACCENT };
const TOO_FEW: Paint = { fill: GREY, stroke: MUTED };

/**
 * Draws what a larger budget buys: the score of `alternatives` at each of several budgets, beside the bound that no
 * choice can pass. The results must be of one question but for the budget. Takes O(n log n) time for n results.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { alternatives, cutProblem } from "@kdiverse/core";
 * import { plotBudgetCurve } from "@kdiverse/core/plot";
 *
 * const arcs = [{ from: "s", to: "a", capacity: 10 }, { from: "a", to: "t", capacity: 11 }];
 * const problem = cutProblem({ arcs, source: "s", sink: "t" });
 * const results = [0, 0.1, 0.2].map((within) => alternatives(problem, { k: 2, within }));
 * assert.equal(plotBudgetCurve(results).title, "2 alternatives, as the budget grows");
 * ```
 */
export function plotBudgetCurve(results: readonly BudgetPoint[], options: FigureOptions = {}): Figure {
  const frame = new Frame("plotBudgetCurve([result, …])", options);
  checkResults(frame, results);
  const [{ best, comparedBy, measure }] = results;
  const points = results.map((result) => {
    const budget = best === 0 ? result.slack : 100 * result.slack / Math.abs(best);
    return { ...result, budget };
  }).sort((a, b) => a.budget - b.budget);
  const k = Math.max(...results.map(({ solutions }) => solutions.length));
  const full = points.filter(({ solutions }) => solutions.length === k);
  // Where too few fit, the score is of other pairs, so that budget is only marked on the axis.
  const short = points.filter(({ solutions }) => solutions.length < k);
  const keys: (Key | false)[] = [
    full.some(({ optimal }) => optimal) && { label: "score, proven best", dot: PROVEN },
    full.some(({ optimal }) => !optimal) && { label: "score, found by search", dot: SEARCHED },
    { label: "bound", line: BOUND },
    full.some(({ score, bound }) => score !== bound) && { label: "where a better score could lie", box: GAP },
    short.length > 0 && { label: `fewer than ${k} fit`, dot: TOO_FEW },
  ];
  const unit = best === 0 ? "budget" : "budget, in per cent of the best value";
  const scored = `${comparedBy} of ${measure === "sum" ? "all pairs" : "the closest pair"}`;
  const title = ({ budget, score, bound }: typeof points[0]): string =>
    `${numeral(budget)}: score ${score}, bound ${bound}`;
  const dot = { x: "budget", y: "score", r: 4.5, title };
  const drawn = chart({
    width: frame.width(),
    height: frame.height(300),
    inset: 10,
    x: axisOver(unit, [0, points.at(-1)!.budget || 1]),
    y: axisOver(scored, [0, ...full.flatMap(({ score, bound }) => [score, bound || 1])], 8),
    marks: [
      Plot.areaY(full, { x: "budget", y1: "score", y2: "bound", ...GAP }),
      Plot.line(full, { x: "budget", y: "score", stroke: ACCENT, strokeWidth: 3 }),
      Plot.line(full, { x: "budget", y: "bound", ...strokeOf(BOUND) }),
      Plot.dot(full, { x: "budget", y: "bound", r: 2, fill: BOUND.color }),
      Plot.dot(full.filter(({ optimal }) => optimal), { ...dot, ...PROVEN }),
      Plot.dot(full.filter(({ optimal }) => !optimal), { ...dot, ...SEARCHED }),
      Plot.dot(short, { ...dot, ...TOO_FEW, y: () => 0, title: ({ solutions }) => `only ${solutions.length} fit` }),
    ],
  });
  return frame.figure({
    title: `${counted(k, "alternative")}, as the budget grows`,
    keys,
    panels: [drawn],
    caption: [
      `${comparedBy === "overlap" ? "Less" : "More"} is better, and no choice passes the bound.`,
      "Only the points are data; the lines guide the eye.",
    ],
  });
}

function checkResults({ failure }: Frame, results: readonly BudgetPoint[]): void {
  checkArray(failure, "results", results);
  if (results.length === 0) throw wrong(failure, "results", results, "at least one");
  for (const [i, result] of results.entries()) {
    const hasNumbers = [result?.best, result?.slack, result?.score, result?.bound].every(Number.isFinite);
    if (!hasNumbers || !Array.isArray(result.solutions)) {
      throw wrong(failure, `results[${i}]`, result, "a result of `alternatives`");
    }
    const other = (["best", "measure", "comparedBy"] as const).find((field) => result[field] !== results[0][field]);
    if (other) {
      throw wrong(failure, `results[${i}].${other}`, result[other], `${quote(results[0][other])}, as in the first`);
    }
  }
}
