/** From a file to a sheet of preferences: its cells, the names in them, and its header. */

import { quote } from "../../base/text.ts";
import { type Cells, readCells } from "../cells.ts";
import type { Document } from "../content.ts";
import { looksLikeJson } from "../json.ts";
import { checkLineCount } from "../lines.ts";
import { isNumber, isText } from "../numbers.ts";
import { readTable, type Table } from "../table.ts";
import { directionOf, isRating } from "./ratings.ts";
import { among, type Context, holdsTimes, type NameTest, partsOf, type Sheet } from "./sheet.ts";
import { DETAILS, gridParts, IDENTITY, LIST, placeInHeading, RATING, SEATS } from "./vocabulary.ts";

export const TRANSPOSE = { options: { transposed: true }, when: "if each column is a person" };

export function openSheet(document: Document, context: Context): Sheet {
  const { reading, isFirst } = context;
  const { options } = reading;
  const isRated = directionOf(options) !== undefined || options.scale !== undefined;
  let cells = cellsOf(document);
  if (!isRated && options.format !== "pairs" && reading.use("transposed")) {
    const { columns } = readTable(cells, { header: false });
    cells = readCells({ ...document, body: columns.map((column) => column.texts()) });
  }
  const table = findTable(cells, context, isRated);
  if (table.size === 0) throw document.origin.error("it has a header and no rows");
  return { ...context, table: reading.add(table, isFirst) };
}

/** Text with no separator is parted at spaces. There a name may end in a colon, and brackets hold a tie. */
export function cellsOf(document: Document): Cells {
  const { body } = document;
  if (typeof body !== "string" || /[,;\t|]/.test(body)) return withOneHeader(readCells(document));
  checkLineCount(body, document.origin);
  const asCell = (word: string): string => word.replace(/^\( *(.*?) *\)$/, (_, tie) => tie.split(/ +/).join(";"));
  const lines = body.split("\n").map((line) => {
    const words = line.replace(/^(\s*[^\s:]+):(?= |$)/, "$1").match(/"[^"]*"|\([^()]*\)|[^ ]+/g) ?? [];
    return line.startsWith("#") ? "" : words.map(asCell).join("\t");
  });
  return readCells({ ...document, body: lines.join("\n") }, { separator: "\t" });
}

/** The same cells, with one header in place of Qualtrics' two or three rows, or SurveyMonkey's two. */
function withOneHeader(cells: Cells): Cells {
  if (cells.size < 3) return cells;
  const [first, second, third] = cells.head();
  function withHeader(header: string[], replaced: number): Cells {
    const body = [header];
    for (let i = replaced; i < cells.size; i++) body[cells.line(i) - 1] = cells.row(i);
    return readCells({ ...cells.document, body: Array.from(body, (row) => row ?? []) });
  }
  // Qualtrics writes codes, then the questions, and in CSV then the ids for importing.
  if (third[0].startsWith('{"ImportId"')) return withHeader(second, 3);
  if (first[0] === "StartDate" && !/\d/.test(second[0])) return withHeader(second, 2);
  if (!/^respondent.?id$/i.test(first[0]) || second[0] !== "") return cells;
  // SurveyMonkey writes a question over the first of its parts only, and calls a lone part "Response".
  const joined = Array.from({ length: Math.max(first.length, second.length) }, (_, j) => {
    const question = first.slice(0, j + 1).findLast(Boolean)!;
    return /^$|Response$/.test(second[j] ?? "") ? question : `${question} [${second[j]}]`;
  });
  return withHeader(joined, 2);
}

