/**
 * Improves sides of a kernel without a flow. This is a heuristic.
 *
 * Two sides differ in connected patches. No arc joins two of those, so each can be flipped alone, and their effects
 * add up. One flow thus offers many small changes, from which those that suit the budget and the rivals are taken.
 *
 * @module
 */
import { gather, joined } from "../base/arrays.ts";
import type { Random } from "../base/random.ts";
import { farEnd, incidentArcs, type Lists, placesByKey } from "../graph/digraph.ts";
import { Heap } from "../graph/heap.ts";
import type { SourceSide } from "../space/cut_function.ts";
import type { Kernel } from "./kernel.ts";
import type { Rivals } from "./rivals.ts";
import type { StepCounter } from "./step_counter.ts";

/** How long the search for a good exchange goes on. */
const TRIES_PER_PATCH = 20;

/** A side that is changed in place. */
export interface TrialSide {
  readonly side: SourceSide;
  /** What it loses, and the most that it may. */
  loss: number;
  readonly budget: number;
  /** To each rival. */
  readonly closeness: Float64Array;
}

export class LocalSearch {
  readonly #arcsAt: Lists;
  /** The elements on each of the kernel's arcs. */
  readonly #elementsOn: Lists;
  readonly #isFlipped: Uint8Array;
  /** The arcs that the last flip to be weighed would cut, or as `~arc`, would no longer cut. */
  readonly #toggled: number[] = [];

  constructor(readonly kernel: Kernel, readonly counter: StepCounter) {
    const { element } = kernel.elements;
    const { first, items } = placesByKey(kernel.tail.length, kernel.carrier);
    this.#arcsAt = incidentArcs(kernel);
    this.#elementsOn = { first, items: gather(element, items) };
    this.#isFlipped = new Uint8Array(kernel.size);
  }

  /** The connected parts of the difference between two sides. */
  patches(a: SourceSide, b: SourceSide): number[][] {
    const { size, tail, head } = this.kernel;
    const { first, items } = this.#arcsAt;
    const isTaken = new Uint8Array(size);
    const patches: number[][] = [];
    let steps = size / 4;
    for (let start = 0; start < size; start++) {
      if (a[start] === b[start] || isTaken[start]) continue;
      const patch = [start];
      isTaken[start] = 1;
      for (const u of patch) {
        for (let i = first[u]; i < first[u + 1]; i++, steps++) {
          const v = tail[items[i]] + head[items[i]] - u;
          if (a[v] === b[v] || isTaken[v]) continue;
          isTaken[v] = 1;
          patch.push(v);
        }
      }
      patches.push(patch);
    }
    this.counter.tick(steps);
    return patches;
  }

  /** Path relinking: flips a patch one vertex at a time, and stops at the point of least penalty that fits. */
  relink(draft: TrialSide, patch: number[], rivals: Rivals): void {
    const { side } = draft;
    // A vertex requires only lower ones, so they come in from the lowest, and go out from the highest.
    const sorted = Int32Array.from(patch).sort();
    const path = joined(sorted.filter((v) => !side[v]), sorted.filter((v) => side[v]).reverse());
    const closeness = draft.closeness.slice();
    let loss = draft.loss;
    let least = rivals.penalty(closeness);
    let kept = 0;
    let walked = 0;
    for (const v of path) {
      loss += this.#lossOfFlip(side, [v]);
      if (loss === Infinity) break;
      this.#addToggled(closeness, rivals);
      side[v] ^= 1;
      walked++;
      const penalty = loss <= draft.budget ? rivals.penalty(closeness) : Infinity;
      if (penalty >= least) continue;
      least = penalty;
      kept = walked;
      draft.loss = loss;
      draft.closeness.set(closeness);
    }
    for (const v of path.subarray(kept, walked)) side[v] ^= 1;
  }

