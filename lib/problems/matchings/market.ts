/** The kinds of market, as a user writes them. */
import { checkObject } from "../../base/checks.ts";
import type { Id } from "../../graph/ids.ts";

/** A value for each id, as an object or a Map. */
export type ById<T> = Readonly<Record<Id, T>> | ReadonlyMap<Id, T>;

/** Two sides to be matched. Lists may be short or empty, and a pair counts only if each lists the other. */
export interface Market {
  /** Each member's list of the right side, best first. */
  left: ById<readonly Id[]>;
  /** Each member's list of the left side, best first. */
  right: ById<readonly Id[]>;
  /** How many partners each member of the right side takes. 0 is allowed. Default: 1. */
  capacities?: ById<number>;
  /** The same for the left side. Two members are matched to each other once at most. */
  leftCapacities?: ById<number>;
}

/**
 * A market whose lists may have ties: a nested array holds choices that are equally good. A rank is a place in a list,
 * from 1, so a tie takes up one rank, and an empty array skips one.
 */
export interface TiedMarket {
  /** Each member's list of the right side, best first. */
  left: ById<readonly (Id | readonly Id[])[]>;
  /** Each member's list of the left side, best first. */
  right: ById<readonly (Id | readonly Id[])[]>;
  /** How many partners each member of the right side takes. 0 is allowed. Default: 1. */
  capacities?: ById<number>;
  /** The same for the left side. Two members are matched to each other once at most. */
  leftCapacities?: ById<number>;
}

/** Students who choose projects, and lecturers who choose students. Students are the left side, projects the right. */
export interface ProjectMarket {
  /** Each student's list of projects, best first. A student takes one at most. */
  students: ById<readonly Id[]>;
  /** Who offers each project, and how many students it takes. Default: 1. */
  projects: ById<{ readonly lecturer: Id; readonly capacity?: number }>;
  /** How many students each lecturer takes in all (default: no limit), and their list of students, best first. */
  lecturers: ById<{ readonly capacity?: number; readonly prefers: readonly Id[] }>;
}

/** A market of projects whose lists may have ties, written as in a {@link TiedMarket}. */
export interface TiedProjectMarket {
  /** Each student's list of projects, best first. A student takes one at most. */
  students: ById<readonly (Id | readonly Id[])[]>;
  /** Who offers each project, and how many students it takes. Default: 1. */
  projects: ProjectMarket["projects"];
  /** How many students each lecturer takes in all (default: no limit), and their list of students, best first. */
  lecturers: ById<{ readonly capacity?: number; readonly prefers: readonly (Id | readonly Id[])[] }>;
}

/** A market of any kind, with or without ties. */
export type AnyMarket = TiedMarket | TiedProjectMarket;

/** Two who are matched. */
export interface Pair {
  /** The member of the left side. */
  readonly left: Id;
  /** The member of the right side. */
  readonly right: Id;
}

export function isProjectMarket(market: AnyMarket): market is TiedProjectMarket {
  const has = (field: string): boolean => Reflect.get(market, field) !== undefined;
  return !has("left") && ["students", "projects", "lecturers"].some(has);
}

/** Whether a place in a list holds several members. */
export function isTie<Tie extends readonly Id[]>(place: Id | Tie): place is Tie {
  return Array.isArray(place) && place.length > 1;
}

/** Text that is the same for just the copies of one pair. */
export function pairKey({ left, right }: Pair): string {
  return JSON.stringify([String(left), String(right)]);
}

export function describePair({ left, right }: Pair): string {
  return `${left} – ${right}`;
}

export function entriesOf<T>(name: string, table: ById<T>): [Id, T][] {
  checkObject("Cannot read the market", name, table);
  return table instanceof Map ? [...table] : Object.entries(table);
}
