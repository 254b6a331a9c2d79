/** The questions for lists with ties, and the repair of an earlier matching. */

import { alternativesWithTies, diverseWithTies } from "../../mod.ts";
import type { Id, Pair, TiedAlternativesResult, TiedMarket } from "../../mod.ts";
import { InputError } from "../base/errors.ts";
import { counted } from "../base/text.ts";
import type { AnyMarket } from "../problems/matchings/market.ts";
import type { Move, Roster } from "../problems/matchings/roster.ts";
import { describeAllocations, MATCHING_WORDING, outcomeTable } from "./allocation_text.ts";
import type { Arguments } from "./arguments.ts";
import type { Conditions, Job, Report } from "./job.ts";
import { searchOptions } from "./question.ts";
import {
  FOR_ALL_OF_IT,
  headline,
  listSolutions,
  NONE_FOUND,
  numeral,
  percent,
  SOLUTIONS_SHOWN,
  tally,
} from "./wording.ts";

/** Each move is a letter that someone must write. */
const MOVES_SHOWN = 100;

const NO_OTHER = "It is proven that no other is good enough.";

export function tieOptions(args: Arguments): { fewerPlaced?: number; worstRank?: number } {
  return { fewerPlaced: args.integer("fewer-placed", 0, 1e9), worstRank: args.integer("worst-rank", 1, 1e9) };
}

export function bestWithTies(job: Job, market: AnyMarket, roster: Roster, conditions: Conditions<Pair>): Report<Pair> {
  const { args, k, watch } = job;
  const { restriction, given, earlier } = conditions;
  const like = theOneToRepair(job, earlier);
  const options = { k, ...searchOptions(args), ...tieOptions(args), keepBest: args.has("keep-best") };
  const result = alternativesWithTies(market, { ...options, ...restriction, given, like, ...watch() });
  const { solutions, moves } = result;

  function lines(): string[] {
    const noun = `${given.length > 0 ? "new " : ""}${roster.hasTies ? "weakly stable" : "stable"} matching`;
    const count = tally(solutions.length, k, noun);
    const shortfall = solutions.length < k ? [result.optimal ? NO_OTHER : NONE_FOUND] : [];
    if (solutions.length === 0) return [`${count} was found.`, ...shortfall];
    if (moves) return [`${count} like the earlier one.`, ...shortfall, ...describeRepair(result, roster)];
    return [
      `${count}, chosen for people placed and then for their ranks.`,
      ...describeQuality(result, roster),
      ...shortfall,
      "",
      ...describeAllocations(solutions, roster, MATCHING_WORDING),
    ];
  }
  const notes = (): string[] => [
    ...solutions.length < k ? [looserHint(options)] : [],
    ...lacksBest(result) && !options.keepBest ? ["To have the best among them, add --keep-best"] : [],
  ];
  return { json: { ...result }, lines, notes };
}

/** What a committee that sees only the workbook should know: how good the best is, and every move of a repair. */
export function workbookNotes(result: TiedAlternativesResult, roster: Roster): string[] {
  if (!result.moves) return describeBest(result, roster);
  const moves = result.moves.flatMap((
    own,
    i,
  ) => [movesTitle(own, i), ...own.map((move) => describeMove(move, roster))]);
  return [...repairVerdict(result, roster), ...moves];
}

function lacksBest({ best, placed, meanRank }: TiedAlternativesResult): boolean {
  return placed[0] < best.placed || meanRank[0] > best.meanRank;
}

function looserHint({ fewerPlaced = 0, within = 0 }: { fewerPlaced?: number; within?: number }): string {
  const flags = `--fewer-placed ${fewerPlaced + 1} --within ${percent(2 * within || 0.05)}`;
  return `For more matchings, allow slightly worse ones: try ${flags}`;
}

function theOneToRepair({ args, tell }: Job, earlier: Map<number, Pair[]>): Pair[] | undefined {
  if (earlier.size > 1 && args.has("pick")) throw new InputError("Cannot use --pick twice with --like: it takes one");
  if (earlier.size > 1) {
    tell(`Warning: --like takes the first of ${counted(earlier.size, "matching")}; choose one with --pick N`);
  }
  const [first] = earlier.values();
  return first;
}

