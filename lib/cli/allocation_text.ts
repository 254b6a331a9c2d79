/** Matchings for an organiser: how good each is, and whom the choice between them affects. */

import type { Pair } from "../../mod.ts";
import { counted, shorten } from "../base/text.ts";
import { allocationOf, choiceCounts, type PersonOutcome } from "../io/answers/allocation.ts";
import { describePair } from "../problems/matchings/market.ts";
import type { Roster } from "../problems/matchings/roster.ts";
import { aligned, FOR_ALL_OF_IT, ITEMS_SHOWN, listSolutions, numeral, paragraph } from "./wording.ts";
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
const WIDEST_CELL = 40;

export function describeAllocations(
  matchings: Pair[][],
  roster: Roster,
  wording: Wording<Pair>,
  grades?: Grade[],
): string[] {
  return [...outcomeTable(matchings, roster, wording, grades), "", ...describePeople(matchings, roster, wording)];
}

export function outcomeTable(matchings: Pair[][], roster: Roster, wording: Wording<Pair>, grades?: Grade[]): string[] {
  return tabulate(matchings, wording, grades, (matching) => {
    const outcome = roster.outcome(matching);
    const { first, second, later } = choiceCounts(outcome);
    return {
      "Placed": numeral(outcome.placed),
      ...roster.kind === "many-to-many" && { "Pairs": numeral(outcome.pairs) },
      "1st": numeral(first),
      "2nd": numeral(second),
      "Later": numeral(later),
      "Worst": numeral(outcome.worstRank),
      "Mean rank": outcome.meanRank.toFixed(3),
      ...!grades && { "Empty seats": numeral(outcome.emptySeats) },
    };
  });
}

/** The people whom the choice affects, with their partner and its rank in each matching. */
function describePeople(matchings: Pair[][], roster: Roster, wording: Wording<Pair>): string[] {
  const { people } = allocationOf(roster, matchings);
  const affected = people.filter((person) => person.affected);
  const unplaced = people.filter(({ partners }) => partners.every(({ length }) => length === 0));
  const title = `${affected.length > 0 ? "Placed in none" : "Not placed"} (${numeral(unplaced.length)}):`;
  const lines = unplaced.length > 0 ? [paragraph(title, unplaced, ({ id }) => String(id))] : [];
  if (affected.length === 0) return [...lines, ...listSolutions([matchings[0]], wording)];

  const everyone = counted(people.length, "person", "people");
  const header = ["Person", ...matchings.slice(0, SIDE_BY_SIDE).map((_, i) => `Matching ${i + 1}`)];
  const rows = affected.slice(0, ITEMS_SHOWN).map(rowOf);
  const hidesPartners = affected.some(({ constant }) => constant > 0);
  const key = `${hidesPartners ? "only the partners that vary, with " : ""}ranks in brackets`;
  lines.push(`The choice affects ${numeral(affected.length)} of ${everyone} (${key}):`);
  lines.push(...aligned([header, ...rows]));
  if (affected.length > rows.length) lines.push(`And ${numeral(affected.length - rows.length)} more.`);
  const isAll = rows.length + unplaced.length === people.length && matchings.length <= SIDE_BY_SIDE;
  return isAll && !hidesPartners ? lines : [...lines, ...FOR_ALL_OF_IT];
}

function rowOf({ id, partners, constant }: PersonOutcome): string[] {
  const cells = partners.slice(0, SIDE_BY_SIDE).map((own) => {
    const varying = own.slice(constant).map((partner) => `${partner.id} (${partner.rank})`);
    return varying.join(", ") || (constant > 0 ? "no other" : "none");
  });
  return [String(id), ...cells].map((cell) => shorten(cell, WIDEST_CELL));
}
