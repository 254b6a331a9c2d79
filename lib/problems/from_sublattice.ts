/**
 * A sublattice of a product of chains as a solution space (§5.4).
 *
 * Write a solution as the set of all elements that it has reached or passed. Joins and meets become unions and
 * intersections, so the generators span a ring family. The least set that holds x is the meet of the generators that
 * hold x, and x implies all of it. An element is in a solution when it is reached and the next in its chain is not.
 *
 * @module
 */
import { checkArray, checkObject, wrong } from "../base/checks.ts";
import { InputError } from "../base/errors.ts";
import { quote } from "../base/text.ts";
import { type Catalogue, indexSpace } from "../space/indexed_space.ts";
import { type SolutionSpace, spaceOf } from "../space/space.ts";
import { DigraphBuilder } from "../graph/digraph.ts";
import { type Id, isId } from "../graph/ids.ts";
import { listedCatalogue } from "./listed_catalogue.ts";

/** Solutions that take one element from each chain, and are closed under taking the lower or the higher in each. */
export interface Sublattice<E> {
  /** Each is lowest first. No element may come twice, in one chain or in two. */
  chains: readonly (readonly E[])[];
  /** Solutions whose meets and joins give all the others, such as the bottom and the join-irreducibles. */
  generators: readonly (readonly E[])[];
}

const FAILURE = "Cannot read the sublattice";

/**
 * The solutions that some generators span. Elements compare as the keys of a Map do, and the measure `"abs"` counts
 * their places in the chains. With g generators, q chains and a poset of n items, takes O(gq · min(q, n) + nq) time.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { count, fromSublattice } from "@kdiverse/core";
 *
 * const chains = [["a1", "a2"], ["b1", "b2"]];
 * assert.equal(count(fromSublattice({ chains, generators: [["a1", "b2"], ["a2", "b1"]] })), 4n);
 * ```
 */
export function fromSublattice<E>(sublattice: Sublattice<E>): SolutionSpace<E> {
  checkObject(FAILURE, "it", sublattice);
  const { chains, generators } = sublattice;
  checkArray(FAILURE, "chains", chains);
  chains.forEach((chain, c) => checkArray(FAILURE, `chains[${c}]`, chain));
  if (!Array.isArray(generators) || generators.length === 0) {
    throw wrong(FAILURE, "generators", generators, "one at least");
  }
  const elements = chains.flatMap((chain) => chain), catalogue = listedCatalogue(elements, FAILURE);
  const chainOf = Int32Array.from(chains.flatMap((chain, c) => chain.map(() => c)));
  const picks = generators.map((generator, g) =>
    readGenerator(generator, `generators[${g}]`, catalogue, chainOf, chains.length)
  );

  const top = elements.length, implications = new DigraphBuilder(), reachedBy = new Int32Array(top + 1);
  for (let e = 0; e < top; e++) implications.add(chainOf[e + 1] === chainOf[e] ? e + 1 : top, e);
  for (const pick of picks) for (const e of pick) reachedBy[e]++;
  for (let e = top - 1; e >= 0; e--) {
    const next = chainOf[e + 1] === chainOf[e] ? e + 1 : top;
    if (reachedBy[e] === 0) implications.add(e, next); // No generator stops here, so no solution does.
    reachedBy[e] += reachedBy[next];
  }
  addMeets(implications, picks, reachedBy);

  const model = indexSpace({
    implications: implications.build(top + 1),
    always: Array.from(chainOf.keys()).filter((e) => reachedBy[e] === picks.length),
    never: [top],
    catalogue,
    names: namesOf(chains),
    noun: "solution",
    steps: Float64Array.from(chainOf, (c, e) => Number(c === chainOf[e - 1])),
  })!;
  return spaceOf(model, {});
}

/** The element that a generator takes from each chain. */
function readGenerator<E>(
  generator: readonly E[],
  name: string,
  catalogue: Catalogue<E>,
  chainOf: Int32Array,
  chains: number,
): Int32Array {
  checkArray(FAILURE, name, generator);
  const pick = new Int32Array(chains).fill(-1), failure = `Cannot read ${name}`;
  for (const element of generator) {
    const e = catalogue.find(element, failure);
    if (pick[chainOf[e]] >= 0) {
      throw new InputError(`${failure}: ${quote(element)} is its second from chains[${chainOf[e]}]`);
    }
    pick[chainOf[e]] = e;
  }
  if (pick.includes(-1)) throw new InputError(`${failure}: it has no element of chains[${pick.indexOf(-1)}]`);
  return pick;
}

/** Makes each element that a generator takes imply the meet of the generators that reach it. */
function addMeets(implications: DigraphBuilder, picks: Int32Array[], reachedBy: Int32Array): void {
  const chains = picks[0].length, done = reachedBy.map((count) => Number(count === picks.length));
  for (let c = 0; c < chains; c++) {
    if (picks.every((pick) => done[pick[c]])) continue;
    const highestFirst = picks.toSorted((a, b) => b[c] - a[c]), meet = highestFirst[0].slice();
    for (const [i, pick] of highestFirst.entries()) {
      for (let d = 0; d < chains; d++) meet[d] = Math.min(meet[d], pick[d]);
      const e = pick[c];
      if (done[e] || highestFirst[i + 1]?.[c] === e) continue;
      for (const implied of meet) {
        implications.add(e, implied);
        // If the very same generators reach it, it has the same meet, and need only point back.
        if (reachedBy[implied] === reachedBy[e]) {
          done[implied] = 1;
          implications.add(implied, e);
        }
      }
    }
  }
}

/** The elements name their own points if they can serve as ids. Otherwise a point is "chain:place". */
function namesOf(chains: readonly (readonly unknown[])[]): Id[] {
  const elements = chains.flatMap((chain) => chain);
  if (elements.every(isId) && new Set(elements.map(String)).size === elements.length) return elements;
  return chains.flatMap((chain, c) => chain.map((_, place) => `${c}:${place}`));
}
