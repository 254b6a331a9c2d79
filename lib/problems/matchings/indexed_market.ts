/**
 * One form for every kind of market: two sides with lists and seats, and perhaps lecturers.
 *
 * A project has no list of its own, so it is given its lecturer's, cut down to the students who list it.
 *
 * @module
 */
import { gather, range } from "../../base/arrays.ts";
import { checkObject, wrong } from "../../base/checks.ts";
import { checkFields, type Fields } from "../../base/fields.ts";
import { quote } from "../../base/text.ts";
import { type Lists, placesByKey } from "../../graph/digraph.ts";
import type { Id, Ids } from "../../graph/ids.ts";
import { EntryFinder } from "./entry_finder.ts";
import {
  type AnyMarket,
  type ById,
  entriesOf,
  isProjectMarket,
  type Pair,
  type TiedMarket,
  type TiedProjectMarket,
} from "./market.ts";
import {
  findMember,
  indexLists,
  MARKET_FAILURE,
  type Members,
  membersOf,
  ownersOf,
  type Preferences,
  rankAt,
} from "./preferences.ts";

export interface IndexedMarket {
  readonly left: Preferences;
  readonly right: Preferences;
  /** Finds a left member in the list of a right one. */
  readonly rightEntries: EntryFinder;
  readonly lecturers?: Lecturers;
}

/**
 * A lecturer's list holds the entries of all their projects, best student first. One student's entries stand in that
 * student's own order, since a lecturer never minds a move between two of their projects.
 */
export interface Lecturers extends Lists {
  /** Their lists of students, as given. */
  readonly preferences: Preferences;
  readonly ofProject: Int32Array;
  /** For each entry of the right side, whose list it is in, and where it stands in `items`. */
  readonly projectOf: Int32Array;
  readonly placeOf: Int32Array;
}

const SEAT_NAMES = [
  "capacity",
  "capacities",
  "quota",
  "quotas",
  "seats",
  "places",
  "slots",
  "spots",
  "limit",
  "limits",
];
const MARKET_FIELDS: Fields = {
  left: [],
  right: [],
  capacities: ["", "right", "hospital", "max", "upper"].flatMap((prefix) => SEAT_NAMES.map((name) => prefix + name)),
  leftCapacities: SEAT_NAMES.flatMap((name) => [`left${name}`, `${name}left`]),
};
const PROJECT_MARKET_FIELDS: Fields = { students: [], projects: [], lecturers: ["supervisors", "advisors"] };
const PROJECT_FIELDS: Fields = { lecturer: ["supervisor", "advisor"], capacity: [...SEAT_NAMES, "size", "max"] };
const LECTURER_FIELDS: Fields = { prefers: ["preferences", "list", "ranking"], capacity: PROJECT_FIELDS.capacity };

/** Checks a market and numbers its members, in time linear in the lists. */
export function indexMarket(market: AnyMarket): IndexedMarket {
  checkObject(MARKET_FAILURE, "it", market);
  return isProjectMarket(market) ? indexProjects(market) : indexSides(market);
}

function indexSides(market: TiedMarket): IndexedMarket {
  checkFields(MARKET_FAILURE, market, MARKET_FIELDS);
  refuseFields(market, ["lecturers"], "students, projects and lecturers in place of left and right");
  const leftTable = entriesOf("left", market.left);
  const rightTable = entriesOf("right", market.right);
  const left = membersOf("left", leftTable, "has no list on the left side");
  const right = membersOf("right", rightTable, "has no list on the right side");
  return twoSided(
    indexLists(left, valuesOf(leftTable), right, seatsOf("leftCapacities", market.leftCapacities, left)),
    indexLists(right, valuesOf(rightTable), left, seatsOf("capacities", market.capacities, right)),
  );
}

function indexProjects(market: TiedProjectMarket): IndexedMarket {
  checkFields(MARKET_FAILURE, market, PROJECT_MARKET_FIELDS);
  refuseFields(market, [...SEAT_NAMES, "leftCapacities"], "a capacity inside each project and lecturer instead");
  const studentTable = entriesOf("students", market.students);
  const projectTable = recordsOf("projects", market.projects, PROJECT_FIELDS);
  const lecturerTable = recordsOf("lecturers", market.lecturers, LECTURER_FIELDS);
  const students = membersOf("students", studentTable, "is not among the students");
  const projects = membersOf("projects", projectTable, "is not among the projects");
  const lecturers = membersOf("lecturers", lecturerTable, "is not among the lecturers");

  const projectSeats = Float64Array.from(projectTable, ([id, { capacity = 1 }]) => checkedSeats(id, capacity));
  const lecturerSeats = Float64Array.from(lecturerTable, ([id, { capacity = Infinity }]) => checkedSeats(id, capacity));
  const ofProject = projectTable.map(([id, { lecturer }]) =>
    findMember(lecturers, lecturer, `Cannot read the lecturer of ${quote(id)}`)
  );
  return withLecturers(
    indexLists(students, valuesOf(studentTable), projects, new Float64Array(studentTable.length).fill(1)),
    { ...projects, seats: projectSeats },
    indexLists(lecturers, lecturerTable.map(([, { prefers }]) => prefers), students, lecturerSeats),
    Int32Array.from(ofProject),
  );
}

