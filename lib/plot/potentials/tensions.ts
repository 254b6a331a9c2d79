import * as Plot from "@observablehq/plot";
import { wrong } from "../../base/checks.ts";
import { grouped } from "../../base/grouped.ts";
import { type PotentialArc, potentialCost, type PotentialProblem, tension } from "../../potential/problem.ts";
import type { MappedElement, SolutionSpace } from "../../space/space.ts";
import { axisOver, rowChart } from "../drawing/axes.ts";
import { INK, MUTED } from "../drawing/colors.ts";
import type { Figure, FigureOptions, Frame } from "../drawing/figure.ts";
import { shortLabel } from "../drawing/names.ts";
import { numeral, widest } from "../drawing/text.ts";
import {
  arcName,
  frameFor,
  levelColor,
  levelKeys,
  MOST_LEVELS,
  namesOf,
  type Potential,
  readPotential,
} from "./problem.ts";

/** Options of {@linkcode plotTensions}. */
export interface TensionsOptions<E> extends FigureOptions {
  /** The space that the problem came from. With it, each arc shows its elements. Default: none. */
  space?: SolutionSpace<E>;
}

const MOST_ROWS = 40;

/**
 * Draws the tension and the cost of each arc that has a weight, or of the 40 that cost most. k may be 100 at most.
 * Takes O(m log m) time.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { minCuts, potentialProblem } from "@kdiverse/core";
 * import { plotTensions } from "@kdiverse/core/plot";
 *
 * const space = minCuts({ arcs: [{ from: "s", to: "a" }, { from: "a", to: "t" }], source: "s", sink: "t" });
 * assert.match(plotTensions(potentialProblem(space, { k: 4 }), [4, 1, 0]).title, /H\(p\) = 3/);
 * ```
 */
export function plotTensions<E>(
  problem: PotentialProblem,
  given?: Potential,
  options: TensionsOptions<E> = {},
): Figure {
  const frame = frameFor("plotTensions(problem, result)", problem, options, ["space"]);
  const potential = readPotential(frame, problem, given);
  const total = potentialCost(problem, potential);
  const { space } = options;
  const { k, phi } = problem;
  const names = namesOf(problem);
  frame.limit(k, MOST_LEVELS, "levels", "plotCertificate takes any k");
  const all = problem.arcs.filter(({ weight }) => weight > 0).map((arc) => {
    const cost = arc.weight * (phi[arc.shift + tension(arc, potential)] - phi[arc.shift]);
    return { arc, low: potential[arc.from], high: potential[arc.to], cost };
  });
  const linear = total - all.reduce((sum, { cost }) => sum + cost, 0);
  const costliest = all.toSorted((a, b) => b.cost - a.cost).slice(0, MOST_ROWS);
  const rows = costliest.toSorted((a, b) => a.arc.to - b.arc.to || a.arc.from - b.arc.from);
  const columns = {
    ...space && { elements: elementsOn(frame, space, names.length, rows.map(({ arc }) => arc)) },
    tension: rows.map(({ low, high }) => numeral(high - low)),
    weight: rows.map(({ arc }) => numeral(arc.weight)),
    cost: rows.map(({ cost }) => numeral(cost)),
  };
  const rowNames = rows.map(({ arc }) => arcName(names, arc));
  const cells = rows.flatMap(({ low, high }, y) =>
    Array.from(
      { length: high - low },
      (_, i) => ({ y, x1: low + i, x2: low + i + 1, fill: levelColor(low + i + 1, k) }),
    )
  );
  const withoutTension = rows.flatMap(({ low, high }, y) => low === high ? { y, low } : []);
  let marginRight = 0;
  const table = Object.entries(columns).map(([heading, texts]) => {
    marginRight += widest([heading, ...texts]) + 20;
    const style = { textAnchor: "end", dx: marginRight } as const;
    return [
      Plot.text([heading], { ...style, frameAnchor: "top-right", dy: -18, fill: MUTED }),
      Plot.text(texts, { ...style, frameAnchor: "right", y: (_, y) => y, text: (text) => text }),
    ];
  });
  const drawn = rowChart(rowNames, {
    width: Math.max(frame.width(), widest(rowNames) + marginRight + 140),
    height: frame.height(20 * rows.length + 44),
    marginRight: marginRight + 4,
    x: { ...axisOver("potential", [0, k]), grid: true },
    y: { tickPadding: 12 },
    marks: [
      Plot.barX(cells, { y: "y", x1: "x1", x2: "x2", fill: "fill", inset: 0.5 }),
      Plot.tickX(withoutTension, { x: "low", y: "y", stroke: INK, strokeWidth: 2 }),
      table,
    ],
  });
  return frame.figure({
    title: `Tensions and costs: H(p) = ${numeral(total)}`,
    keys: levelKeys(k),
    panels: [drawn],
    caption: [
      "The bar of an arc e⁻ ↘ e⁺ runs from p(e⁻) to p(e⁺), through the levels whose solutions hold its elements.",
      "Its length is the tension, and a black tick is a tension of 0. The cost is weight × φ(tension).",
      all.some(({ arc }) => arc.shift > 0) && "Given solutions shift φ.",
      linear !== 0 && `Linear terms add ${numeral(linear)}.`,
      !Number.isInteger(problem.scale) &&
      `Weights are scaled to whole numbers: one unit of H is ${numeral(problem.scale)} of the objective.`,
      all.length > MOST_ROWS && `These are the ${MOST_ROWS} costliest of ${numeral(all.length)} arcs.`,
    ],
  });
}

function elementsOn<E>({ failure }: Frame, space: SolutionSpace<E>, size: number, arcs: PotentialArc[]): string[] {
  if (space.poset?.size !== size - 2) throw wrong(failure, "space", space, "the space that the problem came from");
  const vertex = new Map(space.poset.items.map((item, i) => [item, i + 1]));
  const [bottom, top] = [0, size - 1];
  const endsOf = ({ enters, leaves }: MappedElement<E>): string =>
    `${vertex.get(leaves!) ?? top} ${vertex.get(enters!) ?? bottom}`;
  const byArc = new Map(grouped(space.reductionMap, endsOf).map((entries) => [endsOf(entries[0]), entries]));
  return arcs.map((arc) => {
    const entries = byArc.get(`${arc.from} ${arc.to}`) ?? [];
    return shortLabel(entries.slice(0, 12).map(({ element }) => space.describe(element)).join(", "));
  });
}
