/** `kdiverse matchings`: stable matchings in every kind of market. */

import {
  type Market,
  matchingProblem,
  type Pair,
  restrict,
  type Restriction,
  type TiedAlternativesResult,
} from "../../mod.ts";
import { InputError } from "../base/errors.ts";
import { forSpreadsheets } from "../io/answers/csv.ts";
import { sideFinders } from "../io/answers/finders.ts";
import { checkMatchingTableSize } from "../io/answers/matching_table.ts";
import { checkWorkbookSize } from "../io/answers/matching_workbook.ts";
import { readPreferences } from "../io/market/read_market.ts";
import { matchingsToCsv, matchingsToWorkbook, readSolutions } from "../io/mod.ts";
import { type AnyMarket, describePair } from "../problems/matchings/market.ts";
import { Roster } from "../problems/matchings/roster.ts";
import { spaceOfMarket } from "../problems/matchings/stable_matchings.ts";
import { describeAllocations, MATCHING_WORDING } from "./allocation_text.ts";
import { optimaOf } from "./among_best.ts";
import { checkMatchings } from "./check.ts";
import { inFileOrder, leftHasTies } from "./file_order.ts";
import type { BestSolutions, Job, Output, Subject } from "./job.ts";
import { findMatch } from "./names.ts";
import { pageOutput } from "./page_output.ts";
import { hasBudget, type Question } from "./question.ts";
import { readInput } from "./reading.ts";
import { bestWithTies, tieOptions, variedTies, workbookNotes } from "./ties.ts";
import { Withdrawals } from "./withdrawals.ts";
import { listSolutions, numeral, paragraph } from "./wording.ts";

const IN_FILE_ORDER = "Ties were broken in file order, and this holds of that order only. Others may give more " +
  "matchings, and place other people: leave out --ties order to place the most.";

const LACKS_A_NAME = /",? is not (?:in|on) |needs a row /;

export async function matchings(job: Job): Promise<Subject<Pair>> {
  const { args, watch } = job;
  const whole = await read(job);
  const everyone = new Roster(whole);
  const withdrawals = new Withdrawals(args, sideFinders(everyone));
  if (!withdrawals.isEmpty) job.tell(withdrawals.summary);
  // Tables and figures give the ranks that people wrote, however their ties are broken.
  const written = withdrawals.from(whole);
  const roster = withdrawals.isEmpty ? everyone : new Roster(written);
  const breaksTies = roster.hasTies && args.text("ties") === "order";
  if (breaksTies && args.has("worst-rank") && leftHasTies(written)) {
    throw new InputError(
      "Cannot use --worst-rank with --ties order, which changes the left side's ranks: leave it out",
    );
  }
  const market = breaksTies ? inFileOrder(written) : written;

  const sides = sideFinders(everyone);
  const goal = args.text<"both" | "left" | "right">("goal");
  const hasGoal = goal !== undefined || hasBudget(args);
  const { worstRank } = tieOptions(args);
  const problem = () => matchingProblem(market as Market, { goal, worstRank, ...watch() });
  const valueName = goal === "left" || goal === "right" ? `${goal} rank total` : "rank total";
  const wording = { ...MATCHING_WORDING, valueName, ...hasGoal && { fullNoun: "best stable matching" } };
  return {
    wording,
    mostElements: roster.pairs.size,
    hasTies: roster.hasTies,
    find(text, flag) {
      const pair = findMatch(text, sides, flag);
      if (withdrawals.allows(pair)) return [pair];
      if (flag === "require") throw new InputError(`Cannot use --require: ${describePair(pair)} is off the lists`);
      return [];
    },
    async readSolutions({ content, ...options }, flag) {
      const file = await readSolutions(content, { market: whole }, { ...options, departures: flag === "like" });
      // A repair must know who had a place that is gone, to say where they move from.
      return flag === "like" || withdrawals.isEmpty ? file : withdrawals.fromSolutions(file);
    },
    problem: hasGoal ? problem : undefined,
    best: (restriction) => ({
      ...hasGoal ? optimaOf(job, problem(), restriction, valueName) : allStable(job, market, roster, restriction),
      ...breaksTies && { proviso: "with ties broken in file order" },
    }),
    questions: {
      bestWithTies: (conditions) => bestWithTies(job, market, roster, conditions),
      variedTies: () => variedTies(job, market, roster),
      check: ({ earlier }) => checkMatchings(job, market, roster, earlier),
    },
    describe(matchings, grades) {
      return hasGoal ? describeAllocations(matchings, roster, wording, grades) : listSolutions(matchings, wording);
    },
    notes: () => breaksTies ? [IN_FILE_ORDER] : [],
    advise,
    outputs: outputsOf(job, { written, solved: market, roster, withdrawals }, hasGoal),
  };
}

