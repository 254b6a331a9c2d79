/** Times the three methods on the same problems. */
import assert from "node:assert/strict";
import { type Method, minimumPotential, type PotentialProblem } from "@kdiverse/core";
import { sum } from "./helpers.ts";

/** For each method, its milliseconds at each x, as `plotLines` takes them. */
export type Times = Record<string, [x: number, milliseconds: number][]>;

const METHODS: Record<string, Method> = { "default": "auto", "min-cost flow": "min-cost-flow", "max flow": "max-flow" };

/** Milliseconds for which a short run is repeated: first to let the compiler settle, and then to find its best time. */
const WARM_UP = 300;
const PATIENCE = 120;

/** The methods that have not run yet. */
const cold = new Set(Object.values(METHODS));

/** Solves the problem for each x by each method, asserts that they agree, and prints a line as it goes. */
export function race(variable: string, xs: number[], problemAt: (x: number) => PotentialProblem): Times {
  const names = Object.keys(METHODS);
  const times: Times = Object.fromEntries(names.map((name) => [name, []]));
  for (const method of cold) bestRun(problemAt(xs[0]), method, WARM_UP);
  cold.clear();
  for (const x of xs) {
    const problem = problemAt(x);
    const runs = names.map((name) => bestRun(problem, METHODS[name], PATIENCE));
    for (const [i, { cost, milliseconds }] of runs.entries()) {
      assert.equal(cost, runs[0].cost, `${names[i]} and ${names[0]} disagree at ${x}`);
      times[names[i]].push([x, milliseconds]);
    }
    const cells = runs.map(({ milliseconds }, i) => `${names[i]} ${milliseconds.toFixed(1).padStart(7)} ms`);
    console.log([`${variable} = ${String(x).padEnd(4)}`, ...cells].join("   |   "));
  }
  return times;
}

/** At each x, how many times faster one method was than another. */
export function lead(times: Times, one: string, other: string): Map<number, number> {
  return new Map(times[one].map(([x, milliseconds], i) => [x, times[other][i][1] / milliseconds]));
}

function bestRun(problem: PotentialProblem, method: Method, patience: number): { cost: number; milliseconds: number } {
  const times: number[] = [];
  let cost = NaN;
  while (sum(times) < patience) {
    const start = performance.now();
    cost = minimumPotential(problem, { method }).cost;
    times.push(performance.now() - start);
  }
  return { cost, milliseconds: Math.min(...times) };
}
