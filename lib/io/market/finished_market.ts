/** From a draft whose names are looked up to the market that a reader returns. */

import { counted, listed, quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import { type AnyMarket, isTie } from "../../problems/matchings/market.ts";
import type { Document } from "../content.ts";
import { jsonMap } from "../json_map.ts";
import type { Group, List, MarketDraft, Person } from "./draft.ts";

/** Refuses a tie, and says how to deal with it. */
export function checkNoTies({ left, right, lecturers, oneSided }: MarketDraft, { otherSheets = [] }: Document): void {
  const hasTie = ({ list }: Person): boolean => list.some(isTie);
  const group = left.find(hasTie) ? left : lecturers ?? right;
  const person = group.find(hasTie);
  if (!person) return;
  const ways =
    'say `ties: "best"` to keep ties and place the most people, or `ties: "order"` to break them in file order';
  if (oneSided && group === lecturers) {
    throw group.origin.error(`with no lists, the lecturers like everyone equally; ${ways}`);
  }
  if (oneSided && group === right) {
    const sheets = otherSheets.length > 0
      ? `if another sheet (${listed(otherSheets, quote)}) has its lists, add that with \`sheet\`; else `
      : "";
    throw left.origin.error(`with no \`right\`, the right side likes everyone equally; ${sheets}${ways}`);
  }
  const tie = listed(person.list.find(isTie)!, quote, 3);
  throw group.origin.error(`the list of ${quote(person.id)} has a tie, of ${tie}; ${ways}`, person.line);
}

/** The market, with each list as `shape` makes it. */
export function marketOf({ left, right, lecturers }: MarketDraft, shape: (list: List) => List): AnyMarket {
  const each = <T>({ people, origin }: Group, part: (person: Person) => T): Map<Id, T> => {
    origin.tick(people.size);
    return jsonMap(Array.from(people, ([id, person]) => [id, part(person)]));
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
  return group.find((person) => seatsOf(person) !== 1) !== undefined;
}

/** The format and the size of each group, for the summary. */
export function describeDraft({ title, left, right, lecturers, oneSided }: MarketDraft): string {
  const withSeats = (group: Group): string => {
    const total = [...group.people.values()].reduce((sum, person) => sum + seatsOf(person), 0);
    return hasSeats(group) ? ` with ${counted(total, "seat")}` : "";
  };
  if (lecturers) {
    return `${title}: ${counted(left.people.size, "student")}, ${counted(right.people.size, "project")}` +
      `${withSeats(right)}, ${counted(lecturers.people.size, "lecturer")}${oneSided ? " with no lists" : ""}`;
  }
  return `${title}: ${counted(left.people.size, "name")} on the left${withSeats(left)}, ` +
    `${right.people.size.toLocaleString("en-US")} on the right${withSeats(right)}` +
    (oneSided ? "; the right side is indifferent" : "");
}
