import { plain } from "../base/arrays.ts";
import { checkBoolean, checkInteger, checkOptions, wrong } from "../base/checks.ts";
import { exactSum } from "../base/decimal.ts";
import { withDisplay } from "../base/display.ts";
import { InputError } from "../base/errors.ts";
import { MOST_SOLUTIONS } from "../base/limits.ts";
import { Clock, type RunOptions } from "../base/progress.ts";
import { counted, listed } from "../base/text.ts";
import { nameOf } from "../space/catalogue.ts";
import { flowOn, leastSide } from "../space/cut_function.ts";
import type { IndexedProblem } from "../space/indexed_problem.ts";
import { checkAmountsCount, solutionOf } from "../space/pit.ts";
import { type Problem, type SolvedProblem, StatedProblem, valueWithLoss } from "../space/problem.ts";
import type { Certificate } from "../diverse/diverse.ts";
import { solutionRows } from "../diverse/summary.ts";
import { leastLoss, oriented } from "./best_solution.ts";
import { cheapestTuple } from "./cheapest_tuple.ts";
import { closenessOf, type ComparisonOptions, holders, readComparison } from "./comparison.ts";
import { idleElement } from "./routes.ts";
import { type SparseFlow, sparseFlow } from "./levels.ts";
import { pricesByElement, type TradeOffTerms } from "./prices.ts";

/** Options of {@link tradeOff}. */
export interface TradeOffOptions<E> extends ComparisonOptions<E>, RunOptions {
  /** How many solutions to find, from 1 to a million. */
  k: number;
  /**
   * How much loss it is worth for two cuts to share one element less, or for two other solutions to differ in one
   * more. It is at least 0. For cuts it may be Infinity, and then they share nothing.
   */
  price: number;
  /**
   * As in `diverse`, but no solution becomes worse than the worst was. The sets of a closure problem stay nested.
   * Default: true.
   */
  spread?: boolean;
}

/** What {@link tradeOff} finds. */
export interface TradeOffResult<E> {
  /** k solutions. Some may be equal. */
  solutions: E[][];
  /** The value of each. */
  values: number[];
  /** The best value of any solution. */
  best: number;
  /** Their total loss, plus the price of their overlap or less that of their distance. No k solutions cost less. */
  cost: number;
  /** Cuts are compared by their overlap, and all other solutions by their distance. */
  comparedBy: "overlap" | "distance";
  /** That overlap or distance, summed over all pairs that have a new solution in them. */
  score: number;
  /** How many of the k solutions differ. */
  distinct: number;
  /** For each of the problem's `points`, how many of the solutions have it on the source's side, or in their set. */
  potential: number[];
  /** The proof that `cost` is the least, and that `best` is the best. */
  certificate: Certificate;
  /** The unit that values or prices were rounded to. Present only if their sums had too many digits to be exact. */
  resolution?: number;
}

/** What a trade-off's certificate holds. */
export type TradeOffCertificate = {
  readonly flow: SparseFlow;
  /** A best side, as its vertices, and the maximum flow that proves it. */
  readonly bestSide: number[];
  readonly bestFlow: SparseFlow;
};

const FAILURE = "Cannot find the trade-off";

/**
 * Finds the k solutions that best trade value for difference at a price. The answer is exact, but only the total loss
 * is kept in check, so for a limit on each solution ask {@link alternatives}. Takes O(log k) rounds of shortest paths
 * on the problem's network, or for closures k maximum flows, each going on from the last.
 *
 * All k cuts cross a required edge of an undirected network the way that the best cut does. In a pit, only ore can have
 * a weight.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { cutProblem, tradeOff } from "@kdiverse/core";
 *
 * const arcs = [{ from: "s", to: "a", capacity: 10 }, { from: "a", to: "t", capacity: 12 }];
 * const cuts = cutProblem({ arcs, source: "s", sink: "t" });
 * assert.equal(tradeOff(cuts, { k: 2, price: 1 }).cost, 1); // The minimum cut twice.
 * assert.equal(tradeOff(cuts, { k: 2, price: 5 }).cost, 2); // Each arc once.
 * ```
 */
