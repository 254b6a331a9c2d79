/** From a potential back to k solutions (Lemma 3.1). */
import { InputError } from "../base/errors.ts";
import { checkOutputSize, MOST_SOLUTIONS } from "../base/limits.ts";
import { type Digraph, type Lists, placesByKey } from "../graph/digraph.ts";
import type { Id } from "../graph/ids.ts";
import { checkPotential, wrongPotential } from "../potential/problem.ts";
import type { IndexedSpace } from "../space/indexed_space.ts";

/** ⊥, the items of the space's poset, and ⊤. An item is named after the first point of its block. */
export function vertexNames({ order, names, blockOf }: IndexedSpace<unknown>): Id[] {
  const first = new Array<Id>(order.size);
  names.forEach((name, point) => first[blockOf[point]] ??= name);
  return ["⊥", ...first.slice(1, -1), "⊤"];
}

/** `levelSets`, on a space in numbers. */
export function idealsAt(space: IndexedSpace<unknown>, potential: readonly number[]): Id[][] {
  const failure = "Cannot form level sets";
  const { size, tail, head } = space.order;
  const names = vertexNames(space);
  checkPotential(failure, potential, names);
  const [k] = potential;
  if (k < 1 || k > MOST_SOLUTIONS) throw wrongPotential(failure, potential, names, 0, "k, from 1 to a million");
  if (potential[size - 1] !== 0) throw wrongPotential(failure, potential, names, size - 1, "0");
  const outside = potential.findIndex((p) => p < 0 || p > k);
  if (outside >= 0) throw wrongPotential(failure, potential, names, outside, `an integer from 0 to ${k}`);
  const rising = tail.findIndex((upper, a) => potential[upper] > potential[head[a]]);
  if (rising >= 0) {
    throw new InputError(
      `${failure}: p rises from ${names[head[rising]]} to ${names[tail[rising]]}, which is above it`,
      { option: "potential", index: tail[rising] },
    );
  }
  checkOutputSize(k, potential.slice(1).reduce((sum, p) => sum + p));
  const items = names.slice(1, -1);
  return Array.from({ length: k }, (_, i) => items.filter((_, v) => potential[v + 1] > i));
}

/**
 * The solutions of the level sets, as changes for `listSolutions`. An element comes and goes at its arc's two levels.
 */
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
