import * as Plot from "@observablehq/plot";
import { seededRandom, shuffle } from "../../base/random.ts";
import { counted } from "../../base/text.ts";
import { cutCapacity } from "../../flow/cut_capacity.ts";
import { cutFromPotential, maxFlowReduction } from "../../potential/max_flow_reduction.ts";
import { potentialCost, type PotentialProblem } from "../../potential/problem.ts";
import { canName, chart, columnAxis, wholeAxis } from "../drawing/axes.ts";
import { ACCENT, FAINT, GREY } from "../drawing/colors.ts";
import { type Figure, Frame } from "../drawing/figure.ts";
import { shortLabel } from "../drawing/names.ts";
import type { Panel } from "../drawing/panel.ts";
import { numeral } from "../drawing/text.ts";
import {
  namesOf,
  type ProblemOptions,
  problemOptions,
  type ProblemOrSpace,
  readProblem,
} from "../potentials/problem.ts";

/** A potential, with H and δ. */
interface CostedPotential {
  name: string;
  cost: number;
  cut: number;
}

const MOST_POTENTIALS = 1_000;
const MOST_VERTICES = 60;
const MOST_K = 20;
const ADVICE = "plotCutLandscape draws a slice of a larger problem";

/**
 * Lists every k-potential p of a small problem, and draws H(p) beside δ(X) of the cut that codes p in the layered
 * network (Lemma 4.3). Of over 1,000 potentials it draws a sample. Refuses over 60 vertices or 20 levels. Takes O(k²m)
 * time for each potential.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { minCuts } from "@kdiverse/core";
 * import { plotCutFunction } from "@kdiverse/core/plot";
 *
 * const path = minCuts({ arcs: [{ from: "s", to: "a" }, { from: "a", to: "t" }], source: "s", sink: "t" });
 * assert.equal(plotCutFunction(path, { k: 4 }).title, "δ(X) = H(p) for 5 of 5 potentials");
 * ```
 */
export function plotCutFunction(subject: ProblemOrSpace, options: ProblemOptions = {}): Figure {
  const frame = new Frame("the cut function", options, {
    usage: "plotCutFunction(potentialProblem(space, { k }))",
    names: problemOptions(subject),
  });
  const problem = readProblem(frame, subject, options);
  const { k } = problem;
  const names = namesOf(problem);
  frame.limit(names.length, MOST_VERTICES, "vertices", ADVICE);
  frame.limit(k, MOST_K, "levels", ADVICE);
  const reduction = maxFlowReduction(problem);
  const { constant } = reduction;
  const { potentials, isSample } = listPotentials(problem);
  const rows = potentials.map((p): CostedPotential => ({
    name: p.slice(1, -1).join(","),
    cost: potentialCost(problem, p),
    cut: cutCapacity(reduction, cutFromPotential(reduction, p)) - constant,
  })).sort((a, b) => a.cost - b.cost);
  const delta = constant === 0 ? "δ(X)" : `δ(X) ${constant > 0 ? "−" : "+"} ${numeral(Math.abs(constant))}`;
  const agreeing = rows.filter(({ cost, cut }) => cost === cut).length;
  const named = canName(rows.length, frame.width()) && names.length > 2;
  return frame.figure({
    title: `${delta} = H(p) for ${numeral(agreeing)} of ${counted(rows.length, "potential")}`,
    keys: [
      { label: "H(p), from φ", box: { fill: FAINT, stroke: GREY } },
      { label: `${delta}, from the arcs that are cut`, dot: { fill: ACCENT } },
    ],
    panels: [drawBars(frame, rows, delta, named)],
    caption: [
      `Each bar is one ${k}-potential, and the cheapest come first.`,
      isSample && "There are too many to draw, so these are a sample.",
      named && `Below it are its values at ${shortLabel(names.slice(1, -1).join(", "), 80)}.`,
    ],
  });
}

function drawBars(frame: Frame, rows: CostedPotential[], delta: string, named: boolean): Panel {
  const columns = columnAxis(rows.map(({ name }) => name), frame.width());
  const marginBottom = named ? columns.marginBottom : 10;
  const [least, greatest] = [rows[0].cost, rows.at(-1)!.cost];
  // A large constant in H would flatten the picture.
  const floor = least > greatest / 2 ? least - 1 : Math.min(0, least);
  const y = wholeAxis("cost", floor, Math.max(1, greatest), 8);
  const x = (_: CostedPotential, i: number): number => i;
  const title = ({ name, cost, cut }: CostedPotential): string => `${name}: H = ${cost}, ${delta} = ${cut}`;
  return chart({
    width: frame.width(),
    height: frame.height(240 + marginBottom),
    marginBottom,
    x: named ? columns.x : { ...columns.x, padding: 0, round: false, axis: null },
    y: { ...y, inset: 6 },
    marks: [
      Plot.barY(rows, { x, y1: floor, y2: "cost", fill: FAINT, stroke: named ? GREY : FAINT, strokeWidth: 0.6 }),
      Plot.dot(rows, { x, y: "cut", fill: ACCENT, r: canName(rows.length, frame.width()) ? 4 : 1.5, title }),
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
