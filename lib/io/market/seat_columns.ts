/** The columns of a sheet that say how many partners each row may have, at most and at least. */

import { quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import type { Field, FieldLedger } from "../fields.ts";
import { wordsOf } from "../headings.ts";
import type { NameIndex } from "../names.ts";
import { isMissing, isNumber, isText, type Numbers } from "../numbers.ts";
import type { Origin } from "../origin.ts";
import type { Sheet } from "../sheet.ts";
import { CHOICE, isPlainlySeats, LOWER_QUOTA, PARTICULAR, SEATS, SURELY_SEATS, TAKEN } from "./vocabulary.ts";

export class SeatColumns {
  readonly #sheet: Sheet;
  readonly #fields: FieldLedger;
  readonly #given?: Field;
  readonly #lowerQuotas: Field[];

  /** Sets aside the column that `seats` names, and those of lower quotas. */
  constructor(sheet: Sheet, fields: FieldLedger, { seats }: { seats?: string }) {
    this.#sheet = sheet;
    this.#fields = fields;
    this.#given = seats === undefined ? undefined : fields.named(seats);
    this.#lowerQuotas = fields.candidates({ headings: [LOWER_QUOTA], fits: mayCountSeats });
    fields.use(...this.#lowerQuotas);
  }

  /** Takes the column that is headed as seats. Among a form's questions, only a heading that is `sure` counts. */
  takeHeaded(sure: boolean): Field | undefined {
    const headings = sure ? [SURELY_SEATS] : [SURELY_SEATS, SEATS];
    const option = sure ? undefined : "seats";
    if (this.#given) return this.#given;
    const seats = this.#fields.take({ what: "the seats", option, headings, fits: mayCountSeats });
    const words = wordsOf(seats?.name ?? "");
    if (seats && !SURELY_SEATS.test(words) && !isPlainlySeats(words)) this.#pointOut(seats);
    return seats;
  }

  /**
   * Takes the seats from a sheet that has no lists. A heading such as "max age" or "room capacity" may be about
   * something else, so it counts only where no other column has numbers.
   */
  takeAlone(): Field | undefined {
    const fields = this.#fields;
    const role = { what: "the seats", option: "seats", fits: mayCountSeats };
    const headed = fields.candidates({ ...role, headings: [SURELY_SEATS, SEATS] });
    if (this.#given || headed.some(({ name }) => isPlainlySeats(wordsOf(name)))) return this.takeHeaded(false);
    const couldCount = (values: string[], field: Field): boolean =>
      headed.includes(field) || (mayCountSeats(values, field) && !PARTICULAR.test(wordsOf(field.name)));
    const seats = fields.take({ ...role, fits: couldCount }) ?? fields.take(role);
    if (!seats || headed.length > 0) return seats;
    const isGuess = fields.all.length > 2 || (isText(seats.name) && !isPlainlySeats(wordsOf(seats.name)));
    if (isGuess) this.#pointOut(seats);
    return seats;
  }

  /** Takes a column of numbers with no heading that follows the names, if those whom they choose are not numbered. */
  takeAfterNames(names: Field, others: NameIndex): Field | undefined {
    const next = this.#fields.unused.find(({ index, name }) => index === names.index + 1 && name === String(index + 1));
    if (!next?.values.every(isNumber) || others.ids.some((id) => typeof id === "number")) return undefined;
    this.#pointOut(next);
    this.#fields.use(next);
    return next;
  }

  #pointOut(guess: Field): void {
    this.#sheet.origin.warn(`${this.#fields.describe(guess)} was taken for the seats`);
  }

  /** What to add to the warning about unused columns, if one of them may hold seats. */
  advice(isLeft: boolean): string {
    const fits = (values: string[], field: Field): boolean => values.every(isNumber) && mayCountSeats(values, field);
    const [field] = this.#fields.candidates({ fits, headings: isLeft ? [SEATS] : undefined });
    return field ? `; if ${quote(field.name)} holds seats, head it "capacity"` : "";
  }

  /** Each row's seats, having checked its lower quota. */
  read(seats: Field, ids: Id[], lines: number[]): number[] {
    const numbers = this.#sheet.numbers(seats.values);
    return ids.map((id, i) => {
      for (const { values } of this.#lowerQuotas) checkLowerQuota(id, values[i], numbers, lines[i], this.#sheet.origin);
      return readSeats(seats.values[i], id, numbers, lines[i]);
    });
  }
}

function mayCountSeats(values: string[], { name }: Field): boolean {
  const words = wordsOf(name);
  return values.some(isNumber) && !TAKEN.test(words) && !CHOICE.test(words);
}

export function readSeats(cell: string, id: Id, numbers: Numbers, line: number): number {
  return numbers.integer(cell, `the number of seats of ${quote(id)}`, line);
}

export function checkLowerQuota(id: Id, quota: string, numbers: Numbers, line: number, origin: Origin): void {
  if (isMissing(quota) || numbers.integer(quota, `the lower quota of ${quote(id)}`, line) === 0) return;
  throw origin.error(
    `${quote(id)} has the lower quota ${quota}, and with lower quotas there may be no stable matching; set them to 0`,
    line,
  );
}

/** Seats on the left are more often a sign that two files were swapped. */
export function pointOutLeftSeats(heading: string, origin: Origin): void {
  origin.warn(
    `${quote(heading)} was read as the number of partners that each on the left may have; ` +
      `if it is not that, say \`ignore: ${quote(heading)}\``,
  );
}
