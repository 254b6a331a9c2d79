/** Reads one file in its role, with the names that the other files list, and in the layout that its headings show. */

import { quote } from "../../base/text.ts";
import type { Column } from "../column.ts";
import type { Document } from "../content.ts";
import { looksLikeJson, parseJson } from "../json.ts";
import { looseKey } from "../names.ts";
import { isNumber } from "../numbers.ts";
import { readTable } from "../table.ts";
import { seriesIn, speaksOfChoices } from "./choice_columns.ts";
import { readChoices } from "./choices.ts";
import { giveDetails, readSeatSheet } from "./details.ts";
import type { Group, Lists } from "./group.ts";
import { cellsOf, namesIn, type NameTest, plainTable, tableOfLists, transposed } from "./header.ts";
import { isTransposed, readMatrix } from "./matrix.ts";
import { hasPairs, readPairs } from "./pairs.ts";
import { readJsonGroup } from "./preference_json.ts";
import { directionOf, isNumeric, isOnScale } from "./ratings.ts";
import type { Reading } from "./reading.ts";
import { ignoring, type Sheet } from "./sheet.ts";
import { LECTURER_SEATS, LIST, LOWER_QUOTA, NAME, placeInHeading, SEATS, type Side } from "./vocabulary.ts";

/** What the other files tell of the first sheet. */
interface OtherFiles {
  /** The right side, as the file of capacities lists it. */
  holders?: Group;
  right?: Document;
  /** A file that names the left side. */
  naming?: Document;
}

export function readFirstSheet(first: Document, { holders, right, naming }: OtherFiles, reading: Reading): Lists {
  const isListed = holders ? memberTest(holders) : right && rowNamesIn(right);
  const sheet = openSheet(first, {
    reading,
    side: "left",
    isFirst: true,
    isListed,
    isMentioned: naming && mentionsIn(naming),
  });
  const layout = layoutOf(sheet);
  // A second matrix has ratings for cells, so only the capacities can say who is rated.
  if (layout === "matrix") return readMatrix({ ...sheet, isListed: holders && isListed });
  return layout === "pairs" ? readPairs(sheet) : readChoices(sheet);
}

/** The lists of the right side or of the lecturers. `named` are those of them whom other files name. */
export function readSecond(document: Document, side: Side, left: Group, named: Group, reading: Reading): Group {
  const { body, origin } = document;
  if (looksLikeJson(body)) return readJsonGroup(parseJson(body as string, origin), side, origin, reading, "capacity");
  const [isLeft, isNamed] = [memberTest(left), memberTest(named)];
  const sheet = openSheet(document, { reading, side, isFirst: false, isListed: isLeft, isMentioned: isNamed });
  const { hasHeader, columns } = sheet.table;
  const isNamesAndSeats = side === "lecturers" && !hasHeader && columns.length === 2 && columns[1].holdsNumbers();
  if (isNamesAndSeats) return readSeatSheet(sheet);
  const layout = layoutOf(sheet);
  const limits = side === "right" ? sheet.table.matching(LECTURER_SEATS) : [];
  if (limits.length > 0) throw sheet.table.question("lecturers' seats belong in `capacities`", [ignoring(limits)]);
  if (layout !== "matrix") return (layout === "pairs" ? readPairs(sheet) : readChoices(sheet)).choosers;

  const isTurned = isTransposed(sheet, left, named);
  const withLeftDown: Sheet = { ...sheet, side: "left", isListed: isNamed, isMentioned: isLeft };
  const { choosers, chosen } = isTurned ? readMatrix(sheet) : readMatrix(withLeftDown, true);
  giveDetails(left, chosen!, `in ${left.origin.name}`, reading);
  const isRated = memberTest(chosen!);
  const missing = left.find(({ id }) => !isRated(String(id)));
  if (missing === undefined || side === "lecturers") return choosers;
  throw left.origin.error(`${quote(missing.id)} is not in ${origin.name}`, missing.line, {
    code: "unknown-name",
    value: missing.id,
  });
}

