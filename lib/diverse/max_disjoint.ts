import { checkOptions } from "../base/checks.ts";
import { InputError } from "../base/errors.ts";
import { Clock, type RunOptions } from "../base/progress.ts";
import { reversed, successors } from "../graph/digraph.ts";
import { zeroOneDistances } from "../graph/search.ts";
import { withAir } from "../space/pit.ts";
import { type SolutionSpace, Space } from "../space/space.ts";
import { slice } from "./level_sets.ts";
import { listSolutions } from "./listing.ts";

/**
 * As many solutions as exist with no element in two of them. Takes O(n + m) time.
 * Where the empty set is one solution among others there is no greatest number, and it throws an `InputError`.
 *
 * Disjoint solutions add up to a potential with no element's tension above 1. The highest such potential is the
 * distance from ⊤, where a step down an element's arc has length 1 and a step up is free.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { maxDisjoint, minCuts } from "@kdiverse/core";
 *
 * const arcs = ["sa", "at", "sb", "bc", "ct"].map(([from, to]) => ({ from, to }));
 * assert.equal(maxDisjoint(minCuts({ arcs, source: "s", sink: "t" })).length, 2);
 * ```
 */
export function maxDisjoint<E>(space: SolutionSpace<E>, options: RunOptions = {}): E[][] {
  const failure = "Cannot find the most disjoint solutions";
  const indexed = Space.open(space, failure);
  const { order, enters, leaves, carrier, catalogue } = indexed;
  const { size } = order;
  checkOptions(failure, options, []);
  const clock = new Clock(options);
  clock.begin("finding disjoint solutions");
  const up = successors(reversed(order));
  const down = successors({ size, tail: leaves, head: enters });
  const distance = zeroOneDistances(up, down, [size - 1]);
  if (distance[0] < Infinity) {
    const { solutions } = listSolutions(slice(order, carrier, distance), carrier.length, catalogue.at, clock);
    return solutions.map((solution) => withAir(indexed, solution));
  }
  if (carrier.every((arc) => arc < 0)) return [[]];
  throw new InputError(`${failure}: the empty set is a solution, and any number of copies of it are disjoint`);
}
