import { checkArray, checkKeys, checkNoMore, checkObject, wrong } from "../base/checks.ts";
import { DigraphBuilder } from "../graph/digraph.ts";
import { type Id, Ids } from "../graph/ids.ts";
import type { MappedElement, SolutionSpace } from "../space/space.ts";
import { ringSpace } from "./ring_space.ts";

/** A family of sets that is closed under union and intersection, with a solution for each set (§5.1). */
export interface RingFamily<E> {
  /** `[a, b]` says that a set that holds a holds b. Cycles are fine. */
  implications: readonly (readonly [Id, Id] | readonly Id[])[];
  /** What every set holds. */
  always?: readonly Id[];
  /** What no set holds. */
  never?: readonly Id[];
  /** A set's solution has each element whose `enters` it holds and whose `leaves` it lacks. */
  elements: readonly MappedElement<E>[];
}

const FAILURE = "Cannot read the ring family";

/**
 * The solutions of a ring family. Its points are all the ids that it mentions, and the space's `blocks` and `poset`
 * are its Birkhoff representation. Throws an `InputError` if there is no set, or if some element's `leaves` does not
 * imply its `enters`. The measure `"abs"` applies if the elements are listed as chains, each lowest first, where every
 * element leaves as the next one enters. Takes O(n + m) time, and at worst a search of the poset for each element.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { fromRingFamily } from "@kdiverse/core";
 *
 * const implications = [["a", "b"], ["b", "a"], ["c", "a"]];
 * const space = fromRingFamily({ implications, elements: [{ element: "a but not c", enters: "a", leaves: "c" }] });
 * assert.deepEqual(space.blocks, [[], ["a", "b"], ["c"], []]);
 * ```
 */
export function fromRingFamily<E>(family: RingFamily<E>): SolutionSpace<E> {
  checkObject(FAILURE, "it", family);
  checkNoMore(FAILURE, arguments[1], "it takes one, { implications, elements }");
  checkKeys(FAILURE, "field", family, ["implications", "always", "never", "elements"]);
  const { implications, always = [], never = [], elements } = family;
  for (const [name, list] of Object.entries({ implications, always, never })) checkArray(FAILURE, name, list);
  const points = new Ids(2 * implications.length);
  const arcs = new DigraphBuilder(implications.length);
  const point = (id: Id): number => points.add(id, () => "a point of the ring family");
  for (const [i, pair] of implications.entries()) {
    if (!Array.isArray(pair) || pair.length !== 2) throw wrong(FAILURE, `implications[${i}]`, pair, "[a, b]");
    arcs.add(point(pair[0]), point(pair[1]));
  }
  return ringSpace({ points, arcs, always: always.map(point), never: never.map(point) }, elements, point, FAILURE);
}
