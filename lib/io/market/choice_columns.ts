/**
 * Tells which columns of a choice sheet hold choices. Headings propose, and content decides: choices name people on the
 * other side or, where no file lists those, they name what the other choices name.
 */

import { listed, quote } from "../../base/text.ts";
import type { Field, Fields } from "../fields.ts";
import { holdsDates, isVaried, numbersResponses, takeNames } from "../name_column.ts";
import { looseKey, type NameIndex, toId } from "../names.ts";
import { isMissing, isText } from "../numbers.ts";
import type { Origin } from "../origin.ts";
import { piecesOf } from "./choice_cells.ts";
import { headingWords } from "./grid.ts";
import { CHOICE, EMAIL, NO_WISH, ordinalOf, PARTICULAR, REMARK, seriesOf } from "./vocabulary.ts";

/** A column that has this many values, and none in common with the choices, is about something else. */
const ENOUGH_TO_TELL = 4;

export class ChoiceColumns {
  readonly #fields: Fields;
  readonly #origin: Origin;
  /** The words of each heading, or a blank where there is none. */
  readonly #words: string[];
  readonly #hasHeader: boolean;
  readonly #takesOptions: boolean;
  readonly #keys = new Map<Field, Set<string>>();

  /** `takesOptions` says whether `choices` is about this sheet, so that a question can offer it. */
  constructor(fields: Fields, headings: string[], origin: Origin, takesOptions: boolean) {
    this.#fields = fields;
    this.#origin = origin;
    this.#words = headingWords(fields.all.map(({ index }) => headings[index] ?? ""));
    this.#hasHeader = headings.length > 0;
    this.#takesOptions = takesOptions;
  }

