/**
 * Spends what a price leaves of a budget. This is a heuristic.
 *
 * Between the side that fits and the one that does not lie separate patches, and each can be taken alone. Those and
 * single vertices are the moves, and the move that buys the most for its loss is made first.
 *
 * @module
 */
import { weakComponents } from "../graph/components.ts";
import { DigraphBuilder, incidentArcs, listOf, type Lists } from "../graph/digraph.ts";
import { Heap } from "../graph/heap.ts";
import type { SourceSide } from "../space/cut_function.ts";
import type { Kernel } from "./kernel.ts";
import type { SideTrial } from "./priced_kernel.ts";
import type { StepCounter } from "./step_counter.ts";

/** What flipping some vertices adds. */
interface Change {
  readonly loss: number;
  readonly closeness: number;
}

/** A side that is changed in place. */
export class MovingSide {
  readonly side: SourceSide;
  loss: number;
  closeness: number;

  constructor({ side, loss, closeness }: SideTrial) {
    this.side = side.slice();
    this.loss = loss;
    this.closeness = closeness;
  }

  flip(vertices: ArrayLike<number>, change: Change): void {
    for (let i = 0; i < vertices.length; i++) this.side[vertices[i]] ^= 1;
    this.loss += change.loss;
    this.closeness += change.closeness;
  }
}

export class GreedyMoves {
  readonly #arcsAt: Lists;
  /** What cutting each of the kernel's arcs adds to the closeness. */
  readonly #closeness: Float64Array;
  readonly #isMoving: Uint8Array;

  constructor(readonly kernel: Kernel, readonly counter: StepCounter) {
    this.#arcsAt = incidentArcs(kernel);
    this.#closeness = new Float64Array(kernel.tail.length);
    this.#isMoving = new Uint8Array(kernel.size);
  }

  /** Sets what cutting each element arc adds to the closeness. */
  aimAt(closeness: Float64Array): void {
    this.#closeness.fill(0);
    this.kernel.carrier.forEach((arc, a) => this.#closeness[arc] += closeness[a]);
  }

  /** The connected parts of the difference between two sides. */
  patches(a: SourceSide, b: SourceSide): number[][] {
    const { size, tail, head } = this.kernel;
    const links = new DigraphBuilder();
    for (let arc = 0; arc < tail.length; arc++) {
      if (a[tail[arc]] !== b[tail[arc]] && a[head[arc]] !== b[head[arc]]) links.add(tail[arc], head[arc]);
    }
    const { part } = weakComponents(links.build(size));
    const patches = new Map<number, number[]>();
    for (let v = 0; v < size; v++) {
      if (a[v] === b[v]) continue;
      if (!patches.has(part[v])) patches.set(part[v], []);
      patches.get(part[v])!.push(v);
    }
    this.counter.tick(size + tail.length);
    return [...patches.values()];
  }

  flip(moving: MovingSide, vertices: number[]): void {
    moving.flip(vertices, this.#changeOf(moving.side, vertices));
  }

  /** Lessens the closeness for as long as the loss stays within the budget. A loss that buys nothing is taken back. */
  spend(moving: MovingSide, patches: number[][], budget: number): void {
    const worth = ({ loss, closeness }: Change): number => {
      if (closeness === 0 && loss < 0) return loss;
      return closeness < 0 && moving.loss + loss <= budget ? loss / -closeness : Infinity;
    };
    this.#run(moving, patches, worth);
  }

  /** Lessens the loss until it is within the budget, or no move does. */
  save(moving: MovingSide, patches: number[][], budget: number): void {
    const worth = ({ loss, closeness }: Change): number =>
      loss < 0 && moving.loss > budget ? closeness / Math.min(-loss, moving.loss - budget) : Infinity;
    this.#run(moving, patches, worth);
  }

  /** The sides that are one vertex away and within the budget, least close first. */
  *neighbours(moving: MovingSide, budget: number): Generator<SourceSide> {
    const heap = new Heap();
    for (let v = 1; v < this.kernel.size - 1; v++) {
      const { loss, closeness } = this.#changeOf(moving.side, [v]);
      if (moving.loss + loss <= budget) heap.push(v, closeness);
    }
    while (heap.leastKey < Infinity) {
      const side = moving.side.slice();
      side[heap.pop()] ^= 1;
      yield side;
    }
  }

  /** Makes the move of least key, again and again. A key of Infinity forbids a move. */
  #run(moving: MovingSide, patches: number[][], keyOf: (change: Change) => number): void {
    const { size, tail, head } = this.kernel;
    const verticesOf = (move: number): number[] => move < size ? [move] : patches[move - size];
    const heap = new Heap();
    const offer = (move: number): void => {
      if (move === 0 || move === size - 1) return;
      const key = keyOf(this.#changeOf(moving.side, verticesOf(move)));
      if (key < Infinity) heap.push(move, key);
    };
    for (let v = 1; v < size; v++) offer(v);
    patches.forEach((patch, i) => patch.length > 1 && offer(size + i));

    while (heap.leastKey < Infinity) {
      const promised = heap.leastKey;
      const move = heap.pop();
      const change = this.#changeOf(moving.side, verticesOf(move));
      if (keyOf(change) > promised) {
        offer(move);
        continue;
      }
      moving.flip(verticesOf(move), change);
      for (const v of verticesOf(move)) for (const a of listOf(this.#arcsAt, v)) offer(tail[a] + head[a] - v);
    }
  }

  #changeOf(side: SourceSide, vertices: number[]): Change {
    const { tail, head, capacity, cost } = this.kernel;
    const { first, items } = this.#arcsAt;
    const isMoving = this.#isMoving;
    for (const v of vertices) isMoving[v] = 1;
    let loss = 0;
    let closeness = 0;
    let steps = 0;
    for (const v of vertices) {
      loss += side[v] ? -cost[v] : cost[v];
      for (let i = first[v]; i < first[v + 1] && loss < Infinity; i++, steps++) {
        const a = items[i];
        // An arc with both ends moving is counted at its tail.
        if (head[a] === v && isMoving[tail[a]]) continue;
        const wasCut = side[tail[a]] > side[head[a]];
        const isCut = (side[tail[a]] ^ isMoving[tail[a]]) > (side[head[a]] ^ isMoving[head[a]]);
        if (wasCut === isCut) continue;
        loss += isCut ? capacity[a] : -capacity[a];
        closeness += isCut ? this.#closeness[a] : -this.#closeness[a];
      }
    }
    for (const v of vertices) isMoving[v] = 0;
    this.counter.tick(4 + steps);
    return { loss, closeness };
  }
}
