/** The cells of a sheet of preferences, the names in them, and its header. */

import type { Fix } from "../../base/errors.ts";
import { type Cells, readCells } from "../cells.ts";
import type { Document } from "../content.ts";
import { checkLineCount } from "../lines.ts";
import { looseKey } from "../names.ts";
import { isNumber, isText } from "../numbers.ts";
import { readTable, type Table } from "../table.ts";
import { withOneHeader } from "./survey.ts";
import {
  CODE,
  FIRST_NAME,
  FORM_ID,
  gridParts,
  LIST,
  NAME,
  OWN_DATA,
  placeInHeading,
  RATING,
  SEATS,
} from "./vocabulary.ts";

/** Whether another file has a name. */
export type NameTest = (name: string) => boolean;

/** What is known of a sheet before it is read. */
export interface HeaderClues {
  /** The option `header`. */
  header?: boolean;
  /** The headings that options name. */
  named: string[];
  /** Tells the names that may be chosen. */
  isListed?: NameTest;
  /** Tells the names that its rows may have, where those are known for sure. */
  isMember?: NameTest;
  /** Tells a rating, in a sheet that is said to hold ratings. */
  isRating?: NameTest;
  /** Whether options can settle a doubt about this sheet. */
  isFirst: boolean;
}

/** Headings that are surely no one's name, and headings that are known but may be. */
const SURE = [...Object.values(NAME), ...Object.values(CODE), FIRST_NAME, FORM_ID];
const KNOWN = [OWN_DATA, SEATS, LIST, RATING];

export const TRANSPOSE: Fix = { options: { transposed: true }, when: "if each column is a person" };

/** Text with no separator is parted at spaces. There a name may end in a colon, and brackets hold a tie. */
export function cellsOf(document: Document): Cells {
  const { body } = document;
  if (typeof body !== "string" || /[,;\t|]/.test(body)) return withOneHeader(readCells(document));
  checkLineCount(body, document.origin);
  const asCell = (word: string): string => word.replace(/^\( *(.*?) *\)$/, (_, tie) => tie.split(/ +/).join(";"));
  const lines = body.split("\n").map((line) => {
    const words = line.replace(/^(\s*[^\s:]+):(?= |$)/, "$1").match(/"[^"]*"|\([^()]*\)|[^ ]+/g) ?? [];
    return line.startsWith("#") ? "" : words.map(asCell).join("\t");
  });
  return readCells({ ...document, body: lines.join("\n") }, { separator: "\t" });
}

/** The same cells, with each column as a row. */
export function transposed(cells: Cells): Cells {
  const table = readTable(cells, { header: false });
  return readCells({ ...cells.document, body: table.columns.map((column) => column.texts()) });
}

/** Tells whether any of these cells holds a name, alone or in a list. The cells are read at the first call. */
export function namesIn(cells: () => Iterable<string>): NameTest {
  let keys: Set<string> | undefined;
  return (name) => {
    keys ??= new Set([...new Set(cells())].flatMap(partsOf).map(looseKey));
    return name !== "" && keys.has(looseKey(name));
  };
}

/** A cell, and each name that it may hold as a list or as the heading of a grid. */
function partsOf(cell: string): string[] {
  return [cell, ...cell.split(/[;,>|]/), gridParts(cell)?.row ?? cell];
}

/** The table of a sheet, which has a header only if a row has a known heading. */
export function plainTable(cells: Cells, named: string[] = [], isListed?: NameTest): Table {
  const keys = new Set(named.filter(isText).map(looseKey));
  function isHeader(row: string[]): boolean {
    if (row.some((cell) => keys.has(looseKey(cell)) || SURE.some((known) => known.has(cell)))) return true;
    const isKnown = row.some((cell) => KNOWN.some((known) => known.has(cell))) || startsSeries(row.slice(1));
    return isKnown && !sharesChoice(cells, row, isListed);
  }
  return readTable(cells, { header: isHeader, ragged: true });
}

/** The table of a sheet of preferences. A first row with no known heading must show that it is a person's. */
export function tableOfLists(
  cells: Cells,
  { header, named, isListed, isMember, isRating, isFirst }: HeaderClues,
): Table {
  if (header === false) return readTable(cells, { header });
  const table = plainTable(cells, named, isListed);
  if (table.hasHeader || table.size === 1) return table;
  const headed = readTable(cells, { header: true, ragged: true });
  const [corner, ...rest] = table.row(0);
  if (isMember?.(corner)) return table;
  const headsNumbers = isText(corner) && headed.columns[0].holdsNumbers();
  if (header || corner === "" || headsNumbers || (isRating && !rest.some(isRating))) return headed;

  const isPair = rest.length === 2 && !isRating?.(rest[0]);
  if (isRating ? isPair : sharesChoice(cells, table.row(0), isListed)) return table;
  if (!isFirst) return headed;
  const isInColumn = namesIn(() => headed.columns[0].distinct().filter(isText));
  const isTurned = headed.columns[1]?.distinct().some(isInColumn);
  const fixes = isTurned ? [TRANSPOSE] : [
    { options: { header: true }, when: "if it is a header" },
    { options: { header: false }, when: "if it is a person" },
  ];
  throw table.question("the first row has no known heading, and shares no choice with another row", fixes);
}

function startsSeries(headings: string[]): boolean {
  return headings.some((heading) => !isNumber(heading) && placeInHeading(heading)?.place === 1);
}

/** Whether a row, after its first cell, has a name that another file lists or that a different row has. */
function sharesChoice(cells: Cells, row: string[], isListed?: NameTest): boolean {
  const names = row.slice(1).flatMap((cell) => cell.split(/[;,>|]/)).filter((name) => name.trim() !== "");
  if (isListed && names.some(isListed)) return true;
  const keys = new Set(names.map(looseKey));
  const others = new Set<string>();
  for (let i = 0; i < cells.size; i++) {
    cells.origin.tick(cells.width(i));
    for (const cell of cells.is(i, 0, row[0]) ? [] : cells.row(i).slice(1)) {
      if (!others.has(cell) && cell.split(/[;,>|]/).some((name) => keys.has(looseKey(name)))) return true;
      others.add(cell);
    }
  }
  return false;
}
