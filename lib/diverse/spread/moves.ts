/**
 * The two ways to change an optimal tuple and keep it optimal.
 *
 * A swap: two solutions exchange a connected component of the difference between their ideals. The potential stays.
 *
 * A shift: one solution moves a set of vertices in or out. The potential changes, but the certificate still proves it
 * optimal if each arc whose tension changes has a slope, on that side, equal to its flow.
 *
 * @module
 */
import { farEnd, incidentArcs, type Lists } from "../../graph/digraph.ts";
import { type ConvexArcs, slopeAt } from "../../convex/convex_arcs.ts";
import type { Optimum } from "../../convex/convex_problem.ts";
import type { Tuple } from "./tuple.ts";

/** A move: each of the solutions flips each of the vertices. `border` has the arcs with one end among them. */
export interface Flip {
  readonly solutions: readonly number[];
  readonly vertices: readonly number[];
  readonly border: readonly number[];
}

/** What a move does with the far end of an arc. */
type Verdict = "take" | "leave" | "fail";

export class Moves {
  readonly arcsAt: Lists;
  /** Arcs looked at so far. */
  steps = 0;
  /** The last attempt at a move that took each vertex. */
  readonly #takenIn: Int32Array;
  #attempts = 0;

  /** No move that looks at more than `reach` arcs is made. */
  constructor(readonly arcs: ConvexArcs, readonly optimum: Optimum, readonly tuple: Tuple, readonly reach: number) {
    this.arcsAt = incidentArcs(arcs);
    this.#takenIn = new Int32Array(arcs.size);
  }

  /** The swap at a vertex that just one of the two solutions has. */
  swap(vertex: number, i: number, j: number): Flip | undefined {
    const { tuple } = this;
    return this.#grow(vertex, [i, j], (_, v) => tuple.has(v, i) !== tuple.has(v, j) ? "take" : "leave");
  }

  /** The smallest shift that flips a vertex. */
  shift(vertex: number, i: number): Flip | undefined {
    const { arcs, tuple } = this;
    const { potential, flow } = this.optimum;
    const wasIn = tuple.has(vertex, i);
    const rise = wasIn ? -1 : 1;
    return this.#grow(vertex, [i], (a, v) => {
      const tension = potential[arcs.head[a]] - potential[arcs.tail[a]];
      const change = v === arcs.tail[a] ? rise : -rise;
      const isFree = slopeAt(arcs, a, change > 0 ? tension : tension - 1) === flow[a];
      if (tuple.has(v, i) !== wasIn) return isFree ? "leave" : "fail";
      // The solution would begin to cross this arc. It must do so in the same direction as the others.
      return isFree && tension * change >= 0 ? "leave" : "take";
    });
  }

  /** Flips the vertices of a move in one solution. Doing so twice changes nothing. */
  apply({ vertices }: Flip, i: number): void {
    for (const v of vertices) {
      this.tuple.flip(v, i);
      this.optimum.potential[v] += this.tuple.has(v, i) ? 1 : -1;
    }
  }

  /** Gathers vertices from `start` as `judge` says. Gives up at ⊥, at ⊤, and where the move grows too large. */
  #grow(start: number, solutions: number[], judge: (arc: number, neighbour: number) => Verdict): Flip | undefined {
    const { size, tail, head } = this.arcs;
    const { first, items } = this.arcsAt;
    const takenIn = this.#takenIn;
    const attempt = ++this.#attempts;
    const limit = this.steps + this.reach;
    const vertices = [start];
    const left: number[] = [];
    takenIn[start] = attempt;
    for (const u of vertices) {
      const isFixed = u === 0 || u === size - 1;
      if (isFixed || this.steps + first[u + 1] - first[u] > limit) return undefined;
      for (let j = first[u]; j < first[u + 1]; j++) {
        this.steps++;
        const a = items[j];
        const v = farEnd(this.arcs, a, u);
        if (takenIn[v] === attempt) continue;
        const verdict = judge(a, v);
        if (verdict === "fail") return undefined;
        if (verdict === "leave") left.push(a);
        if (verdict === "take") {
          takenIn[v] = attempt;
          vertices.push(v);
        }
      }
    }
    return { solutions, vertices, border: left.filter((a) => takenIn[tail[a]] !== takenIn[head[a]]) };
  }
}
