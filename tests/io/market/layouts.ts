/** Random markets, written in every format and layout. It shares no code with the readers. */
import { type Random, shuffle } from "../../../lib/base/random.ts";
import type { Content, ReadMarketOptions } from "../../../lib/io/mod.ts";
import { workbook } from "../support.ts";

type Lists = Record<string, string[]>;

export interface PlainMarket {
  left: Lists;
  right: Lists;
  capacities: Record<string, number>;
}

/** Files, and the parts of the market that they hold. */
export interface Writing {
  content: Content;
  options: ReadMarketOptions;
  holds: Record<string, object>;
}

/** A heading, and then a cell for each row. */
export type Column = string[];

const TOPICS = ["Clay", "Stained glass", "Wood", "Café design", "Bees, wild", "Print", "Film"];
const NAME_HEADINGS = ["Name", "Student", "Nom", "Wie heißt du?", "氏名", "Kuka"];
const ORDINALS = ["First", "Second", "Third", "Fourth", "Fifth", "Sixth", "Seventh", "Eighth", "Ninth", "Tenth"];
const CHOICE_HEADINGS: ((place: number) => string)[] = [
  (place) => `Choice ${place}`,
  (place) => `${ORDINALS[place - 1]} preference`,
  (place) => `${place}. Wunsch`,
  (place) => `第${place}希望`,
  (place) => `Toive ${place}`,
  (place) => `Studios [Choice ${place}]`,
];

export function pick<T>(items: readonly T[], random: Random): T {
  return items[random(items.length)];
}

export function randomMarket(random: Random): PlainMarket {
  const isNumbered = random(3) === 0;
  const people = Array.from({ length: 4 + random(6) }, (_, i) => isNumbered ? `${i + 1}` : `p${i + 1}`);
  const topics = TOPICS.slice(0, 3 + random(5)).map((topic, i) => isNumbered ? `${i + 1}` : topic);
  const listOf = (names: string[]): string[] => shuffle([...names], random).slice(0, 2 + random(names.length - 1));
  return {
    left: Object.fromEntries(people.map((person) => [person, listOf(topics)])),
    right: Object.fromEntries(topics.map((topic) => [topic, listOf(people)])),
    capacities: Object.fromEntries(topics.map((topic) => [topic, 1 + random(3)])),
  };
}

