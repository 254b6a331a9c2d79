import type { ConvexArcs } from "./convex_arcs.ts";

/** A problem on convex arcs where vertex 0 is held at k and the last vertex at 0. */
export interface ConvexProblem {
  readonly k: number;
  readonly arcs: ConvexArcs;
  /** For each vertex, the cost of a unit of its potential. To a flow, that is the vertex's supply. */
  readonly supply: Float64Array;
}

/** A potential of least cost, and the flow that proves it. */
export interface Optimum {
  readonly potential: Float64Array;
  readonly flow: Float64Array;
}
