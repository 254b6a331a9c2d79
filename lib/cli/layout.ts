/** Paragraphs and tables for a terminal, cut short where they would be long. */

import { grouped } from "../base/grouped.ts";
import { aligned, counted, listed } from "../base/text.ts";
import { multiplicities } from "../diverse/compare.ts";
import { numeral } from "../alternatives/verdict.ts";
import type { Answer } from "../ask/answer.ts";
import type { AnyElement } from "../ask/request.ts";
import { capitalised, gapOf } from "../ask/sentences.ts";

export const SOLUTIONS_SHOWN = 10;
export const ITEMS_SHOWN = 20;
export const FOR_ALL_OF_IT = ["", "For all of it, add --json or --out FILE.csv."];

const WIDTH = 80;

/** A title and the first few items, wrapped between items. */
export function paragraph<T>(
  title: string,
  items: readonly T[],
  show: (item: T) => string,
  most = ITEMS_SHOWN,
): string {
  const words = items.slice(0, most).map((item, i, { length }) => show(item) + (i < length - 1 ? "," : ""));
  if (items.length > most) words.push(`and ${numeral(items.length - most)} more`);
  const lines = [title];
  for (const word of words.length > 0 ? words : ["nothing"]) {
    if (lines.at(-1)!.length + word.length < WIDTH) lines[lines.length - 1] += ` ${word}`;
    else lines.push(`    ${word}`);
  }
  return lines.join("\n");
}

/** The first few rows under a header, and a line that counts the rest. */
export function shortTable<T>(header: string[], items: T[], rowOf: (item: T) => string[]): string[] {
  const rest = items.length > ITEMS_SHOWN ? [`And ${numeral(items.length - ITEMS_SHOWN)} more.`] : [];
  return [...aligned([header, ...items.slice(0, ITEMS_SHOWN).map(rowOf)]), ...rest];
}

/** Whether the solutions may differ in value, so that each is shown with its own. */
export function isGraded({ question, values }: Answer): boolean {
  return values !== undefined && (question === "alternatives" || question === "tradeOff");
}

/** What the solutions share, and then a paragraph for the rest of each. Those that are equal share one. */
export function listSolutions(answer: Answer, show: (element: AnyElement) => string, most = ITEMS_SHOWN): string[] {
  const { solutions, values, terms: { noun, value } } = answer;
  const groups = groupEqual(solutions);
  const shown = groups.slice(0, SOLUTIONS_SHOWN);
  const times = multiplicities(groups.map(([i]) => solutions[i]));
  const isShared = (element: AnyElement): boolean => groups.length > 1 && times.get(element) === groups.length;
  const shared = solutions[0].filter(isShared);
  const rests = shown.map(([i]) => solutions[i].filter((element) => !isShared(element)));

  const lines = shown.map((group, g) => {
    const name = groups.length === 1 ? `The ${noun}` : `${capitalised(noun)}${group[1] ? "s" : ""} ${numbersOf(group)}`;
    const own = values?.[group[0]];
    const grade = isGraded(answer) ? ` (${value} ${numeral(own!)}, ${gapOf(answer, own!)})` : "";
    return paragraph(`${name}${grade}${shared.length > 0 ? " also has" : ""}:`, rests[g], show, most);
  });
  if (shared.length > 0) {
    lines.unshift(paragraph(`These ${counted(solutions.length, noun)} share:`, shared, show, most));
  }
  lines.push(...othersLine(groups.length, noun));
  const isCutShort = groups.length > shown.length || [shared, ...rests].some(({ length }) => length > most);
  return isCutShort ? [...lines, ...FOR_ALL_OF_IT] : lines;
}

/** A row for each solution, with its value, its gap and some figures of its own. Those that are equal share one. */
export function tabulate(answer: Answer, figuresOf: (i: number) => Record<string, string>): string[] {
  const { solutions, values, terms: { noun, value } } = answer;
  const groups = groupEqual(solutions);
  const rows = groups.slice(0, SOLUTIONS_SHOWN).map((group) => {
    const [i] = group;
    const grade = isGraded(answer) && { [capitalised(value!)]: numeral(values![i]), "": gapOf(answer, values![i]) };
    return { [capitalised(noun)]: numbersOf(group), ...grade, ...figuresOf(i) };
  });
  const lines = aligned([Object.keys(rows[0]), ...rows.map((row) => Object.values(row))]);
  return [...lines, ...othersLine(groups.length, noun)];
}

function numbersOf(group: number[]): string {
  return listed(group, (i) => String(i + 1), 4);
}

/** Counts the solutions that are not shown, if there are any. */
function othersLine(count: number, noun: string): string[] {
  return count > SOLUTIONS_SHOWN ? [`And ${counted(count - SOLUTIONS_SHOWN, `other ${noun}`)}.`] : [];
}

/** The places of the solutions, with those that are equal in one group. */
function groupEqual<E>(solutions: E[][]): number[][] {
  if (solutions.length === 1) return [[0]];
  const numbers = new Map<E, number>();
  function numberOf(element: E): number {
    if (!numbers.has(element)) numbers.set(element, numbers.size);
    return numbers.get(element)!;
  }
  return grouped([...solutions.keys()], (i) => Int32Array.from(solutions[i], numberOf).sort().join());
}
