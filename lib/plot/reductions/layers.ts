import { checkArray, checkChoice } from "../../base/checks.ts";
import { cutCapacity } from "../../flow/cut_capacity.ts";
import type { Id } from "../../graph/ids.ts";
import { type LayeredArc, type MaxFlowReduction, maxFlowReduction } from "../../potential/max_flow_reduction.ts";
import { pinnedProblem, type PotentialProblem } from "../../potential/problem.ts";
import { ACCENT, FAINT, GREY, INK, MUTED, tint } from "../drawing/colors.ts";
import { diagram, type Link, type Node, PLAIN_NODE, rectangles, sizeFor } from "../drawing/diagram.ts";
import { type Figure, type FigureOptions, Frame } from "../drawing/figure.ts";
import { type Box, connect, length, type Point, trace } from "../drawing/geometry.ts";
import type { Key, Pen } from "../drawing/legend.ts";
import type { Size } from "../drawing/panel.ts";
import { numeral, widest } from "../drawing/type.ts";
import { namesOf } from "../potentials/problem.ts";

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

const PAID: Pen = { color: ACCENT, width: 3 }, FORBIDDEN: Pen = { color: INK, width: 3 };
const RIM: Pen = { color: INK, width: 1.2, dash: "9 4" }, SHADE = tint(FAINT, 0.8);
const MOST_VERTICES = 12, MOST_K = 8, MOST_ARCS = 600;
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
 * const problem = potentialProblem(path, { k: 4 }), side = maxFlow(maxFlowReduction(problem)).sourceSide;
 * assert.match(plotLayers(problem, { side }).title, /δ\(X\) = 2/);
 * ```
 */
export function plotLayers(problem: PotentialProblem, options: LayersOptions = {}): Figure {
  const frame = new Frame("the layered network", options, ["side", "role"]), { side, role } = options;
  const { k } = pinnedProblem(problem), names = namesOf(problem);
  if (role !== undefined) checkChoice(frame.failure, "role", role, Object.keys(ROLES));
  if (side !== undefined) checkArray(frame.failure, "side", side);
  frame.limit(names.length, MOST_VERTICES, "vertices", ADVICE);
  frame.limit(k, MOST_K, "levels", ADVICE);
  const reduction = maxFlowReduction(problem), arcs = reduction.arcs.filter((arc) => arc.role === (role ?? arc.role));
  frame.limit(arcs.length, MOST_ARCS, "arcs", "draw one `role` at a time");
  const value = side && cutCapacity(reduction, side), inside = new Set(side?.map(Number));

  const width = Math.max(frame.width(), (names.length + 1.4) * (widest(names) + 50));
  const grid = new Grid(reduction, names, k, { width, height: frame.height(78 * k + 10) });
  const penOf = ({ from, to, role }: LayeredArc): Pen => {
    if (!inside.has(from) || inside.has(to)) return ROLES[role].line;
    return role === "level" || role === "order" ? FORBIDDEN : PAID;
  };
  const links = arcs.toSorted((a, b) => penOf(a).width - penOf(b).width).map((arc): Link => {
    const pen = penOf(arc), label = pen === FORBIDDEN ? "M" : pen === PAID ? numeral(arc.capacity) : "";
    return {
      ...pen,
      path: grid.path(arc),
      arrow: true,
      label,
      title: `${grid.nodes[arc.from].label} → ${grid.nodes[arc.to].label}`,
    };
  });
  const keys: Key[] = [...Object.values(ROLES), { label: "cut, and paid for", line: PAID }, {
    label: "cut, though it costs M",
    line: FORBIDDEN,
  }];
  const used = keys.filter((key) => "line" in key && arcs.some((arc) => penOf(arc) === key.line));
  const under = [rectangles([...inside].map((id) => grid.cell(id)), { fill: SHADE, stroke: SHADE })];
  return frame.figure({
    title: `The layered network${value === undefined ? "" : `, and a cut with δ(X) = ${numeral(value)}`}`,
    keys: [...used, ...side ? [{ label: "the source side X", box: { fill: SHADE, stroke: INK } }] : []],
    panels: [diagram({ ...grid.size, nodes: grid.nodes, links: [...side ? grid.rim(inside) : [], ...links], under })],
    caption: [
      `Each vertex is a column of ${k} nodes, one for each level. M = ${numeral(reduction.bigM)}.`,
      role !== undefined && "Only one kind of arc is drawn.",
      side !== undefined &&
      "An arc is cut if it leaves the shade. Below the shade, a column has as many nodes as its potential.",
    ],
  });
}

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** The source, then a column for each vertex from ⊤ to ⊥ with level 1 lowest, then the sink. */
class Grid {
  /** By id. */
  readonly nodes: Node[];
  readonly #cell: Size;
  readonly #end: number;

  constructor(readonly reduction: MaxFlowReduction, names: string[], k: number, readonly size: Size) {
    this.#cell = { width: size.width / (names.length + 1.4), height: size.height / k };
    this.#end = 0.7 * this.#cell.width;
    const node = (label: string, at: Point): Node => ({ ...sizeFor(label, 28), ...PLAIN_NODE, label, at });
    this.nodes = [
      ...reduction.nodes.map(({ vertex, level }) => {
        const x = this.#end + (names.length - vertex - 0.5) * this.#cell.width;
        return node(names[vertex] + SUPERSCRIPTS[level], [x, (k - level + 0.5) * this.#cell.height]);
      }),
      { ...node("s", [18, size.height / 2]), fill: INK },
      { ...node("t", [size.width - 18, size.height / 2]), fill: GREY, stroke: INK },
    ];
  }

  /** A node's share of the panel. */
  cell(id: number): Box {
    const { source } = this.reduction, { width, height } = this.size;
    if (id < source) return { at: this.nodes[id].at, ...this.#cell };
    return { at: [id === source ? this.#end / 2 : width - this.#end / 2, height / 2], width: this.#end, height };
  }

  /** Straight, unless that would run through another node. */
  path({ from, to }: LayeredArc): Point[] {
    const isClear = (path: Point[]): boolean =>
      !trace(path).some((point) =>
        this.nodes.some((node, id) => id !== from && id !== to && length(node.at, point) < node.width / 2 + 4)
      );
    const paths = [0, 14, -14, 24, -24, 32].map((bend) => connect(this.nodes[from], this.nodes[to], bend));
    return paths.find(isClear) ?? paths[3];
  }

  /** The border between the cells inside a set and those outside. */
  rim(inside: Set<number>): Link[] {
    const outside = [...this.nodes.keys()].filter((id) => !inside.has(id));
    return [...inside].flatMap((a) =>
      outside.flatMap((b) => {
        const path = sharedEdge(this.cell(a), this.cell(b));
        return path ? { ...RIM, path } : [];
      })
    );
  }
}

/** Where two boxes touch along a line, if they do. */
function sharedEdge(a: Box, b: Box): Point[] | undefined {
  const [[left, right], [top, bottom]] = (["width", "height"] as const).map((side, i) => [
    Math.max(a.at[i] - a[side] / 2, b.at[i] - b[side] / 2),
    Math.min(a.at[i] + a[side] / 2, b.at[i] + b[side] / 2),
  ]);
  const touch = right - left > -1 && bottom - top > -1 && right - left + bottom - top > 1;
  return touch ? [[left, top], [right, bottom]] : undefined;
}
