import { finiteSum } from "../base/arrays.ts";
import { placesOf, type Scale, scaleFor, toPositiveUnits } from "../base/decimal.ts";
import { InputError } from "../base/errors.ts";
import { listed, quote } from "../base/text.ts";
import { type Digraph, DigraphBuilder, successors } from "../graph/digraph.ts";
import type { Id } from "../graph/ids.ts";
import { pathBetween, reachable } from "../graph/search.ts";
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
  const ways = undirected ? 2 : 1; // An edge that is full one way has twice its capacity as residualCapacity the other way.
  const total = finiteSum(capacity);
  const places = placesOf(capacity);
  const totalFits = ways * total * 10 ** places < 2 ** 52;
  if (totalFits && places === 0 && !capacity.includes(Infinity)) {
    return { places, resolution: undefined, units: capacity, bound: total };
  }

  const inCut = totalFits ? undefined : bottleneckCut(network);
  const cutOf = (amounts: Float64Array): number => finiteSum(inCut ? amounts.filter((_, a) => inCut(a)) : amounts);
  const limit = cutOf(capacity);
  const clearlyWider = limit * (1 + 1e-6); // A sum of floats may be a little off.
  const cuttable = capacity.map((amount) => amount > clearlyWider ? Infinity : amount);
  const scale = scaleFor(cuttable, ways * limit, "Cannot add up the capacities");
  const units = cuttable.map((amount) => toPositiveUnits(amount, scale.places));
  const bound = cutOf(units);
  return { ...scale, units: units.map((amount) => Math.min(amount, bound + 1)), bound };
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

/** The least of the capacities, or 0, that passes a test which all greater ones pass too. Found by bisection. */
export function leastWidth({ capacity }: IndexedNetwork, suffices: (width: number) => boolean): number {
  const widths = Float64Array.from([0, ...capacity.filter(Number.isFinite)]).sort();
  let low = 0, high = widths.length - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (suffices(widths[middle])) high = middle;
    else low = middle + 1;
  }
  return widths[low];
}

/** A cut whose widest arc is as narrow as can be, as a test on arcs. */
function bottleneckCut(network: IndexedNetwork): (a: number) => boolean {
  const { sources, sinks } = network;
  const sideAt = (width: number): Uint8Array => reachable(successors(widerThan(network, width)), sources);
  const separates = (side: Uint8Array): boolean => !sinks.some((t) => side[t]);
  return cutOfSide(network, sideAt(leastWidth(network, (width) => separates(sideAt(width)))));
}

/** Tells whether an arc leaves a set of vertices, or an edge has just one end in it. */
export function cutOfSide({ tail, head, undirected }: IndexedNetwork, side: Uint8Array): (a: number) => boolean {
  return (a) => undirected ? side[tail[a]] !== side[head[a]] : side[tail[a]] > side[head[a]];
}

/** Throws where a path of infinite capacity leaves no cut to find. */
export function checkFiniteCut(network: IndexedNetwork, names: readonly Id[]): void {
  if (!network.capacity.includes(Infinity)) return;
  const path = uncuttablePath(network);
  if (path === undefined) return;
  const through = listed(path, (v) => quote(names[v]));
  throw new InputError(
    `Cannot separate source from sink: no cut is finite, as the path ${through} has infinite capacity`,
    { code: "infeasible" },
  );
}

/** The vertices of a path from a source to a sink on which no arc can be cut, if there is one. */
export function uncuttablePath(network: IndexedNetwork): number[] | undefined {
  return pathBetween(widerThan(network, Number.MAX_VALUE), network.sources, network.sinks);
}
