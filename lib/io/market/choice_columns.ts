/** Which columns of a sheet hold choices, and in what order. */

import type { Fix, InputError } from "../../base/errors.ts";
import { grouped } from "../../base/grouped.ts";
import { listed, quote } from "../../base/text.ts";
import type { Column } from "../column.ts";
import { toId } from "../names.ts";
import { isMissing, isText } from "../numbers.ts";
import { namesIn, type NameTest } from "./header.ts";
import { DIRECTION_FIXES, isNumeric, isRatingWord, SCALE_HINT, scaleFix } from "./ratings.ts";
import { ignoring, namesOf, openColumns, sharingNames, type Sheet } from "./sheet.ts";
import { CHOICE, FILLERS, gridParts, LIST, NUMBERED_BY_PROGRAM, type Place, placeOf } from "./vocabulary.ts";

/** Columns whose headings differ only in a numeral, or one column of whole lists. */
export interface Series {
  /** In the order of their places. The branches of a form may each have a column for one place. */
  columns: Column[];
  /** Whether the headings speak of choices. */
  isOfChoices: boolean;
}

/** A heading's place in a series. "Labs [2nd choice]" has it in its row, and "Choice 2: which lab?" before that. */
export function placeInHeading({ heading }: Column): (Place & { isOfChoices: boolean }) | undefined {
  const { question = "", row = heading } = gridParts(heading) ?? {};
  const leading = placeOf(question);
  if (leading && CHOICE.has(leading.stem)) return { ...leading, isOfChoices: true };
  const place = placeOf(row);
  return place && { ...place, stem: question + place.stem, isOfChoices: CHOICE.has(place.stem) };
}

/** The numbered series among a sheet's open columns. */
export function seriesIn(sheet: Sheet): Series[] {
  const placed = openColumns(sheet).flatMap((column) => {
    const place = placeInHeading(column);
    return place ? [{ column, ...place }] : [];
  });
  return grouped(placed.sort((a, b) => a.place - b.place), ({ stem }) => stem)
    .map((own) => ({ columns: own.map(({ column }) => column), isOfChoices: own[0].isOfChoices }))
    .filter(({ columns, isOfChoices }) =>
      columns.length > 1 || (isOfChoices && columns[0].heading.toLowerCase() !== "first")
    );
}

/**
 * The columns of choices, best first, once the names are taken. A sheet that gives seats may have none. Any other
 * column that has one of the same names is a question.
 */
export function takeChoices(sheet: Sheet, hasSeats: boolean): Column[] {
  const { table } = sheet;
  const columns = table.hasHeader ? findChoices(sheet, hasSeats) : table.unused;
  // A list that was typed with commas and no quotes runs on past the header.
  const last = table.columns.findLast(({ heading }) => heading !== "");
  if (last && columns.at(-1) === last) columns.push(...table.unused.filter(({ position }) => position > last.position));
  table.use(...columns);

  const isChoice = sheet.isListed ?? namesIn(() => columns.flatMap((column) => column.distinct()));
  const others = openColumns(sheet).filter((column) => column.distinct().some(isChoice));
  if (others.length === 0) return columns;
  const inFileOrder = namesOf([...columns, ...others].sort((a, b) => a.position - b.position));
  const all = { options: { choices: inFileOrder }, when: "if these are the choices, best first" };
  const problem = `${
    listed(namesOf(others), quote, 3)
  } also names choices, and its heading gives it no place among them`;
  throw table.question(problem, sheet.isFirst ? [ignoring(others), all] : [ignoring(others)]);
}

function findChoices(sheet: Sheet, hasSeats: boolean): Column[] {
  const { table, reading, isListed, isFirst } = sheet;
  const lists = table.matching(LIST).map((column) => ({ columns: [column], isOfChoices: true }));
  let candidates = [...seriesIn(sheet), ...lists];
  const known = isListed ? openColumns(sheet).filter((column) => hasName(column, isListed)) : [];
  const isKnown = ({ columns }: Series): boolean => columns.some((column) => known.includes(column));
  if (known.length > 0) candidates = candidates.filter(isKnown);

  if (known.length === 0 && isRatedByName(sheet)) throw askForLayout(sheet, [], []);
  if (candidates.length === 1 && isSurelyChoices(sheet, candidates[0], known.length > 0)) return candidates[0].columns;

  if (known.length === 0 && hasSeats && !isFirst) return [];
  const isOneList = known.length === 1 && !known[0].holdsNumbers();
  if (known.length > 0 && candidates.length <= 1 && (isOneList || reading.options.format === "choices")) return known;
  throw askForLayout(sheet, candidates, known);
}

/** Whether another file lists a heading, which makes its column one of ratings. */
function isRatedByName(sheet: Sheet): boolean {
  return openColumns(sheet).some(({ heading }) => sheet.isListed?.(gridParts(heading)?.row ?? heading));
}

