import { checkArray, checkChoice, checkInteger, checkObject } from "../base/checks.ts";
import { InputError } from "../base/errors.ts";
import { quote } from "../base/text.ts";
import type { Id } from "../graph/ids.ts";
import { plotMatchings } from "../plot/matchings/matchings.ts";
import type { AnyMarket, Pair, TiedMarket } from "../problems/matchings/market.ts";
import { Roster } from "../problems/matchings/roster.ts";
import { commandOf, type ExploreOptions, requestOf } from "./options.ts";
import { type Page, pageOf } from "./page.ts";
import { plainMarket } from "./plain_market.ts";
import { type MatchingsData, solveMatchings } from "./questions/matchings.ts";
import { FILE_TO_NAME } from "./questions/recipe.ts";

/**
 * Options of {@link exploreMatchings}. With ties or `like`, the page asks `alternativesWithTies`, which has no `slack`,
 * `measure` or `goal`.
 */
export interface ExploreMatchingsOptions extends ExploreOptions<Pair> {
  /** Whose ranks make a matching's value. Default: `"both"`. */
  goal?: "both" | "left" | "right";
  /** With ties, how many fewer people an alternative may place than the best. Default: 0. */
  fewerPlaced?: number;
  /** The worst rank that anyone on the left side may get. Default: any. */
  worstRank?: number;
  /** An earlier matching, to change as little as possible. */
  like?: readonly Pair[];
}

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
  checkObject(FAILURE, "the options argument", options);
  checkObject(FAILURE, "the market", marketOrFile);
  const market = "market" in marketOrFile ? marketOrFile.market : marketOrFile;
  const roster = new Roster(market);
  const { title = "Alternative matchings", goal = "both", fewerPlaced = 0, worstRank, like } = options;
  checkChoice(FAILURE, "goal", goal, ["both", "left", "right"]);
  checkInteger(FAILURE, "fewerPlaced", fewerPlaced, 0, Number.MAX_SAFE_INTEGER);
  if (worstRank !== undefined) checkInteger(FAILURE, "worstRank", worstRank, 1, Number.MAX_SAFE_INTEGER);
  if (like !== undefined) checkArray(FAILURE, "like", like);
  const withTies = roster.hasTies || like !== undefined;
  if (withTies) checkForTies(options);

  const asked = requestOf(FAILURE, options, ["goal", "fewerPlaced", "worstRank", "like"], pairFinder(roster));
  const data: MatchingsData = {
    kind: "matchings",
    title,
    command: commandOf(FAILURE, options, ["matchings", FILE_TO_NAME, ...like ? ["--like", "EARLIER"] : []]),
    market: plainMarket(market),
    withTies,
    worstRank,
    like: like?.map(({ left, right }) => ({ left, right })),
    request: { ...asked, goal, fewerPlaced },
  };
  return pageOf(data, () => plotMatchings(market as TiedMarket, solveMatchings(data, data.request).solutions));
}

/** Refuses an option that would be ignored. */
function checkForTies({ within, slack, measure = "sum", goal = "left" }: ExploreMatchingsOptions): void {
  const isSet = {
    "slack": slack !== undefined,
    "an infinite within": within === Infinity,
    "measure": measure !== "sum",
    "goal": goal !== "left",
  };
  for (const [name, set] of Object.entries(isSet)) {
    if (set) throw new InputError(`${FAILURE}: ${name} does not apply with ties or like`);
  }
}

function pairFinder(roster: Roster): (pair: Partial<Pair>) => Pair {
  const [left, right] = [roster.left, roster.right].map((ids) => new Map(ids.map((id) => [String(id), id])));
  const find = (side: string, members: Map<string, Id>, id?: Id): Id => {
    if (!members.has(String(id))) throw new InputError(`${FAILURE}: ${quote(id)} is not on the ${side} side`);
    return members.get(String(id))!;
  };
  return (pair) => ({ left: find("left", left, pair?.left), right: find("right", right, pair?.right) });
}
