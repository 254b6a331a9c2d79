/** The lines of preference text: first the size of each group, and then a line for each person. */

import { counted, quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import { checkCount, checkLineCount, firstLines, type Line, linesOf } from "../lines.ts";
import { toId } from "../names.ts";
import type { Origin } from "../origin.ts";
import { type List, type Person, tieOf } from "./group.ts";

/** A person's line. `quotas` are the fields between the first colon and the last. */
export interface Entry extends Person {
  quotas: string[];
}

const NUMBERED = /^\d+(?:[\s:]|$)/;
const COUNTS = /^\d+(?:\s+\d+){0,2}$/;

/** Whether text begins with counts, and goes on as no sheet does. */
export function looksLikePreferenceText(text: string): boolean {
  const [counts = "", next = ""] = firstLines(text, 2);
  const isRowOfTabs = /\t.*\t/.test(counts) && !next.includes(" ");
  return COUNTS.test(counts) && !isRowOfTabs && (next.includes(":") || !/[,;]/.test(next));
}

/** The entries of each group, and whether one count stood for both sides. */
export function readEntries(text: string, origin: Origin): { groups: Entry[][]; hasOneCount: boolean } {
  checkLineCount(text, origin);
  const all = Array.from(linesOf(text)).filter((line) => !line.text.startsWith("#"));
  const { counts, lines } = readCounts(all, origin);
  const sizes = counts.length === 1 ? [counts[0], counts[0]] : counts;
  const total = sizes.reduce((sum, size) => sum + size);
  const entries = listLines(lines, total, all[0].line, origin).map((line) => parseEntry(line, origin));
  return { groups: sizes.map((size) => entries.splice(0, size)), hasOneCount: counts.length === 1 };
}

/** The counts, and the lines below them. */
function readCounts(all: Line[], origin: Origin): { counts: number[]; lines: Line[] } {
  const [first] = all;
  if (!first || !COUNTS.test(first.text)) {
    throw origin.error('need the sizes of the two sides, as in "3 2", before anything else', first?.line);
  }
  const stacked = stackedCounts(all);
  if (stacked.length < 2) return { counts: first.text.split(/\s+/).map(Number), lines: all.slice(1) };
  const lines = all.slice(stacked.length);
  if (stacked.length === 2) return { counts: stacked, lines };
  // Of three lines, the first or the second counts the couples.
  if (stacked[0] * stacked[1] === 0) return { counts: [stacked[0] + stacked[1], stacked[2]], lines };
  throw origin.error(
    "three lines of counts mean residents, couples and hospitals, and with couples there may be no stable matching; " +
      "for students, projects and lecturers, put the counts on one line",
    first.line,
  );
}

/** The counts that have a line each. A lone number is also an empty list, so ids that start to count up are none. */
function stackedCounts(lines: Line[]): number[] {
  const top = lines.slice(0, 4).map(({ text }) => text);
  const end = top.findIndex((text) => !/^\d+$/.test(text));
  const counts = top.slice(0, end < 0 ? 3 : end).map(Number);
  const countsFromOne = counts[1] === 1 && counts[0] > 0 && parseInt(top[2]) === 2;
  const countsFromZero = counts[1] === 0 && counts.length === 2;
  return countsFromOne || countsFromZero ? counts.slice(0, 1) : counts;
}

/** The lines that hold lists. They all begin as the first does, and what follows the last is a comment. */
function listLines(lines: Line[], promised: number, countsLine: number, origin: Origin): Line[] {
  const first = lines[0]?.text ?? "";
  const isNumbered = NUMBERED.test(first);
  const namedPattern = first.includes(":") ? /:/ : /./;
  const pattern = isNumbered ? NUMBERED : namedPattern;
  const stray = lines.slice(0, promised).find(({ text }) => !pattern.test(text));
  if (stray) {
    const promise = `${origin.at(countsLine)} promises ${counted(promised, "list")}`;
    throw origin.error(`${quote(stray.text)} is no list, but ${promise}`, stray.line);
  }
  function isOneMore(i: number): boolean {
    const { text, line } = lines[i];
    if (isNumbered) return /^\d+[\s:][\d\s:(),]*$/.test(text);
    return pattern.test(text) && line - 1 === lines[i - 1]?.line;
  }
  let found = Math.min(promised, lines.length);
  while (found < lines.length && isOneMore(found)) found++;
  checkCount(origin, countsLine, promised, found, "list");
  return lines.slice(0, promised);
}

function parseEntry({ text, line }: Line, origin: Origin): Entry {
  const bare = text.replace(/\s#.*/, "");
  const fields = bare.includes(":") ? bare.split(":") : /^(\S*)(.*)/s.exec(bare)!.slice(1);
  const quotas = fields.slice(1, -1).map((field) => field.trim());
  const list = parseList(fields.at(-1)!, origin, line);
  origin.tick(list.length);
  return { id: toId(fields[0]), line, quotas, list };
}

function parseList(text: string, origin: Origin, line: number): List {
  const list: List = [];
  let tie: Id[] | undefined;
  for (const token of text.match(/[()[\]{}]|[^\s,()[\]{}]+/g) ?? []) {
    const opens = "([{".includes(token);
    const closes = ")]}".includes(token);
    if (tie ? opens : closes) throw origin.error(`the bracket ${quote(token)} is out of place`, line);
    if (closes && tie!.length > 0) list.push(tieOf(tie!));
    if (opens || closes) tie = opens ? [] : undefined;
    else (tie ?? list).push(toId(token));
  }
  if (tie) throw origin.error("a tie is not closed", line);
  return list;
}
