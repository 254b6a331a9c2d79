import type { Digraph } from "../../graph/digraph.ts";
import type { Tuple } from "./tuple.ts";

/** The values of a tuple's solutions, where they may differ. None is to be worse than the worst level set. */
export class Values {
  readonly #ofSolution: Float64Array;
  readonly #limit: number;

  /** A solution pays `ofArc[a]` for holding arc `a`, and low is best. */
  constructor({ tail, head }: Digraph, potential: Float64Array, readonly ofArc: Float64Array) {
    const k = potential[0];
    const rise = new Float64Array(k + 1);
    ofArc.forEach((value, a) => {
      if (potential[tail[a]] >= potential[head[a]]) return;
      rise[potential[tail[a]]] += value;
      rise[potential[head[a]]] -= value;
    });
    for (let level = 1; level < k; level++) rise[level] += rise[level - 1];
    this.#ofSolution = rise.subarray(0, k);
    this.#limit = this.#ofSolution.reduce((worst, value) => Math.max(worst, value));
  }

  /** Adds up the solutions of a tuple anew, and says whether all keep within the limit. */
  load(tuple: Tuple): boolean {
    const values = this.#ofSolution.fill(0);
    const sets = new Int32Array(tuple.k);
    this.ofArc.forEach((value, a) => {
      const count = value === 0 ? 0 : tuple.holders(a, sets);
      for (let x = 0; x < count; x++) values[sets[x]] += value;
    });
    return values.every((value) => value <= this.#limit);
  }

  /** Records that solution `i` has just gained or lost these arcs. */
  record(tuple: Tuple, i: number, arcs: readonly number[]): void {
    for (const a of arcs) this.#ofSolution[i] += tuple.holds(a, i) ? this.ofArc[a] : -this.ofArc[a];
  }

  allows(solutions: readonly number[]): boolean {
    return solutions.every((i) => this.#ofSolution[i] <= this.#limit);
  }
}
