import { finiteSum } from "../base/arrays.ts";
import { placesOf, type Scale, scaleFor, toPositiveUnits } from "../base/decimal.ts";
import { type Digraph, DigraphBuilder, successors } from "../graph/digraph.ts";
import { reachable } from "../graph/search.ts";
import type { IndexedNetwork } from "./network.ts";

/** Capacities as integers, with the same minimum cuts. */
export interface ExactCapacities extends Scale {
  readonly units: Float64Array;
  /** No flow is larger. An arc that no minimum cut can hold gets one unit more than this. */
  readonly bound: number;
}

/**
 * Scales the capacities to integers. There must be a finite cut.
 *
 * Any one cut bounds the flow, and so every sum. An arc wider than that cut is as good as infinite, which is why
 * a stand-in such as 1e18 costs no precision. Takes O(m) time, or O(m log m) where such a cut must be looked for.
 */
export function exactCapacities(network: IndexedNetwork): ExactCapacities {
  const { capacity, undirected } = network;
  const ways = undirected ? 2 : 1; // An edge that is full one way has twice its capacity as room the other way.
  const roomy = ways * finiteSum(capacity) * 10 ** placesOf(capacity) < 2 ** 52;
  const inCut = roomy ? undefined : bottleneckCut(network);
  const cutOf = (amounts: Float64Array): number => finiteSum(inCut ? amounts.filter((_, a) => inCut(a)) : amounts);

  const limit = cutOf(capacity), clearlyWider = limit * (1 + 1e-6); // A sum of floats may be a little off.
  const cuttable = roomy ? capacity : capacity.map((amount) => amount > clearlyWider ? Infinity : amount);
  const scale = scaleFor(cuttable, ways * limit, "Cannot add up the capacities");
  const units = new Float64Array(capacity.length);
  for (let a = 0; a < units.length; a++) units[a] = toPositiveUnits(cuttable[a], scale.places);
  const bound = cutOf(units);
  for (let a = 0; a < units.length; a++) if (units[a] > bound) units[a] = bound + 1;
  return { ...scale, units, bound };
}

/** The arcs wider than `width`, both ways round if they are edges. */
export function widerThan({ size, tail, head, capacity, undirected }: IndexedNetwork, width: number): Digraph {
  const wide = new DigraphBuilder();
  for (let a = 0; a < tail.length; a++) {
    if (capacity[a] <= width) continue;
    wide.add(tail[a], head[a]);
    if (undirected) wide.add(head[a], tail[a]);
  }
  return wide.build(size);
}

/** A cut whose widest arc is as narrow as can be, as a test on arcs. Found by bisection. */
function bottleneckCut(network: IndexedNetwork): (a: number) => boolean {
  const { tail, head, capacity, sources, sinks, undirected } = network, widths = capacity.toSorted();
  const sideAt = (i: number): Uint8Array => reachable(successors(widerThan(network, i < 0 ? 0 : widths[i])), sources);
  let low = -1, high = widths.length - 1;
  while (low < high) {
    const middle = (low + high) >> 1, side = sideAt(middle);
    if (sinks.some((t) => side[t])) low = middle + 1;
    else high = middle;
  }
  const side = sideAt(low);
  return (a) => undirected ? side[tail[a]] !== side[head[a]] : side[tail[a]] > side[head[a]];
}
