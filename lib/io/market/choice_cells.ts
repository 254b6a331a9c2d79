/** From the cells of a sheet's choices to lists: a cell may be a name, a tie, a whole list, or padding. */

import { listed, quote } from "../../base/text.ts";
import type { Field } from "../fields.ts";
import { wordsOf } from "../headings.ts";
import { looseKey, type NameIndex, toId } from "../names.ts";
import { isMissing, isNumber, isText } from "../numbers.ts";
import type { Origin } from "../origin.ts";
import { type List, tieOf, trimmed } from "./draft.ts";

export interface CellClues {
  origin: Origin;
  /** The line of each row. */
  lines: number[];
  /** The other side, if a file lists it. */
  others?: NameIndex;
  /** What the user says stands for no choice. */
  blank?: string;
}

/** The heading of a column that holds a whole list in each cell. */
const WHOLE_LIST = /\b(?:choices|preferences|prefs|rank|ranking|list|order)\b/;
/** An answer that stands for a blank. */
const NO_CHOICE = new RegExp(
  "^(?:no (?:\\w+ )?(?:preference|choice|answer)s?|not applicable|keine?(?: angabe| antwort| wahl)?|aucune?|" +
    "ningun[ao]|nessun[ao]|geen|nenhuma?|ingen|brak|нет|なし|无|없음|" +
    "(?:please )?(?:select|choose)[.…]+|please (?:select|choose)|[-–—_.?/]+)$",
  "i",
);
/** What all the names of a side may have in common: a digit, or no small letter at the start. */
const NAME_TRAITS = [/\d/, /^\P{Ll}/u];
/** What a spreadsheet shows where a formula failed. */
const FAILED_FORMULA = /^#(?:N\/A|[A-Z/0]+[!?]|UNCALCULATED.*)$/;
/** The number before an entry of a list. */
const PLACE_NUMBER = /^\d+[.):] *(?=\D)/;
/** These part names for sure. A comma or a space may be a part of one. */
export const SEPARATOR = /[;|\n]| > /;

/** Each row's list. A blank between two choices skips a rank. */
export function listsIn(columns: Field[], clues: CellClues): List[] {
  const { lines, others, origin } = clues;
  const isKnown = (cell: string): boolean => others?.find(toId(cell)) !== undefined;
  const separator = columns.length === 1 ? separatorIn(columns[0], isKnown) : undefined;
  const written = lines.map((_, i) => {
    const cells = columns.map(({ values }) => values[i]);
    return separator && !isKnown(cells[0]) ? piecesOf(cells[0], separator) : cells;
  });
  const rows = separator ? withoutPlaceNumbers(written) : written;

  // Each different cell is looked at once.
  const cells = new Set<string>();
  for (const row of rows) for (const cell of row) cells.add(cell);
  const blanks = blanksAmong([...cells].filter((cell) => !isKnown(cell)), rows, clues);
  const isName = others ? isKnown : (piece: string): boolean => cells.has(piece);
  const places = new Map<string, List[number]>();
  const tied: string[] = [];
  for (const cell of cells) {
    const pieces = isKnown(cell) ? [] : piecesOf(cell, /[;|\n=,]/);
    const names = pieces.length > 0 && pieces.every(isName) ? pieces : [cell];
    if (names.length > 1) tied.push(cell);
    if (!blanks.has(cell)) places.set(cell, tieOf(names.map(toId)));
  }
  if (tied.length > 0) origin.warn(`names in one cell were read as a tie: ${listed(tied, quote, 3)}`);
  return rows.map((row) => trimmed(row.map((cell) => places.get(cell) ?? [])));
}

