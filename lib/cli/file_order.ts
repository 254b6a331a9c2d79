/** `--ties order`: ties broken in the order that they are written. */

import type { Id } from "../../mod.ts";
import { type AnyMarket, type ById, entriesOf, isProjectMarket, isTie } from "../problems/matchings/market.ts";

export type ChoiceList = readonly (Id | readonly Id[])[];

export function inFileOrder(market: AnyMarket): AnyMarket {
  if (!isProjectMarket(market)) {
    return { ...market, left: mapValues(market.left, strict), right: mapValues(market.right, strict) };
  }
  const lecturers = mapValues(market.lecturers, (lecturer) => ({ ...lecturer, prefers: strict(lecturer.prefers) }));
  return { ...market, students: mapValues(market.students, strict), lecturers };
}

export function leftHasTies(market: AnyMarket): boolean {
  const lists = entriesOf("left", isProjectMarket(market) ? market.students : market.left);
  return lists.some(([, list]) => list.some(isTie));
}

/** An empty array is a rank that was skipped, and stays. */
function strict(list: ChoiceList): ChoiceList {
  return list.flatMap<ChoiceList[number]>((place) => isTie(place) ? place : [place]);
}

export function mapValues<T>(table: ById<T>, change: (value: T, id: Id) => T): Map<Id, T> {
  return new Map(entriesOf("a side", table).map(([id, value]) => [id, change(value, id)]));
}