export function tradeOff<E>(problem: Problem<E>, options: TradeOffOptions<NoInfer<E>>): TradeOffResult<E> {
  const stated = StatedProblem.open(problem, FAILURE);
  const { terms, clock } = readTerms(stated.indexed, options, FAILURE);
  const solved = stated.solve(clock);
  const { catalogue, noun, vertexOf, names, isCut, f, residual } = solved;
  const best = valueWithLoss(solved, leastLoss(solved, clock, FAILURE));
  const tuple = cheapestTuple(oriented(solved, clock, FAILURE), terms, clock, solved);
  checkRequiredNeeded(solved, tuple.solutions, clock);

  const side = leastSide(residual);
  const certificate: TradeOffCertificate = {
    flow: tuple.flow,
    bestSide: Array.from(Int32Array.from(side.keys()).filter((v) => side[v])),
    bestFlow: sparseFlow(f, (a) => flowOn(f, residual, a)),
  };
  const resolution = Math.max(solved.resolution ?? 0, tuple.resolution ?? 0);
  const solutions = tuple.solutions.map((elements) => solutionOf(solved, elements));
  const result: TradeOffResult<E> = {
    solutions,
    values: tuple.values,
    best,
    ...tradeOffFigures(solved, terms, { ...tuple, best }),
    comparedBy: isCut ? "overlap" : "distance",
    distinct: tuple.distinct,
    potential: solved.isOre
      ? plain(holders(solutions as number[][], catalogue.size))
      : names.map((_, point) => tuple.potential[vertexOf[point]] + 0),
    certificate,
    ...(resolution > 0 && { resolution }),
  };
  return withDisplay(result, () => ({
    title: `${counted(terms.k, noun)} at a price of ${terms.price}, ${result.distinct} distinct`,
    rows: [
      ["values", `${listed(result.values, String)} (the best is ${best})`],
      [result.comparedBy, result.score],
      ["cost", `${result.cost}, proven the least`],
      ...solutionRows(result.solutions, catalogue.describe),
    ],
  }));
}

/** Checks the options of a trade-off. */
export function readTerms<E>(
  problem: IndexedProblem<E>,
  options: TradeOffOptions<E>,
  failure: string,
): { terms: TradeOffTerms & { spread: boolean }; clock: Clock } {
  checkOptions(failure, options, ["k", "price", "weight", "given", "spread"]);
  const { k, price, spread = true } = options;
  const clock = new Clock(options);
  checkInteger(failure, "k", k, 1, MOST_SOLUTIONS);
  if (typeof price !== "number" || !(price >= 0)) throw wrong(failure, "price", price, "a number >= 0");
  if (price === Infinity && !problem.isCut) {
    throw wrong(failure, "price", price, "a finite number, as these are no cuts");
  }
  checkBoolean(failure, "spread", spread);
  const comparison = readComparison(problem, options, clock, failure);
  if (options.weight && problem.isOre) {
    const isOre = (block: number): boolean => problem.pit!.isOre[block] === 1;
    checkAmountsCount(problem, problem.elements.element, isOre, { name: "weight", of: options.weight }, failure);
  }
  return { terms: { k, price, spread, comparison }, clock };
}

/** The cost and the score of k solutions, added up exactly from the user's own numbers. */
export function tradeOffFigures(
  { catalogue, sign }: IndexedProblem<unknown>,
  { k, price, comparison }: TradeOffTerms,
  { solutions, values, best }: { solutions: readonly ArrayLike<number>[]; values: number[]; best: number },
): { cost: number; score: number } {
  const held = holders(solutions, catalogue.size);
  const given = holders(comparison.given, catalogue.size);
  const byWeight = new Map<number, number>();
  for (let e = 0; e < held.length; e++) {
    const closeness = closenessOf(comparison, k, held[e], given[e]);
    if (closeness !== 0) byWeight.set(comparison.weight[e], closeness + (byWeight.get(comparison.weight[e]) ?? 0));
  }
  const weight = Float64Array.from(byWeight.keys());
  const times = [...byWeight.values()];
  const amounts = [...pricesByElement(price, { ...comparison, weight }), best, ...values];
  return {
    cost: exactSum(amounts, FAILURE, [...times, -sign * k, ...values.map(() => sign)]),
    score: Math.abs(exactSum(weight, FAILURE, times)),
  };
}

/** The convex problem can make the cuts hold a required arc, but not need it. */
function checkRequiredNeeded(problem: SolvedProblem<unknown>, cuts: number[][], clock: Clock): void {
  if (!problem.required?.length) return;
  for (const cut of cuts) {
    const idle = idleElement(problem, cut);
    clock.tick(problem.network.tail.length);
    if (idle === undefined) continue;
    throw new InputError(
      `${FAILURE}: the cheapest cuts that hold ${nameOf(problem.catalogue, idle)} do not all need it, so they are ` +
        `not minimal; ask for alternatives or the ranked list`,
      { code: "unsupported", option: "require" },
    );
  }
}
