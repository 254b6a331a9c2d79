/** Tells a matrix of scores or ranks from a sheet of choices, which may also be all numbers. */

import { isTitle } from "../headings.ts";
import { looseKey } from "../names.ts";
import { isMissing, isNumber, isText } from "../numbers.ts";
import type { Row, Sheet } from "../sheet.ts";
import { isWordedAsHeader } from "./choice_header.ts";
import { matrixHeader } from "./matrix.ts";
import { isCorner } from "./vocabulary.ts";

/** Refuses a sheet that may be a matrix, since nothing in one says whether high or low is best. */
export function checkNotMatrix(sheet: Sheet, other: Sheet | undefined): void {
  const rows = sheet.head, at = matrixHeader(rows), [corner, ...top] = rows[at].cells, body = rows.slice(at + 1);
  const cells = body.flatMap((row) => row.cells.slice(1)).filter((cell) => !isMissing(cell));
  if (cells.filter(isNumber).length <= cells.length / 2 || isWordedAsHeader(rows, at, other?.head)) return;
  const hasHeader = top.some(isText) || isCorner(corner);
  if (!hasHeader || (other && choosesAmong(body, top, other.rows()))) return;
  throw sheet.origin.error(
    'it is a table of numbers; say `format: "scores"` if high is best, `format: "ranks"` if low is best, ' +
      'or `format: "choices"` if the numbers are names',
    rows[at].line,
  );
}

/** Whether the rows name the other sheet's people, none twice, and the header does not. */
function choosesAmong(body: Row[], top: string[], other: Row[]): boolean {
  const names = new Set(
    other.filter((row) => !isTitle(row) || isNumber(row.cells[0])).map(({ cells }) => looseKey(cells[0])),
  );
  const isName = (cell: string): boolean => names.has(looseKey(cell));
  const lists = body.map(({ cells }) => cells.slice(1).filter((cell) => !isMissing(cell)));
  return !top.some(isName) && lists.every((list) => list.every(isName) && new Set(list).size === list.length);
}
