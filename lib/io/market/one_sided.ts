/** The right side of a market in which only the left side was asked. */

import type { Id } from "../../graph/ids.ts";
import { looseKey } from "../names.ts";
import { Side, tieOf } from "./draft.ts";

/** Those in `known`, or else everyone whom the left side chose, as first spelt. Their lists are empty as yet. */
export function indifferentSide(left: Side, known?: Side): Side {
  const right = new Side(known?.origin ?? left.origin), seen = new Set<string>();
  if (known) {
    for (const { id, line } of known.people.values()) right.add({ id, line, list: [] });
    return right;
  }
  for (const { list, line } of left.people.values()) {
    for (const id of list.flat()) {
      if (!seen.has(looseKey(id))) right.add({ id, line, list: [] });
      seen.add(looseKey(id));
    }
  }
  return right;
}

/** Makes each person on the right like all who chose them equally. */
export function acceptAll(left: Side, right: Side): void {
  const choosers = new Map<Id, Id[]>(right.ids.map((id) => [id, []]));
  for (const { id, list } of left.people.values()) for (const choice of list.flat()) choosers.get(choice)!.push(id);
  for (const [id, tie] of choosers) right.people.get(id)!.list = tie.length > 0 ? [tieOf(tie)] : [];
}
