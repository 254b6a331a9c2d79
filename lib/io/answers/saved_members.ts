/** Reads a table of cuts or of closed sets: a row for each element, and a column of marks for each solution. */

import { quote } from "../../base/text.ts";
import type { Document } from "../content.ts";
import { column, wordsOf } from "../headings.ts";
import { toId } from "../names.ts";
import { decimalMarkOf, parse } from "../numbers.ts";
import type { Row } from "../sheet.ts";
import type { NameFinder } from "./finders.ts";
import { type Mention, otherKind, type SavedSolutions } from "./saved.ts";
import {
  nameColumns,
  numbersOver,
  otherColumns,
  type SavedTable,
  savedTable,
  skipsAsTotal,
  warnOfUnread,
} from "./saved_table.ts";

const YES = /^(?:1|x|y|yes|true|ja|wahr|oui|vrai|sí|verdadero|✓|✔)$/i;
const NO = /^(?:0|-|n|no|false|nein|falsch|non|faux|falso|)$/i;

/** The columns that the writers add for people to read. */
const DESCRIPTIVE = /^(?:(?:from|to|vertex) label|capacity|cost|line|value|[xyz]|.* in the file)$/;

/** `noun` is "cut" or "set". `attributes` are further headings that the writer may have added. */
export function readSavedMembers(
  document: Document,
  noun: string,
  names: NameFinder,
  attributes: Iterable<string> = [],
): SavedSolutions {
  const isKnown = (cell: string): boolean => cell !== "" && names.find(cell) !== undefined;
  const table = savedTable(document, ({ cells }) => !cells.some(isKnown));
  const { origin, words, solutionColumns } = table;
  if (table.noun && table.noun !== noun) throw otherKind(`${table.noun}s`, `${noun}s`, origin);

  const nameAt = nameColumnsOf(table, noun);
  const described = new Set(Array.from(attributes, wordsOf));
  const unread = otherColumns(table, [...nameAt, ...solutionColumns], (w) => DESCRIPTIVE.test(w) || described.has(w));
  if (solutionColumns.length === 0 && unread.length > 0) {
    throw origin.error(
      `it has no heading like "${noun} 1"; give one to each ${noun}, or if all the rows make one ${noun}, ` +
        `remove the ${nameColumns(table, unread)}`,
    );
  }
  warnOfUnread(table, unread, noun);
  if (table.body.length === 0) origin.warn(`it has only headings, so each ${noun} is empty`);

  const capacityAt = words.indexOf("capacity");
  const decimal = document.decimal ?? decimalMarkOf(column(table.body, capacityAt)) ?? "point";
  const solutions = Array.from({ length: solutionColumns.length || 1 }, (): Mention[] => []);
  for (const row of table.body) {
    const { cells, line } = row;
    const mention = {
      names: nameAt.map((j) => cells[j] ?? ""),
      capacity: parse(cells[capacityAt] ?? "", decimal),
      line,
    };
    if (!mention.names.every(isKnown) && skipsAsTotal(row, origin)) continue;
    if (solutionColumns.length === 0) solutions[0].push(mention);
    for (const [i, j] of solutionColumns.entries()) if (isMarked(table, row, j)) solutions[i].push(mention);
  }
  const numbers = numbersOver(table, solutionColumns);
  if (solutions.every(({ length }) => length === 0)) return { solutions, numbers };
  return { kind: nameAt.length === 2 ? "arcs" : "ids", solutions, numbers };
}

/** The two columns of an arc's ends, or the one of ids. */
function nameColumnsOf({ origin, words, body }: SavedTable, noun: string): number[] {
  const layouts = noun === "cut" ? [["from", "to"], ["vertex"]] : [["id"]];
  const headed = layouts.map((headings) => headings.map((heading) => words.indexOf(heading)));
  const found = headed.find((columns) => !columns.includes(-1));
  if (found) return found;
  const width = body[0]?.cells.length;
  const bare = words.length === 0 && layouts.find(({ length }) => length === width);
  if (bare) return [...bare.keys()];
  const needed = layouts.map((headings) => headings.map(quote).join(" and ")).join(", or ");
  throw origin.error(`it is not a table of ${noun}s: need the headings ${needed}`);
}

function isMarked({ origin, headings }: SavedTable, { cells, line }: Row, j: number): boolean {
  const cell = cells[j] ?? "";
  if (cell === "0" || cell === "1") return cell === "1";
  const mark = String(toId(cell));
  if (YES.test(mark) || NO.test(mark)) return YES.test(mark);
  throw origin.error(`${quote(headings[j])} is ${quote(cell)}, need 1 or 0`, line);
}
