/** The options that say what a page of alternatives asks when it opens. */
import { checkArray, checkBoolean, checkChoice, checkInteger, checkKeys, wrong } from "../base/checks.ts";
import { InputError } from "../base/errors.ts";
import type { PageOptions } from "./page.ts";
import { MOST_ALTERNATIVES, type PageRequest } from "./questions/request.ts";

/** What a page asks when it opens. But for their defaults, these are the options of `alternatives` and `restrict`. */
export interface ExploreOptions<E> extends PageOptions {
  /** How many alternatives, from 1 to 100. Default: 3. */
  k?: number;
  /** The budget, as a share of the best value. Default: 0.05, unless there is a `slack`. */
  within?: number;
  /** The budget, in the value's own units. `Infinity` admits every solution. */
  slack?: number;
  /** Whether a choice is judged by its closest pair, or by all its pairs. Default: `"closest"`. */
  measure?: "closest" | "sum";
  /** Whether the first alternative must be a best solution. Default: false. */
  keepBest?: boolean;
  /** Scales the search. Default: 1. */
  effort?: number;
  /** Gives another search. */
  seed?: number;
  /** Elements that every alternative must hold. */
  require?: readonly Partial<E>[];
  /** Elements that none may hold. */
  forbid?: readonly Partial<E>[];
  /** Solutions to show as kept, and to differ from. */
  given?: readonly (readonly Partial<E>[])[];
  /**
   * The words of a `kdiverse` command that reads this data, such as `["kdiverse", "cuts", "roads.csv"]`. The page adds
   * the flags of what it shows. Default: a command with FILE in place of the file.
   */
  command?: readonly string[];
}

const NAMES = "title k within slack measure keepBest effort seed require forbid given command".split(" ");

/** Checks the options, which may also hold those named in `others`. `find` gives an element in its full form. */
export function requestOf<E>(
  failure: string,
  options: ExploreOptions<E>,
  others: string[],
  find: (element: Partial<E>) => E,
): PageRequest<E> {
  checkKeys(failure, "option", options, [...NAMES, ...others]);
  const { k = 3, measure = "closest", keepBest = false, effort, seed, given = [] } = options;
  checkInteger(failure, "k", k, 1, MOST_ALTERNATIVES);
  checkChoice(failure, "measure", measure, ["closest", "sum"]);
  checkBoolean(failure, "keepBest", keepBest);
  if (effort !== undefined) checkAmount(failure, "effort", effort);
  if (seed !== undefined && !Number.isInteger(seed)) throw wrong(failure, "seed", seed, "an integer");
  checkArray(failure, "given", given);

  const findAll = (name: string, elements: readonly Partial<E>[] = []): E[] => {
    checkArray(failure, name, elements);
    return elements.map((element) => find(element));
  };
  return {
    k,
    budget: budgetOf(failure, options),
    measure,
    keepBest,
    effort,
    seed,
    require: findAll("require", options.require),
    forbid: findAll("forbid", options.forbid),
    kept: given.map((solution, i) => findAll(`given[${i}]`, solution)),
  };
}

/** The words of the options' command. `standIn` has the words that follow `kdiverse` where there is none. */
export function commandOf(failure: string, options: ExploreOptions<unknown>, standIn: string[]): readonly string[] {
  const { command = ["kdiverse", ...standIn] } = options;
  if (Array.isArray(command) && command.every((word) => typeof word === "string")) return command;
  throw wrong(failure, "command", command, "an array of strings");
}

function budgetOf(failure: string, { within, slack }: ExploreOptions<unknown>): PageRequest<unknown>["budget"] {
  if (within === Infinity && slack === undefined) return { slack: Infinity }; // The command line has no such share.
  if (slack === undefined) return { within: checkAmount(failure, "within", within ?? 0.05) };
  if (within === undefined) return { slack: checkAmount(failure, "slack", slack) };
  throw new InputError(`${failure}: both within and slack are given, need one of them`);
}

function checkAmount(failure: string, name: string, value: number): number {
  if (typeof value === "number" && value >= 0) return value;
  throw wrong(failure, name, value, "a number >= 0");
}
