/** One sheet of an `.xlsx` workbook. This file, with its libraries, loads only when a workbook is met. */

import { didYouMean, listed, quote } from "../../base/text.ts";
import { looseKey } from "../names.ts";
import type { Origin } from "../origin.ts";
import { Archive } from "./archive.ts";
import { type Book, openBook, type Tab } from "./book.ts";
import { readCells } from "./cells.ts";
import { describeHidden, shownRows } from "./shown.ts";

interface Worksheet {
  title: string;
  rows: string[][];
  /** The titles of the other tables, if this one was taken only for being the first. */
  otherSheets: string[];
  /** A sentence on any hidden rows and columns. */
  hidden: string;
}

/** The sheet called `wanted`, or else the first that holds a table and is not hidden. */
export function readWorkbook(bytes: Uint8Array, wanted: string | undefined, origin: Origin): Worksheet {
  const book = openBook(new Archive(bytes, origin));
  const [tab, ...rest] = wanted === undefined ? tablesOf(book, origin) : [namedTab(book, wanted, origin)];
  if (tab.path === undefined) {
    throw origin.error(`its sheet ${quote(tab.title)} is a chart, need a table`, undefined, { code: "invalid" });
  }
  const cells = readCells(book, tab.path);
  const rows = shownRows(cells, book.awaitsCalculation, origin);
  return { title: tab.title, rows, otherSheets: rest.map(({ title }) => title), hidden: describeHidden(cells) };
}

function namedTab({ tabs }: Book, wanted: string, origin: Origin): Tab {
  const found = tabs.find(({ title }) => looseKey(title) === looseKey(wanted));
  if (found) return found;
  const hint = didYouMean(wanted, tabs.map(({ title }) => title));
  throw origin.error(`it has no sheet ${quote(wanted)}, only ${listed(tabs, describe)}${hint}`, undefined, {
    code: "unknown-name",
    option: "sheet",
    value: wanted,
  });
}

/** The sheets with several columns, or failing those with one. Hidden ones come last. */
function tablesOf(book: Book, origin: Origin): Tab[] {
  const tabsWith = (shape: (rows: string[][]) => boolean): Tab[] =>
    book.tabs.filter(({ path }) => path !== undefined && shape(readCells(book, path, shape).rows));
  const wide = tabsWith((rows) => rows.some((row) => Object.keys(row).length > 1));
  const tables = wide.length > 0 ? wide : tabsWith((rows) => rows.filter(Boolean).length > 1);
  if (tables.length === 0) throw origin.error("none of its sheets holds a table");
  const hidden = tables.filter((tab) => tab.hidden);
  if (hidden.length === tables.length) {
    throw origin.ambiguous("all its tables are hidden", hidden.map(({ title }) => ({ options: { sheet: title } })));
  }
  return [...tables.filter((tab) => !tab.hidden), ...hidden];
}

function describe({ title, hidden }: Tab): string {
  return hidden ? `the hidden ${quote(title)}` : quote(title);
}
