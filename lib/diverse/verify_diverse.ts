/**
 * Checks an answer of `diverse` without solving.
 *
 * The options are read and rounded as they were for the solver. From there on it is independent: it states the
 * objective again from the measure's definition, so that a fault in how the solver states it cannot pass.
 *
 * @module
 */
import { checkArray, checkChoice, checkObject, checkOptions } from "../base/checks.ts";
import { InputError } from "../base/errors.ts";
import { Clock } from "../base/progress.ts";
import { quote } from "../base/text.ts";
import { CertificateCheck } from "../convex/certificate.ts";
import { type Method, METHODS } from "../potential/minimum_potential.ts";
import { checkPotential } from "../potential/problem.ts";
import type { IndexedSpace } from "../space/indexed_space.ts";
import { checkSolutions, numbersOf } from "../space/membership.ts";
import { checkIsPit } from "../space/pit.ts";
import { DIVERSE_OPTIONS, type DiverseOptions, type DiverseResult } from "./diverse.ts";
import { vertexNames } from "./level_sets.ts";
import { type Objective, objectiveOf, valueOf } from "./objective.ts";

export const CANNOT_VERIFY = "Cannot verify the result";

export function reject(fault: string): never {
  throw new InputError(`${CANNOT_VERIFY}: ${fault}`, { code: "not-a-solution", option: "result" });
}

/** Throws unless a result claims just the rounding that its input needs. */
export function checkResolution(claimed: unknown, needed: number | undefined): void {
  if (claimed === needed) return;
  const truth = needed === undefined ? "needs no rounding" : `is rounded to ${needed}`;
  reject(`resolution is ${quote(claimed)}, but the input ${truth}`);
}

/** An element's part in the diversity: `weight` × gain(`shift` + p(`plus`) − p(`minus`)). */
interface Term {
  readonly plus: number;
  readonly minus: number;
  readonly weight: number;
  readonly shift: number;
}

/** The objective, as its definition has it. */
interface Definition {
  readonly terms: Term[];
  /** What a term is worth when it counts so many solutions. */
  gain(count: number): number;
  /** The part of each gain's slope that the certificate's flow leaves out. Any number would make a sound check. */
  readonly reward: number;
}

export function verifyDiverse<E>(space: IndexedSpace<E>, options: DiverseOptions<E>, result: DiverseResult<E>): void {
  checkOptions(CANNOT_VERIFY, options, DIVERSE_OPTIONS);
  const clock = new Clock(options);
  clock.begin("verifying");
  checkObject(CANNOT_VERIFY, "it", result);
  checkArray(CANNOT_VERIFY, "solutions", result.solutions);
  checkObject(CANNOT_VERIFY, "the certificate", result.certificate);
  const { method, flow } = result.certificate as { method: Method; flow: number[] };
  checkChoice(CANNOT_VERIFY, "the certificate's method", method, METHODS);
  checkArray(CANNOT_VERIFY, "the certificate's flow", flow);
  checkPotential(CANNOT_VERIFY, result.potential, vertexNames(space));

  const objective = objectiveOf(space, options, method, clock, CANNOT_VERIFY);
  const { potential, solutions } = result;
  if (solutions.length !== objective.k) reject(`it has ${solutions.length} solutions, and k is ${objective.k}`);
  checkResolution(result.resolution, objective.rounded?.resolution);
  const definition = definitionOf(space, objective, options);
  // The solver halves its costs where it can, and its flow with them.
  const fault = faultOfFlow(space, objective, definition, potential, flow, 2) &&
    faultOfFlow(space, objective, definition, potential, flow, 1);
  if (fault) reject(fault);

  const { multiplicity, distinct } = checkAndCount(space, result, clock);
  const atPotential = space.enters.map((plus, e) => potential[plus] - potential[space.leaves[e]]);
  const value = valueOf(objective, multiplicity);
  if (objectiveInUnits(objective, definition, multiplicity) !== objectiveInUnits(objective, definition, atPotential)) {
    const best = valueOf(objective, atPotential).objective;
    reject(`it is not optimal: its objective is ${value.objective}, not ${best}`);
  }
  const figures = { diversity: value.diversity, objective: value.objective, distinct };
  for (const name of ["diversity", "objective", "distinct"] as const) {
    if (result[name] === figures[name]) continue;
    reject(`${name} is ${quote(result[name])}, but its solutions give ${figures[name]}`);
  }
}

