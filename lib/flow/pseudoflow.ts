/**
 * Hochbaum's pseudoflow method, with the highest label first (Operations Research 56, 2008).
 *
 * The vertices form a forest, and only roots have an excess or a deficit. A tree with excess looks for an
 * unsaturated half-arc into another tree, hangs itself from it, and pushes its excess towards the new root. Where a
 * half-arc on the way is too narrow the tree breaks, and what did not fit stays at the root of the piece. Trees outlast
 * the push that made them, so the next excess finds its way laid out, and excesses that meet travel on as one.
 *
 * Labels keep this from going in circles. A deficit has label 0, no unsaturated half-arc goes down by more than 1, and
 * no child is below its parent. A tree hangs itself only from a vertex one label below its root. If there is none, the
 * vertices that share the root's label rise by 1. Once no vertex at all has the label below, the tree cannot reach a
 * deficit, and it retires. So labels stay within n + 1, which allows O(nm) joins of O(n) steps each.
 *
 * Many small excesses would each walk the whole of a long branch. So one that has come far rests until no other can
 * move, and those that follow it gather there.
 *
 * Rising is a slow way to learn that a large region is cut off. So a search back from the deficits retires all that it
 * misses: once at the start, and again whenever the work has trebled.
 *
 * @module
 */
import type { Clock } from "../base/progress.ts";
import { Forest, NONE } from "./forest.ts";
import { LabelQueue } from "./label_queue.ts";
import { reachingDeficits, type ResidualGraph } from "./residual.ts";

/** The label of a vertex that takes no further part. */
const RETIRED = -1;

/** How many half-arcs an excess may pass before it rests, at first. */
const LONGEST_PUSH = 256;

const STEPS_BETWEEN_TICKS = 20_000;

export class Pseudoflow {
  readonly #graph: ResidualGraph;
  readonly #first: Int32Array;
  readonly #head: Int32Array;
  readonly #mate: Int32Array;
  readonly #residualCapacity: Float64Array;
  readonly #excess: Float64Array;
  readonly #forest: Forest;
  readonly #label: Int32Array;
  /** How many vertices have each label. */
  readonly #population: Int32Array;
  /** For each vertex, the first half-arc that may still lead one label down. */
  readonly #current: Int32Array;
  /** The roots that have excess. */
  readonly #active: LabelQueue;
  /** Roots with excess that wait until no other has any. */
  readonly #resting: number[] = [];
  #longestPush = LONGEST_PUSH;
  #steps = 0;

  constructor(graph: ResidualGraph) {
    const { size, first, head, mate, residualCapacity, excess } = graph;
    this.#graph = graph;
    this.#first = first;
    this.#head = head;
    this.#mate = mate;
    this.#residualCapacity = residualCapacity;
    this.#excess = excess;
    this.#forest = new Forest(size, head, mate);
    this.#label = new Int32Array(size);
    this.#population = new Int32Array(size + 3);
    this.#current = first.slice();
    this.#active = new LabelQueue(size, size + 3);
    this.#plant(reachingDeficits(graph));
  }

  /** Exact distances would be valid labels too, but a hub would then rise through those of all its neighbours. */
  #plant(isLive: Uint8Array): void {
    const label = this.#label.fill(RETIRED);
    for (let v = 0; v < label.length; v++) {
      if (!isLive[v]) continue;
      label[v] = this.#excess[v] < 0 ? 0 : 1;
      this.#population[label[v]]++;
      if (this.#excess[v] > 0) this.#active.add(v, 1);
    }
  }

