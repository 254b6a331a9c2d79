/** Turns the lines of a map into arcs, by finding the points at which they meet. */

import type { Position } from "./draft.ts";

/** Numbers points 0, 1, 2, … Those within `snap` of an earlier one get its number. */
export class Points {
  readonly list: Position[] = [];
  readonly #snap: number;
  /** The numbers of the points in each square of side `snap`, or with no snapping, at each place. */
  readonly #squares = new Map<string, number[]>();

  constructor(snap: number) {
    this.#snap = snap;
  }

  /** The number of a point, or −1. */
  find(point: Position): number {
    const steps = this.#snap > 0 ? [0, -1, 1] : [0];
    for (const across of steps) {
      for (const up of steps) {
        const near = this.#squares.get(this.#square(point, across, up));
        const found = near?.find((p) => distance(this.list[p], point) <= this.#snap);
        if (found !== undefined) return found;
      }
    }
    return -1;
  }

  add(point: Position): number {
    const known = this.find(point);
    if (known >= 0) return known;
    const square = this.#square(point, 0, 0);
    this.#squares.set(square, [...this.#squares.get(square) ?? [], this.list.length]);
    return this.list.push(point) - 1;
  }

  #square([x, y]: Position, across: number, up: number): string {
    const side = this.#snap;
    return side > 0 ? `${Math.floor(x / side) + across} ${Math.floor(y / side) + up}` : `${x} ${y}`;
  }
}

export function distance([ax, ay]: Position, [bx, by]: Position): number {
  return Math.hypot(ax - bx, ay - by);
}

/**
 * For each of `size` points, whether it is a vertex: a line ends there, or lines part there. Lines that only run along
 * each other, as a street's two directions do, do not part. A path is a line as the numbers of its points.
 */
export function findJunctions(paths: readonly number[][], size: number): Uint8Array {
  const isJunction = new Uint8Array(size);
  // The two points between which each point was first seen, the lower first.
  const lower = new Int32Array(size).fill(-1);
  const upper = new Int32Array(size);
  for (const path of paths) {
    isJunction[path[0]] = 1;
    isJunction[path[path.length - 1]] = 1;
    for (let i = 1; i + 1 < path.length; i++) {
      const p = path[i];
      const low = Math.min(path[i - 1], path[i + 1]);
      const high = Math.max(path[i - 1], path[i + 1]);
      if (lower[p] >= 0 && (lower[p] !== low || upper[p] !== high)) isJunction[p] = 1;
      lower[p] = low;
      upper[p] = high;
    }
  }
  return isJunction;
}

/** The stretches of a path from each junction to the next. */
export function stretchesOf(path: readonly number[], isJunction: Uint8Array): number[][] {
  const stops = [...path.keys()].filter((i) => isJunction[path[i]]);
  return stops.slice(1).map((stop, i) => path.slice(stops[i], stop + 1));
}
