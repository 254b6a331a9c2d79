/** Gives each solution the name and the colour that it has in every figure. */
import { checkArray, wrong } from "../../base/checks.ts";
import { label } from "../../base/text.ts";
import { SOLUTION_COLORS } from "./colors.ts";
import type { FigureOptions, Frame } from "./figure.ts";
import type { Key } from "./legend.ts";
import { numeral } from "./type.ts";

/** Options of the figures that show solutions. The i-th solution has the same colour in all of them. */
export interface SolutionOptions extends FigureOptions {
  /** What to call each solution. Default: "Cut 1", "Cut 2", …, or the like. */
  names?: readonly string[];
}

/** A solution, ready to draw. */
export interface Shown<E> {
  elements: readonly E[];
  name: string;
  color: string;
}

/** As many of the solutions as there are colours, and a sentence for the caption if that is not all of them. */
export function showSolutions<E>(
  { failure }: Frame,
  solutions: readonly (readonly E[])[],
  noun: string,
  names: readonly string[] = [],
): { shown: Shown<E>[]; leftOut: string | false } {
  checkArray(failure, "solutions", solutions);
  checkArray(failure, "names", names);
  const shown = solutions.slice(0, SOLUTION_COLORS.length).map((elements, i) => {
    if (!Array.isArray(elements)) throw wrong(failure, `solutions[${i}]`, elements, "an array of elements");
    return { elements, name: shortLabel(names[i] ?? `${noun} ${i + 1}`, 40), color: SOLUTION_COLORS[i] };
  });
  const leftOut = shown.length < solutions.length &&
    `Only the first ${shown.length} of ${numeral(solutions.length)} are drawn.`;
  return { shown, leftOut };
}

/** A legend of the solutions' colours. */
export function keysOf(solutions: readonly Shown<unknown>[]): Key[] {
  return solutions.map(({ name, color }) => ({ label: name, box: { fill: color } }));
}

/** Any value as one short line. An arc or a pair keeps something of both its names. */
export function shortLabel(value: unknown, length = 24): string {
  const text = label(value).replace(/\s+/g, " "), parts = text.split(/( [→–] )/, 4);
  if (text.length <= length || parts.length !== 3) return abridged(text, length);
  const [from, sign, to] = parts, room = length - sign.length;
  const first = abridged(from, Math.max(Math.ceil(room / 2), room - to.length));
  return first + sign + abridged(to, room - first.length);
}

/** Drops the middle of a long name, since names that start alike often differ at the end. Splits no character. */
function abridged(text: string, length: number): string {
  if (text.length <= length) return text;
  const kept = Math.floor(length / 3);
  const start = text.slice(0, length - 1 - kept), end = text.slice(text.length - kept);
  return `${start.trimEnd()}…${end.trimStart()}`.replace(/\p{Surrogate}/gu, "");
}
