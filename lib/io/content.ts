/** Opens whatever a reader is given, as either text or rows. */

import { InputError } from "../base/errors.ts";
import { Clock } from "../base/progress.ts";
import { quote } from "../base/text.ts";
import { checkNotBinary, decode, gunzip, startsWith, tidyText } from "./decode.ts";
import { MOST_BYTES, tooLarge } from "./limits.ts";
import type { DecimalMark } from "./numbers.ts";
import { Origin } from "./origin.ts";

/**
 * What a reader takes: a file's text, its bytes (text in any common encoding, gzip, or an `.xlsx` workbook), or the
 * rows of a sheet as a CSV parser returns them, either arrays of cells or objects keyed by column.
 */
export type Content = string | Uint8Array | ArrayBuffer | readonly (readonly unknown[] | object)[];

/** What can be said of any file. */
export interface FileOptions {
  /** The file's name, for errors and warnings only: the format is told from the content. */
  name?: string;
  /** The sheet of a workbook to read. Default: the first that holds a table. */
  sheet?: string;
  /** The decimal mark in a sheet. Default: told from its numbers; one that stays ambiguous is an error. */
  decimal?: DecimalMark;
}

/** A further file that a reader takes as an option. */
export interface FurtherFile extends FileOptions {
  /** The file itself. */
  content: Content;
}

/** An opened file. */
export interface Document {
  origin: Origin;
  body: string | string[][];
  decimal?: DecimalMark;
  /** The sheets of a workbook that were passed over unasked. */
  otherSheets?: string[];
}

/** The name of a file, which a caller may pass in place of its content. */
const PATH = /^[^\s,;|]+\.(?:[ct]sv|txt|xlsx|(?:geo)?json|gml|graphml|gexf|tntp|mtx|gz)$/i;

/** Opens a file. Its warnings are appended to `warnings`, and the work of reading it is counted on `clock`. */
export async function open(file: FurtherFile, warnings: string[], clock: Clock = new Clock()): Promise<Document> {
  const { name = "the input", sheet, decimal } = file;
  checkOneOf("decimal", decimal, ["point", "comma"]);
  const origin = new Origin(name, warnings, "line", clock);
  clock.begin(`reading ${name}`);
  let content = file.content instanceof ArrayBuffer ? new Uint8Array(file.content) : file.content;
  if (typeof content !== "string" && !(content instanceof Uint8Array) && !Array.isArray(content)) {
    throw origin.error(`its content is ${quote(content)}, need text, bytes or an array of rows`);
  }
  if (typeof content === "string" && content.length < 300 && PATH.test(content)) {
    throw origin.error(`${quote(content)} looks like a path, need the file's text or bytes; read it first`);
  }
  if (content.length > MOST_BYTES) throw origin.error(tooLarge());
  if (content instanceof Uint8Array) {
    if (startsWith(content, 0x1f, 0x8b)) content = await gunzip(content, origin);
    if (startsWith(content, 0x50, 0x4b, 3, 4)) {
      const { readWorkbook } = await import("./workbook.ts");
      const { title, rows, others } = await readWorkbook(content, sheet, origin);
      return {
        origin: new Origin(`${name}#${title}`, warnings, "row", clock),
        body: rows,
        decimal,
        otherSheets: others,
      };
    }
    checkNotBinary(content, origin);
    content = decode(content, origin);
  }
  if (sheet !== undefined) throw origin.error(`it is not a workbook, so it has no sheet ${quote(sheet)}`);
  if (typeof content === "string") return { origin, body: tidyText(content, origin), decimal };
  return { origin: new Origin(name, warnings, "row", clock), body: asCells(content), decimal };
}

/** Opens a file that came as an option of a reader, which lends it a name and a decimal mark where it has none. */
export function openFurther(
  file: Content | FurtherFile,
  defaults: FileOptions,
  warnings: string[],
  clock?: Clock,
): Promise<Document> {
  const own = typeof file === "object" && file !== null && "content" in file ? file : { content: file };
  return open({ ...own, name: own.name ?? defaults.name, decimal: own.decimal ?? defaults.decimal }, warnings, clock);
}

/** The text of a document, for a format that is no sheet. */
export function textOf({ origin, body }: Document, format: string): string {
  if (typeof body !== "string") throw origin.error(`it is a sheet, and the format ${quote(format)} is text`);
  return body;
}

/** What to tell someone who gives a decimal mark for a format that always uses a point. */
export function decimalIsForSheets(format: string): string {
  return `\`decimal\` is for sheets, and its format is ${format}; leave it out`;
}

/** Checks an option that has a few allowed values. */
export function checkOneOf(option: string, value: unknown, allowed: readonly string[]): void {
  if (value === undefined || allowed.includes(value as string)) return;
  throw new InputError(`Cannot use \`${option}\`: it is ${quote(value)}, need one of ${allowed.join(", ")}`);
}

function asCells(rows: readonly unknown[]): string[][] {
  const records = rows.map((row) => Object(row) as Record<string, unknown>);
  if (rows.some(Array.isArray)) return records.map((row) => Array.isArray(row) ? Array.from(row, asCell) : []);
  const columns = [...new Set(records.flatMap(Object.keys))];
  return [columns, ...records.map((record) => columns.map((column) => asCell(record[column])))];
}

function asCell(value: unknown): string {
  return value instanceof Date ? value.toJSON()?.replace("T00:00:00.000Z", "") ?? "" : String(value ?? "");
}
