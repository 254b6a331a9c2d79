/** Names as they are typed in `--require` and `--forbid`. */

import { InputError } from "../base/errors.ts";
import { quote } from "../base/text.ts";
import type { Id } from "../graph/ids.ts";
import { type Roster, toId } from "../io/names.ts";

/** Who can be named, and what to call one of them in "x is not …". */
export interface Names {
  roster: Roster;
  what: string;
}

const ARROWS = /\s*(?:->|→)\s*/g, MARKS = /\s*[,:–]\s*/g;

export function findOne(text: string, { roster, what }: Names, flag: string): Id {
  const name = toId(text), id = roster.find(name);
  if (id === undefined) throw new InputError(`Cannot use ${flag}: ${quote(name)} ${roster.whyNot(name, what)}`);
  return id;
}

/** The two ids in "A,B". A name may itself hold a comma, so the text is parted wherever both halves are names. */
export function findPair(text: string, first: Names, second: Names, flag: string): [Id, Id] {
  const splits = Array.from(text.matchAll(text.match(ARROWS) ? ARROWS : MARKS), ({ 0: join, index }) => {
    const halves = [text.slice(0, index), text.slice(index + join.length)];
    const known = [first, second].filter(({ roster }, i) => roster.find(toId(halves[i])) !== undefined).length;
    return { halves, known };
  }).sort((a, b) => b.known - a.known);
  if (splits.length === 0) throw new InputError(`Cannot use ${flag}: it is ${quote(text)}, need two names, as in A,B`);
  if (splits[1]?.known === 2) {
    throw new InputError(`Cannot use ${flag}: ${quote(text)} can be parted in two ways; put -> between the names`);
  }
  const [a, b] = splits[0].halves;
  return [findOne(a, first, flag), findOne(b, second, flag)];
}
