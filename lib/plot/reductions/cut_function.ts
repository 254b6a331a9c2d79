/** The cut function δ of the layered network (§4.2), over all potentials or over two vertices' levels. */
import * as Plot from "@observablehq/plot";
import { wrong } from "../../base/checks.ts";
import { seededRandom, shuffle } from "../../base/random.ts";
import { counted } from "../../base/text.ts";
import { cutCapacity } from "../../flow/cut_capacity.ts";
import type { Id } from "../../graph/ids.ts";
import { cutFromPotential, maxFlowReduction } from "../../potential/max_flow_reduction.ts";
import { potentialCost, type PotentialProblem } from "../../potential/problem.ts";
import { axisOver, canName, chart, columnChart } from "../drawing/axes.ts";
import { ACCENT, FAINT, GREY, INK, PAPER, tint } from "../drawing/colors.ts";
import type { Figure, FigureOptions, Frame } from "../drawing/figure.ts";
import { type HeatCell, heatMarks } from "../drawing/heat_map.ts";
import { shortLabel, unknownName } from "../drawing/names.ts";
import { extremes } from "../drawing/numbers.ts";
import { numeral, textWidth } from "../drawing/text.ts";
import { frameFor, namesOf, type Potential, readPotential } from "../potentials/problem.ts";

const MOST_POTENTIALS = 1_000;
const MOST_VERTICES = 60;
const MOST_K = 20;
const MOST_ARCS = 200;
const ADVICE = "plotCutLandscape draws a slice of a larger problem";

/**
 * Lists every k-potential p of a small problem, and draws H(p) beside δ(X) of the cut that codes p in the layered
 * network (Lemma 4.3). Of over 1,000 potentials it draws a sample. Refuses over 60 vertices or 20 levels. Takes O(k²m)
 * time for each potential.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { minCuts, potentialProblem } from "@kdiverse/core";
 * import { plotCutFunction } from "@kdiverse/core/plot";
 *
 * const path = minCuts({ arcs: [{ from: "s", to: "a" }, { from: "a", to: "t" }], source: "s", sink: "t" });
 * assert.equal(plotCutFunction(potentialProblem(path, { k: 4 })).title, "δ(X) = H(p) for 5 of 5 potentials");
 * ```
 */
export function plotCutFunction(problem: PotentialProblem, options: FigureOptions = {}): Figure {
  const frame = frameFor("plotCutFunction(problem)", problem, options);
  const { k } = problem;
  const names = namesOf(problem);
  frame.limit(names.length, MOST_VERTICES, "vertices", ADVICE);
  frame.limit(k, MOST_K, "levels", ADVICE);
  const reduction = maxFlowReduction(problem);
  const { constant } = reduction;
  const { potentials, isSample } = listPotentials(problem);
  const rows = potentials.map((p) => ({
    name: p.slice(1, -1).join(","),
    cost: potentialCost(problem, p),
    cut: cutCapacity(reduction, cutFromPotential(reduction, p)) - constant,
  })).sort((a, b) => a.cost - b.cost);
  const delta = constant === 0 ? "δ(X)" : `δ(X) ${constant > 0 ? "−" : "+"} ${numeral(Math.abs(constant))}`;
  const agreeing = rows.filter(({ cost, cut }) => cost === cut).length;
  const named = canName(rows.length, frame.width()) && names.length > 2;
  const [least, greatest] = [rows[0].cost, rows.at(-1)!.cost];
  // A large constant in H would flatten the picture.
  const floor = least > greatest / 2 ? least - 1 : Math.min(0, least);
  const x = [...rows.keys()];
  const title = rows.map(({ name, cost, cut }) => `${name}: H = ${cost}, ${delta} = ${cut}`);
  const drawn = columnChart(frame, rows.map(({ name }) => name), 240, axisOver("cost", [floor, greatest || 1], 8), [
    Plot.barY(rows, { x, y1: floor, y2: "cost", fill: FAINT, stroke: named ? GREY : FAINT, strokeWidth: 0.6 }),
    Plot.dot(rows, { x, y: "cut", fill: ACCENT, r: named ? 4 : 1.5, title }),
  ]);
  return frame.figure({
    title: `${delta} = H(p) for ${numeral(agreeing)} of ${counted(rows.length, "potential")}`,
    keys: [
      { label: "H(p), from φ", box: { fill: FAINT, stroke: GREY } },
      { label: `${delta}, from the arcs that are cut`, dot: { fill: ACCENT } },
    ],
    panels: [drawn],
    caption: [
      `Each bar is one ${k}-potential, and the cheapest come first.`,
      isSample && "There are too many to draw, so these are a sample.",
      named && `Below it are its values at ${shortLabel(names.slice(1, -1).join(", "), 80)}.`,
    ],
  });
}

