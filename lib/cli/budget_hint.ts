/** What budget to try next. */

import { InputError, ranked, restrict, type Restriction, TimeLimitError } from "../../mod.ts";
import { MOST_ALTERNATIVES } from "../base/limits.ts";
import { counted } from "../base/text.ts";
import type { Job, Subject } from "./job.ts";

/** Milliseconds that a hint may take, since no one asked for it. */
const PATIENCE = 3000;

/** The budget that admits k different solutions, or as many as can be listed in a moment. */
export function budgetHint<E>({ k, watch }: Job, subject: Subject<E>, restriction: Restriction<E>): string[] {
  const { noun } = subject.wording;
  const { onProgress, timeLimit = Infinity } = watch();
  const wanted = Math.min(k, MOST_ALTERNATIVES);
  const values: number[] = [];
  let hasMore = true;
  try {
    const options = { onProgress, timeLimit: Math.min(timeLimit, PATIENCE) };
    for (const { value } of ranked(restrict(subject.problem!(), restriction, options), options)) {
      values.push(value);
      if (values.length === wanted) break;
    }
    hasMore = values.length === wanted;
  } catch (error) {
    if (!(error instanceof TimeLimitError || error instanceof InputError)) throw error;
  }
  if (values.length < 2) return hasMore ? [`For different ${noun}s, give a budget: try --within 5%`] : [];
  const some = hasMore ? counted(values.length, `different ${noun}`) : `all ${counted(values.length, noun)} that exist`;
  return [`For ${some}, add ${budgetFor(values.at(-1)!, values[0])}`];
}

/** A round budget that admits a value, as a flag. */
export function budgetFor(value: number, best: number): string {
  const loss = Math.abs(value - best);
  if (best === 0) return `--slack ${loss}`;
  return `--within ${roundedUp(100 * loss / Math.abs(best))}%`;
}

/** To two digits, or to a whole number if that has more. */
function roundedUp(x: number): number {
  if (x === 0) return 0;
  const places = Math.max(0, 1 - Math.floor(Math.log10(x)));
  // The last digits are the noise of a subtraction and a division, and must not tip 10 over to 11.
  const scaled = Number((x * 10 ** places).toPrecision(12));
  return Number(`${Math.ceil(scaled)}e-${places}`);
}
