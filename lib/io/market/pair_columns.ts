/** Tells a sheet with a row for each pair, and its columns: a person, a choice, and one rating or two. */

import { quote } from "../../base/text.ts";
import { type Field, FieldLedger } from "../fields.ts";
import { headerAbove } from "../header_row.ts";
import { firstBelowTitles, HEADER_DEPTH, widthOf, wordsOf } from "../headings.ts";
import { truthOf } from "../kinds.ts";
import { holdsDates } from "../name_column.ts";
import { looseKey, type NameIndex, toId } from "../names.ts";
import { isNumber, isText } from "../numbers.ts";
import type { Origin } from "../origin.ts";
import { HEAD_ROWS, type Row, type Sheet } from "../sheet.ts";
import type { SheetHints } from "./list_sheet.ts";
import { withFullNames } from "./table.ts";
import { CHOICE, LIKING, ordinalOf, PARTICULAR, RANK, rankIn, REMARK, SCORE } from "./vocabulary.ts";

export interface PairColumns {
  people: Field;
  choices: Field;
  /** The people's ratings, and then any by those whom they choose. */
  ratings: Field[];
}

/** Headings that show which side a column of names is on, should the columns be the other way round. */
const CHOSEN = /^(?:project|paper|option|topic|course|school|hospital|program|programme|choice|lecturer|supervisor)\b/;
const CHOOSER = /^(?:student|pupil|resident|applicant|candidate|participant)\b/;

/** A sheet of pairs has no more columns than this. */
const MOST_COLUMNS = 12;

/** Whether two columns of names stand beside one of ratings, and the same names come on several rows. */
export function looksLikePairs(sheet: Sheet, hints: SheetHints): boolean {
  const rows = sheet.rows();
  if (widthOf(sheet.head) > MOST_COLUMNS || (hints.choices?.length ?? 0) > 1) return false;
  const { header, first } = pairRows(rows);
  const headings = rows[header]?.cells ?? [];
  const body = rows.slice(first);
  const numbered = headings.filter((heading) => ordinalOf(wordsOf(heading)) >= 0);
  if (body.length === 0 || numbered.length > 1) return false;
  const table = withFullNames({ headings, body });
  const { ratings, names } = sortColumns(FieldLedger.ofTable(table, sheet.origin, hints), 2);
  const isNumbered = ({ index }: Field): boolean => ordinalOf(wordsOf(table.headings[index] ?? "")) >= 0;
  if (ratings.length === 0 || ratings.length > 2 || names.length < 2 || names.some(isNumbered)) return false;

  const [people, choices] = names.map(({ values }) => new Set(values).size);
  const rating = wordsOf(ratings[0].name);
  if (!isRatingHeading(rating)) {
    return names.length === 2 && ratings[0].index > names[1].index && names[1].values.some(isText) &&
      Math.max(people, choices) <= 0.75 * body.length;
  }
  // With one row each, people may as well be in a choice sheet, if a heading says so.
  const isPlain = names.length + ratings.length === 3 && ratings[0].index > names[1].index &&
    !LIKING.test(rating) && !CHOICE.test(wordsOf(names[1].name));
  const isTwoSided = names.length === 2 && names.every((owner) => ratings.some((rating) => isOf(owner, rating)));
  return people < body.length || isPlain || isTwoSided;
}

/** Where the header is, or −1, and the first pair. A header has no rating, and nothing that comes again below. */
export function pairRows(rows: Row[]): { header: number; first: number } {
  const top = firstBelowTitles(rows);
  const rated = rows.slice(0, HEAD_ROWS).findIndex((row, i) => i >= top && row.cells.map(rankIn).some(isNumber));
  const first = rated < 0 ? top + 1 : rated;
  const header = headerAbove(rows, Math.min(first, top + HEADER_DEPTH), (cell) => isRatingHeading(wordsOf(cell)));
  const comesAgain = (cell: string, j: number): boolean =>
    cell !== "" && rows.some((row, i) => i > header && row.cells[j] === cell);
  return header < 0 || rows[header].cells.some(comesAgain) ? { header: -1, first: top } : { header, first };
}

/** `others` are those who may be chosen, if that is known. */
export function takePairColumns(
  fields: FieldLedger,
  hints: SheetHints,
  others: NameIndex | undefined,
  origin: Origin,
): PairColumns {
  const given = [hints.id, hints.choices?.[0]].map((name) => name === undefined ? undefined : fields.named(name));
  const wanted = given.filter((field) => !field).length;
  const { ratings, names } = sortColumns(fields, wanted);
  if (names.length < wanted) throw origin.error("need a person and a choice in each row");
  if (names.length === 2 && wanted === 2 && isReversed(names, ratings, hints, others)) names.reverse();
  const people = given[0] ?? names[0];
  const choices = given[1] ?? names[names.length - 1];
  if (wanted > 0 && names.length > wanted) {
    throw origin.error(
      "it has a row for each pair, and more than two columns of names; say which, as in " +
        `\`id: ${quote(people.name)}\` and \`choices: [${quote(choices.name)}]\``,
    );
  }
  const ordered = ratings.length < 2 ? ratings : byOwner(ratings, people, choices, origin);
  fields.use(people, choices, ...ordered);
  return { people, choices, ratings: ordered };
}

