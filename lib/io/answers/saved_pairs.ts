/** Reads a table of matchings: ours, with a column for each, or anyone's, with a person and a partner in each row. */

import { quote } from "../../base/text.ts";
import { type Aliases, aliases } from "../aliases.ts";
import type { Column } from "../column.ts";
import type { Document } from "../content.ts";
import { isMissing } from "../numbers.ts";
import type { Table } from "../table.ts";
import { withoutApostrophes } from "./csv.ts";
import type { SideFinders } from "./finders.ts";
import { isRemark } from "./matching_table.ts";
import { type Mention, numberOver, type SavedKind, type SavedSolutions, savedTable } from "./saved_table.ts";

const NOBODY = /^\(?(?:un(?:placed|matched|assigned|allocated)|not (?:placed|matched|assigned|allocated)|nobody)\)?$/i;

/** Where both sides are numbered, only the headings can tell them apart. */
const LEFT = sideHeadings("person left student resident applicant reviewer");
const RIGHT = sideHeadings("partner right project hospital school paper assigned allocated placement");

function sideHeadings(nouns: string): Aliases {
  return aliases(...nouns.split(" ").flatMap((noun) => [noun, `${noun} id`, `${noun} name`, `${noun} number`]));
}

export function readSavedPairs(document: Document, kind: SavedKind, sides: SideFinders): SavedSolutions {
  const isName = (cell: string): boolean => sides.left.has(cell) || sides.right.has(cell) || NOBODY.test(cell);
  const [table, headed] = savedTable(document, kind, isName);
  table.use(...table.series(aliases("rank")), ...table.matching(aliases("rank", "affected")));
  const [people, ...partners] = headed.length > 0
    ? [table.matching(aliases("person"))[0] ?? columnsOf(table, sides, "left")[0], ...headed]
    : pairColumns(table, sides);
  table.use(people, ...partners, ...table.matching(aliases("partner")));

  const solutions = partners.map((): Mention[] => []);
  for (let i = 0; i < table.size; i++) {
    const [person, ...cells] = [people, ...partners].map((column) => withoutApostrophes(column.text(i)));
    if (!sides.left.has(person) && isRemark(person)) continue;
    for (const [j, partner] of cells.entries()) {
      if (isNobody(partner) && !sides.right.has(partner)) continue;
      if (person === "") throw table.origin.error(`${quote(partner)} has no person beside it`, table.line(i));
      solutions[j].push({ names: [person, partner], line: table.line(i) });
    }
  }
  return { solutions, numbers: partners.map(numberOver), leftOut: table.leftOut() };
}

function isNobody(cell: string): boolean {
  return isMissing(cell) || NOBODY.test(cell);
}

/** The people and their partners. Two columns that could be either way round are a person and then a partner. */
function pairColumns(table: Table, sides: SideFinders): Column[] {
  const people = columnsOf(table, sides, "left");
  const partners = columnsOf(table, sides, "right");
  const readings = people.flatMap((person) =>
    partners.filter((other) => other !== person).map((other) => [person, other])
  );
  if (new Set(readings.flat()).size === 2) return readings[0];
  const advice = 'head the people "person", and their partners "matching 1", "matching 2" and so on';
  throw table.question(`these columns could each hold people or partners; ${advice}`, [], [
    ...new Set([...people, ...partners]),
  ]);
}

/** The columns in which most names are of this side, as a few may be misspelt or gone. Headings narrow them. */
function columnsOf(table: Table, sides: SideFinders, side: keyof SideFinders): Column[] {
  const [own, others] = side === "left" ? [LEFT, RIGHT] : [RIGHT, LEFT];
  const fitting = table.unused.filter((column) => {
    const names = column.distinct().map(withoutApostrophes).filter((cell) => !isNobody(cell) && !isRemark(cell));
    const known = names.filter((cell) => sides[side].has(cell)).length;
    return known > 0 && 2 * known >= names.length && !others.has(column.heading);
  });
  if (fitting.length === 0) {
    throw table.origin.error(`no column holds names of this market's ${side} side; need people and their partners`);
  }
  const headed = fitting.filter(({ heading }) => own.has(heading));
  return headed.length > 0 ? headed : fitting;
}
