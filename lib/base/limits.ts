/** The sizes past which a question is refused, before it can run out of memory. */
import { InputError } from "./errors.ts";
import { counted, withCommas } from "./text.ts";

/** The most solutions that one question returns. */
export const MOST_SOLUTIONS = 1_000_000;

/** The most alternatives, each two of which are compared. */
export const MOST_ALTERNATIVES = 1000;

/** The most points on a diversity curve. */
export const MOST_CURVE_POINTS = 10_000;

/** The most elements in all the solutions of one answer. */
const MOST_OUTPUT = 50_000_000;

/** The most arcs in a network built by one of the paper's reductions. */
const MOST_REDUCTION_ARCS = 10_000_000;

export function checkOutputSize(k: number, elements: number): void {
  if (elements <= MOST_OUTPUT) return;
  throw new InputError(
    `Cannot list ${counted(k, "solution")}: they hold ${counted(elements, "element")} in all, ` +
      `and the limit is ${withCommas(MOST_OUTPUT)}; use a smaller k`,
    { code: "too-large", option: "k" },
  );
}

export function checkReductionSize(name: string, arcs: number): void {
  if (arcs <= MOST_REDUCTION_ARCS) return;
  throw new InputError(
    `Cannot build the ${name} reduction: it needs more than the limit of ${counted(MOST_REDUCTION_ARCS, "arc")}; ` +
      `use the method "auto" or a smaller k`,
    { code: "too-large", option: "k" },
  );
}
