/** The lists of one side of a market, checked and numbered. */
import { checkArray } from "../../base/checks.ts";
import { InputError } from "../../base/errors.ts";
import { didYouMean, quote } from "../../base/text.ts";
import type { Lists } from "../../graph/digraph.ts";
import { type Id, Ids, isId } from "../../graph/ids.ts";

export const MARKET_FAILURE = "Cannot read the market";

/** Those who play one part in a market. */
export interface Members {
  readonly ids: Ids;
  /** What is said of an id that is none of them, such as "is not among the projects". */
  readonly absence: string;
}

/** Members and their lists, end to end, with ties flattened. A place in `items` is called an entry. */
export interface Preferences extends Members, Lists {
  /** How many partners each member takes. */
  readonly seats: Float64Array;
  /** The rank of each entry. It is absent where no list has a nested array, so that ranks follow from places. */
  readonly ranks?: Int32Array;
}

/** The rank, from 1, that a member gives to an entry of its list. */
export function rankAt({ first, ranks }: Preferences, member: number, entry: number): number {
  return ranks ? ranks[entry] : entry - first[member] + 1;
}

/** The number of a member. Throws for a stranger. */
export function findMember({ ids, absence }: Members, id: unknown, failure: string): number {
  const member = ids.find(id);
  if (member >= 0) return member;
  throw new InputError(`${failure}: ${quote(id)} ${absence}${didYouMean(id, ids.list)}`, {
    code: "unknown-name",
    value: id,
  });
}

/** Numbers the keys of the table called `name`. */
export function membersOf(name: string, table: [Id, unknown][], absence: string): Members {
  const ids = new Ids(2 * table.length);
  for (const [i, [id]] of table.entries()) {
    const isRepeat = ids.add(id, () => `a key of ${name}`) < i;
    if (isRepeat) throw new InputError(`${MARKET_FAILURE}: ${quote(id)} is in ${name} twice`, { value: id });
  }
  return { ids, absence };
}

/** Checks and numbers the lists that `owners` have of `others`, in time linear in the lists. */
export function indexLists(
  owners: Members,
  lists: readonly (readonly unknown[])[],
  others: Members,
  seats: Float64Array,
): Preferences {
  lists.forEach((list, i) => checkArray(MARKET_FAILURE, `the list of ${quote(owners.ids.list[i])}`, list));
  const plain = indexFlatLists(owners, lists, others);
  if (!("nestedIn" in plain)) return { ...owners, ...plain, seats };

  const flat = indexFlatLists(owners, lists.map((list) => list.flat()), others);
  if ("nestedIn" in flat) {
    throw new InputError(`Cannot read the list of ${quote(flat.nestedIn)}: a tie holds an array, need only ids`, {
      value: flat.nestedIn,
    });
  }
  const ranks = new Int32Array(flat.items.length);
  let entry = 0;
  for (const list of lists) {
    list.forEach((tie, place) => {
      // `flat(0)` drops the holes of a sparse array, as flattening the list did.
      const size = Array.isArray(tie) ? tie.flat(0).length : 1;
      ranks.fill(place + 1, entry, entry + size);
      entry += size;
    });
  }
  return { ...owners, ...flat, seats, ranks };
}

/** Gives up at the first nested array, so that plain lists, which may hold millions of ids, are read just once. */
function indexFlatLists(
  owners: Members,
  lists: readonly (readonly unknown[])[],
  others: Members,
): Lists | { nestedIn: Id } {
  const first = new Int32Array(lists.length + 1);
  for (const [i, list] of lists.entries()) first[i + 1] = first[i] + list.length;
  const items = new Int32Array(first[lists.length]);
  const listedBy = new Int32Array(others.ids.size).fill(-1);
  // The same few names are looked up millions of times, and an object's keys compare faster than a Map's.
  const numberOf: Record<Id, number | undefined> = Object.create(null);
  for (const [other, id] of others.ids.list.entries()) numberOf[id] = other;

  /** Returns the place of the first choice that is no new id, or −1. */
  const readList = (list: readonly unknown[], owner: number): number => {
    const start = first[owner];
    for (let place = 0; place < list.length; place++) {
      const choice = list[place];
      const other = isId(choice) ? numberOf[choice] : undefined;
      if (other === undefined || listedBy[other] === owner) return place;
      items[start + place] = other;
      listedBy[other] = owner;
    }
    return -1;
  };
  for (const [owner, list] of lists.entries()) {
    const place = readList(list, owner);
    if (place < 0) continue;
    const id = owners.ids.list[owner];
    if (Array.isArray(list[place])) return { nestedIn: id };
    const failure = `Cannot read the list of ${quote(id)}`;
    findMember(others, list[place], failure);
    throw new InputError(`${failure}: ${quote(list[place])} is in it twice`, { value: list[place] });
  }
  return { first, items };
}

/** For each entry, the member whose list it is in. */
export function ownersOf({ first, items }: Lists): Int32Array {
  const owners = new Int32Array(items.length);
  for (let member = 0; member + 1 < first.length; member++) owners.fill(member, first[member], first[member + 1]);
  return owners;
}
