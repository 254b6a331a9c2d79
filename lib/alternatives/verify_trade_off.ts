/**
 * Checks an answer of `tradeOff` without solving.
 *
 * The numbers are scaled as they were for the solver. From there on it goes its own way: each solution gives a side,
 * the sides add up to a potential, and the cost of each arc and element is stated again from its definition.
 *
 * @module
 */
import { checkArray, checkObject } from "../base/checks.ts";
import { fromUnits } from "../base/decimal.ts";
import type { Clock } from "../base/progress.ts";
import { quote } from "../base/text.ts";
import { CertificateCheck } from "../convex/certificate.ts";
import { checkPotential } from "../potential/problem.ts";
import { nameOf } from "../space/catalogue.ts";
import { type CutFunction, type SourceSide, valueAt } from "../space/cut_function.ts";
import { exactFunction } from "../space/exact_problem.ts";
import { type IndexedProblem, readSolution } from "../space/indexed_problem.ts";
import { checkIsPit } from "../space/pit.ts";
import { type StatedProblem, valueWithLoss } from "../space/problem.ts";
import { CANNOT_VERIFY, checkResolution, reject } from "../diverse/verify_diverse.ts";
import { leastLoss, oriented } from "./best_solution.ts";
import { holders } from "./comparison.ts";
import { idleElement } from "./routes.ts";
import type { SparseFlow } from "./levels.ts";
import { type ExactPrices, exactPrices, type TradeOffTerms } from "./prices.ts";
import {
  readTerms,
  type TradeOffCertificate,
  tradeOffFigures,
  type TradeOffOptions,
  type TradeOffResult,
} from "./trade_off.ts";

export function verifyTradeOff<E>(
  stated: StatedProblem<E>,
  options: TradeOffOptions<E>,
  result: TradeOffResult<E>,
): void {
  const { terms, clock } = readTerms(stated.indexed, options, CANNOT_VERIFY);
  clock.begin("verifying");
  checkObject(CANNOT_VERIFY, "it", result);
  checkArray(CANNOT_VERIFY, "solutions", result.solutions);
  checkArray(CANNOT_VERIFY, "values", result.values);
  checkObject(CANNOT_VERIFY, "the certificate", result.certificate);
  checkPotential(CANNOT_VERIFY, result.potential, stated.points);
  const certificate = result.certificate as TradeOffCertificate;
  if (result.solutions.length !== terms.k) reject(`it has ${result.solutions.length} solutions, and k is ${terms.k}`);

  const { problem, best, resolution } = provenBest(stated, certificate, clock);
  const prices = exactPrices(problem, terms, clock);
  checkResolution(result.resolution, Math.max(resolution ?? 0, prices.resolution ?? 0) || undefined);
  const { solutions, values, potential } = addUpSides(problem, prices, result.solutions, clock);
  const claimed = potential.slice();
  // A block of a pit may have no vertex, so there the potential is counted from the solutions.
  if (problem.isOre) checkHolders(result);
  else result.potential.forEach((p, point) => claimed[problem.vertexOf[point]] = p);
  for (const levels of [potential, claimed]) checkLevels(problem, prices, terms, levels, certificate.flow);

  const figures = {
    values,
    best,
    ...tradeOffFigures(problem, terms, { solutions, values, best }),
    comparedBy: problem.isCut ? "overlap" : "distance",
    distinct: new Set(solutions.map((elements) => elements.join())).size,
  };
  for (const [name, figure] of Object.entries(figures)) {
    const reported = Reflect.get(result, name);
    if (JSON.stringify(reported) !== JSON.stringify(figure)) {
      reject(`${name} is ${quote(reported)}, but should be ${quote(figure)}`);
    }
  }
}

function checkHolders({ solutions, potential }: TradeOffResult<unknown>): void {
  const counts = holders(solutions as number[][], potential.length);
  const block = potential.findIndex((p, block) => p !== counts[block]);
  if (block >= 0) reject(`the potential of block ${block} is ${potential[block]}, but should be ${counts[block]}`);
}

/** The best value. Where cuts are required to hold something, no flow can prove it, and `restrict` has searched. */
function provenBest<E>(
  stated: StatedProblem<E>,
  { bestSide, bestFlow }: TradeOffCertificate,
  clock: Clock,
): { problem: IndexedProblem<E>; best: number; resolution: number | undefined } {
  const problem = stated.indexed;
  if (problem.required?.length) {
    const solved = stated.solve(clock);
    const best = valueWithLoss(solved, leastLoss(solved, clock, CANNOT_VERIFY));
    return { problem: oriented(solved, clock, CANNOT_VERIFY), best, resolution: solved.resolution };
  }
  const { f, places, resolution } = exactFunction(problem);
  checkArray(CANNOT_VERIFY, "the certificate's best side", bestSide);
  const side = new Uint8Array(f.size);
  for (const v of bestSide) side[v] = 1;
  const fault = checkOf(f, side, 1, bestFlow).fault();
  if (fault) reject(`for the best value, ${fault}`);
  return { problem, best: fromUnits(problem.sign * valueAt(f, side) + 0, places), resolution };
}

