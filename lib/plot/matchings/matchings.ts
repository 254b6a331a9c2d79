import { checkChoice, checkObject } from "../../base/checks.ts";
import { type AnyMarket, type Pair, pairKey } from "../../problems/matchings/market.ts";
import { type Figure, Frame } from "../drawing/figure.ts";
import { showSolutions, type SolutionOptions, type Solutions, withoutRepeats } from "../drawing/solutions.ts";
import { MarketSide } from "./market.ts";
import { pairsView } from "./pairs_view.ts";
import { ranksView } from "./ranks_view.ts";

/** Options of {@linkcode plotMatchings}. */
export interface MatchingsOptions extends SolutionOptions {
  /**
   * `"pairs"` joins the partners, in a panel for each matching. `"ranks"` has a row for each person whose partner
   * varies, and marks the partners' places in that person's list. Default: pairs, up to 20 people a side.
   */
  view?: "pairs" | "ranks";
  /** Whose ranks to show. Default: `"left"`. */
  side?: "left" | "right";
}

const PEOPLE_IN_PAIRS = 20;
const MOST_PEOPLE_IN_PAIRS = 100;

/**
 * Draws the first 12 matchings of a market of any kind, and a repeated one once. A large market is summarised by those
 * who are placed in only some of them, and then by those whose ranks vary most.
 * Takes time linear in the size of the market for each matching.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { diverse, stableMatchings } from "@kdiverse/core";
 * import { plotMatchings } from "@kdiverse/core/plot";
 *
 * const market = { left: { a: ["x", "y"], b: ["y", "x"] }, right: { x: ["b", "a"], y: ["a", "b"] } };
 * const { solutions } = diverse(stableMatchings(market), { k: 2 });
 * assert.match(plotMatchings(market, solutions, { view: "ranks" }).caption, /2 of the 2 people/);
 * ```
 */
export function plotMatchings(market: AnyMarket, solutions: Solutions<Pair>, options: MatchingsOptions = {}): Figure {
  const frame = new Frame("the matchings", options, ["names", "view", "side"]);
  const { failure } = frame;
  const sides = { left: new MarketSide(failure, market, "left"), right: new MarketSide(failure, market, "right") };
  const people = Math.max(sides.left.members.length, sides.right.members.length);
  const { view = people <= PEOPLE_IN_PAIRS ? "pairs" : "ranks", side = "left" } = options;
  checkChoice(failure, "view", view, ["pairs", "ranks"]);
  checkChoice(failure, "side", side, ["left", "right"]);
  if (view === "pairs") frame.limit(people, MOST_PEOPLE_IN_PAIRS, "people on a side", 'use view: "ranks"');

  const lineup = showSolutions(frame, solutions, "Matching", options.names);
  for (const [i, pairs] of lineup.all.entries()) {
    for (const pair of pairs) checkObject(failure, `a pair of solutions[${i}]`, pair);
  }
  const { different, title } = withoutRepeats(lineup, "matching", pairKey);
  const content = view === "pairs" ? pairsView(frame, sides, different) : ranksView(frame, sides[side], different);
  return frame.figure({ ...content, title, caption: [...content.caption, lineup.leftOut] });
}
