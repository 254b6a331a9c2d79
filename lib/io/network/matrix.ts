/** An adjacency matrix, as a sheet or as JSON. The entry in row i and column j is the capacity from i to j. */

import type { InputError } from "../../base/errors.ts";
import { counted, quote } from "../../base/text.ts";
import type { Document } from "../content.ts";
import { FieldLedger } from "../fields.ts";
import { firstBelowTitles, skipTitles, widthOf, withoutTotal } from "../headings.ts";
import { type Json, looksLikeJson, member, parseJson } from "../json.ts";
import { looseKey, NameIndex, toId } from "../names.ts";
import { isMissing, isNumber, isText } from "../numbers.ts";
import type { Origin } from "../origin.ts";
import { type Row, Sheet } from "../sheet.ts";
import { NetworkDraft } from "./draft.ts";
import { mergeOpposites } from "./opposites.ts";
import type { ReadNetworkOptions } from "./options.ts";

export function readMatrix(document: Document, { undirected }: ReadNetworkOptions): NetworkDraft {
  const { origin, body } = document;
  const draft = new NetworkDraft("an adjacency matrix", origin);
  const isJson = typeof body === "string" && looksLikeJson(body);
  const rows = isJson ? rowsOfJsonFile(parseJson(body, origin)) : rowsOfSheet(document, draft);
  const heads = namesAcross(rows)?.map(toId);
  const entries = heads ? rows.slice(1) : rows;
  const vertices = new NameIndex(heads ?? [...rows.keys()]);
  const named = heads ? undefined : rows.find(({ cells }) => cells.some(isText));
  if (named) {
    throw origin.error("a matrix needs the same names across its top as down its first column, or none", named.line);
  }
  if (vertices.ids.length !== entries.length || widthOf(entries) > entries.length + Number(!!heads)) {
    throw origin.error(`it has ${counted(entries.length, "row")} of entries, and needs as many different columns`);
  }

  draft.vertices = [...vertices.ids];
  draft.capacityField = draft.attributes.addField("value");
  draft.describeCapacities = () => "the entries";
  for (const [i, { cells, line }] of entries.entries()) {
    const tail = heads ? vertices.find(toId(cells[0])) : i;
    if (tail === undefined) throw origin.error(`${quote(cells[0])} heads no column`, line);
    cells.slice(heads ? 1 : 0).forEach((cell, j) => {
      if (!isZero(cell)) draft.capacityField!.values[draft.add(tail, vertices.ids[j], line)] = cell;
    });
  }
  if (undirected) mergeOpposites(draft);
  return draft;
}

/** The rows between any titles and totals. A matrix may have a column of blanks, so none is dropped. */
function rowsOfSheet(document: Document, draft: NetworkDraft): Row[] {
  const sheet = new Sheet(document, { spaced: true });
  const rows: Row[] = [];
  sheet.forEach((row) => rows.push(row));
  draft.numbers = (cells) => sheet.numbers(cells);
  const first = isText(rows[0].cells.at(-1)!) ? firstBelowTitles(rows) : 0;
  skipTitles(rows.slice(0, first), sheet.origin);
  const table = withoutTotal(rows.slice(first), sheet.origin);
  return table[0]?.cells.some(isText) ? namesAndEntries(table, sheet.origin) : table;
}

/** A matrix with its names in the first column, and without a row of units or a column of remarks. */
function namesAndEntries([top, ...below]: Row[], origin: Origin): Row[] {
  const body = below.filter(({ cells }) =>
    !cells.every(isMissing) || (cells[0] !== "" && top.cells.includes(cells[0]))
  );
  const across = new Set(top.cells.map(looseKey));
  const fields = FieldLedger.ofTable({ headings: top.cells, body }, origin);
  const [names] = fields.candidates({
    fits: (values) => values.every((name) => isText(name) && across.has(looseKey(name))),
  });
  const isShifted = names?.index === 0 && top.cells[0] === names.values[0]; // R writes no corner cell.
  if (!names || isShifted) return [top, ...body];
  const down = new Set(names.values.map(looseKey));
  const entries = fields.all.filter((field) =>
    field !== names && (down.has(looseKey(field.name)) || !field.values.some(isText))
  );
  fields.close((field) => field === names || entries.includes(field));
  return [top, ...body].map(({ cells, line }) => ({
    cells: [names, ...entries].map(({ index }) => cells[index] ?? ""),
    line,
  }));
}

