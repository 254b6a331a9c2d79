/** A table as CSV in which text stays text, whichever separator a spreadsheet splits it on. */

// @ts-types="@types/papaparse"
import Papa from "papaparse";
import type { Cell } from "./table.ts";

/** Text that a spreadsheet would run as a formula. Papa Parse puts an apostrophe before it. */
const FORMULA = /^(?:[\t\r]|\s*[=+\-@＝＋－＠])/;

/**
 * A spreadsheet that splits on semicolons sees a new cell in `a;=1+1`. Quotes stop that only in the first column,
 * since it heeds them only where it thinks that a cell starts. So the inner formula gets an apostrophe of its own.
 */
const INNER_FORMULA = /(?<=[;\t\n\r])(?= *[=+\-@＝＋－＠])/g;

/** The apostrophes that guard either kind. */
const GUARDS = /(?<=^|[;\t\n\r])'(?=[\t\r]| *[=+\-@＝＋－＠])/g;

export function toCsv(rows: readonly (readonly Cell[])[]): string {
  const safe = rows.map((row) => row.map(guardInside));
  return Papa.unparse(safe, { newline: "\n", escapeFormulae: FORMULA, quotes: needsQuotes }) + "\n";
}

function guardInside(cell: Cell): Cell {
  return typeof cell === "string" ? cell.replace(INNER_FORMULA, "'") : cell;
}

/** Besides commas and line ends: other separators, and the marks that start a comment. */
function needsQuotes(cell: unknown): boolean {
  return typeof cell === "string" && /[;\t]|^[#%]/.test(cell);
}

/** A cell as it was before {@linkcode toCsv} guarded it. */
export function withoutApostrophes(cell: string): string {
  return cell.replace(GUARDS, "");
}

/** Adds a byte-order mark where Excel would otherwise take UTF-8 for the local code page. */
export function forSpreadsheets(csv: string): string {
  return /\P{ASCII}/u.test(csv) ? `\uFEFF${csv}` : csv;
}
