/** What all tables of solutions have in common, whether they become CSV or a workbook. */

import { wrong } from "../../base/checks.ts";
import { InputError } from "../../base/errors.ts";
import { counted } from "../../base/text.ts";
import { MOST_CELLS } from "../limits.ts";

/** Text, a number or a blank. */
export type Cell = string | number | undefined;

/** The solutions in what a writer was given: a list of them, or a result that has one. */
export function solutionsOf<E>(
  failure: string,
  given: readonly (readonly E[])[] | { solutions: readonly (readonly E[])[] },
  isElement: (element: E) => boolean,
  need: string,
): readonly (readonly E[])[] {
  const solutions: readonly (readonly E[])[] = Array.isArray(given) ? given : Object(given).solutions;
  if (!Array.isArray(solutions)) throw wrong(failure, "solutions", given, "an array, or a result that has one");
  const bad = solutions.findIndex((solution) => !Array.isArray(solution) || !solution.every(isElement));
  if (bad >= 0) throw wrong(failure, `solutions[${bad}]`, solutions[bad], `an array of ${need}`);
  return solutions;
}

/** Refuses a table that is too large to build. */
export function checkTableSize(rows: number, columns: number, mostCells = MOST_CELLS): void {
  if (rows * columns <= mostCells) return;
  const otherWay = mostCells < MOST_CELLS ? ", or write CSV" : "";
  throw new InputError(
    `Cannot write the table: ${counted(rows, "row")} by ${counted(columns, "column")} pass the limit of ` +
      `${counted(mostCells, "cell")}; ask for fewer solutions${otherWay}`,
  );
}

/** The columns that say what an element is. */
export interface Description<E> {
  headings: string[];
  cellsOf(element: E): Cell[];
  /** How many of the columns come before those of the solutions. Default: all. */
  leading?: number;
}

/** A header, and a row for each element: its description, and 1 or 0 under "cut 1", "cut 2" and so on. */
export function membershipTable<E>(
  noun: string,
  solutions: readonly (readonly E[])[],
  { headings, cellsOf, leading = headings.length }: Description<E>,
  keyOf: (element: E) => string | number,
): Cell[][] {
  const elements = new Map<string | number, E>();
  for (const solution of solutions) for (const element of solution) elements.set(keyOf(element), element);
  checkTableSize(elements.size, solutions.length);

  const held = solutions.map((solution) => new Set(solution.map(keyOf)));
  const rows = Array.from(elements, ([key, element]) => ({ key, element }));
  // Arcs and blocks are numbered, and come in the order of their file.
  if (rows.every(({ key }) => typeof key === "number")) rows.sort((a, b) => Number(a.key) - Number(b.key));
  const around = (cells: Cell[], marks: Cell[]): Cell[] => cells.slice(0, leading).concat(marks, cells.slice(leading));
  return [
    around(headings, solutions.map((_, i) => `${noun} ${i + 1}`)),
    ...rows.map(({ key, element }) => around(cellsOf(element), held.map((solution) => Number(solution.has(key))))),
  ];
}
