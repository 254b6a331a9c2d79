/** Every flag, once: parsing, checking and `--help` all read this table. */

export type Command = "cuts" | "matchings";

export interface Flag {
  /** What it takes, as help shows it; alternatives are parted by "|". A flag without one is a switch. */
  value?: string;
  short?: string;
  /** Whether it may be given several times. */
  repeats?: boolean;
  /** The command that has it. Default: both. */
  only?: Command;
  /** The flags that it cannot be used with. */
  excludes?: readonly string[];
  help: string;
}

const TABLE = {
  "k": { value: "N", short: "k", help: "how many solutions" },
  "measure": { value: "sum|cov|abs", help: "pairwise differences (default), size of the union, or rank distance" },
  "method": { value: "auto|min-cost-flow|max-flow", help: "the tuned solver (default), or a reduction of the paper" },
  "require": { value: "A,B", repeats: true, help: "an arc or pair (or one vertex) that every solution must have" },
  "forbid": { value: "A,B", repeats: true, help: "one that no solution may have" },
  "count": { help: "also count all the solutions that exist" },
  "curve": { help: "also give the diversity for each k up to N" },
  "time-limit": { value: "SECONDS", help: "give up after this long" },
  "json": { help: "print the whole answer as JSON" },
  "out": { value: "FILE", short: "o", help: "also write a .csv table, an .svg figure or .json" },
  "format": { value: "NAME", help: "the file's format (default: told from the content)" },
  "decimal": { value: "point|comma", help: "the decimal mark in a sheet, if it is ambiguous" },
  "help": { short: "h", help: "show this page" },
  "version": { help: "show the version" },

  "source": { only: "cuts", value: "ID", repeats: true, help: "a source, by id or label; repeat for several" },
  "sink": { only: "cuts", value: "ID", repeats: true, help: "a sink, likewise" },
  "penalty": {
    only: "cuts",
    value: "X",
    excludes: ["measure", "method", "count", "curve", "cut-vertices"],
    help: "allow larger cuts; an arc that two cuts share costs X (inf: none may)",
  },
  "cut-vertices": {
    only: "cuts",
    excludes: ["capacity", "default-capacity"],
    help: "cut the fewest vertices, not arcs",
  },
  "undirected": { only: "cuts", excludes: ["directed"], help: "use every arc both ways" },
  "directed": { only: "cuts", help: "use every edge one way, whatever the file says" },
  "unit": { only: "cuts", help: "make every capacity 1" },
  "capacity": { only: "cuts", value: "NAME", help: "the attribute or column that holds the capacities" },
  "default-capacity": { only: "cuts", value: "X", help: "the capacity of arcs that have none" },
  "from": { only: "cuts", value: "COLUMN", help: "in an edge list, the column of the tails" },
  "to": { only: "cuts", value: "COLUMN", help: "and that of the heads" },
  "exact-names": { only: "cuts", help: "keep apart names that differ only in case or spaces" },
  "nodes": { only: "cuts", value: "FILE", help: "a sheet of id, x, y and perhaps label" },

  "capacities": { only: "matchings", value: "FILE", help: "a sheet of the right side's names and seats" },
  "scores": { only: "matchings", excludes: ["ranks", "format"], help: "the sheets are matrices, and high is best" },
  "ranks": { only: "matchings", excludes: ["format"], help: "the sheets are matrices, and low is best" },
  "transposed": { only: "matchings", help: "the second matrix has the right side down its rows" },
  "ties": { only: "matchings", value: "order|vary", help: "break ties in file order, or anew in each matching" },
  "seed": { only: "matchings", value: "N", help: "with --ties vary, gives other matchings" },
} satisfies Record<string, Flag>;

export type FlagName = keyof typeof TABLE;

export const FLAGS: ReadonlyMap<string, Flag> = new Map(Object.entries<Flag>(TABLE));

/** A flag as it is typed. */
export function spell(name: string): string {
  return name.length === 1 ? `-${name}` : `--${name}`;
}

/** Words that the library's messages put in backticks, and that are no flag of the same name. */
const NOT_FLAGS = new Map([
  ["right", "second file"],
  ["sheet", "FILE.xlsx#SHEET"],
  ['format: "scores"', "--scores"],
  ['format: "ranks"', "--ranks"],
]);

/** Respells the options in a library's message as flags: `unit: true` becomes --unit. */
export function withFlags(message: string): string {
  return message.replace(/`((\w+)(?:: (true|"[^`]*"))?)`/g, (match, code, option, value = "true") => {
    const name = option.replace(/[A-Z]/g, (capital: string) => `-${capital.toLowerCase()}`);
    if (!FLAGS.has(name) || NOT_FLAGS.has(code)) return NOT_FLAGS.get(code) ?? match;
    return value === "true" ? spell(name) : `${spell(name)} ${value.replace(/^"([\w.-]+)"$/, "$1")}`;
  });
}
