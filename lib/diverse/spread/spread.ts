/**
 * Chooses, among optimal tuples, one whose solutions are far apart. This is a heuristic.
 *
 * Level sets are nested, so neighbours among them are alike and often equal. First each independent part of the poset
 * deals its levels out in an order of its own. Then a local search tries moves that keep the tuple optimal, and keeps
 * those that leave it no more crowded: fewer repeats count first, and then the least distance. Given solutions never
 * move, but count in both.
 *
 * The work is bounded by a multiple of the size of the problem and its answer.
 *
 * @module
 */
import { gather, plain, range } from "../../base/arrays.ts";
import { wordsFor } from "../../base/bits.ts";
import { checkOutputSize } from "../../base/limits.ts";
import type { Clock } from "../../base/progress.ts";
import { type Random, seededRandom, shuffle } from "../../base/random.ts";
import { type Components, weakComponents } from "../../graph/components.ts";
import { DigraphBuilder, listOf, type Lists, placesByKey } from "../../graph/digraph.ts";
import { type ConvexArcs, slopeAt } from "../../convex/convex_arcs.ts";
import type { ConvexProblem, Optimum } from "../../convex/convex_problem.ts";
import { elementsOnArcs } from "../../space/indexed_space.ts";
import { Crowding } from "./crowding.ts";
import { Moves } from "./moves.ts";
import { RandomWalk, WORDS_PER_STEP } from "./random_walk.ts";
import { Separation } from "./separation.ts";
import { Tuple } from "./tuple.ts";
import { Values } from "./values.ts";

/** The steps of search that any problem gets. A large one gets half a step more for each arc and element listed. */
const BASE_STEPS = 50_000;

/** A move that would take more than this share of the step budget is given up. */
const LARGEST_MOVE = 1 / 64;

/** What spreading knows of the elements. */
export interface Spreading {
  /** The arc that each lies on, or −1. */
  readonly carrier: Int32Array;
  /** What each adds to a solution's value, if spreading is not to make the worst solution worse. */
  readonly value?: Float64Array;
  /** Solutions to keep away from, as the numbers of their elements. */
  readonly given?: readonly number[][];
}

/**
 * k solutions with the same cost as the optimum, as changes for `listSolutions`, and their potential.
 * Returns undefined where there is nothing to choose, or where the tuple would be too large.
 */
export function spreadOut(
  { k, arcs }: ConvexProblem,
  optimum: Optimum,
  { carrier, value, given = [] }: Spreading,
  clock: Clock,
): { changes: Lists; potential: Float64Array } | undefined {
  const elementsOn = elementsOnArcs(carrier, arcs.tail.length);
  const { inPlay, certain, output, overlaps } = survey(arcs, optimum, elementsOn);
  checkOutputSize(k, output);
  const budget = BASE_STEPS + (arcs.tail.length + output) / 2;
  const spare = WORDS_PER_STEP * budget; // Setting up may take as long as the search.
  const hasChoice = k + given.length > 1 && inPlay.length > 0;
  if (!hasChoice || (arcs.size + carrier.length) * wordsFor(k) > spare) return undefined;

  clock.begin("spreading the solutions");
  const random = seededRandom(1);
  const potential = optimum.potential.slice();
  const tuple = new Tuple(arcs, k);
  const values = value && new Values(arcs, potential, totalsOnArcs(value, carrier, arcs.tail.length));
  deal(tuple, potential, inPlay, { random, mostOrders: spare / (4 * k) }, clock);
  if (values && !values.load(tuple)) {
    deal(tuple, potential, inPlay, { random, mostOrders: 0 }, clock);
    values.load(tuple);
  }

  const contents = { held: [...inPlay, ...certain], carrier, elementsOn, given };
  const costOfDistances = overlaps / 2 + 2 * k * k + given.length * (k + output);
  const separation = costOfDistances <= spare ? new Separation(tuple, contents, clock) : undefined;
  const crowding = new Crowding(tuple, contents, separation, clock);
  const moves = new Moves(arcs, { potential, flow: optimum.flow }, tuple, LARGEST_MOVE * budget);
  new RandomWalk(moves, crowding, elementsOn, random, values).run(inPlay, budget, clock);
  return { changes: tuple.changes(carrier, clock), potential };
}

/** The arcs with elements, at an optimum. */
interface Survey {
  /** Those that an optimal solution can gain or lose, and those that every solution holds. */
  readonly inPlay: number[];
  readonly certain: number[];
  /** The total size of the solutions. */
  readonly output: number;
  /** How many times two solutions, in either order, hold the same arc in play. */
  readonly overlaps: number;
}

function survey(arcs: ConvexArcs, { potential, flow }: Optimum, elementsOn: Int32Array): Survey {
  const { size, tail, head } = arcs;
  const inPlay: number[] = [];
  const certain: number[] = [];
  let output = 0;
  let overlaps = 0;
  for (let a = 0; a < tail.length; a++) {
    if (elementsOn[a] === 0) continue;
    const tension = Math.max(0, potential[head[a]] - potential[tail[a]]);
    output += elementsOn[a] * tension;
    if (head[a] === 0 && tail[a] === size - 1) certain.push(a);
    else if (tension > 0 || slopeAt(arcs, a, 0) === flow[a]) {
      inPlay.push(a);
      overlaps += tension * tension;
    }
  }
  return { inPlay, certain, output, overlaps };
}

function totalsOnArcs(value: Float64Array, carrier: Int32Array, count: number): Float64Array {
  const totals = new Float64Array(count);
  for (let e = 0; e < carrier.length; e++) if (carrier[e] >= 0) totals[carrier[e]] += value[e];
  return totals;
}

/** Fills a tuple with the level sets, in a different order on each part of the graph that lies between 0 and k. */
function deal(
  tuple: Tuple,
  potential: Float64Array,
  inPlay: number[],
  { random, mostOrders }: { random: Random; mostOrders: number },
  clock: Clock,
): void {
  const { k } = tuple;
  const { count, part } = independentParts(tuple, potential, inPlay, mostOrders);
  const lowestFirst = placesByKey(k + 1, Int32Array.from(potential)).items;
  const members = placesByKey(count, gather(part, lowestFirst));
  const order = plain(range(k));
  for (let group = 0; group < count; group++) {
    if (group >= 2) shuffle(order, random);
    const vertices = gather(lowestFirst, listOf(members, group));
    tuple.stack(vertices, potential, order);
    clock.tick(k + vertices.length * tuple.words);
  }
}

/** Part 0 has the vertices at 0 or k, those that no solution tells apart, and all beyond the `most` parts allowed. */
function independentParts({ k, graph }: Tuple, potential: Float64Array, inPlay: number[], most: number): Components {
  const { size, tail, head } = graph;
  const isBetween = (v: number): boolean => potential[v] > 0 && potential[v] < k;
  const links = new DigraphBuilder(tail.length);
  for (let a = 0; a < tail.length; a++) if (isBetween(tail[a]) && isBetween(head[a])) links.add(tail[a], head[a]);
  const connected = weakComponents(links.build(size));
  const partOfComponent = new Int32Array(connected.count);
  let count = 1;
  for (const a of inPlay) {
    const v = isBetween(head[a]) ? head[a] : tail[a];
    const c = connected.part[v];
    if (isBetween(v) && partOfComponent[c] === 0 && count < most) partOfComponent[c] = count++;
  }
  return { count, part: gather(partOfComponent, connected.part) };
}
