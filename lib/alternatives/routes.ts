/**
 * Which arcs of a cut are needed?
 *
 * An arc is needed if a path leads from ⊥ to its tail, and one from its head to ⊤, and neither meets the cut. That is
 * a question about the user's graph, and not the residual one. But it too can be shrunk: vertices that are joined both
 * ways by arcs that no side of the kernel cuts are as good as one.
 *
 * @module
 */
import { type Digraph, DigraphBuilder, type Lists, reversed, successors } from "../graph/digraph.ts";
import { reachable } from "../graph/search.ts";
import { blocksOf } from "../poset/birkhoff.ts";
import type { SourceSide } from "../space/cut_function.ts";
import type { IndexedProblem } from "../space/indexed_problem.ts";
import type { SolvedProblem } from "../space/problem.ts";
import type { Kernel } from "./kernel.ts";
import type { StepCounter } from "./step_counter.ts";

/** An arc of the cut graph that a side cuts. */
export interface CutRoute {
  readonly element: number;
  readonly capacity: number;
  /** Its ends, among the vertices of the routes. */
  readonly tail: number;
  readonly head: number;
  /** Whether a path from ⊥ reaches its tail. */
  readonly isFed: boolean;
  /** Whether a path from its head reaches ⊤. */
  readonly leadsOn: boolean;
}

/** The cut graph of a problem, as the sides of one kernel see it. */
export class Routes {
  /** The kernel's vertex for each of the routes'. */
  readonly inKernel: Int32Array;
  /** Its first arcs are those that can be cut, and `origin` has the element arc of each. */
  readonly #graph: Digraph;
  readonly #origin: number[] = [];
  readonly #ahead: Lists;
  readonly #behind: Lists;

  constructor(readonly problem: SolvedProblem<unknown>, { size, vertexOf }: Kernel, readonly counter: StepCounter) {
    const { tail, head } = problem.cutGraph!;
    const canBeCut = (a: number): boolean => {
      const [u, v] = [vertexOf[tail[a]], vertexOf[head[a]]];
      return problem.f.capacity[a] < Infinity && u !== v && u !== size - 1 && v !== 0;
    };
    const open = new DigraphBuilder(tail.length);
    for (let a = 0; a < tail.length; a++) {
      if (canBeCut(a)) this.#origin.push(a);
      else open.add(tail[a], head[a]);
    }
    const implications = open.build(vertexOf.length);
    const { count, blockOf } = blocksOf({ implications, always: [0], never: [vertexOf.length - 1] })!;

    const arcs = new DigraphBuilder(this.#origin.length);
    for (const a of this.#origin) arcs.add(blockOf[tail[a]], blockOf[head[a]]);
    implications.tail.forEach((u, a) => {
      const [from, to] = [blockOf[u], blockOf[implications.head[a]]];
      if (from !== to && from !== count - 1 && to !== 0) arcs.add(from, to);
    });
    this.#graph = arcs.build(count);
    this.#ahead = successors(this.#graph);
    this.#behind = successors(reversed(this.#graph));
    this.inKernel = new Int32Array(count);
    blockOf.forEach((block, v) => this.inKernel[block] = vertexOf[v]);
    counter.tick(10 * tail.length);
  }

  /** The arcs that a side cuts, in the order of their elements. Those that are fed and lead on make a minimal cut. */
  cutAt(side: SourceSide): CutRoute[] {
    const { size, tail, head } = this.#graph;
    const { inKernel, problem } = this;
    const isInside = new Uint8Array(size);
    for (let v = 0; v < size; v++) isInside[v] = side[inKernel[v]];
    const fed = region(this.#ahead, 0, isInside, 1);
    // Once the arcs that are not fed are mended, a path to ⊤ may pass through any vertex that is not fed.
    const leading = region(this.#behind, size - 1, fed, 0);
    const cut: CutRoute[] = [];
    for (let a = 0; a < this.#origin.length; a++) {
      if (isInside[tail[a]] <= isInside[head[a]]) continue;
      cut.push({
        element: problem.elements.element[this.#origin[a]],
        capacity: problem.f.capacity[this.#origin[a]],
        tail: tail[a],
        head: head[a],
        isFed: fed[tail[a]] === 1,
        leadsOn: leading[head[a]] === 1,
      });
    }
    this.counter.tick(size + tail.length);
    return cut;
  }

  /** For an arc that a cut does not need, vertices of the kernel of which one must change sides before it does. */
  barrier({ tail, head, isFed }: CutRoute, side: SourceSide): number[] {
    const lists = isFed ? this.#ahead : this.#behind;
    const start = isFed ? head : tail;
    const isInside = Uint8Array.from(this.inKernel, (v) => side[v]);
    const stranded = region(lists, start, isInside, isInside[start]);
    const barrier = new Set<number>();
    for (let u = 0; u < stranded.length; u++) {
      if (!stranded[u]) continue;
      for (let i = lists.first[u]; i < lists.first[u + 1]; i++) {
        if (!stranded[lists.items[i]]) barrier.add(this.inKernel[lists.items[i]]);
      }
    }
    this.counter.tick(2 * stranded.length);
    return [...barrier];
  }
}

export function isNeeded({ isFed, leadsOn }: CutRoute): boolean {
  return isFed && leadsOn;
}

/** Marks what `start` leads to through vertices whose `colour` is the one wanted. */
function region({ first, items }: Lists, start: number, colour: Uint8Array, wanted: number): Uint8Array {
  const seen = new Uint8Array(colour.length);
  const stack = [start];
  seen[start] = 1;
  while (stack.length > 0) {
    const u = stack.pop()!;
    for (let i = first[u]; i < first[u + 1]; i++) {
      if (seen[items[i]] || colour[items[i]] !== wanted) continue;
      seen[items[i]] = 1;
      stack.push(items[i]);
    }
  }
  return seen;
}

/** An element that a cut would be a cut without, or undefined if it is minimal. Takes O(n + m) time. */
export function idleElement(problem: IndexedProblem<unknown>, cut: Iterable<number>): number | undefined {
  const { size, tail, head } = problem.cutGraph!;
  const { element } = problem.elements;
  const idle = new Set(cut);
  const open = new DigraphBuilder(tail.length);
  for (let a = 0; a < tail.length; a++) if (!idle.has(element[a])) open.add(tail[a], head[a]);
  const rest = open.build(size);
  const fed = reachable(successors(rest), [0]);
  const leading = reachable(successors(reversed(rest)), [size - 1]);
  for (let a = 0; a < element.length; a++) if (fed[tail[a]] && leading[head[a]]) idle.delete(element[a]);
  return [...idle][0];
}
