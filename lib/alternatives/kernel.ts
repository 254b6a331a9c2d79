/**
 * Shrinks a problem to the part that can change within a budget.
 *
 * After a maximum flow, a side's loss is the residual capacity that it cuts. So a half-arc with more residual capacity
 * than the slack is an implication, and the vertices on a cycle of those move as one. What is left after merging them
 * is the kernel.
 *
 * @module
 */
import { gather } from "../base/arrays.ts";
import { contract, DigraphBuilder } from "../graph/digraph.ts";
import { blocksOf } from "../poset/birkhoff.ts";
import type { CutFunction } from "../space/cut_function.ts";
import type { ElementArcs } from "../space/indexed_problem.ts";
import type { SolvedProblem } from "../space/problem.ts";
import { flowOfMinimum, type MaximumFlow, residualRing } from "../space/residual_ring.ts";
import { cuttableArcs, type Pins } from "./cuttable.ts";
import type { StepCounter } from "./step_counter.ts";

/** A function whose value at a side is that side's loss. No two of its arcs are parallel, and none is an edge. */
export interface Kernel extends CutFunction {
  /** The kernel's vertex for each of the problem's. */
  readonly vertexOf: Int32Array;
  /** The element arcs that can leave a side, between the kernel's vertices. */
  readonly elements: ElementArcs;
  /** The kernel's arc on which each of those lies. */
  readonly carrier: Int32Array;
  /** In a pit, 1 for each vertex that has ore. */
  readonly isOre?: Uint8Array;
}

/**
 * A kernel with a side for every solution that loses at most `slack`, and agrees with any pins. One must.
 * For cuts, `thoroughSteps` pays for a smaller one.
 */
export function shrink(
  problem: SolvedProblem<unknown>,
  slack: number,
  counter: StepCounter,
  pins?: Pins,
  thoroughSteps?: number,
): Kernel {
  const { elements, residual: { excess } } = problem;
  const flow = withPins(
    problem.cutGraph ? flowOfCuts(problem, slack, counter, thoroughSteps) : flowOfMinimum(problem),
    pins,
  );
  const { count: size, blockOf: vertexOf } = blocksOf(residualRing(flow, slack))!;
  counter.tick(6 * (vertexOf.length + flow.graph.tail.length));
  const { tail, head } = flow.graph;
  const canLeave = (u: number, v: number): boolean => u !== v && u !== size - 1 && v !== 0;

  const arcs = new DigraphBuilder();
  const element: number[] = [];
  for (let a = 0; a < elements.tail.length; a++) {
    const [u, v] = [elements.tail[a], elements.head[a]];
    if (canLeave(vertexOf[u], vertexOf[v])) element[arcs.add(u, v)] = elements.element[a];
  }
  const residualCapacities = element.map(() => 0);
  const addCapacity = (u: number, v: number, residualCapacity: number): void => {
    if (residualCapacity > 0 && canLeave(vertexOf[u], vertexOf[v])) {
      residualCapacities[arcs.add(u, v)] = residualCapacity;
    }
  };
  for (let a = 0; a < tail.length; a++) {
    addCapacity(tail[a], head[a], flow.residualCapacities.ahead(a));
    addCapacity(head[a], tail[a], flow.residualCapacities.back(a));
  }

  const merged = contract(arcs.build(vertexOf.length), vertexOf, size);
  const capacity = new Float64Array(merged.tail.length);
  for (let a = 0; a < residualCapacities.length; a++) capacity[merged.imageOf[a]] += residualCapacities[a];
  const carrier = merged.imageOf.slice(0, element.length);
  return {
    size,
    tail: merged.tail,
    head: merged.head,
    capacity: capacity.map((amount) => amount > slack ? Infinity : amount),
    edges: 0,
    cost: blockCosts(excess, vertexOf, size),
    vertexOf,
    elements: {
      size,
      tail: gather(merged.tail, carrier),
      head: gather(merged.head, carrier),
      element: Int32Array.from(element),
    },
    carrier,
    isOre: problem.isOre && blocksWith(problem.isOre, vertexOf, size),
  };
}

function blocksWith(isMarked: Uint8Array, blockOf: Int32Array, size: number): Uint8Array {
  const hasMark = new Uint8Array(size);
  for (let v = 0; v < blockOf.length; v++) hasMark[blockOf[v]] |= isMarked[v];
  return hasMark;
}

/** The maximum flow, with infinite residual capacity on each arc that is in no minimal cut within the slack. */
function flowOfCuts(
  problem: SolvedProblem<unknown>,
  slack: number,
  counter: StepCounter,
  thoroughSteps?: number,
): MaximumFlow {
  const flow = flowOfMinimum(problem);
  if (slack === 0) return flow;
  const { residual } = problem;
  const { isCuttable, pins } = cuttableArcs(problem, slack, counter, thoroughSteps);
  const residualCapacities = {
    ahead: (a: number): number => isCuttable(a) ? residual.ahead(a) : Infinity,
    back: (a: number): number => residual.back(a),
  };
  return withPins({ ...flow, residualCapacities }, pins);
}

function withPins(flow: MaximumFlow, pins: Pins | undefined): MaximumFlow {
  if (pins === undefined) return flow;
  return { ...flow, sources: [...flow.sources, ...pins.inside], sinks: [...flow.sinks, ...pins.outside] };
}

/** A side pays for a deficit inside it. For an excess it pays at ⊥, and is paid back if it holds that vertex. */
function blockCosts(excess: Float64Array, blockOf: Int32Array, size: number): Float64Array {
  const cost = new Float64Array(size);
  for (let v = 1; v < blockOf.length - 1; v++) {
    if (excess[v] > 0 && blockOf[v] === 0) continue;
    if (excess[v] > 0) cost[0] += excess[v];
    if (blockOf[v] < size - 1) cost[blockOf[v]] -= excess[v];
  }
  return cost;
}
