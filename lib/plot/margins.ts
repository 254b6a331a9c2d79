import type { MarginsResult } from "../alternatives/margins.ts";
import type { ClosureFile } from "../io/closure/read_closure.ts";
import type { NetworkFile } from "../io/network/read_network.ts";
import type { AnyMarket, Pair } from "../problems/matchings/market.ts";
import { INK, MARGIN_COLORS, marginColor, PAPER } from "./drawing/colors.ts";
import { PLAIN_LINE } from "./drawing/diagram.ts";
import { type Figure, Frame, type View } from "./drawing/figure.ts";
import { swatch } from "./drawing/legend.ts";
import type { Panel } from "./drawing/panel.ts";
import { lossText, type Shown } from "./drawing/solutions.ts";
import { numeral } from "./drawing/text.ts";
import { type CellGrid, Cells, type GridAxis, mapped, type Raster, type SectionPlane } from "./grids/cells.ts";
import { outline } from "./grids/outline.ts";
import { aspectOf, picture, sectionRemark } from "./grids/picture.ts";
import { marketView } from "./matchings/margins_view.ts";
import { sidesOf } from "./matchings/market.ts";
import { closeUps } from "./networks/close_ups.ts";
import { cutCaption, type Highlight, highlightOf, touchedBy } from "./networks/cut_panel.ts";
import { cutKey, type Graph, type NetworkOptions, type NumberedGraph, openNetwork } from "./networks/graph.ts";
import { placeGraph } from "./networks/placement.ts";
import { Sketch } from "./networks/sketch.ts";

/** Options of {@linkcode plotMargins}. Those of a network are refused for a grid or a market, and so on. */
export interface MarginsFigureOptions extends NetworkOptions {
  /** Where to slice a block model, as for `plotGrid`. Default: a plan, and the section with most blocks in doubt. */
  section?: SectionPlane;
  /** Whose partners to show. Default: `"left"`. */
  side?: "left" | "right";
}

/** The elements that margins say one thing of. */
type MarginClass = Shown<unknown>;

const USAGE = "plotMargins(input, margins(problem, { within }))";

/**
 * Colours a network, a block model or an image by what `margins` found: firm, open by its margin, undecided, or in no
 * solution within the budget. For a market it shows whose partner is settled, and what each other partner would cost.
 * The input, the limits and the time are those of `plotCuts`, `plotGrid` or `plotMatchings`.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { cutProblem, margins } from "@kdiverse/core";
 * import { plotMargins } from "@kdiverse/core/plot";
 *
 * const arcs = [{ from: "s", to: "a", capacity: 10 }, { from: "a", to: "t", capacity: 11 }, { from: "s", to: "t" }];
 * const network = { arcs, source: "s", sink: "t" };
 * assert.match(plotMargins(network, margins(cutProblem(network), { slack: 1 })).title, /1 firm, 2 open/);
 * ```
 */
export function plotMargins<E>(
  input: Graph | NetworkFile | CellGrid | ClosureFile | AnyMarket | { market: AnyMarket },
  result: MarginsResult<E>,
  options: MarginsFigureOptions = {},
): Figure {
  const has = (...fields: string[]): boolean => fields.some((field) => field in Object(input));
  const isGrid = has("size", "closure");
  const { frame, graph } = has("arcs", "network")
    ? openNetwork(USAGE, input as Graph, options)
    : { frame: new Frame(USAGE, options, isGrid ? ["section"] : ["side"]) };
  if (!graph && !isGrid && !has("market", "left", "students")) {
    throw frame.misuse("the input", "the network, the grid or the market that the problem was made of");
  }
  const { best, slack, firm, open, undecided, optimum, optimal } = Object(result) as MarginsResult<E>;
  if (![firm, open, undecided, optimum].every(Array.isArray)) {
    throw frame.misuse("the result", "what `margins` returns");
  }

  const { section, side } = options;
  const classes = classesOf(result);
  let view;
  if (graph) view = networkView(frame, graph, classes, optimum);
  else if (isGrid) view = gridView(frame, new Cells(frame.failure, input as CellGrid), classes, optimum, section);
  else view = marketView(frame, sidesOf(frame, input as AnyMarket, side)[0], result as MarginsResult<Pair>);
  const counts = Object.entries({ firm, open, ...undecided.length > 0 && { undecided } })
    .map(([status, { length }]) => `${numeral(length)} ${status}`);
  const keys = classes.filter(({ elements }) => elements.length > 0).map(({ name, color }) => swatch(name, color));
  return frame.figure({
    ...view,
    title: `Within ${lossText(slack, best)} of the best: ${counts.join(", ")}`,
    keys: [...keys, ...view.keys],
    caption: [
      "What is firm is in every solution within the budget.",
      "A margin is the least that it costs to drop an element of the best solution, or to take in another.",
      !optimal && "Some of these margins may be smaller than shown.",
      ...view.caption,
    ],
  });
}

