/** Tells which column of a choice sheet names the people who choose. */

import type { Field } from "../fields.ts";
import { holdsDates, holdsStamps, isVaried, numbersResponses, takeNames } from "../name_column.ts";
import type { ColumnClues } from "./column_clues.ts";
import { EMAIL } from "./vocabulary.ts";

/** `mentioned` are the names in the other side's sheet. */
export function takeChoosers(clues: ColumnClues, mentioned: string[]): Field {
  const { fields } = clues;
  const { unused } = fields;
  const [first = fields.all[0]] = unused;
  const open = unused.filter((field) => !clues.isHeaded(field) && (!clues.isAside(field) || isEmail(field, clues)));
  const choices = [...unused.filter((field) => clues.isHeaded(field)), ...clues.series(open).flat()];
  const isLikeChoice = (field: Field): boolean =>
    choices.includes(field) || (clues.wordsOf(field) !== "name" && clues.sharesMost(field, choices));
  const candidates = open.filter((field) => !isLikeChoice(field));

  // Where the headings show the choices, the columns may be in any order.
  const isAnyOrder = choices.length > 0 && clues.wordsOf(first) !== "" && !candidates.every(holdsDates);
  const likeliest = isAnyOrder
    ? takeNames(fields, { fits: (_, field) => candidates.includes(field), mentioned })
    : undefined;
  const names = likeliest ?? firstNames(open, clues, mentioned) ?? first;
  fields.use(names);
  return names;
}

/** With nothing else to go by, the names come first, after whatever a form puts before its questions. */
function firstNames(open: Field[], clues: ColumnClues, mentioned: string[]): Field | undefined {
  const isTimestamp = (field: Field): boolean => holdsDates(field) && !isAmong(field, mentioned);
  if (!clues.hasHeader) return open.find((field) => !isTimestamp(field));
  const own = open.filter((field) => !isTimestamp(field) && !numbersResponses(field, clues.fields));
  const isStandIn = (field: Field): boolean =>
    isEmail(field, clues) || (holdsStamps(field) && !isAmong(field, mentioned));
  if (own.length === 0 || (own[0].index === 0 && !isStandIn(own[0]))) return own[0];
  const candidates = own.slice(0, -1).filter((field) => isVaried(field) && !clues.sharesMost(field, own));
  return candidates.find((field) => !isStandIn(field)) ?? candidates[0] ?? own[0];
}

function isEmail(field: Field, clues: ColumnClues): boolean {
  return EMAIL.test(clues.wordsOf(field)) || field.values.every((cell) => cell.includes("@"));
}

function isAmong({ values }: Field, cells: string[]): boolean {
  const known = new Set(cells);
  return values.filter((cell) => known.has(cell)).length > values.length / 2;
}
