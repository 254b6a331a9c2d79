/**
 * The k cuts of least capacity and overlap, as a potential on the network itself.
 *
 * Let p(v) count the source sides that hold v. An arc with x = p(from) − p(to) > 0 is in at least x of the cuts, and
 * in exactly x if the sides are the level sets of p. It then costs capacity·x + penalty·x(x − 1)/2, and nothing for
 * x ≤ 0. That is convex, so the solver for minimum cuts serves here too.
 *
 * @module
 */
import { range } from "../../base/arrays.ts";
import type { Clock } from "../../base/progress.ts";
import { chooseSolutions } from "../../diverse/choose.ts";
import type { Listing } from "../../diverse/listing.ts";
import { ConvexArcs } from "../../convex/convex_arcs.ts";
import { exactMaxFlow, sourceSide } from "../../flow/exact_max_flow.ts";
import type { IndexedNetwork } from "../../flow/network.ts";
import { DigraphBuilder } from "../../graph/digraph.ts";
import type { ConvexProblem, Optimum } from "../../convex/convex_problem.ts";
import { solveFrom, solveFromCut } from "../../convex/scaling.ts";
import { disjointLevels } from "./disjoint_levels.ts";

/** A network as a convex problem. Each vertex has a `place` in it, and its arcs have an `origin` in the network. */
interface Pinned extends ConvexProblem {
  readonly place: Int32Array;
  readonly origin: readonly number[];
}

/** The capacities and the penalty must be those of `cutPrices`. */
export function cheapestCuts<E>(
  network: IndexedNetwork,
  arcAt: (index: number) => E,
  { k, penalty, spread }: { k: number; penalty: number; spread: boolean },
  clock: Clock,
): Listing<E> {
  const problem = pin(network, k, penalty), { origin } = problem;
  const solve = penalty === Infinity ? solveDisjoint : solveWithPenalty;
  const optimum = solve(network, problem, clock, penalty);
  // Nothing held the potential between 0 and k, but clamping it raises no tension that has a cost.
  const potential = optimum.potential.map((p) => Math.max(0, Math.min(k, p)));
  const choice = { arcOf: range(origin.length), at: (arc: number): E => arcAt(origin[arc]), spread };
  return chooseSolutions(problem, { ...optimum, potential }, choice, clock);
}

/** Starts from any k disjoint cuts, since other potentials have an infinite cost. */
function solveDisjoint(network: IndexedNetwork, problem: Pinned, clock: Clock): Optimum {
  clock.begin("finding the potential");
  const { level } = disjointLevels(network), potential = new Float64Array(problem.arcs.size);
  level.forEach((height, v) => potential[problem.place[v]] = Math.min(height, problem.k));
  return solveFrom(problem, { potential, flow: new Float64Array(problem.origin.length) }, clock);
}

/** Starts from k copies of one cut. The best is a minimum cut, where each arc also pays its share of the penalty. */
function solveWithPenalty(network: IndexedNetwork, problem: Pinned, clock: Clock, penalty: number): Optimum {
  const { k, arcs, place, origin } = problem, share = penalty * Math.floor((k - 1) / 2);
  const charged = { ...network, capacity: network.capacity.map((amount) => amount && amount + share) };
  const { residual } = exactMaxFlow(charged, clock), potential = new Float64Array(arcs.size);
  sourceSide(charged, residual).forEach((isInside, v) => potential[place[v]] = isInside);
  const flow = Float64Array.from(origin, (a, arc) => {
    const amount = residual.flowOn(a, network.undirected);
    return Math.max(0, arcs.head[arc] === place[network.tail[a]] ? amount : -amount);
  });
  return solveFromCut(problem, { potential, flow }, clock);
}

/** Merges the sources into ⊥ and the sinks into ⊤. A tension is p(head) − p(tail), so every arc is turned around. */
function pin(
  { size, tail, head, capacity, sources, sinks, undirected }: IndexedNetwork,
  k: number,
  penalty: number,
): Pinned {
  const place = range(size).map((v) => v + 1), graph = new DigraphBuilder(tail.length), origin: number[] = [];
  for (const v of sources) place[v] = 0;
  for (const v of sinks) place[v] = size + 1;
  for (let a = 0; a < tail.length; a++) {
    const from = place[tail[a]], to = place[head[a]];
    if (from === to || capacity[a] === 0) continue;
    origin[graph.add(to, from)] = a;
    if (undirected) origin[graph.add(from, to)] = a;
  }
  const slopes = penalty === Infinity ? Float64Array.of(0, Infinity) : Float64Array.from(range(k));
  const arcs = new ConvexArcs(graph.build(size + 2), { slopes });
  arcs.weight.fill(penalty === Infinity ? 1 : penalty);
  origin.forEach((a, arc) => arcs.linear[arc] = capacity[a]);
  return { k, arcs, supply: new Float64Array(size + 2), place, origin };
}
