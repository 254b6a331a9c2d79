import { bestFirst, isBetter, meanRankOf, type Scored, type Scorer } from "./scorer.ts";
import { PairCounts } from "./pair_counts.ts";

/** Quality comes first: a step down a list, or a place lost, must add this share to a matching's distance. */
export const LEAST_GAIN = 0.005;

/** The best matching seen so far, and up to k that are nearly as good and differ most from each other. */
export class Shortlist {
  best!: Scored;
  members: Scored[] = [];
  /** Counts the members and the given matchings. */
  readonly counts: PairCounts;
  readonly #names: Set<string>;

  constructor(
    readonly scorer: Scorer,
    readonly k: number,
    readonly given: readonly (readonly number[])[],
    readonly keepBest = false,
  ) {
    this.counts = new PairCounts(scorer.pairs.size, given);
    this.#names = new Set(given.map(String));
  }

  get isFull(): boolean {
    return this.members.length === this.k;
  }

  /** Takes in a weakly stable matching, in place of the member that adds least. A new best may drop several. */
  offer(candidate: Scored): void {
    if (this.best === undefined || isBetter(candidate, this.best)) {
      this.best = candidate;
      for (const member of this.members) if (!this.scorer.admits(member, candidate)) this.#drop(member);
    }
    if (!this.scorer.admits(candidate, this.best) || this.#names.has(String(candidate.matching))) return;
    this.members.push(candidate);
    this.counts.add(candidate.matching);
    this.#names.add(String(candidate.matching));
    if (this.members.length > this.k) this.#drop(this.#weakest());
  }

  /** The member that adds the least distance, after a charge for what it gives up in places and ranks. */
  #weakest(): Scored {
    const { members, best, counts } = this;
    const distances = members.map(({ matching }) => counts.distanceTo(matching));
    const price = LEAST_GAIN * distances.reduce((a, b) => a + b) / members.length;
    const [leader, runnerUp] = [...members].sort(bestFirst);
    const kept = this.keepBest && isBetter(leader, runnerUp) ? leader : undefined;
    const worths = members.map(({ placed, totalRank }, i) => {
      if (members[i] === kept) return Infinity;
      const extraSteps = totalRank - placed * meanRankOf(best);
      return distances[i] - price * (extraSteps + best.placed - placed);
    });
    const least = worths.reduce((a, b) => Math.min(a, b));
    return members.filter((_, i) => worths[i] === least).sort(bestFirst).at(-1)!;
  }

  #drop(member: Scored): void {
    this.members = this.members.filter((other) => other !== member);
    this.counts.remove(member.matching);
    this.#names.delete(String(member.matching));
  }
}
