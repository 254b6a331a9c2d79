/**
 * A sublattice of a product of chains as a ring family (§5.4).
 *
 * Write a solution as the set of all elements that it has reached or passed. Joins and meets become unions and
 * intersections, so the generators span a ring family. The least set that holds x is the meet of the generators that
 * hold x, and x implies all of it. An element is in a solution when it is reached and the next in its chain is not.
 *
 * That would be an implication from every element to every chain. Most follow from others, and are left out.
 *
 * @module
 */
import { range } from "../base/arrays.ts";
import { wordsFor } from "../base/bits.ts";
import { grouped } from "../base/grouped.ts";
import { DigraphBuilder } from "../graph/digraph.ts";
import type { Ring } from "../poset/birkhoff.ts";

/** The sets of generators may take this many words for each value of the input. */
const WORDS_PER_VALUE = 8;

/**
 * Elements are numbered chain after chain, lowest first, and one more point stands for ⊤. Implication `e` is element
 * `e`. Each of the `generators` has its element for each chain.
 */
export function sublatticeRing(chainOf: Int32Array, generators: Int32Array[]): Ring {
  const top = chainOf.length;
  const next = chainOf.map((c, e) => chainOf[e + 1] === c ? e + 1 : top);
  const reach = new Reach(next, generators);
  const implications = new DigraphBuilder();
  for (let e = 0; e < top; e++) implications.add(next[e], e);
  for (let e = top - 1; e >= 0; e--) {
    // If no generator has this element, no solution has it.
    if (reach.count[e] === reach.count[next[e]]) implications.add(e, next[e]);
  }
  addMeets(implications, generators, reach);
  const always = Array.from(range(top)).filter((e) => reach.count[e] === generators.length);
  return { implications: implications.build(top + 1), always, never: [top] };
}

/** Makes each element that a generator takes imply the meet of the generators that reach it. */
function addMeets(implications: DigraphBuilder, generators: Int32Array[], reach: Reach): void {
  const isDone = reach.count.map((count) => Number(count === generators.length));
  const imply = (e: number, implied: number[]): void => {
    // If the very same generators reach an element, it has the same meet, and need only point back.
    for (const twin of implied.filter((f) => f !== e && reach.count[f] === reach.count[e])) {
      implications.add(e, twin);
      implications.add(twin, e);
      isDone[twin] = 1;
    }
    const lower = implied.filter((f) => reach.count[f] > reach.count[e]);
    for (const f of reach.highestOf(lower)) implications.add(e, f);
  };
  for (let c = 0; c < generators[0].length; c++) {
    if (generators.every((generator) => isDone[generator[c]])) continue;
    const highestFirst = grouped(generators.toSorted((a, b) => b[c] - a[c]), (generator) => generator[c]);
    let meet = meetOf(highestFirst[0]);
    for (const group of highestFirst.slice(1)) {
      // The element below in this chain implies its own meet, so only the other elements need an implication.
      const meetBelow = meetOf([meet, ...group]);
      if (!isDone[meet[c]]) imply(meet[c], difference(meet, meetBelow));
      meet = meetBelow;
    }
  }
}

function meetOf([first, ...others]: Int32Array[]): Int32Array {
  const meet = first.slice();
  for (const other of others) lowerTo(meet, other);
  return meet;
}

function lowerTo(meet: Int32Array, other: Int32Array): void {
  for (let c = 0; c < meet.length; c++) meet[c] = Math.min(meet[c], other[c]);
}

/** The elements of one solution that another lacks. */
function difference(solution: Int32Array, other: Int32Array): number[] {
  const elements: number[] = [];
  for (let c = 0; c < solution.length; c++) if (solution[c] !== other[c]) elements.push(solution[c]);
  return elements;
}

/** The generators that reach each element. One element implies another if all that reach it reach the other too. */
class Reach {
  readonly count: Int32Array;
  /** A row of bits for each element. They are left out where the chains are long and the generators many. */
  readonly #bits: Int32Array;
  readonly #words: number;

  constructor(next: Int32Array, generators: Int32Array[]) {
    const size = next.length + 1;
    const inputSize = size + generators.length * generators[0].length;
    const isAffordable = size * wordsFor(generators.length) <= WORDS_PER_VALUE * inputSize;
    const words = isAffordable ? wordsFor(generators.length) : 0;
    const count = new Int32Array(size);
    const bits = new Int32Array(size * words);
    for (const [g, generator] of generators.entries()) {
      for (const e of generator) {
        count[e]++;
        if (isAffordable) bits[e * words + (g >> 5)] |= 1 << (g & 31);
      }
    }
    for (let e = next.length - 1; e >= 0; e--) {
      count[e] += count[next[e]];
      for (let w = 0; w < words; w++) bits[e * words + w] |= bits[next[e] * words + w];
    }
    this.count = count;
    this.#bits = bits;
    this.#words = words;
  }

  /** Some of the elements that together imply them all: as few as can be, where the bits are kept. */
  highestOf(elements: number[]): number[] {
    if (this.#words === 0) return elements;
    const highest: number[] = [];
    for (const e of elements.sort((a, b) => this.count[a] - this.count[b])) {
      if (!this.#isImplied(e, highest)) highest.push(e);
    }
    return highest;
  }

  #isImplied(e: number, by: number[]): boolean {
    for (let i = 0; i < by.length; i++) if (this.#implies(by[i], e)) return true;
    return false;
  }

  #implies(upper: number, lower: number): boolean {
    const bits = this.#bits;
    const words = this.#words;
    for (let w = 0; w < words; w++) if ((bits[upper * words + w] & ~bits[lower * words + w]) !== 0) return false;
    return true;
  }
}
