/** Lines that stop at the side of another and share no point with it, as at a T that was drawn by eye. */

import type { Origin } from "../origin.ts";
import type { Position } from "./draft.ts";
import { distance } from "./junctions.ts";

/**
 * Finds the `ends` at which one line stops, alone, within `gap` of the side of another. In `paths`, each is put into
 * the line that it touches. A path is a line as the numbers of its points, which lie at `places`.
 */
export function joinLooseEnds(
  paths: readonly number[][],
  places: readonly Position[],
  gap: number,
  origin: Origin,
): { paths: number[][]; ends: number[] } {
  const neighbours = soleNeighbours(paths, places.length);
  const loose = [...places.keys()].filter((p) => neighbours[p] >= 0);
  const grid = new Grid(loose, places, Math.max(gap, meanSegment(paths, places)) || 1);
  const ends = new Set<number>();

  /** The loose ends beside the segment from p to q, in order along it. */
  function endsBeside(p: number, q: number): number[] {
    const a = places[p];
    const b = places[q];
    const near = grid.around(a, b, gap);
    origin.tick(1 + near.length);
    const isOwn = (r: number): boolean => r === p || r === q;
    const found = near.filter((end) => !isOwn(end) && !isOwn(neighbours[end]) && isBeside(places[end], a, b, gap));
    for (const end of found) ends.add(end);
    return found.sort((r, s) => distance(a, places[r]) - distance(a, places[s]));
  }
  const joined = paths.map((path) => {
    const points = path.slice(0, 1);
    for (let i = 1; i < path.length; i++) {
      for (const end of endsBeside(path[i - 1], path[i])) points.push(end);
      points.push(path[i]);
    }
    return points;
  });
  return { paths: joined, ends: [...ends] };
}

const NONE = -1;
const SEVERAL = -2;

/** For each point, the one point that lines lead to from it, or a negative number. */
function soleNeighbours(paths: readonly number[][], size: number): Int32Array {
  const neighbours = new Int32Array(size).fill(NONE);
  function meet(p: number, neighbour: number): void {
    neighbours[p] = neighbours[p] === NONE || neighbours[p] === neighbour ? neighbour : SEVERAL;
  }
  for (const path of paths) {
    for (let i = 1; i < path.length; i++) {
      meet(path[i], path[i - 1]);
      meet(path[i - 1], path[i]);
    }
  }
  return neighbours;
}

function meanSegment(paths: readonly number[][], places: readonly Position[]): number {
  let length = 0;
  let segments = 0;
  for (const path of paths) {
    for (let i = 1; i < path.length; i++) length += distance(places[path[i - 1]], places[path[i]]);
    segments += path.length - 1;
  }
  return length / Math.max(1, segments);
}

/** Some points, sorted into squares. */
class Grid {
  readonly #points: number[];
  readonly #side: number;
  readonly #columns = new Map<number, Map<number, number[]>>();

  constructor(points: number[], places: readonly Position[], side: number) {
    this.#points = points;
    this.#side = side;
    for (const p of points) {
      const [i, j] = places[p].map((coordinate) => Math.floor(coordinate / side));
      const column = this.#columns.get(i) ?? new Map<number, number[]>();
      const square = column.get(j) ?? [];
      square.push(p);
      this.#columns.set(i, column.set(j, square));
    }
  }

  /** All the points within `margin` of the box with corners a and b, and some more. */
  around(a: Position, b: Position, margin: number): number[] {
    const first = (axis: number): number => Math.floor((Math.min(a[axis], b[axis]) - margin) / this.#side);
    const count = (axis: number): number =>
      Math.floor((Math.max(a[axis], b[axis]) + margin) / this.#side) - first(axis) + 1;
    const west = first(0);
    const south = first(1);
    const width = count(0);
    const height = count(1);
    if (width * height > this.#points.length) return this.#points;
    const found: number[] = [];
    for (let i = 0; i < width; i++) {
      const column = this.#columns.get(west + i);
      for (let j = 0; column && j < height; j++) {
        for (const p of column.get(south + j) ?? []) found.push(p);
      }
    }
    return found;
  }
}

/** Whether a point is within `gap` of the segment from a to b, and not beyond its ends. */
function isBeside([x, y]: Position, [ax, ay]: Position, [bx, by]: Position, gap: number): boolean {
  const dx = bx - ax;
  const dy = by - ay;
  const squaredLength = dx * dx + dy * dy;
  const along = (x - ax) * dx + (y - ay) * dy;
  const across = (x - ax) * dy - (y - ay) * dx;
  return along >= 0 && along <= squaredLength && across * across <= gap * gap * squaredLength;
}
