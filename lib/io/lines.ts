/** Text as numbered lines of words. */

import { counted } from "../base/text.ts";
import { checkItemCount } from "./limits.ts";
import type { Origin } from "./origin.ts";

/** A line that is not blank, without the space around it. */
export interface Line {
  text: string;
  line: number;
}

/** The lines that are not blank, one at a time. */
export function* linesOf(text: string): Generator<Line, void, undefined> {
  for (let start = 0, line = 1; start < text.length; line++) {
    const newline = text.indexOf("\n", start), end = newline < 0 ? text.length : newline;
    const trimmed = text.slice(start, end).trim();
    if (trimmed) yield { text: trimmed, line };
    start = end + 1;
  }
}

/** The first few lines that are neither blank nor comments. */
export function firstLines(text: string, most: number, comment = /^#/): string[] {
  const first: string[] = [];
  for (const line of linesOf(text)) if (!comment.test(line.text) && first.push(line.text) === most) break;
  return first;
}

/** Refuses text with more lines than can be held. */
export function checkLineCount(text: string, origin: Origin): void {
  checkItemCount(text, "\n", "lines", origin);
}

/** Holds a file to the count that its header gives on `line`. */
export function checkCount(origin: Origin, line: number, promised: number, found: number, noun: string): void {
  if (found === promised) return;
  const cause = found < promised ? "it is cut short, or the count is wrong" : "correct the count";
  throw origin.error(
    `this line promises ${counted(promised, noun)}, but the file has ${found.toLocaleString("en-US")}; ${cause}`,
    line,
  );
}
