import { bestFirst, type Graded, type Grader, isBetter } from "./grader.ts";
import { Usage } from "./usage.ts";

/** The best matching seen so far, and up to k that are nearly as good and differ most from each other. */
export class Shortlist {
  best!: Graded;
  members: Graded[] = [];
  /** Counts the members and the given matchings. */
  readonly usage: Usage;
  readonly #names: Set<string>;

  constructor(readonly grader: Grader, readonly k: number, readonly given: readonly (readonly number[])[]) {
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

    const distances = this.members.map(({ matching }) => this.usage.distanceTo(matching));
    const nearest = distances.reduce((a, b) => Math.min(a, b));
    const addingLeast = this.members.filter((_, i) => distances[i] === nearest);
    const weakest = addingLeast.sort(bestFirst).at(-1)!;
    this.#drop(weakest);
    return weakest !== candidate;
  }

  #drop(member: Graded): void {
    this.members = this.members.filter((other) => other !== member);
    this.usage.remove(member.matching);
    this.#names.delete(String(member.matching));
  }
}
