/** Joins the lines of a map where they share a point. A vertex is named by its place, as in "(8.54, 47.37)". */

import KDBush from "kdbush";
import { listed } from "../../base/text.ts";
import { type Id, Ids } from "../../graph/ids.ts";
import type { Origin } from "../origin.ts";
import type { Arcs } from "./arcs.ts";
import type { Position } from "./draft.ts";
import { askForBareLengths, hasUnit, inMetres, metresFrom } from "./lengths.ts";
import type { Reading } from "./reading.ts";
import { distance, isInDegrees } from "./shapes.ts";

/** A line, as the numbers of its points. */
type Path = number[];

/** Lines meet within `gap` of each other, on the plane that `project` takes their points to. */
type Snap = { gap: number; project(position: Position): Position };

/** Numbers the points of lines. Two at one place are apart if both have heights, and those differ. */
class Points {
  readonly places: Position[] = [];
  readonly #levels = new Map<string, number[]>();

  pathOf(line: Position[]): Path {
    return withoutRepeats(line.map((point) => this.#numberOf(point)));
  }

  /** Only a further point at a place has its height in its name. */
  nameOf(p: number): string {
    const [x, y, z] = this.places[p];
    return this.#levels.get(`${x} ${y}`)![0] === p ? `(${x}, ${y})` : `(${x}, ${y}, ${z})`;
  }

  #numberOf(point: Position): number {
    const [x, y, z] = point;
    const levels = this.#levels.get(`${x} ${y}`) ?? [];
    const known = levels.find((p) => z === undefined || (this.places[p][2] ?? z) === z);
    if (known !== undefined) return known;
    this.#levels.set(`${x} ${y}`, [...levels, this.places.length]);
    return this.places.push(point) - 1;
  }
}

/** Reads the option `snap`. One that is wider than most lines are long was meant in another unit. */
export function readSnap(lines: Position[][], origin: Origin, { options, notes }: Reading): Snap {
  const gap = Number(inMetres(String(options.snap ?? 0)));
  const asGiven = (position: Position): Position => position;
  if (gap === 0 || lines.length === 0) return { gap, project: asGiven };
  const onGround = lines.flat().every(isInDegrees) && metresFrom(lines[0][0]);
  const project = hasUnit(options.snap) ? onGround : asGiven;
  if (!project) throw askForBareLengths(origin, options);
  const isDot = (line: Position[]): boolean => line.every((point) => distance(point, line[0]) <= gap);
  const fits = (to: Snap["project"]) => lines.filter((line) => isDot(line.map(to))).length <= lines.length / 2;
  const length = `${gap} ${project === onGround ? "m" : onGround ? "in degrees" : "in the map's own units"}`;
  notes.push(`lines meet within ${length}`);
  if (fits(project)) return { gap, project };
  const fixes = onGround && fits(onGround) ? [{ options: { snap: `${gap}m` }, when: "instead, for metres" }] : [];
  throw origin.ambiguous(`\`snap\` is ${length}, which shrinks most of its lines to points`, fixes);
}

/**
 * An arc for each stretch of a line between two vertices. Lines that come within the gap of each other meet too, and
 * a point among `marks` is a vertex even in the middle of a line.
 */
export function joinByPlaces(
  shapes: Position[][][],
  marks: Position[] = [],
  { gap, project }: Snap,
  origin: Origin,
): { ids: Ids; arcs: Arcs } {
  const points = new Points();
  const { places } = points;
  const lineRows = shapes.flatMap((parts, row) => parts.map(() => row));
  let paths = shapes.flat().map((line) => {
    origin.tick(10 * line.length);
    return points.pathOf(line);
  });
  const plane = places.map(project);
  if (gap > 0) paths = joinLooseEnds(mergePoints(paths, plane, gap), plane, gap, origin).paths;
  const isJunction = findJunctions(paths, places.length);
  if (marks.length > 0) {
    const near = searchAmong(plane);
    for (const mark of marks) isJunction[near(project(mark), gap).sort((p, q) => p - q)[0]] = 1;
  }

  const stretches = paths.flatMap((path, i) => {
    const stops = [...path.keys()].filter((at) => isJunction[path[at]]);
    return stops.slice(1).map((stop, s) => ({ row: lineRows[i], path: path.slice(stops[s], stop + 1) }));
  });
  const ids = new Ids(0);
  const vertexAt = (p: number): number => ids.add(points.nameOf(p), () => "a junction");
  const ends = stretches.map(({ path }) => [vertexAt(path[0]), vertexAt(path[path.length - 1])]);
  const arcs = {
    rows: Int32Array.from(stretches, ({ row }) => row),
    tail: Int32Array.from(ends, ([u]) => u),
    head: Int32Array.from(ends, ([, v]) => v),
    capacity: new Float64Array(stretches.length),
    shapes: stretches.map(({ path }) => path.map((p) => places[p])),
  };
  return { ids, arcs };
}

/** Asks whether lines meet where they come within about a metre of each other, and share no point. */
export function askIfLinesNearlyMeet({ shapes }: Arcs, origin: Origin): void {
  const points = new Points();
  const { places } = points;
  const paths = shapes.map((shape) => points.pathOf(shape));
  const gap = places.every(isInDegrees) ? 0.00001 : 1;
  const ends = [...new Set(paths.flatMap((path) => [path[0], path[path.length - 1]]))];
  const joined = new Set(paths.flatMap((path) => [`${path[0]} ${path.at(-1)}`, `${path.at(-1)} ${path[0]}`]));
  const near = searchAmong(ends.map((p) => places[p]));
  const twins = ends.filter((p) => near(places[p], gap).some((i) => ends[i] < p && !joined.has(`${p} ${ends[i]}`)));
  const misses = [...new Set([...twins, ...joinLooseEnds(paths, places, gap, origin).ends])];
  if (misses.length === 0) return;
  throw origin.ambiguous(`lines almost meet at ${listed(misses, (p) => points.nameOf(p), 3)}`, [
    { options: { snap: gap }, when: gap < 1 ? "degrees, about a metre, to join them" : "to join them" },
    { options: { snap: 0 }, when: "if they do not meet" },
  ]);
}

/** For each point, the vertex that it lies on or within the gap of, if there is one. */
export function verticesAt(
  marks: Position[],
  coordinates: Map<Id, Position>,
  { gap, project }: Snap,
): (Id | undefined)[] {
  const ids = [...coordinates.keys()];
  const near = searchAmong([...coordinates.values()].map(project));
  return marks.map((mark) => ids[near(project(mark), gap)[0]]);
}

/** A search for the indices of the places within a radius of a point, and on its level. */
function searchAmong(places: readonly Position[]): (point: Position, radius: number) => number[] {
  const index = new KDBush(places.length);
  for (const [x, y] of places) index.add(x, y);
  index.finish();
  return ([x, y, z], radius) => index.within(x, y, radius).filter((p) => areLevel(places[p][2], z));
}

/** Heights are in metres, whatever x and y are in. One that is not given is level with any. */
function areLevel(height: number | undefined, other: number | undefined): boolean {
  return !(Math.abs(height! - other!) >= 1);
}

function withoutRepeats(path: Path): Path {
  return path.filter((p, at) => p !== path[at - 1]);
}

/** Moves each point to the first one within `gap` of it. */
function mergePoints(paths: Path[], places: Position[], gap: number): Path[] {
  const near = searchAmong(places);
  const leaders = new Int32Array(places.length).fill(-1);
  places.forEach((place, p) => {
    for (const q of leaders[p] < 0 ? near(place, gap) : []) if (leaders[q] < 0) leaders[q] = p;
  });
  return paths.map((path) => withoutRepeats(path.map((p) => leaders[p])));
}

/** Finds the `ends` at which a line stops, alone, within `gap` of another. In `paths`, each is put into that other. */
export function joinLooseEnds(
  paths: Path[],
  places: Position[],
  gap: number,
  origin: Origin,
): { paths: Path[]; ends: number[] } {
  const neighbours = soleNeighbours(paths, places.length);
  const loose = [...places.keys()].filter((p) => neighbours[p] >= 0);
  const near = searchAmong(loose.map((p) => places[p]));
  const ends = new Set<number>();

  function withEndsBeside(path: Path): Path {
    const own = new Set(path);
    const isOwn = (end: number): boolean => own.has(end) || own.has(neighbours[end]);
    return path.flatMap((q, at) => {
      if (at === 0) return q;
      const [a, b] = [places[path[at - 1]], places[q]];
      const candidates = near([(a[0] + b[0]) / 2, (a[1] + b[1]) / 2], distance(a, b) / 2 + gap).map((i) => loose[i]);
      origin.tick(1 + candidates.length);
      const found = candidates.filter((end) => isBeside(places[end], a, b, gap) && !isOwn(end));
      for (const end of found) {
        own.add(end);
        ends.add(end);
      }
      return [...found.sort((r, s) => distance(a, places[r]) - distance(a, places[s])), q];
    });
  }
  return { paths: paths.map(withEndsBeside), ends: [...ends] };
}

/** For each point, the one point that lines lead to from it, or a negative number. */
function soleNeighbours(paths: Path[], size: number): Int32Array {
  const [none, several] = [-1, -2];
  const neighbours = new Int32Array(size).fill(none);
  for (const path of paths) {
    path.forEach((p, at) => {
      for (const q of [path[at - 1], path[at + 1]]) {
        if (q !== undefined) neighbours[p] = neighbours[p] === none || neighbours[p] === q ? q : several;
      }
    });
  }
  return neighbours;
}

/** Whether a point is within `gap` of the segment from a to b, and on its level. */
function isBeside(point: Position, a: Position, b: Position, gap: number): boolean {
  const along = ((point[0] - a[0]) * (b[0] - a[0]) + (point[1] - a[1]) * (b[1] - a[1])) / distance(a, b) ** 2;
  const share = Math.min(1, Math.max(0, along));
  const nearest = a.map((start, axis) => start + share * (b[axis] - start));
  return distance(point, nearest) <= gap && areLevel(point[2], nearest[2]);
}

/**
 * For each of `size` points, whether it is a vertex: a line ends there, or lines part there. Lines that only run along
 * each other, as a street's two directions do, do not part.
 */
function findJunctions(paths: Path[], size: number): Uint8Array {
  const isJunction = new Uint8Array(size);
  // The two points between which each point was first seen, the lower first.
  const lower = new Int32Array(size).fill(-1);
  const upper = new Int32Array(size);
  for (const path of paths) {
    isJunction[path[0]] = 1;
    isJunction[path[path.length - 1]] = 1;
    for (let at = 1; at + 1 < path.length; at++) {
      const p = path[at];
      const low = Math.min(path[at - 1], path[at + 1]);
      const high = Math.max(path[at - 1], path[at + 1]);
      if (lower[p] >= 0 && (lower[p] !== low || upper[p] !== high)) isJunction[p] = 1;
      lower[p] = low;
      upper[p] = high;
    }
  }
  return isJunction;
}
