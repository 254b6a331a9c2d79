/** Which columns of a sheet hold choices, and in what order. */

import type { Fix, InputError } from "../../base/errors.ts";
import { grouped } from "../../base/grouped.ts";
import type { Column } from "../column.ts";
import { isText } from "../numbers.ts";
import { DIRECTION_FIXES, isNumeric, SCALE_HINT, wordColumns } from "./ratings.ts";
import { choosing, described, holdsTimes, ignoring, openColumns, partsOf, sharesName, type Sheet } from "./sheet.ts";
import { CHOICE, gridParts, LIST, NUMBERED_BY_PROGRAM, placeInHeading, RATING_WORD } from "./vocabulary.ts";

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
  const columns = table.hasHeader ? findChoices(sheet, mayHaveNone) : allTheRest(sheet);
  // A list that was typed with commas and no quotes runs on past the header.
  const last = table.columns.findLast(({ heading }) => heading !== "");
  if (last && columns.at(-1) === last) columns.push(...table.unused.filter(({ position }) => position > last.position));
  table.use(...columns);

  const others = openColumns(sheet).filter((column) => hasChoices(sheet, column, columns));
  if (others.length === 0) return columns;
  const all = table.columns.filter((column) => columns.includes(column) || others.includes(column));
  const problem = `${described(others)} also names choices, and its heading gives it no place among them`;
  throw table.question(problem, [ignoring(others), ...sheet.isFirst ? [choosing(all)] : []]);
}

/** Whether a column has a name that a file lists or, where none does, that another of these columns has. */
function hasChoices({ isListed }: Sheet, column: Column, columns: Column[]): boolean {
  if (!isListed) return sharesName(column, columns);
  return column.distinct().some((cell) => partsOf(cell).some(isListed) || cell.split(" ").every(isListed));
}

/** With no header, the choices follow the names. The first must show that it is one, as times or codes may lead. */
function allTheRest(sheet: Sheet): Column[] {
  const { table, reading, isFirst } = sheet;
  const columns = table.unused;
  const [next] = columns;
  const lacksNames = reading.options.id === undefined && holdsTimes(table.columns[0]);
  const mayBeNames = columns.length > 1 && (lacksNames || next.distinct().length > Math.max(2, table.size / 2));
  if (!isFirst || !mayBeNames || hasChoices(sheet, next, columns)) return columns;
  const leading = columns.slice(0, columns.findIndex((column) => hasChoices(sheet, column, columns)));
  const asNames = leading.map(({ name }) => ({ options: { id: name }, when: `if column ${name} has the names` }));
  const problem = `column ${next.name} shares no name with the later ones, so it may not hold choices`;
  throw table.question(problem, lacksNames ? asNames : [...asNames, ignoring([next]), choosing(columns)]);
}

function findChoices(sheet: Sheet, mayHaveNone: boolean): Column[] {
  const { table, reading, isListed } = sheet;
  const known = isListed ? openColumns(sheet).filter((column) => hasChoices(sheet, column, [])) : [];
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
  const hasRatings = (column: Column): boolean => holdsRatings(column) || column.distinct(20).some(RATING_WORD.has);
  return columns.some(hasRatings) || !columns[0].every(hasNoRepeat);
}

/** Whether a column has only numbers, and more than the 0 or -1 of padding. */
function holdsRatings(column: Column): boolean {
  const cells = column.distinct(20);
  return cells.every((cell) => !isText(cell) || isNumeric(cell)) &&
    cells.some((cell) => isNumeric(cell) && !(Number(cell) <= 0));
}

/**
 * The question for a sheet whose headings do not settle where its preferences are. It offers no guess: only each of
 * several series, the columns whose names a file lists, or all the columns if each shares a name with another.
 */
function askForLayout(sheet: Sheet, series: Column[][], known: Column[]): InputError {
  const { table, isFirst, isListed } = sheet;
  const open = openColumns(sheet);
  const untimed = open.filter((column) => !holdsTimes(column) || sharesName(column, open));
  const areAlike = !isListed && untimed.every((column) => untimed.length === 1 || sharesName(column, open));
  const readings = (series.length > 1 ? series : [areAlike ? untimed : known])
    .filter((columns) => columns.length > 0 && (isListed ? known.length > 0 : !mayBeRatings(columns)));
  const fixes = readings.map((columns): Fix => {
    const others = readings.flat().filter((column) => !columns.includes(column));
    if (isFirst) return choosing(columns);
    return others.length > 0 ? ignoring(others) : { options: { format: "choices" }, when: "if they run left to right" };
  });
  const repeatsNames = table.columns.length === 2 && table.columns[0].distinct().length < table.size;
  if (repeatsNames) fixes.push({ options: { format: "pairs" }, when: "if each row is one choice, best first" });
  const numbers = open.filter(holdsRatings);
  const areListed = numbers.some(({ heading }) => isListed?.(heading) || isListed?.(gridParts(heading)?.row ?? ""));
  if ((areListed ? 0 : wordColumns(sheet).length) < Math.min(2, numbers.length)) {
    const problem = "its numbers may be ratings, which can run either way, or names for `choices`";
    return table.question(problem, [...DIRECTION_FIXES, ...fixes]);
  }
  const problem = numbers.length > 0
    ? "the preferences may be its words or its numbers. For numbers, give `format` as scores or ranks, and `choices`"
    : "no one series of headings gives the choices; name them, best first, in `choices`";
  const question = table.question(`${problem}. ${SCALE_HINT}`, fixes);
  return isListed || fixes.length > 0 ? question : question.restated(question.reason, { option: "choices" });
}
