/**
 * Is a set of elements a solution?
 *
 * Its ideal would have to hold ⊥, the e⁺ of each element of the set, and the e⁻ of any other whose e⁺ it holds.
 * Closing under those rules and the order gives the least candidate, and the set is a solution exactly when it is that
 * ideal's. Each bit of a word follows one set, so 32 are checked in one search.
 *
 * @module
 */
import { InputError } from "../base/errors.ts";
import type { Clock } from "../base/progress.ts";
import { incidentArcs, type Lists } from "../graph/digraph.ts";
import { nameOf, numbersIn } from "./catalogue.ts";
import type { IndexedSpace } from "./indexed_space.ts";

/** The numbers of a solution's elements. Throws for a repeated element, and for one that is in no solution. */
export function numbersOf<E>(space: IndexedSpace<E>, solution: readonly unknown[], failure: string): number[] {
  return numbersIn(space, solution, failure, (e) => space.arcOf[e] >= 0);
}

/** Throws unless each list of numbers is a solution. `blame(i)` starts the message about list `i`. */
export function checkSolutions<E>(
  model: IndexedSpace<E>,
  lists: number[][],
  blame: (i: number) => string,
  clock: Clock,
): void {
  if (lists.length === 0) return;
  const arcsAt = incidentArcs(model.order);
  for (let start = 0; start < lists.length; start += 32) {
    leastIdeals(model, arcsAt, lists.slice(start, start + 32), (i) => blame(start + i));
    clock.reach(start / lists.length);
    clock.tick(arcsAt.items.length);
  }
}

/** The least ideal whose solution is this list, as 1 or 0 for each vertex. Throws where there is none. */
export function leastIdeal<E>(model: IndexedSpace<E>, list: number[], failure: string): Int32Array {
  return leastIdeals(model, incidentArcs(model.order), [list], () => failure);
}

/** For each vertex, a bit for each of at most 32 lists whose least ideal holds it. */
function leastIdeals<E>(
  model: IndexedSpace<E>,
  arcsAt: Lists,
  lists: number[][],
  blame: (i: number) => string,
): Int32Array {
  const { order, enters, leaves, arcOf, catalogue, noun } = model, all = -1 >>> 32 - lists.length | 0;
  const listing = new Int32Array(arcOf.length), inside = new Int32Array(order.size).fill(all, 0, 1);
  const rising = new Int32Array(order.tail.length);
  for (const [i, list] of lists.entries()) for (const e of list) listing[e] |= 1 << i;
  for (let e = 0; e < arcOf.length; e++) {
    inside[enters[e]] |= listing[e];
    if (arcOf[e] >= 0) rising[arcOf[e]] |= ~listing[e];
  }
  close(model, arcsAt, inside, rising);

  const check = (reason: string, faults: (held: number, listed: number) => number): void => {
    for (let e = 0; e < arcOf.length; e++) {
      const bits = faults(inside[enters[e]] & ~inside[leaves[e]], listing[e]), i = 31 - Math.clz32(bits & -bits);
      if (bits !== 0) throw new InputError(`${blame(i)}: it is no ${noun}, as ${nameOf(catalogue, e)} ${reason}`);
    }
  };
  check("or another in its place is missing", (held, listed) => held & ~listed);
  check("cannot go with its other elements", (held, listed) => listed & ~held);
  return inside;
}

/** Spreads bits down every arc, and up an arc where `rising` has them, but never into ⊤. */
function close(
  { order }: IndexedSpace<unknown>,
  { first, items }: Lists,
  inside: Int32Array,
  rising: Int32Array,
): void {
  const { size, tail, head } = order, isWaiting = new Uint8Array(size), stack: number[] = [];
  for (let v = 0; v < size; v++) {
    if (inside[v] !== 0) {
      stack.push(v);
      isWaiting[v] = 1;
    }
  }
  stack.reverse();
  while (stack.length > 0) {
    const u = stack.pop()!;
    isWaiting[u] = 0;
    for (let i = first[u]; i < first[u + 1]; i++) {
      const a = items[i], v = tail[a] + head[a] - u, fresh = inside[u] & ~inside[v] & (v === head[a] ? -1 : rising[a]);
      if (fresh === 0 || v === size - 1) continue;
      inside[v] |= fresh;
      if (!isWaiting[v]) {
        stack.push(v);
        isWaiting[v] = 1;
      }
    }
  }
}
