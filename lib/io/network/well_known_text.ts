/** Lines and points in well-known text, as OSMnx, QGIS and PostGIS write them: `LINESTRING (0 0, 1 1)`. */

import type { Position } from "./draft.ts";

const LINE_STRING = /^(?:SRID=\d+;)?(?:MULTI)?LINESTRING ?(?:Z|M|ZM)? ?\(.*\)$/is;

export function isLineString(text: string): boolean {
  return LINE_STRING.test(text);
}

/** The points of each part of a line. Empty if the text is anything else. */
export function partsOfLineString(text: string): Position[][] {
  if (!isLineString(text)) return [];
  const parts = Array.from(text.matchAll(/\(([^()]*)\)/g), ([, points]) => points.split(",").map(positionOf));
  const isLine = (points: Position[]): boolean => points.length > 1 && points.every(([x, y]) => Number.isFinite(x + y));
  return parts.every(isLine) ? parts : [];
}

function positionOf(point: string): Position {
  const [x, y] = point.trim().split(/\s+/);
  return [Number(x), Number(y)];
}

/** The x and y of a point, as they are written. */
export function coordinatesOfPoint(text: string): string[] | undefined {
  return /^(?:SRID=\d+;)?POINT ?(?:Z|M|ZM)? ?\((\S+) ([^\s)]+)[^()]*\)$/i.exec(text)?.slice(1);
}
