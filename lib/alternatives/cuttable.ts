/**
 * Rules out arcs that no minimal cut within a slack can hold.
 *
 * A cheap side may cut an island out of the network anywhere, so rooms alone leave most of a city in the kernel. But a
 * minimal cut needs a path from ⊥ to each of its arcs through vertices inside, and one on to ⊤ through vertices outside.
 * So search from ⊥ through the vertices that can be inside within the slack, and from ⊤ through those that can be
 * outside. One small flow tells for each vertex, and the searches end a little way past the best cut.
 *
 * @module
 */
import { type Lists, reversed, successors } from "../graph/digraph.ts";
import { copyOfFlow, leastSide } from "../space/cut_function.ts";
import type { SolvedProblem } from "../space/problem.ts";
import { INSIDE, LocalFlow, OUTSIDE, type Placing } from "./local_flow.ts";
import type { StepCounter } from "./step_counter.ts";

/** Vertices that are to stay on one side. */
export interface Pins {
  readonly inside: readonly number[];
  readonly outside: readonly number[];
}

/** Under a wide slack the flows grow long, and rule out little. They stop after so many steps for each arc. */
const STEPS_PER_ARC = 1500;

/** Which arcs of the network may be cut, and the vertices that were found unable to change sides. */
export function cuttableArcs(
  problem: SolvedProblem<unknown>,
  slack: number,
  counter: StepCounter,
): { isCuttable: (arc: number) => boolean; pins: Pins } {
  const { tail, head } = problem.f;
  const side = leastSide(problem.residual);
  const flow = new LocalFlow(copyOfFlow(problem.residual), counter);
  const pins = { inside: [] as number[], outside: [] as number[] };
  const lastStep = counter.steps + STEPS_PER_ARC * tail.length;

  const canBe = (v: number, placing: Placing): boolean => {
    const isThere = side[v] === Number(placing === INSIDE);
    if (isThere || flow.costAlone(v, placing) <= slack || counter.steps > lastStep) return true;
    const mark = flow.mark;
    const cost = flow.move(v, placing, slack + 1);
    flow.undo(mark);
    if (cost <= slack) return true;
    // As a terminal, it shortens the searches from its neighbours.
    flow.fix(v, -placing as Placing);
    pins[side[v] ? "inside" : "outside"].push(v);
    return false;
  };
  const fed = passable(successors(problem.cutGraph!), 0, (v) => canBe(v, INSIDE));
  const leading = passable(successors(reversed(problem.cutGraph!)), side.length - 1, (v) => canBe(v, OUTSIDE));
  counter.tick(6 * (side.length + tail.length));
  // The flow must stay a maximum one, so the least side's own cut is never ruled out.
  return { isCuttable: (a) => (fed[tail[a]] === 1 && leading[head[a]] === 1) || side[tail[a]] > side[head[a]], pins };
}

/** Marks with 1 what `start` leads to through vertices that pass a test. Each is tested once. */
function passable({ first, items }: Lists, start: number, passes: (v: number) => boolean): Int8Array {
  const verdict = new Int8Array(first.length - 1);
  const queue = [start];
  verdict[start] = 1;
  for (const u of queue) {
    for (let i = first[u]; i < first[u + 1]; i++) {
      const v = items[i];
      if (verdict[v] !== 0) continue;
      verdict[v] = passes(v) ? 1 : -1;
      if (verdict[v] === 1) queue.push(v);
    }
  }
  return verdict;
}
