/** A kernel as the searches by price use it: scaled for fine prices, and a way back from sides to solutions. */
import { finiteSum } from "../base/arrays.ts";
import { type Lists, successors } from "../graph/digraph.ts";
import { reachable } from "../graph/search.ts";
import { drain } from "../flow/drain.ts";
import type { Residual } from "../flow/residual.ts";
import {
  copyOfFlow,
  type CutFunction,
  emptyFlow,
  leastSide,
  type SourceSide,
  spanOf,
  valueAt,
} from "../space/cut_function.ts";
import { elementsAt, infiniteArcs } from "../space/indexed_problem.ts";
import type { SolvedProblem } from "../space/problem.ts";
import type { Kernel } from "./kernel.ts";
import type { Candidate } from "./lawler.ts";
import type { Sides } from "./levels.ts";
import { isNeeded, Routes } from "./routes.ts";
import type { StepCounter } from "./step_counter.ts";

/** Losses are scaled to add up to about this, and charges may add up to that. */
const LOSSES = 2 ** 36;
const CHARGES = 2 ** 48;

export class PricedKernel {
  /** The kernel's losses times `scale`, rounded down, so that prices can be fractions of a unit. */
  readonly scaled: Sides;
  readonly scale: number;
  /** Up to this price for each unit of weight, sums are exact. */
  readonly highestPrice: number;
  /** The least of the best sides. */
  readonly bestSide: SourceSide;
  /** A kernel's function is what a maximum flow leaves, so no flow at all is a maximum one. */
  readonly #flow: Residual;
  readonly #routes?: Routes;
  /** In a pit, the vertices that each requires. */
  readonly #required?: Lists;

  constructor(
    readonly problem: SolvedProblem<unknown>,
    readonly kernel: Kernel,
    weight: Float64Array,
    readonly counter: StepCounter,
  ) {
    this.scale = 2 ** Math.floor(Math.log2(LOSSES / Math.max(1, spanOf(kernel))));
    this.scaled = { f: scaledBy(kernel, this.scale), elements: kernel.elements, cutGraph: problem.cutGraph };
    this.highestPrice = CHARGES / (this.scale * Math.max(1, finiteSum(weight)));
    this.#flow = emptyFlow(this.scaled.f);
    this.#flow.excess[0] = 8 * CHARGES;
    this.#flow.excess[kernel.size - 1] = -8 * CHARGES;
    this.bestSide = this.cheapestSide(new Float64Array(), 0);
    this.#routes = problem.cutGraph && new Routes(problem, kernel, counter);
    this.#required = kernel.isOre && successors(infiniteArcs(kernel).build(kernel.size));
  }

  /** The least side of least loss + price × closeness, where cutting element arc `a` adds `closeness[a]`. */
  cheapestSide(closeness: Float64Array, price: number): SourceSide {
    const { size, carrier, elements: { tail, head } } = this.kernel;
    const flow = copyOfFlow(this.#flow);
    const { forward, residualCapacity, excess } = flow;
    for (let a = 0; a < closeness.length; a++) {
      const charge = Math.round(closeness[a] * price * this.scale);
      if (this.problem.cutGraph) {
        residualCapacity[forward[carrier[a]]] += charge;
      } else {
        excess[tail[a]] -= charge;
        excess[head[a]] += charge;
      }
    }
    drain(flow, this.counter);
    this.counter.tick(4 * size + residualCapacity.length + closeness.length);
    return leastSide(flow);
  }

  /**
   * The solution that a side stands for, which loses no more than the side. A pit drops the waste that uncovers no
   * ore. A cut drops the arcs that it does not need, and is none if one of those is required.
   */
  candidateAt(side: SourceSide): Candidate | undefined {
    const { problem, kernel } = this;
    this.counter.tick(kernel.size + kernel.tail.length + kernel.carrier.length);
    const least = this.#required ? this.#pitOf(side, this.#required) : side;
    const loss = valueAt(kernel, least);
    if (loss === Infinity) return undefined;
    if (!this.#routes) return { elements: elementsAt(kernel.elements, least), loss };
    const cut = this.#routes.cutAt(side).filter(isNeeded);
    const elements = Int32Array.from(cut, ({ element }) => element);
    if (problem.required?.some((e) => !elements.includes(e))) return undefined;
    return { elements, loss: cut.reduce((sum, { capacity }) => sum + capacity, -problem.value) };
  }

  #pitOf(side: SourceSide, required: Lists): SourceSide {
    const ore = [0];
    for (let v = 1; v < side.length; v++) if (side[v] && this.kernel.isOre![v]) ore.push(v);
    return reachable(required, ore);
  }
}

/** Each part of a loss is rounded down: a capacity, an excess that is left out, or a deficit that is taken in. */
function scaledBy({ size, tail, head, capacity, cost: unscaled }: Kernel, scale: number): CutFunction {
  const cost = unscaled.map((amount) => Math.trunc(amount * scale));
  cost[0] = -cost.subarray(1).reduce((sum, amount) => sum + Math.min(0, amount), 0);
  return { size, tail, head, capacity: capacity.map((amount) => Math.floor(amount * scale)), edges: 0, cost };
}
