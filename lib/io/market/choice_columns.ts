/**
 * Tells which columns of a choice sheet hold choices. Headings propose, and content decides: choices name people on the
 * other side or, where no file lists those, they name what the other choices name.
 *
 * The surest sign comes first: headings such as "Choice 2", then a series such as "Lab 2", then the content alone.
 */

import type { InputError } from "../../base/errors.ts";
import { listed, quote } from "../../base/text.ts";
import type { Field } from "../fields.ts";
import { truthOf } from "../kinds.ts";
import { holdsDates } from "../name_column.ts";
import type { NameIndex } from "../names.ts";
import { isMissing, isText } from "../numbers.ts";
import type { Origin } from "../origin.ts";
import { holdsLists } from "./choice_cells.ts";
import { type ColumnClues, namesAny } from "./column_clues.ts";
import { asOption, columnQuestion, shownColumns } from "./column_question.ts";
import { ordinalOf, PARTICULAR, placeInList, seriesOf } from "./vocabulary.ts";

/** A choice sheet whose column of names is taken. */
export interface ChoiceSearch {
  clues: ColumnClues;
  origin: Origin;
  names: Field;
  /** The other side, if a file lists it. */
  others: NameIndex | undefined;
  /** Whether the option `choices` is about this sheet, so that a question can offer it. */
  isLeft: boolean;
}

/** A column that has this many values, and none in common with the choices, is about something else. */
const ENOUGH_TO_TELL = 4;

/** Takes the columns of choices, best first. */
export function takeChoices(search: ChoiceSearch): Field[] {
  const { clues: { fields, hasHeader }, names, others } = search;
  const choices = hasHeader
    ? bestFirst(underHeader(search), search)
    : fields.unused.filter(({ index }) => index > names.index);
  fields.use(...choices);
  const forgotten = others && fields.unused.find((field) => namesAny(field, others, isText));
  if (!forgotten) return choices;
  const problem = `${fields.describe(forgotten)} names people, but is not headed as a choice`;
  throw columnQuestion(problem, choices, [forgotten], search);
}

function underHeader(search: ChoiceSearch): Field[] {
  const { clues, names, others } = search;
  const open = clues.fields.unused.filter((field) => !clues.isAside(field));
  const namesOthers = (group: Field[]): boolean =>
    others !== undefined && group.some((field) => namesAny(field, others));
  // If no column names anyone, the names are wrong, and looking them up will say so.
  const mayBeChoices = namesOthers(open) ? namesOthers : () => true;
  const headed = clues.groups(open.filter((field) => clues.isHeaded(field))).filter(mayBeChoices).flat();
  const series = clues.series(open.filter((field) => !clues.isHeaded(field))).filter(mayBeChoices);

  // Beside a series, a lone column of numbers such as "rank" describes the person.
  const onlyDescribes = headed.length === 1 && !headed[0].values.some(isText) && series.length > 0;
  if (headed.length > 0 && !onlyDescribes) return inOrder(withoutStrays(headed, search), search);
  if (series.length > 1) throw twoSeries(series[0], series.slice(1).flat(), search);

  const describes = (words: string): boolean => PARTICULAR.test(words) || /\bname$/.test(words);
  const rest = open.filter((field) =>
    !headed.includes(field) && !describes(clues.wordsOf(field)) && !field.values.every(isMissing)
  );
  if (series.length === 1) return aroundSeries(series[0], rest, search);
  if (namesOthers(rest)) return rest.filter((field) => namesOthers([field]));
  return byContentAlone(rest.filter(({ index }) => index > names.index), search);
}

/**
 * Sorts choices that were found by their content, or are lettered. Where the headings give no order, that of the file
 * stands, unless the blanks speak against it: lists get shorter towards their ends.
 */