/** Checks that each solution is one, and that no two sides cross an arc in opposite ways, as the cheapest never do. */
function addUpSides<E>(
  problem: IndexedProblem<E>,
  { f, places }: ExactPrices,
  given: E[][],
  clock: Clock,
): { solutions: Int32Array[]; values: number[]; potential: Float64Array } {
  const potential = new Float64Array(f.size);
  const directions = new Uint8Array(f.tail.length);
  const values: number[] = [];
  const solutions = given.map((solution, i) => {
    const { elements, side } = sideOfSolution(problem, solution, i);
    for (let v = 0; v < f.size; v++) potential[v] += side[v];
    for (let a = 0; a < f.tail.length; a++) {
      if (side[f.tail[a]] !== side[f.head[a]] && f.capacity[a] > 0) directions[a] |= 1 << side[f.tail[a]];
    }
    values.push(fromUnits(problem.sign * valueAt(f, side) + 0, places));
    clock.tick(f.size + f.tail.length);
    return elements;
  });
  if (directions.includes(0b11)) reject("it is not optimal: two of its solutions cross an arc in opposite ways");
  return { solutions, values, potential };
}

function sideOfSolution<E>(
  problem: IndexedProblem<E>,
  solution: E[],
  i: number,
): { elements: Int32Array; side: SourceSide } {
  const { elements, side } = readSolution(problem, solution, `${CANNOT_VERIFY} at solutions[${i}]`);
  checkIsPit(problem, solution, `${CANNOT_VERIFY} at solutions[${i}]`);
  if (!problem.cutGraph) return { elements, side };
  const idle = idleElement(problem, elements);
  if (idle !== undefined) {
    reject(`solutions[${i}] is not minimal, as it has no need of ${nameOf(problem.catalogue, idle)}`);
  }
  return { elements, side };
}

function checkLevels(
  { elements: { tail, head, element }, cutGraph, isCut }: IndexedProblem<unknown>,
  { f, price }: ExactPrices,
  { k, comparison: { given } }: TradeOffTerms,
  potential: Float64Array,
  flow: SparseFlow,
): void {
  const check = checkOf(f, potential, k, flow);
  const inGiven = holders(given, price.length);
  element.forEach((e, a) => {
    // One more holder of an element shares it with each of the others, and differs from each solution without it.
    const rise = (x: number): number => {
      const others = x + inGiven[e];
      const lacking = k - 1 + given.length - others;
      const closeness = isCut ? others : others - lacking;
      return closeness === 0 ? 0 : closeness * price[e];
    };
    // The certificate's flow leaves out the first rise, where that is the same as a cost on the arc's two ends.
    const leftOut = cutGraph || rise(0) === Infinity ? 0 : rise(0);
    check.linear(tail[a], head[a], leftOut);
    check.term(tail[a], head[a], (x) => x >= 0 ? rise(x) - leftOut : cutGraph ? 0 : -Infinity);
  });
  const fault = check.fault();
  if (fault) reject(fault);
}

/** A check that has been told what k level sets pay for a function, and a flow. */
function checkOf(f: CutFunction, potential: ArrayLike<number>, k: number, flow: SparseFlow): CertificateCheck {
  const { size, tail, head, capacity, edges, cost } = f;
  const check = new CertificateCheck(potential, k);
  cost.forEach((amount, v) => check.linear(v, size - 1, amount));
  capacity.forEach((amount, a) => check.term(tail[a], head[a], (x) => x >= 0 ? amount : a < edges ? -amount : 0));

  checkObject(CANNOT_VERIFY, "a flow of the certificate", flow);
  const columns = [flow.from, flow.to, flow.amount];
  const isWhole = (column: number[]): boolean =>
    Array.isArray(column) && column.length === flow.from.length && column.every(Number.isSafeInteger);
  if (!columns.every(isWhole)) {
    reject("the certificate does not prove it optimal: its flow is not three columns of integers");
  }
  flow.amount.forEach((amount, i) => check.flow(flow.from[i], flow.to[i], amount));
  return check;
}
