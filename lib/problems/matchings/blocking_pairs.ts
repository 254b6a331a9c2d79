import { range } from "../../base/arrays.ts";
import { AcceptablePairs, nameIn } from "./acceptable_pairs.ts";
import { indexMarket } from "./indexed_market.ts";
import { IndexedMatching } from "./indexed_matching.ts";
import type { AnyMarket, Pair } from "./market.ts";

/**
 * The pairs who would both strictly rather be together than keep what a matching gives them. There are none exactly
 * when it is stable, or weakly stable if lists have ties. Takes time linear in the lists.
 * Throws an `InputError` if it is no matching: someone is unknown, over capacity, or not on their partner's list.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { blockingPairs } from "@kdiverse/core";
 *
 * const market = { left: { a: ["x"], b: ["x"] }, right: { x: ["a", "b"] } };
 * assert.deepEqual(blockingPairs(market, [{ left: "b", right: "x" }]), [{ left: "a", right: "x" }]);
 * ```
 */
export function blockingPairs(market: AnyMarket, matching: readonly Pair[]): Pair[] {
  const { current, blocking } = check(market, matching);
  return blocking.map((e) => current.pairs.at(e));
}

/** The same pairs, each with a sentence that says why both would gain. */
export function explainBlocking(market: AnyMarket, matching: readonly Pair[]): (Pair & { reason: string })[] {
  const { current, blocking } = check(market, matching);
  return blocking.map((e) => ({
    ...current.pairs.at(e),
    reason: `${leftReason(current, e)}, and ${rightReason(current, e)}`,
  }));
}

function check(market: AnyMarket, matching: readonly Pair[]): { current: IndexedMatching; blocking: number[] } {
  const pairs = new AcceptablePairs(indexMarket(market));
  const current = new IndexedMatching(pairs, pairs.matchingOf(matching, "Cannot check the matching"));
  return { current, blocking: Array.from(range(pairs.size).filter((e) => current.blocks(e))) };
}

function leftReason({ pairs, left }: IndexedMatching, e: number): string {
  const l = pairs.left.member[e];
  const name = nameIn(pairs.left, e);
  const choice = (pair: number): string => `${nameIn(pairs.right, pair)} (rank ${pairs.left.rank[pair]})`;
  if (left.load[l] === 0) return `${name} has no place and lists ${choice(e)}`;
  if (left.rankToBeat(l) === Infinity) return `${name} has room for another and lists ${choice(e)}`;
  return `${name} prefers ${choice(e)} to ${choice(left.worst[l])}`;
}

function rightReason(current: IndexedMatching, e: number): string {
  const { pairs, right, lecturers } = current;
  const name = nameIn(pairs.right, e);
  const choice = (pair: number): string => `${nameIn(pairs.left, pair)} (rank ${pairs.right.rank[pair]})`;
  const prefersTo = (worst: number): string => `prefers ${choice(e)} to ${choice(worst)}`;
  const r = pairs.right.member[e];
  const hasRoom = right.rankToBeat(r) === Infinity;
  if (lecturers === undefined) return `${name} ${hasRoom ? "has an empty seat" : prefersTo(right.worst[r])}`;

  const lecturer = lecturers.party.member[e];
  const owner = `its lecturer ${nameIn(lecturers.party, e)}`;
  if (!hasRoom) return `${name} is full, but ${owner} ${prefersTo(right.worst[r])}, who is in it`;
  if (lecturers.rankToBeat(lecturer) === Infinity) return `both ${name} and ${owner} have room`;
  if (current.staysWithLecturer(e)) return `${name} has an empty seat and the same lecturer`;
  return `${name} has an empty seat and ${owner} ${prefersTo(lecturers.worst[lecturer])}`;
}
