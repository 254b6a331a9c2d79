/** Every flag, once. Parsing, requests, the readers' options, copied commands and help all read this table. */

import { MOST_SOLUTIONS } from "../base/limits.ts";
import { type InputKind, KINDS } from "./request.ts";

/** How the values of a flag become an option. */
export type Conversion =
  | "switch"
  | "text"
  | "texts"
  | "textOrTexts"
  | "list"
  | "amount"
  | "integer"
  | "share"
  | "sizes"
  | "file"
  | "fileOrNumber"
  | "fileOrNumbers";

export interface Flag {
  /** What it takes, as help shows it; alternatives are parted by "|". A flag without one is a switch. */
  value?: string;
  short?: string;
  /** Whether it may be given several times. */
  repeats?: boolean;
  /** The least and the greatest value of an integer. */
  range?: readonly [least: number, most: number];
  /** The flags that it cannot be used with, whatever the question. */
  excludes?: readonly string[];
  /** Present if it is the request's field of the same name. */
  asks?: Conversion;
  /** Present if it is the reader's option of the same name. */
  reads?: Conversion;
  /** The reader's option that it sets, where that has another name. */
  sets?: readonly [option: string, value: unknown];
  help: string;
}

const QUESTION = {
  "k": { value: "N", short: "k", asks: "integer", range: [1, MOST_SOLUTIONS], help: "how many solutions" },
  "within": { value: "PERCENT", asks: "share", help: "different solutions, each this close to the best, as in 5%" },
  "slack": { value: "X", asks: "amount", help: "the same, with the budget in the value's own units" },
  "price": { value: "X", asks: "amount", help: "give up X of value for each element that two have less in common" },
  "margins": { asks: "switch", help: "what is in every solution within the budget, and what the rest costs" },
  "measure": {
    value: "closest|sum|cov|abs",
    asks: "text",
    help: "judge by the closest pair, all pairs, the union, or rank distance",
  },
  "keep-best": { asks: "switch", help: "make the first solution a best one" },
  "effort": { value: "X", asks: "amount", help: "search this many times as long (default 1)" },
  "seed": { value: "N", asks: "integer", range: [0, 2 ** 32 - 1], help: "search from other random starts" },
  "given": { value: "FILE", repeats: true, help: "an earlier answer, which the new solutions should be unlike" },
  "pick": { value: "N", repeats: true, range: [1, 1e9], help: "use only solution N of the earlier answer" },
  "require": { value: "A,B", repeats: true, asks: "texts", help: "an arc, road, pair or id that every solution has" },
  "forbid": { value: "A,B", repeats: true, asks: "texts", help: "one that no solution may have" },
  "count": { asks: "switch", help: "also count all the best solutions" },
  "curve": { asks: "switch", help: "also give their diversity for each k up to N, or at smaller budgets" },
  "method": {
    value: "auto|min-cost-flow|max-flow",
    asks: "text",
    help: "the tuned solver (default), or a reduction of the paper",
  },
} satisfies Record<string, Flag>;

const GENERAL = {
  "json": { help: "print the whole answer as JSON" },
  "out": { value: "FILE", short: "o", repeats: true, help: "also write .csv, .xlsx, .json, .geojson, .svg or .html" },
  "time-limit": { value: "SECONDS", help: "give up after this long" },
  "encoding": { value: "NAME", reads: "text", help: "the encoding of text files, if it is not UTF-8" },
  "decimal": { value: "point|comma", reads: "text", help: "the decimal mark in a sheet, if it is ambiguous" },
  "ignore": { value: "COLUMN", repeats: true, reads: "texts", help: "a column that does not matter" },
  "help": { short: "h", help: "show this page" },
  "version": { help: "show the version" },
} satisfies Record<string, Flag>;

const FORMAT = { value: "NAME", reads: "text", help: "the file's format, if it is not recognised" } as const;

const HEADER = {
  "header": { excludes: ["no-header"], reads: "switch", help: "the first row holds headings" },
  "no-header": { sets: ["header", false], help: "it does not" },
} satisfies Record<string, Flag>;

