/** Tells the columns of a choice sheet apart. With no header, the first is the name and the rest are choices. */

import { column, type Table, widthOf, wordsOf } from "../headings.ts";
import { Roster, toId } from "../names.ts";
import { isNumber } from "../numbers.ts";
import type { Row } from "../sheet.ts";
import { CHOICE, LOWER_QUOTA, NAME, ordinalOf, REMARK, SEATS, stemOf } from "./vocabulary.ts";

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
  const words = Array.from({ length: widthOf(body) }, (_, j) => wordsOf(headings[j] ?? ""));
  const kinds = words.map((text, j) => kindOf(text, body[0].cells[j] ?? ""));
  const all = (kind: Kind): number[] => [...kinds.keys()].filter((j) => kinds[j] === kind);

  const headed = all("choice"), name = nameColumn(all("other"), table, headed.length > 0, other);
  // Where headings say which columns are choices, the only further ones are those that run on past the header.
  const isChoice = (j: number): boolean => headed.length === 0 || (j > headed.at(-1)! && !headings[j]);
  const rest = all("other").filter((j) => j !== name), choices = [...headed, ...rest.filter(isChoice)];
  const numbered = choices.every((j) => ordinalOf(words[j]) >= 0);
  if (numbered && (headed.length > 0 || choices.every((j) => stemOf(words[j]) === stemOf(words[choices[0]])))) {
    choices.sort((i, j) => ordinalOf(words[i]) - ordinalOf(words[j]));
  }
  const unread = [...all("remark"), ...rest.filter((j) => !isChoice(j))];
  return { name, choices, seats: kinds.indexOf("seats"), unread };
}

function kindOf(words: string, firstCell: string): Kind {
  if (CHOICE.test(words)) return "choice";
  if (LOWER_QUOTA.test(words)) return "lower quota";
  if (SEATS.test(words) && isNumber(firstCell)) return "seats";
  return REMARK.test(words) ? "remark" : "other";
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
    const headed = NAME.test(wordsOf(headings[j] ?? ""));
    return 2 * Number(headed) + 2 * Number(found.length > cells.length / 2) + Number(distinct);
  });
  return unnumbered[scores.indexOf(scores.reduce((a, b) => Math.max(a, b)))];
}
