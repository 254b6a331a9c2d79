/** Turns the names in people's lists into the ids of those whom they name, and ranks the left side where no list does. */

import { counted, didYouMean, listed, quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import { lookalikes, looseKey, NameIndex } from "../names.ts";
import { type Draft, Group, type Lists, onlyEndsLists, type Person, tieOf, trimmed } from "./group.ts";
import { listOf } from "./ratings.ts";
import type { Reading } from "./reading.ts";

/** Rewrites the left side's lists, and those of whoever ranks it. */
export function lookUpNames(draft: Draft, { format, isWhole }: Lists, reading: Reading): void {
  const { left, right, lecturers } = draft;
  const { priority } = reading.options;
  const judges = lecturers ?? right;
  if (format === "choices" || format === "pairs" || format === "scores" || format === "ranks") {
    checkLookalikes(left, judges);
    checkLookalikes(right, left);
  }
  // People fill in choice sheets by hand.
  const onRepeats = format === "choices" ? reading : undefined;
  lookUpChoices(left, right, "right", onRepeats);
  if (lecturers) lookUpLecturers(draft, lecturers);
  else if (right.find(({ lecturer }) => lecturer !== undefined)) reading.note("The lecturers have no seats or lists.");

  if (!judges.hasLists && !(isWhole && !lecturers)) {
    rankByPriority(left, judges, (choice) => lecturers ? right.people.get(choice)!.lecturer! : choice);
    draft.isIndifferent = priority === undefined;
  } else if (priority === undefined) {
    lookUpChoices(judges, left, "left", onRepeats);
  } else {
    const fault = { code: "unknown-option", option: "priority" } as const;
    throw judges.origin.error("it ranks the left side, and so would `priority`; give only one", undefined, fault);
  }
}

/** `side` is the one that `others` are on. With `reading`, a repeated choice counts once and is noted there. */
function lookUpChoices(owners: Group, others: Group, side: string, reading?: Reading): void {
  const { origin, people } = owners;
  const names = new NameIndex(others.ids);
  const repeaters = new Set<Person>();
  const where = origin === others.origin ? `on the ${side} side` : `in ${others.origin.name}`;
  for (const person of people.values()) {
    const seen = new Set<Id>();
    const who = `the list of ${quote(person.id)}`;
    const lookUp = (name: Id): Id | [] => {
      const id = names.find(name);
      if (id === undefined) {
        const mayPad = reading !== undefined && onlyEndsLists(owners, name) && !didYouMean(name, others.ids);
        const fixes = mayPad ? [{ options: { blank: String(name) }, when: "if it stands for no choice" }] : [];
        const fault = { code: "unknown-name", value: name, fixes } as const;
        throw origin.error(`${quote(name)}, in ${who}, ${names.whyNot(name, where)}`, person.line, fault);
      }
      if (!seen.has(id)) {
        seen.add(id);
        return id;
      }
      if (!reading) throw origin.error(`${quote(id)} is twice in ${who}`, person.line);
      repeaters.add(person);
      return [];
    };
    person.list = trimmed(
      person.list.map((place) => Array.isArray(place) ? tieOf(place.flatMap(lookUp)) : lookUp(place)),
    );
    origin.tick(seen.size);
  }
  if (repeaters.size > 0) reading!.note(`A repeated choice counts once, in ${counted(repeaters.size, "list")}.`);
}

function lookUpLecturers({ left, right: { origin, people } }: Draft, lecturers: Group): void {
  const seated = left.find(({ seats = 1 }) => seats !== 1);
  if (seated) {
    throw left.origin.error("with lecturers, each student takes one project", seated.line, { code: "unsupported" });
  }
  const names = new NameIndex(lecturers.ids);
  for (const project of people.values()) {
    const { id, lecturer: name = "", line, list } = project;
    if (name === "") throw origin.error(`${quote(id)} has no lecturer`, line);
    if (list.length > 0) throw origin.error(`${quote(id)} has a list, but its lecturer ranks the students`, line);
    project.lecturer = names.find(name);
    if (project.lecturer !== undefined) continue;
    const problem = `${quote(name)}, the lecturer of ${quote(id)}, ${names.whyNot(name, "among the lecturers")}`;
    throw origin.error(problem, line, { code: "unknown-name", value: name });
  }
}

/** Gives each of `judges` a list of all who chose them, by priority, or else as one tie. */
function rankByPriority(left: Group, judges: Group, judgeOf: (choice: Id) => Id): void {
  const choosers = new Map<Id, Person[]>(judges.ids.map((id) => [id, []]));
  for (const person of left.people.values()) {
    for (const judge of new Set(person.list.flat().map(judgeOf))) choosers.get(judge)!.push(person);
    left.origin.tick(person.list.length);
  }
  for (const [judge, people] of choosers) {
    const scores = people.map(({ priority = 0 }) => 0 - priority);
    judges.people.get(judge)!.list = listOf(people.map(({ id }) => id), scores, "scores");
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

/** Everyone whom the left side chose, as first written. */
export function chosenBy({ origin, people }: Group): Group {
  const chosen = new Group(origin);
  const spellings = new Set(Array.from(people.values(), ({ list }) => list.flat()).flat());
  for (const [id] of Map.groupBy(spellings, looseKey).values()) chosen.add({ id, line: 1, list: [] });
  return chosen;
}

/** Where no file lists the right side, a misspelling shows only as a name that is chosen once. */
export function noteRareChoices({ people }: Group, reading: Reading): void {
  const copies = Map.groupBy(Array.from(people.values(), ({ list }) => list.flat()).flat(), (id) => id);
  const rare = [...copies.keys()].filter((id) => copies.get(id)!.length === 1);
  const once = rare.length > 0 ? ` Chosen only once: ${listed(rare, quote)}.` : "";
  reading.note(`The right side is all who were chosen: ${listed([...copies.keys()], quote)}.${once}`);
}
