import type { PotentialProblem } from "../../../potential/problem.ts";

/** The nearest k-potential to `potential` that has `value` at v: what stands in v's way is pushed along. */
export function movedTo({ k, arcs }: PotentialProblem, potential: number[], v: number, value: number): number[] {
  const moved = potential.with(v, Math.max(0, Math.min(k, value)));
  const isRaised = moved[v] > potential[v];
  const rising = () => arcs.find(({ from, to }) => moved[from] > moved[to]);
  for (let arc = rising(); arc; arc = rising()) moved[isRaised ? arc.to : arc.from] = moved[v];
  return moved;
}
