import { checkBoolean, checkInteger, checkOptions, wrong } from "../../base/checks.ts";
import { exactSum, fromUnits, type Scale } from "../../base/decimal.ts";
import { withDisplay } from "../../base/display.ts";
import { MOST_SOLUTIONS } from "../../base/limits.ts";
import { Clock, type RunOptions } from "../../base/progress.ts";
import { counted, listed } from "../../base/text.ts";
import { multiplicities } from "../../diverse/compare.ts";
import type { Restriction } from "../../space/restrict.ts";
import type { Listing } from "../../diverse/listing.ts";
import { solutionRows } from "../../diverse/summary.ts";
import { checkFiniteCut } from "../../flow/capacities.ts";
import { exactMaxFlow } from "../../flow/exact_max_flow.ts";
import { indexNetwork, type Network } from "../../flow/network.ts";
import { restricted, withDisjointCuts } from "./allowed_cuts.ts";
import { arcCatalogue, type CutArc } from "./arc_catalogue.ts";
import { cheapestCuts } from "./cheapest_cuts.ts";
import { type CutPrices, cutPrices } from "./cut_prices.ts";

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
 * Finds k cuts, minimum or not, with the least total of capacity and penalised overlap. This is the question to ask
 * where the minimum cut is unique. The answer is exact, and takes O(log k) rounds of shortest paths on the network.
 *
 * A required arc has its start on the source's side of every cut, and its end on the sink's. A required edge of an
 * undirected network is crossed the same way by all the cuts, whichever way is cheaper; there may be eight at most.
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
export function nearMinCuts(network: Network, options: NearMinCutsOptions): NearMinCutsResult {
  checkOptions(FAILURE, options, ["k", "penalty", "require", "forbid", "spread"]);
  const { k, penalty, spread = true } = options, clock = new Clock(options);
  checkInteger(FAILURE, "k", k, 1, MOST_SOLUTIONS);
  if (typeof penalty !== "number" || !(penalty >= 0)) throw wrong(FAILURE, "penalty", penalty, "a number >= 0");
  checkBoolean(FAILURE, "spread", spread);
  const { ids, indexed } = indexNetwork(network), catalogue = arcCatalogue(indexed, ids);
  checkFiniteCut(indexed, ids.list);

  let allowed = restricted(indexed, catalogue, options);
  if (penalty === Infinity) allowed = withDisjointCuts(allowed, k);
  const answers = allowed.map((variant) => {
    const prices = cutPrices(variant, k, penalty, clock), { capacity } = prices;
    const cuts = cheapestCuts({ ...variant, capacity }, catalogue.at, { k, penalty: prices.penalty, spread }, clock);
    return report(cuts, prices, penalty);
  });
  const cheapest = answers.reduce((best, next) => next.cost < best.cost ? next : best);
  const { value, places } = exactMaxFlow(indexed, clock), result = { ...cheapest, minimum: fromUnits(value, places) };
  return withDisplay(result, () => ({
    title: `${counted(k, "cut")}, ${result.distinct} distinct`,
    rows: [
      ["cost", result.cost],
      ["capacities", `${listed(result.capacities, String)} (the minimum is ${result.minimum})`],
      ["overlap", result.overlap],
      ...solutionRows(result.solutions, catalogue.describe),
    ],
  }));
}

function report(
  { solutions, distinct }: Listing<CutArc>,
  { capacity: units, places, resolution }: CutPrices & Scale,
  penalty: number,
): Omit<NearMinCutsResult, "minimum"> {
  const uses = [...multiplicities(solutions)].map(([element, cuts]) => ({ element, cuts }));
  const overlaps = uses.filter(({ cuts }) => cuts > 1).sort((a, b) => a.element.index - b.element.index);
  const overlap = overlaps.reduce((sum, { cuts }) => sum + cuts * (cuts - 1) / 2, 0);
  const prices = [penalty, ...uses.map(({ element }) => element.capacity)];
  const capacityOf = (cut: CutArc[]): number =>
    resolution
      ? cut.reduce((sum, { capacity }) => sum + capacity, 0)
      : fromUnits(cut.reduce((sum, { index }) => sum + units[index], 0), places);
  return {
    solutions,
    cost: exactSum(prices, FAILURE, [overlap, ...uses.map(({ cuts }) => cuts)]),
    diversity: uses.reduce((sum, { cuts }) => sum + cuts * (solutions.length - cuts), 0),
    distinct,
    capacities: solutions.map(capacityOf),
    overlap,
    overlaps,
    ...(resolution && { resolution }),
  };
}
