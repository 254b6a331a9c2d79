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
import { copyOfFlow, leastSide, type SourceSide, spanOf, valueAt } from "../space/cut_function.ts";
import type { SolvedProblem } from "../space/problem.ts";
import { leastWeight } from "./comparison.ts";
import type { Pins } from "./cuttable.ts";
import type { Kernel } from "./kernel.ts";
import type { StepCounter } from "./step_counter.ts";

/** Each edge of a band loses so many budgets. Of many nested sets that lose one on average, the outermost lose three. */
const BAND_LOSS = 3;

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
  const [shrunk, grown] = [-1, 1].map((sign) => edgeOfBand(problem, weightAt, sign, BAND_LOSS * budget, counter));
  const inside: number[] = [];
  const outside: number[] = [];
  for (let v = 0; v < f.size; v++) {
    if (shrunk.side[v]) inside.push(v);
    if (!grown.side[v]) outside.push(v);
  }
  return { inside, outside, price: Math.min(shrunk.price, grown.price) };
}

/** Raises the price until the best set loses `target`, or has no more to gain. Each flow goes on from the last. */
function edgeOfBand(
  { f, residual, value }: SolvedProblem<unknown>,
  weightAt: Float64Array,
  sign: number,
  target: number,
  counter: StepCounter,
): { side: SourceSide; price: number } {
  const flow = copyOfFlow(residual);
  const total = finiteSum(weightAt);
  // The charges add up to little more than 2^48, so sums stay exact, and ⊥ and ⊤ never run dry.
  const highest = Math.min(target / leastWeight(weightAt), 2 ** 48 / total);
  flow.excess[0] = spanOf(f) + 2 ** 49;
  flow.excess[f.size - 1] = -flow.excess[0];
  let paid = 0;
  let price = Math.min(highest, 4 * target / total);
  for (;;) {
    for (let v = 1; v < f.size - 1; v++) {
      flow.excess[v] += sign * (Math.ceil(price * weightAt[v]) - Math.ceil(paid * weightAt[v]));
    }
    drain(flow, counter);
    const side = leastSide(flow);
    const loss = valueAt(f, side) - value;
    if (loss >= target || price === highest) return { side, price };
    paid = price;
    // The loss rises about as the square of the price. Aim a little past the target.
    price = Math.min(highest, price * Math.min(4, 1.15 * Math.sqrt(target / loss)));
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
    if (!isCuttable) residual.room[residual.forward[a]] = Infinity;
  }
  return { ...problem, residual };
}
