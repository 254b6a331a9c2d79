/** Reads all the files of one market, each with the names that the others list, and puts them together. */

import { counted, listed, quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import type { Column } from "../column.ts";
import { decimalIsForSheets, type Document, textOf } from "../content.ts";
import { refuseForeign } from "../formats.ts";
import { looksLikeJson, parseJson } from "../json.ts";
import { looseKey } from "../names.ts";
import { isNumber } from "../numbers.ts";
import { readTable } from "../table.ts";
import { placeInHeading, seriesIn } from "./choice_columns.ts";
import { readChoices } from "./choices.ts";
import { giveDetails, readSeatSheet } from "./details.ts";
import { type Draft, Group, type Lists } from "./group.ts";
import { cellsOf, namesIn, type NameTest, plainTable, tableOfLists, transposed } from "./header.ts";
import { lookUpNames } from "./look_up.ts";
import { isTransposed, readMatrix } from "./matrix.ts";
import { hasPairs, readPairs } from "./pairs.ts";
import { readJsonGroup, readJsonMarket } from "./preference_json.ts";
import { readPreferenceText } from "./preference_text.ts";
import { directionOf, isNumeric, isOnScale } from "./ratings.ts";
import type { Reading } from "./reading.ts";
import { ignoring, type Sheet } from "./sheet.ts";
import { looksLikePreferenceText } from "./text_lines.ts";
import { LECTURER, LECTURER_SEATS, LIST, LOWER_QUOTA, NAME, SEATS, type Side } from "./vocabulary.ts";

export interface MarketFiles {
  first: Document;
  right?: Document;
  capacities?: Document;
  leftCapacities?: Document;
  lecturers?: Document;
}

export function readDraft(given: MarketFiles, reading: Reading): Draft & Pick<Lists, "format" | "title"> {
  const files = withProjectsAsCapacities(given);
  const { first, capacities, lecturers } = files;
  if (reading.options.format === undefined) refuseForeign(first);
  const holders = capacities &&
    readSeats(capacities, "right", reading, mentionsIn(first), lecturers && mentionsIn(lecturers));
  const lists = readFirst(files, holders, reading);
  const { format, title, choosers: left } = lists;
  if (lists.isWhole && (files.right ?? lecturers)) {
    throw first.origin.error("it holds both sides, so it takes no other lists");
  }

  const named = lists.chosen ?? holders ?? chosenBy(left);
  const second = files.right && readSecond(files.right, "right", left, named, reading);
  const right = second ?? (lists.isWhole ? named : holders ?? named);
  if (left.people.size === 0 || right.people.size === 0) throw first.origin.error("one of its sides has no one");
  for (const source of [lists.chosen, holders]) {
    if (source && source !== right) giveDetails(right, source, `in ${right.origin.name}`, reading);
  }
  if (files.leftCapacities) {
    giveDetails(left, readSeats(files.leftCapacities, "left", reading, memberTest(left)), "on the left side", reading);
  }
  giveSeats(right, reading.options.capacities);
  giveSeats(left, reading.options.leftCapacities);

  const draft: Draft = { left, right, lecturers: lists.lecturers ?? readLecturers(lecturers, holders, left, reading) };
  lookUpNames(draft, lists, reading);
  if (!second && !holders && (!lists.chosen || format === "pairs")) noteRareChoices(left, reading);
  return { ...draft, format, title };
}

/** Lecturers rank the students, so a second file beside theirs lists the projects. */
function withProjectsAsCapacities(files: MarketFiles): MarketFiles {
  const { right, capacities, lecturers } = files;
  if (!lecturers) return files;
  if (right && capacities) throw right.origin.error("the lecturers rank the students, so it takes no `right`");
  if (right ?? capacities) return { ...files, right: undefined, capacities: right ?? capacities };
  throw lecturers.origin.error(
    "lecturers need their projects; give a sheet with each project's lecturer as `capacities`",
  );
}

function readFirst(
  { first, right, lecturers, leftCapacities }: MarketFiles,
  holders: Group | undefined,
  reading: Reading,
): Lists {
  const { format, decimal, capacities } = reading.options;
  const { body, origin } = first;
  const untold = format === undefined && typeof body === "string" ? body : "";
  const textFormat = format === "marriage" || format === "hospitals" || format === "projects" ? format : undefined;
  const isJson = format === "json" || looksLikeJson(untold);
  if (isJson || textFormat || (!right && looksLikePreferenceText(untold))) {
    reading.use("format");
    if (decimal && !capacities && !right) throw origin.error(decimalIsForSheets(isJson ? "json" : "text"));
    if (isJson) return readJsonMarket(parseJson(textOf(first, "json"), origin), origin, reading);
    return readPreferenceText(textOf(first, textFormat ?? "text"), origin, textFormat);
  }
  const other = right ?? lecturers ?? leftCapacities;
  const isListed = holders ? memberTest(holders) : right && rowNamesIn(right);
  const sheet = openSheet(first, {
    reading,
    side: "left",
    isFirst: true,
    isListed,
    isMentioned: other && mentionsIn(other),
  });
  const layout = layoutOf(sheet);
  // A second matrix has ratings for cells, so only the capacities can say who is rated.
  if (layout === "matrix") return readMatrix({ ...sheet, isListed: holders && isListed });
  return layout === "pairs" ? readPairs(sheet) : readChoices(sheet);
}

/** The lists of the right side or of the lecturers. `named` are those of them whom other files name. */
function readSecond(document: Document, side: Side, left: Group, named: Group, reading: Reading): Group {
  const { body, origin } = document;
  if (looksLikeJson(body)) return readJsonGroup(parseJson(body as string, origin), side, origin, reading, "capacity");
  const [isLeft, isNamed] = [memberTest(left), memberTest(named)];
  const sheet = openSheet(document, { reading, side, isFirst: false, isListed: isLeft, isMentioned: isNamed });
  const { hasHeader, columns } = sheet.table;
  const isNamesAndSeats = side === "lecturers" && !hasHeader && columns.length === 2 && columns[1].holdsNumbers();
  if (isNamesAndSeats) return readSeatSheet(sheet);
  const layout = layoutOf(sheet);
  const isOfProjects = side === "right" && !LECTURER.has(columns[0].heading);
  const limits = isOfProjects ? sheet.table.matching(LECTURER_SEATS) : [];
  if (limits.length > 0) {
    throw sheet.table.question("lecturers have seats only where this file is given as `capacities`", [
      ignoring(limits),
    ]);
  }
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
  if (format === "choices" || seriesIn(sheet).some(({ isOfChoices }) => isOfChoices)) return "choices";
  if (format === "pairs" || hasPairs(sheet)) return "pairs";
  const givesOnlySeats = !isFirst && table.matching(SEATS).length > 0 &&
    !table.columns.some(({ heading }) => isListed!(heading) || sheet.isMentioned!(heading));
  const hasWords = scale &&
    (isFirst || table.columns.some((c) => c.distinct().some((cell) => isOnScale(options, cell))));
  return (directionOf(options) || hasWords) && !givesOnlySeats ? "matrix" : "choices";
}

function readSeats(
  document: Document,
  side: Side,
  reading: Reading,
  isMentioned: NameTest,
  isLecturer?: NameTest,
): Group {
  const { body, origin } = document;
  if (looksLikeJson(body)) return readJsonGroup(parseJson(body as string, origin), side, origin, reading, "capacity");
  const isHeader = (row: string[]): boolean =>
    !row.some(isNumber) && row.some((cell) => SEATS.has(cell) || NAME[side].has(cell));
  const table = reading.add(readTable(cellsOf(document), { header: isHeader }));
  return readSeatSheet({ table, reading, side, isFirst: false, isMentioned }, isLecturer);
}

/** The lecturers, from their own file and from their seats beside the projects. Undefined if neither has them. */
function readLecturers(
  file: Document | undefined,
  projects: Group | undefined,
  left: Group,
  reading: Reading,
): Group | undefined {
  if (!projects || !(file || projects.find(({ lecturerSeats }) => lecturerSeats !== undefined))) return undefined;
  const beside = new Group(projects.origin);
  for (const { id, line, lecturer = "", lecturerSeats: seats } of projects.people.values()) {
    if (lecturer === "") throw projects.origin.error(`${quote(id)} has no lecturer`, line);
    if (!beside.people.has(lecturer)) beside.add({ id: lecturer, line, list: [] });
    const person = beside.people.get(lecturer)!;
    person.seats ??= seats;
    if (seats !== undefined && seats !== person.seats) {
      throw projects.origin.error(`${quote(lecturer)} has ${seats} seats here, and ${person.seats} above`, line);
    }
  }
  if (!file) return beside;
  const lecturers = readSecond(file, "lecturers", left, beside, reading);
  giveDetails(lecturers, beside, `in ${file.origin.name}`, reading);
  return lecturers;
}

function giveSeats(group: Group, seats: unknown): void {
  if (typeof seats !== "number") return;
  if (group.find((person) => seats !== (person.seats ?? seats))) {
    group.origin.warn(`${seats} for all replaces the seats`);
  }
  for (const person of group.people.values()) person.seats = seats;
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
    placeInHeading(column) !== undefined || [LIST, SEATS, LOWER_QUOTA].some((known) => known.has(column.heading));
  const candidates = [index ?? columns[0], ...hasHeader ? columns.filter((column) => !hasRole(column)) : []];
  return namesIn(() => candidates.flatMap((column) => column.distinct()));
}

/** Everyone whom the left side chose, as first written. */
function chosenBy({ origin, people }: Group): Group {
  const chosen = new Group(origin);
  const spellings = new Set<Id>();
  const keys = new Set<string>();
  for (const { list, line } of people.values()) {
    for (const id of list.flat()) {
      if (spellings.has(id)) continue;
      spellings.add(id);
      if (!keys.has(looseKey(id))) chosen.add({ id, line, list: [] });
      keys.add(looseKey(id));
    }
  }
  return chosen;
}

/** Where no file lists the right side, a misspelling shows only as a name that is chosen once. */
function noteRareChoices({ people }: Group, reading: Reading): void {
  const times = new Map<Id, number>();
  for (const { list } of people.values()) for (const id of list.flat()) times.set(id, (times.get(id) ?? 0) + 1);
  const rare = [...times.keys()].filter((id) => times.get(id) === 1);
  const once = rare.length > 0 ? ` ${counted(rare.length, "is", "are")} chosen only once: ${listed(rare, quote)}.` : "";
  reading.note(`The right side is all who were chosen: ${listed([...times.keys()], quote)}.${once}`);
}
