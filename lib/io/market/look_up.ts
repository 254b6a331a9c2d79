/** Turns the names in people's lists into ids, and ranks the left side where no list does. */

import type { Fix } from "../../base/errors.ts";
import { grouped } from "../../base/grouped.ts";
import { counted, didYouMean, listed, quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import { lookalikes, looseKey } from "../names.ts";
import type { Origin } from "../origin.ts";
import { Group, isSkipped, type MarketDraft, type Person, type PreferenceLists, tieOf } from "./group.ts";
import { listOf } from "./ratings.ts";
import type { Reading } from "./reading.ts";

/** Rewrites the left side's lists, and those of whoever ranks it. */
export function lookUpNames(draft: MarketDraft, { format, isWhole }: PreferenceLists, reading: Reading): void {
  const { left, right, lecturers } = draft;
  const { priority } = reading.options;
  const judges = lecturers ?? right;
  if (["choices", "pairs", "scores", "ranks"].includes(format)) {
    checkLookalikes(left, judges);
    checkLookalikes(right, left);
  }
  // People fill in choice sheets by hand.
  const onRepeats = format === "choices" ? reading : undefined;
  lookUpChoices(left, right, onRepeats);
  if (lecturers) lookUpLecturers(draft, lecturers);
  else if (right.people.some(({ lecturer }) => lecturer)) reading.note("The lecturers have no seats or lists.");

  const hasLists = (isWhole && !lecturers) || judges.people.some(({ list }) => list.flat().length > 0);
  if (hasLists && priority) throw judges.origin.needless("priority", "it ranks the left side, and so would `priority`");
  if (hasLists) return lookUpChoices(judges, left, onRepeats);
  rankByPriority(left, judges, (choice) => lecturers ? right.get(choice)!.lecturer! : choice);
  draft.isIndifferent = priority === undefined;
  if (priority === undefined) return;
  const [column, best] = priority.endsWith(":high") ? [priority.slice(0, -5), "highest"] : [priority, "lowest"];
  reading.note(`The right side ranks people by ${quote(column)}, ${best} first.`);
}

/** With `reading`, a repeated choice counts once and is noted there, and a stranger may be padding. */
function lookUpChoices({ origin, people }: Group, others: Group, reading?: Reading): void {
  const repeaters = new Set<Person>();
  function asPadding(name: Id): Fix[] {
    const onlyEnds = people.every(({ list }) => !list.flat().includes(name) || list.flat().at(-1) === name);
    const mayPad = reading !== undefined && onlyEnds && !didYouMean(name, others.ids);
    return mayPad ? [{ options: { blank: String(name) }, when: "if it stands for no choice" }] : [];
  }
  for (const person of people) {
    const seen = new Set<Id>();
    const lookUp = (name: Id): Id | [] => {
      const { id } = others.lookUp(name, origin, person.line, "on the other side", asPadding);
      if (!seen.has(id)) {
        seen.add(id);
        return id;
      }
      if (!reading) throw origin.error(`${quote(id)} is twice in the list of ${quote(person.id)}`, person.line);
      repeaters.add(person);
      return [];
    };
    person.list = person.list.map((place) => Array.isArray(place) ? tieOf(place.flatMap(lookUp)) : lookUp(place));
    while (isSkipped(person.list.at(-1))) person.list.pop();
    origin.tick(seen.size);
  }
  if (repeaters.size > 0) reading!.note(`A repeated choice counts once, in ${counted(repeaters.size, "list")}.`);
}

function lookUpLecturers({ left, right: { origin, people } }: MarketDraft, lecturers: Group): void {
  const seated = left.people.find(({ seats = 1 }) => seats !== 1);
  if (seated) throw left.origin.unsupported("with lecturers, each student takes one project", seated.line);
  for (const project of people) {
    const { id, lecturer = "", line, list } = project;
    if (lecturer === "") throw origin.error(`${quote(id)} has no lecturer`, line);
    if (list.length > 0) throw origin.error(`${quote(id)} has a list, but its lecturer ranks the students`, line);
    project.lecturer = lecturers.lookUp(lecturer, origin, line, "among the lecturers").id;
  }
}

/** Gives each of `judges` a list of all who chose them, by priority, or else as one tie. */
function rankByPriority(left: Group, judges: Group, judgeOf: (choice: Id) => Id): void {
  const choosers = new Map<Id, Person[]>(judges.ids.map((id) => [id, []]));
  for (const person of left.values()) {
    for (const judge of new Set(person.list.flat().map(judgeOf))) choosers.get(judge)!.push(person);
    left.origin.tick(person.list.length);
  }
  for (const [judge, people] of choosers) {
    judges.get(judge)!.list = listOf(people.map(({ id }) => id), people.map(({ priority }) => priority || 0), "scores");
  }
}

/** In a sheet, names that differ only in letter case or spaces are one person, unless `others` use each spelling. */
function checkLookalikes(group: Group, others: Group): void {
  const sets = lookalikes(group.ids);
  if (sets.length === 0) return;
  const used = new Set(others.people.flatMap(({ list }) => list.flat()));
  const [first, second] = sets.find((ids) => !ids.every((id) => used.has(id)))?.map((id) => group.get(id)!) ?? [];
  if (second) throw group.listedTwice(first, second);
}

/** Everyone whom some rows name, as first written. `reading` notes those chosen once, who may be misspelt. */
export function chosenIn(rows: Pick<Person, "line" | "list">[], origin: Origin, reading?: Reading): Group {
  const chosen = new Group(origin);
  const mentions = rows.flatMap(({ line, list }) => list.flat().map((id) => ({ id, line })));
  const copies = grouped(mentions, ({ id }) => looseKey(id));
  for (const [first] of copies) chosen.add({ ...first, list: [] });
  const rare = copies.filter(({ length }) => length === 1).map(([{ id }]) => id);
  const once = rare.length > 0 ? ` Chosen only once: ${listed(rare, quote)}.` : "";
  reading?.note(`The right side is all who were chosen: ${listed(chosen.ids, quote)}.${once}`);
  return chosen;
}
