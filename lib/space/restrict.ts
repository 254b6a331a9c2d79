import { gather } from "../base/arrays.ts";
import { checkArray, checkKeys, checkObject } from "../base/checks.ts";
import { InputError } from "../base/errors.ts";
import { listed } from "../base/text.ts";
import { DigraphBuilder } from "../graph/digraph.ts";
import { shortestPath } from "../graph/search.ts";
import { indexSpace, nameOf } from "./indexed_space.ts";
import { type SolutionSpace, Space, spaceOf } from "./space.ts";

/** Conditions on solutions. An element may be a plain copy: `{ left, right }`, `{ index }` or `{ from, to }`. */
export interface Restriction<E> {
  /** Elements that every solution must hold. */
  require?: readonly Partial<E>[];
  /** Elements that no solution may hold. */
  forbid?: readonly Partial<E>[];
}

const FAILURE = "Cannot restrict the space";

/**
 * The solutions that hold all of `require` and none of `forbid`, as a space of the same kind. Takes O(n + m) time.
 * If no solution is left, throws an `InputError` that names the elements at odds.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { count, minCuts, restrict } from "@kdiverse/core";
 *
 * const arcs = [{ from: "s", to: "a" }, { from: "a", to: "b" }, { from: "b", to: "t" }];
 * const cuts = minCuts({ arcs, source: "s", sink: "t" });
 * assert.equal(count(restrict(cuts, { forbid: [{ from: "a", to: "b" }] })), 2n);
 * ```
 */
export function restrict<E, S extends SolutionSpace<E>>(
  space: S & SolutionSpace<E>,
  restriction: Restriction<NoInfer<E>>,
): S {
  const model = Space.open(space, FAILURE), { catalogue, order, enters, leaves, arcOf } = model, top = order.size - 1;
  checkObject(FAILURE, "the restriction", restriction);
  checkKeys(FAILURE, "option", restriction, ["require", "forbid"]);
  const { require = [], forbid = [] } = restriction;
  checkArray(FAILURE, "require", require);
  checkArray(FAILURE, "forbid", forbid);

  const arcs = new DigraphBuilder().addAll({ size: order.size, tail: leaves, head: enters }).addAll(order);
  const reasons = new Map<number, string>();
  const imply = (from: number, to: number, verb: string, e: number): void => {
    reasons.set(arcs.add(from, to), `${verb} ${nameOf(catalogue, e)}`);
  };
  for (const element of require) {
    const e = catalogue.find(element, FAILURE);
    if (e < 0 || arcOf[e] < 0) {
      throw new InputError(`${FAILURE}: ${nameOf(catalogue, e, element)} is required, but is in no ${model.noun}`);
    }
    imply(0, enters[e], "requiring", e);
    imply(leaves[e], top, "requiring", e);
  }
  for (const element of forbid) {
    const e = catalogue.find(element, FAILURE);
    if (e >= 0) imply(enters[e], leaves[e], "forbidding", e);
  }

  const implications = arcs.build(order.size);
  const restricted = indexSpace({ ...model, implications, always: [0], never: [top] });
  if (restricted === undefined) {
    const atOdds = new Set(shortestPath(implications, 0, top)!.flatMap((a) => reasons.get(a) ?? []));
    throw new InputError(`${FAILURE}: no ${model.noun} is left after ${listed([...atOdds], String)}`);
  }
  const blockOf = gather(restricted.blockOf, model.blockOf), unrestricted = model.unrestricted ?? model;
  return spaceOf({ ...restricted, blockOf, unrestricted }, { ...space });
}