function definitionOf<E>(
  { order, enters, leaves }: IndexedSpace<E>,
  { k, given, weight, shift, phi }: Objective,
  { measure = "sum" }: DiverseOptions<E>,
): Definition {
  // A term of "abs" counts the solutions that have reached its element, whether or not they have gone on.
  const terms = Array.from(enters, (plus, e) => ({
    plus,
    minus: measure === "abs" ? order.size - 1 : leaves[e],
    weight: weight[e],
    shift: shift[e],
  }));
  if (measure === "cov") return { terms, gain: (count) => Math.min(1, count), reward: 1 };
  if (typeof measure === "object") return { terms, gain: (count) => -phi[count], reward: 0 };
  const compared = k + given.length;
  return { terms, gain: (count) => count * (compared - count), reward: compared - 1 };
}

/** The objective of solutions that hold each element so many times, in units. */
function objectiveInUnits({ cost, steps }: Objective, { terms, gain }: Definition, multiplicity: Int32Array): number {
  let total = 0;
  let beyond = 0;
  for (let e = terms.length - 1; e >= 0; e--) {
    const count = multiplicity[e] + beyond;
    total += terms[e].weight * gain(terms[e].shift + count) - (cost[e] ?? 0) * multiplicity[e];
    beyond = steps?.[e] ? count : 0;
  }
  return total;
}

function faultOfFlow(
  space: IndexedSpace<unknown>,
  objective: Objective,
  { terms, gain, reward }: Definition,
  potential: number[],
  flow: number[],
  scale: number,
): string | undefined {
  const { order, enters, leaves } = space;
  const check = new CertificateCheck(potential, objective.k);
  order.tail.forEach((upper, a) => check.term(order.head[a], upper, (x) => x < 0 ? -Infinity : 0));
  objective.cost.forEach((cost, e) => check.linear(enters[e], leaves[e], cost));
  for (const { plus, minus, weight, shift } of terms) {
    check.linear(plus, minus, -weight * reward);
    check.term(plus, minus, (x) => x < 0 ? -Infinity : weight * (reward + gain(shift + x) - gain(shift + x + 1)));
  }

  const arcs = certifiedArcs(space, terms, objective.steps !== undefined);
  if (flow.length !== arcs.length || !flow.every(Number.isSafeInteger)) {
    return "the certificate does not prove it optimal: it is for another problem";
  }
  arcs.forEach(([plus, minus], a) => check.flow(plus, minus, scale * flow[a]));
  return check.fault();
}

/** The arcs that a certificate lists: those of the poset, and then one for each kind of term that is not on them. */
function certifiedArcs({ order }: IndexedSpace<unknown>, terms: Term[], isAbs: boolean): [number, number][] {
  const arcs = Array.from(order.head, (lower, a): [number, number] => [lower, order.tail[a]]);
  const further = terms.filter(({ plus, minus, weight, shift }) => plus !== minus && (isAbs ? weight > 0 : shift > 0));
  const kinds = new Map(further.map((term) => [`${term.plus} ${term.minus} ${term.shift}`, term]));
  for (const { plus, minus } of kinds.values()) arcs.push([plus, minus]);
  return arcs;
}

/** Checks that each solution is one. Counts how many hold each element, and how many differ. */
function checkAndCount<E>(
  space: IndexedSpace<E>,
  { solutions, potential }: DiverseResult<E>,
  clock: Clock,
): { multiplicity: Int32Array; distinct: number } {
  const { enters, leaves } = space;
  const growth = new Int32Array(solutions.length + 1);
  for (let e = 0; e < enters.length; e++) {
    growth[potential[leaves[e]]]++;
    growth[potential[enters[e]]]--;
  }

  const multiplicity = new Int32Array(enters.length);
  const seen = new Set<string>();
  const others: number[][] = [];
  const places: number[] = [];
  const blame = (i: number): string => `${CANNOT_VERIFY} at solutions[${i}]`;
  let levelSize = 0;
  for (const [level, solution] of solutions.entries()) {
    const elements = numbersOf(space, solution, blame(level));
    checkIsPit(space, solution, blame(level));
    const key = Int32Array.from(elements).sort().join();
    levelSize += growth[level];
    // A level set of the potential is known to be a solution, and needs no search.
    const isOnLevel = (e: number): boolean => potential[leaves[e]] <= level && level < potential[enters[e]];
    const isLevelSet = elements.length === levelSize && elements.every(isOnLevel);
    if (!isLevelSet && !seen.has(key)) {
      others.push(elements);
      places.push(level);
    }
    seen.add(key);
    for (const e of elements) multiplicity[e]++;
    clock.tick(1 + elements.length);
  }
  checkSolutions(space, others, (i) => blame(places[i]), clock);
  return { multiplicity, distinct: seen.size };
}
