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
import { picture, sectionRemark } from "./grids/picture.ts";
import { marketView } from "./matchings/margins_view.ts";
import { sidesOf } from "./matchings/market.ts";
import { closeUps } from "./networks/close_ups.ts";
import { type Highlight, highlightOf, touchedBy } from "./networks/cut_panel.ts";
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
  const keys = [{ label: "in none", line: PLAIN_LINE }, ...sketch.keys];
  return { keys, panels: [drawWhole(sets)], below, caption: ["The best cut is drawn heavier."] };
}

function gridView(
  frame: Frame,
  cells: Cells,
  classes: MarginClass[],
  optimum: readonly unknown[],
  section?: SectionPlane,
): View {
  const palette = [MARGIN_COLORS.none, ...classes.map(({ color }) => color), PAPER];
  const shade = new Uint8Array(cells.count);
  for (const [i, each] of classes.entries()) cells.maskOf(each).forEach((held, cell) => shade[cell] += held * (i + 1));
  // Air is what is worth nothing, with nothing but air above it.
  const air = palette.length - 1;
  const bench = cells.size[0] * cells.size[1];
  for (let cell = cells.count - 1; cell >= 0 && !cells.isImage; cell--) {
    if (cells.values?.[cell] === 0 && (shade[cell + bench] ?? air) === air) shade[cell] = air;
  }
  const inDoubt = shade.map((each) => Number(each > 1 && each < air));
  const plane = cells.plane(section, [inDoubt]);
  const best = { name: "The best solution", color: INK, elements: optimum };
  const inBest = cells.maskOf(best);
  const draw = (seen: Raster, axes?: GridAxis[]): Panel => {
    const shaded = { raster: seen, colorOf: (cell: number) => palette[shade[cell] ?? 0], keys: [] };
    return picture(frame, 1, shaded, axes, [{ ...best, raster: mapped(seen, (cell) => inBest[cell]) }]);
  };
  const topmost = (down: number[]): number => down.find((cell) => shade[cell] > 0 && shade[cell] < air) ?? -1;
  const hasPlan = !cells.isFlat && section === undefined;
  return {
    keys: [
      swatch("in none", MARGIN_COLORS.none),
      shade.includes(air) && swatch("air", PAPER),
      { label: "the best solution", line: { color: INK, width: 2 } },
    ],
    panels: [...hasPlan ? [draw(cells.plan(topmost), cells.axes.slice(0, 2))] : [], draw(plane, plane.axes)],
    columns: 1,
    caption: [
      hasPlan && "In the plan, a column shows its highest block that is firm, open or undecided.",
      sectionRemark(plane),
    ],
  };
}
