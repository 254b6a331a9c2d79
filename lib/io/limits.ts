/** How large a file may be. Each limit keeps reading within the default heap of Deno and Node. */

import type { Origin } from "./origin.ts";

/** Bytes in a file, after any unpacking. */
export const MOST_BYTES = 256_000_000;
/** Characters in a JSON file, which is held whole as a tree. */
export const MOST_JSON_CHARACTERS = 64_000_000;
/** Lines where each has an arc or a person; nodes and edges in GML and GraphML; objects and arrays in JSON. */
export const MOST_ITEMS = 5_000_000;
/** Cells in one line. */
export const MOST_COLUMNS = 1_000_000;
/** Cells in a sheet that is held whole, and in a table that is written. */
export const MOST_CELLS = 10_000_000;
/** Cells in a sheet that is read into columns. */
export const MOST_CELLS_READ = 60_000_000;
/** Levels of brackets or elements. */
export const MOST_NESTING = 100;

/** What to tell someone whose file has more than `most` bytes. */
export function tooLarge(most = MOST_BYTES): string {
  return `it is larger than the limit of ${most / 1e6} MB; keep only the part and the columns that you need, ` +
    "or build the problem in a script";
}

/** Whether a character, or a global pattern, occurs more than `most` times. Stops as soon as it knows. */
export function occursOver(text: string, sought: string | RegExp, most: number): boolean {
  if (text.length <= most) return false;
  let count = 0;
  if (typeof sought === "string") {
    for (let at = text.indexOf(sought); at >= 0 && count <= most; at = text.indexOf(sought, at + 1)) count++;
  } else for (const pattern = new RegExp(sought); count <= most && pattern.test(text);) count++;
  return count > most;
}

/** Refuses text that has too many items, before any is read. `mark` occurs once for each, and `items` names them. */
export function checkItemCount(text: string, mark: string | RegExp, items: string, origin: Origin): void {
  if (occursOver(text, mark, MOST_ITEMS)) throw origin.tooMany(MOST_ITEMS, items);
}
