/** Our questions as linear and mixed-integer programmes, for HiGHS. */
import loadHighs from "highs";
import type { Network, PotentialProblem } from "../../mod.ts";
import { upTo } from "../inputs/tied.ts";

const highs = await (loadHighs as unknown as typeof loadHighs.default)();

/** Solves a k-potential problem as a linear programme, with a variable for each straight piece of each arc's cost. */
export function diversityByLp({ k, labels, arcs, phi, offset, scale }: PotentialProblem): number {
  const pieces: { slope: number; length: number }[] = [];
  for (let x = 0; x < k; x++) {
    if (pieces.at(-1)?.slope !== phi[x + 1] - phi[x]) pieces.push({ slope: phi[x + 1] - phi[x], length: 0 });
    pieces[pieces.length - 1].length++;
  }
  const costs: string[] = [];
  const rules: string[] = [];
  const bounds = [`p0 = ${k}`, `p${labels.length - 1} = 0`];
  for (const [a, { from, to, weight }] of arcs.entries()) {
    const parts = weight === 0 ? [] : pieces.map(({ slope, length }, i) => {
      costs.push(`+ ${weight * slope} x${a}_${i}`);
      bounds.push(`x${a}_${i} <= ${length}`);
      return `- x${a}_${i}`;
    });
    rules.push(`p${to} - p${from} ${parts.join(" ")} ${weight === 0 ? ">=" : "="} 0`);
  }
  const text = ["Minimize", ...costs, "Subject To", ...rules, "Bounds", ...bounds, "End"].join("\n");
  return offset - scale * highs.solve(text).ObjectiveValue;
}

/**
 * The least total overlap of k cuts of an undirected network, each of capacity `most` or less, or the least that is
 * found in the time. The cuts may repeat, so HiGHS has the easier question.
 *
 * Cut i has a binary `x` for each vertex's side, and a `y` that is at least 1 for each edge that it cuts. An edge in c
 * cuts counts c(c − 1)/2, which is the greatest of the lines jc − j(j + 1)/2.
 */
export function overlapByMip(
  { arcs, source, sink, vertices = [] }: Network,
  { k, most, seconds }: { k: number; most: number; seconds: number },
): { overlap: number; isProven: boolean } {
  const cuts = upTo(k);
  const rules: string[] = [];
  for (const i of cuts) {
    for (const v of [source].flat()) rules.push(`x${i}_${v} = 1`);
    for (const v of [sink].flat()) rules.push(`x${i}_${v} = 0`);
    for (const [e, { from, to }] of arcs.entries()) {
      rules.push(`y${i}_${e} - x${i}_${from} + x${i}_${to} >= 0`, `y${i}_${e} + x${i}_${from} - x${i}_${to} >= 0`);
    }
    rules.push(`${arcs.map(({ capacity = 1 }, e) => `+ ${capacity} y${i}_${e}`).join("\n")} <= ${most}`);
  }
  for (const e of arcs.keys()) {
    for (let j = 1; j < k; j++) {
      rules.push(`shared${e} ${cuts.map((i) => `- ${j} y${i}_${e}`).join(" ")} >= ${-j * (j + 1) / 2}`);
    }
  }
  const costs = arcs.map((_, e) => `+ shared${e}`);
  const sides = cuts.flatMap((i) => vertices.map((v) => `x${i}_${v}`));
  const text = ["Minimize", ...costs, "Subject To", ...rules, "Binary", ...sides, "End"].join("\n");
  const { ObjectiveValue, Status } = highs.solve(text, { time_limit: seconds });
  return { overlap: ObjectiveValue, isProven: Status === "Optimal" };
}
