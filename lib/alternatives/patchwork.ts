/**
 * Deals out the parts of k solutions afresh, so that all pairs are about equally far apart. This is a heuristic.
 *
 * A choice with the best total often has near twins: two large pits and two small ones, say. So cut the kernel into
 * regions, and in each let the solutions trade places. The total stays as it is, and the twins are parted. The results
 * do not fit together at the seams and are no solutions, but they are good targets to aim at.
 *
 * @module
 */
import { range } from "../base/arrays.ts";
import { type Random, shuffle } from "../base/random.ts";
import { incidentArcs } from "../graph/digraph.ts";
import { type Comparison, holders } from "./comparison.ts";
import type { Kernel } from "./kernel.ts";
import { Pool } from "./pool.ts";
import type { StepCounter } from "./step_counter.ts";

/** More regions share out the distance more evenly, and lose more of it at their seams. */
const REGIONS = 10;

/** So many ways to deal are tried in each region. */
const DEALS = 40;

export function patchwork(
  kernel: Kernel,
  solutions: Int32Array[],
  comparison: Comparison,
  random: Random,
  counter: StepCounter,
): Int32Array[] {
  const k = solutions.length;
  const regionOf = elementRegions(kernel, holders(solutions, comparison.weight.length), k, random);
  const dealt = solutions.map((): number[] => []);
  const closeness = solutions.map(() => new Float64Array(k));
  for (let region = 0; region < REGIONS; region++) {
    const parts = solutions.map((elements) => elements.filter((e) => regionOf[e] === region));
    const pool = new Pool(parts, { ...comparison, given: [] }, counter);
    const deals = Array.from({ length: DEALS }, () => shuffle(range(k), random));
    const unevenness = deals.map((deal) => sumOfSquares(closeness, pool, deal));
    const deal = deals[unevenness.indexOf(Math.min(...unevenness))];
    deal.forEach((part, i) => {
      for (const e of parts[part]) dealt[i].push(e);
      for (let j = 0; j < i; j++) closeness[i][j] += pool.row(part)[deal[j]];
    });
    counter.tick(DEALS * k * k);
  }
  counter.tick(kernel.size + 4 * kernel.tail.length);
  return dealt.map((elements) => Int32Array.from(elements).sort());
}

/** Of all pairs' closeness, once solution i has taken the part `deal[i]`. It is least where they are all equal. */
function sumOfSquares(closeness: Float64Array[], parts: Pool, deal: Int32Array): number {
  let sum = 0;
  for (let i = 0; i < deal.length; i++) {
    const row = parts.row(deal[i]);
    for (let j = 0; j < i; j++) sum += (closeness[i][j] + row[deal[j]]) ** 2;
  }
  return sum;
}

/** The regions grow around elements on which the solutions disagree. */
function elementRegions(kernel: Kernel, held: Int32Array, k: number, random: Random): Uint8Array {
  const { tail, head, element } = kernel.elements;
  const innerEnd = (a: number): number => tail[a] > 0 ? tail[a] : head[a];
  const disputed = range(element.length).filter((a) => held[element[a]] > 0 && held[element[a]] < k);
  const seeds = Array.from(shuffle(disputed, random).subarray(0, REGIONS), innerEnd);
  const region = nearestSeeds(kernel, seeds, random);
  const regionOf = new Uint8Array(held.length);
  element.forEach((e, a) => regionOf[e] = region[innerEnd(a)]);
  return regionOf;
}

/** For each vertex, the nearest seed by paths that avoid ⊥ and ⊤. A component with no seed goes to any, as a whole. */
function nearestSeeds(kernel: Kernel, seeds: number[], random: Random): Int8Array {
  const { size, tail, head } = kernel;
  const { first, items } = incidentArcs(kernel);
  const nearest = new Int8Array(size).fill(-1, 1, -1);
  const grow = (queue: number[]): void => {
    for (const u of queue) {
      for (let i = first[u]; i < first[u + 1]; i++) {
        const v = tail[items[i]] + head[items[i]] - u;
        if (nearest[v] >= 0) continue;
        nearest[v] = nearest[u];
        queue.push(v);
      }
    }
  };
  seeds.forEach((v, seed) => nearest[v] = seed);
  grow(seeds);
  for (let v = 1; v < size - 1; v++) {
    if (nearest[v] >= 0) continue;
    nearest[v] = random(REGIONS);
    grow([v]);
  }
  return nearest;
}
