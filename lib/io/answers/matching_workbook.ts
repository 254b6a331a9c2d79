import type { AnyMarket, Pair } from "../../problems/matchings/market.ts";
import { type MatchingOutcome, Roster } from "../../problems/matchings/roster.ts";
import { allocationOf, type PersonOutcome, type ProjectOutcome } from "./allocation.ts";
import { checkedMatchings, peopleTable, totalRows } from "./matching_table.ts";
import type { Cell } from "./table.ts";
import { checkSheetSize, toWorkbook } from "./workbook.ts";

/** The title of the sheet that is read back. */
export const PEOPLE_SHEET = "People";

/**
 * Matchings as the bytes of an `.xlsx` workbook for a committee. The sheet "Summary" has each matching's totals,
 * "People" has each person's partner and rank in each matching and whether the choice affects them, and "Projects" has
 * each project's people. Names stay text, even those of digits. Takes time linear in the sizes of the lists and the tables, and rejects past
 * a million cells on a sheet.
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
  answer: readonly (readonly Pair[])[] | { solutions: readonly (readonly Pair[])[] },
): Promise<Uint8Array> {
  const matchings = checkedMatchings(answer);
  const roster = new Roster(market);
  checkWorkbookSize(roster, matchings.length);
  const { people, projects } = allocationOf(roster, matchings, String);
  const outcomes = matchings.map((matching) => roster.outcome(matching));
  const headings = matchings.map((_, i) => `matching ${i + 1}`);
  return await toWorkbook({
    Summary: [["total", ...headings], ...totalRows(outcomes), [], ...rankRows(outcomes), [], ...notes(people)],
    [PEOPLE_SHEET]: peopleTable(people, matchings.length, true),
    Projects: [["project", "seat", ...headings], ...projects.flatMap(seatRows)],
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

function notes(people: PersonOutcome[]): Cell[][] {
  return [
    ["people affected by the choice", people.filter(({ affected }) => affected).length],
    [],
    [`Make any changes in the sheet ${PEOPLE_SHEET}.`],
    ["The other sheets do not follow it."],
  ];
}

/** A row for each seat that some matching fills, and one that counts the empty seats, if there ever are any. */
function seatRows({ id, people, emptySeats }: ProjectOutcome): Cell[][] {
  const height = people.reduce((most, { length }) => Math.max(most, length), 0);
  const rows = Array.from({ length: height }, (_, seat): Cell[] => [id, seat + 1, ...people.map((own) => own[seat])]);
  const isAlwaysFull = height > 0 && emptySeats.every((count) => count === 0);
  return isAlwaysFull ? rows : [...rows, [id, "empty seats", ...emptySeats]];
}
