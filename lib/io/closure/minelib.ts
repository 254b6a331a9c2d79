/**
 * MineLib's files (Espinoza, Goycoolea, Moreno and Newman, 2013). A `.upit` file has a header and then a block and its
 * value on each line. A `.prec` file has on each line a block, how many blocks it requires, and those blocks.
 */

import { counted, quote } from "../../base/text.ts";
import type { Cells } from "../cells.ts";
import { extensionOf } from "../formats.ts";
import { checkCount } from "../lines.ts";
import { Numbers } from "../numbers.ts";
import { type ClosureDraft, type ItemPairs, Items } from "./items.ts";

/** Reads a file that has MineLib's header. Undefined for any other. */
export function readUpit(cells: Cells): ClosureDraft | undefined {
  const { origin } = cells;
  const header = cells.head().map((row) => row.join("").toUpperCase().split(":"));
  const [type, count] = ["TYPE", "NBLOCKS"].map((key) => header.findIndex((row) => row[0] === key && row.length === 2));
  if (count < 0) return undefined;
  if (type >= 0 && header[type][1] !== "UPIT") {
    const problem = `it is MineLib's ${quote(header[type][1])}, a schedule over periods; give the mine's .upit file`;
    throw origin.unsupported(problem, cells.line(type));
  }
  const numbers = new Numbers(origin);
  const rows = contentOf(cells).filter((i) => i >= header.length || header[i].length === 1);
  const promised = numbers.integer(header[count][1], "NBLOCKS", cells.line(count), 1);
  checkCount(origin, cells.line(count), promised, rows.length, "block");
  const items = new Items(origin, new Float64Array(rows.length));
  forEachBlock(cells, rows, items, (block, i, line) => {
    const value = cells.width(i) === 2 ? numbers.read(cells.text(i, 1), "the value", line) : NaN;
    if (!Number.isFinite(value)) {
      throw origin.error(`${quote(cells.row(i).join(" "))} is not a block and its finite value`, line);
    }
    items.values[block] = value;
  });
  return { format: "minelib", title: "a MineLib pit", items };
}

/** Whether requirements are a `.prec`: by the extension or the `.upit`, or since the lines count their blocks. */
export function isPrecedences(cells: Cells, isBesideMineLib: boolean): boolean {
  if (extensionOf(cells) === "prec") return true;
  if (cells.separator !== " ") return false;
  const rows = contentOf(cells);
  const countsRest = (i: number): boolean => cells.is(i, 1, String(cells.width(i) - 2));
  const lists = rows.filter((i) => cells.width(i) > 2);
  if (isBesideMineLib) return lists.length > 0 || rows.every(countsRest);
  return lists.length > 0 && [...rows.subarray(0, 100), lists[0]].every(countsRest);
}

export function readPrecedences(cells: Cells, items: Items): ItemPairs {
  const { origin } = cells;
  const numbers = new Numbers(origin);
  const rows = contentOf(cells);
  const from = new Int32Array(rows.reduce((sum, i) => sum + Math.max(0, cells.width(i) - 2), 0));
  const to = new Int32Array(from.length);
  let size = 0;
  forEachBlock(cells, rows, items, (block, i, line) => {
    checkCount(origin, line, numbers.integer(cells.text(i, 1), "the count", line), cells.width(i) - 2, "block");
    for (let j = 2; j < cells.width(i); j++, size++) {
      from[size] = block;
      to[size] = items.get(cells.text(i, j), origin, line);
    }
  });
  return { from, to, reading: "as MineLib's precedences" };
}

/** The rows that are neither comments nor the closing "EOF". */
function contentOf(cells: Cells): Int32Array {
  return new Int32Array(cells.size).map((_, i) => i).filter((i) => !/^(?:%|EOF$)/i.test(cells.text(i, 0)));
}

/** Visits the rows, of which each block must start exactly one. */
function forEachBlock(
  cells: Cells,
  rows: Int32Array,
  items: Items,
  visit: (block: number, i: number, line: number) => void,
): void {
  const { origin } = cells;
  const lineOf = new Int32Array(items.values.length);
  for (const i of rows) {
    const line = cells.line(i);
    const block = items.get(cells.text(i, 0), origin, line);
    if (lineOf[block] > 0) throw origin.listedTwice(block, lineOf[block], line);
    lineOf[block] = line;
    visit(block, i, line);
    origin.tick(cells.width(i));
  }
  const missing = lineOf.length - rows.length;
  if (missing > 0) {
    throw origin.error(`it has no line for ${counted(missing, "block")}, so it is cut short or is another mine's`);
  }
}