/** Gives the vertices their values from ⊥ up. No choice is a dead end, since the rest can always be 0. */
function listPotentials({ k, labels, arcs }: PotentialProblem): { potentials: number[][]; isSample: boolean } {
  const random = seededRandom(1);
  let starts = [[k]];
  let isSample = false;
  for (let v = 1; v < labels.length - 1; v++) {
    const below = arcs.filter(({ from }) => from === v).map(({ to }) => to);
    starts = starts.flatMap((p) => {
      const ceiling = Math.min(...below.map((u) => p[u]));
      return Array.from({ length: ceiling + 1 }, (_, x) => [...p, x]);
    });
    if (starts.length <= MOST_POTENTIALS) continue;
    starts = shuffle(starts, random).slice(0, MOST_POTENTIALS);
    isSample = true;
  }
  return { potentials: starts.map((p) => [...p, 0]), isSample };
}

/**
 * Draws δ as a heat map, while two vertices, named by their labels, take every level and the others keep theirs from
 * `potential`. Refuses k over 20, or over 200 arcs. Takes O(k⁴m) time.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { minCuts, potentialProblem } from "@kdiverse/core";
 * import { plotCutLandscape } from "@kdiverse/core/plot";
 *
 * const arcs = [{ from: "s", to: "a" }, { from: "a", to: "b" }, { from: "b", to: "t" }];
 * const problem = potentialProblem(minCuts({ arcs, source: "s", sink: "t" }), { k: 3 });
 * assert.match(plotCutLandscape(problem, [3, 2, 1, 0], ["a", "b"]).svg, /p\(a\) = 2, p\(b\) = 1: 0/);
 * ```
 */
export function plotCutLandscape(
  problem: PotentialProblem,
  given: Potential,
  vertices: readonly Id[],
  options: FigureOptions = {},
): Figure {
  const frame = frameFor("plotCutLandscape(problem, result, [u, v])", problem, options);
  const potential = readPotential(frame, problem, given);
  const { k } = problem;
  const [u, v] = findTwo(frame, problem, vertices);
  const names = namesOf(problem);
  frame.limit(k, MOST_K, "levels", "take a smaller problem or a smaller k");
  frame.limit(problem.arcs.length, MOST_ARCS, "arcs", "take a smaller problem or a smaller k");
  const reduction = maxFlowReduction(problem);
  const levels = [...Array(k + 1).keys()];
  const valueAt = (x: number, y: number): number =>
    cutCapacity(reduction, cutFromPotential(reduction, potential.with(u, x).with(v, y)));
  const all = levels.flatMap((x) => levels.map((y) => ({ x, y, value: valueAt(x, y) })));
  const values = all.map(({ value }) => value).filter((value) => value < reduction.bigM);
  const [least, greatest] = extremes(values);
  const colorOf = (value: number): string => tint(ACCENT, 0.1 + 0.9 * (value - least) / (greatest - least || 1));
  const side = frame.height(Math.min(560, Math.max(320, (k + 1) * (textWidth(numeral(greatest)) + 12) + 50)));
  const hasRoom = textWidth(numeral(greatest)) < (side - 46) / (k + 1);
  const cells = all.map(({ x, y, value }): HeatCell => {
    const title = `p(${names[u]}) = ${x}, p(${names[v]}) = ${y}: ${value}`;
    if (value > greatest) return { x, y, title, fill: PAPER, text: "×" };
    return { x, y, title, fill: colorOf(value), text: hasRoom ? numeral(value) : "" };
  });
  const cheapest = cells.filter((_, i) => all[i].value === least).map((cell) => ({ ...cell, text: "", title: "" }));
  const drawn = chart({
    width: side,
    height: side,
    x: { ...axisOver(`p(${names[u]})`, [0, k], 2 * k), domain: [-0.5, k + 0.5] },
    y: { type: "band", label: `p(${names[v]})`, domain: levels.toReversed(), padding: 0.06, grid: false },
    marks: [heatMarks(cells), heatMarks(cheapest, { fill: "none", stroke: INK, strokeWidth: 2.5 })],
  });
  return frame.figure({
    title: `δ over the levels of ${names[u]} and ${names[v]}`,
    keys: [
      { label: `least: ${numeral(least)}`, box: { fill: colorOf(least), stroke: INK } },
      { label: `greatest: ${numeral(greatest)}`, box: { fill: colorOf(greatest) } },
      { label: `× no potential: δ ≥ M = ${numeral(reduction.bigM)}`, box: { fill: PAPER, stroke: FAINT } },
    ],
    panels: [drawn],
    caption: ["A cell is the capacity of one cut of the layered network. All other vertices keep their levels."],
  });
}

function findTwo(frame: Frame, { labels }: PotentialProblem, vertices: readonly Id[]): number[] {
  if (!Array.isArray(vertices)) throw frame.misuse("the vertices", "two labels");
  const found = vertices.map((name) => {
    const v = labels.indexOf(String(name));
    if (v >= 0) return v;
    throw unknownName(frame.failure, name, "a vertex of the problem", labels);
  });
  if (found.length !== 2 || found[0] === found[1]) {
    throw wrong(frame.failure, "vertices", vertices, "two different labels");
  }
  return found;
}