const CUTS = {
  "source": { value: "ID", repeats: true, reads: "texts", help: "a source, by id or label; repeat for several" },
  "sink": { value: "ID", repeats: true, reads: "texts", help: "a sink, likewise" },
  "source-list": { value: "FILE", reads: "file", help: "sources, one a line or in a sheet's first column" },
  "sink-list": { value: "FILE", reads: "file", help: "sinks, likewise" },
  "source-area": { value: "AREA", reads: "fileOrNumbers", help: "sources in GeoJSON polygons, W,S,E,N or X,Y,R" },
  "sink-area": { value: "AREA", reads: "fileOrNumbers", help: "sinks, likewise" },
  "sink-outside": { value: "AREA", reads: "fileOrNumbers", help: "sinks outside an area" },
  "forbid-both": { value: "A,B", repeats: true, asks: "texts", help: "forbid a street in both directions" },
  "compare-by": { value: "NAME", asks: "text", help: "weigh what cuts share by capacity, or by an attribute" },
  "cut-vertices": {
    excludes: ["capacity", "default-capacity"],
    asks: "switch",
    reads: "switch",
    help: "cut vertices, not arcs",
  },
  "vertex-cost": { value: "NAME", reads: "text", help: "the attribute or column of --nodes with a vertex's cost" },
  "undirected": { excludes: ["directed"], reads: "switch", help: "use every arc both ways" },
  "directed": { sets: ["undirected", false], help: "use every edge one way, whatever the file says" },
  "unit": { reads: "switch", help: "make every capacity 1" },
  "default-capacity": { value: "X", reads: "amount", help: "the capacity of arcs that have none" },
  "capacity": { value: "NAME", reads: "text", help: "the attribute or column that holds the capacities" },
  "multiply-by": { value: "NAME", reads: "text", help: "one that multiplies the capacities, such as lanes" },
  "reverse-capacity": { value: "NAME", reads: "text", help: "one that holds the capacity against the arc" },
  "one-way": { value: "NAME", reads: "text", help: "one that says which rows are one-way" },
  "omit": { value: "NAME=VALUE", repeats: true, reads: "texts", help: "leave out such rows, as in status=closed" },
  "snap": { value: "DISTANCE", reads: "text", help: "on a map, lines this close meet: in its own units, or as 2m" },
  "road-name": { value: "NAME", reads: "text", help: "the attribute or column that names the arcs" },
  "from": { value: "COLUMN", reads: "text", help: "in an edge list, the column of the tails" },
  "to": { value: "COLUMN", reads: "text", help: "and that of the heads" },
  "exact-names": { reads: "switch", help: "keep apart names that differ only in case or spaces" },
  "nodes": { value: "FILE", reads: "file", help: "a sheet of id, x, y and perhaps label" },
  "format": FORMAT,
} satisfies Record<string, Flag>;

const MATCHINGS = {
  "goal": { value: "both|left|right", asks: "text", help: "seek the least total rank of this side" },
  "worst-rank": { value: "N", asks: "integer", range: [1, 1e9], help: "place nobody below their Nth choice" },
  "ties": { value: "best|order", asks: "text", help: "place the most people (default), or break ties in file order" },
  "fewer-placed": { value: "N", asks: "integer", range: [0, 1e9], help: "allow placing up to N fewer than the best" },
  "like": { value: "FILE", help: "change an earlier matching as little as possible" },
  "start": { value: "FILE", help: "with ties, matchings for the search to set out from" },
  "check": { value: "FILE", help: "say who would rather be together in each matching of a file" },
  "without": { value: "NAME", repeats: true, asks: "texts", help: "someone who has withdrawn, or a cancelled project" },
  "rule-out": { value: "A,B", repeats: true, asks: "texts", help: "take a pair off the lists, so it cannot block" },
  "summary": { help: "always add the totals and each project's people to a .csv" },
  "capacities": { value: "FILE", reads: "fileOrNumber", help: "the right side's seats, or one number for all" },
  "left-capacities": { value: "FILE", reads: "fileOrNumber", help: "how many partners those on the left take" },
  "lecturers": { value: "FILE", reads: "file", help: "the lecturers, with their capacities and lists" },
  "priority": { value: "COLUMN", reads: "text", help: "the right side prefers low values of it, or COLUMN:high" },
  "scores": { excludes: ["ranks", "format"], sets: ["format", "scores"], help: "matrices, in which high is best" },
  "ranks": { excludes: ["format"], sets: ["format", "ranks"], help: "matrices, in which low is best" },
  "scale": { value: "A,B,C", repeats: true, reads: "list", help: "ratings in words, best first" },
  "transposed": { reads: "switch", help: "the second matrix, or a lone choice sheet, is turned on its side" },
  "no-transposed": { excludes: ["transposed"], sets: ["transposed", false], help: "it is not" },
  "id": { value: "COLUMN", reads: "text", help: "the column of names" },
  "choices": { value: "A,B,C", repeats: true, reads: "list", help: "the columns of choices, best first" },
  "separator": { value: "TEXT", reads: "text", help: "what parts the names inside a cell" },
  ...HEADER,
  "blank": {
    value: "TEXT",
    repeats: true,
    reads: "textOrTexts",
    help: "what a sheet has in place of an empty cell, such as 0",
  },
  "seats": { value: "COLUMN", reads: "text", help: "the column of seats" },
  "format": FORMAT,
} satisfies Record<string, Flag>;

