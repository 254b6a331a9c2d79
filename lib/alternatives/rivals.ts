/**
 * The solutions that one solution of a choice is to keep away from: the other chosen ones, and the given.
 *
 * Most changes leave the worst pair as it is, so that is a poor guide. A solution's penalty is instead a soft maximum
 * of its closeness to its rivals, in which the nearly worst count too.
 *
 * @module
 */
import { gather } from "../base/arrays.ts";
import { type Lists, placesByKey } from "../graph/digraph.ts";
import type { Member, Pool } from "./pool.ts";

/** So much of the penalty is the mean closeness, which breaks ties. */
const MEAN_SHARE = 0.1;

export class Rivals {
  /** For each element, the rivals that change it. */
  readonly #changers: Lists;

  /** A rival that is less close than another by `softness` counts 1/e as much. At Infinity, all count alike. */
  constructor(readonly pool: Pool, readonly members: readonly Member[], readonly softness: number) {
    const element = new Int32Array(members.reduce((count, { changes }) => count + changes.length, 0));
    const rival = new Int32Array(element.length);
    let start = 0;
    members.forEach(({ changes }, j) => {
      element.set(changes, start);
      rival.fill(j, start, start + changes.length);
      start += changes.length;
    });
    const { first, items } = placesByKey(pool.inReference.length, element);
    this.#changers = { first, items: gather(rival, items) };
    pool.counter.tick(first.length / 4 + 2 * element.length);
  }

  closenessOf(member: Member): Float64Array {
    return this.pool.compare(member, this.members);
  }

  penalty(closeness: Float64Array): number {
    const { softness } = this;
    let worst = -Infinity;
    let total = 0;
    for (let j = 0; j < closeness.length; j++) {
      worst = Math.max(worst, closeness[j]);
      total += closeness[j];
    }
    const mean = total / closeness.length;
    if (softness === Infinity) return mean;
    let sum = 0;
    for (let j = 0; j < closeness.length; j++) sum += Math.exp((closeness[j] - worst) / softness);
    this.pool.counter.tick(3 * closeness.length);
    return MEAN_SHARE * mean + (1 - MEAN_SHARE) * (worst + softness * Math.log(sum));
  }

  /** How fast the penalty rises with the closeness to each rival. These shares add up to 1. */
  gradient(closeness: Float64Array): Float64Array {
    const worst = closeness.reduce((most, c) => Math.max(most, c));
    const terms = closeness.map((c) => Math.exp((c - worst) / this.softness));
    const sum = terms.reduce((total, term) => total + term);
    return terms.map((term) => MEAN_SHARE / terms.length + (1 - MEAN_SHARE) * term / sum);
  }

  /** Updates a solution's closeness to each rival, when it gains an element (`sign` 1) or loses it (−1). */
  update(closeness: Float64Array, e: number, sign: number): void {
    const { inReference, comparison: { weight, isCut } } = this.pool;
    if (weight[e] === 0) return;
    const { first, items } = this.#changers;
    const ifHeld = sign * weight[e];
    const ifLacked = isCut ? 0 : -ifHeld;
    const usual = inReference[e] ? ifHeld : ifLacked;
    const changed = inReference[e] ? ifLacked : ifHeld;
    for (let j = 0; j < closeness.length; j++) closeness[j] += usual;
    for (let i = first[e]; i < first[e + 1]; i++) closeness[items[i]] += changed - usual;
    this.pool.counter.tick(2 + closeness.length / 2);
  }

  /** What it adds to hold each of these elements, where the closeness to each rival counts by its share of 1. */
  weightedCloseness(elements: Int32Array, shares: Float64Array): Float64Array {
    const { inReference, comparison: { weight, isCut } } = this.pool;
    const { first, items } = this.#changers;
    const closeness = new Float64Array(elements.length);
    for (let a = 0; a < elements.length; a++) {
      const e = elements[a];
      let changing = 0;
      for (let i = first[e]; i < first[e + 1]; i++) changing += shares[items[i]];
      const holding = inReference[e] ? Math.max(0, 1 - changing) : changing;
      closeness[a] = weight[e] * (isCut ? holding : 2 * holding - 1);
    }
    return closeness;
  }
}
