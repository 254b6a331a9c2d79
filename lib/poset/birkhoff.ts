/**
 * Birkhoff's representation of a ring family (§5.1).
 *
 * A family of sets that is closed under union and intersection can be given by implications: a set that holds u
 * holds v. Points that imply each other come and go together, as a block. The points in every set make the block ⊥,
 * those in none make ⊤, and the family's sets are then the ideals of the order on the other blocks.
 *
 * @module
 */
import { gather, tallyInto } from "../base/arrays.ts";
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
  readonly imageOf: Int32Array;
}

/** Represents a ring family, or returns undefined where it has no set at all. Takes O(n + m) time. */
export function birkhoff(ring: Ring): Birkhoff | undefined {
  const blocks = blocksOf(ring);
  if (blocks === undefined) return undefined;
  const { size, tail, head, imageOf } = contract(ring.implications, blocks.blockOf, blocks.count);
  return { order: bounded({ size, tail, head }), blockOf: blocks.blockOf, imageOf };
}

/** The strong components, where all that `always` implies is merged into ⊥, and all that implies `never` into ⊤. */
export function blocksOf({ implications, always, never }: Ring): { count: number; blockOf: Int32Array } | undefined {
  const implied = successors(implications);
  const inBottom = reachable(implied, always);
  if (never.some((v) => inBottom[v])) return undefined;
  const components = strongComponents(implied);
  const inTop = leadingTo(never, implied, components);
  const block = new Int32Array(components.count);
  const top = numberInnerBlocks(block, components, inBottom, inTop);
  for (let c = 0; c < block.length; c++) if (inTop[c]) block[c] = top;
  return { count: top + 1, blockOf: gather(block, components.part) };
}

/** Marks each component from which a path leads to one of `ends`. */
function leadingTo(ends: readonly number[], implied: Lists, { count, part, sorted }: StrongComponents): Uint8Array {
  const leads = new Uint8Array(count);
  for (const v of ends) leads[part[v]] = 1;
  for (let i = 0; i < sorted.length; i++) {
    if (hasArcInto(leads, part, implied, sorted[i])) leads[part[sorted[i]]] = 1;
  }
  return leads;
}

function hasArcInto(isMarked: Uint8Array, part: Int32Array, { first, items }: Lists, v: number): boolean {
  for (let i = first[v]; i < first[v + 1]; i++) if (isMarked[part[items[i]]]) return true;
  return false;
}

/** Numbers the components between ⊥ and ⊤ from 1, and returns the next number. `inBottom` is by point. */
function numberInnerBlocks(
  block: Int32Array,
  { part, sorted }: StrongComponents,
  inBottom: Uint8Array,
  inTop: Uint8Array,
): number {
  let next = 1;
  for (let i = 0; i < sorted.length; i++) {
    const c = part[sorted[i]];
    if (block[c] === 0 && !inTop[c] && !inBottom[sorted[i]]) block[c] = next++;
  }
  return next;
}

/** Adds the arcs that put ⊤ above, and ⊥ below, whatever has nothing there yet. */
function bounded(order: Digraph): Digraph {
  const { size, tail, head } = order;
  const top = size - 1;
  const below = tallyInto(new Int32Array(size), tail), above = tallyInto(new Int32Array(size), head);
  const isBounded = !below.includes(0, 1) && above.indexOf(0) === top;
  if (isBounded) return order;
  const arcs = new DigraphBuilder(tail.length).addAll(order);
  for (let v = 1; v < top; v++) {
    if (below[v] === 0) arcs.add(v, 0);
    if (above[v] === 0) arcs.add(top, v);
  }
  if (size === 2) arcs.add(top, 0);
  return arcs.build(size);
}
