/** The question of the page of matchings. */
import { alternativesWithTies, matchingProblem, type Pair, type RunOptions } from "../../../mod.ts";
import type { TiedAlternativesResult } from "../../problems/matchings/alternatives_with_ties.ts";
import type { AnyMarket, Market } from "../../problems/matchings/market.ts";
import { type Answer, answerOf, type PageRequest, tiesOptionsOf } from "./request.ts";

export interface MatchingsRequest extends PageRequest<Pair> {
  goal: "both" | "left" | "right";
  fewerPlaced: number;
}

export interface MatchingsData {
  kind: "matchings";
  title: string;
  command: readonly string[];
  market: AnyMarket;
  /** Whether to ask `alternativesWithTies`, as there are ties or an earlier matching to stay near. */
  withTies: boolean;
  worstRank?: number;
  like?: Pair[];
  request: MatchingsRequest;
}

/** With ties, a value is a mean rank, the best is the best that was found, and there is no bound on the score. */
export interface MatchingsAnswer extends Answer<Pair> {
  tied?: Pick<TiedAlternativesResult, "best" | "placedBound" | "moves" | "proven">;
}

export function solveMatchings(data: MatchingsData, request: MatchingsRequest, run: RunOptions = {}): MatchingsAnswer {
  const { market, withTies, worstRank, like } = data;
  if (!withTies) return answerOf(matchingProblem(market as Market, { goal: request.goal, worstRank }), request, run);
  const result = alternativesWithTies(market, { ...tiesOptionsOf(request), worstRank, like, ...run });
  const { solutions, meanRank, diversity, optimal, best, placedBound, moves, proven } = result;
  const tied = { best, placedBound, moves, proven };
  return { solutions, values: meanRank, best: best.meanRank, score: diversity, bound: Infinity, optimal, tied };
}
