/**
 * Checks an answer without solving.
 *
 * Suppose that a flow is balanced, and that on each arc it lies between the slopes of the arc's cost on either side of
 * the tension that p gives it. Each cost is convex, so it lies above the line through that tension whose slope is the
 * flow. Summed over all arcs, those lines are the same for every potential, because the flow is balanced. So no
 * potential costs less than p, and by Lemma 3.1 no k solutions do better than p's.
 *
 * This file reads and rounds the problem as `diverse` did, and calls none of the solvers.
 *
 * @module
 */
import { checkArray, checkChoice, checkObject, checkOptions } from "../base/checks.ts";
import { InputError } from "../base/errors.ts";
import { Clock } from "../base/progress.ts";
import { quote } from "../base/text.ts";
import { type Method, METHODS } from "../potential/minimum_potential.ts";
import type { ConvexProblem } from "../convex/convex_problem.ts";
import { checkPotential } from "../potential/problem.ts";
import { DIVERSE_OPTIONS, type DiverseOptions, type DiverseResult } from "./diverse.ts";
import { checkSolutions, numbersOf } from "../space/membership.ts";
import type { IndexedSpace } from "../space/indexed_space.ts";
import { objectiveOf, valueOf } from "./objective.ts";
import { multiplicityAt, problemOf } from "./potential_problem.ts";
import { type SolutionSpace, Space } from "../space/space.ts";

const FAILURE = "Cannot verify the result";

/**
 * Proves that a result of `diverse(space, options)` is right: its solutions are solutions, its figures are theirs, and
 * no k solutions do better. Returns true, or throws an `InputError` that says what is wrong. The result may have been
 * through JSON. Takes time in proportion to the space and the result, and one search of the poset for every 32
 * distinct solutions that are not level sets of the potential.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { diverse, minCuts, verify } from "@kdiverse/core";
 *
 * const path = minCuts({ arcs: [{ from: "s", to: "a" }, { from: "a", to: "t" }], source: "s", sink: "t" });
 * const result = diverse(path, { k: 2 }), [first] = result.solutions;
 * assert.ok(verify(path, { k: 2 }, result));
 * assert.throws(() => verify(path, { k: 2 }, { ...result, solutions: [first, first] }));
 * ```
 */
export function verify<E>(
  space: SolutionSpace<E>,
  options: DiverseOptions<NoInfer<E>>,
  result: DiverseResult<NoInfer<E>>,
): true {
  const model = Space.open(space, FAILURE);
  checkOptions(FAILURE, options, DIVERSE_OPTIONS);
  const clock = new Clock(options);
  clock.begin("verifying");
  checkObject(FAILURE, "it", result);
  checkArray(FAILURE, "solutions", result.solutions);
  checkObject(FAILURE, "the certificate", result.certificate);
  const { method, flow } = result.certificate as { method: Method; flow: number[] }, { potential } = result;
  checkChoice(FAILURE, "the certificate's method", method, METHODS);
  checkArray(FAILURE, "the certificate's flow", flow);
  checkPotential(FAILURE, potential, model.order.size);

  const objective = objectiveOf(model, options, method, clock, FAILURE), { length } = result.solutions;
  if (length !== objective.k) fail(`it has ${length} solutions, and k is ${objective.k}`);
  checkCertificate(problemOf(model, objective), potential, flow);
  const { multiplicity, distinct } = tally(model, result, clock);
  const value = valueOf(objective, multiplicity), best = valueOf(objective, multiplicityAt(model, potential));
  if (value.units !== best.units) fail(`it is not optimal: its objective is ${value.objective}, not ${best.objective}`);
  const figures = { diversity: value.diversity, objective: value.objective, distinct };
  for (const name of ["diversity", "objective", "distinct"] as const) {
    if (result[name] === figures[name]) continue;
    fail(`${name} is ${quote(result[name])}, but its solutions give ${figures[name]}`);
  }
  return true;
}

function fail(fault: string): never {
  throw new InputError(`${FAILURE}: ${fault}`);
}

function checkCertificate({ k, arcs, supply }: ConvexProblem, potential: number[], flow: number[]): void {
  const { size, tail, head, weight, shift, slopes } = arcs, unproven = "the certificate does not prove it optimal";
  const isOrdered = tail.every((upper, a) => potential[upper] <= potential[head[a]]);
  if (!isOrdered || potential[0] !== k || potential[size - 1] !== 0) fail(`its potential is no ${k}-potential`);
  if (flow.length !== tail.length || !flow.every(Number.isSafeInteger)) fail(`${unproven}: it is for another problem`);

  const balance = Array.from(supply, BigInt);
  for (const [a, amount] of flow.entries()) {
    const tension = potential[head[a]] - potential[tail[a]], at = shift[a] + tension;
    const low = tension > 0 ? weight[a] * slopes[at - 1] : -Infinity;
    const high = tension < k ? weight[a] * slopes[at] : Infinity;
    if (amount < low || amount > high) fail(`${unproven}: the flow on arc ${a} is not between the slopes of its cost`);
    balance[tail[a]] -= BigInt(amount);
    balance[head[a]] += BigInt(amount);
  }
  if (balance.slice(1, -1).some(Boolean)) fail(`${unproven}: its flow is not balanced`);
}

/** Checks that each solution is one. Counts how many hold each element, and how many differ. */
function tally<E>(
  model: IndexedSpace<E>,
  { solutions, potential }: DiverseResult<E>,
  clock: Clock,
): { multiplicity: Int32Array; distinct: number } {
  const { enters, leaves } = model, multiplicity = new Int32Array(enters.length), seen = new Set<string>();
  const growth = new Int32Array(solutions.length + 1);
  for (let e = 0; e < enters.length; e++) {
    growth[potential[leaves[e]]]++;
    growth[potential[enters[e]]]--;
  }

  const others: number[][] = [], places: number[] = [];
  const blame = (i: number): string => `${FAILURE} at solutions[${i}]`;
  for (let level = 0, levelSize = 0; level < solutions.length; level++) {
    const elements = numbersOf(model, solutions[level], blame(level)), key = Int32Array.from(elements).sort().join();
    const isLevelSet = elements.length === (levelSize += growth[level]) &&
      elements.every((e) => potential[leaves[e]] <= level && level < potential[enters[e]]);
    if (!isLevelSet && !seen.has(key)) places[others.push(elements) - 1] = level;
    seen.add(key);
    for (const e of elements) multiplicity[e]++;
    clock.tick(1 + elements.length);
  }
  checkSolutions(model, others, (i) => blame(places[i]), clock);
  return { multiplicity, distinct: seen.size };
}
