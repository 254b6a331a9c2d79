/** Two sides with preferences, checked and numbered. */
import { checkArray, checkObject, checkSpelling, wrong } from "../../base/checks.ts";
import { InputError } from "../../base/errors.ts";
import { didYouMean, quote } from "../../base/text.ts";
import type { Lists } from "../../graph/digraph.ts";
import { type Id, Ids, isId } from "../../graph/ids.ts";
import { EntryFinder } from "./entry_finder.ts";

/** A value for each id, as an object or a Map. */
export type ById<T> = Readonly<Record<Id, T>> | ReadonlyMap<Id, T>;

/** Two sides to be matched. Lists may be short or empty, and a pair counts only if each lists the other. */
export interface Market {
  /** Each member's list of the right side, best first. A member takes one partner at most. */
  left: ById<readonly Id[]>;
  /** Each member's list of the left side, best first. */
  right: ById<readonly Id[]>;
  /** How many partners each member of the right side takes. 0 is allowed. Default: 1. */
  capacities?: ById<number>;
}

/** A market whose lists may have ties: a nested array holds choices that are equally good. */
export interface TiedMarket {
  /** Each member's list of the right side, best first. A member takes one partner at most. */
  left: ById<readonly (Id | readonly Id[])[]>;
  /** Each member's list of the left side, best first. */
  right: ById<readonly (Id | readonly Id[])[]>;
  /** How many partners each member of the right side takes. 0 is allowed. Default: 1. */
  capacities?: ById<number>;
}

/** One side's lists, end to end. A place in `items` is called an entry. */
export interface Side extends Lists {
  readonly ids: Ids;
}

export interface IndexedMarket {
  readonly left: Side;
  readonly right: Side;
  readonly seats: Int32Array;
  /** Finds a left member in the list of a right one. */
  readonly rightEntries: EntryFinder;
}

const FAILURE = "Cannot read the market";

/** Checks a market and numbers its members, in time linear in the lists. */
export function indexMarket(market: Market): IndexedMarket {
  checkObject(FAILURE, "it", market);
  checkSpelling(FAILURE, market, ["left", "right", "capacities"]);
  const [leftLists, rightLists] = [entriesOf("left", market.left), entriesOf("right", market.right)];
  const [leftIds, rightIds] = [idsOf("left", leftLists), idsOf("right", rightLists)];
  const left = indexSide("left", leftLists, leftIds, rightIds);
  const right = indexSide("right", rightLists, rightIds, leftIds);
  return marketOf(left, right, seatsOf(market.capacities ?? {}, right));
}

export function marketOf(left: Side, right: Side, seats: Int32Array): IndexedMarket {
  return { left, right, seats, rightEntries: new EntryFinder(right, left.ids.size) };
}

export function entriesOf<T>(name: string, table: ById<T>): [Id, T][] {
  checkObject(FAILURE, name, table);
  return table instanceof Map ? [...table] : Object.entries(table);
}

/** The number of a member, who must have a list. */
export function findMember(ids: Ids, side: string, id: unknown, failure: string): number {
  const member = ids.find(id);
  if (member >= 0) return member;
  throw new InputError(`${failure}: ${quote(id)} has no list on the ${side} side${didYouMean(id, ids.list)}`);
}

function idsOf(side: string, lists: [Id, unknown][]): Ids {
  const ids = new Ids(2 * lists.length);
  for (const [i, [id, list]] of lists.entries()) {
    if (ids.add(id, () => `a key of ${side}`) < i) throw new InputError(`${FAILURE}: ${quote(id)} is in ${side} twice`);
    checkArray(FAILURE, `the list of ${quote(id)}`, list);
  }
  return ids;
}

function indexSide(side: string, lists: [Id, readonly Id[]][], ids: Ids, others: Ids): Side {
  const first = new Int32Array(lists.length + 1);
  lists.forEach(([, list], i) => first[i + 1] = first[i] + list.length);
  const items = new Int32Array(first[lists.length]), listedBy = new Int32Array(others.size).fill(-1);
  // The same few names are looked up millions of times, and an object's keys compare faster than a Map's.
  const numberOf: Record<Id, number | undefined> = Object.create(null);
  others.list.forEach((id, other) => numberOf[id] = other);
  lists.forEach(([id, list], i) => {
    for (let place = 0, entry = first[i]; place < list.length; place++) {
      const choice = list[place], other = isId(choice) ? numberOf[choice] : undefined;
      if (other === undefined || listedBy[other] === i) refuseChoice(side, id, choice, others);
      listedBy[items[entry++] = other] = i;
    }
  });
  return { ids, first, items };
}

function refuseChoice(side: string, id: Id, choice: Id, others: Ids): never {
  const failure = `Cannot read the list of ${quote(id)}`;
  if (Array.isArray(choice)) throw new InputError(`${failure}: ${quote(choice)} is a tie; use diverseWithTies`);
  findMember(others, side === "left" ? "right" : "left", choice, failure);
  throw new InputError(`${failure}: ${quote(choice)} is in it twice`);
}

function seatsOf(capacities: ById<number>, { ids, first }: Side): Int32Array {
  const seats = new Int32Array(ids.size).fill(1);
  for (const [id, amount] of entriesOf("capacities", capacities)) {
    const r = findMember(ids, "right", id, "Cannot read the capacities");
    if (!(Number.isInteger(amount) || amount === Infinity) || amount < 0) {
      throw wrong(FAILURE, `the capacity of ${quote(id)}`, amount, "an integer >= 0");
    }
    seats[r] = Math.min(amount, first[r + 1] - first[r] + 1); // One seat that stays empty is as good as many.
  }
  return seats;
}
