/** What every format of preferences is first read into: groups of people, whose choices are not yet looked up. */

import { withoutNoise } from "../../base/decimal.ts";
import type { Id } from "../../graph/ids.ts";
import type { Origin } from "../origin.ts";

/** A format of preference files. The first three are preference text: plain, with seats, and with lecturers. */
export type MarketFormat = "marriage" | "hospitals" | "projects" | "choices" | "scores" | "ranks" | "pairs" | "json";

export const SHEET_FORMATS: readonly MarketFormat[] = ["choices", "scores", "ranks", "pairs"];

/** Best first. An array is a tie, and an empty one is a rank that was skipped. */
export type List = (Id | Id[])[];

export interface Person {
  id: Id;
  line: number;
  list: List;
  seats?: number;
  /** Who offers it, if this is a project. */
  lecturer?: Id;
}

/** One side of a market, or its lecturers. */
export class Group {
  readonly origin: Origin;
  readonly people = new Map<Id, Person>();

  constructor(origin: Origin) {
    this.origin = origin;
  }

  get ids(): Id[] {
    return [...this.people.keys()];
  }

  /** The first person of whom this holds. */
  find(test: (person: Person) => boolean): Person | undefined {
    return [...this.people.values()].find(test);
  }

  add(person: Person): void {
    if (person.id === "") throw this.origin.error("a name is missing", person.line);
    const earlier = this.people.get(person.id);
    if (earlier) throw this.origin.listedTwice(person.id, earlier.line, person.line);
    this.people.set(person.id, person);
    this.origin.tick(1 + person.list.length);
  }
}

export interface MarketDraft {
  format: MarketFormat;
  /** The format, for a person. */
  title: string;
  left: Group;
  right: Group;
  /** Where there are lecturers, they rank the left side, and the right side does not. */
  lecturers?: Group;
  /** Whether the right side's lists were not given, so that it is indifferent. */
  oneSided?: boolean;
}

/** Ranks up to this are kept as they were written, whatever the length of the list. */
const MOST_SKIPPED = 100;

/** Names that are liked equally, as one place in a list. */
export function tieOf(names: Id[]): Id | Id[] {
  return names.length === 1 ? names[0] : names;
}

export function isSkipped(place: Id | Id[] | undefined): boolean {
  return Array.isArray(place) && place.length === 0;
}

/** Drops the skipped ranks at the end of a list, where they mean nothing. */
export function trimmed(list: List): List {
  while (isSkipped(list.at(-1))) list.pop();
  return list;
}

/**
 * The list that some ratings of names make. 0 is unacceptable, and so is an infinite rank. Numbers tie if they agree to
 * 15 digits, which is all that a spreadsheet keeps. Whole ranks keep their places, unless they are far too large.
 */
export function listOf(names: readonly Id[], ratings: ArrayLike<number>, best: "high" | "low"): List {
  const ties = new Map<number, Id[]>();
  for (const [j, name] of names.entries()) {
    const rating = Number.isInteger(ratings[j]) ? ratings[j] : withoutNoise(ratings[j]);
    if (rating === 0 || (rating === Infinity && best === "low")) continue;
    if (ties.has(rating)) ties.get(rating)!.push(name);
    else ties.set(rating, [name]);
  }
  const ascending = Array.from(Float64Array.from(ties.keys()).sort());
  const placeOf = (rating: number): Id | Id[] => tieOf(ties.get(rating) ?? []);
  if (best === "high") return ascending.reverse().map(placeOf);
  const worst = ascending.at(-1) ?? 0;
  const arePlaces = ascending.every(Number.isInteger) && worst <= Math.max(MOST_SKIPPED, names.length);
  return arePlaces ? Array.from({ length: worst }, (_, i) => placeOf(i + 1)) : ascending.map(placeOf);
}
