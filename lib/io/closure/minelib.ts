/**
 * MineLib's files (Espinoza, Goycoolea, Moreno and Newman, 2013). A `.upit` file has a header and then a block and its
 * value on each line. A `.prec` file has on each line a block, how many blocks it requires, and those blocks.
 */

import { counted, quote } from "../../base/text.ts";
import type { Cells } from "../cells.ts";
import { extensionOf } from "../formats.ts";
import { checkCount } from "../lines.ts";
import { Numbers } from "../numbers.ts";
import type { Origin } from "../origin.ts";
import { type ClosureDraft, type ItemPairs, Items } from "./items.ts";

/** Whether a file starts with MineLib's header. */
export function isMineLib(cells: Cells): boolean {
  return cells.head().some((row) => /^(?:NBLOCKS\s*:|TYPE\s*:\s*(?:UPIT|CPIT|PCPSP))/i.test(row.join(" ")));
}

export function readUpit(cells: Cells): ClosureDraft {
  const { origin } = cells;
  const numbers = new Numbers(origin);
  const rows = contentOf(cells);
  const firstBlock = rows.findIndex((i) => !cells.row(i).join().includes(":"));
  const header = firstBlock < 0 ? rows : rows.subarray(0, firstBlock);
  const body = rows.subarray(header.length);
  let promise: { count: number; line: number } | undefined;
  for (const i of header) {
    const [key, setting] = cells.row(i).join(" ").toUpperCase().split(/\s*:\s*/);
    const line = cells.line(i);
    if (key === "NBLOCKS") promise = { count: numbers.integer(setting, "NBLOCKS", line, 1), line };
    if (key === "TYPE" && setting !== "UPIT") {
      const problem = `it is MineLib's ${quote(setting)}, a schedule over periods; give the mine's .upit file`;
      throw origin.unsupported(problem, line);
    }
  }
  if (!promise) throw origin.error("need NBLOCKS before the first block");
  checkCount(origin, promise.line, promise.count, body.length, "block");

  const values = new Float64Array(body.length);
  const once = onceEach(body.length, origin);
  for (const i of body) {
    const line = cells.line(i);
    if (cells.width(i) !== 2) throw origin.error(`${quote(cells.row(i).join(" "))} is not a block and its value`, line);
    const block = numbers.integer(cells.text(i, 0), "the block", line, 0, body.length - 1);
    once(block, line);
    values[block] = numbers.read(cells.text(i, 1), "the value", line);
    if (!Number.isFinite(values[block])) throw origin.error("the value is infinite, need a finite number", line);
  }
  return { format: "minelib", title: "a MineLib pit", items: new Items(origin, values) };
}

/**
 * Whether a file of requirements is a `.prec`: by its extension, or since each of its first lines counts the blocks
 * that follow. Beside a `.upit`, any line of three numbers shows it.
 */
export function isPrecedences(cells: Cells, isBesideMineLib: boolean): boolean {
  if (extensionOf(cells) === "prec") return true;
  if (cells.separator !== " ") return false;
  const rows = contentOf(cells);
  const lists = rows.filter((i) => cells.width(i) > 2).subarray(0, 100);
  const isNumbers = (i: number): boolean => cells.row(i).every((word) => /^\d+$/.test(word));
  const countsRest = (i: number): boolean => isNumbers(i) && Number(cells.text(i, 1)) === cells.width(i) - 2;
  if (isBesideMineLib && lists.length > 0) return lists.every(isNumbers);
  return (isBesideMineLib || lists.length > 0) && [...rows.subarray(0, 100), ...lists].every(countsRest);
}

export function readPrecedences(cells: Cells, items: Items): ItemPairs {
  const { origin } = cells;
  const numbers = new Numbers(origin);
  const rows = contentOf(cells);
  const from = new Int32Array(rows.reduce((sum, i) => sum + Math.max(0, cells.width(i) - 2), 0));
  const to = new Int32Array(from.length);
  const once = onceEach(items.values.length, origin);
  let size = 0;
  for (const i of rows) {
    const line = cells.line(i);
    const block = items.get(cells.text(i, 0), origin, line);
    once(block, line);
    checkCount(origin, line, numbers.integer(cells.text(i, 1), "the count", line), cells.width(i) - 2, "block");
    for (let j = 2; j < cells.width(i); j++, size++) {
      from[size] = block;
      to[size] = items.get(cells.text(i, j), origin, line);
    }
    origin.tick(cells.width(i));
  }
  const missing = items.values.length - rows.length;
  if (missing > 0) {
    throw origin.error(`it has no line for ${counted(missing, "block")}, so it is cut short or is another mine's`);
  }
  return { from, to, reading: "as MineLib's precedences" };
}

/** The rows that are neither comments nor the closing "EOF". */
function contentOf(cells: Cells): Int32Array {
  return new Int32Array(cells.size).map((_, i) => i).filter((i) => !/^(?:%|EOF$)/i.test(cells.text(i, 0)));
}

/** A check that no block has two lines. */
function onceEach(blocks: number, origin: Origin): (block: number, line: number) => void {
  const lineOf = new Int32Array(blocks);
  return (block, line) => {
    if (lineOf[block] > 0) throw origin.listedTwice(block, lineOf[block], line);
    lineOf[block] = line;
  };
}
