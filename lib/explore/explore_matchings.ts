import { ask } from "../ask/ask.ts";
import { FILE_TO_NAME } from "../ask/recipe.ts";
import type { Request } from "../ask/request.ts";
import { checkObject } from "../base/checks.ts";
import { plotMatchings } from "../plot/matchings/matchings.ts";
import type { AnyMarket, Pair, TiedMarket } from "../problems/matchings/market.ts";
import { Roster } from "../problems/matchings/roster.ts";
import { checkNames, type ExploreOptions, exploreWith } from "./options.ts";
import { type Page, withStill } from "./page.ts";

/**
 * Options of {@link exploreMatchings}. With ties or `like`, the page asks `alternativesWithTies`, which has no `slack`,
 * `price`, `measure`, `weight`, `margins` or `goal`.
 */
export interface ExploreMatchingsOptions
  extends ExploreOptions<Pair>, Pick<Request, "goal" | "fewerPlaced" | "worstRank" | "ties" | "like"> {}

const FAILURE = "Cannot explore the matchings";

/**
 * Alternative stable matchings side by side, with how many get which choice. Search for a person, see whom the choice
 * affects, and pin or ban a pair. It takes a market of any kind, with or without ties, or what `readMarket` gives.
 * The page holds everyone's preferences, so send it only to those who may see them.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { exploreMatchings } from "@kdiverse/core/explore";
 *
 * const market = { left: { a: ["x", "y"], b: ["y", "x"] }, right: { x: ["b", "a"], y: ["a", "b"] } };
 * assert.match(exploreMatchings(market, { k: 2 }).html, /^<!doctype html>/);
 * ```
 */
export function exploreMatchings(
  marketOrFile: AnyMarket | { market: AnyMarket },
  options: ExploreMatchingsOptions = {},
): Page {
  checkObject(FAILURE, "the market", marketOrFile);
  checkObject(FAILURE, "the options argument", options);
  checkNames(FAILURE, options, ["goal", "fewerPlaced", "worstRank", "ties", "like"]);
  const market = "market" in marketOrFile ? marketOrFile.market : marketOrFile;
  const { title = "Alternative matchings", command = ["kdiverse", "matchings", FILE_TO_NAME] } = options;
  function pairs(): Pair[] {
    const roster = new Roster(market);
    return Array.from({ length: roster.pairs.size }, (_, e) => roster.pairs.at(e));
  }
  const { page, input, request } = exploreWith(FAILURE, { market }, { ...options, title, command }, pairs);
  return withStill(page, () => plotMatchings(market as TiedMarket, ask(input, request).solutions as Pair[][]));
}
