/**
 * Which elements are in every solution within a budget, which in none, and what the others cost.
 *
 * An element lies on an arc, and a side holds it if it holds the arc's tail and lacks its head. So to avoid an element,
 * either end may be forced across, and its margin is the lesser of theirs. To gain one, the ends must be parted, which
 * costs at least the margin of the end that moves. That is exact unless the other end follows it, or the element is an
 * arc that a cut must need.
 *
 * @module
 */
import { range } from "../base/arrays.ts";
import { checkOptions } from "../base/checks.ts";
import { fromUnits } from "../base/decimal.ts";
import { type Summary, withDisplay } from "../base/display.ts";
import { Clock, type RunOptions } from "../base/progress.ts";
import { counted, listed } from "../base/text.ts";
import { listOf, successors } from "../graph/digraph.ts";
import type { Id } from "../graph/ids.ts";
import { reachable } from "../graph/search.ts";
import { leastSide } from "../space/cut_function.ts";
import { type SolvedProblem, valueWithLoss } from "../space/problem.ts";
import { bestCandidate } from "./best_solution.ts";
import { type Budget, budgetOf, checkBudget, checkEffort, slackOf } from "./budget.ts";
import { type Kernel, shrink } from "./kernel.ts";
import type { Candidate } from "./lawler.ts";
import { INSIDE, OUTSIDE } from "./local_flow.ts";
import { type Margins, searchCutMargins } from "./margins_of_cuts.ts";
import { type VertexMargins, vertexMargins } from "./margins_of_vertices.ts";
import { openProblem, type Solutions } from "./solutions.ts";
import { StepCounter } from "./step_counter.ts";

/** Options of {@link margins}. */
export interface MarginsOptions extends Budget, RunOptions {
  /** Scales how long it goes on before it leaves the rest undecided, in steps and not in time. Default: 1. */
  effort?: number;
}

/** What {@link margins} finds. An element that is in none of its lists is in no solution that fits the budget. */
export interface MarginsResult<E> {
  /** The best value of any solution. */
  best: number;
  /** The greatest loss that was allowed. */
  slack: number;
  /** The best solution that the margins are measured from. It is the first of `ranked`. */
  optimum: E[];
  /** The elements that every solution within the budget holds. */
  firm: E[];
  /**
   * The elements that some hold and others lack, the smallest margin first. A margin is the loss of a solution that
   * lacks an element of the `optimum`, or holds another.
   */
  open: { element: E; margin: number }[];
  /** The elements that the effort did not settle. */
  undecided: E[];
  /** Whether nothing is undecided, and every margin is proven to be the least. */
  optimal: boolean;
  /**
   * The unit that the problem's numbers were rounded to. Present only if their sums had too many digits to be exact.
   */
  resolution?: number;
}

const FAILURE = "Cannot find the margins";

/**
 * The step budget of each stage at an effort of 1, which is a few seconds, and what the flows get for each arc besides.
 */
const STEPS = 400_000_000;
const STEPS_PER_ARC = 4000;

const MOST_HALVINGS = 2;

/**
 * Finds what is certain within a budget: the elements that every solution holds, those that none does, and for the
 * others what it costs to go the other way from the optimum. All that it claims is proven. Takes one maximum flow, and
 * a small one for each vertex that could change sides. To put an arc into a cut is NP-hard, and is a search.
 *
 * A market with ties has no such problem. A space or a `Poset` may be passed, and all its solutions then fit.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { closureProblem, margins } from "@kdiverse/core";
 *
 * const projects = closureProblem({ values: { dam: 9, road: -4, park: -1, port: -8 }, requires: [["dam", "road"]] });
 * const { firm, open } = margins(projects, { slack: 2 });
 * assert.deepEqual([firm, open], [["dam", "road"], [{ element: "park", margin: 1 }]]);
 * ```
 */
