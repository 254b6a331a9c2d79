/** Opens whatever a reader is given, as either text or rows. */

// @ts-types="@types/papaparse"
import type Papa from "papaparse";
import { wrong } from "../base/checks.ts";
import { Clock } from "../base/progress.ts";
import { quote } from "../base/text.ts";
import { decode, gunzip, isGzip, isZip, tidyText } from "./decode.ts";
import { refuseForeign } from "./formats.ts";
import { MOST_BYTES, tooLarge } from "./limits.ts";
import type { DecimalMark } from "./numbers.ts";
import { bodyOf } from "./objects.ts";
import { Origin } from "./origin.ts";

/**
 * What a reader takes:
 *
 * - a file's text, or its bytes, which may be gzip or an `.xlsx` workbook;
 * - the rows of a sheet as a CSV parser returns them, either arrays of cells or objects keyed by column;
 * - an Arrow table, or an object whose values are columns: arrays, typed arrays or Arrow vectors;
 * - any other object, such as parsed GeoJSON or a graphology graph, which is read as its JSON.
 */
export type Content = string | Uint8Array | ArrayBuffer | readonly (readonly unknown[] | object)[] | object;

/** What can be said of any file. */
export interface FileOptions {
  /** The file's name, for messages. Its extension may tell the format. */
  name?: string;
  /** The sheet of a workbook to read. Default: the first that holds a table. */
  sheet?: string;
  /** The encoding of text, such as `"windows-1252"`. Default: the one that a byte-order mark names, or else UTF-8. */
  encoding?: string;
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
  /** Present where the text has a quote. It takes 15 ms to load, and no other text needs it. */
  csvParser?: typeof Papa;
  /** The sheets of a workbook that were passed over unasked. */
  otherSheets?: string[];
  /** Whether its sheet hides any rows or columns. */
  hidesCells?: boolean;
}

/** The name of a file, which a caller may pass in place of its content. */
const PATH = /^[^\s,;|]+\.(?:[ct]sv|txt|xlsx|(?:geo)?json|gml|graphml|gexf|tntp|mtx|gz)$/i;

/** Opens a file. Its warnings are appended to `warnings`, and the work of reading it is counted on `clock`. */
export async function open(file: FurtherFile, warnings: string[], clock: Clock = new Clock()): Promise<Document> {
  const { name = "the input", sheet, decimal, encoding } = file;
  checkOneOf("decimal", decimal, ["point", "comma"]);
  const origin = new Origin(name, warnings, "line", clock);
  clock.begin(`reading ${name}`);
  let content = file.content instanceof ArrayBuffer ? new Uint8Array(file.content) : file.content;
  checkContent(content, origin);
  if (content instanceof Uint8Array) {
    const bytes = isGzip(content) ? await gunzip(content, origin) : content;
    if (isZip(bytes)) {
      refuseForeign({ origin });
      const { readWorkbook } = await import("./xlsx/workbook.ts");
      const { title, rows, ...notes } = readWorkbook(bytes, sheet, origin);
      return { origin: new Origin(`${name}#${title}`, warnings, "row", clock), body: rows, decimal, ...notes };
    }
    content = decode(bytes, encoding, origin);
  }
  if (sheet !== undefined) throw origin.needless("sheet", `it is not a workbook, so it has no sheet ${quote(sheet)}`);
  const body = typeof content === "string" ? tidyText(content, origin) : bodyOf(content, origin);
  if (typeof body !== "string") return { origin: new Origin(name, warnings, "row", clock), body, decimal };
  // @ts-types="@types/papaparse"
  const parser = body.includes('"') ? await import("papaparse") : undefined;
  return { origin, body, decimal, csvParser: parser?.default };
}

function checkContent(content: unknown, origin: Origin): void {
  const invalid = (problem: string) => origin.error(problem, undefined, { code: "invalid" });
  if (typeof content !== "string" && (typeof content !== "object" || content === null || content instanceof Promise)) {
    const found = content instanceof Promise ? "a promise" : quote(content);
    throw invalid(`its content is ${found}, need text, bytes or an array of rows`);
  }
  if (content instanceof URL || (typeof content === "string" && content.length < 300 && PATH.test(content))) {
    throw invalid(`${quote(content)} looks like a path, need the file's text or bytes; read it first`);
  }
  if ((typeof content === "string" || content instanceof Uint8Array) && content.length > MOST_BYTES) {
    throw origin.error(tooLarge(), undefined, { code: "too-large" });
  }
}

/** Opens a file that came as an option of a reader, which lends it a name, a decimal mark and an encoding. */
export function openFurther(
  file: Content | FurtherFile,
  defaults: FileOptions,
  warnings: string[],
  clock?: Clock,
): Promise<Document> {
  const own =
    (typeof file === "object" && file !== null && "content" in file ? file : { content: file }) as FurtherFile;
  const { name = defaults.name, decimal = defaults.decimal, encoding = defaults.encoding } = own;
  return open({ ...own, name, decimal, encoding }, warnings, clock);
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
  throw wrong(`Cannot use the option ${option}`, "it", value, `one of ${allowed.join(", ")}`, { option });
}
