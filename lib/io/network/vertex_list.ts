/** A list of vertices: one on each line, the first column of a sheet, or a JSON array. */

import { quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import type { Document } from "../content.ts";
import { type Field, FieldLedger, type FieldLedgerOptions, skipRows } from "../fields.ts";
import { column, countsRows, HEADER_DEPTH, isIndexHeading, type Table, withoutTotal, wordsOf } from "../headings.ts";
import { parseJson } from "../json.ts";
import { kindOf } from "../kinds.ts";
import { checkLineCount, linesOf } from "../lines.ts";
import { looseKey, toId } from "../names.ts";
import { isMissing, isNumber } from "../numbers.ts";
import type { Origin } from "../origin.ts";
import { type Row, Sheet } from "../sheet.ts";
import { coordinateColumns } from "./node_sheet.ts";
import type { ReadNetworkOptions } from "./options.ts";
import { pythonToJson } from "./python.ts";
import type { VertexLookup } from "./terminals.ts";
import { ROW_NUMBER, VERTEX } from "./vocabulary.ts";

const HEADING = /\b(?:id|osmid|nodes?|vertex|vertices|name|label|sources?|sinks?|terminals?|zones?|bus|knoten|taz)\b/;

type Finder = (cell: string | undefined) => Id | undefined;

export function readVertexList(document: Document, lookup: VertexLookup, { ignore }: ReadNetworkOptions): Id[] {
  const { origin } = document;
  const find: Finder = (cell = "") => lookup.find(toId(cell));
  const saysSomething = (cell: string): boolean => !isMissing(cell) || find(cell) !== undefined;
  const rows = rowsOf(document, find).filter(({ cells }) => cells.some(saysSomething));
  const firstWide = Math.max(0, rows.findIndex(({ cells }) => cells.length > 1));
  const j = vertexColumn(rows.slice(firstWide), find, [ignore ?? []].flat(), origin);
  const start = j > 0 ? firstWide + 1 : rowsAboveVertices(column(rows.slice(0, HEADER_DEPTH), 0), find);
  const headings = headingsAbove(rows.slice(0, start), j, lookup, origin);
  const body = find(rows.at(-1)?.cells[j]) === undefined ? withoutTotal(rows.slice(start), origin) : rows.slice(start);
  if (body.length === 0) throw origin.error("it lists no vertex");

  const ids = body.map(({ cells, line }) => {
    const name = toId(cells[j] ?? "");
    const id = lookup.find(name);
    if (id === undefined) throw origin.error(`${quote(name)} ${lookup.whyNot(name)}`, line);
    return id;
  });
  closeOtherColumns({ headings, body }, j, find, origin, ignore);
  return ids;
}

/** Beside column `j`, another matters if it sorts the rows into groups, or holds vertices of its own. */
function closeOtherColumns(
  table: Table,
  j: number,
  find: Finder,
  origin: Origin,
  ignore: FieldLedgerOptions["ignore"],
): void {
  const { headings, body } = table;
  const fields = FieldLedger.ofTable(table, origin, { ignore });
  fields.use(fields.all[j]);
  const isOtherVertex = (cell: string, i: number): boolean => ![undefined, find(body[i].cells[j])].includes(find(cell));
  const holdsOthers = ({ values }: Field): boolean => values.every((cell, i) => !cell || isOtherVertex(cell, i));
  if (headings.length === 0 && fields.unused.length > 0 && fields.unused.every(holdsOthers)) {
    const advice = "put one on each line, or a header above the columns";
    throw origin.error(`this row has several vertices; ${advice}`, body[0].line);
  }
  const isPlain = headings.length === 0 || isHeading(headings[j] ?? "");
  const isRival = (field: Field): boolean => !isPlain && field.index > j && holdsOthers(field);
  const sortsRows = ({ values }: Field) => /^(?:flags|categories)$/.test(kindOf(values)) && new Set(values).size > 1;
  const isHarmless = (field: Field): boolean => headings[field.index] === "" || !(sortsRows(field) || isRival(field));
  fields.close(isHarmless, `, so the vertex in column ${j + 1} of every row was taken`);
}

/** How many of a column's first cells are titles or a heading. Below a plain heading, every cell must be a vertex. */
function rowsAboveVertices(cells: string[], find: Finder): number {
  const firstVertex = Math.max(0, cells.findIndex((cell) => find(cell) !== undefined || isNumber(cell)));
  const heading = cells.slice(0, firstVertex).findLastIndex(isHeading);
  return heading >= 0 ? heading + 1 : firstVertex;
}

function isHeading(cell: string): boolean {
  return HEADING.test(wordsOf(cell)) || VERTEX.test(wordsOf(cell));
}

/** The first column, unless that only numbers the rows or the header plainly puts the vertices elsewhere. */
function vertexColumn([header, ...body]: Row[], find: Finder, ignore: string[], origin: Origin): number {
  const top = header?.cells ?? [];
  if (top.length < 2 || body.length === 0 || find(top[0]) !== undefined) return 0;
  const isIgnored = (heading: string): boolean => ignore.map(looseKey).includes(looseKey(heading));
  const isIndex = isIndexHeading(top[0]) && (top[0] === "" || countsRows(column(body, 0)));
  const isNumbering = isIndex || ROW_NUMBER.test(wordsOf(top[0]));
  const headed = top.findIndex((heading) => VERTEX.test(wordsOf(heading)) && !isIgnored(heading));
  if (headed < 0) return Number(isNumbering || isIgnored(top[0]));

  const isOther = ({ cells }: Row): boolean => find(cells[0]) !== find(cells[headed] ?? "");
  const firstIsRival = body.every(({ cells }) => find(cells[0]) !== undefined) && body.some(isOther);
  if (!firstIsRival || isNumbering || isIgnored(top[0]) || coordinateColumns(top)?.includes(0)) return headed;
  throw origin.question(`the vertices could be in ${quote(top[0])} or in ${quote(top[headed])}`, [
    [`for ${quote(top[headed])}`, `\`ignore: ${quote(top[0])}\``],
    [`for ${quote(top[0])}`, `\`ignore: ${quote(top[headed])}\``],
  ], header.line);
}

/** A name may hold spaces or commas, so whole lines come first. */
function rowsOf(document: Document, find: Finder): Row[] {
  const { body, origin } = document;
  if (typeof body !== "string") return new Sheet(document, { spaced: false }).rows();
  if (/^\s*\{\s*"/.test(body)) throw origin.error("it is no list of vertices; give polygons as an area instead");
  if (/^\s*\[\s*["'\d\]]/.test(body)) {
    const json = /^\s*\[\s*'/.test(body) ? pythonToJson(body) : body;
    return parseJson(json, origin).children.map(({ text, line }) => ({ cells: [text], line }));
  }
  checkLineCount(body, origin);
  const lines = [...linesOf(body)].filter(({ text }) => !text.startsWith("#") || find(text) !== undefined);
  const known = lines.filter(({ text }) => find(text) !== undefined).length;
  const isBare = !lines.some(({ text }) => /^"|[,;\t|]$/.test(text));
  if (isBare && known > 0 && known >= lines.length / 2) return lines.map(({ text, line }) => ({ cells: [text], line }));
  return new Sheet(document, { spaced: lines.some(({ text }) => /^\d+ /.test(text)) }).rows();
}

/** The last row above the vertices is their header. It may be a misspelt vertex, unless its words are a heading's. */
function headingsAbove(rows: Row[], j: number, lookup: VertexLookup, origin: Origin): string[] {
  const header = rows.at(-1);
  if (!header) return [];
  const name = header.cells[j] ?? "";
  const isPlain = isHeading(name) || header.cells[0] === "";
  const whyNot = isPlain ? "" : lookup.whyNot(name);
  if (whyNot.includes(";")) throw origin.error(`${quote(name)} ${whyNot}`, header.line); // It is near some vertex.
  skipRows(isPlain ? rows.slice(0, -1) : rows, "as a heading, since no vertex has that name", origin);
  return header.cells;
}
