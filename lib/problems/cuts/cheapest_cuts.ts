/**
 * The k cuts of least capacity and overlap, as a potential on the network itself.
 *
 * Let p(v) count the source sides that hold v. An arc with x = p(from) − p(to) > 0 is in at least x of the cuts, and
 * in exactly x if the sides are the level sets of p. It then costs capacity·x + penalty·x(x − 1)/2, and nothing for
 * x ≤ 0. That is convex, so the solver for minimum cuts serves here too.
 *
 * @module
 */
import { finiteSum, range } from "../../base/arrays.ts";
import { fromUnits, type Scale, scaleFor, toPositiveUnits } from "../../base/decimal.ts";
import type { Clock } from "../../base/progress.ts";
import { chooseSolutions } from "../../diverse/choose.ts";
import type { Spelt } from "../../diverse/spell_out.ts";
import { leastWidth, widerThan } from "../../flow/capacities.ts";
import { convexArcs } from "../../flow/convex_arcs.ts";
import { exactMaxFlow } from "../../flow/exact_max_flow.ts";
import type { IndexedNetwork } from "../../flow/network.ts";
import { DigraphBuilder, type Lists, reversed, successors } from "../../graph/digraph.ts";
import { zeroOneDistances } from "../../graph/search.ts";
import type { PinnedProblem } from "../../potential/problem.ts";
import { solveFrom, solveFromCut } from "../../potential/scaling.ts";

/** Capacities and the penalty, as integers. */
interface Units {
  readonly capacity: Float64Array;
  readonly penalty: number;
}

/** k cuts, and the prices that they are cheapest at. */
export interface CheapestCuts<E> extends Spelt<E>, Scale {
  readonly units: Units;
}

/** The network must have a finite cut, and k disjoint ones if the penalty is infinite. */
export function cheapestCuts<E>(
  network: IndexedNetwork,
  arcAt: (index: number) => E,
  { k, penalty, spread }: { k: number; penalty: number; spread: boolean },
  clock: Clock,
): CheapestCuts<E> {
  const { units, ...scale } = inUnits(network, k, penalty, clock), { problem, place, origin } = pin(network, k, units);
  const { level } = disjointLevels({ ...network, capacity: units.capacity });
  const startAt = (levels: number): Float64Array => {
    const potential = new Float64Array(problem.arcs.size);
    for (let v = 0; v < network.size; v++) potential[place[v]] = Math.min(level[v], levels);
    return potential;
  };
  const optimum = penalty === Infinity
    ? solveFrom(problem, { potential: startAt(k), flow: new Float64Array(origin.length) }, clock)
    : solveFromCut(problem, startAt(1), clock);
  // Nothing held the potential between 0 and k, but clamping it lowers every tension that has a cost.
  const potential = optimum.potential.map((p) => Math.max(0, Math.min(k, p)));
  const choice = { arcOf: range(origin.length), at: (arc: number): E => arcAt(origin[arc]), spread };
  const { solutions, distinct } = chooseSolutions(problem, { ...optimum, potential }, choice, clock);
  return { ...scale, units, solutions, distinct };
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

/** No less than the cost of some k cuts: k copies of a minimum one, or disjoint ones made of narrow arcs. */
function costOfSome(network: IndexedNetwork, k: number, penalty: number, clock: Clock): number {
  if (penalty === Infinity) {
    const widest = leastWidth(network, (width) => disjointLevels(network, width).count >= k);
    return finiteSum(network.capacity.filter((amount) => amount <= widest));
  }
  const { value, places } = exactMaxFlow(network, clock);
  return k * fromUnits(value, places) + penalty * k * (k - 1) / 2 * network.capacity.length;
}

function inUnits(network: IndexedNetwork, k: number, penalty: number, clock: Clock): Scale & { units: Units } {
  const fine = k > 1 && penalty < Infinity ? penalty : 0;
  // The cost is at most that of all arcs in all cuts, and no flow is more than all arcs' steepest slopes together.
  const most = (capacity: Float64Array): number => (k + 4) * (finiteSum(capacity) + fine * k * capacity.length);
  let { capacity } = network;
  if (most(capacity) > 2 ** 40) {
    // An arc that costs more than some whole answer is never cut, so its size need not cost any precision.
    const ceiling = 2 * costOfSome(network, k, penalty, clock);
    capacity = capacity.map((amount) => amount > ceiling ? Infinity : amount);
  }
  const scale = scaleFor(Float64Array.from([...capacity, fine]), most(capacity), "Cannot add up the cuts' costs");
  const toUnits = (amount: number): number => toPositiveUnits(amount, scale.places);
  return {
    ...scale,
    units: { capacity: capacity.map(toUnits), penalty: penalty < Infinity ? toUnits(fine) : penalty },
  };
}

/** The convex problem, with each vertex's place in it, and the arc of the network that each of its arcs came from. */
function pin(
  network: IndexedNetwork,
  k: number,
  units: Units,
): { problem: PinnedProblem; place: Int32Array; origin: Int32Array } {
  const { size, tail, head, sources, sinks, undirected } = network, place = range(size).map((v) => v + 1);
  for (const v of sources) place[v] = 0;
  for (const v of sinks) place[v] = size + 1;
  const graph = new DigraphBuilder(tail.length), origin: number[] = [];
  for (let a = 0; a < tail.length; a++) {
    const from = place[tail[a]], to = place[head[a]];
    if (from === to || units.capacity[a] === 0) continue;
    origin[graph.add(to, from)] = a;
    if (undirected) origin[graph.add(from, to)] = a;
  }
  const isDisjoint = units.penalty === Infinity;
  const arcs = convexArcs(
    graph.build(size + 2),
    isDisjoint ? Float64Array.of(0, Infinity) : Float64Array.from(range(k)),
  );
  arcs.weight.fill(isDisjoint ? 1 : units.penalty);
  origin.forEach((a, arc) => arcs.linear[arc] = units.capacity[a]);
  return { problem: { k, arcs, supply: new Float64Array(size + 2) }, place, origin: Int32Array.from(origin) };
}
