/**
 * Adjacency lists, as NetworkX writes them. In the plain kind a line is a vertex and its neighbours. In the multiline
 * kind it is a vertex and their number, and each then has a line of its own, with a dict of attributes.
 */

import { quote } from "../../base/text.ts";
import { checkLineCount, type Line, linesOf } from "../lines.ts";
import { toId } from "../names.ts";
import type { Origin } from "../origin.ts";
import { NetworkDraft } from "./draft.ts";
import { mergeOpposites } from "./opposites.ts";
import type { ReadNetworkOptions } from "./options.ts";
import { entriesOfDict } from "./python.ts";

/** A name in quotes, a tuple, or a word. */
const NAME = /"[^"]*"|\([^()]*\)|[^\s,;:]+(?::[^\s,;:]+)*/g;

export function readAdjacencyList(text: string, origin: Origin, { undirected }: ReadNetworkOptions): NetworkDraft {
  checkLineCount(text, origin);
  const draft = new NetworkDraft("an adjacency list", origin);
  const lines = [...linesOf(text)].filter((line) => !line.text.startsWith("#"));
  draft.noun = "key";
  draft.directionIs = "unknown";
  if (isMultiline(lines.slice(0, 60).map((line) => line.text))) readBlocks(lines, draft);
  else {
    for (const { text, line } of lines) {
      if (text.includes("{")) {
        throw origin.error(
          "this line has a dict, but the lines around it make no blocks; put names with spaces in quotes",
          line,
        );
      }
      const [tail, ...heads] = namesIn(text).map(toId);
      if (tail !== undefined) draft.describe(tail, line);
      for (const head of heads) draft.add(tail, head, line);
    }
  }
  if (undirected) mergeOpposites(draft);
  return draft;
}

/** Whether these first lines are blocks of a vertex, a count, and that many lines of one neighbour. */
export function isMultiline(lines: string[]): boolean {
  let left = 0;
  let neighbours = 0;
  for (const text of lines) {
    const names = namesIn(text);
    if (left > 0) {
      if (names.length !== 1) return false;
      left--;
      neighbours++;
    } else if (names.length === 2 && /^\d+$/.test(names[1]) && !text.includes("{")) left = Number(names[1]);
    else return false;
  }
  return neighbours > 0 && (left === 0 || lines.some((text) => text.includes("{")) || neighbours > lines.length / 3);
}

function readBlocks(lines: Line[], draft: NetworkDraft): void {
  const { origin } = draft;
  for (let at = 0; at < lines.length;) {
    const header = lines[at++];
    const [tail, count = "", ...extra] = namesIn(header.text);
    if (!/^\d+$/.test(count) || extra.length > 0) {
      throw origin.error(`this line is ${quote(header.text)}, need a vertex and its number of neighbours`, header.line);
    }
    const block = lines.slice(at, at + Number(count));
    if (block.length < Number(count)) {
      throw origin.error(`it promises ${count} neighbours, so it is cut short`, header.line);
    }
    draft.describe(toId(tail), header.line);
    for (const { text, line } of block) {
      const heads = namesIn(text);
      if (heads.length !== 1) {
        throw origin.error(`this line is ${quote(text)}, need one neighbour of ${quote(tail)}`, line);
      }
      const row = draft.add(toId(tail), toId(heads[0]), line);
      if (text.includes("{")) draft.attributes.setAll(row, entriesOfDict(text.slice(text.indexOf("{"))));
    }
    at += block.length;
  }
}

function namesIn(text: string): string[] {
  const names = text.replace(/\{.*/, "").match(NAME) ?? [];
  return names.filter((name) => !/^(?:->|→|"")$/.test(name)).map((name) => name.replace(/^"(.*)"$/, "$1"));
}
