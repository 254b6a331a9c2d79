/** The lines of a table's rows, and the places that they give to vertices. */

import type { Id } from "../../graph/ids.ts";
import type { Column } from "../column.ts";
import { isMissing } from "../numbers.ts";
import type { Table } from "../table.ts";
import type { Arcs } from "./arcs.ts";
import type { Position } from "./draft.ts";
import { columnHeaded, cornerColumns, follows } from "./vocabulary.ts";

/** Well-known text, as OSMnx, QGIS and PostGIS write it. The groups are its further axes and its points. */
const LINE_STRING = /^(?:SRID=\d+;)?(?:MULTI)?LINESTRING ?(Z?M?) ?(\(.*\)|EMPTY)$/is;

/** Each row's line, from a column of well-known text or from four of coordinates. A row with no line has no parts. */
export function findShapes(table: Table): { columns?: Column[]; shapes?: Position[][][] } {
  const { unused, size } = table;
  const text = unused.find((column) => LINE_STRING.test(column.distinct(2).find((cell) => !isMissing(cell)) ?? ""));
  const columns = text ? [text] : cornerColumns(unused.map(({ heading }) => heading))?.map((j) => unused[j]);
  if (!columns) return {};
  table.use(...columns);
  const shapes = Array.from({ length: size }, (_, row) => text ? partsOfText(text, row) : partsOfCorners(columns, row));
  const flags = follows(table, "GMNS") ? columnHeaded(table, "dir_flag") : undefined;
  const isDrawnBackwards = (row: number): boolean => flags?.text(row) === "-1";
  return { columns, shapes: shapes.map((parts, row) => isDrawnBackwards(row) ? [parts.flat().reverse()] : parts) };
}

function partsOfText(column: Column, row: number): Position[][] {
  const text = column.text(row);
  const [, axes, points] = LINE_STRING.exec(text) ?? [];
  if (isMissing(text) || /^empty$/i.test(points)) return [];
  const size = /^m$/i.test(axes) ? 2 : 3; // A measure is no height.
  const positionOf = (point: string): Position => point.trim().split(/\s+/, size).map(Number);
  const parts = Array.from(points?.matchAll(/\(([^()]*)\)/g) ?? [], ([, part]) => part.split(",").map(positionOf));
  const isLine = (part: Position[]): boolean => part.length > 1 && part.every(([x, y]) => Number.isFinite(x + y));
  if (parts.length === 0 || !parts.every(isLine)) throw column.error(row, "the shape", "a LINESTRING");
  return parts;
}

function partsOfCorners(columns: Column[], row: number): Position[][] {
  if (columns.every((column) => isMissing(column.text(row)))) return [];
  const [x1, y1, x2, y2] = columns.map((column) => coordinateIn(column, row));
  return [[[x1, y1], [x2, y2]]];
}

export function coordinateIn(column: Column, row: number): number {
  const coordinate = column.number(row, "a coordinate");
  if (!Number.isFinite(coordinate)) throw column.error(row, "a coordinate", "a finite number");
  return coordinate;
}

/** The distance on the plane. */
export function distance([ax, ay]: Position, [bx, by]: Position): number {
  return Math.hypot(ax - bx, ay - by);
}

/** Whether a position can be a longitude and a latitude. */
export function isInDegrees([x, y]: Position): boolean {
  return Math.abs(x) <= 180 && Math.abs(y) <= 90;
}

/**
 * Places each vertex that has no coordinates at an end of its lines, and turns round a line that was drawn from its
 * arc's head. A vertex of several lines lies at the end that they share.
 */
export function placeByShapes(
  { tail, head, shapes }: Arcs,
  ids: readonly Id[],
  coordinates: Map<Id, [number, number]>,
): void {
  const tipsOf = (shape: Position[]): Position[] => [shape[0], shape[shape.length - 1]];
  const candidates = new Map<number, Position[]>();
  shapes.forEach((shape, a) => {
    for (const v of shape.length > 0 ? [tail[a], head[a]] : []) {
      const tips = tipsOf(shape);
      candidates.set(v, (candidates.get(v) ?? tips).filter((place) => tips.some((tip) => distance(tip, place) === 0)));
    }
  });
  function place(v: number, [x, y]: Position): void {
    if (!coordinates.has(ids[v])) coordinates.set(ids[v], [x, y]);
  }
  for (const [v, places] of candidates) if (places.length === 1) place(v, places[0]);

  const gap = (v: number, tip: Position): number => distance(coordinates.get(ids[v]) ?? tip, tip);
  shapes.forEach((shape, a) => {
    if (shape.length === 0) return;
    const [first, last] = tipsOf(shape);
    const isReversed = gap(tail[a], last) + gap(head[a], first) < gap(tail[a], first) + gap(head[a], last);
    if (isReversed) shapes[a] = shape.toReversed();
    place(tail[a], isReversed ? last : first);
    place(head[a], isReversed ? first : last);
  });
}
