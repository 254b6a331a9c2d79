/** From a potential back to k solutions (Lemma 3.1). */
import { checkInteger } from "../base/checks.ts";
import { InputError } from "../base/errors.ts";
import { checkOutputSize, MOST_SOLUTIONS } from "../base/limits.ts";
import type { Digraph, Lists } from "../graph/digraph.ts";
import type { Id } from "../graph/ids.ts";
import { checkPotential } from "../potential/problem.ts";
import { type SolutionSpace, Space } from "./space.ts";

/**
 * Slices a k-potential into k nested ideals of the space's poset, largest first: ideal i, counted from 1, holds the
 * items with p ≥ i. Takes O(kn + m) time. Throws an `InputError` for anything but a k-potential.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { levelSets, minCuts } from "@kdiverse/core";
 *
 * const arcs = [{ from: "s", to: "a" }, { from: "a", to: "b" }, { from: "b", to: "t" }];
 * const path = minCuts({ arcs, source: "s", sink: "t" });
 * assert.deepEqual(levelSets(path, [3, 2, 1, 0]), [["a", "b"], ["a"], []]);
 * ```
 */
export function levelSets(space: SolutionSpace<unknown>, potential: readonly number[]): Id[][] {
  const failure = "Cannot form level sets",
    { size, tail, head } = Space.open(space, failure).order,
    [k] = potential ?? [];
  checkPotential(failure, potential, size);
  checkInteger(failure, "p(⊥)", k, 1, MOST_SOLUTIONS);
  checkInteger(failure, "p(⊤)", potential[size - 1], 0, 0);
  const { items } = space.poset, names = ["⊥", ...items, "⊤"];
  const rising = tail.findIndex((upper, a) => potential[upper] > potential[head[a]]);
  if (rising >= 0) {
    throw new InputError(
      `${failure}: p rises from ${names[head[rising]]} to ${names[tail[rising]]}, which is above it`,
    );
  }
  checkOutputSize(k, potential.slice(1).reduce((sum, p) => sum + p));
  return Array.from({ length: k }, (_, i) => items.filter((_, v) => potential[v + 1] > i));
}

/** The solutions of the level sets, as numbers. Element `e` is in those between the levels of the ends of its arc. */
export function slice({ tail, head }: Digraph, arcOf: Int32Array, potential: Float64Array): Lists {
  const k = potential[0], first = new Int32Array(k + 1), change = new Int32Array(k + 1);
  const from = new Int32Array(arcOf.length), to = new Int32Array(arcOf.length);
  let total = 0;
  for (let e = 0; e < arcOf.length; e++) {
    const a = arcOf[e];
    if (a < 0 || potential[tail[a]] >= potential[head[a]]) continue;
    change[from[e] = potential[tail[a]]]++;
    change[to[e] = potential[head[a]]]--;
    total += to[e] - from[e];
  }
  checkOutputSize(k, total);
  for (let i = 0, size = 0; i < k; i++) first[i + 1] = first[i] + (size += change[i]);
  const items = new Int32Array(total), next = first.slice();
  for (let e = 0; e < arcOf.length; e++) for (let i = from[e], end = to[e]; i < end; i++) items[next[i]++] = e;
  return { first, items };
}
