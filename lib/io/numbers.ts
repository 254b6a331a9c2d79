/** Numbers as people and programs write them. Nothing is guessed: "1,500" needs another to show what it means. */

import { quote } from "../base/text.ts";
import { narrow } from "./names.ts";
import type { Origin } from "./origin.ts";

/** The mark before a fraction: `"point"` as in 1,234.5, or `"comma"` as in 1.234,5. */
export type DecimalMark = "point" | "comma";

/** How one file writes its numbers. */
export interface Notation {
  /** The decimal mark, where it is known. */
  decimal?: DecimalMark;
  /** Whether a number with no comma in it is in the notation of programs, whatever the mark. */
  trustPoints: boolean;
}

const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const GROUPED = /^[+-]?[1-9]\d{0,2}(?:[,\s'’]\d{3})+(?:\.\d*)?$/;
const INFINITE = /^\+?(?:inf|infinity|infinite|unlimited|∞)$/i;
const MISSING = /^(?:|na|n\/a|nan|null|none|[-–—])$/i;

/** Whether a cell holds no value: it is blank, or has a word such as NA for a blank. */
export function isMissing(text: string): boolean {
  return MISSING.test(text);
}

/** Whether text is a number in any notation. */
export function isNumber(text: string): boolean {
  return !Number.isNaN(parse(text, "point")) || !Number.isNaN(parse(text, "comma"));
}

/** Whether a cell holds something other than a number or a blank. */
export function isText(cell: string): boolean {
  return !isMissing(cell) && !isNumber(cell);
}

/** The decimal mark shown by the first of these numbers that can be read in only one way. */
export function decimalMarkOf(texts: Iterable<string>): DecimalMark | undefined {
  for (const text of texts) {
    if (!/[.,]/.test(text)) continue;
    const fitsPoint = !Number.isNaN(parse(text, "point"));
    const fitsComma = !Number.isNaN(parse(text, "comma"));
    if (fitsPoint !== fitsComma) return fitsPoint ? "point" : "comma";
  }
}

/** Reads the numbers of one file. With no notation, only that of programs is allowed. */
export class Numbers {
  readonly #origin: Origin;
  readonly #notation?: Notation;

  constructor(origin: Origin, notation?: Notation) {
    this.#origin = origin;
    this.#notation = notation;
  }

  /** Any number. `what` names it in an error, as in "the capacity", and `hint` is appended to one. */
  read(text: string, what: string, line: number, hint = ""): number {
    const { decimal, trustPoints = true } = this.#notation ?? {};
    const fail = (problem: string) =>
      this.#origin.error(`${what} is ${quote(text)}, ${problem}`, line, { value: text });
    let value: number;
    if (!text.includes(",") && (trustPoints || !text.includes("."))) value = parse(text, "point");
    else if (!this.#notation) value = NaN;
    else if (decimal) value = parse(text, decimal);
    else {
      const point = parse(text, "point");
      const comma = parse(text, "comma");
      if (point < comma || point > comma) {
        throw this.#origin.ambiguous(`${what} is ${quote(text)}, which may be ${point} or ${comma}`, [
          { options: { decimal: "point" }, when: `if it is ${point}` },
          { options: { decimal: "comma" }, when: `if it is ${comma}` },
        ], line);
      }
      value = Number.isNaN(point) ? comma : point;
    }
    if (Number.isNaN(value)) {
      throw fail(decimal && isNumber(text) ? `but this file's decimal mark is a ${decimal}` : `need a number${hint}`);
    }
    const lost = value === 0 ? /^[^e]*[1-9]/i.test(text) : !Number.isFinite(value) && /\d/.test(text);
    if (lost) throw fail("which is beyond the range of floating-point numbers");
    return value;
  }

  /** A number that is at least 0, and may be infinite. */
  amount(text: string, what: string, line: number, hint = ""): number {
    const value = this.read(text, what, line, hint);
    if (value < 0) throw this.#origin.error(`${what} is ${quote(text)}, need a number >= 0${hint}`, line);
    return value;
  }

  /** A whole number from `least` to `most`. */
  integer(text: string, what: string, line: number, least = 0, most = Number.MAX_SAFE_INTEGER): number {
    const value = this.read(text, what, line);
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    const isTooLargeToBeExact = Number.isFinite(value) && value > Number.MAX_SAFE_INTEGER;
    const range = most < Number.MAX_SAFE_INTEGER || isTooLargeToBeExact ? `from ${least} to ${most}` : `>= ${least}`;
    throw this.#origin.error(`${what} is ${quote(text)}, need a whole number ${range}`, line);
  }
}

/** The value of text with this decimal mark, or NaN. */
export function parse(text: string, decimal: DecimalMark): number {
  if (decimal === "point" && PLAIN.test(text)) return Number(text);
  let plain = text.replace(/[！-～]/g, narrow).replace("−", "-").replace(/\s?\p{Sc}\s?/u, "");
  if (decimal === "comma") plain = plain.replace(/[.,]/g, (mark) => mark === "." ? "," : ".");
  if (GROUPED.test(plain)) plain = plain.replace(/[,\s'’]/g, "");
  if (INFINITE.test(plain)) return Infinity;
  return PLAIN.test(plain) ? Number(plain) : NaN;
}

const POWERS_OF_TEN = Array.from({ length: 16 }, (_, exponent) => Number(`1e${exponent}`));
const [MINUS, POINT, ZERO] = Array.from("-.0", (character) => character.charCodeAt(0));

/**
 * The value of a stretch of text such as "-12.5", read without making a string. NaN for anything else, and for a
 * fraction unless `allowsPoint`. Up to 15 digits and their power of ten are exact, so the quotient is rounded
 * correctly.
 */
export function plainNumber(text: string, start: number, end: number, allowsPoint: boolean): number {
  const isNegative = text.charCodeAt(start) === MINUS;
  let digits = 0;
  let whole = 0;
  let point = -1;
  for (let at = isNegative ? start + 1 : start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= ZERO + 9) {
      whole = 10 * whole + (code - ZERO);
      digits++;
    } else if (code === POINT && allowsPoint && point < 0) point = digits;
    else return NaN;
  }
  if (digits === 0 || digits > 15) return NaN;
  const size = point < 0 ? whole : whole / POWERS_OF_TEN[digits - point];
  return isNegative ? 0 - size : size;
}
