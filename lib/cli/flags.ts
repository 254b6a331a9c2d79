/** Every flag, once: parsing, checking, the readers' options and `--help` all read this table. */

export const COMMANDS = ["cuts", "matchings", "closures"] as const;

export type Command = typeof COMMANDS[number];

/** How a flag's value becomes the reader's option of the same name. */
export type Conversion =
  | "switch"
  | "text"
  | "texts"
  | "list"
  | "amount"
  | "sizes"
  | "file"
  | "area"
  | "seats"
  | "columns";

export interface Flag {
  /** What it takes, as help shows it; alternatives are parted by "|". A flag without one is a switch. */
  value?: string;
  short?: string;
  /** Whether it may be given several times. */
  repeats?: boolean;
  /** The flags that it cannot be used with, whatever the question. */
  excludes?: readonly string[];
  /** Present if it goes to the command's reader. */
  reads?: Conversion;
  help: string;
}

const QUESTION = {
  "k": { value: "N", short: "k", help: "how many solutions" },
  "within": {
    value: "PERCENT",
    excludes: ["slack"],
    help: "different solutions, each this close to the best, as in 5%",
  },
  "slack": { value: "X", help: "the same, with the budget in the value's own units" },
  "measure": {
    value: "closest|sum|cov|abs",
    help: "judge by the closest pair, all pairs, the union, or rank distance",
  },
  "keep-best": { help: "make the first solution a best one" },
  "effort": { value: "X", help: "search this many times as long (default 1)" },
  "seed": { value: "N", help: "search from other random starts" },
  "given": { value: "FILE", repeats: true, help: "an earlier answer, which the new solutions should be unlike" },
  "pick": { value: "N", repeats: true, help: "use only solution N of the earlier answer" },
  "require": { value: "A,B", repeats: true, help: "an arc, a road, a pair or one id that every solution must have" },
  "forbid": { value: "A,B", repeats: true, help: "one that no solution may have" },
  "count": { help: "also count all the best solutions" },
  "curve": { help: "also give their diversity for each k up to N, or at smaller budgets" },
  "method": { value: "auto|min-cost-flow|max-flow", help: "the tuned solver (default), or a reduction of the paper" },
} satisfies Record<string, Flag>;

const GENERAL = {
  "json": { help: "print the whole answer as JSON" },
  "out": { value: "FILE", short: "o", repeats: true, help: "also write .csv, .xlsx, .json, .geojson, .svg or .html" },
  "time-limit": { value: "SECONDS", help: "give up after this long" },
  "decimal": { value: "point|comma", reads: "text", help: "the decimal mark in a sheet, if it is ambiguous" },
  "encoding": { value: "NAME", reads: "text", help: "the encoding of text files, if it is not UTF-8" },
  "ignore": { value: "COLUMN", repeats: true, reads: "texts", help: "a column that does not matter" },
  "help": { short: "h", help: "show this page" },
  "version": { help: "show the version" },
} satisfies Record<string, Flag>;

const FORMAT = { value: "NAME", reads: "text", help: "the file's format (default: told from the content)" } as const;

