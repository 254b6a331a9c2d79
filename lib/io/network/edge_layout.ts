/** Finds the header of an edge list, if it has one, and which columns hold the ends and the capacity. */

import { listed, quote } from "../../base/text.ts";
import { column, countsRows, firstBelowTitles, isIndexHeading, namedColumn } from "../headings.ts";
import { skipTitles, type Table, widthOf, wordsOf } from "../headings.ts";
import { isMissing, isNumber, isText } from "../numbers.ts";
import type { Origin } from "../origin.ts";
import { HEAD_ROWS, type Row, type Sheet } from "../sheet.ts";
import { capacityColumn, endsOf, FROM } from "./edge_headings.ts";
import { askIfMatrix, isMatrix } from "./matrix.ts";
import { coordinateColumns } from "./node_sheet.ts";
import type { ReadNetworkOptions } from "./options.ts";

/** Headings of what belongs to the arc itself, and so is neither of its ends. */
const OF_THE_ARC = /^(?:(?:link|edge|arc|line|pipe|road|street)(?: id| name)?|wkt|geometry)$/;
const ARROW = /^(?:<?--?>?|<?=>|[→–←↔])$/;

/** The header and the first rows of arcs, with the columns that matter. */
export interface EdgeLayout extends Table {
  /** The most cells that a row may have. */
  width: number;
  from: number;
  to: number;
  /** A column that is likely to hold the capacities, or −1. Among named columns, the choice is made later. */
  capacity: number;
  /** Whether the columns have no names, so that only their places tell what they hold. */
  isByPlace: boolean;
  /** A column that a program added to number the rows, or −1. */
  index: number;
}

export function edgeLayout(sheet: Sheet, options: ReadNetworkOptions): EdgeLayout {
  const { origin, head } = sheet;
  const isOpen = options.from === undefined && options.format === undefined;
  const top = head.slice(firstBelowTitles(head));
  const isSquare = top.length === top[0].cells.length;
  const isNumberedTable = isNumbering(top[0].cells, top.slice(1)) && top[0].cells.length <= 4 && !isSquare;
  if (isOpen && !isNumberedTable && isMatrix(top, head.length < HEAD_ROWS)) {
    throw askIfMatrix(origin, top[0].line, "edge-list");
  }
  const table = findHeader(sheet, options);
  const { headings, body } = table;
  if (body.length === 0) throw origin.error("it has no arcs: each needs a row with its two ends", head[0].line);
  if (isOpen && headings.length === 0 && options.capacity === undefined) askIfLists(body, origin);
  const named = (name: string): number => namedColumn(headings, Math.max(headings.length, widthOf(body)), name, origin);
  const capacity = options.capacity === undefined ? capacityColumn(headings) : named(options.capacity);
  const { from, to } = options.from !== undefined && options.to !== undefined
    ? { from: named(options.from), to: named(options.to) }
    : endsOf(headings) ?? endsByPlace(table, capacity, origin);
  if (from === to) throw origin.error("`from` and `to` name the same column");
  const index = capacity !== 0 && from !== 0 && to !== 0 && hasRowLabels(table) ? 0 : -1;
  const isByPlace = headings.length === 0 || (isNumbering(headings, body) && isNumber(headings[1]));
  if (!isByPlace || capacity >= 0 || options.unit) {
    return { ...table, width: headings.length || Infinity, from, to, capacity, isByPlace, index };
  }
  const last = capacityByPlace(body, Math.max(from, to), origin);
  return { ...table, width: last + 1, from, to, capacity: last, isByPlace, index };
}

/** Rows that each start with another vertex, and go on with several vertices or none, may list its neighbours. */
function askIfLists(body: Row[], origin: Origin): void {
  const tails = new Set(column(body, 0));
  if (tails.size < body.length) return;
  const isUneven = body.some(({ cells }) => cells.length !== body[0].cells.length);
  const known = new Set([...tails, ...column(body, 1)]);
  const list = body.find(({ cells: [tail, head, ...further] }) => {
    if (head === undefined) return column(body, 1).includes(tail);
    if (further.some(isText)) return isText(tail) && !ARROW.test(head) && further.some((cell) => known.has(cell));
    return isUneven && further.length > 1;
  });
  if (!list && !body.every(({ cells }) => cells[0].endsWith(":"))) return;
  throw origin.question("this row may be a vertex and all its neighbours", [
    ["if it is", '`format: "adjacency-list"`'],
    ["if it is one arc", '`format: "edge-list"`'],
  ], (list ?? body[0]).line);
}

/** The first two columns that could be the ends, where no heading names them. */
function endsByPlace(table: Table, capacity: number, origin: Origin): { from: number; to: number } {
  const { headings, body } = table;
  const filled = filledColumns(body);
  const rest = filled.filter((j) => j !== capacity && !isIndex(table, j, filled) && !isArrow(body, j));
  if (rest.length < 2) throw origin.error("each row needs two ends, parted by commas, tabs or spaces", body[0].line);
  const [from, to] = rest;
  const areTheOnlyTwo = rest.length === 2 && !rest.some((j) => OF_THE_ARC.test(wordsOf(headings[j] ?? "")));
  if (headings.length === 0 || areTheOnlyTwo || isNumbering(headings, body)) return { from, to };
  if (coordinateColumns(headings)) throw origin.error("it holds the places of vertices, not arcs; give it as `nodes`");
  throw origin.error(
    `the header does not say which of ${listed(headings, quote)} are an arc's ends; name them with \`from\` and \`to\``,
  );
}

/** Whether a column only joins the ends, as in "a -> b". */
function isArrow(body: Row[], j: number): boolean {
  return column(body, j).every((cell) => ARROW.test(cell));
}

