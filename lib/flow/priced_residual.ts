import { type CostGraph, totalAmount } from "./cost_network.ts";
import { Residual } from "./residual.ts";

/**
 * The residual graph of a minimum-cost flow problem, with its costs rounded up to a whole number of some unit.
 * A half-arc from u to v has the reduced cost `cost` + price(u) − price(v).
 *
 * Whenever the unit shrinks, the prices are folded into the costs and start again from 0. So their size depends
 * on n alone, however long the costs are, and a cost that grows too large to be exact is too large to matter again.
 */
export class PricedResidual extends Residual {
  readonly cost: Float64Array;
  readonly price: Float64Array;
  /** The prices that were folded in, in the problem's own units. They may be rounded. */
  readonly #folded: Float64Array;
  /** The exact value of each excess that has passed 2⁵³, as it may where many large arcs meet. */
  readonly #hugeExcess = new Map<number, bigint>();
  readonly #graph: CostGraph;
  #unit: number;

  /** Starts with every arc at its lower bound. The unit must be a power of two, so that dividing by it is exact. */
  constructor(graph: CostGraph, unit: number) {
    super(graph);
    const { tail, head, lower, capacity, supply } = graph;
    const { forward, mate, residualCapacity, excess } = this;
    this.cost = new Float64Array(mate.length);
    this.price = new Float64Array(graph.size);
    this.#folded = new Float64Array(graph.size);
    this.#graph = graph;
    this.#unit = unit;

    // Unless the problem is unbounded, some cheapest flow has less than this on every arc.
    const ample = totalAmount(graph) + 1;
    excess.set(supply);
    for (let a = 0; a < forward.length; a++) {
      const h = forward[a];
      residualCapacity[h] = Math.min(capacity[a] - lower[a], ample);
      excess[tail[a]] -= lower[a];
      excess[head[a]] += lower[a];
      this.cost[h] = Math.ceil(graph.cost[a] / unit);
      this.cost[mate[h]] = -this.cost[h];
    }
  }

  get unit(): number {
    return this.#unit;
  }

  /** Divides the unit by a power of two, which adds one more digit of each cost. */
  shrinkUnit(factor: number): void {
    const { forward, mate, cost, price } = this;
    const { tail, head, cost: exact } = this.#graph;
    const coarse = 1 / this.#unit;
    const fine = factor * coarse;
    for (let a = 0; a < forward.length; a++) {
      const h = forward[a];
      const reduced = cost[h] + price[tail[a]] - price[head[a]];
      const digit = Math.ceil(exact[a] * fine) - factor * Math.ceil(exact[a] * coarse);
      cost[h] = factor * reduced + digit;
      cost[mate[h]] = -cost[h];
    }
    this.#folded.set(this.potential());
    price.fill(0);
    this.#unit /= factor;
  }

  /** Sends flow along a half-arc. The caller keeps the excess up to date. */
  send(h: number, amount: number): void {
    this.residualCapacity[h] -= amount;
    this.residualCapacity[this.mate[h]] += amount;
  }

  addExcess(v: number, amount: number): void {
    const before = this.excess[v];
    const wasExact = Math.abs(before) < 2 ** 53;
    this.excess[v] = before + amount;
    if (wasExact && Math.abs(before + amount) < 2 ** 53) return;
    const exact = (wasExact ? BigInt(before) : this.#hugeExcess.get(v)!) + BigInt(amount);
    this.#hugeExcess.set(v, exact);
    this.excess[v] = Number(exact);
  }

  /** The flow on each arc of the problem. */
  flow(): Float64Array {
    const flow = this.#graph.lower.slice();
    for (let a = 0; a < flow.length; a++) flow[a] += this.back(a);
    return flow;
  }

  /** The true cost of each half-arc, or Infinity where it has no residual capacity. */
  lengths(): Float64Array {
    const { forward, mate, residualCapacity } = this;
    const { cost } = this.#graph;
    const length = new Float64Array(mate.length);
    for (let a = 0; a < forward.length; a++) {
      const h = forward[a];
      length[h] = residualCapacity[h] > 0 ? cost[a] : Infinity;
      length[mate[h]] = residualCapacity[mate[h]] > 0 ? -cost[a] : Infinity;
    }
    return length;
  }

  /** Sends all that fits round a cycle of half-arcs. */
  fill(cycle: Int32Array | readonly number[]): void {
    let amount = Infinity;
    for (const h of cycle) amount = Math.min(amount, this.residualCapacity[h]);
    for (const h of cycle) this.send(h, amount);
  }

  /** All the prices so far, in the problem's own units. */
  potential(): Float64Array {
    return this.#folded.map((folded, v) => folded + this.#unit * this.price[v]);
  }
}
