/** Matchings as a committee looks at them: by person, by project, and each as a whole. */

import { InputError } from "../../base/errors.ts";
import { quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import type { Pair } from "../../problems/matchings/stable_matchings.ts";
import { type AnyMarket, sidesOf } from "./sides.ts";

/** A partner, and the rank that the person gave it. */
export interface Placement {
  id: Id;
  rank: number;
}

/** A member of the left side. */
export interface Applicant {
  id: Id;
  /** For each matching, the partners, best first. */
  partners: Placement[][];
  /** Whether it matters to this person which matching is chosen. */
  affected: boolean;
}

/** A member of the right side. */
export interface Host {
  id: Id;
  seats: number;
  /** For each matching, who is placed here. */
  people: Id[][];
  emptySeats: number[];
}

/** How one matching treats the left side. */
export interface Outcome {
  placed: number;
  unplaced: number;
  /** How many pairs have each rank, best first. */
  byRank: Map<number, number>;
  /** Absent if no one is placed, as is the mean. */
  worstRank?: number;
  meanRank?: number;
  emptySeats: number;
}

export interface Allocation {
  people: Applicant[];
  projects: Host[];
  outcomes: Outcome[];
}

/** Takes time linear in the lists, and in the number of matchings times the size of the market. */
export function allocationOf(
  market: AnyMarket,
  matchings: readonly (readonly Pair[])[],
): Allocation {
  const { lists, seats } = sidesOf(market);
  const ranksOf = new Map(lists.map(([id, list]) => [String(id), ranksIn(list)]));
  const partnersOf = new Map(lists.map(([id]) => [String(id), matchings.map((): Placement[] => [])]));
  const peopleAt = new Map(seats.map(([id]) => [String(id), matchings.map((): Id[] => [])]));
  for (const [i, pairs] of matchings.entries()) {
    for (const { left, right } of pairs) {
      const partners = partnersOf.get(String(left));
      const people = peopleAt.get(String(right));
      if (!partners || !people) throw strange(`${quote(left)} and ${quote(right)} are not both in the market`);
      const rank = ranksOf.get(String(left))!.get(String(right));
      if (rank === undefined) throw strange(`${quote(right)} is not in the list of ${quote(left)}`);
      partners[i].push({ id: right, rank });
      people[i].push(left);
    }
  }
  const people = lists.map(([id]) => applicant(id, partnersOf.get(String(id))!));
  const projects = seats.map(([id, seats]): Host => {
    const people = peopleAt.get(String(id))!;
    return { id, seats, people, emptySeats: people.map(({ length }) => seats - length) };
  });
  return { people, projects, outcomes: matchings.map((_, i) => outcomeOf(i, people, projects)) };
}

/** The rank of each choice in a list, by the choice's name. */
function ranksIn(list: readonly (Id | readonly Id[])[]): Map<string, number> {
  const ranks = new Map<string, number>();
  for (const [place, tie] of list.entries()) {
    for (const id of [tie].flat()) ranks.set(String(id), place + 1);
  }
  return ranks;
}

function applicant(id: Id, partners: Placement[][]): Applicant {
  for (const own of partners) own.sort((a, b) => a.rank - b.rank);
  const fates = new Set(partners.map((own) => JSON.stringify(own.map((partner) => String(partner.id)).sort())));
  return { id, partners, affected: fates.size > 1 };
}

function outcomeOf(i: number, people: Applicant[], projects: Host[]): Outcome {
  const ranks = people.flatMap(({ partners }) => partners[i].map(({ rank }) => rank)).sort((a, b) => a - b);
  const byRank = new Map<number, number>();
  for (const rank of ranks) byRank.set(rank, (byRank.get(rank) ?? 0) + 1);
  const placed = people.filter(({ partners }) => partners[i].length > 0).length;
  return {
    placed,
    unplaced: people.length - placed,
    byRank,
    worstRank: ranks.at(-1),
    meanRank: placed > 0 ? ranks.reduce((sum, rank) => sum + rank) / ranks.length : undefined,
    emptySeats: projects.reduce((sum, { emptySeats }) => sum + emptySeats[i], 0),
  };
}

/** How many pairs of a matching are a first choice, a second, and a later one. */
export function choiceCounts({ byRank }: Outcome): { first: number; second: number; later: number } {
  const pairs = [...byRank.values()].reduce((sum, count) => sum + count, 0);
  const first = byRank.get(1) ?? 0;
  const second = byRank.get(2) ?? 0;
  return { first, second, later: pairs - first - second };
}

function strange(problem: string): InputError {
  return new InputError(`Cannot write the matchings: ${problem}`);
}
