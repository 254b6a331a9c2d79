/**
 * k sides of least total cost, where an element's arc costs more each time that another side cuts it.
 *
 * Let p(v) count the sides that hold v. An arc with x = p(tail) − p(head) > 0 is cut by at least x of them, and by
 * just x if they are the level sets of p. So level sets are best, and their cost is a sum of convex functions of
 * tensions. That is the paper's k-potential problem, on the whole network in place of a poset.
 *
 * @module
 */
import { joined } from "../base/arrays.ts";
import { type Digraph, DigraphBuilder } from "../graph/digraph.ts";
import type { CutFunction } from "../space/cut_function.ts";
import type { ElementArcs } from "../space/indexed_problem.ts";
import { closenessOf, type Comparison, holders } from "./comparison.ts";

/** A function with its element arcs. */
export interface Sides {
  readonly f: CutFunction;
  readonly elements: ElementArcs;
  /** Present if an element's arc can enter a side. */
  readonly cutGraph?: Digraph;
}

/** Each side pays `f`. Where x of them cut element arc `a`, together they also pay `bend[a]` · x(x − 1)/2. */
export interface Levels {
  readonly k: number;
  readonly f: CutFunction;
  readonly elements: ElementArcs;
  readonly bend: Float64Array;
}

/** A flow in a form that survives JSON: `amount[i]` goes from vertex `from[i]` to vertex `to[i]`. */
export interface SparseFlow {
  readonly from: number[];
  readonly to: number[];
  readonly amount: number[];
}

/** The cost of k sides, when each unit of closeness on element `e` costs `price[e]`. It is right up to a constant. */
export function levelsOf(sides: Sides, k: number, price: Float64Array, comparison: Comparison): Levels {
  const { element } = sides.elements;
  const given = holders(comparison.given, price.length);
  const first = new Float64Array(element.length);
  const bend = new Float64Array(element.length);
  for (let a = 0; a < element.length; a++) {
    const e = element[a];
    const rise = closenessOf(comparison, k, 1, given[e]) - closenessOf(comparison, k, 0, given[e]);
    first[a] = rise === 0 ? 0 : rise * price[e];
    bend[a] = comparison.isCut ? price[e] : 2 * price[e];
  }
  return { k, f: charged(sides, first), elements: sides.elements, bend };
}

/** The function in which a side also pays `charge[a]` for cutting element arc `a`. */
export function charged({ f, elements, cutGraph }: Sides, charge: Float64Array): CutFunction {
  const { size, tail, head } = elements;
  const cost = f.cost.slice();
  const arcs = new DigraphBuilder();
  const capacities: number[] = [];
  for (let a = 0; a < charge.length; a++) {
    if (charge[a] === 0) continue;
    if (cutGraph || charge[a] === Infinity) {
      capacities[arcs.add(tail[a], head[a])] = charge[a];
    } else {
      // An arc that is never cut backwards is cut by just those sides that hold its tail, less those that hold its
      // head.
      cost[tail[a]] += charge[a];
      cost[head[a]] -= charge[a];
    }
  }
  cost[size - 1] = 0;
  if (capacities.length === 0) return { ...f, cost };

  const added = arcs.build(size);
  const capacity = new Float64Array(f.capacity.length + capacities.length);
  capacity.set(f.capacity);
  capacity.set(capacities, f.capacity.length);
  return { size, tail: joined(f.tail, added.tail), head: joined(f.head, added.head), capacity, edges: f.edges, cost };
}

/** The arcs that carry something, but for those at ⊥ and ⊤, whose flow a certificate need not give. */
export function sparseFlow({ size, tail, head }: Digraph, amountOn: (arc: number) => number): SparseFlow {
  const flow: SparseFlow = { from: [], to: [], amount: [] };
  const isInner = (v: number): boolean => v > 0 && v < size - 1;
  for (let a = 0; a < tail.length; a++) {
    const amount = amountOn(a);
    if (amount === 0 || !isInner(tail[a]) || !isInner(head[a])) continue;
    flow.from.push(tail[a]);
    flow.to.push(head[a]);
    flow.amount.push(amount);
  }
  return flow;
}