/** With no header, the one column after the ends. Rows further down may have it where the first do not. */
function capacityByPlace(body: Row[], lastEnd: number, origin: Origin): number {
  const filled = filledColumns(body);
  const further = filled.filter((j) => j > lastEnd);
  if (further.length <= 1) return further[0] ?? lastEnd + 1;
  throw origin.error(
    `it has ${filled.length} columns and no header; add one, or give the capacity's column by number, as in ` +
      `\`capacity: "${further[0] + 1}"\`, or use \`unit: true\`; \`from\` and \`to\` choose the ends`,
    body.find(({ cells }) => cells.length > further[1])!.line,
  );
}

function filledColumns(body: Row[]): number[] {
  return Array.from({ length: widthOf(body) }, (_, j) => j).filter((j) => column(body, j).some(Boolean));
}

function findHeader(sheet: Sheet, { from, to, capacity }: ReadNetworkOptions): Table {
  const { head, origin } = sheet;
  const first = firstBelowTitles(head);
  const wanted = [from, to, capacity].filter((name) => name && !isNumber(name));
  let at = head.findIndex(({ cells }, i) =>
    endsOf(cells)?.certain ||
    (wanted.length > 0 && wanted.every((name) => cells.map(wordsOf).includes(wordsOf(name!)))) ||
    (i === first && (standsOut(cells, head.slice(i + 1)) || isNumbering(cells, head.slice(i + 1))))
  );
  if (at < 0 && first + 1 < head.length && capacityColumn(head[first + 1].cells) >= 0) {
    if (standsOut(head[first + 1].cells, head.slice(first + 2))) at = first + 1;
  }
  skipTitles(head.slice(0, at < 0 ? first : at), origin);
  const body = head.slice(at < 0 ? first : at + 1);
  const headings = at < 0 ? commentedHeader(sheet, body) : head[at].cells;
  // R writes no heading over its row numbers.
  const shifted = headings.length > 0 && body.every(({ cells }) => cells.length === headings.length + 1);
  const labelled = { headings: ["", ...headings], body };
  return shifted && hasRowLabels(labelled) ? labelled : { headings, body };
}

/** Whether a row is the header that pandas (0, 1, 2) or R (V1, V2, V3) gives to columns that have no names. */
function isNumbering(cells: string[], below: Row[]): boolean {
  const hasCorner = cells[0] === "";
  const names = cells.slice(Number(hasCorner));
  if (names.length < 2 || below.length === 0) return false;
  const ends = below.flatMap((row) => row.cells.slice(Number(hasCorner), Number(hasCorner) + 2));
  if (names.every((name, j) => name === String(j))) return hasCorner || ends.every(isText);
  const letter = names[0][0];
  const isByR = /[VX]/.test(letter) && names.every((name, j) => name === `${letter}${j + 1}`);
  return isByR && !ends.some((end) => /^[VX]\d+$/i.test(end));
}

/** Whether the first column holds a program's row numbers. Those of a table that was filtered or sorted have gaps. */
function hasRowLabels({ headings, body }: Table): boolean {
  if (!isIndexHeading(headings[0])) return false;
  const labels = column(body, 0);
  const areUnique = labels.every((label) => /^\d+$/.test(label)) && new Set(labels).size === labels.length;
  return countsRows(labels) || (headings[0] === "" && areUnique);
}

/** Whether a row is a header by its contrast with the rows below, although its words prove nothing. */
function standsOut(cells: string[], below: Row[]): boolean {
  if (below.length === 0 || cells.some((cell) => isNumber(cell) || cell.startsWith("{"))) return false;
  if (cells.length > 2 ? capacityColumn(cells) >= 0 : /^capacity$/i.test(cells[1])) return true;
  const names = new Set(below.flatMap((row) => row.cells));
  if (cells.some((cell) => cell !== "" && names.has(cell))) return false;
  const overNumbers = cells.map((cell, j) => !isMissing(cell) && column(below, j).every(isNumber));
  const ends = endsOf(cells);
  const inWords = ends && FROM.includes(wordsOf(cells[ends.from]));
  if (cells.length > 2) return ends !== undefined || overNumbers.includes(true);
  // "node1" and "node2" are headings, unless the vertices below are named in that way too.
  const stem = wordsOf(cells[0]).replace(/ ?\d+$/, "");
  const areNumbered = ends?.areAlike && stem.length > 2 && ![...names].some((name) => wordsOf(name).startsWith(stem));
  return inWords || areNumbered || overNumbers.every(Boolean);
}

/** The headings in a comment just above the rows, as in "# from to capacity". */
function commentedHeader(sheet: Sheet, body: Row[]): string[] {
  const comment = sheet.comments.at(-1) ?? "";
  const bare = comment.replace(/^[#%]+\s*/, "");
  return [sheet.split(bare), bare.split(/\s+/), sheet.split(comment)]
    .find((cells) => cells.length === widthOf(body) && endsOf(cells)?.certain) ?? [];
}

/** Whether a column only numbers the rows. Without a header, that needs two columns of names beside it. */
function isIndex({ headings, body }: Table, j: number, filled: number[]): boolean {
  if (j !== filled[0] || filled.length < 3) return false;
  if (j === 0 && headings.length > 0 && hasRowLabels({ headings, body })) return true;
  if (!countsRows(column(body, j))) return false;
  if (headings.length > 0) return isIndexHeading(headings[j]) || wordsOf(headings[j]) === "id";
  return filled.slice(1, 3).every((next) => !column(body, next).some(isNumber));
}
