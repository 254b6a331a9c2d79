/**
 * The Bellman–Ford method, with Tarjan's subtree disassembly (as in Cherkassky and Goldberg, "Negative-cycle detection
 * algorithms", 1999).
 *
 * The arcs that last improved each vertex form a forest. When a vertex improves again, all below it will too, so they
 * are taken out of the forest and not scanned until they have. If the vertex that improves it is among them, those arcs
 * close a cycle of negative length, which is so found as soon as it forms. Takes O(nm) time at worst.
 *
 * @module
 */
import type { Clock } from "../base/progress.ts";
import type { Lists } from "./digraph.ts";

const NONE = -1;

export class BellmanFord {
  readonly #successors: Lists;
  readonly #length: Float64Array;
  readonly #distance: Float64Array;
  /** For each vertex that is no root, its parent and the arc from it. */
  readonly #parent: Int32Array;
  readonly #via: Int32Array;
  /** Each tree is a list in preorder, so a subtree is a run of the vertices that are deeper than its first. */
  readonly #next: Int32Array;
  readonly #previous: Int32Array;
  readonly #depth: Int32Array;
  /** Whether a vertex was taken out of the forest, and waits to be improved. */
  readonly #isStale: Uint8Array;

  /** Arcs are numbered as the entries of `successors` are. `distance` is where each path starts, and is improved. */
  constructor(successors: Lists, length: Float64Array, distance: Float64Array) {
    const size = distance.length;
    this.#successors = successors;
    this.#length = length;
    this.#distance = distance;
    this.#parent = new Int32Array(size);
    this.#via = new Int32Array(size);
    this.#next = new Int32Array(size).fill(NONE);
    this.#previous = new Int32Array(size).fill(NONE);
    this.#depth = new Int32Array(size);
    this.#isStale = new Uint8Array(size);
  }

  /**
   * Scans all vertices in this order, and then those that improve. Says whether it finished within `budget` arcs.
   * `onCycle` gets the arcs of each negative cycle, in order. It may give up by returning false. Or else it must make
   * one of them infinitely long, and may then add the reverse of any.
   */
  run(order: Iterable<number>, budget: number, onCycle: (arcs: number[]) => boolean, clock: Clock): boolean {
    const { first, items: head } = this.#successors;
    const length = this.#length;
    const distance = this.#distance;
    const isStale = this.#isStale;
    const isQueued = new Uint8Array(distance.length).fill(1);
    let work = 0;
    let queue = Array.from(order);
    while (queue.length > 0) {
      const later: number[] = [];
      for (const u of queue) {
        isQueued[u] = 0;
        if (isStale[u]) continue;
        const end = first[u + 1];
        for (let a = first[u]; a < end; a++) {
          const v = head[a];
          while (distance[u] + length[a] < distance[v]) {
            if (this.#isBelow(u, v)) {
              const cycle = this.#cycleClosedBy(a, u, v);
              if (!onCycle(cycle)) return false;
              for (const arc of cycle) if (arc !== a && length[arc] === Infinity) this.#detach(head[arc]);
              continue;
            }
            this.#disassemble(v);
            distance[v] = distance[u] + length[a];
            this.#hang(v, u, a);
            if (!isQueued[v]) later.push(v);
            isQueued[v] = 1;
          }
        }
        work += 1 + first[u + 1] - first[u];
        clock.tick(1 + first[u + 1] - first[u]);
      }
      if (work > budget) return false;
      queue = later.length > 0 ? later : this.#revive(isQueued);
    }
    return true;
  }

  /** Whether `u` is `v` or lies below it. */
  #isBelow(u: number, v: number): boolean {
    const next = this.#next;
    const depth = this.#depth;
    if (depth[u] <= depth[v]) return u === v;
    for (let w = next[v]; w !== NONE && depth[w] > depth[v]; w = next[w]) if (w === u) return true;
    return false;
  }

  /** Takes all that is below `v` out of the forest. */
  #disassemble(v: number): void {
    const next = this.#next;
    const depth = this.#depth;
    while (next[v] !== NONE && depth[next[v]] > depth[v]) {
      const below = next[v];
      this.#unlink(below);
      depth[below] = 0;
      this.#isStale[below] = 1;
    }
  }

  /** Makes the subtree of `v` a tree of its own. Its distances still hold, so it need not be scanned again. */
  #detach(v: number): void {
    const next = this.#next;
    const previous = this.#previous;
    const depth = this.#depth;
    let last = v;
    while (next[last] !== NONE && depth[next[last]] > depth[v]) last = next[last];
    next[previous[v]] = next[last];
    if (next[last] !== NONE) previous[next[last]] = previous[v];
    previous[v] = NONE;
    next[last] = NONE;
  }

  /** Makes a vertex with nothing below it the first child of `parent`. */
  #hang(v: number, parent: number, arc: number): void {
    this.#unlink(v);
    const after = this.#next[parent];
    if (after !== NONE) this.#previous[after] = v;
    this.#next[v] = after;
    this.#next[parent] = v;
    this.#previous[v] = parent;
    this.#parent[v] = parent;
    this.#via[v] = arc;
    this.#depth[v] = this.#depth[parent] + 1;
    this.#isStale[v] = 0;
  }

  #unlink(v: number): void {
    const before = this.#previous[v], after = this.#next[v];
    if (before !== NONE) this.#next[before] = after;
    if (after !== NONE) this.#previous[after] = before;
    this.#previous[v] = NONE;
    this.#next[v] = NONE;
  }

  #cycleClosedBy(arc: number, u: number, v: number): number[] {
    const cycle = [arc];
    for (let w = u; w !== v; w = this.#parent[w]) cycle.push(this.#via[w]);
    return cycle.reverse();
  }

  /**
   * The vertices that still wait, because a cycle was broken on the way to them. They are to be scanned as they are.
   */
  #revive(isQueued: Uint8Array): number[] {
    const waiting: number[] = [];
    for (let v = 0; v < isQueued.length; v++) if (this.#isStale[v]) waiting.push(v);
    for (const v of waiting) isQueued[v] = 1;
    this.#isStale.fill(0);
    return waiting;
  }
}
