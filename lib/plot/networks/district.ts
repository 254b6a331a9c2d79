/** Draws a district, which is a crowd of terminals, as one shape. */
import type * as Plot from "@observablehq/plot";
import { polylines } from "../drawing/diagram.ts";
import { bounds, type Point } from "../drawing/geometry.ts";
import type { Paint } from "../drawing/legend.ts";

/** How many pixels across a district is when it stands at a single point. */
export const DISTRICT_DISC = 22;

/** How thick the pen is that goes round a district's hull, and that follows a scattered district's own roads. */
const HULL_PEN = 9;
const SCATTER_PEN = 5;

/** A hull stands for a district if it takes in no more than this many other vertices for each member. */
const STRANGERS_A_MEMBER = 0.1;

/** The places of a district's vertices, of the arcs among them, and of all the other vertices. */
export interface Territory {
  members: Point[];
  roads: Point[][];
  strangers: Point[];
}

/** The convex hull where that is truthful, and else the members and their roads, run together by a thick pen. */
export function districtShape({ members, roads, strangers }: Territory, { fill, stroke }: Paint): Plot.Markish {
  const hull = convexHull(members);
  const enclosed = strangers.filter((point) => encloses(hull, point)).length;
  const isCompact = enclosed <= STRANGERS_A_MEMBER * members.length;
  const paths = isCompact ? [[...hull, hull[0]]] : [...members.map((point) => [point, point]), ...roads];
  const { width, height } = bounds(members);
  const pen = isCompact ? Math.max(HULL_PEN, DISTRICT_DISC - Math.max(width, height)) : SCATTER_PEN;
  const lines = paths.map((path) => ({ path }));
  return [
    polylines(lines, { stroke, strokeWidth: pen + 2 }),
    polylines(lines, { stroke: fill, strokeWidth: pen, fill: isCompact ? fill : "none" }),
  ];
}

/** The corners of the smallest convex polygon around the points, by Andrew's monotone chain. */
function convexHull(points: readonly Point[]): Point[] {
  const sorted = points.toSorted(([ax, ay], [bx, by]) => ax - bx || ay - by);
  const halfOf = (order: Point[]): Point[] => {
    const chain: Point[] = [];
    for (const point of order) {
      while (chain.length > 1 && turn(chain.at(-2)!, chain.at(-1)!, point) <= 0) chain.pop();
      chain.push(point);
    }
    return chain.slice(0, -1);
  };
  return sorted.length > 1 ? [...halfOf(sorted), ...halfOf(sorted.toReversed())] : sorted;
}

function encloses(hull: Point[], point: Point): boolean {
  return hull.every((corner, i) => turn(corner, hull[(i + 1) % hull.length], point) > 0);
}

/** Twice the signed area of a triangle. */
function turn([ax, ay]: Point, [bx, by]: Point, [cx, cy]: Point): number {
  return (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);
}