export function margins<E = Id>(problem: Solutions<E>, options: MarginsOptions = {}): MarginsResult<E> {
  const { stated, offset } = openProblem(problem, FAILURE);
  checkOptions(FAILURE, options, ["within", "slack", "effort"]);
  const { effort = 1 } = options;
  checkBudget(FAILURE, options);
  checkEffort(FAILURE, effort);
  const clock = new Clock(options);
  const solved = stated.withAir(FAILURE).solve(clock);
  const { catalogue, places, resolution } = solved;
  const optimum = bestCandidate(solved, clock, FAILURE);
  const slack = budgetOf(solved, optimum.loss, options, FAILURE);
  const { isHeld, loss, isSettled } = smallMarginsFirst(solved, optimum, slack, effort, clock);

  const numbers = range(catalogue.size);
  const named = (elements: Int32Array): E[] => Array.from(elements, (e) => catalogue.at(e));
  const open = numbers.filter((e) => loss[e] <= slack).sort((e, f) => loss[e] - loss[f] || e - f);
  const best = offset + valueWithLoss(solved, optimum.loss);
  const result: MarginsResult<E> = {
    best,
    slack: slackOf(options, best),
    optimum: named(optimum.elements),
    firm: named(optimum.elements.filter((e) => loss[e] > slack && isSettled[e])),
    open: Array.from(open, (e) => ({ element: catalogue.at(e), margin: fromUnits(loss[e] - optimum.loss, places) })),
    undecided: named(numbers.filter((e) => loss[e] > slack && !isSettled[e])),
    optimal: !isSettled.includes(0),
    ...(resolution && { resolution }),
  };
  return withDisplay(result, () => summaryOf(result, solved, (i) => isHeld[open[i]] === 1));
}

/** The search for cuts can drown in a wide slack. The small margins matter most, so it then tries narrower ones. */
function smallMarginsFirst(
  problem: SolvedProblem<unknown>,
  optimum: Candidate,
  slack: number,
  effort: number,
  clock: Clock,
): Margins {
  const margins = marginsOf(problem, optimum.elements, slack, effort, clock);
  let narrow = margins;
  for (let halvings = 1; problem.cutGraph && halvings <= MOST_HALVINGS && narrow.isSettled.includes(0); halvings++) {
    const narrowSlack = optimum.loss + Math.floor((slack - optimum.loss) / 2 ** halvings);
    narrow = marginsOf(problem, optimum.elements, narrowSlack, effort, clock);
    narrow.loss.forEach((loss, e) => {
      margins.loss[e] = Math.min(margins.loss[e], loss);
      if (loss <= narrowSlack) margins.isSettled[e] |= narrow.isSettled[e];
    });
  }
  return margins;
}

function marginsOf(
  problem: SolvedProblem<unknown>,
  optimum: Int32Array,
  slack: number,
  effort: number,
  clock: Clock,
): Margins {
  const { size } = problem.catalogue;
  const margins = {
    isHeld: new Uint8Array(size),
    loss: new Float64Array(size).fill(Infinity),
    isSettled: new Uint8Array(size).fill(1),
  };
  for (const e of optimum) margins.isHeld[e] = 1;

  clock.begin("finding margins");
  const counter = new StepCounter(clock);
  const kernel = shrink(problem, slack, counter, undefined, effort * STEPS);
  const vertices = vertexMargins(kernel, slack, counter, effort * (STEPS + STEPS_PER_ARC * kernel.tail.length));
  clock.begin("settling margins");
  const hasSteps = counter.budget(effort * STEPS);
  settleByEnds(problem, kernel, vertices, margins, slack, hasSteps);
  if (problem.cutGraph) searchCutMargins(problem, kernel, vertices.flow, margins, slack, hasSteps);
  if (problem.isOre) settleWaste(problem, margins);
  return margins;
}

