import { checkNoMore, checkObject } from "../base/checks.ts";
import { InputError } from "../base/errors.ts";
import { checkFields, type Fields } from "../base/fields.ts";
import { DigraphBuilder } from "../graph/digraph.ts";
import type { Id } from "../graph/ids.ts";
import { checkPoset, Poset } from "../poset/poset.ts";
import { findItem, indexItems, indexRelations } from "../poset/relations.ts";
import type { MappedElement, SolutionSpace } from "../space/space.ts";
import { ringSpace } from "./ring_space.ts";

/** A poset, with a solution for each ideal: the paper's property (R). */
export interface MappedPoset<E> {
  /** It need not hold a ⊥ or a ⊤. */
  poset: Poset;
  /** An ideal's solution has each element whose `enters` it holds and whose `leaves` it lacks. */
  elements: readonly MappedElement<E>[];
}

const FAILURE = "Cannot map the poset";
const FIELDS: Fields = { poset: ["order"], elements: ["reductionMap"] };

/**
 * The solutions of your own problem, given as the ideals of a poset. Elements compare as the keys of a Map do.
 * Throws an `InputError` that names any element whose `enters` is not below its `leaves`.
 * Takes O(n + m) time, and at worst a search of the poset for each element.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { enumerate, fromPoset, Poset } from "@kdiverse/core";
 *
 * const poset = new Poset(["noon", "dusk"], [["noon", "dusk"]]);
 * const elements = [
 *   { element: "morning", leaves: "noon" },
 *   { element: "afternoon", enters: "noon", leaves: "dusk" },
 *   { element: "night", enters: "dusk" },
 * ];
 * assert.equal([...enumerate(fromPoset({ poset, elements }))].length, 3);
 * ```
 */
export function fromPoset<E>(problem: MappedPoset<E>): SolutionSpace<E> {
  checkObject(FAILURE, "the argument", problem);
  checkNoMore(FAILURE, arguments[1], "it takes one, { poset, elements }");
  checkFields(FAILURE, problem, FIELDS);
  if (problem instanceof Poset) {
    throw new InputError(`${FAILURE}: it needs { poset, elements }; diverse and count take the Poset itself`);
  }
  const { poset, elements } = problem;
  checkPoset(FAILURE, poset);
  const points = indexItems(poset.items);
  const point = (id: Id): number => findItem(points, id, FAILURE);
  const arcs = new DigraphBuilder().addAll(indexRelations(poset.relations, points));
  return ringSpace({ points, arcs, always: [], never: [] }, elements, point, FAILURE);
}
