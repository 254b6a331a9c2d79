/** A k-potential problem as the figures read it. */
import { potentialProblem } from "../../alternatives/exact_questions.ts";
import type { Solutions } from "../../alternatives/solutions.ts";
import { InputError } from "../../base/errors.ts";
import { quote } from "../../base/text.ts";
import type { Measure } from "../../diverse/measure.ts";
import { Poset } from "../../poset/poset.ts";
import { minimumPotential } from "../../potential/minimum_potential.ts";
import { convexProblem, potentialCost, type PotentialProblem, tension } from "../../potential/problem.ts";
import { StatedProblem } from "../../space/problem.ts";
import { Space } from "../../space/space.ts";
import { ACCENT, SOLUTION_COLORS, tint } from "../drawing/colors.ts";
import type { FigureOptions, Frame } from "../drawing/figure.ts";
import type { Key, Paint } from "../drawing/legend.ts";
import { shortNames } from "../drawing/names.ts";

/** What `potentialProblem` gives, or a space, a problem or a poset to form it from. */
export type ProblemOrSpace = PotentialProblem | Solutions<unknown>;

/** A potential, or a result of `diverse` or `minimumPotential`. */
export type Potential = readonly number[] | { potential: readonly number[]; objective?: number };

/** Options of the figures of a k-potential problem. They are refused with a problem that is formed already. */
export interface ProblemOptions extends FigureOptions {
  /** The number of solutions. Default: 3. */
  k?: number;
  /** As for `diverse`. Default: `"sum"`. */
  measure?: Measure;
}

/** A problem, with a potential of it. */
interface Evaluated {
  problem: PotentialProblem;
  potential: number[];
  /** H(p). */
  cost: number;
  /** Whether the problem is the one that was solved. A space does not know what `diverse` was asked. */
  isSame: boolean;
}

const DEFAULT_K = 3;

export function isFormed(subject: ProblemOrSpace): subject is PotentialProblem {
  return "phi" in Object(subject);
}

/** The names of the options that go with a subject. */
export function problemOptions(subject: ProblemOrSpace): string[] {
  return isFormed(subject) ? [] : ["k", "measure"];
}

/** The checked problem of a subject. */
export function readProblem(
  frame: Frame,
  subject: ProblemOrSpace,
  { k = DEFAULT_K, measure }: ProblemOptions,
): PotentialProblem {
  if (isFormed(subject)) {
    convexProblem(subject);
    return subject;
  }
  const isSpace = subject instanceof Space || subject instanceof StatedProblem || subject instanceof Poset;
  if (!isSpace) throw frame.misuse("the first argument", "a space, or its k-potential problem");
  return potentialProblem(subject, { k, measure });
}

/** Reads a potential, which is a minimum one if none is given. Throws, and says why, if it is no k-potential. */
export function readPotential(frame: Frame, subject: ProblemOrSpace, given: Potential | undefined): Evaluated {
  const { potential: levels = given, objective } = Object(given);
  const problem = readProblem(frame, subject, { k: levels?.[0] }); // The first vertex is ⊥, where p is k.
  const { arcs, labels, offset, scale } = problem;
  const potential = frame.numbers("potential", given ?? minimumPotential(problem), labels.length, "block");
  const cost = potentialCost(problem, potential);
  if (cost < Infinity) {
    const isSame = isFormed(subject) || objective === undefined || objective === offset - scale * cost;
    return { problem, potential, cost, isSame };
  }
  const rising = arcs.find((arc) => tension(arc, potential) < 0);
  const reason = rising
    ? `it is greater at ${quote(labels[rising.from])} than at ${quote(labels[rising.to])}, which lies below`
    : `it must be ${problem.k} at ⊥ and 0 at ⊤`;
  throw new InputError(`${frame.failure}: p is not a ${problem.k}-potential, as ${reason}`, { option: "potential" });
}

/** The same, for a figure that shows costs, and so needs the very problem that was solved. */
export function readCosts(frame: Frame, subject: ProblemOrSpace, given: Potential | undefined): Evaluated {
  const evaluated = readPotential(frame, subject, given);
  if (evaluated.isSame) return evaluated;
  throw frame.misuse("the first argument", "the k-potential problem, with the options that `diverse` had");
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
