import { type ConvexArcs, slopeAt } from "./convex_arcs.ts";
import { Residual } from "./residual.ts";

/**
 * A potential and a flow on convex arcs, seen as a residual graph.
 *
 * Invariant: each arc's flow lies between the slopes just below and just above its tension. A half-arc's `room` is
 * how far the flow may move within those slopes. Its `gap` is how far the vertex that it leaves must drop, against
 * the vertex that it enters, before the slope ahead changes and gives it more room.
 *
 * So potential and flow are optimal as soon as no free vertex has excess or lacks any.
 */
export class TensionNetwork extends Residual {
  readonly gap: Float64Array;
  readonly potential: Float64Array;
  readonly #arcOf: Int32Array;
  /** The slope below each arc's tension, or the one above where that is −Infinity. Flows are measured from it. */
  readonly #base: Float64Array;
  readonly #baseIsAbove: Uint8Array;
  #arcs!: ConvexArcs;
  /** For each of the slopes, the first place with the same value, and the first with a greater one. */
  #runStart = new Float64Array();
  #runEnd = new Float64Array();
  #mirrored = false;

  /** `fixed` vertices keep their potential, and give or take any flow. Call `load` next. */
  constructor(graph: ConvexArcs, potential: Float64Array, readonly fixed: readonly number[]) {
    super(graph);
    const { forward, mate } = this;
    this.potential = potential;
    this.gap = new Float64Array(mate.length);
    this.#base = new Float64Array(forward.length);
    this.#baseIsAbove = new Uint8Array(forward.length);
    this.#arcOf = new Int32Array(mate.length);
    for (let a = 0; a < forward.length; a++) this.#arcOf[forward[a]] = this.#arcOf[mate[forward[a]]] = a;
  }

  /**
   * Starts from these costs and the present potential, with the flow nearest to `flow` that keeps the invariant.
   * The potential must have a finite cost. `supply` is what each vertex has to send.
   */
  load(arcs: ConvexArcs, flow: Float64Array, supply?: Float64Array): void {
    const { tail, head, slopes } = this.#arcs = arcs, { excess } = this, last = slopes.length - 1;
    const start = this.#runStart = new Float64Array(slopes.length), end = this.#runEnd = start.slice().fill(Infinity);
    for (let i = 1; i <= last; i++) start[i] = slopes[i] === slopes[i - 1] ? start[i - 1] : i;
    for (let i = last - 1; i >= 0; i--) end[i] = slopes[i] === slopes[i + 1] ? end[i + 1] : i + 1;

    this.#mirrored = false;
    if (supply) excess.set(supply);
    else excess.fill(0);
    for (let a = 0; a < tail.length; a++) {
      const amount = this.#price(a, flow[a]);
      excess[tail[a]] -= amount;
      excess[head[a]] += amount;
    }
    for (const v of this.fixed) excess[v] = -Infinity;
  }

  /** The flow on every arc. */
  flow(): Float64Array {
    const flow = new Float64Array(this.forward.length);
    for (let a = 0; a < flow.length; a++) flow[a] = this.#flowOn(a);
    return flow;
  }

  /** Turns the problem upside down, so that a lack becomes an excess and one routine can mend both. */
  mirror(): void {
    const { forward, mate, room, gap, excess } = this;
    for (let a = 0; a < forward.length; a++) {
      const h = forward[a], g = mate[h], hRoom = room[h], hGap = gap[h];
      room[h] = room[g], room[g] = hRoom;
      gap[h] = gap[g], gap[g] = hGap;
    }
    for (let v = 0; v < excess.length; v++) if (excess[v] > -Infinity) excess[v] = -excess[v];
    this.#mirrored = !this.#mirrored;
  }

  /**
   * Drops each of the vertices by `depth − distance[v]`, nearest first. The distances must be shortest ones, over
   * half-arcs that are free if they have room and as long as their gap if not: then no flow needs to change.
   */
  drop(vertices: Int32Array, count: number, distance: Float64Array, depth: number): void {
    const { first, head, potential } = this, sign = this.#mirrored ? -1 : 1;
    for (let i = 0; i < count; i++) potential[vertices[i]] -= sign * (depth - distance[vertices[i]]);
    for (let i = 0; i < count && distance[vertices[i]] < depth; i++) {
      const u = vertices[i], own = distance[u];
      for (let h = first[u], end = first[u + 1]; h < end; h++) {
        if (distance[head[h]] > own) this.#price(this.#arcOf[h], this.#flowOn(this.#arcOf[h]));
      }
    }
  }

  /** The half-arc along which the flow of arc `a` grows. */
  #rising(a: number): number {
    return this.#mirrored ? this.mate[this.forward[a]] : this.forward[a];
  }

  #flowOn(a: number): number {
    const up = this.#rising(a);
    return this.#baseIsAbove[a] ? this.#base[a] - this.room[up] : this.#base[a] + this.room[this.mate[up]];
  }

  /** Sets the room and gap of both halves of arc `a` from its tension. Returns the flow, clamped to the slopes. */
  #price(a: number, wanted: number): number {
    const arcs = this.#arcs, tension = this.potential[arcs.head[a]] - this.potential[arcs.tail[a]];
    const low = slopeAt(arcs, a, tension - 1), high = slopeAt(arcs, a, tension);
    const flow = wanted < low ? low : wanted > high ? high : wanted, up = this.#rising(a), down = this.mate[up];
    this.#baseIsAbove[a] = low === -Infinity ? 1 : 0;
    this.#base[a] = low === -Infinity ? high : low;
    this.room[up] = high - flow;
    this.room[down] = flow - low;

    const x = tension - arcs.knee[a], at = arcs.shift[a] + x, last = arcs.slopes.length - 1;
    const straight = arcs.weight[a] === 0;
    this.gap[up] = x < 0 ? -x : straight || at >= last ? Infinity : this.#runEnd[at | 0] - at;
    this.gap[down] = x <= 0 ? Infinity : straight ? x : Math.min(x, at - this.#runStart[Math.min(at - 1, last) | 0]);
    return flow;
  }
}