  /** Takes the column of names. `mentioned` are the cells of the other side's sheet. */
  takeNames(mentioned: string[]): Field {
    const fields = this.#fields;
    const [first = fields.all[0]] = fields.unused;
    const isEmail = (field: Field): boolean => EMAIL.test(this.#wordsOf(field));
    const open = fields.unused.filter((field) => !this.#isHeaded(field) && (!this.#isAside(field) || isEmail(field)));
    const likely = [...fields.unused.filter((field) => this.#isHeaded(field)), ...this.#series(open).flat()];
    const candidates = open.filter((field) => !likely.includes(field) && !this.#sharesText(field, likely));
    const fits = (_: string[], field: Field): boolean => candidates.includes(field);
    const hasClues = likely.length > 0 && this.#wordsOf(first) !== "" && !candidates.every(holdsDates);
    const names = (hasClues ? takeNames(fields, { fits, mentioned }) : undefined) ??
      this.#firstNames(open, mentioned) ?? first;
    fields.use(names);
    return names;
  }

  /** With nothing else to go by, the names come first, after whatever a form puts before its questions. */
  #firstNames(open: Field[], mentioned: string[]): Field | undefined {
    const isTimestamp = (field: Field): boolean => holdsDates(field) && !isAmong(field, mentioned);
    if (!this.#hasHeader) return open.find((field) => !isTimestamp(field));
    const own = open.filter((field) => !isTimestamp(field) && !numbersResponses(field, this.#fields));
    const isEmail = (field: Field): boolean =>
      EMAIL.test(this.#wordsOf(field)) || field.values.every((cell) => cell.includes("@"));
    const isForm = own[0] !== this.#fields.all[0];
    if (own.length === 0 || !(isForm || isEmail(own[0]))) return own[0];
    const candidates = own.slice(0, -1).filter((field) => isVaried(field) && !this.#sharesText(field, own));
    return candidates.find((field) => !isEmail(field)) ?? candidates[0] ?? own[0];
  }

  /** Takes the columns of choices, best first. `others` is the other side, if a file lists it. */
  takeChoices(names: Field, others: NameIndex | undefined): Field[] {
    const pool = this.#fields.unused;
    const choices = this.#hasHeader
      ? this.#choicesAmong(pool, names, others)
      : pool.filter(({ index }) => index > names.index);
    this.#fields.use(...choices);
    const forgotten = others && this.#fields.unused.find((field) => this.#namesAny(field, others, isText));
    if (forgotten) {
      throw this.#question(`${this.#fields.describe(forgotten)} names people, but is not headed as a choice`, choices, [
        forgotten,
      ]);
    }
    return choices;
  }

  #choicesAmong(pool: Field[], names: Field, others: NameIndex | undefined): Field[] {
    const open = pool.filter((field) => !this.#isAside(field));
    const namesOthers = (group: Field[]): boolean => group.some((field) => this.#namesAny(field, others!));
    const mayBeChoices = others && namesOthers(open) ? namesOthers : () => true;
    const headed = this.#groups(open.filter((field) => this.#isHeaded(field))).filter(mayBeChoices).flat();
    const series = this.#series(open.filter((field) => !this.#isHeaded(field))).filter(mayBeChoices);
    // Beside a series of names, a lone column of numbers such as "rank" describes the person.
    const onlyDescribes = headed.length === 1 && !headed[0].values.some(isText) && series.length > 0;
    if (headed.length > 0 && !onlyDescribes) return this.#inOrder(this.#withoutStrays(headed, others), open);
    if (series.length > 1) throw this.#twoSeries(series[0], series.slice(1).flat());
    const rest = open.filter((field) => {
      const words = this.#wordsOf(field);
      return !headed.includes(field) && !PARTICULAR.test(words) && !/\bname$/.test(words) &&
        this.#keysOf(field).size > 0;
    });
    if (series.length === 1) return this.#aroundSeries(series[0], rest, others);
    if (others && namesOthers(rest)) return rest.filter((field) => namesOthers([field]));
    return this.#byContentAlone(rest.filter(({ index }) => index > names.index));
  }

  /** Beside numbered choices, drops those such as "Dietary preference" that have no number and none of their names. */
  #withoutStrays(headed: Field[], others: NameIndex | undefined): Field[] {
    const placed = headed.filter((field) => seriesOf(this.#wordsOf(field)) !== undefined);
    if (placed.length === headed.length) return headed;
    if (placed.length === 0) {
      const worded = headed.filter(({ values }) => values.some(isText));
      return worded.length > 0 && !others ? this.#byContentAlone(worded) : headed;
    }
    const stems = new Set(placed.map((field) => seriesOf(this.#wordsOf(field))));
    const isOfSeries = (field: Field): boolean =>
      placed.includes(field) || stems.has(this.#wordsOf(field).replaceAll(" ", ""));
    return headed.filter((field) => isOfSeries(field) || this.#shares(field, placed));
  }

  /** Sorts choices by the numbers in their headings, and adds those that run on past the header. */
  #inOrder(choices: Field[], open: Field[]): Field[] {
    const place = (field: Field): number => ordinalOf(this.#wordsOf(field));
    const ordered = [...choices].sort((a, b) => a.index - b.index);
    const runOn = open.filter((field) => field.index > ordered.at(-1)!.index && this.#wordsOf(field) === "");
    const holders = new Map<number, Field>();
    for (const field of ordered.filter((field) => place(field) >= 0)) {
      const rival = holders.get(place(field));
      if (rival?.values.some((cell, i) => cell !== "" && field.values[i] !== "")) {
        const [ours] = this.#groups(ordered).filter((group) => group.includes(rival));
        const first = ours.includes(field) ? ours.filter(({ index }) => index < field.index) : ours;
        throw this.#twoSeries(first, ordered.filter((other) => !first.includes(other)));
      }
      holders.set(place(field), field);
    }
    if (ordered.every((field) => place(field) >= 0)) ordered.sort((a, b) => place(a) - place(b));
    return [...ordered, ...runOn];
  }

  /** A series such as "Lab 1", "Lab 2", after any column before it that has some of its names. */
  #aroundSeries(series: Field[], rest: Field[], others: NameIndex | undefined): Field[] {
    const belongs = (field: Field): boolean => others ? this.#namesAny(field, others) : this.#shares(field, series);
    const isApart = (field: Field): boolean => !belongs(field) && field.values.filter(Boolean).length >= ENOUGH_TO_TELL;
    const apart = series.some(belongs) ? series.filter(isApart) : [];
    const members = series.filter((field) => !apart.includes(field));
    if (apart.length > 0 && !others) throw this.#doubt(members, apart);
    const further = rest.filter((field) => !series.includes(field) && this.#wordsOf(field) !== "" && belongs(field));
    const later = further.filter(({ index }) => index > series[0].index);
    if (later.length > 0) throw this.#doubt(members, later);
    return [...further, ...this.#inOrder(members, rest)];
  }

  /** With no heading to go by and no other side, every column is a choice, unless one stands apart from the rest. */
  #byContentAlone(columns: Field[]): Field[] {
    const related = columns.filter((field) => this.#shares(field, columns));
    const apart = columns.filter((field) => !related.includes(field));
    if (columns.length < 2 || apart.length === 0) return columns;
    if (related.length > 0) {
      const doubtful = apart.filter((field) => !holdsDates(field));
      if (doubtful.length > 0) throw this.#doubt(related, doubtful);
      return related;
    }
    if (columns[0].values.length >= ENOUGH_TO_TELL) throw this.#doubt(columns.slice(-1), columns.slice(0, -1));
    return columns;
  }

  #doubt(choices: Field[], doubtful: Field[]): Error {
    return this.#question(`nothing shows whether ${shown(doubtful)} holds choices`, choices, doubtful);
  }

  #twoSeries(first: Field[], rest: Field[]): Error {
    return this.#question(`it has two series of choices, ${shown(first)} and ${shown(rest)}`, first, rest);
  }

  #question(problem: string, choices: Field[], doubtful: Field[]): Error {
    const asOption = (columns: Field[]): string => JSON.stringify(columns.map(({ name }) => name));
    const all = [...choices, ...doubtful].sort((a, b) => a.index - b.index);
    const readings: [string, string][] = [["to leave out what is in doubt", `\`ignore: ${asOption(doubtful)}\``]];
    if (this.#takesOptions) readings.push(["to list the choices, best first", `\`choices: ${asOption(all)}\``]);
    return this.#origin.question(problem, readings);
  }

  #wordsOf({ index }: Field): string {
    return this.#words[index];
  }

  #isHeaded(field: Field): boolean {
    return CHOICE.test(this.#wordsOf(field)) && !NO_WISH.test(this.#wordsOf(field));
  }

  #isAside(field: Field): boolean {
    const words = this.#wordsOf(field);
    return !this.#isHeaded(field) && (NO_WISH.test(words) || REMARK.test(words));
  }

  /** The columns by their series, where one that is in none is a group of its own. */
  #groups(columns: Field[]): Field[][] {
    const groups = new Map<string | number, Field[]>();
    for (const field of columns) {
      const key = seriesOf(this.#wordsOf(field)) ?? field.index;
      if (groups.has(key)) groups.get(key)!.push(field);
      else groups.set(key, [field]);
    }
    return [...groups.values()];
  }

  #series(columns: Field[]): Field[][] {
    return this.#groups(columns).filter((group) => group.length > 1);
  }

  #keysOf(field: Field): Set<string> {
    if (!this.#keys.has(field)) {
      this.#keys.set(field, new Set([...new Set(field.values)].filter((cell) => !isMissing(cell)).map(looseKey)));
    }
    return this.#keys.get(field)!;
  }

  /** Whether a column has a name that another of these has. */
  #shares(field: Field, columns: Field[]): boolean {
    const keys = [...this.#keysOf(field)];
    return columns.some((other) => other !== field && keys.some((key) => this.#keysOf(other).has(key)));
  }

  /** The same for words alone, since people and their choices may both be numbered. */
  #sharesText(field: Field, columns: Field[]): boolean {
    const isShared = (cell: string): boolean =>
      columns.some((other) => other !== field && this.#keysOf(other).has(looseKey(cell)));
    const texts = field.values.filter(isText);
    return this.#wordsOf(field) !== "name" && texts.filter(isShared).length > texts.length / 2;
  }

  #namesAny({ values }: Field, others: NameIndex, counts: (name: string) => boolean = Boolean): boolean {
    const isKnown = (name: string): boolean => counts(name) && others.find(toId(name)) !== undefined;
    // A remark may mention someone in passing, so only a list that has nothing else in it counts.
    return values.some((cell) => isKnown(cell) || (cell !== "" && piecesOf(cell).every(isKnown)));
  }
}

function isAmong({ values }: Field, cells: string[]): boolean {
  const known = new Set(cells);
  return values.filter((cell) => known.has(cell)).length > values.length / 2;
}

function shown(columns: Field[]): string {
  return listed(columns, ({ name }) => quote(name), 3);
}
