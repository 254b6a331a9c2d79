/** The pieces that an answer for a person is made of. */

import { grouped } from "../base/grouped.ts";
import { counted, listed } from "../base/text.ts";
import { multiplicities } from "../diverse/compare.ts";

/** How to speak of one kind of solution. */
export interface Wording<E> {
  /** "cut", "matching" or "set". */
  noun: string;
  /** What the best of them are called: "minimum cut". */
  fullNoun: string;
  /** "capacity", "rank total" or "value". */
  valueName: string;
  /** What a solution is made of, in the singular and the plural. */
  element: [string, string];
  show(element: E): string;
}

/** A solution's value, and where that puts it: "4.2% above the best". */
export interface Grade {
  value: string;
  gap: string;
}

export const SOLUTIONS_SHOWN = 10;
export const ITEMS_SHOWN = 20;
export const FOR_ALL_OF_IT = ["", "For all of it, add --json or --out FILE.csv."];

/** Ends the summary of an exact question. The others say what was searched for. */
export const PROVEN = "This answer is proven.";
export const NONE_FOUND = "The search found no other, but more --effort may.";

const WIDTH = 80;

/** A number with all its digits, in groups; but a count that would fill a line is rounded. */
export function numeral(value: number | bigint): string {
  if (typeof value === "number") return value.toLocaleString("en-US", { maximumSignificantDigits: 16 });
  const digits = String(value);
  if (digits.length <= 30) return value.toLocaleString("en-US");
  return `about ${digits[0]}.${digits.slice(1, 3)} × 10^${digits.length - 1}`;
}

export function percent(share: number, digits = 12): string {
  return `${(100 * share).toLocaleString("en-US", { maximumSignificantDigits: digits })}%`;
}

export function gradeOf(value: number, best: number): Grade {
  if (value === best) return { value: numeral(value), gap: "the best" };
  const loss = Math.abs(value - best);
  const amount = best === 0 ? numeral(loss) : percent(loss / Math.abs(best), 3);
  return { value: numeral(value), gap: `${amount} ${value > best ? "above" : "below"} the best` };
}

export function capitalised(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}

/** "3 cuts", or where fewer were found than `k`, "Only 2 cuts" or "No cut". */
export function tally(found: number, k: number, noun: string): string {
  if (found === 0) return `No ${noun}`;
  return found < k ? `Only ${counted(found, noun)}` : counted(found, noun);
}

/** "3 minimum cuts of capacity 7, all different." */
export function headline(k: number, distinct: number, noun: string, quality?: string): string {
  const some = distinct === 1 ? "all the same" : `only ${numeral(distinct)} of them different`;
  const variety = distinct === k ? "all different" : some;
  const subject = quality ? `${counted(k, noun)} ${quality}` : counted(k, noun);
  return k === 1 ? `${subject}.` : `${subject}, ${variety}.`;
}

/** How to list solutions. */
interface ListingOptions {
  /** What to add to the title of solution i. */
  detail?(i: number): string;
  /** How many elements a paragraph shows. */
  most?: number;
}

/** What the solutions share, and then a paragraph for the rest of each. Those that are equal share one. */
export function listSolutions<E>(solutions: E[][], { noun, show }: Wording<E>, listing: ListingOptions = {}): string[] {
  const { detail, most = ITEMS_SHOWN } = listing;
  const groups = groupEqual(solutions);
  const shown = groups.slice(0, SOLUTIONS_SHOWN);
  const times = multiplicities(groups.map(([i]) => solutions[i]));
  const isShared = (element: E): boolean => groups.length > 1 && times.get(element) === groups.length;
  const shared = solutions[0].filter(isShared);
  const rests = shown.map(([i]) => solutions[i].filter((element) => !isShared(element)));

  const lines = shown.map((group, g) => {
    const name = groups.length === 1 ? `The ${noun}` : nameOf(group, noun);
    const aside = detail ? ` (${detail(group[0])})` : "";
    const verb = shared.length > 0 ? " also has" : "";
    return paragraph(`${name}${aside}${verb}:`, rests[g], show, most);
  });
  if (shared.length > 0) lines.unshift(paragraph(`Every ${noun} has:`, shared, show, most));
  lines.push(...othersLine(groups.length, noun));
  const isCutShort = groups.length > shown.length || [shared, ...rests].some(({ length }) => length > most);
  return isCutShort ? [...lines, ...FOR_ALL_OF_IT] : lines;
}

/** A paragraph for each solution, with its value and how it stands, if it has a grade. */
export function listGraded<E>(solutions: E[][], wording: Wording<E>, grades?: Grade[], most?: number): string[] {
  if (!grades) return listSolutions(solutions, wording);
  const detail = (i: number): string => `${wording.valueName} ${grades[i].value}, ${grades[i].gap}`;
  return listSolutions(solutions, wording, { detail, most });
}

/** "Cut 2", or "Cuts 1, 3". */
function nameOf(group: number[], noun: string): string {
  return `${capitalised(noun)}${group.length > 1 ? "s" : ""} ${listed(group, (i) => String(i + 1), 4)}`;
}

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

/** Rows of cells in aligned columns. A column of numbers is set to the right. */
export function aligned(rows: string[][]): string[] {
  const layout = rows[0].map((_, j) => ({
    width: Math.max(...rows.map((row) => row[j].length)),
    isNumeric: j > 0 && rows.slice(1).every((row) => /^-?[\d,.∞]*$/.test(row[j])),
  }));
  const pad = (cell: string, j: number): string => cell[layout[j].isNumeric ? "padStart" : "padEnd"](layout[j].width);
  return rows.map((row) => row.map(pad).join("  ").trimEnd());
}

/** A row for each solution, with how it stands and some figures of its own. Those that are equal share one. */
export function tabulate<E>(
  solutions: E[][],
  { noun, valueName }: Wording<E>,
  grades: Grade[] | undefined,
  figuresOf: (solution: E[]) => Record<string, string>,
): string[] {
  const groups = groupEqual(solutions);
  const rows = groups.slice(0, SOLUTIONS_SHOWN).map((group) => ({
    [capitalised(noun)]: listed(group, (i) => String(i + 1), 4),
    ...grades && { [capitalised(valueName)]: grades[group[0]].value, "": grades[group[0]].gap },
    ...figuresOf(solutions[group[0]]),
  }));
  const lines = aligned([Object.keys(rows[0]), ...rows.map((row) => Object.values(row))]);
  return [...lines, ...othersLine(groups.length, noun)];
}

/** Counts the solutions that are not shown, if there are any. */
function othersLine(count: number, noun: string): string[] {
  return count > SOLUTIONS_SHOWN ? [`And ${counted(count - SOLUTIONS_SHOWN, `other ${noun}`)}.`] : [];
}

/** The places of the solutions, with those that are equal in one group. */
function groupEqual<E>(solutions: E[][]): number[][] {
  const numbers = new Map<E, number>();
  function numberOf(element: E): number {
    if (!numbers.has(element)) numbers.set(element, numbers.size);
    return numbers.get(element)!;
  }
  return grouped([...solutions.keys()], (i) => Int32Array.from(solutions[i], numberOf).sort().join());
}
