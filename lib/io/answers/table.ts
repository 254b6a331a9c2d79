/** What all tables of solutions have in common, whether they become CSV or a workbook. */

import { wrong } from "../../base/checks.ts";
import { InputError } from "../../base/errors.ts";
import { counted } from "../../base/text.ts";
import { MOST_CELLS } from "../limits.ts";

/** Text, a number or a blank. */
export type Cell = string | number | undefined;

/** The part of a result of `margins` that a table shows. */
export interface TableMargins<E> {
  /** The elements that every solution within the budget holds. */
  firm: readonly E[];
  /** Those that some hold and others lack. */
  open: readonly { element: E; margin: number }[];
  /** Those that were not settled. */
  undecided: readonly E[];
}

/** What a writer takes: solutions, a result that has them, a result of `margins`, or `{ solutions, margins }`. */
export type Writable<E> =
  | readonly (readonly E[])[]
  | { solutions: readonly (readonly E[])[]; margins?: TableMargins<E> }
  | TableMargins<E>;

/** An element, and what `margins` found of it. */
export interface Status<E> {
  element: E;
  status: "firm" | "open" | "undecided";
  margin?: number;
}

/** What a table shows. */
export interface Contents<E> {
  solutions: readonly (readonly E[])[];
  /** Present where there are margins. */
  statuses?: Status<E>[];
}

/** Checks what a writer was given. `need` names the elements, as in "pairs". */
export function contentsOf<E>(
  failure: string,
  given: Writable<E>,
  isElement: (element: E) => boolean,
  need: string,
): Contents<E> {
  const result = Array.isArray(given) ? { solutions: given } : Object(given);
  const margins: TableMargins<E> | undefined = "firm" in result ? result : result.margins;
  const solutions: readonly (readonly E[])[] = result.solutions ?? (margins && []);
  if (!Array.isArray(solutions)) throw wrong(failure, "solutions", given, "an array, or a result that has one");
  const areElements = (list: unknown): boolean => Array.isArray(list) && list.every(isElement);
  const bad = solutions.findIndex((solution) => !areElements(solution));
  if (bad >= 0) throw wrong(failure, `solutions[${bad}]`, solutions[bad], `an array of ${need}`);
  if (margins === undefined) return { solutions };

  const { firm, open, undecided } = Object(margins) as TableMargins<E>;
  if (![firm, Array.isArray(open) && open.map((entry) => entry?.element), undecided].every(areElements)) {
    throw wrong(failure, "margins", margins, `the margins of ${need}`);
  }
  const statuses: Status<E>[] = [
    ...firm.map((element) => ({ element, status: "firm" as const })),
    ...open.map(({ element, margin }) => ({ element, status: "open" as const, margin })),
    ...undecided.map((element) => ({ element, status: "undecided" as const })),
  ];
  return { solutions, statuses };
}

/** Refuses a table that is too large to build. */
export function checkTableSize(rows: number, columns: number, mostCells = MOST_CELLS): void {
  if (rows * columns <= mostCells) return;
  const otherWay = mostCells < MOST_CELLS ? ", or write CSV" : "";
  throw new InputError(
    `Cannot write the table: ${counted(rows, "row")} by ${counted(columns, "column")} pass the limit of ` +
      `${counted(mostCells, "cell")}; ask for fewer solutions${otherWay}`,
    { code: "too-large" },
  );
}

/** A column that says something of an element. */
export type Describer<E> = [heading: string, cellOf: (element: E) => Cell];

/** How a table describes the elements of some solutions. */
export interface Description<E> {
  keyOf(element: E): string | number;
  /** The columns before those of the solutions, and those after. */
  leading: Describer<E>[];
  trailing: Describer<E>[];
}

/** The columns "status" and "margin", or none where there are no margins. */
export function marginColumns<E>({ statuses }: Contents<E>, keyOf: Description<E>["keyOf"]): Describer<E>[] {
  if (!statuses) return [];
  const byKey = new Map(statuses.map((status) => [keyOf(status.element), status]));
  return [
    ["status", (element) => byKey.get(keyOf(element))?.status],
    ["margin", (element) => byKey.get(keyOf(element))?.margin],
  ];
}

/** Each element that a solution holds or that has a status, once. Numbered ones come in the order of their file. */
export function elementsIn<E>({ solutions, statuses = [] }: Contents<E>, keyOf: Description<E>["keyOf"]): E[] {
  const elements = new Map<string | number, E>();
  for (const solution of solutions) for (const element of solution) elements.set(keyOf(element), element);
  for (const { element } of statuses) elements.set(keyOf(element), element);
  const keys = [...elements.keys()];
  if (keys.every((key) => typeof key === "number")) keys.sort((a, b) => a - b);
  return keys.map((key) => elements.get(key)!);
}

/** A header, and a row for each element: its description, and 1 or 0 under "cut 1", "cut 2" and so on. */
export function membershipTable<E>(noun: string, contents: Contents<E>, description: Description<E>): Cell[][] {
  const { keyOf, leading, trailing } = description;
  const elements = elementsIn(contents, keyOf);
  checkTableSize(elements.length, contents.solutions.length);
  const marks = contents.solutions.map((solution, i): Describer<E> => {
    const held = new Set(solution.map(keyOf));
    return [`${noun} ${i + 1}`, (element) => Number(held.has(keyOf(element)))];
  });
  const columns = [...leading, ...marks, ...trailing];
  return [
    columns.map(([heading]) => heading),
    ...elements.map((element) => columns.map(([, cellOf]) => cellOf(element))),
  ];
}