function openSheet(document: Document, known: Omit<Sheet, "table">): Sheet {
  const { reading, isFirst, isListed } = known;
  const { options } = reading;
  const isRated = directionOf(options) !== undefined || options.scale !== undefined;
  const isTurned = !isRated && options.format !== "pairs" && reading.use("transposed");
  const cells = isTurned ? transposed(cellsOf(document)) : cellsOf(document);
  const headings = isFirst ? [options.id, options.choices, options.priority?.replace(/:\w+$/, "")] : [options.seats];
  const table = tableOfLists(cells, {
    header: isFirst ? reading.use("header") : undefined,
    named: headings.flatMap((heading) => heading ?? []),
    isRating: isRated ? (cell) => isNumeric(cell) || isOnScale(options, cell) : undefined,
    isListed: isRated ? undefined : isListed,
    isMember: isFirst ? undefined : known.isMentioned,
    isFirst,
  });
  if (table.size === 0) throw document.origin.error("it has a header and no rows");
  return { ...known, table: reading.add(table, isFirst) };
}

function layoutOf(sheet: Sheet): "choices" | "pairs" | "matrix" {
  const { table, reading: { options }, isFirst, isListed } = sheet;
  const { format, scale } = options;
  if (format === "choices" || seriesIn(sheet).some(speaksOfChoices)) return "choices";
  if (format === "pairs" || hasPairs(sheet)) return "pairs";
  const givesOnlySeats = !isFirst && table.matching(SEATS).length > 0 &&
    !table.columns.some(({ heading }) => isListed!(heading) || sheet.isMentioned!(heading));
  const isInWords = (column: Column): boolean => column.distinct().some((cell) => isOnScale(options, cell));
  const hasWords = scale &&
    (isFirst || table.columns.some(isInWords));
  return (directionOf(options) || hasWords) && !givesOnlySeats ? "matrix" : "choices";
}

/** A file of seats, whose names are used in `first`. */
export function readSeats(
  document: Document,
  side: Side,
  reading: Reading,
  first: Document,
  lecturers?: Document,
): Group {
  const { body, origin } = document;
  if (looksLikeJson(body)) return readJsonGroup(parseJson(body as string, origin), side, origin, reading, "capacity");
  const isHeader = (row: string[]): boolean =>
    !row.some(isNumber) && row.some((cell) => SEATS.has(cell) || NAME[side].has(cell));
  const table = reading.add(readTable(cellsOf(document), { header: isHeader }));
  return readSeatSheet(
    { table, reading, side, isFirst: false, isMentioned: mentionsIn(first) },
    lecturers && mentionsIn(lecturers),
  );
}

function memberTest(group: Group): NameTest {
  const keys = new Set(group.ids.map(looseKey));
  return (name) => keys.has(looseKey(name));
}

/** Tells the names that a file has anywhere. */
function mentionsIn(document: Document): NameTest {
  return namesIn(() => {
    if (looksLikeJson(document.body)) return (document.body as string).match(/(?<=")[^"]*(?=")|\d+/g) ?? [];
    return plainTable(cellsOf(document)).columns.flatMap((column) => [column.heading, ...column.distinct()]);
  });
}

/** Tells what may be the name of a row, in a file of lists that is not yet read. */
function rowNamesIn(document: Document): NameTest {
  if (looksLikeJson(document.body)) return mentionsIn(document);
  const { columns, hasHeader, index } = plainTable(cellsOf(document));
  const hasRole = (column: Column): boolean =>
    placeInHeading(column.heading) !== undefined ||
    [LIST, SEATS, LOWER_QUOTA].some((known) => known.has(column.heading));
  const candidates = [index ?? columns[0], ...hasHeader ? columns.filter((column) => !hasRole(column)) : []];
  return namesIn(() => candidates.flatMap((column) => column.distinct()));
}
