/** Almost any table can be read as a sheet of choices. These checks keep out what was not meant as one. */

import type { Document } from "../content.ts";
import { column, findHeading, wordsOf } from "../headings.ts";
import { looseKey } from "../names.ts";
import { detectNetworkFormat } from "../network/detect.ts";
import { isMissing, isNumber, isText } from "../numbers.ts";
import type { Row, Sheet } from "../sheet.ts";
import { wordedColumns, wordedHeader } from "./choice_header.ts";
import { headingWords, ratesNames } from "./grid.ts";
import { matrixHeader } from "./matrix.ts";
import { isCorner, ordinalOf, rankIn, REMARK } from "./vocabulary.ts";

export const A_NETWORK = "it is a network, need preferences";

export function checkNotNetwork(document: Document): void {
  const hasEnds = /^\s*(?:from|source)\W+(?:to|target)\b/i.test(String(document.body));
  if (hasEnds || detectNetworkFormat(document) !== "edge-list") throw document.origin.error(A_NETWORK);
}

/** Refuses a sheet with a row for each pair, in which a person would seem to be listed twice. */
export function checkNotPairs({ head: [top, ...body], origin }: Sheet): void {
  const rating = findHeading(top.cells, /^(?:rank|score|rating|priority|preference)$/);
  if (top.cells.length !== 3 || rating < 0 || body.length === 0 || !column(body, rating).every(isNumber)) return;
  if (new Set(column(body, rating === 0 ? 1 : 0)).size === body.length) return;
  throw origin.error(
    "it has a row for each pair; pivot it to a row for each person and a column for each choice",
    top.line,
  );
}

/** Refuses a sheet that may be a matrix, since nothing in one says whether high or low is best. */
export function checkNotMatrix(sheet: Sheet, other: Sheet | undefined): void {
  const rows = sheet.head, at = matrixHeader(rows);
  if (!hasRatedColumns(rows[at].cells, rows.slice(at + 1)) && !isTableOfNumbers(rows, at, other)) return;
  throw sheet.origin.error(
    'it is a table of ratings; say `format: "scores"` if high is best, `format: "ranks"` if low is best, ' +
      'or `format: "choices"` if its cells are names',
    rows[at].line,
  );
}

/** Whether columns are headed as "Rank [Optics]" or "Optics rank" is: by what is rated, not by a place in a list. */
function hasRatedColumns(headings: string[], body: Row[]): boolean {
  const worded = wordedColumns(headings), words = headingWords(headings);
  if (new Set(worded.map((j) => ordinalOf(words[j]))).size > 1) return false;
  if (ratesNames(headings)) return true;
  const holdsRanks = (j: number): boolean => !column(body, j).map(rankIn).some(isText);
  return new Set(worded.map((j) => headings[j])).size > 1 && worded.every(holdsRanks);
}

function isTableOfNumbers(rows: Row[], at: number, other: Sheet | undefined): boolean {
  const [corner, ...top] = rows[at].cells;
  const isAnswer = (cell: string, j: number): boolean => !isMissing(cell) && !isAside(top[j] ?? "");
  const lists = rows.slice(at + 1).map(({ cells }) => cells.slice(1).filter(isAnswer));
  const cells = lists.flat(), numbers = cells.map(rankIn).filter(isNumber);
  if (numbers.length <= cells.length / 2 || wordedHeader(rows, other?.head) === at) return false;
  const hasHeader = top.some(isText) || isCorner(corner) ||
    (isText(corner) && column(rows, 0).slice(at + 1).every(isNumber));
  return hasHeader && !(other && chooseAmong(lists, top, other.rows()));
}

/** Whether a heading is one that a form puts beside its answers. */
function isAside(heading: string): boolean {
  const words = wordsOf(heading);
  return REMARK.test(words) || /\bname\b/.test(words);
}

/** Whether the lists name the other sheet's people, none twice, and the row above them does not. */
function chooseAmong(lists: string[][], top: string[], other: Row[]): boolean {
  const names = new Set(column(other, 0).map(looseKey)), isName = (cell: string): boolean => names.has(looseKey(cell));
  return !top.some(isName) && lists.every((list) => list.every(isName) && new Set(list).size === list.length);
}
