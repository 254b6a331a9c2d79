import * as Plot from "@observablehq/plot";
import { grouped } from "../../base/grouped.ts";
import { minCostFlow } from "../../flow/min_cost_flow.ts";
import { minCostFlowReduction } from "../../potential/min_cost_flow_reduction.ts";
import type { PotentialProblem } from "../../potential/problem.ts";
import { axisOver, rowChart } from "../drawing/axes.ts";
import { ACCENT, GREY, INK, MUTED, PAPER, tint } from "../drawing/colors.ts";
import type { Figure, FigureOptions, Flow } from "../drawing/figure.ts";
import { numeral, widest } from "../drawing/text.ts";
import { arcName, frameFor, namesOf } from "../potentials/problem.ts";

const MOST_BUNDLES = 60;
const MOST_K = 10;
const FILLED = tint(ACCENT, 0.35);

/** The share of its column that a gauge takes. */
const GAUGE = 0.92;

const ADVICE = "plotCertificate draws the flow of a problem of any size";

/**
 * Draws a flow, by default a cheapest one, on the network of `minCostFlowReduction`: a row for each bundle of parallel
 * arcs, and a gauge for each arc. Refuses over 60 bundles, or k over 10. Takes O(km) time.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { minCuts, potentialProblem } from "@kdiverse/core";
 * import { plotBundles } from "@kdiverse/core/plot";
 *
 * const path = minCuts({ arcs: [{ from: "s", to: "a" }, { from: "a", to: "t" }], source: "s", sink: "t" });
 * assert.match(plotBundles(potentialProblem(path, { k: 4 })).svg, /root ↘ a/);
 * ```
 */
export function plotBundles(problem: PotentialProblem, given?: Flow, options: FigureOptions = {}): Figure {
  const frame = frameFor("plotBundles(problem, flow)", problem, options);
  const { k } = problem;
  frame.limit(problem.arcs.length + problem.labels.length, MOST_BUNDLES, "bundles", ADVICE);
  frame.limit(k, MOST_K, "levels", ADVICE);
  const reduction = minCostFlowReduction(problem);
  const { arcs, bigM } = reduction;
  const flow = frame.numbers("flow", given ?? minCostFlow(reduction), arcs.length, "arc of the reduction");
  const bundles = grouped(arcs.map((arc, a) => ({ ...arc, flow: flow[a] })), ({ arc, to }) => arc ?? `root to ${to}`);
  const gauges = bundles.flatMap((bundle, y) =>
    bundle.map(({ cost, flow, capacity }) => {
      const start = cost - GAUGE / 2;
      const level = start + GAUGE * Math.max(0, Math.min(1, flow / capacity));
      return { y, cost, start, level, end: start + GAUGE, text: `${numeral(flow)} / ${numeral(capacity)}` };
    })
  );
  const rows = bundles.map(([first]) => arcName([...namesOf(problem), "root"], first));
  const roles = bundles.map(([{ role }]) => role);
  const marginRight = 84;
  const column = widest(gauges.map(({ text }) => text), 11) + 14;
  const drawn = rowChart(rows, {
    width: Math.max(frame.width(), widest(rows) + 18 + (k + 1) * column + marginRight),
    height: frame.height(21 * rows.length + 42),
    marginRight,
    x: { ...axisOver("cost", [0, k]), domain: [-0.5, k + 0.5], tickSize: 0 },
    marks: [
      Plot.barX(gauges, { y: "y", x1: "start", x2: "level", fill: FILLED }),
      Plot.barX(gauges, { y: "y", x1: "start", x2: "end", stroke: GREY, strokeWidth: 0.8 }),
      Plot.text(gauges, { x: "cost", y: "y", text: "text", fill: INK, fontSize: 11 }),
      Plot.text(roles, { y: (_, y) => y, frameAnchor: "right", textAnchor: "start", dx: 8, fill: MUTED }),
    ],
  });
  return frame.figure({
    title: `A flow on the ${arcs.length} arcs of the reduction`,
    keys: [
      { label: "flow", box: { fill: FILLED, stroke: GREY } },
      { label: "spare capacity", box: { fill: PAPER, stroke: GREY } },
    ],
    panels: [drawn],
    caption: [
      "A row is a bundle of parallel arcs, with its role at the right.",
      `Each gauge reads flow / capacity, and M = ${numeral(bigM)}. A cheapest flow fills every bundle from the left.`,
    ],
  });
}
