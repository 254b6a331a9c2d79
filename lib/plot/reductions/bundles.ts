import * as Plot from "@observablehq/plot";
import { type BreakpointArc, minCostFlowReduction } from "../../potential/min_cost_flow_reduction.ts";
import { pinnedProblem, type PotentialProblem } from "../../potential/problem.ts";
import { rowAxis } from "../drawing/axes.ts";
import { ACCENT, GREY, INK, MUTED, PAPER, tint } from "../drawing/colors.ts";
import { grouped } from "../drawing/diagram.ts";
import { type Figure, type FigureOptions, Frame } from "../drawing/figure.ts";
import { panel } from "../drawing/panel.ts";
import { numeral, widest } from "../drawing/type.ts";
import { arcName, namesOf } from "../potentials/problem.ts";

const MOST_BUNDLES = 60, MOST_K = 10, FILLED = tint(ACCENT, 0.35);
const ADVICE = "plotCertificate draws the flow of a problem of any size";

/**
 * Draws a flow on the network that `minCostFlowReduction` builds: a row for each bundle of parallel arcs, and a gauge
 * for each arc. Refuses over 60 bundles, or k over 10. Takes O(km) time.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { minCostFlow, minCostFlowReduction, minCuts, potentialProblem } from "@kdiverse/core";
 * import { plotBundles } from "@kdiverse/core/plot";
 *
 * const path = minCuts({ arcs: [{ from: "s", to: "a" }, { from: "a", to: "t" }], source: "s", sink: "t" });
 * const problem = potentialProblem(path, { k: 4 });
 * assert.match(plotBundles(problem, minCostFlow(minCostFlowReduction(problem)).flow).svg, /root ↘ a/);
 * ```
 */
export function plotBundles(problem: PotentialProblem, flow: readonly number[], options: FigureOptions = {}): Figure {
  const frame = new Frame("the bundles", options),
    { k } = pinnedProblem(problem),
    names = [...namesOf(problem), "root"];
  frame.limit(problem.arcs.length + problem.labels.length, MOST_BUNDLES, "bundles", ADVICE);
  frame.limit(k, MOST_K, "levels", ADVICE);
  const { arcs, bigM } = minCostFlowReduction(problem);
  frame.checkNumbers("flow", flow, arcs.length, "arc of the reduction");
  const bundles = grouped(arcs.map((arc, a) => ({ ...arc, flow: flow[a] })), ({ arc, to }) => arc ?? `to ${to}`);
  const gauges = bundles.flatMap((bundle, y) =>
    bundle.map((copy) => ({ ...copy, y, text: `${numeral(copy.flow)} / ${numeral(copy.capacity)}` }))
  );
  const rows = bundles.map(([first]) => arcName(names, first)), marginLeft = widest(rows) + 14, marginRight = 84;
  const reaching = (share: (gauge: BreakpointArc & { flow: number }) => number): Plot.BarXOptions => (
    { y: "y", x1: ({ cost }) => cost - 0.46, x2: (gauge) => gauge.cost - 0.46 + 0.92 * share(gauge) }
  );
  const chart = panel({
    width: Math.max(
      frame.width(),
      marginLeft + marginRight + (k + 1) * (widest(gauges.map(({ text }) => text), 11) + 14),
    ),
    height: frame.height(21 * rows.length + 42),
    marginLeft,
    marginRight,
    marginTop: 36,
    marginBottom: 2,
    x: {
      axis: "top",
      domain: [-0.5, k + 0.5],
      ticks: [...Array(k + 1).keys()],
      tickFormat: "d",
      tickSize: 0,
      label: "cost",
      labelAnchor: "center",
      labelArrow: "none",
    },
    y: { ...rowAxis(rows, "band"), padding: 0.2 },
    marks: [
      Plot.barX(gauges, {
        ...reaching(({ flow, capacity }) => Math.max(0, Math.min(1, flow / capacity))),
        fill: FILLED,
      }),
      Plot.barX(gauges, { ...reaching(() => 1), stroke: GREY, strokeWidth: 0.8 }),
      Plot.text(gauges, { x: "cost", y: "y", text: "text", fill: INK, fontSize: 11 }),
      Plot.text(bundles, {
        y: (_, y) => y,
        text: ([{ role }]) => role,
        frameAnchor: "right",
        textAnchor: "start",
        dx: 8,
        fill: MUTED,
      }),
    ],
  });
  return frame.figure({
    title: `A flow on the ${arcs.length} arcs of the reduction`,
    keys: [{ label: "flow", box: { fill: FILLED, stroke: GREY } }, {
      label: "room",
      box: { fill: PAPER, stroke: GREY },
    }],
    panels: [chart],
    caption: [
      `A row is a bundle of parallel arcs, with its role at the right. Each gauge reads flow / capacity, and M = ${
        numeral(bigM)
      }.`,
      "A cheapest flow fills every bundle from the left.",
    ],
  });
}
