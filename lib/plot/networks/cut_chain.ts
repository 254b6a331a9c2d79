import * as Plot from "@observablehq/plot";
import { checkArray } from "../../base/checks.ts";
import { cutCapacity } from "../../flow/cut_capacity.ts";
import type { Network } from "../../flow/network.ts";
import type { Id } from "../../graph/ids.ts";
import type { ById } from "../../problems/matchings/market.ts";
import { axisOver, columnChart } from "../drawing/axes.ts";
import { ACCENT, GREY, MUTED, PAPER } from "../drawing/colors.ts";
import { type Figure, type FigureOptions, Frame } from "../drawing/figure.ts";
import { numeral } from "../drawing/text.ts";
import { NumberedGraph } from "./graph.ts";

/** Options of {@linkcode plotCutChain}. */
export interface CutChainOptions extends FigureOptions {
  /** What to call each vertex. Default: its id. */
  labels?: ById<string>;
}

const MOST_STEPS = 1_000;
const MOST_WORK = 20_000_000;

/**
 * Draws the cut function δ(X) of any network, as X grows from the sources by one vertex of `order` at a time. Takes
 * O(n + m) time a step, and refuses over 1,000 steps, or over 20 million steps times arcs.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { plotCutChain } from "@kdiverse/core/plot";
 *
 * const network = { arcs: [{ from: "s", to: "a", capacity: 3 }, { from: "a", to: "t" }], source: "s", sink: "t" };
 * assert.match(plotCutChain(network, ["a"]).svg, /\+ a: 1/);
 * ```
 */
export function plotCutChain(network: Network, order: readonly Id[], options: CutChainOptions = {}): Figure {
  const frame = new Frame("plotCutChain(network, order)", options, ["labels"]);
  if (!network?.arcs) throw frame.misuse("the network", "{ arcs, source, sink }");
  const graph = new NumberedGraph(frame.failure, network, options);
  checkArray(frame.failure, "order", order);
  const most = Math.min(MOST_STEPS, Math.floor(MOST_WORK / graph.tail.length));
  frame.limit(order.length, most, "steps", "take a shorter chain");
  const names = ["start", ...order.map((id) => `+ ${graph.name(graph.vertex(id))}`)];
  const values = names.map((_, step) => cutCapacity(network, [network.source, order.slice(0, step)].flat()));
  const least = Math.min(...values);
  const steps = values.map((value, x) => ({ x, y: value < Infinity ? value : NaN, title: `${names[x]}: ${value}` }));
  const axis = { ...axisOver("δ(X)", [0, 1, ...values.filter(Number.isFinite)]), insetTop: 18 };
  const fill = values.map((value) => value === least ? ACCENT : PAPER);
  const drawn = columnChart(frame, names, 220, axis, [
    Plot.line(steps, { x: "x", y: "y", stroke: GREY, strokeWidth: 2 }),
    Plot.dot(steps, { x: "x", y: "y", r: 4, fill, stroke: MUTED, title: "title" }),
    Plot.text(steps.filter(({ x }) => values[x] === Infinity), { x: "x", text: () => "∞", frameAnchor: "top" }),
  ]);
  return frame.figure({
    title: "The cut function along a chain of source sides",
    keys: [
      { label: `the least on this chain: ${numeral(least)}`, dot: { fill: ACCENT } },
      { label: "greater", dot: { fill: PAPER, stroke: MUTED } },
    ],
    panels: [drawn],
    caption: [
      "X starts as the source, and gains one vertex at each step. δ(X) is the capacity of the arcs that leave it.",
    ],
  });
}
