/** Times the three methods on the same problems. */
import assert from "node:assert/strict";
import { type Method, minimumPotential, type PotentialProblem } from "@kdiverse/core";

/** For each method, its milliseconds at each x, as `plotLines` takes them. */
export type Times = Record<string, [x: number, milliseconds: number][]>;

const METHODS: Record<string, Method> = { "default": "auto", "min-cost flow": "min-cost-flow", "max flow": "max-flow" };

/** A short run is repeated until this many milliseconds have passed, so that one slow start does not count. */
const PATIENCE = 200;

/** Solves the problem for each x by each method, and asserts that the methods agree. */
export function race(xs: number[], problemAt: (x: number) => PotentialProblem, names = Object.keys(METHODS)): Times {
  const times: Times = Object.fromEntries(names.map((name) => [name, []]));
  for (const x of xs) {
    const problem = problemAt(x), runs = names.map((name) => bestRun(problem, METHODS[name]));
    for (const [i, { cost, milliseconds }] of runs.entries()) {
      assert.equal(cost, runs[0].cost, `${names[i]} and ${names[0]} disagree at ${x}`);
      times[names[i]].push([x, milliseconds]);
    }
  }
  return times;
}

/** At each x, how many times faster one method was than another. */
export function leadOf(times: Times, one: string, other: string): number[] {
  return times[one].map(([, milliseconds], i) => times[other][i][1] / milliseconds);
}

function bestRun(problem: PotentialProblem, method: Method): { cost: number; milliseconds: number } {
  let cost = NaN, milliseconds = Infinity;
  for (let spent = 0, runs = 0; spent < PATIENCE || runs < 2; runs++) {
    const start = performance.now();
    cost = minimumPotential(problem, { method }).cost;
    const taken = performance.now() - start;
    [spent, milliseconds] = [spent + taken, Math.min(milliseconds, taken)];
  }
  return { cost, milliseconds };
}