function bestFirst(choices: Field[], { clues, origin, isLeft }: ChoiceSearch): Field[] {
  const words = choices.map((field) => clues.wordsOf(field));
  const letters = words.map((text) => parseInt(/(?:^| )([a-z])$/.exec(text)?.[1] ?? "", 36));
  const places = [words.map(placeInList), letters].find((numbers) => numbers.every((place) => place >= 0));
  if (places) return [...choices.keys()].sort((i, j) => places[i] - places[j]).map((i) => choices[i]);
  if (new Set(words.filter((text) => text !== "" && !(placeInList(text) >= 0))).size < 2) return choices;

  const problem = `the headings ${shownColumns(choices)} do not say which choice is best`;
  const filled = new Map(choices.map((field) => [field, field.values.filter((cell) => !isMissing(cell)).length]));
  const fullestFirst = choices.toSorted((a, b) => filled.get(b)! - filled.get(a)!);
  if (isLeft && fullestFirst[0] !== choices[0]) {
    throw origin.question(problem, [
      ["if the first is", asOption("choices", choices)],
      ["if the fullest is", asOption("choices", fullestFirst)],
    ]);
  }
  origin.warn(`${problem}, so they were read from left to right; number them${isLeft ? ", or give `choices`" : ""}`);
  return choices;
}

/** Beside numbered choices, drops those such as "Dietary preference" that have no number and none of their names. */
function withoutStrays(headed: Field[], search: ChoiceSearch): Field[] {
  const { clues, others } = search;
  const placed = headed.filter((field) => seriesOf(clues.wordsOf(field)) !== undefined);
  if (placed.length === headed.length) return headed;
  if (placed.length === 0) {
    const worded = headed.filter(({ values }) => values.some(isText));
    return worded.length > 0 && !others ? byContentAlone(worded, search) : headed;
  }
  const stems = new Set(placed.map((field) => seriesOf(clues.wordsOf(field))));
  const isOfSeries = (field: Field): boolean =>
    placed.includes(field) || stems.has(clues.wordsOf(field).replaceAll(" ", ""));
  return headed.filter((field) => isOfSeries(field) || clues.sharesAny(field, placed));
}

/** Sorts choices by the places in their headings, and adds those that run on past the header. */
function inOrder(choices: Field[], search: ChoiceSearch): Field[] {
  const { clues } = search;
  const ordered = [...choices].sort((a, b) => a.index - b.index);
  const last = ordered[ordered.length - 1];
  const runOn = clues.fields.unused.filter((field) => field.index > last.index && clues.wordsOf(field) === "");
  checkOneSeries(new Map(ordered.map((field) => [field, ordinalOf(clues.wordsOf(field))])), search);
  const placeOf = (field: Field): number => placeInList(clues.wordsOf(field));
  const placed = ordered.filter((field) => placeOf(field) >= 0);
  if (placed.length === ordered.length) ordered.sort((a, b) => placeOf(a) - placeOf(b));
  else if (placed.length > 1) checkUnplaced(ordered.filter((field) => !placed.includes(field)), placed, search);
  return [...ordered, ...runOn];
}

/**
 * A column with no place in its heading may hold last year's option, or a veto. It is surely a choice only if it comes
 * before a series that lacks a first. Before any other it is taken for one, unless people choose its entry again.
 */
function checkUnplaced(unplaced: Field[], series: Field[], search: ChoiceSearch): void {
  const { clues, origin } = search;
  const isRepeated = (cell: string, i: number): boolean =>
    isText(cell) && series.some(({ values }) => values[i] === cell);
  const filled = unplaced.filter(({ values }) => values.some(Boolean));
  const leads = filled.every(({ index }) => index < series[0].index);
  if (filled.length === 0 || (leads && ordinalOf(clues.wordsOf(series[0])) > 1)) return;
  if (!leads || filled.some(({ values }) => values.some(isRepeated))) throw doubt(series, filled, search);
  origin.warn(
    `${shownColumns(filled)} was taken for the first choice; if it is not, say ${asOption("ignore", filled)}`,
  );
}

