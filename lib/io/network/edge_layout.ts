/** Finds the header of an edge list, if it has one, and which columns hold the ends and the capacity. */

import { listed, quote } from "../../base/text.ts";
import {
  column,
  countsRows,
  findHeading,
  isIndexHeading,
  isTitle,
  namedColumn,
  skipTitles,
  widthOf,
  wordsOf,
} from "../headings.ts";
import { isMissing, isNumber } from "../numbers.ts";
import type { Row, Sheet } from "../sheet.ts";
import type { Columns } from "./draft.ts";

export interface EdgeLayout {
  /** Empty where there is no header. */
  headings: string[];
  /** The first rows of arcs. */
  body: Row[];
  from: number;
  to: number;
  /** −1 where there is none. */
  capacity: number;
}

interface Ends {
  from: number;
  to: number;
  /** Whether the headings could not well be the names of two vertices. */
  certain: boolean;
}

/** Words for an arc's two ends, the least mistakable first. Any of the one list goes with any of the other. */
const FROM = "from source src origin tail init start upstream sender orig von quelle de desde origen origine".split(
  " ",
);
const TO = "to target dst dest destination head term tgt end sink downstream receiver nach ziel vers hasta destino"
  .split(" ");
/** Letters and digits that mark the ends only as a pair, as in "node 1" and "node 2". */
const PAIRS = ["a b", "u v", "i j", "1 2", "f t"];
const ABOUT_A_VERTEX = /^(?:(?:node|vertex|id|name|bus|station|city|no|number) ?)*$/;
const NOT_A_VERTEX = /\b(?:time|date|year|x|y|lat|latitude|lon|lng|longitude|port)\b/;
const CAPACITY = /^(?:cap|capacity|capacities|kapazita?e?t|capacite|capacidade?|capacita|capaciteit)$/;

/** The column whose heading says that it holds capacities, or −1. */
function capacityColumn(headings: string[]): number {
  return findHeading(headings, CAPACITY, /^(?:(?:max|maximum|link|arc|edge) )?capacity\b/, /^cap\b|\bcapacity$/);
}

export function edgeLayout(sheet: Sheet, columns: Columns): EdgeLayout {
  const { origin, head } = sheet;
  const { headings, body } = findHeader(sheet, columns), width = Math.max(headings.length, widthOf(body));
  if (body.length === 0) throw origin.error("it has no arcs: each needs a row with its two ends", head[0].line);
  const named = (name: string) => namedColumn(headings, width, name, origin);
  const filled = Array.from({ length: width }, (_, j) => j).filter((j) => column(body, j).some(Boolean));
  let capacity = columns.capacity === undefined ? capacityColumn(headings) : named(columns.capacity);

  let [from, to] = [-1, -1];
  const ends = endsOf(headings);
  if (columns.from !== undefined && columns.to !== undefined) [from, to] = [named(columns.from), named(columns.to)];
  else if (ends) ({ from, to } = ends);
  else {
    const rest = filled.filter((j) => j !== capacity && !isIndex(headings, body, j, filled));
    if (rest.length < 2) throw origin.error("each row needs two ends, parted by commas, tabs or spaces", body[0].line);
    if (headings.length > 0 && rest.length > 2) {
      throw origin.error(
        `the header does not say which of ${
          listed(headings, quote)
        } are an arc's ends; name them with \`from\` and \`to\``,
        head[head.indexOf(body[0]) - 1]?.line,
      );
    }
    [from, to] = rest;
  }
  if (from === to) throw origin.error("`from` and `to` name the same column");

  if (headings.length === 0 && capacity < 0 && !columns.unit) {
    const further = filled.filter((j) => j > Math.max(from, to));
    if (further.length > 1) {
      throw origin.error(
        `it has ${filled.length} columns and no header; add one, or give the capacity's column by number, as in ` +
          `\`capacity: "${further[0] + 1}"\`, or use \`unit: true\`; \`from\` and \`to\` choose the ends`,
        body.find(({ cells }) => cells.length > further[1])!.line,
      );
    }
    capacity = further[0] ?? Math.max(from, to) + 1; // Rows further down may have a capacity where these have none.
  }
  return { headings, body, from, to, capacity };
}