export function twoSided(left: Preferences, right: Preferences): IndexedMarket {
  return { left, right, rightEntries: new EntryFinder(right, left.ids.size) };
}

/** Derives the projects' lists from the lecturers' `preferences`, by two stable sorts of the students' entries. */
export function withLecturers(
  students: Preferences,
  projects: Members & Pick<Preferences, "seats">,
  preferences: Preferences,
  ofProject: Int32Array,
): IndexedMarket {
  const student = ownersOf(students);
  const lecturer = gather(ofProject, students.items);
  const finder = new EntryFinder(preferences, students.ids.size);
  const answer = student.map((s, entry) => finder.find(lecturer[entry], s));
  const mutual = range(answer.length).filter((entry) => answer[entry] >= 0);

  const byAnswer = placesByKey(preferences.items.length, gather(answer, mutual));
  const byLecturer = gather(mutual, byAnswer.items);
  const { first, items: placeOf } = placesByKey(projects.ids.size, gather(students.items, byLecturer));
  const byProject = gather(byLecturer, placeOf);
  const ranks = byProject.map((entry) => rankAt(preferences, lecturer[entry], answer[entry]));

  const items = new Int32Array(placeOf.length);
  for (const [entry, place] of placeOf.entries()) items[place] = entry;
  const projectOf = gather(students.items, byProject);
  return {
    ...twoSided(students, { ...projects, first, items: gather(student, byProject), ranks }),
    lecturers: { first: gather(byAnswer.first, preferences.first), items, preferences, ofProject, projectOf, placeOf },
  };
}

/** The numbers of a pair's two members. Throws for a stranger. */
export function membersOfPair({ left, right }: IndexedMarket, pair: Partial<Pair>, failure: string): [number, number] {
  checkPair(failure, pair);
  return [findMember(left, pair.left, failure), findMember(right, pair.right, failure)];
}

/** The rank that each side gives to a pair who list each other. */
export function ranksOf(market: IndexedMarket): Record<"left" | "right", (pair: Pair) => number> {
  const { left, right, rightEntries } = market;
  const leftEntries = new EntryFinder(left, right.ids.size);
  const rankBy = (side: Preferences, entries: EntryFinder, member: number, other: number): number =>
    rankAt(side, member, entries.find(member, other));
  return {
    left: (pair) => rankBy(left, leftEntries, left.ids.find(pair.left), right.ids.find(pair.right)),
    right: (pair) => rankBy(right, rightEntries, right.ids.find(pair.right), left.ids.find(pair.left)),
  };
}

export function checkPair(failure: string, pair: Partial<Pair>): void {
  if (pair?.left === undefined || pair.right === undefined) throw wrong(failure, "a pair", pair, "{ left, right }");
}

/** The first tie in the lists as given: whose it is, and who is in it. */
export function firstTie({ left, right, lecturers }: IndexedMarket): { owner: Id; tied: Id[] } | undefined {
  return firstTieOf(left, right.ids) ?? firstTieOf(lecturers?.preferences ?? right, left.ids);
}

function firstTieOf({ ids, first, items, ranks }: Preferences, others: Ids): ReturnType<typeof firstTie> {
  if (ranks === undefined) return undefined;
  for (let member = 0; member < ids.size; member++) {
    for (let entry = first[member]; entry + 1 < first[member + 1]; entry++) {
      if (ranks[entry] !== ranks[entry + 1]) continue;
      const tie = items.subarray(entry, first[member + 1]).filter((_, i) => ranks[entry + i] === ranks[entry]);
      return { owner: ids.list[member], tied: Array.from(tie, (other) => others.list[other]) };
    }
  }
}

function valuesOf<T>(table: [Id, T][]): T[] {
  return table.map(([, value]) => value);
}

function recordsOf<T extends object>(name: string, table: ById<T>, fields: Fields): [Id, T][] {
  const records = entriesOf(name, table);
  for (const [id, record] of records) {
    const place = `${name}[${quote(id)}]`;
    checkObject(MARKET_FAILURE, place, record);
    checkFields(MARKET_FAILURE, record, fields, place);
  }
  return records;
}

/** Refuses the fields of the other kind of market, which would be ignored. */
function refuseFields(market: AnyMarket, fields: string[], need: string): void {
  for (const field of fields) {
    const value = Reflect.get(market, field);
    if (typeof value === "object" && value !== null) throw wrong(MARKET_FAILURE, field, value, need);
  }
}

function seatsOf(name: string, capacities: ById<number> | undefined, members: Members): Float64Array {
  const seats = new Float64Array(members.ids.size).fill(1);
  for (const [id, capacity] of entriesOf(name, capacities ?? {})) {
    seats[findMember(members, id, `Cannot read the ${name}`)] = checkedSeats(id, capacity);
  }
  return seats;
}

function checkedSeats(id: Id, capacity: number): number {
  if (capacity === Infinity || (Number.isInteger(capacity) && capacity >= 0)) return capacity;
  throw wrong(MARKET_FAILURE, `the capacity of ${quote(id)}`, capacity, "an integer >= 0");
}
