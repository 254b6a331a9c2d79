/**
 * Birkhoff's representation of a ring family (§5.1).
 *
 * A family of sets that is closed under union and intersection can be given by implications: a set that holds u
 * holds v. Points that imply each other come and go together, as a block. The points in every set make the block ⊥,
 * those in none make ⊤, and the family's sets are then the ideals of the order on the other blocks.
 *
 * @module
 */
import { gather } from "../base/arrays.ts";
import { type StrongComponents, strongComponents } from "../graph/components.ts";
import { contract, type Digraph, DigraphBuilder, type Lists, successors } from "../graph/digraph.ts";
import { reachable } from "../graph/search.ts";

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
  const { size, tail, head, arcOf } = contract(ring.implications, blocks.blockOf, blocks.count);
  return { order: bounded({ size, tail, head }), blockOf: blocks.blockOf, arcOf };
}

/** The strong components, where all that `always` implies is merged into ⊥, and all that implies `never` into ⊤. */
export function blocksOf({ implications, always, never }: Ring): { count: number; blockOf: Int32Array } | undefined {
  const implied = successors(implications), inBottom = reachable(implied, always);
  if (never.some((v) => inBottom[v])) return undefined;
  const components = strongComponents(implied), { count, part, sorted } = components;
  const block = leadingTo(never, implied, components);
  // So far `block` marks the components that belong to ⊤. Now it numbers the others.
  let top = 1;
  for (let i = 0; i < sorted.length; i++) {
    const c = part[sorted[i]];
    if (block[c] === 0 && !inBottom[sorted[i]]) block[c] = top++;
  }
  for (let c = 0; c < count; c++) if (block[c] < 0) block[c] = top;
  return { count: top + 1, blockOf: gather(block, part) };
}

/** −1 for each component from which a path leads to one of `ends`, and otherwise 0. */
function leadingTo(
  ends: readonly number[],
  { first, items }: Lists,
  { count, part, sorted }: StrongComponents,
): Int32Array {
  const leads = new Int32Array(count);
  for (const v of ends) leads[part[v]] = -1;
  for (let i = 0; i < sorted.length; i++) {
    const v = sorted[i];
    for (let j = first[v]; j < first[v + 1]; j++) leads[part[v]] |= leads[part[items[j]]];
  }
  return leads;
}

/** Adds the arcs that put ⊤ above, and ⊥ below, whatever has nothing there yet. */
function bounded(order: Digraph): Digraph {
  const { size, tail, head } = order, top = size - 1, hasLower = new Uint8Array(size), hasUpper = new Uint8Array(size);
  for (let a = 0; a < tail.length; a++) hasLower[tail[a]] = hasUpper[head[a]] = 1;
  if (tail.length > 0 && !hasLower.includes(0, 1) && hasUpper.indexOf(0) === top) return order;
  const arcs = new DigraphBuilder(tail.length).addAll(order);
  for (let v = 1; v < top; v++) {
    if (!hasLower[v]) arcs.add(v, 0);
    if (!hasUpper[v]) arcs.add(top, v);
  }
  if (size === 2 && tail.length === 0) arcs.add(top, 0);
  return arcs.build(size);
}
