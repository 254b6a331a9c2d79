/**
 * Diverse matchings where lists have ties. This is a heuristic.
 *
 * However the ties are broken, a stable matching of the strict lists is weakly stable in the tied ones. Start from the
 * exact answer for one lottery. Then take each matching in turn, break every tie against the pairs that the others
 * use, and find the stable matching that shares least with them. Let both it and the old one trade partners within
 * ties, and keep the better. So the diversity never falls.
 *
 * @module
 */
import { checkInteger, checkObject, checkOptions } from "../../base/checks.ts";
import { withDisplay } from "../../base/display.ts";
import { Clock, type RunOptions } from "../../base/progress.ts";
import { seededRandom } from "../../base/random.ts";
import { counted, listed } from "../../base/text.ts";
import { diverse } from "../../diverse/diverse.ts";
import { solutionRows } from "../../diverse/summary.ts";
import type { TiedMarket } from "./market.ts";
import { describePair, type MatchingSpace, matchingSpace, type Pair } from "./stable_matchings.ts";
import { Ties } from "./ties.ts";

/** Options of {@link diverseWithTies}. */
export interface TiesOptions extends RunOptions {
  /** How many matchings to find, from 1 to a million. */
  k: number;
  /** Any integer. The same seed gives the same matchings. Default: 1. */
  seed?: number;
}

/** What {@link diverseWithTies} finds. */
export interface TiesResult {
  /** k weakly stable matchings: no two members both strictly prefer each other to what they have. */
  solutions: Pair[][];
  /** The sum of the Hamming distances between all pairs of matchings. */
  diversity: number;
  /** How many of the matchings differ. */
  distinct: number;
  /** Nothing proves that the diversity is the greatest. */
  optimal: false;
  /** How many of the left side each matching places. With ties this can differ. */
  placed: number[];
  /** The mean place of their partners in their lists, or 0 if none is placed. Places start at 1, and a tie is one. */
  meanRank: number[];
}

const FAILURE = "Cannot find diverse matchings with ties";

/** Each matching gets this many turns, within a limit on the turns in all. It always gets one. */
const PASSES = 6, MOST_TURNS = 200;

/**
 * Finds k weakly stable matchings that differ a lot, by the sum measure. It is a heuristic, but never does worse than
 * `diverse` on the lottery that it starts from. Takes O(k) steps, each a pass over the lists and a min-cost flow.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { diverseWithTies } from "@kdiverse/core";
 *
 * const market = { left: { a: [["x", "y"]], b: [["x", "y"]] }, right: { x: [["a", "b"]], y: [["a", "b"]] } };
 * assert.equal(diverseWithTies(market, { k: 2 }).diversity, 4);
 * ```
 */
export function diverseWithTies(market: TiedMarket, options: TiesOptions): TiesResult {
  checkObject(FAILURE, "the market", market);
  checkOptions(FAILURE, options, ["k", "seed"]);
  const { k, seed = 1 } = options, clock = new Clock(options), quietly = clock.asOptions();
  checkInteger(FAILURE, "seed", seed, -Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
  clock.begin("breaking ties");
  const ties = new Ties(market), random = seededRandom(seed), uses = new Int32Array(ties.entries);
  const draw = (): MatchingSpace => matchingSpace(ties.broken(uses, random), new Clock(quietly));
  const entriesOf = (matching: Pair[]): number[] => matching.map((pair) => ties.entryOf(pair));
  const matchings = diverse(draw(), { k, ...quietly }).solutions.map(entriesOf);
  for (const matching of matchings) for (const entry of matching) uses[entry]++;

  // Against k − 1 others, of which u use it, a pair adds (k − 1 − u) − u to the diversity.
  const gain = (matching: number[]): number => matching.reduce((sum, entry) => sum + k - 1 - 2 * uses[entry], 0);
  const turns = ties.exist ? Math.max(k, Math.min(PASSES * k, MOST_TURNS)) : 0;
  for (let turn = 0; turn < turns; turn++) {
    const old = matchings[turn % k];
    for (const entry of old) uses[entry]--;
    const cost = (pair: Pair): number => uses[ties.entryOf(pair)];
    const fresh = entriesOf(diverse(draw(), { k: 1, cost, ...quietly }).solutions[0]);
    const [kept, drawn] = [old, fresh].map((matching) => ties.traded(matching, uses, quietly));
    matchings[turn % k] = gain(drawn) >= gain(kept) ? drawn : kept;
    for (const entry of matchings[turn % k]) uses[entry]++;
    clock.reach(turn / turns);
  }
  return report(ties, matchings, uses);
}

function report(ties: Ties, matchings: number[][], uses: Int32Array): TiesResult {
  const k = matchings.length;
  const rankSum = (matching: number[]): number => matching.reduce((sum, e) => sum + ties.rankOf(e), 0);
  const result: TiesResult = {
    solutions: matchings.map((matching) => matching.map((entry) => ties.pairAt(entry))),
    diversity: uses.reduce((sum, count) => sum + count * (k - count), 0),
    distinct: new Set(matchings.map(String)).size,
    optimal: false,
    placed: matchings.map((matching) => matching.length),
    meanRank: matchings.map((matching) => rankSum(matching) / Math.max(1, matching.length)),
  };
  return withDisplay(result, () => ({
    title: `${counted(k, "weakly stable matching")}, ${result.distinct} distinct`,
    rows: [
      ["diversity", `${result.diversity} (by a heuristic)`],
      ["placed", listed(result.placed, String)],
      ["mean rank", listed(result.meanRank, (rank) => rank.toFixed(2))],
      ...solutionRows(result.solutions, describePair),
    ],
  }));
}