const CUTS = {
  "source": { value: "ID", repeats: true, reads: "texts", help: "a source, by id or label; repeat for several" },
  "sink": { value: "ID", repeats: true, reads: "texts", help: "a sink, likewise" },
  "source-list": { value: "FILE", reads: "file", help: "sources, one a line or in a sheet's first column" },
  "sink-list": { value: "FILE", reads: "file", help: "sinks, likewise" },
  "source-area": { value: "AREA", reads: "area", help: "sources inside GeoJSON polygons, W,S,E,N or a circle X,Y,R" },
  "sink-area": { value: "AREA", reads: "area", help: "sinks, likewise" },
  "sink-outside": { value: "AREA", reads: "area", help: "sinks outside an area" },
  "forbid-both": { value: "A,B", repeats: true, help: "forbid a street in both directions" },
  "compare-by": { value: "NAME", help: "weigh what cuts share by capacity, or by an attribute such as length" },
  "cut-vertices": { excludes: ["capacity", "default-capacity", "forbid-both"], help: "cut vertices, not arcs" },
  "vertex-cost": { value: "NAME", reads: "text", help: "the attribute or column of --nodes with a vertex's cost" },
  "penalty": {
    value: "X",
    excludes: ["cut-vertices"],
    help: "least total capacity, where sharing an arc costs X (inf: none may)",
  },
  "undirected": { excludes: ["directed"], reads: "switch", help: "use every arc both ways" },
  "directed": { help: "use every edge one way, whatever the file says" },
  "unit": { reads: "switch", help: "make every capacity 1" },
  "default-capacity": { value: "X", reads: "amount", help: "the capacity of arcs that have none" },
  "capacity": { value: "NAME", reads: "text", help: "the attribute or column that holds the capacities" },
  "multiply-by": { value: "NAME", reads: "text", help: "one that multiplies the capacities, such as lanes" },
  "reverse-capacity": { value: "NAME", reads: "text", help: "one that holds the capacity against the arc" },
  "one-way": { value: "NAME", reads: "text", help: "one that says which rows are one-way" },
  "omit": { value: "NAME=VALUE", repeats: true, reads: "texts", help: "leave out such rows, as in status=closed" },
  "snap": { value: "DISTANCE", reads: "amount", help: "on a map, lines this close meet" },
  "road-name": { value: "NAME", reads: "text", help: "the attribute or column that names the arcs" },
  "from": { value: "COLUMN", reads: "text", help: "in an edge list, the column of the tails" },
  "to": { value: "COLUMN", reads: "text", help: "and that of the heads" },
  "exact-names": { reads: "switch", help: "keep apart names that differ only in case or spaces" },
  "nodes": { value: "FILE", reads: "file", help: "a sheet of id, x, y and perhaps label" },
  "format": FORMAT,
} satisfies Record<string, Flag>;

const MATCHINGS = {
  "goal": { value: "both|left|right", help: "seek the least total rank of this side" },
  "worst-rank": { value: "N", help: "place nobody on the left below their Nth choice" },
  "ties": { value: "best|order|vary", help: "place the most people (default), or break ties in file order" },
  "fewer-placed": { value: "N", help: "allow matchings that place up to N fewer than the best" },
  "like": { value: "FILE", help: "change an earlier matching as little as possible" },
  "check": { value: "FILE", help: "say who would rather be together in each matching of a file" },
  "without": { value: "NAME", repeats: true, help: "someone who has withdrawn, or a project that is cancelled" },
  "rule-out": { value: "A,B", repeats: true, help: "take a pair off the lists, so that it cannot even block" },
  "summary": { help: "always add the totals and each project's people to a .csv" },
  "capacities": { value: "FILE", reads: "seats", help: "a sheet of the right side's seats, or one number for all" },
  "left-capacities": { value: "FILE", reads: "seats", help: "how many partners each name on the left takes" },
  "lecturers": { value: "FILE", reads: "file", help: "the lecturers, with their capacities and lists" },
  "scores": { excludes: ["ranks", "format"], help: "the sheets are matrices, and high is best" },
  "ranks": { excludes: ["format"], help: "the sheets are matrices, and low is best" },
  "transposed": { reads: "switch", help: "the second matrix, or a lone choice sheet, is turned on its side" },
  "id": { value: "COLUMN", reads: "text", help: "the column of names" },
  "choices": { value: "A,B,C", repeats: true, reads: "list", help: "the columns of choices, best first" },
  "blank": { value: "TEXT", reads: "text", help: "what a sheet has in place of an empty cell, such as 0" },
  "priority": { value: "COLUMN", reads: "text", help: "the right side prefers low values of it, or COLUMN:high" },
  "scale": { value: "A,B,C", repeats: true, reads: "list", help: "ratings in words, best first" },
  "seats": { value: "COLUMN", reads: "text", help: "the column of seats" },
  "format": FORMAT,
} satisfies Record<string, Flag>;

