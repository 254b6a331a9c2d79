/**
 * Chooses, among optimal tuples, one whose solutions are far apart. This is a heuristic.
 *
 * Level sets are nested, so neighbours among them are alike and often equal. First each independent part of the poset
 * deals its levels out in an order of its own. Then a local search tries moves that keep the tuple optimal, and keeps
 * those that leave it no more crowded: fewer repeats count first, and then the least distance.
 *
 * The work is bounded by a multiple of the size of the problem and its answer.
 *
 * @module
 */
import { gather, range } from "../../base/arrays.ts";
import { checkOutputSize } from "../../base/limits.ts";
import type { Clock } from "../../base/progress.ts";
import { type Random, seededRandom, shuffle } from "../../base/random.ts";
import { slopeAt } from "../../convex/convex_arcs.ts";
import { weakComponents } from "../../graph/components.ts";
import { DigraphBuilder, listOf, type Lists, placesByKey } from "../../graph/digraph.ts";
import type { ConvexProblem, Optimum } from "../../convex/convex_problem.ts";
import { elementsOnArcs } from "../../space/indexed_space.ts";
import { Crowding } from "./crowding.ts";
import { Moves } from "./moves.ts";
import { Search } from "./search.ts";
import { Tuple } from "./tuple.ts";
import { Values } from "./values.ts";

/** The steps of search that any problem gets. A large one gets half a step more for each arc and element listed. */
const BASE_EFFORT = 50_000;

/** A step of search takes about as long as this many plain operations on a word. Setting up may take as many. */
const WORDS_A_STEP = 32;

/** A move that would take more than this share of the effort is given up. */
const LARGEST_MOVE = 1 / 64;

/**
 * k solutions with the same cost as the optimum, as changes for `listSolutions`, and their potential. `arcOf` is the arc of
 * each element. Returns undefined where there is nothing to choose, or no room to choose in.
 */
export function spreadOut(
  problem: ConvexProblem,
  { potential: levels, flow }: Optimum,
  arcOf: Int32Array,
  clock: Clock,
  value?: Float64Array,
): { changes: Lists; potential: Float64Array } | undefined {
  const { k, arcs } = problem, { size, tail, head } = arcs, elementsOn = elementsOnArcs(arcOf, tail.length);
  const inPlay: number[] = []; // The arcs with elements that an optimal solution can gain or lose.
  let output = 0, overlaps = 0;
  for (let a = 0; a < tail.length; a++) {
    const tension = Math.max(0, levels[head[a]] - levels[tail[a]]);
    output += elementsOn[a] * tension;
    if (elementsOn[a] === 0 || (head[a] === 0 && tail[a] === size - 1)) continue;
    if (tension > 0 || slopeAt(arcs, a, 0) === flow[a]) {
      inPlay.push(a);
      overlaps += tension * tension;
    }
  }
  checkOutputSize(k, output);
  const effort = BASE_EFFORT + (tail.length + output) / 2;
  const words = (size + arcOf.length) * Math.ceil(k / 32), spare = WORDS_A_STEP * effort;
  if (k === 1 || inPlay.length === 0 || words > spare) return undefined;

  clock.begin("spreading the solutions");
  const random = seededRandom(1), potential = levels.slice(), tuple = new Tuple(arcs, k);
  const values = value && new Values(arcs, levels, totalsOnArcs(value, arcOf, tail.length));
  deal(tuple, potential, inPlay, random, spare / (4 * k));
  if (values && !values.load(tuple)) {
    deal(tuple, potential, inPlay, random, 0);
    values.load(tuple);
  }
  const crowding = new Crowding(tuple, inPlay, elementsOn, overlaps / 2 + 2 * k * k <= spare);
  const moves = new Moves(arcs, { potential, flow }, tuple, LARGEST_MOVE * effort);
  new Search(moves, crowding, elementsOn, random, values).run(inPlay, effort, clock);
  return { changes: tuple.changes(arcOf), potential };
}

function totalsOnArcs(value: Float64Array, arcOf: Int32Array, count: number): Float64Array {
  const totals = new Float64Array(count);
  for (let e = 0; e < arcOf.length; e++) if (arcOf[e] >= 0) totals[arcOf[e]] += value[e];
  return totals;
}

/** Fills a tuple with the level sets, in a different order on each part of the graph that lies between 0 and k. */
function deal(tuple: Tuple, potential: Float64Array, inPlay: number[], random: Random, mostOrders: number): void {
  const { k, graph: { size, tail, head } } = tuple, links = new DigraphBuilder(tail.length);
  const isBetween = (v: number): boolean => potential[v] > 0 && potential[v] < k;
  for (let a = 0; a < tail.length; a++) if (isBetween(tail[a]) && isBetween(head[a])) links.add(tail[a], head[a]);
  const { count, part } = weakComponents(links.build(size));

  // Parts that no solution can tell apart stay together in group 0, as do all beyond what we can afford.
  const groupOf = new Int32Array(count);
  let groups = 1;
  for (const a of inPlay) {
    const v = isBetween(head[a]) ? head[a] : tail[a];
    if (isBetween(v) && groupOf[part[v]] === 0 && groups < mostOrders) groupOf[part[v]] = groups++;
  }
  const sorted = placesByKey(k + 1, Int32Array.from(potential)).items;
  const members = placesByKey(groups, gather(groupOf, gather(part, sorted))), order = Array.from(range(k));
  for (let group = 0; group < groups; group++) {
    tuple.stack(gather(sorted, listOf(members, group)), potential, group < 2 ? order : shuffle(order, random));
  }
}
