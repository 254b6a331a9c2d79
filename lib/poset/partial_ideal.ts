import { type Digraph, incidentArcs, type Lists } from "../graph/digraph.ts";

export const IN = 1, OUT = -1, UNDECIDED = 0;
export type Side = typeof IN | typeof OUT;

/**
 * An ideal that is being chosen, one decision at a time, in a graph whose arcs lead downwards.
 *
 * Invariant: whatever lies below a vertex that is in is in, whatever lies above one that is out is out, and the ends
 * of a tied arc agree. So the undecided vertices can always be settled, for instance by leaving them all out.
 */
export class PartialIdeal {
  readonly side: Int8Array;
  /** Whether each arc is tied. */
  readonly tied: Uint8Array;
  /** The arcs at each vertex. */
  readonly arcsAt: Lists;
  /** What has been done, in order: a vertex that was decided, or the complement `~a` of an arc that was tied. */
  readonly #trail: number[] = [];

  constructor(readonly graph: Digraph) {
    this.side = new Int8Array(graph.size);
    this.tied = new Uint8Array(graph.tail.length);
    this.arcsAt = incidentArcs(graph);
  }

  /** A point to go back to. */
  get mark(): number {
    return this.#trail.length;
  }

  /** Puts a vertex on one side, with all that follows. Returns false if it is already on the other. */
  decide(vertex: number, side: Side): boolean {
    if (this.side[vertex] !== UNDECIDED) return this.side[vertex] === side;
    const { tail, head } = this.graph, { first, items } = this.arcsAt, trail = this.#trail;
    const forced = side === IN ? head : tail;
    this.side[vertex] = side;
    for (let next = trail.push(vertex) - 1; next < trail.length; next++) {
      const u = trail[next];
      for (let i = first[u]; i < first[u + 1]; i++) {
        const a = items[i], v = this.tied[a] ? tail[a] + head[a] - u : forced[a];
        if (this.side[v] !== UNDECIDED) continue;
        this.side[v] = side;
        trail.push(v);
      }
    }
    return true;
  }

  /** Makes the ideal's border cross an arc: its head in, its tail out. Returns false, part done, if it cannot. */
  cross(arc: number): boolean {
    return this.decide(this.graph.head[arc], IN) && this.decide(this.graph.tail[arc], OUT);
  }

  /** Keeps the border from crossing an arc. Returns false if it already does. */
  tie(arc: number): boolean {
    const upper = this.graph.tail[arc], lower = this.graph.head[arc];
    if (this.side[lower] === IN) return this.decide(upper, IN);
    if (this.side[upper] === OUT) return this.decide(lower, OUT);
    this.tied[arc] = 1;
    this.#trail.push(~arc);
    return true;
  }

  /** Takes back all that was done since `mark`. */
  undo(mark: number): void {
    while (this.#trail.length > mark) {
      const step = this.#trail.pop()!;
      if (step >= 0) this.side[step] = UNDECIDED;
      else this.tied[~step] = 0;
    }
  }

  /**
   * Pauses at every way to answer `count` questions with no or yes, trying no first. `answer` applies an answer and
   * says whether it was possible. By the invariant one of the two always is, so the search meets no dead end.
   */
  *everyWay(count: number, answer: (question: number, yes: boolean) => boolean): Generator<void, void, undefined> {
    const marks = new Int32Array(count + 1), tried = new Uint8Array(count + 1);
    marks[0] = this.mark;
    for (let question = 0; question >= 0;) {
      if (question === count) yield;
      if (question === count || tried[question] === 2) {
        tried[question--] = 0;
        continue;
      }
      this.undo(marks[question]);
      if (answer(question, tried[question]++ === 1)) marks[++question] = this.mark;
    }
  }
}