/** Settles each element whose margin follows from those of its two ends, or from one flow that parts them. */
function settleByEnds(
  { cutGraph, required }: SolvedProblem<unknown>,
  { elements: { tail, head, element }, carrier }: Kernel,
  { margin, flow }: VertexMargins,
  { isHeld, loss, isSettled }: Margins,
  slack: number,
  hasSteps: () => boolean,
): void {
  const side = leastSide(flow.residual);
  const parted = new Map<number, number>();
  function costOfParting(a: number): number {
    const [moves, stays] = side[tail[a]] ? [head[a], tail[a]] : [tail[a], head[a]];
    if (margin[moves] === Infinity || margin[moves] < margin[stays]) return margin[moves];
    if (!parted.has(carrier[a]) && hasSteps()) {
      const mark = flow.mark;
      flow.fix(stays, side[stays] ? INSIDE : OUTSIDE);
      parted.set(carrier[a], flow.move(moves, side[moves] ? OUTSIDE : INSIDE, slack + 1));
      flow.undo(mark);
    }
    return parted.get(carrier[a]) ?? NaN;
  }
  const isOutOfReach = (a: number): boolean =>
    (!side[tail[a]] && margin[tail[a]] === Infinity) || (side[head[a]] === 1 && margin[head[a]] === Infinity);

  for (let a = 0; a < element.length; a++) {
    const e = element[a];
    if (required?.length || (cutGraph && !isHeld[e])) {
      if (!required?.includes(e) && (isHeld[e] || !isOutOfReach(a))) isSettled[e] = 0;
    } else if (!isHeld[e] || side[tail[a]] > side[head[a]]) {
      const cost = isHeld[e] ? Math.min(margin[tail[a]], margin[head[a]]) : costOfParting(a);
      if (Number.isNaN(cost)) isSettled[e] = 0;
      else loss[e] = cost;
    }
  }
}

/** A pit digs a block that is no ore only for some ore beneath it, and so has the least margin of those. */
function settleWaste({ network, vertexOf, pit }: SolvedProblem<unknown>, { isHeld, loss, isSettled }: Margins): void {
  const above = successors(network);
  const undug = range(vertexOf.length).filter((block) => !isHeld[block] && vertexOf[block] < network.size - 1);
  const ore = undug.filter((block) => pit!.isOre[block]);
  const isInDoubt = reachable(above, ore.filter((block) => !isSettled[block]).map((block) => vertexOf[block]));

  const least = new Float64Array(network.size).fill(Infinity);
  for (const block of ore.filter((block) => loss[block] < Infinity).sort((a, b) => loss[a] - loss[b])) {
    const stack = [vertexOf[block]];
    while (stack.length > 0) {
      const v = stack.pop()!;
      if (least[v] < Infinity) continue;
      least[v] = loss[block];
      for (const w of listOf(above, v)) stack.push(w);
    }
  }
  for (const block of undug.filter((block) => !pit!.isOre[block])) {
    loss[block] = least[vertexOf[block]];
    isSettled[block] = 1 - isInDoubt[vertexOf[block]];
  }
}

function summaryOf<E>(
  { best, slack, firm, open, undecided, optimal }: MarginsResult<E>,
  { noun, catalogue: { describe } }: SolvedProblem<E>,
  isHeld: (i: number) => boolean,
): Summary {
  const show = (elements: E[]): string => `${counted(elements.length, "element")}: ${listed(elements, describe, 6)}`;
  const rows = open.slice(0, 10).map((
    { element, margin },
    i,
  ) => [describe(element), isHeld(i) ? "avoid" : "include", margin]);
  return {
    title: `What is certain of the ${noun}s within ${slack} of the best, ${best}`,
    ...(open.length > 0 && { table: { header: ["smallest margins", "to", "costs"], rows } }),
    rows: [
      [`firm, in every such ${noun}`, firm.length > 0 ? show(firm) : "none"],
      ["open, in some", counted(open.length, "element")],
      ["undecided", undecided.length > 0 ? show(undecided) : "none"],
      ["margins", optimal ? "proven the least" : "each is the loss of a real solution, but a smaller one may exist"],
    ],
  };
}
