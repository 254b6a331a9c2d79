/** Choice sheets: a row is a name, and then that person's choices, best first. */

import { listed, quote } from "../../base/text.ts";
import { column, isTitle, type Table, widthOf, wordsOf } from "../headings.ts";
import { Roster, toId } from "../names.ts";
import { isMissing, isNumber } from "../numbers.ts";
import type { Row, Sheet } from "../sheet.ts";
import { choiceTable } from "./choice_header.ts";
import { type MarketDraft, Side } from "./draft.ts";
import { indifferentSide } from "./one_sided.ts";
import { seatsColumn, seatsReader } from "./seats.ts";
import { CHOICE, LOWER_QUOTA, NAME, ordinalOf, REMARK, stemOf } from "./vocabulary.ts";

/** A sheet with its columns told apart. */
interface ChoiceTable extends Table {
  sheet: Sheet;
  name: number;
  /** −1 where there is none. */
  seats: number;
  /** Best first. */
  choices: number[];
  unread: number[];
}

/** Reads a sheet for each side, or one alone, whose choices are then among `known` if that is given. */
export function readChoiceSheets(first: Sheet, second: Sheet | undefined, known?: Side): MarketDraft {
  const format = "choices", leftTable = layOut(first, second);
  if (leftTable.seats >= 0) {
    const heading = quote(leftTable.headings[leftTable.seats]);
    throw first.origin.error(`it has the column ${heading}, but only the right side has seats; give this sheet second`);
  }
  if (!second) {
    const left = sideOf(leftTable, new Roster(known?.ids ?? []));
    return { format, title: "a choice sheet", left, right: indifferentSide(left, known), oneSided: true };
  }
  const rightTable = layOut(second, first);
  const left = sideOf(leftTable, rosterOf(rightTable)), right = sideOf(rightTable, rosterOf(leftTable));
  return { format, title: "choice sheets", left, right };
}

function layOut(sheet: Sheet, other: Sheet | undefined): ChoiceTable {
  const { headings, body } = choiceTable(sheet.rows(), other?.rows(), sheet.origin);
  const words = Array.from({ length: widthOf(body) }, (_, j) => wordsOf(headings[j] ?? ""));
  const all = words.map((_, j) => j), worded = all.filter((j) => CHOICE.test(words[j]));
  const rest = all.filter((j) => !worded.includes(j) && !REMARK.test(words[j]) && !LOWER_QUOTA.test(words[j]));
  const seats = seatsColumn(all.map((j) => rest.includes(j) && isNumber(body[0].cells[j] ?? "") ? words[j] : ""));
  const free = rest.filter((j) => j !== seats), name = nameColumn(free, { headings, body }, other?.rows() ?? []);

  // Where headings say which columns are choices, the only others that are run on past the header.
  const isChoice = (j: number) => worded.length === 0 || (j > worded.at(-1)! && !headings[j]);
  const choices = [...worded, ...free.filter((j) => j !== name && isChoice(j))];
  const numbered = choices.filter((j) => ordinalOf(words[j]) >= 0);
  const ordered = numbered.length === choices.length &&
    (worded.length > 0 || new Set(choices.map((j) => stemOf(words[j]))).size === 1);
  if (ordered) choices.sort((i, j) => ordinalOf(words[i]) - ordinalOf(words[j]));
  const unread = all.filter((j) => j !== name && j !== seats && !choices.includes(j) && !LOWER_QUOTA.test(words[j]));
  return { sheet, headings, body, name, seats, choices, unread };
}

/** The first column; but under a header, the one that the other sheet's choices name best, or that is headed as names. */
function nameColumn(columns: number[], { headings, body }: Table, other: Row[]): number {
  const labelled = columns.filter((j) => headings[j] && !(ordinalOf(wordsOf(headings[j])) >= 0));
  if (labelled.length === 0 || (columns[0] === 0 && !headings[0])) return columns[0] ?? 0;
  const chosen = new Roster(other.flatMap(({ cells }) => cells.filter(Boolean).map(toId)));
  const scores = labelled.map((j) => {
    const cells = column(body, j), named = cells.filter((cell) => chosen.find(toId(cell)) !== undefined).length;
    const distinct = cells.every(Boolean) && new Set(cells).size === cells.length;
    return 4 * Number(NAME.test(wordsOf(headings[j]))) + 2 * Number(named > cells.length / 2) + Number(distinct);
  });
  const worded = headings.some((heading) => CHOICE.test(wordsOf(heading)));
  return worded || labelled.length === 1
    ? labelled[scores.indexOf(scores.reduce((a, b) => Math.max(a, b)))]
    : columns[0];
}

function rosterOf({ body, name }: ChoiceTable): Roster {
  return new Roster(column(body, name).map(toId));
}

function sideOf(table: ChoiceTable, others: Roster): Side {
  const { sheet, headings, body, name, seats, choices } = table, side = new Side(sheet.origin);
  const isKnown = (cell: string): boolean => others.find(toId(cell)) !== undefined;
  passOverUnread(table, isKnown);
  const seatsIn = seats >= 0 ? seatsReader(sheet, headings, body, seats) : undefined;
  const inOneCell = choices.length === 1 && /(?:s|ranking)$/.test(wordsOf(headings[choices[0]] ?? ""));
  for (const row of body) {
    const id = toId(row.cells[name] ?? ""), cells = choices.map((j) => row.cells[j] ?? "");
    const names = inOneCell && !isKnown(cells[0]) ? cells[0].split(/[,;|\n]/).map((part) => part.trim()) : cells;
    const list = names.filter((cell) => cell !== "" && (!isMissing(cell) || isKnown(cell))).map(toId);
    side.add({ id, line: row.line, list, seats: seatsIn?.(row, id) });
  }
  if (headings.length === 0 && body.length > 1 && isTitle(body[0])) {
    sheet.origin.warn(`${quote(body[0].cells.at(-1))} was taken for a person with no choices`, body[0].line);
  }
  return side;
}

/** Says which columns go unread, and refuses one that might hold choices. */
function passOverUnread({ sheet, headings, body, unread }: ChoiceTable, isKnown: (cell: string) => boolean): void {
  const show = (j: number): string => quote(headings[j] || j + 1);
  const doubtful = unread.find((j) => column(body, j).some((cell) => cell && !isNumber(cell) && isKnown(cell)));
  if (doubtful !== undefined) {
    throw sheet.origin.error(
      `the column ${show(doubtful)} names people, but is not headed as a choice; head it "choice N", or remove it`,
    );
  }
  if (unread.length > 0) sheet.origin.warn(`no choices were read from ${listed(unread, show)}`);
}
