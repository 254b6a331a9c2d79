/**
 * Flows from vertex 0 to vertex 1 by `or-tools-wasm`, Google's OR-Tools as WebAssembly.
 *
 * It runs as a process of its own, outside the project's import map, so that only this benchmark downloads it. Like
 * ours, its time is warm, and runs from arcs as objects to the optimum.
 *
 * @module
 */
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import type { FlowArc } from "../inputs/flows.ts";
import { areEnough, medianOf, type Timed } from "../timing.ts";

const PACKAGE = "npm:or-tools-wasm@0.9.1/network-flow";

type Arcs = readonly (FlowArc & { cost?: number })[];

/** The value of a maximum flow or, given an amount, the least cost of sending it. */
export function orToolsFlow(arcs: Arcs, amount?: number): Timed {
  const args = ["run", "--quiet", "--no-config", "--no-lock", "-A", import.meta.filename!];
  const input = JSON.stringify({ arcs, amount });
  return JSON.parse(execFileSync(Deno.execPath(), args, { input, encoding: "utf8" }));
}

if (import.meta.main) {
  const { arcs, amount }: { arcs: Arcs; amount?: number } = JSON.parse(readFileSync(0, "utf8"));
  const { initNetworkFlow, SimpleMaxFlow, SimpleMinCostFlow } = await import(PACKAGE);
  await initNetworkFlow();

  const greatestFlow = async (): Promise<number> => {
    const solver = new SimpleMaxFlow();
    for (const { from, to, capacity } of arcs) solver.addArcWithCapacity(from, to, capacity);
    await solver.solve(0, 1);
    return solver.optimalFlow();
  };
  const leastCost = async (): Promise<number> => {
    const solver = new SimpleMinCostFlow();
    for (const { from, to, capacity, cost } of arcs) solver.addArcWithCapacityAndUnitCost(from, to, capacity, cost);
    solver.setNodeSupply(0, amount);
    solver.setNodeSupply(1, -amount!);
    await solver.solve();
    return solver.optimalCost();
  };

  const runs: Timed[] = [];
  while (!areEnough(runs)) {
    const start = performance.now();
    const value = await (amount === undefined ? greatestFlow() : leastCost());
    runs.push({ value, ms: performance.now() - start });
  }
  console.log(JSON.stringify(medianOf(runs)));
  Deno.exit(); // Its worker threads would keep the process alive.
}
