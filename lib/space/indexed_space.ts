/** A solution space in numbers. Each kind of problem builds one from a ring family, and the questions read it. */
import { gather } from "../base/arrays.ts";
import type { Digraph } from "../graph/digraph.ts";
import type { Id } from "../graph/ids.ts";
import { birkhoff, type Ring } from "../poset/birkhoff.ts";
import { IN, OUT, PartialIdeal } from "../poset/partial_ideal.ts";
import type { Catalogue } from "./catalogue.ts";
import type { Pit } from "./pit.ts";

/** What a kind of problem says about its solutions. A space passes it on to every space that is made from it. */
export interface Kind<E> {
  readonly catalogue: Catalogue<E>;
  /** What one solution is called. */
  readonly noun: string;
  /** The name of each point. Points past the end are scaffolding, and lie in ⊥ or ⊤. */
  readonly names: readonly Id[];
  /** Cuts are compared by what they share, and other solutions by their distance. */
  readonly isCut?: boolean;
  /**
   * Where the elements form chains, one after another and each lowest first: how many ranks each element lies above
   * the one before it. A 0 starts a chain.
   */
  readonly steps?: Float64Array;
  /** Present if the solutions are open pits. */
  readonly pit?: Pit;
  /** Further properties of the public space that depend on which solutions it has, such as its rotations. */
  details?(space: IndexedSpace<E>): object;
}

/** A ring family of points (§5.1). Implication `e` is element `e`, from e⁻ to e⁺; any others follow. */
export interface IndexedRingFamily<E> extends Ring, Kind<E> {}

/** Property (R): a poset, and the reduction map. */
export interface IndexedSpace<E> extends Kind<E> {
  /** The poset, as in `Birkhoff`. */
  readonly order: Digraph;
  /** The vertex that holds each point. */
  readonly blockOf: Int32Array;
  /** For each element: e⁺, e⁻, and the arc of `order` between them. That is −1 for an element in no solution. */
  readonly enters: Int32Array;
  readonly leaves: Int32Array;
  readonly carrier: Int32Array;
  /** The space before any restriction, where there was one. */
  readonly unrestricted?: IndexedSpace<E>;
}

/** Just the fields of a `Kind`. */
export function kindOf<E>({ catalogue, noun, names, isCut, steps, pit, details }: Kind<E>): Kind<E> {
  return { catalogue, noun, names, isCut, steps, pit, details };
}

/** The space of a ring family, or undefined where it has no solution. Takes O(n + m) time. */
export function indexSpace<E>(family: IndexedRingFamily<E>): IndexedSpace<E> | undefined {
  const represented = birkhoff(family);
  if (represented === undefined) return undefined;
  const { order, blockOf, imageOf } = represented;
  const { tail, head } = family.implications;
  const count = family.catalogue.size;
  return {
    ...kindOf(family),
    order,
    blockOf,
    enters: gather(blockOf, head.subarray(0, count)),
    leaves: gather(blockOf, tail.subarray(0, count)),
    carrier: imageOf.subarray(0, count),
  };
}

/** How many elements lie on each of `count` arcs. */
export function elementsOnArcs(carrier: Int32Array, count: number): Int32Array {
  const elements = new Int32Array(count);
  for (let e = 0; e < carrier.length; e++) if (carrier[e] >= 0) elements[carrier[e]]++;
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

/** An ideal of which nothing is known but that it holds ⊥ and lacks ⊤. */
export function openIdeal({ order }: IndexedSpace<unknown>): PartialIdeal {
  const ideal = new PartialIdeal(order);
  ideal.decide(0, IN);
  ideal.decide(order.size - 1, OUT);
  return ideal;
}