function describeBest(result: TiedAlternativesResult, roster: Roster): string[] {
  const { best, placedBound, proven, moves } = result;
  const unit = roster.kind === "many-to-many" ? "pairs" : `of ${numeral(roster.left.length)}`;
  const bound = proven.placed
    ? "proven the most"
    : `found by search; no matching places more than ${numeral(placedBound)}`;
  return [
    `The best ${moves ? "with so few moves " : ""}places ${numeral(best.placed)} ${unit} (${bound}).`,
    `Its mean rank is ${best.meanRank.toFixed(3)} (${proven.meanRank ? "proven the least" : "found by search"}).`,
    ...lacksBest(result) ? ["The best is not among them."] : [],
  ];
}

function describeQuality(result: TiedAlternativesResult, roster: Roster): string[] {
  const { proven, diversity, solutions } = result;
  const lines = describeBest(result, roster);
  if (solutions.length < 2) return lines;
  const variety = proven.diversity ? "proven the most" : "found by search";
  return [...lines, `They differ in ${counted(diversity, "pair")}, summed over all pairs of matchings (${variety}).`];
}

function repairVerdict(result: TiedAlternativesResult, roster: Roster): string[] {
  const verdict = result.proven.moves
    ? "It is proven that no matching moves fewer people."
    : "The moves were searched for, and fewer may be possible.";
  return lacksBest(result) ? [verdict, ...describeBest(result, roster)] : [verdict];
}

function describeRepair(result: TiedAlternativesResult, roster: Roster): string[] {
  const { solutions, moves = [] } = result;
  const lines = [...repairVerdict(result, roster), "", ...outcomeTable(solutions, roster, MATCHING_WORDING)];
  for (const [i, own] of moves.slice(0, SOLUTIONS_SHOWN).entries()) {
    lines.push("", movesTitle(own, i));
    lines.push(...own.slice(0, MOVES_SHOWN).map((move) => `    ${describeMove(move, roster)}`));
    if (own.length > MOVES_SHOWN) lines.push(`    and ${numeral(own.length - MOVES_SHOWN)} more`);
  }
  const isCutShort = moves.length > SOLUTIONS_SHOWN || moves.some(({ length }) => length > MOVES_SHOWN);
  return isCutShort ? [...lines, ...FOR_ALL_OF_IT] : lines;
}

function movesTitle(moves: Move[], i: number): string {
  const movers = new Set(moves.map(({ left }) => left)).size;
  return `Matching ${i + 1} moves ${movers > 0 ? `${counted(movers, "person", "people")}:` : "no one."}`;
}

function describeMove({ left, from, to }: Move, roster: Roster): string {
  function ranked(right: Id): string {
    const rank = roster.leftRank({ left, right });
    return rank === undefined ? String(right) : `${right} (rank ${rank})`;
  }
  if (from === undefined) return `${left} gets a place at ${ranked(to!)}`;
  if (to === undefined) return `${left} loses ${ranked(from)}`;
  return `${left} moves from ${ranked(from)} to ${ranked(to)}`;
}

export function variedTies({ args, k, watch }: Job, market: AnyMarket, roster: Roster): Report<Pair> {
  if (roster.kind !== "one-to-many") {
    throw new InputError("Cannot use --ties vary with lecturers or left capacities: leave it out, or say --ties order");
  }
  const result = diverseWithTies(market as TiedMarket, { k, seed: searchOptions(args).seed, ...watch() });
  const { diversity, distinct, placed, meanRank, solutions } = result;
  function detail(i: number): string {
    const rank = placed[i] > 0 ? `, mean rank ${meanRank[i].toFixed(2)}` : "";
    return `places ${numeral(placed[i])} of ${numeral(roster.left.length)}${rank}`;
  }
  return {
    json: { ...result },
    lines: () => [
      headline(k, distinct, "weakly stable matching"),
      `Diversity ${numeral(diversity)}, found by a heuristic: more may be possible.`,
      "",
      ...listSolutions(solutions, MATCHING_WORDING, { detail }),
    ],
    notes: () => roster.hasTies ? ["--ties vary seeks variety alone. Leave it out to place the most people"] : [],
  };
}
