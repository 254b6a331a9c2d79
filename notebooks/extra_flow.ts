/** The flow that proves a margin. */
import { type Arc, maxFlow, minCostFlow, type Network } from "@kdiverse/core";
import { sum } from "./helpers.ts";

/** A flow on the residual graph, with only the arcs that it uses. `plotFlow(network, flow)` draws it. */
export interface ExtraFlow {
  value: number;
  network: Network;
  flow: number[];
}

/**
 * Takes a maximum flow, lifts the limit on one arc so that no cut can afford it, and sends what more the residual graph
 * then carries. Of all such flows it takes one with short paths, which is easier to read.
 */
export function extraFlow(network: Network, index: number): ExtraFlow {
  const { source, sink, undirected } = network;
  const { flow } = maxFlow(network);
  const residual = network.arcs.flatMap(({ from, to, capacity = 1 }, a): Required<Arc>[] => {
    const limit = a === index ? Infinity : capacity;
    return [{ from, to, capacity: limit - flow[a] }, {
      from: to,
      to: from,
      capacity: (undirected ? limit : 0) + flow[a],
    }];
  });
  const extra = minCostFlow({ arcs: residual.map((arc) => ({ ...arc, cost: 1 })), source, sink }).flow;
  const sources = new Set([source].flat());
  const arcs = residual.filter((_, a) => extra[a] > 0);
  const vertices = [...new Set(residual.map(({ from }) => from))];
  return {
    value: sum(extra.filter((_, a) => sources.has(residual[a].from))),
    network: { arcs, vertices, source, sink },
    flow: extra.filter((amount) => amount > 0),
  };
}
