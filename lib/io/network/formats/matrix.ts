/** An adjacency matrix, as a sheet or as JSON. The entry in row i and column j is the capacity from i to j. */

import { quote } from "../../../base/text.ts";
import { isTotal } from "../../aliases.ts";
import { readCells } from "../../cells.ts";
import type { Document } from "../../content.ts";
import { looksLikeJson, member } from "../../json.ts";
import { looseKey } from "../../names.ts";
import { decimalMarkOf, isText, Numbers } from "../../numbers.ts";
import { type Draft, DraftBuilder } from "../draft.ts";
import { parseData, squareRows } from "./json_attributes.ts";
import { isZero, namesAcross, type PlaceRow, rowAt, rowsOfMatrix } from "./places.ts";

export function readMatrix(document: Document): Draft {
  const { origin, body } = document;
  const sheet = looksLikeJson(body) ? undefined : readCells(document, { spaced: true });
  const rows = sheet ? rowsOfMatrix(sheet) : rowsOfJson(document);
  if (rows.length === 0) throw origin.error("it has no square array of numbers");
  const across = namesAcross(rows);
  if (!across && rows.some((row) => row.some(isText))) {
    throw origin.error("a matrix needs the same names across its top as down its first column, or none", rows[0].line);
  }
  const heads = across ?? rows.map((_, j) => String(j));
  const headOf = new Map(heads.map((name) => [looseKey(name), name]));
  const size = isTotal(heads.at(-1)!) ? heads.length - 1 : heads.length;
  const decimal = document.decimal ?? decimalMarkOf(rows.flat());
  const trustPoints = decimal ? decimal === "point" : sheet?.separator !== ";";
  const numbers = new Numbers(origin, { decimal, trustPoints });

  const builder = new DraftBuilder(document);
  for (const head of heads.slice(0, size)) builder.addVertex(head, rows[0].line);
  rows.slice(across ? 1 : 0).forEach((row, i) => {
    const [tail, entries] = across ? [headOf.get(looseKey(row[0])), row.slice(1)] : [heads[i], row];
    if (entries.length > heads.length) {
      throw origin.error(`the row ${quote(tail)} has more entries than rows`, row.line);
    }
    for (const [j, entry] of entries.slice(0, size).entries()) {
      if (isZero(entry)) continue;
      builder.addArc([tail, heads[j]], row.line, [["value", `${numbers.read(entry, "an entry", row.line)}`]]);
    }
  });
  const draft = builder.draft("an adjacency matrix", "field");
  return { ...draft, capacity: draft.arcs.columns[0], direction: "forward", isMirrored: true };
}

/** The file is the matrix, or has it as a member, perhaps beside the names of its rows. */
function rowsOfJson(document: Document): PlaceRow[] {
  const root = parseData(document);
  const matrix = [root, ...root.children].find((json) => squareRows(json).length > 0);
  const rows = matrix ? squareRows(matrix).map((cells, i) => rowAt(matrix.children[i].line, cells)) : [];
  const labels = member(root, "nodes", "vertices", "labels", "names", "index")?.children ?? [];
  if (labels.length === 0 || labels.length !== rows.length) return rows;
  const names = labels.map((label) => (member(label, "id", "name") ?? label).text);
  return [rowAt(root.line, ["", ...names]), ...rows.map((row, i) => rowAt(row.line, [names[i], ...row]))];
}
