/** The headings that people give to the columns of preference sheets. The patterns are for the result of `wordsOf`. */

import { wordsOf } from "../headings.ts";
import { isNumber } from "../numbers.ts";

/** A column of names. */
export const NAME = anyOf(`
  name id student pupil person resident applicant candidate participant member hospital school project supervisor
  mentor mentee nom nombre nome naam
`);

/** The two columns of a name in parts. */
export const FIRST_NAME = /^(?:\w+ )?(?:first ?name|given name|forename|vorname)$/;
export const LAST_NAME = /^(?:\w+ )?(?:last ?name|family name|surname|nachname)$/;

/** A column of choices. */
export const CHOICE = anyOf(`
  choice pref preference rank ranking priority pick wish option ^first$ ^second$ ^third$ ^\\d+(?:st|nd|rd|th)$
  wahl wunsch choix voeu vœu opcion eleccion preferencia scelta keuze
`);

/** A column of seats. */
export const SEATS = anyOf(
  "capacity capacities cap seat place slot spot quota max maximum upper kapazitat platze capacite",
);

/** A column of lower quotas. */
export const LOWER_QUOTA = anyOf("min minimum lower");

/** A column that forms and exports add, which holds no preference. */
export const REMARK = anyOf("timestamp time date mail email comment note remark");

/** A column of addresses, which can stand for names. */
export const EMAIL = anyOf("mail email");

/** A column of free text, even if it speaks of a choice. */
export const REASON = anyOf("why reason explain explanation justify justification comment");

/** A column of numbers that describe a person, and rate no one. */
export const PARTICULAR = /^(?:(?:student|participant|respondent|your) )?(?:id|no|nr|number|age|year|grade|gpa|phone)$/;

const ORDINALS = "first second third fourth fifth sixth seventh eighth ninth tenth".split(" ");
/** The ways to word a rank. Each has the rank as its one group. */
const RANKS = [
  new RegExp(`^(\\d+(?:st|nd|rd|th)|${ORDINALS.join("|")})(?: choice| preference)?$`, "i"),
  /^(?:choice|preference|rank) #?(\d+)$/i,
  /^(\d+) ?[-(=] ?(?:best|top|first|most|highest|worst|last|least|lowest)\b/i,
];

/** Whether a cell reads as the heading of a column of names, as "Student" does and "Student 1" does not. */
export function isCorner(cell: string): boolean {
  return cell === "" || /[\\/]/.test(cell) || (NAME.test(wordsOf(cell)) && !/\d|\s\p{L}$/u.test(cell));
}

/** The number in the words of a heading such as "choice 2" or "second choice", or NaN. */
export function ordinalOf(words: string): number {
  const spelt = ORDINALS.findIndex((ordinal) => words.split(" ").includes(ordinal));
  return spelt >= 0 ? spelt + 1 : Number(words.match(/\d+/g)?.at(-1));
}

/** The number in a cell such as "2nd", "second choice", "Choice 2" or "1 (best)", as text; any other cell as it is. */
export function rankIn(cell: string): string {
  if (isNumber(cell)) return cell;
  const rank = RANKS.map((pattern) => pattern.exec(cell)?.[1]).find(Boolean);
  return rank === undefined ? cell : String(ordinalOf(rank.toLowerCase()));
}

/** What is left of a name without its digits: the same for "P1" and "P20". */
export function stemOf(name: string): string {
  return name.toLowerCase().replace(/[\d\s.]+/g, "");
}

/** A pattern for any of these words, or its plural. */
function anyOf(words: string): RegExp {
  return new RegExp(`\\b(?:${words.trim().split(/\s+/).join("|")})s?\\b`);
}
