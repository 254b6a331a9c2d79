/** Words for messages and summaries. */

/** Any value as a message shows it: text in quotes, objects as JSON, and nothing longer than a line. */
export function quote(value: unknown): string {
  if (typeof value === "bigint") return shorten(`${value}n`, 80);
  return shorten(typeof value === "string" ? JSON.stringify(value) : label(value), 80);
}

/** Any value as a table or figure shows it: text as it is, objects as JSON. */
export function label(value: unknown): string {
  if (typeof value === "function") return "a function";
  if (typeof value !== "object") return String(value);
  if (value instanceof Map || value instanceof Set) return `a ${value.constructor.name}`;
  try {
    return JSON.stringify(value);
  } catch {
    return "an object"; // It is circular, or holds a bigint.
  }
}

/** Cuts text to at most `length` characters, marking the cut. */
export function shorten(text: string, length: number): string {
  if (text.length <= length) return text;
  return text.slice(0, length - 1).replace(/[\uD800-\uDBFF]$/, "") + "…";
}

/** An integer with commas between its thousands. `toLocaleString` takes 8 ms to start. */
export function withCommas(integer: number | bigint): string {
  const [, head, groups] = /^(-?\d{1,3}?)((?:\d{3})*)$/.exec(String(integer)) ?? [];
  return head === undefined ? integer.toLocaleString("en-US") : head + groups.replace(/\d{3}/g, ",$&");
}

/** A number with its noun: "1 cut", "1,200 cuts". */
export function counted(count: number | bigint, one: string, many = `${one}s`): string {
  return `${withCommas(count)} ${Number(count) === 1 ? one : many}`;
}

/** The first few items, and how many are left out: "a, b and 3 more". */
export function listed<T>(items: readonly T[], show: (item: T) => string, most = 8): string {
  const shown = items.slice(0, most).map((item) => show(item)).join(", ");
  return items.length > most ? `${shown} and ${withCommas(items.length - most)} more` : shown;
}

/** Rows of cells in aligned columns. A column of numbers is set to the right. */
export function aligned(rows: string[][]): string[] {
  const layout = rows[0].map((_, j) => ({
    width: Math.max(...rows.map((row) => row[j].length)),
    isNumeric: j > 0 && rows.slice(1).every((row) => /^-?[\d,.∞]*$/.test(row[j])),
  }));
  const pad = (cell: string, j: number): string => cell[layout[j].isNumeric ? "padStart" : "padEnd"](layout[j].width);
  return rows.map((row) => row.map(pad).join("  ").trimEnd());
}

/** A share from 0 to 1, as a bar and a percentage of fixed width. */
export function gauge(fraction: number): string {
  const cells = 20;
  const bar = "█".repeat(Math.floor(fraction * cells)).padEnd(cells, "░");
  return `${bar} ${String(Math.floor(100 * fraction)).padStart(3)}%`;
}

/** A hint to append to a message, `; did you mean "x"?`, or nothing where no candidate is close to `name`. */
export function didYouMean(name: unknown, candidates: Iterable<string | number>): string {
  const wanted = label(name).slice(0, 100).toLowerCase();
  let best: string | number | undefined;
  let least = Math.min(wanted.length, Math.max(2, wanted.length / 2));
  for (const candidate of candidates) {
    const text = String(candidate).slice(0, 100).toLowerCase();
    if (Math.abs(text.length - wanted.length) >= least) continue;
    const distance = editDistance(wanted, text);
    if (distance < least) [best, least] = [candidate, distance];
  }
  return best === undefined ? "" : `; did you mean ${quote(best)}?`;
}

/** The fewest insertions, deletions, replacements and swaps of neighbours that turn `a` into `b`. */
export function editDistance(a: string, b: string): number {
  let before: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const replacing = above[j - 1] + Number(a[i - 1] !== b[j - 1]);
      const areSwapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const swapping = areSwapped ? before[j - 2] + 1 : Infinity;
      row[j] = Math.min(above[j] + 1, row[j - 1] + 1, replacing, swapping);
    }
    [before, above] = [above, row];
  }
  return above[b.length];
}

/** Text that stays text inside HTML or SVG, whether as content or as an attribute's value. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
