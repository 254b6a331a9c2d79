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
import { slopeAt } from "../../flow/convex_arcs.ts";
import { weakComponents } from "../../graph/components.ts";
import { DigraphBuilder, listOf, type Lists, placesByKey } from "../../graph/digraph.ts";
import type { Optimum, PinnedProblem } from "../../potential/problem.ts";
import { elementsOnArcs } from "../model.ts";
import { Crowding } from "./crowding.ts";
import { type Move, Moves } from "./moves.ts";
import { Tuple } from "./tuple.ts";

/** The steps of search that any problem gets. A large one gets one more for each arc and each element of the answer. */
const BASE_EFFORT = 200_000;

/** A step of search takes about as long as this many plain operations on a word. Setting up may take as many. */
const WORDS_A_STEP = 16;

/** A move that would take more than this share of the effort is given up. */
const LARGEST_MOVE = 1 / 64;

/**
 * k solutions with the same cost as the optimum, as changes for `spellOut`, and their potential. `arcOf` is the arc of each element.
 * Returns undefined where there is nothing to choose, or no room to choose in.
 */
export function spreadOut(
  problem: PinnedProblem,
  { potential: levels, flow }: Optimum,
  arcOf: Int32Array,
  clock: Clock,
): { changes: Lists; potential: Float64Array } | undefined {
  const { k, arcs } = problem, { size, tail, head } = arcs, elementsOn = elementsOnArcs(arcOf, tail.length);
  const inPlay: number[] = []; // The arcs with elements that an optimal solution can gain or lose.
  let output = 0, overlaps = 0;
  for (let a = 0; a < tail.length; a++) {
    const tension = Math.max(0, levels[head[a]] - levels[tail[a]]);
    output += elementsOn[a] * tension;
    if (elementsOn[a] === 0 || (head[a] === 0 && tail[a] === size - 1)) continue;
    if (tension > 0 || slopeAt(arcs, a, 0) === flow[a]) inPlay.push(a), overlaps += tension * tension;
  }
  checkOutputSize(k, output);
  const effort = BASE_EFFORT + tail.length + output;
  const words = (size + arcOf.length) * Math.ceil(k / 32), spare = WORDS_A_STEP * effort;
  if (k === 1 || inPlay.length === 0 || words > spare) return undefined;

  clock.begin("spreading the solutions");
  const random = seededRandom(1), potential = levels.slice(), tuple = new Tuple(arcs, k);
  deal(tuple, potential, inPlay, random, spare / (4 * k));
  const crowding = new Crowding(tuple, inPlay, elementsOn, overlaps / 2 + 2 * k * k <= spare);
  const moves = new Moves(arcs, { potential, flow }, tuple, LARGEST_MOVE * effort);
  new Search(moves, crowding, elementsOn, random).run(inPlay, effort, clock);
  return { changes: tuple.changes(arcOf), potential };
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

class Search {
  readonly #sets: Int32Array;

  constructor(
    readonly moves: Moves,
    readonly crowding: Crowding,
    readonly elementsOn: Int32Array,
    readonly random: Random,
  ) {
    this.#sets = new Int32Array(moves.tuple.k);
  }

  /** Tries moves at random until the effort is spent, or a long run of them has gained nothing. */
  run(inPlay: number[], effort: number, clock: Clock): void {
    const { moves, random } = this, patience = 20 * inPlay.length * moves.tuple.k;
    for (let idle = 0; moves.work < effort && idle < patience; idle++) {
      const before = moves.work, move = this.#propose(inPlay[random(inPlay.length)]);
      if (move && this.#improves(move)) idle = 0;
      clock.reach(moves.work / effort);
      clock.tick(moves.work - before);
    }
  }

  /** A move at one end of an arc, for a solution that holds it. Such a move is likely to be small. */
  #propose(arc: number): Move | undefined {
    const { moves, random } = this, { tuple, arcs: { tail, head }, arcsAt: { first, items } } = moves;
    const v = random(2) ? tail[arc] : head[arc], i = this.#holderOf(arc);
    const j = random(2) ? this.#holderOf(items[first[v] + random(first[v + 1] - first[v])]) : random(tuple.k);
    return tuple.has(v, i) !== tuple.has(v, j) && random(4) ? moves.trade(v, i, j) : moves.step(v, i);
  }

  /** A solution that holds an arc, or any solution if none does. */
  #holderOf(arc: number): number {
    const { tuple } = this.moves, count = tuple.holders(arc, this.#sets);
    this.moves.work += 4 + tuple.words + (count >> 2);
    return count > 0 ? this.#sets[this.random(count)] : this.random(tuple.k);
  }

  /** Makes a move, and takes it back if it crowds the solutions. Says whether it did better than that. */
  #improves(move: Move): boolean {
    const { crowding } = this, distinct = crowding.distinct, clearance = crowding.clearance(move.solutions);
    this.#make(move);
    const gain = crowding.distinct - distinct || crowding.clearance(move.solutions) - clearance;
    if (gain < 0) this.#make(move);
    return gain > 0;
  }

  #make(move: Move): void {
    const { moves, crowding } = this, { tuple } = moves, border = move.border.filter((a) => this.elementsOn[a] > 0);
    for (const i of move.solutions) {
      const held = border.map((a) => tuple.holds(a, i));
      moves.apply(move, i);
      crowding.record(i, border.filter((a, x) => tuple.holds(a, i) !== held[x]));
      moves.work += move.vertices.length + (1 + border.length) * crowding.costOfRecording;
    }
  }
}
