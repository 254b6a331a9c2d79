/** An answer for a person: what the solutions share, and what is particular to each. */

import { grouped } from "../base/grouped.ts";
import { counted, listed } from "../base/text.ts";
import { multiplicities } from "../diverse/compare.ts";

/** How to speak of one kind of solution. */
export interface Wording<E> {
  /** "cut" or "matching". */
  noun: string;
  /** With its adjective: "minimum cut". */
  fullNoun: string;
  /** What all the solutions have, to follow the noun: "of capacity 7". */
  quality?: string;
  show(element: E): string;
  /** What to add to the title of solution i. */
  detail?(i: number): string;
}

const WIDTH = 80;
const SOLUTIONS_SHOWN = 10;
const ELEMENTS_SHOWN = 20;

/** A number with all its digits, in groups; but a count that would fill a line is rounded. */
export function figure(value: number | bigint): string {
  if (typeof value === "number") return value.toLocaleString("en-US", { maximumSignificantDigits: 16 });
  const digits = String(value);
  return digits.length > 30
    ? `about ${digits[0]}.${digits.slice(1, 3)} × 10^${digits.length - 1}`
    : value.toLocaleString("en-US");
}

/** "3 minimum cuts of capacity 7, all different." */
export function headline<E>(k: number, distinct: number, { fullNoun, quality }: Wording<E>): string {
  const some = distinct === 1 ? "all the same" : `only ${figure(distinct)} of them different`;
  const variety = k === 1 ? "" : `, ${distinct === k ? "all different" : some}`;
  return `${counted(k, fullNoun)}${quality ? ` ${quality}` : ""}${variety}.`;
}

/** The solutions as paragraphs. Those that are equal share one. */
export function describeSolutions<E>(solutions: readonly (readonly E[])[], wording: Wording<E>): string[] {
  const { noun, show } = wording, groups = groupEqual(solutions), shown = groups.slice(0, SOLUTIONS_SHOWN);
  const times = multiplicities(groups.map(([i]) => solutions[i]));
  const isShared = (element: E): boolean => groups.length > 1 && times.get(element) === groups.length;
  const shared = solutions[0].filter(isShared);
  const parts = shown.map(([i]) => solutions[i].filter((element) => !isShared(element)));
  const lines = shown.map((group, g) => {
    const title = groups.length === 1 ? `The ${noun}` : nameOf(group, noun), detail = wording.detail?.(group[0]);
    return paragraph(`${title}${detail ? ` (${detail})` : ""}${shared.length > 0 ? " also has" : ""}:`, parts[g], show);
  });
  if (shared.length > 0) lines.unshift(paragraph(`Every ${noun} has:`, shared, show));
  if (groups.length > shown.length) lines.push(`And ${counted(groups.length - shown.length, `other ${noun}`)}.`);
  if (groups.length > shown.length || [shared, ...parts].some(({ length }) => length > ELEMENTS_SHOWN)) {
    lines.push("", "For all of it, add --json or --out FILE.csv.");
  }
  return lines;
}

/** "Cut 2", or "Cuts 1, 3". */
function nameOf(group: number[], noun: string): string {
  const title = noun[0].toUpperCase() + noun.slice(1) + (group.length > 1 ? "s" : "");
  return `${title} ${listed(group, (i) => String(i + 1), 4)}`;
}

/** A title and the first few items, wrapped between items. */
export function paragraph<T>(title: string, items: readonly T[], show: (item: T) => string): string {
  const words = items.slice(0, ELEMENTS_SHOWN).map((item, i, { length }) => show(item) + (i < length - 1 ? "," : ""));
  if (items.length > ELEMENTS_SHOWN) words.push(`and ${figure(items.length - ELEMENTS_SHOWN)} more`);
  const lines = [title];
  for (const word of words.length > 0 ? words : ["nothing"]) {
    if (lines.at(-1)!.length + word.length < WIDTH) lines[lines.length - 1] += ` ${word}`;
    else lines.push(`    ${word}`);
  }
  return lines.join("\n");
}

/** The places of the solutions, with those that are equal in one group. */
function groupEqual<E>(solutions: readonly (readonly E[])[]): number[][] {
  const numbers = new Map<E, number>();
  const numberOf = (element: E): number => numbers.get(element) ?? numbers.set(element, numbers.size).size - 1;
  return grouped([...solutions.keys()], (i) => Int32Array.from(solutions[i], numberOf).sort().join());
}
