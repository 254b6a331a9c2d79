/** The question about columns that may hold preferences, and may hold something else. */

import type { InputError } from "../../base/errors.ts";
import { listed, quote } from "../../base/text.ts";
import type { Field } from "../fields.ts";
import type { Origin } from "../origin.ts";

/** The option `choices` is about the first sheet, so only a question about that one offers it. */
export function columnQuestion(
  problem: string,
  sure: Field[],
  doubtful: Field[],
  { origin, isLeft }: { origin: Origin; isLeft: boolean },
): InputError {
  const all = [...new Set([...sure, ...doubtful])].sort((a, b) => a.index - b.index);
  const readings: [string, string][] = [["to leave those out", asOption("ignore", doubtful)]];
  if (isLeft) readings.push(["to read all these", asOption("choices", all)]);
  return origin.question(problem, readings);
}

/** An option that lists these columns, as a message shows it. */
export function asOption(option: string, columns: Field[]): string {
  return `\`${option}: ${JSON.stringify(columns.map(({ name }) => name))}\``;
}

export function shownColumns(columns: Field[]): string {
  return listed(columns, ({ name }) => quote(name), 3);
}
