/** Turns the lines of a map into arcs, by finding the points at which they meet. */

import type { Origin } from "../origin.ts";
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
      const low = Math.min(path[i - 1], path[i + 1]), high = Math.max(path[i - 1], path[i + 1]);
      if (lower[p] >= 0 && (lower[p] !== low || upper[p] !== high)) isJunction[p] = 1;
      lower[p] = low;
      upper[p] = high;
    }
  }
  return isJunction;
}

/**
 * Finds the `ends` at which one line stops, alone, within `gap` of the side of another, as at a T that was drawn with
 * no shared point. In `paths`, each is put into the line that it touches.
 */
export function joinLooseEnds(
  paths: readonly number[][],
  places: readonly Position[],
  gap: number,
  origin: Origin,
): { paths: number[][]; ends: number[] } {
  const neighbours = new Int32Array(places.length).fill(-1);
  const isLoose = new Uint8Array(places.length);
  function meet(p: number, neighbour: number): void {
    if (neighbours[p] < 0) isLoose[p] = 1;
    else if (neighbours[p] !== neighbour) isLoose[p] = 0;
    neighbours[p] = neighbour;
  }
  for (const path of paths) {
    for (let i = 1; i < path.length; i++) {
      meet(path[i], path[i - 1]);
      meet(path[i - 1], path[i]);
    }
  }
  const loose = [...places.keys()].filter((p) => isLoose[p]).sort((p, q) => places[p][0] - places[q][0]);
  const xs = loose.map((p) => places[p][0]);
  const ends = new Set<number>();

  /** The loose ends beside the segment from p to q, in order along it. */
  function endsBeside(p: number, q: number): number[] {
    const a = places[p], b = places[q];
    const strip = loose.slice(
      countBelow(xs, Math.min(a[0], b[0]) - 2 * gap),
      countBelow(xs, Math.max(a[0], b[0]) + 2 * gap),
    );
    origin.tick(strip.length);
    const isOwn = (end: number): boolean => [end, neighbours[end]].some((r) => r === p || r === q);
    const found = strip.filter((end) => isBeside(places[end], a, b, gap) && !isOwn(end));
    for (const end of found) ends.add(end);
    return found.sort((r, s) => distance(a, places[r]) - distance(a, places[s]));
  }
  const joined = paths.map((path) => path.flatMap((q, i) => i === 0 ? q : [...endsBeside(path[i - 1], q), q]));
  return { paths: joined, ends: [...ends] };
}

/** How many of the ascending numbers are below a limit. */
function countBelow(numbers: readonly number[], limit: number): number {
  let low = 0, high = numbers.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (numbers[middle] < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Whether a point is within `gap` of the segment from a to b, and not beyond its ends. */
function isBeside([x, y]: Position, [ax, ay]: Position, [bx, by]: Position, gap: number): boolean {
  const dx = bx - ax, dy = by - ay;
  const squaredLength = dx * dx + dy * dy;
  const along = (x - ax) * dx + (y - ay) * dy;
  const across = (x - ax) * dy - (y - ay) * dx;
  return along >= 0 && along <= squaredLength && across * across <= gap * gap * squaredLength;
}

/** The stretches of a path from each junction to the next. */
export function stretchesOf(path: readonly number[], isJunction: Uint8Array): number[][] {
  const stops = [...path.keys()].filter((i) => isJunction[path[i]]);
  return stops.slice(1).map((stop, i) => path.slice(stops[i], stop + 1));
}