/** Whether rows, or the first of them, look more like a matrix than like a list of arcs. */
export function isMatrix(rows: readonly Row[], areAll = true): boolean {
  if (rows.length < 3) return false;
  const heads = namesAcross(rows);
  const isFull = ({ cells }: Row): boolean => cells.length > (heads?.length ?? 0);
  if (heads && isNumber(rows[0].cells[0]) && !rows.slice(1).every(isFull)) return false; // As in "0 1 2", "1 2", "2".
  if (heads && heads.length > 2) return !rows.slice(1).some(({ cells }) => cells.slice(1).some(isText));
  const width = widthOf(rows);
  const isSquare = areAll ? width === rows.length : width >= rows.length;
  if (!isSquare || rows.some(({ cells }) => cells.length < width || cells.some(isText))) return false;
  return width > 4 || rows.every(({ cells }, i) => isZero(cells[i]));
}

export function askIfMatrix(origin: Origin, line: number, otherFormat: string): InputError {
  return origin.question("it is an adjacency matrix, by the look of it", [
    ["to take its entries for capacities", '`format: "matrix"`'],
    ["if each row is an arc", `\`format: "${otherFormat}"\``],
  ], line);
}

/** The rows of a JSON array of arrays, if it may be a square one. */
export function rowsOfJson({ kind, children }: Json): Row[] {
  const isRow = (row: Json): boolean => row.kind === "array" && row.children.length === children.length;
  if (kind !== "array" || !children.every(isRow)) return [];
  return children.map(({ children, line }) => ({
    cells: children.map(({ kind, text }) => kind === "value" ? text : kind),
    line,
  }));
}

/** The file is the matrix, or has it as a member, perhaps beside the names of its rows. */
function rowsOfJsonFile(root: Json): Row[] {
  const rows = [root, ...root.children].map(rowsOfJson).find((found) => found.length > 0) ?? [];
  const labels = member(root, "nodes", "vertices", "labels", "names", "index")?.children ?? [];
  if (labels.length === 0 || labels.length !== rows.length) return rows;
  const names = labels.map((label) => (member(label, "id", "name") ?? label).text);
  return [
    { cells: ["", ...names], line: root.line },
    ...rows.map(({ cells, line }, i) => ({ cells: [names[i], ...cells], line })),
  ];
}

/** The names in the first row, if those down the side are among them. R writes no corner cell. */
function namesAcross([top, ...below]: readonly Row[]): string[] | undefined {
  if (below.length === 0) return undefined;
  const [first, second] = top.cells;
  const hasCorner = top.cells.length >= widthOf(below) && (first !== below[0].cells[0] || second === first);
  const names = top.cells.slice(Number(hasCorner));
  const keyOf = new Set(names.map(looseKey)).size === names.length ? looseKey : String;
  const across = names.map((name) => keyOf(name));
  const down = below.map(({ cells }) => keyOf(cells[0]));
  const known = new Set(across);
  if (known.size < across.length || !down.every((name) => known.has(name))) return undefined;
  const areInOrder = down.every((name, i) => name === across[i]);
  return areInOrder || (new Set(down).size === known.size && names.every(isText)) ? names : undefined;
}

function isZero(cell: string): boolean {
  return isMissing(cell) || /^-?0+(?:[.,]0*)?(?:e[+-]?\d+)?$/i.test(cell);
}
