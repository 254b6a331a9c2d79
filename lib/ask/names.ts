/** Names as they are typed in conditions. Each error starts with `failure`. */

import { InputError } from "../base/errors.ts";
import { quote } from "../base/text.ts";
import { type Id, isId } from "../graph/ids.ts";
import type { Pair } from "../problems/matchings/market.ts";
import type { NameFinder, SideFinders } from "../io/answers/finders.ts";
import { spell } from "./flags.ts";
import type { Name } from "./request.ts";

const ARROWS = /\s*(?:->|→)\s*/g;
const MARKS = /\s*[,:–]\s*/g;
const LIST_MARK = /\s*[,;]\s*/;

/** The start of an error about a field of the request. */
export function failureOf(option: string): string {
  return `Cannot use ${spell(option)}`;
}

export function unknownName(failure: string, reason: string): InputError {
  return new InputError(`${failure}: ${reason}`, { code: "unknown-name" });
}

export function findOne(name: Name | undefined, names: NameFinder, failure: string): Id {
  if (!isId(name)) throw new InputError(`${failure}: it is ${quote(name)}, need a name`);
  const text = String(name);
  const id = names.find(text);
  if (id !== undefined) return id;
  checkNotSeveral(text, (part) => names.find(part) !== undefined, failure);
  throw unknownName(failure, names.whyNot(text));
}

/** Refuses a list of names where one is needed. */
export function checkNotSeveral(text: string, isName: (part: string) => boolean, failure: string): void {
  const parts = text.split(LIST_MARK);
  if (parts.length < 2 || !parts.every(isName)) return;
  throw new InputError(`${failure}: ${quote(text)} names several; repeat the flag for each`);
}

/** The two ids in "A,B". */
export function findPair(text: string, first: NameFinder, second: NameFinder, failure: string): [Id, Id] {
  const [likeliest, next] = splitsOf(text, first, second);
  if (!likeliest) throw unknownName(failure, `it is ${quote(text)}, need two names, as in A,B`);
  if (next?.known === 2) {
    const reason = `${quote(text)} can be parted in two ways; put -> between the names`;
    throw new InputError(`${failure}: ${reason}`, { code: "ambiguous" });
  }
  const parts = text.split(LIST_MARK);
  const isName = (part: string): boolean => [first, second].some((names) => names.find(part) !== undefined);
  if (likeliest.known < 2 && parts.length > 2 && parts.every(isName)) {
    throw new InputError(`${failure}: ${quote(text)} has more than two names; repeat the flag for each A,B`);
  }
  const [a, b] = likeliest.halves;
  return [findOne(a, first, failure), findOne(b, second, failure)];
}

/** The two members of a market in "A,B", or in a copy of a pair. */
export function findMatch(name: Name, sides: SideFinders, failure: string): Pair {
  if (!isId(name)) {
    const pair = name as Pair | null;
    return { left: findOne(pair?.left, sides.left, failure), right: findOne(pair?.right, sides.right, failure) };
  }
  const text = String(name);
  if (!namesPair(text, sides.left, sides.right) && namesPair(text, sides.right, sides.left)) {
    const [right, left] = findPair(text, sides.right, sides.left, failure);
    throw unknownName(failure, `${quote(right)} is not on the left side; write ${quote(`${left},${right}`)}`);
  }
  const [left, right] = findPair(text, sides.left, sides.right, failure);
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
