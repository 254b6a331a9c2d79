/** The arcs of a network in columns, while they are read. */

import { gather, range } from "../../base/arrays.ts";
import { incidentArcs } from "../../graph/digraph.ts";
import type { Column } from "../column.ts";
import type { Position } from "./draft.ts";

export interface Arcs {
  /** The row of the table that each comes from. */
  rows: Int32Array;
  tail: Int32Array;
  head: Int32Array;
  capacity: Float64Array;
  /** The points that each passes. Empty where the file has no shapes. */
  shapes: Position[][];
}

/** These arcs, in this order. One that is named twice is copied. */
export function selectArcs({ rows, tail, head, capacity, shapes }: Arcs, picks: Int32Array): Arcs {
  return {
    rows: gather(rows, picks),
    tail: gather(tail, picks),
    head: gather(head, picks),
    capacity: Float64Array.from(picks, (a) => capacity[a]),
    shapes: shapes.length === 0 ? shapes : Array.from(picks, (a) => shapes[a]),
  };
}

/** The arcs that pass a test. */
export function filterArcs(arcs: Arcs, passes: (a: number) => boolean): Arcs {
  const picks = range(arcs.rows.length).filter(passes);
  return picks.length === arcs.rows.length ? arcs : selectArcs(arcs, picks);
}

/** The different values that a column has for some arcs, with any blank. */
export function valuesIn(column: Column, { rows }: Arcs): string[] {
  return [...new Set(Array.from(rows, (row) => column.text(row)))];
}

/** The number of rows that some arcs come from. Those of one row must be together. */
export function rowCount({ rows }: Arcs): number {
  return rows.reduce((count, row, a) => count + Number(row !== rows[a - 1]), 0);
}

/** The row of the first arc that touches a vertex. */
export function firstRowAt({ rows, tail, head }: Arcs, v: number): number | undefined {
  return rows.find((_, a) => tail[a] === v || head[a] === v);
}

export function reverseArc({ tail, head, shapes }: Arcs, a: number): void {
  [tail[a], head[a]] = [head[a], tail[a]];
  if (shapes.length > 0) shapes[a] = shapes[a].toReversed();
}

/**
 * Pairs arcs that join the same two vertices in opposite directions, and have the same key. An arc with no key is in no
 * pair, and nor is a loop. Gives each pair as its earlier and its later arc.
 */
export function oppositePairs(arcs: Arcs, keyOf: (a: number) => string | undefined): [number, number][] {
  const { tail, head } = arcs;
  const unpaired = new Map<string, number[]>();
  const pairs: [number, number][] = [];
  for (const a of arcsWithOpposites(arcs)) {
    const key = keyOf(a);
    if (key === undefined) continue;
    const opposite = unpaired.get(`${head[a]} ${tail[a]} ${key}`)?.pop();
    const own = `${tail[a]} ${head[a]} ${key}`;
    if (opposite !== undefined) pairs.push([opposite, a]);
    else if (unpaired.has(own)) unpaired.get(own)!.push(a);
    else unpaired.set(own, [a]);
  }
  return pairs;
}

/** The arcs, other than loops, for which some arc runs the other way. This spares the rest a look-up. */
function arcsWithOpposites({ tail, head }: Arcs): Int32Array {
  const size = 1 + tail.reduce((most, u, a) => Math.max(most, u, head[a]), 0);
  const { first, items } = incidentArcs({ size, tail, head });
  const reachedFrom = new Int32Array(size).fill(-1);
  const hasOpposite = new Uint8Array(tail.length);
  for (let v = 0; v < size; v++) {
    for (let i = first[v]; i < first[v + 1]; i++) if (head[items[i]] !== v) reachedFrom[head[items[i]]] = v;
    for (let i = first[v]; i < first[v + 1]; i++) if (reachedFrom[tail[items[i]]] === v) hasOpposite[items[i]] = 1;
  }
  return range(tail.length).filter((a) => hasOpposite[a]);
}
