/** A list of vertices: one on each line, the first column of a sheet, or a JSON array. */

import { quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import type { Document } from "../content.ts";
import { type Field, Fields, skipRows } from "../fields.ts";
import { column, countsRows, HEADER_DEPTH, isIndexHeading, withoutTotal, wordsOf } from "../headings.ts";
import { parseJson } from "../json.ts";
import { kindOf } from "../kinds.ts";
import { checkLineCount, linesOf } from "../lines.ts";
import { toId } from "../names.ts";
import { isNumber } from "../numbers.ts";
import type { Origin } from "../origin.ts";
import { type Row, Sheet } from "../sheet.ts";
import type { ReadNetworkOptions } from "./options.ts";
import type { VertexLookup } from "./terminals.ts";

const HEADING = /\b(?:id|osmid|nodes?|vertex|vertices|name|label|sources?|sinks?|terminals?|zones?|bus|knoten|taz)\b/;

export function readVertexList(document: Document, lookup: VertexLookup, { ignore }: ReadNetworkOptions): Id[] {
  const { origin } = document;
  const find = (cell = ""): Id | undefined => lookup.find(toId(cell));
  const rows = rowsOf(document, find);
  const top = rows[0]?.cells ?? [];
  const hasIndex = top.length > 1 && isIndexHeading(top[0]) && countsRows(column(rows.slice(1), 0));
  const j = hasIndex ? 1 : 0;
  const isVertex = ({ cells }: Row): boolean => find(cells[j]) !== undefined || isNumber(cells[j] ?? "");
  const above = rows.slice(0, Math.max(0, rows.slice(0, HEADER_DEPTH).findIndex(isVertex)));
  const header = above.findLastIndex(({ cells }) => HEADING.test(wordsOf(cells[j] ?? "")));
  const afterHeader = header >= 0 ? header + 1 : above.length;
  const start = hasIndex ? 1 : afterHeader;
  const headings = headingsAbove(rows.slice(0, start), j, lookup, origin);
  const body = find(rows.at(-1)?.cells[j]) === undefined ? withoutTotal(rows.slice(start), origin) : rows.slice(start);
  if (body.length === 0) throw origin.error("it lists no vertex");

  const ids = body.map(({ cells, line }) => {
    const name = toId(cells[j] ?? "");
    const id = lookup.find(name);
    if (id === undefined) throw origin.error(`${quote(name)} ${lookup.whyNot(name)}`, line);
    return id;
  });
  // With no header, a row may itself be a list.
  const holdsOthers = ({ values }: Field) => values.every((cell, i) => !cell || (find(cell) ?? ids[i]) !== ids[i]);
  const fields = Fields.ofTable({ headings, body }, origin, { ignore });
  fields.use(fields.all[0], fields.all[j]);
  if (headings.length === 0 && fields.unused.length > 0 && fields.unused.every(holdsOthers)) {
    throw origin.error(
      "this row has several vertices; put one on each line, or a header above the columns",
      body[0].line,
    );
  }
  const sortsRows = ({ values }: Field) => /^(?:flags|categories)$/.test(kindOf(values)) && new Set(values).size > 1;
  fields.close((field) => !sortsRows(field), ", so the vertex of every row was taken");
  return ids;
}

/** A name may hold spaces or commas, so whole lines come first. */
function rowsOf(document: Document, find: (cell: string) => Id | undefined): Row[] {
  const { body, origin } = document;
  if (typeof body !== "string") return new Sheet(document, { spaced: false }).rows();
  if (/^\s*\[\s*["\d\]]/.test(body)) {
    return parseJson(body, origin).children.map(({ text, line }) => ({ cells: [text], line }));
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
  const isPlain = HEADING.test(wordsOf(name));
  const whyNot = isPlain ? "" : lookup.whyNot(name);
  if (whyNot.includes(";")) throw origin.error(`${quote(name)} ${whyNot}`, header.line); // It is near some vertex.
  skipRows(isPlain ? rows.slice(0, -1) : rows, "as a heading, since no vertex has that name", origin);
  return header.cells;
}
