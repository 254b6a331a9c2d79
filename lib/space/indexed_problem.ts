/**
 * A problem in numbers: a network, and the arcs that stand for its elements.
 *
 * Every side of the network that cuts no infinite arc gives a solution, made of the elements whose arcs leave it.
 * Its value is the capacity that the side cuts, plus the cost of its elements.
 *
 * @module
 */
import { range, tallyInto } from "../base/arrays.ts";
import { InputError } from "../base/errors.ts";
import { listed } from "../base/text.ts";
import { type Digraph, DigraphBuilder, successors } from "../graph/digraph.ts";
import { reachable, shortestPath } from "../graph/search.ts";
import { nameOf, numbersIn } from "./catalogue.ts";
import type { CutNetwork, SourceSide } from "./cut_function.ts";
import type { Kind } from "./indexed_space.ts";

/** Arc `a` runs from e⁺ to e⁻ of `element[a]`. They are sorted by element, and an undirected edge has two. */
export interface ElementArcs extends Digraph {
  readonly element: Int32Array;
}

/** What decides which blocks a pit's network has. */
export interface PitTerms {
  readonly required?: readonly number[];
  readonly forbidden?: readonly number[];
  /** Makes the air above ore elements too, so that it can have a weight. */
  readonly keepsAir?: boolean;
}

/** What a kind of problem states. Its numbers are the user's decimals. */
export interface IndexedProblem<E> extends Kind<E> {
  /** ⊥ is its first vertex, and ⊤ its last. */
  readonly network: CutNetwork;
  /** The vertex of each named point. */
  readonly vertexOf: Int32Array;
  readonly elements: ElementArcs;
  /** The cost of the element on each of those arcs. Empty where there are no costs. */
  readonly cost: Float64Array;
  /** 1 where a low value is best. With −1, the user's value is the negative of the one here. */
  readonly sign: 1 | -1;
  /**
   * Present if the solutions are just the minimal cuts of this graph. Its arcs are the network's first, and the element
   * arcs are its own first. Without it, each element's e⁻ implies its e⁺, so no element arc ever enters a side.
   */
  readonly cutGraph?: Digraph;
  /** The elements that a minimal cut must hold. Infinite arcs alone cannot say that it needs them. */
  readonly required?: readonly number[];
  /**
   * For a pit, 1 at each vertex that is ore. A side then stands for the least side with the same ore, which is worth no
   * less. Some vertices may have no element.
   */
  readonly isOre?: Uint8Array;
  /** For a pit, whose network depends on these terms: the problem with more of them. */
  restate?(terms: PitTerms, failure: string): IndexedProblem<E>;
  /** The problem before any restriction, where there was one. */
  readonly unrestricted?: IndexedProblem<E>;
  /** The properties of the space of its best solutions, besides their `value`. */
  optimumDetails?(value: number): object;
}

/** The elements whose arcs leave a side, in order. */
export function elementsAt({ tail, head, element }: ElementArcs, side: SourceSide): Int32Array {
  const held = new Int32Array(tail.length);
  let count = 0;
  for (let a = 0; a < tail.length; a++) if (side[tail[a]] > side[head[a]]) held[count++] = element[a];
  return held.slice(0, count);
}

/** The arcs that no side may cut. */
export function infiniteArcs({ size, tail, head, capacity, edges }: CutNetwork): DigraphBuilder {
  const arcs = new DigraphBuilder(Math.min(size, tail.length));
  for (let a = 0; a < tail.length; a++) {
    if (capacity[a] < Infinity) continue;
    arcs.add(tail[a], head[a]);
    if (a < edges) arcs.add(head[a], tail[a]);
  }
  return arcs;
}

/**
 * Reads a solution in the user's terms, and finds the least side that gives it. Throws where none does.
 * A cut need not be minimal, so its side may leave by only some of its arcs. Takes O(n + m) time.
 */
export function readSolution<E>(
  problem: IndexedProblem<E>,
  solution: readonly unknown[],
  failure: string,
): { elements: Int32Array; side: SourceSide } {
  const { catalogue, noun, network, cutGraph, elements: { tail, head, element } } = problem;
  const numbers = Int32Array.from(numbersIn(problem, solution, failure)).sort();
  const elements = problem.pit ? dugElements(problem, numbers) : numbers;
  const isHeld = new Uint8Array(catalogue.size);
  for (const e of elements) isHeld[e] = 1;

  const implications = infiniteArcs(network);
  for (let a = 0; a < tail.length; a++) {
    // Setting out from ⊤ would only hide the element at fault.
    const staysInside = !isHeld[element[a]] && (cutGraph !== undefined || head[a] < network.size - 1);
    if (staysInside) implications.add(tail[a], head[a]);
    if (isHeld[element[a]] && !cutGraph) implications.add(0, tail[a]);
  }
  const side = reachable(successors(implications.build(network.size)), [0]);
  const refuse = (reason: string): InputError =>
    new InputError(`${failure}: it is no ${noun}, as ${reason}`, { code: "not-a-solution" });
  if (cutGraph) {
    if (side[network.size - 1]) throw refuse(`a path is left from source to sink, by ${wayPast(problem, isHeld)}`);
    return { elements, side };
  }

  const found = elementsAt(problem.elements, side);
  const missing = found.find((e) => !isHeld[e]);
  if (missing !== undefined) throw refuse(`${nameOf(catalogue, missing)} or another in its place is missing`);
  const extra = elements.find((e, i) => found[i] !== e);
  if (extra !== undefined) throw refuse(`${nameOf(catalogue, extra)} cannot go with its other elements`);
  if (side[network.size - 1]) throw refuse("it lacks an element that is required");
  return { elements, side };
}

/** A pit that is given stands for the pit of its ore, without the air that the problem leaves out. */
function dugElements({ pit, catalogue, elements }: IndexedProblem<unknown>, blocks: Int32Array): Int32Array {
  const isElement = tallyInto(new Int32Array(catalogue.size), elements.element);
  return pit!.dig(blocks).filter((block) => isElement[block] || pit!.isOre[block]);
}

/** Names the elements on a shortest path that a would-be cut leaves open. */
function wayPast<E>({ catalogue, network, elements }: IndexedProblem<E>, isHeld: Uint8Array): string {
  const open = range(elements.element.length).filter((a) => !isHeld[elements.element[a]]);
  const arcs = new DigraphBuilder(open.length);
  for (const a of open) arcs.add(elements.tail[a], elements.head[a]);
  const graph = arcs.addAll(infiniteArcs(network).build(network.size)).build(network.size);
  const onPath = shortestPath(graph, 0, network.size - 1)!.filter((a) => a < open.length);
  return listed(onPath, (a) => nameOf(catalogue, elements.element[open[a]]));
}
