import { InputError } from "../base/errors.ts";
import { label, quote } from "../base/text.ts";
import type { Catalogue } from "../space/catalogue.ts";

/** Stands for an element's number where two have the same JSON. */
const AMBIGUOUS = -1;

/**
 * A user's own elements, which compare as the keys of a Map do. One that comes twice is an error.
 * A copy that has been through JSON is found too, if no other element has the same JSON.
 */
export function listedCatalogue<E>(elements: readonly E[], failure: string): Catalogue<E> {
  const numbers = new Map<unknown, number>();
  for (const [e, element] of elements.entries()) {
    if (numbers.has(element)) {
      throw new InputError(`${failure}: the element ${quote(element)} is listed twice`, { value: element });
    }
    numbers.set(element, e);
  }
  let byJson: Map<string | undefined, number> | undefined;
  return {
    size: elements.length,
    at: (e) => elements[e],
    find(element, failure): number {
      if (numbers.has(element)) return numbers.get(element)!;
      byJson ??= numbersByJson(elements);
      const e = byJson.get(jsonOf(element));
      if (e === undefined) {
        throw new InputError(`${failure}: ${quote(element)} is not one of the elements`, {
          code: "unknown-name",
          value: element,
        });
      }
      if (e !== AMBIGUOUS) return e;
      throw new InputError(
        `${failure}: several elements look like ${quote(element)}; pass the object itself, not a copy`,
        { code: "ambiguous", value: element },
      );
    },
    describe: label,
  };
}

function numbersByJson(elements: readonly unknown[]): Map<string | undefined, number> {
  const numbers = new Map<string | undefined, number>();
  for (const [e, element] of elements.entries()) {
    const json = jsonOf(element);
    if (json !== undefined) numbers.set(json, numbers.has(json) ? AMBIGUOUS : e);
  }
  return numbers;
}

function jsonOf(value: unknown): string | undefined {
  try {
    return JSON.stringify(value);
  } catch {
    return undefined; // It is circular, or holds a bigint.
  }
}
