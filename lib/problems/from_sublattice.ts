import { blaming, checkArray, checkNoMore, checkObject, wrong } from "../base/checks.ts";
import { InputError } from "../base/errors.ts";
import { checkFields, type Fields } from "../base/fields.ts";
import { quote } from "../base/text.ts";
import { type Id, isId } from "../graph/ids.ts";
import type { Catalogue } from "../space/catalogue.ts";
import { indexSpace } from "../space/indexed_space.ts";
import { type SolutionSpace, spaceOf } from "../space/space.ts";
import { listedCatalogue } from "./listed_catalogue.ts";
import { sublatticeRing } from "./sublattice_ring.ts";

/** Solutions that take one element from each chain, and are closed under taking the lower or the higher in each. */
export interface Sublattice<E> {
  /** Each is lowest first. No element may come twice, in one chain or in two. */
  chains: readonly (readonly E[])[];
  /** Solutions whose meets and joins give all the others, such as the bottom and the join-irreducibles. */
  generators: readonly (readonly E[])[];
}

const FAILURE = "Cannot read the sublattice";
const FIELDS: Fields = { chains: [], generators: ["solutions"] };

/**
 * The solutions that some generators span. Elements compare as the keys of a Map do, and the measure `"abs"` counts
 * their places in the chains. With g generators, q chains and a poset of n items, it takes O(gq · min(q, n) + nq)
 * time to find the relations, and then drops those that others imply.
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
  checkNoMore(FAILURE, arguments[1], "it takes one, { chains, generators }");
  checkFields(FAILURE, sublattice, FIELDS);
  const { chains, generators } = sublattice;
  checkArray(FAILURE, "chains", chains);
  chains.forEach((chain, c) => checkArray(FAILURE, `chains[${c}]`, chain));
  if (!Array.isArray(generators) || generators.length === 0) {
    throw wrong(FAILURE, "generators", generators, "one at least");
  }
  const elements = chains.flatMap((chain) => chain);
  const catalogue = listedCatalogue(elements, FAILURE);
  const chainOf = Int32Array.from(chains.flatMap((chain, c) => chain.map(() => c)));
  const picks = generators.map((generator, g) =>
    blaming(
      { option: "generators", index: g },
      () => readGenerator(generator, `generators[${g}]`, catalogue, chainOf, chains.length),
    )
  );

  const indexed = indexSpace({
    ...sublatticeRing(chainOf, picks),
    catalogue,
    names: namesOf(chains),
    noun: "solution",
    steps: Float64Array.from(chainOf, (c, e) => Number(c === chainOf[e - 1])),
  })!;
  return spaceOf(indexed, {});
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
  const pick = new Int32Array(chains).fill(-1);
  const failure = `Cannot read ${name}`;
  for (const element of generator) {
    const e = catalogue.find(element, failure);
    if (pick[chainOf[e]] >= 0) {
      throw new InputError(`${failure}: ${quote(element)} is its second from chains[${chainOf[e]}]`, {
        value: element,
      });
    }
    pick[chainOf[e]] = e;
  }
  if (pick.includes(-1)) throw new InputError(`${failure}: it has no element of chains[${pick.indexOf(-1)}]`);
  return pick;
}

/** The elements name their own points if they can serve as ids. Otherwise a point is "chain:place". */
function namesOf(chains: readonly (readonly unknown[])[]): Id[] {
  const elements = chains.flatMap((chain) => chain);
  if (elements.every(isId) && new Set(elements.map(String)).size === elements.length) return elements;
  return chains.flatMap((chain, c) => chain.map((_, place) => `${c}:${place}`));
}
