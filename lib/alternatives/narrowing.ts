/**
 * Narrows a search to the part of a problem where good solutions differ, so that each flow is quicker.
 *
 * A closure problem narrows to a band. Let G be the best set when each element gains p times its weight, and H the best
 * when it pays that. Cutting any set back to G, and filling it up to H, saves at least p for each unit of weight that
 * this changes, since the loss is submodular. So at a price of up to p for a unit of distance, nothing beyond the band
 * is worth having, and a bound from such a price holds for the whole problem.
 *
 * A cut problem narrows to a corridor along some good cuts. That proves nothing, so its bound is found first.
 *
 * @module
 */
import { finiteSum } from "../base/arrays.ts";
import { drain } from "../flow/drain.ts";
import type { Residual } from "../flow/residual.ts";
import { copyOfFlow, leastSide, type SourceSide, spanOf, valueAt } from "../space/cut_function.ts";
import type { SolvedProblem } from "../space/problem.ts";
import { leastWeight } from "./comparison.ts";
import type { Pins } from "./cuttable.ts";
import type { Kernel } from "./kernel.ts";
import type { StepCounter } from "./step_counter.ts";

/**
 * Each edge of a band loses so many budgets. Of many nested sets that lose one on average, the outermost lose three.
 */
const BAND_LOSS = 3;

/** One edge follows the other to at most this multiple of its own price, as the other may have had nothing to gain. */
const MOST_FOLLOWING = 16;

/** The charges add up to little more than this, so that sums stay exact. */
const MOST_CHARGES = 2 ** 48;

/** A corridor is widened until it has so many arcs, on which the search can afford some hundreds of flows. */
const CORRIDOR_ARCS = 10_000;

/** The vertices beyond a band, and its price p. */
export interface Band extends Pins {
  readonly price: number;
}

/** Undefined for any but a closure problem with a budget. */
export function bandOf(
  problem: SolvedProblem<unknown>,
  weight: Float64Array,
  budget: number,
  counter: StepCounter,
): Band | undefined {
  const { f, cutGraph, elements } = problem;
  const isClosure = !cutGraph && elements.head.every((v) => v === f.size - 1);
  if (!isClosure || budget === 0) return undefined;
  const weightAt = new Float64Array(f.size);
  for (let a = 0; a < elements.tail.length; a++) weightAt[elements.tail[a]] += weight[elements.element[a]];
  if (finiteSum(weightAt) === 0) return undefined;
  const [shrunk, grown] = [-1, 1].map((sign) => new BandEdge(problem, weightAt, sign, counter));
  for (const edge of [shrunk, grown]) edge.raiseUntil(BAND_LOSS * budget);
  // One edge may lose it all in a single lump, which no set that fits can take. So it follows the other edge's price.
  const [lower, higher] = shrunk.price < grown.price ? [shrunk, grown] : [grown, shrunk];
  if (higher.price > 2 * lower.price) lower.raiseTo(Math.min(higher.price, MOST_FOLLOWING * lower.price));
  const inside: number[] = [];
  const outside: number[] = [];
  for (let v = 0; v < f.size; v++) {
    if (shrunk.side[v]) inside.push(v);
    if (!grown.side[v]) outside.push(v);
  }
  return { inside, outside, price: lower.price };
}

/** The best set when each element gains (`sign` 1) or pays (−1) a rising price. Each flow goes on from the last. */
class BandEdge {
  price = 0;
  side: SourceSide = new Uint8Array();
  readonly #flow: Residual;

  constructor(
    readonly problem: SolvedProblem<unknown>,
    readonly weightAt: Float64Array,
    readonly sign: number,
    readonly counter: StepCounter,
  ) {
    this.#flow = copyOfFlow(problem.residual);
    this.#flow.excess[0] = spanOf(problem.f) + 2 * MOST_CHARGES;
    this.#flow.excess[problem.f.size - 1] = -this.#flow.excess[0];
  }

  /** Raises the price until the set loses `target`, or has no more to gain. */
  raiseUntil(target: number): void {
    const { f, value } = this.problem;
    const total = finiteSum(this.weightAt);
    const highest = Math.min(target / leastWeight(this.weightAt), MOST_CHARGES / total);
    this.raiseTo(Math.min(highest, 4 * target / total));
    while (this.price < highest) {
      const loss = valueAt(f, this.side) - value;
      if (loss >= target) return;
      // The loss rises about as the square of the price. Aim a little past the target.
      this.raiseTo(Math.min(highest, this.price * Math.min(4, 1.15 * Math.sqrt(target / loss))));
    }
  }

  raiseTo(price: number): void {
    const { weightAt, sign } = this;
    const { size, excess } = this.#flow;
    for (let v = 1; v < size - 1; v++) {
      excess[v] += sign * (Math.ceil(price * weightAt[v]) - Math.ceil(this.price * weightAt[v]));
    }
    drain(this.#flow, this.counter);
    this.price = price;
    this.side = leastSide(this.#flow);
  }
}

/** A cut problem in which only arcs near the level sets of some potentials can be cut. The least side must be one. */
export function withinCorridor(
  problem: SolvedProblem<unknown>,
  potentials: Float64Array[],
  { vertexOf }: Kernel,
): SolvedProblem<unknown> {
  const { size, tail, head } = problem.f;
  const isNear = new Uint8Array(size);
  for (const potential of potentials) {
    for (let a = 0; a < tail.length; a++) {
      if (potential[vertexOf[tail[a]]] > potential[vertexOf[head[a]]]) isNear[tail[a]] = isNear[head[a]] = 1;
    }
  }
  for (let arcs = 0, before = -1; arcs > before && arcs < CORRIDOR_ARCS;) {
    const wasNear = isNear.slice();
    before = arcs;
    arcs = 0;
    for (let a = 0; a < tail.length; a++) {
      if (!wasNear[tail[a]] && !wasNear[head[a]]) continue;
      isNear[tail[a]] = isNear[head[a]] = 1;
      arcs++;
    }
  }
  const residual = copyOfFlow(problem.residual);
  for (let a = 0; a < tail.length; a++) {
    const isCuttable = isNear[tail[a]] && isNear[head[a]] && vertexOf[tail[a]] !== vertexOf[head[a]];
    if (!isCuttable) residual.residualCapacity[residual.forward[a]] = Infinity;
  }
  return { ...problem, residual };
}
