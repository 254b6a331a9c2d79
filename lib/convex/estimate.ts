/**
 * A guess at the minimum k-potential, as heights from 0 at ⊤ to 1 at ⊥. It affects only the solver's speed.
 *
 * A convex cost is least when tension is spread evenly. So each vertex starts as far along as it is on the longest
 * chain of weighted arcs through it. Where φ is quadratic, the arcs of the continuous problem act as springs, and each
 * vertex rests at the weighted mean of its neighbours. A few sweeps of successive over-relaxation move towards that,
 * and remove just the local roughness that rounding and scaling up leave behind.
 *
 * Invariant: no vertex is higher than one that an arc leads it to, so rounding the heights gives a k-potential.
 *
 * @module
 */
import { placesByKey } from "../graph/digraph.ts";
import { slopeAt } from "./convex_arcs.ts";
import type { ConvexProblem } from "./convex_problem.ts";
import { type TensionNetwork, unsigned } from "./tension_network.ts";

/** The first heights, and the most weighted arcs on any chain. */
export function evenHeights({ arcs }: ConvexProblem): { heights: Float64Array; depth: number } {
  const { size, tail, head, weight } = arcs;
  const upwards = placesByKey(size, tail).items;
  const below = longestChains(size, upwards, head, tail, weight);
  const above = longestChains(size, upwards.reverse(), tail, head, weight);
  const heights = above.map((length, v) => length > 0 ? length / (length + below[v]) : 0);
  heights[0] = 1;
  return { heights, depth: above[0] };
}

/** The most weighted arcs on a chain that ends at each vertex. `order` has each arc after those that lead to it. */
function longestChains(
  size: number,
  order: Int32Array,
  from: Int32Array,
  to: Int32Array,
  weight: Float64Array,
): Float64Array {
  const longest = new Float64Array(size);
  for (let i = 0; i < order.length; i++) {
    const a = order[i];
    const length = longest[from[a]] + (weight[a] > 0 ? 1 : 0);
    if (length > longest[to[a]]) longest[to[a]] = length;
  }
  return longest;
}

/** How far past its resting place a vertex is moved. Between 1 and 2, this speeds up the sweeps. */
const RELAXATION_FACTOR = 1.7;

/** The arcs of a problem with a quadratic φ, as springs. */
export class Springs {
  readonly #network: TensionNetwork;
  /** A vertex rests at its `bias`, plus each neighbour's height times the `pull` of the half-arc to it. */
  readonly #pull: Float64Array;
  readonly #bias: Float64Array;
  /** Where each vertex's half-arcs to lower vertices end, and those to upper ones begin. */
  readonly #turn: Int32Array;

  /** Undefined unless the slopes rise by equal steps. */
  static of(problem: ConvexProblem, network: TensionNetwork): Springs | undefined {
    const { slopes } = problem.arcs;
    const curvature = slopes[1] - slopes[0];
    const isQuadratic = curvature > 0 && slopes.every((slope, x) => slope === slopes[0] + x * curvature);
    return isQuadratic ? new Springs(problem, network, curvature) : undefined;
  }

  private constructor(problem: ConvexProblem, network: TensionNetwork, curvature: number) {
    this.#network = network;
    this.#pull = new Float64Array(network.head.length);
    this.#bias = new Float64Array(network.size);
    this.#turn = network.first.slice();
    for (let v = 1; v < network.size - 1; v++) this.#attach(v, problem, curvature);
  }

  /** Works out where the springs at a vertex balance. */
  #attach(v: number, { k, arcs, supply }: ConvexProblem, curvature: number): void {
    const { first, signedArc } = this.#network;
    const pull = this.#pull;
    const start = first[v], end = first[v + 1];
    let stiffness = 0;
    let force = -supply[v];
    for (let h = start; h < end; h++) {
      const leadsDown = signedArc[h] >= 0;
      const a = unsigned(signedArc[h]);
      // The slope from tension 0 to 1 is that of the parabola at ½.
      const slopeAtRest = slopeAt(arcs, a, 0) - arcs.weight[a] * curvature / 2;
      pull[h] = arcs.weight[a];
      stiffness += arcs.weight[a];
      force += leadsDown ? slopeAtRest : -slopeAtRest;
      if (leadsDown) this.#turn[v]++;
    }
    if (stiffness === 0) {
      // A vertex with no spring keeps to the middle of its neighbours, and so out of their way.
      pull.fill(1 / (end - start), start, end);
      return;
    }
    for (let h = start; h < end; h++) pull[h] /= stiffness;
    this.#bias[v] = force / (stiffness * curvature * k);
  }

  /** Moves each vertex in turn towards its resting place, this many times over. */
  relax(heights: Float64Array, sweeps: number): void {
    for (let sweep = 0; sweep < sweeps; sweep++) this.#sweep(heights);
  }

  #sweep(heights: Float64Array): void {
    const { size, first, head } = this.#network;
    const pull = this.#pull;
    const bias = this.#bias;
    const turn = this.#turn;
    for (let v = 1; v < size - 1; v++) {
      let rest = bias[v];
      let floor = 0, ceiling = 1;
      for (let h = first[v], end = turn[v]; h < end; h++) {
        const neighbour = heights[head[h]];
        rest += pull[h] * neighbour;
        if (neighbour < ceiling) ceiling = neighbour;
      }
      for (let h = turn[v], end = first[v + 1]; h < end; h++) {
        const neighbour = heights[head[h]];
        rest += pull[h] * neighbour;
        if (neighbour > floor) floor = neighbour;
      }
      let height = heights[v] + RELAXATION_FACTOR * (rest - heights[v]);
      if (height > ceiling) height = ceiling;
      if (height < floor) height = floor;
      heights[v] = height;
    }
  }
}
