import type { Digraph } from "../graph/digraph.ts";

/**
 * Arcs with a convex cost of their tension. Every search for k solutions at once is of this form: give each vertex
 * an integer potential p so that the total cost is least, where an arc's tension is p(head) − p(tail).
 *
 * A cost is given by its slopes. At a tension of x, one more unit costs
 *
 *     below                                   if x < 0
 *     linear + weight · slopes[shift + x]     if x ≥ 0, the last of the slopes going on for ever
 *
 * The slope must rise at 0. A `below` of −Infinity forbids x < 0, and a slope of Infinity forbids going on.
 *
 * A potential is optimal exactly when there is a flow, balanced at every free vertex, that on each arc lies between
 * the slopes just below and just above the arc's tension (Ahuja, Hochbaum and Orlin, Management Science 49(7), 2003).
 */
export class ConvexArcs implements Digraph {
  readonly size: number;
  readonly tail: Int32Array;
  readonly head: Int32Array;
  readonly below: Float64Array;
  readonly linear: Float64Array;
  readonly weight: Float64Array;
  readonly shift: Int32Array;
  /** Never falling. */
  readonly slopes: Float64Array;

  /** Whatever is left out is 0 on every arc, for the caller to fill in. */
  constructor({ size, tail, head }: Digraph, columns: Partial<ConvexArcs>) {
    this.size = size;
    this.tail = tail;
    this.head = head;
    this.below = columns.below ?? new Float64Array(tail.length);
    this.linear = columns.linear ?? new Float64Array(tail.length);
    this.weight = columns.weight ?? new Float64Array(tail.length);
    this.shift = columns.shift ?? new Int32Array(tail.length);
    this.slopes = columns.slopes ?? new Float64Array(1);
  }
}

/** What it costs to raise arc `a` from `tension` to `tension + 1`. */
export function slopeAt(arcs: ConvexArcs, a: number, tension: number): number {
  if (tension < 0) return arcs.below[a];
  const weight = arcs.weight[a];
  if (weight === 0) return arcs.linear[a];
  return arcs.linear[a] + weight * arcs.slopes[placeIn(arcs.slopes, arcs.shift[a] + tension)];
}

/** The index of a slope, where the last goes on for ever. `| 0` tells the compiler that it is an integer. */
function placeIn(slopes: Float64Array, index: number): number {
  const last = slopes.length - 1;
  return index < last ? index | 0 : last;
}

/** Finds an arc's breakpoints, the tensions at which the slope of its cost jumps, in constant time. */
export class Breakpoints {
  /** For each of the slopes, the first place with the same value, and the first with a greater one. */
  readonly #runStart: Float64Array;
  readonly #runEnd: Float64Array;

  constructor(readonly arcs: ConvexArcs) {
    const { slopes } = arcs;
    const start = new Float64Array(slopes.length);
    const end = new Float64Array(slopes.length).fill(Infinity);
    for (let i = 1; i < slopes.length; i++) start[i] = slopes[i] === slopes[i - 1] ? start[i - 1] : i;
    for (let i = slopes.length - 2; i >= 0; i--) end[i] = slopes[i] === slopes[i + 1] ? end[i + 1] : i + 1;
    this.#runStart = start;
    this.#runEnd = end;
  }

  /** The first breakpoint of arc `a` above a tension, or Infinity. */
  above(a: number, tension: number): number {
    const { weight, shift, slopes } = this.arcs;
    if (tension < 0) return 0;
    if (weight[a] === 0) return Infinity;
    return this.#runEnd[placeIn(slopes, shift[a] + tension)] - shift[a];
  }

  /** The first breakpoint of arc `a` below a tension, or −Infinity. */
  below(a: number, tension: number): number {
    const { weight, shift, slopes } = this.arcs;
    if (tension <= 0) return -Infinity;
    if (weight[a] === 0) return 0;
    return Math.max(0, this.#runStart[placeIn(slopes, shift[a] + tension - 1)] - shift[a]);
  }
}