const CLOSURES = {
  "compare-by": { value: "ore", asks: "text", help: "compare by what has positive value, as pits are by default" },
  "view": { value: "outline|count|depth", excludes: ["margins"], help: "what the .svg shows of a grid" },
  "requires": { value: "FILE", reads: "file", help: "rows of a, b: a set that holds a holds b; or MineLib's .prec" },
  "from": { value: "COLUMN", reads: "text", help: "the column of that file with the a's" },
  "bonds": { value: "FILE", reads: "file", help: "rows of a, b, weight: paid when a set holds just one of the two" },
  "bond-weight": { value: "COLUMN", reads: "text", help: "the column of that file with the weights" },
  "repeats": { value: "add|once", reads: "text", help: "how a pair that is bonded twice counts" },
  ...HEADER,
  "grid": { value: "XxYxZ", reads: "sizes", help: "the size of a block model, or XxY of an image" },
  "slope": { value: "DEGREES", reads: "amount", help: "the steepest that a pit's walls may be" },
  "benches": { value: "N", reads: "amount", help: "how many benches up the slope is followed (default: to within 2°)" },
  "block-size": { value: "XxYxZ", reads: "sizes", help: "the lengths of a block's sides" },
  "smooth": { value: "X", reads: "amount", help: "the values are an image, with this bond between neighbours" },
  "threshold": { value: "X", reads: "amount", help: "take this from every value, as in 128 for greys" },
  "id": { value: "COLUMN", reads: "text", help: "the column of ids" },
  "value": { value: "COLUMN", repeats: true, reads: "textOrTexts", help: "the column of values; of several, the best" },
  "xyz": { value: "A,B,C", repeats: true, reads: "list", help: "the columns of a block's coordinates" },
} satisfies Record<string, Flag>;

export type FlagName = keyof (typeof QUESTION & typeof GENERAL & typeof CUTS & typeof MATCHINGS & typeof CLOSURES);

/** The flags in the groups that help shows. Every command has the first two. */
export const GROUPS: Record<"question" | "general" | InputKind, Record<string, Flag>> = {
  question: QUESTION,
  general: GENERAL,
  cuts: CUTS,
  matchings: MATCHINGS,
  closures: CLOSURES,
};

export const FLAGS: ReadonlyMap<string, Flag> = new Map(Object.values(GROUPS).flatMap(Object.entries));

/** The commands that have a flag. */
export function kindsWith(name: string): InputKind[] {
  return KINDS.filter((kind) => [QUESTION, GENERAL, GROUPS[kind]].some((group) => Object.hasOwn(group, name)));
}

/** The option of a flag: default-capacity is defaultCapacity. */
export function optionName(flag: string): string {
  return flag.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
}

/** The flag of an option. */
export function flagName(option: string): string {
  return option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

/** A flag or an option, as it is typed. */
export function spell(name: string): string {
  return name.length === 1 ? `-${name}` : `--${flagName(name)}`;
}

/** The table read backwards: the fields of a request, or a reader's options, as text to paste into a POSIX shell. */
export function asFlags(options: object): string {
  return shellLine(Object.entries(options).flatMap(([option, value]) => wordsOf(option, value)));
}

function wordsOf(option: string, value: unknown): string[] {
  const setter = [...FLAGS].find(([, { sets }]) => sets?.[0] === option && sets[1] === value);
  if (setter) return [spell(setter[0])];
  if (value === undefined || typeof value === "boolean") return value ? [spell(option)] : [];
  const { asks, reads } = FLAGS.get(flagName(option)) ?? {};
  return textsOf(value, asks ?? reads).flatMap((text) => flagWith(option, text));
}

/** A value that starts with a dash is joined to its flag, so that it is not taken for the next one. */
export function flagWith(name: string, text: string): string[] {
  return text.startsWith("-") ? [`${spell(name)}=${text}`] : [spell(name), text];
}

function textsOf(value: unknown, conversion?: Conversion): string[] {
  if (value === Infinity) return ["inf"];
  if (conversion === "share") return [`${shifted(value as number, 2)}%`];
  const texts = [value].flat().map(String);
  if (conversion === "sizes") return [texts.join("x")];
  const isJoined = conversion === "fileOrNumbers" || (conversion === "list" && !texts.join("").includes(","));
  return isJoined ? [texts.join(",")] : texts;
}

/** A number with its decimal point moved to the right. Multiplying would turn 0.07 into 7.000000000000001. */
export function shifted(value: number, places: number): number {
  if (!Number.isFinite(value)) return value;
  const [digits, exponent] = value.toExponential().split("e");
  return Number(`${digits}e${Number(exponent) + places}`);
}

/** Words as a POSIX shell needs them. */
export function shellLine(words: readonly string[]): string {
  return words.map((word) => /^[\w%+,./:=@-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`).join(" ");
}
