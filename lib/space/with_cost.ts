import { gather, range } from "../base/arrays.ts";
import { checkNoMore } from "../base/checks.ts";
import { readAmounts } from "./catalogue.ts";
import type { IndexedProblem } from "./indexed_problem.ts";
import { type IndexedSpace, kindOf } from "./indexed_space.ts";
import { checkAmountsCount } from "./pit.ts";
import { type Problem, StatedProblem } from "./problem.ts";
import { type SolutionSpace, Space } from "./space.ts";

const FAILURE = "Cannot put costs on the space";

/**
 * The solutions of any space, each with the total cost of its elements as its value. Low is best, and a cost may be
 * negative. It is asked once of each element that is in some solution. Takes O(n + m) time.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { minCuts, optima, withCost } from "@kdiverse/core";
 *
 * const arcs = ["sa", "ab", "bt"].map(([from, to]) => ({ from, to }));
 * const nearTown = withCost(minCuts({ arcs, source: "s", sink: "t" }), (arc) => arc.to === "t" ? 2 : 5);
 * assert.equal(optima(nearTown).value, 2);
 * ```
 */
export function withCost<E, S extends SolutionSpace<E>>(
  space: S & SolutionSpace<E>,
  cost: (element: NoInfer<E>) => number,
): Problem<E, S> {
  checkNoMore(FAILURE, arguments[2], "options go to the question that is asked");
  const indexed = Space.open(space, FAILURE);
  const problem = problemOfSpace(indexed);
  const amounts = { name: "cost", of: cost };
  const costs = readAmounts(problem.catalogue, problem.elements.element, amounts, FAILURE);
  checkAmountsCount(problem, problem.elements.element, (e) => indexed.carrier[e] >= 0, amounts, FAILURE);
  return new StatedProblem({ ...problem, cost: costs, optimumDetails: () => ({ ...space }) });
}

/** A space as a problem in which every solution has the value 0. Its network is the poset, which cannot be cut. */
export function problemOfSpace<E>(space: IndexedSpace<E>): IndexedProblem<E> {
  const { order, blockOf, enters, leaves, carrier, unrestricted } = space;
  const element = range(carrier.length).filter((e) => carrier[e] >= 0);
  return {
    ...kindOf(space),
    network: { ...order, capacity: new Float64Array(order.tail.length).fill(Infinity), edges: 0 },
    vertexOf: blockOf,
    elements: { size: order.size, tail: gather(enters, element), head: gather(leaves, element), element },
    cost: new Float64Array(),
    sign: 1,
    unrestricted: unrestricted && problemOfSpace(unrestricted),
  };
}
