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

/**
 * The stable matchings of a market of any kind, each with the total of its ranks as its value. Low is best. A rank is a
 * place in a list as it was given, from 1, and a project gives a student the rank that its lecturer does. The optima
 * for `"both"` are the egalitarian matchings. Takes the time of `stableMatchings`, and throws as it does.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { matchingProblem, ranked } from "@kdiverse/core";
 *
 * const market = { left: { a: ["x", "y"], b: ["y", "x"] }, right: { x: ["b", "a"], y: ["a", "b"] } };
 * const values = Array.from(ranked(matchingProblem(market, { goal: "left" })), ({ value }) => value);
 * assert.deepEqual(values, [2, 4]);
 * ```
 */
export function matchingProblem(
  market: Market | ProjectMarket,
  options: MatchingProblemOptions = {},
): Problem<Pair, MatchingSpace> {
  const failure = "Cannot state the matching problem";
  checkOptions(failure, options, ["goal", "worstRank"]);
  const { goal = "both", worstRank } = options;
  checkChoice(failure, "goal", goal, ["both", "left", "right"]);
  const clock = new Clock(options);
  clock.begin("finding rotations");
  const indexed = indexMarket(market);
  const ranks = ranksOf(indexed);
  const cost = goal === "both" ? (pair: Pair): number => ranks.left(pair) + ranks.right(pair) : ranks[goal];
  return withCost(strictSpace(indexed, worstRank, clock), cost);
}
