/**
 * Boykov and Kolmogorov's method (IEEE PAMI 26, 2004), for as long as its paths are short.
 *
 * Trees of unsaturated half-arcs grow out from the excesses and in towards the deficits. Where one of each kind
 * touch, flow goes from root to root. That fills some half-arc, or settles a root, and leaves orphans. Each looks for a
 * new parent among its neighbours, or else comes free, so the trees are mended and never searched for again. When no
 * tree can grow, no excess can reach a deficit.
 *
 * Every path is walked on its own, and the method has no polynomial bound. So it has a step budget, which grows with
 * each path that it finds, and it gives up when that is spent. It takes O(n + m) steps in all.
 *
 * @module
 */
import type { Clock } from "../base/progress.ts";
import { NONE } from "./forest.ts";
import type { ResidualGraph } from "./residual.ts";

/** The role of a vertex, by the tree that it is in. Its sign is that of the root's excess. */
const SENDING = 1;
const RECEIVING = -1;
const FREE = 0;

/** In place of a parent. */
const ROOT = -1;
const ORPHAN = -2;

/** What each path adds to the budget of steps along trees and of half-arcs that are scanned again. */
const STEPS_PER_PATH = 64;

export class SearchTrees {
  readonly #graph: ResidualGraph;
  readonly #role: Int8Array;
  readonly #parent: Int32Array;
  /** The half-arc between each vertex and its parent that points the way the flow goes. */
  readonly #link: Int32Array;
  /** Each vertex's distance from its root, as measured after `#measuredAt[v]` paths. */
  readonly #depth: Int32Array;
  readonly #measuredAt: Int32Array;
  /** The vertices that may be able to grow, as a linked queue. The last points to itself, and all others to NONE. */
  readonly #behind: Int32Array;
  #front = NONE;
  #back = NONE;
  readonly #orphans: number[] = [];
  #paths = 0;
  #credit: number;

  constructor(graph: ResidualGraph) {
    const { size, excess } = graph;
    this.#graph = graph;
    this.#role = new Int8Array(size);
    this.#parent = new Int32Array(size).fill(ROOT);
    this.#link = new Int32Array(size);
    this.#depth = new Int32Array(size);
    this.#measuredAt = new Int32Array(size);
    this.#behind = new Int32Array(size).fill(NONE);
    this.#credit = size + 1000;
    this.#plant(excess);
  }

