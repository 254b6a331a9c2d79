/** The table in a file of nodes: a sheet with or without a header, or the points of a GeoJSON file. */

import type { Document } from "../content.ts";
import { column, findHeading, firstBelowTitles, HEADER_DEPTH, skipTitles, type Table, wordsOf } from "../headings.ts";
import { linesAsArray, looksLikeJson, parseJson } from "../json.ts";
import { isNumber, isText, Numbers } from "../numbers.ts";
import type { Origin } from "../origin.ts";
import { Sheet } from "../sheet.ts";
import { propertiesOf, shapesOf, skipFeatures } from "./features.ts";
import { coordinatesOfPoint } from "./well_known_text.ts";

export interface NodeSheet extends Table {
  /** A reader for the numbers in these cells. */
  numbers: (cells: Iterable<string>) => Numbers;
}

/** Headings of the two coordinates, the surest first. */
const AXES = [
  [
    /\b(?:lon|long|lng|longitude?|longitudine|lae?ngengrad)\b|^lange$/,
    /\b(?:lat|latitude?|latitudine|breitengrad)\b|^breite$/,
  ],
  [/\b(?:x|xcoord|easting|rechtswert)\b/, /\b(?:y|ycoord|northing|hochwert)\b/],
];

/** The columns of x and y, if these are the headings of both. Of two such pairs, the one further left. */
export function coordinateColumns(headings: string[]): number[] | undefined {
  if (headings.some(isNumber)) return undefined;
  const pairs = AXES.map((axes) => axes.map((axis) => findHeading(headings, axis)));
  return pairs.filter((pair) => !pair.includes(-1)).sort((a, b) => a[0] - b[0])[0];
}

/** `cost` is the heading of a column of costs, which may be all that marks the header. */
export function nodeSheet(document: Document, cost: string | undefined): NodeSheet {
  const { body, origin } = document;
  if (typeof body === "string" && looksLikeJson(body)) {
    return { ...tableOfPoints(body, origin), numbers: () => new Numbers(origin) };
  }
  const sheet = new Sheet(document, { spaced: true });
  return { ...tableOfSheet(sheet, cost), numbers: (cells) => sheet.numbers(cells) };
}

function tableOfPoints(text: string, origin: Origin): Table {
  const { shapes, shapeless } = shapesOf(parseJson(linesAsArray(text), origin), origin);
  const others = shapes.filter(({ type }) => type !== "Point").map(({ feature }) => feature);
  skipFeatures([...others, ...shapeless], "for not being a point", origin);
  const points = shapes.filter(({ type }) => type === "Point");
  const properties = points.map(({ feature }) => propertiesOf(feature));
  const keys = [...new Set(properties.flatMap((attributes) => [...attributes.keys()]))];
  const body = points.map(({ paths: [[place]], feature }, i) => {
    origin.tick(keys.length);
    return { cells: [...place.map(String), ...keys.map((key) => properties[i].get(key) ?? "")], line: feature.line };
  });
  return { headings: ["x", "y", ...keys], body };
}

/** Where no header names the coordinates or the cost, the columns are taken in the usual order. */
function tableOfSheet(sheet: Sheet, cost: string | undefined): Table {
  const rows = sheet.rows();
  const namesCost = (cell: string): boolean => cost !== undefined && !isNumber(cell) && wordsOf(cell) === wordsOf(cost);
  const named = rows.slice(0, HEADER_DEPTH).findIndex(({ cells }) => coordinateColumns(cells) || cells.some(namesCost));
  const first = named >= 0 ? named : firstBelowTitles(rows);
  skipTitles(rows.slice(0, first), sheet.origin);
  const top = rows[first].cells.filter((cell) => cell !== "~"); // TNTP may put "~" before a header.
  const hasHeader = named >= 0 || !top.some(isNumber);
  const body = rows.slice(first + Number(hasHeader));
  const table = { headings: hasHeader ? top : [], body };
  const points = body[0]?.cells.findIndex(coordinatesOfPoint) ?? -1;
  if (hasHeader && points >= 0 && !coordinateColumns(top)) return withAxes(table, points);

  const hasOnlyLabels = hasHeader && column(body, 1).every((cell) => cell === "" || isText(cell));
  const hasOnlyCosts = cost !== undefined && (hasHeader || top.length < 3);
  if (named >= 0 || hasOnlyLabels || hasOnlyCosts) return table;
  if (hasHeader) sheet.origin.warn("no heading says x or y, so the columns were taken as id, x, y", rows[first].line);
  return { headings: ["id", "x", "y"], body };
}

/** The table with columns of x and y in place of column `j`, which holds points as well-known text. */
function withAxes({ headings, body }: Table, j: number): Table {
  return {
    headings: headings.toSpliced(j, 1, "x", "y"),
    body: body.map(({ cells, line }) => {
      const point = cells[j] ?? "";
      return { cells: cells.toSpliced(j, 1, ...coordinatesOfPoint(point) ?? [point, point]), line };
    }),
  };
}
