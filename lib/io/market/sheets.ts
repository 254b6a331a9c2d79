/** Puts a market together from sheets: the left side's, and that of the right side or of its lecturers. */

import type { Document } from "../content.ts";
import { column, firstBelowTitles, HEADER_DEPTH, widthOf, wordsOf } from "../headings.ts";
import { looseKey, Roster } from "../names.ts";
import { isNumber, isText } from "../numbers.ts";
import { type Row, Sheet } from "../sheet.ts";
import { wordedColumns } from "./choice_header.ts";
import { choiceSheet } from "./choice_sheets.ts";
import { checkNotMatrix } from "./detect.ts";
import type { Group, MarketDraft, MarketFormat } from "./draft.ts";
import type { ListSheet, SheetOptions } from "./list_sheet.ts";
import { indifferentSide } from "./one_sided.ts";
import { looksLikePairs, pairSheet } from "./pair_sheets.ts";
import { readJudgesMatrix, readLeftMatrix } from "./score_sheets.ts";
import { SEATS } from "./vocabulary.ts";

export interface SheetsOptions extends Omit<SheetOptions, "isLeft"> {
  format?: MarketFormat;
}

export function sheetOf(document: Document): Sheet {
  return new Sheet(document, { spaced: false });
}

/** `known` are those who may be chosen, if a file of capacities lists them. */
export function readSheets(
  ours: Sheet,
  theirs: Sheet | undefined,
  known: Group | undefined,
  options: SheetsOptions,
): MarketDraft {
  const { format } = options;
  const isMatrix = format === "scores" || format === "ranks";
  const leftOptions = { ...options, seats: undefined, isLeft: true };
  const isPairs = format === "pairs" || (format !== "choices" && looksLikePairs(ours, leftOptions));
  if (isMatrix && !isPairs) return readMatrices(ours, theirs, format, options);
  if (!isPairs && format === undefined) checkNotMatrix(ours, theirs);

  const pairs = isPairs ? pairSheet(ours, format, leftOptions) : undefined;
  const lefts = pairs ?? choiceSheet(ours, theirs?.rows(), leftOptions);
  const kind = isPairs
    ? { format: "pairs" as const, title: "a row for each pair" }
    : { format: "choices" as const, title: theirs ? "choice sheets" : "a choice sheet" };
  if (!theirs) {
    const left = lefts.read(known && new Roster(known.ids));
    const right = pairs?.readChosen();
    return { ...kind, left, right: right ?? indifferentSide(left, known), oneSided: !right };
  }
  if (pairs?.readChosen()) throw ours.origin.error("it holds both sides' ratings, so it takes no `right`");
  const chosen = pairs && pairs.read(undefined);
  const rights = judgesSheet(theirs, ours.rows(), options, chosen && indifferentSide(chosen).ids.map(looseKey));
  return { ...kind, left: chosen ?? lefts.read(new Roster(rights.ids)), right: rights.read(new Roster(lefts.ids)) };
}

/** The lists of lecturers, whose names are `own`. */
export function readLecturerSheet(sheet: Sheet, left: Group, own: string[], options: SheetsOptions): Group {
  const { format, transposed, ignore, blank } = options;
  const rows = sheet.rows();
  const roster = new Roster(left.ids);
  const top = rows[firstBelowTitles(rows)].cells;
  const isGrid = (cells: string[]): boolean =>
    cells.filter((cell) => roster.find(cell) !== undefined).length > cells.length / 2;
  const holdsNumbers = rows.slice(-1)[0].cells.slice(1).every((cell) => !isText(cell));
  const isRated = (format === "scores" || format === "ranks") && holdsNumbers && wordedColumns(top).length === 0;
  if (isRated && (isGrid(top) || isGrid(column(rows, 0)))) {
    return readJudgesMatrix(
      sheet,
      format === "scores" ? "score" : "rank",
      { isLeft: false, transposed, ignore, blank },
      left,
    );
  }
  if (rows.every(({ cells }) => cells.slice(1).every(isNumber)) && left.ids.some((id) => typeof id === "number")) {
    throw sheet.origin.error(
      'nothing shows whether its second column holds seats; give it a header such as "lecturer, capacity, choice 1"',
      rows[0].line,
    );
  }
  const named = [...own, ...left.ids.map(String)].map((name) => ({ cells: [name], line: 0 }));
  return judgesSheet(sheet, named, { format, ignore, blank }, own.map(looseKey)).read(roster);
}

/** Whether a sheet gives seats and no lists: besides its names and its seats, it has only words that no list uses. */
export function givesOnlySeats(sheet: Sheet, mentioned: string[]): boolean {
  const rows = sheet.rows();
  const speaksOfSeats = ({ cells }: Row): boolean =>
    cells.length > 1 && !cells.some(isNumber) && cells.some((cell) => SEATS.test(wordsOf(cell)));
  const at = rows.slice(0, HEADER_DEPTH).findIndex(speaksOfSeats);
  if (at < 0 || wordedColumns(rows[at].cells).length > 0) return false;
  const body = rows.slice(at + 1);
  const keys = new Set(Array.from(new Set(mentioned.filter(Boolean)), looseKey));
  const columns = Array.from({ length: widthOf(body) }, (_, j) => column(body, j));
  const isSeats = columns.map((cells, j) => SEATS.test(wordsOf(rows[at].cells[j] ?? "")) && cells.some(isNumber));
  const mayList = (cells: string[]): boolean =>
    cells.some((cell) => isNumber(cell) || keys.has(looseKey(cell)) || /[;|>]/.test(cell));
  return isSeats.includes(true) && columns.filter((cells, j) => !isSeats[j] && mayList(cells)).length <= 1;
}

function judgesSheet(sheet: Sheet, other: Row[], options: SheetsOptions, own: string[] | undefined): ListSheet {
  const { format, seats, ignore, blank, transposed } = options;
  const said = { isLeft: false, seats, ignore, blank, transposed };
  const isPairs = format === "pairs" || (format !== "choices" && looksLikePairs(sheet, said));
  return isPairs ? pairSheet(sheet, format, said, new Set(own)) : choiceSheet(sheet, other, said);
}

function readMatrices(
  ours: Sheet,
  theirs: Sheet | undefined,
  format: "scores" | "ranks",
  options: SheetsOptions,
): MarketDraft {
  const { ignore, blank, transposed } = options;
  const what = format === "scores" ? "score" : "rank";
  const title = `${theirs ? `${what} sheets` : `a ${what} sheet`} (${format === "scores" ? "high" : "low"} is best)`;
  const mentioned = theirs?.head.flatMap(({ cells }) => cells) ?? [];
  const { left, right: columns, matrix } = readLeftMatrix(ours, what, { ...options, isLeft: true }, mentioned);
  if (!theirs) return { format, title, left, right: columns, oneSided: true };
  const right = readJudgesMatrix(theirs, what, { isLeft: false, ignore, blank, transposed }, left, matrix);
  const roster = new Roster(right.ids);
  for (const { id, seats } of columns.people.values()) right.people.get(roster.find(id)!)!.seats ??= seats;
  return { format, title, left, right };
}
