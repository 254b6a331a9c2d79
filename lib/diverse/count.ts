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
import { IN, OUT, type PartialIdeal, UNDECIDED } from "../poset/partial_ideal.ts";
import { elementsOnArcs, type IndexedSpace, openIdeal } from "../space/indexed_space.ts";
import { type SolutionSpace, Space } from "../space/space.ts";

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
    if (step.done) {
      answer = step.value;
      calls.pop();
    } else calls.push(step.value);
  }
  return answer;
}

/** A call that yields the calls whose answers it needs. */
type Call = Generator<Call, bigint, bigint>;

/** How many characters of keys are remembered before all are forgotten. */
const MEMORY = 200_000_000;

class Counter {
  readonly #ideal: PartialIdeal;
  /** For each vertex, its neighbours: the lower ones, the upper ones, and those across an arc with elements. */
  readonly #lower: number[][];
  readonly #upper: number[][];
  readonly #links: { readonly arc: number; readonly end: number }[][];
  /** Marks for one search, which leaves them all 0. */
  readonly #seen: Int32Array;
  readonly #clock: Clock;
  readonly #known = new Map<string, bigint>();
  #remembered = 0;

  constructor(model: IndexedSpace<unknown>, clock: Clock) {
    const { size, tail, head } = model.order, elementsOn = elementsOnArcs(model.arcOf, tail.length);
    const perVertex = <T>(): T[][] => Array.from({ length: size }, () => []);
    this.#lower = perVertex();
    this.#upper = perVertex();
    this.#links = perVertex();
    for (const [arc, u] of tail.entries()) {
      this.#lower[u].push(head[arc]);
      this.#upper[head[arc]].push(u);
      if (elementsOn[arc] === 0) continue;
      this.#links[u].push({ arc, end: head[arc] });
      this.#links[head[arc]].push({ arc, end: u });
    }
    this.#seen = new Int32Array(size);
    this.#ideal = openIdeal(model);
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
    const ideal = this.#ideal, isDecided = (v: number): boolean => ideal.side[v] !== UNDECIDED;
    const bare = vertices.filter((v) => !isDecided(v) && this.#links[v].length === 0).sort((u, v) => u - v);
    for (const v of bare) if (this.#lower[v].every(isDecided)) ideal.decide(v, IN);
    for (const v of bare.reverse()) if (this.#upper[v].every(isDecided)) ideal.decide(v, OUT);
  }

  /** The connected parts of the undecided vertices, each in breadth-first order. */
  #parts(vertices: number[]): number[][] {
    const { side } = this.#ideal, parts: number[][] = [], open = vertices.filter((v) => side[v] === UNDECIDED);
    // Starting from the far end of the last search tends to start this one at an end of its part.
    for (const start of open.reverse()) {
      if (this.#seen[start]) continue;
      const part: number[] = [];
      const visit = (v: number): void => {
        if (side[v] === UNDECIDED && !this.#seen[v]) this.#seen[v] = part.push(v);
      };
      visit(start);
      for (const u of part) {
        this.#lower[u].forEach(visit);
        this.#upper[u].forEach(visit);
      }
      this.#clock.tick(20 * part.length);
      parts.push(part);
    }
    for (const v of open) this.#seen[v] = 0;
    return parts;
  }

  /** Two decisions that share out a part's solutions between them, or none where it has just one. */
  #choices(part: number[]): (() => boolean)[] {
    const ideal = this.#ideal, { side } = ideal, links = this.#links, isRevealed = this.#seen;
    const revealed = part.filter((v) => links[v].some(({ end }) => side[end] !== UNDECIDED));
    for (const v of revealed) isRevealed[v] = 1;
    for (const v of revealed) {
      for (const { end } of links[v]) {
        if (side[end] === UNDECIDED && !isRevealed[end]) isRevealed[end] = revealed.push(end);
      }
    }
    // The middle of a breadth-first order tends to split the part in two.
    const pivot = part.filter((v) => isRevealed[v])[revealed.length >> 1];
    for (const v of revealed) isRevealed[v] = 0;
    if (pivot !== undefined) return [() => ideal.decide(pivot, IN), () => ideal.decide(pivot, OUT)];
    const open = part.flatMap((v) => links[v]).filter(({ arc }) => !ideal.tied[arc]), arc = open[open.length >> 1]?.arc;
    return arc === undefined ? [] : [() => ideal.cross(arc), () => ideal.tie(arc)];
  }

  /** All that a part's count depends on: its vertices, and its tied arcs. */
  #keyOf(part: number[]): string {
    const sorted = Int32Array.from(part).sort(), ties: number[] = [];
    for (const v of sorted) for (const { arc } of this.#links[v]) if (this.#ideal.tied[arc]) ties.push(arc);
    return `${sorted};${ties}`;
  }

  #remember(key: string, ways: bigint): void {
    if ((this.#remembered += key.length + 50) > MEMORY) {
      this.#known.clear();
      this.#remembered = 0;
    }
    this.#known.set(key, ways);
  }
}
