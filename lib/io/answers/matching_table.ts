/** Matchings as tables: of people, of projects, and of totals. CSV stacks them, and a workbook has a sheet for each. */

import { checkOptions } from "../../base/checks.ts";
import { type Id, isId } from "../../graph/ids.ts";
import type { AnyMarket, Pair } from "../../problems/matchings/market.ts";
import { type MatchingOutcome, Roster } from "../../problems/matchings/roster.ts";
import { allocationOf, choiceCounts, type PersonOutcome } from "./allocation.ts";
import { toCsv } from "./csv.ts";
import { type Cell, checkTableSize, type Contents, contentsOf, type Status, type Writable } from "./table.ts";

/** Options of {@linkcode matchingsToCsv}. */
export interface MatchingTableOptions {
  /**
   * Adds each matching's totals, each project's people and, without margins, whom the choice affects. Default: false.
   */
  summary?: boolean;
}

/** Stands for the partner of someone who has none. */
const UNPLACED = "(unplaced)";

const TOTALS: Record<string, (outcome: MatchingOutcome) => Cell> = {
  "placed": ({ placed }) => placed,
  "not placed": ({ unplaced }) => unplaced.length,
  "pairs": ({ pairs }) => pairs,
  "first choice": (outcome) => choiceCounts(outcome).first,
  "second choice": (outcome) => choiceCounts(outcome).second,
  "later choice": (outcome) => choiceCounts(outcome).later,
  "worst rank": ({ worstRank }) => worstRank,
  "mean rank": ({ meanRank }) => Number(meanRank.toFixed(3)),
  "empty seats": ({ emptySeats }) => emptySeats,
};

/**
 * Matchings as CSV. A row is a person on the left, with a partner (or `(unplaced)`) and its rank in each matching;
 * rank 1 is a first choice. Someone with several partners has a row for each. Below them, each name on the right that
 * ever has empty seats gets a row that counts them. With margins, each firm, open or undecided pair has a row with its
 * partner, status and margin. Text that a spreadsheet would take for a formula gets a leading apostrophe.
 * Takes time linear in the sizes of the lists and the table, and throws past 10 million cells.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { matchingsToCsv } from "@kdiverse/core/io";
 *
 * const market = { left: { a: ["y", "x"], b: [] }, right: { x: ["a"], y: [] } };
 * assert.deepEqual(matchingsToCsv(market, [[{ left: "a", right: "x" }]]).split("\n"), [
 *   "person,matching 1,rank 1",
 *   "a,x,2",
 *   "b,(unplaced),",
 *   "(empty seats at y),1,",
 *   "",
 * ]);
 * ```
 */
export function matchingsToCsv(
  market: AnyMarket,
  answer: Writable<Pair>,
  options: MatchingTableOptions = {},
): string {
  checkOptions("Cannot write the matchings", options, ["summary"]);
  const { summary = false } = options;
  const { solutions: matchings, statuses } = checkedMatchings(answer);
  const roster = new Roster(market);
  if (statuses && matchings.length === 0) return toCsv(marginTable(roster, statuses));
  checkTableSize(roster.left.length + roster.right.length, 2 * matchings.length);
  const { people, projects } = allocationOf(roster, matchings);
  const totals = summary ? totalRows(roster, matchings.map((matching) => roster.outcome(matching))) : [];
  const vacancies = projects
    .filter(({ emptySeats }) => emptySeats.some((count) => count > 0))
    .map(({ id, emptySeats }) => [`empty seats at ${id}`, ...emptySeats]);
  const members = (summary ? projects : [])
    .map(({ id, people }) => [`people at ${id}`, ...people.map((names) => names.join("; "))]);

  // Beside margins, "not affected" would read as settled, though it speaks only of the matchings that are shown.
  const withAffected = summary && !statuses;
  // Brackets tell these rows from people, and each figure stands under its matching.
  const remarks = [...totals, ...vacancies, ...members].map(([title, ...cells]) => {
    return [`(${title})`, ...cells.flatMap((cell) => [cell, undefined]), ...withAffected ? [undefined] : []];
  });
  const rows = [...peopleTable(people, matchings.length, withAffected), ...remarks];
  if (!statuses) return toCsv(rows);
  // The margins stand below and to the right of all that, so that every column has one meaning.
  const [[, ...headings], ...margins] = marginTable(roster, statuses);
  const blanks = (count: number): Cell[] => Array.from({ length: count });
  return toCsv([
    ...rows.map((row, i) => [...row, ...i === 0 ? headings : blanks(headings.length)]),
    ...margins.map(([person, ...cells]) => [`(margin of ${person})`, ...blanks(rows[0].length - 1), ...cells]),
  ]);
}

/** The matchings and margins that a writer was given. */
export function checkedMatchings(answer: Writable<Pair>): Contents<Pair> {
  return contentsOf("Cannot write the matchings", answer, (pair) => isId(pair?.left) && isId(pair.right), "pairs");
}

/** A row for each pair that has a status, person by person. `nameOf` gives the form in which ids appear. */
export function marginTable(roster: Roster, statuses: Status<Pair>[], nameOf: (id: Id) => Id = (id) => id): Cell[][] {
  const places = new Map(roster.left.map((id, place) => [String(id), place]));
  const placeOf = ({ element }: Status<Pair>): number => places.get(String(element.left)) ?? places.size;
  const rows = statuses.toSorted((a, b) => placeOf(a) - placeOf(b)).map(({ element, status, margin }) => {
    return [nameOf(element.left), nameOf(element.right), roster.leftRank(element), status, margin];
  });
  return [["person", "partner", "rank", "status", "margin"], ...rows];
}

/** Whether this is the first cell of a row that {@linkcode matchingsToCsv} puts below the people. */
export function isRemark(cell: string): boolean {
  const title = /^\((.*)\)$/s.exec(cell)?.[1] ?? "";
  return Object.hasOwn(TOTALS, title) || /^(?:empty seats at|people at|margin of) /.test(title);
}

/** Refuses a market and a k whose table would be too large. */
export function checkMatchingTableSize({ left, right }: Roster, k: number): void {
  checkTableSize(left.length + right.length, 2 * k);
}

export function peopleTable(people: PersonOutcome[], k: number, withAffected: boolean): Cell[][] {
  const header = ["person", ...Array.from({ length: k }, (_, i) => [`matching ${i + 1}`, `rank ${i + 1}`]).flat()];
  if (!withAffected) return [header, ...people.flatMap(rowsOf)];
  const rows = people.flatMap((person) => rowsOf(person).map((row) => [...row, person.affected ? "yes" : "no"]));
  return [[...header, "affected"], ...rows];
}

function rowsOf({ id, partners }: PersonOutcome): Cell[][] {
  const height = partners.reduce((most, { length }) => Math.max(most, length), 1);
  return Array.from({ length: height }, (_, row) => {
    const nobody = row === 0 ? UNPLACED : undefined;
    return [id, ...partners.flatMap((own) => [own[row]?.id ?? nobody, own[row]?.rank])];
  });
}

/** A row for each total, with its title and then its figure in each matching. */
export function totalRows({ kind }: Roster, outcomes: MatchingOutcome[]): Cell[][] {
  const totals = Object.entries(TOTALS).filter(([title]) => title !== "pairs" || kind === "many-to-many");
  return totals.map(([title, figureOf]) => [title, ...outcomes.map(figureOf)]);
}
