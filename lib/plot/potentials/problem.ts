/** A k-potential problem as the figures read it. */
import { InputError } from "../../base/errors.ts";
import { quote } from "../../base/text.ts";
import { potentialCost, type PotentialProblem, tension } from "../../potential/problem.ts";
import { ACCENT, SOLUTION_COLORS, tint } from "../drawing/colors.ts";
import type { Frame } from "../drawing/figure.ts";
import type { Key, Paint } from "../drawing/legend.ts";
import { shortNames } from "../drawing/names.ts";

/** H(p). Throws, and says why, if p is no k-potential. */
export function costOf({ failure }: Frame, problem: PotentialProblem, potential: readonly number[]): number {
  const cost = potentialCost(problem, potential);
  const { k, arcs, labels } = problem;
  if (cost < Infinity) return cost;
  const rising = arcs.find((arc) => tension(arc, potential) < 0);
  const reason = rising
    ? `it is greater at ${quote(labels[rising.from])} than at ${quote(labels[rising.to])}, which lies below`
    : `it must be ${k} at ⊥ and 0 at ⊤`;
  throw new InputError(`${failure}: p is not a ${k}-potential, as ${reason}`);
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

/** Up to seven potentials, evenly from 0 to k, for a legend to show. */
export function sampleLevels(k: number): number[] {
  const steps = Math.min(k, 6);
  return Array.from({ length: steps + 1 }, (_, i) => Math.round(i * k / steps));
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
