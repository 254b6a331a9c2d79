/**
 * A guess at the minimum k-potential, as heights from 0 at ⊤ to 1 at ⊥. It affects only the solver's speed.
 *
 * A convex cost likes tension spread evenly. So each vertex starts as far along as it is on the longest chain of
 * weighted arcs through it. Where φ is quadratic we know more: were potentials real numbers, the arcs would be springs,
 * and each vertex would rest at the weighted mean of its neighbours. A few sweeps of successive over-relaxation move
 * towards that, and remove just the local roughness that rounding and scaling up leave behind.
 *
 * Invariant: no vertex is higher than one that an arc leads it to, so rounding the heights gives a k-potential.
 *
 * @module
 */
import { slopeAt } from "./convex_arcs.ts";
import type { TensionNetwork } from "./tension_network.ts";
import { placesByKey } from "../graph/digraph.ts";
import type { ConvexProblem } from "./convex_problem.ts";

/** The first heights, and the most weighted arcs on any chain. */
export function evenHeights({ arcs }: ConvexProblem): { heights: Float64Array; depth: number } {
  const { size, tail, head, weight } = arcs, upwards = placesByKey(size, tail).items;
  const below = longestChains(size, upwards, head, tail, weight);
  const above = longestChains(size, upwards.reverse(), tail, head, weight);
  const heights = above.map((length, v) => length > 0 ? length / (length + below[v]) : 0).fill(1, 0, 1);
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
    const a = order[i], length = longest[from[a]] + (weight[a] > 0 ? 1 : 0);
    if (length > longest[to[a]]) longest[to[a]] = length;
  }
  return longest;
}

/** How far past its resting place a vertex is moved. Between 1 and 2, this speeds up the sweeps. */
const OVERSHOOT = 1.7;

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
    const { slopes } = problem.arcs, bend = slopes[1] - slopes[0];
    const isQuadratic = bend > 0 && slopes.every((slope, x) => slope === slopes[0] + x * bend);
    return isQuadratic ? new Springs(problem, network, bend) : undefined;
  }

  private constructor({ k, arcs, supply }: ConvexProblem, network: TensionNetwork, bend: number) {
    const { size, first, arcOf } = this.#network = network, turn = this.#turn = first.slice();
    const pull = this.#pull = new Float64Array(arcOf.length), bias = this.#bias = new Float64Array(size);
    for (let v = 1; v < size - 1; v++) {
      let total = 0, force = -supply[v];
      for (let h = first[v]; h < first[v + 1]; h++) {
        const a = arcOf[h] >= 0 ? arcOf[h] : ~arcOf[h], slope = slopeAt(arcs, a, 0) - arcs.weight[a] * bend / 2;
        total += pull[h] = arcs.weight[a];
        force += arcOf[h] >= 0 ? slope : -slope;
        if (arcOf[h] >= 0) turn[v]++;
      }
      // A vertex with no spring keeps to the middle of its neighbours, and so out of their way.
      if (total === 0) pull.fill(1 / (first[v + 1] - first[v]), first[v], first[v + 1]);
      else for (let h = first[v]; h < first[v + 1]; h++) pull[h] /= total;
      bias[v] = total === 0 ? 0 : force / (total * bend * k);
    }
  }

  /** Moves each vertex in turn towards its resting place, this many times over. */
  relax(heights: Float64Array, sweeps: number): void {
    for (let sweep = 0; sweep < sweeps; sweep++) this.#sweep(heights);
  }

  #sweep(heights: Float64Array): void {
    const { size, first, head } = this.#network, pull = this.#pull, bias = this.#bias, turn = this.#turn;
    for (let v = 1; v < size - 1; v++) {
      let rest = bias[v], floor = 0, ceiling = 1, h = first[v];
      for (const end = turn[v]; h < end; h++) {
        rest += pull[h] * heights[head[h]];
        if (heights[head[h]] < ceiling) ceiling = heights[head[h]];
      }
      for (const end = first[v + 1]; h < end; h++) {
        rest += pull[h] * heights[head[h]];
        if (heights[head[h]] > floor) floor = heights[head[h]];
      }
      const height = heights[v] + OVERSHOOT * (rest - heights[v]);
      heights[v] = height < floor ? floor : height > ceiling ? ceiling : height;
    }
  }
}
