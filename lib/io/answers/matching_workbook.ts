import { checkArray, checkOptions } from "../../base/checks.ts";
import { loadsOf } from "../../problems/matchings/acceptable_pairs.ts";
import type { AnyMarket, Pair } from "../../problems/matchings/market.ts";
import { type MatchingOutcome, Roster } from "../../problems/matchings/roster.ts";
import { allocationOf, type ProjectOutcome } from "./allocation.ts";
import { checkedMatchings, marginTable, peopleTable, totalRows } from "./matching_table.ts";
import type { Cell, Writable } from "./table.ts";
import { checkSheetSize, toWorkbook } from "./workbook.ts";

/** Options of {@linkcode matchingsToWorkbook}. */
export interface MatchingWorkbookOptions {
  /** Lines of text to stand below the totals. Default: none. */
  notes?: readonly string[];
}

const FAILURE = "Cannot write the matchings";

/** The title of the sheet that is read back. */
export const PEOPLE_SHEET = "People";

/**
 * Matchings as the bytes of an `.xlsx` workbook for a committee. The sheet "Summary" has each matching's totals,
 * "People" has each person's partner and rank in each matching and whether the choice affects them, and "Projects" has
 * each project's people. Where there are lecturers, "Lecturers" has how many students each takes. With margins,
 * "Margins" has each pair's status, in place of whom the choice affects. Names stay text, even those of digits. Takes
 * time linear in the sizes of the lists and the tables, and rejects past a million cells on a sheet.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { matchingsToWorkbook, readSolutions } from "@kdiverse/core/io";
 *
 * const market = { left: { a: ["x"] }, right: { x: ["a"] } };
 * const bytes = await matchingsToWorkbook(market, [[{ left: "a", right: "x" }]]); // For Deno.writeFile.
 * assert.deepEqual((await readSolutions(bytes, { market })).solutions, [[{ left: "a", right: "x" }]]);
 * ```
 */
export async function matchingsToWorkbook(
  market: AnyMarket,
  answer: Writable<Pair>,
  options: MatchingWorkbookOptions = {},
): Promise<Uint8Array> {
  checkOptions(FAILURE, options, ["notes"]);
  const { notes = [] } = options;
  checkArray(FAILURE, "notes", notes);
  const { solutions: matchings, statuses } = checkedMatchings(answer);
  const roster = new Roster(market);
  const margins = statuses && { Margins: marginTable(roster, statuses, String) };
  if (margins && matchings.length === 0) return await toWorkbook(margins);
  checkWorkbookSize(roster, matchings.length);
  const { people, projects } = allocationOf(roster, matchings, String);
  const outcomes = matchings.map((matching) => roster.outcome(matching));
  const headings = matchings.map((_, i) => `matching ${i + 1}`);
  const figures = [...totalRows(roster, outcomes), [], ...rankRows(outcomes)];
  const affected = people.filter((person) => person.affected);
  if (!margins) figures.push([], ["people affected by the choice", affected.length]);
  return await toWorkbook({
    Summary: [["total", ...headings], ...figures, [], ...closingRows(notes)],
    [PEOPLE_SHEET]: peopleTable(people, matchings.length, !margins),
    Projects: [["project", "seat", ...headings], ...projects.flatMap(seatRows)],
    ...roster.kind === "projects" &&
      { Lecturers: [["lecturer", "capacity", ...headings], ...loadRows(roster, matchings)] },
    ...margins,
  });
}

/** Refuses a market and a k whose sheet of people would be too large. */
export function checkWorkbookSize({ left }: Roster, k: number): void {
  checkSheetSize(left.length + 1, 2 * k + 2);
}

/** How many get each rank that anyone gets. */
function rankRows(outcomes: MatchingOutcome[]): Cell[][] {
  const length = outcomes.reduce((worst, { worstRank }) => Math.max(worst, worstRank), 0);
  const counts = Array.from({ length }, (_, place) => outcomes.map(({ byRank }) => byRank[place] ?? 0));
  return counts.flatMap((row, place) => row.some(Boolean) ? [[`at rank ${place + 1}`, ...row]] : []);
}

function closingRows(notes: readonly string[]): Cell[][] {
  return [
    ...notes.length > 0 ? [...notes.map((note) => [String(note)]), []] : [],
    [`Make any changes in the sheet ${PEOPLE_SHEET}.`],
    ["The other sheets do not follow it."],
  ];
}

/** A row for each lecturer, with their limit if they have one, and how many students each matching gives them. */
function loadRows({ pairs }: Roster, matchings: readonly (readonly Pair[])[]): Cell[][] {
  const lecturers = pairs.lecturers!;
  const loads = matchings.map((matching) => loadsOf(lecturers, pairs.matchingOf(matching, FAILURE)));
  return lecturers.names.map((name, i) => {
    const limit = Number.isFinite(lecturers.seats[i]) ? lecturers.seats[i] : undefined;
    return [String(name), limit, ...loads.map((load) => load[i])];
  });
}

/** A row for each seat that some matching fills, and one that counts the empty seats, if there ever are any. */
function seatRows({ id, people, emptySeats }: ProjectOutcome): Cell[][] {
  const height = people.reduce((most, { length }) => Math.max(most, length), 0);
  const rows = Array.from({ length: height }, (_, seat): Cell[] => [id, seat + 1, ...people.map((own) => own[seat])]);
  const isAlwaysFull = height > 0 && emptySeats.every((count) => count === 0);
  return isAlwaysFull ? rows : [...rows, [id, "empty seats", ...emptySeats]];
}
