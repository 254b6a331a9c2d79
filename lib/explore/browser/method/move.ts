import type { PotentialProblem } from "../../../potential/problem.ts";

/** The nearest k-potential to `potential` that has `value` at v: what stands in v's way is pushed along. */
export function movedTo({ k, arcs }: PotentialProblem, potential: number[], v: number, value: number): number[] {
  const moved = potential.with(v, Math.max(0, Math.min(k, value)));
  const isRaised = moved[v] > potential[v];
  while (true) {
    const broken = arcs.find(({ from, to }) => moved[from] > moved[to]);
    if (!broken) return moved;
    moved[isRaised ? broken.to : broken.from] = moved[v];
  }
}
