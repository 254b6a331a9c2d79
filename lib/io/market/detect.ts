/** Almost any table can be read as a sheet of choices. These checks keep out what was not meant as one. */

import type { Document } from "../content.ts";
import { column, wordsOf } from "../headings.ts";
import { isDate } from "../kinds.ts";
import { keysOf } from "../name_column.ts";
import { looseKey } from "../names.ts";
import { detectNetworkFormat } from "../network/detect.ts";
import { isMissing, isNumber, isText } from "../numbers.ts";
import type { Row, Sheet } from "../sheet.ts";
import { wordedColumns, wordedHeader } from "./choice_header.ts";
import { gridOf, headingWords, isChoiceRow, mayBePlace } from "./grid.ts";
import { matrixHeader } from "./matrix.ts";
import { withOneHeader } from "./survey.ts";
import { isCorner, ordinalOf, rankIn, REMARK } from "./vocabulary.ts";

export const A_NETWORK = "it is a network, need preferences";

export function checkNotNetwork(document: Document): void {
  const hasEnds = /^\s*(?:from|source)\W+(?:to|target)\b/i.test(String(document.body));
  if (hasEnds || detectNetworkFormat(document) !== "edge-list") throw document.origin.error(A_NETWORK);
}

/** PrefLib's files count the voters who gave each order. The newer have a header, and the older list the options. */
export function checkNotPrefLib({ body, origin }: Document): void {
  const start = typeof body === "string" ? body.slice(0, 10_000) : "";
  const isNewer = /^# (?:NUMBER ALTERNATIVES|NUMBER VOTERS|ALTERNATIVE NAME \d+):/m.test(start);
  const isOlder = /^\d+\n1,[^,\n]*[^\d,\n].*\n2,(?:.*\n)+?\d+,\d+,\d+\n\d+,/.test(start);
  if (!isNewer && !isOlder) return;
  throw origin.error(
    "it is a PrefLib file, which counts votes and names no voter; write a sheet with a row for each person",
  );
}

/** Refuses a sheet that may be a matrix, since nothing in one says whether high or low is best. */
export function checkNotMatrix(sheet: Sheet, other: Sheet | undefined): void {
  const rows = withOneHeader(sheet.head);
  const at = matrixHeader(rows);
  if (!hasRatedColumns(rows[at].cells, rows.slice(at + 1)) && !isTableOfNumbers(rows, at, other)) return;
  throw sheet.origin.question("it is a table of ratings", [
    ["if high is best", '`format: "scores"`'],
    ["if low is best", '`format: "ranks"`'],
    ["if its cells are names", '`format: "choices"`'],
  ], rows[at].line);
}

/** Whether columns are headed as "Rank [Optics]" or "Optics rank" is: by what is rated, not by a place in a list. */
function hasRatedColumns(headings: string[], body: Row[]): boolean {
  const worded = wordedColumns(headings);
  const words = headingWords(headings);
  if (new Set(worded.map((j) => ordinalOf(words[j]))).size > 1) return false;
  const holdsRanks = (j: number): boolean => !column(body, j).map(rankIn).some(isText);
  const grid = gridOf(headings);
  const hasRanks = (j: number): boolean => holdsRanks(j) && column(body, j).some(Boolean);
  const ratesNames = grid.some((part, j) => part && (!mayBePlace(part) || hasRanks(j)));
  if (ratesNames && !grid.some((part) => part && isChoiceRow(part))) return true;
  return new Set(worded.map((j) => headings[j])).size > 1 && worded.every(holdsRanks);
}

function isTableOfNumbers(rows: Row[], at: number, other: Sheet | undefined): boolean {
  const [corner, ...top] = rows[at].cells;
  const body = rows.slice(at + 1);
  // A form's names may come after its timestamps, under any heading.
  const isForm = body.some(({ cells }) => isDate(cells[0]));
  const isAnswer = top.map((heading, j) => !isBesideAnswers(heading) && !(isForm && j === 0));
  const lists = body.map(({ cells }) => cells.slice(1).filter((cell, j) => isAnswer[j] !== false && !isMissing(cell)));
  const cells = lists.flat();
  const numbers = cells.map(rankIn).filter(isNumber);
  if (numbers.length <= cells.length / 2 || wordedHeader(rows, other?.head) === at) return false;
  const hasHeader = top.some(isText) || isCorner(corner) ||
    (isText(corner) && column(rows, 0).slice(at + 1).every(isNumber));
  return hasHeader && !(other && chooseAmong(lists, top, other.rows()));
}

/** Whether a heading is one that a form puts beside its answers. */
function isBesideAnswers(heading: string): boolean {
  const words = wordsOf(heading);
  return REMARK.test(words) || /\bname\b/.test(words);
}

/** Whether the lists name the other sheet's people, none twice, and the row above them does not. */
function chooseAmong(lists: string[][], top: string[], other: Row[]): boolean {
  const names = keysOf(column(other, 0));
  const isName = (cell: string): boolean => names.has(looseKey(cell));
  return !top.some(isName) && lists.every((list) => list.every(isName) && new Set(list).size === list.length);
}
