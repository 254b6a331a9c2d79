/**
 * Lays out a large connected graph in O(n + m) time, by stochastic gradient descent on a sparse stress model (Zheng,
 * Pawar and Goodman, 2018; Ortmann, Klimenta and Brandes, 2016).
 *
 * Full stress asks every two vertices to lie as far apart as they are in the graph. Here a vertex keeps its distance
 * only from its neighbours and from a few pivots, each of which stands for the vertices that are nearest to it. A step
 * moves a vertex towards one such distance, and the steps shrink from round to round.
 */
import { seededRandom, shuffle } from "../../base/random.ts";
import type { Lists } from "../../graph/digraph.ts";
import type { Point } from "./geometry.ts";

const PIVOTS = 30;
const ROUNDS = 12;
const LAST_STEP_SIZE = 0.1;
const JITTER = 0.2;

interface Pivot {
  vertex: number;
  distance: Int32Array;
}

/** A place for each vertex, with neighbours about one unit apart. */
export function stressLayout(neighbors: Lists): Point[] {
  const size = neighbors.first.length - 1;
  const random = seededRandom(1);
  const pivots = farthestPivots(neighbors, size);
  const x = Float64Array.from({ length: size }, () => random(1000) / 1000);
  const y = Float64Array.from({ length: size }, () => random(1000) / 1000);

  /** Moves v by a share of the way to lying `wanted` from u. */
  function pull(v: number, u: number, wanted: number, share: number): void {
    const dx = x[v] - x[u];
    const dy = y[v] - y[u];
    const step = Math.min(1, share) * (wanted / (Math.sqrt(dx * dx + dy * dy) || wanted) - 1);
    x[v] += step * dx;
    y[v] += step * dy;
  }

  const { first, items } = neighbors;
  const firstStepSize = pivots[0].distance.reduce((a, b) => Math.max(a, b)) ** 2;
  for (let round = 0; round < ROUNDS; round++) {
    const stepSize = firstStepSize * (LAST_STEP_SIZE / firstStepSize) ** (round / (ROUNDS - 1));
    for (const { vertex, distance } of shuffle(pivots, random)) {
      for (let v = 0; v < size; v++) {
        // The weight is 1 / d² for each vertex that the pivot stands for, which are about d.
        if (v !== vertex) pull(v, vertex, distance[v], stepSize / distance[v]);
      }
    }
    for (let v = 0; v < size; v++) {
      for (let i = first[v]; i < first[v + 1]; i++) pull(v, items[i], 1, Math.min(0.5, stepSize));
    }
  }
  // Vertices with the same neighbours tend to one point, where they would hide each other.
  const jitter = (): number => JITTER * (random(1000) / 1000 - 0.5);
  return Array.from(x, (_, v) => [x[v] + jitter(), y[v] + jitter()]);
}

/** Each pivot is the vertex farthest from those before it. */
function farthestPivots(neighbors: Lists, size: number): Pivot[] {
  const toNearest = new Int32Array(size).fill(size);
  let vertex = 0;
  return Array.from({ length: PIVOTS }, () => {
    const pivot = { vertex, distance: hopsFrom(neighbors, vertex) };
    for (let v = 0; v < size; v++) toNearest[v] = Math.min(toNearest[v], pivot.distance[v]);
    for (let v = 0; v < size; v++) if (toNearest[v] > toNearest[vertex]) vertex = v;
    return pivot;
  });
}

/** The fewest steps from `start` to each vertex. */
function hopsFrom({ first, items }: Lists, start: number): Int32Array {
  const hops = new Int32Array(first.length - 1).fill(-1);
  const queue = [start];
  hops[start] = 0;
  for (const u of queue) {
    for (let i = first[u]; i < first[u + 1]; i++) {
      if (hops[items[i]] >= 0) continue;
      hops[items[i]] = hops[u] + 1;
      queue.push(items[i]);
    }
  }
  return hops;
}
