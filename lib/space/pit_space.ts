/**
 * From the best closed sets of a block model to its best pits.
 *
 * Waste of negative value is in a best set only with the ore that pays for it, and so shares a vertex of the poset with
 * that ore. A vertex with no ore is air. Removing those leaves one ideal for each pit.
 *
 * @module
 */
import { gather, range } from "../base/arrays.ts";
import { DigraphBuilder, listOf, successors } from "../graph/digraph.ts";
import { type IndexedSpace, indexSpace, kindOf } from "./indexed_space.ts";
import type { Pit } from "./pit.ts";

/** Air that every pit has is an element. Other air is in no solution of the space, and `withAir` adds it. */
export function pitSpace<E>(sets: IndexedSpace<E>, pit: Pit): IndexedSpace<E> {
  const { order, carrier } = sets;
  const top = order.size - 1;
  const vertexOf = sets.enters.map((v, block) => carrier[block] >= 0 ? v : top);
  const isAir = new Uint8Array(order.size).fill(1, 1, top);
  vertexOf.forEach((v, block) => isAir[v] &= 1 - pit.isOre[block]);
  for (const block of pit.dig(range(vertexOf.length).filter((block) => vertexOf[block] === 0))) vertexOf[block] = 0;

  const implications = new DigraphBuilder(vertexOf.length);
  for (const v of vertexOf) implications.add(top, v);
  const implied = successors(order);
  for (let u = 1; u < top; u++) {
    if (isAir[u]) continue;
    const reached = new Set(listOf(implied, u));
    for (const v of reached) {
      if (!isAir[v]) implications.add(u, v);
      else for (const w of listOf(implied, v)) reached.add(w);
    }
  }
  const never = [top, ...range(top).filter((v) => isAir[v])];
  const space = indexSpace({ ...kindOf(sets), implications: implications.build(order.size), always: [0], never })!;
  return { ...space, blockOf: gather(space.blockOf, vertexOf) };
}
