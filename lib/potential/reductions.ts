/** What the paper's two reductions share. */
import { finiteSum } from "../base/arrays.ts";
import type { ConvexProblem } from "../convex/convex_problem.ts";

/** The paper's M: more than H can vary over all k-potentials, and more than any H. */
export function bigM({ k, arcs: { weight, slopes }, supply }: ConvexProblem): number {
  return finiteSum(weight) * finiteSum(slopes) + k * finiteSum(supply) + 1;
}

/** Gives, for a shift, the breakpoints of φ(shift + tension), with 0 and k. */
export function breakpointFinder(slopes: Float64Array, k: number): (shift: number) => number[] {
  const known = new Map<number, number[]>();
  return (shift) => {
    if (!known.has(shift)) {
      const breakpoints = [0];
      for (let x = 1; x < k; x++) if (slopes[shift + x] > slopes[shift + x - 1]) breakpoints.push(x);
      known.set(shift, [...breakpoints, k]);
    }
    return known.get(shift)!;
  };
}

/** How many arcs play each role, as rows of a summary. */
export function arcsByRole(arcs: readonly { role: string }[]): [string, number][] {
  const counts = new Map<string, number>();
  for (const { role } of arcs) counts.set(role, (counts.get(role) ?? 0) + 1);
  return [...counts].map(([role, count]) => [`${role} arcs`, count]);
}
