/** Which columns of a sheet hold choices, and in what order. */

import type { Fix, InputError } from "../../base/errors.ts";
import { grouped } from "../../base/grouped.ts";
import type { Column } from "../column.ts";
import { isText } from "../numbers.ts";
import { namesIn } from "./header.ts";
import { DIRECTION_FIXES, isNumeric, isRatingWord, SCALE_HINT, scaleFix } from "./ratings.ts";
import { described, ignoring, namesOf, openColumns, sharingNames, type Sheet } from "./sheet.ts";
import { CHOICE, LIST, NUMBERED_BY_PROGRAM, placeInHeading } from "./vocabulary.ts";

/** The sets of columns whose headings differ only in a numeral, each in the order of its numerals. */
export function seriesIn(sheet: Sheet): Column[][] {
  const placed = openColumns(sheet).filter(({ heading }) => placeInHeading(heading));
  placed.sort((a, b) => placeInHeading(a.heading)!.place - placeInHeading(b.heading)!.place);
  return grouped(placed, ({ heading }) => placeInHeading(heading)!.series)
    .filter((series) => series.length > 1 || speaksOfChoices(series));
}

export function speaksOfChoices([{ heading }]: Column[]): boolean {
  return LIST.has(heading) || CHOICE.has(placeInHeading(heading)?.stem ?? "");
}

/** The columns of choices, best first, once the names are taken. Any other that has such names is a question. */
export function takeChoices(sheet: Sheet, mayHaveNone: boolean): Column[] {
  const { table } = sheet;
  const columns = table.hasHeader ? findChoices(sheet, mayHaveNone) : table.unused;
  // A list that was typed with commas and no quotes runs on past the header.
  const last = table.columns.findLast(({ heading }) => heading !== "");
  if (last && columns.at(-1) === last) columns.push(...table.unused.filter(({ position }) => position > last.position));
  table.use(...columns);

  const isChoice = sheet.isListed ?? namesIn(() => columns.flatMap((column) => column.distinct()));
  const others = openColumns(sheet).filter((column) => column.distinct().some(isChoice));
  if (others.length === 0) return columns;
  const all = [...columns, ...others].sort((a, b) => a.position - b.position);
  const problem = `${described(others)} also names choices, and its heading gives it no place among them`;
  throw table.question(problem, [ignoring(others), ...sheet.isFirst ? [choosing(all)] : []]);
}

function findChoices(sheet: Sheet, mayHaveNone: boolean): Column[] {
  const { table, reading, isListed } = sheet;
  const hasName = (cell: string): boolean =>
    [cell, ...cell.split(/[;,>|]/)].some(isListed!) || cell.split(" ").every(isListed!);
  const known = isListed ? openColumns(sheet).filter((column) => column.distinct().some(hasName)) : [];
  const candidates = [...seriesIn(sheet), ...table.matching(LIST).map((column) => [column])]
    .filter((columns) => known.length === 0 || columns.some((column) => known.includes(column)));
  if (candidates.length === 1 && isSurelyChoices(sheet, candidates[0], known.length > 0)) return candidates[0];

  if (known.length === 0 && mayHaveNone) return [];
  const isOneList = known.length === 1 && !known[0].holdsNumbers();
  if (isOneList || (known.length > 0 && reading.options.format === "choices")) return known;
  throw askForLayout(sheet, candidates, known);
}

/** A series must count up from 1 or 0. Unless its headings speak of choices, its cells might rate those headings. */
function isSurelyChoices({ reading, isListed }: Sheet, columns: Column[], isKnown: boolean): boolean {
  const places = columns.map(({ heading }) => placeInHeading(heading)?.place ?? 1);
  if (places[0] > 1 || places.some((place, j) => place !== places[0] + j)) return false;
  if (speaksOfChoices(columns) || reading.options.format === "choices") return true;
  if (isListed) return isKnown && !columns.some(holdsRatings);
  return !NUMBERED_BY_PROGRAM.has(placeInHeading(columns[0].heading)!.stem) && !mayBeRatings(columns);
}

/** Whether some columns hold numbers or common ratings, or one row has a word twice, as lists of choices do not. */
function mayBeRatings(columns: Column[]): boolean {
  const hasNoRepeat = (i: number): boolean =>
    columns.map((column) => column.text(i)).every((word, j, row) => row.indexOf(word) === j || !isText(word));
  const hasRatings = (column: Column): boolean => holdsRatings(column) || column.distinct(20).some(isRatingWord);
  return columns.some(hasRatings) || !columns[0].every(hasNoRepeat);
}

/** Whether a column has only numbers, and more than the 0 or -1 of padding. */
function holdsRatings(column: Column): boolean {
  const cells = column.distinct(20);
  return cells.every((cell) => !isText(cell) || isNumeric(cell)) &&
    cells.some((cell) => isNumeric(cell) && !(Number(cell) <= 0));
}

/** The question for a sheet whose headings do not settle where its preferences are. */
function askForLayout(sheet: Sheet, candidates: Column[][], known: Column[]): InputError {
  const { table, isFirst, isListed } = sheet;
  const open = openColumns(sheet);
  const scale = scaleFix(open);
  if (scale) return table.question("its cells are ratings in words", [scale]);

  // Offer the run of columns that share names, or else each column of lists.
  const sharing = sharingNames(open);
  const lists = open.filter((column) => open.length === 1 || column.distinct(20).some((cell) => cell.includes(";")));
  const span = isListed ? known : open.slice(open.indexOf(sharing[0]), open.indexOf(sharing.at(-1)!) + 1);
  const likely = span.length > 0 ? [span] : lists.map((column) => [column]);
  const readings = (candidates.length > 1 ? candidates : likely)
    .filter((columns) => isListed ? known.length > 0 : !mayBeRatings(columns));
  const fixes = readings.map((columns): Fix => {
    const others = readings.flat().filter((column) => !columns.includes(column));
    if (isFirst) return choosing(columns);
    return others.length > 0 ? ignoring(others) : { ...choosing(columns), options: { format: "choices" } };
  });
  const repeatsNames = table.columns.length === 2 && table.columns[0].distinct().length < table.size;
  if (repeatsNames) fixes.push({ options: { format: "pairs" }, when: "if each row is one choice, best first" });
  if (open.some(holdsRatings)) {
    return table.question("its numbers may be ratings, which can run either way, or names for `choices`", [
      ...DIRECTION_FIXES,
      ...fixes,
    ]);
  }
  return table.question(
    `no one series of headings gives the choices${isListed && known.length > 0 ? "" : `; ${SCALE_HINT}`}`,
    fixes,
  );
}

function choosing(columns: Column[]): Fix {
  return { options: { choices: namesOf(columns) }, when: `if ${described(columns)} hold the choices, best first` };
}
