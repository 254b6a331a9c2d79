/**
 * Dilworth's theorem by a maximum flow (Fulkerson, 1956): the largest antichain is as large as the fewest chains
 * that hold every item.
 *
 * Start with each item as a chain of its own. Linking an item to one below it saves a chain, and no item may have two
 * links the same way. So each item sends one unit down, and takes one from above. A unit may pass through other items
 * on its way, which spares us the transitive closure. The items that a minimum cut splits are an antichain.
 *
 * @module
 */
import { checkOptions } from "../base/checks.ts";
import { withDisplay } from "../base/display.ts";
import { Clock, type RunOptions } from "../base/progress.ts";
import { listed } from "../base/text.ts";
import { type Digraph, DigraphBuilder, listOf, placesByKey } from "../graph/digraph.ts";
import type { Id } from "../graph/ids.ts";
import { checkPoset, type Poset } from "../poset/poset.ts";
import { indexItems, indexRelations } from "../poset/relations.ts";
import { exactMaxFlow } from "../flow/exact_max_flow.ts";
import type { IndexedNetwork } from "../flow/network.ts";

/** The width of a poset, with two witnesses that prove it between them. */
export interface PosetWidthResult {
  /** The length of `antichain`, and of `chains`. */
  width: number;
  /** As many items as can be found with none below another, in the order of the poset's `items`. */
  antichain: Id[];
  /** As few chains as can hold every item once. Each is lowest first. */
  chains: Id[][];
}

const FAILURE = "Cannot find the poset's width";

/**
 * The width of a poset, with a largest antichain and a least cover by chains. For n items and m relations it takes one
 * maximum flow on 3n + m arcs, and then O(m + n × width) time at worst.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { Poset, posetWidth } from "@kdiverse/core";
 *
 * const { width, antichain, chains } = posetWidth(new Poset([1, 2, 3, 6], [[1, 2], [1, 3], [2, 6], [3, 6]]));
 * assert.deepEqual([width, antichain, chains.length], [2, [2, 3], 2]);
 * ```
 */
export function posetWidth(poset: Poset, options: RunOptions = {}): PosetWidthResult {
  checkPoset(FAILURE, poset);
  checkOptions(FAILURE, options, []);
  const clock = new Clock(options);
  const ids = indexItems(poset.linearExtension());
  const order = indexRelations(poset.relations, ids);
  const { flow, side } = exactMaxFlow(linkNetwork(order), clock);
  const isSplit = (v: number): boolean => side[exitOf(v)] === 1 && side[entryOf(v)] === 0;
  const antichain = poset.items.filter((item) => isSplit(ids.find(item)));
  const chains = chainsOf(order, flow, clock).map((chain) => chain.map((v) => ids.list[v]));
  return withDisplay({ width: chains.length, antichain, chains }, () => ({
    title: `A poset of width ${chains.length}`,
    rows: [
      ["antichain", listed(antichain, String)],
      ["chains", listed(chains, (chain) => `(${listed(chain, String, 4)})`)],
    ],
  }));
}

function entryOf(v: number): number {
  return 2 * v;
}

function exitOf(v: number): number {
  return 2 * v + 1;
}

/** Its first arcs are those of the order. Next comes the arc from each item to the sink. */
function linkNetwork({ size, tail, head }: Digraph): IndexedNetwork {
  const source = 2 * size, sink = source + 1;
  const arcs = new DigraphBuilder(tail.length + 3 * size);
  for (let a = 0; a < tail.length; a++) arcs.add(exitOf(tail[a]), entryOf(head[a]));
  for (let v = 0; v < size; v++) arcs.add(entryOf(v), sink);
  for (let v = 0; v < size; v++) arcs.add(source, exitOf(v));
  for (let v = 0; v < size; v++) arcs.add(entryOf(v), exitOf(v));
  const capacity = new Float64Array(tail.length + 3 * size).fill(Infinity);
  capacity.fill(1, tail.length, tail.length + 2 * size);
  return { ...arcs.build(sink + 1), capacity, sources: [source], sinks: [sink], undirected: false };
}

/** Follows the flow down from the top. Each unit carries a chain, and the item that takes the unit joins that chain. */
function chainsOf({ size, tail, head }: Digraph, flow: Float64Array, clock: Clock): number[][] {
  const arcsFrom = placesByKey(size, tail);
  const arriving = Array.from({ length: size }, (): number[][] => []);
  const chains: number[][] = [];
  for (let v = size - 1; v >= 0; v--) {
    const takesUnit = flow[tail.length + v] > 0;
    const own = takesUnit ? arriving[v].pop()! : [];
    if (!takesUnit) chains.push(own);
    own.push(v);
    // Any of these chains can go on below `v`. If it sends no unit of its own, one is left over, and ends.
    arriving[v].push(own);
    for (const a of listOf(arcsFrom, v)) {
      [arriving[v], arriving[head[a]]] = transfer(flow[a], arriving[v], arriving[head[a]]);
      clock.tick(10);
    }
    arriving[v] = [];
  }
  return chains.reverse().map((chain) => chain.reverse());
}

/** Two piles after so many have gone from the first to the second. Of any two parts, only the smaller is copied. */
function transfer<T>(count: number, from: T[], to: T[]): [from: T[], to: T[]] {
  const isFew = 2 * count <= from.length;
  const cutOff = from.splice(isFew ? from.length - count : count);
  const [going, staying] = isFew ? [cutOff, from] : [from, cutOff];
  const [smaller, larger] = going.length < to.length ? [going, to] : [to, going];
  for (const item of smaller) larger.push(item);
  return [staying, larger];
}
