/** The minimum k-potential problem (§3), as plain data for people and as typed arrays for solvers. */
import { finiteSum, largest, plain } from "../base/arrays.ts";
import { checkArray, checkInteger, checkNoMore, checkObject, wrong } from "../base/checks.ts";
import { checkExact } from "../base/decimal.ts";
import { withDisplay } from "../base/display.ts";
import { InputError } from "../base/errors.ts";
import { MOST_SOLUTIONS } from "../base/limits.ts";
import { counted, listed } from "../base/text.ts";
import type { Id } from "../graph/ids.ts";
import { ConvexArcs } from "../convex/convex_arcs.ts";
import type { ConvexProblem } from "../convex/convex_problem.ts";

/** An arc from an upper vertex to a lower one. Its tension, p(to) − p(from), may not be negative. */
export interface PotentialArc {
  /** The upper vertex: e⁻ of the elements on this arc. */
  from: number;
  /** The lower vertex: e⁺ of the elements on this arc. */
  to: number;
  /** How much φ of its tension counts. With 0, the arc only keeps the order. */
  weight: number;
  /** How many `given` solutions already hold its elements. */
  shift: number;
}

/**
 * Find a k-potential p, an integer for each vertex with p(⊥) = k, p(⊤) = 0 and no negative tension, that minimises
 *
 *     H(p) = Σ weight · (phi[shift + tension] − phi[shift]) + Σ linear[v] · p[v]
 *
 * With no `given` solutions and with property (S), every shift and linear term is 0, and this is the paper's H.
 * All numbers but `offset` and `scale` are integers.
 */
export interface PotentialProblem {
  /** The number of solutions. */
  k: number;
  /** A name for each vertex. Vertex 0 is ⊥, the last is ⊤, and every arc leads to a lower number. */
  labels: string[];
  /** One leaves every vertex but ⊥, and one enters every vertex but ⊤. */
  arcs: PotentialArc[];
  /** A convex function, from 0 to k plus the greatest shift at least. */
  phi: number[];
  /** For each vertex, the cost of a unit of its potential. */
  linear: number[];
  /** The objective of the solutions that p stands for is `offset − scale · H(p)`. */
  offset: number;
  /** See `offset`. */
  scale: number;
}

const FAILURE = "Cannot read the k-potential problem";
const MOST = Number.MAX_SAFE_INTEGER;

/** The plain form of a problem whose arcs all forbid negative tension. */
export function plainProblem(
  { k, arcs, supply }: ConvexProblem,
  rest: Pick<PotentialProblem, "labels" | "offset" | "scale">,
): PotentialProblem {
  const { tail, head, weight, shift, slopes } = arcs;
  const phi = [0];
  for (const slope of slopes) phi.push(phi[phi.length - 1] + slope);
  const list = Array.from(tail, (from, a) => ({ from, to: head[a], weight: weight[a], shift: shift[a] }));
  return withDisplay({ k, ...rest, arcs: list, phi, linear: plain(supply) }, () => ({
    title: `A minimum ${k}-potential problem`,
    rows: [
      ["vertices", listed(rest.labels, String, 12)],
      ["arcs", `${counted(list.length, "arc")}, ${list.filter((arc) => arc.weight > 0).length} with a weight`],
      ["φ", listed(phi, String, 12)],
      ["linear terms", supply.filter(Boolean).length],
      ["objective", `${rest.offset} − ${rest.scale} · H(p)`],
    ],
  }));
}

/** Checks a plain problem, and copies it into typed arrays. */
export function convexProblem(problem: PotentialProblem): ConvexProblem {
  checkObject(FAILURE, "it", problem);
  if (!("phi" in problem)) {
    throw new InputError(`${FAILURE}: it has no phi; pass what potentialProblem(space, { k }) returns`);
  }
  for (const name of ["labels", "arcs", "phi", "linear"] as const) checkArray(FAILURE, name, problem[name]);
  const { k, labels, phi, linear } = problem;
  const size = labels.length;
  checkInteger(FAILURE, "k", k, 1, MOST_SOLUTIONS);
  if (size < 2) throw wrong(FAILURE, "labels", labels, "⊥ and ⊤ at least");
  if (phi.length <= k) throw wrong(FAILURE, "phi", phi, `values from 0 to ${k}`);
  for (let v = 0; v < size; v++) checkInteger(FAILURE, `linear[${v}]`, linear[v], -MOST, MOST);
  const arcs = readArcs(problem, slopesOf(phi));
  checkBounded(arcs, labels);
  return checkedForSize({ k, arcs, supply: Float64Array.from(linear.slice(0, size)) }, FAILURE);
}

function slopesOf(phi: readonly number[]): Float64Array {
  phi.forEach((value, x) => checkInteger(FAILURE, `phi[${x}]`, value, -MOST, MOST));
  const slopes = Float64Array.from(phi.slice(1), (value, x) => value - phi[x]);
  const dip = slopes.findIndex((slope, x) => slope < slopes[x - 1]);
  if (dip >= 0) throw new InputError(`${FAILURE}: phi is not convex at x = ${dip}`, { option: "phi", index: dip });
  return slopes;
}

