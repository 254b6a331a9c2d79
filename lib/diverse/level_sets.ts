/** From a potential back to k solutions (Lemma 3.1). */
import { checkInteger } from "../base/checks.ts";
import { InputError } from "../base/errors.ts";
import { checkOutputSize, MOST_SOLUTIONS } from "../base/limits.ts";
import { type Digraph, type Lists, placesByKey } from "../graph/digraph.ts";
import type { Id } from "../graph/ids.ts";
import { checkPotential } from "../potential/problem.ts";
import { type SolutionSpace, Space } from "../space/space.ts";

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
  const failure = "Cannot form level sets";
  const { size, tail, head } = Space.open(space, failure).order;
  checkPotential(failure, potential, size);
  const [k] = potential;
  checkInteger(failure, "p(⊥)", k, 1, MOST_SOLUTIONS);
  checkInteger(failure, "p(⊤)", potential[size - 1], 0, 0);
  const { items } = space.poset;
  const names = ["⊥", ...items, "⊤"];
  const rising = tail.findIndex((upper, a) => potential[upper] > potential[head[a]]);
  if (rising >= 0) {
    throw new InputError(
      `${failure}: p rises from ${names[head[rising]]} to ${names[tail[rising]]}, which is above it`,
    );
  }
  checkOutputSize(k, potential.slice(1).reduce((sum, p) => sum + p));
  return Array.from({ length: k }, (_, i) => items.filter((_, v) => potential[v + 1] > i));
}

/** The solutions of the level sets, as changes for `listSolutions`. An element comes and goes at its arc's two levels. */
export function slice({ tail, head }: Digraph, carrier: Int32Array, potential: Float64Array): Lists {
  const k = potential[0];
  const levels = new Int32Array(2 * carrier.length).fill(k);
  let total = 0;
  for (let e = 0; e < carrier.length; e++) {
    const a = carrier[e];
    if (a < 0 || potential[tail[a]] >= potential[head[a]]) continue;
    levels[2 * e] = potential[tail[a]];
    levels[2 * e + 1] = potential[head[a]];
    total += levels[2 * e + 1] - levels[2 * e];
  }
  checkOutputSize(k, total);
  const { first, items } = placesByKey(k + 1, levels);
  // Element e has the places 2e and 2e + 1 in `levels`.
  for (let i = 0; i < first[k]; i++) items[i] >>= 1;
  return { first: first.subarray(0, k + 1), items };
}
