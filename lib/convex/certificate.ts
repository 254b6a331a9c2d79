/**
 * Checks that a flow proves a k-potential optimal. It shares nothing with the solvers.
 *
 * The cost is a sum of terms, each a convex function of one tension p(u) − p(v). Suppose that each term is given a flow
 * between its slopes on either side of the present tension. The term then lies above the line with that slope. If the
 * flows balance at every vertex, those lines add up to the same for every potential, so none costs less.
 *
 * A vertex at k cannot rise and one at 0 cannot fall, so each need only balance one way. And ⊥ and ⊤ cannot move, so a
 * term that ends there needs no flow in the certificate: any that its slopes allow will do.
 *
 * @module
 */
import { range } from "../base/arrays.ts";
import { contract, DigraphBuilder } from "../graph/digraph.ts";

/** What it costs to raise a term's tension from x to x + 1. */
export type Slope = (x: number) => number;

/** Add every term and every flow, and then call `fault`. */
export class CertificateCheck {
  /** For each vertex, the least and the greatest slope of its linear terms and of those that end at ⊥ or ⊤. */
  readonly #least: Float64Array;
  readonly #greatest: Float64Array;
  /** The other terms, and the flows, each from its lesser vertex. A flow has no slopes, and a term no amount. */
  readonly #pairs = new DigraphBuilder();
  readonly #entries: { low: number[]; high: number[]; amount: number[] } = { low: [], high: [], amount: [] };
  #isFeasible: boolean;

  constructor(readonly potential: ArrayLike<number>, readonly k: number) {
    const levels = Array.from(potential);
    this.#least = new Float64Array(levels.length);
    this.#greatest = new Float64Array(levels.length);
    this.#isFeasible = levels[0] === k && levels.at(-1) === 0 && levels.every((p) => p >= 0 && p <= k);
  }

  /** A cost of `rate` for each unit of p(u) − p(v). */
  linear(u: number, v: number, rate: number): void {
    if (u === v) return;
    this.#allow(u, rate, rate);
    this.#allow(v, -rate, -rate);
  }

  /** A convex cost of p(u) − p(v). It is not asked for a slope beyond ±k. */
  term(u: number, v: number, slope: Slope): void {
    if (u === v || !this.#isFeasible) return;
    const tension = this.potential[u] - this.potential[v];
    const low = tension > -this.k ? slope(tension - 1) : -Infinity;
    const high = tension < this.k ? slope(tension) : Infinity;
    if (low === Infinity || high === -Infinity) this.#isFeasible = false;
    if (this.#isInner(u) && this.#isInner(v)) return this.#record(u, v, low, high, 0);
    this.#allow(u, low, high);
    this.#allow(v, -high, -low);
  }

  /** A flow for the terms of p(u) − p(v). It must be a safe integer. */
  flow(u: number, v: number, amount: number): void {
    if (u !== v && this.#isInner(u) && this.#isInner(v)) this.#record(u, v, 0, 0, amount);
  }

  /** What is wrong, or undefined if the potential is proven optimal. */
  fault(): string | undefined {
    const { potential, k } = this;
    if (!this.#isFeasible) return `its potential is no ${k}-potential`;
    const unproven = "the certificate does not prove it optimal";
    const size = potential.length;
    const { tail, head, imageOf: pairOf } = contract(this.#pairs.build(size), range(size), size);
    const low = totals(this.#entries.low, pairOf, tail.length);
    const high = totals(this.#entries.high, pairOf, tail.length);
    const amount = totals(this.#entries.amount, pairOf, tail.length);

    const inflow = new Array<bigint>(size).fill(0n);
    for (let pair = 0; pair < tail.length; pair++) {
      const isAllowed = low[pair] <= amount[pair] && amount[pair] <= high[pair] && Number.isSafeInteger(amount[pair]);
      if (!isAllowed) return `${unproven}: a flow is not between the slopes of its cost`;
      if (amount[pair] === 0) continue;
      inflow[tail[pair]] -= BigInt(amount[pair]);
      inflow[head[pair]] += BigInt(amount[pair]);
    }
    for (let v = 1; v < size - 1; v++) {
      const gainsByRising = potential[v] < k && !(inflow[v] <= this.#greatest[v]);
      const gainsByFalling = potential[v] > 0 && !(inflow[v] >= this.#least[v]);
      if (gainsByRising || gainsByFalling) return `${unproven}: its flow is not balanced`;
    }
  }

  #isInner(v: number): boolean {
    return v > 0 && v < this.potential.length - 1;
  }

  #allow(v: number, low: number, high: number): void {
    this.#least[v] += low;
    this.#greatest[v] += high;
  }

  #record(u: number, v: number, low: number, high: number, amount: number): void {
    if (u > v) return this.#record(v, u, -high, -low, -amount);
    this.#pairs.add(u, v);
    this.#entries.low.push(low);
    this.#entries.high.push(high);
    this.#entries.amount.push(amount);
  }
}

function totals(values: number[], groupOf: Int32Array, groups: number): Float64Array {
  const sums = new Float64Array(groups);
  for (let i = 0; i < values.length; i++) sums[groupOf[i]] += values[i];
  return sums;
}
