/** What every format of preferences is first read into: groups of people, whose choices are not yet looked up. */

import type { Fix, InputError } from "../../base/errors.ts";
import { quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import { NameIndex } from "../names.ts";
import type { Origin } from "../origin.ts";

/** A format of preference files. The first three are preference text: plain, with seats, and with lecturers. */
export type MarketFormat = "marriage" | "hospitals" | "projects" | "choices" | "scores" | "ranks" | "pairs" | "json";

/** Best first. An array is a tie, and an empty one is a rank that was skipped. */
export type List = (Id | Id[])[];

export interface Person {
  id: Id;
  line: number;
  list: List;
  seats?: number;
  /** Who offers it, if this is a project, and how many students they take in all. */
  lecturer?: Id;
  lecturerSeats?: number;
  /** Where the right side ranks this person. High is best. */
  priority?: number;
}

/** One side of a market, or its lecturers. */
export class Group extends Map<Id, Person> {
  #names?: NameIndex;

  constructor(readonly origin: Origin) {
    super();
  }

  get ids(): Id[] {
    return [...this.keys()];
  }

  get people(): Person[] {
    return [...this.values()];
  }

  add(person: Person): void {
    if (person.id === "") throw this.origin.error("a name is missing", person.line);
    const earlier = this.get(person.id);
    if (earlier) throw this.listedTwice(earlier, person);
    this.set(person.id, person);
    this.#names = undefined;
    this.origin.tick(1 + person.list.length);
  }

  listedTwice(first: Person, second: Person): InputError {
    const error = this.origin.listedTwice(second.id, first.line, second.line);
    if (first.line === second.line) return error;
    return error.restated(`${error.reason}; delete the row that does not count, or give each a name of its own`);
  }

  /** Who is meant by a name on a line of some file. `where` says where this group is, if it is in the same file. */
  lookUp(name: Id, origin: Origin, line: number, where = "on its side", fixes?: (name: Id) => Fix[]): Person {
    this.#names ??= new NameIndex(this.ids);
    const person = this.get(name) ?? this.get(this.#names.find(name) ?? "");
    if (person) return person;
    const problem = this.#names.whyNot(name, origin === this.origin ? where : `in ${this.origin.name}`);
    throw origin.error(`${quote(name)} ${problem}`, line, { code: "unknown-name", value: name, fixes: fixes?.(name) });
  }

  chosenByEach(): Map<Id, Set<Id>> {
    return new Map(this.people.map(({ id, list }) => [id, new Set(list.flat())]));
  }
}

/** What one file of lists holds. */
export interface PreferenceLists {
  format: MarketFormat;
  /** The format in words, for the summary. */
  title: string;
  /** Those whose lists it has, and those whom they choose from, where it lists them too. */
  choosers: Group;
  chosen?: Group;
  /** Whether it also has the lists of `chosen`, or of their `lecturers`. */
  isWhole?: boolean;
  lecturers?: Group;
}

/** The groups of a market. Where there are lecturers, they rank the left side, and the right side does not. */
export interface MarketDraft {
  left: Group;
  right: Group;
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
