import * as Plot from "@observablehq/plot";
import { checkInteger } from "../../base/checks.ts";
import { counted } from "../../base/text.ts";
import type { PotentialProblem } from "../../potential/problem.ts";
import { axisOver, chart } from "../drawing/axes.ts";
import { PAPER, tint } from "../drawing/colors.ts";
import type { Figure, FigureOptions } from "../drawing/figure.ts";
import { textWidth, widest } from "../drawing/text.ts";
import { frameFor, levelColor, levelKeys, MOST_LEVELS, namesOf, type Potential, readPotential } from "./problem.ts";

/** Options of {@linkcode plotLevelSets}. */
export interface LevelSetsOptions extends FigureOptions {
  /** One level to pick out, from 1 to k. Default: none. */
  level?: number;
}

const MARGIN = 44;
const LEAST_ROW_FOR_TEXT = 13;

/**
 * Draws a k-potential as heights, sliced into its k level sets, each in the colour of the solution that it gives.
 * Any number of vertices will do; k may be 100 at most. Takes O(n log n + nk + m) time.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { minCuts, potentialProblem } from "@kdiverse/core";
 * import { plotLevelSets } from "@kdiverse/core/plot";
 *
 * const path = minCuts({ arcs: [{ from: "s", to: "a" }, { from: "a", to: "t" }], source: "s", sink: "t" });
 * assert.match(plotLevelSets(potentialProblem(path, { k: 2 }), [2, 1, 0]).svg, /ideal 1 = \{a\}/);
 * ```
 */
export function plotLevelSets(
  problem: PotentialProblem,
  given?: Potential,
  options: LevelSetsOptions = {},
): Figure {
  const frame = frameFor("plotLevelSets(problem, result)", problem, options, ["level"]);
  const { level: picked } = options;
  const potential = readPotential(frame, problem, given);
  const { k } = problem;
  const names = namesOf(problem);
  frame.limit(k, MOST_LEVELS, "levels", "plotPotential takes any k");
  if (picked !== undefined) checkInteger(frame.failure, "level", picked, 1, k);
  const order = [...names.keys()].sort((u, v) => potential[v] - potential[u]);
  const sorted = order.map((v) => names[v]);
  const slices = Array.from({ length: k }, (_, i) => {
    const level = i + 1;
    const size = order.findIndex((v) => potential[v] < level);
    const color = levelColor(level, k);
    const fill = picked === undefined || picked === level ? color : tint(color, 0.2);
    return { level, size, fill, text: `ideal ${level}${describeIdeal(sorted.slice(1, size), frame.width() / 4)}` };
  });
  const height = frame.height(Math.min(400, Math.max(110, 34 * k)) + MARGIN);
  const notes = (height - MARGIN) / k >= LEAST_ROW_FOR_TEXT ? slices : [];
  const marginRight = widest(notes.map(({ text }) => text)) + 20;
  const column = (frame.width() - MARGIN - marginRight) / names.length;
  const counting = axisOver("vertices, highest first", [0, names.length], frame.width() / 130);
  const naming = { ticks: sorted.map((_, i) => i + 0.5), tickFormat: (x: number) => sorted[x - 0.5], tickSize: 0 };
  const drawn = chart({
    width: frame.width(),
    height,
    marginRight,
    x: { ...counting, ...widest(names) + 4 <= column && naming },
    y: { ...axisOver("p", [0, k]), grid: false },
    marks: [
      Plot.rect(slices, { x1: 0, x2: "size", y1: (_, i) => i, y2: "level", fill: "fill", inset: 0.5, title: "text" }),
      column >= 6 ? Plot.ruleX([...names.keys()].slice(1), { stroke: PAPER, strokeWidth: 1.5 }) : null,
      Plot.text(notes, { y: (_, i) => i + 0.5, text: "text", frameAnchor: "right", textAnchor: "start", dx: 10 }),
    ],
  });
  return frame.figure({
    title: picked === undefined ? `A potential and its ${counted(k, "level set")}` : `Level set ${picked} of ${k}`,
    keys: levelKeys(k),
    panels: [drawn],
    caption: [
      "The column of v is p(v) high.",
      "Slice i holds the vertices with p ≥ i; without ⊥ it is an ideal, and so a solution.",
    ],
  });
}

/** The items themselves if they fit in `room` pixels, and otherwise their number. */
function describeIdeal(items: string[], room: number): string {
  const spelled = items.length > 0 ? `{${items.slice(0, room).join(", ")}}` : "∅";
  return textWidth(spelled) <= room ? ` = ${spelled}` : `: ${counted(items.length, "item")}`;
}
