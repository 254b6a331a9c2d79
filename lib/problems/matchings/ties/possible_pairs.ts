/**
 * Rules out pairs that no weakly stable matching holds, so that the bounds on places and ranks are tighter.
 *
 * A member surely wants a pair if the other possible pairs that it likes as much are too few to fill its seats. If such
 * a pair is left out, its other member must have no worse partner. That member so gets a cutoff, at the first such pair
 * that is ruled out already, or where there are enough of them to fill it. Pairs past a cutoff are ruled out, which may
 * make others surely wanted. Without ties, this is Gale and Shapley's algorithm from both sides at once.
 *
 * @module
 */
import { range } from "../../../base/arrays.ts";
import type { Clock } from "../../../base/progress.ts";
import { type AcceptablePairs, listsOf, type Party } from "../acceptable_pairs.ts";

type PairTest = (e: number) => boolean;

/** Every round is sound by itself, and a long chain of them gains little. */
const MOST_ROUNDS = 50;

/** For each pair, 0 if no weakly stable matching of allowed pairs holds it. A 1 promises nothing. */
export function possiblePairs(pairs: AcceptablePairs, isAllowed: PairTest, clock: Clock): Uint8Array {
  const possible = Uint8Array.from(range(pairs.size), (e) => Number(isAllowed(e)));
  const [left, ...choosers] = pairs.parties.map((party) => new Prospects(party, possible));
  const [right] = choosers;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    clock.tick(pairs.size);
    const onRight = right.ruleOut(left.surelyWanted());
    const wanted = choosers.map((chooser) => chooser.surelyWanted());
    const onLeft = left.ruleOut((e) => wanted.every((isWanted) => isWanted(e)));
    if (onRight + onLeft === 0) break;
  }
  return possible;
}

/**
 * Whether it follows that no weakly stable matching of allowed pairs holds all the required ones: one of those is ruled
 * out, or a pair that is ruled out would always block. False promises nothing.
 */
export function isHopeless(
  pairs: AcceptablePairs,
  isAllowed: PairTest,
  required: readonly number[],
  clock: Clock,
): boolean {
  const possible = possiblePairs(pairs, isAllowed, clock);
  const wanted = pairs.parties.map((party) => new Prospects(party, possible).surelyWanted());
  const alwaysBlocks: PairTest = (e) => !possible[e] && wanted.every((isWanted) => isWanted(e));
  return required.some((e) => !possible[e]) || range(pairs.size).some(alwaysBlocks);
}

/** What the members of one party can still get. */
class Prospects {
  readonly #first: Int32Array;
  readonly #pairs: Int32Array;

  constructor(readonly party: Party, readonly possible: Uint8Array) {
    const { first, items } = listsOf(party, range(possible.length));
    this.#first = first;
    this.#pairs = items;
  }

  /** Tells the pairs that a member would gain by in any matching that lacks them. */
  surelyWanted(): PairTest {
    const { seats, member, rank } = this.party;
    const possible = this.possible.slice();
    const isPossible: PairTest = (e) => possible[e] === 1;
    const filling = seats.map((count, m) => this.#rankOfNth(m, count, isPossible));
    const overfilling = seats.map((count, m) => this.#rankOfNth(m, count + 1, isPossible));
    return (e) => rank[e] < (isPossible(e) ? overfilling : filling)[member[e]];
  }

  /** Applies the cutoffs that follow from what the other side surely wants. Returns how many pairs that rules out. */
  ruleOut(isWanted: PairTest): number {
    const { possible } = this;
    const { seats, member, rank } = this.party;
    const isEnvious: PairTest = (e) => !possible[e] && isWanted(e);
    const cutoff = seats.map((count, m) =>
      Math.min(this.#rankOfNth(m, count, isWanted), this.#rankOfNth(m, 1, isEnvious))
    );
    let ruledOut = 0;
    for (let e = 0; e < possible.length; e++) {
      if (!possible[e] || rank[e] <= cutoff[member[e]]) continue;
      possible[e] = 0;
      ruledOut++;
    }
    return ruledOut;
  }

  /** The rank of a member's nth best pair among those that count: 0 for n = 0, and Infinity if there are fewer. */
  #rankOfNth(member: number, n: number, counts: PairTest): number {
    if (n === 0) return 0;
    let seen = 0;
    for (let i = this.#first[member]; i < this.#first[member + 1]; i++) {
      if (counts(this.#pairs[i])) seen++;
      if (seen === n) return this.party.rank[this.#pairs[i]];
    }
    return Infinity;
  }
}
