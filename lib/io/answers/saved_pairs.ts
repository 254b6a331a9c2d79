/** Reads a table of matchings: ours, with a column for each, or anyone's, with a person and a partner in each row. */

import type { InputError } from "../../base/errors.ts";
import { counted, listed, quote } from "../../base/text.ts";
import type { Document } from "../content.ts";
import { column, widthOf } from "../headings.ts";
import { isMissing } from "../numbers.ts";
import type { NameFinder, SideFinders } from "./finders.ts";
import { isRemark } from "./matching_table.ts";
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

interface PartnerColumns {
  personAt: number;
  partnersAt: number[];
}

const NOBODY = /^\(?(?:un(?:placed|matched|assigned|allocated)|not (?:placed|matched|assigned|allocated)|nobody)\)?$/i;
const DESCRIPTIVE = /^(?:rank(?: \d+)?|affected)$/;

// Where both sides are numbered, only the headings can tell them apart.
const LEFT_HEADING = /\b(?:person|left|student|resident|applicant|reviewer)\b/;
const RIGHT_HEADING = /\b(?:partner|right|project|hospital|school|paper|assigned|allocated|matched|placement)\b/;

export function readSavedPairs(document: Document, sides: SideFinders): SavedSolutions {
  const isName = (cell: string): boolean => knows(sides.left, cell) || knows(sides.right, cell);
  const table = savedTable(document, ({ cells }) => !cells.some(isName) && !cells.some((cell) => NOBODY.test(cell)));
  const { origin, noun } = table;
  if (noun && noun !== "matching") throw otherKind(`${noun}s`, "matchings", origin);
  const { personAt, partnersAt } = noun ? ourColumns(table, sides) : columnsByContent(table, sides);
  warnOfUnread(table, otherColumns(table, [personAt, ...partnersAt], (words) => DESCRIPTIVE.test(words)), "matching");

  const solutions = partnersAt.map((): Mention[] => []);
  for (const row of table.body) {
    const { cells, line } = row;
    const person = cells[personAt] ?? "";
    if (!knows(sides.left, person) && (isRemark(person) || skipsAsTotal(row, origin))) continue;
    for (const [i, j] of partnersAt.entries()) {
      const partner = cells[j] ?? "";
      if (isNobody(partner, sides.right)) continue;
      if (person === "") throw origin.error(`${quote(partner)} has no person beside it`, line);
      solutions[i].push({ names: [person, partner], line });
    }
  }
  if (noun) warnOfAbsent(table, personAt, sides.left);
  return { kind: "pairs", solutions, numbers: numbersOver(table, partnersAt) };
}

function knows(side: NameFinder, cell: string): boolean {
  return cell !== "" && side.find(cell) !== undefined;
}

function isNobody(cell: string, right: NameFinder): boolean {
  return (isMissing(cell) || NOBODY.test(cell)) && !knows(right, cell);
}

/** A matching that was given a name of its own is still known by the ranks beside it. */
function ourColumns(table: SavedTable, { left }: SideFinders): PartnerColumns {
  const { words, solutionColumns } = table;
  const numbers = new Set(solutionColumns.map((j) => words[j].split(" ")[1]));
  const headed = new Set(solutionColumns);
  const personAt = words.includes("person") ? words.indexOf("person") : fittingColumns(table, left)[0];
  if (personAt === undefined) throw noColumnOf("left", table);
  const isRenamed = (j: number): boolean => {
    const [, number] = /^rank (\d+)$/.exec(words[j + 1] ?? "") ?? [];
    return number !== undefined && !numbers.has(number) && !DESCRIPTIVE.test(words[j]);
  };
  return { personAt, partnersAt: [...words.keys()].filter((j) => j !== personAt && (headed.has(j) || isRenamed(j))) };
}

function columnsByContent(table: SavedTable, { left, right }: SideFinders): PartnerColumns {
  const { origin, words } = table;
  const lefts = fittingColumns(table, left);
  const rights = fittingColumns(table, right);
  const narrowed = (columns: number[], own: RegExp, other: RegExp): number[] => {
    const headed = columns.filter((j) => own.test(words[j] ?? ""));
    return headed.length > 0 ? headed : columns.filter((j) => !other.test(words[j] ?? ""));
  };
  const people = narrowed(lefts, LEFT_HEADING, RIGHT_HEADING);
  const partners = narrowed(rights, RIGHT_HEADING, LEFT_HEADING);
  const readings = people.flatMap((p) => partners.filter((q) => q !== p).map((q) => [p, q]));
  if (readings.length === 0) throw noColumnOf(lefts.length === 0 ? "left" : "right", table);
  // Two columns that could be either way round are a person and then a partner.
  const columns = [...new Set(readings.flat())].sort((a, b) => a - b);
  if (columns.length > 2) {
    throw origin.error(
      `the ${nameColumns(table, columns)} could each hold people or partners; ` +
        'head the people "person", and their partners "matching 1", "matching 2" and so on',
    );
  }
  const [personAt, partnerAt] = readings[0];
  return { personAt, partnersAt: [partnerAt] };
}

function noColumnOf(side: keyof SideFinders, { origin }: SavedTable): InputError {
  return origin.error(`no column holds names of this market's ${side} side; need a person and a partner in each row`);
}

/** The columns in which most names are of this side. A few may be misspelt, or have left. */
function fittingColumns({ body, words }: SavedTable, side: NameFinder): number[] {
  return Array.from({ length: widthOf(body) }, (_, j) => j).filter((j) => {
    if (DESCRIPTIVE.test(words[j] ?? "") || (j === 0 && words[0] === "")) return false;
    const names = column(body, j).filter((cell) => !isNobody(cell, side) && !isRemark(cell));
    const known = names.filter((cell) => knows(side, cell)).length;
    return known > 0 && 2 * known >= names.length;
  });
}

/** Our table has a row for everyone, so a missing row was deleted. */
function warnOfAbsent({ origin, body }: SavedTable, personAt: number, left: NameFinder): void {
  const present = new Set(column(body, personAt).map((cell) => String(left.find(cell))));
  const absent = left.index.ids.filter((id) => !present.has(String(id)));
  if (absent.length === 0) return;
  origin.warn(
    `it has no row for ${counted(absent.length, "person", "people")}, taken as unplaced: ${listed(absent, quote)}`,
  );
}
