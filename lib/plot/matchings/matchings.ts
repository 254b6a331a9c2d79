import { checkChoice, checkObject } from "../../base/checks.ts";
import { counted } from "../../base/text.ts";
import type { TiedMarket } from "../../problems/matchings/market.ts";
import type { Pair } from "../../problems/matchings/stable_matchings.ts";
import { type Figure, Frame } from "../drawing/figure.ts";
import { showSolutions, type SolutionOptions } from "../drawing/solutions.ts";
import { Side } from "./market.ts";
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

const PEOPLE_IN_PAIRS = 20, MOST_PEOPLE_IN_PAIRS = 100;

/**
 * Draws the first 12 matchings of a market. A large market is summarised by the 40 people whose ranks vary most.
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
export function plotMatchings(
  market: TiedMarket,
  solutions: readonly (readonly Pair[])[],
  options: MatchingsOptions = {},
): Figure {
  const frame = new Frame("the matchings", options, ["names", "view", "side"]), { failure } = frame;
  const sides = { left: new Side(failure, market, "left"), right: new Side(failure, market, "right") };
  const people = Math.max(sides.left.people.length, sides.right.people.length);
  const { view = people <= PEOPLE_IN_PAIRS ? "pairs" : "ranks", side = "left" } = options;
  checkChoice(failure, "view", view, ["pairs", "ranks"]);
  checkChoice(failure, "side", side, ["left", "right"]);
  if (view === "pairs") frame.limit(people, MOST_PEOPLE_IN_PAIRS, "people on a side", 'use view: "ranks"');

  const { shown, leftOut } = showSolutions(frame, solutions, "Matching", options.names);
  for (const { name, elements } of shown) for (const pair of elements) checkObject(failure, `a pair of ${name}`, pair);
  const { caption, ...content } = view === "pairs"
    ? pairsView(frame, sides, shown)
    : ranksView(frame, sides[side], shown);
  return frame.figure({ ...content, title: counted(solutions.length, "matching"), caption: [...caption, leftOut] });
}
