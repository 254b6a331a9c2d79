/**
 * Diverse matchings where lists have ties, whatever their quality. This is a heuristic.
 *
 * Start from the exact answer for one lottery. Then replace each matching in turn by the one that is farthest from the
 * others: among all, if the market is small, or else after a trade from the old one and from a new lottery's best. So
 * the diversity never falls.
 *
 * @module
 */
import { checkInteger, checkOptions } from "../../base/checks.ts";
import { withDisplay } from "../../base/display.ts";
import { Clock, type RunOptions } from "../../base/progress.ts";
import { seededRandom } from "../../base/random.ts";
import { counted, listed } from "../../base/text.ts";
import { diverse } from "../../diverse/diverse.ts";
import { solutionRows } from "../../diverse/summary.ts";
import { AcceptablePairs } from "./acceptable_pairs.ts";
import { firstTie, indexMarket } from "./indexed_market.ts";
import { describePair, type Pair, type TiedMarket } from "./market.ts";
import { everyMatching } from "./ties/every_matching.ts";
import { cheapestIn, lottery } from "./ties/lottery.ts";
import { trade } from "./ties/trade.ts";
import { Usage } from "./ties/usage.ts";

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
const PASSES = 6;
const MOST_TURNS = 200;

/** The steps that may be spent on listing every matching. */
const LISTING_STEPS = 20_000;

/**
 * Finds k weakly stable matchings that differ a lot, by the sum measure. It is a heuristic, but never does worse than
 * `diverse` on the lottery that it starts from. Takes O(k) steps, each a pass over the lists and a min-cost flow.
 * It may leave people out for the sake of variety: to allocate real places, use `alternativesWithTies`.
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
  checkOptions(FAILURE, options, ["k", "seed"]);
  const { k, seed = 1 } = options;
  checkInteger(FAILURE, "seed", seed, -Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
  const clock = new Clock(options);
  const quiet = new Clock(clock.asOptions());
  clock.begin("breaking ties");
  const pairs = new AcceptablePairs(indexMarket(market));
  const random = seededRandom(seed);
  const space = lottery(pairs, new Float64Array(pairs.size), random, quiet);
  const matchings = diverse(space, { k, ...clock.asOptions() }).solutions.map((s) => pairs.matchingOf(s, FAILURE));
  const usage = new Usage(pairs.size, matchings);
  if (firstTie(pairs.market) === undefined) return report(pairs, matchings, usage);

  const all = everyMatching(pairs, LISTING_STEPS, quiet);
  const repliesTo = (old: number[]): number[][] => {
    const cost = Float64Array.from(usage.uses, (_, e) => -usage.gain(e));
    const origins = [cheapestIn(lottery(pairs, cost, random, quiet), pairs, cost, quiet), old];
    return origins.map((origin) => trade(pairs, origin, cost, () => false, quiet)!);
  };
  const turns = Math.max(k, Math.min(PASSES * k, MOST_TURNS));
  for (let turn = 0; turn < turns; turn++) {
    const old = matchings[turn % k];
    usage.remove(old);
    const replies = all ?? repliesTo(old);
    const distances = replies.map((reply) => usage.distanceTo(reply));
    const farthest = distances.reduce((a, b) => Math.max(a, b));
    matchings[turn % k] = replies[distances.indexOf(farthest)];
    usage.add(matchings[turn % k]);
    clock.tick(replies.length * old.length);
    clock.reach(turn / turns);
  }
  return report(pairs, matchings, usage);
}

function report(pairs: AcceptablePairs, matchings: number[][], usage: Usage): TiesResult {
  const totalRank = (matching: number[]): number => matching.reduce((sum, e) => sum + pairs.left.rank[e], 0);
  const result: TiesResult = {
    solutions: matchings.map((matching) => matching.map((e) => pairs.at(e))),
    diversity: usage.diversity,
    distinct: new Set(matchings.map(String)).size,
    optimal: false,
    placed: matchings.map((matching) => matching.length),
    meanRank: matchings.map((matching) => totalRank(matching) / Math.max(1, matching.length)),
  };
  return withDisplay(result, () => ({
    title: `${counted(matchings.length, "weakly stable matching")}, ${result.distinct} distinct`,
    rows: [
      ["diversity", `${result.diversity} (by a heuristic)`],
      ["placed", listed(result.placed, String)],
      ["mean rank", listed(result.meanRank, (rank) => rank.toFixed(2))],
      ...solutionRows(result.solutions, describePair),
    ],
  }));
}
