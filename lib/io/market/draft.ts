/** What every format of preferences is first read into: two sides of people, whose choices are not yet looked up. */

import type { Id } from "../../graph/ids.ts";
import type { Origin } from "../origin.ts";

/** A format of preference files. The first two are preference text, without and with seats. */
export type MarketFormat = "marriage" | "hospitals" | "choices" | "scores" | "ranks" | "json";

export const SHEET_FORMATS: readonly MarketFormat[] = ["choices", "scores", "ranks"];

export interface Person {
  id: Id;
  line: number;
  /** Best first. An array is a tie. */
  list: (Id | Id[])[];
  seats?: number;
}

export class Side {
  readonly origin: Origin;
  readonly people = new Map<Id, Person>();

  constructor(origin: Origin) {
    this.origin = origin;
  }

  get ids(): Id[] {
    return [...this.people.keys()];
  }

  add(person: Person): void {
    if (person.id === "") throw this.origin.error("a name is missing", person.line);
    const earlier = this.people.get(person.id);
    if (earlier) throw this.origin.listedTwice(person.id, earlier.line, person.line);
    this.people.set(person.id, person);
  }
}

export interface MarketDraft {
  format: MarketFormat;
  /** The format, for a person. */
  title: string;
  left: Side;
  right: Side;
  /** Whether the right side's lists were not given, so that it is indifferent. */
  oneSided?: boolean;
}

/** Names that are liked equally, as one place in a list. */
export function tieOf(names: Id[]): Id | Id[] {
  return names.length === 1 ? names[0] : names;
}
