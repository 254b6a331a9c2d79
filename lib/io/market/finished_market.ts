/** From a draft whose names are looked up to the market that a reader returns. */

import { counted, listed, quote, withCommas } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import { type AnyMarket, isTie } from "../../problems/matchings/market.ts";
import { jsonMap } from "../json_map.ts";
import type { Group, List, MarketDraft, Person } from "./group.ts";

/** Refuses a tie, and says how to deal with it. */
export function checkNoTies({ left, right, lecturers, isIndifferent }: MarketDraft): void {
  const hasTie = ({ list }: Person): boolean => list.some(isTie);
  const group = left.people.some(hasTie) ? left : lecturers ?? right;
  const person = group.people.find(hasTie);
  if (!person) return;
  const fixes = [
    { options: { ties: "best" }, when: "to keep ties and place the most people" },
    { options: { ties: "order" }, when: "to break them in file order" },
  ];
  if (isIndifferent && group !== left) {
    throw left.origin.ambiguous("no file ranks the left side, so all are tied", fixes);
  }
  const tie = listed(person.list.find(isTie)!, quote, 3);
  throw group.origin.ambiguous(`the list of ${quote(person.id)} has a tie, of ${tie}`, fixes, person.line);
}

/** The market, with each list as `shape` makes it. */
export function marketOf({ left, right, lecturers }: MarketDraft, shape: (list: List) => List): AnyMarket {
  const each = <T>({ people, origin }: Group, part: (person: Person) => T): Map<Id, T> => {
    origin.tick(people.length);
    return jsonMap(people.map((person) => [person.id, part(person)]));
  };
  const shapedList = ({ list }: Person): List => shape(list);
  if (!lecturers) {
    const market = { left: each(left, shapedList), right: each(right, shapedList), capacities: each(right, seatsOf) };
    return hasSeats(left) ? { ...market, leftCapacities: each(left, seatsOf) } : market;
  }
  return {
    students: each(left, shapedList),
    projects: each(right, (project) => ({ lecturer: project.lecturer!, capacity: seatsOf(project) })),
    lecturers: each(lecturers, ({ seats, list }) => {
      return seats === undefined ? { prefers: shape(list) } : { capacity: seats, prefers: shape(list) };
    }),
  };
}

function seatsOf({ seats = 1 }: Person): number {
  return seats;
}

function hasSeats(group: Group): boolean {
  return group.people.some((person) => seatsOf(person) !== 1);
}

/** The size of each group, for the summary. */
export function describeDraft({ left, right, lecturers, isIndifferent }: MarketDraft): string {
  const withSeats = (group: Group): string => {
    const total = group.people.reduce((sum, person) => sum + seatsOf(person), 0);
    return hasSeats(group) ? ` with ${counted(total, "seat")}` : "";
  };
  const rightSeats = right.people.every(({ seats }) => seats === undefined) ? " with one seat each" : withSeats(right);
  if (lecturers) {
    return `${counted(left.size, "student")}, ${counted(right.size, "project")}` +
      `${rightSeats}, ${counted(lecturers.size, "lecturer")}${isIndifferent ? " with no lists" : ""}`;
  }
  return `${counted(left.size, "name")} on the left${withSeats(left)}, ` +
    `${withCommas(right.size)} on the right${rightSeats}` +
    (isIndifferent ? "; the right side is indifferent" : "");
}
