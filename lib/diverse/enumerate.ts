import { checkOptions } from "../base/checks.ts";
import { Clock, type RunOptions } from "../base/progress.ts";
import { IN } from "../poset/partial_ideal.ts";
import { elementsWhere, type IndexedSpace, openIdeal } from "../space/indexed_space.ts";
import { type SolutionSpace, Space } from "../space/space.ts";

/**
 * Every solution once, lazily. Each takes O(n + m) time as a rule, and O(m²) at worst. The time limit counts only the
 * time spent in here, not the time that the caller takes between solutions.
 *
 * Several ideals can give one solution, so the search branches on elements, not on items of the poset.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { enumerate, minVertexCuts } from "@kdiverse/core";
 *
 * const arcs = ["sa", "ab", "bt"].map(([from, to]) => ({ from, to }));
 * assert.deepEqual([...enumerate(minVertexCuts({ arcs, source: "s", sink: "t" }))].sort(), [["a"], ["b"]]);
 * ```
 */
export function enumerate<E>(space: SolutionSpace<E>, options: RunOptions = {}): Generator<E[], void, undefined> {
  const failure = "Cannot list the solutions", model = Space.open(space, failure);
  checkOptions(failure, options, []);
  return solutionsOf(model, options);
}

function* solutionsOf<E>(model: IndexedSpace<E>, options: RunOptions): Generator<E[], void, undefined> {
  const { catalogue, enters, leaves, arcOf } = model, ideal = openIdeal(model), { side } = ideal;
  const arcs = [...new Set(arcOf)].filter((arc) => arc >= 0), clock = new Clock(options);
  clock.begin("listing solutions");
  const answer = (question: number, yes: boolean): boolean => {
    clock.tick();
    return yes ? ideal.cross(arcs[question]) : ideal.tie(arcs[question]);
  };
  for (const _ of ideal.everyWay(arcs.length, answer)) {
    clock.tick(arcOf.length);
    yield* clock.pausedFor(elementsWhere(catalogue, (e) => side[enters[e]] === IN && side[leaves[e]] !== IN));
  }
}
