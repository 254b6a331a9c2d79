/** A k-potential problem as the figures read it. */
import { InputError } from "../../base/errors.ts";
import { quote } from "../../base/text.ts";
import { minimumPotential } from "../../potential/minimum_potential.ts";
import { convexProblem, potentialCost, type PotentialProblem, tension } from "../../potential/problem.ts";
import { ACCENT, SOLUTION_COLORS, tint } from "../drawing/colors.ts";
import { type FigureOptions, Frame } from "../drawing/figure.ts";
import type { Key, Paint } from "../drawing/legend.ts";
import { shortNames } from "../drawing/names.ts";

/** A potential, or a result of `diverse` or `minimumPotential`. */
export type Potential = readonly number[] | { potential: readonly number[] };

/** The frame of a figure, once its problem is checked. */
export function frameFor(usage: string, problem: PotentialProblem, options: FigureOptions, names?: string[]): Frame {
  const frame = new Frame(usage, options, names);
  if (!("phi" in Object(problem))) throw frame.misuse("the problem", "what `potentialProblem(space, { k })` gives");
  convexProblem(problem);
  return frame;
}

/** Reads a potential, which is a minimum one if none is given. Throws, and says why, if it is no k-potential. */
export function readPotential(frame: Frame, problem: PotentialProblem, given?: Potential): number[] {
  const { k, arcs, labels } = problem;
  const potential = frame.numbers("potential", given ?? minimumPotential(problem), labels.length, "block");
  if (potentialCost(problem, potential) < Infinity) return potential;
  const rising = arcs.find((arc) => tension(arc, potential) < 0);
  const reason = rising
    ? `it is greater at ${quote(labels[rising.from])} than at ${quote(labels[rising.to])}, which lies below`
    : `it must be ${k} at ⊥ and 0 at ⊤`;
  throw new InputError(`${frame.failure}: p is not a ${k}-potential, as ${reason}`, { option: "potential" });
}

export function namesOf({ labels }: PotentialProblem, longest = 16): string[] {
  return shortNames(labels, longest);
}

/** An arc, from its upper vertex to its lower. The arrow is not that of a network's arcs. */
export function arcName(names: string[], { from, to }: { from: number; to: number }): string {
  return `${names[from]} ↘ ${names[to]}`;
}

/** The higher a potential, the darker. */
export function potentialPaint(p: number, k: number): Paint {
  return { fill: tint(ACCENT, p / k), stroke: ACCENT };
}

/** The colour of the solution that a level, from 1, stands for. Where colours would run out, levels alternate. */
export function levelColor(level: number, k: number): string {
  return k <= SOLUTION_COLORS.length ? SOLUTION_COLORS[level - 1] : tint(ACCENT, level % 2 ? 0.7 : 0.5);
}

export function levelKeys(k: number): Key[] {
  if (k > SOLUTION_COLORS.length) {
    return [1, 2].map((i) => ({ label: i % 2 ? "odd levels" : "even levels", box: { fill: levelColor(i, k) } }));
  }
  return SOLUTION_COLORS.slice(0, k).map((fill, i) => ({ label: `Solution ${i + 1}`, box: { fill } }));
}

/** Figures with a mark for each level refuse more than this. */
export const MOST_LEVELS = 100;
