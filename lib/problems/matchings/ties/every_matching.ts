/**
 * Every weakly stable matching of a small market, by trying each left member's partners in turn.
 *
 * To pass over a pair and then take a worse one, or none, is to envy it. Its right member must then take nobody worse,
 * and without lecturers it must end up full. Those two rules cut off most dead ends early, and a check from the
 * definition has the last word.
 *
 * @module
 */
import type { Clock } from "../../../base/progress.ts";
import type { AcceptablePairs } from "../acceptable_pairs.ts";
import { IndexedMatching } from "../indexed_matching.ts";

/** The search goes one call deeper for each pair and each left member. */
const MOST_DEPTH = 600;

/** The matchings, or undefined if listing them takes more steps than allowed. */
export function everyMatching(pairs: AcceptablePairs, steps: number, clock: Clock): number[][] | undefined {
  if (pairs.size + pairs.left.seats.length > MOST_DEPTH) return undefined;
  const listing = new Backtracking(pairs, steps, clock);
  listing.extend(0, 0);
  return listing.stepsLeft > 0 ? listing.found : undefined;
}

class Backtracking {
  readonly found: number[][] = [];
  readonly #matching: number[] = [];
  /** The empty seats of each party's members. */
  readonly #empty: Float64Array[];
  /** For each right member: the worst rank that it holds, and the best that envies it. */
  readonly #worst: Float64Array;
  readonly #cutoff: Float64Array;
  /** For each pair, how many later ones have the same right member. */
  readonly #later: Int32Array;

  constructor(readonly pairs: AcceptablePairs, public stepsLeft: number, readonly clock: Clock) {
    const { seats, member } = pairs.right;
    this.#empty = pairs.parties.map((party) => party.seats.slice());
    this.#worst = new Float64Array(seats.length);
    this.#cutoff = new Float64Array(seats.length).fill(Infinity);
    this.#later = member.map((r, e) => member.subarray(e + 1).filter((other) => other === r).length);
  }

  /** Tries every way to give `l` more partners, from pair `from` on, and then to go on with the next member. */
  extend(l: number, from: number): void {
    if (!this.#spend(1)) return;
    if (l === this.pairs.left.seats.length) return this.#finish();
    const end = this.pairs.lists.first[l + 1];
    for (let e = from; e < end; e++) {
      if (this.#fits(e)) this.#holding(e, () => this.extend(l, e + 1));
    }
    this.#envying(l, () => this.extend(l + 1, end));
  }

  #spend(steps: number): boolean {
    this.clock.tick(steps);
    this.stepsLeft -= steps;
    return this.stepsLeft > 0;
  }

  #fits(e: number): boolean {
    const { parties, right } = this.pairs;
    const isBarred = right.rank[e] > this.#cutoff[right.member[e]];
    return !isBarred && parties.every(({ member }, i) => this.#empty[i][member[e]] > 0);
  }

  #holding(e: number, goOn: () => void): void {
    const { parties, right } = this.pairs;
    const r = right.member[e];
    const worst = this.#worst[r];
    this.#worst[r] = Math.max(worst, right.rank[e]);
    parties.forEach(({ member }, i) => this.#empty[i][member[e]]--);
    this.#matching.push(e);
    goOn();
    this.#matching.pop();
    parties.forEach(({ member }, i) => this.#empty[i][member[e]]++);
    this.#worst[r] = worst;
  }

  /** Goes on under the cutoffs that the envy of `l` sets, unless they cannot be kept. */
  #envying(l: number, goOn: () => void): void {
    const { lists, left, right, lecturers } = this.pairs;
    const [ofLeft, ofRight] = this.#empty;
    const last = this.#matching.at(-1) ?? -1;
    const rankOfLast = left.member[last] === l ? left.rank[last] : 0;
    const rankToBeat = ofLeft[l] > 0 ? Infinity : rankOfLast;
    const changed: [member: number, cutoff: number][] = [];
    let isHopeless = false;
    for (let e = lists.first[l]; e < lists.first[l + 1] && !isHopeless; e++) {
      const r = right.member[e];
      if (left.rank[e] < rankToBeat && !this.#matching.includes(e)) {
        changed.push([r, this.#cutoff[r]]);
        this.#cutoff[r] = Math.min(this.#cutoff[r], right.rank[e]);
      }
      const mustFill = lecturers === undefined && this.#cutoff[r] < Infinity;
      isHopeless = this.#worst[r] > this.#cutoff[r] || (mustFill && ofRight[r] > this.#later[e]);
    }
    if (!isHopeless) goOn();
    for (const [r, cutoff] of changed) this.#cutoff[r] = cutoff;
  }

  #finish(): void {
    this.#spend(this.pairs.size / 4);
    if (new IndexedMatching(this.pairs, this.#matching).isStable) this.found.push([...this.#matching]);
  }
}
