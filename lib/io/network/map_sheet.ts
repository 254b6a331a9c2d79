/** A sheet of lines on a map, as a GIS saves one: its rows have shapes or two pairs of coordinates, and no ends. */

import { quote } from "../../base/text.ts";
import { skipRows } from "../fields.ts";
import { column, HEADER_DEPTH, skipTitles, withoutTotal, wordsOf } from "../headings.ts";
import { isMissing, isText } from "../numbers.ts";
import type { Row, Sheet } from "../sheet.ts";
import { NetworkDraft, type Position } from "./draft.ts";
import { endsOf } from "./edge_headings.ts";
import { joinByPlaces, type MapLine } from "./map_lines.ts";
import type { ReadNetworkOptions } from "./options.ts";
import { isLineString, partsOfLineString } from "./well_known_text.ts";

const X = /\b(?:x|lon|lng|long|longitude)\b/;
const Y = /\b(?:y|lat|latitude)\b/;

/** The network of a sheet's lines, or undefined if it is no such sheet. */
export function readMapSheet(sheet: Sheet, options: ReadNetworkOptions): NetworkDraft | undefined {
  const { head, origin } = sheet;
  const header = findHeader(head);
  if (options.from !== undefined || !header || head.slice(0, header.at + 1).some(({ cells }) => endsOf(cells))) {
    return undefined;
  }
  const { at, shapeColumns } = header;
  const headings = head[at].cells;

  skipTitles(head.slice(0, at), origin);
  const rows: Row[] = [];
  sheet.forEach((row) => rows.push(row));
  const hasShape = ({ cells }: Row): boolean => !shapeColumns.every((j) => isMissing(cells[j] ?? ""));
  const below = withoutTotal(rows.slice(at + 1), origin);
  const body = below.filter(hasShape);
  skipRows(below.filter((row) => !hasShape(row)), "for holding no line", origin);
  const numbers = sheet.numbers(shapeColumns.flatMap((j) => column(body, j)));
  function partsOf({ cells, line }: Row): Position[][] {
    const shape = shapeColumns.map((j) => cells[j] ?? "");
    const read = (cell: string): number => numbers.read(cell, "a coordinate", line);
    const [x1, y1, x2, y2] = shape.length > 1 ? shape.map(read) : [];
    const parts = Number.isFinite(x1 + y1 + x2 + y2)
      ? [[[x1, y1], [x2, y2]] as Position[]]
      : partsOfLineString(shape[0]);
    if (parts.length === 0) throw origin.error(`${quote(shape.join(" "))} is not a line`, line);
    return parts;
  }
  const lines = body.flatMap((row): MapLine[] => {
    if (row.cells.length > headings.length) throw sheet.tooManyCells(row, headings.length);
    const attributes = new Map<string, string>();
    row.cells.forEach((cell, j) => {
      const name = headings[j] && !attributes.has(headings[j]) ? headings[j] : `${headings[j]} ${j + 1}`.trim();
      if (!shapeColumns.includes(j)) attributes.set(name, cell);
    });
    return partsOf(row).map((points) => ({ points, attributes, feature: row }));
  });

  const draft = new NetworkDraft("a sheet of lines", origin);
  draft.noun = "column";
  draft.numbers = (cells) => sheet.numbers(cells);
  joinByPlaces(lines, [], draft, options);
  return draft;
}

/** The place of the header, and the one column of well-known text or the four of coordinates. */
function findHeader(head: Row[]): { at: number; shapeColumns: number[] } | undefined {
  const firstLine = head.findIndex(({ cells }) => cells.some(isLineString));
  if (firstLine >= 0) {
    const j = head[firstLine].cells.findIndex(isLineString);
    const at = head.slice(0, firstLine).findLastIndex(({ cells }) => isText(cells[j] ?? ""));
    return at < 0 ? undefined : { at, shapeColumns: [j] };
  }
  const at = head.slice(0, HEADER_DEPTH).findIndex(({ cells }) => cornerColumns(cells));
  return at < 0 ? undefined : { at, shapeColumns: cornerColumns(head[at].cells)! };
}

/** The columns of x and y at the start, and then at the end. Without its axis, "from lon" or "x 1" heads an end. */
function cornerColumns(headings: string[]): number[] | undefined {
  const words = headings.slice(0, 100).map(wordsOf);
  const [xs, ys] = [X, Y].map((axis) => endsOf(words.map((text) => axis.test(text) ? text.replace(axis, "node") : "")));
  return xs && ys && [xs.from, ys.from, xs.to, ys.to];
}
