/** Finds the cheapest levels of any problem, by the solver for convex arcs. */
import { range } from "../base/arrays.ts";
import { InputError } from "../base/errors.ts";
import type { Clock } from "../base/progress.ts";
import { contract, DigraphBuilder, type Lists, reversed, successors } from "../graph/digraph.ts";
import { zeroOneDistances } from "../graph/search.ts";
import { widerThan } from "../flow/capacities.ts";
import { exactMaxFlow } from "../flow/exact_max_flow.ts";
import type { IndexedNetwork } from "../flow/network.ts";
import { ConvexArcs } from "../convex/convex_arcs.ts";
import type { ConvexProblem, Optimum } from "../convex/convex_problem.ts";
import { solveFrom, solveFromCut } from "../convex/scaling.ts";
import { betweenEnds } from "../space/exact_problem.ts";
import type { Levels } from "./levels.ts";

/** Levels as a convex problem. A tension there is p(head) − p(tail), so every arc is turned around. */
export interface ConvexLevels extends ConvexProblem {
  /** The arc on which each element arc lies, or −1 for a loop. */
  readonly carrier: Int32Array;
}

/** The cost of a vertex becomes an arc from ⊥ or to ⊤. So no slope is negative, and no tension below 0 has a cost. */
export function convexLevels({ k, f, elements, bend }: Levels): ConvexLevels {
  const { size, tail, head, capacity, edges, cost } = f;
  const graph = new DigraphBuilder(bend.length + tail.length).addAll(elements).addAll(f);
  const further: number[] = [];
  const add = (u: number, v: number, amount: number): void => {
    graph.add(u, v);
    further.push(amount);
  };
  for (let a = 0; a < edges; a++) add(head[a], tail[a], capacity[a]);
  for (let v = 1; v < size - 1; v++) {
    if (cost[v] > 0) add(v, size - 1, cost[v]);
    if (cost[v] < 0) add(0, v, -cost[v]);
  }

  const merged = contract(graph.build(size), range(size), size);
  const mustBeDisjoint = bend.includes(Infinity);
  const slopes = mustBeDisjoint ? Float64Array.of(0, Infinity) : Float64Array.from(range(k));
  const arcs = new ConvexArcs(reversed(merged), { slopes });
  merged.imageOf.forEach((arc, a) => {
    if (arc < 0) return;
    if (a < bend.length) arcs.weight[arc] += mustBeDisjoint ? Number(bend[a] > 0) : bend[a];
    else arcs.linear[arc] += capacity[a - bend.length] ?? further[a - bend.length - tail.length];
  });
  return { k, arcs, supply: new Float64Array(size), carrier: merged.imageOf.slice(0, bend.length) };
}

/** Throws if an infinite price asks for more disjoint cuts than exist. */
export function solveLevels(problem: ConvexLevels, clock: Clock): Optimum {
  const solve = problem.arcs.slopes.includes(Infinity) ? solveDisjoint : solveWithPrice;
  const { potential, flow } = solve(problem, clock);
  // Nothing held the potential between 0 and k, but clamping it raises no tension that has a cost.
  return { potential: potential.map((p) => Math.max(0, Math.min(problem.k, p))), flow };
}

/** Starts from any k disjoint cuts, since other potentials have an infinite cost. */
function solveDisjoint(problem: ConvexLevels, clock: Clock): Optimum {
  const { k, arcs } = problem;
  clock.begin("finding the potential");
  const { count, level } = disjointLevels(
    networkOf(problem, (a) => arcs.linear[a] < Infinity ? arcs.weight[a] : Infinity),
  );
  if (count < k) {
    throw new InputError(
      `Cannot find ${k} disjoint cuts: the most that exist is ${count}; use a smaller k or a finite price`,
      { code: "infeasible", option: "k", value: k },
    );
  }
  const potential = level.map((height) => Math.min(height, k));
  return solveFrom(problem, { potential, flow: new Float64Array(arcs.tail.length) }, clock);
}

/** Starts from k copies of one side. The best is a minimum cut, where each arc also pays its share of the price. */
function solveWithPrice(problem: ConvexLevels, clock: Clock): Optimum {
  const { k, arcs: { linear, weight } } = problem;
  const network = networkOf(problem, (a) => linear[a] + weight[a] * Math.floor((k - 1) / 2));
  const { side, flow } = exactMaxFlow(network, clock);
  return solveFromCut(problem, { potential: Float64Array.from(side), flow }, clock);
}

function networkOf({ arcs }: ConvexLevels, capacityOf: (arc: number) => number): IndexedNetwork {
  return betweenEnds({ ...reversed(arcs), capacity: arcs.linear.map((_, a) => capacityOf(a)), edges: 0 });
}

/**
 * The most disjoint cuts, and levels whose level sets give them: the fewest arcs that can be cut on a path from each
 * vertex to a sink. No arc wider than `widest` is cut.
 */
export function disjointLevels(
  network: IndexedNetwork,
  widest = Number.MAX_VALUE,
): { count: number; level: Float64Array } {
  const into = (width: number): Lists => successors(reversed(widerThan(network, width)));
  const level = zeroOneDistances(into(widest), into(0), network.sinks);
  const count = network.sources.reduce((least, v) => Math.min(least, level[v]), Infinity);
  return { count, level };
}
