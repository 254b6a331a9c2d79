import * as Plot from "@observablehq/plot";
import { wrong } from "../../base/checks.ts";
import { cutCapacity } from "../../flow/cut_capacity.ts";
import type { Id } from "../../graph/ids.ts";
import { cutFromPotential, maxFlowReduction } from "../../potential/max_flow_reduction.ts";
import type { PotentialProblem } from "../../potential/problem.ts";
import { chart } from "../drawing/axes.ts";
import { ACCENT, FAINT, INK, PAPER, tint } from "../drawing/colors.ts";
import { type Figure, type FigureOptions, Frame } from "../drawing/figure.ts";
import { type HeatCell, heatMarks } from "../drawing/heat_map.ts";
import { unknownName } from "../drawing/names.ts";
import { numeral, textWidth } from "../drawing/text.ts";
import { namesOf, type Potential, type ProblemOrSpace, readCosts } from "../potentials/problem.ts";

const MOST_K = 20;
const MOST_ARCS = 200;
const ADVICE = "take a smaller problem or a smaller k";

/**
 * Draws δ as a heat map, while two vertices, named by their labels, take every level and the others keep theirs from
 * `potential`. Refuses k over 20, or over 200 arcs. Takes O(k⁴m) time.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { minCuts, potentialProblem } from "@kdiverse/core";
 * import { plotCutLandscape } from "@kdiverse/core/plot";
 *
 * const arcs = [{ from: "s", to: "a" }, { from: "a", to: "b" }, { from: "b", to: "t" }];
 * const problem = potentialProblem(minCuts({ arcs, source: "s", sink: "t" }), { k: 3 });
 * assert.match(plotCutLandscape(problem, [3, 2, 1, 0], ["a", "b"]).svg, /p\(a\) = 2, p\(b\) = 1: 0/);
 * ```
 */
export function plotCutLandscape(
  subject: ProblemOrSpace,
  given: Potential,
  vertices: readonly Id[],
  options: FigureOptions = {},
): Figure {
  const frame = new Frame("the cut landscape", options, {
    usage: "plotCutLandscape(potentialProblem(space, options), result, [u, v])",
  });
  const { problem, potential } = readCosts(frame, subject, given);
  const { k } = problem;
  const [u, v] = findTwo(frame, problem, vertices);
  const names = namesOf(problem);
  frame.limit(k, MOST_K, "levels", ADVICE);
  frame.limit(problem.arcs.length, MOST_ARCS, "arcs", ADVICE);
  const reduction = maxFlowReduction(problem);
  const levels = [...Array(k + 1).keys()];
  const valueAt = (x: number, y: number): number =>
    cutCapacity(reduction, cutFromPotential(reduction, potential.with(u, x).with(v, y)));
  const all = levels.flatMap((x) => levels.map((y) => ({ x, y, value: valueAt(x, y) })));
  const values = all.map(({ value }) => value).filter((value) => value < reduction.bigM);
  const least = Math.min(...values);
  const greatest = Math.max(...values);
  const colorOf = (value: number): string => tint(ACCENT, 0.1 + 0.9 * (value - least) / (greatest - least || 1));
  const side = frame.height(Math.min(560, Math.max(320, (k + 1) * (textWidth(numeral(greatest)) + 12) + 50)));
  const hasRoom = textWidth(numeral(greatest)) < (side - 46) / (k + 1);
  const cells = all.map(({ x, y, value }): HeatCell => {
    const title = `p(${names[u]}) = ${x}, p(${names[v]}) = ${y}: ${value}`;
    if (value > greatest) return { x, y, title, fill: PAPER, text: "×" };
    return { x, y, title, fill: colorOf(value), text: hasRoom ? numeral(value) : "" };
  });
  const band = { type: "band", labelAnchor: "center", tickSize: 0, padding: 0.06, tickFormat: "d" } as const;
  const cheapest = all.filter(({ value }) => value === least);
  const drawn = chart({
    width: side,
    height: side,
    x: { ...band, label: `p(${names[u]})` },
    y: { ...band, label: `p(${names[v]})`, domain: levels.toReversed(), grid: false },
    marks: [heatMarks(cells), Plot.cell(cheapest, { x: "x", y: "y", stroke: INK, strokeWidth: 2.5 })],
  });
  return frame.figure({
    title: `δ over the levels of ${names[u]} and ${names[v]}`,
    keys: [
      { label: `least: ${numeral(least)}`, box: { fill: colorOf(least), stroke: INK } },
      { label: `greatest: ${numeral(greatest)}`, box: { fill: colorOf(greatest) } },
      { label: `× no potential: δ ≥ M = ${numeral(reduction.bigM)}`, box: { fill: PAPER, stroke: FAINT } },
    ],
    panels: [drawn],
    caption: ["A cell is the capacity of one cut of the layered network. All other vertices keep their levels."],
  });
}

function findTwo(frame: Frame, { labels }: PotentialProblem, vertices: readonly Id[]): number[] {
  if (!Array.isArray(vertices)) throw frame.misuse("the vertices", "two labels");
  const found = vertices.map((name) => {
    const v = labels.indexOf(String(name));
    if (v >= 0) return v;
    throw unknownName(frame.failure, name, "a vertex of the problem", labels);
  });
  if (found.length !== 2 || found[0] === found[1]) {
    throw wrong(frame.failure, "vertices", vertices, "two different labels");
  }
  return found;
}
