/** Turns the names in people's lists into the ids of those whom they name. */

import { counted, quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import { lookalikes, NameIndex } from "../names.ts";
import { type Group, isSkipped, type MarketDraft, type Person, SHEET_FORMATS, tieOf, trimmed } from "./draft.ts";
import { acceptAll } from "./one_sided.ts";

/** Rewrites the left side's lists, and those of whoever ranks it. */
export function lookUpNames(draft: MarketDraft): void {
  const { format, left, right, lecturers, oneSided } = draft;
  const judges = lecturers ?? right;
  if (SHEET_FORMATS.includes(format)) {
    checkLookalikes(left, judges);
    if (!oneSided) checkLookalikes(right, left);
  }
  const mayRepeat = format === "choices"; // People fill those in by hand.
  lookUpChoices(left, right, "right", mayRepeat);
  if (lecturers) lookUpLecturers(right, lecturers);
  if (!oneSided) lookUpChoices(judges, left, "left", mayRepeat);
  else acceptAll(left, judges, lecturers && ((project) => right.people.get(project)!.lecturer!));
}

/** `side` is the one that `others` are on. */
function lookUpChoices({ origin, people }: Group, others: Group, side: string, mayRepeat: boolean): void {
  const names = new NameIndex(others.ids);
  const repeaters = new Set<Person>();
  const where = origin === others.origin ? `on the ${side} side` : `in ${others.origin.name}`;
  for (const person of people.values()) {
    const seen = new Set<Id>();
    const who = `the list of ${quote(person.id)}`;
    const lookUp = (name: Id): Id | [] => {
      const id = names.find(name);
      if (id === undefined) throw origin.error(`${quote(name)}, in ${who}, ${names.whyNot(name, where)}`, person.line);
      if (seen.has(id) && !mayRepeat) throw origin.error(`${quote(id)} is twice in ${who}`, person.line);
      const isRepeat = seen.has(id);
      if (isRepeat) repeaters.add(person);
      seen.add(id);
      return isRepeat ? [] : id;
    };
    person.list = trimmed(
      person.list.map((place) => Array.isArray(place) ? tieOf(place.flatMap(lookUp)) : lookUp(place)),
    );
    origin.tick(seen.size);
  }
  const [first] = repeaters;
  if (first) origin.warn(`a repeated choice counts once, in ${counted(repeaters.size, "list")}`, first.line);
}

function lookUpLecturers({ origin, people }: Group, lecturers: Group): void {
  const names = new NameIndex(lecturers.ids);
  const where = origin === lecturers.origin ? "among the lecturers" : `in ${lecturers.origin.name}`;
  for (const project of people.values()) {
    const { id, lecturer: name = "", line, list } = project;
    if (name === "") throw origin.error(`${quote(id)} has no lecturer`, line);
    if (!list.every(isSkipped)) {
      throw origin.error(`${quote(id)} has a list, but its lecturer ranks the students`, line);
    }
    project.lecturer = names.find(name);
    if (project.lecturer === undefined) {
      throw origin.error(`${quote(name)}, the lecturer of ${quote(id)}, ${names.whyNot(name, where)}`, line);
    }
  }
}

/** In a sheet, names that differ only in letter case or spaces are one person, unless `others` use each spelling. */
function checkLookalikes({ ids, origin, people }: Group, others: Group): void {
  const groups = lookalikes(ids);
  if (groups.length === 0) return;
  const used = new Set([...others.people.values()].flatMap(({ list }) => list.flat()));
  const [first, second] = groups.find((group) => !group.every((id) => used.has(id))) ?? [];
  if (second !== undefined) throw origin.listedTwice(second, people.get(first)!.line, people.get(second)!.line);
}
