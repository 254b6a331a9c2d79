/** Draws a district, which is a crowd of terminals, as one shape. */
import type * as Plot from "@observablehq/plot";
import { polygonContains, polygonHull } from "d3-polygon";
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
  const places = members.map(([x, y]): [number, number] => [x, y]);
  const hull = polygonHull(places) ?? places; // Fewer than three points have none.
  const enclosed = strangers.filter(([x, y]) => polygonContains(hull, [x, y])).length;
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
