import * as Plot from "@observablehq/plot";
import { minCostFlowReduction } from "../../potential/min_cost_flow_reduction.ts";
import type { PotentialProblem } from "../../potential/problem.ts";
import { axisOver, chart } from "../drawing/axes.ts";
import { ACCENT, GREY, INK, PAPER } from "../drawing/colors.ts";
import { diagram, type Link, type Node, PLAIN_NODE, sizeFor } from "../drawing/diagram.ts";
import type { Figure, FigureOptions } from "../drawing/figure.ts";
import { bezier, type Point, type Size, trim } from "../drawing/geometry.ts";
import type { Panel } from "../drawing/panel.ts";
import { numeral } from "../drawing/text.ts";
import { frameFor, MOST_LEVELS } from "../potentials/problem.ts";

const MOST_BREAKPOINTS = 16;

/**
 * Draws a problem's φ with its breakpoints, beside the parallel arcs that an arc of weight 1 becomes in the reduction
 * to min-cost flow (§4.1). Refuses over 16 breakpoints, or k over 100. Takes O(n + m + k) time.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { minCuts, potentialProblem } from "@kdiverse/core";
 * import { plotBreakpoints } from "@kdiverse/core/plot";
 *
 * const path = minCuts({ arcs: [{ from: "s", to: "a" }, { from: "a", to: "t" }], source: "s", sink: "t" });
 * assert.match(plotBreakpoints(potentialProblem(path, { k: 4, measure: "cov" })).svg, /cost 4, capacity M − 1/);
 * ```
 */
export function plotBreakpoints(problem: PotentialProblem, options: FigureOptions = {}): Figure {
  const frame = frameFor("plotBreakpoints(problem)", problem, options);
  const { k } = problem;
  frame.limit(k, MOST_LEVELS, "levels", "take a smaller k");
  const oneArc = { ...problem, labels: ["v", "u"], linear: [0, 0], arcs: [{ from: 1, to: 0, weight: 1, shift: 0 }] };
  const { arcs, breakpoints, bigM } = minCostFlowReduction(oneArc);
  frame.limit(breakpoints.length, MOST_BREAKPOINTS, "breakpoints", "take a smaller k");
  const labels = arcs.filter(({ arc }) => arc === 0).map(({ cost, capacity }) =>
    `cost ${cost}, capacity ${cost === 0 || cost === k ? nearM(capacity, bigM) : numeral(capacity)}`
  );
  const size = { width: frame.width(2), height: frame.height(Math.max(230, 26 * labels.length + 30)) };
  return frame.figure({
    title: `The ${breakpoints.length} breakpoints of φ become ${breakpoints.length} parallel arcs`,
    keys: [{ label: "a breakpoint, or an end of the range", dot: { fill: ACCENT } }],
    panels: [drawPhi(problem.phi.slice(0, k + 1), breakpoints, size), drawBundle(labels, size)],
    caption: [
      "An arc's cost is the place of its breakpoint, and its capacity is the jump in slope there.",
      "The slope is taken to be −M before 0 and +M after k, which fences the tension in.",
    ],
  });
}

/** An amount written from M: "M − 2". */
function nearM(amount: number, bigM: number): string {
  const rest = amount - bigM;
  return rest === 0 ? "M" : `M ${rest > 0 ? "+" : "−"} ${numeral(Math.abs(rest))}`;
}

function drawPhi(phi: number[], breakpoints: number[], size: Size): Panel {
  const k = phi.length - 1;
  const point = (x: number): Point => [x, phi[x]];
  const pieces = breakpoints.slice(1).flatMap((end, i) => {
    const start = breakpoints[i];
    if ((end - start) / k * size.width < 70) return []; // There is no room to name its slope.
    return { x: (start + end) / 2, y: (phi[start] + phi[end]) / 2, text: `slope ${numeral(phi[end] - phi[end - 1])}` };
  });

  const y = axisOver("φ(x)", [Math.min(...phi), Math.max(1, ...phi)], 8);
  return chart({
    ...size,
    x: { ...axisOver("tension x", [0, k]), inset: 14 },
    y: { ...y, inset: 10 },
    marks: [
      Plot.line(phi.map((_, x) => point(x)), { stroke: GREY, strokeWidth: 2.5 }),
      Plot.dot(breakpoints.map(point), { fill: ACCENT, r: 5, title: ([x]) => `breakpoint ${x}` }),
      Plot.text(pieces, { x: "x", y: "y", text: "text", dx: -12, dy: -14, fill: INK, stroke: PAPER, fontSize: 11 }),
    ],
  });
}

/** Two vertices, with an arc between them for each label. The first is the lowest. */
function drawBundle(labels: string[], { width, height }: Size): Panel {
  const middle = (height - 24) / 2;
  const step = Math.min(48, (height - 40) / labels.length);
  const vertex = (label: string, x: number): Node => ({ ...sizeFor(label), ...PLAIN_NODE, label, at: [x, middle] });
  const from = vertex("u", 16);
  const to = vertex("v", width - 16);
  const links = labels.map((label, i): Link => {
    const y = middle - step * (i - (labels.length - 1) / 2);
    const out = bezier([from.at, [46, y], [96, y]]);
    const back = bezier([[width - 96, y], [width - 46, y], to.at]);
    return { path: trim([...out, ...back], from, to), color: ACCENT, width: 1.3, arrow: true, label };
  });
  return diagram({ width, height, nodes: [from, to], links });
}
