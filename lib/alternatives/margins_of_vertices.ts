/**
 * What it costs to force each vertex of a kernel to the other side: Kohli and Torr's min-marginals (ECCV 2006).
 *
 * That cost is the most flow that fits between the vertex and the terminals opposite. Three things keep those flows
 * small.
 *
 * - A vertex takes along all that it implies. So the vertices are put in a forest, each under one that it implies, and
 *   a vertex goes on from its parent's flow. In a pit, a block then pays only for the shell that its cone adds.
 * - A vertex that costs more than the slack rules out all that imply it. As a terminal, it also ends other searches
 *   early.
 * - A maximum flow leaves its excesses and deficits in a few heaps, which are far from most vertices. They are first
 *   spread out, so that each search finds some nearby.
 *
 * @module
 */
import { range } from "../base/arrays.ts";
import { listOf, type Lists, placesByKey } from "../graph/digraph.ts";
import { drain } from "../flow/drain.ts";
import { reachingDeficits, type Residual } from "../flow/residual.ts";
import { emptyFlow, leastSide, spanOf } from "../space/cut_function.ts";
import type { Kernel } from "./kernel.ts";
import { INSIDE, LocalFlow, OUTSIDE, type Placing } from "./local_flow.ts";
import type { StepCounter } from "./step_counter.ts";

/** Each price that spreads the flow is this many times the next. */
const PRICE_RATIO = 2;

export interface VertexMargins {
  /** It is Infinity where it passes the slack, and NaN where the steps ran out. */
  readonly margin: Float64Array;
  /** A maximum flow of the kernel, in which the vertices of infinite margin are terminals. */
  readonly flow: LocalFlow;
}

export function vertexMargins(kernel: Kernel, slack: number, counter: StepCounter, steps: number): VertexMargins {
  const { size } = kernel;
  const residual = emptyFlow(kernel);
  const mustEnter = reachingDeficits(residual);
  const mustLeave = leastSide(residual);
  const highestPrice = Math.min(slack, Math.floor(spanOf(kernel) / size));
  spread(residual, mustEnter, INSIDE, highestPrice, counter);
  spread(residual, mustLeave, OUTSIDE, highestPrice, counter);

  const margin = new Float64Array(size).map((_, v) => mustEnter[v] || mustLeave[v] ? NaN : 0);
  margin[0] = margin[size - 1] = Infinity;
  const flow = new LocalFlow(residual, counter);
  const walk = new ForestWalk(flow, margin, slack, counter.steps + steps);
  walk.force(mustEnter, INSIDE);
  walk.force(mustLeave, OUTSIDE);
  return { margin, flow };
}

/**
 * Pays each of the vertices a price to change sides, and lowers that price to 0 by steps, with a maximum flow at each.
 * A vertex that stays where it is at some price is left with at least that much excess or deficit.
 */
function spread(
  residual: Residual,
  vertices: Uint8Array,
  placing: Placing,
  highest: number,
  counter: StepCounter,
): void {
  const { size, excess } = residual;
  let paid = 0;
  for (let price = highest; price > 0 || paid > 0; price = Math.floor(price / PRICE_RATIO)) {
    for (let v = 1; v < size - 1; v++) if (vertices[v]) excess[v] += placing * (price - paid);
    paid = price;
    drain(residual, counter);
  }
}

class ForestWalk {
  #settled = 0;

  constructor(
    readonly flow: LocalFlow,
    readonly margin: Float64Array,
    readonly slack: number,
    readonly lastStep: number,
  ) {}

  /**
   * Finds the margins of the marked vertices, which all have to be forced to one side. All others are there for free.
   */
  force(vertices: Uint8Array, placing: Placing): void {
    const { flow, margin } = this;
    const start = flow.mark;
    vertices.forEach((isMarked, v) => isMarked || flow.fix(v, placing));
    const children = forestOf(flow.residual, vertices, placing);
    const ruledOut: number[] = [];
    for (const root of listOf(children, 0)) {
      for (const v of this.#walkTree(root, children, placing)) {
        flow.fix(v, -placing as Placing);
        ruledOut.push(v);
      }
      flow.counter.clock.reach(this.#settled / margin.length);
    }
    flow.undo(start);
    for (const v of ruledOut) flow.fix(v, -placing as Placing);
  }

  /** Leaves the flow as it was, and returns the vertices that it has ruled out. */
  #walkTree(root: number, children: Lists, placing: Placing): number[] {
    const { flow, margin, slack } = this;
    const start = flow.mark;
    const ruledOut: number[] = [];
    const stack = [{ v: root, parentCost: 0, mark: start }];
    while (stack.length > 0 && flow.counter.steps < this.lastStep) {
      const { v, parentCost, mark } = stack.pop()!;
      if (margin[v] === Infinity) continue;
      flow.undo(mark);
      const hasMoved = flow.isFixed(v);
      const cost = hasMoved ? parentCost : parentCost + flow.move(v, placing, slack + 1 - parentCost);
      if (cost > slack) {
        this.#ruleOut(v, placing, ruledOut);
        continue;
      }
      margin[v] = cost;
      this.#settled++;
      if (children.first[v] === children.first[v + 1]) continue;
      if (!hasMoved) { for (const u of flow.movedAlong) flow.fix(u, placing); }
      for (const child of listOf(children, v)) stack.push({ v: child, parentCost: cost, mark: flow.mark });
    }
    flow.undo(start);
    return ruledOut;
  }

  /** Adds a vertex to a list, and all that would take it along. */
  #ruleOut(start: number, placing: Placing, ruledOut: number[]): void {
    const { first, head, mate, residualCapacity } = this.flow.residual;
    const { margin } = this;
    margin[start] = Infinity;
    for (let i = ruledOut.push(start) - 1; i < ruledOut.length; i++) {
      this.#settled++;
      for (let h = first[ruledOut[i]]; h < first[ruledOut[i] + 1]; h++) {
        if (residualCapacity[placing === INSIDE ? mate[h] : h] < Infinity || margin[head[h]] === Infinity) continue;
        margin[head[h]] = Infinity;
        ruledOut.push(head[h]);
      }
    }
  }
}

/**
 * Puts each marked vertex under the deepest one that it takes along. The roots are the children of 0. A kernel's
 * infinite arcs lead to lower numbers, so a vertex's parent is known before it is.
 */
function forestOf(
  { size, first, head, mate, residualCapacity }: Residual,
  vertices: Uint8Array,
  placing: Placing,
): Lists {
  const parent = new Int32Array(size).fill(size - 1);
  const depth = new Int32Array(size);
  const inner = range(size).subarray(1, -1);
  for (const v of placing === INSIDE ? inner : inner.reverse()) {
    if (!vertices[v]) continue;
    parent[v] = 0;
    for (let h = first[v]; h < first[v + 1]; h++) {
      const isTakenAlong = residualCapacity[placing === INSIDE ? h : mate[h]] === Infinity;
      if (isTakenAlong && depth[head[h]] > depth[parent[v]]) parent[v] = head[h];
    }
    depth[v] = depth[parent[v]] + 1;
  }
  return placesByKey(size, parent);
}
