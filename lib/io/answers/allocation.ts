/** Matchings as a committee looks at them: by person and by project. */

import { InputError } from "../../base/errors.ts";
import { grouped } from "../../base/grouped.ts";
import { quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import type { Pair } from "../../problems/matchings/market.ts";
import type { MatchingOutcome, Roster } from "../../problems/matchings/roster.ts";

/** A partner, and the rank that the person gave it. */
interface Partner {
  id: Id;
  rank: number;
}

/** A member of the left side. */
export interface PersonOutcome {
  id: Id;
  /** For each matching, the partners: those of every matching, and then the others, each lot best first. */
  partners: Partner[][];
  /** How many partners are the same in every matching. */
  constant: number;
  /** Whether it matters to this person which matching is chosen. */
  affected: boolean;
}

/** A member of the right side. */
export interface ProjectOutcome {
  id: Id;
  /** For each matching, who is placed here, and how many seats are left. */
  people: Id[][];
  emptySeats: number[];
}

export interface Allocation {
  people: PersonOutcome[];
  projects: ProjectOutcome[];
}

/** `nameOf` gives the form in which ids appear in it. */
export function allocationOf(
  roster: Roster,
  matchings: readonly (readonly Pair[])[],
  nameOf: (id: Id) => Id = (id) => id,
): Allocation {
  const partnersOf = new Map(roster.left.map((id) => [String(id), matchings.map((): Partner[] => [])]));
  const peopleAt = new Map(roster.right.map((id) => [String(id), matchings.map((): Id[] => [])]));
  for (const [i, pairs] of matchings.entries()) {
    for (const { left, right } of pairs) {
      const partners = partnersOf.get(String(left));
      const people = peopleAt.get(String(right));
      if (!partners || !people) throw strange(`${quote(left)} and ${quote(right)} are not both in the market`);
      const rank = roster.leftRank({ left, right });
      if (rank === undefined) throw strange(`${quote(right)} is not in the list of ${quote(left)}, or the reverse`);
      partners[i].push({ id: nameOf(right), rank });
      people[i].push(nameOf(left));
    }
  }
  const projects = roster.right.map((id): ProjectOutcome => {
    const people = peopleAt.get(String(id))!;
    return { id: nameOf(id), people, emptySeats: people.map(({ length }) => roster.seats(id) - length) };
  });
  return { people: roster.left.map((id) => personOutcome(nameOf(id), partnersOf.get(String(id))!)), projects };
}

function personOutcome(id: Id, partners: Partner[][]): PersonOutcome {
  const byName = grouped(partners.flat(), (partner) => String(partner.id));
  const everywhere = byName.filter(({ length }) => length === partners.length);
  const places = new Map(everywhere.map(([partner], place) => [String(partner.id), place]));
  const placeOf = (partner: Partner): number => places.get(String(partner.id)) ?? places.size;
  const varies = (partner: Partner): number => Number(!places.has(String(partner.id)));
  for (const own of partners) own.sort((a, b) => varies(a) - varies(b) || a.rank - b.rank || placeOf(a) - placeOf(b));
  return { id, partners, constant: places.size, affected: byName.length > places.size };
}

/** How many pairs of a matching are a first choice, a second, and a later one. */
export function choiceCounts({ byRank }: MatchingOutcome): { first: number; second: number; later: number } {
  const [first = 0, second = 0, ...rest] = byRank;
  return { first, second, later: rest.reduce((sum, count) => sum + count, 0) };
}

function strange(problem: string): InputError {
  return new InputError(`Cannot write the matchings: ${problem}`, { code: "not-a-solution" });
}
