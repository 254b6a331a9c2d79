import { Bends, type ConvexArcs, slopeAt } from "./convex_arcs.ts";
import { Residual } from "../flow/residual.ts";

/**
 * A potential and a flow on convex arcs, seen as a residual graph with costs.
 *
 * A convex arc is a bundle of parallel arcs, one for each tension at which its slope jumps. The bundle is never built.
 * Each half-arc stands for the one parallel arc that the next unit of flow would use: its `cost` is that tension, and
 * its `room` is what is left of the jump. A half-arc from u to v has the slack cost + p(u) − p(v), and is open if that
 * is 0.
 *
 * Invariant: no slack is negative. Equally, each arc's flow lies between the slopes just below and just above its
 * tension. So potential and flow are optimal as soon as no free vertex has excess or lacks any.
 */
export class TensionNetwork extends Residual {
  readonly cost: Float64Array;
  readonly potential: Float64Array;
  readonly flow: Float64Array;
  /** The arc `a` of each half-arc, or its complement `~a` where the half-arc runs against it. */
  readonly arcOf: Int32Array;
  #bends: Bends;
  #mirrored = false;

  /** `fixed` vertices keep their potential, and give or take any flow. Set the potential and flow, then `load`. */
  constructor(arcs: ConvexArcs, readonly fixed: readonly number[]) {
    super(arcs);
    const { forward, mate } = this, arcOf = new Int32Array(mate.length);
    for (let a = 0; a < forward.length; a++) {
      arcOf[forward[a]] = a;
      arcOf[mate[forward[a]]] = ~a;
    }
    this.#bends = new Bends(arcs);
    this.arcOf = arcOf;
    this.cost = new Float64Array(mate.length);
    this.potential = new Float64Array(arcs.size);
    this.flow = new Float64Array(forward.length);
  }

  /**
   * Takes on new costs, and clamps each flow so that the invariant holds. No tension may have an infinite cost.
   * `supply` is what each vertex has to send.
   */
  load(arcs: ConvexArcs, supply: Float64Array): void {
    this.#bends = new Bends(arcs);
    this.excess.set(supply);
    for (let a = 0; a < this.flow.length; a++) this.#clamp(a);
    for (const v of this.fixed) this.excess[v] = -Infinity;
  }

  /** Puts the flow of an arc between its slopes, and sets up its two halves. */
  #clamp(a: number): void {
    const { arcs } = this.#bends, { cost, room, excess, potential, flow } = this;
    const up = this.forward[a], down = this.mate[up];
    const tension = potential[arcs.head[a]] - potential[arcs.tail[a]];
    const low = slopeAt(arcs, a, tension - 1), high = slopeAt(arcs, a, tension);
    const amount = flow[a] = flow[a] < low ? low : flow[a] > high ? high : flow[a];
    excess[arcs.tail[a]] -= amount;
    excess[arcs.head[a]] += amount;
    cost[up] = tension;
    cost[down] = -tension;
    room[up] = high - amount;
    room[down] = amount - low;
    if (amount === high) this.#stepUp(up, a);
    if (amount === low) this.#stepDown(down, a);
  }

  /** Sends flow along an open half-arc. The caller keeps the excess up to date. */
  send(h: number, amount: number): void {
    const { cost, room } = this, back = this.mate[h], a = this.arcOf[this.#mirrored ? back : h];
    room[back] = cost[back] === -cost[h] ? room[back] + amount : amount;
    cost[back] = -cost[h];
    room[h] -= amount;
    if (a >= 0) {
      this.flow[a] += amount;
      if (room[h] === 0) this.#stepUp(h, a);
    } else {
      this.flow[~a] -= amount;
      if (room[h] === 0) this.#stepDown(h, ~a);
    }
  }

  /** Turns the problem upside down, so that a lack becomes an excess and one routine can mend both. */
  mirror(): void {
    swapMates(this.room, this.forward, this.mate);
    swapMates(this.cost, this.forward, this.mate);
    negate(this.potential);
    negate(this.excess);
    for (const v of this.fixed) this.excess[v] = -Infinity;
    this.#mirrored = !this.#mirrored;
  }

  /** Moves a full half-arc, which raises the flow of arc `a`, on to the next tension above where the slope jumps. */
  #stepUp(h: number, a: number): void {
    const tension = this.#bends.above(a, this.cost[h]);
    this.cost[h] = tension;
    if (tension < Infinity) this.room[h] = slopeAt(this.#bends.arcs, a, tension) - this.flow[a];
  }

  /** Moves a full half-arc, which lowers the flow of arc `a`, on to the next tension below where the slope jumps. */
  #stepDown(h: number, a: number): void {
    const tension = this.#bends.below(a, -this.cost[h]);
    this.cost[h] = -tension;
    if (tension > -Infinity) this.room[h] = this.flow[a] - slopeAt(this.#bends.arcs, a, tension - 1);
  }
}

function swapMates(values: Float64Array, forward: Int32Array, mate: Int32Array): void {
  for (let a = 0; a < forward.length; a++) {
    const h = forward[a], own = values[h];
    values[h] = values[mate[h]];
    values[mate[h]] = own;
  }
}

function negate(values: Float64Array): void {
  for (let v = 0; v < values.length; v++) values[v] = 0 - values[v];
}
