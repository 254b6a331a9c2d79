/**
 * MineLib's files (Espinoza, Goycoolea, Moreno and Newman, 2013). A `.upit` file has a header and then a block and its
 * value on each line. A `.prec` file has on each line a block, how many blocks it requires, and those blocks.
 */

import { counted, quote } from "../../base/text.ts";
import { checkCount, checkLineCount, firstLines, type Line, linesOf } from "../lines.ts";
import { Numbers } from "../numbers.ts";
import type { Origin } from "../origin.ts";
import { type ClosureDraft, type ItemPairs, Items, readValue } from "./items.ts";

const COMMENT = /^[%#]/;

export function looksLikeMineLib(text: string): boolean {
  return firstLines(text, 5, COMMENT).some((line) => /^(?:NBLOCKS\s*:|TYPE\s*:\s*(?:UPIT|CPIT|PCPSP))/i.test(line));
}

export function readUpit(text: string, origin: Origin): ClosureDraft {
  const numbers = new Numbers(origin);
  const blocks: number[] = [];
  const values: number[] = [];
  const lines: number[] = [];
  let promise: { count: number; line: number } | undefined;
  for (const { text: content, line } of contentOf(text, origin)) {
    if (/^EOF$/i.test(content)) break;
    if (content.includes(":")) {
      const [key, setting] = content.split(":").map((part) => part.trim());
      if (/^NBLOCKS$/i.test(key)) promise = { count: numbers.integer(setting, "NBLOCKS", line, 1), line };
      else checkSetting(key, setting, origin, line);
      continue;
    }
    const words = content.split(/\s+/);
    if (!promise) throw origin.error("need NBLOCKS before the first block", line);
    if (words.length !== 2) throw origin.error(`${quote(content)} is not a block and its value`, line);
    blocks.push(numbers.integer(words[0], "the block", line, 0, promise.count - 1));
    values.push(readValue(words[1], numbers, origin, line));
    lines.push(line);
  }
  if (!promise) throw origin.error("it has no NBLOCKS, so it is cut short");
  checkCount(origin, promise.line, promise.count, blocks.length, "block");

  const ordered = new Float64Array(blocks.length);
  const once = onceEach(blocks.length, origin);
  for (const [i, block] of blocks.entries()) {
    once(block, lines[i]);
    ordered[block] = values[i];
  }
  return { format: "minelib", title: "a MineLib pit", items: new Items(origin, ordered) };
}

function checkSetting(key: string, setting: string, origin: Origin, line: number): void {
  if (/^TYPE$/i.test(key) && !/^UPIT$/i.test(setting)) {
    throw origin.error(`it is MineLib's ${quote(setting)}, a schedule over periods; give the mine's .upit file`, line);
  }
  if (!/^(?:NAME|TYPE|OBJECTIVE[ _]FUNCTION)$/i.test(key)) origin.warn(`${quote(key)} was not read`, line);
}

/**
 * Whether each line counts the blocks that follow. Lines of two words may be pairs instead, unless the values are
 * MineLib's and every second word is 0.
 */
export function looksLikePrecedences(text: string, besideMineLib: boolean): boolean {
  let hasList = false;
  let lines = 0;
  for (const { text: content } of linesOf(text)) {
    if (COMMENT.test(content) || /^EOF$/i.test(content)) continue;
    if (!/^\d[\d\s]*$/.test(content)) return false;
    const words = content.split(/\s+/);
    if (besideMineLib && words.length > 2) return true;
    if (Number(words[1]) !== words.length - 2) return false;
    hasList ||= words.length > 2;
    lines++;
    if (hasList && lines >= 100) return true;
  }
  return hasList || besideMineLib;
}

export function readPrecedences(text: string, items: Items, origin: Origin): ItemPairs {
  const numbers = new Numbers(origin);
  const from: number[] = [];
  const to: number[] = [];
  const once = onceEach(items.values.length, origin);
  let listed = 0;
  for (const { text: content, line } of contentOf(text, origin)) {
    if (/^EOF$/i.test(content)) break;
    const [name, count = "", ...required] = content.split(/\s+/);
    const block = items.get(name, origin, line);
    once(block, line);
    checkCount(origin, line, numbers.integer(count, "the count", line), required.length, "block");
    for (const word of required) {
      from.push(block);
      to.push(items.get(word, origin, line));
    }
    origin.tick(required.length);
    listed++;
  }
  const missing = items.values.length - listed;
  if (missing > 0) {
    throw origin.error(`it has no line for ${counted(missing, "block")}, so it is cut short or is another mine's`);
  }
  return { from, to, reading: "as MineLib's precedences" };
}

function* contentOf(text: string, origin: Origin): Generator<Line, void, undefined> {
  checkLineCount(text, origin);
  for (const line of linesOf(text)) {
    origin.tick();
    if (!COMMENT.test(line.text)) yield line;
  }
}

/** A check that no block has two lines. */
function onceEach(blocks: number, origin: Origin): (block: number, line: number) => void {
  const lineOf = new Int32Array(blocks);
  return (block, line) => {
    if (lineOf[block] > 0) throw origin.listedTwice(block, lineOf[block], line);
    lineOf[block] = line;
  };
}
