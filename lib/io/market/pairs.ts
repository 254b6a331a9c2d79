/** A sheet whose rows are a person, a choice and a rating. */

import type { Fix } from "../../base/errors.ts";
import { grouped } from "../../base/grouped.ts";
import { quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import type { Column } from "../column.ts";
import { looseKey } from "../names.ts";
import { type DetailsByRow, takePriority } from "./details.ts";
import { Group, type Lists } from "./group.ts";
import { type Direction, directionOf, isNumeric, listOf, type Ratings, readRatings } from "./ratings.ts";
import { ignoring, namedChoices, namesOf, openColumns, type Sheet, takeNames } from "./sheet.ts";
import { CHOICE, CODE, FORM_ID, LIST, NAME, RANK, RATING, SCORE, SEATS } from "./vocabulary.ts";

/** Whether a sheet has headings for a choice and its rating, or three columns of which the first repeats its names. */
export function hasPairs(sheet: Sheet): boolean {
  const { table, reading } = sheet;
  const columns = table.unused.filter(({ name }) => !sheet.isFirst || name !== reading.options.priority);
  const isRating = (column: Column): boolean =>
    RATING.has(ratingHeading(sheet, column).kind) && (!LIST.has(column.heading) || column.holdsNumbers());
  const isChosen = (column: Column): boolean => isHeadedAsChosen(sheet, column);
  if (columns.some(isRating) && columns.some(isChosen)) return true;
  if (columns.length !== 3 || columns[0].distinct().length === table.size) return false;
  return columns.some(isRating) || (columns[2].holdsNumbers() && !columns[1].holdsNumbers());
}

export function readPairs(sheet: Sheet): Lists {
  const { table, reading, isFirst } = sheet;
  const priorityOf = takePriority(sheet);
  const seats = table.matching(SEATS);
  if (seats.length > 0 && reading.options.capacities === undefined) {
    throw table.question("a sheet of pairs gives no seats; put them in `capacities`", [ignoring(seats)]);
  }
  const headed = table.unused.filter((column) => RATING.has(ratingHeading(sheet, column).kind));
  table.use(...headed, ...seats);
  let choices = namedChoices(sheet)?.[0] ?? findChosen(sheet);
  table.use(choices);
  const names = takeNames(sheet, table.unused.filter((column) => !isUnheadedRating(sheet, column, headed)));
  choices ??= takeOnlyOther(sheet, headed);
  const chosenNames = choices.texts().map((_, i) => choices.id(i));

  const isByChosen = (column: Column): boolean => isFirst && ratingHeading(sheet, column).owner === choices;
  const own = headed.filter((column) => !isByChosen(column));
  const ratings = ratingsIn(sheet, own.length > 0 ? own : openColumns(sheet));
  const choosers = groupOf(sheet, names, chosenNames, ratings, priorityOf);
  if (reading.options.format === "pairs") reading.use("format");
  const theirs = ratingsIn(sheet, headed.filter(isByChosen));
  const chosen = theirs && groupOf(sheet, chosenNames, names, theirs, () => ({}));
  const title = `pairs, with ${quote(choices.name)} as the choice`;
  return { format: "pairs", title, choosers, chosen, isWhole: chosen !== undefined };
}

/** "project score" is a score, by those in the column "project". */
function ratingHeading({ table }: Sheet, { heading }: Column): { kind: string; owner?: Column } {
  const [, start, kind] = /^(.+?)(?:['’]s)?[ _]([^ _]+)$/.exec(heading.slice(0, 200)) ?? [];
  const owner = start === undefined || !RATING.has(kind)
    ? undefined
    : table.columns.find((c) => looseKey(c.heading) === looseKey(start));
  return owner ? { kind, owner } : { kind: heading };
}

function isHeadedAsChosen({ side }: Sheet, { heading }: Column): boolean {
  const other = side === "left" ? "right" : "left";
  const isOthers = (NAME[other].has(heading) && !NAME[side].has(heading)) || CODE[other].has(heading);
  return isOthers || (CHOICE.has(heading) && !RATING.has(heading));
}

/** The one column whose names another file lists, or else the one that is headed as the other side is. */
function findChosen(sheet: Sheet): Column | undefined {
  const { table, isListed } = sheet;
  if (!table.hasHeader) return table.unused[1];
  const columns = table.unused.filter(({ heading }) => !FORM_ID.has(heading));
  const known = isListed ? columns.filter((column) => column.distinct().some(isListed)) : [];
  const headed = (known.length > 0 ? known : columns).filter((column) => isHeadedAsChosen(sheet, column));
  return [known, headed].find(({ length }) => length === 1)?.[0];
}

/** With no heading for ratings, they are in the third of three columns. */
function isUnheadedRating({ table }: Sheet, column: Column, headed: Column[]): boolean {
  return headed.length === 0 && table.columns.length === 3 && column === table.columns[2] && column.holdsNumbers();
}

function takeOnlyOther(sheet: Sheet, headed: Column[]): Column {
  const { table, isFirst } = sheet;
  const columns = openColumns(sheet).filter((column) => !isUnheadedRating(sheet, column, headed));
  if (columns.length === 1) return table.named(columns[0].name, "choices");
  const fixes = columns.map((column): Fix => ({
    options: isFirst ? { choices: [column.name] } : { ignore: namesOf(columns.filter((other) => other !== column)) },
    when: `if the choices are in ${quote(column.name)}`,
  }));
  throw table.question("no heading shows which one column has the choices", fixes);
}

/** The ratings in the one column among these, or undefined if there is none. */
function ratingsIn(sheet: Sheet, columns: Column[]): Ratings | undefined {
  const { table, reading } = sheet;
  if (columns.length === 0) return undefined;
  if (columns.length > 1) {
    const fixes = columns.map((column) => ignoring(columns.filter((other) => other !== column)));
    throw table.question("the ratings could be in more than one column", fixes, columns);
  }
  const [column] = columns;
  const { kind } = ratingHeading(sheet, column);
  const given = directionOf(reading.options);
  const isRated = RATING.has(kind) || reading.options.scale !== undefined || column.distinct().some(isNumeric);
  if (!isRated) {
    throw table.question(`${quote(column.name)} may hold ratings in words, for \`scale\``, [ignoring(columns)]);
  }
  const headed: Direction | undefined = RANK.has(kind) ? "ranks" : SCORE.has(kind) ? "scores" : undefined;
  // With both sides' ratings in one sheet, the format cannot be meant to overrule the headings.
  const direction = kind === column.heading ? given ?? headed : headed ?? given;
  if (direction === given && given !== undefined) reading.use("format");
  table.use(column);
  return readRatings(sheet, columns, direction, true);
}

/** Gathers the rows of each chooser. With no ratings, those rows come best first. */
function groupOf(
  { table }: Sheet,
  names: Id[],
  choices: Id[],
  ratings: Ratings | undefined,
  detailsOf: DetailsByRow,
): Group {
  const group = new Group(table.origin);
  for (const rows of grouped([...names.keys()], (i) => looseKey(names[i]))) {
    const [first] = rows;
    const details = detailsOf(first);
    const lines = new Map<Id, number>();
    for (const i of rows) {
      const line = table.line(i);
      if (choices[i] === "") throw table.origin.error("a name is missing", line);
      if (lines.has(choices[i])) {
        throw table.origin.listedTwice(`${names[i]} – ${choices[i]}`, lines.get(choices[i])!, line);
      }
      if (detailsOf(i).priority !== details.priority) {
        throw table.origin.error(
          `${quote(names[i])} has another priority on ${table.origin.at(table.line(first))}`,
          line,
        );
      }
      lines.set(choices[i], line);
    }
    const chosen = [...lines.keys()];
    const list = ratings ? listOf(chosen, rows.map((i) => ratings.values[0][i]), ratings.direction) : chosen;
    group.add({ id: names[first], line: table.line(first), list, ...details });
  }
  return group;
}