/** The names in one cell, which may hold them as Python prints a list. */
export function piecesOf(cell: string, separator: RegExp = likelySeparator(cell)): string[] {
  const list = /^\[(.*)\]$/s.exec(cell)?.[1] ?? cell;
  const pieces = list.split(separator).map((name) => name.trim().replace(/^(['"])(.*)\1$/, "$2"));
  return pieces.at(-1) === "" && pieces.length > 1 ? pieces.slice(0, -1) : pieces;
}

/** Whether most cells hold a list, of names that other cells have too. */
export function holdsLists(cells: string[]): boolean {
  const lists = cells.filter((cell) => SEPARATOR.test(cell)).map((cell) => piecesOf(cell));
  return lists.length > cells.length / 2 && changePlaces(lists);
}

/** Lists such as "1. Optics, 2. Robots", in order. The numbers are part of the names unless a name has several. */
function withoutPlaceNumbers(lists: string[][]): string[][] {
  const entries = lists.flat().filter(Boolean);
  if (!entries.every((entry) => PLACE_NUMBER.test(entry))) return lists;
  const nameIn = (entry: string): string => entry.replace(PLACE_NUMBER, "");
  if (new Set(entries.map(nameIn)).size === new Set(entries).size) return lists;
  const sorted = lists.map((list) => list.filter(Boolean).sort((a, b) => parseInt(a) - parseInt(b)));
  const countUp = sorted.every((list) => list.every((entry, i) => parseInt(entry) === i + 1));
  return countUp ? sorted.map((list) => list.map(nameIn)) : lists;
}

function likelySeparator(cell: string): RegExp {
  if (SEPARATOR.test(cell)) return SEPARATOR;
  return cell.includes(",") ? /,/ : / +/;
}

/** What parts the names, if each list is in one cell, as in a form's ranking question. */
function separatorIn({ name, values }: Field, isKnown: (cell: string) => boolean): RegExp | undefined {
  const cells = values.filter((cell) => cell !== "" && !isKnown(cell));
  if (cells.some((cell) => SEPARATOR.test(cell))) return SEPARATOR;
  const isHeadedAsList = WHOLE_LIST.test(wordsOf(name));
  if (isHeadedAsList && cells.some((cell) => /^\[|,/.test(cell))) return /,/;
  return [/,/, / +/, /[/>]/].find((separator) => {
    const lists = cells.map((cell) => piecesOf(cell, separator));
    if (!lists.some((list) => list.length > 1)) return false;
    const names = lists.flat();
    const areCodes = isHeadedAsList && names.every((piece) => /\d/.test(piece));
    return areCodes || names.filter(isKnown).length > names.length / 2 || changePlaces(lists);
  });
}

/** Whether most words come first in one list and later in another, as names do, and the words within a name do not. */
function changePlaces(lists: string[][]): boolean {
  const firsts = new Set(lists.map(([first]) => first));
  const later = new Set(lists.flatMap((list) => list.slice(1)));
  return [...firsts].filter((word) => later.has(word)).length >= firsts.size / 2;
}

/** Those of the unknown cells that stand for no choice. */
function blanksAmong(unknown: string[], rows: string[][], clues: CellClues): Set<string> {
  const { origin, lines, blank } = clues;
  const failed = unknown.find((cell) => FAILED_FORMULA.test(cell) && cell !== blank);
  if (failed) {
    throw origin.error(
      `a choice is ${quote(failed)}, need a name`,
      lines[rows.findIndex((row) => row.includes(failed))],
    );
  }
  const isSaid = (cell: string): boolean => blank !== undefined && looseKey(cell) === looseKey(blank);
  const plain = new Set(unknown.filter((cell) => isMissing(cell) || NO_CHOICE.test(cell) || isSaid(cell)));
  const padding = blank === undefined
    ? paddingAmong(unknown.filter((cell) => !plain.has(cell)), rows, plain, clues)
    : [];
  if (padding.length > 0) origin.warn(`${listed(padding, quote)} was read as no choice`);
  return new Set([...plain, ...padding]);
}

/** Padding fills short lists up: nothing else comes after it, and it may come twice in a row. */
function paddingAmong(cells: string[], rows: string[][], blanks: Set<string>, clues: CellClues): string[] {
  const { origin, others } = clues;
  const isCode = (cell: string): boolean => isNumber(cell) && /^(?:[-−].*|[0.,]+|99+)$/.test(cell);
  if (others) return cells.filter(isCode);

  const followed = new Set<string>();
  const doubled = new Set<string>();
  const timesLast = new Map<string, number>();
  const lengths = new Set<number>();
  for (const row of rows) {
    const filled = row.filter((cell) => !blanks.has(cell));
    const last = filled.at(-1) ?? "";
    const start = filled.findLastIndex((cell) => cell !== last) + 1;
    for (const cell of filled.slice(0, start)) followed.add(cell);
    timesLast.set(last, (timesLast.get(last) ?? 0) + 1);
    lengths.add(filled.length);
    if (filled.length - start > 1) doubled.add(last);
    else if (start === 0) followed.add(last);
  }
  const areNumbered = cells.every(isNumber);
  const isOnlyNumber = !areNumbered && cells.filter(isNumber).length === 1;
  const traits = NAME_TRAITS.filter((trait) => [...followed].every((name) => name === "" || trait.test(name)));
  return cells.filter((cell) => {
    if (isCode(cell) && (/^[-−]/.test(cell) || (!areNumbered && /^0/.test(cell)))) return true;
    if (followed.has(cell)) return false;
    if (isCode(cell) && (doubled.has(cell) || isOnlyNumber)) return true;
    const fillsSome = /^0/.test(cell) && isCode(cell) && !rows.every((row) => row.includes(cell));

    // A word that is once in a list may as well be an unpopular choice. One sign is a warning, and two are a question.
    const times = timesLast.get(cell) ?? 0;
    const fillsMany = isText(cell) && lengths.size === 1 && times >= Math.max(3, rows.length / 10) &&
      times < rows.length;
    const isUnlike = isText(cell) && followed.size > 1 && traits.some((trait) => !trait.test(cell));
    const problem = `${quote(cell)} comes only at the ends of lists, so it may be padding`;
    const flag = `\`blank: ${quote(cell)}\``;
    if (doubled.has(cell) || fillsSome || (fillsMany && isUnlike)) {
      throw origin.question(problem, [["if it is", flag], ["if it is a choice", '`blank: ""`']]);
    }
    if (fillsMany || isUnlike) origin.warn(`${problem}; it was read as a choice, unless you say ${flag}`);
    return false;
  });
}
