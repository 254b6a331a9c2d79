/** Alternatives that an organiser can use: the best weakly stable matchings first, and among those, different ones. */
import { checkArray, checkBoolean, checkInteger, checkOptions, wrong } from "../../base/checks.ts";
import { type Summary, withDisplay } from "../../base/display.ts";
import { InputError } from "../../base/errors.ts";
import { checkOutputSize, MOST_ALTERNATIVES } from "../../base/limits.ts";
import { Clock, type RunOptions } from "../../base/progress.ts";
import { counted, listed, quote } from "../../base/text.ts";
import { solutionRows } from "../../diverse/summary.ts";
import { type AnyMarket, describePair, type Pair } from "./market.ts";
import { type Move, Roster } from "./roster.ts";
import { checkWorstRank, MOST_AT_FAULT, rankFailure } from "./stable_matchings.ts";
import { findAlternatives } from "./ties/find_best.ts";
import type { TiedOutcome } from "./ties/outcome.ts";
import { bestFirst, type MatchingCriteria, meanRankOf, Scorer } from "./ties/scorer.ts";
import { isHopeless } from "./ties/possible_pairs.ts";
import { PairCounts } from "./ties/pair_counts.ts";

/** Options of {@link alternativesWithTies}. */
export interface TiedAlternativesOptions extends MatchingCriteria, RunOptions {
  /** How many matchings to find at most, from 1 to 1,000. */
  k: number;
  /** Matchings that are not returned, and that the new ones should differ from. They need not be stable. */
  given?: readonly (readonly Pair[])[];
  /**
   * Matchings for the search to set out from, such as the answer before a pair was required. They need not meet the
   * conditions, and pairs that the market lacks are skipped. The best is no worse than any stable one that does.
   */
  start?: readonly (readonly Pair[])[];
  /** Makes the first matching the best that was found, or if that is given, the best of the others. Default: false. */
  keepBest?: boolean;
  /** Scales the search, which is counted in steps. Default: 1. */
  effort?: number;
  /** Any integer. The same seed gives the same matchings. Default: 1. */
  seed?: number;
}

/** What {@link alternativesWithTies} finds. */
export interface TiedAlternativesResult {
  /** Up to k different weakly stable matchings, best first. */
  solutions: Pair[][];
  /** How many pairs each has, which is how many of the left side it places if they take one partner each. */
  placed: number[];
  /** The mean rank that the left side gives to its partners in each, or 0 if none is placed. */
  meanRank: number[];
  /** The sum of the Hamming distances between all pairs of matchings, apart from pairs of given ones. */
  diversity: number;
  /** The best matching that was found, which `fewerPlaced` and `within` are measured from. */
  best: { placed: number; meanRank: number };
  /** No weakly stable matching that meets the conditions places more. */
  placedBound: number;
  /** With `like`: for each matching, who moves. */
  moves?: Move[][];
  /**
   * What is proven, each given the ones before it; the rest was searched for. `moves`: no matching needs fewer.
   * `placed` and `meanRank`: none beats `best`. `diversity`: no other choice has more matchings, or differs more.
   */
  proven: { moves?: boolean; placed: boolean; meanRank: boolean; diversity: boolean };
  /** Whether all of that is proven. */
  optimal: boolean;
}

const FAILURE = "Cannot find alternative matchings";
const OPTIONS = "k fewerPlaced within worstRank require forbid given like start keepBest effort seed".split(" ");

/**
 * Finds up to k weakly stable matchings, quality first: the most people placed, then the least total rank for the left
 * side. Among those within the limits it seeks the greatest sum measure. It returns fewer than k rather than a worse
 * one. The market may be of any kind. Without ties, the best matching and the fewest moves are exact at any size.
 *
 * With ties the task is NP-hard. A small market is searched in full; a large one takes O(effort) minimum-cost flows,
 * and one more for each alternative. Throws an `InputError` that names who is at fault if it finds no matching that
 * meets `worstRank`, `require` and `forbid`.
 *
 * @example Breaking x's tie in favour of a would leave b out
 * ```ts
 * import assert from "node:assert/strict";
 * import { alternativesWithTies } from "@kdiverse/core";
 *
 * const market = { left: { a: [["x", "y"]], b: ["x"] }, right: { x: [["a", "b"]], y: ["a"] } };
 * const { placed, optimal } = alternativesWithTies(market, { k: 3 });
 * assert.deepEqual([placed, optimal], [[2], true]);
 * ```
 */
