import * as Plot from "@observablehq/plot";
import { checkArray } from "../../base/checks.ts";
import { cutCapacity } from "../../flow/cut_capacity.ts";
import type { Network } from "../../flow/network.ts";
import type { Id } from "../../graph/ids.ts";
import type { ById } from "../../problems/matchings/market.ts";
import { marginFor, plainAxis, rowAxis, wholeAxis } from "../drawing/axes.ts";
import { ACCENT, GREY, INK, MUTED, PAPER } from "../drawing/colors.ts";
import { type Figure, type FigureOptions, Frame } from "../drawing/figure.ts";
import { panel } from "../drawing/panel.ts";
import { numeral, widest } from "../drawing/type.ts";
import { NumberedGraph } from "./graph.ts";

/** Options of {@linkcode plotCutChain}. */
export interface CutChainOptions extends FigureOptions {
  /** What to call each vertex. Default: its id. */
  labels?: ById<string>;
}

const MOST_STEPS = 1_000, MOST_WORK = 20_000_000;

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
  const frame = new Frame("the chain of cuts", options, ["labels"]),
    graph = new NumberedGraph(frame.failure, network, options);
  checkArray(frame.failure, "order", order);
  frame.limit(
    order.length,
    Math.min(MOST_STEPS, Math.floor(MOST_WORK / graph.arcs.length)),
    "steps",
    "take a shorter chain",
  );
  const names = ["start", ...order.map((id) => `+ ${graph.name(graph.vertex(id))}`)];
  const steps = names.map((name, x) => ({
    name,
    x,
    value: cutCapacity(network, [network.source, order.slice(0, x)].flat()),
  }));
  const finite = steps.filter(({ value }) => value < Infinity), values = finite.map(({ value }) => value);
  const least = Math.min(...values),
    greatest = Math.max(0, ...values) || 1,
    named = steps.length * 15 <= frame.width() - 60;
  const upright = widest(names) + 8 > (frame.width() - 60) / steps.length, at = { x: "x", y: "value" };
  const y = (values.every(Number.isInteger) ? wholeAxis : plainAxis)("δ(X)", 0, greatest);
  const marginBottom = named ? (upright ? widest(names) : 10) + 16 : 38;
  const chart = panel({
    width: frame.width(),
    height: frame.height(220 + marginBottom),
    marginLeft: marginFor(y),
    marginTop: 10,
    marginBottom,
    x: named ? { ...rowAxis(names), tickRotate: upright ? -90 : 0 } : wholeAxis("vertices added", 0, order.length),
    y: { ...y, grid: true, insetTop: 18 },
    marks: [
      Plot.ruleY([0], { stroke: INK }),
      Plot.line(steps, { x: "x", y: ({ value }) => value < Infinity ? value : NaN, stroke: GREY, strokeWidth: 2 }),
      Plot.dot(finite, {
        ...at,
        r: named ? 5 : 2,
        fill: ({ value }) => value === least ? ACCENT : PAPER,
        stroke: MUTED,
        strokeWidth: 1,
        title: ({ name, value }) => `${name}: ${value}`,
      }),
      Plot.text(steps.filter(({ value }) => value === Infinity), { x: "x", text: () => "∞", frameAnchor: "top" }),
    ],
  });
  return frame.figure({
    title: "The cut function along a chain of source sides",
    keys: [{ label: `the least on this chain: ${numeral(least)}`, dot: { fill: ACCENT } }, {
      label: "greater",
      dot: { fill: PAPER, stroke: MUTED },
    }],
    panels: [chart],
    caption: [
      "X starts as the source, and gains one vertex at each step. δ(X) is the capacity of the arcs that leave it.",
    ],
  });
}
