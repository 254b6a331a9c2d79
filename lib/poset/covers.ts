/**
 * The transitive reduction of a graph whose arcs all lead to lower numbers.
 *
 * An arc is a cover unless a longer path joins its ends. One sweep looks for such paths from 32 vertices at once, with
 * a bit for each. It goes down from the highest of them to the lowest of their successors.
 *
 * @module
 */
import { range } from "../base/arrays.ts";
import { WORD } from "../base/bits.ts";
import { listOf, type Lists } from "../graph/digraph.ts";

/** For each entry of the lists of successors, whether it is a cover. There must be no parallel arcs. */
export function areCovers(below: Lists): Uint8Array {
  const { first, items } = below;
  const size = first.length - 1;
  const isCover = new Uint8Array(items.length).fill(1);
  // For each vertex, the bits of those that reach it by one arc, and of those that do by two arcs or more.
  const direct = new Int32Array(size);
  const detour = new Int32Array(size);
  const forks = range(size).filter((v) => first[v + 1] - first[v] > 1);
  for (let start = 0; start < forks.length; start += WORD) {
    const uppers = forks.subarray(start, start + WORD);
    const highest = uppers[uppers.length - 1];
    let lowest = highest;
    for (const [bit, upper] of uppers.entries()) {
      for (const v of listOf(below, upper)) {
        direct[v] |= 1 << bit;
        lowest = Math.min(lowest, v);
      }
    }
    sweep(below, direct, detour, highest, lowest);
    for (const [bit, upper] of uppers.entries()) {
      for (let i = first[upper]; i < first[upper + 1]; i++) if (detour[items[i]] & (1 << bit)) isCover[i] = 0;
    }
    direct.fill(0, lowest, highest);
    detour.fill(0, lowest, highest);
  }
  return isCover;
}

/** Passes each vertex's bits on to its successors, as detours. */
function sweep({ first, items }: Lists, direct: Int32Array, detour: Int32Array, highest: number, lowest: number): void {
  for (let u = highest; u > lowest; u--) {
    const bits = direct[u] | detour[u];
    if (bits === 0) continue;
    for (let i = first[u]; i < first[u + 1]; i++) if (items[i] >= lowest) detour[items[i]] |= bits;
  }
}
