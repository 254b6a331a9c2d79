/**
 * Counts solutions by splitting the poset, never by listing them.
 *
 * Decide one vertex both ways. What is still undecided falls into connected parts, whose counts multiply, and the same
 * part tends to come up again, so counts are remembered.
 *
 * Two ideals can give one solution, and must not count twice. So the vertex to decide is always one that the solution
 * reveals, because elements join it to a decided vertex. Where a part has no such vertex we decide an element instead,
 * and a part with no element counts once.
 *
 * @module
 */
import { range } from "../base/arrays.ts";
import { checkOptions } from "../base/checks.ts";
import { Clock, type RunOptions } from "../base/progress.ts";
import { listOf } from "../graph/digraph.ts";
import { IN, OUT, type PartialIdeal, UNDECIDED } from "../poset/partial_ideal.ts";
import { elementsOnArcs, type Model, openIdeal } from "./model.ts";
import { type SolutionSpace, Space } from "./space.ts";

/**
 * The number of solutions. Independent parts cost the sum of their times, not the product, and a chain of n takes
 * O(n log n). Counting is #P-hard, though, so a wide and tangled poset can take exponential time: set a `timeLimit`.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { count, minCuts } from "@kdiverse/core";
 *
 * const arcs = Array.from({ length: 80 }, (_, i) => [{ from: "s", to: i }, { from: i, to: "t" }]).flat();
 * assert.equal(count(minCuts({ arcs, source: "s", sink: "t" })), 2n ** 80n);
 * ```
 */
export function count(space: SolutionSpace<unknown>, options: RunOptions = {}): bigint {
  const failure = "Cannot count the solutions", model = Space.open(space, failure);
  checkOptions(failure, options, []);
  const clock = new Clock(options);
  clock.begin("counting");

  // The recursion can be as deep as the poset is large, so its calls wait on a stack of our own.
  const calls = [new Counter(model, clock).ways(Array.from(range(model.order.size)))];
  let answer = 0n;
  while (calls.length > 0) {
    const step = calls[calls.length - 1].next(answer);
    if (step.done) answer = step.value, calls.pop();
    else calls.push(step.value);
  }
  return answer;
}

/** A call that yields the calls whose answers it needs. */
type Call = Generator<Call, bigint, bigint>;

/** How many characters of keys are remembered before all are forgotten. */
const MEMORY = 200_000_000;

class Counter {
  readonly #ideal: PartialIdeal;
  readonly #elementsOn: Int32Array;
  readonly #clock: Clock;
  readonly #known = new Map<string, bigint>();
  #remembered = 0;
  /** For each vertex, the last call of `#parts` that has yet to reach it. */
  readonly #waitingIn: Float64Array;
  #calls = 0;

  constructor(model: Model<unknown>, clock: Clock) {
    this.#ideal = openIdeal(model);
    this.#elementsOn = elementsOnArcs(model.arcOf, model.order.tail.length);
    this.#waitingIn = new Float64Array(model.order.size);
    this.#clock = clock;
  }

  /** The number of solutions that the undecided ones among these vertices leave open. */
  *ways(vertices: number[]): Call {
    const ideal = this.#ideal, start = ideal.mark;
    this.#settleDeadEnds(vertices);
    let product = 1n;
    for (const part of this.#parts(vertices)) {
      const key = this.#keyOf(part);
      let sum = this.#known.get(key);
      if (sum === undefined) {
        const choices = this.#choices(part), mark = ideal.mark;
        sum = choices.length > 0 ? 0n : 1n;
        for (const choose of choices) {
          if (choose()) sum += yield this.ways(part);
          ideal.undo(mark);
        }
        this.#remember(key, sum);
      }
      product *= sum;
    }
    ideal.undo(start);
    return product;
  }

  /** Decides every vertex that has no element, and whose decision forces nothing. It would only hold parts together. */
  #settleDeadEnds(vertices: number[]): void {
    const ideal = this.#ideal, { side, graph: { tail } } = ideal;
    const settle = (v: number): void => {
      if (side[v] !== UNDECIDED) return;
      let above = false, below = false;
      for (const a of listOf(ideal.arcsAt, v)) {
        if (this.#elementsOn[a] > 0) return;
        if (side[this.#across(a, v)] !== UNDECIDED) continue;
        if (tail[a] === v) below = true;
        else above = true;
      }
      if (!above || !below) ideal.decide(v, above ? IN : OUT);
    };
    const sorted = Int32Array.from(vertices).sort();
    sorted.forEach(settle);
    sorted.reverse().forEach(settle);
  }

  /** The connected parts of the undecided vertices, each in breadth-first order. */
  #parts(vertices: number[]): number[][] {
    const { side, arcsAt: { first, items } } = this.#ideal, waitingIn = this.#waitingIn, call = ++this.#calls;
    const parts: number[][] = [];
    for (const v of vertices) if (side[v] === UNDECIDED) waitingIn[v] = call;
    // Starting from the far end of the last search tends to start this one at an end of its part.
    for (const start of vertices.toReversed()) {
      if (waitingIn[start] !== call) continue;
      const part = [start];
      waitingIn[start] = 0;
      for (const u of part) {
        for (let i = first[u]; i < first[u + 1]; i++) {
          const v = this.#across(items[i], u);
          if (waitingIn[v] === call) waitingIn[v] = 0, part.push(v);
        }
        this.#clock.tick(20 + first[u + 1] - first[u]);
      }
      parts.push(part);
    }
    return parts;
  }

  /** Two decisions that share out a part's solutions between them, or none where it has just one. */
  #choices(part: number[]): (() => boolean)[] {
    const ideal = this.#ideal, { side } = ideal;
    const elementArcs = (v: number): Int32Array => listOf(ideal.arcsAt, v).filter((a) => this.#elementsOn[a] > 0);
    const revealed = new Set(part.filter((v) => elementArcs(v).some((a) => side[this.#across(a, v)] !== UNDECIDED)));
    for (const v of revealed) {
      for (const a of elementArcs(v)) if (side[this.#across(a, v)] === UNDECIDED) revealed.add(this.#across(a, v));
    }
    // The middle of a breadth-first order tends to split the part in two.
    const candidates = part.filter((v) => revealed.has(v)), pivot = candidates[candidates.length >> 1];
    if (pivot !== undefined) return [() => ideal.decide(pivot, IN), () => ideal.decide(pivot, OUT)];
    const open = part.flatMap((v) => [...elementArcs(v)]).filter((a) => !ideal.tied[a]), arc = open[open.length >> 1];
    return arc === undefined ? [] : [() => ideal.cross(arc), () => ideal.tie(arc)];
  }

  /** All that a part's count depends on: its vertices, and its tied arcs. */
  #keyOf(part: number[]): string {
    const { arcsAt, tied } = this.#ideal, sorted = Int32Array.from(part).sort(), ties: number[] = [];
    for (const v of sorted) for (const a of listOf(arcsAt, v)) if (tied[a]) ties.push(a);
    return `${sorted};${ties}`;
  }

  #remember(key: string, ways: bigint): void {
    if ((this.#remembered += key.length + 50) > MEMORY) this.#known.clear(), this.#remembered = 0;
    this.#known.set(key, ways);
  }

  #across(arc: number, vertex: number): number {
    const { tail, head } = this.#ideal.graph;
    return tail[arc] + head[arc] - vertex;
  }
}
