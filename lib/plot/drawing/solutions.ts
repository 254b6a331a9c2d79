/** Gives each solution the name and the colour that it has in every figure. */
import { checkArray, wrong } from "../../base/checks.ts";
import { grouped } from "../../base/grouped.ts";
import { counted } from "../../base/text.ts";
import { SOLUTION_COLORS } from "./colors.ts";
import type { FigureOptions, Frame } from "./figure.ts";
import type { Key } from "./legend.ts";
import { shortNames } from "./names.ts";
import { numeral } from "./text.ts";

/** Options of the figures that show solutions. The i-th solution has the same colour in all of them. */
export interface SolutionOptions extends FigureOptions {
  /** What to call each solution. Default: "Cut 1", "Cut 2", …, or the like. */
  names?: readonly string[];
}

/** What the figures read of the result of a question, such as `alternatives`, `tradeOff` or `diverse`. */
export interface Solved<E> {
  /** Each is a list of elements. */
  solutions: readonly (readonly E[])[];
  /** The value of each solution. */
  values?: readonly number[];
  /** The value of an optimal solution. */
  best?: number;
  /** An optimal solution. */
  optimum?: readonly E[];
  /** For each two solutions, their overlap or their distance, with the weights that the question had. */
  pairs?: readonly (readonly number[])[];
  /** Which of those `pairs` holds. */
  comparedBy?: "overlap" | "distance";
}

/** Solutions to draw: a list of them, or a result that has one. */
export type SolutionsOrResult<E> = readonly (readonly E[])[] | Solved<E>;

/** A solution, ready to draw. */
export interface Shown<E> {
  elements: readonly E[];
  name: string;
  color: string;
  /** Its value, where a result gave it. */
  value?: number;
  /** How that compares with the best: "the best", "+2.1%". */
  gap?: string;
}

/** The solutions that a figure draws. */
export interface ShownSolutions<E> {
  /** Every solution that was given. */
  all: readonly (readonly E[])[];
  /** As many of them as there are colours. */
  shown: Shown<E>[];
  /** A sentence for the caption, if that is not all of them. */
  leftOut: string | false;
}

/** Names and colours the solutions. Without a name of its own, the first is `noun` and "1". */
export function showSolutions<E>(
  frame: Frame,
  solutions: SolutionsOrResult<E>,
  noun: string,
  names: readonly string[] = [],
): ShownSolutions<E> {
  const { solutions: all, values, best } = asResult(frame, solutions);
  checkArray(frame.failure, "names", names);
  const first = all.slice(0, SOLUTION_COLORS.length);
  const labels = shortNames(first.map((_, i) => names[i] ?? `${noun} ${i + 1}`), 40);
  const shown = first.map((elements, i): Shown<E> => ({
    elements,
    name: labels[i],
    color: SOLUTION_COLORS[i],
    value: values?.[i],
    gap: values && best !== undefined ? gapOf(values[i], best) : undefined,
  }));
  const leftOut = shown.length < all.length && `Only the first ${shown.length} of ${numeral(all.length)} are drawn.`;
  return { all, shown, leftOut };
}

function asResult<E>(frame: Frame, given: SolutionsOrResult<E>): Solved<E> {
  const { failure } = frame;
  const result = Array.isArray(given) ? { solutions: given } as Solved<E> : given as Solved<E>;
  if (!Array.isArray(result?.solutions)) throw frame.misuse("the solutions", "an array, or a result that has one");
  const bad = result.solutions.findIndex((solution) => !Array.isArray(solution));
  if (bad >= 0) throw wrong(failure, `solutions[${bad}]`, result.solutions[bad], "an array of elements");
  if (result.values !== undefined) frame.numbers("values", result, result.solutions.length, "solution");
  return result;
}

function gapOf(value: number, best: number): string {
  return value === best ? "the best" : (value > best ? "+" : "−") + lossText(Math.abs(value - best), best);
}

/** A loss, in per cent of the best value unless that is 0. */
export function lossText(loss: number, best: number): string {
  if (best === 0) return numeral(loss);
  const percent = 100 * loss / Math.abs(best);
  return `${numeral(Number(percent < 1 ? percent.toPrecision(2) : percent.toFixed(1)))}%`;
}

/**
 * Shows a repeated solution once, in its first colour and under all its names, and gives a title that counts the
 * solutions truly. Two elements are the same if `keyOf` gives them one key.
 */
export function withoutRepeats<E>(
  { all, shown }: ShownSolutions<E>,
  noun: string,
  keyOf: (element: E) => unknown = (element) => element,
): { different: Shown<E>[]; title: string } {
  const numbers = new Map<unknown, number>();
  const numberOf = (element: E): number => {
    const key = keyOf(element);
    if (!numbers.has(key)) numbers.set(key, numbers.size);
    return numbers.get(key)!;
  };
  const signatures = new Map([...new Set(all)].map((each) => [each, Int32Array.from(each, numberOf).sort().join()]));
  const different = grouped(shown, ({ elements }) => signatures.get(elements)).map(asOne);
  return { different, title: countingTitle(all.length, new Set(signatures.values()), noun) };
}

/** The first of some equal solutions, under all their names. */
export function asOne<E>(copies: Shown<E>[]): Shown<E> {
  const names = copies.map(({ name }) => name);
  return { ...copies[0], name: names.length <= 2 ? names.join(" = ") : `${names[0]} and ${names.length - 1} copies` };
}

function countingTitle(count: number, signatures: Set<string>, noun: string): string {
  const times = count > 1 ? `, ${counted(count, "time")}` : "";
  if (signatures.size === 1 && signatures.has("")) return `The empty ${noun}${times}`;
  if (signatures.size === count) return counted(count, noun);
  if (signatures.size === 1) return `The same ${noun}${times}`;
  return `${counted(signatures.size, `different ${noun}`)} among ${numeral(count)}`;
}

/** A solution's value and its gap, as far as they are known: "1,250 (+2.1%)". */
export function valueText({ value, gap }: Shown<unknown>): string {
  if (value === undefined) return "";
  return gap ? `${numeral(value)} (${gap})` : numeral(value);
}

/** A legend of the solutions' colours, with their values where those are known. */
export function keysOf(solutions: readonly Shown<unknown>[]): Key[] {
  return solutions.map((solution) => ({
    label: [solution.name, valueText(solution)].filter(Boolean).join(": "),
    box: { fill: solution.color },
  }));
}
