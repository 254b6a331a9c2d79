/**
 * Lists the solutions within a slack, best first, by Lawler's partition (Management Science 18(7), 1972).
 *
 * Take the best side of a subproblem, and some facts about it that no other solution there shares in full. Child i
 * keeps the facts before i, and denies fact i. So the children share out all the other solutions, and the next best
 * is always the best side of some subproblem that is still waiting.
 *
 * A fact is that an arc is cut, or that it is not. Keeping or denying one only raises capacities, so a child starts
 * from its parent's flow. Nothing but its path from the root is stored, and its flow is found again from that.
 *
 * No minimal cut holds another, so for those the arcs that are cut are facts enough. A best side's cut may not be
 * minimal. It is then skipped, but still branched on.
 *
 * @module
 */
import { range, tallyInto } from "../base/arrays.ts";
import { Heap } from "../graph/heap.ts";
import { emptyFlow, leastSide, type SourceSide } from "../space/cut_function.ts";
import { elementsAt } from "../space/indexed_problem.ts";
import type { SolvedProblem } from "../space/problem.ts";
import { type Kernel, shrink } from "./kernel.ts";
import { INSIDE, LocalFlow, OUTSIDE, type Placing } from "./local_flow.ts";
import { type CutRoute, isNeeded, Routes } from "./routes.ts";
import type { StepCounter } from "./step_counter.ts";

/** A solution in numbers. */
export interface Candidate {
  /** In order. */
  readonly elements: Int32Array;
  /** How far its value is from that of the problem's least side, in units. */
  readonly loss: number;
}

/** That the kernel's `arc` is cut, or that both its ends are on one side. An arc from ⊥ or to ⊤ need not exist. */
interface Fact {
  readonly arc: number;
  readonly tail: number;
  readonly head: number;
  readonly state: "cut" | "inside" | "outside";
}

/** The solutions of `parent` that keep its `facts` before `denied`, and deny that one. */
interface Subproblem {
  readonly loss: number;
  readonly parent?: Subproblem;
  readonly facts: readonly Fact[];
  readonly denied: number;
}

/** Yields once for each subproblem, so that the caller can stop at any time: its solution, or else undefined. */
export function* lawler(
  problem: SolvedProblem<unknown>,
  slack: number,
  counter: StepCounter,
): Generator<Candidate | undefined> {
  const kernel = shrink(problem, slack, counter);
  const partition = new Partition(kernel, slack, counter);
  const routes = problem.cutGraph && new Routes(problem, kernel, counter);
  const telling = routes ? undefined : tellingVertices(kernel);
  const seen = new Set<string>();
  for (let next = partition.take(); next; next = partition.take()) {
    const { loss } = next;
    const side = partition.enter(next);
    if (routes === undefined) {
      yield { elements: elementsAt(kernel.elements, side), loss };
      partition.branch(next, telling ? partition.vertexFacts(side, telling) : partition.elementFacts(side));
      continue;
    }
    const cut = routes.cutAt(side);
    const faults = faultsOf(cut, side, partition, routes);
    // A vertex that is on no path may be on either side, so branching on vertices can lead to one cut twice.
    const key = cut.map(({ element }) => element).join();
    const isNew = faults === undefined && cut.every(isNeeded) && !seen.has(key);
    if (isNew) seen.add(key);
    yield isNew ? { elements: Int32Array.from(cut, ({ element }) => element), loss } : undefined;
    partition.branch(next, faults ?? partition.elementFacts(side, "cut"));
  }
}

/**
 * The inner vertices that tell solutions apart, in order: a pit's ore, or else those with an element whose arc ends at
 * ⊤. Undefined if an arc ends elsewhere. The least best side with some ore is its pit, so each pit is listed once.
 */
