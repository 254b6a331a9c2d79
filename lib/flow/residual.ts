import type { Digraph } from "../graph/digraph.ts";

/**
 * The residual graph of a flow that need not be balanced.
 *
 * Each arc becomes two half-arcs, one each way, stored with the vertex that they leave. Sending flow along a
 * half-arc takes room from it and gives that room to its mate. A vertex with positive `excess` has flow to get rid
 * of; one with negative `excess` is a sink, and takes that much, or any amount where it is −Infinity.
 */
export class Residual {
  readonly size: number;
  /** The half-arcs that leave `v` are `first[v]` up to, but not including, `first[v + 1]`. */
  readonly first: Int32Array;
  readonly head: Int32Array;
  readonly mate: Int32Array;
  readonly room: Float64Array;
  readonly excess: Float64Array;
  /** For each arc, the half-arc that points the same way. */
  readonly forward: Int32Array;

  /** Starts with no room and no excess. Each vertex lists its forward half-arcs first, in the order of the arcs. */
  constructor({ size, tail, head }: Digraph) {
    const arcs = tail.length, first = new Int32Array(size + 1);
    const to = new Int32Array(2 * arcs), mate = new Int32Array(2 * arcs), forward = new Int32Array(arcs);
    for (let a = 0; a < arcs; a++) {
      first[tail[a]]++;
      first[head[a]]++;
    }
    for (let v = 0; v < size; v++) first[v + 1] += first[v];
    for (let a = arcs - 1; a >= 0; a--) forward[a] = --first[head[a]]; // For now, the backward half.
    for (let a = arcs - 1; a >= 0; a--) {
      const back = forward[a], ahead = forward[a] = --first[tail[a]];
      to[ahead] = head[a];
      mate[ahead] = back;
      to[back] = tail[a];
      mate[back] = ahead;
    }
    this.size = size;
    this.first = first;
    this.head = to;
    this.mate = mate;
    this.forward = forward;
    this.room = new Float64Array(2 * arcs);
    this.excess = new Float64Array(size);
  }

  /** The room on an arc in its own direction. */
  ahead(arc: number): number {
    return this.room[this.forward[arc]];
  }

  /** The room on an arc against its direction. */
  back(arc: number): number {
    return this.room[this.mate[this.forward[arc]]];
  }

  /** The flow on an arc that had no room against its direction at first, or on an edge that had the same both ways. */
  flowOn(arc: number, undirected: boolean): number {
    return undirected ? (this.back(arc) - this.ahead(arc)) / 2 : this.back(arc);
  }
}
