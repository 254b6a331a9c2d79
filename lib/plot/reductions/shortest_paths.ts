import { minCostFlow } from "../../flow/min_cost_flow.ts";
import { minCostFlowReduction, potentialFromFlow } from "../../potential/min_cost_flow_reduction.ts";
import type { PotentialProblem } from "../../potential/problem.ts";
import { ACCENT, INK, MUTED } from "../drawing/colors.ts";
import { diagram, type Link, type Node, sizeFor } from "../drawing/diagram.ts";
import type { Figure, FigureOptions, Flow } from "../drawing/figure.ts";
import { type Edge, layeredLayout } from "../drawing/layout.ts";
import type { Pen } from "../drawing/legend.ts";
import { numeral } from "../drawing/text.ts";
import { frameFor, MOST_LEVELS, namesOf, potentialPaint } from "../potentials/problem.ts";

const FORWARD: Pen = { color: MUTED, width: 1.5 };
const BACKWARD: Pen = { color: ACCENT, width: 1.5, dash: "5 3" };
const MOST_VERTICES = 40;

/**
 * Draws how a cheapest flow on `minCostFlowReduction`'s network gives the potential (Lemma 4.1): a tree of shortest
 * paths from the root in the residual graph. Refuses over 40 vertices, or k over 100. Takes O(knm) time.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { minCuts, potentialProblem } from "@kdiverse/core";
 * import { plotShortestPaths } from "@kdiverse/core/plot";
 *
 * const path = minCuts({ arcs: [{ from: "s", to: "a" }, { from: "a", to: "t" }], source: "s", sink: "t" });
 * assert.match(plotShortestPaths(potentialProblem(path, { k: 4 })).svg, /a: 2/);
 * ```
 */
export function plotShortestPaths(
  problem: PotentialProblem,
  given?: Flow,
  options: FigureOptions = {},
): Figure {
  const frame = frameFor("plotShortestPaths(problem, flow)", problem, options);
  const { k } = problem;
  frame.limit(problem.labels.length, MOST_VERTICES, "vertices", "plotLevelSets draws a potential of any size");
  frame.limit(k, MOST_LEVELS, "levels", "plotPotential takes any k");
  const reduction = minCostFlowReduction(problem);
  const flow = frame.numbers("flow", given ?? minCostFlow(reduction), reduction.arcs.length, "arc of the reduction");
  const distance = [...potentialFromFlow(reduction, flow), 0];
  const tight = reduction.arcs.flatMap(({ from, to, capacity, cost }, a) => [
    ...flow[a] < capacity ? [{ from, to, length: cost, pen: FORWARD }] : [],
    ...flow[a] > 0 ? [{ from: to, to: from, length: -cost, pen: BACKWARD }] : [],
  ]).filter(({ from, to, length }) => distance[from] + length === distance[to]);
  // A breadth-first search of the tight arcs gives each vertex the arc that reaches it.
  const arcTo = new Map([[reduction.root, tight[0]]]);
  for (const u of arcTo.keys()) {
    for (const arc of tight) if (arc.from === u && !arcTo.has(arc.to)) arcTo.set(arc.to, arc);
  }
  const tree = [...arcTo.values()].slice(1);
  const names = [...namesOf(problem), "root"];
  const labels = names.map((name, v) => `${name}: ${distance[v]}`);
  const sizes = labels.map((label) => sizeFor(` ${label} `));
  const edges = tree.map(({ from, to }): Edge => [from, to]);
  const { boxes, paths, ...size } = layeredLayout(sizes, edges, { width: frame.width(), height: frame.height(0) }, 48);
  const nodes = boxes.map((box, v): Node => (
    { ...box, ...v === reduction.root ? { fill: INK } : potentialPaint(distance[v], k), label: labels[v] }
  ));
  const links = tree.map(({ from, to, length, pen }, i): Link => ({
    ...pen,
    path: paths[i],
    arrow: true,
    label: numeral(length),
    title: `${names[from]} to ${names[to]}: ${length}`,
  }));
  return frame.figure({
    title: "Shortest paths in the residual graph",
    keys: [
      { label: "an arc that is not full: its cost", line: FORWARD },
      { label: "an arc with flow, taken backwards: minus its cost", line: BACKWARD },
    ],
    panels: [diagram({ ...size, nodes, links })],
    caption: [
      "The lengths on the way from the root to a vertex add up to the number in it, which is its potential.",
      "Darker is higher.",
    ],
  });
}
