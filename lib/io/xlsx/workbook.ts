/** One sheet of an `.xlsx` workbook. This file, with its libraries, loads only when a workbook is met. */

import { didYouMean, listed, quote } from "../../base/text.ts";
import { looseKey } from "../names.ts";
import type { Origin } from "../origin.ts";
import { Archive } from "./archive.ts";
import { type Book, openBook, type Tab } from "./book.ts";
import { readSheet } from "./sheet.ts";

interface Worksheet {
  title: string;
  rows: string[][];
  /** The titles of the other tables, if this one was taken only for being the first. */
  otherSheets: string[];
  hidesCells: boolean;
}

/** The sheet called `wanted`, or else the first that holds a table and is not hidden. */
export function readWorkbook(bytes: Uint8Array, wanted: string | undefined, origin: Origin): Worksheet {
  const book = openBook(new Archive(bytes, origin));
  const [tab, ...rest] = wanted === undefined ? tablesOf(book, origin) : [namedTab(book, wanted, origin)];
  const { rows, hidesCells } = readSheet(book, tab.path);
  const empty: string[] = [];
  const whole = Array.from(rows, (row) => row ? Array.from(row, (cell) => cell ?? "") : empty);
  return { title: tab.title, rows: whole, otherSheets: rest.map(({ title }) => title), hidesCells };
}

function namedTab({ tabs }: Book, wanted: string, origin: Origin): Tab {
  const found = tabs.find(({ title }) => looseKey(title) === looseKey(wanted));
  if (found) return found;
  const titles = tabs.map(({ title }) => title);
  const problem = `it has no sheet ${quote(wanted)}, only ${listed(titles, quote)}${didYouMean(wanted, titles)}`;
  throw origin.error(problem, undefined, { code: "unknown-name", option: "sheet", value: wanted });
}

/** The sheets with several columns, or failing those with one. Hidden ones come last. */
function tablesOf(book: Book, origin: Origin): Tab[] {
  const tabsWith = (shape: (rows: string[][]) => boolean): Tab[] =>
    book.tabs.filter(({ path }) => shape(readSheet(book, path, shape).rows));
  const wide = tabsWith((rows) => rows.some((row) => Object.keys(row).length > 1));
  const tables = wide.length > 0 ? wide : tabsWith((rows) => rows.filter(Boolean).length > 1);
  if (tables.length === 0) throw origin.error("none of its sheets holds a table");
  const hidden = tables.filter((tab) => tab.hidden);
  if (hidden.length === tables.length) {
    throw origin.ambiguous("all its tables are hidden", hidden.map(({ title }) => ({ options: { sheet: title } })));
  }
  return [...tables.filter((tab) => !tab.hidden), ...hidden];
}
