/**
 * A function of sets of vertices that one maximum flow minimises.
 *
 * A side is a set that holds ⊥, vertex 0, and lacks ⊤, the last. It pays for each arc that leaves it, and for each
 * vertex in it. A negative cost is an excess to a flow, and a positive one a deficit.
 *
 * Moving flow changes what every side pays by the same amount. Once no excess can reach a deficit, the best sides pay
 * nothing more, and the loss of any other can be read off: the residual capacity on the half-arcs that leave it, the
 * excess outside it, and the deficits inside it.
 *
 * @module
 */
import { finiteSum } from "../base/arrays.ts";
import type { Clock } from "../base/progress.ts";
import type { Digraph } from "../graph/digraph.ts";
import { drain } from "../flow/drain.ts";
import { sendGreedily } from "../flow/greedy_paths.ts";
import { Pseudoflow } from "../flow/pseudoflow.ts";
import { reachedFrom, Residual } from "../flow/residual.ts";

/** Arcs with what it costs to cut them, which may be Infinity. */
export interface CutNetwork extends Digraph {
  readonly capacity: Float64Array;
  /** So many of the first arcs are edges, and are cut in either direction. */
  readonly edges: number;
}

/** All its numbers are integers, and some side has a finite value. */
export interface CutFunction extends CutNetwork {
  readonly cost: Float64Array;
}

/** For each vertex, 1 if it is in the set and 0 if not. */
export type SourceSide = Uint8Array;

/** A function's least value, and the flow that proves it. */
export interface Minimum {
  readonly f: CutFunction;
  readonly residual: Residual;
  readonly value: number;
}

export function valueAt({ size, tail, head, capacity, edges, cost }: CutFunction, side: SourceSide): number {
  let value = 0;
  for (let v = 0; v < size; v++) if (side[v]) value += cost[v];
  for (let a = 0; a < tail.length; a++) {
    const isCut = side[tail[a]] !== side[head[a]] && (side[tail[a]] === 1 || a < edges);
    if (isCut) value += capacity[a];
  }
  return value;
}

/** No two finite values of a function are further apart than this. */
export function spanOf({ capacity, cost }: CutFunction): number {
  return finiteSum(capacity) + finiteSum(cost);
}

/** The residual graph of no flow at all. ⊥ has more to give, and ⊤ more to take, than any flow needs. */
export function emptyFlow(f: CutFunction): Residual {
  const residual = new Residual(f);
  const { forward, mate, residualCapacity, excess } = residual;
  for (let a = 0; a < forward.length; a++) residualCapacity[forward[a]] = f.capacity[a];
  for (let a = 0; a < f.edges; a++) residualCapacity[mate[forward[a]]] = f.capacity[a];
  for (let v = 0; v < f.size; v++) excess[v] = 0 - f.cost[v];
  excess[0] = spanOf(f) + 1;
  excess[f.size - 1] = -excess[0];
  return residual;
}

export function minimise(f: CutFunction, clock: Clock): Minimum {
  const residual = emptyFlow(f);
  const { excess } = residual;
  let value = f.cost[0] + excess[0];
  // Where each vertex has many arcs and none can fill, as in a pit, single paths get nowhere.
  if (f.tail.length > 4 * f.size && finiteSum(f.capacity) === 0) {
    new Pseudoflow(residual).run(clock);
  } else {
    sendGreedily(residual);
    drain(residual, clock);
  }
  for (let v = 0; v < f.size; v++) if (excess[v] > 0) value -= excess[v];
  return { f, residual, value };
}

/** A residual graph that can be changed without changing this one. They share their arcs. */
export function copyOfFlow(residual: Residual): Residual {
  const amounts = { residualCapacity: residual.residualCapacity.slice(), excess: residual.excess.slice() };
  return Object.assign(Object.create(Residual.prototype), residual, amounts);
}

/** Changes a flow of one function into a flow of another, which differs from it only in the costs of its vertices. */
export function reprice(residual: Residual, from: CutFunction, to: CutFunction): Residual {
  const { size, excess } = residual;
  for (let v = 1; v < size - 1; v++) excess[v] -= to.cost[v] - from.cost[v];
  excess[0] = spanOf(from) + spanOf(to) + 1;
  excess[size - 1] = -excess[0];
  return residual;
}

/** The flow on arc `a`. It is negative where an edge is used backwards. */
export function flowOn({ edges }: CutFunction, residual: Residual, a: number): number {
  return residual.flowOn(a, a < edges);
}

/** The smallest of the best sides: all that the excess can still reach. */
export function leastSide(residual: Residual): SourceSide {
  const { size, excess } = residual;
  const hasExcess = new Uint8Array(size);
  for (let v = 0; v < size; v++) if (excess[v] > 0) hasExcess[v] = 1;
  return reachedFrom(residual, hasExcess);
}