/** Tells the names that a file has anywhere, or with `inRowNames`, outside its lists and seats. */
export function mentionsIn(document: Document, inRowNames = false): NameTest {
  return among(() => {
    if (looksLikeJson(document.body)) return (document.body as string).match(/(?<=")[^"]*(?=")|\d+/g) ?? [];
    const { columns, hasHeader, index } = plainTable(cellsOf(document));
    if (!inRowNames) {
      const headings = columns.flatMap(({ heading }) => [heading, gridParts(heading)?.row ?? ""]);
      return [...headings, ...columns.flatMap((column) => column.distinct().flatMap(partsOf))];
    }
    const others = columns.filter(({ heading }) => hasHeader && !placeInHeading(heading) && !DETAILS.has(heading));
    return [index ?? columns[0], ...others].flatMap((column) => column.distinct());
  });
}

/** The table of a sheet, which has a header only if a row has a known heading, or one that is `named`. */
function plainTable(cells: Cells, named: string[] = [], isListed?: NameTest): Table {
  const isNamed = among(() => named.filter(isText));
  const startsSeries = (cell: string): boolean => !isNumber(cell) && placeInHeading(cell)?.place === 1;
  const mayBeHeading = (cell: string, j: number): boolean =>
    [SEATS, LIST, RATING].some((known) => known.has(cell)) || (j > 0 && startsSeries(cell));
  const isHeader = (row: string[]): boolean =>
    (row.length > 1 && row.some((cell) => isNamed(cell) || IDENTITY.has(cell))) ||
    (row.some(mayBeHeading) && !sharesChoice(cells, row, isListed));
  return readTable(cells, { header: isHeader, ragged: true });
}

/** A first row with no known heading must show that it is a person's, or that it heads ratings. */
function findTable(cells: Cells, context: Context, isRated: boolean): Table {
  const { reading, reading: { options }, isFirst, isMentioned } = context;
  const header = isFirst ? reading.use("header") : undefined;
  const isListed = isRated ? undefined : context.isListed;
  const named = isFirst ? [options.id, options.choices, options.priority?.replace(/:\w+$/, "")] : [options.seats];
  const table = header === false
    ? readTable(cells, { header })
    : plainTable(cells, named.flatMap((heading) => heading ?? []), isListed);
  if (table.hasHeader) return table;

  const [corner, ...rest] = table.row(0);
  const headed = readTable(cells, { header: true, ragged: true });
  const [below] = headed.columns;
  const rates = rest.map((cell) => isRating(options, cell));
  const headsCodes = (isText(corner) && below.holdsNumbers()) || (!/\d/.test(corner) && holdsTimes(below));
  const isHeading = corner === "" || headsCodes || (isRated && !rates.includes(true));
  const isPair = rates.length === 2 && !rates[0];
  const isPerson = header === false || table.size === 1 || (!isFirst && isMentioned!(corner)) ||
    (!isHeading && (isRated ? isPair : sharesChoice(cells, table.row(0), isListed)));
  // Above a person's row, `header` speaks of the title.
  if (isPerson && table.line(0) > cells.line(0)) return withEmptyLists(cells, table, context);
  if (isPerson && !header) return table;
  if (header || isHeading || !isFirst) return headed;

  const isTurned = headed.columns[1]?.distinct().some(among(() => below.distinct().filter(isText)));
  const fixes = isTurned ? [TRANSPOSE] : headerFixes("a header");
  throw table.question("the first row has no known heading, and shares no choice with another row", fixes);
}

/** With no header, a lone name right above the lists may be a title, or someone who chose nothing. */
function withEmptyLists(cells: Cells, table: Table, { reading, isFirst, isMentioned }: Context): Table {
  const header = isFirst ? reading.options.header : true;
  const touches = (i: number): boolean => cells.line(i) + 1 === cells.line(i + 1) && cells.text(i, 0)[0] !== "#";
  const isPerson = (i: number): boolean => isMentioned?.(cells.text(i, 0)) || (header === false && touches(i));
  let first = 0;
  while (cells.line(first) < table.line(0)) first++;
  while (first > 0 && isPerson(first - 1)) first--;
  if (first > 0 && header === undefined && touches(first - 1)) {
    const problem = `${quote(cells.text(first - 1, 0))} may be a title, or someone with an empty list`;
    throw cells.origin.ambiguous(problem, headerFixes("a title"), cells.line(first - 1));
  }
  if (first > 0) reading.note(`${cells.origin.name}: ${quote(cells.text(first - 1, 0))} is taken for a title.`);
  return readTable(cells, { header: { headings: [], first } });
}

function headerFixes(what: string): { options: { header: boolean }; when: string }[] {
  return [true, false].map((header) => ({ options: { header }, when: `if it is ${header ? what : "a person"}` }));
}

/** Whether a row, after its first cell, has a name that another file lists or that a different row has. */
function sharesChoice(cells: Cells, row: string[], isListed?: NameTest): boolean {
  const names = row.slice(1).flatMap(partsOf);
  if (isListed && names.some(isListed)) return true;
  const others = new Set<string>();
  for (let i = 0; i < cells.size; i++) {
    cells.origin.tick(cells.width(i));
    if (!cells.is(i, 0, row[0])) cells.row(i).slice(1).forEach((cell) => others.add(cell));
  }
  return [...others].flatMap(partsOf).some(among(() => names));
}
