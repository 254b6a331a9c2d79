/** Small markets of every kind, and their stable matchings from the definitions. */
import type { Pair } from "../../../lib/problems/matchings/market.ts";
import { type Chance, sum, upTo } from "../../support/chance.ts";

type List = (string | string[])[];
type Table<T> = Record<string, T>;

export interface Sides {
  left: Table<List>;
  right: Table<List>;
  capacities: Table<number>;
  leftCapacities: Table<number>;
}

export interface Projects {
  students: Table<List>;
  projects: Table<{ lecturer: string; capacity: number }>;
  lecturers: Table<{ capacity: number; prefers: List }>;
}

export type Small = Sides | Projects;

const ids = (prefix: string, n: number) => upTo(n).map((i) => prefix + i);
const table = <T>(keys: string[], make: (key: string, i: number) => T) =>
  Object.fromEntries(keys.map((key, i) => [key, make(key, i)]));

/** Lists in which the two sides want opposite things, so that there are many stable matchings. */
function opposed(chance: Chance, left: string[], right: string[], chooserOf = (r: string) => r) {
  const liking = table(left, (_, i) => table(right, (_, j) => (i + j) % right.length + chance.below(150) / 100));
  const best = (items: string[], key: (item: string) => number) =>
    items.filter(() => !chance.oneIn(14)).sort((a, b) => key(a) - key(b));
  const listOf = (chooser: string) => {
    const model = chance.pick(right.filter((r) => chooserOf(r) === chooser));
    return best(left, (l) => -(liking[l][model] ?? 0));
  };
  return { lists: table(left, (l) => best(right, (r) => liking[l][r])), listOf };
}

function sides(chance: Chance, lefts: number, rights: number, leftSeats: number, seats: number): Sides {
  const left = ids("l", lefts);
  const right = ids("r", rights);
  const { lists, listOf } = opposed(chance, left, right);
  const about = (usual: number, most: number) => () => chance.oneIn(8) ? chance.between(0, most) : usual;
  return {
    left: lists,
    right: table(right, listOf),
    capacities: table(right, about(seats, 3)),
    leftCapacities: table(left, about(leftSeats, leftSeats > 1 ? 3 : 1)),
  };
}

export const oneToMany = (chance: Chance) => chance.oneIn(2) ? sides(chance, 5, 5, 1, 1) : sides(chance, 6, 3, 1, 2);

export const manyToMany = (chance: Chance) => sides(chance, 4, 4, 2, 2);

export function projects(chance: Chance, size = chance.between(4, 6)): Projects {
  const students = ids("s", size);
  const offered = ids("p", chance.between(size - 2, size));
  const lecturers = ids("t", chance.between(2, Math.ceil(size / 2)));
  const lecturerOf = table(offered, (_, i) => lecturers[i % lecturers.length]);
  const { lists, listOf } = opposed(chance, students, offered, (p) => lecturerOf[p]);
  const share = Math.round(size / lecturers.length);
  return {
    students: lists,
    projects: table(offered, (p) => ({ lecturer: lecturerOf[p], capacity: chance.pick([0, 1, 1, 1, 1, 1, 2, 2]) })),
    lecturers: table(lecturers, (t) => ({ capacity: share + chance.pick([-1, 0, 0, 0, 0, 1]), prefers: listOf(t) })),
  };
}

export const KINDS: Table<(chance: Chance) => Small> = { oneToMany, manyToMany, projects };

/** The same market, in which about one pair of neighbours in `n` is tied. */
export function withTies(chance: Chance, market: Small, n = 2): Small {
  const tied = (list: List) => {
    const ties: string[][] = [];
    for (const id of list.flat()) {
      if (ties.length > 0 && chance.oneIn(n)) ties.at(-1)!.push(id);
      else ties.push([id]);
    }
    return ties;
  };
  const each = (lists: Table<List>) => table(Object.keys(lists), (id) => tied(lists[id]));
  if ("left" in market) return { ...market, left: each(market.left), right: each(market.right) };
  const { students, lecturers } = market;
  const lecturer = (t: string) => ({ ...lecturers[t], prefers: tied(lecturers[t].prefers) });
  return { ...market, students: each(students), lecturers: table(Object.keys(lecturers), lecturer) };
}

/** The rank of an id in a list, or 0. */
const rankIn = (list: List, id: string | number) => 1 + list.findIndex((tie) => [tie].flat().includes(`${id}`));

export const leftLists = (market: Small) => "left" in market ? market.left : market.students;

export const leftRank = (market: Small, { left, right }: Pair) => rankIn(leftLists(market)[left], right);

export const rightRank = (market: Small, { left, right }: Pair) =>
  rankIn("left" in market ? market.right[right] : market.lecturers[market.projects[right].lecturer].prefers, left);

export const totalRank = (market: Small, matching: Pair[]) => sum(matching.map((pair) => leftRank(market, pair)));

export const keyOf = ({ left, right }: Pair) => `${left}-${right}`;

