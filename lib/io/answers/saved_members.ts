/** Reads a table of cuts or of closed sets: a row for each element, and a column of marks for each solution. */

import { quote } from "../../base/text.ts";
import { aliases, truthOf } from "../aliases.ts";
import type { Column } from "../column.ts";
import type { Document } from "../content.ts";
import { parse } from "../numbers.ts";
import type { Table } from "../table.ts";
import type { NameFinder } from "./finders.ts";
import { type Mention, nameAt, numbersOver, type SavedSolutions, savedTable } from "./saved_table.ts";

/** The columns that the writers add for people to read. */
const DESCRIPTIVE = ["from label", "to label", "vertex label", "capacity", "cost", "line", "value", "x", "y", "z"];

/** `noun` is "cut" or "set". `attributes` are further headings that the writer may have added. */
export function readSavedMembers(
  document: Document,
  noun: string,
  finder: NameFinder,
  attributes: string[] = [],
): SavedSolutions {
  const [table, headed] = savedTable(document, noun, (cell) => finder.has(cell));
  const marks = headed.filter(({ heading }) => /^cut \d+$/i.test(heading) || !attributes.includes(heading));
  const names = nameColumns(table, noun);
  const [capacities] = table.matching(aliases("capacity"));
  table.use(...table.matching(aliases(...DESCRIPTIVE, ...attributes.flatMap((name) => [name, `${name} in the file`]))));
  if (marks.length === 0 && table.unused.length > 0) {
    const problem =
      `it has no heading like "${noun} 1"; give one to each ${noun}, or if all the rows make one ${noun}, ` +
      "remove these columns";
    throw table.question(problem, [], table.unused);
  }

  const decimal = document.decimal ?? capacities?.decimalMark() ?? "point";
  const mentions = Array.from({ length: table.size }, (_, i): Mention => ({
    names: names.map((column) => nameAt(column, i)),
    capacity: capacities && parse(capacities.text(i), decimal),
    line: table.line(i),
  }));
  const solutions = marks.length > 0
    ? marks.map((column) => mentions.filter((_, i) => isMarked(column, i)))
    : [mentions];
  const kind = names.length === 2 ? "arcs" : "ids";
  const isEmpty = solutions.every(({ length }) => length === 0);
  return { ...!isEmpty && { kind }, solutions, numbers: numbersOver(marks), notes: [table.leftOut()] };
}

/** The two columns of an arc's ends, or the one of ids. */
function nameColumns(table: Table, noun: string): readonly Column[] {
  const layouts = noun === "cut" ? [["from", "to"], ["vertex"]] : [["id"]];
  const found = layouts
    .map((headings) => table.hasHeader ? headings.map((heading) => table.matching(aliases(heading))[0]) : table.columns)
    .find((columns, i) => columns.length === layouts[i].length && columns.every(Boolean));
  const needed = layouts.map((headings) => headings.map(quote).join(" and ")).join(", or ");
  if (!found) throw table.origin.error(`it is not a table of ${noun}s: need the headings ${needed}`);
  table.use(...found);
  return found;
}

function isMarked(column: Column, i: number): boolean {
  const cell = column.text(i);
  const mark = /^[x✓✔]$/i.test(cell) || (/^-?$/.test(cell) ? false : truthOf(String(column.id(i))));
  if (mark === undefined) throw column.error(i, quote(column.name), "1 or 0");
  return mark;
}
