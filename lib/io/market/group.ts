/** What every format of preferences is first read into: groups of people, whose choices are not yet looked up. */

import type { Id } from "../../graph/ids.ts";
import type { Origin } from "../origin.ts";

/** A format of preference files. The first three are preference text: plain, with seats, and with lecturers. */
export type MarketFormat = "marriage" | "hospitals" | "projects" | "choices" | "scores" | "ranks" | "pairs" | "json";

/** Best first. An array is a tie, and an empty one is a rank that was skipped. */
export type List = (Id | Id[])[];

/** What a file may say of someone besides their list. */
export interface Details {
  seats?: number;
  /** Who offers it, if this is a project, and how many students they take in all. */
  lecturer?: Id;
  lecturerSeats?: number;
  /** Where the right side ranks this person. Low is best. */
  priority?: number;
}

export interface Person extends Details {
  id: Id;
  line: number;
  list: List;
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

  get hasLists(): boolean {
    return this.find(({ list }) => list.length > 0) !== undefined;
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

/** What one file of lists holds. */
export interface Lists {
  format: MarketFormat;
  /** The format in words, for the summary. */
  title: string;
  /** Those whose lists it has. */
  choosers: Group;
  /** Those whom they choose from, where the file lists them too. */
  chosen?: Group;
  /** Whether the file also has the lists of `chosen`, or of their `lecturers`. */
  isWhole?: boolean;
  lecturers?: Group;
}

/** The groups of a market. */
export interface Draft {
  left: Group;
  right: Group;
  /** Where there are lecturers, they rank the left side, and the right side does not. */
  lecturers?: Group;
  /** Whether nothing ranks the left side, so that all who chose someone are tied. */
  isIndifferent?: boolean;
}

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

/** Whether no list has a name before another, as is so of padding. */
export function onlyEndsLists(group: Group, name: Id): boolean {
  return !group.find(({ list }) =>
    list.flat().some((own, i, names) => own === name && (names[i + 1] ?? name) !== name)
  );
}
