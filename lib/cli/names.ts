/** Names as they are typed in `--require` and `--forbid`. */

import { InputError } from "../base/errors.ts";
import { quote } from "../base/text.ts";
import type { Id } from "../graph/ids.ts";
import type { NameFinder, SideFinders } from "../io/answers/finders.ts";
import type { Pair } from "../problems/matchings/market.ts";

const ARROWS = /\s*(?:->|→)\s*/g;
const MARKS = /\s*[,:–]\s*/g;

export function findOne(text: string, names: NameFinder, flag: string): Id {
  const id = names.find(text);
  if (id !== undefined) return id;
  checkNotSeveral(text, (part) => names.find(part) !== undefined, flag);
  throw new InputError(`Cannot use --${flag}: ${names.whyNot(text)}`);
}

/** Refuses a list of names where one is needed. */
export function checkNotSeveral(text: string, isName: (part: string) => boolean, flag: string): void {
  const parts = text.split(/\s*[,;]\s*/);
  if (parts.length < 2 || !parts.every(isName)) return;
  const repeated = parts.map((part) => `--${flag} ${asWord(part)}`).join(" ");
  throw new InputError(`Cannot use --${flag}: ${quote(text)} names several; repeat the flag, as in ${repeated}`);
}

/** A flag's value as it would be typed. */
export function asWord(text: string): string {
  return /^[\w,.:-]+$/.test(text) ? text : quote(text);
}

/** The two ids in "A,B". */
export function findPair(text: string, first: NameFinder, second: NameFinder, flag: string): [Id, Id] {
  const [likeliest, next] = splitsOf(text, first, second);
  if (!likeliest) throw new InputError(`Cannot use --${flag}: it is ${quote(text)}, need two names, as in A,B`);
  if (next?.known === 2) {
    throw new InputError(`Cannot use --${flag}: ${quote(text)} can be parted in two ways; put -> between the names`);
  }
  const isName = (part: string): boolean => [first, second].some((names) => names.find(part) !== undefined);
  if (likeliest.known < 2 && text.split(/\s*[,;]\s*/).every(isName) && /[,;].*[,;]/.test(text)) {
    throw new InputError(`Cannot use --${flag}: ${quote(text)} has more than two names; repeat the flag for each A,B`);
  }
  const [a, b] = likeliest.halves;
  return [findOne(a, first, flag), findOne(b, second, flag)];
}

/** The two members of a market in "A,B". */
export function findMatch(text: string, sides: SideFinders, flag: string): Pair {
  if (!namesPair(text, sides.left, sides.right) && namesPair(text, sides.right, sides.left)) {
    const [right, left] = findPair(text, sides.right, sides.left, flag);
    const swapped = quote(`${left},${right}`);
    throw new InputError(`Cannot use --${flag}: ${quote(right)} is not on the left side; write ${swapped}`);
  }
  const [left, right] = findPair(text, sides.left, sides.right, flag);
  return { left, right };
}

export function namesPair(text: string, first: NameFinder, second: NameFinder): boolean {
  return splitsOf(text, first, second)[0]?.known === 2;
}

/** A name may itself hold a comma, so every way to part the text is tried. Those with the most names come first. */
function splitsOf(text: string, first: NameFinder, second: NameFinder): { halves: string[]; known: number }[] {
  return Array.from(text.matchAll(text.match(ARROWS) ? ARROWS : MARKS), ({ 0: join, index }) => {
    const halves = [text.slice(0, index), text.slice(index + join.length)];
    const known = [first, second].filter((names, i) => names.find(halves[i]) !== undefined).length;
    return { halves, known };
  }).sort((a, b) => b.known - a.known);
}
