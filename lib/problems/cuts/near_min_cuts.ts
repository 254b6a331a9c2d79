import { checkBoolean, checkInteger, checkOptions, wrong } from "../../base/checks.ts";
import { exactSum, fromUnits } from "../../base/decimal.ts";
import { withDisplay } from "../../base/display.ts";
import { MOST_SOLUTIONS } from "../../base/limits.ts";
import { Clock, type RunOptions } from "../../base/progress.ts";
import { counted, listed } from "../../base/text.ts";
import { exactMaxFlow } from "../../flow/exact_max_flow.ts";
import type { ColumnNetwork, Network } from "../../flow/network.ts";
import type { Catalogue } from "../../space/catalogue.ts";
import { betweenEnds } from "../../space/exact_problem.ts";
import type { IndexedProblem } from "../../space/indexed_problem.ts";
import { StatedProblem } from "../../space/problem.ts";
import { orientations, type Restriction, restrictProblem } from "../../space/restriction.ts";
import { multiplicities } from "../../diverse/compare.ts";
import { solutionRows } from "../../diverse/summary.ts";
import { type CheapestTuple, cheapestTuple } from "../../alternatives/cheapest_tuple.ts";
import { readComparison } from "../../alternatives/comparison.ts";
import { tooFewDisjoint } from "../../alternatives/convex_levels.ts";
import { disjointLevels } from "../../alternatives/disjoint_levels.ts";
import type { CutArc } from "./arc_catalogue.ts";
import { cutProblem } from "./cut_problem.ts";

/** Options of {@link nearMinCuts}. */
export interface NearMinCutsOptions extends Restriction<CutArc>, RunOptions {
  /** How many cuts to find, from 1 to a million. */
  k: number;
  /** What it costs, in units of capacity, each time that two cuts share an arc. With Infinity they share none. */
  penalty: number;
  /** As in `diverse`. Default: true. */
  spread?: boolean;
}

/** What {@link nearMinCuts} finds. */
export interface NearMinCutsResult {
  /** k cuts. Some may be equal. */
  solutions: CutArc[][];
  /** The cuts' capacities, plus `penalty` times `overlap`. No k cuts cost less, up to any `resolution`. */
  cost: number;
  /** The sum of the Hamming distances between all pairs of cuts. */
  diversity: number;
  /** How many of the cuts differ. */
  distinct: number;
  /** The capacity of each cut. */
  capacities: number[];
  /** The capacity of a minimum cut of the network, whatever was required or forbidden. */
  minimum: number;
  /** The number of arcs that two cuts share, summed over all pairs. */
  overlap: number;
  /** The arcs that are in more than one cut, and in how many. */
  overlaps: { element: CutArc; cuts: number }[];
  /** The unit that capacities were rounded to. Present only if their sums had too many digits to be exact. */
  resolution?: number;
}

const FAILURE = "Cannot find near-minimum cuts";

/**
 * Finds k cuts, minimum or not, with the least total of capacity and penalised overlap. It is `tradeOff` on
 * `cutProblem(network)`, with whole capacities in the cost in place of losses.
 *
 * A required arc has its start on the source's side of every cut, and its end on the sink's, even if the cut does not
 * need it. A required edge of an undirected network is crossed the same way by all the cuts, whichever way is cheaper;
 * there may be eight at most.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { nearMinCuts } from "@kdiverse/core";
 *
 * const arcs = [{ from: "s", to: "a", capacity: 10 }, { from: "a", to: "t", capacity: 12 }];
 * const { capacities, cost } = nearMinCuts({ arcs, source: "s", sink: "t" }, { k: 2, penalty: 5 });
 * assert.deepEqual([capacities.sort(), cost], [[10, 12], 22]); // Two copies of the minimum would cost 25.
 * ```
 */
export function nearMinCuts(network: Network | ColumnNetwork, options: NearMinCutsOptions): NearMinCutsResult {
  checkOptions(FAILURE, options, ["k", "penalty", "require", "forbid", "spread"]);
  const { k, penalty, require, forbid, spread = true } = options;
  const clock = new Clock(options);
  checkInteger(FAILURE, "k", k, 1, MOST_SOLUTIONS);
  if (typeof penalty !== "number" || !(penalty >= 0)) throw wrong(FAILURE, "penalty", penalty, "a number >= 0");
  checkBoolean(FAILURE, "spread", spread);
  const problem = StatedProblem.open(cutProblem(network), FAILURE).indexed;
  const terms = { k, price: penalty, spread, comparison: readComparison(problem, {}, clock, FAILURE) };

  const failure = "Cannot restrict the cuts";
  const ways = orientations(restrictProblem(problem, { require, forbid }, failure), failure);
  const answers = (penalty === Infinity ? withDisjointCuts(ways, k) : ways)
    .map((way) => report(cheapestTuple(way, terms, clock), problem.catalogue, penalty));
  const cheapest = answers.reduce((best, next) => next.cost < best.cost ? next : best);
  const { value, places } = exactMaxFlow(betweenEnds(problem.network), clock);
  const result = { ...cheapest, minimum: fromUnits(value, places) };
  return withDisplay(result, () => ({
    title: `${counted(k, "cut")}, ${result.distinct} distinct`,
    rows: [
      ["cost", result.cost],
      ["capacities", `${listed(result.capacities, String)} (the minimum is ${result.minimum})`],
      ["overlap", result.overlap],
      ...solutionRows(result.solutions, problem.catalogue.describe),
    ],
  }));
}

/** The problems that have k disjoint cuts. There must be one. */
function withDisjointCuts<E>(problems: IndexedProblem<E>[], k: number): IndexedProblem<E>[] {
  const most = problems.map(({ network }) => disjointLevels(betweenEnds(network)).count);
  if (most.every((count) => count < k)) throw tooFewDisjoint(k, Math.max(...most));
  return problems.filter((_, i) => most[i] >= k);
}

function report(
  tuple: CheapestTuple,
  catalogue: Catalogue<CutArc>,
  penalty: number,
): Omit<NearMinCutsResult, "minimum"> {
  const { values, distinct, resolution } = tuple;
  const solutions = tuple.solutions.map((cut) => cut.map((e) => catalogue.at(e)));
  const uses = [...multiplicities(solutions)].map(([element, cuts]) => ({ element, cuts }));
  const overlaps = uses.filter(({ cuts }) => cuts > 1).sort((a, b) => a.element.index - b.element.index);
  const overlap = overlaps.reduce((sum, { cuts }) => sum + cuts * (cuts - 1) / 2, 0);
  const prices = [penalty, ...uses.map(({ element }) => element.capacity)];
  const unrounded = (cut: CutArc[]): number => cut.reduce((sum, { capacity }) => sum + capacity, 0);
  return {
    solutions,
    cost: exactSum(prices, FAILURE, [overlap, ...uses.map(({ cuts }) => cuts)]),
    diversity: uses.reduce((sum, { cuts }) => sum + cuts * (solutions.length - cuts), 0),
    distinct,
    capacities: resolution ? solutions.map(unrounded) : values,
    overlap,
    overlaps,
    ...(resolution && { resolution }),
  };
}
