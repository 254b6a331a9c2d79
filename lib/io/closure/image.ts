/** A grey image, as a matrix with a row of values for each row of pixels, from the top. */

import { counted } from "../../base/text.ts";
import type { Content } from "../content.ts";
import { firstBelowTitles, skipTitles } from "../headings.ts";
import { isNumber } from "../numbers.ts";
import type { Origin } from "../origin.ts";
import type { Row, Sheet } from "../sheet.ts";
import { type ClosureDraft, Items, readValue } from "./items.ts";

/** Files of pictures, by their first bytes. */
const PICTURES = { PGM: /^P[25]\s+[#\d]/, PPM: /^P[36]\s+[#\d]/, PNG: /^.PNG\r?\n/s, JPEG: /^\xff\xd8\xff/ };

export function checkNotPicture(content: Content, origin: Origin): void {
  const bytes = content instanceof ArrayBuffer ? new Uint8Array(content) : content;
  const start = bytes instanceof Uint8Array ? String.fromCharCode(...bytes.subarray(0, 20)) : bytes;
  const [format] = Object.entries(PICTURES).find(([, mark]) => typeof start === "string" && mark.test(start)) ?? [];
  if (!format) return;
  throw origin.error(
    `it is a ${format} image, which is not read; save its greys as CSV, a line for each row of pixels, ` +
      "and give `smooth` and `threshold`",
  );
}

/** Whether the table starts with rows of at least `width` numbers. One cell in ten may be a slip, which is named later. */
export function looksLikeMatrix({ head }: Sheet, width: number): boolean {
  const top = head.slice(firstBelowTitles(head)).slice(0, 2);
  const isNumbers = ({ cells }: Row): boolean => cells.filter(isNumber).length >= 0.9 * cells.length;
  return top[0].cells.length >= width && top.every(isNumbers);
}

export function readImage(sheet: Sheet): ClosureDraft {
  const { origin } = sheet;
  const titles = sheet.head.slice(0, firstBelowTitles(sheet.head));
  skipTitles(titles, origin);
  const rows = sheet.rows().slice(titles.length);
  const [{ cells: top, line: topLine }] = rows;
  const uneven = rows.find(({ cells }) => cells.length !== top.length);
  if (uneven) {
    throw origin.error(`this row has ${counted(uneven.cells.length, "value")}, the first ${top.length}`, uneven.line);
  }
  if (top.length > 2 && top.every((cell, x) => cell === String(x))) {
    origin.warn("the row 0, 1, 2, … was taken for pixels; remove it if it is a header", topLine);
  }
  const cells = rows.flatMap((row) => row.cells);
  const numbers = sheet.numbers(cells);
  const lineOf = (pixel: number): number => rows[Math.floor(pixel / top.length)].line;
  const values = Float64Array.from(cells, (cell, pixel) => readValue(cell, numbers, origin, lineOf(pixel)));
  const items = new Items(origin, values);
  return { format: "matrix", title: "a matrix of values", items, grid: [top.length, rows.length, 1] };
}
