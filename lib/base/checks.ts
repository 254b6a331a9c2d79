/** Checks on arguments. Each error starts with `failure`, which says what could not be done. */
import { type Fault, InputError } from "./errors.ts";
import { didYouMean, quote, withCommas } from "./text.ts";

/**
 * The error for a value that is not what is needed. A name such as `k` or `arcs[3].from` gives the error its `option`
 * and `index`. A name in words does not, and needs them in `fault`.
 */
export function wrong(failure: string, name: string, value: unknown, need: string, fault?: Fault): InputError {
  return new InputError(`${failure}: ${name} is ${quote(value)}, need ${need}`, { ...placeOf(name), value, ...fault });
}

/** The `option` and `index` in a name such as `arcs[3].from`. */
export function placeOf(name: string): Fault {
  if (name === "it" || name.includes(" ")) return {};
  const [option, ...keys] = name.split(/\W+/);
  const index = name.includes("[") ? keys.find((key) => /^\d+$/.test(key)) : undefined;
  return index === undefined ? { option } : { option, index: Number(index) };
}

/** Runs a step, and adds these fields to an `InputError` that it throws. */
export function blaming<T>(fault: Fault, step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw error instanceof InputError ? error.restated(error.reason, fault) : error;
  }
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
  throw wrong(failure, name, value, `an integer from ${least} to ${withCommas(most)}`);
}

export function checkChoice(failure: string, name: string, value: unknown, choices: readonly unknown[]): void {
  if (!choices.includes(value)) throw wrong(failure, name, value, `one of ${choices.map(quote).join(", ")}`);
}

export function checkBoolean(failure: string, name: string, value: unknown): void {
  if (typeof value !== "boolean") throw wrong(failure, name, value, "true or false");
}

/** Where to pass the options that are most often given to another call. */
const CALL_OF_OPTION = new Map([
  ["within", "alternatives"],
  ["slack", "alternatives"],
  ["price", "tradeOff"],
  ["penalty", "tradeOff, as its price"],
  ["require", "restrict"],
  ["forbid", "restrict"],
  ["source", "the network"],
  ["sink", "the network"],
  ["undirected", "the network"],
]);

/** Refuses a key that would be ignored, since it is most likely a typo. */
export function checkKeys(failure: string, kind: string, object: object, known: readonly string[]): void {
  for (const [name, value] of Object.entries(object)) {
    if (value === undefined || known.includes(name)) continue;
    const owner = kind === "option" && CALL_OF_OPTION.has(name) ? `, which is for ${CALL_OF_OPTION.get(name)}` : "";
    const hint = didYouMean(name, known) || `${owner}; the ${kind}s are ${known.join(", ")}`;
    throw new InputError(`${failure}: there is no ${kind} ${quote(name)}${hint}`, {
      code: "unknown-option",
      option: name,
    });
  }
}

/** Checks the options of a question, which takes `onProgress` and `timeLimit` besides these. */
export function checkOptions(failure: string, options: object, names: readonly string[]): void {
  if (typeof options !== "object" && names.includes("k")) {
    const k = typeof options === "number" ? options : 3;
    throw wrong(failure, "the options argument", options, `an object, such as { k: ${k} }`, { option: "k" });
  }
  checkObject(failure, "the options argument", options);
  checkKeys(failure, "option", options, [...names, "onProgress", "timeLimit"]);
}

/** Refuses an argument after the last that a call takes. A number passes, since `map` adds an index. */
export function checkNoMore(failure: string, extra: unknown, advice: string): void {
  if (extra === undefined || typeof extra === "number") return;
  throw new InputError(`${failure}: the argument ${quote(extra)} is one too many; ${advice}`, {
    code: "unknown-option",
    value: extra,
  });
}
