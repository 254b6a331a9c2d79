/** A sheet that is given as the right side's lists may be something else. `mentioned` are the cells of the first file. */

import { column, firstBelowTitles, HEADER_DEPTH, widthOf, wordsOf } from "../headings.ts";
import { keysOf } from "../name_column.ts";
import { looseKey } from "../names.ts";
import { isNumber } from "../numbers.ts";
import type { Row, Sheet } from "../sheet.ts";
import { wordedColumns } from "./choice_header.ts";
import { LECTURER, SEATS } from "./vocabulary.ts";

/** Whether a sheet gives seats and no lists: besides its names and its seats, it has only words that no list uses. */
export function givesOnlySeats(sheet: Sheet, mentioned: string[]): boolean {
  const rows = sheet.rows();
  const speaksOfSeats = ({ cells }: Row): boolean =>
    cells.length > 1 && !cells.some(isNumber) && cells.some((cell) => SEATS.test(wordsOf(cell)));
  const at = rows.slice(0, HEADER_DEPTH).findIndex(speaksOfSeats);
  if (at < 0 || wordedColumns(rows[at].cells).length > 0) return false;
  const body = rows.slice(at + 1);
  const keys = keysOfWords(mentioned);
  const columns = Array.from({ length: widthOf(body) }, (_, j) => column(body, j));
  const isSeats = columns.map((cells, j) => SEATS.test(wordsOf(rows[at].cells[j] ?? "")) && cells.some(isNumber));
  const mayList = (cells: string[]): boolean =>
    cells.some((cell) => isNumber(cell) || keys.has(looseKey(cell)) || /[;|>]/.test(cell));
  return isSeats.includes(true) && columns.filter((cells, j) => !isSeats[j] && mayList(cells)).length <= 1;
}

/** Whether a sheet's rows are headed as lecturers, and no list chooses any of them. */
export function listsLecturers({ head }: Sheet, mentioned: string[]): boolean {
  const [corner, ...names] = column(head.slice(firstBelowTitles(head)), 0);
  const keys = keysOfWords(mentioned);
  return LECTURER.test(wordsOf(corner)) && !names.some((name) => keys.has(looseKey(name)));
}

/** The keys of some cells, and of the words in them, since a cell may hold a whole list. */
function keysOfWords(cells: string[]): Set<string> {
  return keysOf([...new Set(cells)].flatMap((cell) => [cell, ...cell.split(" ")]));
}
