/** Puts a market together from sheets: the left side's, and that of the right side or of its lecturers. */

import type { Document } from "../content.ts";
import { column, firstBelowTitles } from "../headings.ts";
import { NameIndex, toId } from "../names.ts";
import { isNumber, isText } from "../numbers.ts";
import { type Row, Sheet } from "../sheet.ts";
import { wordedColumns } from "./choice_header.ts";
import { choiceSheet } from "./choice_sheets.ts";
import { checkNotMatrix } from "./detect.ts";
import type { Group, MarketDraft } from "./draft.ts";
import type { ListSheet, MarketHints, SheetHints } from "./list_sheet.ts";
import { indifferentSide, warnOfMisspellings } from "./one_sided.ts";
import { looksLikePairs } from "./pair_columns.ts";
import { pairSheet } from "./pair_sheets.ts";
import { readJudgesMatrix, readLeftMatrix } from "./score_sheets.ts";

export function sheetOf(document: Document): Sheet {
  return new Sheet(document, { spaced: false });
}

/** `known` are those who may be chosen, if a file of capacities lists them. */
export function readSheets(
  ours: Sheet,
  theirs: Sheet | undefined,
  known: Group | undefined,
  hints: MarketHints,
): MarketDraft {
  const knownNames = known && new NameIndex(known.ids);
  const ourHints = { ...hints, seats: undefined, isLeft: true };
  const pairs = holdsPairs(ours, ourHints) ? pairSheet(ours, ourHints, knownNames) : undefined;
  if (!pairs && isRated(hints)) return readMatrices(ours, theirs, known, hints);
  if (!pairs && hints.format === undefined) checkNotMatrix(ours, theirs);

  const lefts = pairs ?? choiceSheet(ours, theirs?.rows(), ourHints);
  const format = pairs ? "pairs" : "choices";
  const choiceTitle = theirs ? "choice sheets" : "a choice sheet";
  const title = pairs?.title ?? choiceTitle;
  const chosen = pairs?.readChosen();
  if (!theirs) {
    const left = lefts.read(knownNames);
    if (chosen) warnOfMisspellings(left, chosen);
    return { format, title, left, right: chosen ?? indifferentSide(left, known), oneSided: !chosen };
  }
  if (chosen) throw ours.origin.error("it holds both sides' ratings, so it takes no `right`");
  const leftNames = new NameIndex(lefts.ids);
  const rights = judgesSheet(theirs, ours.rows(), leftNames, forJudges(hints));
  return { format, title, left: lefts.read(new NameIndex(rights.ids)), right: rights.read(leftNames) };
}

function readMatrices(
  ours: Sheet,
  theirs: Sheet | undefined,
  known: Group | undefined,
  hints: MarketHints,
): MarketDraft {
  const format = hints.format!;
  const [noun, best] = format === "scores" ? ["score", "high"] : ["rank", "low"];
  const sheets = theirs ? `${noun} sheets` : `a ${noun} sheet`;
  const title = `${sheets} (${best} is best)`;
  const mentioned = theirs?.head.flatMap(({ cells }) => cells) ?? known?.ids.map(String) ?? [];
  const { left, right: columns, matrix } = readLeftMatrix(ours, { ...hints, isLeft: true }, mentioned);
  if (!theirs) return { format, title, left, right: columns, oneSided: true };

  const right = readJudgesMatrix(theirs, forJudges(hints), left, matrix);
  const names = new NameIndex(right.ids);
  for (const { id, seats } of columns.people.values()) right.people.get(names.find(id)!)!.seats ??= seats;
  return { format, title, left, right };
}

/** The lists of lecturers, whose names are `own`. */
export function readLecturerSheet(sheet: Sheet, students: Group, own: string[], hints: MarketHints): Group {
  const rows = sheet.rows();
  const names = new NameIndex(students.ids);
  const theirHints = { ...forJudges(hints), seats: undefined };
  if (isRated(hints) && !holdsPairs(sheet, theirHints) && ratesAll(rows, names)) {
    return readJudgesMatrix(sheet, theirHints, students);
  }
  if (rows.every(({ cells }) => cells.slice(1).every(isNumber)) && students.ids.some((id) => typeof id === "number")) {
    throw sheet.origin.error(
      'nothing shows whether its second column holds seats; give it a header such as "lecturer, capacity, choice 1"',
      rows[0].line,
    );
  }
  const mentions = [...own, ...students.ids.map(String)].map((name) => ({ cells: [name], line: 0 }));
  return judgesSheet(sheet, mentions, names, theirHints).read(names);
}

/** Whether a sheet is a matrix with these names along one of its edges. */
function ratesAll(rows: Row[], names: NameIndex): boolean {
  const top = rows[firstBelowTitles(rows)].cells;
  const isEdge = (cells: string[]): boolean =>
    cells.filter((cell) => names.find(toId(cell)) !== undefined).length >= names.ids.length / 2;
  const holdsNumbers = !rows[rows.length - 1].cells.slice(1).some(isText);
  return holdsNumbers && wordedColumns(top).length === 0 && (isEdge(top) || isEdge(column(rows, 0)));
}

/** The sheet of those who rank `left`. `other` has cells that name both groups. */
function judgesSheet(sheet: Sheet, other: Row[], left: NameIndex, hints: SheetHints): ListSheet {
  return holdsPairs(sheet, hints) ? pairSheet(sheet, hints, left) : choiceSheet(sheet, other, hints);
}

function holdsPairs(sheet: Sheet, hints: SheetHints): boolean {
  return hints.format === "pairs" || (hints.format !== "choices" && looksLikePairs(sheet, hints));
}

function isRated({ format }: MarketHints): boolean {
  return format === "scores" || format === "ranks";
}

function forJudges(hints: MarketHints): SheetHints {
  return { ...hints, id: undefined, choices: undefined, isLeft: false };
}
