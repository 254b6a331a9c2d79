/** Other ways to get the same answers. */
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import loadHighs from "highs";
import type { Market, Network, PotentialProblem } from "../mod.ts";
import { median, type Timed } from "./timing.ts";

export type Lemon = (network: Network, k: number, measure: string) => Timed;

/** Compiles the LEMON peer into a folder. Undefined where there is no `g++` or no LEMON. */
export function buildLemon(folder: string): Lemon | undefined {
  const program = join(folder, "lemon"), source = join(import.meta.dirname!, "lemon.cpp");
  if (spawnSync("g++", ["-O3", "-std=c++17", "-w", source, "-o", program]).status !== 0) return undefined;
  return ({ arcs }, k, measure) => {
    const input = arcs.map(({ from, to }) => `${from} ${to}\n`).join("");
    const run = (solver: string, timeout?: number): Timed => {
      const { status, stdout } = spawnSync(program, [`${k}`, measure, solver], { input, timeout, encoding: "utf8" });
      const [value, ms] = status === 0 ? stdout.split(" ").map(Number) : [NaN, Infinity];
      return { value, ms };
    };
    // Whichever solver is faster on this input speaks for LEMON.
    const simplex = run("simplex"), scaling = run("scaling", Math.ceil(simplex.ms) + 500);
    return median(() => run(simplex.ms <= scaling.ms ? "simplex" : "scaling"));
  };
}

/** Solves a k-potential problem as a linear programme, with a variable for each straight piece of each arc's cost. */
export async function loadLinearSolver(): Promise<(problem: PotentialProblem) => number> {
  const highs = await (loadHighs as unknown as typeof loadHighs.default)();
  return ({ k, labels, arcs, phi, offset, scale }) => {
    const pieces: { slope: number; length: number }[] = [];
    for (let x = 0; x < k; x++) {
      if (pieces.at(-1)?.slope !== phi[x + 1] - phi[x]) pieces.push({ slope: phi[x + 1] - phi[x], length: 0 });
      pieces[pieces.length - 1].length++;
    }
    const costs: string[] = [], rules: string[] = [], bounds = [`p0 = ${k}`, `p${labels.length - 1} = 0`];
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
  };
}

/** One stable matching of complete lists, as a textbook has it. Returns how many are matched. */
export function textbookGaleShapley(market: Market): number {
  const { left, right } = market as Record<"left" | "right", Record<string, string[]>>;
  const rankIn: Record<string, Map<string, number>> = {}, engaged = new Map<string, string>();
  for (const id in right) {
    rankIn[id] = new Map();
    for (let rank = 0; rank < right[id].length; rank++) rankIn[id].set(right[id][rank], rank);
  }
  const proposals = new Map(Object.keys(left).map((id) => [id, left[id].values()]));
  for (let suitor of proposals.keys() as Iterable<string | undefined>) {
    while (suitor !== undefined) {
      const choice = proposals.get(suitor)!.next().value!, holder = engaged.get(choice);
      if (holder !== undefined && rankIn[choice].get(holder)! < rankIn[choice].get(suitor)!) continue;
      engaged.set(choice, suitor);
      suitor = holder;
    }
  }
  return engaged.size;
}
