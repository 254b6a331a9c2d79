/** Reads each file of a market in its role, with the names that the others list, and puts them together. */

import { decimalIsForSheets, type Document, textOf } from "../content.ts";
import { refuseForeign } from "../formats.ts";
import { looksLikeJson, parseJson } from "../json.ts";
import { isNumber } from "../numbers.ts";
import { readTable } from "../table.ts";
import { seriesIn, speaksOfChoices } from "./choice_columns.ts";
import { readChoices } from "./choices.ts";
import { giveDetails, lecturersOf, readSeatSheet } from "./details.ts";
import type { Group, MarketDraft, PreferenceLists } from "./group.ts";
import { chosenIn, lookUpNames } from "./look_up.ts";
import { isTransposed, readMatrix } from "./matrix.ts";
import { cellsOf, mentionsIn, openSheet } from "./open_sheet.ts";
import { hasPairs, readPairs } from "./pairs.ts";
import { readJsonGroup, readJsonMarket } from "./preference_json.ts";
import { looksLikePreferenceText, readPreferenceText } from "./preference_text.ts";
import { directionOf, hasScaleWords } from "./ratings.ts";
import type { Reading } from "./reading.ts";
import { among, type Context, type Sheet } from "./sheet.ts";
import { NAME, SEATS, type Side } from "./vocabulary.ts";

export interface MarketFiles {
  first: Document;
  right?: Document;
  capacities?: Document;
  leftCapacities?: Document;
  lecturers?: Document;
}

export function readDraft(
  given: MarketFiles,
  reading: Reading,
): MarketDraft & Pick<PreferenceLists, "format" | "title"> {
  const files = given.lecturers ? withProjectsAsCapacities(given) : given;
  const { origin } = files.first;
  const { options } = reading;
  if (options.format === undefined) refuseForeign(files.first);
  const seatsOf = (side: Side): Context => ({ reading, side, isMentioned: mentionsIn(files.first) });
  const isLecturer = files.lecturers && mentionsIn(files.lecturers);
  const holders = files.capacities && readSeats(files.capacities, { ...seatsOf("right"), isLecturer });
  const lists = readFirst(files, holders, reading);
  const { format, title, choosers: left, chosen, isWhole } = lists;
  if (isWhole && (files.right ?? files.lecturers)) {
    throw origin.error("it holds both sides, so it takes no other lists");
  }

  const named = chosen ?? holders ?? chosenIn(left.people, origin, files.right ? undefined : reading);
  const second = files.right && readSecond(files.right, "right", left, named, reading);
  const right = second ?? (isWhole ? named : holders ?? named);
  if (left.size === 0 || right.size === 0) throw origin.error("one of its sides has no one");
  for (const source of [chosen, holders]) if (source && source !== right) giveDetails(right, source, reading);
  if (files.leftCapacities) giveDetails(left, readSeats(files.leftCapacities, seatsOf("left")), reading);
  for (const [group, seats] of [[right, options.capacities], [left, options.leftCapacities]] as const) {
    if (typeof seats === "number") group.forEach((person) => person.seats = seats);
  }

  let { lecturers } = lists;
  if (files.lecturers || right.people.some(({ lecturerSeats }) => lecturerSeats !== undefined)) {
    const beside = lecturersOf(right);
    lecturers = files.lecturers ? readSecond(files.lecturers, "lecturers", left, beside, reading) : lecturers ?? beside;
    giveDetails(lecturers, beside, reading);
  }
  const draft = { left, right, lecturers, format, title };
  lookUpNames(draft, lists, reading);
  return draft;
}

/** Lecturers rank the students, so a second file beside theirs lists the projects. */
function withProjectsAsCapacities({ right, capacities, ...files }: MarketFiles): MarketFiles {
  if (right && capacities) throw right.origin.error("the lecturers rank the students, so it takes no `right`");
  if (right ?? capacities) return { ...files, capacities: right ?? capacities };
  throw files.lecturers!.origin.error("lecturers need their projects; give each project's lecturer in `capacities`");
}

