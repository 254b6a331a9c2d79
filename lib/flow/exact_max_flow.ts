/** The solver behind `maxFlow` and `minCuts`: greedy paths, then push–relabel. */
import { gather, range } from "../base/arrays.ts";
import type { Scale } from "../base/decimal.ts";
import type { Clock } from "../base/progress.ts";
import { type Digraph, DigraphBuilder, successors } from "../graph/digraph.ts";
import { reachable } from "../graph/search.ts";
import { exactCapacities } from "./capacities.ts";
import { drain } from "./drain.ts";
import type { IndexedNetwork } from "./network.ts";
import { Residual } from "./residual.ts";

/** A maximum flow in integer units. */
export interface ExactFlow extends Scale {
  readonly value: number;
  /** The room that is left on each arc, both ways. */
  readonly residual: Residual;
}

/** Finds a maximum flow of a network that has a finite cut. */
export function exactMaxFlow(network: IndexedNetwork, clock: Clock): ExactFlow {
  clock.begin("finding a maximum flow");
  const { units, bound, places, resolution } = exactCapacities(network), graph = withOneSourceAndSink(network);
  const residual = new Residual(graph), { excess } = residual, [source] = network.sources, [sink] = network.sinks;
  setRooms(residual, graph, units, network.undirected);
  excess[source] = bound;
  excess[sink] = -bound;
  sendGreedily(residual, source, sink);
  // The vertices with excess thin out at a roughly steady rate, which is all that shows how far we are.
  let most = 1;
  drain(residual, clock, (active) => clock.reach(1 - Math.log1p(active) / Math.log1p(most = Math.max(most, active))));
  const value = bound + excess[sink];

  // What could not reach the sink goes back.
  excess[sink] = 0;
  excess[source] = -Infinity;
  drain(residual, clock);
  return { value, residual, places, resolution };
}

/** The smallest source side of a minimum cut, as 1 or 0 for each vertex: what a maximum flow leaves room to reach. */
export function sourceSide({ size, tail, head, sources }: IndexedNetwork, residual: Residual): Uint8Array {
  const open = new DigraphBuilder(tail.length);
  for (let a = 0; a < tail.length; a++) {
    if (residual.ahead(a) > 0) open.add(tail[a], head[a]);
    if (residual.back(a) > 0) open.add(head[a], tail[a]);
  }
  return reachable(successors(open.build(size)), sources);
}

/** The same arcs, with the first source standing for all the sources, and likewise the sinks. */
function withOneSourceAndSink({ size, tail, head, sources, sinks }: IndexedNetwork): Digraph {
  if (sources.length === 1 && sinks.length === 1) return { size, tail, head };
  const merged = range(size);
  for (const v of sources) merged[v] = sources[0];
  for (const v of sinks) merged[v] = sinks[0];
  return { size, tail: gather(merged, tail), head: gather(merged, head) };
}

function setRooms(
  { forward, mate, room }: Residual,
  { tail, head }: Digraph,
  units: Float64Array,
  undirected: boolean,
): void {
  for (let a = 0; a < units.length; a++) {
    if (tail[a] === head[a]) continue;
    room[forward[a]] = units[a];
    if (undirected) room[mate[forward[a]]] = units[a];
  }
}

/**
 * A head start of O(m) steps: depth-first paths, never trying again a half-arc that once led nowhere. In a network
 * with many minimum cuts nearly every arc ends up full, and this finds most of the flow.
 */
function sendGreedily(residual: Residual, source: number, sink: number): void {
  const { size, first, head, mate, room } = residual;
  const current = first.slice(), path = new Int32Array(size), onPath = new Uint8Array(size);
  onPath[source] = 1;
  for (let u = source, depth = 0, steps = 2 * head.length; steps > 0; steps--) {
    let h = current[u];
    while (h < first[u + 1] && (room[h] === 0 || onPath[head[h]])) h++;
    current[u] = h;
    if (h === first[u + 1]) {
      if (depth === 0) return;
      u = head[mate[path[--depth]]];
      continue;
    }
    path[depth++] = h;
    onPath[u = head[h]] = 1;
    if (u !== sink) continue;
    fill(residual, path, depth, source, sink);
    while (depth > 0) onPath[head[path[--depth]]] = 0;
    u = source;
  }
}

function fill({ mate, room, excess }: Residual, path: Int32Array, length: number, source: number, sink: number): void {
  let amount = excess[source];
  for (let i = 0; i < length; i++) if (room[path[i]] < amount) amount = room[path[i]];
  for (let i = 0; i < length; i++) {
    room[path[i]] -= amount;
    room[mate[path[i]]] += amount;
  }
  excess[source] -= amount;
  excess[sink] += amount;
}
