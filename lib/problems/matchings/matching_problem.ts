import { checkChoice, checkOptions } from "../../base/checks.ts";
import { Clock } from "../../base/progress.ts";
import type { Problem } from "../../space/problem.ts";
import { withCost } from "../../space/with_cost.ts";
import { indexMarket, ranksOf } from "./indexed_market.ts";
import type { Market, Pair, ProjectMarket } from "./market.ts";
import { type MarketOptions, type MatchingSpace, strictSpace } from "./stable_matchings.ts";

/** Options of {@link matchingProblem}. */
export interface MatchingProblemOptions extends MarketOptions {
  /** Whose ranks count. Default: `"both"`. */
  goal?: "both" | "left" | "right";
}

/** The stable matchings of a market, each with the total of its ranks as its value. */
export function matchingProblem(
  market: Market | ProjectMarket,
  options: MatchingProblemOptions = {},
): Problem<Pair, MatchingSpace> {
  const failure = "Cannot state the matching problem";
  checkOptions(failure, options, ["goal", "worstRank"]);
  const { goal = "both", worstRank } = options;
  checkChoice(failure, "goal", goal, ["both", "left", "right"]);
  const indexed = indexMarket(market);
  const ranks = ranksOf(indexed);
  const cost = goal === "both" ? (pair: Pair): number => ranks.left(pair) + ranks.right(pair) : ranks[goal];
  return withCost(strictSpace(indexed, worstRank, new Clock(options)), cost);
}
