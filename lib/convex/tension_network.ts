import { Residual } from "../flow/residual.ts";
import { Breakpoints, type ConvexArcs, slopeAt } from "./convex_arcs.ts";

/**
 * A potential and a flow on convex arcs, seen as a residual graph with costs.
 *
 * A convex arc is a bundle of parallel arcs, one for each breakpoint of its cost. The bundle is never built.
 * Each half-arc stands for the one parallel arc that the next unit of flow would use: its `cost` is that tension, and
 * its `residualCapacity` is what is left of the slope's jump there. A half-arc from u to v has the slack cost + p(u) −
 * p(v), and is tight if that is 0.
 *
 * Invariant: no slack is negative. Equally, each arc's flow lies between the slopes just below and just above its
 * tension. So potential and flow are optimal as soon as no free vertex has an excess or a deficit.
 * The first and the last vertex are not free but fixed: they keep their potential, and give or take any flow.
 */
export class TensionNetwork extends Residual {
  readonly cost: Float64Array;
  readonly potential: Float64Array;
  readonly flow: Float64Array;
  /** The arc `a` of each half-arc, or its complement `~a` where the half-arc runs against it. */
  readonly signedArc: Int32Array;
  #breakpoints: Breakpoints;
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
    this.#breakpoints = new Breakpoints(arcs);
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
    this.#breakpoints = new Breakpoints(arcs);
    this.excess.set(supply);
    for (let a = 0; a < this.flow.length; a++) this.#clamp(a);
    this.#fixEnds();
  }

  /** Puts the flow of an arc between its slopes, and sets up its two halves. */
  #clamp(a: number): void {
    const { arcs } = this.#breakpoints;
    const { cost, residualCapacity, excess, potential, flow } = this;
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
    residualCapacity[up] = high - amount;
    residualCapacity[down] = amount - low;
    if (amount === high) this.#stepUp(up, a);
    if (amount === low) this.#stepDown(down, a);
  }

  /** Whether a half-arc that leaves `u` has no slack. */
  isTight(u: number, h: number): boolean {
    return this.cost[h] + this.potential[u] === this.potential[this.head[h]];
  }

  /** Sends flow along a tight half-arc. The caller keeps the excess up to date. */
  send(h: number, amount: number): void {
    const { cost, residualCapacity } = this;
    const back = this.mate[h];
    const signed = this.signedArc[this.#mirrored ? back : h];
    const a = unsigned(signed);
    // The way back now stands for the same parallel arc, if it did not before.
    const wasSameArc = cost[back] === -cost[h];
    residualCapacity[back] = wasSameArc ? residualCapacity[back] + amount : amount;
    cost[back] = -cost[h];
    residualCapacity[h] -= amount;
    if (signed >= 0) {
      this.flow[a] += amount;
      if (residualCapacity[h] === 0) this.#stepUp(h, a);
    } else {
      this.flow[a] -= amount;
      if (residualCapacity[h] === 0) this.#stepDown(h, a);
    }
  }

  /** Turns the problem upside down, so that a deficit becomes an excess and one routine can remove both. */
  mirror(): void {
    swapMates(this.residualCapacity, this.forward, this.mate);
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

  /** Moves a full half-arc, which raises the flow of arc `a`, on to the next breakpoint above. */
  #stepUp(h: number, a: number): void {
    const tension = this.#breakpoints.above(a, this.cost[h]);
    this.cost[h] = tension;
    if (tension < Infinity) this.residualCapacity[h] = slopeAt(this.#breakpoints.arcs, a, tension) - this.flow[a];
  }

  /** Moves a full half-arc, which lowers the flow of arc `a`, on to the next breakpoint below. */
  #stepDown(h: number, a: number): void {
    const tension = this.#breakpoints.below(a, -this.cost[h]);
    this.cost[h] = -tension;
    if (tension > -Infinity) this.residualCapacity[h] = this.flow[a] - slopeAt(this.#breakpoints.arcs, a, tension - 1);
  }
}

/** The arc that an entry of `signedArc` stands for. */
export function unsigned(signed: number): number {
  return signed >= 0 ? signed : ~signed;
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