function tellingVertices({ size, elements, isOre }: Kernel): Int32Array | undefined {
  if (!isOre && elements.head.some((v) => v < size - 1)) return undefined;
  const tells = isOre ?? tallyInto(new Int32Array(size), elements.tail);
  return range(size).subarray(1, -1).filter((v) => tells[v] > 0);
}

/** Facts that point at why a cut is no solution: it lacks a required edge, or holds a required arc in vain. */
function faultsOf(cut: CutRoute[], side: SourceSide, partition: Partition, routes: Routes): Fact[] | undefined {
  const { kernel, flow } = partition;
  const lacking = routes.problem.required?.find((e) => !cut.some(({ element }) => element === e));
  if (lacking !== undefined) {
    const arcs = kernel.carrier.filter((_, a) => kernel.elements.element[a] === lacking);
    return Array.from(arcs, (arc) => partition.factOn(arc, side));
  }
  const isKept = ({ tail, head }: CutRoute): boolean => [tail, head].every((v) => flow.isFixed(routes.inKernel[v]));
  const idle = cut.find((route) => !isNeeded(route) && isKept(route));
  return idle && routes.barrier(idle, side).map((v) => partition.factAt(v, side));
}

/** The subproblems that are waiting, and the flow of the one in hand. */
class Partition {
  readonly flow: LocalFlow;
  readonly #carriers: number[];
  /** That each vertex is outside, and that it is inside. Subproblems share them. */
  readonly #vertexFacts: Fact[][];
  readonly #subproblems: (Subproblem | undefined)[] = [];
  readonly #waiting = new Heap();
  /** The path to the subproblem in hand, with the flow's mark after each step. */
  readonly #entered: { step: Subproblem; mark: number }[] = [];

  constructor(readonly kernel: Kernel, readonly slack: number, readonly counter: StepCounter) {
    this.flow = new LocalFlow(emptyFlow(kernel), counter);
    const isCertain = (arc: number): boolean => kernel.tail[arc] === 0 && kernel.head[arc] === kernel.size - 1;
    this.#carriers = [...new Set(kernel.carrier)].filter((arc) => !isCertain(arc));
    this.#vertexFacts = [new Array(kernel.size), new Array(kernel.size)];
    this.#add({ loss: 0, facts: [], denied: 0 });
  }

