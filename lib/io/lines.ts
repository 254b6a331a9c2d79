/** Text as numbered lines of words. */

import { counted, withCommas } from "../base/text.ts";
import { checkItemCount, MOST_COLUMNS, occursOver } from "./limits.ts";
import type { Origin } from "./origin.ts";

/** A line that is not blank, without the space around it. */
export interface Line {
  text: string;
  line: number;
}

/** The lines that are not blank, one at a time. */
export function* linesOf(text: string): Generator<Line, void, undefined> {
  let start = 0;
  for (let line = 1; start < text.length; line++) {
    const end = endOfLine(text, start);
    const trimmed = text.slice(start, end).trim();
    if (trimmed) yield { text: trimmed, line };
    start = end + 1;
  }
}

/** The lines that are no comment, one at a time. */
export function* withoutComments(lines: Iterable<Line>, comment: RegExp): Generator<Line, void, undefined> {
  for (const line of lines) if (!comment.test(line.text)) yield line;
}

/** The offset of the next line break, or of the end of the text. */
export function endOfLine(text: string, offset: number): number {
  const newline = text.indexOf("\n", offset);
  return newline < 0 ? text.length : newline;
}

/** The number of the line that holds this offset. */
export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf("\n"); at >= 0 && at < offset; at = text.indexOf("\n", at + 1)) line++;
  return line;
}

/** The first few lines that are neither blank nor comments. */
export function firstLines(text: string, most: number, comment = /^#/): string[] {
  const first: string[] = [];
  for (const line of linesOf(text)) {
    if (!comment.test(line.text)) first.push(line.text);
    if (first.length === most) break;
  }
  return first;
}

/** The words of a line. Quotes and braces hold a word together, and a "#" on its own starts a comment. */
export function words(text: string): string[] {
  if (!/["{#;]/.test(text)) return text.split(/\s+/);
  const found = text.match(/"[^"]*"|\{.*|(?<=\s)#(?:\s.*|$)|\S+/g) ?? [];
  return found.filter((word) => !/^(?:#(?:\s|$)|;$)/.test(word)).map((word) => word.replace(/^"(.*)"$/, "$1"));
}

/** Refuses text with more lines than can be held, or with more cells in one line. */
export function checkLineCount(text: string, origin: Origin): void {
  checkItemCount(text, "\n", "lines", origin);
  // A line that is long enough to have too many cells holds one of these offsets.
  for (let offset = 0; offset < text.length; offset += MOST_COLUMNS) {
    const start = text.lastIndexOf("\n", offset) + 1;
    const end = endOfLine(text, offset);
    if (occursOver(text.slice(start, end), /[,;\t|] *| +/g, MOST_COLUMNS)) {
      const problem = `this line has more than ${counted(MOST_COLUMNS, "cell")}`;
      throw origin.error(`${problem}; give each row a line of its own`, lineAt(text, start), { code: "too-large" });
    }
    offset = end;
  }
}

/** Holds a file to the count that its header gives on `line`. */
export function checkCount(origin: Origin, line: number, promised: number, found: number, noun: string): void {
  if (found === promised) return;
  const cause = found < promised ? "it is cut short, or the count is wrong" : "correct the count";
  throw origin.error(
    `this line promises ${counted(promised, noun)}, but the file has ${withCommas(found)}; ${cause}`,
    line,
  );
}
