/** A file of nodes beside the network: a sheet with or without a header, or GeoJSON points. */

import { counted } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import type { Column } from "../column.ts";
import type { Content, Document, FurtherFile } from "../content.ts";
import { isMissing, isNumber } from "../numbers.ts";
import { readTable, type Table } from "../table.ts";
import type { Position } from "./draft.ts";
import type { Reading } from "./reading.ts";
import { coordinateIn } from "./shapes.ts";
import { axesOf, labelsOf, type Vertices } from "./vertices.ts";
import { AXES, LABELS, ROW_NUMBER, VERTEX, VERTEX_ID } from "./vocabulary.ts";

/** Gives the vertices their places and labels. Rows for vertices that the network lacks are passed over. */
export async function readNodes(file: Content | FurtherFile, vertices: Vertices, reading: Reading): Promise<void> {
  const document = await reading.open(file, "the nodes");
  const { origin, body } = document;
  const { vertexCost } = reading.options;
  const isGeojson = typeof body === "string" && /^\W{0,99}\{/.test(body);
  const points = isGeojson ? (await import("./formats/geojson.ts")).readPoints(document) : undefined;
  const table = points?.table ?? sheetOfNodes(document, vertexCost);
  reading.ignoreIn(table);
  table.use(...table.lookUp(vertexCost ?? ""));
  const places = points?.places ?? placesIn(table);
  const key = keyColumn(table, vertices);
  if (!places && vertexCost === undefined && labelsOf(table).length === 0) {
    throw origin.error('no heading is "x", "y" or "label"; need a header such as id, x, y', table.line(0));
  }
  const ids = Array.from({ length: table.size }, (_, row) => vertices.find(key.id(row)));
  vertices.describe({ table, ids });

  const placed = new Set<Id>();
  places?.forEach((place, row) => {
    const id = ids[row];
    if (id === undefined || !place) return;
    const [x, y] = place;
    const moves = placed.has(id) && `${vertices.coordinates.get(id)}` !== `${x},${y}`;
    if (moves) throw origin.listedTwice(id, table.line(ids.indexOf(id)), table.line(row));
    placed.add(id);
    vertices.coordinates.set(id, [x, y]);
  });
  const unplaced = vertices.ids.size - vertices.coordinates.size;
  if (places && unplaced > 0) reading.notes.push(`${counted(unplaced, "vertex", "vertices")} with no place`);
}

function sheetOfNodes(document: Document, cost: string | undefined): Table {
  const { body } = document;
  const known = [VERTEX, VERTEX_ID, ...LABELS, ...AXES.flat()];
  const header = (cells: string[]): boolean =>
    !cells.some(isNumber) && cells.some((cell) => cell === cost || known.some((headings) => headings.has(cell)));
  const plain = typeof body === "string" ? body.replace(/^~\s*/, "") : body; // TNTP may put "~" before a header.
  return readTable({ ...document, body: plain }, { spaced: true, header });
}

/** Each row's place, from two headed columns, or with no header from the second and third. */
function placesIn(table: Table): (Position | undefined)[] | undefined {
  const axes = table.hasHeader ? axesOf(table)[0] : table.columns.slice(1, 3).filter((x) => table.unused.includes(x));
  if (axes?.length !== 2) return undefined;
  table.use(...axes);
  const isBlank = (row: number): boolean => axes.every((column) => isMissing(column.text(row)));
  return Array.from(
    { length: table.size },
    (_, row) => isBlank(row) ? undefined : axes.map((x) => coordinateIn(x, row)),
  );
}

/** The column that names vertices of the network. Of several, it is the one headed as the vertex, or else as an id. */
function keyColumn(table: Table, vertices: Vertices): Column {
  const own = table.hasHeader ? table.unused : table.columns.slice(0, 1);
  const others = own.filter(({ heading }) => !ROW_NUMBER.has(heading));
  for (const columns of [table.matching(VERTEX), table.matching(VERTEX_ID), others, [table.index ?? own].flat()]) {
    const found = columns.filter((column) => !column.every((row) => vertices.find(column.id(row)) === undefined));
    if (found.length > 0) return table.only(found, "the vertex");
  }
  throw table.origin.error("it names no vertex of the network", undefined, { code: "unknown-name" });
}
