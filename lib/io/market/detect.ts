/** Almost any table can be read as a sheet of choices. These checks keep out what was not meant as one. */

import type { Document } from "../content.ts";
import { column } from "../headings.ts";
import { looseKey } from "../names.ts";
import { detectNetworkFormat } from "../network/detect.ts";
import { isMissing, isNumber, isText } from "../numbers.ts";
import type { Row, Sheet } from "../sheet.ts";
import { wordedHeader } from "./choice_header.ts";
import { matrixHeader } from "./matrix.ts";
import { isCorner } from "./vocabulary.ts";

export const A_NETWORK = "it is a network, need preferences";

export function checkNotNetwork(document: Document): void {
  const hasEnds = /^\s*(?:from|source)\W+(?:to|target)\b/i.test(String(document.body));
  if (hasEnds || detectNetworkFormat(document) !== "edge-list") throw document.origin.error(A_NETWORK);
}

/** Refuses a sheet that may be a matrix, since nothing in one says whether high or low is best. */
export function checkNotMatrix(sheet: Sheet, other: Sheet | undefined): void {
  const rows = sheet.head, at = matrixHeader(rows), [corner, ...top] = rows[at].cells;
  const lists = rows.slice(at + 1).map(({ cells }) => cells.slice(1).filter((cell) => !isMissing(cell)));
  const cells = lists.flat(), numbers = cells.filter(isNumber);
  if (numbers.length <= cells.length / 2 || wordedHeader(rows, other?.head) >= 0) return;
  const hasHeader = top.some(isText) || isCorner(corner) ||
    (isText(corner) && column(rows, 0).slice(at + 1).every(isNumber));
  if (!hasHeader || (other && chooseAmong(lists, top, other.rows()))) return;
  throw sheet.origin.error(
    'it is a table of numbers; say `format: "scores"` if high is best, `format: "ranks"` if low is best, ' +
      'or `format: "choices"` if the numbers are names',
    rows[at].line,
  );
}

/** Whether the lists name the other sheet's people, none twice, and the row above them does not. */
function chooseAmong(lists: string[][], top: string[], other: Row[]): boolean {
  const names = new Set(column(other, 0).map(looseKey)), isName = (cell: string): boolean => names.has(looseKey(cell));
  return !top.some(isName) && lists.every((list) => list.every(isName) && new Set(list).size === list.length);
}
