/** Preference text in the Glasgow and `algmatch` forms: the sizes of the two sides, then a line for each person. */

import { counted, quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import { checkCount, checkLineCount, firstLines, type Line, linesOf } from "../lines.ts";
import { toId } from "../names.ts";
import { Numbers } from "../numbers.ts";
import type { Origin } from "../origin.ts";
import { type MarketDraft, type Person, Side, tieOf } from "./draft.ts";
import { checkLowerQuota } from "./seats.ts";

type Form = "marriage" | "hospitals";

/** A person's line. `quotas` are the fields between the first colon and the last. */
interface Entry extends Person {
  quotas: string[];
}

/** The lines of a side with seats, by the number of fields between their colons. */
const WITH_SEATS = ["id seats list", "id: seats: list", "id: lower: upper: list"];
const NUMBERED = /^\d+(?:[\s:]|$)/;
const COUNTS = /^\d+(?:\s+\d+){0,2}$/;

/** Whether text begins with counts, and goes on as no sheet does. */
export function looksLikePreferenceText(text: string): boolean {
  const [counts = "", next = ""] = firstLines(text, 2);
  return COUNTS.test(counts) && !/\t.*\t/.test(counts) && (next.includes(":") || !/[,;]/.test(next));
}

export function readPreferenceText(text: string, origin: Origin, form?: Form): MarketDraft {
  checkLineCount(text, origin);
  const all = Array.from(linesOf(text)).filter((line) => !line.text.startsWith("#"));
  const { sizes, lines } = readCounts(all, origin), [leftSize, rightSize = leftSize] = sizes;
  const entries = listLines(lines, leftSize + rightSize, all[0].line, origin).map((line) => parseEntry(line, origin));

  const left = new Side(origin), right = new Side(origin), rights = entries.slice(leftSize);
  for (const entry of entries.slice(0, leftSize)) {
    if (entry.quotas.length > 0) throw origin.error("only the second side has seats; check the counts", entry.line);
    left.add(entry);
  }
  const quotas = rights[0]?.quotas.length ?? 0;
  const format = form ?? (quotas > 0 ? "hospitals" : sizes.length === 1 ? "marriage" : tellForm(left, rights));
  const shape = format === "marriage" ? "id list" : WITH_SEATS[quotas];
  for (const entry of rights) {
    if (entry.quotas.length !== (format === "marriage" ? 0 : quotas)) {
      throw origin.error(`this line does not have the form "${shape}"`, entry.line);
    }
    right.add(format === "marriage" ? entry : withSeats(entry, origin));
  }
  return { format, title: `preference text, the second side as "${shape}"`, left, right };
}

/** The size of each side, or one size for both, and the lines below them. */
function readCounts(all: Line[], origin: Origin): { sizes: number[]; lines: Line[] } {
  const [first] = all;
  if (!first || !COUNTS.test(first.text)) {
    throw origin.error('need the sizes of the two sides, as in "3 2", before anything else', first?.line);
  }
  const stacked = stackedCounts(all), sizes = stacked.length > 1 ? stacked : first.text.split(/\s+/).map(Number);
  const lines = all.slice(Math.max(1, stacked.length));
  if (sizes.length < 3) return { sizes, lines };
  // Of three lines, the first or the second counts the couples.
  if (stacked.length === 3 && sizes[0] * sizes[1] === 0) return { sizes: [sizes[0] + sizes[1], sizes[2]], lines };
  const groups = stacked.length === 3 ? "residents, couples and hospitals" : "students, projects and lecturers";
  throw origin.error(`three counts mean ${groups}, and a market has two sides`, first.line);
}

/** The counts that have a line each. A lone number is also an empty list, so ids that start to count up are none. */
function stackedCounts(lines: Line[]): number[] {
  const top = lines.slice(0, 4).map(({ text }) => text), end = top.findIndex((text) => !/^\d+$/.test(text));
  const counts = top.slice(0, end < 0 ? 3 : end).map(Number);
  const areIds = counts[1] === 1 ? counts[0] > 0 && parseInt(top[2]) === 2 : counts[1] === 0 && counts.length === 2;
  return areIds ? counts.slice(0, 1) : counts;
}

/** The lines that hold lists. They all begin as the first does, and what follows the last is a comment. */
function listLines(lines: Line[], promised: number, countsLine: number, origin: Origin): Line[] {
  const first = lines[0]?.text ?? "", numbered = NUMBERED.test(first);
  const pattern = numbered ? NUMBERED : first.includes(":") ? /:/ : /./;
  const stray = lines.slice(0, promised).find(({ text }) => !pattern.test(text));
  if (stray) {
    const promise = `${origin.at(countsLine)} promises ${counted(promised, "list")}`;
    throw origin.error(`${quote(stray.text)} is no list, but ${promise}`, stray.line);
  }
  const continues = (i: number): boolean =>
    numbered ? /^\d+[\s:][\d\s:(),]*$/.test(lines[i].text) : pattern.test(lines[i].text) && follows(lines, i);
  let found = Math.min(promised, lines.length);
  while (found < lines.length && continues(found)) found++;
  checkCount(origin, countsLine, promised, found, "list");
  return lines.slice(0, promised);
}

/** Whether no blank line comes before line `i`. */
function follows(lines: Line[], i: number): boolean {
  return lines[i].line - 1 === lines[i - 1]?.line;
}

function parseEntry({ text, line }: Line, origin: Origin): Entry {
  const bare = text.replace(/\s#.*/, "");
  const fields = bare.includes(":") ? bare.split(":") : /^(\S*)(.*)/s.exec(bare)!.slice(1);
  if (fields.length > 4) throw origin.error('this line has more colons than "id: lower: upper: list"', line);
  const quotas = fields.slice(1, -1).map((field) => field.trim());
  return { id: toId(fields[0]), line, quotas, list: parseList(fields.at(-1)!, origin, line) };
}

function parseList(text: string, origin: Origin, line: number): Person["list"] {
  const list: Person["list"] = [];
  let tie: Id[] | undefined;
  for (const token of text.match(/[()[\]{}]|[^\s,()[\]{}]+/g) ?? []) {
    const opens = "([{".includes(token), closes = ")]}".includes(token);
    if (tie ? opens : closes) throw origin.error(`the bracket ${quote(token)} is out of place`, line);
    if (closes && tie!.length > 0) list.push(tieOf(tie!));
    if (opens || closes) tie = opens ? [] : undefined;
    else (tie ?? list).push(toId(token));
  }
  if (tie) throw origin.error("a tie is not closed", line);
  return list;
}

function withSeats({ id, line, list, quotas }: Entry, origin: Origin): Person {
  const numbers = new Numbers(origin);
  if (quotas.length === 2) checkLowerQuota(id, quotas[0], numbers, line, origin);
  const seats = numbers.integer(quotas.at(-1) ?? String(list[0] ?? ""), `the number of seats of ${quote(id)}`, line);
  return { id, line, seats, list: quotas.length > 0 ? list : list.slice(1) };
}

/**
 * Tells whether the second side's lines begin with seats, which nothing marks. A first number is seats if it names
 * no one or comes again in the list, and a choice if it names someone who chose this person back.
 */
function tellForm(left: Side, rights: Entry[]): Form {
  const chosen = new Map(Array.from(left.people, ([id, { list }]) => [id, new Set(list.flat())]));
  const signs = new Set(rights.map(({ id, list: [first, ...rest] }): Form | undefined => {
    if (typeof first !== "number") return "marriage";
    if (!chosen.has(first) || rest.flat().includes(first)) return "hospitals";
    return chosen.get(first)!.has(id) ? "marriage" : undefined;
  }));
  if (rights.length === 0 || signs.has("marriage") !== signs.has("hospitals")) {
    return signs.has("hospitals") ? "hospitals" : "marriage";
  }
  throw left.origin.error(
    'from here on, the number after each id may be a first choice or seats; say `format: "marriage"` for a choice, ' +
      'or `format: "hospitals"` for seats',
    rights[0].line,
  );
}