function readArcs({ k, labels, arcs: given }: PotentialProblem, slopes: Float64Array): ConvexArcs {
  const size = labels.length;
  const graph = { size, tail: new Int32Array(given.length), head: new Int32Array(given.length) };
  const arcs = new ConvexArcs(graph, { slopes });
  arcs.below.fill(-Infinity);
  for (const [a, arc] of given.entries()) {
    checkObject(FAILURE, `arcs[${a}]`, arc);
    const read = (name: keyof PotentialArc, least: number, greatest: number): number => {
      checkInteger(FAILURE, `arcs[${a}].${name}`, arc[name], least, greatest);
      return arc[name];
    };
    arcs.tail[a] = read("from", 1, size - 1);
    arcs.head[a] = read("to", 0, arc.from - 1);
    arcs.weight[a] = read("weight", 0, MOST);
    arcs.shift[a] = read("shift", 0, slopes.length - k);
  }
  return arcs;
}

/** Throws unless the arcs hold every vertex between ⊥ and ⊤. */
function checkBounded({ size, tail, head }: ConvexArcs, labels: readonly string[]): void {
  const hasLower = new Uint8Array(size);
  const hasUpper = new Uint8Array(size);
  for (const v of tail) hasLower[v] = 1;
  for (const v of head) hasUpper[v] = 1;
  // ⊥ needs nothing below it, and ⊤ nothing above.
  hasLower[0] = 1;
  hasUpper[size - 1] = 1;
  const loose = Math.max(hasLower.indexOf(0), hasUpper.indexOf(0));
  if (loose >= 0) {
    throw new InputError(`${FAILURE}: vertex ${labels[loose]} is on no path from ⊤ to ⊥`, {
      option: "arcs",
      value: labels[loose],
    });
  }
}

/** What all arcs and vertices can give together. Some certificate has no more on any arc. */
export function greatestFlow({ arcs: { weight, slopes }, supply }: ConvexProblem): number {
  return finiteSum(weight) * largest(slopes) + finiteSum(supply);
}

/** Passes a problem on if its flows are exact. An excess is the difference of two. */
export function checkedForSize(problem: ConvexProblem, failure: string): ConvexProblem {
  checkExact(failure, 2 * greatestFlow(problem));
  return problem;
}

/** Throws unless `potential` has an integer for each of the vertices, which have these names. */
export function checkPotential(failure: string, potential: readonly number[], labels: readonly Id[]): void {
  const option = "potential";
  if (!Array.isArray(potential) || potential.length !== labels.length) {
    const need = `an array with a number for each of ${listed(labels, String)}`;
    throw wrong(failure, "the potential", potential, need, { option });
  }
  const v = potential.findIndex((p) => !Number.isInteger(p));
  if (v >= 0) throw wrongPotential(failure, potential, labels, v, "an integer");
}

/** The error for the potential of vertex `v`. */
export function wrongPotential(
  failure: string,
  potential: readonly number[],
  labels: readonly Id[],
  v: number,
  need: string,
): InputError {
  return wrong(failure, `p(${labels[v]})`, potential[v], need, { option: "potential", index: v });
}

/** How much a potential grows along an arc. */
export function tension({ from, to }: PotentialArc, potential: readonly number[]): number {
  return potential[to] - potential[from];
}

/**
 * H(p), or Infinity where p is not a k-potential. Takes O(n + m + k) time.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { minCuts, potentialCost, potentialProblem } from "@kdiverse/core";
 *
 * const path = minCuts({ arcs: [{ from: "s", to: "a" }, { from: "a", to: "t" }], source: "s", sink: "t" });
 * const problem = potentialProblem(path, { k: 4 });
 * assert.deepEqual([0, 1, 2, 5].map((a) => potentialCost(problem, [4, a, 0])), [6, 3, 2, Infinity]);
 * ```
 */
export function potentialCost(problem: PotentialProblem, potential: readonly number[]): number {
  const failure = "Cannot evaluate H";
  const { size } = convexProblem(problem).arcs;
  const { k, phi, linear } = problem;
  checkNoMore(failure, arguments[2], "it takes a problem and a potential");
  checkPotential(failure, potential, problem.labels);
  if (potential[0] !== k || potential[size - 1] !== 0) return Infinity;
  if (problem.arcs.some((arc) => tension(arc, potential) < 0)) return Infinity;
  const terms = [
    ...problem.arcs.map((arc) => arc.weight * (phi[arc.shift + tension(arc, potential)] - phi[arc.shift])),
    ...potential.map((p, v) => linear[v] * p),
  ];
  checkExact(failure, finiteSum(Float64Array.from(terms)));
  return terms.reduce((sum, term) => sum + term, 0);
}
