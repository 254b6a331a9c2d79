/** An adjacency matrix, as a sheet or as JSON. The entry in row i and column j is the capacity from i to j. */

import type { InputError } from "../../base/errors.ts";
import { counted, quote } from "../../base/text.ts";
import type { Document } from "../content.ts";
import { widthOf } from "../headings.ts";
import { type Json, looksLikeJson, member, parseJson } from "../json.ts";
import { NameIndex, toId } from "../names.ts";
import { isMissing, isNumber, isText } from "../numbers.ts";
import type { Origin } from "../origin.ts";
import { type Row, Sheet } from "../sheet.ts";
import { NetworkDraft } from "./draft.ts";
import { mergeOpposites } from "./opposites.ts";
import type { ReadNetworkOptions } from "./options.ts";

export function readMatrix(document: Document, { undirected }: ReadNetworkOptions): NetworkDraft {
  const { origin, body } = document;
  const draft = new NetworkDraft("an adjacency matrix", origin);
  const rows: Row[] = [];
  if (typeof body === "string" && looksLikeJson(body)) rows.push(...rowsOfJsonFile(parseJson(body, origin)));
  else {
    const sheet = new Sheet(document, { spaced: true });
    sheet.forEach((row) => rows.push(row));
    draft.numbers = (cells) => sheet.numbers(cells);
  }
  const heads = namesAcross(rows)?.map(toId);
  const entries = heads ? rows.slice(1) : rows;
  const vertices = new NameIndex(heads ?? [...rows.keys()]);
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

/** Whether rows, or the first of them, look more like a matrix than like a list of arcs. */
export function isMatrix(rows: readonly Row[], areAll = true): boolean {
  if (rows.length < 3) return false;
  const heads = namesAcross(rows);
  const isFull = ({ cells }: Row): boolean => cells.length > (heads?.length ?? 0);
  if (heads && isNumber(rows[0].cells[0]) && !rows.slice(1).every(isFull)) return false; // As in "0 1 2", "1 2", "2".
  if (heads) return heads.length > 2 && !rows.slice(1).some(({ cells }) => cells.slice(1).some(isText));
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
  const hasCorner = top.cells.length >= widthOf(below) &&
    (top.cells[0] !== below[0].cells[0] || top.cells[1] === top.cells[0]);
  const names = top.cells.slice(Number(hasCorner));
  const across = new Set(names);
  const down = new Set(below.map(({ cells }) => cells[0]));
  const inOrder = below.every(({ cells }, i) => cells[0] === names[i]);
  const areNames = inOrder || (down.size === names.length && names.every(isText));
  return areNames && across.size === names.length && [...down].every((name) => across.has(name)) ? names : undefined;
}

function isZero(cell: string): boolean {
  return isMissing(cell) || /^-?0+(?:[.,]0*)?(?:e[+-]?\d+)?$/i.test(cell);
}
