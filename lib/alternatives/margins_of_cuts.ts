/**
 * The cheapest minimal cut that holds an element, or lacks it.
 *
 * The cheapest side that cuts an arc may not need it, since no path inside may lead to the arc, or none outside away
 * from it. To find the cheapest that does is NP-hard. It is a branch and bound here: one of the vertices that strand
 * the arc must change sides, and each is tried in turn. Every minimal cut that is met on the way bounds the margins of
 * all elements.
 *
 * @module
 */
import { leastSide, type SourceSide } from "../space/cut_function.ts";
import type { SolvedProblem } from "../space/problem.ts";
import type { Kernel } from "./kernel.ts";
import { INSIDE, type LocalFlow, OUTSIDE, type Placing } from "./local_flow.ts";
import { type CutRoute, isNeeded, Routes } from "./routes.ts";

/** What is known of each element. */
export interface Margins {
  /** Whether the optimum holds it. */
  readonly isHeld: Uint8Array;
  /** The least loss of a known solution that goes the other way on it, or Infinity. */
  readonly loss: Float64Array;
  /** Whether no solution within the slack does so for less. */
  readonly isSettled: Uint8Array;
}

/**
 * The subproblems that each element's search may take at first, and how many times as many it gets in each new round.
 */
const GROWTH = 8;

/** Each level of a search is a few frames on the call stack. */
const DEEPEST = 500;

/** Settles as many of the kernel's elements as it can while `hasSteps`, the easy ones first. */
export function searchCutMargins(
  problem: SolvedProblem<unknown>,
  kernel: Kernel,
  flow: LocalFlow,
  margins: Margins,
  slack: number,
  hasSteps: () => boolean,
): void {
  const search = new CutSearch(problem, kernel, flow, margins, slack, hasSteps);
  let unsettled = [...new Set(kernel.elements.element)].filter((e) => !margins.isSettled[e]);
  for (let subproblems = 1; unsettled.length > 0 && hasSteps(); subproblems *= GROWTH) {
    for (const e of unsettled) margins.isSettled[e] = Number(search.settle(e, subproblems));
    unsettled = unsettled.filter((e) => !margins.isSettled[e]);
  }
}

class CutSearch {
  readonly #routes: Routes;
  readonly #optimum: number[];
  /** The kernel's element arcs, by element. */
  readonly #arcsOf: Map<number, number[]> = new Map();
  #element = 0;
  #subproblemsLeft = 0;

  constructor(
    readonly problem: SolvedProblem<unknown>,
    readonly kernel: Kernel,
    readonly flow: LocalFlow,
    readonly margins: Margins,
    readonly slack: number,
    readonly hasSteps: () => boolean,
  ) {
    this.#routes = new Routes(problem, kernel, flow.counter);
    kernel.elements.element.forEach((e, a) => this.#arcsOf.set(e, [...this.#arcsOf.get(e) ?? [], a]));
    this.#optimum = [...this.#arcsOf.keys()].filter((e) => margins.isHeld[e]);
  }

  /** Says whether the search for an element ended within so many subproblems. */
  settle(element: number, subproblems: number): boolean {
    this.#element = element;
    this.#subproblemsLeft = subproblems;
    return this.#explore(0, 0);
  }

  /** The least loss that would be no news. */
  get #limit(): number {
    return Math.min(this.slack + 1, this.margins.loss[this.#element]);
  }

  /** Searches the sides that agree with the fixed vertices. The best of them has this loss. */
  #explore(loss: number, depth: number): boolean {
    if (loss >= this.#limit) return true;
    if (this.#subproblemsLeft-- < 0 || depth > DEEPEST || !this.hasSteps()) return false;
    const { size, tail } = this.kernel;
    const side = leastSide(this.flow.residual);
    this.flow.counter.tick(size + tail.length);
    const cut = this.#routes.cutAt(side);
    this.#record(cut, loss);
    if (loss >= this.#limit) return true;

    const element = this.#element;
    const routeOf = (e: number): CutRoute | undefined => cut.find((route) => route.element === e);
    const endsOf = ({ tail, head }: CutRoute): number[] => [tail, head].map((v) => this.#routes.inKernel[v]);
    const isAvoided = this.margins.isHeld[element] === 1;
    if (isAvoided && routeOf(element)) return this.#moveOneOf(endsOf(routeOf(element)!), side, loss, depth);

    const wanted = [...this.problem.required ?? [], ...isAvoided ? [] : [element]];
    const loose = wanted.find((e) => !routeOf(e) || !endsOf(routeOf(e)!).every((v) => this.flow.isFixed(v)));
    if (loose !== undefined) return this.#cutEachWay(loose, loss, depth);
    const idle = wanted.map((e) => routeOf(e)!).find((route) => !isNeeded(route))!;
    return this.#moveOneOf(this.#routes.barrier(idle, side), side, loss, depth);
  }

  /** The needed part of a side's cut is a solution, if it has all that is required. */
  #record(cut: CutRoute[], sideLoss: number): void {
    const { isHeld, loss } = this.margins;
    const needed = new Set(cut.filter(isNeeded).map(({ element }) => element));
    if (this.problem.required?.some((e) => !needed.has(e))) return;
    const cutLoss = cut.reduce((rest, route) => isNeeded(route) ? rest : rest - route.capacity, sideLoss);
    for (const e of needed) if (!isHeld[e]) loss[e] = Math.min(loss[e], cutLoss);
    for (const e of this.#optimum) if (!needed.has(e)) loss[e] = Math.min(loss[e], cutLoss);
  }

  /** An edge of an undirected network can be cut in two ways, and an arc in one. */
  #cutEachWay(element: number, loss: number, depth: number): boolean {
    const { flow, kernel: { elements: { tail, head } } } = this;
    const mark = flow.mark;
    const outcomes = this.#arcsOf.get(element)!.map((a) => {
      const withTail = this.#place(tail[a], INSIDE, loss);
      const isEnded = this.#explore(this.#place(head[a], OUTSIDE, withTail), depth + 1);
      flow.undo(mark);
      return isEnded;
    });
    return outcomes.every(Boolean);
  }

  /** Child i keeps the vertices before i where they are, and moves vertex i. The cheapest moves come first. */
  #moveOneOf(vertices: number[], side: SourceSide, loss: number, depth: number): boolean {
    const { flow } = this;
    const start = flow.mark;
    const moves = vertices.map((v) => {
      const placing: Placing = side[v] ? OUTSIDE : INSIDE;
      const lossAlone = this.#place(v, placing, loss);
      flow.undo(start);
      return { v, placing, lossAlone };
    });
    for (const { v, placing, lossAlone } of moves) if (lossAlone >= this.#limit) flow.fix(v, -placing as Placing);

    let isEnded = true;
    for (const { v, placing } of moves.sort((a, b) => a.lossAlone - b.lossAlone)) {
      const mark = flow.mark;
      isEnded = this.#explore(this.#place(v, placing, loss), depth + 1) && isEnded;
      flow.undo(mark);
      flow.fix(v, -placing as Placing);
    }
    flow.undo(start);
    return isEnded;
  }

  /** The loss once a vertex is fixed on a side. It is the limit or more if that is too dear. */
  #place(v: number, placing: Placing, loss: number): number {
    return loss >= this.#limit ? loss : loss + this.flow.place(v, placing, this.#limit - loss);
  }
}
