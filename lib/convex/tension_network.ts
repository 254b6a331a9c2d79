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
 * The first and the last vertex are not free but fixed: they keep their potential, and give or take any flow.
 */
export class TensionNetwork extends Residual {
  readonly cost: Float64Array;
  readonly potential: Float64Array;
  readonly flow: Float64Array;
  /** The arc `a` of each half-arc, or its complement `~a` where the half-arc runs against it. */
  readonly signedArc: Int32Array;
  #bends: Bends;
  #mirrored = false;

  /** Set the potential and flow, then `load`. */
  constructor(arcs: ConvexArcs) {
    super(arcs);
    const { forward, mate } = this;
    const signedArc = new Int32Array(mate.length);
    for (let a = 0; a < forward.length; a++) {
      signedArc[forward[a]] = a;
      signedArc[mate[forward[a]]] = ~a;
    }
    this.#bends = new Bends(arcs);
    this.signedArc = signedArc;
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
    this.#fixEnds();
  }

  /** Puts the flow of an arc between its slopes, and sets up its two halves. */
  #clamp(a: number): void {
    const { arcs } = this.#bends;
    const { cost, room, excess, potential, flow } = this;
    const up = this.forward[a], down = this.mate[up];
    const tension = potential[arcs.head[a]] - potential[arcs.tail[a]];
    const low = slopeAt(arcs, a, tension - 1);
    const high = slopeAt(arcs, a, tension);
    if (flow[a] < low) flow[a] = low;
    if (flow[a] > high) flow[a] = high;
    const amount = flow[a];
    excess[arcs.tail[a]] -= amount;
    excess[arcs.head[a]] += amount;
    cost[up] = tension;
    cost[down] = -tension;
    room[up] = high - amount;
    room[down] = amount - low;
    if (amount === high) this.#stepUp(up, a);
    if (amount === low) this.#stepDown(down, a);
  }

  /** Whether a half-arc that leaves `u` has no slack. */
  isOpen(u: number, h: number): boolean {
    return this.cost[h] + this.potential[u] === this.potential[this.head[h]];
  }

  /** Sends flow along an open half-arc. The caller keeps the excess up to date. */
  send(h: number, amount: number): void {
    const { cost, room } = this;
    const back = this.mate[h];
    const a = this.signedArc[this.#mirrored ? back : h];
    // The way back now stands for the same parallel arc, if it did not before.
    const wasSameArc = cost[back] === -cost[h];
    room[back] = wasSameArc ? room[back] + amount : amount;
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
    this.#fixEnds();
    this.#mirrored = !this.#mirrored;
  }

  #fixEnds(): void {
    this.excess[0] = -Infinity;
    this.excess[this.size - 1] = -Infinity;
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
    const h = forward[a];
    const own = values[h];
    values[h] = values[mate[h]];
    values[mate[h]] = own;
  }
}

/** Leaves no −0, which the unary minus would. */
function negate(values: Float64Array): void {
  for (let v = 0; v < values.length; v++) values[v] = 0 - values[v];
}
