/** Tables as an `.xlsx` workbook. Its library loads only when one is written. */

import { InputError } from "../../base/errors.ts";
import { counted } from "../../base/text.ts";
import { type Cell, checkTableSize } from "./table.ts";

/** What Excel can open. */
const MOST_SHEET_COLUMNS = 16_384;

const MOST_CELL_CHARACTERS = 32_767;

/** Heads a column that takes what is too long for the one before it. */
const CONTINUED = "(continued)";

/** The library holds a sheet several times over, in about 2 kB a cell. Within this limit, Excel has rows enough. */
const MOST_SHEET_CELLS = 1_000_000;

/** The bounds on a column's width, in characters. */
const NARROWEST = 8;
const WIDEST = 48;

/** A cell as the library takes it. */
interface TypedCell {
  value: string | number;
  type: StringConstructor | NumberConstructor;
  format?: string;
}

type Writer = typeof import("write-excel-file/universal").default;

let writer: Writer | undefined;

/** Once the library is loaded, `toWorkbook` does most of its work before it returns, where it can be interrupted. */
export async function loadWorkbookWriter(): Promise<Writer> {
  writer ??= (await import("write-excel-file/universal")).default;
  return writer;
}

/** A sheet for each table, under its title. The first row and the first column stay in view. */
export async function toWorkbook(tables: Record<string, Cell[][]>): Promise<Uint8Array> {
  const sheets = Object.entries(tables).map(([title, table]) => {
    const [header, ...rows] = withinCellLimit(table);
    checkSheetSize(rows.length + 1, header.length);
    return {
      sheet: title,
      data: [
        header.map((heading) => ({ ...typed(heading), fontWeight: "bold" as const, backgroundColor: "#E8EDF2" })),
        ...rows.map((row) => row.map(typed)),
      ],
      columns: header.map((_, j) => ({ width: columnWidth([header, ...rows], j) })),
      stickyRowsCount: 1,
      stickyColumnsCount: 1,
    };
  });
  const writeExcelFile = writer ?? await loadWorkbookWriter();
  const blob = await writeExcelFile(sheets).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}

export function checkSheetSize(rows: number, columns: number): void {
  if (columns > MOST_SHEET_COLUMNS) {
    const most = counted(MOST_SHEET_COLUMNS, "column");
    throw new InputError(
      `Cannot write the workbook: a sheet holds ${most} at most; ask for fewer solutions, or write CSV`,
      { code: "too-large" },
    );
  }
  checkTableSize(rows, columns, MOST_SHEET_CELLS);
}

/** The table, with the rest of any text that is too long for a cell in further columns. */
function withinCellLimit(table: Cell[][]): Cell[][] {
  const isLong = (cell: Cell): cell is string => typeof cell === "string" && cell.length > MOST_CELL_CHARACTERS;
  if (!table.some((row) => row.some(isLong))) return table;
  const piece = new RegExp(`[^]{1,${Math.floor(MOST_CELL_CHARACTERS / 2)}}`, "gu"); // A character may count as two.
  const rows = table.map((row) => row.map((cell): Cell[] => isLong(cell) ? cell.match(piece)! : [cell]));
  const widths: number[] = [];
  for (const row of rows) row.forEach(({ length }, j) => widths[j] = Math.max(widths[j] ?? 1, length));
  return rows.map((row, i) =>
    widths.flatMap((width, j) =>
      Array.from({ length: width }, (_, part) => row[j]?.[part] ?? (i === 0 && part > 0 ? CONTINUED : undefined))
    )
  );
}

/** The rows of a sheet, with each text in one cell again. */
export function rejoined(rows: string[][]): string[][] {
  const header = rows.find((row) => row.includes(CONTINUED));
  if (!header) return rows;
  return rows.map((row) => {
    const cells: string[] = [];
    for (const [j, cell] of row.entries()) {
      if (header[j] !== CONTINUED || j === 0) cells.push(cell);
      else if (row !== header) cells[cells.length - 1] += cell;
    }
    return cells;
  });
}

/** Text has the format of text too, so that it does not turn into a date or a formula when someone edits it. */
function typed(cell: Cell): TypedCell | null {
  if (cell === undefined) return null;
  if (typeof cell === "number" && Number.isFinite(cell)) {
    // A spreadsheet would show an id of twelve digits as 1.23457E+11.
    const isLong = Number.isInteger(cell) && Math.abs(cell) >= 1e11;
    return { value: cell, type: Number, ...isLong && { format: "0" } };
  }
  // The library looks texts up in a plain object, where "constructor" is taken. It drops a NUL when it writes.
  const text = escaped(String(cell));
  return { value: text in {} ? `${text}\0` : text, type: String, format: "@" };
}

/** A workbook spells a character that XML forbids as _x0001_, so text that looks like that is itself escaped. */
function escaped(text: string): string {
  return text.replace(/_(?=x[\dA-F]{4}_)|(?![\t\n])[\p{Cc}\p{Cs}\uFDD0-\uFDEF\uFFFD-\uFFFF]/giu, (character) => {
    return `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
  });
}

function columnWidth(rows: Cell[][], j: number): number {
  const longest = rows.reduce((most, row) => Math.max(most, String(row[j] ?? "").length), 0);
  return Math.min(WIDEST, Math.max(NARROWEST, longest + 2));
}
