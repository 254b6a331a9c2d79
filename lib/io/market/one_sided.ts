/** The right side of a market in which only the left side was asked. */

import { didYouMean, quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import { looseKey } from "../names.ts";
import { Side, tieOf } from "./draft.ts";

/** Comparing every name with every other is left undone above this many. */
const MOST_COMPARED = 500;

/** Those in `known`, or else everyone whom the left side chose, as first spelt. Their lists are empty as yet. */
export function indifferentSide(left: Side, known?: Side): Side {
  const right = new Side(known?.origin ?? left.origin), timesChosen = new Map<string, number>();
  if (known) {
    for (const { id, line } of known.people.values()) right.add({ id, line, list: [] });
    return right;
  }
  for (const { list, line } of left.people.values()) {
    for (const id of list.flat()) {
      const key = looseKey(id), times = timesChosen.get(key) ?? 0;
      if (times === 0) right.add({ id, line, list: [] });
      timesChosen.set(key, times + 1);
    }
  }
  if (right.people.size <= MOST_COMPARED) warnOfMisspellings(right, (id) => timesChosen.get(looseKey(id)) === 1);
  return right;
}

/** Makes each person on the right like all who chose them equally. */
export function acceptAll(left: Side, right: Side): void {
  const choosers = new Map<Id, Id[]>(right.ids.map((id) => [id, []]));
  for (const { id, list } of left.people.values()) for (const choice of list.flat()) choosers.get(choice)!.push(id);
  for (const [id, tie] of choosers) right.people.get(id)!.list = tie.length > 0 ? [tieOf(tie)] : [];
}

/** No file says who exists, so a misspelling shows only as a rare name near a common one. Numbers must agree. */
function warnOfMisspellings({ ids, people, origin }: Side, isRare: (id: Id) => boolean): void {
  const numbering = (id: Id): string => String(id).match(/\d+|\b\p{L}\b/gu)?.join() ?? "";
  const common = ids.filter((id) => !isRare(id));
  for (const id of ids.filter(isRare)) {
    const hint = didYouMean(id, common.filter((other) => numbering(other) === numbering(id)));
    if (hint) origin.warn(`${quote(id)} is chosen only here${hint}`, people.get(id)!.line);
  }
}
