import { type Digraph, farEnd, incidentArcs, type Lists } from "../graph/digraph.ts";

export const IN = 1, OUT = -1;
export const UNDECIDED = 0;
export type Decision = typeof IN | typeof OUT;

/**
 * An ideal that is being chosen, one decision at a time, in a graph whose arcs lead downwards.
 *
 * Invariant: whatever lies below a vertex that is in is in, whatever lies above one that is out is out, and the ends
 * of a tied arc agree. So the undecided vertices can always be settled, for instance by leaving them all out.
 */
export class PartialIdeal {
  /** `IN`, `OUT` or `UNDECIDED` for each vertex. */
  readonly state: Int8Array;
  /** Whether each arc is tied. */
  readonly tied: Uint8Array;
  /** The arcs at each vertex. */
  readonly arcsAt: Lists;
  /** What has been done, in order: a vertex that was decided, or the complement `~a` of an arc that was tied. */
  readonly #trail: number[] = [];

  constructor(readonly graph: Digraph) {
    this.state = new Int8Array(graph.size);
    this.tied = new Uint8Array(graph.tail.length);
    this.arcsAt = incidentArcs(graph);
  }

  /** A point to go back to. */
  get mark(): number {
    return this.#trail.length;
  }

  /** Puts a vertex in or out, with all that follows. Returns false if the opposite is already decided. */
  decide(vertex: number, decision: Decision): boolean {
    if (this.state[vertex] !== UNDECIDED) return this.state[vertex] === decision;
    const trail = this.#trail;
    const start = trail.length;
    this.state[vertex] = decision;
    trail.push(vertex);
    for (let next = start; next < trail.length; next++) this.#passOn(trail[next], decision);
    return true;
  }

  /** Decides the neighbours that must follow `u`. */
  #passOn(u: number, decision: Decision): void {
    const { state, tied, graph } = this;
    const { first, items } = this.arcsAt;
    const forced = decision === IN ? graph.head : graph.tail;
    for (let i = first[u]; i < first[u + 1]; i++) {
      const a = items[i];
      const v = tied[a] ? farEnd(graph, a, u) : forced[a];
      if (state[v] !== UNDECIDED) continue;
      state[v] = decision;
      this.#trail.push(v);
    }
  }

  /** Makes the ideal's border cross an arc: its head in, its tail out. Returns false, part done, if it cannot. */
  cross(arc: number): boolean {
    return this.decide(this.graph.head[arc], IN) && this.decide(this.graph.tail[arc], OUT);
  }

  /** Keeps the border from crossing an arc. Returns false if it already does. */
  tie(arc: number): boolean {
    const upper = this.graph.tail[arc], lower = this.graph.head[arc];
    if (this.state[lower] === IN) return this.decide(upper, IN);
    if (this.state[upper] === OUT) return this.decide(lower, OUT);
    this.tied[arc] = 1;
    this.#trail.push(~arc);
    return true;
  }

  /** Takes back all that was done since `mark`. */
  undo(mark: number): void {
    while (this.#trail.length > mark) {
      const step = this.#trail.pop()!;
      if (step >= 0) this.state[step] = UNDECIDED;
      else this.tied[~step] = 0;
    }
  }
}
