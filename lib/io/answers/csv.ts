/** A table as CSV in which text stays text, whichever separator a spreadsheet splits it on. */

import type { Cell } from "./table.ts";

/**
 * The places where a spreadsheet would start a formula. One that splits on semicolons sees a new cell in `a;=1+1`, and
 * heeds quotes only where it thinks that a cell starts, so the inner formula needs an apostrophe of its own.
 */
const FORMULAS = /^(?=[\t\r]|\s*[=+\-@＝＋－＠])|(?<=[;\t\n\r])(?= *[=+\-@＝＋－＠])/g;

/** The apostrophes that guard them. */
const GUARDS = /(?<=^|[;\t\n\r])'(?=[\t\r]| *[=+\-@＝＋－＠])/g;

/** Any separator or line end, space at either end, and the marks that start a comment. */
const NEEDS_QUOTES = /[",;\t\n\r\uFEFF]|^[ #%]| $/;

export function toCsv(rows: readonly (readonly Cell[])[]): string {
  return rows.map((row) => `${row.map(fieldOf).join(",")}\n`).join("");
}

function fieldOf(cell: Cell): string {
  if (typeof cell !== "string") return String(cell ?? "");
  const text = cell.replace(FORMULAS, "'");
  return text !== cell || NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** A cell as it was before {@linkcode toCsv} guarded it. */
export function withoutApostrophes(cell: string): string {
  return cell.replace(GUARDS, "");
}

/** Adds a byte-order mark where Excel would otherwise take UTF-8 for the local code page. */
export function forSpreadsheets(csv: string): string {
  return /\P{ASCII}/u.test(csv) ? `\uFEFF${csv}` : csv;
}
