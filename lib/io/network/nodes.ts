/** A sheet of vertices: an id, x and y, and perhaps a label or a cost. TNTP's node files are such sheets. */

import { counted } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import type { Document } from "../content.ts";
import { type Field, Fields } from "../fields.ts";
import { findHeading, firstBelowTitles, HEADER_DEPTH, isIndexHeading, skipTitles } from "../headings.ts";
import { type Table, wordsOf } from "../headings.ts";
import { type NameIndex, toId } from "../names.ts";
import { isMissing, isNumber } from "../numbers.ts";
import { Sheet } from "../sheet.ts";
import type { NetworkDraft } from "./draft.ts";
import type { ReadNetworkOptions } from "./options.ts";
import type { VertexTable } from "./vertex_fields.ts";

/** Headings of the two coordinates, the surest first. */
const AXES = [
  [/\b(?:lon|long|lng|longitude|longitud|langengrad)\b/, /\b(?:lat|latitude|latitud|breitengrad)\b/],
  [/\b(?:x|xcoord|easting|rechtswert)\b/, /\b(?:y|ycoord|northing|hochwert)\b/],
];
const ID = /^(?:(?:node|vertex|bus|knoten) ?)?(?:id|no|nr|number|osmid)?$/;

/** The columns of x and y, if these are the headings of both. Of two such pairs, the one further left. */
export function coordinateColumns(headings: string[]): number[] | undefined {
  if (headings.some(isNumber)) return undefined;
  const pairs = AXES.map((axes) => axes.map((axis) => findHeading(headings, axis)));
  return pairs.filter((pair) => !pair.includes(-1)).sort((a, b) => a[0] - b[0])[0];
}

/** Adds the sheet's coordinates and labels to the draft. Rows for vertices that the network lacks are passed over. */
export function readNodes(
  document: Document,
  draft: NetworkDraft,
  vertices: NameIndex,
  { ignore, vertexCost }: ReadNetworkOptions,
): VertexTable {
  const sheet = new Sheet(document, { spaced: true });
  const { origin } = sheet;
  const table = nodeTable(sheet, vertexCost);
  const fields = Fields.ofTable(table, origin, { ignore });
  const axes = coordinateColumns(table.headings)?.map((j) => fields.all[j]) ?? [];
  const isCost = ({ name }: Field): boolean => wordsOf(name) === wordsOf(vertexCost ?? "");
  const key = idField(fields.all.filter((field) => !axes.includes(field) && !isCost(field)), table.headings, vertices);
  if (!key) throw origin.error("it names no vertex of the network; need rows of id, x, y");
  fields.use(key, ...axes);

  const ids = key.values.map((cell) => vertices.find(toId(cell)));
  const lines = table.body.map(({ line }) => line);
  const nodes = { origin, ids, lines, fields, numbers: (cells: Iterable<string>) => sheet.numbers(cells) };
  const [label] = fields.candidates({ headings: [/^label$/, /\b(?:name|nom|nombre)$/] });
  label?.values.forEach((text, row) => {
    if (text && ids[row] !== undefined) draft.labels.set(ids[row], String(toId(text)));
  });
  if (axes.length > 0) readCoordinates(nodes, axes, draft, vertices);
  return nodes;
}

function readCoordinates(nodes: VertexTable, [xs, ys]: Field[], draft: NetworkDraft, vertices: NameIndex): void {
  const { origin, ids, lines } = nodes;
  const numbers = nodes.numbers([...xs.values, ...ys.values]);
  const firstLines = new Map<Id, number>();
  ids.forEach((id, row) => {
    const cells = [xs.values[row], ys.values[row]];
    if (id === undefined || cells.every(isMissing)) return;
    const [x, y] = cells.map((cell) => numbers.read(cell, "a coordinate", lines[row]));
    if (!Number.isFinite(x + y)) throw origin.error("a coordinate is infinite", lines[row]);
    const moves = firstLines.has(id) && String(draft.coordinates.get(id)) !== String([x, y]);
    if (moves) throw origin.listedTwice(id, firstLines.get(id)!, lines[row]);
    firstLines.set(id, lines[row]);
    draft.coordinates.set(id, [x, y]);
  });
  const unplaced = vertices.ids.filter((vertex) => !draft.coordinates.has(vertex)).length;
  if (unplaced > 0) origin.warn(`it gives no place for ${counted(unplaced, "vertex", "vertices")}`);
}

/** Where no header names the coordinates or the cost, the columns are taken in the usual order. */
function nodeTable(sheet: Sheet, cost: string | undefined): Table {
  const rows = sheet.rows();
  const namesCost = (cell: string): boolean => cost !== undefined && !isNumber(cell) && wordsOf(cell) === wordsOf(cost);
  const named = rows.slice(0, HEADER_DEPTH).findIndex(({ cells }) => coordinateColumns(cells) || cells.some(namesCost));
  const first = named >= 0 ? named : firstBelowTitles(rows);
  skipTitles(rows.slice(0, first), sheet.origin);
  const top = rows[first].cells.filter((cell) => cell !== "~"); // TNTP may put "~" before a header.
  const hasHeader = named >= 0 || !top.some(isNumber);
  const body = rows.slice(first + Number(hasHeader));
  if (named >= 0) return { headings: top, body };
  if (cost !== undefined && (hasHeader || top.length < 3)) return { headings: hasHeader ? top : [], body };
  if (hasHeader) sheet.origin.warn("no heading says x or y, so the columns were taken as id, x, y", rows[first].line);
  return { headings: ["id", "x", "y"], body };
}

/** The field that names the most different vertices. In a draw, one headed as an id wins, and row numbers lose. */
function idField(fields: Field[], headings: string[], vertices: NameIndex): Field | undefined {
  let best: Field | undefined;
  let most = 0.5;
  for (const field of fields) {
    const found = new Set(field.values.map((cell) => vertices.find(toId(cell))));
    found.delete(undefined);
    const isIndex = isIndexHeading(headings[field.index] ?? "id");
    const score = found.size + (isIndex ? -0.25 : 0.25 * Number(ID.test(wordsOf(field.name))));
    if (score > most) [best, most] = [field, score];
  }
  return best;
}