/** Firm, open by fifths of the budget, and undecided. */
function classesOf({ best, slack, firm, open, undecided }: MarginsResult<unknown>): MarginClass[] {
  const steps = MARGIN_COLORS.open.map((color, i): MarginClass => ({
    name: slack > 0 ? `margin up to ${lossText(slack * (i + 1) / MARGIN_COLORS.open.length, best)}` : "margin 0",
    color,
    elements: open.filter(({ margin }) => marginColor(margin, slack) === color).map(({ element }) => element),
  }));
  return [
    { name: "firm", color: MARGIN_COLORS.firm, elements: firm },
    ...steps,
    { name: "undecided", color: MARGIN_COLORS.undecided, elements: undecided },
  ];
}

/** The best cut is drawn heavily and last, and its elements are named. */
function networkView(frame: Frame, graph: NumberedGraph, classes: MarginClass[], optimum: readonly unknown[]): View {
  const inBest = new Set(optimum.map(cutKey));
  const [others, best] = [false, true].map((isBest) =>
    classes.toReversed().map((each): Highlight => {
      const elements = each.elements.filter((element) => inBest.has(cutKey(element)) === isBest);
      const outside = each.color === MARGIN_COLORS.undecided ? "faint" : "light";
      return { ...highlightOf(graph, { ...each, elements }), weight: isBest ? "heavy" : outside };
    })
  );
  const sets = [...others, ...best];
  const sketch = new Sketch(frame, graph, placeGraph(frame, graph, touchedBy(graph, sets)));
  const { below, drawWhole } = closeUps(frame, sketch, sets);
  const whole = drawWhole(sets);
  return {
    keys: [{ label: "in none", line: PLAIN_LINE }, ...sketch.keys],
    panels: [whole],
    below,
    caption: [
      "The best cut is drawn heavier.",
      ...cutCaption(graph, sets, [whole, ...below.flat()]),
      ...sketch.placement.remarks,
    ],
  };
}

function gridView(
  frame: Frame,
  cells: Cells,
  classes: MarginClass[],
  optimum: readonly unknown[],
  section?: SectionPlane,
): View {
  // A large picture keeps the last colour in each square of cells, so the smallest margins come last.
  const [firm, ...inDoubt] = classes;
  const order = [firm, ...inDoubt.toReversed()];
  const palette = [MARGIN_COLORS.none, ...order.map(({ color }) => color), PAPER];
  const shade = new Uint8Array(cells.count);
  for (const [i, each] of order.entries()) cells.maskOf(each).forEach((held, cell) => shade[cell] += held * (i + 1));
  const air = cells.air();
  air.forEach((isAir, cell) => shade[cell] *= 1 - isAir);
  const plane = cells.plane(section, [shade.map((each) => Number(each > 1))]);
  const best = { name: "The best solution", color: INK, elements: optimum };
  const inBest = cells.maskOf(best);
  const draw = (seen: Raster, axes?: GridAxis[]): Panel => {
    const shades = mapped(seen, (cell) => air[cell] ? palette.length - 1 : shade[cell] ?? 0);
    const border = { ...best, ...outline(mapped(seen, (cell) => inBest[cell] ?? 0), aspectOf(axes)) };
    return picture(frame, 1, { shades, palette, isCategorical: true }, axes, [border]);
  };
  const hasPlan = !cells.isFlat && section === undefined;
  const plan = hasPlan
    ? [{ ...draw(cells.topmost(shade), cells.axes.slice(0, 2)), heading: { name: "From above" } }]
    : [];
  return {
    keys: [swatch("in none", MARGIN_COLORS.none), ...air.includes(1) ? [swatch("air", PAPER)] : [], {
      label: "the best solution",
      line: { color: INK, width: 2 },
    }],
    panels: [...plan, { ...draw(plane, plane.axes), ...hasPlan && { heading: { name: "In section" } } }],
    columns: 1,
    caption: [
      hasPlan && "From above, a column shows its highest block that is firm, open or undecided.",
      sectionRemark(plane),
    ],
  };
}
