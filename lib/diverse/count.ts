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
import { gather, joined, plain, range } from "../base/arrays.ts";
import type { Clock } from "../base/progress.ts";
import { listOf, type Lists, placesByKey, reversed, successors } from "../graph/digraph.ts";
import { IN, OUT, type PartialIdeal, UNDECIDED } from "../poset/partial_ideal.ts";
import { elementsOnArcs, type IndexedSpace, openIdeal } from "../space/indexed_space.ts";

/** `count`, on a space in numbers. */
export function countSolutions(indexed: IndexedSpace<unknown>, clock: Clock): bigint {
  clock.begin("counting");

  // The recursion can be as deep as the poset is large, so its calls wait on a stack of our own.
  const calls = [new Counter(indexed, clock).ways(plain(range(indexed.order.size)))];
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

/** The cache of counts is cleared when its keys pass this many characters. */
const CACHE_SIZE = 200_000_000;

/** What a remembered count takes besides its key, in characters. */
const ENTRY_SIZE = 50;

/** The clock's steps for visiting a vertex, and for starting on a part. */
const STEPS_PER_VERTEX = 5;
const STEPS_PER_PART = 100;

class Counter {
  readonly #ideal: PartialIdeal;
  /** For each vertex, its lower neighbours and its upper ones. */
  readonly #lower: Lists;
  readonly #upper: Lists;
  /** For each vertex, its arcs that have elements, and the neighbours at their far ends. */
  readonly #links: Lists;
  readonly #linked: Lists;
  /** Marks for one search, which leaves them all 0. */
  readonly #seen: Uint8Array;
  readonly #clock: Clock;
  readonly #known = new Map<string, bigint>();
  #remembered = 0;

  constructor(space: IndexedSpace<unknown>, clock: Clock) {
    const { order, carrier } = space;
    this.#lower = successors(order);
    clock.tick(order.tail.length);
    this.#upper = successors(reversed(order));
    clock.tick(order.tail.length);
    const elementsOn = elementsOnArcs(carrier, order.tail.length);
    const arcs = range(order.tail.length).filter((a) => elementsOn[a] > 0);
    const tails = gather(order.tail, arcs), heads = gather(order.head, arcs);
    const { first, items } = placesByKey(order.size, joined(tails, heads));
    this.#links = { first, items: gather(joined(arcs, arcs), items) };
    this.#linked = { first, items: gather(joined(heads, tails), items) };
    this.#seen = new Uint8Array(order.size);
    this.#ideal = openIdeal(space);
    this.#clock = clock;
  }

  /** The number of solutions that the undecided ones among these vertices leave open. */
  *ways(vertices: number[]): Call {
    const ideal = this.#ideal;
    const start = ideal.mark;
    this.#settleDeadEnds(vertices);
    const factors: bigint[] = [];
    for (const part of this.#parts(vertices)) {
      this.#clock.tick(STEPS_PER_PART);
      const key = this.#keyOf(part);
      let sum = this.#known.get(key);
      if (sum === undefined) {
        const { mark } = ideal;
        const choices = this.#choices(part);
        sum = choices.length > 0 ? 0n : 1n;
        for (const choose of choices) {
          if (choose()) sum += yield this.ways(part);
          ideal.undo(mark);
        }
        this.#remember(key, sum);
      }
      factors.push(sum);
    }
    ideal.undo(start);
    return productOf(factors, 0, factors.length);
  }

  #isOpen(v: number): boolean {
    return this.#ideal.state[v] === UNDECIDED;
  }

  /**
   * Decides every vertex that has no element, and whose decision forces nothing. Left open, it would keep parts
   * connected.
   */
  #settleDeadEnds(vertices: number[]): void {
    const { first } = this.#links;
    const bare = vertices.filter((v) => first[v] === first[v + 1] && this.#isOpen(v)).sort((u, v) => u - v);
    for (const v of bare) if (this.#areDecided(this.#lower, v)) this.#ideal.decide(v, IN);
    for (const v of bare.reverse()) if (this.#areDecided(this.#upper, v)) this.#ideal.decide(v, OUT);
    this.#clock.tick(STEPS_PER_VERTEX * vertices.length);
  }

  /** Whether all these neighbours of `u` are decided. */
  #areDecided({ first, items }: Lists, u: number): boolean {
    for (let i = first[u]; i < first[u + 1]; i++) if (this.#isOpen(items[i])) return false;
    return true;
  }

  /** The connected parts of the undecided vertices, each in breadth-first order. */
  #parts(vertices: number[]): number[][] {
    const open = vertices.filter((v) => this.#isOpen(v));
    const parts: number[][] = [];
    // Starting from the far end of the last search tends to start this one at an end of its part.
    for (const start of open.reverse()) {
      if (this.#seen[start]) continue;
      this.#seen[start] = 1;
      const part = [start];
      for (const u of part) {
        this.#extend(part, this.#lower, u);
        this.#extend(part, this.#upper, u);
      }
      parts.push(part);
    }
    for (const v of open) this.#seen[v] = 0;
    return parts;
  }

  /** Adds to a search those neighbours of `u` that are undecided and new. */
  #extend(found: number[], { first, items }: Lists, u: number): void {
    for (let i = first[u]; i < first[u + 1]; i++) {
      const v = items[i];
      if (!this.#isOpen(v) || this.#seen[v]) continue;
      this.#seen[v] = 1;
      found.push(v);
    }
    this.#clock.tick(STEPS_PER_VERTEX + first[u + 1] - first[u]);
  }

  /** Two decisions that share out a part's solutions between them, or none where it has just one. */
  #choices(part: number[]): (() => boolean)[] {
    const ideal = this.#ideal;
    // The middle of a breadth-first order tends to split the part in two.
    const pivot = middleOf(this.#revealed(part));
    if (pivot !== undefined) return [() => ideal.decide(pivot, IN), () => ideal.decide(pivot, OUT)];
    const arcs = part.flatMap((v) => plain(listOf(this.#links, v)));
    const arc = middleOf(arcs.filter((a) => !ideal.tied[a]));
    return arc === undefined ? [] : [() => ideal.cross(arc), () => ideal.tie(arc)];
  }

  /** The vertices of a part that elements join to a decided vertex, in the part's order. */
  #revealed(part: number[]): number[] {
    const isFound = this.#seen;
    const found = part.filter((u) => this.#hasDecidedLink(u));
    for (const v of found) isFound[v] = 1;
    for (const u of found) this.#extend(found, this.#linked, u);
    const revealed = part.filter((v) => isFound[v]);
    for (const v of found) isFound[v] = 0;
    return revealed;
  }

  #hasDecidedLink(u: number): boolean {
    const { first, items } = this.#linked;
    for (let i = first[u]; i < first[u + 1]; i++) if (!this.#isOpen(items[i])) return true;
    return false;
  }

  /** All that a part's count depends on: its vertices, and its tied arcs. */
  #keyOf(part: number[]): string {
    const sorted = new Int32Array(part).sort();
    const { first, items } = this.#links;
    const { tied } = this.#ideal;
    const ties: number[] = [];
    for (const v of sorted) for (let i = first[v]; i < first[v + 1]; i++) if (tied[items[i]]) ties.push(items[i]);
    return `${plain(sorted)};${ties}`;
  }

  #remember(key: string, ways: bigint): void {
    this.#remembered += key.length + ENTRY_SIZE;
    if (this.#remembered > CACHE_SIZE) {
      this.#known.clear();
      this.#remembered = 0;
    }
    this.#known.set(key, ways);
  }
}

function middleOf(items: number[]): number | undefined {
  return items[items.length >> 1];
}

/** Multiplies by halves. One factor at a time would copy a long product over and over. */
function productOf(factors: bigint[], start: number, end: number): bigint {
  if (end - start <= 1) return factors[start] ?? 1n;
  const middle = (start + end) >> 1;
  return productOf(factors, start, middle) * productOf(factors, middle, end);
}
