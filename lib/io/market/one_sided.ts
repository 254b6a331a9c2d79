/** The right side of a market in which only the left side was asked. */

import { didYouMean, quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import { looseKey } from "../names.ts";
import { Group, tieOf } from "./draft.ts";

/** Comparing every name with every other is left undone above this many. */
const MOST_COMPARED = 500;

/** Those in `known`, or else everyone whom the left side chose, as first written. Their lists are empty as yet. */
export function indifferentSide(left: Group, known?: Group): Group {
  const right = new Group(known?.origin ?? left.origin);
  if (known) {
    for (const { id, line } of known.people.values()) right.add({ id, line, list: [] });
    return right;
  }
  const keys = new Set<string>();
  const spellings = new Set<Id>();
  for (const { list, line } of left.people.values()) {
    for (const id of list.flat()) {
      if (spellings.has(id)) continue;
      spellings.add(id);
      if (!keys.has(looseKey(id))) right.add({ id, line, list: [] });
      keys.add(looseKey(id));
    }
    left.origin.tick(list.length);
  }
  warnOfMisspellings(left, right);
  return right;
}

/** Makes each of `judges` like all who chose them equally. `judgeOf` says who judges for a choice. */
export function acceptAll(left: Group, judges: Group, judgeOf: (choice: Id) => Id = (choice) => choice): void {
  const choosers = new Map<Id, Id[]>(judges.ids.map((id) => [id, []]));
  for (const { id, list } of left.people.values()) {
    for (const judge of new Set(list.flat().map(judgeOf))) choosers.get(judge)!.push(id);
    left.origin.tick(list.length);
  }
  for (const [id, tie] of choosers) judges.people.get(id)!.list = tie.length > 0 ? [tieOf(tie)] : [];
}

/** No file says who exists, so a misspelling shows only as a rare name near a common one. Numbers must agree. */
export function warnOfMisspellings(left: Group, { ids, people, origin }: Group): void {
  if (people.size > MOST_COMPARED) return;
  const timesChosen = new Map<string, number>();
  for (const { list } of left.people.values()) {
    for (const key of list.flat().map(looseKey)) timesChosen.set(key, (timesChosen.get(key) ?? 0) + 1);
    origin.tick(list.length);
  }
  const isRare = (id: Id): boolean => timesChosen.get(looseKey(id)) === 1;
  const numbering = (id: Id): string => String(id).match(/\d+|\b\p{L}\b/gu)?.join() ?? "";
  const common = ids.filter((id) => !isRare(id));
  for (const id of ids.filter(isRare)) {
    const hint = didYouMean(id, common.filter((other) => numbering(other) === numbering(id)));
    if (hint) origin.warn(`${quote(id)} is chosen only here${hint}`, people.get(id)!.line);
  }
}