/** Whether any cell of a column has a listed name, alone or in a list. */
function hasName(column: Column, isListed: NameTest): boolean {
  const isList = (cell: string): boolean => cell.split(/[;,>|]/).some(isListed) || cell.split(" ").every(isListed);
  return column.distinct().some((cell) => isListed(cell) || isList(cell));
}

/** A series must count up from 1 or 0. Under other headings than those of choices, its cells may be ratings. */
function isSurelyChoices({ reading }: Sheet, { columns, isOfChoices }: Series, isKnown: boolean): boolean {
  const places = grouped(columns, ({ heading }) => heading).map(([column]) => placeInHeading(column)?.place ?? 1);
  if (places[0] > 1 || places.some((place, j) => place !== places[0] + j)) return false;
  if (isOfChoices || reading.options.format === "choices") return true;
  if (columns.some(holdsRatings)) return false;
  return isKnown || !(NUMBERED_BY_PROGRAM.has(placeInHeading(columns[0])!.stem) || mayRateInWords(columns));
}

/** Whether some columns have a common rating, or one row has a word twice, as lists of choices do not. */
function mayRateInWords(columns: Column[]): boolean {
  const hasNoRepeat = (i: number): boolean => {
    const words = columns.map((column) => column.text(i));

    return words.every((word, j) => words.indexOf(word) === j || !isText(word));
  };
  return columns.some((column) => column.distinct(20).some(isRatingWord)) || !columns[0].every(hasNoRepeat);
}

/** The question for a sheet whose headings do not settle where its preferences are. */
function askForLayout(sheet: Sheet, candidates: Series[], known: Column[]): InputError {
  const { table, isFirst } = sheet;
  const open = openColumns(sheet);
  const scale = known.length === 0 ? scaleFix(open) : undefined;
  if (scale) return table.question("its cells are ratings in words", [scale]);
  const isRated = known.length === 0 && !open.some(hasLists) &&
    open.some(holdsRatings);
  const allNumbers = open.every((column) => column.holdsNumbers() || column.distinct(1).length === 0);
  if (isRated && candidates.length === 0) {
    return table.question("it has ratings that may run either way", DIRECTION_FIXES);
  }
  if (allNumbers && candidates.length === 1) {
    const areWhole = open.every((column) => column.distinct(20).every((cell) => !/[.,]\d*[1-9]/.test(cell)));
    const asNames = { options: { format: "choices" }, when: "if the numbers are the names of choices" };
    return table.question("its numbers may be ratings or choices", [...DIRECTION_FIXES, ...areWhole ? [asNames] : []]);
  }

  const all = candidates.length > 1 ? candidates.map(({ columns }) => columns) : likelyChoices(open, known);
  const readings = known.length > 0 ? all : all.filter((columns) => !mayRateInWords(columns) && !isRatedByName(sheet));
  const fixes = readings.map((columns): Fix => {
    const others = readings.flat().filter((column) => !columns.includes(column));
    const forSecond = others.length > 0 ? { ignore: namesOf(others) } : { format: "choices" };
    const when = `if ${listed(namesOf(columns), quote, 3)} hold the choices, best first`;
    return { options: isFirst ? { choices: namesOf(columns) } : forSecond, when };
  });
  const problem = candidates.length > 1 ? "it has several series of choices" : "no headings give the choices in order";
  const hint = known.length > 0 || candidates.length > 1 ? "" : `; ${SCALE_HINT}`;
  return table.question(problem + hint, [...isRated || allNumbers ? DIRECTION_FIXES : [], ...fixes]);
}

/** The sets of columns that a question offers: each column of lists, or else a run that shares names, fullest first. */
function likelyChoices(open: Column[], known: Column[]): Column[][] {
  if (open.some(hasLists)) return open.filter(hasLists).map((column) => [column]);
  const sharing = sharingNames(open);

  const span = open.slice(open.indexOf(sharing[0]), open.indexOf(sharing.at(-1)!) + 1);
  const columns = [known, span, open].find(({ length }) => length > 0);
  if (!columns) return [];
  const filled = new Map(columns.map((column) => [column, column.texts().slice(0, 1000).filter(isText).length]));
  return [columns.toSorted((a, b) => filled.get(b)! - filled.get(a)!)];
}

/** Whether a column has numbers that may be ratings, and nothing else. A column of padding has none. */
function holdsRatings(column: Column): boolean {
  const cells = column.distinct().filter((cell) => !isMissing(cell));
  return cells.every(isNumeric) && cells.some((cell) => !FILLERS.includes(toId(cell)));
}

function hasLists(column: Column): boolean {
  return column.distinct(20).some((cell) => cell.includes(";"));
}
