/**
 * From a maximum flow to a ring family (§5.2).
 *
 * The best sides are the sets that hold all excess, lack all deficits, and are closed in the residual graph (Picard
 * and Queyranne, 1980). More widely, a side that loses at most some slack cuts nothing with more residual capacity than
 * that.
 *
 * @module
 */
import { type Digraph, DigraphBuilder } from "../graph/digraph.ts";
import type { Ring } from "../poset/birkhoff.ts";
import type { Minimum } from "./cut_function.ts";

/** A maximum flow, between its terminals and any other vertices with an excess or a deficit. */
export interface MaximumFlow {
  readonly graph: Digraph;
  /** What is left on each arc, in its own direction and against it. */
  readonly residualCapacities: { ahead(arc: number): number; back(arc: number): number };
  readonly excess?: Float64Array;
  readonly sources: readonly number[];
  readonly sinks: readonly number[];
}

export function flowOfMinimum({ f, residual }: Minimum): MaximumFlow {
  return { graph: f, residualCapacities: residual, excess: residual.excess, sources: [0], sinks: [f.size - 1] };
}

/**
 * A ring family that has every side whose loss is at most `slack`. With a slack of 0 it has no other.
 * Its implications start with `elements`, which the flow must imply.
 */
export function residualRing(flow: MaximumFlow, slack: number, elements?: Digraph): Ring {
  const { graph: { size, tail, head }, residualCapacities, excess } = flow;
  const implications = new DigraphBuilder(tail.length);
  if (elements) implications.addAll(elements);
  for (let a = 0; a < tail.length; a++) {
    if (residualCapacities.ahead(a) > slack) implications.add(tail[a], head[a]);
    const isSaid = elements !== undefined && elements.tail[a] === head[a] && elements.head[a] === tail[a];
    if (!isSaid && residualCapacities.back(a) > slack) implications.add(head[a], tail[a]);
  }
  const always = [...flow.sources];
  const never = [...flow.sinks];
  excess?.forEach((amount, v) => {
    if (amount > slack) always.push(v);
    if (-amount > slack) never.push(v);
  });
  return { implications: implications.build(size), always, never };
}
