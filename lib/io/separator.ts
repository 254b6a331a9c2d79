/** What parts the cells of a line: a character, or any run of spaces. */

import { isNumber } from "./numbers.ts";

export const SPACES = " ";
const SEPARATORS = ["\t", ";", ",", "|"];

/** The words of a line. Quotes and braces hold a word together, and a "#" on its own starts a comment. */
export function words(text: string): string[] {
  if (!/["{#;]/.test(text)) return text.split(/\s+/);
  const found = text.match(/"[^"]*"|\{.*|(?<=\s)#(?:\s.*|$)|\S+/g) ?? [];
  return found.filter((word) => !/^(?:#(?:\s|$)|;$)/.test(word)).map((word) => word.replace(/^"(.*)"$/, "$1"));
}

/** The separator that parts the most lines. */
export function separatorOf(lines: string[], spaced: boolean): string {
  const bare = lines.map((line) => line.slice(0, 10_000).replace(/"[^"]*"/g, "q").replace(/\s\{.*|\s#\s.*|\s;$/, ""));
  const reach = SEPARATORS.map((separator) => bare.filter((line) => line.includes(separator)).length);
  const most = Math.max(...reach);
  const best = most === 0 ? "," : SEPARATORS[reach.indexOf(most)];
  if (!spaced) return best;
  const reachOfSpaces = bare.filter((line) => /\s/.test(line)).length;
  const isRare = most <= bare.length / 2 && most < reachOfSpaces;
  if (most === 0 || isRare) return SPACES;
  const split = bare.map((line) => line.split(/\s+/));
  // Commas may be the decimal marks of a third word, and tabs may be mere space between numbers.
  if (best === ",") return split.every(hasNoCommaButDecimal) ? SPACES : best;
  const padded = lines.some((line) => /\s;$/.test(line));
  return best === "\t" && (padded || split.every((cells) => cells.every(isNumber))) ? SPACES : best;
}

function hasNoCommaButDecimal(cells: string[]): boolean {
  return cells.length === 3 && !(cells[0] + cells[1]).includes(",") && (isNumber(cells[2]) || !cells[2].includes(","));
}
