import * as Plot from "@observablehq/plot";
import { wrong } from "../../base/checks.ts";
import { grouped } from "../../base/grouped.ts";
import { counted } from "../../base/text.ts";
import { multiplicities } from "../../diverse/compare.ts";
import { isId } from "../../graph/ids.ts";
import { axisOver, canName, columnChart } from "../drawing/axes.ts";
import { ACCENT } from "../drawing/colors.ts";
import { type Figure, Frame, type View } from "../drawing/figure.ts";
import { shortNames } from "../drawing/names.ts";
import {
  keysOf,
  type Shown,
  showSolutions,
  type SolutionOptions,
  type SolutionsOrResult,
} from "../drawing/solutions.ts";
import { numeral } from "../drawing/text.ts";

/** Options of {@linkcode plotMultiplicities}. */
export interface MultiplicitiesOptions<E> extends SolutionOptions {
  /** The space or the problem of the solutions, which names the elements. A space adds those that were not used. */
  space?: { describe(element: E): string; possible?: readonly E[] };
}

/**
 * Draws μ, the number of solutions that hold each element: as a stack for each element, or as a histogram past 12
 * solutions or more elements than fit (47, at the usual width). Takes time linear in the size of the solutions.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { plotMultiplicities } from "@kdiverse/core/plot";
 *
 * assert.equal(plotMultiplicities([["a", "b"], ["a", "c"]]).title, "2 solutions use 3 elements");
 * ```
 */
export function plotMultiplicities<E>(
  solutions: SolutionsOrResult<E>,
  options: MultiplicitiesOptions<E> = {},
): Figure {
  const frame = new Frame("plotMultiplicities(result, { space })", options, ["names", "space"]);
  const { space } = options;
  if (space !== undefined && typeof space?.describe !== "function") {
    throw wrong(frame.failure, "space", space, "a solution space or a problem");
  }
  const { all, shown, leftOut } = showSolutions(frame, solutions, "Solution", options.names);
  const counts = multiplicities(all);
  const elements = [...new Set([...space?.possible ?? [], ...counts.keys()])];
  const describe = (element: E): unknown => space?.describe(element) ?? nameOf(element);
  const hasRoom = !leftOut && canName(elements.length, frame.width());
  const content = hasRoom
    ? stacks(frame, elements, shortNames(elements.map(describe)), shown)
    : histogram(frame, elements.map((element) => counts.get(element) ?? 0));
  const title = `${counted(all.length, "solution uses", "solutions use")} ${counted(counts.size, "element")}`;
  return frame.figure({ ...content, title });
}

/** With nothing to ask, an arc or a pair goes by its two ends. */
function nameOf(element: unknown): unknown {
  const { from, to, left, right } = Object(element);
  if (isId(from) && isId(to)) return `${from} → ${to}`;
  return isId(left) && isId(right) ? `${left} – ${right}` : element;
}

function stacks<E>(frame: Frame, elements: E[], names: string[], solutions: Shown<E>[]): View {
  const tiles = elements.flatMap((element, x) =>
    solutions.filter(({ elements }) => elements.includes(element)).map(({ name, color }, y) => (
      { x, y, color, title: `${name}: ${names[x]}` }
    ))
  );
  const tallest = Math.max(1, ...tiles.map(({ y }) => y + 1));
  const drawn = columnChart(frame, names, Math.min(260, 30 * tallest + 40), axisOver("μ", [0, tallest]), [
    Plot.barY(tiles, { x: "x", y1: "y", y2: ({ y }) => y + 1, fill: "color", insetTop: 1, title: "title" }),
  ]);
  const caption = ["An element has a tile for every solution that holds it, so its stack is its multiplicity μ."];
  return { keys: keysOf(solutions), panels: [drawn], caption };
}

function histogram(frame: Frame, counts: number[]): View {
  const bars = grouped(counts.toSorted((a, b) => a - b), (count) => count).map((same) => ({
    x: same[0],
    y: same.length,
  }));
  const axis = { ...axisOver("elements", [0, 1, ...bars.map(({ y }) => y)], 6), insetTop: 14 };
  const columns = [...bars.keys()];
  const drawn = columnChart(frame, bars.map(({ x }) => `μ = ${x}`), 210, axis, [
    Plot.barY(bars, { x: columns, y: "y", fill: ACCENT, title: ({ x, y }) => `μ = ${x}: ${y}` }),
    bars.length <= 16 ? Plot.text(bars, { x: columns, y: "y", text: ({ y }) => numeral(y), dy: -9 }) : null,
  ]);
  return { keys: [], panels: [drawn], caption: ["A bar counts the elements that are in exactly μ of the solutions."] };
}