export function alternativesWithTies(market: AnyMarket, options: TiedAlternativesOptions): TiedAlternativesResult {
  checkOptions(FAILURE, options, OPTIONS);
  const { k, given = [], start = [], keepBest = false, effort = 1, seed = 1, like } = options;
  checkNumbers({ ...options, effort, seed });
  checkArray(FAILURE, "given", given);
  checkArray(FAILURE, "start", start);
  checkBoolean(FAILURE, "keepBest", keepBest);
  const clock = new Clock(options);
  clock.begin("reading the market");
  const roster = new Roster(market);
  const { pairs } = roster;
  const scorer = new Scorer(pairs, options, FAILURE);
  const known = given.map((matching, i) => pairs.matchingOf(matching, `${FAILURE} with given[${i}]`));
  const starts = start.map((matching, i) => pairs.remainderOf(matching, `${FAILURE} with start[${i}]`));
  const found = findAlternatives(scorer, { k, given: known, starts, keepBest, effort, seed }, clock);
  if (found.best.violations > 0) throw unmet(scorer, found, clock);

  const chosen = found.chosen.toSorted(bestFirst);
  const matchings = chosen.map(({ matching }) => matching);
  checkOutputSize(matchings.length, matchings.length * found.best.placed);
  const solutions = matchings.map((matching) => matching.map((e) => pairs.at(e)));
  const { moves: areMovesProven, ...proven } = found.proven;
  const result: TiedAlternativesResult = {
    solutions,
    placed: chosen.map(({ placed }) => placed),
    meanRank: chosen.map(meanRankOf),
    diversity: new PairCounts(pairs.size, [...matchings, ...known]).diversity -
      new PairCounts(pairs.size, known).diversity,
    best: { placed: found.best.placed, meanRank: meanRankOf(found.best) },
    placedBound: found.placedBound,
    ...(like && { moves: solutions.map((solution) => roster.moves(like, solution)) }),
    proven: like ? { moves: areMovesProven, ...proven } : proven,
    optimal: Object.values(found.proven).every(Boolean),
  };
  return withDisplay(result, () => summaryOf(result, k));
}

function checkNumbers(options: TiedAlternativesOptions & { effort: number; seed: number }): void {
  const { k, fewerPlaced = 0, within = 0, worstRank = Infinity, effort, seed } = options;
  checkInteger(FAILURE, "k", k, 1, MOST_ALTERNATIVES);
  checkInteger(FAILURE, "fewerPlaced", fewerPlaced, 0, Number.MAX_SAFE_INTEGER);
  checkInteger(FAILURE, "seed", seed, -Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
  checkWorstRank(FAILURE, worstRank);
  if (!Number.isFinite(within) || within < 0) throw wrong(FAILURE, "within", within, "a share >= 0, such as 0.01");
  if (!Number.isFinite(effort) || effort <= 0) throw wrong(FAILURE, "effort", effort, "a number > 0");
}

/** Names the violations of the matching that comes closest to the conditions. */
function unmet(scorer: Scorer, { best, isClosest }: TiedOutcome, clock: Clock): InputError {
  const { pairs, violation, required, criteria } = scorer;
  const { worstRank = Infinity } = criteria;
  const held = new Set(best.matching);
  const isTooLow = (e: number): boolean => pairs.left.rank[e] > worstRank;
  const violations = [...required.filter((e) => !held.has(e)), ...best.matching.filter((e) => violation[e] > 0)];
  const describe = (e: number): string => {
    if (!held.has(e)) return `${describePair(pairs.at(e))} is missing`;
    return isTooLow(e)
      ? `${quote(pairs.at(e).left)} has rank ${pairs.left.rank[e]}`
      : `${describePair(pairs.at(e))} stays`;
  };
  const isAboutRanks = violations.every(isTooLow);
  const failure = isAboutRanks ? rankFailure(worstRank) : FAILURE;
  const pairOption = violations.some((e) => held.has(e) && !isTooLow(e)) ? "forbid" : "require";
  const isProven = isClosest || isHopeless(pairs, (e) => violation[e] <= 0, required, clock);
  const verdict = isProven
    ? "no stable matching meets every condition"
    : "the search found no stable matching that meets every condition, though a greater effort may";
  const closest = isClosest ? "the closest" : "the closest found";
  return new InputError(`${failure}: ${verdict}; in ${closest}, ${listed(violations, describe, MOST_AT_FAULT)}`, {
    code: isProven ? "infeasible" : "gave-up",
    option: isAboutRanks ? "worstRank" : pairOption,
  });
}

function summaryOf(result: TiedAlternativesResult, k: number): Summary {
  const { solutions, placed, meanRank, diversity, best, placedBound, moves, proven } = result;
  const status = (isProven: boolean | undefined, claim: string): string =>
    isProven ? `proven ${claim}` : "searched for";
  const bound = proven.placed ? "" : `, and at most ${placedBound} is possible`;
  const shortfall = proven.diversity ? "no other is as good" : "no other was found as good";
  const moveRows = moves?.slice(0, 1).map((first): [string, string] => {
    return ["moves", `${first.length} (${status(proven.moves, "fewest")}): ${listed(first, describeMove) || "none"}`];
  });
  return {
    title: counted(solutions.length, "weakly stable matching") + (solutions.length < k ? `, as ${shortfall}` : ""),
    rows: [
      ...moveRows ?? [],
      ["placed", `${listed(placed, String)} (the best, ${best.placed}, is ${status(proven.placed, "most")}${bound})`],
      [
        "mean rank",
        `${listed(meanRank, (rank) => rank.toFixed(3))} ` +
        `(the best, ${best.meanRank.toFixed(3)}, is ${status(proven.meanRank, "least")})`,
      ],
      ["diversity", `${diversity} (${status(proven.diversity, "greatest")})`],
      ...solutionRows(solutions, describePair),
    ],
  };
}

function describeMove({ left, from = "no place", to = "no place" }: Move): string {
  return `${left}: ${from} → ${to}`;
}
