/** What the headings and the content of a choice sheet's columns say about them. */

import type { Field, FieldLedger } from "../fields.ts";
import { keysOf } from "../name_column.ts";
import { looseKey, type NameIndex, toId } from "../names.ts";
import { isMissing, isText } from "../numbers.ts";
import { piecesOf, SEPARATOR } from "./choice_cells.ts";
import { headingWords } from "./grid.ts";
import { CHOICE, NO_WISH, REMARK, seriesOf } from "./vocabulary.ts";

/** How many of a column's values show whether most are of some kind. */
const SAMPLE = 200;

export class ColumnClues {
  readonly fields: FieldLedger;
  readonly hasHeader: boolean;
  readonly #words: string[];
  readonly #keys = new Map<Field, Set<string>>();

  constructor(fields: FieldLedger, headings: string[]) {
    this.fields = fields;
    this.hasHeader = headings.length > 0;
    this.#words = headingWords(fields.all.map(({ index }) => headings[index] ?? ""));
  }

  /** The words of a column's heading, or a blank where it has none. */
  wordsOf({ index }: Field): string {
    return this.#words[index];
  }

  /** Whether it is headed as a choice. */
  isHeaded(field: Field): boolean {
    return CHOICE.test(this.wordsOf(field)) && !NO_WISH.test(this.wordsOf(field));
  }

  /** Whether it is headed as something that is no choice. */
  isAside(field: Field): boolean {
    const words = this.wordsOf(field);
    return !this.isHeaded(field) && (NO_WISH.test(words) || REMARK.test(words));
  }

  /** The columns by their series, where one that is in none is a group of its own. */
  groups(columns: Field[]): Field[][] {
    const groups = new Map<string | number, Field[]>();
    for (const field of columns) {
      const key = seriesOf(this.wordsOf(field)) ?? field.index;
      if (groups.has(key)) groups.get(key)!.push(field);
      else groups.set(key, [field]);
    }
    return [...groups.values()];
  }

  /** The series among some columns, such as "Lab 1", "Lab 2". */
  series(columns: Field[]): Field[][] {
    return this.groups(columns).filter((group) => group.length > 1);
  }

  /** Whether a column has a name that another of these has. */
  sharesAny(field: Field, columns: Field[]): boolean {
    return [...this.#keysOf(field)].some((key) => this.#isInOther(key, field, columns));
  }

  /** Whether most of its words are in others of these. Numbers do not count: people and choices may both have them. */
  sharesMost(field: Field, columns: Field[]): boolean {
    const texts = field.values.slice(0, SAMPLE).filter(isText);
    return texts.filter((cell) => this.#isInOther(looseKey(cell), field, columns)).length > texts.length / 2;
  }

  #isInOther(key: string, field: Field, columns: Field[]): boolean {
    return columns.some((other) => other !== field && this.#keysOf(other).has(key));
  }

  #keysOf(field: Field): Set<string> {
    if (!this.#keys.has(field)) {
      const cells = [...new Set(field.values)].filter((cell) => !isMissing(cell));
      this.#keys.set(field, keysOf(cells.flatMap((cell) => cell.split(SEPARATOR))));
    }
    return this.#keys.get(field)!;
  }
}

/** Whether a column names any of `others`, by a name that `counts`. */
export function namesAny({ values }: Field, others: NameIndex, counts: (name: string) => boolean = Boolean): boolean {
  const isKnown = (name: string): boolean => counts(name) && others.find(toId(name)) !== undefined;
  // A remark may mention someone in passing, so only a list that has nothing else in it counts.
  return values.some((cell) => isKnown(cell) || (cell !== "" && piecesOf(cell).every(isKnown)));
}