  /** The waiting subproblem with the least loss. */
  take(): Subproblem | undefined {
    if (this.#waiting.leastKey === Infinity) return undefined;
    const number = this.#waiting.pop();
    const subproblem = this.#subproblems[number];
    this.#subproblems[number] = undefined;
    return subproblem;
  }

  /** Finds the flow of a subproblem again, from where its path leaves the last one's, and returns its least side. */
  enter(subproblem: Subproblem): SourceSide {
    const path: Subproblem[] = [];
    for (let step = subproblem; step.parent; step = step.parent) path.push(step);
    path.reverse();
    const entered = this.#entered;
    let shared = 0;
    while (shared < entered.length && entered[shared].step === path[shared]) shared++;
    entered.length = shared;
    this.flow.undo(entered.at(-1)?.mark ?? 0);
    for (const step of path.slice(shared)) {
      const { facts, denied, loss, parent } = step;
      for (let i = 0; i < denied; i++) this.#keep(facts[i]);
      this.#deny(facts[denied], loss - parent!.loss);
      entered.push({ step, mark: this.flow.mark });
      this.counter.tick(denied);
    }
    this.counter.tick(this.kernel.size + this.kernel.tail.length + this.kernel.carrier.length);
    return leastSide(this.flow.residual);
  }

  /** Puts the children of the subproblem in hand on the queue, but for those that lose too much. */
  branch(parent: Subproblem, allFacts: Fact[]): void {
    const facts = allFacts.filter((fact) => !this.#isSettled(fact));
    const tooMuch = this.slack - parent.loss + 1;
    for (const [denied, fact] of facts.entries()) {
      const rise = this.#costOfDenying(fact, tooMuch);
      if (rise < tooMuch) this.#add({ loss: parent.loss + rise, parent, facts, denied });
      this.#keep(fact);
    }
    this.counter.tick(10 * allFacts.length);
  }

  /** What a side does with each arc that has elements on it, or with just those that it cuts. */
  elementFacts(side: SourceSide, only?: "cut"): Fact[] {
    const { tail, head } = this.kernel;
    const arcs = only ? this.#carriers.filter((arc) => side[tail[arc]] > side[head[arc]]) : this.#carriers;
    return arcs.map((arc) => this.factOn(arc, side));
  }

  /**
   * Where each of these vertices is, from the border of the side outwards. A vertex requires only lower ones, so one
   * that is shut in by those before it is then found immovable at once.
   */
  vertexFacts(side: SourceSide, vertices: Int32Array): Fact[] {
    const facts: Fact[] = [];
    for (let i = vertices.length - 1; i >= 0; i--) if (side[vertices[i]]) facts.push(this.factAt(vertices[i], side));
    for (const v of vertices) if (!side[v]) facts.push(this.factAt(v, side));
    return facts;
  }

  factOn(arc: number, side: SourceSide): Fact {
    const [tail, head] = [this.kernel.tail[arc], this.kernel.head[arc]];
    const state = side[head] ? "inside" : side[tail] ? "cut" : "outside";
    return { arc, tail, head, state };
  }

  /** That a vertex is where it is. */
  factAt(v: number, side: SourceSide): Fact {
    const known = this.#vertexFacts[side[v]];
    known[v] ??= side[v]
      ? { arc: -1, tail: 0, head: v, state: "inside" }
      : { arc: -1, tail: v, head: this.kernel.size - 1, state: "outside" };
    return known[v];
  }

  #add(subproblem: Subproblem): void {
    this.#waiting.push(this.#subproblems.length, subproblem.loss);
    this.#subproblems.push(subproblem);
  }

  #isSettled({ arc, tail, head }: Fact): boolean {
    const { flow } = this;
    return (flow.isFixed(tail) && flow.isFixed(head)) || (arc >= 0 && flow.residual.ahead(arc) === Infinity);
  }

  #keep(fact: Fact): void {
    if (fact.state !== "cut") return this.#tie(fact, 0);
    this.flow.fix(fact.tail, INSIDE);
    this.flow.fix(fact.head, OUTSIDE);
  }

  /** Makes sure that an arc is not cut, once this much more flow has been brought to it and taken from it. */
  #tie({ arc, tail, head }: Fact, amount: number): void {
    if (tail === 0) this.flow.fix(head, INSIDE);
    else if (head === this.kernel.size - 1) this.flow.fix(tail, OUTSIDE);
    else this.flow.widen(arc, amount);
  }

  /** To deny that an arc is cut, either end may join the other, so the cheaper move is the cost. */
  #costOfDenying(fact: Fact, limit: number): number {
    const { flow } = this;
    const mark = flow.mark;
    const cost = fact.state === "cut"
      ? flow.move(fact.head, INSIDE, flow.move(fact.tail, OUTSIDE, limit))
      : this.#part(fact, limit);
    flow.undo(mark);
    return cost;
  }

  #deny(fact: Fact, cost: number): void {
    if (fact.state !== "cut") {
      this.#part(fact, cost);
      return this.#keep({ ...fact, state: "cut" });
    }
    this.flow.move(fact.tail, OUTSIDE, cost);
    this.flow.move(fact.head, INSIDE, cost);
    this.#tie(fact, cost);
  }

  /** Of an arc whose ends are together, holds the end that may stay, and moves the other. */
  #part({ tail, head, state }: Fact, limit: number): number {
    const [stays, moves] = state === "inside" ? [tail, head] : [head, tail];
    const placing: Placing = state === "inside" ? INSIDE : OUTSIDE;
    this.flow.fix(stays, placing);
    return this.flow.move(moves, -placing as Placing, limit);
  }
}
