/** What a column's values say about it, whatever its heading. */

import { countsRows, wordsOf } from "./headings.ts";
import { isMissing, isNumber } from "./numbers.ts";

/**
 * - `"index"` counts the rows, and `"flags"` are words for yes and no.
 * - `"names"` are text that never repeats, `"categories"` a few texts that do, and `"text"` is anything else.
 */
export type ColumnKind = "blank" | "index" | "dates" | "flags" | "numbers" | "names" | "categories" | "text";

/** The most different values that still count as a few. */
const FEW = 6;

const YES = wordsIn(`true t yes y 1 1[.,]0+ x on ja j wahr waar oui vrai s[iíì] sim verdadero verdadeiro vero tak ano
  igen sant kyllä evet ναι да 是 はい`);
const NO = wordsIn(`false f no n 0 0[.,]0+ off nein falsch nee onwaar nej nei non faux n[aã]o falso nie ne nem falskt ei
  hayır όχι нет 否 いいえ`);

const NUMERIC_DATE =
  /^(?:\d{4}([-/.])\d\d?\1\d\d?|\d\d?([-/.])\d\d?\2(?:\d\d){1,2}|\d{4}[年년.] ?\d\d?[月월.] ?\d\d?)(?!\d)/;
const TIME_OF_DAY = /(?<![\d:])\d\d?:\d\d(?!\d)/;
/** In the words of a cell: "3 march 2024", "mar 3 2024" or "3 de marzo de 2024". */
const WORDED_DATE = /^(?:\p{L}+ )?(?:\d\d? (?:de )?\p{L}{3,}|\p{L}{3,} \d\d?) (?:de )?(?:19|20)\d\d\b/u;

/** What a word for yes or no says, in the commoner languages. Undefined for any other text. */
export function truthOf(text: string | undefined): boolean | undefined {
  if (!text) return undefined;
  if (YES.test(text)) return true;
  return NO.test(text) ? false : undefined;
}

/** Whether a cell is a date, a time of day, or both. */
export function isDate(cell: string): boolean {
  if (cell.length > 60 || !/\d/.test(cell)) return false;
  const isMostlyDigits = cell.replace(/[^\p{L}]/gu, "").length <= 12;
  return NUMERIC_DATE.test(cell) || (TIME_OF_DAY.test(cell) && isMostlyDigits) || WORDED_DATE.test(wordsOf(cell));
}

/** What a column holds. Blanks, and words such as NA, do not count. */
export function kindOf(values: readonly string[]): ColumnKind {
  const filled = values.filter((value) => !isMissing(value));
  if (filled.length === 0) return "blank";
  if (values.length > 2 && countsRows(values)) return "index";
  if (filled.every((value) => truthOf(value) !== undefined)) return "flags";
  if (filled.every(isNumber)) return "numbers";
  if (filled.every(isDate)) return "dates";
  const different = new Set(filled).size;
  if (different === filled.length) return "names";
  return different <= FEW ? "categories" : "text";
}

/** A pattern for any one of these words, in any letter case. */
function wordsIn(list: string): RegExp {
  return new RegExp(`^(?:${list.split(/\s+/).join("|")})$`, "i");
}