  #plant(excess: Float64Array): void {
    for (let v = 0; v < excess.length; v++) {
      if (excess[v] === 0) continue;
      this.#role[v] = excess[v] > 0 ? SENDING : RECEIVING;
      this.#enqueue(v);
    }
  }

  /** Sends flow, and says whether it sent all that can be sent. */
  run(clock: Clock): boolean {
    const { first } = this.#graph;
    while (this.#credit > 0) {
      if (this.#front === NONE) return true;
      const v = this.#dequeue();
      if (this.#role[v] !== FREE) this.#grow(v);
      clock.tick(first[v + 1] - first[v]);
    }
    return false;
  }

  #dequeue(): number {
    const v = this.#front;
    this.#front = this.#behind[v] === v ? NONE : this.#behind[v];
    this.#behind[v] = NONE;
    return v;
  }

  #enqueue(v: number): void {
    if (this.#behind[v] !== NONE) return;
    if (this.#front === NONE) this.#front = v;
    else this.#behind[this.#back] = v;
    this.#behind[v] = v;
    this.#back = v;
  }

  /** Takes in the free neighbours of a vertex, and sends flow wherever it touches the other kind of tree. */
  #grow(v: number): void {
    const { first, head, mate, residualCapacity } = this.#graph;
    const role = this.#role;
    const own = role[v];
    for (let h = first[v], end = first[v + 1]; h < end; h++) {
      const w = head[h];
      if (role[w] === own) continue;
      const link = own === SENDING ? h : mate[h];
      while (role[w] === -own && residualCapacity[link] > 0) {
        this.#augment(link);
        if (role[v] !== own || this.#credit <= 0) return;
      }
      if (residualCapacity[link] === 0) continue;
      role[w] = own;
      this.#attach(w, v, link);
      this.#enqueue(w);
    }
  }

  #attach(v: number, parent: number, link: number): void {
    this.#parent[v] = parent;
    this.#link[v] = link;
    this.#depth[v] = this.#depth[parent] + 1;
    this.#measuredAt[v] = this.#measuredAt[parent];
  }

  /** Fills the path through a half-arc that joins a sending tree to a receiving one, and mends the trees. */
  #augment(bridge: number): void {
    const { head, mate, residualCapacity } = this.#graph;
    const u = head[mate[bridge]], v = head[bridge];
    const amount = this.#narrowest(u, this.#narrowest(v, residualCapacity[bridge]));
    residualCapacity[bridge] -= amount;
    residualCapacity[mate[bridge]] += amount;
    this.#send(u, amount);
    this.#send(v, amount);
    this.#paths++;
    if (this.#paths <= head.length) this.#credit += STEPS_PER_PATH;
    while (this.#orphans.length > 0 && this.#credit > 0) this.#adopt(this.#orphans.pop()!);
  }

  /** How much of an amount can pass between a vertex and its root. */
  #narrowest(v: number, amount: number): number {
    const { residualCapacity, excess } = this.#graph;
    for (; this.#parent[v] !== ROOT; v = this.#parent[v]) {
      if (residualCapacity[this.#link[v]] < amount) amount = residualCapacity[this.#link[v]];
    }
    return Math.min(amount, Math.abs(excess[v]));
  }

  #send(v: number, amount: number): void {
    const { mate, residualCapacity, excess } = this.#graph;
    for (let parent = this.#parent[v]; parent !== ROOT; parent = this.#parent[v]) {
      const h = this.#link[v];
      residualCapacity[h] -= amount;
      residualCapacity[mate[h]] += amount;
      if (residualCapacity[h] === 0) this.#orphan(v);
      v = parent;
      this.#credit--;
    }
    excess[v] -= this.#role[v] * amount;
    if (excess[v] === 0) this.#orphan(v);
  }

  #orphan(v: number): void {
    this.#parent[v] = ORPHAN;
    this.#orphans.push(v);
  }

  /** Gives an orphan the neighbour that is nearest to a root, or else sets it free. */
  #adopt(v: number): void {
    const { first, head, mate, residualCapacity } = this.#graph;
    const role = this.#role;
    const own = role[v];
    let best = NONE;
    let least = role.length;
    for (let h = first[v], end = first[v + 1]; h < end && least > 0; h++) {
      if (role[head[h]] !== own || residualCapacity[own === SENDING ? mate[h] : h] === 0) continue;
      const depth = this.#measure(head[h]);
      if (depth >= least) continue;
      best = h;
      least = depth;
    }
    this.#credit -= first[v + 1] - first[v];
    if (best === NONE) this.#release(v);
    else this.#attach(v, head[best], own === SENDING ? mate[best] : best);
  }

  /** The depth of a vertex, or the size of the graph if an orphan is above it. It is noted all the way up. */
  #measure(v: number): number {
    const parent = this.#parent;
    const measuredAt = this.#measuredAt;
    let top = v;
    let steps = 0;
    for (; measuredAt[top] !== this.#paths && parent[top] >= 0; top = parent[top]) steps++;
    this.#credit -= steps;
    if (parent[top] === ORPHAN) return parent.length;
    const depth = this.#depth[top] + steps;
    for (let above = 0; above < steps; above++) {
      this.#depth[v] = depth - above;
      measuredAt[v] = this.#paths;
      v = parent[v];
    }
    return depth;
  }

  /** Frees an orphan. Its children are orphans in turn, and the neighbours that could take it in must look again. */
  #release(v: number): void {
    const { first, head, mate, residualCapacity } = this.#graph;
    const role = this.#role;
    const own = role[v];
    role[v] = FREE;
    for (let h = first[v], end = first[v + 1]; h < end; h++) {
      const w = head[h];
      if (role[w] !== own) continue;
      if (this.#parent[w] === v) this.#orphan(w);
      if (residualCapacity[own === SENDING ? mate[h] : h] === 0 || this.#behind[w] !== NONE) continue;
      this.#enqueue(w);
      this.#credit -= first[w + 1] - first[w];
    }
  }
}
