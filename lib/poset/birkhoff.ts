/**
 * Birkhoff's representation of a ring family (§5.1).
 *
 * A family of sets that is closed under union and intersection can be given by implications: a set that holds u
 * holds v. Points that imply each other come and go together, as a block. The points in every set make the block ⊥,
 * those in none make ⊤, and the family's sets are then the ideals of the order on the other blocks.
 *
 * @module
 */
import { strongComponents } from "../graph/components.ts";
import { contract, type Digraph, DigraphBuilder, successors } from "../graph/digraph.ts";

/** The sets of points that are closed along the arcs, hold all of `always` and none of `never`. */
export interface Ring {
  readonly implications: Digraph;
  readonly always: readonly number[];
  readonly never: readonly number[];
}

/** A ring family as a poset. */
export interface Birkhoff {
  /**
   * The blocks. Every arc leads to a lower number, from an upper block to a lower one, and no two are parallel.
   * ⊥ is 0 and the only vertex that no arc leaves. ⊤ is last and the only one that no arc enters.
   */
  readonly order: Digraph;
  /** The block of each point. */
  readonly blockOf: Int32Array;
  /** The arc of `order` that each implication became, or −1 where it stays within a block. */
  readonly arcOf: Int32Array;
}

/** Represents a ring family, or returns undefined where it has no set at all. Takes O(n + m) time. */
export function birkhoff(ring: Ring): Birkhoff | undefined {
  const blocks = blocksOf(ring);
  if (blocks === undefined) return undefined;
  const { arcOf, ...order } = contract(ring.implications, blocks.blockOf, blocks.count);
  return { order: bounded(order), blockOf: blocks.blockOf, arcOf };
}

/** The strong components, where all that `always` implies is merged into ⊥, and all that implies `never` into ⊤. */
function blocksOf({ implications, always, never }: Ring): { count: number; blockOf: Int32Array } | undefined {
  const { count, part } = strongComponents(successors(implications));
  const { tail, head } = contract(implications, part, count); // Sorted by tail, which is a topological order.
  const inBottom = new Uint8Array(count), inTop = new Uint8Array(count), block = new Int32Array(count);
  for (const v of always) inBottom[part[v]] = 1;
  for (const v of never) inTop[part[v]] = 1;
  for (let a = tail.length - 1; a >= 0; a--) inBottom[head[a]] |= inBottom[tail[a]];
  for (let a = 0; a < tail.length; a++) inTop[tail[a]] |= inTop[head[a]];

  let top = 1;
  for (let c = 0; c < count; c++) {
    if (inBottom[c] && inTop[c]) return undefined;
    if (!inBottom[c] && !inTop[c]) block[c] = top++;
  }
  for (let v = 0; v < part.length; v++) part[v] = inTop[part[v]] ? top : block[part[v]];
  return { count: top + 1, blockOf: part };
}

/** Adds the arcs that put ⊤ above, and ⊥ below, whatever has nothing there yet. */
function bounded(order: Digraph): Digraph {
  const { size, tail, head } = order, top = size - 1, hasLower = new Uint8Array(size), hasUpper = new Uint8Array(size);
  for (let a = 0; a < tail.length; a++) hasLower[tail[a]] = hasUpper[head[a]] = 1;
  const arcs = new DigraphBuilder(tail.length).addAll(order);
  for (let v = 1; v < top; v++) {
    if (!hasLower[v]) arcs.add(v, 0);
    if (!hasUpper[v]) arcs.add(top, v);
  }
  if (size === 2 && tail.length === 0) arcs.add(top, 0);
  return arcs.build(size);
}
