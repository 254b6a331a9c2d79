/** Ways to turn the potential behind the bound into k sides to start from. */
import { accumulate, range } from "../base/arrays.ts";
import { type Random, shuffle } from "../base/random.ts";
import { farEnd, incidentArcs, placesByKey } from "../graph/digraph.ts";
import type { SourceSide } from "../space/cut_function.ts";
import type { Kernel } from "./kernel.ts";

/** More regions share out the distance more evenly, and lose more of it at their seams. */
const FEWEST_REGIONS = 12;
const VERTICES_PER_REGION = 2000;

/** To try one order takes k² steps. */
const STEPS_PER_DEAL = 10_000;

/** The different level sets. */
export function levelSides(potential: Float64Array, k: number): SourceSide[] {
  const levels = [...new Set(potential)].filter((level) => level < k);
  return levels.map((level) => new Uint8Array(potential.map((p) => Number(p > level))));
}

/**
 * The level sets, dealt out in another order in each of some regions. Level sets have the best total, but are nested,
 * so neighbours are near twins and the outermost lose too much. Dealing keeps the total, and evens out both. The
 * results do not fit together at the seams, and are only targets to aim at.
 */
export function patchwork(kernel: Kernel, potential: Float64Array, k: number, random: Random): SourceSide[] {
  const disputed = range(kernel.size).filter((v) => potential[v] > 0 && potential[v] < k);
  const regions = Math.max(FEWEST_REGIONS, Math.ceil(disputed.length / VERTICES_PER_REGION));
  const regionOf = nearestSeeds(kernel, shuffle(disputed, random).subarray(0, regions), random);
  const sizes = Array.from({ length: regions }, () => new Int32Array(k));
  for (const v of disputed) sizes[regionOf[v]][potential[v]]++;
  const distance = new Float64Array(k * k);
  const orders = sizes.map((counts) => deal(accumulate(counts), distance, random));
  return Array.from(
    range(k),
    (i) => new Uint8Array(regionOf.map((region, v) => Number(potential[v] > orders[region][i]))),
  );
}

/**
 * Of some random orders for one region, the one that leaves the pairs most evenly far apart. Levels a and b differ
 * there by `below[a] − below[b]` vertices, which is added to the `distance` so far of the pair that takes them.
 */
function deal(below: Int32Array, distance: Float64Array, random: Random): Int32Array {
  const k = below.length;
  const after = (order: Int32Array): Float64Array =>
    distance.map((d, pair) => d + Math.abs(below[order[pair % k]] - below[order[Math.floor(pair / k)]]));
  const orders = Array.from({ length: Math.ceil(STEPS_PER_DEAL / k ** 2) }, () => shuffle(range(k), random));
  if (orders.length === 1) return orders[0];
  const squares = orders.map((order) => after(order).reduce((sum, d) => sum + d * d, 0));
  const best = orders[squares.indexOf(Math.min(...squares))];
  distance.set(after(best));
  return best;
}

/** For each vertex, the nearest seed by paths that avoid ⊥ and ⊤. A component with no seed goes to any, as a whole. */
function nearestSeeds(kernel: Kernel, seeds: Int32Array, random: Random): Int32Array {
  const { first, items } = incidentArcs(kernel);
  const nearest = new Int32Array(kernel.size).fill(-1, 1, -1);
  const grow = (queue: number[]): void => {
    for (const u of queue) {
      for (let i = first[u]; i < first[u + 1]; i++) {
        const v = farEnd(kernel, items[i], u);
        if (nearest[v] >= 0) continue;
        nearest[v] = nearest[u];
        queue.push(v);
      }
    }
  };
  seeds.forEach((v, seed) => nearest[v] = seed);
  grow([...seeds]);
  for (let v = 0; v < kernel.size; v++) {
    if (nearest[v] >= 0) continue;
    nearest[v] = random(seeds.length);
    grow([v]);
  }
  return nearest;
}

/** Takes in the vertices one by one, highest potential first. Of the sides on the way that fit, picks k evenly. */
export function evenlySpaced(kernel: Kernel, potential: Float64Array, budget: number, k: number): SourceSide[] {
  const { size, tail, head, capacity, cost } = kernel;
  const order = placesByKey(k + 1, Int32Array.from(potential, (p) => k - p)).items;
  const turn = new Int32Array(size);
  order.forEach((v, i) => turn[v] = i);
  const rise = Float64Array.from(order, (v) => cost[v]);
  for (let a = 0; a < tail.length; a++) {
    if (turn[tail[a]] > turn[head[a]]) continue;
    rise[turn[tail[a]]] += Math.min(capacity[a], budget + 1);
    rise[turn[head[a]]] -= Math.min(capacity[a], budget + 1);
  }
  const fitting: number[] = [];
  let loss = 0;
  for (let i = 0; i < size - 1; i++) {
    loss += rise[i];
    if (loss <= budget) fitting.push(i);
  }
  if (fitting.length < k) return [];
  return Array.from(range(k), (n) => {
    const last = fitting[Math.round(n * (fitting.length - 1) / Math.max(1, k - 1))];
    return new Uint8Array(turn.map((i) => Number(i <= last)));
  });
}
