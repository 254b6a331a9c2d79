/** What a solution space is made of, in numbers. Problems build a model, and questions read it. */
import { gather } from "../base/arrays.ts";
import { shorten } from "../base/text.ts";
import type { Digraph } from "../graph/digraph.ts";
import type { Id } from "../graph/ids.ts";
import { birkhoff, type Ring } from "../poset/birkhoff.ts";
import { IN, OUT, PartialIdeal } from "../poset/partial_ideal.ts";

/** The elements that solutions are made of, numbered from 0. */
export interface Catalogue<E> {
  readonly size: number;
  /** The element with this number. It is the same object every time. */
  at(e: number): E;
  /**
   * The number of an element or of a plain copy of one. It may be −1 for one that is in no solution. For anything that
   * is no element at all, throws an error that starts with `failure`.
   */
  find(element: unknown, failure: string): number;
  describe(element: E): string;
}

/** A problem as a ring family of points (§5.1). Implication `e` is element `e`, from e⁻ to e⁺; any others follow. */
export interface IndexedRingFamily<E> extends Ring {
  readonly catalogue: Catalogue<E>;
  /** What one solution is called. */
  readonly noun: string;
  /** The name of each point. Points past the end are scaffolding, and lie in ⊥ or ⊤. */
  readonly names: readonly Id[];
  /**
   * Where the elements form chains, one after another and each lowest first: how many ranks each element lies above
   * the one before it. A 0 starts a chain.
   */
  readonly steps?: Float64Array;
}

/** Property (R): a poset, and the reduction map. */
export interface IndexedSpace<E> extends Pick<IndexedRingFamily<E>, "catalogue" | "noun" | "names" | "steps"> {
  /** The poset, as in `Birkhoff`. */
  readonly order: Digraph;
  /** The vertex that holds each point. */
  readonly blockOf: Int32Array;
  /** For each element: e⁺, e⁻, and the arc of `order` between them. That is −1 for an element in no solution. */
  readonly enters: Int32Array;
  readonly leaves: Int32Array;
  readonly arcOf: Int32Array;
  /** The model before any restriction, where there was one. */
  readonly unrestricted?: IndexedSpace<E>;
}

/** The model of a blueprint, or undefined where it has no solution. Takes O(n + m) time. */
export function indexSpace<E>(blueprint: IndexedRingFamily<E>): IndexedSpace<E> | undefined {
  const represented = birkhoff(blueprint);
  if (represented === undefined) return undefined;
  const { order, blockOf, arcOf } = represented, { catalogue, noun, names, steps, implications } = blueprint;
  const enters = gather(blockOf, implications.head.subarray(0, catalogue.size));
  const leaves = gather(blockOf, implications.tail.subarray(0, catalogue.size));
  return { catalogue, noun, names, steps, order, blockOf, enters, leaves, arcOf: arcOf.subarray(0, catalogue.size) };
}

/** How many elements lie on each of `count` arcs. */
export function elementsOnArcs(arcOf: Int32Array, count: number): Int32Array {
  const elements = new Int32Array(count);
  for (let e = 0; e < arcOf.length; e++) if (arcOf[e] >= 0) elements[arcOf[e]]++;
  return elements;
}

/** The size of every solution, or undefined where sizes differ. Property (S) is that no vertex changes the size. */
export function commonSize({ order, enters, leaves }: IndexedSpace<unknown>): number | undefined {
  const change = new Int32Array(order.size);
  for (let e = 0; e < enters.length; e++) {
    change[enters[e]]++;
    change[leaves[e]]--;
  }
  return change.subarray(1, -1).some(Boolean) ? undefined : change[0];
}

/** Element `e` as a message names it. Where `find` gave −1, the user's own `element` stands in. */
export function nameOf<E>(catalogue: Catalogue<E>, e: number, element?: unknown): string {
  return shorten(catalogue.describe(e >= 0 ? catalogue.at(e) : element as E), 80);
}

/** The elements whose numbers pass a test. */
export function elementsWhere<E>(catalogue: Catalogue<E>, holds: (e: number) => boolean): E[] {
  const elements: E[] = [];
  for (let e = 0; e < catalogue.size; e++) if (holds(e)) elements.push(catalogue.at(e));
  return elements;
}

/** An ideal of which nothing is known but that it holds ⊥ and lacks ⊤. */
export function openIdeal({ order }: IndexedSpace<unknown>): PartialIdeal {
  const ideal = new PartialIdeal(order);
  ideal.decide(0, IN);
  ideal.decide(order.size - 1, OUT);
  return ideal;
}
