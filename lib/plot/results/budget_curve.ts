import * as Plot from "@observablehq/plot";
import { checkArray, wrong } from "../../base/checks.ts";
import { counted, quote } from "../../base/text.ts";
import { axisFor, chart, plainAxis } from "../drawing/axes.ts";
import { ACCENT, GREY, INK, MUTED, PAPER, tint } from "../drawing/colors.ts";
import { type Figure, type FigureOptions, Frame } from "../drawing/figure.ts";
import { type Key, type Paint, type Pen, strokeOf } from "../drawing/legend.ts";
import { numeral } from "../drawing/text.ts";

/** What {@linkcode plotBudgetCurve} reads of a result of `alternatives`. */
export interface BudgetPoint {
  /** The alternatives. */
  solutions: readonly unknown[];
  /** The value of an optimal solution. */
  best: number;
  /** The budget, in the value's units. */
  slack: number;
  /** Whether the score is that of the worst pair, or the total of all pairs. */
  measure: "closest" | "sum";
  /** Whether a lower score is better, or a higher one. */
  comparedBy: "overlap" | "distance";
  /** The score of these alternatives. */
  score: number;
  /** No choice within the budget scores better than this. */
  bound: number;
  /** Whether the score is proven best. */
  optimal: boolean;
}

const BOUND: Pen = { color: INK, width: 1.4, dash: "6 3" };
const GAP: Paint = { fill: tint(ACCENT, 0.14) };
const PROVEN: Paint = { fill: ACCENT, stroke: ACCENT };
const SEARCHED: Paint = { fill: PAPER, stroke: ACCENT };
const TOO_FEW: Paint = { fill: GREY, stroke: MUTED };
const MOST_RESULTS = 1_000;

const SCORES = {
  overlap: { closest: "overlap of the closest pair", sum: "overlap of all pairs" },
  distance: { closest: "distance of the closest pair", sum: "distance of all pairs" },
};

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
  const heights = full.flatMap(({ score, bound }) => [score, bound]);
  const widestBudget = points.at(-1)!.budget;
  const x = plainAxis(best === 0 ? "budget" : "budget, in per cent of the best value", 0, widestBudget || 1);
  const y = axisFor(heights)(SCORES[comparedBy][measure], 0, Math.max(...heights) || 1, 8);
  const title = ({ budget, score, bound }: typeof points[0]): string =>
    `${numeral(budget)}: score ${score}, bound ${bound}`;
  const dot = { x: "budget", y: "score", r: 4.5, title };
  const drawn = chart({
    width: frame.width(),
    height: frame.height(300),
    x: { ...x, inset: 10 },
    y: { ...y, inset: 10 },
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
    keys: keys.filter((key) => key !== false),
    panels: [drawn],
    caption: [
      comparedBy === "overlap"
        ? "Less is better, and no choice is below the bound."
        : "More is better, and no choice is above the bound.",
      "Only the points are data; the lines guide the eye.",
    ],
  });
}

function checkResults(frame: Frame, results: readonly BudgetPoint[]): void {
  const { failure } = frame;
  checkArray(failure, "results", results);
  if (results.length === 0) throw wrong(failure, "results", results, "at least one");
  frame.limit(results.length, MOST_RESULTS, "results", "draw a sample of them");
  for (const [i, result] of results.entries()) {
    const hasNumbers = [result?.best, result?.slack, result?.score, result?.bound].every(Number.isFinite);
    if (!hasNumbers || !Array.isArray(result.solutions) || !SCORES[result.comparedBy]?.[result.measure]) {
      throw wrong(failure, `results[${i}]`, result, "a result of `alternatives`");
    }
    const other = (["best", "measure", "comparedBy"] as const).find((field) => result[field] !== results[0][field]);
    if (other) {
      throw wrong(failure, `results[${i}].${other}`, result[other], `${quote(results[0][other])}, as in the first`);
    }
  }
}
