import * as Plot from "@observablehq/plot";
import { grouped } from "../../base/grouped.ts";
import { counted } from "../../base/text.ts";
import { slopeAt } from "../../convex/convex_arcs.ts";
import type { Certificate } from "../../diverse/diverse.ts";
import { convexProblem, type PotentialProblem, tension } from "../../potential/problem.ts";
import { axisOver, chart } from "../drawing/axes.ts";
import { ACCENT, GREY, INK, PAPER, textOn } from "../drawing/colors.ts";
import type { Figure, FigureOptions, Flow } from "../drawing/figure.ts";
import type { Size } from "../drawing/geometry.ts";
import { type Paint, type Pen, strokeOf } from "../drawing/legend.ts";
import type { Panel } from "../drawing/panel.ts";
import { numeral } from "../drawing/text.ts";
import { frameFor, namesOf, type Potential, readPotential } from "./problem.ts";

/** The arcs that have one tension and one flow. */
type ArcGroup = { tension: number; flow: number; count: number; isOn: boolean };

const STAIRCASE: Pen = { color: GREY, width: 3 };
const ON: Paint = { fill: ACCENT };
const OFF: Paint = { fill: PAPER, stroke: INK };
const MOST_PANELS = 6;
const MOST_STEPS = 200;
const MOST_GROUPS = 2_000;

/**
 * Draws the proof that a potential is minimum: each arc's flow against its tension, on the staircase of its cost's
 * slopes. The flow is the `certificate` of a result of `diverse`, or the `flow` of `minimumPotential`.
 * Arcs of one weight share a panel, and the six commonest weights are drawn. Takes O(m + k) time.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { minCuts, minimumPotential, potentialProblem } from "@kdiverse/core";
 * import { plotCertificate } from "@kdiverse/core/plot";
 *
 * const path = minCuts({ arcs: [{ from: "s", to: "a" }, { from: "a", to: "t" }], source: "s", sink: "t" });
 * const problem = potentialProblem(path, { k: 4 });
 * const { potential, flow } = minimumPotential(problem);
 * assert.equal(plotCertificate(problem, potential, flow).title, "Every arc is on its staircase");
 * ```
 */
export function plotCertificate(
  problem: PotentialProblem,
  given: Potential,
  proof: Flow | Certificate,
  options: FigureOptions = {},
): Figure {
  const frame = frameFor("plotCertificate(problem, result.potential, result.certificate)", problem, options);
  const potential = readPotential(frame, problem, given);
  const { k, arcs } = problem;
  const convex = convexProblem(problem).arcs;
  const flow = frame.numbers("flow", proof, arcs.length, "arc");
  // The tension must stay from 0 to k, so the staircase has a wall at each end.
  const slope = (a: number, x: number): number => {
    if (x < 0) return -Infinity;
    return x < k ? slopeAt(convex, a, x) : Infinity;
  };
  const groupOf = (alike: number[]): ArcGroup => {
    const [a] = alike;
    const x = tension(arcs[a], potential);
    const isOn = slope(a, x - 1) <= flow[a] && flow[a] <= slope(a, x);
    return { tension: x, flow: flow[a], count: alike.length, isOn };
  };
  const kinds = grouped([...arcs.keys()], (a) => `${arcs[a].weight} ${arcs[a].shift}`);
  kinds.sort((a, b) => b.length - a.length);
  const columns = frame.columns(Math.min(kinds.length, MOST_PANELS), 230);
  const size = { width: Math.min(460, frame.width(columns)), height: frame.height(240) };
  const panels = kinds.slice(0, MOST_PANELS).map((kind) => {
    const [a] = kind;
    const { weight, shift } = arcs[a];
    const groups = grouped(kind, (a) => `${tension(arcs[a], potential)} ${flow[a]}`).map(groupOf);
    frame.limit(groups.length, MOST_GROUPS, "different points", "verify checks a result of any size");
    const name = `weight ${numeral(weight)}${shift > 0 ? `, shift ${shift}` : ""}`;
    return {
      ...drawStaircase(k, (x) => slope(a, x), groups, size),
      heading: { name, note: counted(kind.length, "arc") },
    };
  });
  const off = [...arcs.keys()].filter((a) => !groupOf([a]).isOn).length;
  return frame.figure({
    title: verdict(problem, flow, off),
    keys: [
      { label: "slope of the arc's cost", line: STAIRCASE },
      { label: "arcs on it, and how many", dot: ON },
      off > 0 && { label: "arcs off it", dot: OFF },
    ],
    panels,
    columns,
    caption: [
      "If the flow is conserved, and on every arc lies between the slopes just below and just above the tension,",
      "then no potential costs less.",
      kinds.length > MOST_PANELS && `These are the ${MOST_PANELS} commonest of ${numeral(kinds.length)} kinds of arc.`,
    ],
  });
}

function verdict(problem: PotentialProblem, flow: readonly number[], off: number): string {
  if (off > 0) return `${counted(off, "arc is off its", "arcs are off their")} staircase`;
  const excess = [...problem.linear];
  for (const [a, { from, to }] of problem.arcs.entries()) {
    excess[from] -= flow[a];
    excess[to] += flow[a];
  }
  const leak = excess.slice(1, -1).findIndex(Boolean);
  return leak < 0 ? "Every arc is on its staircase" : `The flow is not conserved at ${namesOf(problem)[leak + 1]}`;
}

function drawStaircase(k: number, slope: (x: number) => number, groups: ArcGroup[], size: Size): Panel {
  const heights = [slope(0), slope(k - 1), ...groups.map(({ flow }) => flow)];
  const low = Math.min(...heights) - 1;
  const high = Math.max(...heights) + 1;
  const steps = Math.min(k, MOST_STEPS);
  const corners = Array.from({ length: steps }, (_, i) => Math.floor(i * k / steps)).map((x) => [x, slope(x)]);
  const stairs = [[0, low], ...corners, [k, high]];
  const isLarge = k <= 12 && high - low <= 12;
  // Where there is room, a dot is large and says how many arcs it stands for.
  const title = groups.map(({ count, tension, flow }) => `${counted(count, "arc")}: tension ${tension}, flow ${flow}`);
  const text = groups.map(({ count }) => count < 100 ? `${count}` : "+");
  const at = { x: "tension", y: "flow" };
  const fill = groups.map(({ isOn }) => (isOn ? ON : OFF).fill);
  return chart({
    ...size,
    x: { ...axisOver("tension", [0, k], 6), inset: 14 },
    y: { ...axisOver("flow", [Math.floor(low), Math.ceil(high)], 8), inset: 4 },
    marks: [
      Plot.line(stairs, { curve: "step-after", ...strokeOf(STAIRCASE) }),
      Plot.dot(groups, { ...at, fill, stroke: INK, strokeWidth: 1, r: isLarge ? 9 : 3.5, title }),
      isLarge ? Plot.text(groups, { ...at, text, fill: fill.map(textOn), fontSize: 11 }) : null,
    ],
  });
}
