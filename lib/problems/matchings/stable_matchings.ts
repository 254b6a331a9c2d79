/**
 * Stable matchings as a solution space (§5.3).
 *
 * The stable matchings are the ideals of the order on the rotations. A pair enters with the rotation that makes it,
 * and leaves with the one that breaks it.
 *
 * @module
 */
import { checkOptions, wrong } from "../../base/checks.ts";
import { Clock, type RunOptions } from "../../base/progress.ts";
import { type Catalogue, indexSpace } from "../../space/indexed_space.ts";
import { type SolutionSpace, spaceOf } from "../../space/space.ts";
import { DigraphBuilder } from "../../graph/digraph.ts";
import type { Id } from "../../graph/ids.ts";
import { findMember, type IndexedMarket, indexMarket, type Market } from "./market.ts";
import { findRotations } from "./rotations.ts";

/** Two who are matched. */
export interface Pair {
  /** The member of the left side. */
  readonly left: Id;
  /** The member of the right side. */
  readonly right: Id;
}

/** A cycle of changes that turns one stable matching into another, worse for the left side and better for the right. */
export interface Rotation {
  /** Its name in the space's `blocks` and `poset`: "ρ1", "ρ2" and so on. */
  name: string;
  /** Who leaves which partner for which. Each move goes to the partner that the next one leaves. */
  moves: { left: Id; from: Id; to: Id }[];
}

/** The stable matchings of a market. */
export interface MatchingSpace extends SolutionSpace<Pair> {
  /** Doing them in this order leads from the matching that the left side likes best to the right side's favourite. */
  readonly rotations: readonly Rotation[];
}

/**
 * All the stable matchings of a market, as sets of pairs. Takes time linear in the lists, which is O(n²) for n a side.
 * Throws an `InputError` for a listed id that has no list of its own, for one listed twice, and for a tie.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { count, stableMatchings } from "@kdiverse/core";
 *
 * const space = stableMatchings({ left: { a: ["x", "y"], b: ["y", "x"] }, right: { x: ["b", "a"], y: ["a", "b"] } });
 * assert.deepEqual([count(space), space.rotations.length], [2n, 1]);
 * ```
 */
export function stableMatchings(market: Market, options: RunOptions = {}): MatchingSpace {
  checkOptions("Cannot find the stable matchings", options, []);
  const clock = new Clock(options);
  clock.begin("finding rotations");
  return matchingSpace(indexMarket(market), clock);
}

export function matchingSpace(market: IndexedMarket, clock: Clock): MatchingSpace {
  const { left, right } = market, { start, moves, order } = findRotations(market, clock);
  const bottom = moves.length, top = bottom + 1, partnerAt = (entry: number): Id => right.ids.list[left.items[entry]];

  // Each left member's stable partners, best first, with the rotation that brings each.
  const chains = Array.from(start, (entry) => entry < 0 ? [] : [{ entry, enters: bottom }]);
  const rotations = moves.map((cycle, enters): Rotation => ({
    name: `ρ${enters + 1}`,
    moves: cycle.map(({ member, entry }) => {
      const chain = chains[member], from = partnerAt(chain[chain.length - 1].entry);
      chain.push({ entry, enters });
      return { left: left.ids.list[member], from, to: partnerAt(entry) };
    }),
  }));

  const implications = new DigraphBuilder(), pairs: Pair[] = [], steps: number[] = [];
  chains.forEach((chain, l) =>
    chain.forEach(({ entry, enters }, i) => {
      implications.add(chain[i + 1]?.enters ?? top, enters);
      pairs.push({ left: left.ids.list[l], right: partnerAt(entry) });
      steps.push(i > 0 ? entry - chain[i - 1].entry : 0);
    })
  );
  const model = indexSpace({
    implications: implications.addAll(order).build(top + 1),
    always: [bottom],
    never: [top],
    catalogue: pairCatalogue(market, pairs),
    names: rotations.map(({ name }) => name),
    noun: "stable matching",
    steps: Float64Array.from(steps),
  })!;
  return spaceOf(model, { rotations });
}

export function describePair({ left, right }: Pair): string {
  return `${left} – ${right}`;
}

function pairCatalogue({ left, right }: IndexedMarket, pairs: Pair[]): Catalogue<Pair> {
  let numbers: Map<number, number> | undefined;
  const keyOf = (pair: Pair, failure: string): number => {
    if (pair?.left === undefined || pair.right === undefined) throw wrong(failure, "a pair", pair, "{ left, right }");
    const l = findMember(left.ids, "left", pair.left, failure);
    return l * right.ids.size + findMember(right.ids, "right", pair.right, failure);
  };
  return {
    size: pairs.length,
    at: (e) => pairs[e],
    find(pair, failure): number {
      numbers ??= new Map(pairs.map((known, e) => [keyOf(known, failure), e]));
      return numbers.get(keyOf(pair as Pair, failure)) ?? -1;
    },
    describe: describePair,
  };
}
