/**
 * Stable matchings as a solution space (§5.3).
 *
 * The stable matchings are the ideals of the order on the rotations. A pair enters with the rotation that makes it,
 * and leaves with the one that breaks it.
 *
 * @module
 */
import { checkInteger, checkOptions } from "../../base/checks.ts";
import { InputError } from "../../base/errors.ts";
import { Clock, type RunOptions } from "../../base/progress.ts";
import { listed, quote } from "../../base/text.ts";
import { DigraphBuilder } from "../../graph/digraph.ts";
import type { Id } from "../../graph/ids.ts";
import type { Catalogue } from "../../space/catalogue.ts";
import { indexSpace } from "../../space/indexed_space.ts";
import { type SolutionSpace, spaceOf } from "../../space/space.ts";
import { restrict } from "../../alternatives/restrict.ts";
import { firstTie, type IndexedMarket, indexMarket, membersOfPair, ranksOf } from "./indexed_market.ts";
import { type AnyMarket, describePair, type Pair, type ProjectMarket } from "./market.ts";
import { rankAt } from "./preferences.ts";
import { findRotations } from "./rotations.ts";

/** A cycle of changes that turns one stable matching into another, worse for the left side and better for the right. */
export interface Rotation {
  /** Its name in the space's `blocks` and `poset`: "ρ1", "ρ2" and so on. */
  name: string;
  /**
   * Who leaves which partner for which. Each move goes to the partner that the next one leaves, or to another project
   * of the same lecturer.
   */
  moves: { left: Id; from: Id; to: Id }[];
}

/** The stable matchings of a market. */
export interface MatchingSpace extends SolutionSpace<Pair> {
  /**
   * Doing them in this order leads from the matching that the left side likes best to the right side's favourite. After
   * `restrict` or `optima`, they are just those that lie between the two ends of what is left.
   */
  readonly rotations: readonly Rotation[];
}

/** Options of {@link stableMatchings} and {@link projectAllocations}. */
export interface MarketOptions extends RunOptions {
  /**
   * Keeps only the matchings in which no left member has a partner of a worse rank: 3 means "nobody below their third
   * choice". If there is none, an `InputError` names who makes it impossible. Default: no limit.
   */
  worstRank?: number;
}

/**
 * All the stable matchings of a market of any kind, as sets of pairs. Takes time linear in the lists, which is O(n²)
 * for n a side. Throws an `InputError` for a listed id with no list of its own, for one listed twice, and for a tie.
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
export function stableMatchings(market: AnyMarket, options: MarketOptions = {}): MatchingSpace {
  checkOptions(FAILURE, options, ["worstRank"]);
  const clock = new Clock(options);
  clock.begin("finding rotations");
  return strictSpace(indexMarket(market), options.worstRank, clock);
}

/**
 * All the stable allocations of students to projects, as sets of `{ left: student, right: project }`. Stability is
 * that of Abraham, Irving and Manlove (2007). Takes time linear in the lists, and at worst a pass over a lecturer's
 * students for each offer that they turn down. Throws as {@link stableMatchings} does.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { projectAllocations } from "@kdiverse/core";
 *
 * const { certain } = projectAllocations({
 *   students: { a: ["x"], b: ["y"] },
 *   projects: { x: { lecturer: "t", capacity: 1 }, y: { lecturer: "t", capacity: 1 } },
 *   lecturers: { t: { capacity: 1, prefers: ["b", "a"] } },
 * });
 * assert.deepEqual(certain, [{ left: "b", right: "y" }]);
 * ```
 */
export function projectAllocations(market: ProjectMarket, options: MarketOptions = {}): MatchingSpace {
  return stableMatchings(market, options);
}

const FAILURE = "Cannot find the stable matchings";

/** How many an error names of those who make a condition impossible. An organiser must deal with each. */
export const MOST_AT_FAULT = 100;

