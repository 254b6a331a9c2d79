/** How large a file may be. Each limit keeps reading within the default heap of Deno and Node. */

/** Bytes in a file, after any unpacking. */
export const MOST_BYTES = 256_000_000;
/** Characters in a JSON file, which is held whole as a tree. */
export const MOST_JSON_CHARACTERS = 64_000_000;
/** Lines in a format that has an arc or a person on each, and nodes and edges in any other. */
export const MOST_LINES = 5_000_000;
/** Rows in a sheet that is held whole. */
export const MOST_ROWS = 2_000_000;
/** Cells in a sheet that is held whole, and in a table that is written. */
export const MOST_CELLS = 10_000_000;
/** Levels of brackets or elements. */
export const MOST_NESTING = 100;

/** What to tell someone whose file has more than `most` bytes. */
export function tooLarge(most = MOST_BYTES): string {
  return `it is larger than the limit of ${most / 1e6} MB; keep only the part and the columns that you need, ` +
    "or build the problem in a script";
}

/** Whether a character occurs more than `most` times. Stops as soon as it knows. */
export function occursOver(text: string, character: string, most: number): boolean {
  if (text.length <= most) return false;
  let count = 0;
  for (let at = text.indexOf(character); at >= 0 && count <= most; at = text.indexOf(character, at + 1)) count++;
  return count > most;
}