function findHeader(sheet: Sheet, columns: Columns): { headings: string[]; body: Row[] } {
  const { head, origin } = sheet, first = Math.max(0, head.findIndex((row) => !isTitle(row)));
  const wanted = [columns.from, columns.to, columns.capacity].filter((name) => name && !isNumber(name));
  let at = head.findIndex(({ cells }, i) =>
    endsOf(cells)?.certain ||
    (wanted.length > 0 && wanted.every((name) => cells.map(wordsOf).includes(wordsOf(name!)))) ||
    (i === first && standsOut(cells, head.slice(i + 1)))
  );
  if (at < 0 && first + 1 < head.length && capacityColumn(head[first + 1].cells) >= 0) {
    if (standsOut(head[first + 1].cells, head.slice(first + 2))) at = first + 1;
  }
  skipTitles(head.slice(0, at < 0 ? first : at), origin);
  const body = head.slice(at < 0 ? first : at + 1), headings = at < 0 ? commentedHeader(sheet, body) : head[at].cells;
  // R writes no heading over its row numbers.
  const shifted = headings.length > 0 && body.every(({ cells }) => cells.length === headings.length + 1);
  return { headings: shifted && countsRows(column(body, 0)) ? ["", ...headings] : headings, body };
}

/** Whether a row is a header by its contrast with the rows below, although its words prove nothing. */
function standsOut(cells: string[], below: Row[]): boolean {
  if (below.length === 0 || cells.some((cell) => isNumber(cell) || cell.startsWith("{"))) return false;
  if (cells.length > 2 && capacityColumn(cells) >= 0) return true;
  if (below.some((row) => row.cells.some((cell) => cell !== "" && cells.includes(cell)))) return false;
  const overNumbers = cells.map((cell, j) => !isMissing(cell) && column(below, j).every(isNumber));
  const ends = endsOf(cells), inWords = ends && FROM.includes(wordsOf(cells[ends.from]));
  if (cells.length > 2) return ends !== undefined || overNumbers.includes(true);
  return inWords || overNumbers.every(Boolean);
}

/** The headings in a comment just above the rows, as in "# from to capacity". */
function commentedHeader(sheet: Sheet, body: Row[]): string[] {
  const comment = sheet.comments.at(-1) ?? "", bare = comment.replace(/^[#%]+\s*/, "");
  return [sheet.split(bare), bare.split(/\s+/), sheet.split(comment)]
    .find((cells) => cells.length === widthOf(body) && endsOf(cells)?.certain) ?? [];
}

/** Whether a column only numbers the rows. Without a header, that needs two columns of names beside it. */
function isIndex(headings: string[], body: Row[], j: number, filled: number[]): boolean {
  if (j !== filled[0] || filled.length < 3 || !countsRows(column(body, j))) return false;
  if (headings.length > 0) return isIndexHeading(headings[j]) || wordsOf(headings[j]) === "id";
  return filled.slice(1, 3).every((next) => !column(body, next).some(isNumber));
}

/** The two headings that most plainly name an arc's ends. */
function endsOf(headings: string[]): Ends | undefined {
  const marks = headings.slice(0, 100).flatMap(marksOf);
  let best: Ends | undefined, bestScore = -Infinity;
  for (const from of marks) {
    for (const to of marks) {
      const inWords = FROM.includes(from.mark) && TO.includes(to.mark), alike = from.rest === to.rest;
      if (from.j === to.j || !(inWords || (alike && PAIRS.includes(`${from.mark} ${to.mark}`)))) continue;
      const plain = ABOUT_A_VERTEX.test(from.rest) && ABOUT_A_VERTEX.test(to.rest);
      const rarity = inWords ? FROM.indexOf(from.mark) + TO.indexOf(to.mark) : 50;
      const score = 200 * Number(plain) + 100 * Number(alike) - rarity;
      if (score <= bestScore) continue;
      const likeVertices = ["start", "end", "sink"].some((word) => word === from.mark || word === to.mark);
      const certain = inWords &&
        (capacityColumn(headings) >= 0 || (plain && !likeVertices && !headings.some(isNumber)));
      [best, bestScore] = [{ from: from.j, to: to.j, certain }, score];
    }
  }
  return best;
}

/** A heading's first and last word, either of which may say which end it is, each with the other words. */
function marksOf(heading: string, j: number): { j: number; mark: string; rest: string }[] {
  const text = wordsOf(heading).replace(/(?<=\w)(node|vertex|bus|id\b)/g, " $1"), words = text.split(/ +/);
  if (NOT_A_VERTEX.test(text) || isNumber(heading)) return [];
  return [
    { j, mark: words[0], rest: words.slice(1).join(" ") },
    { j, mark: words.at(-1)!, rest: words.slice(0, -1).join(" ") },
  ];
}
