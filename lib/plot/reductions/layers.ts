import { checkArray, checkChoice } from "../../base/checks.ts";
import { counted } from "../../base/text.ts";
import { cutCapacity } from "../../flow/cut_capacity.ts";
import type { Id } from "../../graph/ids.ts";
import { type LayeredArc, maxFlowReduction } from "../../potential/max_flow_reduction.ts";
import { convexProblem, type PotentialProblem } from "../../potential/problem.ts";
import { ACCENT, FAINT, GREY, INK, MUTED, tint } from "../drawing/colors.ts";
import { diagram, type Link, rectangles } from "../drawing/diagram.ts";
import { type Figure, type FigureOptions, Frame } from "../drawing/figure.ts";
import type { Key, Pen } from "../drawing/legend.ts";
import type { Panel } from "../drawing/panel.ts";
import { numeral, widest } from "../drawing/text.ts";
import { namesOf } from "../potentials/problem.ts";
import { LayerGrid } from "./layer_grid.ts";

/** Options of {@linkcode plotLayers}. */
export interface LayersOptions extends FigureOptions {
  /** The source side X of a cut to draw, as `maxFlow` or `cutFromPotential` gives it. Default: no cut. */
  side?: readonly Id[];
  /** The one kind of arc to draw. Default: all. */
  role?: LayeredArc["role"];
}

const ROLES: Record<LayeredArc["role"], Key & { line: Pen }> = {
  level: { label: "Â₁, level to level: M", line: { color: MUTED, width: 1.3 } },
  order: { label: "Â₂, the order: M", line: { color: GREY, width: 1.3, dash: "2 3.5" } },
  cost: { label: "Â₃, the cost", line: { color: tint(ACCENT, 0.55), width: 1.1 } },
  linear: { label: "a linear term", line: { color: tint(ACCENT, 0.55), width: 1.1, dash: "7 4" } },
};

const PAID: Pen = { color: ACCENT, width: 3 };
const FORBIDDEN: Pen = { color: INK, width: 3 };
const CUT = [{ label: "cut, and paid for", line: PAID }, { label: "cut, though it costs M", line: FORBIDDEN }];
const RIM: Pen = { color: INK, width: 1.2, dash: "9 4" };
const SHADE = tint(FAINT, 0.8);
const MOST_VERTICES = 12;
const MOST_K = 8;
const MOST_ARCS = 600;
const LONGEST_NAME = 7;
const ADVICE = "take a smaller problem or a smaller k";

/**
 * Draws the layered network that `maxFlowReduction` builds (§4.2), and a cut through it. Refuses over 12 vertices,
 * k over 8, or over 600 arcs. Takes time linear in the size of that network.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { maxFlow, maxFlowReduction, minCuts, potentialProblem } from "@kdiverse/core";
 * import { plotLayers } from "@kdiverse/core/plot";
 *
 * const path = minCuts({ arcs: [{ from: "s", to: "a" }, { from: "a", to: "t" }], source: "s", sink: "t" });
 * const problem = potentialProblem(path, { k: 4 });
 * const side = maxFlow(maxFlowReduction(problem)).sourceSide;
 * assert.match(plotLayers(problem, { side }).title, /δ\(X\) = 2/);
 * ```
 */
export function plotLayers(problem: PotentialProblem, options: LayersOptions = {}): Figure {
  const frame = new Frame("the layered network", options, ["side", "role"]);
  const { side, role } = options;
  const { k } = convexProblem(problem);
  const names = namesOf(problem, LONGEST_NAME);
  if (role !== undefined) checkChoice(frame.failure, "role", role, Object.keys(ROLES));
  if (side !== undefined) checkArray(frame.failure, "side", side);
  frame.limit(names.length, MOST_VERTICES, "vertices", ADVICE);
  frame.limit(k, MOST_K, "levels", ADVICE);
  const reduction = maxFlowReduction(problem);
  const arcs = reduction.arcs.filter((arc) => role === undefined || arc.role === role);
  frame.limit(arcs.length, MOST_ARCS, "arcs", "draw one `role` at a time");
  const value = side && cutCapacity(reduction, side);
  const inside = new Set(side?.map(Number));
  const drawnValue = arcs.filter((arc) => isCut(arc, inside)).reduce((sum, { capacity }) => sum + capacity, 0);

  const width = Math.max(frame.width(), (names.length + 1.4) * (widest(names) + 50));
  const grid = new LayerGrid(reduction, names, k, { width, height: frame.height(78 * k + 10) });
  const pens = new Set(arcs.map((arc) => penOf(arc, inside)));
  const keys: Key[] = [...Object.values(ROLES), ...CUT].filter(({ line }) => pens.has(line));
  return frame.figure({
    title: `The layered network${value === undefined ? "" : `, and a cut with δ(X) = ${numeral(value)}`}`,
    keys: side ? [...keys, { label: "the source side X", box: { fill: SHADE, stroke: INK } }] : keys,
    panels: [drawLayers(grid, arcs, inside)],
    caption: [
      `Each vertex is a column of ${counted(k, "node")}, one for each level. M = ${numeral(reduction.bigM)}.`,
      role !== undefined && "Only one kind of arc is drawn.",
      role !== undefined && side !== undefined && `These arcs add ${numeral(drawnValue)} to δ(X).`,
      side !== undefined &&
      "An arc is cut if it leaves the shade. A vertex's potential is how high its column is unshaded.",
    ],
  });
}

function isCut({ from, to }: LayeredArc, inside: Set<number>): boolean {
  return inside.has(from) && !inside.has(to);
}

function penOf(arc: LayeredArc, inside: Set<number>): Pen {
  if (!isCut(arc, inside)) return ROLES[arc.role].line;
  return arc.role === "level" || arc.role === "order" ? FORBIDDEN : PAID;
}

function drawLayers(grid: LayerGrid, arcs: LayeredArc[], inside: Set<number>): Panel {
  const { nodes, size } = grid;
  const links = arcs.map((arc): Link => {
    const pen = penOf(arc, inside);
    const price = pen === FORBIDDEN ? "M" : numeral(arc.capacity);
    const label = isCut(arc, inside) ? price : "";
    const title = `${nodes[arc.from].label} → ${nodes[arc.to].label}`;
    return { ...pen, path: grid.path(arc), arrow: true, label, title };
  });
  const rim = grid.rim(inside).map((path): Link => ({ ...RIM, path }));
  const shade = rectangles([...inside].map((id) => grid.cell(id)), { fill: SHADE, stroke: SHADE });
  return diagram({ ...size, nodes, links: [...rim, ...links.sort((a, b) => a.width - b.width)], ground: [shade] });
}
