/** Shortens names for labels. The figures and the pages share this module, so it imports no DOM library. */
import { InputError } from "../../base/errors.ts";
import { grouped } from "../../base/grouped.ts";
import { didYouMean, label, quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import { widest } from "./text.ts";

const SHORTEST_FITTED = 8;

/**
 * Each name on one line of at most `length` characters. Names that differ stay distinct: where two would be shortened
 * alike, they keep the part in which they first differ, and failing that they are numbered. Takes linear time.
 */
export function shortNames(names: readonly unknown[], length = 24): string[] {
  const full = names.map(oneLine);
  if (full.every((name) => name.length <= length)) return full;
  const distinct = [...new Set(full)];
  const short = new Map(distinct.map((name) => [name, shortLabel(name, length)]));
  const clashes = (): string[][] => grouped(distinct, (name) => short.get(name)).filter((alike) => alike.length > 1);
  for (const alike of clashes()) {
    const shared = sharedPrefix(alike);
    for (const name of alike) short.set(name, aroundPosition(name, shared, length));
  }
  for (const [i, name] of clashes().flat().entries()) {
    const number = ` #${i + 1}`;
    short.set(name, shortLabel(name, length - number.length) + number);
  }
  return full.map((name) => short.get(name)!);
}

/** Distinct names, shortened until the widest takes at most `width` pixels. */
export function namesWithin(names: readonly string[], width: number): string[] {
  let length = Math.ceil(width / 3); // No letter is narrower than three pixels.
  while (length > SHORTEST_FITTED && widest(names.map((name) => shortLabel(name, length))) > width) {
    length = Math.floor(0.95 * length);
  }
  return shortNames(names, Math.max(SHORTEST_FITTED, length));
}

/** One text on its own, as a short line. An arc or a pair keeps something of both its names. */
export function shortLabel(value: unknown, length = 24): string {
  const text = oneLine(value);
  const parts = text.split(/( [→–] )/, 4);
  if (text.length <= length || parts.length !== 3) return withoutMiddle(text, length);
  const [from, sign, to] = parts;
  const room = length - sign.length;
  const first = withoutMiddle(from, Math.max(Math.ceil(room / 2), room - to.length));
  return first + sign + withoutMiddle(to, room - first.length);
}

/** The error for a name that the input lacks. */
export function unknownName(failure: string, name: unknown, kind: string, known: Iterable<Id>): InputError {
  const reason = `${failure}: ${quote(name)} is not ${kind}${didYouMean(name, known)}`;
  return new InputError(reason, { code: "unknown-name", value: name });
}

function oneLine(value: unknown): string {
  return label(value).replace(/\s+/g, " ");
}

/** Drops the middle of a long name, since names that start alike often differ at the end. */
function withoutMiddle(text: string, length: number): string {
  if (text.length <= length) return text;
  const kept = Math.floor(length / 3);
  return elided(text.slice(0, Math.max(0, length - 1 - kept)), text.slice(text.length - kept));
}

/** Keeps the start of a long name, and the characters around a position. */
function aroundPosition(text: string, position: number, length: number): string {
  if (text.length <= length) return text;
  const start = Math.floor(length / 3);
  const kept = length - start - 2;
  const from = Math.max(start, position - (kept >> 1));
  const parts = [text.slice(0, start), text.slice(from, from + kept)];
  return from + kept < text.length ? elided(...parts, "") : elided(...parts);
}

/** Joins the parts with ellipses, without the halves of any character that was split. */
function elided(...parts: string[]): string {
  return parts.map((part) => part.trim()).join("…").replace(/\p{Surrogate}/gu, "");
}

/** How many characters the names share at their start. They are not all equal. */
function sharedPrefix([first, ...others]: string[]): number {
  let shared = 0;
  while (others.every((other) => other[shared] === first[shared])) shared++;
  return shared;
}
