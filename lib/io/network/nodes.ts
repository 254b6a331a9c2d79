/** A file of nodes beside the network: a sheet with or without a header, or GeoJSON points. */

import { counted } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import type { Column } from "../column.ts";
import type { Document } from "../content.ts";
import { toId } from "../names.ts";
import { isMissing, isNumber } from "../numbers.ts";
import { readTable, type Table } from "../table.ts";
import type { Position } from "./draft.ts";
import type { Reading } from "./reading.ts";
import { coordinateIn } from "./shapes.ts";
import { axesOf, labelsOf, type Vertices } from "./vertices.ts";
import { ARC_ID, AXES, LABELS, VERTEX, VERTEX_ID } from "./vocabulary.ts";

const POINT = /^(?:SRID=\d+;)?POINT ?Z?M? ?\((\S+) ([^\s)]+)[^()]*\)$/i;

/** Gives the vertices their places and labels. Rows for vertices that the network lacks are passed over. */
export async function readNodes(document: Document, vertices: Vertices, reading: Reading): Promise<void> {
  const { origin, body } = document;
  const { vertexCost } = reading.options;
  const isGeojson = typeof body === "string" && /^\W{0,99}\{/.test(body);
  const points = isGeojson ? (await import("./formats/geojson.ts")).readPoints(document) : undefined;
  const table = points?.table ?? sheetOfNodes(document, vertexCost);
  reading.ignoreIn(table);
  const placeOf = points ? (row: number) => points.places[row] : placesIn(table, vertexCost);
  table.use(...vertexCost === undefined ? [] : table.lookUp(vertexCost));
  const key = keyColumn(table, vertices);
  const ids = Array.from({ length: table.size }, (_, row) => vertices.find(key.id(row)));
  if (!placeOf && vertexCost === undefined && labelsOf(table).length === 0) {
    throw origin.error('no heading is "x", "y" or "label"; need a header such as id, x, y', table.line(0));
  }
  vertices.describe({ table, ids });

  const firstRows = new Map<Id, number>();
  ids.forEach((id, row) => {
    const place = id === undefined ? undefined : placeOf?.(row);
    if (id === undefined || !place) return;
    const moves = firstRows.has(id) && String(placeOf!(firstRows.get(id)!)) !== String(place);
    if (moves) throw origin.listedTwice(id, table.line(firstRows.get(id)!), table.line(row));
    firstRows.set(id, row);
    vertices.coordinates.set(id, [place[0], place[1]]);
  });
  const unplaced = vertices.ids.size - vertices.coordinates.size;
  if (placeOf && unplaced > 0) reading.notes.push(`${counted(unplaced, "vertex", "vertices")} with no place`);
}

function sheetOfNodes(document: Document, cost: string | undefined): Table {
  const { body } = document;
  const known = [VERTEX, VERTEX_ID, ...LABELS, ...AXES.flat()];
  const header = (cells: string[]): boolean =>
    !cells.some(isNumber) && cells.some((cell) => cell === cost || known.some((headings) => headings.has(cell)));
  const plain = typeof body === "string" ? body.replace(/^~\s*/, "") : body; // TNTP may put "~" before a header.
  return readTable({ ...document, body: plain }, { spaced: true, header });
}

/** Each row's place, from two headed columns, from well-known text, or with no header from the second and third. */
function placesIn(table: Table, cost: string | undefined): ((row: number) => Position | undefined) | undefined {
  const isByPlace = !table.hasHeader && table.columns.length > 2 &&
    !table.lookUp(cost ?? "").includes(table.columns[1]);
  const axes = isByPlace ? table.columns.slice(1, 3) : axesOf(table)[0];
  const points = table.unused.find((column) => POINT.test(column.distinct(1)[0] ?? ""));
  table.use(...axes ?? [points]);
  if (axes) {
    const isBlank = (row: number): boolean => axes.every((column) => isMissing(column.text(row)));
    return (row) => isBlank(row) ? undefined : axes.map((column) => coordinateIn(column, row));
  }
  return points && ((row) => {
    const place = POINT.exec(points.text(row))?.slice(1).map(Number);
    if (place?.every(Number.isFinite) || /^$|EMPTY$/i.test(points.text(row))) return place;
    throw points.error(row, "the place", "a POINT");
  });
}

/** The column that names the most vertices. Among equals it is the one headed as the vertex, or else as an id. */
function keyColumn(table: Table, vertices: Vertices): Column {
  const columns = table.hasHeader ? [...table.unused, ...table.index ? [table.index] : []] : table.columns.slice(0, 1);
  const found = new Map(columns.map((column) => [column, column.texts().map((cell) => vertices.find(toId(cell)))]));
  const countOf = (column: Column): number => new Set(found.get(column)!.filter((id) => id !== undefined)).size;
  const most = columns.reduce((most, column) => Math.max(most, countOf(column)), 1);
  const fullest = columns.filter((column) => countOf(column) === most);
  const tests = [VERTEX.has, VERTEX_ID.has, (heading: string) => !ARC_ID.has(heading) && heading !== "", () => true];
  const [first, ...rest] =
    tests.map((test) => fullest.filter(({ heading }) => test(heading))).find(({ length }) => length) ?? [];
  if (!first) throw table.origin.error("it names no vertex of the network", undefined, { code: "unknown-name" });
  const rivals = rest.filter((column) => String(found.get(column)) !== String(found.get(first)));
  return table.only([first, ...rivals], "the vertex");
}
