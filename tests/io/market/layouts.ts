/** Random markets, written in every layout. It shares no code with the readers. */
import { type Random, shuffle } from "../../../lib/base/random.ts";
import type { Content, ReadMarketOptions } from "../../../lib/io/mod.ts";

type Lists = Record<string, string[]>;

/** A heading, and then a cell for each row. */
type Column = string[];

/** Files, and the parts of the market that they hold, with all numbers as text. */
export interface Writing {
  content: Content;
  options: ReadMarketOptions;
  holds: Record<string, object>;
  /** The options that name the columns of choices, where their headings are unknown. */
  choices?: ReadMarketOptions;
}

export interface Style {
  /** Adds columns that have no part in the market. */
  ownColumns?: boolean;
  /** Heads the first sheet's names and choices, and the seats, in words that the reader does not know. */
  unknownHeadings?: boolean;
}

const TOPICS = ["Clay", "Stained glass", "Wood", "Café design", "Bees, wild", "Print", "Film"];
const WORDS = ["Top", "Keen", "Fine", "Able", "Meh", "Poor", "Awful"];
const ORDINALS = ["First", "Second", "Third", "Fourth", "Fifth", "Sixth", "Seventh", "Eighth", "Ninth", "Tenth"];
const CHOICE_HEADINGS: ((place: number) => string)[] = [
  (place) => `Choice ${place}`,
  (place) => `${ORDINALS[place - 1]} preference`,
  (place) => `${place}. Wunsch`,
  (place) => `Studios [Choice ${place}]`,
];
const OWN_HEADINGS = [
  "Muuta",
  "Choice last year",
  "Max age",
  "Name of school",
  "Score in maths",
  "Seats taken",
  "Room",
];

export function randomWriting(random: Random, { ownColumns, unknownHeadings }: Style): Writing {
  const pick = <T>(items: readonly T[]): T => items[random(items.length)];
  const isNumbered = !unknownHeadings && random(3) === 0;
  const people = Array.from({ length: 4 + random(6) }, (_, i) => isNumbered ? `${i + 1}` : `p${i + 1}`);
  const topics = TOPICS.slice(0, 3 + random(5)).map((topic, i) => isNumbered ? `${i + 1}` : topic);
  const listOf = (names: string[]): string[] => shuffle([...names], random).slice(0, 2 + random(names.length - 1));
  const left = Object.fromEntries(people.map((person) => [person, listOf(topics)]));
  const right = Object.fromEntries(topics.map((topic) => [topic, listOf(people)]));
  const layout = pick(["choices", "choices", "choices", "scores", "ranks", "words", "pairs"] as const);
  const isMatrix = layout !== "choices" && layout !== "pairs";
  const hasSeats = random(2) === 0;
  const headings = shuffle([...OWN_HEADINGS], random);
  let choices: ReadMarketOptions | undefined;

  /** A sheet as text or as rows. Own columns hold words, names of either side, or numbers. */
  function saved(columns: Column[]): Content {
    const fillers = [
      (i: number) => `note ${"abcdefg"[i % 7].repeat(1 + i / 7)}`,
      (i: number) => i % 2 ? "" : "yes, please",
      () => `${random(4)}`,
      (i: number) => `${i + 1}`,
      () => pick(topics),
      () => pick(people),
    ];
    for (let more = ownColumns ? 1 + random(2) : 0; more > 0; more--) {
      const filler = pick(fillers);
      columns.splice(random(columns.length + 1), 0, [headings.pop()!, ...columns[0].slice(1).map((_, i) => filler(i))]);
    }
    const rows = columns[0].map((_, i) => columns.map((column) => column[i]));
    const separator = pick([",", ";", "\t"]);
    const quoted = (cell: string): string => /[,;]/.test(cell) ? `"${cell}"` : cell;
    return random(4) === 0 ? rows : rows.map((cells) => cells.map(quoted).join(separator)).join("\n");
  }

  function sheet(lists: Lists, others: string[], [own, other]: string[], isUnknown?: boolean): Content {
    const rows = Object.values(lists);
    const names = [isUnknown ? "Kuka" : own, ...Object.keys(lists)];
    const stamps = isUnknown && random(2) ? [["Aika", ...rows.map((_, i) => `2/5/25 9:1${i}`)]] : [];
    if (layout === "pairs") {
      const pairs = Object.entries(lists).flatMap(([name, list]) =>
        list.map((choice, i) => [name, choice, `${i + 1}`])
      );
      shuffle(pairs, random);
      const top = isUnknown ? ["Kuka", "Mikä", "Rank"] : [own, other, "Rank"];
      return saved(shuffle(top.map((heading, j) => [heading, ...pairs.map((row) => row[j])]), random));
    }
    if (isMatrix) {
      const rating = (place: number) =>
        `${{ ranks: place + 1, scores: 20 - place, words: WORDS[place] ?? "" }[layout]}`;
      const columns = others.map((
        id,
      ) => [id, ...rows.map((list) => list.includes(id) ? rating(list.indexOf(id)) : "")]);
      return saved([...stamps, names, ...columns]);
    }
    if (random(5) === 0) {
      return saved([...stamps, names, [isUnknown ? "Toiveet" : "Ranking", ...rows.map((list) => list.join(";"))]]);
    }
    const heading = isUnknown ? (place: number) => `Toive ${WORDS[place - 1]}` : pick(CHOICE_HEADINGS);
    const padding = pick(["", "", "-1", "N/A"]);
    const places = Array.from({ length: Math.max(...rows.map(({ length }) => length)) }, (_, j) => {
      return [heading(j + 1), ...rows.map((list) => list[j] ?? padding)];
    });
    if (isUnknown) choices = { id: names[0], choices: places.map(([own]) => own) };
    return saved([...stamps, names, ...isUnknown || random(3) ? places : shuffle(places, random)]);
  }

  const content = sheet(left, topics, ["Student", "Project"], unknownHeadings);
  const { options, holds }: Omit<Writing, "content"> = { options: {}, holds: { left } };
  if (layout === "words") options.scale = WORDS;
  else if (isMatrix) options.format = layout;
  if (layout !== "words" && random(2)) {
    options.right = sheet(right, people, ["Project", "Student"]);
    holds.right = right;
  }
  if (hasSeats) {
    const seats = topics.map(() => `${1 + random(3)}`);
    const heading = unknownHeadings ? "Paikat" : pick(["Capacity", "Max", "Plätze"]);
    options.capacities = saved([["Project", ...topics], [heading, ...seats]]);
    holds.capacities = Object.fromEntries(topics.map((topic, i) => [topic, seats[i]]));
  }
  return { content, options, holds, choices };
}
