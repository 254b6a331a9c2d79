/** A kernel as the searches by price use it: with room for fine prices, and a way back from sides to solutions. */
import { finiteSum } from "../base/arrays.ts";
import { drain } from "../flow/drain.ts";
import {
  type CutFunction,
  emptyFlow,
  leastSide,
  minimise,
  type Minimum,
  reprice,
  type SourceSide,
  spanOf,
  valueAt,
} from "../space/cut_function.ts";
import { elementsAt } from "../space/indexed_problem.ts";
import type { SolvedProblem } from "../space/problem.ts";
import type { Kernel } from "./kernel.ts";
import type { Candidate } from "./lawler.ts";
import { charged, type Sides } from "./levels.ts";
import { type Bracket, bracketPrice, type Trial } from "./price_search.ts";
import { isNeeded, Routes } from "./routes.ts";
import type { StepCounter } from "./step_counter.ts";

/** Losses are scaled to add up to about this, and charges may add up to that. */
const LOSSES = 2 ** 36;
const CHARGES = 2 ** 48;

/** A maximum flow takes about so many steps for each vertex and arc. */
const STEPS_TO_SOLVE = 12;

export interface SideTrial extends Trial {
  readonly side: SourceSide;
}

export class PricedKernel {
  /** The kernel's losses times `scale`, rounded down, so that prices can be fractions of a unit. */
  readonly scaled: Sides;
  readonly scale: number;
  readonly stepsToSolve: number;
  /** A side of least loss. */
  readonly bestSide: SourceSide;
  readonly #routes?: Routes;
  #last?: Omit<Minimum, "value">;

  constructor(readonly problem: SolvedProblem<unknown>, readonly kernel: Kernel, readonly counter: StepCounter) {
    this.scale = 2 ** Math.floor(Math.log2(LOSSES / Math.max(1, spanOf(kernel))));
    this.scaled = { f: scaledBy(kernel, this.scale), elements: kernel.elements, cutGraph: problem.cutGraph };
    this.stepsToSolve = STEPS_TO_SOLVE * (kernel.size + kernel.tail.length + kernel.carrier.length);
    this.bestSide = leastSide(minimise(kernel, counter.clock).residual);
    this.#routes = problem.cutGraph && new Routes(problem, kernel, counter);
  }

  /** The price beyond which the least of these amounts outweighs the whole budget, or sums would not be exact. */
  highestPrice(amounts: Float64Array, budget: number, times = 1): number {
    const least = amounts.reduce((least, x) => x === 0 ? least : Math.min(least, Math.abs(x)), Infinity);
    return Math.min(2 * (budget + 1) / least, CHARGES / (this.scale * times * finiteSum(amounts)));
  }

  /** The sides on either side of a budget, where cutting element arc `a` adds `closeness[a]`. */
  bracket(closeness: Float64Array, budget: number, guess: number, tolerance: number): Bracket<SideTrial> {
    const solveAt = (price: number): SideTrial => {
      const charge = closeness.map((amount) => Math.round(amount * price * this.scale));
      return this.#trial(price, this.#leastSideOf(charged(this.scaled, charge)), closeness);
    };
    const free = this.#trial(0, this.bestSide, closeness);
    if (finiteSum(closeness) === 0) return { fitting: free };
    return bracketPrice({ solveAt, free, budget, guess, highest: this.highestPrice(closeness, budget), tolerance });
  }

  /** The solution of a side. A cut drops the arcs that it does not need, and is none if one of those is required. */
  candidateAt(side: SourceSide): Candidate | undefined {
    const { problem, kernel } = this;
    this.counter.tick(kernel.size + kernel.tail.length + kernel.carrier.length);
    if (!this.#routes) return { elements: elementsAt(kernel.elements, side), loss: valueAt(kernel, side) };
    const cut = this.#routes.cutAt(side).filter(isNeeded);
    const elements = Int32Array.from(cut, ({ element }) => element);
    if (problem.required?.some((e) => !elements.includes(e))) return undefined;
    return { elements, loss: cut.reduce((sum, { capacity }) => sum + capacity, -problem.value) };
  }

  /** Where prices fall on vertices alone, each flow goes on from the one before. */
  #leastSideOf(f: CutFunction): SourceSide {
    const last = this.#last;
    const residual = last?.f.capacity === f.capacity ? reprice(last.residual, last.f, f) : emptyFlow(f);
    drain(residual, this.counter.clock);
    this.#last = { f, residual };
    this.counter.tick(this.stepsToSolve);
    return leastSide(residual);
  }

  #trial(price: number, side: SourceSide, amounts: Float64Array): SideTrial {
    const { tail, head } = this.kernel.elements;
    let closeness = 0;
    for (let a = 0; a < amounts.length; a++) if (side[tail[a]] > side[head[a]]) closeness += amounts[a];
    return { price, side, closeness, loss: valueAt(this.kernel, side) };
  }
}

/** Each part of a loss is rounded down: a capacity, an excess that is left out, or a deficit that is taken in. */
function scaledBy({ size, tail, head, capacity, cost: unscaled }: Kernel, scale: number): CutFunction {
  const cost = unscaled.map((amount) => Math.trunc(amount * scale));
  cost[0] = -cost.subarray(1).reduce((sum, amount) => sum + Math.min(0, amount), 0);
  return { size, tail, head, capacity: capacity.map((amount) => Math.floor(amount * scale)), edges: 0, cost };
}
