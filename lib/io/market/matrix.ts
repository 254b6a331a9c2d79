/** A matrix of ratings, with one side's names down a column and the other's across the top. */

import { grouped } from "../../base/grouped.ts";
import type { Column } from "../column.ts";
import { toId } from "../names.ts";
import { isMissing, isNumber } from "../numbers.ts";
import { personAt, seatsIn, takeDetails } from "./details.ts";
import { Group, type PreferenceLists } from "./group.ts";
import { oddColumns } from "./odd_columns.ts";
import {
  blankTest,
  directionOf,
  hasScaleWords,
  isNumeric,
  listOf,
  readRatings,
  SCALE_HINT,
  wordColumns,
} from "./ratings.ts";
import { among, choosing, described, ignoring, namedChoices, openColumns, type Sheet, takeNames } from "./sheet.ts";
import { CAPACITY, gridParts } from "./vocabulary.ts";

/** Reads the lists of those down the rows, or with `byColumn`, of those across the top. */
export function readMatrix(whole: Sheet, byColumn = false): PreferenceLists {
  const { reading, table: { origin } } = whole;
  const isSeatsRow = (i: number): boolean => whole.table.columns.slice(0, 3).some((own) => CAPACITY.has(own.text(i)));
  const seatsRow = whole.table.filter(isSeatsRow);
  const table = whole.table.filter((i) => !isSeatsRow(i));
  const sheet = { ...whole, table };
  if (!table.hasHeader || table.size === 0) throw origin.error("need a header and rows of ratings");

  const details = byColumn ? {} : takeDetails(sheet);
  const named = namedChoices(sheet);
  const rating = new Set(openColumns(sheet).filter((column) => column.position > 0 && holdsRatings(sheet, column)));
  const ids = takeNames(sheet, table.unused.filter((column) => !rating.has(column)));
  const columns = named ?? takeRated(sheet);
  if (columns.length === 0) throw table.question("no column rates anyone", []);
  const { direction, values } = readRatings(sheet, columns, directionOf(reading.options));
  const areSure = named || sheet.isListed;
  const words = areSure || hasScaleWords(reading.options, columns) ? [] : wordColumns(sheet);
  if (words.length > columns.length) {
    const problem = `more columns hold words than numbers. ${SCALE_HINT}. Otherwise name the rated ones in \`choices\``;
    throw table.question(problem, [], [...words, ...columns]);
  }
  const odd = areSure ? [] : oddColumns({ direction, values }).map((j) => columns[j]);
  // A few stray numbers are ratings: a fact about people is given for most of them.
  if (odd.some((column) => column.texts().filter(Boolean).length > table.size / 2)) {
    const fixes = [ignoring(odd), choosing(columns, "if all of these are rated")];
    throw table.question(`the numbers under ${described(odd)} do not fit those of the other columns`, fixes);
  }

  const names = ratedNames(sheet, columns).map(toId);
  const down = new Group(origin);
  for (const [i, id] of ids.entries()) {
    if (id === "" && values.every((own) => Number.isNaN(own[i]))) continue;
    down.add(personAt(sheet, details, i, id, byColumn ? [] : listOf(names, values.map((own) => own[i]), direction)));
  }
  const across = new Group(origin);
  const seatsAt = new Map(seatsRow.size > 0 ? seatsRow.columns.map((column) => [column.position, column]) : []);
  for (const [j, id] of names.entries()) {
    const list = byColumn ? listOf(ids, values[j], direction) : [];
    across.add({ id, line: table.line(0) - 1, list, seats: seatsIn(seatsAt.get(columns[j].position), 0) });
  }
  const [choosers, chosen] = byColumn ? [across, down] : [down, across];
  return { format: direction, title: direction, choosers, chosen };
}

