/** The headings that people give to the columns of preference sheets, as patterns for `wordsOf`. */

import { wordsOf } from "../headings.ts";

const anyOf = (words: string): string => `(?:${words.trim().split(/\s+/).join("|")})`;

/** A column of names. */
export const NAME = new RegExp(
  `\\b${
    anyOf(`name id student pupil person resident applicant candidate participant member hospital school project
    supervisor mentor mentee nom nombre nome naam`)
  }s?\\b`,
);

/** A column of choices. */
export const CHOICE = new RegExp(
  `\\b${
    anyOf(`choice pref preference rank ranking priority pick wish option wahl wunsch erstwunsch zweitwunsch drittwunsch
    choix voeu vœu opcion eleccion preferencia scelta keuze`)
  }s?\\b|^(?:first|second|third|\\d+(?:st|nd|rd|th))$`,
);

/** A column of seats. */
export const SEATS = new RegExp(
  `\\b${
    anyOf("capacity capacities cap seats places slots spots quota max maximum upper kapazitat platze capacite")
  }\\b`,
);

/** A column of lower quotas. */
export const LOWER_QUOTA = /\b(?:min|minimum|lower)\b/;

/** A column that forms and exports add, which holds no preference. */
export const REMARK = /\b(?:timestamp|time|date|e ?mail|comments?|notes?|remarks?)\b/;

/** Whether a cell reads as the heading of a column of names, rather than as a name. */
export function isCorner(cell: string): boolean {
  return cell === "" || /[\\/]/.test(cell) || (NAME.test(wordsOf(cell)) && !/\d|\s\p{L}$/u.test(cell));
}

const ORDINALS = "first second third fourth fifth sixth seventh eighth ninth tenth".split(" ");

/** The number in the words of a heading such as "choice 2" or "second choice", or NaN. */
export function ordinalOf(words: string): number {
  const spelt = ORDINALS.findIndex((ordinal) => words.split(" ").includes(ordinal));
  return spelt >= 0 ? spelt + 1 : Number(words.match(/\d+/g)?.at(-1));
}

/** What is left of a name without its digits: the same for "P1" and "P20". */
export function stemOf(name: string): string {
  return name.toLowerCase().replace(/[\d\s.]+/g, "");
}
