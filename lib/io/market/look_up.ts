/** Turns the names in people's lists into the ids of the other side. */

import { counted, quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import { describeLookalikes, lookalikes, Roster } from "../names.ts";
import { type Person, type Side, tieOf } from "./draft.ts";

/**
 * Rewrites the lists of `side`. `where` ends the phrase "x is not …" for a name that `others` lacks. A repeated choice
 * counts once where `repeats` allows it, as in a form that people fill in, and is otherwise an error.
 */
export function lookUpChoices(side: Side, others: Side, where: string, repeats: boolean): void {
  const { origin } = side, roster = new Roster(others.ids), repeaters = new Set<Person>();
  for (const person of side.people.values()) {
    const seen = new Set<Id>(), who = `the list of ${quote(person.id)}`;
    const lookUp = (name: Id): Id[] => {
      const id = roster.find(name);
      if (id === undefined) throw origin.error(`${quote(name)}, in ${who}, ${roster.whyNot(name, where)}`, person.line);
      if (seen.size < seen.add(id).size) return [id];
      if (!repeats) throw origin.error(`${quote(id)} is twice in ${who}`, person.line);
      repeaters.add(person);
      return [];
    };
    person.list = person.list.flatMap((place) => Array.isArray(place) ? [tieOf(place.flatMap(lookUp))] : lookUp(place));
  }
  const [first] = repeaters;
  if (first) origin.warn(`a repeated choice counts once, in ${counted(repeaters.size, "list")}`, first.line);
}

/** Points out people on one side whose names differ only in letter case or spaces, who may be one person. */
export function warnOfLookalikes({ ids, origin, people }: Side): void {
  const groups = lookalikes(ids);
  if (groups.length === 0) return;
  origin.warn(`${describeLookalikes(groups)} were taken for different people`, people.get(groups[0][1])!.line);
}
