import type { Point } from "../../../plot/drawing/geometry.ts";

/** The direction from one point to another, in the degrees that SVG's `rotate` takes. */
export function heading([ax, ay]: Point, [bx, by]: Point): number {
  return Math.atan2(by - ay, bx - ax) * 180 / Math.PI;
}
