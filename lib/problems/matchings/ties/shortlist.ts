import { bestFirst, type Graded, type Grader, isBetter, meanRankOf } from "./grader.ts";
import { Usage } from "./usage.ts";

/** Quality comes first: a step down a list, or a place lost, must add this share to a matching's distance. */
export const LEAST_GAIN = 0.005;

/** The best matching seen so far, and up to k that are nearly as good and differ most from each other. */
export class Shortlist {
  best!: Graded;
  members: Graded[] = [];
  /** Counts the members and the given matchings. */
  readonly usage: Usage;
  readonly #names: Set<string>;

  constructor(
    readonly grader: Grader,
    readonly k: number,
    readonly given: readonly (readonly number[])[],
    readonly keepBest = false,
  ) {
    this.usage = new Usage(grader.pairs.size, given);
    this.#names = new Set(given.map(String));
  }

  get isFull(): boolean {
    return this.members.length === this.k;
  }

  /** Raises the standard if a weakly stable matching is the best so far. Members that then fall short are dropped. */
  measure(candidate: Graded): void {
    if (this.best !== undefined && !isBetter(candidate, this.best)) return;
    this.best = candidate;
    for (const member of this.members) if (!this.grader.admits(member, candidate)) this.#drop(member);
  }

  /** Takes in a weakly stable matching, in place of the member that adds least. Returns whether it stayed. */
  offer(candidate: Graded): boolean {
    this.measure(candidate);
    if (!this.grader.admits(candidate, this.best) || this.#names.has(String(candidate.matching))) return false;
    this.members.push(candidate);
    this.usage.add(candidate.matching);
    this.#names.add(String(candidate.matching));
    if (this.members.length <= this.k) return true;

    const weakest = this.#weakest();
    this.#drop(weakest);
    return weakest !== candidate;
  }

  /** The member that adds the least distance, after a charge for what it gives up in places and ranks. */
  #weakest(): Graded {
    const { members, best, usage } = this;
    const distances = members.map(({ matching }) => usage.distanceTo(matching));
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

  #drop(member: Graded): void {
    this.members = this.members.filter((other) => other !== member);
    this.usage.remove(member.matching);
    this.#names.delete(String(member.matching));
  }
}
