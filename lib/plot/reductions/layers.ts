import { checkArray, checkChoice } from "../../base/checks.ts";
import { counted } from "../../base/text.ts";
import { cutCapacity } from "../../flow/cut_capacity.ts";
import type { Id } from "../../graph/ids.ts";
import { type LayeredArc, type MaxFlowReduction, maxFlowReduction } from "../../potential/max_flow_reduction.ts";
import type { PotentialProblem } from "../../potential/problem.ts";
import { ACCENT, FAINT, GREY, INK, MUTED, tint } from "../drawing/colors.ts";
import {
  diagram,
  type Link,
  type Node,
  PLAIN_NODE,
  rectangles,
  SINK,
  sizeFor,
  SOURCE,
  textMarks,
} from "../drawing/diagram.ts";
import type { Figure, FigureOptions, Frame } from "../drawing/figure.ts";
import { type Box, connect, length, type Point, type Size, trace } from "../drawing/geometry.ts";
import type { Key, Pen } from "../drawing/legend.ts";
import type { Panel } from "../drawing/panel.ts";
import { numeral, widest } from "../drawing/text.ts";
import { frameFor, namesOf } from "../potentials/problem.ts";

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
const SHADE = tint(FAINT, 0.8);
const MOST_VERTICES = 50;
const MOST_K = 8;
const MOST_ARCS = 3_000;
const LONGEST_NAME = 14;

/** The width of a vertex's column in pixels, and that of the source's or the sink's in columns. */
const NARROWEST_COLUMN = 22;
const END_COLUMN = 0.7;
const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const ADVICE = "take a smaller problem or a smaller k";

/**
 * Draws the layered network that `maxFlowReduction` builds (§4.2), and a cut through it. Refuses over 50 vertices,
 * k over 8, or over 3,000 arcs. Takes O(nm) time for n nodes and m arcs of that network.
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
  const frame = frameFor("plotLayers(problem, { side })", problem, options, ["side", "role"]);
  const { side, role } = options;
  const { k } = problem;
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

  const pens = new Set(arcs.map((arc) => penOf(arc, inside)));
  const keys = [...Object.values(ROLES), ...CUT].filter(({ line }) => pens.has(line));
  return frame.figure({
    title: `The layered network${value === undefined ? "" : `, and a cut with δ(X) = ${numeral(value)}`}`,
    keys: [...keys, side !== undefined && { label: "the source side X", box: { fill: SHADE, stroke: INK } }],
    panels: [drawLayers(frame, reduction, names, arcs, inside)],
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

/**
 * Each node's share of the panel: the source, a column for each vertex from ⊤ to ⊥ with level 1 lowest, and the sink.
 */
function cellsOf({ nodes }: MaxFlowReduction, k: number, { width, height }: Size): Box[] {
  const columns = nodes.length / k;
  const cell = { width: width / (columns + 2 * END_COLUMN), height: height / k };
  const end = END_COLUMN * cell.width;
  const inner = nodes.map(({ vertex, level }): Box => (
    { ...cell, at: [end + (columns - vertex - 0.5) * cell.width, (k - level + 0.5) * cell.height] }
  ));
  return [...inner, ...[end / 2, width - end / 2].map((x): Box => ({ at: [x, height / 2], width: end, height }))];
}

function drawLayers(
  frame: Frame,
  reduction: MaxFlowReduction,
  names: string[],
  arcs: LayeredArc[],
  inside: Set<number>,
): Panel {
  const k = reduction.nodes.length / names.length;
  const width = Math.max(frame.width(), (names.length + 2 * END_COLUMN) * NARROWEST_COLUMN);
  const height = frame.height(78 * k + 10);
  const cells = cellsOf(reduction, k, { width, height });
  const titles = [...reduction.nodes.map(({ vertex, level }) => names[vertex] + SUPERSCRIPTS[level]), "s", "t"];
  // Nodes that are too close to hold their names are dots, and the names stand under the columns.
  const isDense = cells[0].width < 2 * widest(names) + 20;
  const nodes = cells.map(({ at }, id): Node => {
    const terminal = [SOURCE, SINK][id - reduction.source];
    const label = isDense && !terminal ? "" : titles[id];
    return { ...sizeFor(label, isDense ? 9 + 5 * label.length : 28), ...terminal ?? PLAIN_NODE, label, at };
  });
  const links = arcs.map((arc): Link => {
    const pen = penOf(arc, inside);
    const price = pen === FORBIDDEN ? "M" : numeral(arc.capacity);
    const label = isCut(arc, inside) ? price : "";
    const isFaint = isDense && !label;
    const title = `${titles[arc.from]} → ${titles[arc.to]}`;
    return { ...pen, ...isFaint && { width: 0.5 }, path: pathOf(arc, nodes), arrow: !isFaint, label, title };
  });
  const feet = reduction.nodes.flatMap(({ vertex, level }, id) =>
    isDense && level === 1 ? { text: names[vertex], at: [nodes[id].at[0], height + 6] as const } : []
  );
  const shaded = cells.filter((_, id) => inside.has(id));
  return diagram({
    width,
    height: height + (isDense ? widest(names) + 12 : 0),
    nodes,
    links: links.sort((a, b) => a.width - b.width),
    // The fill covers the lines between the cells of X, which leaves its border.
    ground: [rectangles(shaded, { stroke: INK, strokeWidth: 3.4 }), rectangles(shaded, { fill: SHADE, stroke: SHADE })],
    over: [textMarks(feet, { text: "text", rotate: -90, textAnchor: "end" })],
  });
}

/** Straight, unless that would run through another node. */
function pathOf({ from, to }: LayeredArc, nodes: Node[]): Point[] {
  const others = nodes.filter((_, id) => id !== from && id !== to);
  const isOnANode = (point: Point): boolean => others.some(({ at, width }) => length(at, point) < width / 2 + 4);
  const paths = [0, 14, -14, 24, -24, 32].map((bend) => connect(nodes[from], nodes[to], bend));
  return paths.find((path) => !trace(path).some(isOnANode)) ?? paths[3];
}
