import { checkArray, checkNoMore } from "../base/checks.ts";
import { exactSum } from "../base/decimal.ts";
import type { Id } from "../graph/ids.ts";
import { cutOfSide } from "./capacities.ts";
import { type ColumnNetwork, findVertex, indexNetwork, type Network } from "./network.ts";

const FAILURE = "Cannot add up the cut";

/**
 * The cut function δ(X): the capacity of the arcs that leave a set of vertices, or of the edges with one end in it.
 * Decimals add exactly. Takes O(n + m) time.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { cutCapacity } from "@kdiverse/core";
 *
 * const arcs = [{ from: "s", to: "a", capacity: 0.1 }, { from: "s", to: "t", capacity: 0.2 }];
 * assert.equal(cutCapacity({ arcs, source: "s", sink: "t" }, ["s"]), 0.3);
 * ```
 */
export function cutCapacity(network: Network | ColumnNetwork, side: readonly Id[]): number {
  checkArray(FAILURE, "the side", side);
  checkNoMore(FAILURE, arguments[2], "it takes a network and a side");
  const { ids, indexed } = indexNetwork(network);
  const inside = new Uint8Array(ids.size);
  for (const id of side) inside[findVertex(ids, "id", id, FAILURE)] = 1;
  const isCut = cutOfSide(indexed, inside);
  return exactSum(indexed.capacity.filter((_, a) => isCut(a)), FAILURE);
}
