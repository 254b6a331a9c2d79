/** Reads a table of matchings: ours, with a column for each, or anyone's, with a person and a partner in each row. */

import { counted, listed, quote } from "../../base/text.ts";
import { aliases, placeInSeries } from "../aliases.ts";
import type { Column } from "../column.ts";
import type { Document } from "../content.ts";
import { isMissing } from "../numbers.ts";
import type { Table } from "../table.ts";
import { withoutApostrophes } from "./csv.ts";
import type { NameFinder, SideFinders } from "./finders.ts";
import { isRemark } from "./matching_table.ts";
import { type Mention, nameAt, numberOver, numbersOver, type SavedSolutions, savedTable } from "./saved_table.ts";

const NOBODY = /^\(?(?:un(?:placed|matched|assigned|allocated)|not (?:placed|matched|assigned|allocated)|nobody)\)?$/i;
const RANK = aliases("rank");
const DESCRIPTIVE = aliases("rank", "affected");

/** Where both sides are numbered, only the headings can tell them apart. */
const HEADINGS = {
  left: sideHeadings("person", "left", "student", "resident", "applicant", "reviewer"),
  right: sideHeadings(
    "partner",
    "right",
    "project",
    "hospital",
    "school",
    "paper",
    "assigned",
    "allocated",
    "placement",
  ),
};

export function readSavedPairs(document: Document, sides: SideFinders): SavedSolutions {
  const isName = (cell: string): boolean => sides.left.has(cell) || sides.right.has(cell) || NOBODY.test(cell);
  const [table, headed] = savedTable(document, "matching", isName);
  const ranks = table.series(RANK);
  table.use(...ranks, ...table.matching(DESCRIPTIVE));
  const [people, ...partners] = headed.length > 0 ? ourColumns(table, headed, ranks, sides) : pairColumns(table, sides);
  table.use(people, ...partners, ...table.matching(aliases("partner")));

  const solutions = partners.map((): Mention[] => []);
  for (let i = 0; i < table.size; i++) {
    const person = nameAt(people, i);
    if (!sides.left.has(person) && isRemark(person)) continue;
    for (const [j, column] of partners.entries()) {
      const partner = nameAt(column, i);
      if (isNobody(partner, sides.right)) continue;
      if (person === "") throw table.origin.error(`${quote(partner)} has no person beside it`, table.line(i));
      solutions[j].push({ names: [person, partner], line: table.line(i) });
    }
  }
  const notes = [table.leftOut(), headed.length > 0 ? whoIsAbsent(people, sides.left) : ""];
  return { kind: "pairs", solutions, numbers: numbersOver(partners), notes };
}

function sideHeadings(...nouns: string[]): ReturnType<typeof aliases> {
  return aliases(...nouns.flatMap((noun) => [noun, `${noun} id`, `${noun} name`, `${noun} number`]));
}

function isNobody(cell: string, side: NameFinder): boolean {
  return (isMissing(cell) || NOBODY.test(cell)) && !side.has(cell);
}

/** The people, and each matching. One that was given a name of its own is still known by the ranks beside it. */
function ourColumns(table: Table, headed: Column[], ranks: Column[], sides: SideFinders): Column[] {
  const [people] = [...table.matching(aliases("person")), ...columnsOf(table, sides, "left")];
  if (!people) throw noColumnOf("left", table);
  const numbers = new Set(headed.map(numberOver));
  const beside = ranks.filter(({ heading }) => !numbers.has(placeInSeries(heading, RANK)!)).map(({ position }) =>
    position - 1
  );
  const renamed = table.unused.filter((column) => column !== people && beside.includes(column.position));
  return [people, ...[...headed, ...renamed].sort((a, b) => a.position - b.position)];
}

/** The people and their partners. Two columns that could be either way round are a person and then a partner. */
function pairColumns(table: Table, sides: SideFinders): Column[] {
  const people = columnsOf(table, sides, "left");
  const partners = columnsOf(table, sides, "right");
  const readings = people.flatMap((person) =>
    partners.filter((other) => other !== person).map((other) => [person, other])
  );
  if (readings.length === 0) throw noColumnOf(people.length === 0 ? "left" : "right", table);
  const columns = [...new Set(readings.flat())];
  if (columns.length === 2) return readings[0];
  const problem = 'these columns could each hold people or partners; head the people "person", and their partners ' +
    '"matching 1", "matching 2" and so on';
  throw table.question(problem, [], columns);
}

/**
 * The columns in which most names are of this side, though a few may be misspelt or have left. Headings narrow them.
 */
function columnsOf(table: Table, sides: SideFinders, side: keyof SideFinders): Column[] {
  const fitting = table.unused.filter((column) => {
    const names = column.distinct().map(withoutApostrophes).filter((cell) =>
      !isNobody(cell, sides[side]) && !isRemark(cell)
    );
    const known = names.filter((cell) => sides[side].has(cell)).length;
    return known > 0 && 2 * known >= names.length;
  });
  const headed = fitting.filter(({ heading }) => HEADINGS[side].has(heading));
  const others = HEADINGS[side === "left" ? "right" : "left"];
  return headed.length > 0 ? headed : fitting.filter(({ heading }) => !others.has(heading));
}

function noColumnOf(side: keyof SideFinders, { origin }: Table): Error {
  return origin.error(`no column holds names of this market's ${side} side; need a person and a partner in each row`);
}

/** Our table has a row for everyone, so a missing row was deleted. */
function whoIsAbsent(people: Column, left: NameFinder): string {
  const present = new Set(people.distinct().map((cell) => String(left.find(withoutApostrophes(cell)))));
  const absent = left.index.ids.filter((id) => !present.has(String(id)));
  if (absent.length === 0) return "";
  return `It has no row for ${counted(absent.length, "person", "people")}, taken as unplaced: ${
    listed(absent, quote)
  }.`;
}
