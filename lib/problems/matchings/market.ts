/** Two sides with preferences, checked and numbered. */
import { checkArray, checkObject, checkSpelling, wrong } from "../../base/checks.ts";
import { InputError } from "../../base/errors.ts";
import { didYouMean, quote } from "../../base/text.ts";
import type { Lists } from "../../graph/digraph.ts";
import { type Id, Ids, isId } from "../../graph/ids.ts";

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
  /** For each entry of the left side, the entry that answers it in the right side's lists, or −1. */
  readonly answer: Int32Array;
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
  return { left, right, seats: seatsOf(market.capacities ?? {}, right), answer: answers(left, right) };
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

/** Pairs the two sides' entries. The right side's are sorted by whom they name, which needs no table of all pairs. */
export function answers(left: Side, right: Side): Int32Array {
  const start = new Int32Array(left.ids.size + 1), naming = new Int32Array(2 * right.items.length);
  for (let entry = 0; entry < right.items.length; entry++) start[right.items[entry]] += 2;
  for (let l = 0; l < left.ids.size; l++) start[l + 1] += start[l];
  for (let r = 0; r < right.ids.size; r++) {
    for (let entry = right.first[r], end = right.first[r + 1]; entry < end; entry++) {
      const at = start[right.items[entry]] -= 2;
      naming[at] = r;
      naming[at + 1] = entry;
    }
  }
  const answer = new Int32Array(left.items.length), entryOf = new Int32Array(right.ids.size).fill(-1);
  for (let l = 0; l < left.ids.size; l++) {
    for (let at = start[l], end = start[l + 1]; at < end; at += 2) entryOf[naming[at]] = naming[at + 1];
    for (let entry = left.first[l], end = left.first[l + 1]; entry < end; entry++) {
      answer[entry] = entryOf[left.items[entry]];
    }
    for (let at = start[l], end = start[l + 1]; at < end; at += 2) entryOf[naming[at]] = -1;
  }
  return answer;
}
