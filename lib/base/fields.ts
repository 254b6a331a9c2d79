/**
 * Inputs may carry fields of the user's own, which are ignored. But a key that was meant as one of ours must not be:
 * `{ capcity: 5 }` would get the default capacity, and a wrong answer. So where a field is absent, a key is refused if
 * it is a near miss for that field, or another tool's name for it.
 *
 * @module
 */
import { InputError } from "./errors.ts";
import { editDistance, quote } from "./text.ts";

/** The fields of an input, each with the names that it has in other tools. Case, `_`, `-` and spaces do not count. */
export type Fields = Readonly<Record<string, readonly string[]>>;

/** Refuses a key that stands for an absent field. `place` names the object, if it is a part of the input. */
export function checkFields(failure: string, object: object, fields: Fields, place?: string): void {
  for (const key of Object.keys(object)) {
    const field = fieldsMeantBy(key, fields).find((name) => standsInFor(object, key, name));
    if (field !== undefined) throw misnamed(failure, key, field, place);
  }
}

/** The same for each object of an array called `name`, in a few nanoseconds each. It passes over other items. */
export function checkFieldsOfEach(failure: string, items: readonly unknown[], fields: Fields, name: string): void {
  const meanings = new Map<string, string[]>();
  // Most items have the keys of the item before, in the same order, and need no look-up.
  const checkedKeys: string[] = [];
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (typeof item !== "object" || item === null) continue;
    let position = 0;
    for (const key in item) {
      position++;
      if (position <= checkedKeys.length && key === checkedKeys[position - 1]) continue;
      if (!meanings.has(key)) meanings.set(key, fieldsMeantBy(key, fields));
      const meant = meanings.get(key)!;
      if (meant.length === 0) checkedKeys[position - 1] = key;
      for (const field of meant) {
        if (standsInFor(item, key, field)) throw misnamed(failure, key, field, `${name}[${i}]`);
      }
    }
  }
}

function standsInFor(object: object, key: string, field: string): boolean {
  return Reflect.get(object, field) === undefined && Reflect.get(object, key) !== undefined;
}

function misnamed(failure: string, key: string, field: string, place: string | undefined): InputError {
  const where = place === undefined ? "" : ` in ${place}`;
  return new InputError(`${failure}: there is no field ${quote(key)}${where}; did you mean ${quote(field)}?`, {
    code: "unknown-option",
    option: key,
  });
}

/** The fields that a key may stand for. A field's own name stands for no other. */
function fieldsMeantBy(key: string, fields: Fields): string[] {
  if (Object.hasOwn(fields, key)) return [];
  const word = normalised(key);
  const isMeant = (field: string): boolean =>
    isNearMiss(word, normalised(field)) || fields[field].some((name) => normalised(name) === word);
  return Object.keys(fields).filter(isMeant);
}

function normalised(name: string): string {
  return name.toLowerCase().replace(/[-_ ]/g, "");
}

/**
 * One typo, or two in a long name. A typo is seldom in the first letter: `power` and `opacity` are words of their own.
 */
function isNearMiss(word: string, field: string): boolean {
  if (word === field) return true;
  if (field.length < 4 || Math.abs(word.length - field.length) > 2) return false;
  if (word[0] !== field[0]) return field.length >= 6 && editDistance(word, field) === 1;
  return editDistance(word, field) <= (field.length >= 8 ? 2 : 1);
}
