/** One sheet of an `.xlsx` workbook. This file, with its libraries, loads only when a workbook is met. */

import { strFromU8, strToU8, unzipSync, type Zippable, zipSync } from "fflate";
import readExcelFile from "read-excel-file/universal";
import { InputError } from "../base/errors.ts";
import { counted, didYouMean, listed, quote } from "../base/text.ts";
import { MOST_BYTES, MOST_CELLS, tooLarge } from "./limits.ts";
import { looseKey } from "./names.ts";
import type { Origin } from "./origin.ts";

interface Worksheet {
  title: string;
  rows: unknown[][];
  /** The titles of the other tables, if this one was taken only for being the first. */
  others?: string[];
}

/** The sheet called `wanted`, or else the first that holds a table. */
export async function readWorkbook(bytes: Uint8Array, wanted: string | undefined, origin: Origin): Promise<Worksheet> {
  const sheets = await worksheets(bytes, origin), titles = sheets.map(({ title }) => title);
  if (wanted !== undefined) {
    const found = sheets.find(({ title }) => looseKey(title) === looseKey(wanted));
    if (found) return found;
    throw origin.error(
      `it has no sheet ${quote(wanted)}, only ${listed(titles, quote)}${didYouMean(wanted, titles)}`,
    );
  }
  const tables = sheets.filter(({ rows }) => rows.some((row) => row.filter((cell) => cell !== null).length > 1));
  if (tables.length === 0) throw origin.error("none of its sheets holds a table");
  const [first, ...rest] = tables, others = rest.map(({ title }) => title);
  if (others.length > 0) {
    origin.warn(
      `the sheet ${quote(first.title)} was read, and not ${listed(others, quote)}; choose one with \`sheet\``,
    );
  }
  return { ...first, others };
}

async function worksheets(bytes: Uint8Array, origin: Origin): Promise<Worksheet[]> {
  try {
    const sheets = await readExcelFile(new Blob([repack(bytes, origin).slice()]));
    return sheets.map(({ sheet, data }) => ({ title: sheet, rows: data }));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw origin.error("it is a damaged workbook, or a zip archive of something else; save it as .xlsx or as CSV");
  }
}

/** The workbook without compression, once its size is known to be bearable and no cell of it can get lost. */
function repack(bytes: Uint8Array, origin: Origin): Uint8Array {
  let size = 0, cells = 0;
  const parts = unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (!/\.(xml|rels)$/.test(name)) return false;
      if ((size += originalSize) > MOST_BYTES) throw origin.error(`unpacked, ${tooLarge()}`);
      return true;
    },
  });
  const repacked: Zippable = { ...parts };
  for (const name of Object.keys(parts).filter((name) => /worksheets\/[^/]+\.xml$/.test(name))) {
    const xml = exposeFaults(strFromU8(parts[name]));
    if ((cells += area(xml)) > MOST_CELLS) {
      throw origin.error(`its sheets span more than ${counted(MOST_CELLS, "cell")}; save the one you need as CSV`);
    }
    repacked[name] = strToU8(xml);
  }
  return zipSync(repacked, { level: 0 });
}

/**
 * The library reads an error such as #DIV/0!, and a formula that was never calculated, as a blank, and blanks have a
 * meaning here. So both become text. Cells that hold only formatting go, since they can stretch a sheet to its edge.
 */
function exposeFaults(xml: string): string {
  return xml
    .replace(/<c\b[^<>]*\/>/g, (cell) => cell.includes(' r="') ? "" : cell)
    .replace(/(<c\b[^<>]* t=)"e"/g, '$1"str"')
    .replace(
      /<c\b[^<>]*?( r="\w+")[^<>]*><f\b[^<>]*>(?:[^<]*<\/f>)?(?:<v ?\/>|<v><\/v>)?<\/c>/g,
      (cell, place) => cell.includes(' t="str"') ? cell : `<c${place} t="str"><v>#UNCALCULATED</v></c>`,
    );
}

/** The number of cells in the smallest rectangle from A1 that holds every cell of a sheet. */
function area(xml: string): number {
  let width = 0, height = 0;
  for (const [, letters, row] of xml.matchAll(/<(?:\w+:)?c\b[^<>]*? r="([A-Z]+)(\d+)"/g)) {
    width = Math.max(width, [...letters].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0));
    height = Math.max(height, Number(row));
  }
  return width * height;
}
