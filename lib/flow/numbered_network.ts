/** A network whose vertices a reader has already numbered, so that its arcs need no objects and no second numbering. */

import type { Id, Ids } from "../graph/ids.ts";

/** Checked arcs in columns, with their ends as numbers among `ids`. */
export interface NumberedArcs {
  readonly ids: Ids;
  readonly tail: Int32Array;
  readonly head: Int32Array;
  readonly capacity: Float64Array;
}

type ArcObject = { from: Id; to: Id; capacity?: number };

const numberings = new WeakMap<object, NumberedArcs>();

/**
 * An object with the fields of `rest`, and `arcs` that are made when they are first read. A copy or a clone of it is
 * plain data. Since a caller may change the arcs that it has read, the numbering is dropped at that point.
 */
export function numberedNetwork<Rest extends object>(numbered: NumberedArcs, rest: Rest): { arcs: ArcObject[] } & Rest {
  const { ids: { list }, tail, head, capacity } = numbered;
  let arcs: ArcObject[] | undefined;
  const network = {
    get arcs(): ArcObject[] {
      numberings.delete(network);
      arcs ??= Array.from(tail, (u, a) => ({ from: list[u], to: list[head[a]], capacity: capacity[a] }));
      return arcs;
    },
    set arcs(others) {
      numberings.delete(network);
      arcs = others;
    },
    ...rest,
  };
  numberings.set(network, numbered);
  return network;
}

/** The numbering of a network from {@link numberedNetwork} whose arcs nobody has read. Do not change its arrays. */
export function numberingOf(network: object): NumberedArcs | undefined {
  return numberings.get(network);
}
