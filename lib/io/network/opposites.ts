/** Arcs that are each other's opposites, as the two directions of one street are. */

import type { Arc } from "../../flow/network.ts";
import { type Id, Ids } from "../../graph/ids.ts";
import type { NetworkDraft } from "./draft.ts";

const SAMPLE_SIZE = 1000;

/** Arcs at even steps through the list, or all of them if they are few. */
export function sampleOf(arcs: readonly Arc[]): Arc[] {
  const step = Math.ceil(arcs.length / SAMPLE_SIZE);
  return arcs.filter((_, a) => a % step === 0);
}

/** For each arc, the opposite that it is paired with, or −1. No arc is in two pairs, and a loop is in none. */
export function pairOpposites(arcs: readonly Arc[]): Int32Array {
  const ids = new Ids(2 * arcs.length);
  const numberOf = (id: Id): number => ids.add(id, () => "a vertex");
  const partners = new Int32Array(arcs.length).fill(-1);
  const keyOf = (u: number, v: number): number => u * 2 * arcs.length + v;
  // For each pair of ends, its arcs so far, and how many of them have been paired.
  const queues = new Map<number, { rows: number[]; paired: number }>();
  arcs.forEach(({ from, to }, a) => {
    const u = numberOf(from);
    const v = numberOf(to);
    if (u === v) return;
    const opposites = queues.get(keyOf(v, u));
    if (opposites && opposites.paired < opposites.rows.length) {
      partners[a] = opposites.rows[opposites.paired++];
      partners[partners[a]] = a;
    } else if (queues.has(keyOf(u, v))) queues.get(keyOf(u, v))!.rows.push(a);
    else queues.set(keyOf(u, v), { rows: [a], paired: 0 });
  });
  return partners;
}

/** The share of the arcs, loops aside, that have an opposite. For many arcs it is judged from an even sample. */
export function shareBothWays(arcs: readonly Arc[]): number {
  const sample = sampleOf(arcs).filter(({ from, to }) => from !== to);
  const headsFrom = new Map(sample.map(({ to }) => [to, new Set<Id>()]));
  for (const { from, to } of arcs) headsFrom.get(from)?.add(to);
  return sample.filter(({ from, to }) => headsFrom.get(to)!.has(from)).length / Math.max(1, sample.length);
}

/** For a format that lists an undirected edge from both its ends: keeps the first of each two that are alike. */
export function mergeOpposites(draft: NetworkDraft): void {
  const partners = pairOpposites(draft.arcs);
  const { fields } = draft.attributes;
  const repeats = (row: number, earlier: number): boolean => {
    return earlier >= 0 && earlier < row && fields.every(({ values }) => values[row] === values[earlier]);
  };
  const merged = draft.keep((row) => !repeats(row, partners[row]));
  if (merged > 0) draft.notes.push("an edge that is listed from both ends counts once");
}
