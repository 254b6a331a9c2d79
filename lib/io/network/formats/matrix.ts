/** An adjacency matrix, as a sheet or as JSON. The entry in row i and column j is the capacity from i to j. */

import { counted, quote } from "../../../base/text.ts";
import { isTotal } from "../../aliases.ts";
import { readCells } from "../../cells.ts";
import type { Document } from "../../content.ts";
import { looksLikeJson, member } from "../../json.ts";
import { looseKey } from "../../names.ts";
import { decimalMarkOf, isMissing, isText, Numbers } from "../../numbers.ts";
import { type Draft, DraftBuilder } from "../draft.ts";
import { parseData, squareRows } from "./json_attributes.ts";
import { isZero, matrixRows, namesAcross } from "./places.ts";

type Row = string[] & { line: number };

export function readMatrix(document: Document): Draft {
  const { origin, body } = document;
  const sheet = looksLikeJson(body) ? undefined : readCells(document, { spaced: true });
  const written = sheet
    ? matrixRows(Array.from({ length: sheet.size }, (_, i) => rowAt(sheet.line(i), sheet.row(i))))
      .filter((row, i) => i === 0 || !row.every((cell) => cell === "" || cell === "-")) // A row of units.
    : rowsOfJson(document);
  const rows = withNamesFirst(written);
  if (rows.length === 0) throw origin.error("it has no square array of numbers");
  const across = namesAcross(rows);
  const entries = across ? rows.slice(1).map((row) => rowAt(row.line, row.slice(1))) : rows;
  const heads = across ?? rows.map((_, j) => String(j));
  const headOf = new Map(heads.map((name) => [looseKey(name), name]));
  const tails = across ? rows.slice(1).map(([name]) => headOf.get(looseKey(name))!) : heads;
  const named = across ? undefined : rows.find((row) => row.some(isText));
  if (named) {
    throw origin.error("a matrix needs the same names across its top as down its first column, or none", named.line);
  }

  // A column that no row is named for may hold totals or remarks.
  const hasRow = new Set(tails);
  const isAside = (j: number): boolean =>
    !hasRow.has(heads[j]) && (isTotal(heads[j]) || entries.every((row) => isMissing(row[j] ?? "") || isText(row[j])));
  const columns = [...heads.keys()].filter((j) => !isAside(j));
  const decimal = document.decimal ?? decimalMarkOf(entries.flat());
  const numbers = new Numbers(origin, {
    decimal,
    trustPoints: decimal ? decimal === "point" : sheet?.separator !== ";",
  });
  const builder = new DraftBuilder(document);
  for (const j of columns) builder.addVertex(heads[j], rows[0].line);
  entries.forEach((row, i) => {
    if (row.length > heads.length) {
      throw origin.error(
        `the row ${quote(tails[i])} has more entries than the matrix's ${counted(heads.length, "row")}`,
        row.line,
      );
    }
    for (const j of columns.filter((j) => !isZero(row[j] ?? ""))) {
      builder.addArc([tails[i], heads[j]], row.line, [["value", `${numbers.amount(row[j], "an entry", row.line)}`]]);
    }
  });
  const draft = builder.draft("an adjacency matrix", "field");
  return { ...draft, capacity: draft.arcs.columns[0], direction: "forward", isMirrored: true };
}

/** The rows, with a column of names that stands elsewhere moved to the front. */
function withNamesFirst(rows: Row[]): Row[] {
  const j = rows[1]?.findIndex((cell) => isText(cell) && rows[0].includes(cell)) ?? -1;
  return j <= 0 ? rows : rows.map((row) => rowAt(row.line, [row[j] ?? "", ...row.toSpliced(j, 1)]));
}

function rowAt(line: number, cells: string[]): Row {
  return Object.assign(cells, { line });
}

/** The file is the matrix, or has it as a member, perhaps beside the names of its rows. */
function rowsOfJson(document: Document): Row[] {
  const root = parseData(document);
  const matrix = [root, ...root.children].find((json) => squareRows(json).length > 0);
  const rows = matrix ? squareRows(matrix).map((cells, i) => rowAt(matrix.children[i].line, cells)) : [];
  const labels = member(root, "nodes", "vertices", "labels", "names", "index")?.children ?? [];
  if (labels.length === 0 || labels.length !== rows.length) return rows;
  const names = labels.map((label) => (member(label, "id", "name") ?? label).text);
  return [rowAt(root.line, ["", ...names]), ...rows.map((row, i) => rowAt(row.line, [names[i], ...row]))];
}