export function strictSpace(market: IndexedMarket, worstRank: number | undefined, clock: Clock): MatchingSpace {
  const tie = firstTie(market);
  if (tie !== undefined) {
    throw new InputError(
      `Cannot read the list of ${quote(tie.owner)}: ${quote(tie.tied)} is a tie; use alternativesWithTies`,
      { code: "unsupported", value: tie.owner },
    );
  }
  if (worstRank === undefined) return matchingSpace(market, clock);
  checkWorstRank(FAILURE, worstRank);
  const space = matchingSpace(market, clock);
  const rankOf = ranksOf(market).left;
  const isTooLow = (pair: Pair): boolean => rankOf(pair) > worstRank;
  // The first matching is the best for every left member at once, so it alone decides.
  const atFault = space.solutionOf([]).filter(isTooLow);
  if (atFault.length === 0) return restrict(space, { forbid: space.possible.filter(isTooLow) });
  const names = listed(atFault, (pair) => `${quote(pair.left)} has rank ${rankOf(pair)}`, MOST_AT_FAULT);
  throw new InputError(`${rankFailure(worstRank)}: even in the stable matching that is best for them, ${names}`, {
    code: "infeasible",
    option: "worstRank",
    value: worstRank,
  });
}

export function checkWorstRank(failure: string, worstRank: number): void {
  if (worstRank !== Infinity) checkInteger(failure, "worstRank", worstRank, 1, Number.MAX_SAFE_INTEGER);
}

export function rankFailure(worstRank: number): string {
  return `Cannot keep everyone at rank ${worstRank} or better`;
}

/** The space of a market whose lists are taken in the order of their entries. */
export function matchingSpace(market: IndexedMarket, clock: Clock): MatchingSpace {
  const { left, right } = market;
  const { start, moves, order } = findRotations(market, clock);
  const bottom = moves.length;
  const top = bottom + 1;
  const partnerAt = (entry: number): Id => right.ids.list[left.items[entry]];

  // For each seat of each left member: who takes it in turn, best first, with the rotation that brings each.
  const seats = start.map((entries) => entries.map((entry) => [{ entry, enters: bottom }]));
  const rotations = moves.map((cycle, enters): Rotation => ({
    name: `ρ${enters + 1}`,
    moves: cycle.map(({ member, from, entry }) => {
      const vacated = seats[member].find((chain) => left.items[chain.at(-1)!.entry] === from)!;
      vacated.push({ entry, enters });
      return { left: left.ids.list[member], from: right.ids.list[from], to: partnerAt(entry) };
    }),
  }));

  const implications = new DigraphBuilder();
  const pairs: Pair[] = [];
  const steps: number[] = [];
  for (const [l, chains] of seats.entries()) {
    for (const chain of chains) {
      for (const [i, { entry, enters }] of chain.entries()) {
        implications.add(chain[i + 1]?.enters ?? top, enters);
        pairs.push({ left: left.ids.list[l], right: partnerAt(entry) });
        steps.push(i > 0 ? rankAt(left, l, entry) - rankAt(left, l, chain[i - 1].entry) : 0);
      }
    }
  }
  const indexed = indexSpace({
    implications: implications.addAll(order).build(top + 1),
    always: [bottom],
    never: [top],
    catalogue: pairCatalogue(market, pairs),
    names: rotations.map(({ name }) => name),
    noun: "stable matching",
    steps: Float64Array.from(steps),
    // A rotation that a restriction has put into ⊥ or ⊤ can no longer happen.
    details: ({ blockOf }) => ({
      rotations: rotations.filter((_, i) => blockOf[i] !== blockOf[bottom] && blockOf[i] !== blockOf[top]),
    }),
  })!;
  return spaceOf(indexed, { rotations });
}

function pairCatalogue(market: IndexedMarket, pairs: Pair[]): Catalogue<Pair> {
  let numbers: Map<number, number> | undefined;
  const keyOf = (pair: Pair, failure: string): number => {
    const [l, r] = membersOfPair(market, pair, failure);
    return l * market.right.ids.size + r;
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
