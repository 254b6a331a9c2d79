/**
 * Adjacency lists, as NetworkX writes them. In the plain kind a line is a vertex and its neighbours. In the multiline
 * kind it is a vertex and their number, and each then has a line of its own, with a dict of attributes.
 */

import { quote } from "../../../base/text.ts";
import { type Document, textOf } from "../../content.ts";
import { checkLineCount, type Line, linesOf } from "../../lines.ts";
import type { Origin } from "../../origin.ts";
import { type Draft, DraftBuilder } from "../draft.ts";
import { entriesOfDict } from "./python.ts";

/** A name in quotes, a tuple, or a word. */
const NAME = /"[^"]*"|\([^()]*\)|[^\s,;:]+(?::[^\s,;:]+)*/g;

export function readAdjacencyList(document: Document): Draft {
  const { body, origin } = document;
  const content = Array.isArray(body)
    ? body.map((cells) => cells.map((cell) => `"${cell.trim()}"`).join(" ")).join("\n")
    : textOf(document, "adjacency-list");
  checkLineCount(content, origin);
  const builder = new DraftBuilder(document);
  const lines = [...linesOf(content)].filter((line) => !line.text.startsWith("#"));
  if (lines.some(({ text }) => text.endsWith("}"))) readBlocks(lines, builder, origin);
  else {
    for (const { text, line } of lines) {
      const [tail, ...heads] = namesIn(text);
      if (tail !== undefined) builder.addVertex(tail, line);
      for (const head of heads) builder.addArc([tail, head], line);
    }
  }
  return { ...builder.draft("an adjacency list", "key"), isMirrored: true };
}

function readBlocks(lines: Line[], builder: DraftBuilder, origin: Origin): void {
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
    builder.addVertex(tail, header.line);
    for (const { text, line } of block) {
      const heads = namesIn(text);
      if (heads.length !== 1) {
        throw origin.error(`this line is ${quote(text)}, need one neighbour of ${quote(tail)}`, line);
      }
      builder.addArc([tail, heads[0]], line, entriesOfDict(/\{.*/.exec(text)?.[0] ?? ""));
    }
    at += block.length;
  }
}

function namesIn(text: string): string[] {
  const names = text.replace(/\{.*/, "").match(NAME) ?? [];
  return names.filter((name) => !/^(?:->|→|"")$/.test(name)).map((name) => name.replace(/^"(.*)"$/, "$1"));
}
