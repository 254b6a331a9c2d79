/** From the options of `exploreCuts`, `exploreMatchings` and `exploreClosures` to a page. */
import { ask } from "../ask/ask.ts";
import { type AnyElement, type Input, keyOf, type Request } from "../ask/request.ts";
import { checkKeys, wrong } from "../base/checks.ts";
import { InputError, TimeLimitError } from "../base/errors.ts";
import { explore } from "./explore.ts";
import type { Page, PageOptions } from "./page.ts";

/** What a page asks when it opens. The fields of a `Request` mean what they do there. */
export interface ExploreOptions<E>
  extends PageOptions, Pick<Request, "slack" | "price" | "measure" | "keepBest" | "margins" | "effort" | "seed"> {
  /** How many alternatives, from 1 to 100. Default: 3. */
  k?: number;
  /** The budget, as a share of the best value. Default: 0.05, unless there is a `slack` or a `price`. */
  within?: number;
  /** How much an element counts when solutions are compared. Default: 1. */
  weight?: (element: E) => number;
  /** Elements that every alternative must hold, or their names as the command takes them. */
  require?: readonly (Partial<E> | string)[];
  /** Those that none may hold. */
  forbid?: readonly (Partial<E> | string)[];
  /** Solutions to show as kept, and to differ from. */
  given?: readonly (readonly Partial<E>[])[];
  /**
   * The words of a `kdiverse` command that reads this data, such as `["kdiverse", "cuts", "roads.csv"]`. The page adds
   * the flags of what it shows. Default: a command with FILE in place of the file.
   */
  command?: readonly string[];
}

const NAMES = "title k within slack price measure weight keepBest margins effort seed require forbid given command";

/** Refuses an option that is neither common to all pages nor among `own`. */
export function checkNames(failure: string, options: object, own: string[]): void {
  checkKeys(failure, "option", options, [...NAMES.split(" "), ...own]);
}

/** The page of an input, and its request. `elements` lists what `weight` is asked about. */
export function exploreWith<E extends AnyElement>(
  failure: string,
  bare: Input,
  { title, command, weight, ...fields }: ExploreOptions<E> & Required<Pick<ExploreOptions<E>, "title" | "command">>,
  elements: () => readonly E[],
): { page: Page; input: Input; request: Request } {
  if (!Array.isArray(command) || command.some((word) => typeof word !== "string")) {
    throw wrong(failure, "command", command, "an array of strings");
  }
  if (weight !== undefined && typeof weight !== "function") throw wrong(failure, "weight", weight, "a function");
  const weights = weight && new Map(elements().map((element) => [keyOf(element), weight(element)]));
  const input = { ...bare, weights };
  const { k = 3, slack, price, within = (slack ?? price) === undefined ? 0.05 : undefined } = fields;
  const request = { ...fields, k, within } as Request;
  // Conditions are met before the numbers of a question are read, so each gets a check of its own.
  check(input, { ...request, require: [], forbid: [] });
  check(input, request);
  return { page: explore(input, request, { title, command }), input, request };
}

/** Refuses what `ask` would, without solving. If there is no answer yet, the page opens all the same, and says why. */
function check(input: Input, request: Request): void {
  try {
    ask(input, request, { timeLimit: 0 });
  } catch (error) {
    const mayBeMended = error instanceof InputError &&
      (error.code === "infeasible" || error.option === "source" || error.option === "sink");
    if (!mayBeMended && !(error instanceof TimeLimitError)) throw error;
  }
}
