import { gather, range } from "../base/arrays.ts";
import { checkOptions } from "../base/checks.ts";
import { InputError } from "../base/errors.ts";
import { Clock, type RunOptions } from "../base/progress.ts";
import type { Digraph } from "../graph/digraph.ts";
import type { IndexedProblem } from "../space/indexed_problem.ts";
import { type IndexedSpace, indexSpace, kindOf } from "../space/indexed_space.ts";
import { pitSpace } from "../space/pit_space.ts";
import { type Problem, type SolvedProblem, StatedProblem, valueWithLoss } from "../space/problem.ts";
import { flowOfMinimum, residualRing } from "../space/residual_ring.ts";
import { cuttingArcs, orientations } from "../space/restriction.ts";
import { type SolutionSpace, Space } from "../space/space.ts";
import { arcsOf, leastLoss } from "./best_solution.ts";
import { idleElement } from "./routes.ts";
import type { Candidate } from "./lawler.ts";
import { rankedCandidates } from "./ranked.ts";
import { StepCounter } from "./step_counter.ts";

/** What {@link optima} adds to a space. */
export interface OptimalValue {
  /** The value of every one of its solutions. */
  readonly value: number;
  /**
   * The unit that the problem's numbers were rounded to. Present only if their sums had too many digits to be exact.
   */
  readonly resolution?: number;
}

const FAILURE = "Cannot find the best solutions";

/**
 * All the best solutions of a problem, as a space for `diverse`, `count` and the other exact questions.
 * Takes one maximum flow, and O(n + m) time more when the space is first looked into.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { closureProblem, count, optima } from "@kdiverse/core";
 *
 * const best = optima(closureProblem({ values: { a: 3, b: 0, c: -1 } }));
 * assert.deepEqual([best.value, count(best)], [3, 2n]);
 * ```
 */
export function optima<E, S extends SolutionSpace<E>>(
  problem: Problem<E, S>,
  options: RunOptions = {},
): S & OptimalValue {
  const stated = StatedProblem.open(problem, FAILURE);
  checkOptions(FAILURE, options, []);
  const clock = new Clock(options);
  const solved = stated.solve(clock);
  const { resolution, required, details } = solved;
  const value = valueWithLoss(solved, leastLoss(solved, clock, FAILURE));
  const indexed = required?.length ? bestCutsRequiring(solved, clock) : details && spaceOfBestSides(solved);
  return Object.assign(
    new Space(indexed ?? (() => spaceOfBestSides(solved))),
    solved.optimumDetails?.(value),
    indexed?.details?.(indexed),
    { value, ...(resolution && { resolution }) },
  ) as SolutionSpace<E> as S & OptimalValue;
}

function spaceOfBestSides<E>(problem: SolvedProblem<E>): IndexedSpace<E> {
  const ring = residualRing(flowOfMinimum(problem), 0, elementImplications(problem));
  const space = indexSpace({ ...kindOf(problem), ...ring })!;
  return problem.pit ? pitSpace(space, problem.pit) : { ...space, blockOf: gather(space.blockOf, problem.vertexOf) };
}

/** From e⁻ to e⁺ of each element. It is a loop for an element in no best solution, such as an arc that is not full. */
function elementImplications({ catalogue, elements, cutGraph, residual }: SolvedProblem<unknown>): Digraph {
  const tail = new Int32Array(catalogue.size);
  const head = new Int32Array(catalogue.size);
  elements.element.forEach((e, a) => {
    if (cutGraph && residual.ahead(a) > 0) return;
    tail[e] = elements.head[a];
    head[e] = elements.tail[a];
  });
  return { size: elements.size, tail, head };
}

/**
 * The minimal cuts that hold some arcs need not form a lattice. They do if the best is alone. They also do if the
 * required edges are best cut one way only, and every side that is then best needs the required arcs.
 */
function bestCutsRequiring<E>(problem: SolvedProblem<E>, clock: Clock): IndexedSpace<E> {
  const solve = (variant: IndexedProblem<E>): SolvedProblem<E> => new StatedProblem(variant).solve(clock);
  const loss = leastLoss(problem, clock, FAILURE);
  const best: Candidate[] = [];
  for (const candidate of rankedCandidates(problem, loss - 1, loss, new StepCounter(clock))) {
    if (candidate) best.push(candidate);
    if (best.length > 1) break;
  }
  if (best.length === 1) return spaceOfBestSides(solve(cuttingArcs(problem, arcsOf(problem, best[0]), FAILURE)));

  const value = valueWithLoss(problem, loss);
  const rivals = orientations(problem, FAILURE).map(solve).filter((way) => valueWithLoss(way, 0) <= value);
  const space = spaceOfBestSides(rivals[0]);
  const { order, enters, leaves, carrier } = space;
  const possible = range(carrier.length).filter((e) => carrier[e] >= 0);
  // If the least and the greatest side need an arc that all sides cut, then so does every side between them.
  const extremes = [possible.filter((e) => enters[e] === 0), possible.filter((e) => leaves[e] === order.size - 1)];
  if (rivals.length === 1 && extremes.every((cut) => idleElement(problem, cut) === undefined)) return space;
  throw new InputError(
    `${FAILURE}: with what is required, the best ${problem.noun}s may form no lattice; ` +
      `ask for alternatives or the ranked list`,
    { code: "unsupported", option: "require" },
  );
}
