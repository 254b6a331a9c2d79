/** The questions that only a market takes: matchings with ties or like an earlier one, and blocking pairs. */

import { InputError } from "../base/errors.ts";
import type { Watch } from "../base/progress.ts";
import { alternativesWithTies } from "../problems/matchings/alternatives_with_ties.ts";
import { explainBlocking } from "../problems/matchings/blocking_pairs.ts";
import type { Pair } from "../problems/matchings/market.ts";
import type { Finding, Found, Sentence } from "./answer.ts";
import type { RemainingMarket } from "./matchings.ts";
import type { Plan } from "./plan.ts";
import { restrictionOf, type Subject } from "./subject.ts";

export function askWithTies(
  market: RemainingMarket,
  { conditions, given }: Subject<Pair>,
  request: Plan["request"],
  watch: Watch,
): Finding & Found {
  const { k, within, fewerPlaced, worstRank, keepBest, effort, seed, like, start } = request;
  const solved = market.solved();
  const search = { effort, seed, like };
  const limits = { within, fewerPlaced, worstRank, ...restrictionOf(conditions) };
  const result = alternativesWithTies(solved, { k, keepBest, given, start, ...search, ...limits, ...watch() });
  const { solutions, meanRank, placed, best } = result;

  // The search without the conditions starts from these solutions, so that its best is no worse than theirs.
  const hasConditions = conditions.length > 0 || worstRank !== undefined;
  const unrestrictedBest = hasConditions
    ? alternativesWithTies(solved, { k: 1, start: [...solutions, ...start ?? []], ...search, ...watch() }).best
    : undefined;

  const notes: Sentence[] = [];
  if (solutions.length < k) {
    const fix = { fewerPlaced: (fewerPlaced ?? 0) + 1, within: within ? 2 * within : 0.05 };
    notes.push({ text: "For more matchings, allow slightly worse ones.", fix });
  }
  if (placed[0] < best.placed || meanRank[0] > best.meanRank) {
    notes.push({ text: "The best matching is not among them.", ...!keepBest && { fix: { keepBest: true } } });
  }
  return {
    question: "alternativesWithTies",
    result: { ...result, unrestrictedBest },
    solutions,
    values: meanRank,
    best: best.meanRank,
    unrestrictedBest: unrestrictedBest?.meanRank,
    notes,
  };
}

export function askBlocking(market: RemainingMarket, { check = [], titles }: Plan["request"]): Finding & Found {
  const { matchings, notes } = market.within(check);
  const solved = market.solved();
  const found = matchings.map((matching, index) => {
    try {
      return explainBlocking(solved, matching);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const advice = `Mend ${titles?.[index] ?? `matching ${index + 1}`}, or ask for a stable matching like it`;
      throw error.restated(`${error.reason}. ${advice}`, { option: "check", index });
    }
  });
  const blocking = found.map((pairs) => pairs.map(({ left, right }) => ({ left, right })));
  const reasons = found.map((pairs) => pairs.map(({ reason }) => reason));
  return { question: "blockingPairs", result: { blocking, reasons }, solutions: matchings, notes };
}
