import { checkChoice } from "../../base/checks.ts";
import { membersOfPair } from "../../problems/matchings/indexed_market.ts";
import { type AnyMarket, type Pair, pairKey } from "../../problems/matchings/market.ts";
import { type Figure, Frame } from "../drawing/figure.ts";
import { showSolutions, type SolutionOptions, type SolutionsOrResult, withoutRepeats } from "../drawing/solutions.ts";
import { sidesOf } from "./market.ts";
import { overview } from "./overview.ts";
import { pairsView } from "./pairs_view.ts";
import { ranksView } from "./ranks_view.ts";

/** Options of {@linkcode plotMatchings}. */
export interface MatchingsOptions extends SolutionOptions {
  /**
   * `"pairs"` joins the partners, in a panel for each matching. `"ranks"` has a row for each person whose partner
   * varies, and marks the partners' places in that person's list. `"overview"` shows how many people move between any
   * two matchings, which choices they get, how the other side fares, and whose rank or place is at stake.
   * Default: pairs up to 20 people a side, and then the overview.
   */
  view?: "pairs" | "ranks" | "overview";
  /** Whose ranks to show. Default: `"left"`. */
  side?: "left" | "right";
}

const PEOPLE_IN_PAIRS = 20;
const MOST_PEOPLE_IN_PAIRS = 100;

/**
 * Draws the first 12 matchings of a market of any kind, and a repeated one once. Of a large market it draws the people
 * who are placed in only some of them, and then those whose ranks vary most.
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
  market: AnyMarket | { market: AnyMarket },
  solutions: SolutionsOrResult<Pair>,
  options: MatchingsOptions = {},
): Figure {
  const frame = new Frame("plotMatchings(market, result)", options, ["names", "view", "side"]);
  const { failure } = frame;
  const [side, other] = sidesOf(frame, market, options.side);
  const people = Math.max(side.members.length, other.members.length);
  const { view = people <= PEOPLE_IN_PAIRS ? "pairs" : "overview" } = options;
  checkChoice(failure, "view", view, ["pairs", "ranks", "overview"]);
  if (view === "pairs") frame.limit(people, MOST_PEOPLE_IN_PAIRS, "people on a side", 'use view: "ranks"');

  const given = showSolutions(frame, solutions, "Matching", options.names);
  for (const pair of given.all.flat()) membersOfPair(side.roster.pairs.market, pair, failure); // Refuses a stranger.
  const { different, title } = withoutRepeats(given, "matching", pairKey);
  let content;
  if (view === "ranks" || different.length === 0) content = ranksView(frame, side, different);
  else if (view === "pairs") {
    content = pairsView(frame, side.name === "left" ? [side, other] : [other, side], different);
  } else content = overview(frame, side, other, different);
  return frame.figure({ ...content, title, caption: [...content.caption, given.leftOut] });
}
