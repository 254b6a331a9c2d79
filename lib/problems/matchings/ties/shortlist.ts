import type { Clock } from "../../../base/progress.ts";
import { type Goal, type Graded, isBetter } from "./goal.ts";
import { Usage } from "./usage.ts";

/** The best matching seen so far, and up to k that are nearly as good and differ most from each other. */
export class Shortlist {
  best!: Graded;
  members: Graded[] = [];
  /** Counts the members and the given matchings. */
  readonly usage: Usage;
  readonly #names: Set<string>;

  constructor(readonly goal: Goal, readonly k: number, readonly given: readonly (readonly number[])[]) {
    this.usage = new Usage(goal.pairs.size, given);
    this.#names = new Set(given.map(String));
  }

  get isFull(): boolean {
    return this.members.length === this.k;
  }

  /** Raises the standard if a weakly stable matching is the best so far. Members that then fall short are dropped. */
  measure(candidate: Graded): void {
    if (this.best !== undefined && !isBetter(candidate, this.best)) return;
    this.best = candidate;
    for (const member of this.members) if (!this.goal.admits(member, candidate)) this.#drop(member);
  }

  isEligible(candidate: Graded): boolean {
    return this.goal.admits(candidate, this.best) && !this.#names.has(String(candidate.matching));
  }

  /** Takes in a weakly stable matching, in place of the member that adds least. Returns whether it stayed. */
  offer(candidate: Graded): boolean {
    this.measure(candidate);
    if (!this.isEligible(candidate)) return false;
    this.members.push(candidate);
    this.usage.add(candidate.matching);
    this.#names.add(String(candidate.matching));
    if (this.members.length <= this.k) return true;

    const distances = this.members.map(({ matching }) => this.usage.distanceTo(matching));
    const nearest = distances.reduce((a, b) => Math.min(a, b));
    const weakest = this.members.filter((_, i) => distances[i] === nearest).reduce((a, b) => isBetter(b, a) ? a : b);
    this.#drop(weakest);
    return weakest !== candidate;
  }

  /** Fills an empty list from candidates that have all been measured. Returns whether the choice is proven best. */
  chooseFrom(candidates: readonly Graded[], steps: number, clock: Clock): boolean {
    const pool = candidates.filter((candidate) => this.isEligible(candidate));
    let choices = 1;
    for (let i = 0; i < Math.min(this.k, pool.length - this.k); i++) choices *= (pool.length - i) / (i + 1);
    if (pool.length > this.k && choices * this.k * this.best.placed <= steps) {
      for (const member of this.#bestChoice(pool, clock)) this.offer(member);
      return true;
    }
    for (let pass = 0; pass < 3; pass++) {
      for (const candidate of pool) {
        this.offer(candidate);
        clock.tick(this.members.length);
      }
    }
    return pool.length <= this.k;
  }

  #bestChoice(pool: readonly Graded[], clock: Clock): Graded[] {
    const chosen: Graded[] = [];
    let record = { chosen, diversity: -1 };
    const extend = (from: number, diversity: number): void => {
      if (chosen.length === this.k) {
        if (diversity > record.diversity) record = { chosen: [...chosen], diversity };
        return;
      }
      for (let i = from; pool.length - i >= this.k - chosen.length; i++) {
        const gain = this.usage.distanceTo(pool[i].matching);
        chosen.push(pool[i]);
        this.usage.add(pool[i].matching);
        extend(i + 1, diversity + gain);
        this.usage.remove(chosen.pop()!.matching);
        clock.tick(pool[i].placed);
      }
    };
    extend(0, 0);
    return record.chosen;
  }

  #drop(member: Graded): void {
    this.members = this.members.filter((other) => other !== member);
    this.usage.remove(member.matching);
    this.#names.delete(String(member.matching));
  }
}
