/** Checks on arguments. Each error starts with `failure`, which says what could not be done. */
import { InputError } from "./errors.ts";
import { didYouMean, quote } from "./text.ts";

/** The error for a value that is not what is needed. */
export function wrong(failure: string, name: string, value: unknown, need: string): InputError {
  return new InputError(`${failure}: ${name} is ${quote(value)}, need ${need}`, { option: name, value });
}

export function checkArray(failure: string, name: string, value: unknown): void {
  if (!Array.isArray(value)) throw wrong(failure, name, value, "an array");
}

export function checkObject(failure: string, name: string, value: unknown): void {
  if (typeof value !== "object" || value === null || Array.isArray(value) || value instanceof Set) {
    throw wrong(failure, name, value, "an object");
  }
}

export function checkInteger(failure: string, name: string, value: number, least: number, most: number): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  throw wrong(failure, name, value, `an integer from ${least} to ${most.toLocaleString("en-US")}`);
}

export function checkChoice(failure: string, name: string, value: unknown, choices: readonly unknown[]): void {
  if (!choices.includes(value)) throw wrong(failure, name, value, `one of ${choices.map(quote).join(", ")}`);
}

export function checkBoolean(failure: string, name: string, value: unknown): void {
  if (typeof value !== "boolean") throw wrong(failure, name, value, "true or false");
}

/** Refuses a key that would be ignored, since it is most likely a slip. */
export function checkKeys(failure: string, kind: string, object: object, known: readonly string[]): void {
  for (const [name, value] of Object.entries(object)) {
    if (value === undefined || known.includes(name)) continue;
    const hint = didYouMean(name, known) || `; the ${kind}s are ${known.join(", ")}`;
    throw new InputError(`${failure}: there is no ${kind} ${quote(name)}${hint}`, {
      code: "unknown-option",
      option: name,
    });
  }
}

/** Checks the options of a question, which takes `onProgress` and `timeLimit` besides these. */
export function checkOptions(failure: string, options: object, names: readonly string[]): void {
  checkObject(failure, "the options argument", options);
  checkKeys(failure, "option", options, [...names, "onProgress", "timeLimit"]);
}
