/** Which column of a sheet holds the names of its rows. It is never a question: another would only relabel the answer. */

import type { Document } from "./content.ts";
import type { Field, FieldLedger, Role } from "./fields.ts";
import { countsRows, wordsOf } from "./headings.ts";
import { isDate } from "./kinds.ts";
import { looseKey } from "./names.ts";
import { isText } from "./numbers.ts";

/** The word for a name itself, in the commoner languages. */
const PROPER_NAME = /\b(?:name|nom|nombre|nome|naam|navn|namn|nimi|imie|jmeno)\b|氏名|名前|姓名|имя/;

/** The heading of a column of names. */
export const NAME = new RegExp(
  `${PROPER_NAME.source}|\\b(?:id|student|pupil|person|resident|applicant|candidate|participant|member|hospital|` +
    "school|project|supervisor|mentor|mentee)s?\\b",
);

/** What tells people's names from the codes that a form puts before them. */
const FULL_NAME = /^[\p{Lu}\p{Lo}][\p{L}'.,-]*(?: [\p{L}'.-]+){0,3}$/u;

export interface NameClues extends Pick<Role, "fits"> {
  /** Names that the other files use. */
  mentioned?: Iterable<string>;
}

/** Takes the unused column that is most like one of names. */
export function takeNames(fields: FieldLedger, { fits, mentioned = [] }: NameClues): Field | undefined {
  const candidates = fields.candidates({ fits }).filter(({ values }) => values.some(Boolean));
  const scores = candidates.length > 1 ? likenesses(candidates, fields, mentioned) : [0];
  const best = candidates[scores.indexOf(scores.reduce((a, b) => Math.max(a, b)))];
  fields.use(best);
  return best;
}

/** Whatever may be a name near the start of a file of any format. */
export function firstCells({ body }: Document): string[] {
  const start = typeof body === "string" ? body.slice(0, 100_000) : body.slice(0, 1000).join();
  return start.split(/[,;|\t\n"[\]]/);
}

/** The keys by which these names are compared, without a blank. */
export function keysOf(names: Iterable<string>): Set<string> {
  return new Set(Array.from(new Set(names), looseKey).filter(Boolean));
}

/** Whether most of the first values are dates or times. */
export function holdsDates({ values }: Field): boolean {
  const sample = values.slice(0, 100).filter(Boolean);
  return sample.filter(isDate).length > sample.length / 2;
}

/** Whether a column has times as programs count them, in days or seconds, or the addresses of computers. */
export function holdsStamps({ values }: Field): boolean {
  return values.every((cell) => /^(?:\d{5}[.,]\d+|1[4-9]\d{8}(?:\d{3})?|\d+(?:\.\d+){3})$/.test(cell));
}

/** Whether a column holds the numbers or codes that a form gives to its responses. */
export function numbersResponses(field: Field, fields: FieldLedger): boolean {
  const { index, values } = field;
  const next = fields.all[index + 1];
  // Deleted responses leave gaps. Then only a time of day tells a timestamp from a date of birth.
  const rises = values.every((cell, i) => Number(cell) > Number(values[i - 1] ?? 0));
  const leadsTimestamp = next !== undefined && holdsDates(next) &&
    (countsRows(values) || (rises && next.values[0].includes(":")));
  const isCode = field.name === "#" && fields.all.some(holdsDates);
  return leadsTimestamp || isCode ||
    /\b(?:response|respondent|submission|collector|network) (?:id|number)\b/.test(wordsOf(field.name));
}

/** Whether every row has a value, and no two have the same. */
export function isKey({ values }: Field): boolean {
  return values.every(Boolean) && new Set(values).size === values.length;
}

/** Whether most rows have a value of their own. */
export function isVaried({ values }: Field): boolean {
  return new Set(values.filter(Boolean)).size > values.length / 2;
}

function isFilled({ values }: Field): boolean {
  return values.filter(Boolean).length >= 0.9 * values.length;
}

/** Scores in which each sign outweighs all those after it. A heading outweighs a repeat, which is then an error. */
function likenesses(candidates: Field[], fields: FieldLedger, mentioned: Iterable<string>): number[] {
  const keys = keysOf(mentioned);
  const mentionsOf = ({ values }: Field): number =>
    new Set(values.filter((cell) => cell && keys.has(looseKey(cell)))).size;
  const mentions = candidates.map(mentionsOf);
  const holdsWords = candidates.map((field) =>
    field.values.some(isText) && isVaried(field) && isFilled(field) && !holdsDates(field)
  );
  const mostWords = mentions.reduce((most, count, j) => holdsWords[j] ? Math.max(most, count) : most, 0);
  const hasNamed = candidates.some(({ name }) => NAME.test(wordsOf(name)));
  const isForm = fields.all.some(holdsDates);
  return candidates.map((field, j) => {
    const { name, values } = field;
    const words = wordsOf(name);
    const signs = [
      holdsWords[j] && mentions[j] === mostWords && mostWords > values.length / 10,
      mentions[j] > values.length / 2 && !numbersResponses(field, fields) && !(holdsDates(field) && hasNamed),
      !holdsDates(field),
      isVaried(field),
      !numbersResponses(field, fields),
      NAME.test(words),
      isKey(field),
      PROPER_NAME.test(words),
      !holdsStamps(field),
      isForm && values.every((cell) => FULL_NAME.test(cell)),
      !values.some((cell) => cell.includes("@")),
    ];
    return signs.reduce((score, sign) => 2 * score + Number(sign), 0);
  });
}
