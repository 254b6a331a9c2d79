/** The sources and sinks of a network, and the zones that only they may use. */

import { InputError } from "../../base/errors.ts";
import { quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import { type Roster, toId } from "../names.ts";
import type { Origin } from "../origin.ts";
import type { NetworkDraft } from "./draft.ts";

/** The vertices that these ids or labels stand for, each once. `role` is "source" or "sink". */
export function findTerminals(
  role: string,
  names: Id | readonly Id[],
  roster: Roster,
  { vertexCount = 0, labels }: NetworkDraft,
  origin: Origin,
): Id[] {
  const ids = [names].flat().map((given) => {
    const name = toId(String(given)), numbered = vertexCount > 0 && typeof name === "number";
    const id = numbered && name >= 1 && name <= vertexCount ? name : roster.find(name);
    if (id !== undefined) return id;
    const where = `a vertex of ${origin.name}`;
    const why = numbered ? `is not ${where}, which has 1 to ${vertexCount}` : roster.whyNot(name, where);
    throw new InputError(`Cannot find the ${role}: ${quote(name)} ${why}`);
  });
  const named = new Set([names].flat().map(String));
  for (const [id, label] of labels) {
    if (!named.has(label) || ids.includes(id)) continue;
    origin.warn(`the ${role} ${label} was taken as an id; the vertex with that label has the id ${quote(id)}`);
  }
  return [...new Set(ids)];
}

/** The arcs and their lines, without those that touch a zone other than a terminal. */
export function outsideZones(draft: NetworkDraft, terminals: Id[]): Pick<NetworkDraft, "arcs" | "lines"> {
  const { arcs, lines, firstThroughVertex } = draft, ends = new Set(terminals);
  if (firstThroughVertex <= 1) return draft;
  const isOpen = (id: Id): boolean => Number(id) >= firstThroughVertex || ends.has(id);
  const kept = arcs.map(({ from, to }) => isOpen(from) && isOpen(to));
  return { arcs: arcs.filter((_, i) => kept[i]), lines: lines.filter((_, i) => kept[i]) };
}