function advise(message: string): string | undefined {
  if (/after .*forbidding|in the closest.* stays\b/.test(message)) {
    return "A forbidden pair stays on the lists, and may block: --rule-out takes it off them";
  }
  if (message.startsWith("Cannot check matching")) return "Mend the table, or put --like in place of --check";
}

async function read(job: Job): Promise<AnyMarket> {
  const { args } = job;
  const [first, second] = args.files(2);
  const { content, options } = await readInput(job, first);
  const matrix = (["scores", "ranks"] as const).find((flag) => args.has(flag));
  const file = await readPreferences(content, {
    ...options,
    ...matrix && { format: matrix },
    ...second !== undefined && { right: await job.files.read(second) },
    ties: "best",
  }).catch((error) => {
    throw args.has("like") || args.has("check") ? withDepartureHint(error) : error;
  });
  job.announce(file);
  return file.market;
}

/** After the meeting, a name that one sheet lacks is more likely to have been deleted than misspelt. */
function withDepartureHint(error: unknown): unknown {
  if (!(error instanceof InputError) || !LACKS_A_NAME.test(error.message)) return error;
  const stop = error.message.endsWith("?") ? "" : ".";
  return new InputError(`${error.message}${stop} If they have left, keep them in every sheet and say --without NAME`);
}

function allStable(job: Job, market: AnyMarket, roster: Roster, restriction: Restriction<Pair>): BestSolutions<Pair> {
  const { worstRank } = tieOptions(job.args);
  const space = restrict(spaceOfMarket(market, { worstRank, ...job.watch() }), restriction);
  // Every stable matching places the same people.
  const { unplaced } = roster.outcome(space.solutionOf([]));
  const title = `${roster.hasTies ? "Not placed" : "Never placed"} (${numeral(unplaced.length)}):`;
  return { space, fields: { unplaced }, facts: unplaced.length > 0 ? [paragraph(title, unplaced, String)] : [] };
}

/** A market as it was written, and as it is solved. */
interface Markets {
  written: AnyMarket;
  solved: AnyMarket;
  roster: Roster;
  withdrawals: Withdrawals;
}

function outputsOf(
  job: Job,
  { written, solved, roster, withdrawals }: Markets,
  hasGoal: boolean,
): Record<string, Output<Pair>> {
  const { args, k } = job;
  // Scripts read the short table that a plain listing of matchings has always had.
  const isListing = (question: Question): boolean =>
    question === "variedTies" || (question === "amongBest" && !hasGoal);
  return {
    ".csv": {
      check: () => checkMatchingTableSize(roster, k),
      content({ json }, _, question) {
        const summary = args.has("summary") || !isListing(question);
        return forSpreadsheets(matchingsToCsv(written, json.solutions, { summary }));
      },
    },
    ".xlsx": {
      check: () => checkWorkbookSize(roster, k),
      content({ json }, _, question) {
        const notes = [
          ...question === "bestWithTies" ? workbookNotes(json as typeof json & TiedAlternativesResult, roster) : [],
          ...solved === written ? [] : [IN_FILE_ORDER],
          ...withdrawals.isEmpty ? [] : [`${withdrawals.summary}.`],
        ];
        return matchingsToWorkbook(written, json.solutions, { notes });
      },
    },
    ".svg": {
      content: async ({ json }) => (await import("../plot/mod.ts")).plotMatchings(written, json.solutions).svg,
    },
    ".html": pageOutput(job, (pages, options, { earlier }) => {
      const [like] = earlier.values();
      return pages.exploreMatchings(solved, { ...options, ...tieOptions(args), goal: args.text("goal"), like });
    }),
  };
}