export const nameOf = (matching: readonly Pair[]) => matching.map(keyOf).sort().join(" ");

export function acceptable(market: Small): Pair[] {
  const listed = Object.entries(leftLists(market)).flatMap(([left, list]) =>
    list.flat().map((right) => ({ left, right }))
  );
  return listed.filter((pair) => rightRank(market, pair) > 0);
}

/** For each limit that a pair counts against: the pairs of a matching that count too, and how many may. */
function limits(market: Small, matching: Pair[], pair: Pair): { held: Pair[]; seats: number }[] {
  const ofLeft = matching.filter(({ left }) => left === pair.left);
  const ofRight = matching.filter(({ right }) => right === pair.right);
  if ("left" in market) {
    return [
      { held: ofLeft, seats: market.leftCapacities[pair.left] ?? 1 },
      { held: ofRight, seats: market.capacities[pair.right] ?? 1 },
    ];
  }
  const { lecturer, capacity } = market.projects[pair.right];
  const ofLecturer = matching.filter(({ right }) => market.projects[right].lecturer === lecturer);
  return [
    { held: ofLeft, seats: 1 },
    { held: ofRight, seats: capacity },
    { held: ofLecturer, seats: market.lecturers[lecturer].capacity },
  ];
}

export const fits = (market: Small, matching: Pair[], pair: Pair) =>
  limits(market, matching, pair).every(({ held, seats }) => held.length < seats);

export function blocks(market: Small, matching: Pair[], pair: Pair): boolean {
  const [own, project, lecturer] = limits(market, matching, pair);
  if (own.held.some(({ right }) => right === pair.right)) return false;
  const hasRoom = ({ held, seats }: typeof own) => held.length < seats;
  const beats = ({ held }: typeof own, rank: typeof leftRank) => held.some((p) => rank(market, pair) < rank(market, p));
  if (!hasRoom(own) && !beats(own, leftRank)) return false;
  if (!hasRoom(project)) return beats(project, rightRank);
  if (lecturer === undefined || hasRoom(lecturer)) return true;
  return lecturer.held.some(({ left }) => left === pair.left) || beats(lecturer, rightRank);
}

export const isStable = (market: Small, matching: Pair[]) =>
  matching.every((pair, i) =>
    fits(market, matching.slice(0, i), pair) && leftRank(market, pair) * rightRank(market, pair) > 0
  ) &&
  !acceptable(market).some((pair) => blocks(market, matching, pair));

/** Every weakly stable matching, by trying every matching. */
export function allStable(market: Small): Pair[][] {
  const pairs = acceptable(market);
  let matchings: Pair[][] = [[]];
  for (const pair of pairs) {
    matchings = matchings.concat(matchings.filter((m) => fits(market, m, pair)).map((m) => [...m, pair]));
  }
  return matchings.filter((matching) => !pairs.some((pair) => blocks(market, matching, pair)));
}

export const asPairs = (matching: Pair[]) =>
  matching.map(({ left, right }): [string, string] => [`${left}`, `${right}`]);

/** Complete lists in random order. */
export function randomMarket(chance: Chance, lefts: number, rights: number) {
  const ids = (side: string, n: number) => upTo(n).map((i) => side + i);
  const [left, right] = [ids("l", lefts), ids("r", rights)];
  const lists = (own: string[], other: string[]) => Object.fromEntries(own.map((id) => [id, chance.shuffled(other)]));
  return { left: lists(left, right), right: lists(right, left) };
}

/** Five people, with just two weakly stable matchings: x takes c or d, and nobody else has a choice. */
export const TWO_WAYS: Sides = {
  left: { c: ["x", "y"], d: ["x", "y"], e: ["y"] },
  right: { x: [["c", "d"]], y: ["c", "d", "e"] },
  capacities: {},
  leftCapacities: {},
};

/** Students who like popular projects in two tiers, and projects that score them coarsely. Seats are just enough. */
export function cohort(chance: Chance, students: number, offered: number): Sides {
  const right = ids("p", offered);
  const choices = () => [...new Set(upTo(6).map(() => right[Math.min(chance.below(offered), chance.below(offered))]))];
  const left = table(ids("s", students), () => {
    const chosen = choices();
    return [chosen.slice(0, 3), chosen.slice(3)];
  });
  const applicants = (p: string) => chance.shuffled(Object.keys(left).filter((s) => left[s].flat().includes(p)));
  const inThrees = (list: string[]) => upTo(Math.ceil(list.length / 3)).map((i) => list.slice(3 * i, 3 * i + 3));
  return {
    left,
    right: table(right, (p) => inThrees(applicants(p))),
    capacities: table(right, () => Math.ceil(students / offered)),
    leftCapacities: {},
  };
}

/** A matching, most likely not a stable one. */
export function anyMatching(chance: Chance, market: Small): Pair[] {
  const matching: Pair[] = [];
  for (const pair of chance.shuffled(acceptable(market))) {
    if (fits(market, matching, pair) && !chance.oneIn(4)) matching.push(pair);
  }
  return matching;
}
