/** Runs a job in a process of its own, so that the peak of memory is that job's. */
import { execFileSync } from "node:child_process";
import process from "node:process";
import { alternatives, closureProblem, diverse, minCuts } from "../mod.ts";
import { orebody } from "./inputs/closures.ts";
import { tangle } from "./inputs/tied.ts";
import { time, type Timed } from "./timing.ts";

const JOBS = {
  tangle(routes: number, seed: number): Timed & { arcs: number } {
    const network = tangle(routes, 28, seed);
    return { arcs: network.arcs.length, ...time(() => diverse(minCuts(network), { k: 10, spread: false }).diversity) };
  },
  pits(side: number, seed: number): Timed & { arcs: number } {
    const pit = orebody(side, seed);
    const timed = time(() => alternatives(closureProblem(pit), { k: 5, within: 0.01 }).best);
    return { arcs: pit.requires!.from.length, ...timed };
  },
};

export function alone(job: keyof typeof JOBS, size: number, seed: number): Timed & { arcs: number; megabytes: number } {
  const args = ["run", "--allow-sys", import.meta.filename!, job, `${size}`, `${seed}`];
  return JSON.parse(execFileSync(Deno.execPath(), args, { encoding: "utf8" }));
}

if (import.meta.main) {
  const [job, size, seed] = Deno.args;
  const result = JOBS[job as keyof typeof JOBS](Number(size), Number(seed));
  console.log(JSON.stringify({ ...result, megabytes: process.resourceUsage().maxRSS / 1024 }));
}