function isRatingHeading(words: string): boolean {
  return [RANK, SCORE, LIKING].some((pattern) => pattern.test(words)) && Number.isNaN(ordinalOf(words));
}

/** Parts the unused columns into ratings and names, of which `wanted` are needed. With no heading, a rating is last. */
function sortColumns(fields: FieldLedger, wanted: number): { ratings: Field[]; names: Field[] } {
  const open = fields.unused.filter((field) =>
    field.values.some(Boolean) && !(fields.all.length > 3 && isAside(field))
  );
  const numeric = open.filter(holdsRatings);
  const headed = numeric.filter(({ name }) => isRatingHeading(wordsOf(name)));
  const spare = open.length - wanted;
  // Under "choice" and "rank", the numbers of the first are names.
  const sure = headed.filter(({ name }) => !LIKING.test(wordsOf(name)));
  const likely = headed.length > spare && sure.length > 0 ? sure : headed;
  const ratings = likely.length > 0 || spare <= 0 ? likely : numeric.slice(-1);
  return { ratings, names: open.filter((field) => !ratings.includes(field)) };
}

/** Bids such as "yes" and "maybe" count, so that they are refused as ratings and not taken for names. */
function holdsRatings({ name, values }: Field): boolean {
  const cells = values.slice(0, HEAD_ROWS);
  const numbers = cells.map(rankIn).filter(isNumber);
  return numbers.length > cells.length / 2 || (/^bids?$/.test(wordsOf(name)) && cells.some(truthOf));
}

function isAside(field: Field): boolean {
  const { index, name, values } = field;
  const numbersRows = index === 0 && new Set(values).size === values.length && !values.some(isText);
  const describes = index > 1 && PARTICULAR.test(wordsOf(name));
  return numbersRows || describes || REMARK.test(wordsOf(name)) || holdsDates(field);
}

/** Whether the second column has the people who choose: by the names in it, by the ranks, or else by its heading. */
function isReversed(
  columns: Field[],
  ratings: Field[],
  { isLeft }: SheetHints,
  others: NameIndex | undefined,
): boolean {
  const [first, second] = columns.map(({ values }) =>
    values.filter((cell) => others?.find(toId(cell)) !== undefined).length
  );
  if (first !== second) return first > second;
  const [doesFirstRank, doesSecondRank] = columns.map((owners) => ratings.length === 1 && countsUp(ratings[0], owners));
  if (doesFirstRank !== doesSecondRank) return doesSecondRank;
  const [isFirstOther, isSecondOther] = columns.map(({ name }) => (isLeft ? CHOSEN : CHOOSER).test(wordsOf(name)));
  return isFirstOther && !isSecondOther;
}

/** Whether the rows of each owner have the ranks 1, 2, 3, … once each. */
function countsUp(ranks: Field, owners: Field): boolean {
  const rankOf = (i: number): number => Number(rankIn(ranks.values[i]));
  return rowsByName(owners.values).every((rows) => {
    return rows.map(rankOf).sort((a, b) => a - b).every((rank, place) => rank === place + 1);
  });
}

/** For each name, in the order of their first rows, all its rows. */
export function rowsByName(names: string[]): number[][] {
  const rows = new Map<string, number[]>();
  for (const [i, name] of names.entries()) {
    const key = looseKey(name);
    if (rows.has(key)) rows.get(key)!.push(i);
    else rows.set(key, [i]);
  }
  return [...rows.values()];
}

/** Whether a rating's heading starts as that of a column of names does. */
function isOf(owner: Field, { name }: Field): boolean {
  return wordsOf(name).startsWith(wordsOf(owner.name).split(" ")[0]);
}

/** Two ratings, the people's first. Each heading must say whose it is, as "student rank" and "project rank" do. */
function byOwner(ratings: Field[], people: Field, choices: Field, origin: Origin): Field[] {
  const ours = ratings.find((rating) => isOf(people, rating));
  const theirs = ratings.find((rating) => rating !== ours && isOf(choices, rating));
  if (ours && theirs) return [ours, theirs];
  const [first, second] = ratings.map(({ name }) => quote(name));
  throw origin.error(
    `the ratings could be in ${first} or ${second}; set one aside, as in \`ignore: ${second}\`, or if one is the ` +
      `other side's, head them ${quote(`${people.name} rank`)} and ${quote(`${choices.name} rank`)}`,
  );
}
