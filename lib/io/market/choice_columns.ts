/** Tells the columns of a choice sheet apart. With no header, the first is the name and the rest are choices. */

import { column, type Table, widthOf, wordsOf } from "../headings.ts";
import { looseKey, Roster, toId } from "../names.ts";
import { isNumber } from "../numbers.ts";
import type { Row } from "../sheet.ts";
import { headingWords } from "./grid.ts";
import { CHOICE, EMAIL, LOWER_QUOTA, NAME, ordinalOf, PARTICULAR, REASON } from "./vocabulary.ts";
import { REMARK, SEATS, stemOf } from "./vocabulary.ts";

export interface ChoiceColumns {
  name: number;
  /** Best first. */
  choices: number[];
  /** −1 where there is none. */
  seats: number;
  unread: number[];
}

type Kind = "choice" | "seats" | "lower quota" | "remark" | "other";

/** `other` is the other side's sheet, whose choices show which column holds the names. */
export function choiceColumns(table: Table, other: readonly Row[]): ChoiceColumns {
  const { headings, body } = table;
  const words = headingWords(Array.from({ length: widthOf(body) }, (_, j) => headings[j] ?? ""));
  const kinds = kindsOf(words, body), all = (kind: Kind): number[] => columnsOf(kind, kinds);

  const headed = all("choice"), emails = all("remark").filter((j) => headed.length > 0 && EMAIL.test(words[j]));
  const name = nameColumn([...all("other"), ...emails], table, headed.length > 0, other);
  // Where headings say which columns are choices, the only further ones are those that run on past the header.
  const isChoice = (j: number): boolean =>
    headed.length > 0 ? j > headed.at(-1)! && !headings[j] : words[j] !== "name" && !PARTICULAR.test(words[j]);
  const rest = all("other").filter((j) => j !== name), choices = [...headed, ...rest.filter(isChoice)];
  if (headed.length > 0 && choices.every((j) => ordinalOf(words[j]) >= 0)) {
    choices.sort((i, j) => ordinalOf(words[i]) - ordinalOf(words[j]));
  }
  const unread = [...all("remark").filter((j) => j !== name), ...rest.filter((j) => !isChoice(j))];
  return { name, choices, seats: kinds.indexOf("seats"), unread };
}

/** What each column is. Its heading decides, except where the names in it show more. */
function kindsOf(words: string[], body: readonly Row[]): Kind[] {
  const kinds = words.map((text, j) => kindOf(text, body[0].cells[j] ?? "")), headed = columnsOf("choice", kinds);
  if (headed.length > 0) {
    const strays = strayChoices(headed, words, body);
    return kinds.map((kind, j) => strays.includes(j) ? "remark" : kind);
  }
  const choices = serialChoices(columnsOf("other", kinds), words, body);
  return kinds.map((kind, j) => choices.has(j) ? "choice" : kind);
}

function kindOf(words: string, firstCell: string): Kind {
  if (CHOICE.test(words)) return REASON.test(words) ? "remark" : "choice";
  if (LOWER_QUOTA.test(words)) return "lower quota";
  if (SEATS.test(words) && isNumber(firstCell)) return "seats";
  return REMARK.test(words) ? "remark" : "other";
}

function columnsOf(kind: Kind, kinds: Kind[]): number[] {
  return [...kinds.keys()].filter((j) => kinds[j] === kind);
}

/** Beside numbered choices, those such as "Dietary preference" that have no number and none of the same names. */
function strayChoices(columns: number[], words: string[], body: readonly Row[]): number[] {
  const isPlaced = (j: number): boolean => ordinalOf(words[j]) >= 0 || /\b(?:top|best|last|final)\b/.test(words[j]);
  const placed = columns.filter(isPlaced), stems = new Set(placed.map((j) => stemOf(words[j])));
  const doubtful = columns.filter((j) => !isPlaced(j) && !stems.has(stemOf(words[j])));
  if (placed.length < 2 || doubtful.length === 0) return [];
  const sharesNames = sharesNamesWith(placed, body);
  return doubtful.filter((j) => !sharesNames(j));
}

/** A series such as "Lab 1", "Lab 2", if there is just one, with any further column that has some of its names. */
function serialChoices(columns: number[], words: string[], body: readonly Row[]): Set<number> {
  const isNumbered = (j: number): boolean => ordinalOf(words[j]) >= 0;
  const series = columns.filter(isNumbered), [names, ...further] = columns.filter((j) => !isNumbered(j));
  const stems = new Set(series.map((j) => stemOf(words[j])));
  if (series.length < 2 || stems.size > 1 || names === undefined) return new Set();
  const doubtful = further.filter((j) => !/\bname$/.test(words[j]) && !PARTICULAR.test(words[j]));
  return new Set([...series, ...doubtful.filter(sharesNamesWith(series, body))]);
}

/** A test of whether a column has any name that these columns have. */
function sharesNamesWith(columns: number[], body: readonly Row[]): (j: number) => boolean {
  const cells = new Set(columns.flatMap((j) => column(body, j).filter(Boolean)));
  const names = new Set(Array.from(cells, looseKey));
  return (j) => column(body, j).some((cell) => names.has(looseKey(cell)));
}

/** The first of the candidates, unless the headings show that the columns may be in another order. */
function nameColumn(candidates: number[], table: Table, choicesHeaded: boolean, other: readonly Row[]): number {
  const { headings, body } = table, [first = 0] = candidates;
  const unnumbered = candidates.filter((j) => Number.isNaN(ordinalOf(wordsOf(headings[j] ?? ""))));
  if (!headings[first] || unnumbered.length === 0) return first;
  if (!choicesHeaded) return unnumbered[0];

  const chosen = new Roster(other.flatMap(({ cells }) => cells.filter(Boolean).map(toId)));
  const scores = unnumbered.map((j) => {
    const cells = column(body, j), found = cells.filter((cell) => chosen.find(toId(cell)) !== undefined);
    const distinct = cells.every(Boolean) && new Set(cells).size === cells.length;
    const words = wordsOf(headings[j] ?? ""), isChosen = found.length > cells.length / 2;
    // Being chosen counts most, then the heading, then having no repeat. "Name" wins a draw with "ID".
    return 8 * Number(isChosen) + 4 * Number(NAME.test(words)) + 2 * Number(distinct) + Number(/\bname\b/.test(words));
  });
  return unnumbered[scores.indexOf(scores.reduce((a, b) => Math.max(a, b)))];
}
