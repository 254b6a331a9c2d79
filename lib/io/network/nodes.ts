/** A sheet of vertices: an id, x and y, and perhaps a label. TNTP's node files are such sheets. */

import { counted } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import type { Document } from "../content.ts";
import {
  column,
  findHeading,
  firstBelowTitles,
  HEADER_DEPTH,
  isIndexHeading,
  skipTitles,
  type Table,
} from "../headings.ts";
import { type Roster, toId } from "../names.ts";
import { isMissing, isNumber } from "../numbers.ts";
import { Sheet } from "../sheet.ts";
import type { NetworkDraft } from "./draft.ts";

const X = /\b(?:x|xcoord|lon|long|lng|longitude|easting)\b/, Y = /\b(?:y|ycoord|lat|latitude|northing)\b/;

/** The columns of x and y, if these are the headings of both. */
export function coordinateColumns(headings: string[]): [number, number] | undefined {
  const x = findHeading(headings, X), y = findHeading(headings, Y);
  return x >= 0 && y >= 0 && !headings.some(isNumber) ? [x, y] : undefined;
}

/** Adds the sheet's coordinates and labels to the draft. Rows for vertices that the network lacks are passed over. */
export function readNodes(document: Document, draft: NetworkDraft, vertices: Roster): void {
  const sheet = new Sheet(document, { spaced: true }), { origin } = sheet, table = nodeTable(sheet);
  const { headings, body } = table, [x, y] = coordinateColumns(headings)!;
  const label = findHeading(headings, /^label$/, /\bname$/), id = idColumn(table, [x, y], vertices);
  if (id < 0) throw origin.error("it names no vertex of the network; need rows of id, x, y");

  const numbers = sheet.numbers([...column(body, x), ...column(body, y)]), lines = new Map<Id, number>();
  for (const { cells, line } of body) {
    const vertex = vertices.find(toId(cells[id] ?? ""));
    if (vertex === undefined) continue;
    if (label !== id && cells[label]) draft.labels.set(vertex, String(toId(cells[label])));
    if (isMissing(cells[x] ?? "") && isMissing(cells[y] ?? "")) continue;
    const [across, up] = [x, y].map((j) => numbers.read(cells[j] ?? "", "a coordinate", line));
    if (!Number.isFinite(across + up)) throw origin.error("a coordinate is infinite", line);
    const moves = lines.has(vertex) && String(draft.coordinates.get(vertex)) !== String([across, up]);
    if (moves) throw origin.listedTwice(vertex, lines.get(vertex)!, line);
    lines.set(vertex, line);
    draft.coordinates.set(vertex, [across, up]);
  }
  const unplaced = vertices.ids.filter((vertex) => !draft.coordinates.has(vertex)).length;
  if (unplaced > 0) origin.warn(`it gives no place for ${counted(unplaced, "vertex", "vertices")}`);
}

/** Where no header names the coordinates, the columns are taken in the usual order. */
function nodeTable(sheet: Sheet): Table {
  const rows = sheet.rows(), named = rows.slice(0, HEADER_DEPTH).findIndex(({ cells }) => coordinateColumns(cells));
  const first = named >= 0 ? named : firstBelowTitles(rows), hasHeader = !rows[first].cells.some(isNumber);
  skipTitles(rows.slice(0, first), sheet.origin);
  // TNTP may put "~" before a header.
  const headings = named >= 0 ? rows[named].cells.filter((cell) => cell !== "~") : ["id", "x", "y"];
  return { headings, body: rows.slice(first + Number(hasHeader)) };
}

/** The column that names the most vertices, or −1. One of row numbers loses a draw. */
function idColumn({ headings, body }: Table, taken: number[], vertices: Roster): number {
  let best = -1, most = 0;
  for (const [j, heading] of headings.entries()) {
    const found = column(body, j).filter((cell) => vertices.find(toId(cell)) !== undefined);
    const score = found.length - (isIndexHeading(heading) ? 0.5 : 0);
    if (score > most && !taken.includes(j)) [best, most] = [j, score];
  }
  return best;
}
