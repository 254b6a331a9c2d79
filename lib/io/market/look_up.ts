/** Turns the names in people's lists into the ids of the other side. */

import { counted, quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import { lookalikes, Roster } from "../names.ts";
import { type MarketDraft, type Person, SHEET_FORMATS, type Side, tieOf } from "./draft.ts";
import { acceptAll } from "./one_sided.ts";

/** Rewrites the lists of both sides. */
export function joinSides({ format, left, right, oneSided }: MarketDraft): void {
  if (SHEET_FORMATS.includes(format)) {
    checkLookalikes(left, right);
    if (!oneSided) checkLookalikes(right, left);
  }
  const mayRepeat = format === "choices"; // People fill those in by hand.
  lookUpChoices(left, right, "right", mayRepeat);
  if (oneSided) acceptAll(left, right);
  else lookUpChoices(right, left, "left", mayRepeat);
}

/** `which` is the side that `others` are on. */
function lookUpChoices(side: Side, others: Side, which: string, mayRepeat: boolean): void {
  const { origin } = side, roster = new Roster(others.ids), repeaters = new Set<Person>();
  const where = origin === others.origin ? `on the ${which} side` : `in ${others.origin.name}`;
  for (const person of side.people.values()) {
    const seen = new Set<Id>(), who = `the list of ${quote(person.id)}`;
    const lookUp = (name: Id): Id[] => {
      const id = roster.find(name);
      if (id === undefined) throw origin.error(`${quote(name)}, in ${who}, ${roster.whyNot(name, where)}`, person.line);
      if (seen.size < seen.add(id).size) return [id];
      if (!mayRepeat) throw origin.error(`${quote(id)} is twice in ${who}`, person.line);
      repeaters.add(person);
      return [];
    };
    person.list = person.list.flatMap((place) => Array.isArray(place) ? [tieOf(place.flatMap(lookUp))] : lookUp(place));
  }
  const [first] = repeaters;
  if (first) origin.warn(`a repeated choice counts once, in ${counted(repeaters.size, "list")}`, first.line);
}

/** In a sheet, names that differ only in letter case or spaces are one person, unless `others` use each spelling. */
function checkLookalikes({ ids, origin, people }: Side, others: Side): void {
  const groups = lookalikes(ids);
  if (groups.length === 0) return;
  const used = new Set([...others.people.values()].flatMap(({ list }) => list.flat()));
  const [first, second] = groups.find((group) => !group.every((id) => used.has(id))) ?? [];
  if (second !== undefined) throw origin.listedTwice(second, people.get(first)!.line, people.get(second)!.line);
}