  /** Sends all that can be sent. */
  run(clock: Clock, onTick?: (active: number) => void): void {
    // A dense graph takes more passes to solve, and has fewer regions that are cut off.
    const degree = this.#head.length / this.#label.length;
    let nextSearch = Math.ceil((this.#head.length + this.#label.length) * Math.max(1, degree / 4));
    for (let total = 0; this.#active.length > 0; total += this.#steps) {
      if (total > nextSearch) {
        this.#retireCutOff(reachingDeficits(this.#graph));
        nextSearch = 3 * total;
      }
      this.#work(Math.min(STEPS_BETWEEN_TICKS, nextSearch));
      onTick?.(this.#active.length);
      clock.tick(this.#steps);
    }
  }

  #work(steps: number): void {
    this.#steps = 0;
    while (this.#active.length > 0 && this.#steps < steps) {
      const root = this.#active.take();
      if (this.#label[root] !== RETIRED) this.#advance(root);
      if (this.#active.length === 0) this.#wake();
    }
  }

  #advance(root: number): void {
    if (this.#population[this.#label[root] - 1] === 0) this.#retireTree(root);
    else this.#joinOrRise(root);
  }

  /**
   * Searches the top of a tree, where the label is the root's, for a way down. Children rise before their parents, so
   * that the labels are in order wherever the search ends.
   */
  #joinOrRise(root: number): void {
    const forest = this.#forest;
    const label = this.#label;
    const level = label[root];
    for (let v = root;;) {
      const h = this.#wayDown(v, level - 1);
      if (h !== NONE) {
        forest.hang(v, h);
        return this.#push(root);
      }
      let next = this.#siblingAt(forest.firstChild[v], level);
      while (next === NONE) {
        this.#rise(v);
        if (v === root) return this.#active.add(root, level + 1);
        next = this.#siblingAt(forest.nextSibling[v], level);
        v = forest.parentOf(v);
      }
      v = next;
    }
  }

  /** An unsaturated half-arc from `v` to a vertex of this label. */
  #wayDown(v: number, below: number): number {
    const head = this.#head;
    const residualCapacity = this.#residualCapacity;
    const label = this.#label;
    const end = this.#first[v + 1];
    const start = this.#current[v];
    for (let h = start; h < end; h++) {
      if (label[head[h]] !== below || residualCapacity[h] === 0) continue;
      this.#current[v] = h;
      return h;
    }
    this.#current[v] = end;
    this.#steps += end - start + 1;
    return NONE;
  }

  /** The first of a vertex and its later siblings that has this label. */
  #siblingAt(v: number, level: number): number {
    while (v !== NONE && this.#label[v] !== level) v = this.#forest.nextSibling[v];
    return v;
  }

  #rise(v: number): void {
    const level = this.#label[v];
    this.#population[level]--;
    this.#population[level + 1]++;
    this.#label[v] = level + 1;
    this.#current[v] = this.#first[v];
  }

  /** Moves the excess of a former root towards its new root. */
  #push(v: number): void {
    const forest = this.#forest;
    const residualCapacity = this.#residualCapacity;
    const excess = this.#excess;
    const restsAt = this.#steps + this.#longestPush;
    let amount = excess[v];
    excess[v] = 0;
    for (let h = forest.up[v]; h !== NONE; h = forest.up[v]) {
      if (this.#steps === restsAt) return this.#rest(v, amount);
      if (residualCapacity[h] < amount) {
        excess[v] = amount - residualCapacity[h];
        amount = residualCapacity[h];
        forest.cut(v);
        this.#active.add(v, this.#label[v]);
        if (amount === 0) return;
      }
      residualCapacity[h] -= amount;
      residualCapacity[this.#mate[h]] += amount;
      v = this.#head[h];
      this.#steps++;
    }
    const wasActive = excess[v] > 0;
    excess[v] += amount;
    if (wasActive || excess[v] <= 0) return;
    if (this.#label[v] === 0) this.#rise(v);
    this.#active.add(v, this.#label[v]);
  }

  /** Breaks the tree at `v`, and leaves an excess there for others to catch up with. */
  #rest(v: number, amount: number): void {
    this.#forest.cut(v);
    this.#excess[v] = amount;
    this.#resting.push(v);
  }

  /** Requeues the resting roots and allows longer pushes, so that rests add no more than O(n²) joins. */
  #wake(): void {
    this.#longestPush++;
    for (const v of this.#resting.splice(0)) if (this.#label[v] !== RETIRED) this.#active.add(v, this.#label[v]);
  }

  #retireTree(root: number): void {
    const stack = [root];
    while (stack.length > 0) {
      const v = stack.pop()!;
      for (let child = this.#forest.firstChild[v]; child !== NONE; child = this.#forest.nextSibling[child]) {
        stack.push(child);
      }
      this.#retire(v);
    }
  }

  #retireCutOff(isLive: Uint8Array): void {
    for (let v = 0; v < isLive.length; v++) if (!isLive[v] && this.#label[v] !== RETIRED) this.#retire(v);
  }

  #retire(v: number): void {
    this.#forest.isolate(v);
    this.#population[this.#label[v]]--;
    this.#label[v] = RETIRED;
  }
}
