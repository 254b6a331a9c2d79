/**
 * Several ideals can give one solution, so the search may branch only on what a solution reveals.
 *
 * It reveals whether its ideal holds any vertex that elements join, one after another, to ⊥ or ⊤. For cuts, matchings
 * and closures that is every vertex with an element. The search decides those vertices, and then the other elements.
 *
 * @module
 */
import { range } from "../base/arrays.ts";
import { lowestBit } from "../base/bits.ts";
import { checkOptions } from "../base/checks.ts";
import { Clock, type RunOptions } from "../base/progress.ts";
import { weakComponents } from "../graph/components.ts";
import { type Digraph, placesByKey, successors } from "../graph/digraph.ts";
import { everyCrossing, everyDecision } from "../poset/branching.ts";
import { heights } from "../poset/heights.ts";
import { IN } from "../poset/partial_ideal.ts";
import { type IndexedSpace, openIdeal } from "../space/indexed_space.ts";
import { type SolutionSpace, Space } from "../space/space.ts";

const FAILURE = "Cannot list the solutions";

/**
 * Every solution once, lazily, in no stated order. Each takes O(n + m) time as a rule, O(m²) at worst, and far less
 * where it is small: the cuts of a path take O(log n) each. The time limit counts only the time spent in here, not the
 * time that the caller takes between solutions.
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
  const indexed = Space.open(space, FAILURE);
  checkOptions(FAILURE, options, []);
  return solutionsOf(indexed, options);
}

function* solutionsOf<E>(space: IndexedSpace<E>, options: RunOptions): Generator<E[], void, undefined> {
  const clock = new Clock(options);
  clock.begin("listing solutions");
  const { order, enters, leaves, carrier } = space;
  const { part } = weakComponents({ size: order.size, tail: leaves, head: enters });
  const isRevealed = (v: number): boolean => part[v] === part[0] || part[v] === part[order.size - 1];
  const otherArcs = [...new Set(carrier.filter((arc) => arc >= 0 && !isRevealed(order.head[arc])))];
  const elementsOn = elementReader(space);

  const ideal = openIdeal(space);
  for (const _ of everyDecision(ideal, middleFirst(order, isRevealed), IN, clock)) {
    for (const _ of everyCrossing(ideal, otherArcs, clock)) {
      const solution = elementsOn(ideal.crossed);
      clock.tick(ideal.crossed.length + solution.length);
      yield* clock.pausedFor(solution);
    }
  }
}

/**
 * The revealed vertices between ⊥ and ⊤, in an order that halves every chain: those at a height that is a multiple of
 * a greater power of two come first. Each decision then settles half of what is open, and not all of it.
 */
function middleFirst(order: Digraph, isRevealed: (v: number) => boolean): Int32Array {
  const isPivot = (v: number): boolean => v > 0 && v < order.size - 1 && isRevealed(v);
  const height = heights(successors(order), isPivot);
  return range(order.size).filter(isPivot).sort((u, v) => lowestBit(height[v]) - lowestBit(height[u]) || u - v);
}

/** Gives the elements that lie on some arcs, in the order of their numbers. */
function elementReader<E>({ order, carrier, catalogue }: IndexedSpace<E>): (arcs: readonly number[]) => E[] {
  const nowhere = order.tail.length;
  const { first, items } = placesByKey(nowhere + 1, carrier.map((arc) => arc < 0 ? nowhere : arc));
  const numbers = new Int32Array(carrier.length);
  return (arcs) => {
    let count = 0;
    for (const a of arcs) for (let i = first[a]; i < first[a + 1]; i++) numbers[count++] = items[i];
    numbers.subarray(0, count).sort();
    const elements = new Array<E>(count);
    for (let i = 0; i < count; i++) elements[i] = catalogue.at(numbers[i]);
    return elements;
  };
}