  /**
   * Flips patches, and single vertices in or next to them. First it saves: it gives up what is not worth its loss at
   * this price, and more until the side fits. Then it spends the rest of the budget, on what gains most for its loss.
   */
  flipGreedily(draft: TrialSide, patches: number[][], rivals: Rivals, price: number): void {
    this.#flipByRank(draft, patches, rivals, {
      mayPay: (loss) => loss < 0,
      rank: (loss, penalty) => draft.loss > draft.budget || price * penalty < -loss ? penalty / -loss : Infinity,
    });
    this.#flipByRank(draft, patches, rivals, {
      mayPay: (loss) => draft.loss + loss <= draft.budget,
      rank: (loss, penalty) => penalty < 0 ? loss / -penalty : Infinity,
    });
  }

  /**
   * The two sides, after exchanging patches so as to be more evenly far from their common rivals. That changes neither
   * their total loss, nor their total closeness, nor their closeness to each other.
   */
  exchange(a: TrialSide, b: TrialSide, rivals: Rivals, random: Random): SourceSide[] {
    const patches = this.patches(a.side, b.side);
    if (patches.length < 2) return [];
    const { length } = a.closeness;
    const effects = patches.map((patch) => {
      const effect = { loss: this.#lossOfFlip(a.side, patch), closeness: new Float64Array(length) };
      this.#addToggled(effect.closeness, rivals);
      return effect;
    });
    const closeness = Float64Array.from([...a.closeness, ...b.closeness]);
    const isExchanged = new Uint8Array(patches.length);
    let shifted = 0;
    const toggle = (p: number): void => {
      const sign = isExchanged[p] ? -1 : 1;
      isExchanged[p] ^= 1;
      shifted += sign * effects[p].loss;
      for (let j = 0; j < length; j++) {
        closeness[j] += sign * effects[p].closeness[j];
        closeness[length + j] -= sign * effects[p].closeness[j];
      }
    };
    let least = rivals.penalty(closeness);
    for (let tries = TRIES_PER_PATCH * patches.length; tries > 0; tries--) {
      // Both budgets are nearly spent, so it often takes several patches to keep within them.
      const tried = [random(patches.length)];
      while (random(3) > 0) tried.push(random(patches.length));
      tried.forEach(toggle);
      const fits = a.loss + shifted <= a.budget && b.loss - shifted <= b.budget;
      const penalty = fits ? rivals.penalty(closeness) : Infinity;
      if (penalty <= least) least = penalty;
      else tried.forEach(toggle);
      this.counter.tick(tried.length * (10 + length));
    }
    const flipped = patches.filter((_, p) => isExchanged[p]).flat();
    for (const { side } of [a, b]) for (const v of flipped) side[v] ^= 1;
    return [a.side, b.side];
  }

  /** Makes the flip of least rank, again and again. A flip is numbered by its vertex, or by `size` plus its patch. */
  #flipByRank(draft: TrialSide, patches: number[][], rivals: Rivals, { mayPay, rank }: Rule): void {
    const { kernel } = this;
    const { size } = kernel;
    const { first, items } = this.#arcsAt;
    const after = { loss: 0, closeness: draft.closeness.slice() };
    const verticesOf = (flip: number): number[] => flip < size ? [flip] : patches[flip - size];
    let penalty = rivals.penalty(draft.closeness);
    const weigh = (flip: number): number => {
      const loss = this.#lossOfFlip(draft.side, verticesOf(flip));
      if (!mayPay(loss)) return Infinity;
      after.loss = draft.loss + loss;
      after.closeness.set(draft.closeness);
      this.#addToggled(after.closeness, rivals);
      return rank(loss, rivals.penalty(after.closeness) - penalty);
    };
    const heap = new Heap();
    const offer = (flip: number): void => {
      const key = flip === 0 || flip === size - 1 ? Infinity : weigh(flip);
      if (key < Infinity) heap.push(flip, key);
    };
    patches.forEach((patch, p) => {
      offer(size + p);
      if (patch.length > 1) patch.forEach(offer);
    });

    while (heap.leastKey < Infinity) {
      const flip = heap.pop();
      const key = weigh(flip);
      if (key === Infinity) continue;
      // Each flip changes every rank a little, so only one that has fallen well behind waits again.
      if (key > heap.leastKey + Math.abs(key) / 10) {
        heap.push(flip, key);
        continue;
      }
      const vertices = verticesOf(flip);
      for (const v of vertices) draft.side[v] ^= 1;
      draft.loss = after.loss;
      draft.closeness.set(after.closeness);
      penalty = rivals.penalty(draft.closeness);
      for (const v of vertices) for (let i = first[v]; i < first[v + 1]; i++) offer(farEnd(kernel, items[i], v));
    }
  }

  /** What it adds to the loss to flip some vertices. It notes the arcs that this toggles. */
  #lossOfFlip(side: SourceSide, vertices: number[]): number {
    const { tail, head, capacity, cost } = this.kernel;
    const { first, items } = this.#arcsAt;
    const isFlipped = this.#isFlipped;
    let loss = 0;
    let steps = 4;
    this.#toggled.length = 0;
    for (const v of vertices) isFlipped[v] = 1;
    for (const v of vertices) {
      loss += side[v] ? -cost[v] : cost[v];
      for (let i = first[v]; i < first[v + 1] && loss < Infinity; i++, steps++) {
        const a = items[i];
        // An arc with both ends flipped is counted at its tail.
        if (head[a] === v && isFlipped[tail[a]]) continue;
        const wasCut = side[tail[a]] > side[head[a]];
        const isCut = (side[tail[a]] ^ isFlipped[tail[a]]) > (side[head[a]] ^ isFlipped[head[a]]);
        if (wasCut === isCut) continue;
        loss += isCut ? capacity[a] : -capacity[a];
        this.#toggled.push(isCut ? a : ~a);
      }
    }
    for (const v of vertices) isFlipped[v] = 0;
    this.counter.tick(steps);
    return loss;
  }

  #addToggled(closeness: Float64Array, rivals: Rivals): void {
    const { first, items } = this.#elementsOn;
    for (const toggled of this.#toggled) {
      const arc = toggled < 0 ? ~toggled : toggled;
      for (let i = first[arc]; i < first[arc + 1]; i++) rivals.update(closeness, items[i], toggled < 0 ? -1 : 1);
    }
  }
}

/** Which flips a greedy pass makes, and in what order. */
interface Rule {
  /** A quick test, from the loss that a flip adds. */
  mayPay(loss: number): boolean;
  /** From the loss and the penalty that it adds. Infinity forbids the flip. */
  rank(loss: number, penalty: number): number;
}
