/** Points, boxes and paths, in pixels, with y growing downwards. */
import { extremes } from "./numbers.ts";

export type Point = readonly [x: number, y: number];

export interface Size {
  width: number;
  height: number;
}

/** A rectangle, given by its centre. */
export interface Box extends Size {
  at: Point;
  /** How round its corners are. Default: as round as can be, so that a square box is a circle. */
  radius?: number;
}

export function cornerRadius({ width, height, radius = Infinity }: Box): number {
  return Math.min(width / 2, height / 2, radius);
}

export function length([ax, ay]: Point, [bx, by]: Point): number {
  return Math.hypot(bx - ax, by - ay);
}

/** The point a share `t` of the way from `a` to `b`, and then `aside` pixels to the left. */
export function between(a: Point, b: Point, t: number, aside = 0): Point {
  const dx = b[0] - a[0];
  const dy = b[1] - a[1];
  const turn = aside / (length(a, b) || 1);
  return [a[0] + t * dx + turn * dy, a[1] + t * dy - turn * dx];
}

/** The point a share `t` of the way along a path. */
export function along(path: readonly Point[], t: number): Point {
  const steps = path.slice(1).map((point, i) => length(path[i], point));
  let left = t * steps.reduce((sum, step) => sum + step, 0);
  let i = 0;
  while (i < steps.length - 1 && left > steps[i]) {
    left -= steps[i];
    i++;
  }
  return between(path[i], path[i + 1], left / (steps[i] || 1));
}

/** Points along a path, less than `step` pixels apart. */
export function trace(path: readonly Point[], step = 4): Point[] {
  const whole = path.slice(1).reduce((sum, point, i) => sum + length(path[i], point), 0);
  const steps = Math.ceil(whole / step) + 1;
  return Array.from({ length: steps + 1 }, (_, i) => along(path, i / steps));
}

/** How far a point is from the straight line between `a` and `b`. */
export function distanceTo([x, y]: Point, [ax, ay]: Point, [bx, by]: Point): number {
  const dx = bx - ax;
  const dy = by - ay;
  const nearest = ((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy || 1);
  const t = Math.max(0, Math.min(1, nearest));
  return Math.sqrt((ax + t * dx - x) ** 2 + (ay + t * dy - y) ** 2);
}

/** Points on a Bézier curve, by de Casteljau's rule. */
export function bezier(controls: readonly Point[], steps = 12): Point[] {
  return Array.from({ length: steps + 1 }, (_, step) => {
    let points = controls;
    while (points.length > 1) points = points.slice(1).map((point, i) => between(points[i], point, step / steps));
    return points[0];
  });
}

/** A path from the rim of one box to the rim of another, whose middle bows `bend` pixels to the left. */
export function connect(from: Box, to: Box, bend = 0): Point[] {
  const path = bend === 0 ? [from.at, to.at] : bezier([from.at, between(from.at, to.at, 0.5, 2 * bend), to.at]);
  return trim(path, from, to);
}

/** What is left of a path outside the boxes at its two ends. */
export function trim(path: readonly Point[], from: Box, to: Box): Point[] {
  return fromEdge(fromEdge(path, from).reverse(), to).reverse();
}

/** A path from where it first leaves a box, which is found by bisection. */
function fromEdge(path: readonly Point[], box: Box): Point[] {
  const first = path.findIndex((point) => !holds(box, point));
  if (first <= 0) return [...path];
  let inside = path[first - 1];
  let outside = path[first];
  while (length(inside, outside) > 0.25) {
    const middle = between(inside, outside, 0.5);
    if (holds(box, middle)) inside = middle;
    else outside = middle;
  }
  return [inside, ...path.slice(first)];
}

/** Whether a point is in a box, whose corners may be round. */
export function holds(box: Box, [x, y]: Point): boolean {
  const radius = cornerRadius(box);
  const dx = Math.abs(x - box.at[0]) - box.width / 2 + radius;
  const dy = Math.abs(y - box.at[1]) - box.height / 2 + radius;
  return Math.hypot(Math.max(dx, 0), Math.max(dy, 0)) <= radius;
}

/** Whether two boxes come closer than `gap`. */
export function overlap(a: Box, b: Box, gap = 0): boolean {
  return Math.abs(a.at[0] - b.at[0]) < (a.width + b.width) / 2 + gap &&
    Math.abs(a.at[1] - b.at[1]) < (a.height + b.height) / 2 + gap;
}

export function isInside({ at: [x, y], width, height }: Box, panel: Size): boolean {
  return x >= width / 2 && x <= panel.width - width / 2 && y >= height / 2 && y <= panel.height - height / 2;
}

export function dotAt(at: Point): Box {
  return { at, width: 0, height: 0 };
}

export function cornersOf({ at: [x, y], width, height }: Box): Point[] {
  return [[x - width / 2, y - height / 2], [x + width / 2, y + height / 2]];
}

/** The smallest box around the points. */
export function bounds(points: readonly Point[]): Box {
  const [left, right] = extremes(points.map(([x]) => x));
  const [top, bottom] = extremes(points.map(([, y]) => y));
  return { at: [(left + right) / 2, (top + bottom) / 2], width: right - left, height: bottom - top };
}

/** The move and scaling that make points fill a box. One axis may be stretched up to `stretch` times the other. */
export function fitting(points: readonly Point[], box: Box, stretch = 1): (point: Point) => Point {
  const { at: [x0, y0], width, height } = bounds(points);
  const across = width > 0 ? box.width / width : Infinity;
  const down = height > 0 ? box.height / height : Infinity;
  const most = width > 0 || height > 0 ? stretch * Math.min(across, down) : 0;
  return ([x, y]) => [box.at[0] + (x - x0) * Math.min(across, most), box.at[1] + (y - y0) * Math.min(down, most)];
}
