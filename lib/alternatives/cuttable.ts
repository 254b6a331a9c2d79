/**
 * Rules out arcs that no minimal cut within a slack can hold.
 *
 * A cheap side may cut an island out of the network anywhere, so the residual capacities alone leave most of a city in
 * the kernel. But a minimal cut needs a path from ⊥ to each of its arcs through vertices inside, and one on to ⊤
 * through vertices outside. So search from ⊥ through the vertices that can be inside within the slack, and from ⊤
 * through those that can be outside. One small flow tells for each vertex, and the searches end a little way past the
 * best cut.
 *
 * Where the streets are narrow, each vertex can cross alone, and yet a long path of them cannot. So a thorough search
 * then asks of each vertex that a whole path back to the least side can cross with it.
 *
 * @module
 */
import { listOf, type Lists, reversed, successors } from "../graph/digraph.ts";
import { copyOfFlow, leastSide, type SourceSide } from "../space/cut_function.ts";
import type { SolvedProblem } from "../space/problem.ts";
import { INSIDE, LocalFlow, OUTSIDE, type Placing } from "./local_flow.ts";
import type { StepCounter } from "./step_counter.ts";

/** Vertices that are to stay on one side. */
export interface Pins {
  readonly inside: readonly number[];
  readonly outside: readonly number[];
}

/**
 * Under a wide slack the flows grow long, and rule out little. A quick search stops after so many steps for each arc.
 */
const STEPS_PER_ARC = 1500;

/** The search for a path back from one vertex gives up after trying so many. */
const MOST_PATH_VERTICES = 200;

/**
 * Which arcs of the network may be cut, and the vertices that were found unable to change sides.
 * With `thoroughSteps`, it is a thorough search of at most that length.
 */
export function cuttableArcs(
  problem: SolvedProblem<unknown>,
  slack: number,
  counter: StepCounter,
  thoroughSteps?: number,
): { isCuttable: (arc: number) => boolean; pins: Pins } {
  const { tail, head } = problem.f;
  const side = leastSide(problem.residual);
  const flow = new LocalFlow(copyOfFlow(problem.residual), counter);
  const ahead = successors(problem.cutGraph!);
  const behind = successors(reversed(problem.cutGraph!));
  const fed = new Crossing(flow, side, slack, INSIDE, ahead, behind);
  const leading = new Crossing(flow, side, slack, OUTSIDE, behind, ahead);

  const lastStep = counter.steps + (thoroughSteps ?? STEPS_PER_ARC * tail.length);
  for (const crossing of [fed, leading]) crossing.search((v) => counter.steps > lastStep || crossing.fitsAlone(v));
  if (thoroughSteps !== undefined) {
    for (const crossing of [fed, leading].sort((a, b) => a.crossed - b.crossed)) {
      crossing.search((v) => counter.steps > lastStep || crossing.fitsWithPath(v));
    }
  }
  counter.tick(6 * (side.length + tail.length));
  return {
    // The flow must stay a maximum one, so the least side's own cut is never ruled out.
    isCuttable: (a) => (fed.reaches(tail[a]) && leading.reaches(head[a])) || side[tail[a]] > side[head[a]],
    pins: { inside: leading.pinned, outside: fed.pinned },
  };
}

const FAILED = -1;
const UNTESTED = 0;

/** The vertices that a path can reach from one terminal, all on that terminal's side. */
class Crossing {
  /** The vertices that cannot be on that side at all. */
  readonly pinned: number[] = [];
  /** How many of the vertices that were reached had to cross. */
  crossed = 0;
  /** For each vertex that has passed, its place in the order of the search, from 1. */
  readonly #rank: Int32Array;
  #triesLeft = 0;

  constructor(
    readonly flow: LocalFlow,
    readonly side: SourceSide,
    readonly slack: number,
    readonly placing: Placing,
    readonly onward: Lists,
    readonly back: Lists,
  ) {
    this.#rank = new Int32Array(side.length);
  }

  reaches(v: number): boolean {
    return this.#rank[v] > 0;
  }

  /** Searches through the vertices that pass a test. One that has failed an earlier search stays out. */
  search(passes: (v: number) => boolean): void {
    const rank = this.#rank;
    const queue = [this.placing === INSIDE ? 0 : rank.length - 1];
    for (let v = 0; v < rank.length; v++) rank[v] = Math.min(rank[v], UNTESTED);
    rank[queue[0]] = 1;
    this.crossed = 0;
    for (const u of queue) {
      for (const v of listOf(this.onward, u)) {
        if (rank[v] !== UNTESTED) continue;
        rank[v] = this.#isThere(v) || passes(v) ? queue.push(v) : FAILED;
        if (rank[v] > 0 && !this.#isThere(v)) this.crossed++;
      }
    }
  }

  fitsAlone(v: number): boolean {
    const { flow, placing, slack } = this;
    if (flow.costAlone(v, placing) <= slack) return true;
    const mark = flow.mark;
    const cost = flow.move(v, placing, slack + 1);
    flow.undo(mark);
    if (cost <= slack) return true;
    // As a terminal, it shortens the searches from its neighbours.
    flow.fix(v, -placing as Placing);
    this.pinned.push(v);
    return false;
  }

  fitsWithPath(v: number): boolean {
    this.#triesLeft = MOST_PATH_VERTICES;
    return this.#leadsBack(v, this.slack + 1);
  }

  /** Whether `v` and a path from it to the least side can cross for less than `limit`. In doubt, they can. */
  #leadsBack(v: number, limit: number): boolean {
    const { flow, placing } = this;
    const rank = this.#rank;
    if (this.#isThere(v) || this.#triesLeft-- === 0) return true;
    const mark = flow.mark;
    const cost = flow.place(v, placing, limit);
    const nearness = (u: number): number => rank[u] || rank.length + 1;
    const before = listOf(this.back, v).filter((u) => this.#isThere(u) || (rank[u] !== FAILED && !flow.isFixed(u)));
    const fits = cost < limit &&
      before.sort((u, w) => nearness(u) - nearness(w)).some((u) => this.#leadsBack(u, limit - cost));
    flow.undo(mark);
    return fits;
  }

  #isThere(v: number): boolean {
    return this.side[v] === Number(this.placing === INSIDE);
  }
}
