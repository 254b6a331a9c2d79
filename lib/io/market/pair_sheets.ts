/** A sheet with a row for each pair: a person, a choice, and a rank or a score. A second rating is the other side's. */

import { quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import { type Field, Fields } from "../fields.ts";
import { firstBelowTitles, type Table, wordsOf } from "../headings.ts";
import { holdsDates } from "../name_column.ts";
import { looseKey, type Roster, toId } from "../names.ts";
import { isMissing, isNumber, isText } from "../numbers.ts";
import type { Row, Sheet } from "../sheet.ts";
import { Group, listOf, type MarketFormat } from "./draft.ts";
import type { ListSheet, SheetOptions } from "./list_sheet.ts";
import { tableAt } from "./table.ts";
import { ordinalOf, PARTICULAR, rankIn, REMARK } from "./vocabulary.ts";

const RANK = /\b(?:rank|ranking|rang|rango|order|position|platz)\b|順位|排名/;
const SCORE = /\b(?:score|rating|points?|bid|weight|utility|punkte|bewertung|puntos|puntuacion)\b/;
/** These may run either way. */
const LIKING = /\b(?:preference|pref|priority|prioritat|priorite|prioridad|choice)\b/;
/** The heading of those who are chosen, should their column come first. */
const CHOSEN = /^(?:project|option|topic|course|school|hospital|program|programme|choice)\b/;

export interface PairSheet extends ListSheet {
  /** The lists of those who are chosen, if the sheet has their ratings too. */
  readChosen(): Group | undefined;
}

interface PairColumns {
  people: Field;
  choices: Field;
  ratings: Field[];
}

/** Whether two columns of names, of which the first repeats, stand beside one of ratings. */
export function looksLikePairs(sheet: Sheet, options: SheetOptions): boolean {
  if (options.choices && options.choices.length > 1) return false;
  const rows = sheet.rows();
  const top = firstBelowTitles(rows);
  const table = hasHeader(rows, top)
    ? { headings: rows[top].cells, body: rows.slice(top + 1) }
    : { headings: [], body: rows.slice(top) };
  const headed = table.headings.map(wordsOf).filter(isRatingHeading);
  if (table.body.length === 0 || rows[top].cells.length > (headed.length > 0 ? 12 : 4)) return false;
  const fields = Fields.ofTable(table, sheet.origin, options);
  const { ratings, named } = candidatesIn(fields);
  if (ratings.length === 0 || ratings.length > 2 || named.length < 2) return false;
  if (named.some(({ name }) => ordinalOf(wordsOf(name)) >= 0 && table.headings.includes(name))) return false;
  const isPlain = named.length === 2 && ratings[0].index > named[1].index &&
    [RANK, SCORE].some((pattern) => pattern.test(wordsOf(ratings[0].name)));
  const [first, second] = named.map(({ values }) => new Set(values).size);
  if (headed.length > 0) return isPlain || first < table.body.length;
  return named.length === 2 && named[1].values.some(isText) && Math.max(first, second) <= 0.75 * table.body.length;
}

/** `own` are the people of this sheet, if another one shows who they are. */
export function pairSheet(
  sheet: Sheet,
  format: MarketFormat | undefined,
  options: SheetOptions,
  own?: Set<string>,
): PairSheet {
  const { origin } = sheet;
  const rows = sheet.rows();
  const top = firstBelowTitles(rows);
  const table: Table = hasHeader(rows, top) ? tableAt(rows, top, origin) : { headings: [], body: rows };
  const lines = table.body.map(({ line }) => line);
  const fields = Fields.ofTable(table, origin, options);
  const { people, choices, ratings } = takeColumns(fields, options, own, sheet);
  fields.close(holdsDates);

  function groupOf(owners: Field, chosen: Field, rating: Field | undefined): Group {
    const rowsOf = rowsByName(owners.values);
    const { numbers, best } = rating
      ? readRatings(rating, rowsOf, lines, sheet, format, options.blank)
      : inRowOrder(rowsOf);
    const group = new Group(origin);
    for (const rows of rowsOf) {
      const filled = rows.filter((i) => chosen.values[i] !== "");
      const list = listOf(filled.map((i) => toId(chosen.values[i])), filled.map((i) => numbers[i]), best);
      group.add({ id: toId(owners.values[rows[0]]), line: lines[rows[0]], list });
    }
    return group;
  }
  return {
    ids: rowsByName(people.values).map(([i]): Id => toId(people.values[i])),
    read: (_others: Roster | undefined) => groupOf(people, choices, ratings[0]),
    readChosen: () => ratings[1] && groupOf(choices, people, ratings[1]),
  };
}

/** A header has no rating, and nothing that comes again below. */
function hasHeader(rows: Row[], top: number): boolean {
  const { cells } = rows[top];
  const comesAgain = (cell: string, j: number): boolean =>
    cell !== "" && rows.some((row, i) => i > top && row.cells[j] === cell);
  return !cells.map(rankIn).some(isNumber) && !cells.some(comesAgain);
}

function isRatingHeading(words: string): boolean {
  return [RANK, SCORE, LIKING].some((pattern) => pattern.test(words)) && Number.isNaN(ordinalOf(words));
}

/** The columns that could hold ratings, which with no heading to say so is the last; and those that could hold names. */
function candidatesIn(fields: Fields): { ratings: Field[]; named: Field[] } {
  const isRating = ({ values }: Field): boolean => values.map(rankIn).filter(isNumber).length > values.length / 2;
  const isAside = (field: Field): boolean => {
    const words = wordsOf(field.name);
    const numbersRows = field.index === 0 && fields.all.length > 3 &&
      new Set(field.values).size === field.values.length && !field.values.some(isText);
    return numbersRows || REMARK.test(words) || (PARTICULAR.test(words) && field.index > 1) ||
      (holdsDates(field) && fields.all.length > 3);
  };
  const open = fields.unused.filter((field) => !isAside(field) && field.values.some(Boolean));
  const numeric = open.filter(isRating);
  const headed = numeric.filter(({ name }) => isRatingHeading(wordsOf(name)));
  // Under "choice" and "rank", the numbers of the first are names.
  const spare = Math.max(0, open.length - 2);
  const sure = headed.filter(({ name }) => !LIKING.test(wordsOf(name)));
  const likely = headed.length > spare && sure.length > 0 ? sure : headed;
  const ratings = headed.length > 0 ? likely : numeric.slice(-1).slice(0, spare);
  return { ratings, named: open.filter((field) => !ratings.includes(field)) };
}

function takeColumns(
  fields: Fields,
  options: SheetOptions,
  own: Set<string> | undefined,
  { origin }: Sheet,
): PairColumns {
  const givenPeople = options.id === undefined ? undefined : fields.named(options.id);
  const givenChoices = options.choices && fields.named(options.choices[0]);
  const candidates = candidatesIn(fields);
  const { named } = candidates;
  const ratings = givenPeople || givenChoices
    ? fields.candidates({ headings: [RANK, SCORE, LIKING, /^/], fits: (values) => values.map(rankIn).some(isNumber) })
      .slice(0, 2)
    : candidates.ratings;
  const open = named.filter((field) => !ratings.includes(field));
  const wanted = 2 - Number(!!givenPeople) - Number(!!givenChoices);
  const example = (field: Field | undefined): string => quote(field?.name ?? "");
  if (open.length < wanted) throw origin.error("need a person and a choice in each row");
  if (wanted > 0 && open.length > wanted) {
    throw origin.error(
      `it has a row for each pair, and more than two columns of names; say which, as in ` +
        `\`id: ${example(givenPeople ?? open[0])}\` and \`choices: [${example(givenChoices ?? open.at(-1))}]\``,
    );
  }
  if (wanted === 2 && isReversed(open, own)) open.reverse();
  const people = givenPeople ?? open[0];
  const choices = givenChoices ?? open.at(-1)!;
  fields.use(people, choices, ...ratings);
  return { people, choices, ratings: ratings.length < 2 ? ratings : byOwner(ratings, people, choices, origin) };
}

function isReversed([first, second]: Field[], own: Set<string> | undefined): boolean {
  const known = ({ values }: Field): number => own ? values.filter((cell) => own.has(looseKey(cell))).length : 0;
  if (known(first) !== known(second)) return known(second) > known(first);
  return !own && CHOSEN.test(wordsOf(first.name)) && !CHOSEN.test(wordsOf(second.name));
}

/** Two ratings, the people's first. Each heading must say whose it is, as "student rank" and "project rank" do. */
function byOwner(ratings: Field[], people: Field, choices: Field, origin: Sheet["origin"]): Field[] {
  const isOf = (owner: Field, { name }: Field): boolean => wordsOf(name).startsWith(wordsOf(owner.name).split(" ")[0]);
  const ours = ratings.find((rating) => isOf(people, rating));
  const theirs = ratings.find((rating) => rating !== ours && isOf(choices, rating));
  if (ours && theirs) return [ours, theirs];
  const [first, second] = ratings.map(({ name }) => quote(name));
  throw origin.error(
    `the ratings could be in ${first} or ${second}; set one aside, as in \`ignore: ${second}\`, or if one is the ` +
      `other side's, head them ${quote(`${people.name} rank`)} and ${quote(`${choices.name} rank`)}`,
  );
}

/** For each name, in the order of their first rows, all its rows. */
function rowsByName(names: string[]): number[][] {
  const rows = new Map<string, number[]>();
  for (const [i, name] of names.entries()) {
    const key = looseKey(name);
    if (rows.has(key)) rows.get(key)!.push(i);
    else rows.set(key, [i]);
  }
  return [...rows.values()];
}

interface Ratings {
  numbers: number[];
  best: "high" | "low";
}

function inRowOrder(rowsOf: number[][]): Ratings {
  const numbers: number[] = [];
  for (const rows of rowsOf) rows.forEach((row, place) => void (numbers[row] = place + 1));
  return { numbers, best: "low" };
}

function readRatings(
  field: Field,
  rowsOf: number[][],
  lines: number[],
  sheet: Sheet,
  format: MarketFormat | undefined,
  blank?: string,
): Ratings {
  const cells = field.values.map((cell) => isMissing(cell) || cell === blank ? "" : rankIn(cell));
  const reader = sheet.numbers(cells);
  const numbers = cells.map((cell, i) => cell === "" ? 0 : reader.amount(cell, "the rating", lines[i]));
  const everyoneHas = (rating: number): boolean =>
    rowsOf.every((rows) => rows.some((i) => cells[i] !== "" && numbers[i] === rating));
  const best = bestOf(wordsOf(field.name), format, everyoneHas(1));
  if (!best) {
    throw sheet.origin.question(`nothing shows which way the column ${quote(field.name)} runs`, [
      ["if high is best", '`format: "scores"`'],
      ["if low is best", '`format: "ranks"`'],
    ]);
  }
  if (best === "high" || !everyoneHas(0)) return { numbers, best };
  sheet.origin.warn('everyone has a rank of 0, which was taken for the best; if it is unacceptable, say `blank: "0"`');
  return { numbers: numbers.map((rank, i) => cells[i] === "" ? 0 : rank + 1), best };
}

function bestOf(words: string, format: MarketFormat | undefined, startsAtOne: boolean): Ratings["best"] | undefined {
  if (format === "scores" || format === "ranks") return format === "scores" ? "high" : "low";
  if (RANK.test(words) !== SCORE.test(words)) return RANK.test(words) ? "low" : "high";
  return LIKING.test(words) && startsAtOne ? "low" : undefined;
}
