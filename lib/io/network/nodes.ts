/** A sheet of vertices: an id, x and y, and perhaps a label. TNTP's node files are such sheets. */

import { counted } from "../../base/text.ts";
import type { Document } from "../content.ts";
import { column, findHeading, isTitle, skipTitles, wordsOf } from "../headings.ts";
import { type Roster, toId } from "../names.ts";
import { isMissing, isNumber } from "../numbers.ts";
import { Sheet } from "../sheet.ts";
import type { NetworkDraft } from "./draft.ts";

const X = /\b(?:x|xcoord|lon|long|lng|longitude|easting)\b/, Y = /\b(?:y|ycoord|lat|latitude|northing)\b/;

/** Adds the sheet's coordinates and labels to the draft. Rows for vertices that the network lacks are passed over. */
export function readNodes(document: Document, draft: NetworkDraft, vertices: Roster): void {
  const sheet = new Sheet(document, { spaced: true }), { origin } = sheet, rows = sheet.rows();
  const named = rows.slice(0, 20).findIndex(({ cells }) =>
    findHeading(cells, X) >= 0 && findHeading(cells, Y) >= 0 && !cells.some(isNumber)
  );
  const first = named >= 0 ? named : Math.max(0, rows.findIndex((row) => !isTitle(row)));
  skipTitles(rows.slice(0, first), origin);
  const hasHeader = named >= 0 || !rows[first].cells.some(isNumber);
  const headings = named >= 0 ? rows[named].cells : ["id", "x", "y"], body = rows.slice(first + Number(hasHeader));
  const x = findHeading(headings, X), y = findHeading(headings, Y);
  const label = findHeading(headings, /^label$/, /\bname$/);
  // The ids are in whichever other column names the most vertices; a blank heading is a row number's, and comes last.
  const others = headings.map((_, j) => j).filter((j) => j !== x && j !== y);
  const hits = others.map((j) =>
    column(body, j).filter((cell) => vertices.find(toId(cell)) !== undefined).length -
    Number(!wordsOf(headings[j])) / 2
  );
  if (!hits.some((count) => count > 0)) throw origin.error("it names no vertex of the network; need rows of id, x, y");
  const id = others[hits.indexOf(hits.reduce((a, b) => Math.max(a, b)))];

  const numbers = sheet.numbers([...column(body, x), ...column(body, y)]);
  for (const { cells, line } of body) {
    const vertex = vertices.find(toId(cells[id] ?? ""));
    if (vertex === undefined) continue;
    if (label !== id && cells[label]) draft.labels.set(vertex, String(toId(cells[label])));
    if (isMissing(cells[x] ?? "") && isMissing(cells[y] ?? "")) continue;
    const [across, up] = [x, y].map((j) => numbers.read(cells[j] ?? "", "a coordinate", line));
    if (!Number.isFinite(across + up)) throw origin.error("a coordinate is infinite", line);
    draft.coordinates.set(vertex, [across, up]);
  }
  const unplaced = vertices.ids.filter((vertex) => !draft.coordinates.has(vertex)).length;
  if (unplaced > 0) origin.warn(`it gives no place for ${counted(unplaced, "vertex", "vertices")}`);
}