/** `holders` is the right side, as the file of capacities lists it. */
function readFirst(files: MarketFiles, holders: Group | undefined, reading: Reading): PreferenceLists {
  const { first, first: { body, origin }, right } = files;
  const { format, decimal } = reading.options;
  const untold = format === undefined && typeof body === "string" ? body : "";
  const isJson = format === "json" || looksLikeJson(untold);
  const isText = format === "marriage" || format === "hospitals" || format === "projects";
  if (isJson || isText || (!right && looksLikePreferenceText(untold))) {
    const kind = isJson ? "json" : "text";
    if (decimal && !holders && !right) throw origin.error(decimalIsForSheets(kind));
    const text = textOf(first, reading.use("format") ?? kind);
    return isJson ? readJsonMarket(parseJson(text, origin), origin, reading) : readPreferenceText(text, origin, format);
  }

  const naming = right ?? files.lecturers ?? files.leftCapacities;
  const isMentioned = naming && mentionsIn(naming);
  const isListed = holders ? among(() => holders.ids) : right && mentionsIn(right, true);
  const sheet = openSheet(first, { reading, side: "left", isFirst: true, isListed, isMentioned });
  // A second matrix may have the right side across its top.
  return readLists(sheet) ?? readMatrix(right && !holders ? { ...sheet, isListed: isMentioned } : sheet);
}

/** The lists of the right side or of the lecturers. `named` are those of them whom other files name. */
function readSecond(document: Document, side: Side, left: Group, named: Group, reading: Reading): Group {
  const context = { reading, side, isListed: among(() => left.ids), isMentioned: among(() => named.ids) };
  if (looksLikeJson(document.body)) return readSeats(document, { reading, side });
  const sheet = openSheet(document, context);
  const { hasHeader, columns } = sheet.table;
  const isNamesAndSeats = side === "lecturers" && !hasHeader && columns.length === 2 && columns[1].holdsNumbers();
  const listed = isNamesAndSeats ? readSeatSheet(sheet) : readLists(sheet)?.choosers;
  if (listed) return listed;

  const withLeftDown: Sheet = { ...sheet, side: "left", isListed: context.isMentioned, isMentioned: context.isListed };
  const { choosers, chosen } = isTransposed(sheet, left, named) ? readMatrix(sheet) : readMatrix(withLeftDown, true);
  giveDetails(left, chosen!, reading);
  if (side === "right") left.forEach(({ id, line }) => chosen!.lookUp(id, left.origin, line));
  return choosers;
}

/** Reads a sheet of choices or of pairs. Undefined for a matrix. */
function readLists(sheet: Sheet): PreferenceLists | undefined {
  const { table, reading, isFirst, isListed, isMentioned } = sheet;
  const { format, scale } = reading.options;
  const hasChoices = format === "choices" || seriesIn(sheet).some(speaksOfChoices);
  if (format === (hasChoices ? "choices" : "pairs")) reading.use("format");
  if (hasChoices) return readChoices(sheet);
  if (format === "pairs" || hasPairs(sheet)) return readPairs(sheet);
  const givesOnlySeats = !isFirst && table.matching(SEATS).length > 0 &&
    !table.columns.some(({ heading }) => isListed!(heading) || isMentioned!(heading));
  const isRated = directionOf(reading.options) || (scale && (isFirst || hasScaleWords(reading.options, table.columns)));
  return isRated && !givesOnlySeats ? undefined : readChoices(sheet);
}

/** A sheet of names and seats, or one group in JSON. */
function readSeats(document: Document, context: Context): Group {
  const { body, origin } = document;
  if (looksLikeJson(body)) return readJsonGroup(parseJson(body as string, origin), origin, context, "capacity");
  const isHeader = (row: string[]): boolean =>
    !row.some(isNumber) && row.some((cell) => SEATS.has(cell) || NAME[context.side].has(cell));
  return readSeatSheet({ ...context, table: context.reading.add(readTable(cellsOf(document), { header: isHeader })) });
}
