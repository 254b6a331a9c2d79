import * as Plot from "@observablehq/plot";
import { checkArray } from "../../base/checks.ts";
import { cutCapacity } from "../../flow/cut_capacity.ts";
import type { Network } from "../../flow/network.ts";
import type { Id } from "../../graph/ids.ts";
import type { ById } from "../../problems/matchings/market.ts";
import { axisFor, canName, chart, columnAxis, wholeAxis } from "../drawing/axes.ts";
import { ACCENT, GREY, INK, MUTED, PAPER } from "../drawing/colors.ts";
import { type Figure, type FigureOptions, Frame } from "../drawing/figure.ts";
import type { Panel } from "../drawing/panel.ts";
import { numeral } from "../drawing/text.ts";
import { graphOf } from "./graph.ts";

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
  const frame = new Frame("the chain of cuts", options, { usage: "plotCutChain(network, order)", names: ["labels"] });
  const graph = graphOf(frame, network, options);
  checkArray(frame.failure, "order", order);
  const most = Math.min(MOST_STEPS, Math.floor(MOST_WORK / graph.tail.length));
  frame.limit(order.length, most, "steps", "take a shorter chain");
  const names = ["start", ...order.map((id) => `+ ${graph.name(graph.vertex(id))}`)];
  const values = names.map((_, step) => cutCapacity(network, [network.source, order.slice(0, step)].flat()));
  return frame.figure({
    title: "The cut function along a chain of source sides",
    keys: [
      { label: `the least on this chain: ${numeral(Math.min(...values))}`, dot: { fill: ACCENT } },
      { label: "greater", dot: { fill: PAPER, stroke: MUTED } },
    ],
    panels: [drawChain(frame, names, values)],
    caption: [
      "X starts as the source, and gains one vertex at each step. δ(X) is the capacity of the arcs that leave it.",
    ],
  });
}

function drawChain(frame: Frame, names: string[], values: number[]): Panel {
  const width = frame.width();
  const named = canName(names.length, width);
  const least = Math.min(...values);
  const steps = values.map((value, x) => ({
    x,
    value: value < Infinity ? value : NaN,
    title: `${names[x]}: ${value}`,
  }));
  const counting = { x: wholeAxis("vertices added", 0, names.length - 1), marginBottom: 38 };
  const { x, marginBottom } = named ? columnAxis(names, width) : counting;
  const finite = values.filter(Number.isFinite);
  const at = { x: "x", y: "value" };
  const y = axisFor(finite)("δ(X)", 0, Math.max(0, ...finite) || 1);
  const fill = ({ value }: { value: number }): string => value === least ? ACCENT : PAPER;
  return chart({
    width,
    height: frame.height(220 + marginBottom),
    marginBottom,
    x: named ? { ...x, type: "point", padding: 0.5 } : x,
    y: { ...y, insetTop: 18 },
    marks: [
      Plot.ruleY([0], { stroke: INK }),
      Plot.line(steps, { ...at, stroke: GREY, strokeWidth: 2 }),
      Plot.dot(steps, { ...at, r: named ? 5 : 2, fill, stroke: MUTED, strokeWidth: 1, title: "title" }),
      Plot.text(steps.filter(({ x }) => values[x] === Infinity), { x: "x", text: () => "∞", frameAnchor: "top" }),
    ],
  });
}
