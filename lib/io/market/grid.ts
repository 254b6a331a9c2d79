/** A form's grid question has a column for each of its rows, headed "Question [row]". */

import { wordsOf } from "../headings.ts";
import { CHOICE } from "./vocabulary.ts";

/** For each heading, its row of a grid, or undefined. A grid has at least two rows. */
export function gridRows(headings: readonly string[]): (string | undefined)[] {
  const parts = headings.map((heading) => /^([^[]*)\[(.+)\]$/s.exec(heading));
  const sizes = new Map<string | undefined, number>();
  for (const part of parts) sizes.set(part?.[1], (sizes.get(part?.[1]) ?? 0) + 1);
  return parts.map((part) => part && sizes.get(part[1])! > 1 ? part[2].trim() : undefined);
}

/** The words of each heading. Where a grid's row is a choice, as in "Projects [2nd choice]", only the row's count. */
export function headingWords(headings: readonly string[]): string[] {
  return gridRows(headings).map((row, j) => wordsOf(isChoice(row) ? row! : headings[j]));
}

/** Whether a grid has names for its rows, and so ranks or scores in its cells. */
export function ratesNames(headings: readonly string[]): boolean {
  const rows = gridRows(headings).filter((row) => row !== undefined);
  return rows.length > 0 && !rows.some(isChoice);
}

function isChoice(row: string | undefined): boolean {
  return row !== undefined && CHOICE.test(wordsOf(row));
}
