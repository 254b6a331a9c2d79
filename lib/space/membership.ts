/**
 * Is a set of elements a solution?
 *
 * Its ideal would have to hold ⊥, the e⁺ of each element of the set, and the e⁻ of any other whose e⁺ it holds.
 * Closing under those rules and the order gives the least candidate, and the set is a solution exactly when it is that
 * ideal's. Each bit of a word follows one set, so 32 are checked in one search.
 *
 * @module
 */
import { lowestBit, WORD } from "../base/bits.ts";
import { InputError } from "../base/errors.ts";
import type { Clock } from "../base/progress.ts";
import { type Digraph, farEnd, incidentArcs, type Lists } from "../graph/digraph.ts";
import { nameOf, numbersIn } from "./catalogue.ts";
import type { IndexedSpace } from "./indexed_space.ts";

/** The start of the message about set `i`. */
type Blame = (i: number) => string;

/**
 * The numbers of a solution's elements. Throws for a repeated element, and for one that is in no solution.
 * A pit stands for the pit of its ore.
 */
export function numbersOf<E>(space: IndexedSpace<E>, solution: readonly unknown[], failure: string): number[] {
  const { pit, carrier } = space;
  const numbers = numbersIn(space, solution, failure, (e) => carrier[e] >= 0 || pit?.isOre[e] === 0);
  return pit ? Array.from(pit.dig(numbers)).filter((e) => carrier[e] >= 0) : numbers;
}

/** Throws unless each set of numbers is a solution. */
export function checkSolutions<E>(space: IndexedSpace<E>, sets: number[][], blame: Blame, clock: Clock): void {
  if (sets.length === 0) return;
  const arcsAt = incidentArcs(space.order);
  for (let start = 0; start < sets.length; start += WORD) {
    leastIdeals(space, arcsAt, sets.slice(start, start + WORD), start, blame);
    clock.reach(start / sets.length);
    clock.tick(arcsAt.items.length);
  }
}

/** The least ideal whose solution is this set, as 1 or 0 for each vertex. Throws where there is none. */
export function leastIdeal<E>(space: IndexedSpace<E>, set: number[], failure: string): Int32Array {
  return leastIdeals(space, incidentArcs(space.order), [set], 0, () => failure);
}

/** For each vertex, a bit for each of at most 32 sets whose least ideal holds it. The first is set `start` of all. */
function leastIdeals<E>(
  space: IndexedSpace<E>,
  arcsAt: Lists,
  sets: number[][],
  start: number,
  blame: Blame,
): Int32Array {
  const { order, enters, carrier } = space;
  const inSet = new Int32Array(carrier.length);
  const inIdeal = new Int32Array(order.size);
  for (const [i, set] of sets.entries()) {
    for (const e of set) inSet[e] |= 1 << i;
    inIdeal[0] |= 1 << i;
  }
  // The ideal of a set that lacks an element must not stop at that element's arc.
  const climbing = new Int32Array(order.tail.length);
  for (let e = 0; e < carrier.length; e++) {
    inIdeal[enters[e]] |= inSet[e];
    if (carrier[e] >= 0) climbing[carrier[e]] |= ~inSet[e];
  }
  close(order, arcsAt, inIdeal, climbing);
  checkAgreement(space, inSet, inIdeal, start, blame);
  return inIdeal;
}

/** Spreads bits down every arc, and up an arc where `climbing` has them, but never into ⊤. */
function close(order: Digraph, { first, items }: Lists, inIdeal: Int32Array, climbing: Int32Array): void {
  const top = order.size - 1;
  const isWaiting = new Uint8Array(order.size);
  const stack: number[] = [];
  const wake = (v: number): void => {
    if (!isWaiting[v]) stack.push(v);
    isWaiting[v] = 1;
  };
  for (let v = top; v >= 0; v--) if (inIdeal[v] !== 0) wake(v);
  while (stack.length > 0) {
    const u = stack.pop()!;
    isWaiting[u] = 0;
    for (let i = first[u]; i < first[u + 1]; i++) {
      const a = items[i];
      const v = farEnd(order, a, u);
      const passing = v === order.head[a] ? inIdeal[u] : inIdeal[u] & climbing[a];
      const isNews = (passing & ~inIdeal[v]) !== 0;
      if (!isNews || v === top) continue;
      inIdeal[v] |= passing;
      wake(v);
    }
  }
}

/** Throws unless each set is the solution of its ideal. */
function checkAgreement<E>(
  space: IndexedSpace<E>,
  inSet: Int32Array,
  inIdeal: Int32Array,
  start: number,
  blame: Blame,
): void {
  const { enters, leaves, catalogue, noun } = space;
  const checkWithin = (inner: Int32Array, outer: Int32Array, reason: string): void => {
    for (let e = 0; e < inner.length; e++) {
      const faulty = inner[e] & ~outer[e];
      if (faulty === 0) continue;
      const index = start + lowestBit(faulty);
      const message = `${blame(index)}: it is no ${noun}, as ${nameOf(catalogue, e)} ${reason}`;
      throw new InputError(message, { code: "not-a-solution", index });
    }
  };
  const inSolution = new Int32Array(inSet.length);
  for (let e = 0; e < inSet.length; e++) inSolution[e] = inIdeal[enters[e]] & ~inIdeal[leaves[e]];
  checkWithin(inSolution, inSet, "or another in its place is missing");
  checkWithin(inSet, inSolution, "cannot go with its other elements");
}
