import { accumulate, tallyInto } from "../base/arrays.ts";
import type { Digraph } from "../graph/digraph.ts";

/**
 * The residual graph of a flow that need not be balanced.
 *
 * Each arc becomes two half-arcs, one each way, stored with the vertex that they leave. Sending flow along a
 * half-arc moves residual capacity from it to its mate. A vertex with positive `excess` has flow to get rid
 * of; one with negative `excess` is a sink, and takes that much, or any amount where it is −Infinity.
 */
export class Residual {
  readonly size: number;
  /** The half-arcs that leave `v` are `first[v]` up to, but not including, `first[v + 1]`. */
  readonly first: Int32Array;
  readonly head: Int32Array;
  readonly mate: Int32Array;
  readonly residualCapacity: Float64Array;
  readonly excess: Float64Array;
  /** For each arc, the half-arc that points the same way. */
  readonly forward: Int32Array;

  /**
   * Starts with no residual capacity and no excess. Each vertex lists its forward half-arcs first, in the order of the
   * arcs.
   */
  constructor({ size, tail, head }: Digraph) {
    const first = accumulate(tallyInto(tallyInto(new Int32Array(size + 1), tail), head));
    const backward = claimPlaces(first, head);
    const forward = claimPlaces(first, tail);
    this.size = size;
    this.first = first;
    this.head = byHalfArc(forward, head, backward, tail);
    this.mate = byHalfArc(forward, backward, backward, forward);
    this.forward = forward;
    this.residualCapacity = new Float64Array(2 * tail.length);
    this.excess = new Float64Array(size);
  }

  /** The residual capacity on an arc in its own direction. */
  ahead(arc: number): number {
    return this.residualCapacity[this.forward[arc]];
  }

  /** The residual capacity on an arc against its direction. */
  back(arc: number): number {
    return this.residualCapacity[this.mate[this.forward[arc]]];
  }

  /**
   * The flow on an arc that had no residual capacity against its direction at first, or on an edge that had the same
   * both ways.
   */
  flowOn(arc: number, undirected: boolean): number {
    return undirected ? (this.back(arc) - this.ahead(arc)) / 2 : this.back(arc);
  }

  /** Marks the vertices that unsaturated half-arcs lead to from `starts`, which are among them. */
  reach(starts: Iterable<number>): Uint8Array {
    const seen = new Uint8Array(this.size);
    for (const v of starts) seen[v] = 1;
    return reachedFrom(this, seen);
  }
}

/** What a solver needs of a residual graph: its half-arcs, whichever arcs they came from. */
export type ResidualGraph = Pick<Residual, "size" | "first" | "head" | "mate" | "residualCapacity" | "excess">;

/** Adds to the marks all the vertices that unsaturated half-arcs lead to from a marked one. */
export function reachedFrom(graph: ResidualGraph, marks: Uint8Array): Uint8Array {
  return propagate(graph, marks, false);
}

/** Marks the vertices from which unsaturated half-arcs lead to a deficit. */
export function reachingDeficits(graph: ResidualGraph): Uint8Array {
  const { size, excess } = graph;
  const seen = new Uint8Array(size);
  for (let v = 0; v < size; v++) if (excess[v] < 0) seen[v] = 1;
  return propagate(graph, seen, true);
}

/**
 * Propagates the marks along unsaturated half-arcs, or against them. It sweeps the vertices in order, which is how they
 * lie in memory, and stacks only those that it marks behind the sweep.
 */
function propagate(
  { size, first, head, mate, residualCapacity }: ResidualGraph,
  seen: Uint8Array,
  against: boolean,
): Uint8Array {
  const stack = new Int32Array(size);
  for (let next = 0; next < size; next++) {
    if (!seen[next]) continue;
    stack[0] = next;
    for (let length = 1; length > 0;) {
      const u = stack[--length];
      for (let h = first[u], end = first[u + 1]; h < end; h++) {
        const v = head[h];
        if (seen[v] || residualCapacity[against ? mate[h] : h] === 0) continue;
        seen[v] = 1;
        if (v < next) stack[length++] = v;
      }
    }
  }
  return seen;
}

/** Gives each arc a place among the half-arcs of its `owner`, working back from where each vertex's places `end`. */
function claimPlaces(end: Int32Array, owner: Int32Array): Int32Array {
  const places = new Int32Array(owner.length);
  for (let a = owner.length - 1; a >= 0; a--) places[a] = --end[owner[a]];
  return places;
}

/** A value for every half-arc, from one for each arc's forward half and one for its backward half. */
function byHalfArc(forward: Int32Array, ahead: Int32Array, backward: Int32Array, back: Int32Array): Int32Array {
  const values = new Int32Array(2 * forward.length);
  for (let a = 0; a < forward.length; a++) {
    values[forward[a]] = ahead[a];
    values[backward[a]] = back[a];
  }
  return values;
}