/** Whether the second matrix has the right side down its rows. `right` may be the lecturers. */
export function isTransposed({ table, reading }: Sheet, left: Group, right: Group): boolean {
  const given = reading.use("transposed");
  if (given !== undefined) return given;
  const isAcross = among(() => table.columns.flatMap(({ heading }) => [heading, gridParts(heading)?.row ?? ""]));
  const rows = table.filter((i) => !CAPACITY.has(table.columns[0].text(i))).size;
  const hasLeftDown = rows === left.size && right.ids.every(isAcross);
  const hasRightDown = rows === right.size && left.ids.every(isAcross);
  if (!(hasLeftDown && hasRightDown)) return hasRightDown || !right.ids.some(isAcross);
  throw table.origin.ambiguous("both sides have the same names, so either may be down the rows", [
    { options: { transposed: false }, when: "if the rows are the left side" },
    { options: { transposed: true }, when: "if they are the right side" },
  ]);
}

function holdsRatings({ reading, reading: { options } }: Sheet, column: Column): boolean {
  if (directionOf(options) && (column.holdsNumbers() || column.distinct().some(isNumeric))) return true;
  const cells = column.distinct().filter((cell) => !isMissing(cell));
  return hasScaleWords(options, [column]) || (cells.length > 0 && cells.every(blankTest(reading)));
}

/** The rated columns: those that another file lists, or else those of a grid, or else all that hold ratings. */
function takeRated(sheet: Sheet): Column[] {
  const { table, isListed } = sheet;
  const open = openColumns(sheet);
  const rated = open.filter((column) => holdsRatings(sheet, column));
  const isKnown = ({ heading }: Column): boolean => isListed!(heading) || isListed!(gridParts(heading)?.row ?? "");
  const known = isListed ? table.unused.filter(isKnown) : [];
  const grids = grouped(open.filter(questionOf), questionOf)
    .filter((grid) => grid.length > 1 && grid.some((column) => rated.includes(column)));
  const plain = open.filter((column) => rated.includes(column) || column.distinct().every(isMissing));
  const columns = known.length > 0 ? known : grids[0] ?? plain;
  table.use(...columns);

  // Between two rated columns, "Class" or "Progress" may be a project too.
  const isBetween = ({ position }: Column): boolean =>
    position > rated[0]?.position && position < rated.at(-1)!.position;
  // Once another file has named the rows of a grid, the form's other questions are surely not rated.
  const question = known.length > 1 && questionOf(known[0]);
  const doubtful = table.unused.filter((column) =>
    (rated.includes(column) || (known.length === 0 && isBetween(column) && holdsRatings(sheet, column))) &&
    (!question || questionOf(column) === question)
  );
  if (doubtful.length === 0) return columns;
  const names = described(doubtful);
  if (known.length > 0) throw table.question(`no other file lists ${names}`, [ignoring(doubtful)], doubtful);
  const all = table.columns.filter((column) => columns.includes(column) || doubtful.includes(column));
  const fixes = [...grids.length > 1 ? grids : [columns], all].map((own) => choosing(own, "if just these are rated"));
  throw table.question(`nothing shows whether to rate ${names}`, fixes, all);
}

function questionOf({ heading }: Column): string | undefined {
  const parts = gridParts(heading);
  return parts && `${parts.question}?`;
}

/** The names that some columns rate: their headings, or the rows of the grid that they all belong to. */
function ratedNames({ table, isListed }: Sheet, columns: Column[]): string[] {
  const unheaded = columns.find(({ heading }) => heading === "");
  if (unheaded) {
    const line = table.line(unheaded.texts().findIndex(isNumber));
    throw table.origin.error(`column ${unheaded.position + 1} has a rating and no heading`, line);
  }
  const isGrid = columns.length > 1 && columns.every((column) => questionOf(column) === (questionOf(columns[0]) ?? ""));
  return columns.map(({ heading }) => {
    const row = gridParts(heading)?.row;
    return row !== undefined && !isListed?.(heading) && (isGrid || isListed?.(row)) ? row : heading;
  });
}