/** Columns as a CSV file with some separator, as rows, or as a workbook. */
export function saved(columns: Column[], random: Random): Content {
  const rows = columns[0].map((_, i) => columns.map((column) => column[i]));
  const separator = pick([",", ";", "\t"], random);
  const quoted = (cell: string): string => /[,;"]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
  const text = rows.map((cells) => cells.map(quoted).join(separator)).join("\n");
  return pick([() => text, () => text, () => rows, () => workbook({ S: rows })], random)();
}

/** What forms put before and after the columns that matter. */
function withExtras(columns: Column[], random: Random): Column[] {
  const domain = `d${random(1e6)}`;
  const extra = (headings: string[], cell: (i: number) => string): Column[] =>
    random(3) > 0 ? [] : [[pick(headings, random), ...columns[0].slice(1).map((_, i) => cell(i))]];
  return [
    ...extra(["Timestamp", "Horodateur", "Aika"], (i) => `0${i + 1}/02/2025 9:1${i}:00`),
    ...columns,
    ...extra(["Email", "Posti"], (i) => `${columns[0][i + 1].replace(/\W/g, "")}@${domain}.example`),
    ...extra(["Comments", "Muuta"], (i) => i % 2 ? "" : `remark ${i}`),
  ];
}

function choiceSheet(lists: Lists, random: Random): Content {
  const rows = Object.values(lists);
  const heading = pick(CHOICE_HEADINGS, random);
  const padding = pick(["", "", "0", "-1", "N/A"], random);
  const names = [pick(NAME_HEADINGS, random), ...Object.keys(lists)];
  if (random(5) === 0) {
    return saved(withExtras([names, ["Ranking", ...rows.map((list) => list.join(";"))]], random), random);
  }
  const choices = Array.from({ length: Math.max(...rows.map(({ length }) => length)) }, (_, j) => {
    return [heading(j + 1), ...rows.map((list) => list[j] ?? padding)];
  });
  if (random(5) === 0) return saved([names, ...choices].map((column) => column.slice(1)), random);
  return saved(withExtras([names, ...random(3) ? choices : shuffle(choices, random)], random), random);
}

function matrix(lists: Lists, others: string[], format: string, random: Random): Content {
  const rating = (place: number): string => place < 0 ? "" : `${format === "ranks" ? place + 1 : 20 - place}`;
  const columns = others.map((other) => [other, ...Object.values(lists).map((list) => rating(list.indexOf(other)))]);
  return saved(withExtras([[pick(NAME_HEADINGS, random), ...Object.keys(lists)], ...columns], random), random);
}

function pairSheet(lists: Lists, headings: string[], random: Random): Content {
  const rows = Object.entries(lists).flatMap(([name, list]) => list.map((choice, i) => [name, choice, `${i + 1}`]));
  shuffle(rows, random);
  const columns = [...headings, "Rank"].map((heading, j) => [heading, ...rows.map((row) => row[j])]);
  return saved(random(2) ? columns : shuffle(columns, random), random);
}

function seatsSheet(capacities: Record<string, number>, random: Random): Content {
  const names = Object.keys(capacities);
  const seats = [pick(["Capacity", "Max", "Plätze", "Paikat"], random), ...Object.values(capacities).map(String)];
  const extras = [["Seats taken", ...names.map(() => `${random(2)}`)], ["Room", ...names.map((_, i) => `R${i}`)]];
  const columns = [
    [pick(["Project", "Kurs"], random), ...names],
    ...shuffle([seats, ...extras.slice(random(3))], random),
  ];
  return saved(columns, random);
}

function text({ left, right, capacities }: PlainMarket, random: Random): string {
  const colon = pick(["", ":"], random);
  return [
    `${Object.keys(left).length} ${Object.keys(right).length}`,
    ...Object.entries(left).map(([id, list]) => `${id}${colon} ${list.join(" ")}`),
    ...Object.entries(right).map(([id, list]) => `${id}${colon} ${capacities[id]}${colon} ${list.join(" ")}`),
  ].join("\n");
}

export function writeMarket(market: PlainMarket, random: Random): Writing {
  const { left, right } = market;
  const format = pick(["choices", "choices", "choices", "scores", "ranks", "pairs", "whole"] as const, random);
  if (format === "whole") {
    const content = "1" in left ? text(market, random) : JSON.stringify(market, null, random(3));
    // Without colons, only the format says that the second side has seats.
    return { content, options: content.includes(":") ? {} : { format: "hospitals" }, holds: { ...market } };
  }
  const isRated = format === "scores" || format === "ranks";
  function sheet(lists: Lists, others: Lists, headings: string[]): Content {
    if (isRated) return matrix(lists, Object.keys(others), format, random);
    return format === "pairs" ? pairSheet(lists, headings, random) : choiceSheet(lists, random);
  }
  const writing: Writing = { content: sheet(left, right, ["Student", "Project"]), options: {}, holds: { left } };
  if (isRated) writing.options.format = format;
  if (random(2)) {
    writing.options.right = sheet(right, left, ["Project", "Student"]);
    writing.holds.right = right;
    if (isRated && "1" in left) writing.options.transposed = true;
  }
  if (random(2)) {
    writing.options.capacities = seatsSheet(market.capacities, random);
    writing.holds.capacities = market.capacities;
  }
  if (random(4) === 0) {
    const loads = Object.fromEntries(Object.keys(left).map((person, i) => [person, 2 - i % 2]));
    writing.options.leftCapacities = seatsSheet(loads, random);
    writing.holds.leftCapacities = loads;
  }
  return writing;
}

/** The same market with two lecturers, who offer its topics in turn. */
export function writeProjectMarket({ left, right, capacities }: PlainMarket, random: Random): Writing {
  const ids = "1" in left ? ["1", "2"] : ["Kim", "Lee"];
  const offers = Object.keys(right).map((topic, i) => ({ topic, lecturer: ids[i % 2], capacity: capacities[topic] }));
  const staff = ids.map((id) => ({ id, capacity: 1 + random(4), prefers: shuffle(Object.keys(left), random) }));
  const holds = {
    students: left,
    projects: Object.fromEntries(offers.map(({ topic, ...offer }) => [topic, offer])),
    lecturers: Object.fromEntries(staff.map(({ id, ...lecturer }) => [id, lecturer])),
  };
  if (random(4) === 0) {
    const lines = [
      `${Object.keys(left).length} ${offers.length} ${staff.length}`,
      ...Object.entries(left).map(([id, list]) => `${id} ${list.join(" ")}`),
      ...offers.map(({ topic, capacity, lecturer }) => `${topic} ${capacity} ${lecturer}`),
      ...staff.map(({ id, capacity, prefers }) => `${id} ${capacity} ${prefers.join(" ")}`),
    ];
    return { content: "1" in left ? lines.join("\n") : JSON.stringify(holds), options: {}, holds };
  }
  const lecturerHeading = pick(["Lecturer", "Supervisor", "Betreuer"], random);
  const offerColumns = shuffle([
    [lecturerHeading, ...offers.map(({ lecturer }) => lecturer)],
    [pick(["Capacity", "Max", "Plätze"], random), ...offers.map(({ capacity }) => `${capacity}`)],
    ["Room", ...offers.map((_, i) => `R${i}`)],
  ], random);
  const choiceHeading = pick(CHOICE_HEADINGS, random);
  const staffColumns = [
    [lecturerHeading, ...ids],
    ["Capacity", ...staff.map(({ capacity }) => `${capacity}`)],
    ...staff[0].prefers.map((_, j) => [choiceHeading(j + 1), ...staff.map(({ prefers }) => prefers[j])]),
  ];
  const options = {
    capacities: saved([["Project", ...Object.keys(right)], ...offerColumns], random),
    lecturers: saved(staffColumns, random),
  };
  return { content: choiceSheet(left, random), options, holds };
}