/** Two columns may have one place only if no one filled in both, as in a form that branches. */
function checkOneSeries(places: Map<Field, number>, search: ChoiceSearch): void {
  const choices = [...places.keys()];
  const holders = new Map<number, Field>();
  for (const [field, place] of places) {
    const rival = holders.get(place);
    if (place >= 0) holders.set(place, field);
    if (!rival?.values.some((cell, i) => cell !== "" && field.values[i] !== "")) continue;
    const series = search.clues.groups(choices).find((group) => group.includes(rival))!;
    const first = series.includes(field) ? series.filter(({ index }) => index < field.index) : series;
    throw twoSeries(first, choices.filter((other) => !first.includes(other)), search);
  }
}

/** A series such as "Lab 1", "Lab 2", after any column before it that has some of its names. */
function aroundSeries(series: Field[], rest: Field[], search: ChoiceSearch): Field[] {
  const { clues, others } = search;
  const belongs = (field: Field): boolean => others ? namesAny(field, others) : clues.sharesAny(field, series);
  const isApart = (field: Field): boolean => !belongs(field) && field.values.filter(Boolean).length >= ENOUGH_TO_TELL;
  const apart = series.some(belongs) ? series.filter(isApart) : [];
  const members = series.filter((field) => !apart.includes(field));
  if (apart.length > 0 && !others) throw doubt(members, apart, search);
  if (!others) checkNotMarks(members, search);

  const further = rest.filter((field) => !series.includes(field) && clues.wordsOf(field) !== "" && belongs(field));
  const later = further.filter(({ index }) => index > series[0].index);
  if (later.length > 0) throw doubt(members, later, search);
  checkUnplaced(further.filter((field) => placeInList(clues.wordsOf(field)) !== 0), members, search);
  return [...further, ...inOrder(members, search)];
}

/** With no heading to go by and no other side, every column is a choice, unless one stands apart from the rest. */
function byContentAlone(columns: Field[], search: ChoiceSearch): Field[] {
  if (columns.length < 2) return columns;
  const related = columns.filter((field) => search.clues.sharesAny(field, columns));
  if (related.length === 0) {
    const ofLists = columns.filter(({ values }) => holdsLists(values));
    if (ofLists.length === 1) return ofLists;
    if (columns[0].values.length < ENOUGH_TO_TELL) return columns;
    throw doubt(columns.slice(-1), columns.slice(0, -1), search);
  }
  checkNotMarks(related, search);
  const doubtful = columns.filter((field) => !related.includes(field) && !holdsDates(field));
  if (doubtful.length > 0) throw doubt(related, doubtful, search);
  return related;
}

/** Words such as "yes" or "high" rate what the headings name. Unlike choices, they come again within most rows. */
function checkNotMarks(columns: Field[], { origin }: ChoiceSearch): void {
  const rows = columns[0].values.slice(0, 100).map((_, i) => columns.map(({ values }) => values[i]).filter(isText));
  const repeating = rows.filter((cells) => new Set(cells).size < cells.length);
  const marks = [...new Set(rows.flat())];
  const areFlags = marks.length > 0 && marks.every((mark) => truthOf(mark) !== undefined) && repeating.length > 0;
  if (!areFlags && (rows.length < 2 || repeating.length <= rows.length / 2)) return;
  throw origin.error(
    `its cells, such as ${listed(marks, quote, 3)}, seem to rate what the headings name; write them as numbers, ` +
      `or if they are choices, say ${asOption("choices", columns)}`,
  );
}

function doubt(choices: Field[], doubtful: Field[], search: ChoiceSearch): InputError {
  return columnQuestion(`nothing shows whether ${shownColumns(doubtful)} holds choices`, choices, doubtful, search);
}

function twoSeries(first: Field[], rest: Field[], search: ChoiceSearch): InputError {
  const problem = `it has two series of choices, ${shownColumns(first)} and ${shownColumns(rest)}`;
  return columnQuestion(problem, first, rest, search);
}
