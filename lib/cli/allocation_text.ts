/** Matchings for an organiser: how good each is, and whom the choice between them affects. */

import type { Pair } from "../../mod.ts";
import { grouped } from "../base/grouped.ts";
import { counted, shorten } from "../base/text.ts";
import { choiceCounts } from "../io/answers/allocation.ts";
import { describePair } from "../problems/matchings/market.ts";
import type { Roster } from "../problems/matchings/roster.ts";
import { columns, figure, FOR_ALL_OF_IT, ITEMS_SHOWN, listSolutions, paragraph } from "./wording.ts";
import { type Grade, tabulate, type Wording } from "./wording.ts";

export const MATCHING_WORDING: Wording<Pair> = {
  noun: "matching",
  fullNoun: "stable matching",
  valueName: "rank total",
  element: ["pair", "pairs"],
  show: describePair,
};

/** How many matchings fit side by side. */
const SIDE_BY_SIDE = 6;

export function describeAllocations(
  matchings: Pair[][],
  roster: Roster,
  wording: Wording<Pair>,
  grades?: Grade[],
): string[] {
  return [...outcomeTable(matchings, roster, wording, grades), "", ...describePeople(matchings, roster, wording)];
}

export function outcomeTable(matchings: Pair[][], roster: Roster, wording: Wording<Pair>, grades?: Grade[]) {
  return tabulate(matchings, wording, grades, (matching) => {
    const outcome = roster.outcome(matching);
    const { first, second, later } = choiceCounts(outcome);
    return {
      "Placed": figure(outcome.placed),
      "1st": figure(first),
      "2nd": figure(second),
      "Later": figure(later),
      "Worst": figure(outcome.worstRank),
      "Mean rank": outcome.meanRank.toFixed(3),
      ...!grades && { "Empty seats": figure(outcome.emptySeats) },
    };
  });
}

/** The people whom the choice affects, with their partner and its rank in each matching. */
function describePeople(matchings: Pair[][], roster: Roster, wording: Wording<Pair>): string[] {
  const fates = matchings.map((matching) => {
    const byPerson = grouped(matching, ({ left }) => String(left));
    const show = (pair: Pair): string => `${pair.right} (${roster.leftRank(pair)})`;
    return new Map(byPerson.map((pairs) => [String(pairs[0].left), pairs.map(show).sort().join(", ")]));
  });
  const people = roster.left.map(String);
  const affected = people.filter((person) => fates.some((fate) => fate.get(person) !== fates[0].get(person)));
  const unplaced = people.filter((person) => fates.every((fate) => !fate.has(person)));
  const title = `${affected.length > 0 ? "Placed in none" : "Not placed"} (${figure(unplaced.length)}):`;
  const lines = unplaced.length > 0 ? [paragraph(title, unplaced, String)] : [];
  if (affected.length === 0) return [...lines, ...listSolutions([matchings[0]], wording)];

  const shown = fates.slice(0, SIDE_BY_SIDE);
  const header = ["Person", ...shown.map((_, i) => `Matching ${i + 1}`)];
  const rows = affected.slice(0, ITEMS_SHOWN).map((
    person,
  ) => [person, ...shown.map((fate) => fate.get(person) ?? "none")]);
  lines.push(
    `The choice affects ${figure(affected.length)} of ${
      counted(people.length, "person", "people")
    } (ranks in brackets):`,
  );
  lines.push(...columns([header, ...rows.map((row) => row.map((cell) => shorten(cell, 40)))]));
  if (affected.length > rows.length) lines.push(`And ${figure(affected.length - rows.length)} more.`);
  const isAll = rows.length + unplaced.length === people.length && shown.length === fates.length;
  return isAll ? lines : [...lines, ...FOR_ALL_OF_IT];
}
