/** Rows, columns and graphs that a program already holds, as the cells or the JSON that a file would have. */

import type { Origin } from "./origin.ts";

/** The part of an Arrow table that is read. */
interface ArrowTable {
  schema: { fields: { name: string }[] };
  getChildAt(index: number): Iterable<unknown>;
}

/** The rows of a sheet, or the JSON text of anything that is no sheet. */
export function bodyOf(content: object, origin: Origin): string | string[][] {
  if (Array.isArray(content)) return content.some(Array.isArray) ? content.map(cellsOf) : rowsOfRecords(content);
  if (isVector(content)) return Array.from(content, (value) => [cellOf(value)]);
  if ("getChildAt" in content && "schema" in content) {
    const table = content as ArrowTable;
    return rowsOfColumns(table.schema.fields.map(({ name }, j) => [name, table.getChildAt(j)]), origin);
  }
  const entries = content instanceof Map ? [...content] : Object.entries(content);
  // Plain arrays alone may as well be each person's list, so they are columns only beside a vector.
  const hasVector = entries.some(([, value]) => isVector(value));
  if (hasVector && entries.every(([, value]) => isVector(value) || Array.isArray(value))) {
    return rowsOfColumns(entries, origin);
  }
  try {
    return JSON.stringify(content, jsonValue);
  } catch {
    throw origin.error("its content refers to itself, need text, bytes or rows", undefined, { code: "invalid" });
  }
}

/** Whether a value is a typed array or an Arrow vector. */
function isVector(value: unknown): value is Iterable<unknown> {
  const object = Object(value);
  return Symbol.iterator in object &&
    (ArrayBuffer.isView(object) || ("toArray" in object && "nullCount" in object && !("schema" in object)));
}

function rowsOfRecords(records: unknown[]): string[][] {
  if (records.every((record) => Object(record) !== record)) return records.map((value) => [cellOf(value)]);
  const objects = records.map((record) => Object(record));
  const headings = [...new Set(objects.flatMap(Object.keys))];
  return [headings, ...objects.map((object) => headings.map((heading) => cellOf(object[heading])))];
}

function rowsOfColumns(entries: [string, Iterable<unknown>][], origin: Origin): string[][] {
  const headings = entries.map(([heading]) => String(heading));
  const columns = entries.map(([, column]) => Array.from(column, cellOf));
  const other = columns.findIndex(({ length }) => length !== columns[0].length);
  if (other >= 0) {
    const problem = `its columns ${headings[0]} and ${headings[other]} differ in length`;
    throw origin.error(problem, undefined, { code: "invalid", column: headings[other] });
  }
  return [headings, ...(columns[0] ?? []).map((_, i) => columns.map((column) => column[i]))];
}

function cellsOf(row: unknown): string[] {
  return Array.isArray(row) ? Array.from(row, cellOf) : [];
}

function cellOf(value: unknown): string {
  return value instanceof Date ? value.toJSON()?.replace("T00:00:00.000Z", "") ?? "" : String(value ?? "");
}

/** Keeps the values that JSON would lose or refuse. */
function jsonValue(_key: string, value: unknown): unknown {
  if (value instanceof Map) return Object.fromEntries(value);
  return typeof value === "bigint" || value === Infinity || value === -Infinity ? String(value) : value;
}