const CLOSURES = {
  "compare-by": { value: "ore", help: "count only the blocks of positive value when comparing" },
  "view": { value: "outline|count|depth", help: "what the .svg shows of a grid" },
  "requires": { value: "FILE", reads: "file", help: "rows of a, b: a set that holds a holds b; or MineLib's .prec" },
  "from": { value: "COLUMN", reads: "text", help: "the column of that file with the a's" },
  "bonds": { value: "FILE", reads: "file", help: "rows of a, b, weight: paid when a set holds just one of the two" },
  "grid": {
    value: "XxYxZ",
    reads: "sizes",
    help: "the size of a block model, or XxY of an image, with one value a line",
  },
  "slope": { value: "DEGREES", reads: "amount", help: "the steepest that a pit's walls may be" },
  "benches": { value: "N", reads: "amount", help: "how many benches up the slope is followed" },
  "block-size": { value: "XxYxZ", reads: "sizes", help: "the lengths of a block's sides" },
  "smooth": { value: "X", reads: "amount", help: "the values are an image, with this bond between neighbours" },
  "threshold": { value: "X", reads: "amount", help: "take this from every value, as in 128 for greys" },
  "id": { value: "COLUMN", reads: "text", help: "the column of ids" },
  "value": { value: "COLUMN", repeats: true, reads: "columns", help: "the column of values; of several, the best" },
  "xyz": { value: "A,B,C", repeats: true, reads: "list", help: "the columns of a block's coordinates" },
} satisfies Record<string, Flag>;

export type FlagName = keyof (typeof QUESTION & typeof GENERAL & typeof CUTS & typeof MATCHINGS & typeof CLOSURES);

/** The flags in the groups that help shows. Every command has the first two. */
export const GROUPS: Record<"question" | "general" | Command, Record<string, Flag>> = {
  question: QUESTION,
  general: GENERAL,
  cuts: CUTS,
  matchings: MATCHINGS,
  closures: CLOSURES,
};

export const FLAGS: ReadonlyMap<string, Flag> = new Map(Object.values(GROUPS).flatMap(Object.entries));

export function commandsWith(name: string): Command[] {
  return COMMANDS.filter((command) => name in QUESTION || name in GENERAL || name in GROUPS[command]);
}

/** A flag as it is typed. */
export function spell(name: string): string {
  return name.length === 1 ? `-${name}` : `--${name}`;
}

/** The library's name for a flag's option: default-capacity is defaultCapacity. */
export function optionName(name: string): string {
  return name.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
}

/** Words that the library's messages put in backticks, and that are no flag of the same name. */
const NOT_FLAGS = new Map([
  ["right", "second file"],
  ["sheet", "FILE.xlsx#SHEET"],
  ['format: "scores"', "--scores"],
  ['format: "ranks"', "--ranks"],
  ["undirected: false", "--directed"],
]);

/** Respells the options in a library's message as flags: `unit: true` becomes --unit. */
export function withFlags(message: string): string {
  return message.replace(/`((\w+)(?:: ([^`]+))?)`/g, (match, code: string, option: string, value = "true") => {
    const name = option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
    if (!FLAGS.has(name) || NOT_FLAGS.has(code)) return NOT_FLAGS.get(code) ?? match;
    if (value === "true") return spell(name);
    return asTyped(value, FLAGS.get(name)!).map((word) => `${spell(name)} ${word}`).join(" ");
  });
}

/** A value in code as the values of a flag: [75, 1, 40] is 75x1x40, and a plain word needs no quotes. */
function asTyped(code: string, { reads }: Flag): string[] {
  const [, items] = /^\[(.*)\]$/.exec(code) ?? [];
  if (items !== undefined && reads === "sizes") return [items.replace(/, */g, "x")];
  const values = items?.split(/(?<="), *(?=")/) ?? [code];
  const words = values.map((value) => value.replace(/^"([\w.=-]+)"$/, "$1"));
  return reads === "list" && !values.some((value) => value.includes(",")) ? [words.join(",")] : words;
}

/** A reader's options as flags that can be pasted into a shell. */
export function asFlags(options: Readonly<Record<string, unknown>>): string {
  return Object.entries(options).flatMap(([option, value]) => wordsOf(option, value)).map(shellWord).join(" ");
}

function wordsOf(option: string, value: unknown): string[] {
  if (option === "undirected" && value === false) return ["--directed"];
  if (option === "format" && (value === "scores" || value === "ranks")) return [spell(value)];
  const name = option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  if (value === true) return [spell(name)];
  const values = [value].flat().map(String);
  const reads = FLAGS.get(name)?.reads;
  if (reads === "sizes") return [spell(name), values.join("x")];
  const isJoined = reads === "area" || (reads === "list" && !values.some((text) => text.includes(",")));
  return (isJoined ? [values.join(",")] : values).flatMap((text) => [spell(name), text]);
}

function shellWord(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}
